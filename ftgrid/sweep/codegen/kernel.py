"""This module writes the integrand that step 3 of docs/method.md leaves as the instructions of a kernel.

The derivatives are those of `ftgrid.sectors.subtraction`.
yⁿ∂ⁿ only weights each monomial by a falling factorial of its degree, so nothing cancels as y → 0. And as
that needs no variable but y, one kernel in the Schwinger parameters serves all sectors with the same
divergent rays.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import product
from math import comb, floor, inf, perm, prod

import numpy as np
from flint import fmpq_mpoly, fmpq_poly
from numpy.typing import NDArray

from ftgrid.arrays import distinct_rows
from ftgrid.definition.model import Linear
from ftgrid.schwinger.form import Form, degree, lowest_degrees, term_degrees
from ftgrid.schwinger.prefactor import rational
from ftgrid.sectors.subtraction import Divergence
from ftgrid.sweep.codegen.expressions import ONE, ZERO, Expressions, Node, Number
from ftgrid.sweep.codegen.integrand import Integers, Kernel

Orders = tuple[int, ...]  # of the derivatives along each ray
Classes = dict[Orders, Node]  # the parts of a polynomial by their degree in each y, counted from the lowest
Series = dict[tuple[int, int], Node]  # coefficients of z^k ε^e


class Kernels:
    """The kernels of one form. They share their subexpressions, so that each is worked out once."""

    def __init__(self, form: Form) -> None:
        self._form = form
        self._jets = cache(partial(_Jets, form, _expressions(form)))
        self.of = cache(self._kernel)  # the bands of a form with separated scales ask for the same ones

    def _kernel(self, divergences: tuple[Divergence, ...], orders: float = inf) -> Kernel | None:
        """Give the kernel with the powers of ε below `orders`, or None if no term is left in it."""
        jets = self._jets(tuple((each.ray, each.steps) for each in divergences), orders)
        total = jets.subtracted(divergences)
        return None if total is None else _assembled(self._form, jets, total)


def _expressions(form: Form) -> Expressions:
    """Give an empty list of operations, with the order of variables that suits the form's numerator."""
    # Horner's scheme is up to a quarter shorter if it starts with the variables that are rarest.
    holders = np.count_nonzero(form.table.powers[:, : len(form.variables)], axis=0)
    return Expressions(len(form.variables), np.argsort(holders, kind="stable").tolist())


def _assembled(form: Form, jets: "_Jets", total: Series) -> Kernel:
    """Give the kernel, whose outputs are ρ = X/T, the base B of B^ε, and the coefficients of z^k ε^e."""
    expressions = jets.expressions
    bases, roots = _whole_and_fractional(form, jets)
    weight = _product_of_powers(expressions, [(node, const) for node, (const, _) in bases])
    base = _product_of_powers(expressions, [(node, eps) for node, (_, eps) in bases])
    z_terms, eps_terms = (1 + max((key[part] for key in total), default=0) for part in (0, 1))
    keys = product(range(z_terms), range(eps_terms))
    outputs = [jets.rho, base, *(expressions.multiply(weight, total.get(key, ZERO)) for key in keys)]
    outputs += [node for node, _ in roots]
    instructions, places = expressions.instructions(outputs)
    orders = [0, 0, *[*range(eps_terms)] * z_terms, *[0] * len(roots)]  # in ε, of the outputs
    lengths = _lengths(instructions, 1 + len(form.variables), zip(places, orders, strict=True), eps_terms)
    fractions = np.array([power for _, power in roots], float)
    return Kernel(instructions, np.array(places, np.int32), z_terms, eps_terms, lengths, fractions)


def _product_of_powers(expressions: Expressions, factors: Sequence[tuple[Node, int]]) -> Node:
    """Multiply up whole powers. The positive and the negative ones go apart, which keeps doubles in range."""
    above = expressions.product(expressions.power(node, power) for node, power in factors if power > 0)
    below = expressions.product(expressions.power(node, power) for node, power in factors if power < 0)
    return expressions.multiply(above, below)


def _lengths(
    instructions: NDArray[np.void], inputs: int, outputs: Iterable[tuple[int, int]], eps_terms: int
) -> list[int]:
    """Count the values that the orders up to each power of ε need, from each output's place and order."""
    lowest_order = [eps_terms] * (inputs + len(instructions))  # that needs each value
    for place, order in outputs:
        lowest_order[place] = min(lowest_order[place], order)
    for place, row in zip(range(len(lowest_order) - 1, 0, -1), instructions[::-1].tolist(), strict=False):
        for operand in row[2:5]:
            lowest_order[operand] = min(lowest_order[operand], lowest_order[place])
    return np.bincount(lowest_order, minlength=eps_terms)[:eps_terms].cumsum().tolist()


