"""Applies the Feynman rules to a graph. Colour is summed here; the rest is written for FORM."""

from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import combinations, permutations, product
from typing import NamedTuple

from ftgrid.diagrams import colour
from ftgrid.diagrams.colour import Word
from ftgrid.diagrams.graphs import QUARKS, Graph
from ftgrid.diagrams.notation import FieldMonomial
from ftgrid.diagrams.vertices import Vertex

_FIELDS = {"gluon": ("B", "B"), "ghost": ("cbar", "c")} | dict.fromkeys(QUARKS, ("chibar", "chi"))
_MASSES = {"valence": "m", "heavy": "M", "light": "0"}


@dataclass(frozen=True)
class Amplitude:
    """A diagram's numerator: Σ weight × Π factors, where each vertex has one factor for each colour tensor.

    The factors are FORM expressions. Edge i has the momentum qi, and the indices ui and vi at its ends.
    """

    factors: tuple[tuple[str, ...], ...]  # vertices and propagators, those of a quark loop in their order
    weights: dict[str, dict[tuple[int, ...], Fraction]]  # by colour structure, and by the choice of factors


class _Leg(NamedTuple):
    edge: int
    incoming: bool
    field: str


class _Tensor(NamedTuple):
    """The colour of one term of a vertex."""

    generators: Word
    adjoint: tuple[Word, ...]


def amplitude(graph: Graph) -> Amplitude:
    """Gluon propagator i has the numerator δ − y xi q q, where y stands for 1 − ξ and xi for 1/q²."""
    spin_line = {graph.edges[i].end: n for n, loop in enumerate(_quark_loops(graph), 1) for i in loop}
    rules = _rules(graph)
    order = [*spin_line, *(v for v in range(len(rules)) if v not in spin_line)]
    factors = []
    for v in order:
        n = spin_line.get(v, 0)
        lines = "*".join(_line(graph, i, n) for i, edge in enumerate(graph.edges) if edge.end == v)
        factors.append(tuple(f"({lorentz.format(n)})*{lines or 1}" for lorentz in rules[v].values()))
    number = Fraction((-1) ** len(graph.fermion_loops()) * _gamma5_sign(graph), graph.symmetry_factor())
    weights = {
        structure: {tuple(choice[v] for v in order): number * value for choice, value in values.items()}
        for structure, values in _colours(graph, rules).items()
    }
    return Amplitude(tuple(factors), weights)


@cache
def colour_structures(graph: Graph) -> tuple[str, ...]:
    """Those of its `amplitude`."""
    return tuple(_colours(graph, _rules(graph)))


def _quark_loops(graph: Graph) -> list[list[int]]:
    return [loop for loop in graph.fermion_loops() if graph.edges[loop[0]].particle in QUARKS]


def _colours(graph: Graph, rules: list[dict[_Tensor, str]]) -> dict[str, dict[tuple[int, ...], Fraction]]:
    """By colour structure, and by the choice of a tensor at each vertex."""
    loops = [[graph.edges[i].end for i in loop] for loop in _quark_loops(graph)]
    flavours = graph.sea_flavours()
    found: dict[str, dict[tuple[int, ...], Fraction]] = defaultdict(dict)
    choices = product(*(range(len(rule)) for rule in rules))
    for choice, tensors in zip(choices, product(*rules), strict=True):
        traces = [sum((tensors[v].generators for v in loop), ()) for loop in loops]
        valence = traces.pop(0) if graph.has_valence_quark else None
        adjoint = [word for tensor in tensors for word in tensor.adjoint]
        for names, value in colour.structures(valence, traces, adjoint).items():
            found["*".join([*names, *flavours]) or "1"][choice] = value
    # The structure with the most CF comes first.
    return dict(sorted(found.items(), reverse=True))


def _gamma5_sign(graph: Graph) -> int:
    """From moving a current's γ5 along the massless quark line to that of the projector, which it cancels."""
    sign = 1
    if graph.vertices[0].terms[0].indices_of("gamma5"):
        for edge in (graph.edges[i] for i in graph.fermion_loops()[0]):
            if edge.particle == "external":
                break
            sign *= (-1) ** ((not edge.flow) + len(graph.vertices[edge.start].terms[0].indices_of("gamma")))
    return sign


