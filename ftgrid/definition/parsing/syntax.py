"""The tree of a formula.

A node is `linear` if it is a linear combination of the formula's vectors, and a scalar otherwise. The vectors
are the momenta in an integrand, and the integrals in a sum.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from ftgrid.inputs.source import Span

_RATIONAL_BITS = 1000


@dataclass(slots=True, eq=False, repr=False)
class Node:
    span: Span
    linear: bool
    words: str = field(default="", kw_only=True)  # if not empty, nodes with the same words are equal


@dataclass(slots=True, eq=False, repr=False)
class Numeral(Node):
    value: Fraction


@dataclass(slots=True, eq=False, repr=False)
class Symbol(Node):
    name: str


@dataclass(slots=True, eq=False, repr=False)
class Addition(Node):
    terms: list[tuple[int, Node]]  # each with its sign


@dataclass(slots=True, eq=False, repr=False)
class Product(Node):
    factors: list[Node]  # at most one is linear


@dataclass(slots=True, eq=False, repr=False)
class Power(Node):
    base: Node  # a scalar
    power: int


@dataclass(slots=True, eq=False, repr=False)
class GeneralPower(Node):
    """With a power a + bε that is not known to be an integer."""

    base: Node
    power: Node


@dataclass(slots=True, eq=False, repr=False)
class Gamma(Node):
    argument: Node


@dataclass(slots=True, eq=False, repr=False)
class Dot(Node):
    left: Node
    right: Node


@dataclass(slots=True, eq=False, repr=False)
class Exp(Node):
    argument: Node


def rational(node: Node, constants: Mapping[str, Fraction | None]) -> Fraction | None:
    """The value of a node that consists of numbers and rational constants alone, unless it is huge."""
    if isinstance(node, Numeral):
        return node.value
    if isinstance(node, Symbol):
        return constants.get(node.name)
    if isinstance(node, Power):
        base = rational(node.base, constants)
        return None if base is None or (base == 0 and node.power < 0) else _moderate(base**node.power)
    if not isinstance(node, Addition | Product):
        return None
    total: Fraction | None = Fraction(isinstance(node, Product))
    for sign, part in node.terms if isinstance(node, Addition) else [(1, factor) for factor in node.factors]:
        if total is None or (value := rational(part, constants)) is None:
            return None
        total = _moderate(total + sign * value if isinstance(node, Addition) else total * value)
    return total


def _moderate(number: Fraction) -> Fraction | None:
    return number if (number.numerator * number.denominator).bit_length() <= _RATIONAL_BITS else None
