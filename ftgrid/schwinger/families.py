"""This module adds forms with the same polynomials, and takes Beta functions that lengthen no numerator.

This is step 1 of docs/method.md, for terms with five or more lines and flow times.

A family's numerator is a polynomial in the variables, in the bases of its factors, and in z. The Beta
function of `ftgrid.schwinger.reduce.integrated` turns each monomial of that kind into one other, where
multiplying out the bases would give ten to fifty.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from math import comb, gcd, lcm, prod

import numpy as np
from flint import fmpq, fmpq_mpoly, fmpq_poly

from ftgrid.arrays import distinct_rows
from ftgrid.definition.model import Linear
from ftgrid.schwinger.form import Damping, Factor, Form, Table, factorised, normalised, support, term_degrees
from ftgrid.schwinger.prefactor import Prefactor, rising
from ftgrid.schwinger.reduce import beta_arguments, is_scaleless, reduced, separated, sole_holder

# Multiplying out often shows that terms cancel: with so few variables, or after a whole subdiagram.
_FEW_VARIABLES = 5
_MOST_MONOMIALS = 12_000  # that it may give, or it takes too long to try
_SPARE_TERMS = 100  # by which it may lengthen a numerator


@dataclass(frozen=True, eq=False)
class Family(Form):
    """A form whose numerator is `terms`, so that its `numerator` is 1. A factor may have the power zero."""

    terms: Table

    @property
    def table(self) -> Table:
        """The numerator, which here also has powers of the bases and of z."""
        return self.terms

    def _relabelled(self, places: Sequence[int], factor_order: Sequence[int]) -> "Family":
        """Give the family with its variables and factors moved, and the columns of its terms with them."""
        moved, columns = super()._relabelled(places, factor_order), self.columns(places, factor_order)
        return replace(moved, terms=Table(self.terms.powers[:, columns], self.terms.coefficients))


def families(forms: Iterable[Form]) -> list[Family]:
    """Give families with the same sum as the forms, and with as few variables as possible."""
    found = []
    for family in _gathered(part for form in forms if not is_scaleless(form) for part in separated(form)):
        if smallest := _smallest(family):
            removed = len(family.variables) - len(smallest.variables)
            promising = removed > 1 or len(smallest.variables) <= _FEW_VARIABLES
            if promising and _monomials(smallest) <= _MOST_MONOMIALS:
                others = _gathered(reduced(multiplied_out(smallest)))
                if sum(map(_length, others)) <= _length(smallest) + _SPARE_TERMS:
                    found += others
                    continue
            found.append(smallest)
    return found


def _length(family: Family) -> int:
    """Give the number of terms in a family's numerator."""
    return len(family.terms.powers)


def _monomials(family: Family) -> int:
    """Give the number of monomials that have the degree of a family's numerator."""
    n = len(family.variables)
    return comb(int(term_degrees(family, np.ones((1, n), np.int64)).max()) + n - 1, n - 1)


def _gathered(forms: Iterable[Form]) -> list[Family]:
    """Add up the forms that differ only by whole powers and by a rational function of ε."""
    alike: dict[object, list[Form]] = defaultdict(list)
    for form in forms:
        roots = {(str(base), n.const % 1, n.eps) for base, n in form.factors if n.eps or n.const % 1}
        z_power = form.z_power % 1 if form.damping else form.z_power
        key = form.variables, str(form.damping), z_power, form.z_eps, form.prefactor.kind, frozenset(roots)
        alike[key].append(form)
    return [family for members in alike.values() if (family := _sum(members))]


