"""This module lets the terms of a heavy quark loop cancel before they are sampled.

This is the last part of step 1 of docs/method.md.

Such a loop diverges as a power where its parameters x_S vanish together. At large z that gives z times the
true size of its diagram, and a term with a further m² takes it away again, but only after the integration.
With θ = Σ_S x ∂/∂x and any B,

    ∫ (θB) exp(−zX/T) = ∫ z (X_S/T) B exp(−zX/T).

So the leading part of one term can be moved into the next, where the two cancel at every point.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, product
from math import inf, prod

from flint import fmpq_mat, fmpq_mpoly, fmpq_poly

from ftgrid.definition.flow import Simplex, simplices
from ftgrid.definition.model import Line, Linear, Monomial, Term, scalar_products
from ftgrid.schwinger.form import Factor, Form, by_degree, in_ring, normalised
from ftgrid.schwinger.prefactor import Prefactor, exact, rising
from ftgrid.schwinger.translate import form_of

Subgraph = tuple[int, ...]  # the indices of its variables
Powers = dict[Fraction, Form]  # the forms of a diagram, by their power of z

_MOST_OF_SMALL_TERM = 4  # lines and flow times: with more, a numerator is too long to be multiplied out
_MOST_LINES = 4  # of a subgraph; one with more legs than that has no power divergence


def diagrams(terms: Iterable[Term]) -> list[tuple[Term, ...]]:
    """Group the terms that share flow and lines, to any powers, if they are large or have a heavy loop."""
    found: dict[object, list[Term]] = {}
    for number, term in enumerate(terms):
        like: object = number
        if (heavy := _has_heavy_loop(term)) or is_large(term):
            lines = tuple(line if heavy and line.mass else replace(line, power=1) for line in term.lines)
            like = replace(term, lines=lines, numerator=(), m_power=term.m_power % 2)
        found.setdefault(like, []).append(term)
    return [tuple(sorted(alike, key=lambda term: term.m_power)) for alike in found.values()]


def is_large(term: Term) -> bool:
    """Say whether a term has so many lines and flow times that it is treated as a family."""
    return len(term.lines) + len(term.flow_times) > _MOST_OF_SMALL_TERM


def diagram_forms(diagram: Sequence[Term]) -> Iterator[Form]:
    """Give forms that add up to one of the `diagrams`."""
    heavy = len(diagram) > 1 and _has_heavy_loop(diagram[0])
    for simplex in simplices(diagram[0].flow_times):
        cancelled = _cancelled(diagram, simplex) if heavy else None
        yield from filter(None, (form_of(t, simplex) for t in diagram)) if cancelled is None else cancelled


def _cancelled(diagram: Sequence[Term], simplex: Simplex) -> list[Form] | None:
    """Give the forms of one ordering of the flow times with all subgraphs lowered, or None if none is."""
    alike = zip(*(term.lines for term in diagram), strict=True)
    highest = [max(lines, key=lambda line: line.power) for lines in alike]
    massive = [index for index, line in enumerate(highest) if line.mass]
    powers: Powers = {}
    for term in diagram:
        _add(powers, form_of(_over(term, highest), simplex))
    lowered = powers
    for subgraph in (s for size in range(2, _MOST_LINES + 1) for s in combinations(massive, size)):
        lowered = _lowered(lowered, subgraph)
    return None if lowered is powers else [*lowered.values()]


def _over(term: Term, lines: Sequence[Line]) -> Term:
    """Give the term with higher powers of its massless lines, as terms cancel only over one denominator."""
    numerator, pairs = term.numerator, scalar_products(term.loops)
    for line, higher in zip(term.lines, lines, strict=True):
        square = [line.momentum[a] * line.momentum[b] * (1 if a == b else 2) for a, b in pairs]
        for _ in range(higher.power - line.power):
            longer: dict[Monomial, Fraction] = defaultdict(Fraction)
            for (monomial, coefficient), (place, factor) in product(numerator, enumerate(square)):
                products = tuple(n + (i == place) for i, n in enumerate(monomial.products))
                longer[monomial._replace(products=products)] += coefficient * factor
            numerator = tuple(item for item in longer.items() if item[1])
    return replace(term, lines=tuple(lines), numerator=numerator)


def _has_heavy_loop(term: Term) -> bool:
    """Say whether some loop momentum runs through massive lines alone, undamped by the flow."""
    if any(any(line.fraction) for line in term.lines):
        return False  # the steps here need whole powers
    rows = [line.momentum for line in term.lines if not line.mass]
    rows += [row for matrix in term.exponent for row in matrix]
    return fmpq_mat([[*map(exact, row)] for row in rows]).rank() < term.loops


def _lowered(powers: Powers, subgraph: Subgraph) -> Powers:
    """Give the forms with the subgraph's power divergences moved up, if that helps at large z."""
    moved = dict(powers)
    for power in sorted(powers):
        if (form := moved.get(power)) and _degree(form, subgraph).const < 0 and _bending(form, subgraph):
            del moved[power]
            for part in _by_parts(form, subgraph):
                _add(moved, part)
    return moved if _growth(moved, subgraph) < _growth(powers, subgraph) else powers


