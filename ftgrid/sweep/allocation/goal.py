"""This module gives the error that a result may have, from what is known of its size.

That tolerance steers "How many samples" of docs/method.md.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats
from ftgrid.sweep.sampling.sampler import Sampler

# What the rounding of constants and basis functions leaves in all shifts alike, relative to the terms
# that are added up, and again twice that relative to their sum.
ROUND_OFF = 2.0**-53
_SIGNIFICANT = 6  # error bars, beyond which a value is not zero
_SEARCH_STEP = 10  # by which the error of a value that may be zero is to fall
# The search for a value that may be zero ends after this cost, about two minutes of one core, or after so
# many samples a cube, whichever is more.
_SEARCH_COST, _SEARCH_SAMPLES = 1.2e11, 1e5


def error_weights(sampler: Sampler) -> Floats:
    """Give the factors with which the errors of values, and perhaps of slopes, count, as [1 or 2, 1, 1]."""
    return np.array(sampler.strategy.error_weights)[:, None, None]


def search_cost(sampler: Sampler) -> float:
    """Give the work that may go into a value that cannot be told from zero. A time limit replaces it."""
    if sampler.context.timeout is not None:
        return np.inf
    return max(_SEARCH_COST, _SEARCH_SAMPLES * float(sampler.blocks.cost.sum()))


@dataclass(frozen=True, eq=False)
class ErrorEstimate:
    """The largest coefficient, the largest sampling error and the systematic one, at some nodes."""

    sampler: Sampler
    size: Floats
    error: Floats
    floor: Floats

    @property
    def relative_error(self) -> float:
        """The sampling error over the largest coefficient, at the worst node."""
        return float(np.max(self.error / np.maximum(self.size, 1e-300)))

    @property
    def may_be_zero(self) -> NDArray[np.bool_]:
        """Whether each node misses the goal with a size too uncertain to say what would meet it."""
        request, doubt = self.sampler.request, _SIGNIFICANT * np.hypot(self.error, self.floor)
        relative = request.epsabs < request.epsrel * (self.size + doubt)
        return (self.size < doubt) & relative & (self.error > np.maximum(self._at_face_value, self.floor))

    def tolerance(self, searching: bool = True) -> Floats:
        """Give the sampling error to aim for. Without `searching`, possible zeros ask for nothing."""
        next_step = np.maximum(self._at_face_value, self.error / _SEARCH_STEP) if searching else np.inf
        return np.where(self.may_be_zero, next_step, self._at_face_value)

    @property
    def _at_face_value(self) -> Floats:
        """The sampling error that meets the goal, or below which refining would not help."""
        goal = np.maximum(self.sampler.request.epsrel * self.size, self.sampler.request.epsabs)
        share = np.sqrt(np.maximum(0, 1 - (self.floor / np.maximum(goal, 1e-300)) ** 2))
        return np.maximum(self.sampler.strategy.margin * goal * share, np.maximum(self.floor / 3, 1e-300))
