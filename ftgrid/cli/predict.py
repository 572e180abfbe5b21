"""`ftgrid predict`"""

from dataclasses import asdict
from typing import TYPE_CHECKING, Any

import click

from ftgrid.cli.columns import aligned
from ftgrid.cli.options import POSITIVES, json_option
from ftgrid.cli.physics_options import prediction_from, prediction_options
from ftgrid.renormalisation.orders import order_names

if TYPE_CHECKING:
    from ftgrid.theory.prediction import Prediction

LEGEND = """\
# ±: the spread under scale variation.  Δm/m: the error of the mass from the missing orders.
# NP: its error from non-perturbative corrections.  total: both in quadrature."""
CHAIN_LEGEND = (
    "# from: whether Δm/m is the scale variation or the bubble chain's remainder, whichever is larger."
)


@click.command("predict")
@click.option("--t", type=POSITIVES, required=True, help="Flow times, in 1/GeV².")
@prediction_options
@json_option
def command(as_json: bool, **options: Any) -> None:
    """Predict an observable order by order, and the accuracy of a mass from it."""
    from ftgrid.export.formats import json_text

    found = prediction_from(options)
    click.echo(json_text(_record(found)) if as_json else _table(found), nl=not as_json)


def _record(found: "Prediction") -> dict[str, Any]:
    point = found.point
    orders = order_names(len(found.values) - 1)
    scale_errors = [f"{order}_scale_error" for order in orders]
    columns = ["numerical_error", "sensitivity"]
    columns += ["mass_accuracy", "nonperturbative", "nonperturbative_mass_shift", "total_mass_accuracy"]
    columns += [
        "perturbative_error",
        "perturbative_source",
        "gluon_condensate_coefficient",
        "power_correction",
    ]
    columns += ["large_beta0_remainder"] * (found.large_beta0_remainder is not None) + ["warnings"]
    return {
        "observable": found.observable,
        "quark": found.setup.quark,
        "t": point.t,
        "mu": point.mu,
        "alpha_s": point.alpha_s,
        "m_at_mu": point.mass,
        "m2t": point.m2t,
        **dict(zip(orders, found.values, strict=True)),
        **dict(zip(scale_errors, found.scale_errors, strict=True)),
        **{name: getattr(found, name) for name in columns},
        "pt_order": found.setup.pt_order,
        "notes": found.setup.notes,
        "inputs": asdict(found.setup),
    }


def _table(found: "Prediction") -> str:
    from ftgrid.theory.observables import OBSERVABLES

    point, setup, unit = found.point, found.setup, OBSERVABLES[found.observable].unit
    title = (
        f"# {found.observable}{unit and f' in {unit}'} for "
        f"{setup.mass_name} = {setup.mass:g} GeV, nf = {setup.mass_nf}; t in 1/GeV², μ and m(μ) in GeV"
    )
    columns = {
        "t": (point.t, "g"),
        "μ": (point.mu, "#.5g"),
        "αs(μ)": (point.alpha_s, ".5f"),
        "m(μ)": (point.mass, "#.5g"),
        "m²t": (point.m2t, "#.4g"),
    }
    for order in order_names(setup.order):
        value, error = found.at_order(order)
        columns |= {order.upper(): (value, "#.8g"), f"±{order.upper()}": (error, ".1e")}
    columns |= {"Δm/m": (found.mass_accuracy, ".2%"), "NP": (found.nonperturbative_mass_shift, ".3%")}
    lines = aligned(columns | {"total": (found.total_mass_accuracy, ".2%")}).split("\n")
    if setup.counts_bubble_chain:
        words = [
            "from",
            *("chain" if each == "large_beta0" else "scale" for each in found.perturbative_source),
        ]
        lines = [CHAIN_LEGEND, *(f"{line}  {word:>5}" for line, word in zip(lines, words, strict=True))]
    return "\n".join([title, *(f"# {note}" for note in setup.notes), LEGEND, *lines])
