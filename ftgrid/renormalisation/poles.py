"""The check that renormalisation leaves no pole in ε, for VEVs and matching coefficients alike."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.errors import FtgridError

DEVIATIONS = 6  # errors, beyond which a pole has not cancelled
DEVIATIONS_OF_A_CURVE = 7  # a function of z has many points, and so more chances to stray
NOISE = 1e-11  # relative to the bare sums; a smaller pole shows nothing, whatever its error


class Pole(NamedTuple):
    """What is left of one pole of one colour structure.

    Attributes:
        label: Says in a message which pole it is.
        value, error: Its coefficient at each point.
        m2t: The z of each point, if the quantity can depend on a mass.
        size: The size of the bare sums, if `error` does not already hold their round-off.
    """

    label: str
    value: Floats
    error: Floats
    m2t: Floats | None = None
    size: Floats | float = 0.0

    @property
    def tolerance(self) -> Floats:
        """The largest coefficient that still counts as zero."""
        deviations = DEVIATIONS if self.m2t is None else DEVIATIONS_OF_A_CURVE
        return deviations * self.error + NOISE * self.size


def require_cancelled(poles: Iterable[Pole], heading: str, failure: type[FtgridError] = FtgridError) -> None:
    """Raise a `failure` that lists each pole that is left, at the first point where it shows."""
    lines = []
    for pole in poles:
        cancelled = abs(pole.value) <= pole.tolerance  # which a NaN is not
        if not cancelled.all():
            first = np.argmin(cancelled)
            where = "" if pole.m2t is None else f", z = {pole.m2t[first]:.4g}"
            lines.append(f"  {pole.label}{where}: {pole.value[first]:.6g} ± {pole.error[first]:.1g}")
    if lines:
        raise failure("\n".join([heading, *lines]))
