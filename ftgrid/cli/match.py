"""`ftgrid match`"""

import warnings
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ftgrid.cli.columns import aligned
from ftgrid.cli.options import NUMBER, POSITIVE, POSITIVES, jobs_option, json_option
from ftgrid.cli.physics_options import FILE, GROUP_KEYS, group_options, optional, printed_warnings

if TYPE_CHECKING:
    from ftgrid.matching.coefficients import Matching, MatchingCurve

RECOMPUTING = ("gauge", "epsrel", "epsabs", "output_dir", "jobs")
UNCONFIRMED = "the N3LO terms are new, and no other calculation has confirmed them"
NORMALISATION = "coefficients of (αs/4π)³, where γ_χ = 3 CF αs/4π + … = −d log(χ̄χ)/d log μ²"


@click.command("match")
@click.argument("current", metavar="S|P|V|A|T[/V|…]")
@click.option(
    "--pt-order", default="nnlo", show_default=True, metavar="nlo|nnlo|n3lo", help="The order in αs."
)
@optional("--fields", str, "The flowed quark fields.", "ringed; msbar at n3lo", metavar="ringed|msbar")
@optional("--Lt", NUMBER, "L_t = log(2μ²t) + γ, for the parts.", "0", "--lt", "Lt")
@optional("--t", POSITIVES, "Flow times in 1/GeV²: print ζ(t, μ) with its scale error.")
@optional("--mu", POSITIVE, "The scale of the MS-bar current, in GeV.", "2")
@optional("--nf", int, "The number of flavours, all massless.", "", "--nl", "nf")
@group_options
@optional("--alpha-s", POSITIVE, "αs(μ) with these flavours. Without --t, also print the sum of the parts.")
@optional("--alpha-s-mz", POSITIVE, "In its place, αs(M_Z) with five flavours.", "0.1180")
@optional("--lambda-msbar", POSITIVE, "In its place, Λ for these flavours, in GeV.")
@click.option("--fixed-order", is_flag=True, default=None, help="Match at μ, not at μ_t with evolution to μ.")
@optional("--scale-factor", POSITIVE, "Multiplies the matching scale.", "1")
@optional("--variation", POSITIVES, "Multiples of the matching scale that span the band.", "0.5,2")
@optional("--plot", FILE, "Also draw ζ over the range of --t, in a .pdf, .svg or .png file.")
@optional("--sheet", FILE, "Also draw the diagrams of the highest order, through nnlo.")
@click.option(
    "--recompute", is_flag=True, help="Derive and integrate, instead of reading the shipped results."
)
@optional("--gauge", str, "For that: the gluon's gauge parameter.", "1, Feynman", metavar="XI")
@optional("--epsrel", POSITIVE, "For that: the relative goal of the highest order's bare sums.", "1e-8")
@optional("--epsabs", POSITIVE, "For that: their absolute goal.", "at n3lo, for parts good to 1e-4")
@optional("--output-dir", click.Path(file_okay=False), "For that: keep the bare grids here.", metavar="DIR")
@jobs_option
@json_option
def command(
    current: str,
    pt_order: str,
    fields: str | None,
    Lt: float | None,
    plot: Path | None,
    sheet: Path | None,
    recompute: bool,
    as_json: bool,
    **options: Any,
) -> None:
    """Print the matching coefficient of a quark current, or a ratio such as S/V.

    It is ζ in χ̄Γχ(t) = ζ(t, μ) [ψ̄Γψ](μ) + O(t), for a non-singlet current of massless quarks in MS-bar,
    with an anticommuting γ5. With a = αs(μ)/π, ζ = 1 + Σ aⁿ Σ structure × part.

    N3LO is new and unconfirmed. It has MS-bar fields and ratios, but no ringed fields.
    """
    from ftgrid.export.formats import json_text
    from ftgrid.matching.coefficients import match
    from ftgrid.renormalisation.group import Group

    given = {key: value for key, value in options.items() if value is not None}
    settings = {key: given.pop(key) for key in RECOMPUTING if key in given}
    _check_usage([*given, *["plot"] * bool(plot)], [] if recompute else [*settings], Lt)
    if sheet and pt_order.lower() == "n3lo":
        raise click.UsageError("--sheet would draw thousands of diagrams at n3lo; it goes with nlo and nnlo")
    if recompute:
        settings["progress"] = True
    found = match(current, pt_order, fields, Lt or 0.0, recompute=recompute, **settings)
    keys = ("current", "pt_order", "fields", "Lt", "parts", "parts_error")
    record = {key: getattr(found, key) for key in keys} | {"poles": [pole._asdict() for pole in found.poles]}
    if found.anomalous_dimensions:
        record |= {
            "status": UNCONFIRMED,
            "anomalous_dimensions": {key: each._asdict() for key, each in found.anomalous_dimensions.items()},
            "anomalous_dimensions_normalisation": NORMALISATION,
        }
    if "t" in given:
        with printed_warnings():
            curve = found.at(**given)
        record |= asdict(curve) | {"scale_error": curve.scale_error}
    elif given:
        with printed_warnings():
            zeta, error = found.summed(**given)
        with warnings.catch_warnings(action="ignore"):  # they have been printed
            group = Group.of(*map(given.get, GROUP_KEYS))
        record |= {
            "nf": given["nf"],
            "alpha_s": given["alpha_s"],
            "group": asdict(group),
            "zeta": zeta,
            "error": error,
        }
    _draw(found, given, plot, sheet)
    if as_json:
        click.echo(json_text(record), nl=False)
    else:
        click.echo(_curve_text(found, curve) if "t" in given else _parts_text(found, record))