def _sum(forms: Sequence[Form]) -> Family | None:
    """Give the sum of like forms over a common denominator, or None if they cancel."""
    first = forms[0]
    bottom = reduce(lambda a, b: a * b // a.gcd(b), (form.prefactor.bottom for form in forms))
    scales = [form.prefactor.top * (bottom // form.prefactor.bottom) for form in forms]
    builder = _Builder(first, first.factors, sum(len(form.table.powers) for form in forms))
    n, start = len(first.variables), 0
    for form, scale in zip(forms, scales, strict=True):
        rows = np.arange(start, start := start + len(form.table.powers))
        builder.powers[rows, :n], builder.z[rows] = (
            form.table.powers[:, :n],
            int(form.z_power - first.z_power),
        )
        for sign, factors in ((1, form.factors), (-1, first.factors)):
            for base, power in factors:
                builder.column(base)[rows] += sign * (power.const // 1)
        builder.parts.append((rows, form.table.coefficients, scale))
    return builder.family(replace(first.prefactor, top=fmpq_poly(1), bottom=bottom))


def _smallest(family: Family) -> Family | None:
    """Give the family after the longest series of Beta functions, or None if the integral is zero.

    The series is searched for on the powers alone, and only then carried out with the coefficients.
    """
    outline = Table(family.terms.powers, family.terms.coefficients[:, :0])
    generation: list[tuple[Family, tuple[int, ...]]] = [(replace(family, terms=outline), ())]
    while True:
        following: dict[tuple[str, ...], tuple[Family, tuple[int, ...]]] = {}
        for parent, steps in generation:
            for index in range(len(parent.variables)):
                remaining = parent.variables[:index] + parent.variables[index + 1 :]
                if remaining not in following and (arguments := _arguments(parent, index)):
                    child = _integrated(parent, index, *arguments)
                    if not child or is_scaleless(child):
                        return None
                    following[remaining] = child, (*steps, index)
        if not following:
            break
        generation = list(following.values())
    best: Family | None = family
    for index in min(generation, key=lambda each: _effort(each[0]))[1]:
        if best and (arguments := _arguments(best, index)):
            best = _integrated(best, index, *arguments)
    # Terms may cancel once they have their coefficients, and what is left may be scaleless.
    return None if best is None or is_scaleless(best) else best


def _effort(family: Family) -> tuple[int, list[tuple[int, fmpq, int]], list[int]]:
    """Give a key that prefers short polynomials, which have fewer sectors, and is blind to names."""
    sizes = sorted(
        (len(p), sum(p.coeffs()), own.sum())
        for p, own in zip(family.polynomials, family.supports, strict=True)
    )
    return sum(size[0] for size in sizes), sizes, sorted(family.terms.powers.sum(axis=0).tolist())


def _arguments(family: Family, index: int) -> tuple[int, Linear, Linear, Linear] | None:
    """Give the number of the one factor that holds a variable, and the arguments of the Beta function."""
    if (holder := sole_holder(family, index)) is None:
        return None
    own, held = family.terms.powers[:, [index, len(family.variables) + holder]].T
    arguments = beta_arguments(family, index, holder, int((own + held).max()))
    return arguments and (holder, *arguments)


def _integrated(family: Family, index: int, holder: int, a: Linear, b: Linear, lam: Linear) -> Family | None:
    """Integrate out a variable x that only the factor Ax + B holds, term by term.

    ∫ dx/x x^(a + j) (Ax + B)^(m − λ) = Γ(a + j) Γ(λ − a − j − m)/Γ(λ − m) A^(−a − j) B^(a − λ + j + m).
    """
    ring, (powers, coefficients), n = family.numerator.context(), family.terms, len(family.variables)
    smaller, base = ring.drop_gens([index]), family.factors[holder].base
    slope = base.derivative(index)
    own, held = powers[:, index], powers[:, n + holder]

    def moved(polynomial: fmpq_mpoly) -> fmpq_mpoly:
        """Give a polynomial in the ring that lacks the variable."""
        return polynomial.project_to_context(smaller)

    kept = [i for i, factor in enumerate(family.factors) if index not in support(factor.base)]
    factors = [Factor(moved(family.factors[i].base), family.factors[i].power) for i in kept]
    damping = Damping(*map(moved, family.damping)) if family.damping else None
    builder = _Builder(replace(family, numerator=moved(family.numerator), damping=damping), factors, len(own))
    builder.powers += np.delete(powers[:, :n], index, axis=1)
    builder.z += powers[:, -1]
    for i, factor in zip(kept, factors, strict=True):
        builder.column(factor.base)[:] += powers[:, n + i]
    prefactor = family.prefactor * Prefactor.gamma(a) * Prefactor.gamma(b) * Prefactor.gamma(lam, -1)
    constants = []
    for part, power, column in (
        (slope, a.times(-1), -own),
        (base - ring.gen(index) * slope, a.plus(lam, -1), own + held),
    ):
        constant, irreducible = factorised(moved(part))
        constants.append(constant)
        prefactor *= Prefactor.power(constant, power)
        for each, multiplicity in irreducible:
            builder.multiply(each, power.times(int(multiplicity)))
            builder.column(each)[:] += int(multiplicity) * column
    top = int((own + held).max())
    for j, m in {*zip(own.tolist(), held.tolist(), strict=True)} if coefficients.size else ():
        rows = np.flatnonzero((own == j) & (held == m))
        scale = rising(a, j) * rising(b, top - j - m) * rising(lam.plus(Linear(-m)), m)
        builder.parts.append((rows, coefficients[rows], scale * constants[1] ** (j + m) / constants[0] ** j))
    return builder.family(prefactor)


class _Builder:
    """The terms of a family in the making, in the ring of `like`. Powers may be negative on the way."""

    def __init__(self, like: Form, factors: Iterable[Factor], length: int) -> None:
        self._like, self._variables = like, like.numerator.context().gens()[:-1]
        self._factors = {str(x): Factor(x, Linear(0)) for x in self._variables}
        self._factors |= {str(factor.base): factor for factor in factors}
        self.powers = np.zeros((length, len(self._variables)), np.int64)
        self.z = np.zeros(length, np.int64)
        self._columns = {str(x): column for x, column in zip(self._variables, self.powers.T, strict=True)}
        # Rows, their coefficients, and a factor on these. Without any, only the powers are followed.
        self.parts: list[tuple[np.ndarray, np.ndarray, fmpq_poly]] = []

    def multiply(self, base: fmpq_mpoly, power: Linear) -> None:
        """Multiply all terms by a power of an irreducible polynomial."""
        before = self._factors.get(str(base), Factor(base, Linear(0)))
        self._factors[str(base)] = Factor(base, before.power.plus(power))

    def column(self, base: fmpq_mpoly) -> np.ndarray:
        """Give the array that holds the power of an irreducible polynomial in each term."""
        self._factors.setdefault(key := str(base), Factor(base, Linear(0)))
        return self._columns.setdefault(key, 0 * self.z)

    def family(self, prefactor: Prefactor) -> Family | None:
        """Give the family, with like terms added and common factors taken out; None if all cancel."""
        factors, n = [*self._factors.values()], len(self._variables)
        powers = np.column_stack([*(self.column(base) for base, _ in factors), self.z])
        coefficients = np.zeros((len(powers), 0), object)
        if self.parts:
            coefficients, scale = self._coefficients()
            order, starts = distinct_rows(powers)
            powers, coefficients = powers[order[starts]], np.add.reduceat(coefficients[order], starts)
            present = coefficients != 0
            if not present.any():
                return None
            rows, orders = present.any(axis=1), np.flatnonzero(present.any(axis=0))
            powers, coefficients = powers[rows], coefficients[rows, orders[0] : orders[-1] + 1]
            common = gcd(*coefficients.flat) * (1 if next(filter(None, coefficients.flat)) > 0 else -1)
            coefficients //= common
            prefactor *= Prefactor.ratio(scale.left_shift(int(orders[0])) * common)
        least = powers.min(axis=0)
        powers -= least
        factors = [
            Factor(f.base, f.power.plus(Linear(k))) for f, k in zip(factors, least.tolist(), strict=False)
        ]
        # The variables have columns of their own, and so those of their factors stay empty.
        powers = np.column_stack([powers[:, :n], 0 * powers[:, :n], powers[:, n:]])
        kept = [i for i, factor in enumerate(factors) if any(factor.power) or powers[:, n + i].any()]
        return Family(
            prefactor,
            self._like.z_power + int(least[-1]),
            self._like.z_eps,
            self._like.numerator.context().constant(1),
            tuple(factors[i] for i in kept),
            self._like.damping,
            Table(powers[:, [*range(n), *(n + i for i in kept), -1]], coefficients),
        )

    def _coefficients(self) -> tuple[np.ndarray, fmpq_poly]:
        """Give the coefficients as whole numbers, and the polynomial in ε taken out of them."""
        common = reduce(fmpq_poly.gcd, (scale for *_, scale in self.parts))
        common /= lcm(*(int((scale // common).denom()) for *_, scale in self.parts))
        scales = [[*map(int, (scale // common).coeffs())] for *_, scale in self.parts]
        width = max(
            own.shape[1] + len(scale) - 1 for (_, own, _), scale in zip(self.parts, scales, strict=True)
        )
        total = np.zeros((len(self.z), width), object)
        for (rows, own, _), scale in zip(self.parts, scales, strict=True):
            for order, number in enumerate(scale):
                total[rows, order : order + own.shape[1]] += number * own
        return total, common


def multiplied_out(family: Family) -> Iterator[Form]:
    """Give a family as plain forms, one for each power of z."""
    ring, (powers, coefficients), n = family.numerator.context(), family.terms, len(family.variables)
    parts: dict[tuple[int, ...], dict[tuple[int, ...], fmpq]] = defaultdict(dict)
    for row, numbers in zip(powers.tolist(), coefficients.tolist(), strict=True):
        parts[tuple(row[n:])] |= {(*row[:n], order): c for order, c in enumerate(numbers) if c}
    numerators: dict[int, fmpq_mpoly] = defaultdict(int)
    for (*own, z), terms in parts.items():
        bases = (base**power for (base, _), power in zip(family.factors, own, strict=True))
        numerators[z] += prod(bases) * ring.from_dict(terms)
    for z, numerator in numerators.items():
        if numerator:
            z_power = family.z_power + z
            yield normalised(
                Form(family.prefactor, z_power, family.z_eps, numerator, family.factors, family.damping)
            )
