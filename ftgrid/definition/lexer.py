"""The words of a formula, with the spellings of papers and keyboards reduced to one."""

import re
import unicodedata
from typing import Literal, NamedTuple

from ftgrid.definition import limits
from ftgrid.definition.source import Passage, Span, quoted

# One character for one, so that positions are kept.
PLAIN_SIGNS = str.maketrans("−–‐‑－×∗⋅∙•÷∕⁄′’´", "-----**···///'''")
SUPERSCRIPT = "[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+"
DECIMAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"

_NOT_IN_NAMES = "εϵ⁰¹²³⁴⁵⁶⁷⁸⁹"
_NAME = rf"[εϵ]|[^\W\d{_NOT_IN_NAMES}][^\W{_NOT_IN_NAMES}]*'*"
# The dot of `p.2k` must not start the number `.2`.
_TOKEN = re.compile(
    rf"(?P<dot>(?<=[\w')\]}}])\.)|(?P<number>{DECIMAL})|(?P<superscript>{SUPERSCRIPT})|(?P<name>{_NAME})"
    r"|(?P<sign>\*\*|[-+*/^.·()\[\]{}])|(?P<other>\S)"
)
_SYNONYMS = {"**": "^", "ε": "eps", "epsilon": "eps", "Exp": "exp", "EXP": "exp"}
_ADVICE = {
    "#": "a comment cannot stand inside a formula",
    ",": "write decimals with a point, as in 0.5",
    "\\": "write the formula without LaTeX commands",
    "=": "write only the right-hand side",
    "|": "write the square of a momentum as (p-k)^2",
}


class Token(NamedTuple):
    kind: Literal["number", "name", "sign", "end"]
    text: str
    span: Span


def tokenize(formula: Passage) -> list[Token]:
    """The tokens of a formula, closed by one of kind "end". `p²` gives the tokens of `p^2`."""
    tokens: list[Token] = []
    for found in _TOKEN.finditer(formula.text.translate(PLAIN_SIGNS)):
        span, text = Span(*found.span()), found[0]
        if len(tokens) >= limits.TOKENS:
            raise formula.error(f"the formula is longer than the limit of {limits.TOKENS:,} symbols", span)
        if found.lastgroup == "other":
            advice = f"; {_ADVICE[text]}" if text in _ADVICE else ""
            raise formula.error(f"unexpected character {quoted(text)}{advice}", span)
        if found.lastgroup == "superscript":
            digits = from_superscript(text)
            tokens.append(Token("sign", "^", span))
            tokens.append(Token("sign", "-" if digits[0] == "-" else "+", span))
            tokens.append(Token("number", digits.lstrip("+-"), span))
        elif found.lastgroup == "number":
            tokens.append(Token("number", text, span))
        elif found.lastgroup == "name":
            tokens.append(Token("name", plain_name(text), span))
        else:
            tokens.append(Token("sign", _SYNONYMS.get(text, text), span))
    return [*tokens, Token("end", "", Span(len(formula.text), len(formula.text)))]


def from_superscript(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(PLAIN_SIGNS)


def is_name(text: str) -> bool:
    return re.fullmatch(_NAME, text.translate(PLAIN_SIGNS)) is not None


def plain_name(text: str) -> str:
    """The one spelling of a name.

    >>> plain_name("s₁′"), plain_name("ϵ")
    ("s1'", 'eps')
    """
    name = unicodedata.normalize("NFKC", text.translate(PLAIN_SIGNS))
    return _SYNONYMS.get(name, name)