def _whole_and_fractional(
    form: Form, jets: "_Jets"
) -> tuple[list[tuple[Node, tuple[int, int]]], list[tuple[Node, Linear]]]:
    """Give the factors with whole powers, and those whose logarithms the runtime takes.

    The latter are divided by the sum of all variables, so that no digit is lost to their common scale.
    """
    expressions, variables = jets.expressions, range(len(form.variables))
    total, spare = expressions.sum(map(expressions.variable, variables)), Linear(0)
    whole, fractional = [], []
    for base, power in form.factors:
        node, const, eps = jets.polynomial(base), floor(power.const), int(power.eps)
        whole.append((node, (const, eps)))
        if any(rest := power.plus(Linear(const, eps), -1)):
            size = degree(base, variables)
            fractional.append((expressions.multiply(node, expressions.power(total, -size)), rest))
            spare = spare.plus(rest, size)
    return [*whole, (total, (int(spare.const), int(spare.eps)))], fractional


class _Jets:
    """The derivatives y^α ∂^α of a form's parts, by Leibniz's rule."""

    def __init__(
        self,
        form: Form,
        expressions: Expressions,
        rays: Sequence[tuple[tuple[int, ...], int]],
        eps_terms: float,
    ) -> None:
        """Sort the form's terms by their degrees along the rays, each given with its number of steps."""
        (powers, _), variables = form.table, len(form.variables)
        self.expressions, self._polynomials = expressions, form.polynomials
        self._form, self._eps_terms, self._none = form, eps_terms, (0,) * len(rays)
        directions = np.array([ray for ray, _ in rays], np.int64).reshape(len(rays), variables)
        lowest = lowest_degrees(form, directions)
        if form.damping:  # X/T keeps its own power of y, since exp(−zX/T) is part of F
            lowest[-2] = lowest[-1]
        self._classes: list[Classes] = []
        for polynomial, support, least in zip(self._polynomials, form.supports, lowest, strict=True):
            labels = support @ directions.T - least
            self._classes.append(self._by_labels(labels, support, [*map(rational, polynomial.coeffs())]))
        degrees = term_degrees(form, directions)
        excess = np.minimum(degrees - degrees.min(axis=0), np.array([steps for _, steps in rays], np.int64))
        labels = np.column_stack([excess, powers[:, variables:]])
        order, starts = distinct_rows(labels)
        # The rows of the table by their excess along each ray, by the powers of the bases, and by that of z
        self._rows: dict[Orders, dict[Orders, dict[int, Integers]]] = defaultdict(lambda: defaultdict(dict))
        for label, rows in zip(labels[order[starts]].tolist(), np.split(order, starts[1:]), strict=True):
            self._rows[tuple(label[: len(rays)])][tuple(label[len(rays) : -1])][label[-1]] = rows
        self.rho = ZERO
        if form.damping:
            self.rho = self.expressions.multiply(self.polynomial(form.damping.X), self._inverse(-1))
        self._logarithm = cache(self._logarithm_uncached)
        self._ratio = cache(self._ratio_uncached)
        self._product = cache(self._product_uncached)
        self._part = cache(self._part_uncached)
        self._numerator = cache(self._numerator_uncached)

    def polynomial(self, polynomial: fmpq_mpoly) -> Node:
        """Give the value of one of the form's polynomials."""
        return self._derivative(self._classes[self._polynomials.index(polynomial)], self._none)

    def subtracted(self, divergences: Sequence[Divergence]) -> Series | None:
        """Give what integration by parts leaves, over the factors and the damping; None for nothing."""
        powers, damped = tuple(power for _, power in self._form.factors), bool(self._form.damping)
        summands: dict[Orders, list[tuple[int, Series, Series]]] = defaultdict(list)
        for excess in self._rows:
            for choice in product(*map(Divergence.terms, divergences, excess)):
                factor = prod((factor for _, factor in choice), start=fmpq_poly(1))
                series = {(0, e): (rational(c), 0) for e, c in enumerate(factor.coeffs()) if c}
                room = self._eps_terms - min(series)[1]
                for ways, first, second in _splits(tuple(order for order, _ in choice)):
                    summands[second].append((ways, series, self._numerator(excess, first, room)))
        parts = (
            (1, self.sum_of_products(own), self._product(powers, damped, n)) for n, own in summands.items()
        )
        return self.sum_of_products(parts) if summands else None

    def sum_of_products(self, summands: Iterable[tuple[int, Series, Series]], room: float = inf) -> Series:
        """Give Σ ways × left × right for series in z and ε, with the powers of ε below `room`."""
        total: Series = {}
        room = min(room, self._eps_terms)
        for ways, left, right in summands:
            for ((k, e), a), ((n, f), b) in product(left.items(), right.items()):
                if e + f < room:
                    term = self.expressions.multiply(self.expressions.scale(ways, a), b)
                    total[k + n, e + f] = self.expressions.add(total.get((k + n, e + f), ZERO), term)
        return {key: node for key, node in total.items() if node != ZERO}

    def _by_labels(self, labels: Integers, powers: Integers, coefficients: list[Number]) -> Classes:
        """Give the parts of a polynomial whose terms have one label, by that label."""
        parts: dict[Orders, list[tuple[list[int], Number]]] = {}
        for label, own, c in zip(
            labels.tolist(), powers[:, self.expressions.order].tolist(), coefficients, strict=True
        ):
            parts.setdefault(tuple(label), []).append((own, c))
        return {label: self.expressions.polynomial(terms) for label, terms in sorted(parts.items())}

    def _derivative(self, classes: Classes, orders: Orders) -> Node:
        """Give a polynomial's derivative, which weights each part by falling factorials of its degrees."""
        return self.expressions.sum(
            self.expressions.scale(prod(map(perm, degrees, orders)), node)
            for degrees, node in classes.items()
        )

    def _part_uncached(self, excess: Orders, bases: Orders, room: float) -> Series:
        """Give the numerator's terms with this excess and these powers of the bases, below ε^room."""
        expressions, (powers, coefficients) = self.expressions, self._form.table
        values = zip(map(self.polynomial, self._polynomials), bases, strict=False)
        value, found = expressions.product(expressions.power(*each) for each in values), {}
        for k, rows in self._rows[excess][bases].items():
            monomials = powers[rows][:, expressions.order].tolist()
            for e, column in enumerate(coefficients[rows].T.tolist()):
                if e < room and (terms := [term for term in zip(monomials, column, strict=True) if term[1]]):
                    found[k, e] = expressions.multiply(value, expressions.polynomial(terms))
        return found

    def _numerator_uncached(self, excess: Orders, orders: Orders, room: float) -> Series:
        """Give a derivative of the numerator's terms with this excess, through their bases."""
        summands = (
            (1, self._part(excess, bases, room), self._product(tuple(map(Linear, bases)), False, orders))
            for bases in self._rows[excess]
        )
        return self.sum_of_products(summands, room)

    def _inverse(self, index: int) -> Node:
        """Give 1/P for the polynomial P with this index."""
        return self.expressions.power(self._derivative(self._classes[index], self._none), -1)

    def _relative(self, index: int, orders: Orders) -> Node:
        """Give a derivative of the polynomial with this index, divided by the polynomial."""
        return self.expressions.multiply(self._derivative(self._classes[index], orders), self._inverse(index))

    def _logarithm_uncached(self, index: int, orders: Orders) -> Node:
        """Give a derivative of log P for the polynomial with this index, from ∂P = P ∂log P."""
        total = self._relative(index, orders)
        for ways, first, second in _splits_after_one(orders):
            if any(second):
                term = self.expressions.multiply(self._logarithm(index, first), self._relative(index, second))
                total = self.expressions.add(total, self.expressions.scale(-ways, term))
        return total

    def _ratio_uncached(self, orders: Orders) -> Node:
        """Give a derivative of ρ, from X = ρT."""
        total = self.expressions.multiply(self._derivative(self._classes[-2], orders), self._inverse(-1))
        for ways, first, second in _splits(orders):
            if any(second):
                term = self.expressions.multiply(self._ratio(first), self._relative(-1, second))
                total = self.expressions.add(total, self.expressions.scale(-ways, term))
        return total

    def _exponent(self, powers: tuple[Linear, ...], damped: bool, orders: Orders) -> Series:
        """Give a derivative of G = Σ power × log base, or if `damped` of G − zρ."""
        series: Series = {}
        for part in (0, 1):  # the a and the b of each power a + bε
            present = ((index, power[part]) for index, power in enumerate(powers) if power[part])
            terms = (self.expressions.scale(n, self._logarithm(index, orders)) for index, n in present)
            series[0, part] = self.expressions.sum(terms)
        if damped:
            series[1, 0] = self.expressions.scale(-1, self._ratio(orders))
        return {key: node for key, node in series.items() if node != ZERO}

    def _product_uncached(self, powers: tuple[Linear, ...], damped: bool, orders: Orders) -> Series:
        """Give a derivative of exp G, divided by exp G, from ∂ exp G = ∂G exp G."""
        if not any(orders):
            return {(0, 0): ONE}
        return self.sum_of_products(
            (ways, self._exponent(powers, damped, first), self._product(powers, damped, second))
            for ways, first, second in _splits_after_one(orders)
        )


def _splits(orders: Orders) -> Iterator[tuple[int, Orders, Orders]]:
    """Give the ways to share derivatives between two factors, with their multiplicities."""
    for first in product(*(range(order + 1) for order in orders)):
        yield prod(map(comb, orders, first)), first, tuple(n - k for n, k in zip(orders, first, strict=True))


def _splits_after_one(orders: Orders) -> Iterator[tuple[int, Orders, Orders]]:
    """Give the ways to share derivatives between two factors, of which the first has one already."""
    index = next(i for i, order in enumerate(orders) if order)
    for ways, first, second in _splits((*orders[:index], orders[index] - 1, *orders[index + 1 :])):
        yield ways, (*first[:index], first[index] + 1, *first[index + 1 :]), second
