"""The tokens of a formula as FORM, Mathematica, FeynCalc or LaTeX write it, in the parser's one spelling.

A name that the file declares always stands for itself, so no spelling here takes a name from the user.
"""

import re
from collections.abc import Callable
from functools import cache

from ftgrid.definition.parsing import hints
from ftgrid.definition.parsing.latex import LETTER_NAMES, is_latex, without_commands
from ftgrid.definition.parsing.lexer import Token, merged, takes_suffix, tokenize
from ftgrid.inputs.source import Passage, Span

CONSTANTS = ("m", "t", "d", "eps")
RESERVED = (*CONSTANTS, "exp", "e")

# The backslash keeps these apart from all names.
PI, DOT, PAIR, MOMENTUM, RATIO, INVERSE = r"\pi", r"\dot", r"\pair", r"\momentum", r"\ratio", r"\inverse"
EULER, GAMMA, ROOT, NUMERATOR = r"\euler", r"\gammafunction", r"\root", r"\numerator"
BUILT_IN = (*RESERVED, EULER, GAMMA, ROOT, PI, DOT, PAIR, MOMENTUM, RATIO, INVERSE, NUMERATOR)
OPENERS = {"(": ")", "[": "]", "{": "}"}

ALIASES = (
    dict.fromkeys(("ep", "Eps", "Epsilon"), "eps")
    | dict.fromkeys(("pi", "Pi", "PI", "pi_", "π"), PI)
    | dict.fromkeys(("EulerGamma", "em_", "gamma_E", "gammaE", "γ_E", "γE"), EULER)
    | {"D": "d", "E": "e", "exp_": "exp"}
)
_FUNCTIONS = {"SPD": DOT, "Pair": PAIR, "Momentum": MOMENTUM, "rat": RATIO}
_FUNCTIONS |= dict.fromkeys(("den", "Den", "denom_"), INVERSE)
_FUNCTIONS |= dict.fromkeys(("num", "Num"), NUMERATOR)
_FUNCTIONS |= dict.fromkeys(("Gamma", "gamma", "GAMMA", "Γ"), GAMMA)
_FUNCTIONS |= dict.fromkeys(("sqrt", "Sqrt", "sqrt_"), ROOT)

# `F =`, `Local F =`, `I_{7} =` and `Out[3]//InputForm=`, with a for a name and 1 for a number
_LEFT_SIDE = re.compile(r"a?a([\[({][a1][\])}])?(//a)?=")
_LONGEST_RUN = 24

Declared = Callable[[str], bool]


def standard_tokens(formula: Passage, declared: Declared, run_together: bool = False) -> list[Token]:
    """Numbers, signs and names, closed by a token of kind "end". Unknown names stay as they are.

    `declared` tells the file's own names. With `run_together`, LaTeX's `2tp^2` is read as `2 t p^2`.
    """
    tokens = tokenize(formula)
    known = cache(lambda name: name in RESERVED or declared(name))
    if all(known(text) if kind == "name" else kind not in ("command", "other") for kind, text, _ in tokens):
        return _without_full_stop(tokens)
    tokens = _without_full_stop(_without_left_side(without_commands(formula, tokens)))
    _refuse_foreign(formula, tokens, known)
    latex = is_latex(formula.text)
    meanings = cache(lambda name, whole: _meanings(name, known, latex, run_together and not whole))
    standard = []
    tokens = _with_indices(tokens, known)
    for position, token in enumerate(tokens):
        if token.kind not in ("name", "word"):
            standard.append(token)
        elif token.text in _FUNCTIONS and not known(token.text) and tokens[position + 1].text in OPENERS:
            standard.append(Token("name", _FUNCTIONS[token.text], token.span))
        else:
            standard += _located(meanings(token.text, token.kind == "word"), token)
    return standard


def _without_left_side(tokens: list[Token]) -> list[Token]:
    kinds = {"name": "a", "word": "a", "number": "1"}
    found = _LEFT_SIDE.match("".join(kinds.get(token.kind, token.text[:1]) for token in tokens[:10]))
    if not found or (found[0].startswith("aa") and tokens[0].text not in ("Local", "Global", "L", "G")):
        return tokens
    return tokens[found.end() :]


def _without_full_stop(tokens: list[Token]) -> list[Token]:
    return [*tokens[:-2], tokens[-1]] if len(tokens) > 2 and tokens[-2].text in (";", ",", ".") else tokens


