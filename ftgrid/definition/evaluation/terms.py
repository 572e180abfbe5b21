"""The one list of terms that all spellings of a definition lead to."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from decimal import Context, Decimal
from fractions import Fraction
from hashlib import sha256
from operator import attrgetter, sub
from typing import NamedTuple

from flint import fmpq, fmpq_mpoly

from ftgrid.definition import limits
from ftgrid.definition.evaluation.powers import folded
from ftgrid.definition.evaluation.ring import Ring, add, has_more_digits, monomials, multiply, ring_of
from ftgrid.definition.limits import Budget, LimitError
from ftgrid.definition.model import FlowTime, Line, Matrix, Monomial, Rational, Special, Term

_PI = Decimal("3.141592653589793238462643383279502884197")
_PI_DIGITS = Context(prec=20)  # of each power of π: beyond what a double holds


class Frame(NamedTuple):
    """What like terms have in common."""

    flow_times: tuple[FlowTime, ...]
    lines: tuple[Line, ...]
    exponent: tuple[Matrix, ...]
    pi: int = 0  # the power of π
    below: tuple[int, ...] = ()  # the powers of the flow times in the denominator, if there are any
    special: tuple[Special, ...] = ()


class Weight(NamedTuple):
    """m^m_power · top/bottom(ε). Only the top may depend on m, and nothing depends on t."""

    top: fmpq_mpoly
    bottom: fmpq_mpoly
    m_power: int


Addend = tuple[Frame, Weight]


def collected(parts: Iterable[Addend], loops: int, budget: Budget) -> list[Addend]:
    """Add like parts, cancel lines, and split by the power of m."""
    levels: dict[int, dict[Frame, list[Weight]]] = defaultdict(lambda: defaultdict(list))

    def enqueue(frame: Frame, weight: Weight) -> None:
        budget.spend(20 + len(frame.exponent) * loops**2)
        levels[sum(line.power for line in frame.lines)][frame].append(weight)

    for part in parts:
        enqueue(*part)
    terms: list[Addend] = []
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
                    terms.append((frame, _in_lowest_terms(weight)))
            if len(terms) > limits.TERMS:
                raise LimitError(f"multiplied out, this has more than the limit of {limits.TERMS:,} terms")
    return terms


def canonical_terms(addends: list[Addend], loops: int, budget: Budget) -> tuple[Term, ...]:
    """The terms of collected addends, sorted. Only here does π become a number, so it cancels exactly."""
    if any(frame.pi for frame, _ in addends):
        addends = collected(map(_without_pi, addends), loops, budget)
    terms = (_term(frame, weight, ring_of(loops, len(frame.flow_times))) for frame, weight in addends)
    return tuple(
        sorted(terms, key=attrgetter("flow_times", "lines", "exponent", "special", "m_power", "numerator"))
    )


def scaled(
    addend: Addend, coefficient: Weight, pi: int, special: tuple[Special, ...], budget: Budget
) -> Addend:
    """An addend times π^pi, special factors and a coefficient that depends on ε and m alone."""
    frame, (top, bottom, m_power) = addend
    budget.spend(20 + len(top))
    if special:
        number, more, special = folded(frame.special + special)
        frame, pi = frame._replace(special=special), pi + more
        top = top * fmpq(number.numerator, number.denominator)
    if abs(frame.pi + pi) > limits.POWER:
        raise LimitError(f"this gives pi a power beyond the limit of {limits.POWER}")
    weight = Weight(
        multiply(top, coefficient.top.project_to_context(top.context()), budget),
        multiply(bottom, coefficient.bottom.project_to_context(top.context()), budget),
        m_power + coefficient.m_power,
    )
    _check_size(weight)
    return frame._replace(pi=frame.pi + pi), weight


def _check_size(weight: Weight) -> None:
    """Long numbers are for ratios of moderate size. Any other would overflow or vanish as a double."""
    if any(has_more_digits(part, limits.DIGITS) for part in (weight.top, weight.bottom)):
        tops, bottoms = ([abs(number) for number in part.coeffs()] for part in (weight.top, weight.bottom))
        unit, largest = bottoms[-1], 10**limits.DIGITS  # The last coefficient is that of the lowest power.
        if max(*tops, *bottoms) > largest * unit or largest * tops[-1] < unit:
            raise LimitError(
                f"a coefficient's size is beyond the limits of 1e-{limits.DIGITS} and 1e{limits.DIGITS}"
            )


def _without_pi(addend: Addend) -> Addend:
    frame, weight = addend
    factor = fmpq(*_PI_DIGITS.power(_PI, frame.pi).as_integer_ratio())
    return frame._replace(pi=0), weight._replace(top=weight.top * factor)


def digest(loops: int, mass_dimension: Rational, terms: Iterable[Term]) -> str:
    """SHA-256 of the meaning. Grids store it and random numbers are seeded by it, so its layout is fixed."""
    fields = [
        (
            [(time.name, time.lower, time.upper) for time in term.flow_times],
            [(n.momentum, n.mass, n.power, *(n.fraction if any(n.fraction) else ())) for n in term.lines],
            term.exponent,
            term.numerator,
            term.divisor,
            term.m_power,
            *term.special,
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


def _cancelled(frame: Frame, weight: Weight, ring: Ring, budget: Budget) -> Addend | None:
    """The part without the lines that divide its numerator, if any do."""
    if not any(degree > 0 for degree in weight.top.degrees()[: len(ring.pairs)]):
        return None
    top, lines = weight.top, []
    for line in frame.lines:
        budget.spend(10 * ring.loops**2)
        kept = int(any(line.fraction))
        top, power = divided_out(top, ring.denominator(line), line.power - kept, budget)
        if power + kept:
            lines.append(replace(line, power=power + kept))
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


def _in_lowest_terms(weight: Weight) -> Weight:
    """With 1 as the first coefficient of the bottom that is not zero."""
    if abs(weight.m_power) > limits.DEGREE:
        raise LimitError(f"this gives m a power beyond the limit of {limits.DEGREE}")
    common = weight.top.gcd(weight.bottom)
    common *= (weight.bottom / common).coeffs()[-1]
    return Weight(weight.top / common, weight.bottom / common, weight.m_power)


def _term(frame: Frame, weight: Weight, ring: Ring) -> Term:
    divisor = {powers[-3]: c for powers, c in monomials(weight.bottom)}
    products, below = len(ring.pairs), frame.below or (0,) * len(ring.times)
    numerator = sorted(
        (Monomial(powers[:products], tuple(map(sub, powers[ring.time_slice], below)), powers[-3]), c)
        for powers, c in monomials(weight.top)
    )
    return Term(
        loops=ring.loops,
        flow_times=frame.flow_times,
        lines=frame.lines,
        exponent=frame.exponent,
        numerator=tuple(numerator),
        divisor=tuple(divisor.get(power, Fraction(0)) for power in range(max(divisor) + 1)),
        m_power=weight.m_power,
        special=frame.special,
    )
