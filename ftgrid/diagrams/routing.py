"""Chooses a diagram's loop momenta and the order of its flow times.

The choice looks only at the denominators and the exponent. So diagrams that differ only in their numerators
get the same ones, and a sum adds those numerators before anything is integrated.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations, permutations, product
from typing import Any, TypeVar

import numpy as np

from ftgrid.diagrams.graphs import Edge, Graph, Momentum

MASSES = {"valence": 0, "heavy": 1, "light": 2, "gluon": 2, "ghost": 2}  # 2 is no mass

Line = tuple[int, Momentum]  # one of MASSES, and a momentum whose first entry is positive
_Basis = dict[Momentum, Momentum]  # each momentum in terms of new loop momenta
_T = TypeVar("_T")


@dataclass(frozen=True)
class Routing:
    """Time 0 is t, and time i is the flow time s_i."""

    momenta: tuple[Momentum, ...]  # of the edges
    lines: tuple[Line, ...]  # one for each propagator
    limits: tuple[int, ...]  # s_i runs from 0 to the time limits[i - 1]
    exponent: tuple[tuple[Momentum, tuple[int, ...]], ...]  # exp(−Σ q² Σ_i c_i time_i), as pairs (q, c)


def route(graph: Graph) -> Routing:
    """The routing with the shortest momenta, the simplest of them on the quarks."""
    return _route(graph.edges, tuple(graph.momenta() or ()))


@cache
def _route(edges: tuple[Edge, ...], momenta: tuple[Momentum, ...]) -> Routing:
    massless = any(edge.particle == "external" for edge in edges)
    propagators = [
        (MASSES["light" if massless else edge.particle], positive(q))
        for edge, q in zip(edges, momenta, strict=True)
        if not edge.flow and edge.particle != "external"
    ]
    lines, bases = _best_bases(frozenset(map(positive, momenta)), tuple(sorted(propagators)))
    limits, orders = _time_orders(tuple((edge.earlier, edge.later) for edge in edges if edge.flow))
    exponents = [_exponent(edges, momenta, times) for times in orders]
    basis, exponent = min(
        product(bases, exponents),
        key=lambda pair: sorted((_simplicity(positive(pair[0][q])), c) for q, c in pair[1].items()),
    )
    terms = [(positive(basis[q]), tuple(-x for x in c)) for q, c in exponent.items()]
    terms.sort(key=lambda term: _simplicity(term[0]))
    return Routing(tuple(basis[q] for q in momenta), lines, limits, tuple(terms))


@cache
def positive(momentum: Momentum) -> Momentum:
    """q or −q, whichever begins with a plus."""
    return max(momentum, opposite(momentum))


def opposite(momentum: Momentum) -> Momentum:
    return tuple(-c for c in momentum)


@cache
def _simplicity(momentum: Momentum) -> tuple[int, ...]:
    """Sorts as p, k, l, p − k, p + k, p − l, …"""
    return (sum(map(abs, momentum)), *(-abs(c) for c in momentum), *momentum)


@cache
def _best_bases(
    momenta: frozenset[Momentum], propagators: tuple[Line, ...]
) -> tuple[tuple[Line, ...], list[_Basis]]:
    """The simplest lines that the propagators can become, and the bases that give them."""
    bases = _shortest_bases(momenta)
    bases = _least(
        bases, lambda new: sorted((mass, _simplicity(positive(new[q]))) for mass, q in propagators)
    )
    bases = _least(bases, lambda new: sorted(_simplicity(positive(new[q])) for q in momenta))
    lines = [(mass, positive(bases[0][q])) for mass, q in propagators]
    return tuple(sorted(lines, key=lambda line: (line[0], _simplicity(line[1])))), bases


@cache
def _shortest_bases(momenta: frozenset[Momentum]) -> list[_Basis]:
    """Each choice of edges as loop momenta that needs the fewest terms, with signs that cancel the most."""
    distinct = sorted(momenta)
    loops = len(distinct[0])
    # The momenta of a graph form a totally unimodular matrix, so every Jacobian is 1.
    choices = np.array(list(combinations(distinct, loops)))
    inverses = np.rint(np.linalg.inv(choices[abs(np.linalg.det(choices)) > 0.5])).astype(int)
    changed = np.array(
        [
            each[:, order] * signs
            for each in _least(list(distinct @ inverses), np.count_nonzero)
            for order in permutations(range(loops))
            for signs in product((1,), *[(1, -1)] * (loops - 1))
        ]
    )
    sums = abs(changed.sum(axis=2)).sum(axis=1)
    old = [*distinct, *map(opposite, distinct)]
    return [
        dict(zip(old, (_shared(*q) for q in np.vstack([new, -new]).tolist()), strict=True))
        for new in changed[sums == sums.min()]
    ]


@cache
def _shared(*momentum: int) -> Momentum:
    """One tuple for all equal momenta, to save memory."""
    return momentum


def _least(options: list[_T], key: Callable[[_T], Any]) -> list[_T]:
    """All that share the least key, in their order."""
    keys = list(map(key, options))
    least = min(keys)
    return [option for option, each in zip(options, keys, strict=True) if each == least]


@cache
def _time_orders(flow_lines: tuple[tuple[int, int], ...]) -> tuple[tuple[int, ...], list[dict[int, int]]]:
    """The least limits with each flow time after its own, and the numbers of the vertices' times for them.

    A flow line is given as its earlier and its later vertex.
    """
    later = dict(flow_lines)
    orders = [{0: 0}]
    for number in range(1, len(later) + 1):
        orders = [
            times | {v: number} for times in orders for v in later if v not in times and later[v] in times
        ]

    def limits(times: dict[int, int]) -> tuple[int, ...]:
        return tuple(times[later[v]] for v in times if v)

    orders = _least(orders, limits)
    return limits(orders[0]), orders


def _exponent(
    edges: Sequence[Edge], momenta: Sequence[Momentum], times: dict[int, int]
) -> dict[Momentum, list[int]]:
    """The coefficient of each q² and time. A propagator has −(s + s′), and a flow line to s′ has s − s′."""
    exponent: dict[Momentum, list[int]] = defaultdict(lambda: [0] * len(times))
    for edge, q in zip(edges, momenta, strict=True):
        for vertex in (edge.start, edge.end):
            if vertex in times and any(q):
                exponent[positive(q)][times[vertex]] += 1 if edge.flow and vertex == edge.earlier else -1
    return {q: coefficients for q, coefficients in exponent.items() if any(coefficients)}
