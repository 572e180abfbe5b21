"""The terms and the mass dimension of an integrand or of a sum."""

from collections.abc import Mapping
from typing import NamedTuple

from ftgrid.definition.algebra import Evaluator
from ftgrid.definition.denominators import lines_and_weight
from ftgrid.definition.document import Document
from ftgrid.definition.exponents import check_decay, corners_of, matrices
from ftgrid.definition.limits import Budget
from ftgrid.definition.model import FlowTime, Term
from ftgrid.definition.parser import Vocabulary, parse
from ftgrid.definition.ring import ring_of
from ftgrid.definition.source import Passage
from ftgrid.definition.terms import Frame, canonical_terms, scaled


class Meaning(NamedTuple):
    loops: int
    mass_dimension: int
    terms: tuple[Term, ...]


def integral_meaning(document: Document, budget: Budget) -> Meaning:
    loops, times = len(document.momenta), [time.name for time in document.flow_times]
    ring = ring_of(loops, len(times))
    evaluator = Evaluator(document.formula, ring, times, dict.fromkeys(document.momenta, 1), budget)
    value = evaluator.value(parse(document.formula, Vocabulary(document.momenta, times), budget))
    flow_times = _renamed(document.flow_times)
    corners = corners_of(flow_times, budget)
    exponents = {}
    parts = []
    for shape, top in value.pieces.items():
        lines, weight = lines_and_weight(top, shape.factors, evaluator)
        if shape.exponent not in exponents:
            exponents[shape.exponent] = matrices(shape.exponent.polynomial, ring)
            check_decay(exponents[shape.exponent], corners, times, evaluator)
        parts.append((Frame(flow_times, lines, exponents[shape.exponent]), weight))
    terms = canonical_terms(parts, loops, budget) if corners else ()
    return Meaning(loops, value.dimension + 4 * loops - 2 * len(times), terms)


def sum_meaning(formula: Passage, integrals: Mapping[str, Meaning], budget: Budget) -> Meaning:
    """`integrals` holds those that the formula names, all with the same number of loops."""
    dimensions = {name: integral.mass_dimension for name, integral in integrals.items()}
    evaluator = Evaluator(formula, ring_of(0, 0), (), dimensions, budget)
    value = evaluator.value(parse(formula, Vocabulary(integrals, of_sum=True), budget))
    parts = []
    for shape, top in value.pieces.items():
        _, coefficient = lines_and_weight(top, shape.factors, evaluator)
        parts += [scaled(term, coefficient, budget) for term in integrals[shape.vector].terms]
    loops = next(iter(integrals.values())).loops
    return Meaning(loops, value.dimension, canonical_terms(parts, loops, budget))


def _renamed(flow_times: tuple[FlowTime, ...]) -> tuple[FlowTime, ...]:
    """With the names s1, s2, …."""
    names = {"0": "0", "t": "t"} | {time.name: f"s{i}" for i, time in enumerate(flow_times, 1)}
    return tuple(FlowTime(names[time.name], names[time.lower], names[time.upper]) for time in flow_times)
