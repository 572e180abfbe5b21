"""A second opinion on the scale error of a matching coefficient, from the series of 1/ζ.

The truncated series of ζ and of 1/ζ differ by missing orders. One of them can stay flat by accident as the
matching scale varies, and its scale error then says little about those orders.
"""

import numpy as np

from ftgrid.arrays import Floats

# The two relative errors are at odds if one exceeds a multiple of the other, plus a margin. The multiples are
# what S/V and S show at NNLO where their orders converge well, and the margin passes over small errors.
USUAL_FOR_RATIO, USUAL_FOR_CURRENT, MARGIN = 2.0, 3.0, 0.01


def relative_spread(values: Floats) -> Floats:
    """The largest relative distance from row 0, for values given as [matching scale, flow time]."""
    return abs(values / values[0] - 1).max(axis=0)


def disagreement(t: Floats, direct: Floats, inverse: Floats, is_ratio: bool) -> str | None:
    """A warning if the relative scale errors of ζ and of 1/ζ are at odds at any of these flow times."""
    smaller, larger = np.sort([direct, inverse], axis=0)
    usual = USUAL_FOR_RATIO if is_ratio else USUAL_FOR_CURRENT
    doubtful = np.flatnonzero(larger > usual * smaller + MARGIN)
    if not len(doubtful):
        return None
    first = doubtful[t[doubtful].argmin()]
    others = f" and {len(doubtful) - 1} more of the flow times" * (len(doubtful) > 1)
    return (
        f"the scale error is unreliable at t = {t[first]:g} /GeV²{others}: it is {100 * direct[first]:.1f} % "
        f"for ζ, but {100 * inverse[first]:.1f} % for its inverse; quote the larger"
    )