def _refuse_foreign(formula: Passage, tokens: list[Token], known: Declared) -> None:
    """What has no meaning here. A Minkowskian propagator goes first: mending the rest would not help."""
    for token in tokens:
        if token.text in hints.MINKOWSKIAN and not known(token.text):
            raise formula.error(hints.minkowskian(token.text), token.span)
    for token in tokens:
        if token.kind in ("command", "other"):
            raise formula.error(hints.unexpected(token.text), token.span)
        if token.kind == "word" and token.text == "d":
            raise formula.error(hints.MEASURE, token.span)
        if token.kind == "number" and "." in token.text:
            exponent = re.compile(r"D[-+]?[0-9]+").match(formula.text, token.span.end)
            if exponent and not known("D"):
                raise formula.error("ambiguous: write 1.5e-3 or 1.5*d - 3", Span(*exponent.span()))


def _with_indices(tokens: list[Token], known: Declared) -> list[Token]:
    r"""One name for each of `k_{1}`, `\tau_1`, `N_\mathrm{c}`, `k[1]`, `Subscript[k, 1]` and their like."""
    joined: list[Token] = []
    position = 0
    while position < len(tokens):
        token, length = _indexed(tokens[position : position + 7], known)
        position += length
        is_index = token.kind == "name" and token.text.startswith("_") and not known(token.text)
        if is_index and joined and takes_suffix(joined[-1]):
            name = joined[-1].text.rstrip("'")
            token = merged([joined[-1], token], name + token.text + joined.pop().text[len(name) :])
        joined.append(token)
    return joined


def _indexed(tokens: list[Token], known: Declared) -> tuple[Token, int]:
    """The name that these tokens begin with, and how many of them it takes."""
    first = tokens[0]
    if first.kind not in ("name", "word") or known(first.text):
        return first, 1
    texts = [token.text for token in tokens] + [""] * 6
    enclosed = OPENERS.get(texts[1]) == texts[3] and texts[2].isalnum()
    if texts[0].endswith("_") and texts[0] not in (*ALIASES, *_FUNCTIONS):
        if enclosed and texts[1] == "{":
            return merged(tokens[:4], texts[0] + texts[2]), 4
        if texts[1].isalnum() and tokens[1].span.start == first.span.end:
            return merged(tokens[:2], texts[0] + texts[1]), 2
    elif enclosed and (name := _declared_as(f"{texts[0]}_{texts[2]}", known)):
        return merged(tokens[:4], name), 4
    elif texts[0] == "Subscript" and texts[1:6:2] == ["[", ",", "]"]:
        name = f"{texts[2]}_{texts[4]}"
        return merged(tokens[:6], _declared_as(name, known) or name, "word"), 6
    elif texts[:2] + texts[3:5] + texts[6:7] == ["Derivative", *"[][]"] and texts[2] in ("1", "2", "3"):
        return merged(tokens, texts[5] + "'" * int(texts[2]), "word"), 7  # Mathematica's s'
    return first, 1


def _declared_as(name: str, known: Declared) -> str | None:
    """The declared name that differs from this one only in how its index or its Greek letter is written."""
    spelled = LETTER_NAMES.get(name[0], name[0]) + name[1:]
    options = (option for text in (name, spelled) for option in (text, text.replace("_", "")))
    return next((option for option in options if option not in RESERVED and known(option)), None)


def _meanings(name: str, known: Declared, latex: bool, run_together: bool) -> list[tuple[str, int]]:
    """The standard names that a typed one stands for, each with the number of its characters."""
    if known(name):
        return [(name, len(name))]
    if name in ALIASES:
        return [(ALIASES[name], len(name))]
    if (latex or not name.isascii()) and (declared := _declared_as(name, known)):
        return [(declared, len(name))]
    # `ds` may be a measure, and `sqrt` is no product even where s, q and r are declared.
    if latex and run_together and len(name) <= _LONGEST_RUN and name[0] != "d" and not hints.reason(name):
        splits = _splits(name, known)
        if len(splits) == 1:
            return splits[0]
    return [(name, len(name))]


def _splits(word: str, known: Declared) -> list[list[tuple[str, int]]]:
    """Up to two ways to cut a word into known names. An index stays with its name: `m_s` is not `m s`."""
    ways: dict[int, list[list[tuple[str, int]]]] = {0: [[]]}
    for end in range(1, len(word) + 1):
        for start in list(ways):
            part = word[start:end]
            name = part if known(part) else None if "_" in (part[0], part[-1]) else _declared_as(part, known)
            if name:
                ways[end] = [*ways.get(end, []), *([*way, (name, len(part))] for way in ways[start])][:2]
    return ways.get(len(word), [])


def _located(names: list[tuple[str, int]], token: Token) -> list[Token]:
    tokens = []
    start = token.span.start
    for name, length in names[:-1]:
        tokens.append(Token("name", name, Span(start, start + length)))
        start += length
    return [*tokens, Token("name", names[-1][0], Span(start, token.span.end))]
