r"""Recursive descent from the tokens of a formula to its tree.

sum     = product {("+" | "-") product}
product = signed {("*" | "·" | "/") signed | factor}
signed  = {"+" | "-"} factor
factor  = atom [("." | "·") atom] ["^" signed atom]
atom    = number | name | "(" sum ")" | "exp" "(" sum ")" | "e" "^" "(" sum ")"
        | "\frac" atom atom | "{" sum "\over" sum "}" | function "(" sum ["," sum] ")"
"""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from ftgrid.definition import limits
from ftgrid.definition.parsing.hints import EXTERNAL, further_scale, reason, symbol_suggestion
from ftgrid.definition.parsing.latex import FRACTION, OVER
from ftgrid.definition.parsing.lexer import Token
from ftgrid.definition.parsing.spelling import (
    CONSTANTS,
    DOT,
    EULER,
    GAMMA,
    INVERSE,
    MOMENTUM,
    NUMERATOR,
    OPENERS,
    PAIR,
    PI,
    RATIO,
    ROOT,
    standard_tokens,
)
from ftgrid.definition.parsing.spelling import RESERVED as RESERVED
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
    rational,
)
from ftgrid.errors import InputError
from ftgrid.inputs.source import Passage, Span, quoted

_ARGUMENTS: dict[str, tuple[int, ...]] = {DOT: (1, 2), PAIR: (2,), MOMENTUM: (1, 2), RATIO: (2,)}
_ARGUMENTS |= dict.fromkeys((NUMERATOR, INVERSE, GAMMA, ROOT), (1,))
_LONGEST_REPEAT = 300  # tokens of a bracket that is looked up in case it stands twice


@dataclass(frozen=True)
class Vocabulary:
    """The names that a formula may use beside m, t, d, eps and pi."""

    vectors: Collection[str]
    flow_times: Collection[str] = ()
    of_sum: bool = False
    constants: Mapping[str, Fraction | None] = field(default_factory=dict)  # with the value, if rational
    barred: Mapping[str, str] = field(default_factory=dict)  # why a declared name cannot stand here

    def declares(self, name: str) -> bool:
        return any(name in names for names in (self.vectors, self.flow_times, self.constants, self.barred))


def parse(formula: Passage, vocabulary: Vocabulary, budget: limits.Budget) -> Node:
    """The tree of an integrand, which is a scalar, or of a sum, which is linear in the integrals."""
    tokens = standard_tokens(formula, vocabulary.declares, run_together=not vocabulary.of_sum)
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
        if token.text in OPENERS:
            opened.append(token)
            if len(opened) > limits.BRACKET_DEPTH:
                raise formula.error(
                    f"brackets nested deeper than the limit of {limits.BRACKET_DEPTH}", token.span
                )
        elif token.text in (")", "]", "}"):
            if not opened:
                raise formula.error(f"unbalanced brackets: this `{token.text}` closes nothing", token.span)
            if OPENERS[opener := opened.pop().text] != token.text:
                raise formula.error(
                    f"unbalanced brackets: `{opener}` is closed by `{token.text}`", token.span
                )
    if opened:
        raise formula.error(f"unbalanced brackets: this `{opened[-1].text}` is never closed", opened[-1].span)


