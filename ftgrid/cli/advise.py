"""`ftgrid advise`"""

from typing import TYPE_CHECKING, Any

import click

from ftgrid.cli.columns import aligned
from ftgrid.cli.options import NUMBER, POSITIVES, json_option
from ftgrid.cli.physics_options import (
    alpha_s_error_options,
    mass_option,
    optional,
    printed_warnings,
    pt_order_option,
    quark_option,
    theory_options,
)

if TYPE_CHECKING:
    from ftgrid.advice import Advice

HEADINGS = {
    "scale": "orders",
    "power_corrections": "NP",
    "alpha_s": "αs",
    "continuum": "continuum",
    "statistics": "statistics",
}


@click.command("advise")
@quark_option
@click.option("--spacings-fm", type=POSITIVES, required=True, help="The lattice spacings, in fm.")
@click.option("--quark-action", required=True, metavar="NAME", help="As in a study, such as twisted-mass.")
@optional("--height", NUMBER, "Of domain walls, less their mean field, such as 1.3.", "1")
@click.option(
    "--precision",
    type=NUMBER,
    default=0.001,
    show_default=True,
    help="The relative error that you expect of the observable in the continuum.",
)
@mass_option
@pt_order_option("nnlo")
@alpha_s_error_options
@theory_options
@json_option
def command(as_json: bool, **options: Any) -> None:
    """Before a simulation, find the observable and the window with the least error."""
    from ftgrid.advice import advise
    from ftgrid.export.formats import json_text

    with printed_warnings():
        found = advise(**options)
    click.echo(json_text(_record(found)) if as_json else _table(found), nl=not as_json)


def _record(found: list["Advice"]) -> dict[str, Any]:
    rows = [
        {"observable": each.model.observable}
        | {
            key: getattr(each, key)
            for key in ("window", "error", "budget", "perturbative_source", "artefacts")
        }
        for each in found
    ]
    setup = found[0].model.setup
    return rows[0] | {
        "mass": setup.mass,
        "definition": setup.mass_name,
        "others": rows[1:],
        "notes": setup.notes,
        "warnings": found[0].warnings,
    }


def _table(found: list["Advice"]) -> str:
    best, setup = found[0], found[0].model.setup
    columns = {name: ([each.window[i] for each in found], "#.3g") for i, name in enumerate(("t from", "to"))}
    columns["total"] = [each.error / each.mass for each in found], ".2%"
    for source, heading in HEADINGS.items():
        columns[heading] = [each.budget[source] / each.mass for each in found], ".2%"
    columns["artefact"] = [max(each.artefacts, key=abs) / each.mass for each in found], "+.1%"
    names = ["", *(each.model.observable for each in found)]
    rows = zip(names, aligned(columns).split("\n"), strict=True)
    return "\n".join(
        [
            f"# the errors to expect of {setup.mass_name} = {setup.mass:g} GeV; t in 1/GeV²",
            *(f"# {note}" for note in setup.notes),
            "# artefact: the largest shift of the mass on one lattice, at tree level and without improvement",
            *(f"{name:{max(map(len, names))}}  {line}" for name, line in rows),
            "",
            f"best: {best.model.observable} at t = {best.window[0]:.3g} to {best.window[1]:.3g} /GeV², "
            f"for {setup.mass_name} = {best.rounded()} GeV",
        ]
    )
