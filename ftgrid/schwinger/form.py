"""The Schwinger form that both engines and the expansions start from."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from flint import fmpq_mpoly

from ftgrid.schwinger.prefactor import Linear, Prefactor


class Factor(NamedTuple):
    """A homogeneous polynomial with positive coefficients, to a power that may depend on ε."""

    base: fmpq_mpoly
    power: Linear


class Damping(NamedTuple):
    """exp(−z X/T): X is the mass-weighted sum of the massive lines' parameters, T the sum of the intervals."""

    X: fmpq_mpoly
    T: fmpq_mpoly


@dataclass(frozen=True, eq=False)
class Form:
    """prefactor(ε) z^(z_power + z_eps ε) ∫ Π dx_i/x_i  numerator(x, ε) Π factors  exp(−z X/T).

    The variables are the lines' Schwinger parameters x1, x2, … and the flow-time intervals w0, w1, ….
    The integrand is homogeneous of degree 0, so the integral is projective: set any one variable, or any
    sum of them such as T, to 1 and let the others be positive. With one variable there is nothing to integrate.

    All polynomials live in one ring, whose generators are the variables and then `eps`. The factors are
    irreducible and distinct, and each variable is one of them unless its power is zero. Where `damping`
    is None, the dependence on z is a pure power.
    """

    prefactor: Prefactor
    z_power: Fraction
    z_eps: int
    numerator: fmpq_mpoly
    factors: tuple[Factor, ...]
    damping: Damping | None

    @property
    def variables(self) -> tuple[str, ...]:
        return tuple(self.numerator.context().names()[:-1])