def _line(graph: Graph, i: int, spin_line: int) -> str:
    edge = graph.edges[i]
    if edge.particle == "external":
        projector = [
            f"+({term.coefficient})*gi_({spin_line})"
            + "".join(f"*g_({spin_line},w{mu})" for (mu,) in term.indices_of("gamma"))
            for term in graph.vertices[0].terms
        ]
        return f"({''.join(projector)})"
    if edge.particle == "gluon":
        longitudinal = "" if edge.flow else f"-y*x{i}*q{i}(u{i})*q{i}(v{i})"
        return f"(d_(u{i},v{i}){longitudinal})"
    if edge.flow or edge.particle == "ghost":
        return "1"
    mass = "0" if graph.has_external_legs else _MASSES[edge.particle]
    return f"(-i_*g_({spin_line},q{i})+{mass}*gi_({spin_line}))"


def _rules(graph: Graph) -> list[dict[_Tensor, str]]:
    legs: list[list[_Leg]] = [[] for _ in graph.vertices]
    outputs = {}
    for i, edge in enumerate(graph.edges):
        for incoming, v in ((False, edge.start), (True, edge.end)):
            leg = _Leg(i, incoming, _FIELDS[edge.particle][incoming])
            if edge.flow and edge.earlier == v:
                outputs[v] = leg
            else:
                legs[v].append(leg)
    return [_rule(vertex, v, tuple(legs[v]), outputs.get(v)) for v, vertex in enumerate(graph.vertices)]


@cache
def _rule(vertex: Vertex, v: int, legs: tuple[_Leg, ...], output: _Leg | None) -> dict[_Tensor, str]:
    """The sum over all ways to put the lines on the fields of each term, collected by colour.

    `{0}` stands for the number of the quark loop.
    """
    rule: dict[_Tensor, str] = defaultdict(str)
    for order in permutations(legs):
        if tuple(leg.field for leg in order) == vertex.legs:
            ends = [*order, output] if output else [*order]
            for term in vertex.terms:
                sign, tensor = _colour(term, ends, v)
                rule[tensor] += f"+({sign * term.coefficient}){_lorentz(term, ends, v)}"
    return rule


def _colour(term: FieldMonomial, legs: list[_Leg], v: int) -> tuple[int, _Tensor]:
    """An edge's number is its adjoint index. Each f is sorted, which may give a sign."""
    edges: dict[str, str] = {}
    words: list[Word] = []
    for field, leg in zip(filter(None, (*term.fields, term.output)), legs, strict=True):
        if field.indices and field.indices[0] in edges:
            words.append(tuple(sorted((edges[field.indices[0]], str(leg.edge)))))
        elif field.indices:
            edges[field.indices[0]] = str(leg.edge)
    sign = 1
    for indices in term.indices_of("f"):
        word = [edges.get(index, f"{index}{v}") for index in indices]
        sign *= (-1) ** sum(a > b for a, b in combinations(word, 2))
        words.append(tuple(sorted(word)))
    generators = tuple(edges.get(index, f"{index}{v}") for (index,) in term.indices_of("T"))
    return sign, _Tensor(generators, tuple(sorted(words)))


def _lorentz(term: FieldMonomial, legs: list[_Leg], v: int) -> str:
    """A derivative is i times the momentum that enters the vertex. Index n of vertex v is called wVxN."""
    names = {index: f"w{index}" for index in term.open_indices}  # shared with the projector

    def name(index: str) -> str:
        return names.setdefault(index, f"w{v}x{len(names)}")

    factors = []
    for field, leg in zip(filter(None, (*term.fields, term.output)), legs, strict=True):
        if field.name == "B":
            factors.append(f"d_({name(field.indices[1])},{'v' if leg.incoming else 'u'}{leg.edge})")
        factors += [f"({'' if leg.incoming else '-'}i_)*q{leg.edge}({name(mu)})" for mu in field.derivatives]
    factors += [f"g_({{0}},{name(mu)})" for (mu,) in term.indices_of("gamma")]
    return "".join(f"*{factor}" for factor in factors)
