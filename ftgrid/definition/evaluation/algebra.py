"""The exact value of a formula: a sum of pieces, each a polynomial times an exp over irreducible factors."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import lru_cache
from math import factorial, prod
from typing import NamedTuple

from flint import fmpq, fmpq_mpoly

from ftgrid.definition import limits
from ftgrid.definition.evaluation.lines import is_positive
from ftgrid.definition.evaluation.powers import (
    BASES,
    checked,
    folded,
    linear,
    product_of,
    raised_special,
    whole_part,
)
from ftgrid.definition.evaluation.ring import Key, Ring, add, multiply, raised, without_eps_factor
from ftgrid.definition.limits import Budget, LimitError
from ftgrid.definition.model import ZERO, Linear, Rational, Special, multiplied, plain
from ftgrid.definition.parsing.spelling import EULER, PI
from ftgrid.definition.parsing.syntax import (
    Addition,
    Dot,
    Exp,
    Gamma,
    GeneralPower,
    Node,
    Numeral,
    Power,
    Product,
    Symbol,
)
from ftgrid.inputs.source import Passage, Span, quoted

Factors = tuple[tuple[Key, int], ...]
_EULER = Special("EulerGamma", ZERO, Linear(1))


class Shape(NamedTuple):
    """vector · π^pi · exp(exponent) · Π special · Π root^power / Π factor^power.

    Pieces of one shape add up in their numerators.
    """

    vector: str  # a momentum or an integral; empty for a scalar
    exponent: Key
    factors: Factors
    pi: int = 0
    special: tuple[Special, ...] = ()
    roots: tuple[tuple[Key, Linear], ...] = ()  # irreducible, with powers a + bε where 0 ≤ a < 1

    @property
    def irrational(self) -> tuple[object, ...]:
        """All but its exp that is no rational function; empty if there is none."""
        return (self.pi, self.special, self.roots) if self.pi or self.special or self.roots else ()


class Value(NamedTuple):
    pieces: dict[Shape, fmpq_mpoly]  # the numerators, none of them zero
    dimension: Rational  # at ε = 0

    @property
    def is_rational(self) -> bool:
        return not any(shape.irrational or shape.exponent for shape in self.pieces)

    @classmethod
    def of(cls, polynomial: fmpq_mpoly, dimension: Rational) -> "Value":
        return cls({Shape("", Key.of(0 * polynomial), ()): polynomial}, dimension)


class Evaluator:
    """Multiplies out one formula, and remembers where each denominator and exp stands in it."""

    def __init__(
        self,
        formula: Passage,
        ring: Ring,
        scalars: Mapping[str, Value],
        vectors: Mapping[str, Rational],
        budget: Budget,
    ) -> None:
        """`vectors` gives the mass dimension of each momentum, in the ring's order, or of each integral."""
        self.formula, self.ring, self.budget = formula, ring, budget
        self.plain = Shape("", Key.of(0 * ring.one), ())
        self.index = {name: index for index, name in enumerate(vectors)}
        fixed = {"m": (ring.m, 1), "t": (ring.t, -2), "eps": (ring.eps, 0), "d": (4 - 2 * ring.eps, 0)}
        self.symbols = {name: Value({self.plain: value}, size) for name, (value, size) in fixed.items()}
        self.symbols[EULER] = Value({self.plain._replace(special=(_EULER,)): ring.one}, 0)
        self.symbols |= {PI: Value({self.plain._replace(pi=1): ring.one}, 0), **scalars}
        for name, dimension in vectors.items():
            self.symbols[name] = Value({self.plain._replace(vector=name): ring.one}, dimension)
        self.factor_spans: dict[Key, Span] = {}
        self.exponentials: list[tuple[fmpq_mpoly, Span]] = []
        self.repeated: dict[tuple[str, bool], Value] = {}

    def value(self, node: Node, invert: bool = False) -> Value:
        """The value of a node or of its inverse.

        Programs print the same lines and the same exp in every term, so each bracket is worked out once.
        """
        if node.words and (known := self.repeated.get((node.words, invert))):
            return known
        try:
            self.budget.spend(4)
            value = self.worked_out(node, invert)
        except LimitError as error:
            raise self.formula.error(str(error), node.span) from None
        if node.words:
            self.repeated[node.words, invert] = value
        return value

    def worked_out(self, node: Node, invert: bool) -> Value:
        """A product is inverted by factors, never multiplied out."""
        if isinstance(node, Power):
            return self.power(self.value(node.base, invert != (node.power < 0)), abs(node.power))
        if isinstance(node, Product):
            total = self.value(node.factors[0], invert)
            for factor in node.factors[1:]:
                total = self.product(total, self.value(factor, invert))
            return total
        if isinstance(node, Exp):
            return self.exponential(node, invert)
        if isinstance(node, GeneralPower):
            return self.general_power(node, invert)
        if isinstance(node, Gamma):
            return self.inverse(self.gamma(node), node.span) if invert else self.gamma(node)
        if isinstance(node, Addition):
            return self.sum(node, invert)
        return self.inverse(self.leaf(node), node.span) if invert else self.leaf(node)

    def leaf(self, node: Node) -> Value:
        if isinstance(node, Numeral):
            return Value({self.plain: self.ring.constant(node.value)} if node.value else {}, 0)
        if isinstance(node, Symbol):
            for shape in self.symbols[node.name].pieces:  # a constant may have a denominator
                for key, _ in (*shape.factors, *shape.roots):
                    self.factor_spans.setdefault(key, node.span)
            return self.symbols[node.name]
        assert isinstance(node, Dot)
        left = self.value(node.left)
        return self.product(left, left if node.right is node.left else self.value(node.right))

    def sum(self, node: Addition, invert: bool) -> Value:
        if invert and len(node.terms) > 1:
            return self.inverse(self.sum(node, invert=False), node.span)
        values = [(sign, term, self.value(term, invert)) for sign, term in node.terms]
        present = [(term, value) for _, term, value in values if value.pieces]  # 0 has any dimension
        first, model = present[0] if present else values[0][1:]
        for term, value in present:
            if value.dimension != model.dimension:
                raise self.formula.error(
                    f"terms of unequal mass dimension: {self.typed(term.span)} has {value.dimension}, "
                    f"but {self.typed(first.span)} has {model.dimension}",
                    term.span,
                )
        pieces = ((shape, sign * top) for sign, _, value in values for shape, top in value.pieces.items())
        return self.collected(pieces, model.dimension)

    def collected(self, pieces: Iterable[tuple[Shape, fmpq_mpoly]], dimension: Rational) -> Value:
        groups = defaultdict(list)
        for shape, top in pieces:
            self.budget.spend(3 + len(shape.factors) + len(top) // 16)
            groups[shape].append(top)
            if len(groups) > limits.TERMS:
                raise LimitError(f"multiplied out, this has more than the limit of {limits.TERMS:,} terms")
        sums = ((shape, add(tops, self.budget)) for shape, tops in groups.items())
        return Value({shape: top for shape, top in sums if not top.is_zero()}, dimension)

    def product(self, left: Value, right: Value) -> Value:
        if len(left.pieces) == len(right.pieces) == 1:
            self.budget.spend(3)
            (a,), (b,) = left.pieces.items(), right.pieces.items()
            shape, top = self.piece_product(*a, *b)
            return Value({shape: top}, left.dimension + right.dimension)
        pieces = (self.piece_product(*a, *b) for a in left.pieces.items() for b in right.pieces.items())
        return self.collected(pieces, left.dimension + right.dimension)

    def piece_product(
        self, left: Shape, left_top: fmpq_mpoly, right: Shape, right_top: fmpq_mpoly
    ) -> tuple[Shape, fmpq_mpoly]:
        top, vector = multiply(left_top, right_top, self.budget), left.vector or right.vector
        if left == right == self.plain:
            return left, top
        if left.vector and right.vector:
            a, b = sorted((self.index[left.vector], self.index[right.vector]))
            top, vector = top * self.ring.products[a, b], ""
        exponent = left.exponent if left.exponent else right.exponent
        if left.exponent and right.exponent:
            exponent = Key.of(add([left.exponent.polynomial, right.exponent.polynomial], self.budget))
        if abs(left.pi + right.pi) > limits.POWER:
            raise LimitError(f"this gives pi a power beyond the limit of {limits.POWER}")
        shape = Shape(vector, exponent, self.joined(left.factors, right.factors), left.pi + right.pi)
        if left.special or left.roots or right.special or right.roots:
            return self.times_powers(shape, top, left.special + right.special, left.roots + right.roots)
        return shape, top

    def times_powers(
        self, shape: Shape, top: fmpq_mpoly, special: Iterable[Special], roots: Iterable[tuple[Key, Linear]]
    ) -> tuple[Shape, fmpq_mpoly]:
        """A piece without such factors, times these. Their whole powers are multiplied out."""
        powers: dict[Key, Linear] = {}
        for key, power in roots:
            powers[key] = power.plus(powers.get(key, ZERO))
        factors, kept = shape.factors, []
        for key, power in sorted(powers.items()):
            whole, rest = whole_part(power)
            top = multiply(top, raised(key.polynomial, whole, self.budget), self.budget)
            factors = self.joined(factors, ((key, -whole),) if whole < 0 else ())
            kept += [(key, rest)] if any(rest) else []
        number, pi, special = folded(special)
        self.budget.spend(20 * (len(powers) + len(special)))
        top = multiply(top, self.ring.constant(number), self.budget)
        return shape._replace(factors=factors, pi=shape.pi + pi, special=special, roots=tuple(kept)), top

    def linear(self, node: Node, what: str) -> Linear:
        value = self.value(node)
        top, bottom = self.one_fraction(value)
        if value.is_rational and (found := linear(top, bottom)):
            return found
        raise self.formula.error(
            f"{what} must be a + b*eps with rational a and b, such as 2, 1/2 or 1+eps, "
            f"but {self.typed(node.span)} is not",
            node.span,
        )

    def gamma(self, node: Gamma) -> Value:
        argument = checked(self.linear(node.argument, "the argument of Gamma"))
        if argument.eps or argument.const.denominator > 1:
            special = (Special("Gamma", argument, Linear(1)),)
            return Value({self.plain._replace(special=special): self.ring.one}, 0)
        if argument.is_pole:
            raise self.formula.error(f"Gamma({argument}) is infinite", node.span)
        return Value.of(self.ring.one * factorial(int(argument.const) - 1), 0)

    def general_power(self, node: GeneralPower, invert: bool) -> Value:
        """The base is a product of positive factors, each of which is raised."""
        power = checked(self.linear(node.power, "a power").times(-1 if invert else 1))
        if power.is_whole and not power.eps:
            return self.power(self.value(node.base, power.const < 0), abs(int(power.const)))
        base = self.value(node.base)
        kinds, span = {(shape.exponent, shape.irrational) for shape in base.pieces}, node.base.span
        (above, tops), (below, bottoms) = (self.factorised(part, span) for part in self.one_fraction(base))
        positive = above / below > 0 and all(is_positive(key, self.ring) for key, _ in tops + bottoms)
        if len(kinds) != 1 or (shape := next(iter(base.pieces))).exponent or not positive:
            raise self.formula.error(BASES, span)
        number = Special("number", Linear(plain(Fraction(str(above / below)))), Linear(1))
        special = [number, Special("pi", ZERO, Linear(shape.pi)), *shape.special]
        roots = [(key, Linear(n)) for key, n in tops] + [(key, Linear(-n)) for key, n in bottoms]
        try:
            special = [raised_special(factor, power) for factor in special]
            roots = [(key, product_of(own, power)) for key, own in (*roots, *shape.roots)]
        except ValueError as cause:
            raise self.formula.error(str(cause), node.span) from None
        piece = self.times_powers(self.plain, self.ring.one, special, roots)
        return Value(dict([piece]), plain(base.dimension * power.const))

    def joined(self, left: Factors, right: Factors) -> Factors:
        if not (left and right):
            return left or right
        self.budget.spend(5 + 3 * len(left + right))
        powers = Counter(dict(left)) + Counter(dict(right))
        if max(powers.values()) > limits.POWER:
            raise LimitError(f"this gives a denominator a power above the limit of {limits.POWER}")
        return tuple(sorted(powers.items()))

    def power(self, base: Value, power: int) -> Value:
        if base.pieces.keys() == {self.plain}:
            return Value(
                {self.plain: raised(base.pieces[self.plain], power, self.budget)}, base.dimension * power
            )
        result = base if power else Value({self.plain: self.ring.one}, 0)
        for _ in range(power - 1):
            result = self.product(result, base)
        return result

    def inverse(self, value: Value, span: Span) -> Value:
        exponents = {shape.exponent for shape in value.pieces}
        if len(exponents) > 1:
            raise self.formula.error("a denominator cannot hold a sum of different exponentials", span)
        if len({shape.irrational for shape in value.pieces}) > 1:
            what = "pi" if len({shape.pi for shape in value.pieces}) > 1 else "an irrational number"
            raise self.formula.error(f"a denominator can hold {what} only as a factor, not in a sum", span)
        top, bottom = self.one_fraction(value)
        if top.is_zero():
            raise self.formula.error("division by zero", span)
        constant, factors = self.factorised(top, span)
        old = next(iter(value.pieces))
        shape = Shape("", Key.of(-old.exponent.polynomial), factors, -old.pi)
        special = (factor._replace(power=factor.power.times(-1)) for factor in old.special)
        roots = ((key, power.times(-1)) for key, power in old.roots)
        return Value(dict([self.times_powers(shape, bottom / constant, special, roots)]), -value.dimension)

    def factorised(self, top: fmpq_mpoly, span: Span) -> tuple[fmpq, Factors]:
        """Return a constant and monic factors, which are irreducible but for a long one in ε alone."""
        in_eps = self.ring.one
        if _is_too_long_to_factorise(top):
            self.budget.spend(10 * len(top))
            top, in_eps = without_eps_factor(top, self.ring)
        if _is_too_long_to_factorise(top):
            raise LimitError(
                f"a sum in a denominator has a limit of degree {limits.DIVISOR_DEGREE} and of "
                f"{limits.DIVISOR_MONOMIALS:,} monomials, apart from a factor in d or eps alone; "
                "write it as a product of lines"
            )
        self.budget.spend(30 + 10 * len(top) * int(top.total_degree()))
        constant, factors = _irreducibles(Key.of(top), self.ring)
        if not in_eps.is_one():
            factors = self.joined(factors, ((Key.of(in_eps), 1),))
        for key, _ in factors:
            self.factor_spans.setdefault(key, span)
        return constant, factors

    def one_fraction(self, value: Value) -> tuple[fmpq_mpoly, fmpq_mpoly]:
        """Numerator and denominator, in lowest terms, of a value without its exp and irrational factors."""
        top, bottom = 0 * self.ring.one, self.ring.one
        for shape, numerator in value.pieces.items():
            below = self.ring.one
            for key, power in shape.factors:
                below = multiply(below, raised(key.polynomial, power, self.budget), self.budget)
            top = add(
                [multiply(top, below, self.budget), multiply(numerator, bottom, self.budget)], self.budget
            )
            bottom = multiply(bottom, below, self.budget)
            common = top.gcd(bottom)
            top, bottom = top / common, bottom / common
        return top, bottom

    def exponential(self, node: Exp, invert: bool) -> Value:
        argument = self.value(node.argument)
        if any(shape.exponent != self.plain.exponent for shape in argument.pieces):
            raise self.formula.error("an exponent cannot hold another exp", node.argument.span)
        argument, special = self.without_constant_terms(argument, -1 if invert else 1)
        top, bottom = (part.subs({"t": 1}) for part in self.one_fraction(argument))
        if cause := self.fault(argument, top, bottom):
            raise self.formula.error(cause, node.argument.span)
        exponent = (-top if invert else top) / bottom
        self.exponentials.append((exponent, node.span))
        return Value({self.plain._replace(exponent=Key.of(exponent), special=special): self.ring.one}, 0)

    def without_constant_terms(self, argument: Value, sign: int) -> tuple[Value, tuple[Special, ...]]:
        """An exponent less a + bε and (a + bε) EulerGamma, and the exponentials of those."""
        pieces, special = dict(argument.pieces), []
        for base, shape in (("e", self.plain), ("exp(EulerGamma)", self.plain._replace(special=(_EULER,)))):
            if top := pieces.pop(shape, None):
                constant = top.subs(dict.fromkeys(set(top.context().names()) - {"eps"}, 0))
                power = linear(constant, self.ring.one)
                special += [Special(base, ZERO, checked(power.times(sign)))] if power else []
                pieces |= {shape: rest} if (rest := top - constant if power else top) else {}
        return Value(pieces, argument.dimension), multiplied(special)

    def fault(self, argument: Value, top: fmpq_mpoly, bottom: fmpq_mpoly) -> str:
        """Why top/bottom cannot be an exponent, if it cannot."""
        rule = "each term of an exponent must be a number, times t or flow times, times a scalar product"
        if argument.pieces and argument.dimension:
            return f"an exponent has mass dimension 0, like t*p^2, but this has {argument.dimension}"
        if max(*top.degrees()[-3:], *bottom.degrees()[-3:]) > 0:
            return f"{rule}; m, d and eps cannot stand there, but for terms such as eps or eps*EulerGamma"
        if any(shape.pi for shape in argument.pieces):
            return f"{rule}; the number must be rational, so pi cannot stand there"
        if any(shape.irrational for shape in argument.pieces):
            return f"{rule}; the number must be rational"
        if max(bottom.degrees()[self.ring.time_slice], default=0) > 0:
            return "the exponent is not linear in the flow times: it is divided by one"
        if not bottom.is_constant() or any(sum(n[: len(self.ring.pairs)]) != 1 for n in top.monoms()):
            return f"{rule} of momenta"
        return ""

    def typed(self, span: Span) -> str:
        return quoted(self.formula.text[span.start : span.end])


def _is_too_long_to_factorise(polynomial: fmpq_mpoly) -> bool:
    return bool(
        polynomial.total_degree() > limits.DIVISOR_DEGREE or len(polynomial) > limits.DIVISOR_MONOMIALS
    )


@lru_cache(maxsize=1000)
def _irreducibles(key: Key, ring: Ring) -> tuple[fmpq, Factors]:
    """The diagrams of a sum share their lines. The same text is another polynomial in another ring."""
    constant, found = key.polynomial.factor()
    # Monic, or (p² + m²/10¹⁴)⁶ would leave 84 digits in the constant.
    constant *= prod(factor.leading_coefficient() ** n for factor, n in found)
    return constant, tuple(sorted((Key.of(f / f.leading_coefficient()), int(n)) for f, n in found))
