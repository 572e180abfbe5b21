"""This module lays out the bins in ρ = X/T, with the Chebyshev coefficients of exp(−zρ) in each.

This is step 4 of docs/method.md.
"""

import math
from typing import NamedTuple

import numpy as np

from ftgrid.arrays import Floats

_SMALLEST = 0.25  # zρ up to which one linear bin will do
_SPARE_ORDERS = 21  # of Bessel functions, after which the downward recurrence has forgotten its start
_LEAST_BIN_BITS = 2  # four bins an octave
# The steepness for which those will do: a bin at the peak then spans zρ ± 3, and 16 moments give 1e-12.
_PLAIN_STEEPNESS = 24


def _largest(steepness: float) -> float:
    """Give the zρ beyond which samples are dropped: (zρ)^steepness exp(−zρ) is below 1e-20 of its peak."""
    return max(256.0, steepness + 10 * math.sqrt(steepness) + 35)


def bin_layout(steepness: float) -> tuple[int, float]:
    """Give the `bin_bits` and the largest zρ for an integrand of this steepness."""
    finer = math.ceil(math.log2(max(1.0, steepness / _PLAIN_STEEPNESS)))
    return _LEAST_BIN_BITS + finer, _largest(steepness)


class Bins(NamedTuple):
    """Bin 0 holds ρ < 2^−scale_bits; from there on each octave is cut into 2^bin_bits equal bins."""

    scale_bits: int
    bin_bits: int
    basis: Floats  # [points, exp(−zρ) and its z d/dz, bins, moments]
    neglected: Floats  # [points, bins]: the size of the next coefficient

    @classmethod
    def for_points(cls, z: Floats, moments: int, layout: tuple[int, float] = bin_layout(0)) -> "Bins":
        """Give the bins that serve these z, with so many moments and with a `bin_layout`."""
        (bin_bits, largest), scale_bits = layout, math.ceil(math.log2(z.max() / _SMALLEST))
        octaves, per_octave = math.ceil(scale_bits + math.log2(largest / z.min())), 2**bin_bits
        octave, step = np.divmod(np.arange(octaves * per_octave + 1), per_octave)
        edges = np.append(0, 2.0**octave * (1 + step / per_octave)) / 2.0**scale_bits
        centre = np.outer(z, (edges[1:] + edges[:-1]) / 2)
        is_undamped = centre < 2 * largest
        q = np.outer(z, (edges[1:] - edges[:-1]) / 2) * is_undamped

        # exp(−qξ) = Σ_j (−1)^j (2 − δ_j0) I_j(q) T_j(ξ). The series at ξ = −1, the lower edge, fixes I_0.
        bessel = _bessel_ratios(q, moments + _SPARE_ORDERS)
        norm = np.exp(-np.outer(z, edges[:-1])) * is_undamped / (1 + 2 * bessel[:0:-1].sum(axis=0))
        bessel[: moments + 1] *= norm
        signs = np.where(np.arange(moments), 2.0, 1.0) * (-1.0) ** np.arange(moments)
        basis = _aligned((len(z), 2, len(edges) - 1, moments))
        np.multiply(signs, np.moveaxis(bessel[:moments], 0, -1), out=basis[:, 0])
        for j in range(moments):  # the slopes take the values' place: q I_j′(q) = j I_j + q I_{j+1}
            bessel[j] = (j - centre) * bessel[j] + q * bessel[j + 1]
        np.multiply(signs, np.moveaxis(bessel[:moments], 0, -1), out=basis[:, 1])
        return cls(scale_bits, bin_bits, basis, 2 * bessel[moments])


def _bessel_ratios(q: Floats, count: int) -> Floats:
    """Give I_j(q)/I_0(q) for j below `count`, in one array, as fresh memory costs more than this."""
    ratios = np.empty((count, *q.shape))
    above = np.zeros_like(q)
    for j in range(count - 1, 0, -1):  # I_j/I_{j−1} recurs stably downwards
        above = np.divide(q, 2 * j + q * above, out=ratios[j])
    ratios[0] = 1
    for j in range(2, count):
        ratios[j] *= ratios[j - 1]
    return ratios


def _aligned(shape: tuple[int, ...]) -> Floats:
    """Give an empty array that starts at a multiple of 64 bytes, as vector loads need."""
    space = np.empty(math.prod(shape) + 8)
    start = -space.ctypes.data % 64 // 8
    return space[start : start + len(space) - 8].reshape(shape)
