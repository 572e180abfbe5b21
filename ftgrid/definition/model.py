"""What a definition means, in exact arithmetic and with t = 1."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

Matrix = tuple[tuple[Fraction, ...], ...]


@dataclass(frozen=True, order=True)
class Line:
    """1/(q² + mass·m²)^power with q = Σ momentum[a] p_a ≠ 0 and power ≥ 1."""

    momentum: tuple[Fraction, ...]
    mass: Fraction
    power: int


@dataclass(frozen=True, order=True)
class FlowTime:
    """An integration variable. A limit is "0", "t" or the name of an outer flow time."""

    name: str
    lower: str
    upper: str


class Monomial(NamedTuple):
    """The powers in one term of a numerator."""

    products: tuple[int, ...]  # of p_a·p_b, in the order of `scalar_products`
    times: tuple[
        int, ...
    ]  # of the flow times; negative where a change of variables leaves one in the denominator
    eps: int


@dataclass(frozen=True)
class Term:
    """m^m_power ∫ds ∫dp numerator · exp(−Σ_ab (E₀ + Σ_i s_i E_i)_ab p_a·p_b) · Π lines / divisor(ε)."""

    loops: int
    flow_times: tuple[FlowTime, ...]  # outermost first
    lines: tuple[Line, ...]  # no two with the same momentum and mass
    exponent: tuple[Matrix, ...]  # the symmetric E₀, E₁, …; all zero where there is no exp
    numerator: tuple[tuple[Monomial, Fraction], ...]
    divisor: tuple[Fraction, ...]  # a polynomial in ε, constant term first
    m_power: int


@dataclass(frozen=True)
class Definition:
    """An integral or a linear combination of integrals: either way, a sum of terms."""

    name: str
    description: str
    formula: str  # the integrand or the sum, as typed
    text: str  # YAML that needs no other file: a sum is followed by the definitions that it uses
    digest: str  # of the meaning: blind to name, description, layout and spelling
    loops: int
    mass_dimension: int  # in d = 4; in d dimensions it is lower by 2ε per loop
    terms: tuple[Term, ...]
    substituted: bool = False  # whether the flow times of the terms are other variables than those typed


def scalar_products(loops: int) -> list[tuple[int, int]]:
    """The index pairs (a, b) of the scalar products p_a·p_b.

    >>> scalar_products(2)
    [(0, 0), (0, 1), (1, 1)]
    """
    return [(a, b) for a in range(loops) for b in range(a, loops)]
