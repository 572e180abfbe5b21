"""This module holds a Schwinger form as finite integrals over unit cubes: plain data, which the cache keeps.

Steps 1 to 3 of docs/method.md end in these types, and step 4 starts from them.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats

Integers = NDArray[np.int64]

MAX_DIMENSION = 20  # of a cube; the lattices have no more components
# A kernel is blind to the common scale of its variables. That is chosen so that its denominator starts near
# 2^DENOMINATOR, since y → 0 only lowers it and doubles are fastest. No variable passes 2^LARGEST_VARIABLE.
DENOMINATOR, LARGEST_VARIABLE = 600, 100

# `Instruction` in kernel.h: the next value is k·a·b + n·c, or 1/(k·a).
# Value 0 is the number 1, and the variables follow it.
INSTRUCTION = np.dtype([("k", "f8"), ("n", "f8"), ("a", "i4"), ("b", "i4"), ("c", "i4"), ("inverse", "i4")])


class Kernel(NamedTuple):
    """The function Σ c_ke z^k ε^e B^ε exp(−zρ) of the Schwinger parameters, homogeneous of degree 0."""

    instructions: NDArray[np.void]
    outputs: NDArray[np.int32]  # the values that are ρ = X/T, B, and c_ke at 2 + k·eps_terms + e
    z_terms: int
    eps_terms: int
    lengths: list[int]  # how many instructions the c_ke up to each e take
    fractions: Floats  # [factors, (a, b)]: the last outputs are further factors, to the powers a + bε


class Subtraction(NamedTuple):
    """A kernel that subtraction has left, with its factor ε^−poles Σ_i series[i] ε^i."""

    kernel: Kernel
    poles: int
    series: Floats


def octaves_of(m2t: Sequence[float] | Floats) -> Integers:
    """Give the octave of each z, which is its log₂, rounded up."""
    return np.ceil(np.log2(m2t)).astype(np.int64)


class ZBand(NamedTuple):
    """The values of z in the octaves from `first` to `last`."""

    first: int
    last: int

    @classmethod
    def covering(cls, octaves: Iterable[int], width: int) -> list["ZBand"]:
        """Give as few bands of up to `width` octaves as hold these ones.

        >>> ZBand.covering([-1, 0, 1, 20], 8)
        [ZBand(first=-1, last=1), ZBand(first=20, last=20)]
        """
        bands: list[ZBand] = []
        for octave in sorted(octaves):
            first = bands.pop().first if bands and octave < bands[-1].first + width else octave
            bands.append(cls(first, octave))
        return bands

    @property
    def centre(self) -> int:
        """The octave in its middle."""
        return (self.first + self.last) // 2

    def holds(self, octave: int) -> bool:
        """Say whether an octave is in the band."""
        return self.first <= octave <= self.last


class Regions(NamedTuple):
    """Where the cubes lie if they are cut by regions. Their first axes are edges, which have no ray."""

    vertices: Floats  # [vertices, variables]: log₂ x
    corners: Integers  # [cubes, 1 + MAX_DIMENSION]: its own vertex, and that to which each edge leads
    rates: Floats  # [cubes, MAX_DIMENSION]: the samples thin out along an edge as exp(−rate τ)


@dataclass(frozen=True, eq=False)
class Integrand:
    """The sum Σ_cubes weight ∫ dy/y subtractions[subtraction], without the prefactor and the power of z."""

    digest: str  # of the form, whatever its variables are called
    order: int  # in ε, through which its kernels are good
    masses: Floats  # the coefficient of each variable in X; all zero if there is no damping
    span: int  # the degree of the kernels' denominator
    steepness: float  # the highest power of ρ in any term, which bounds the zρ at which the weight sits
    conditioning: float  # the relative round-off that its high powers add, in units of 2^−53
    band: ZBand | None  # the z that it serves; None if there is no damping, as it then serves all
    subtractions: list[Subtraction]
    subtraction: Integers  # [cubes]
    weight: Floats  # [cubes]
    dimension: Integers  # [cubes]
    axes: Integers  # [cubes, largest dimension, the fields of `Axis`], padded with zeros
    regions: Regions | None = None

    @cached_property
    def poles(self) -> int:
        """The most poles that any of its kernels has in front."""
        return max(term.poles for term in self.subtractions)

    @cached_property
    def z_terms(self) -> int:
        """The most powers of z that any of its kernels has."""
        return max(term.kernel.z_terms for term in self.subtractions)

    @cached_property
    def damped(self) -> bool:
        """Whether it has the factor exp(−zρ)."""
        return bool(self.masses.any())

    @cached_property
    def mass_range(self) -> tuple[float, float]:
        """The least and the largest coefficient in X, or ones if there is no damping."""
        present = [mass for mass in self.masses.tolist() if mass] or [1.0]
        return min(present), max(present)


class Summand(NamedTuple):
    """A prefactor(ε) × 2^binary_exponent × z^(z_power + z_eps ε) × an integrand's integral."""

    integrand: Integrand
    leading_order: int  # of the product
    series: list[float]  # the prefactor's Laurent coefficients, as far as any order needs them
    binary_exponent: int  # keeps the series within the range of a double
    z_power: Fraction
    z_eps: float
    identity: str  # what it integrates, up to a rational function of ε
