"""An observable with its bands, and the accuracy of a mass from it."""

from itertools import cycle

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ftgrid.arrays import Floats
from ftgrid.plots import style
from ftgrid.renormalisation.orders import order_names
from ftgrid.theory.observables import OBSERVABLES
from ftgrid.theory.prediction import Prediction

ORDER_COLOURS = (style.ORANGE, style.BLUE, style.RED, style.GREEN, style.PURPLE)  # from LO on


def prediction_figure(found: Prediction) -> Figure:
    """The observable order by order, beside the expected Δm̄/m̄.

    >>> from ftgrid import predict
    >>> prediction_figure(predict("r_b", "charm", [0.02, 0.1, 0.3])).savefig("charm.png")

    Args:
        found: What `ftgrid.predict` returns, at two or more flow times.
    """
    figure, (left, right) = style.panels(1, 2, (9.6, 3.9))
    draw_bands(left, found)
    draw_accuracy(right, found)
    left.legend(frameon=False)
    right.legend(frameon=False, fontsize="small")
    setup = found.setup
    figure.suptitle(
        f"${style.mass_symbol(setup)}$ = {setup.mass:g} GeV, $n_f$ = {setup.mass_nf}\n{setup.notes[0]}",
        fontsize="medium",
    )
    return figure


def offset(observable: str, quark: str) -> int:
    """r_b of the lighter quarks is close to one, and is drawn as r_b − 1."""
    return int(OBSERVABLES[observable].has_reference and quark != "bottom")


def observable_label(observable: str, shift: int = 0) -> str:
    """The axis label, with the offset and the unit."""
    power = -OBSERVABLES[observable].length_dimension
    symbol = "{}_{{{}}}".format(*observable.split("_", 1)) if "_" in observable else observable
    return f"${symbol}{' - 1' * shift}$" + {0: "", 1: "  [GeV]"}.get(power, f"  [GeV$^{{{power}}}$]")


def draw_band(axes: Axes, t: Floats, centre: Floats, error: Floats, colour: str, label: str) -> None:
    """A curve within centre ± error."""
    order = np.argsort(t)
    axes.fill_between(
        t[order], (centre - error)[order], (centre + error)[order], color=colour, alpha=0.25, lw=0
    )
    axes.plot(t[order], centre[order], color=colour, label=label)


def draw_bands(axes: Axes, found: Prediction) -> None:
    """The orders up to that of the prediction, each ± its spread under scale variation."""
    t, shift = found.point.t, offset(found.observable, found.setup.quark)
    for order, colour in zip(order_names(found.setup.order), cycle(ORDER_COLOURS)):
        value, error = found.at_order(order)
        draw_band(axes, t, value - shift, error, colour, order.upper())
    axes.set_ylabel(observable_label(found.observable, shift))
    style.flow_time_axis(axes, t)


def draw_accuracy(axes: Axes, found: Prediction) -> None:
    """Δm̄/m̄ from the missing orders with its two ingredients, and the total, in per cent."""
    order = np.argsort(found.point.t)
    size = abs(found.value - offset(found.observable, found.setup.quark))
    curves = (
        (100 * found.mass_accuracy, "black", "-", r"$\Delta\bar m/\bar m$"),
        (100 * found.perturbative_error / size, style.BLUE, "--", r"missing orders $\delta r/r$"),
        (abs(found.sensitivity) / size, style.GREEN, ":", r"sensitivity $|\bar m\,r'/r| \times 0.01$"),
        (100 * found.total_mass_accuracy, style.RED, "-.", r"$\Delta\bar m/\bar m$ with power corrections"),
    )
    for values, colour, dashes, label in curves:
        axes.plot(found.point.t[order], values[order], color=colour, linestyle=dashes, label=label)
    axes.set(ylabel=f"per cent, at {found.setup.pt_order.upper()}", ylim=(0, 1.35 * axes.get_ylim()[1]))
    style.flow_time_axis(axes, found.point.t)
