"""What shows a mistyped operator: a lack of gauge invariance, or poles that do not cancel."""

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.bare.cache import BareGrids
from ftgrid.diagrams.operators import Operator
from ftgrid.errors import MistypedOperatorError
from ftgrid.operators.ward import broken_identity
from ftgrid.renormalisation.bare_sums import BareSums
from ftgrid.renormalisation.poles import Pole, require_cancelled
from ftgrid.vev.parts import Check

BLIND = 0.2  # a check that would miss a pole of this relative size is inconclusive


def gauge_check(operator: Operator, loops: int) -> Check:
    """Check the terms that can enter at this number of loops, which have at most two fields for each."""
    most = 2 * loops - operator.quark_fields
    if not most or all(len(term.fields) > 2 * loops for term in operator.terms):
        return Check("nothing to check", "no term with a gluon enters at this order")
    if (gluons := first_broken_identity(operator, loops)) is not None:
        raise MistypedOperatorError(
            f"the operator {operator.name} looks mistyped: it is not gauge invariant, so its VEV can "
            "depend on the gauge parameter.\n"
            f"The variations of its terms with {gluons} and with {gluons + 1} factors B do not cancel. "
            "Check their signs and numbers, and that none is missing."
        )
    return Check("passed", f"the terms with up to {most} factors B are gauge invariant, so ξ drops out")


def first_broken_identity(operator: Operator, loops: int) -> int | None:
    """The fewest factors B in a Ward identity that fails and matters at this number of loops, or None."""
    gluons = range(2 * loops - operator.quark_fields)
    return next((count for count in gluons if broken_identity(operator.terms, count)), None)


def pole_bounds(sums: BareSums, order: int, own: BareGrids) -> list[float]:
    """For each pole of one order, the most that may be left of it, relative to the bare sums `own`."""
    vev = sums.vev
    size = largest(own, sums.m2t, "value") * abs(vev.normalisation) / 4**order
    m2t = np.zeros_like(sums.m2t) if vev.without_masses else sums.m2t
    poles = [
        Pole(f"{structure}, ε^{k}", left.value, left.error, m2t, size)
        for structure in vev.structures[order]
        for k, left in sums.poles(structure).items()
    ]
    heading = f"the operator {vev.name} looks mistyped: these poles at {order + 1} loops do not cancel"
    require_cancelled(poles, heading, MistypedOperatorError)
    present = [pole for pole in poles if pole.value.any() or pole.error.any()]
    return [float(np.max(pole.tolerance / size)) if size.all() else np.inf for pole in present]


def pole_check(bounds: list[float]) -> Check:
    """The verdict on the poles, which is "passed" only if a pole could have been seen."""
    if not bounds:
        return Check("nothing to check", "no sum through this order has a pole")
    if not np.max(bounds) < BLIND:
        return Check("inconclusive", "the errors are too large beside the sums")
    return Check("passed", f"they cancel within {max(bounds):.0e} of the sums")


def largest(grids: BareGrids, m2t: Floats, what: str) -> Floats:
    """At each z, the largest "value" or "error" of any Laurent coefficient."""
    rows = [abs(getattr(grid.at(m2t.clip(*grid.range)), what)).max(axis=0) for grid in grids.values()]
    return np.max([np.zeros_like(m2t), *rows], axis=0)
