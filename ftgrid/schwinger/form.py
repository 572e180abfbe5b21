"""This module defines the Schwinger form, from which both engines and the expansions start.

This is step 1 of docs/method.md. It also brings a form into its normal shape, and counts its powers along
rays.
"""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import chain, groupby
from math import gcd, lcm, prod
from typing import NamedTuple, Self

import numpy as np
from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly
from flint.utils.flint_exceptions import DomainError
from numpy.typing import NDArray

from ftgrid.definition.model import Linear, Rational, plain
from ftgrid.schwinger.prefactor import Prefactor, rational

_PACKED_TERMS = 30  # from which on `exponents` gains by packing


class Factor(NamedTuple):
    """A homogeneous polynomial with positive coefficients, to a power that may depend on ε."""

    base: fmpq_mpoly
    power: Linear


class Damping(NamedTuple):
    """exp(−z X/T): X sums the lines' parameters, weighted by their masses, and T the intervals."""

    X: fmpq_mpoly
    T: fmpq_mpoly


class Table(NamedTuple):
    """A polynomial in the variables, in the bases of a form's factors, and in z."""

    powers: NDArray[np.int64]  # [terms, variables + factors + 1]
    coefficients: NDArray[np.object_]  # [terms, powers of ε], exact


@dataclass(frozen=True, eq=False)
class Form:
    """prefactor(ε) z^(z_power + z_eps ε) ∫ Π dx_i/x_i  numerator(x, ε) Π factors  exp(−z X/T).

    The variables are the lines' Schwinger parameters x1, x2, … and the flow-time intervals w0, w1, ….
    The integrand is homogeneous of degree 0, so the integral is projective: set any one variable, or any
    sum of them such as T, to 1 and let the others be positive. One variable leaves nothing to integrate.

    All polynomials live in one ring, whose generators are the variables and then `eps`. The factors are
    irreducible and distinct, and each variable is one of them unless its power is zero. Where `damping`
    is None, the dependence on z is a pure power.
    """

    prefactor: Prefactor
    z_power: Fraction
    z_eps: Rational
    numerator: fmpq_mpoly
    factors: tuple[Factor, ...]
    damping: Damping | None

    @property
    def variables(self) -> tuple[str, ...]:
        """The names of the variables, without ε."""
        return tuple(self.numerator.context().names()[:-1])

    @property
    def polynomials(self) -> list[fmpq_mpoly]:
        """The bases of the factors, followed by X and T if there is damping."""
        return [factor.base for factor in self.factors] + list(self.damping or ())

    @cached_property
    def supports(self) -> list[NDArray[np.int64]]:
        """The `exponents` of each of the `polynomials`."""
        return [exponents(polynomial, len(self.variables)) for polynomial in self.polynomials]

    @cached_property
    def table(self) -> Table:
        """The numerator as a table, with a row for each monomial in the variables."""
        powers = exponents(self.numerator, len(self.variables) + 1)
        is_first = np.append(True, np.diff(powers[:, :-1], axis=0).any(axis=1))
        coefficients = np.zeros((is_first.sum(), powers[:, -1].max() + 1), object)
        coefficients[is_first.cumsum() - 1, powers[:, -1]] = [*map(rational, self.numerator.coeffs())]
        return Table(np.pad(powers[is_first, :-1], ((0, 0), (0, len(self.factors) + 1))), coefficients)

    def relabelled(self, places: Sequence[int]) -> Self:
        """Give the same form with variable i called v{places[i]}, and with its factors sorted."""
        return self._relabelled(places, self.factor_order(places))

    def _relabelled(self, places: Sequence[int], factor_order: Sequence[int]) -> Self:
        """Give the form with its variables in these places, and its factors in this order."""
        factors = (self.factors[i] for i in factor_order)
        return replace(
            self,
            numerator=_moved(self.numerator, places),
            factors=tuple(Factor(_moved(base, places), power) for base, power in factors),
            damping=Damping(*(_moved(part, places) for part in self.damping)) if self.damping else None,
        )

    def factor_order(self, places: Sequence[int]) -> list[int]:
        """Give the present number of each factor of the `relabelled` form."""
        return sorted(range(len(self.factors)), key=lambda i: str(_moved(self.factors[i].base, places)))

    def columns(self, places: Sequence[int], factor_order: Sequence[int]) -> list[int]:
        """Give the present number of each column of the `relabelled` form's `table`."""
        return [*np.argsort(places).tolist(), *(len(places) + i for i in factor_order), -1]


