"""Measured values of an observable, in powers of GeV."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from ftgrid.errors import InputError
from ftgrid.grid.model import Floats
from ftgrid.physics.setup import finite_array, flow_times

MAX_TIMES = 2000
SMALLEST_EIGENVALUE = 1e-13  # of a correlation matrix that can be inverted
ERROR_LIMITS = (1e-30, 1e30)  # keep χ² within the range of floats


@dataclass(frozen=True, eq=False)
class Data:
    """Values at flow times `t`, with their errors and correlations."""

    t: Floats
    value: Floats
    error: Floats
    correlation: Floats
    whitening: Floats  # W with Wᵀ W the inverse of the covariance

    @classmethod
    def of(cls, t: ArrayLike, value: ArrayLike, error: ArrayLike, unit: float, dimension: int) -> Self:
        """From lengths in `unit`/GeV, and values of length^dimension. `error` may be a covariance."""
        times = flow_times(finite_array("t", t, positive=True) * unit**2)
        if len(times) > MAX_TIMES:
            raise InputError(f"a fit takes at most {MAX_TIMES} flow times, not {len(times)}")
        values = finite_array("value", value) * unit**dimension
        if values.shape != times.shape:
            raise InputError(f"there are {len(times)} flow times but {values.size} values")
        errors, correlation = _split(finite_array("error", error), len(times))
        errors = errors * unit**dimension
        low, high = ERROR_LIMITS
        if errors.min() < low or max(errors.max(), abs(values).max()) > high:
            raise InputError(f"errors must be at least {low:g}, and values and errors at most {high:g}")
        eigenvalues, vectors = np.linalg.eigh(correlation)
        if eigenvalues[0] < SMALLEST_EIGENVALUE * eigenvalues[-1]:
            raise InputError(
                "the covariance is singular or not positive definite: its correlation matrix has the "
                f"eigenvalue {eigenvalues[0]:.2g}; use fewer flow times"
            )
        return cls(times, values, errors, correlation, (vectors / np.sqrt(eigenvalues)).T / errors)


def _split(error: Floats, count: int) -> tuple[Floats, Floats]:
    """Standard deviations and their correlation matrix."""
    if error.shape in ((1,), (count,)):
        return finite_array("error", np.broadcast_to(error, count), positive=True), np.eye(count)
    if error.shape != (count, count):
        raise InputError(f"{count} values need {count} errors or a {count} × {count} covariance")
    deviations = np.sqrt(finite_array("a variance", np.diag(error), positive=True))
    correlation = error / np.outer(deviations, deviations)
    if not np.allclose(correlation, correlation.T, rtol=0, atol=1e-6):
        raise InputError("the covariance is not symmetric")
    return deviations, (correlation + correlation.T) / 2
