"""`ftgrid vev`"""

import warnings
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

import click

from ftgrid.cli.columns import aligned
from ftgrid.cli.operator_options import exit_if_short_of_goal, operator_options, settings_from
from ftgrid.cli.options import NUMBER, NUMBERS, json_option
from ftgrid.cli.physics_options import (
    GROUP_KEYS,
    group_options,
    printed_warnings,
    pt_order_option,
    sea_m2t_option,
)
from ftgrid.errors import ValidityWarning

if TYPE_CHECKING:
    from ftgrid.renormalisation.group import Group
    from ftgrid.vev.parts import Parts

FORMATS = {"m2t": ".10g", "lo": ".12e", "nlo": ".12e", "value": ".12e"}
FLAVOURS = click.IntRange(0, 100)


@click.command("vev")
@click.argument("name", metavar="S|R|E|FILE")
@click.option("--m2t", type=NUMBERS, required=True, help="z = m²t, with the MS-bar mass at the scale μ.")
@click.option("--Lt", "--lt", "Lt", type=NUMBER, default=0.0, help="L_t = log(2μ²t) + γ.  [default: 0]")
@pt_order_option()
@sea_m2t_option
@click.option("--alpha-s", type=NUMBER, help="αs(μ): also print the sum, as `value`.")
@group_options
@click.option("--nl", type=FLAVOURS, metavar="N", help="Massless sea flavours, for the sum.  [default: 3]")
@click.option("--nh", type=FLAVOURS, metavar="N", help="Sea flavours of mass m, for the sum.  [default: 1]")
@operator_options
@json_option
def command(
    name: str,
    m2t: tuple[float, ...],
    Lt: float,
    pt_order: str,
    sea_m2t: float | None,
    alpha_s: float | None,
    as_json: bool,
    **theory: Any,
) -> None:
    """Print a renormalised VEV by order and colour structure.

    With a = αs/π, t S/m or t² R is −Nc/(8π²) × (lo + a CF nlo + a² Σ structure × part), and t² E is
    3 αs (Nc² − 1)/(32π) × (1 + a Σ structure × part + a² Σ structure × part). In the sum for another
    representation or group, its dimension replaces Nc, and the number of gluons Nc² − 1.

    FILE is an operator file, or the name `chromomagnetic`. For the mass dimension D it gives t^(D/2) ⟨O⟩, in
    the form of R or E. Its grids are computed when they are first needed, and kept.
    """
    from ftgrid.export.formats import json_text
    from ftgrid.export.vevs import vev_record
    from ftgrid.operators.api import vev_parts
    from ftgrid.renormalisation.group import Group

    settings = settings_from(theory)
    theory = {key: value for key, value in theory.items() if value is not None}
    if alpha_s is None and theory:
        raise click.UsageError(
            f"the coefficients do not depend on --{next(iter(theory))}; add --alpha-s to print their sum"
        )
    with printed_warnings():  # before an operator's grids take their time
        group = Group.of(*map(theory.get, GROUP_KEYS))
    found = vev_parts(name, m2t, Lt, pt_order, sea_m2t, progress=True, **settings)
    record = vev_record(found)
    if alpha_s is not None:
        with warnings.catch_warnings(action="ignore", category=ValidityWarning):  # they have been printed
            record["value"], record["error"] = found.summed(alpha_s, **theory)
    if group != Group():
        record["group"] = asdict(group)
    click.echo(json_text(record) if as_json else _text(found, record, theory, group), nl=not as_json)
    exit_if_short_of_goal(found)


def _text(found: "Parts", record: dict[str, Any], theory: dict[str, Any], group: "Group") -> str:
    from ftgrid.export.vevs import formula

    lines = [f"# {formula(found)}, L_t = {found.Lt[0]:g}"]
    lines += [f"# {name}: {status}; {detail}" for name, (status, detail) in found.checks.items()]
    columns = {key: (x, FORMATS.get(key, ".1e")) for key, x in record.items() if not isinstance(x, dict)}
    if record.get("parts") and "value" in record:
        extra = ", and one more flavour with --sea-m2t" * ("CF*TF*sea" in record["parts"])
        lines.append(f"# value: with nl = {theory.get('nl', 3)}, nh = {theory.get('nh', 1)}{extra}")
    if "group" in record:
        lines.append(f"# value: for {group}; the prefactor counts these")
    if len(columns) > 1:
        lines.append(aligned(columns))
    for structure, values in record.get("parts", {}).items():
        part = {"m2t": (found.m2t, ".10g"), structure: (values, ".10e")}
        lines += ["", aligned(part | {"error": (record["parts_error"][structure], ".1e")})]
    return "\n".join(lines)
