"""The one list of terms that all spellings of a definition lead to."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import astuple, replace
from fractions import Fraction
from hashlib import sha256
from typing import NamedTuple

from flint import fmpq, fmpq_mpoly

from ftgrid.definition import limits
from ftgrid.definition.limits import Budget, LimitError
from ftgrid.definition.model import FlowTime, Line, Matrix, Monomial, Term
from ftgrid.definition.ring import Ring, add, monomials, multiply, ring_of


class Frame(NamedTuple):
    """What like terms have in common."""

    flow_times: tuple[FlowTime, ...]
    lines: tuple[Line, ...]
    exponent: tuple[Matrix, ...]


class Weight(NamedTuple):
    """m^m_power · top/bottom(ε). Only the top may depend on m, and nothing depends on t."""

    top: fmpq_mpoly
    bottom: fmpq_mpoly
    m_power: int


def canonical_terms(parts: Iterable[tuple[Frame, Weight]], loops: int, budget: Budget) -> tuple[Term, ...]:
    """Add like parts, cancel lines, split by the power of m, and sort."""
    levels: dict[int, dict[Frame, list[Weight]]] = defaultdict(lambda: defaultdict(list))

    def enqueue(frame: Frame, weight: Weight) -> None:
        budget.spend(20 + len(frame.exponent) * loops**2)
        levels[sum(line.power for line in frame.lines)][frame].append(weight)

    for part in parts:
        enqueue(*part)
    terms: list[Term] = []
    # Cancelling only lowers the powers of the lines, so a frame is complete when its level is reached.
    while levels:
        for frame, weights in levels.pop(max(levels)).items():
            ring = ring_of(loops, len(frame.flow_times))
            total = _total(weights, ring, budget)
            if lowered := _cancelled(frame, total, ring, budget):
                enqueue(*lowered)
                continue
            for weight in _by_mass_power(total, ring, budget):
                if lowered := _cancelled(frame, weight, ring, budget):
                    enqueue(*lowered)
                else:
                    terms.append(_term(frame, weight, ring))
            if len(terms) > limits.TERMS:
                raise LimitError(f"multiplied out, this has more than the limit of {limits.TERMS:,} terms")
    return tuple(sorted(terms, key=lambda term: (term.flow_times, term.lines, term.exponent, term.m_power)))


def scaled(term: Term, coefficient: Weight, budget: Budget) -> tuple[Frame, Weight]:
    """A term times a coefficient that depends on ε and m alone."""
    ring = ring_of(term.loops, len(term.flow_times))
    budget.spend(20 + 5 * len(term.numerator))
    top = ring.polynomial(
        {(*powers.products, *powers.times, powers.eps, 0, 0): c for powers, c in term.numerator}
    )
    bottom = sum((ring.constant(c) * ring.eps**power for power, c in enumerate(term.divisor)), 0 * ring.one)
    return Frame(term.flow_times, term.lines, term.exponent), Weight(
        multiply(top, coefficient.top.project_to_context(ring.context), budget),
        multiply(bottom, coefficient.bottom.project_to_context(ring.context), budget),
        term.m_power + coefficient.m_power,
    )


def digest(loops: int, mass_dimension: int, terms: Iterable[Term]) -> str:
    """SHA-256 of the meaning. Grids store it and random numbers are seeded by it, so its layout is fixed."""
    fields = [
        (
            [astuple(time) for time in term.flow_times],
            [(line.momentum, line.mass, line.power) for line in term.lines],
            term.exponent,
            term.numerator,
            term.divisor,
            term.m_power,
        )
        for term in terms
    ]
    return sha256(_spelled((loops, mass_dimension, fields)).encode()).hexdigest()


def _spelled(item: object) -> str:
    return f"({','.join(map(_spelled, item))})" if isinstance(item, tuple | list) else str(item)


def _total(weights: list[Weight], ring: Ring, budget: Budget) -> Weight:
    lowest = min(weight.m_power for weight in weights)
    bottom = ring.one
    for weight in weights:
        bottom = multiply(bottom, weight.bottom / bottom.gcd(weight.bottom), budget)
    tops = [multiply(w.top, bottom / w.bottom * ring.m ** (w.m_power - lowest), budget) for w in weights]
    return Weight(add(tops, budget), bottom, lowest)


def _cancelled(frame: Frame, weight: Weight, ring: Ring, budget: Budget) -> tuple[Frame, Weight] | None:
    """The part without the lines that divide its numerator, if any do."""
    if not any(degree > 0 for degree in weight.top.degrees()[: len(ring.pairs)]):
        return None
    top, lines = weight.top, []
    for line in frame.lines:
        budget.spend(10 * ring.loops**2)
        top, power = divided_out(top, ring.denominator(line), line.power, budget)
        if power:
            lines.append(replace(line, power=power))
    return (
        None
        if tuple(lines) == frame.lines
        else (frame._replace(lines=tuple(lines)), weight._replace(top=top))
    )


def divided_out(top: fmpq_mpoly, factor: fmpq_mpoly, power: int, budget: Budget) -> tuple[fmpq_mpoly, int]:
    """top/factor^power in lowest terms, for an irreducible factor."""
    while power:
        budget.spend(5 + len(top))
        if top.gcd(factor).is_constant():
            break
        top, power = top / factor, power - 1
    return top, power


def _by_mass_power(weight: Weight, ring: Ring, budget: Budget) -> list[Weight]:
    budget.spend(len(weight.top) * (15 + ring.context.nvars()))
    groups: dict[int, dict[tuple[int, ...], fmpq]] = defaultdict(dict)
    for (*powers, m, _), coefficient in weight.top.terms():
        groups[int(m)][*powers, 0, 0] = coefficient
    return [
        Weight(ring.context.from_dict(top), weight.bottom, weight.m_power + m) for m, top in groups.items()
    ]


def _term(frame: Frame, weight: Weight, ring: Ring) -> Term:
    """In lowest terms, and with 1 as the first coefficient of the divisor that is not zero."""
    if abs(weight.m_power) > limits.DEGREE:
        raise LimitError(f"this gives m a power beyond the limit of {limits.DEGREE}")
    common = weight.top.gcd(weight.bottom)
    common *= (weight.bottom / common).coeffs()[-1]
    divisor = {powers[-3]: c for powers, c in monomials(weight.bottom / common)}
    products = len(ring.pairs)
    numerator = sorted(
        (Monomial(powers[:products], powers[products:-3], powers[-3]), c)
        for powers, c in monomials(weight.top / common)
    )
    return Term(
        loops=ring.loops,
        flow_times=frame.flow_times,
        lines=frame.lines,
        exponent=frame.exponent,
        numerator=tuple(numerator),
        divisor=tuple(divisor.get(power, Fraction(0)) for power in range(max(divisor) + 1)),
        m_power=weight.m_power,
    )