def _check_usage(physics: list[str], unused: list[str], Lt: float | None) -> None:
    needs = dict.fromkeys(unused, "--recompute")
    if "t" not in physics:
        needs |= {key: "--t" for key in physics if key not in ("nf", "alpha_s", *GROUP_KEYS)}
        if "alpha_s" not in physics:
            needs |= {key: "--t or --alpha-s" for key in physics if key in ("nf", *GROUP_KEYS)}
    elif Lt is not None:
        raise click.UsageError("--t and the matching scale fix L_t, so leave out --Lt")
    if "nf" not in physics:
        needs |= {key: "--nf, the number of flavours" for key in physics if key in ("t", "alpha_s")}
    for key, need in needs.items():
        raise click.UsageError(f"--{key.replace('_', '-')} needs {need}")


def _draw(found: "Matching", given: dict[str, Any], plot: Path | None, sheet: Path | None) -> None:
    if plot:
        from ftgrid.plots.matching import matching_figure
        from ftgrid.plots.style import save

        with warnings.catch_warnings(action="ignore"):  # they have been printed
            save(matching_figure(found, **given), plot)
    if sheet:
        from ftgrid.diagrams.derivation import derive
        from ftgrid.diagrams.operators import current
        from ftgrid.plots.diagrams import draw_diagrams

        draw_diagrams(derive(current(found.currents[0]), found.series.order), sheet)
    for path in filter(None, (plot, sheet)):
        click.echo(f"wrote {path}", err=True)


def _subject(found: "Matching") -> str:
    name = "/".join(f"ζ_{name}" for name in found.currents)
    return f"# {name} at {found.pt_order.upper()}" + f", {found.fields} fields" * (len(found.currents) == 1)


def _caveats(found: "Matching") -> list[str]:
    if found.pt_order != "n3lo":
        return []
    fields = "# the flowed fields are MS-bar, not ringed as by default at NLO and NNLO"
    return [f"# {UNCONFIRMED}", *[fields] * (len(found.currents) == 1)]


def _parts_text(found: "Matching", record: dict[str, Any]) -> str:
    from ftgrid.renormalisation.group import Group

    lines = [f"{_subject(found)}: 1 + Σ (αs/π)ⁿ Σ structure × part, at L_t = {found.Lt:g}", *_caveats(found)]
    lines.append(f"{'structure':<14}{'part':>16}{'error':>10}")
    for structure, error in found.parts_error.items():
        lines.append(f"{structure:<14}{found.parts[structure]:16.10f}{error:10.1e}")
    worst = max(pole.pull for pole in found.poles)
    lines.append(f"# all {len(found.poles)} poles cancel, the worst within {worst:.1f} errors")
    if found.anomalous_dimensions:
        lines += _anomalous_dimension_lines(found)
    if "zeta" in record:
        lines.append(f"ζ = {record['zeta']:.8f} for αs(μ) = {record['alpha_s']:g} and nf = {record['nf']}")
        if not (group := Group(**record["group"])).is_qcd:
            lines.append(f"# for {group}")
    return "\n".join(lines)


def _anomalous_dimension_lines(found: "Matching") -> list[str]:
    columns: dict[str, tuple[Any, str]] = {}
    for key, each in found.anomalous_dimensions.items():
        columns[f"gamma_{key}"] = each.value.values(), ".5f"
        columns[f"error_{key}"] = each.error.values(), ".1e"
        if each.known:
            columns[f"known_{key}"] = each.known.values(), ".5f"
    names = ["structure", *found.anomalous_dimensions["chi"].value]
    return [
        "# three-loop anomalous dimensions from the single poles; that of V gives γ_χ, and is no check",
        f"# {NORMALISATION}",
        *(f"{name:<16}{row}" for name, row in zip(names, aligned(columns).splitlines(), strict=True)),
    ]


def _curve_text(found: "Matching", curve: "MatchingCurve") -> str:
    theory = [] if curve.group.is_qcd else [f"# for {curve.group}; αs runs at {curve.alpha_s_loops} loops"]
    method = "at fixed order" if curve.fixed_order else "RG-improved"
    columns = {
        "t": (curve.t, "g"),
        "zeta": (curve.zeta, ".6f"),
        "scale_error": (curve.scale_error, ".6f"),
        "lower": (curve.lower, ".6f"),
        "upper": (curve.upper, ".6f"),
        "mu0": (curve.matching_scale, ".3f"),
        "alpha_s(mu0)": (curve.matching_alpha_s, ".4f"),
        "inverse_error": (curve.inverse_error, ".6f"),
    }
    return (
        f"{_subject(found)}, {method}; nf = {curve.nf}, μ = {curve.mu:g} GeV, αs(μ) = {curve.alpha_s:.4f}\n"
        "# t in 1/GeV²; the band spans {:g} to {:g} times the matching scale mu0, in GeV\n".format(
            *curve.variation
        )
        + "\n".join([*theory, *_caveats(found), aligned(columns)])
    )
