"""`ftgrid mass`"""

from dataclasses import asdict
from math import isnan, nan
from typing import TYPE_CHECKING, Any

import click

from ftgrid.cli.columns import aligned
from ftgrid.cli.options import json_option
from ftgrid.cli.physics_options import fit_from, fit_options

if TYPE_CHECKING:
    from ftgrid.physics.mass import MassFit

BUDGET = {
    "mass": "mass",
    "error": "total",
    "lattice_error": "lattice",
    "scale_error": "scale",
    "alpha_s_error": "αs",
    "numerical_error": "numerics",
    "nonperturbative": "NP",
}


@click.command("mass")
@fit_options
@json_option
def command(as_json: bool, **options: Any) -> None:
    """Extract a quark mass from a table with the columns t, value and error.

    The table is in powers of GeV, or in lattice units if a spacing is given.
    The mass is m(m), or m(2 GeV) for strange.
    """
    from ftgrid.export.formats import json_text

    fit = fit_from(options)
    click.echo(json_text(_record(fit)) if as_json else f"{_table(fit)}\n\n{_summary(fit)}", nl=not as_json)


def _record(fit: "MassFit") -> dict[str, Any]:
    setup = fit.model.setup
    return {
        "observable": fit.model.observable,
        "quark": setup.quark,
        "definition": setup.mass_name,
        **{key: getattr(fit, key) for key in (*BUDGET, "chi2", "dof", "p_value")},
        "t": fit.data.t,
        "value": fit.data.value,
        "value_error": fit.data.error,
        "fitted": fit.fitted,
        "solutions": [[found.mass for found in masses] for masses in fit.solutions],
        **{
            f"{key}_at_t": [getattr(masses[0], key) if len(masses) == 1 else nan for masses in fit.solutions]
            for key in BUDGET
        },
        "mass_range": fit.mass_range,
        "warnings": fit.warnings,
        "inputs": {key: value for key, value in asdict(setup).items() if key != "mass"},
    }


def _table(fit: "MassFit") -> str:
    """A row for each solution, and for each flow time that has none."""
    from ftgrid.physics.budget import Mass

    blank = Mass(nan, nan, nan, nan, nan, nan)
    rows = [(i, found) for i, masses in enumerate(fit.solutions) for found in masses or [blank]]
    index = [i for i, _ in rows]
    columns: dict[str, Any] = {
        "t": (fit.data.t[index], ".6g"),
        fit.model.observable: (fit.data.value[index], "#.8g"),
    }
    for key, heading in BUDGET.items():
        values = [getattr(found, key) for _, found in rows]
        columns[heading] = values, "#.6g" if key == "mass" else "#.2g"
    heading, *lines = aligned(columns, missing="-").split("\n")
    notes = [{0: "  no solution", 1: ""}.get(len(fit.solutions[i]), "  several solutions") for i in index]
    title = f"# {fit.model.setup.mass_name} and its errors at each flow time; all in powers of GeV"
    legend = "# NP: non-perturbative corrections by power counting; - where they are unknown"
    return "\n".join(
        [title, legend, heading, *(line + note for line, note in zip(lines, notes, strict=True))]
    )


def _summary(fit: "MassFit") -> str:
    lines = [f"{fit.model.setup.mass_name} = {fit.rounded()} GeV"]
    lines += [f"  {BUDGET[key]:9} {getattr(fit, key):#.2g}" for key in BUDGET if key.endswith("_error")]
    size = "unknown" if isnan(fit.nonperturbative) else f"about {fit.nonperturbative:.1g} by power counting"
    lines.append(f"  non-perturbative (NP), not in the total: {size}")
    if fit.dof:
        lines.append(f"χ²/dof = {fit.chi2:.4g}/{fit.dof} with the lattice errors, p = {fit.p_value:.2g}")
    return "\n".join(lines)
