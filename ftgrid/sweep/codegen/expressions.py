"""This module builds straight-line arithmetic in which every subexpression is computed once.

It gives the instructions of "Kernels" in docs/method.md.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import groupby
from math import gcd

import numpy as np
from numpy.typing import NDArray

from ftgrid.sweep.codegen.integrand import INSTRUCTION

Number = int | Fraction
Node = tuple[Number, int]  # a constant times the value of an operation; constants cost no operation
Terms = Sequence[tuple[Sequence[int], Number]]

ZERO: Node = (0, 0)
ONE: Node = (1, 0)
_LARGEST = 2**900  # of a constant in an instruction, and its inverse is the smallest


class Expressions:
    """A growing list of operations. Number 0 has the value 1, and the variables follow it."""

    def __init__(self, variables: int, order: Sequence[int] = ()) -> None:
        """Start a list. The powers of a polynomial's terms refer to the variables in this `order`."""
        self._inputs, self.order = 1 + variables, [*(order or range(variables))]
        self._operations: dict[tuple[str, Number, int, Number, int], int] = {}
        self._powers: dict[tuple[int, int], Node] = {}

    def constant(self, value: Number) -> Node:
        """Give the node of a number."""
        return value, 0

    def variable(self, index: int) -> Node:
        """Give the node of a variable."""
        return 1, 1 + index

    def add(self, left: Node, right: Node) -> Node:
        """Give the sum of two nodes."""
        (k, a), (n, b) = (left, right) if left[1] < right[1] else (right, left)
        if not (k and n):
            return left if left[0] else right
        if a == b:
            return (k + n, a) if k + n else ZERO
        if not (isinstance(k, int) and isinstance(n, int)):
            return 1, self._operation("+", k, a, n, b)
        # Whole numbers stay exact in floating point, where a numerator's terms may cancel.
        common = gcd(k, n) if k > 0 else -gcd(k, n)
        return common, self._operation("+", k // common, a, n // common, b)

    def multiply(self, left: Node, right: Node) -> Node:
        """Give the product of two nodes."""
        (k, a), (n, b) = (left, right) if left[1] < right[1] else (right, left)
        if not (k and n):
            return ZERO
        return k * n, self._operation("*", 1, a, 1, b) if a else b

    def scale(self, factor: Number, node: Node) -> Node:
        """Give a node times a number, which costs no operation."""
        return (factor * node[0], node[1]) if factor else ZERO

    def power(self, node: Node, exponent: int) -> Node:
        """Give a node to a whole power, by repeated squaring."""
        if exponent < 0:
            return self.power((1, self._operation("/", *node, 1, 0)), -exponent)
        if exponent < 2:
            return node if exponent else ONE
        return self.multiply(self.power(node, exponent // 2), self.power(node, exponent - exponent // 2))

    def sum(self, nodes: Iterable[Node]) -> Node:
        """Give the sum of any number of nodes."""
        total = ZERO
        for node in nodes:
            total = self.add(total, node)
        return total

    def product(self, nodes: Iterable[Node]) -> Node:
        """Give the product of any number of nodes."""
        total = ONE
        for node in nodes:
            total = self.multiply(total, node)
        return total

    def polynomial(self, terms: Terms) -> Node:
        """Give a polynomial by Horner's scheme, in one variable after the other."""
        return self._horner(sorted(terms, reverse=True), 0) if terms else ZERO

    def _horner(self, terms: Terms, index: int) -> Node:
        """Give the sum of terms in descending order, without the variables before `index`."""
        if len(terms) == 1:
            powers, coefficient = terms[0]
            total = coefficient, 0
            for i in range(len(powers) - 1, index - 1, -1):
                if powers[i]:
                    total = self.multiply(total, self._monomial(i, powers[i]))
            return total
        total, above = ZERO, 0
        for power, alike in groupby(terms, lambda term: term[0][index]):
            if above:
                total = self.multiply(total, self._monomial(index, above - power))
            total, above = self.add(total, self._horner([*alike], index + 1)), power
        return self.multiply(total, self._monomial(index, above))

    def _monomial(self, index: int, power: int) -> Node:
        """Give a power of one variable."""
        if (index, power) not in self._powers:
            self._powers[index, power] = self.power(self.variable(self.order[index]), power)
        return self._powers[index, power]

    def _operation(self, *operation: str | Number) -> int:
        """Give the number of an operation, which is added to the list unless it is there."""
        return self._operations.setdefault(operation, self._inputs + len(self._operations))  # type: ignore[arg-type]

    def instructions(self, outputs: Sequence[Node]) -> tuple[NDArray[np.void], list[int]]:
        """Give the instructions that the outputs need, and the number of each output's value.

        A product that is used once is fused into the sum that uses it.
        """
        inputs, operations = self._inputs, [*self._operations]
        uses = [0] * (inputs + len(operations))
        for _, number in outputs:
            uses[number] += 2  # an output is never fused
        for number in range(len(uses) - 1, inputs - 1, -1):
            if uses[number]:
                _, _, a, _, b = operations[number - inputs]
                uses[a] += 1
                uses[b] += 1

        rows: list[tuple[float, float, int, int, int, int]] = []
        places = {number: number for number in range(inputs)}
        products: dict[int, tuple[int, int]] = {}  # that are used once, and have no instruction so far

        def emit(k: Number, a: int, b: int, n: Number = 0, c: int = 0, inverse: int = 0) -> int:
            """Add the instruction k·a·b + n·c, or 1/(k·a), and give the number of its value."""
            if k != 1:
                k, a = in_range(k, a)
            if n not in (0, 1):
                n, c = in_range(n, c)
            rows.append((float(k), float(n), a, b, c, inverse))
            return inputs + len(rows) - 1

        def in_range(constant: Number, value: int) -> tuple[Number, int]:
            """Give the same product with a constant that a double holds, by moving factors to the value."""
            while not -_LARGEST <= constant <= _LARGEST:
                constant, value = Fraction(constant, _LARGEST), emit(_LARGEST, value, 0)
            while constant and -1 < constant * _LARGEST < 1:
                constant, value = constant * _LARGEST, emit(Fraction(1, _LARGEST), value, 0)
            return constant, value

        def place(number: int) -> int:
            """Give the number of an operation's value, and emit it if it was waiting."""
            return emit(1, *products.pop(number)) if number in products else places[number]

        for number, (kind, k, a, n, b) in enumerate(operations, inputs):
            if not uses[number]:
                continue
            if kind == "/":
                places[number] = emit(k, place(a), 0, inverse=1)
            elif kind == "*":
                products[number] = place(a), place(b)
                if uses[number] > 1:
                    places[number] = place(number)
            else:
                if b in products or (a not in products and k == 1 and (a or not b)):  # n = 1 saves a product
                    k, a, n, b = n, b, k, a
                factors = products.pop(a) if a in products else (places[a], 0)
                places[number] = emit(k, *factors, n, place(b))
        results = [places[number] if k == 1 else emit(k, places[number], 0) for k, number in outputs]
        return np.array(rows, INSTRUCTION), results
