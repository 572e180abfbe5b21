"""A matching coefficient over the flow time."""

from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from ftgrid.errors import InputError
from ftgrid.matching.coefficients import Matching
from ftgrid.plots import style


def matching_figure(matching: Matching, t: ArrayLike, **options: Any) -> Figure:
    """ζ(t, μ) with its band from the scale variation, at each order up to that of `matching`.

    >>> from ftgrid.matching.coefficients import match
    >>> matching_figure(match("S/V"), [0.01, 0.1], nf=4).savefig("zeta.png")

    Args:
        matching: What `match` returns.
        t: Flow times in 1/GeV². The curves run from the lowest to the highest.
        **options: Those of `Matching.at`.
    """
    given = matching.at(t, **options)
    if given.t.min() == given.t.max():
        raise InputError("a plot needs two different flow times, for its ends")
    times = np.geomspace(given.t.min(), given.t.max(), 80)
    figure, (axes,) = style.panels(1, 1, (6.2, 4.2))
    colours = (style.ORANGE, style.BLUE, style.GREEN, style.RED)
    for each, colour in zip([*matching.lower_orders(), matching], cycle(colours)):
        curve = each.at(times, **options)
        axes.fill_between(times, curve.lower, curve.upper, color=colour, alpha=0.25, lw=0)
        label = each.pt_order.upper() + ", unconfirmed" * (each.pt_order == "n3lo")
        axes.plot(times, curve.zeta, color=colour, label=label)
    style.flow_time_axis(axes, times)
    axes.set_ylabel("$" + "/".join(rf"\zeta_{name}" for name in matching.currents) + "$")
    facts = [rf"$\mu$ = {given.mu:g} GeV", f"$n_f$ = {given.nf}", rf"$\alpha_s(\mu)$ = {given.alpha_s:.4f}"]
    facts += [f"{matching.fields} fields"] * (len(matching.currents) == 1)
    title = ", ".join([*facts, "fixed order" if given.fixed_order else "RG-improved"])
    axes.set_title(title if given.group.is_qcd else f"{title}\n{given.group}", loc="left", size=10)
    axes.legend(frameon=False)
    return figure