def _moved(polynomial: fmpq_mpoly, places: Sequence[int]) -> fmpq_mpoly:
    """Give a polynomial with its variable i called v{places[i]}."""
    ring = fmpq_mpoly_ctx.get((*(f"v{i}" for i in range(len(places))), "eps"), "lex")
    return polynomial.project_to_context(ring, mapping=dict(enumerate((*places, len(places)))))


def normalised(form: Form) -> Form:
    """Give the same integral with irreducible, distinct factors, none of which divides the numerator."""
    prefactor = form.prefactor
    found: dict[str, Factor] = {}

    def multiply(base: fmpq_mpoly, power: Linear) -> None:
        """Multiply the form by a power of an irreducible polynomial."""
        key = str(base)
        found[key] = Factor(base, found[key].power.plus(power) if key in found else power)

    for variable in form.numerator.context().gens()[:-1]:
        multiply(variable, Linear(0))
    for base, power in form.factors:
        constant, irreducible = factorised(base)
        prefactor *= Prefactor.power(constant, power)
        for part, multiplicity in irreducible:
            multiply(part, power.times(int(multiplicity)))
    content = _eps_content(form.numerator)
    numerator = form.numerator / in_ring(content, form.numerator)
    for base, _ in list(found.values()):
        while (quotient := _quotient(numerator, base)) is not None:
            numerator = quotient
            multiply(base, Linear(1))
    # Integer coefficients stay exact in floating point, where a numerator's terms may cancel.
    coefficients = numerator.coeffs()
    scale = fmpq(gcd(*(int(c.p) for c in coefficients)), lcm(*{int(c.q) for c in coefficients}))
    scale = scale if coefficients[0] > 0 else -scale
    return replace(
        form,
        prefactor=prefactor * Prefactor.ratio(content * scale),
        numerator=numerator / scale,
        factors=tuple(factor for factor in found.values() if any(factor.power)),
    )


def factorised(polynomial: fmpq_mpoly) -> tuple[fmpq, list[tuple[fmpq_mpoly, int]]]:
    """Give a polynomial's constant, and its irreducible factors with their multiplicities."""
    return _factorised(str(polynomial), polynomial.context())


@lru_cache(maxsize=5000)
def _factorised(text: str, ring: fmpq_mpoly_ctx) -> tuple[fmpq, list[tuple[fmpq_mpoly, int]]]:
    """Factorise a polynomial once for each text, since the diagrams of a sum share their determinants."""
    return fmpq_mpoly(text, ring).factor()


def _quotient(top: fmpq_mpoly, bottom: fmpq_mpoly) -> fmpq_mpoly | None:
    """Give top/bottom, or None if there is a remainder. That shows much sooner than with `divmod`."""
    try:
        return top / bottom
    except DomainError:
        return None


def in_ring(polynomial: fmpq_poly, like: fmpq_mpoly) -> fmpq_mpoly:
    """Give a polynomial in ε as a member of the ring of `like`."""
    ring = like.context()
    zeros = (0,) * (ring.nvars() - 1)
    return ring.from_dict({(*zeros, power): c for power, c in enumerate(polynomial.coeffs()) if c})


def exponents(polynomial: fmpq_mpoly, variables: int) -> NDArray[np.int64]:
    """Give the powers of the first `variables` generators, in one row for each term."""
    sizes = [int(n) + 1 for n in polynomial.degrees()]
    if len(polynomial) < _PACKED_TERMS or prod(sizes) >> 62:
        powers = np.fromiter(map(int, chain(*polynomial.monoms())), np.int64)
        return powers.reshape(len(polynomial), -1)[:, :variables]
    # FLINT hands out an object for each power, so they are packed into one by Kronecker's substitution.
    strides = [prod(sizes[i + 1 :]) for i in range(len(sizes))]
    ring, joining = fmpq_mpoly_ctx.get(("packed",), "lex"), dict.fromkeys(range(len(sizes)), 0)
    packed = polynomial.inflate(strides).project_to_context(ring, mapping=joining).monoms()
    return np.fromiter(map(int, chain(*packed)), np.int64)[:, None] // strides[:variables] % sizes[:variables]


