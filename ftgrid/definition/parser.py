"""Recursive descent from the tokens of a formula to its tree.

sum     = product {("+" | "-") product}
product = signed {("*" | "·" | "/") signed | factor}
signed  = {"+" | "-"} factor
factor  = atom [("." | "·") atom] ["^" integer]
atom    = number | name | "(" sum ")" | "exp" "(" sum ")" | "e" "^" "(" sum ")"
"""

from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction

from ftgrid.definition import limits
from ftgrid.definition.lexer import Token, tokenize
from ftgrid.definition.source import Passage, Span, quoted, suggestion
from ftgrid.definition.syntax import Dot, Exp, Node, Number, Power, Product, Sum, Symbol
from ftgrid.errors import InputError

CONSTANTS = ("m", "t", "d", "eps")
RESERVED = (*CONSTANTS, "exp", "e")

_CLOSERS = {"(": ")", "[": "]", "{": "}"}


@dataclass(frozen=True)
class Vocabulary:
    """The names that a formula may use beside m, t, d and eps."""

    vectors: Collection[str]
    flow_times: Collection[str] = ()
    of_sum: bool = False


def parse(formula: Passage, vocabulary: Vocabulary, budget: limits.Budget) -> Node:
    """The tree of an integrand, which is a scalar, or of a sum, which is linear in the integrals."""
    tokens = tokenize(formula)
    budget.allow_for(len(tokens))
    _check_brackets(formula, tokens)
    parser = _Parser(formula, tokens, vocabulary)
    tree = parser.sum()
    parser.close()
    if vocabulary.of_sum and not tree.linear:
        raise formula.error("a sum must name at least one integral")
    return tree if vocabulary.of_sum else parser.scalar(tree)


def _check_brackets(formula: Passage, tokens: list[Token]) -> None:
    opened: list[Token] = []
    for token in tokens:
        if token.text in _CLOSERS:
            opened.append(token)
            if len(opened) > limits.BRACKET_DEPTH:
                raise formula.error(
                    f"brackets nested deeper than the limit of {limits.BRACKET_DEPTH}", token.span
                )
        elif token.text in _CLOSERS.values():
            if not opened:
                raise formula.error(f"unbalanced brackets: this `{token.text}` closes nothing", token.span)
            if _CLOSERS[opener := opened.pop().text] != token.text:
                raise formula.error(
                    f"unbalanced brackets: `{opener}` is closed by `{token.text}`", token.span
                )
    if opened:
        raise formula.error(f"unbalanced brackets: this `{opened[-1].text}` is never closed", opened[-1].span)


