"""Straight-line arithmetic in which every subexpression is computed once, and its text in C."""

from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import gcd, lcm

Node = int
Terms = Sequence[tuple[tuple[int, ...], Fraction]]

ZERO, ONE = 0, 1


class Expressions:
    """A growing list of operations. A node is the number of the operation that gives its value."""

    def __init__(self) -> None:
        self._nodes: dict[tuple[str, Fraction | Node, Node], Node] = {}
        self._constants: dict[Node, Fraction] = {}
        self._polynomials: dict[Terms, Node] = {}
        self.constant(0)
        self.constant(1)

    def constant(self, value: Fraction | int) -> Node:
        node = self._node("constant", Fraction(value))
        self._constants[node] = Fraction(value)
        return node

    def variable(self, index: int) -> Node:
        return self._node("variable", index)

    def add(self, a: Node, b: Node) -> Node:
        a, b = sorted((a, b))
        if a in self._constants and b in self._constants:
            return self.constant(self._constants[a] + self._constants[b])
        return b if a == ZERO else self._node("+", a, b)

    def multiply(self, a: Node, b: Node) -> Node:
        a, b = sorted((a, b))
        if a in self._constants and b in self._constants:
            return self.constant(self._constants[a] * self._constants[b])
        return ZERO if a == ZERO else b if a == ONE else self._node("*", a, b)

    def scale(self, factor: Fraction | int, a: Node) -> Node:
        return self.multiply(self.constant(factor), a)

    def power(self, a: Node, exponent: int) -> Node:
        if exponent < 0:
            return self.power(self._node("inverse", a), -exponent)
        if exponent == 0:
            return ONE
        half = self.power(a, exponent // 2)
        return self.multiply(self.multiply(half, half), a if exponent % 2 else ONE)

    def sum(self, nodes: Iterable[Node]) -> Node:
        total = ZERO
        for node in nodes:
            total = self.add(total, node)
        return total

    def product(self, nodes: Iterable[Node]) -> Node:
        total = ONE
        for node in nodes:
            total = self.multiply(total, node)
        return total

    def polynomial(self, terms: Terms) -> Node:
        """Horner's scheme, taking out the most frequent variable first."""
        if not terms:
            return ZERO
        terms = sorted(terms)
        content = Fraction(gcd(*(c.numerator for _, c in terms)), lcm(*(c.denominator for _, c in terms)))
        content = content if terms[0][1] > 0 else -content
        primitive = tuple((powers, coefficient / content) for powers, coefficient in terms)
        if primitive not in self._polynomials:
            self._polynomials[primitive] = self._horner(primitive)
        return self.scale(content, self._polynomials[primitive])

    def _horner(self, terms: Terms) -> Node:
        if len(terms) == 1:
            return self.product(self.power(self.variable(i), n) for i, n in enumerate(terms[0][0]) if n)
        counts = Counter(i for powers, _ in terms for i, power in enumerate(powers) if power)
        index = max(sorted(counts), key=counts.__getitem__)
        step = min(powers[index] for powers, _ in terms if powers[index])
        inner = [((*p[:index], p[index] - step, *p[index + 1 :]), c) for p, c in terms if p[index]]
        outer = [(powers, coefficient) for powers, coefficient in terms if not powers[index]]
        taken = self.multiply(self.power(self.variable(index), step), self.polynomial(inner))
        return self.add(taken, self.polynomial(outer))

    def _node(self, operation: str, first: Fraction | Node, second: Node = ZERO) -> Node:
        return self._nodes.setdefault((operation, first, second), len(self._nodes))

    def statements(self, outputs: Sequence[Node]) -> list[str]:
        """C that reads the vectors x[i][b] and writes out[j][b]; what no output needs is left out."""
        operations = list(self._nodes)
        needed = set(outputs)
        for node in reversed(range(len(operations))):
            operation, first, second = operations[node]
            if node in needed and operation not in ("constant", "variable"):
                needed.update((int(first), second))
        names: dict[Node, str] = {}
        lines: list[str] = []
        for node in sorted(needed):
            operation, first, second = operations[node]
            if operation == "constant":
                names[node] = f"({float(first)!r})"
            elif operation == "variable":
                names[node] = f"x[{first}][b]"
            else:
                names[node] = f"v{len(lines)}"
                left = names[int(first)]
                value = f"1.0 / {left}" if operation == "inverse" else f"{left} {operation} {names[second]}"
                lines.append(f"V {names[node]} = {value};")
        values = [f"(V){{0}} + {names[node]}" if node in self._constants else names[node] for node in outputs]
        return lines + [f"out[{j}][b] = {value};" for j, value in enumerate(values)]
