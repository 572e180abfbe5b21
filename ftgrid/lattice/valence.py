"""Several valence masses on one ensemble."""

from typing import NamedTuple

import numpy as np

from ftgrid.grid.model import Floats
from ftgrid.lattice.interpolation import mass_weights
from ftgrid.lattice.samples import Samples
from ftgrid.lattice.study import Ensemble

SAME_MASS = 1e-6  # relative


class Valence(NamedTuple):
    """How the valence masses enter: the curve is the sum of `weights` × the ratio at each of them."""

    am: list[float]  # empty if the data do not state it
    physical_am: float
    relative: Floats  # to the physical mass
    weights: Floats
    derivative: bool  # whether the weights take m d/dm of S/R
    warnings: list[str]


def valence_of(observable: str, ensemble: Ensemble, data: list[Samples]) -> Valence:
    """The way from the masses of the data to the physical one."""
    am = [float(mass) for samples in data if samples.am is not None for mass in samples.am]
    derivative = observable == "r_c" and not {"r_c", "value"} & data[0].columns.keys()
    physical = ensemble.physical_am.value if ensemble.physical_am else np.nan
    if len(am) < 2:
        if derivative:
            raise ensemble.error(
                f"r_c is a derivative by the mass, but {data[0].source} has one valence mass; "
                "give at least two, in a column `am` or under `valence`"
            )
        if am and abs(am[0] / physical - 1) > SAME_MASS:
            raise ensemble.error(
                f"`physical_am` is not the data's {am[0]:g}, and one mass cannot be interpolated"
            )
        return Valence(am, am[0] if am else physical, np.ones(1), np.ones(1), False, [])
    if np.diff(np.log(sorted(am))).min() < SAME_MASS:
        raise ensemble.error("a valence mass is given twice")
    warnings = []
    if not ensemble.physical_am:
        if not derivative:
            raise ensemble.error(
                f"there are {len(am)} valence masses; say which is wanted, with `physical_am`"
            )
        physical = float(np.median(am))
        warnings.append(
            f"`physical_am` is not given, so the middle of the valence masses, {physical:g}, is used"
        )
    if not min(am) <= physical <= max(am):
        warnings.append(f"`physical_am` lies outside the valence masses, {min(am):g} to {max(am):g}")
    relative = np.array(am) / physical
    return Valence(am, physical, relative, mass_weights(relative, derivative), derivative, warnings)
