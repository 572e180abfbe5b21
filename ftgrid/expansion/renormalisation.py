"""MS-bar renormalisation of S and R, from the series G₁ and G₂ of their bare one- and two-loop sums.

With a = CF αs/(4π), Z_χ = 1 + 3a/ε, Z_m = 1 − 3a/ε and θ = z d/dz, the VEV at t = 1 is

    Nc/(4π)^(d/2) × [G₁ + a ((e^L_t/2)^ε G₂ + (3/ε)(1 − 2θ) G₁)].
"""

from math import comb, log

import numpy as np

from ftgrid.errors import FtgridError
from ftgrid.expansion.series import LOG_SHIFT, IntegralSeries, VevSeries
from ftgrid.grid.model import Floats
from ftgrid.system.files import hash_text

POWER_OF_M = {"S": 1, "R": 0}  # what is divided out to give t S̄/m̄ and t² R̄
LOGS = 4  # room for the powers of a logarithm, from 0 up


def renormalised(name: str, one_loop: IntegralSeries, two_loop: IntegralSeries) -> VevSeries:
    """The series of `lo` and `nlo`. Fails unless the poles, and any power that only G₂ has, cancel."""
    if not np.array_equal(one_loop.power, two_loop.power):
        raise FtgridError(
            f"the two-loop series of {name} starts at z^{two_loop.power[0]:g} and the one-loop series at "
            f"z^{one_loop.power[0]:g}: spurious terms do not cancel"
        )
    theta = one_loop.power[:, None, None] * np.eye(LOGS) + np.diag(np.arange(1, LOGS), 1)
    counterterm = 3 * (np.eye(LOGS) - 2 * theta)
    pole = _row(two_loop, -1)
    leftover = pole + _applied(counterterm, _row(one_loop, 0))
    if two_loop.order[0] < -1 or (abs(leftover[0]) > leftover[1]).any():
        raise FtgridError(f"the poles in ε do not cancel in the series of {name}")
    finite = _row(two_loop, 0) + _applied(counterterm, _row(one_loop, 1))
    lo = _applied(_basis(0), _row(one_loop, 0))
    nlo = _applied(_basis(0), finite) + _applied(_basis(1) - log(2) * _basis(0), pole)
    value, error = np.stack([lo / 2, nlo / 8], axis=1).reshape(2, 2, -1, LOGS + 1, LOGS)
    value = np.where(abs(value) <= error, 0, -value)
    i, j = np.argwhere(value).max(axis=0)[2:] + 1
    return VevSeries(
        name=name,
        definition=f"{one_loop.definition.rstrip()}\n---\n{two_loop.definition}",
        digest=hash_text(one_loop.digest, two_loop.digest),
        limit=one_loop.limit,
        order=np.arange(2),
        power=one_loop.power - POWER_OF_M[name] / 2,
        value=value[..., :i, :j],
        error=error[..., :i, :j],
        exact=False,
    )


def _row(series: IntegralSeries, order: int) -> Floats:
    """Values and errors [2, P, LOGS] of one order in ε."""
    table = np.array([series.value, series.error])[:, series.order == order].sum(axis=1)
    return np.pad(table, ((0, 0), (0, 0), (0, LOGS - table.shape[2])))


def _applied(matrix: Floats, row: Floats) -> Floats:
    """A linear map of each power's coefficients, with its effect on their errors."""
    value, error = row[..., None]
    rounding = 4 * np.finfo(float).eps * abs(value)
    return np.array([matrix @ value, abs(matrix) @ (error + rounding)])[..., 0]


def _basis(extra: int) -> Floats:
    """The map from the powers (log z)ⁿ to the powers L_t^i L_m^j of L_t^extra (L_t − L_m − LOG_SHIFT)ⁿ."""
    matrix = np.zeros((LOGS + 1, LOGS, LOGS))
    for i, j, n in np.ndindex(LOGS, LOGS, LOGS):
        if i + j <= n:
            matrix[i + extra, j, n] = comb(n, i) * comb(n - i, j) * (-1) ** j * (-LOG_SHIFT) ** (n - i - j)
    return matrix.reshape(-1, LOGS)
