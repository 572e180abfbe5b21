"""Reads the terms of `rules` into vertices."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache
from typing import Literal, NamedTuple

from ftgrid.diagrams import rules

Role = Literal["operator", "flow", "action"]

_INDICES = {"B": 2, "chi": 0, "chibar": 0, "c": 1, "cbar": 1, "f": 3, "T": 1, "gamma": 1}
_FACTOR = re.compile(r"((?:d\([a-z]+\))*)([A-Za-z]+)(?:\(([a-z,]+)\))?")


class Factor(NamedTuple):
    name: str
    indices: tuple[str, ...]  # colour first
    derivatives: tuple[str, ...]


class Term(NamedTuple):
    coefficient: Fraction
    fields: tuple[Factor, ...]  # in the order of the vertex's legs
    output: Factor | None  # the left side of a flow equation
    f: tuple[tuple[str, ...], ...]
    generators: tuple[str, ...]
    gammas: tuple[str, ...]


@dataclass(frozen=True, order=True)
class Vertex:
    """All terms of one origin that hold the same fields."""

    role: Role
    output: str  # the field whose flow line starts here; empty for the other roles
    legs: tuple[str, ...]
    source: tuple[str, ...] = field(repr=False)  # the lines of `rules`, which tell operators apart
    terms: tuple[Term, ...] = field(repr=False, compare=False)

    @property
    def order(self) -> int:
        """The power of the coupling."""
        return len(self.legs) + bool(self.output) - 2


def operator_vertices(operator: str) -> list[Vertex]:
    """The vertices of an operator.

    >>> [vertex.legs for vertex in operator_vertices("R")]
    [('chi', 'chibar'), ('B', 'chi', 'chibar')]
    """
    return _vertices("operator", rules.OPERATORS[operator])


@cache
def interaction_vertices() -> tuple[Vertex, ...]:
    """The vertices of the flow equations and of the action."""
    flow = [
        vertex
        for left, right in rules.FLOW_EQUATIONS.items()
        for vertex in _vertices("flow", right, _factor(left))
    ]
    return (*flow, *_vertices("action", rules.ACTION))


def _vertices(role: Role, lines: tuple[str, ...], output: Factor | None = None) -> list[Vertex]:
    terms = defaultdict(list)
    for line in lines:
        term = _term(line, -1 if role == "action" else 1, output)
        terms[tuple(factor.name for factor in term.fields)].append(term)
    return [
        Vertex(role, output.name if output else "", legs, lines, tuple(alike))
        for legs, alike in terms.items()
    ]


def _term(line: str, sign: int, output: Factor | None) -> Term:
    words = line.split()
    number = Fraction(1) if words[0][0].isalpha() else Fraction(words.pop(0))
    factors = [_factor(word) for word in words]
    indices = [
        index for factor in filter(None, [*factors, output]) for index in factor.indices + factor.derivatives
    ]
    if loose := sorted({index for index in indices if indices.count(index) != 2}):
        raise ValueError(f"in the rule {line!r}, the index {loose[0]} does not occur twice")
    fields = [factor for factor in factors if factor.name not in ("f", "T", "gamma")]
    return Term(
        coefficient=sign * number,
        fields=tuple(sorted(fields, key=lambda factor: factor.name)),
        output=output,
        f=tuple(factor.indices for factor in factors if factor.name == "f"),
        generators=tuple(factor.indices[0] for factor in factors if factor.name == "T"),
        gammas=tuple(factor.indices[0] for factor in factors if factor.name == "gamma"),
    )


def _factor(word: str) -> Factor:
    found = _FACTOR.fullmatch(word)
    indices = tuple(found[3].split(",")) if found and found[3] else ()
    if not found or _INDICES.get(found[2]) != len(indices):
        raise ValueError(f"{word!r} is not a factor that a rule may hold")
    return Factor(found[2], indices, tuple(re.findall(r"\((\w+)\)", found[1])))