class _Parser:
    def __init__(self, formula: Passage, tokens: list[Token], vocabulary: Vocabulary) -> None:
        self.formula, self.tokens, self.vocabulary = formula, tokens, vocabulary
        self.position, self.next = 0, tokens[0]

    def take(self) -> Token:
        token = self.next
        if token.kind != "end":
            self.position += 1
            self.next = self.tokens[self.position]
        return token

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
        return Addition(self.since(first.span.start), first.linear, terms) if len(terms) > 1 else first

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
            elif self.next.kind == "name" or self.next.text in OPENERS or self.next.text == FRACTION:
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
        if self.next.kind != "sign":
            return self.factor()
        start = self.next.span.start
        sign, factor = self.sign(), self.factor()
        return factor if sign > 0 else Addition(self.since(start), factor.linear, [(-1, factor)])

    def factor(self) -> Node:
        base = self.atom()
        if self.next.text == "." or (self.next.text == "·" and base.linear and self.vector_follows()):
            self.take()
            base = self.dot(base, self.atom())
        if self.next.text != "^":
            return base
        self.take()
        is_regulator = isinstance(base, Symbol) and base.name in ("d", "eps")
        power = self.power(limits.DEGREE if is_regulator else limits.POWER)
        span = self.since(base.span.start)
        if self.next.text == "^":
            raise self.formula.error("ambiguous: write a power of a power as (a^2)^3", self.next.span)
        if not base.linear:
            return (
                Power(span, False, base, power)
                if isinstance(power, int)
                else GeneralPower(span, False, base, power)
            )
        if power == 1:
            return base
        if self.vocabulary.of_sum:
            raise self.formula.error("a sum is linear in its integrals: they have no powers", span)
        if not isinstance(power, int):
            half = Product(power.span, False, [Numeral(power.span, False, Fraction(1, 2)), power])
            return GeneralPower(span, False, self.dot(base, base), half)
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
        words = (
            f"{left.name} . {right.name}" if isinstance(left, Symbol) and isinstance(right, Symbol) else ""
        )
        return Dot(span, False, left, right, words=words)

    def power(self, limit: int) -> int | Node:
        start = self.next.span.start
        sign, node = self.sign(), self.scalar(self.atom())
        power = rational(node, self.vocabulary.constants)
        if power is None or power.denominator != 1:
            return Addition(self.since(start), False, [(sign, node)])
        if abs(power.numerator) > limit:
            raise self.formula.error(f"this power is above the limit of {limit}", self.since(start))
        return sign * power.numerator

    def atom(self) -> Node:
        token = self.next
        if token.text in OPENERS:
            return self.bracketed()
        if token.kind == "number":
            return Numeral(token.span, False, self.number(self.take()))
        if token.text == FRACTION:
            self.take()
            top, bottom = self.fraction_part(), self.fraction_part()
            return self.quotient(top, bottom, token.span.start)
        if token.kind != "name":
            found = f"found {quoted(self.typed(token.span))}" if token.text else "the formula ends"
            raise self.formula.error(f"expected a number, a symbol or a bracket, but {found}", token.span)
        self.take()
        name, vocabulary = token.text, self.vocabulary
        if name in vocabulary.vectors:
            return Symbol(token.span, True, name)
        if name in (*CONSTANTS, PI, EULER) or name in vocabulary.flow_times or name in vocabulary.constants:
            return Symbol(token.span, False, name)
        if name in ("exp", "e"):
            return self.exponential(token)
        if name in _ARGUMENTS:
            return self.function(token)
        raise self.unknown(token)

    def bracketed(self) -> Node:
        first, start = self.position, self.take().span.start
        inner = self.sum()
        if self.next.text == OVER:
            self.take()
            inner = self.quotient(inner, self.sum(), start)
        self.close()
        inner.span = self.since(start)
        if self.position - first <= _LONGEST_REPEAT:
            inner.words = " ".join(token.text for token in self.tokens[first : self.position])
        return inner

    def close(self) -> None:
        token = self.take()
        if token.kind == "number":
            raise self.formula.error(f"an operator is missing before {quoted(token.text)}", token.span)
        if token.text == ".":
            raise self.formula.error("`.` needs a momentum on each side; multiply with `*`", token.span)
        if token.text == OVER:
            raise self.formula.error(r"write a fraction as {a \over b} or \frac{a}{b}", token.span)
        if token.text == ",":
            around = self.formula.text[max(0, token.span.start - 1) : token.span.end + 1]
            advice = "; write decimals with a point, as in 0.5" if re.fullmatch(r"\d,\d", around) else ""
            raise self.formula.error(f"unexpected character `,`{advice}", token.span)
        if token.text not in ("", ")", "]", "}"):
            raise self.formula.error(f"unexpected {quoted(self.typed(token.span))}", token.span)

    def fraction_part(self) -> Node:
        """A group or, as in TeX, one character."""
        token = self.next
        if not (token.text == "{" or token.kind == "name" or (token.text.isdigit() and len(token.text) == 1)):
            raise self.formula.error(r"write a fraction as \frac{a}{b}", token.span)
        return self.atom()

    def quotient(self, top: Node, bottom: Node, start: int) -> Node:
        return Product(self.since(start), top.linear, [top, self.inverse(bottom)])

    def function(self, word: Token) -> Node:
        """Gamma and sqrt, FeynCalc's SPD, Pair and Momentum, and FORM's rat, num and den."""
        self.take()
        arguments = [self.sum()]
        while self.next.text == ",":
            self.take()
            arguments.append(self.sum())
        self.close()
        span, name = self.since(word.span.start), quoted(self.typed(word.span))
        if len(arguments) not in _ARGUMENTS[word.text]:
            counts = " or ".join(map(str, _ARGUMENTS[word.text]))
            raise self.formula.error(f"{name} takes {counts} argument{'s' * (counts != '1')}", span)
        first, last = arguments[0], arguments[-1]
        if word.text == RATIO:
            return self.quotient(first, last, span.start)
        node: Node
        if word.text == GAMMA:
            node = Gamma(span, False, self.scalar(first))
        elif word.text == ROOT:
            node = GeneralPower(span, False, self.scalar(first), Numeral(span, False, Fraction(1, 2)))
        elif word.text == NUMERATOR:
            node = Product(span, first.linear, [first])
        elif word.text == INVERSE:
            node = self.inverse(first)
        elif self.vocabulary.of_sum or not (first.linear and (last.linear or word.text == MOMENTUM)):
            raise self.formula.error(f"{name} needs momenta as its arguments", span)
        elif word.text != MOMENTUM:
            node = self.dot(first, last)
        elif isinstance(last, Symbol) and last.name == "d":
            node = first
        else:
            raise self.formula.error("momenta have d dimensions: write Momentum[p, D]", span)
        node.span = span
        return node

    def exponential(self, word: Token) -> Node:
        if (word.text == "e" and self.take().text != "^") or self.next.text not in OPENERS:
            raise self.formula.error("write an exponential as exp(...) or e^(...)", word.span)
        argument = self.scalar(self.bracketed())
        return Exp(
            self.since(word.span.start), False, argument, words=argument.words and f"exp {argument.words}"
        )

    def number(self, token: Token) -> Fraction:
        limit = limits.SUM_DIGITS if self.vocabulary.of_sum and token.text.isdigit() else limits.DIGITS
        if token.text.isdigit() and len(token.text) <= limit:
            return Fraction(int(token.text))
        digits, _, exponent = token.text.lower().partition("e")
        if "e" in exponent:
            raise self.formula.error("this number has two exponents", token.span)
        if len(token.text) > limit or len(digits) + abs(int(exponent or 0)) > limit:
            raise self.formula.error(f"this number has more than the limit of {limit} digits", token.span)
        return Fraction(token.text)

    def scalar(self, node: Node) -> Node:
        if node.linear:
            raise self.formula.error(
                f"{quoted(self.typed(node.span))} is a vector where a scalar is needed, such as p^2 or p.k",
                node.span,
            )
        return node

    def unknown(self, token: Token) -> InputError:
        vocabulary, word = self.vocabulary, token.text
        if word in vocabulary.barred:
            return self.formula.error(f"{quoted(word)} {vocabulary.barred[word]}", token.span)
        if reason(word):
            return self.formula.error(f"{quoted(word)} cannot stand in a formula{reason(word)}", token.span)
        known = [*vocabulary.vectors, *vocabulary.flow_times, *vocabulary.constants, *CONSTANTS, "pi", "exp"]
        advice = further_scale(word) or symbol_suggestion(word, known)
        if not advice and word in ("I", "i"):
            advice = "; if it is the imaginary unit: a Euclidean integrand is real"
        if not advice:
            advice = f"; known are {', '.join(known[:20])}{', …' * (len(known) > 20)}"
            if self.next.text not in OPENERS and re.fullmatch(r"[a-z]_?[0-9]*'*", word):
                advice += ", and others go under `momenta`, `flow_times` or `constants`"
            elif self.next.text not in OPENERS:
                advice += "; a fixed number can be named under `constants`"
            beside = {self.next.text, self.tokens[self.position - 2].text}
            if vocabulary.vectors and (re.fullmatch(r"[pqkPQK]_?[0-9]*'*", word) or "." in beside):
                advice += f". {EXTERNAL}"
        elif word in ("P", "Q", "K"):
            advice += f" {EXTERNAL}"
        return self.formula.error(f"unknown symbol {quoted(word)}{advice}", token.span)