class _Parser:
    def __init__(self, formula: Passage, tokens: list[Token], vocabulary: Vocabulary) -> None:
        self.formula, self.tokens, self.vocabulary = formula, tokens, vocabulary
        self.position = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def take(self) -> Token:
        self.position += 1
        return self.tokens[self.position - 1]

    def since(self, start: int) -> Span:
        return Span(start, self.tokens[self.position - 1].span.end)

    def typed(self, span: Span) -> str:
        return self.formula.text[span.start : span.end]

    def sum(self) -> Node:
        terms = [(1, first := self.product())]
        while self.next.text in ("+", "-"):
            terms.append((self.sign(), term := self.product()))
            if term.linear != first.linear:
                vector, scalar = (term, first) if term.linear else (first, term)
                if self.vocabulary.of_sum:
                    raise self.formula.error("this term has no integral, but is added to one", scalar.span)
                self.scalar(vector)
        return Sum(self.since(first.span.start), first.linear, terms) if len(terms) > 1 else first

    def sign(self) -> int:
        sign = 1
        while self.next.text in ("+", "-"):
            sign *= -1 if self.take().text == "-" else 1
        return sign

    def product(self) -> Node:
        factors = [self.signed()]
        divisor: Node | None = None  # the last one, until an explicit `*` ends its reach
        while True:
            if self.next.text in ("*", "·", "/"):
                operator, factor = self.take().text, self.signed()
                divisor = factor if operator == "/" else None
                if operator == "·" and factors[-1].linear and factor.linear:
                    factor = self.dot(factors.pop(), factor)
                factors.append(self.inverse(factor) if divisor else factor)
            elif self.next.kind == "name" or self.next.text in _CLOSERS:
                factors.append(self.juxtaposed(divisor))
            else:
                return self.multiplied(factors)

    def juxtaposed(self, divisor: Node | None) -> Node:
        """A factor without `*`. After a divisor, only an exp or an integral cannot be part of it."""
        factor = self.factor()
        if divisor and not (isinstance(factor, Exp) or (factor.linear and self.vocabulary.of_sum)):
            below, beside = self.typed(divisor.span), self.typed(factor.span)
            raise self.formula.error(
                f"ambiguous: is {quoted(beside)} in the denominator? If so, write "
                f"{quoted(f'/({below} * {beside})')}, and if not, {quoted(f'/{below} * {beside}')}",
                factor.span,
            )
        return factor

    def inverse(self, factor: Node) -> Node:
        if factor.linear and self.vocabulary.of_sum:
            raise self.formula.error("a sum cannot divide by an integral", factor.span)
        return Power(factor.span, False, self.scalar(factor), -1)

    def multiplied(self, factors: list[Node]) -> Node:
        if len(factors) == 1:
            return factors[0]
        span = self.since(factors[0].span.start)
        vectors = [factor for factor in factors if factor.linear]
        if len(vectors) < 2:
            return Product(span, bool(vectors), factors)
        scalar_product = self.dot(vectors[0], vectors[1])
        if len(vectors) > 2:
            raise self.formula.error("ambiguous: write which momenta pair up, as in p.k * p.l", span)
        return Product(span, False, [*(factor for factor in factors if not factor.linear), scalar_product])

    def signed(self) -> Node:
        start = self.next.span.start
        sign, factor = self.sign(), self.factor()
        return factor if sign > 0 else Sum(self.since(start), factor.linear, [(-1, factor)])

    def factor(self) -> Node:
        base = self.atom()
        if self.next.text == "." or (self.next.text == "·" and base.linear and self.vector_follows()):
            self.take()
            base = self.dot(base, self.atom())
        if self.next.text != "^":
            return base
        self.take()
        power = self.integer()
        span = self.since(base.span.start)
        if self.next.text == "^":
            raise self.formula.error("ambiguous: write a power of a power as (a^2)^3", self.next.span)
        if not base.linear:
            return Power(span, False, base, power)
        if power == 1:
            return base
        if self.vocabulary.of_sum:
            raise self.formula.error("a sum is linear in its integrals: they have no powers", span)
        if power % 2:
            raise self.formula.error("a momentum is a vector, so only its even powers have a meaning", span)
        return Power(span, False, self.dot(base, base), power // 2)

    def vector_follows(self) -> bool:
        """Whether the `·` after a vector is a scalar product. Before a bracket, `product` finds out."""
        return self.tokens[self.position + 1].text in self.vocabulary.vectors

    def dot(self, left: Node, right: Node) -> Node:
        span = Span(left.span.start, right.span.end)
        if self.vocabulary.of_sum and left.linear and right.linear:
            raise self.formula.error("a sum is linear in its integrals: it cannot multiply them", span)
        for side in (left, right):
            if not side.linear:
                raise self.formula.error("`.` needs a momentum on each side; multiply with `*`", side.span)
        return Dot(span, False, left, right)

    def integer(self) -> int:
        start = self.next.span.start
        sign, node = self.sign(), self.atom()
        while isinstance(node, Sum) and len(node.terms) == 1:
            sign, node = -sign, node.terms[0][1]
        if not isinstance(node, Number) or node.value.denominator != 1:
            raise self.formula.error("a power must be an integer, such as 2 or -1", self.since(start))
        if node.value > limits.POWER:
            raise self.formula.error(f"this power is above the limit of {limits.POWER}", self.since(start))
        return sign * int(node.value)

    def atom(self) -> Node:
        token = self.next
        if token.text in _CLOSERS:
            return self.bracketed()
        if token.kind == "number":
            return Number(token.span, False, self.number(self.take()))
        if token.kind != "name":
            found = f"found {quoted(self.typed(token.span))}" if token.text else "the formula ends"
            raise self.formula.error(f"expected a number, a symbol or a bracket, but {found}", token.span)
        self.take()
        if token.text in ("exp", "e"):
            return self.exponential(token)
        if token.text in CONSTANTS or token.text in self.vocabulary.flow_times:
            return Symbol(token.span, False, token.text)
        if token.text in self.vocabulary.vectors:
            return Symbol(token.span, True, token.text)
        raise self.unknown(token)

    def bracketed(self) -> Node:
        start = self.take().span.start
        inner = self.sum()
        self.close()
        inner.span = self.since(start)
        return inner

    def close(self) -> None:
        token = self.take()
        if token.kind == "number":
            raise self.formula.error(f"an operator is missing before {quoted(token.text)}", token.span)
        if token.text == ".":
            raise self.formula.error("`.` needs a momentum on each side; multiply with `*`", token.span)

    def exponential(self, word: Token) -> Node:
        if self.vocabulary.of_sum:
            raise self.formula.error("a coefficient is rational in d, eps, m and t: it has no exp", word.span)
        if (word.text == "e" and self.take().text != "^") or self.next.text not in _CLOSERS:
            raise self.formula.error("write an exponential as exp(...) or e^(...)", word.span)
        argument = self.scalar(self.bracketed())
        return Exp(self.since(word.span.start), False, argument)

    def number(self, token: Token) -> Fraction:
        digits, _, exponent = token.text.lower().partition("e")
        if len(token.text) > limits.DIGITS or len(digits) + abs(int(exponent or 0)) > limits.DIGITS:
            raise self.formula.error(
                f"this number has more than the limit of {limits.DIGITS} digits", token.span
            )
        return Fraction(token.text)

    def scalar(self, node: Node) -> Node:
        if node.linear:
            raise self.formula.error(
                f"{quoted(self.typed(node.span))} is a vector where a scalar is needed, such as p^2 or p.k",
                node.span,
            )
        return node

    def unknown(self, token: Token) -> InputError:
        known = [*self.vocabulary.vectors, *self.vocabulary.flow_times, *CONSTANTS, "exp"]
        advice = symbol_suggestion(token.text, known) or (
            f"; known are {', '.join(known)}, and others go under `momenta` or `flow_times`"
        )
        return self.formula.error(f"unknown symbol {quoted(token.text)}{advice}", token.span)


def symbol_suggestion(word: str, known: list[str]) -> str:
    """The end of a message, with the known names that were run together in a word, or the nearest one.

    >>> symbol_suggestion("sp", ["p", "s", "eps"])
    '; did you mean `s p`?'
    """
    parts: list[str] = []
    rest = word
    while rest and len(parts) < 5:
        parts.append(max((name for name in known if rest.startswith(name)), key=len, default=""))
        rest = rest.removeprefix(parts[-1])
    return suggestion(word, known) if rest or len(parts) < 2 else f"; did you mean {quoted(' '.join(parts))}?"
