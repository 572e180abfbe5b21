"""This module says which values of z the usual sectors may serve, and how wide a band of z can be.

It serves "Separated scales and extreme z" of docs/method.md.

The cut-off of exp(−zρ) lies at a corner of the usual sectors only near z = 1. Far from there it lies deep
inside, and the weight follows it. The octaves that are not safe get regions instead.
"""

from math import log2
from typing import TYPE_CHECKING

import numpy as np

from ftgrid.sweep.codegen.integrand import Integers, ZBand

if TYPE_CHECKING:  # a run from the cache does without the algebra
    from ftgrid.schwinger.form import Form

_WIDEST_BAND = 8  # octaves, within which the cut-off stays near the vertices that were made for the middle
# The octaves by which a weight may change across a band. The bins hold three times as many.
_CHANGE_ACROSS_BAND = 256
# The transforms follow the cut-off into the usual sectors for so many octaves at most, and only as long as
# the weight there has grown by no more than so many. Both are a safe way short of the first wrong results.
_DEEPEST_CUT_OFF, _MOST_GROWTH = 24, 48


def steepness_of(form: "Form") -> float:
    """Give the highest power of λ with which any term can grow, if the massive lines are scaled by λ."""
    if not form.damping:
        return 0.0
    variables, factors = len(form.variables), len(form.factors)
    massive = form.supports[-2].sum(axis=0)
    degrees = [support @ massive for support in form.supports[:factors]]
    lowest, highest = np.array([(own.min(), own.max()) for own in degrees]).T
    terms = form.table.powers
    powers = terms[:, variables:-1] + np.array([float(power.const) for _, power in form.factors])
    growth = terms[:, :variables] @ massive + (powers * np.where(powers > 0, highest, lowest)).sum(axis=1)
    return max(0.0, float(growth.max()))


def band_width(steepness: float) -> int:
    """Give the most octaves of z that one set of samples may serve."""
    return int(np.clip(_CHANGE_ACROSS_BAND // max(1, steepness), 1, _WIDEST_BAND))


def plain_band(axes: Integers, mass_range: tuple[float, float]) -> ZBand:
    """Give the octaves of z that the usual sectors may serve, if their cubes have these axes."""
    _, powers, mass_powers = np.moveaxis(axes, -1, 0)
    growth = -powers[mass_powers < 0].min(initial=-1)  # of the weight, with ρ
    lightest, heaviest = (round(log2(mass)) for mass in mass_range)
    depth = min(_DEEPEST_CUT_OFF, _MOST_GROWTH // int(growth))
    return ZBand(-depth - lightest, _DEEPEST_CUT_OFF - heaviest)
