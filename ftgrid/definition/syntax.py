"""The tree of a formula.

A node is `linear` if it is a linear combination of the formula's vectors, and a scalar otherwise. The vectors
are the momenta in an integrand, and the integrals in a sum.
"""

from dataclasses import dataclass
from fractions import Fraction

from ftgrid.definition.source import Span


@dataclass(slots=True)
class Node:
    span: Span
    linear: bool


@dataclass(slots=True)
class Number(Node):
    value: Fraction


@dataclass(slots=True)
class Symbol(Node):
    name: str


@dataclass(slots=True)
class Sum(Node):
    terms: list[tuple[int, Node]]  # each with its sign


@dataclass(slots=True)
class Product(Node):
    factors: list[Node]  # at most one is linear


@dataclass(slots=True)
class Power(Node):
    base: Node  # a scalar
    power: int


@dataclass(slots=True)
class Dot(Node):
    left: Node
    right: Node


@dataclass(slots=True)
class Exp(Node):
    argument: Node
