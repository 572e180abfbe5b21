"""A Schwinger form as finite integrals over unit cubes: plain data, which the cache keeps."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import ceil
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats

Integers = NDArray[np.int64]

MAX_DIMENSION = 20
_BAND_OCTAVES = 8

# `Instruction` in runtime.c: the next value is k·a·b + n·c, or 1/(k·a).
# Value 0 is the number 1, and the variables follow it.
INSTRUCTION = np.dtype([("k", "f8"), ("n", "f8"), ("a", "i4"), ("b", "i4"), ("c", "i4"), ("inverse", "i4")])


class Kernel(NamedTuple):
    """Σ c_ke z^k ε^e B^ε exp(−zρ), in the Schwinger parameters and homogeneous of degree 0."""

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


class ZBand(NamedTuple):
    """The z whose log₂, rounded up, lies from `first` to `last`."""

    first: int
    last: int
    centre: int  # log₂ of the z for which the cells are cut

    @classmethod
    def covering(cls, m2t: Sequence[float]) -> tuple["ZBand", ...]:
        """As few as hold the points. The cut-off zX = T is then near a vertex at each z.

        >>> ZBand.covering([0.5, 1, 2, 1e6])
        (ZBand(first=-1, last=1, centre=0), ZBand(first=20, last=20, centre=20))
        """
        logs, found = np.log2(np.sort(m2t)), []
        while len(logs):
            near = np.ceil(logs) < ceil(logs[0]) + _BAND_OCTAVES
            first, last, logs = logs[0], logs[near][-1], logs[~near]
            found.append(cls(ceil(first), ceil(last), round((first + last) / 2)))
        return tuple(found)


class Regions(NamedTuple):
    """Where the cubes lie if scales are separated. Their first axes are edges, which have no ray."""

    band: ZBand | None  # None if there is no damping
    vertices: Floats  # [vertices, variables]: log₂ x
    corners: Integers  # [cubes, 1 + MAX_DIMENSION]: its own vertex, and that to which each edge leads
    rates: Floats  # [cubes, MAX_DIMENSION]: the samples thin out along an edge as exp(−rate τ)


@dataclass(frozen=True, eq=False)
class Integrand:
    """Σ_cubes weight ∫ dy/y subtractions[subtraction], without the form's prefactor and power of z."""

    digest: str  # of the form, whatever its variables are called
    order: int  # in ε, through which its kernels are good
    masses: Floats  # the coefficient of each variable in X; all zero if there is no damping
    span: int  # the degree of the kernels' denominator
    subtractions: list[Subtraction]
    subtraction: Integers  # [cubes]
    weight: Floats  # [cubes]
    dimension: Integers  # [cubes]
    axes: Integers  # [cubes, largest dimension, the fields of `Axis`], padded with zeros
    regions: Regions | None = None

    @cached_property
    def poles(self) -> int:
        return max(term.poles for term in self.subtractions)

    @cached_property
    def z_terms(self) -> int:
        return max(term.kernel.z_terms for term in self.subtractions)

    @cached_property
    def damped(self) -> bool:
        return bool(self.masses.any())

    @cached_property
    def mass_range(self) -> tuple[float, float]:
        present = [mass for mass in self.masses.tolist() if mass] or [1.0]
        return min(present), max(present)


class Summand(NamedTuple):
    """A prefactor(ε) × z^(z_power + z_eps ε) × an integrand's integral."""

    integrand: Integrand
    leading_order: int  # of the product
    series: list[float]  # the prefactor's Laurent coefficients, as far as any order needs them
    z_power: float
    z_eps: float
    identity: str  # what it integrates, up to a rational function of ε
