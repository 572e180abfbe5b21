"""This module supplies the powers of z to the runtime's sums, at the end of step 4 of docs/method.md.

The sums and their powers of z may each be far outside the range of a double, so both carry binary exponents.
"""

import ctypes
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.sweep.codegen.integrand import Integers, Summand
from ftgrid.sweep.sampling.bins import Bins
from ftgrid.sweep.sampling.native import BIAS, MAGNITUDE, SLOPE, VALUE, LatticeRules, integrate

UNDERFLOW = 2.0**-1000  # the least error of a sum that is not exactly zero: doubles lose digits near there


class BareSums(NamedTuple):
    """The quantities of `native.Sums`, with all powers of z supplied but for z^(z_eps ε)."""

    sums: Floats  # [shifts, groups, quantity, order, z]
    centres: Floats  # [groups, axes + 1], added up over the shifts
    code_path: str


@np.errstate(all="ignore")
def bare_sums(
    runtime: Callable[..., int],
    summand: Summand,
    rules: LatticeRules,
    z: Floats,
    bins: Bins | None,
    shifts: range,
    stop: ctypes.c_int64,
    part: tuple[int, int] = (0, 1),
    weights: Floats | None = None,
) -> BareSums:
    """Sample the rules. With `weights`, which say how much each z counts, the centres are measured too."""
    powers = _Powers.of(summand, z, bins.scale_bits if bins else 0)
    importance, unit = None, 0
    if weights is not None:
        weighted, unit = powers.times(weights).in_one_unit()
        importance = weighted @ (bins.basis[:, 0, :, 0] if bins else np.ones((len(z), 1)))
    found = integrate(runtime, rules, z, bins, shifts, stop, part, importance)

    bare, units = np.zeros_like(found.sums[:, :, :, 0]), found.units[..., None, None, None]
    for k, own in enumerate(np.moveaxis(found.sums, 3, 0)):
        own[:, :, SLOPE] += float(summand.z_power + k) * own[:, :, VALUE]
        bare += _scaled(powers.mantissas[k] * own, powers.exponents[k] + units)
    bare[:, :, SLOPE, 1:] += summand.z_eps * bare[:, :, VALUE, :-1]
    if conditioning := summand.integrand.conditioning:  # it reaches the higher orders through the logarithms
        bare[:, :, BIAS] += 2.0**-53 * conditioning * np.maximum.accumulate(bare[:, :, MAGNITUDE], axis=2)
    is_filled = found.sums[:, :, BIAS, 0] > 0
    bare[:, :, BIAS] = np.maximum(bare[:, :, BIAS], UNDERFLOW * is_filled)
    return BareSums(bare, _scaled(found.centres, unit + found.units[..., None]).sum(axis=0), found.code_path)


def _scaled(values: Floats, exponents: Integers) -> Floats:
    """Give values × 2^exponents. A plain product does that several times faster, where it can."""
    if abs(exponents).max() < -np.finfo(float).minexp:
        return values * np.ldexp(1.0, exponents)
    return np.ldexp(values, exponents)


class _Powers(NamedTuple):
    """The numbers mantissas × 2^exponents, as arrays [k, z]."""

    mantissas: Floats
    exponents: Integers

    @classmethod
    def of(cls, summand: Summand, z: Floats, scale_bits: int) -> "_Powers":
        """Give the factors 2^binary_exponent z^z_power (z/2^scale_bits)^k, each to its last digits."""
        power, k = summand.z_power, np.arange(summand.integrand.z_terms)[:, None]
        octaves = np.rint(np.log2(z)).astype(np.int64)
        # Python's whole numbers keep octave × power exact, whatever its denominator is.
        scaled = octaves.astype(object) * power.numerator
        whole, rest = (scaled // power.denominator).astype(np.int64), scaled % power.denominator
        fraction = 2 ** (rest / power.denominator).astype(float)
        near_one = np.ldexp(z, -octaves)
        mantissas, own = np.frexp(near_one ** (power // 1 + k) * near_one ** float(power % 1) * fraction)
        return cls(mantissas, summand.binary_exponent + whole + own + k * (octaves - scale_bits))

    def times(self, factors: Floats) -> "_Powers":
        """Give these numbers times a factor for each z."""
        mantissas, exponents = np.frexp(factors)
        return _Powers(self.mantissas * mantissas, self.exponents + exponents)

    def in_one_unit(self) -> tuple[Floats, int]:
        """Give doubles up to 1, and the power of two by which all are to be multiplied."""
        unit = int(self.exponents.max(where=self.mantissas != 0, initial=self.exponents.min()))
        return np.ldexp(self.mantissas, self.exponents - unit), unit