def lowest_degrees(form: Form, rays: NDArray[np.int64]) -> NDArray[np.int64]:
    """Give the power with which each polynomial vanishes along each ray, as [polynomials, rays]."""
    degrees = [(powers @ rays.T).min(axis=0) for powers in form.supports]
    return np.array(degrees, np.int64).reshape(len(degrees), len(rays))


def term_degrees(form: Form, rays: NDArray[np.int64]) -> NDArray[np.int64]:
    """Give the power with which each term of the table vanishes along each ray, as [terms, rays]."""
    return _term_degrees(form, rays, lowest_degrees(form, rays)[: len(form.factors)])


def _term_degrees(form: Form, rays: NDArray[np.int64], of_factors: NDArray[np.int64]) -> NDArray[np.int64]:
    """Give the `term_degrees` from the `lowest_degrees` of the factors."""
    return form.table.powers[:, :-1] @ np.vstack([rays.T, of_factors])


def powers_along(form: Form, rays: NDArray[np.int64]) -> list[Linear]:
    """Give the power a + bε with which numerator × factors goes along each ray."""
    of_factors = lowest_degrees(form, rays)[: len(form.factors)]
    degrees = np.vstack([_term_degrees(form, rays, of_factors).min(axis=0), of_factors])
    powers = np.array([Linear(1), *(power for _, power in form.factors)], object)
    return [Linear(*map(plain, row)) for row in degrees.astype(object).T @ powers]


def support(polynomial: fmpq_mpoly) -> frozenset[int]:
    """Give the indices of the variables that a polynomial depends on."""
    return frozenset(i for i, degree in enumerate(polynomial.degrees()[:-1]) if degree > 0)


def degree(polynomial: fmpq_mpoly, variables: Iterable[int]) -> int:
    """Give the degree of a polynomial that is homogeneous in these variables."""
    powers = polynomial.monomial(0)
    return sum(int(powers[i]) for i in variables)


def scaling(form: Form, variables: Collection[int]) -> Linear:
    """Give the degree of numerator × factors, which must be homogeneous in these variables."""
    total = Linear(degree(form.numerator, variables))
    for base, power in form.factors:
        total = total.plus(power, degree(base, variables))
    return total


def by_degree(polynomial: fmpq_mpoly, variables: Collection[int]) -> dict[int, fmpq_mpoly]:
    """Give the parts of a polynomial that are homogeneous in these variables, by their degree."""
    gens, parts = polynomial.context().gens(), {0: polynomial}
    for index in variables:
        before, parts = parts, {}
        for size, rest in before.items():
            power = gens[index]
            while rest:
                if lowest := rest % power:
                    parts[size], rest = parts.get(size, 0) + lowest, rest - lowest
                size, power = size + 1, power * gens[index]
    return dict(sorted(parts.items()))


def _eps_content(polynomial: fmpq_mpoly) -> fmpq_poly:
    """Give the largest polynomial in ε alone that divides `polynomial`."""
    common = fmpq_poly(0)
    # The terms are sorted, and ε is the last generator, so those of one monomial stand together.
    places = range(len(polynomial))
    for _, alike in groupby(places, lambda place: polynomial.monomial(place)[:-1]):
        terms = ([0] * int(polynomial.monomial(i)[-1]) + [polynomial.coefficient(i)] for i in alike)
        before, common = common, common.gcd(sum(map(fmpq_poly, terms)))
        if common != before and (common == 1 or _quotient(polynomial, in_ring(common, polynomial))):
            break
    return common


def sector_polynomials(form: Form) -> list[fmpq_mpoly]:
    """Give the polynomials to decompose. With X + T, X/T or its inverse is bounded in a sector."""
    return form.polynomials + ([form.damping.X + form.damping.T] if form.damping else [])
