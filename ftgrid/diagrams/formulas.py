"""Writes a diagram's integrand in the syntax of definitions."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from itertools import combinations_with_replacement, compress, count
from math import gcd

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from ftgrid.diagrams.graphs import Momentum
from ftgrid.diagrams.routing import MASSES, Routing, positive
from ftgrid.diagrams.settings import Settings

LOOP_MOMENTA = ("p", "k", "l", "r")

_PRODUCTS = tuple(f"{a}.{b}" for a, b in combinations_with_replacement(LOOP_MOMENTA, 2))
_GAUGE_TERMS = tuple(f"x{edge}" for edge in range(3 * len(LOOP_MOMENTA) + 1))

# m is the valence mass and M that of the heavy sea. xi marks the longitudinal part of the gluon on edge i.
RING = fmpq_mpoly_ctx.get((*_PRODUCTS, "m", "M", "d", *_GAUGE_TERMS), "lex")
_RESULT = fmpq_mpoly_ctx.get((*_PRODUCTS, "m", "d"), "lex")

Terms = list[tuple[fmpq_mpoly, str]]  # each numerator, and the text of its exponential and denominator
_Monomial = tuple[int, dict[str, int]]  # a coefficient, and the power of each variable


def terms_of(numerator: fmpq_mpoly, routing: Routing, settings: Settings, tree: fmpq_mpoly) -> Terms:
    """Of the diagram over `tree`, a polynomial in d. There are none if it is zero for these settings."""
    size = tree.leading_coefficient()
    divisor = "" if tree.is_constant() else f" / ({_factored((tree / size).project_to_context(_RESULT))})"
    masses = {
        MASSES["valence"]: Fraction(not settings.massless_valence),
        MASSES["heavy"]: settings.sea_mass_squared,
    }
    lines = [(q, masses.get(mass, Fraction(0))) for mass, q in routing.lines]
    exponential = _exponential(routing)
    terms = []
    for edges, part in _substituted(numerator / size, settings).items():
        longitudinal = [(positive(routing.momenta[edge]), Fraction(0)) for edge in edges]
        terms.append((part, f"{exponential} / {_denominator(lines + longitudinal)}{divisor}"))
    return terms


def integrand(terms: Terms) -> str:
    return " + ".join(_factored(numerator) + rest for numerator, rest in terms).replace("+ -", "- ")


def shortest_integrand(terms: Iterable[tuple[Fraction, str, str]]) -> str:
    """The sum of `Terms` with weights, whose numerators are given by `str`. It is empty if all cancel."""
    added: dict[str, fmpq_mpoly] = {}
    for weight, numerator, rest in terms:
        added[rest] = fmpq(*weight.as_integer_ratio()) * fmpq_mpoly(numerator, _RESULT) + added.get(rest, 0)
    texts = (_factored(numerator, _shortest) + rest for rest, numerator in added.items() if numerator)
    return " + ".join(texts).replace("+ -", "- ")


def time_name(time: int) -> str:
    return f"s{time}" if time else "t"


def momentum_text(momentum: Momentum) -> str:
    """
    >>> momentum_text((1, 0, -1))
    'p-l'
    """
    return linear_combination(zip(momentum, LOOP_MOMENTA, strict=False))


def linear_combination(terms: Iterable[tuple[int | Fraction | fmpq, str]], blank: str = "") -> str:
    """
    >>> linear_combination([(-1, "a"), (0, "b"), (Fraction(1, 2), "c"), (3, "")], " ")
    '-a + 1/2*c + 3'
    """
    text = ""
    for number, name in terms:
        if number:
            sign = "-" if number < 0 else "+"
            text += f"{blank}{sign}{blank}" if text else sign.strip("+")
            text += name if name and abs(number) == 1 else "*".join(filter(None, (str(abs(number)), name)))
    return text


def _substituted(numerator: fmpq_mpoly, settings: Settings) -> dict[tuple[int, ...], fmpq_mpoly]:
    """With the masses and the gauge put in, for each set of gluons whose longitudinal part is taken."""
    sea, gauge = (fmpq(*x.as_integer_ratio()) for x in (settings.sea_mass_squared, 1 - settings.gauge))
    parts: dict[tuple[int, ...], dict[tuple[int, ...], fmpq]] = defaultdict(lambda: defaultdict(fmpq))
    for powers, number in numerator.terms():
        edges, m, heavy, monomial = _split(powers)
        # The powers of m in a trace are all even or all odd. The odd ones keep their first, as a factor.
        if (settings.massless_valence and m > 1) or settings.gauge_order not in (None, len(edges)):
            continue
        weight = gauge ** len(edges) if settings.gauge_order is None else 1
        parts[edges][monomial] += number * sea ** (heavy // 2) * weight
    return {edges: part for edges in sorted(parts) if (part := _RESULT.from_dict(parts[edges]))}


def _split(powers: Sequence[int]) -> tuple[tuple[int, ...], int, int, tuple[int, ...]]:
    """The marked gluons, the powers of m and M, and the monomial with m for M."""
    m, heavy, d, *marks = powers[len(_PRODUCTS) :]
    return tuple(compress(count(), marks)), m, int(heavy), (*powers[: len(_PRODUCTS)], m + heavy, d)


def _factored(polynomial: fmpq_mpoly, written: Callable[[fmpq_mpoly], str] | None = None) -> str:
    number, factors = polynomial.factor()
    texts = [
        _power(str(part) if len(part) == 1 else f"({(written or _collected)(part)})", power)
        for part, power in factors
    ]
    return linear_combination([(number, "*".join(sorted(texts, key=lambda text: (len(text), text))))])


def _shortest(polynomial: fmpq_mpoly) -> str:
    return min(_collected(polynomial), _nested(_monomials(polynomial)), key=len)


def _monomials(polynomial: fmpq_mpoly) -> list[_Monomial]:
    """Of a factor, whose coefficients are whole."""
    names = _RESULT.names()
    return [
        (int(number), {name: int(n) for name, n in zip(names, powers, strict=True) if n})
        for powers, number in polynomial.terms()
    ]


def _nested(monomials: list[_Monomial]) -> str:
    """In Horner's form, with the variable that most terms have taken out first.

    >>> _nested([(2, {"p.k": 1, "d": 1}), (-4, {"p.k": 1}), (1, {"k.k": 2})])
    '2*p.k*(d-2)+k^4'
    """
    terms = []
    while monomials:
        counts = Counter(name for _, powers in monomials for name in powers)
        name = max(counts, key=counts.__getitem__, default=None)
        inner = [each for each in monomials if name is None or name in each[1]]
        monomials = [each for each in monomials if name is not None and name not in each[1]]
        common = {x: n for x in inner[0][1] if (n := min(powers.get(x, 0) for _, powers in inner))}
        number = gcd(*(c for c, _ in inner)) * (1 if inner[0][0] > 0 else -1)
        factors = [_power(x, n) for x, n in common.items()]
        if len(inner) > 1:
            rest = [
                (c // number, {x: left for x, n in powers.items() if (left := n - common.get(x, 0))})
                for c, powers in inner
            ]
            factors.append(f"({_nested(rest)})")
        terms.append((number, "*".join(factors)))
    return linear_combination(terms)


def _collected(polynomial: fmpq_mpoly) -> str:
    """With one term for each monomial in the momenta and the mass."""
    in_d = defaultdict(list)
    for (*powers, d), number in polynomial.terms():
        monomial = "*".join(_power(name, n) for name, n in zip(_RESULT.names(), powers, strict=False) if n)
        in_d[monomial].append((number, _power("d", d) if d else ""))
    terms = []
    for monomial, parts in in_d.items():
        if len(parts) == 1 or not monomial:
            terms += [(number, "*".join(filter(None, (d, monomial)))) for number, d in parts]
        else:
            sign = -1 if parts[0][0] < 0 else 1
            terms.append((fmpq(sign), f"({linear_combination((sign * n, d) for n, d in parts)})*{monomial}"))
    return linear_combination(terms, " " if len(terms) > 3 else "")


def _power(base: str, power: int) -> str:
    if base in _PRODUCTS and base[0] == base[2]:
        return f"{base[0]}^{2 * power}"
    return base if power == 1 else f"{base}^{power}"


def _square(momentum: Momentum) -> str:
    text = momentum_text(momentum)
    return f"{text}^2" if text in LOOP_MOMENTA else f"({text})^2"


def _exponential(routing: Routing) -> str:
    terms = []
    for momentum, coefficients in routing.exponent:
        times = [(c, time_name(i)) for i, c in enumerate(coefficients) if c]
        number, time = times[0] if len(times) == 1 else (1, f"({linear_combination(times)})")
        terms.append((-number, f"{time}*{_square(momentum)}"))
    return f" * exp({linear_combination(terms, ' ')})" if terms else ""


def _denominator(lines: Sequence[tuple[Momentum, Fraction]]) -> str:
    factors = []
    for (momentum, mass), power in Counter(lines).items():
        if mass:
            factors.append(_power(f"({linear_combination([(1, _square(momentum)), (mass, 'm^2')])})", power))
        else:
            factors.append(f"{_square(momentum)[:-1]}{2 * power}")
    return factors[0] if len(factors) == 1 else f"({' * '.join(factors)})"