def _growth(powers: Powers, subgraph: Subgraph) -> Fraction | float:
    """Give the largest power of z that comes from the region x_S ≈ 1/z."""
    return max((power - _degree(form, subgraph).const for power, form in powers.items()), default=-inf)


def _degree(form: Form, subgraph: Subgraph) -> Linear:
    """Give the power with which the integrand goes as the subgraph's variables vanish together."""
    total = Linear(_lowest(form.numerator, subgraph))
    for base, power in form.factors:
        total = total.plus(power, _lowest(base, subgraph))
    return total


def _lowest(polynomial: fmpq_mpoly, subgraph: Subgraph) -> int:
    """Give the lowest degree of a polynomial in the subgraph's variables."""
    return min(sum(int(powers[i]) for i in subgraph) for powers in polynomial.monoms())


def _bending(form: Form, subgraph: Subgraph) -> list[Factor]:
    """Give the factors that tie the subgraph to the rest, as they are not homogeneous in its variables."""
    return [factor for factor in form.factors if len(by_degree(factor.base, subgraph)) > 1]


def _by_parts(form: Form, subgraph: Subgraph) -> Iterator[Form]:
    """Give F − θB/ω and z (X_S/T) B/ω, where B is the leading part of the form F, and ω its degree."""
    assert form.damping
    masses, time = form.damping
    omega, bending = rising(_degree(form, subgraph), 1), _bending(form, subgraph)
    leading = next(iter(by_degree(form.numerator, subgraph).values()))
    form = replace(form, prefactor=form.prefactor * Prefactor.ratio(1, omega))
    common = prod(base for base, _ in bending)
    rest = in_ring(omega, leading) * (form.numerator - leading) * common
    for base, power in bending:
        parts = by_degree(base, subgraph)
        change = sum((degree - min(parts)) * part for degree, part in parts.items())
        rest -= in_ring(rising(power, 1), leading) * leading * change * (common / base)
    if rest:
        divisors = (Factor(base, Linear(-1)) for base, _ in bending)
        yield normalised(replace(form, numerator=rest, factors=(*form.factors, *divisors)))
    numerator = leading * by_degree(masses, subgraph)[1]
    factors = (*form.factors, Factor(time, Linear(-1)))
    yield normalised(replace(form, z_power=form.z_power + 1, numerator=numerator, factors=factors))


def _add(powers: Powers, form: Form | None) -> None:
    """Add a form to the one with its power of z."""
    if form and (other := powers.pop(form.z_power, None)):
        form = _sum(other, form)
    if form:
        powers[form.z_power] = form


def _sum(first: Form, second: Form) -> Form | None:
    """Give the sum of two normalised forms whose factors differ by whole powers, or None if they cancel."""
    bases = {str(base): base for base, _ in (*first.factors, *second.factors)}
    own = [
        dict.fromkeys(bases, Linear(0)) | {str(base): power for base, power in form.factors}
        for form in (first, second)
    ]
    least = {key: min(powers[key] for powers in own) for key in bases}
    numerator = 0 * first.numerator
    for form, other, powers in zip((first, second), (second, first), own, strict=True):
        spare = (base ** int(powers[key].const - least[key].const) for key, base in bases.items())
        scale = in_ring(form.prefactor.top * other.prefactor.bottom, numerator)
        numerator += prod(spare, start=scale * form.numerator)
    if not numerator:
        return None
    bottom = first.prefactor.bottom * second.prefactor.bottom
    prefactor = replace(first.prefactor, top=fmpq_poly(1), bottom=bottom)
    factors = tuple(Factor(base, least[key]) for key, base in bases.items())
    return normalised(replace(first, prefactor=prefactor, numerator=numerator, factors=factors))
