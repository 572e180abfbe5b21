"""Random integrals with a closed form, which Arb evaluates. Nothing here uses ftgrid's algebra.

The measure is that of the grids: ∫_p f(p²) = ∫ dp² (p²)^(h − 1) f/Γ(h), with h = d/2 = 2 − ε.
"""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from math import comb, factorial, prod

from flint import acb, ctx, fmpq
from search.draws import Power

_RADIUS_BITS = 40  # of Cauchy's circle: small enough that the next orders do not alias the wanted ones
_PRECISIONS = (1_000, 4_000, 16_000)  # in bits; partial fractions of far scales cancel thousands
_ASYMPTOTIC_Z = 4096  # z times the mass and the flow time, from which on the heavy loop's series is exact
_ASYMPTOTIC_TERMS = 120


class NoJudgeError(Exception):
    """A case has been drawn for which the truth is not to be had."""


@dataclass(frozen=True)
class ClosedForm:
    """An integrand with the placeholders {0}, {1}, … for its loop momenta, and its integral."""

    loops: int
    integrand: str
    value: Callable[[acb, acb], acb]  # of z and ε
    flow_times: tuple[str, ...] = ()  # each runs from 0 to t
    least_z: float = 0.0


def laurent(function, z, orders):
    """Gives the coefficients of function(z, ε) at these orders, by Cauchy's formula, as Arb numbers."""
    nodes, saved = 2 * (len(orders) // 2 + 4), ctx.prec
    try:
        for ctx.prec in _PRECISIONS:
            upper = [acb(fmpq(2 * k + 1, nodes)).exp_pi_i() / 2**_RADIUS_BITS for k in range(nodes // 2)]
            values = [(function(acb(z), eps), eps) for eps in upper]
            found = [sum(value / eps**n for value, eps in values).real / len(upper) for n in orders]
            largest = max(abs(each.mid()) for each in found)
            if all(each.is_finite() and each.rad() <= largest / 2**200 for each in found):
                return found
    finally:
        ctx.prec = saved
    raise NoJudgeError("the closed form loses all its digits")


def _exact(number):
    return acb(fmpq(number.numerator, number.denominator))


def _at(power, eps):
    return _exact(power.const) + _exact(power.eps) * eps


def _gammas(above, below):
    return prod(x.gamma() for x in above) * prod(x.rgamma() for x in below)


def _radial(h, flow, massless, mass, massive):
    """∫_p exp(−flow p²)/((p²)^massless (p² + mass)^massive), by Tricomi's integral for U."""
    a = h - massless
    return mass ** (a - massive) * _gammas([a], [h]) * (flow * mass).hypgeom_u(a, a + 1 - massive)


def _partial_fractions(first, second):
    """Gives the terms (coefficient, mass, power) of 1/((x + M₁)^n₁ (x + M₂)^n₂), for (M, n) of each line."""
    for (mass, n), (other, m) in ((first, second), (second, first)):
        for j in range(n):
            yield (-1) ** j * comb(m + j - 1, j) / (other - mass) ** (m + j), mass, n - j


def _lines(draws):
    """Draws the massive lines of a momentum: one to any power, or two to whole powers."""
    first, second = draws.scale(), draws.scale()
    if first == second or draws.chance(0.5):
        return [(first, draws.power())]
    return [(mass, Power(Fraction(draws.whole_power()))) for mass in (first, second)]


def _with_lines(z, eps, flow, massless, lines):
    """The same as `_radial`, with the massive `lines`."""
    if len(lines) == 1:
        ((mass, power),) = lines
        return _radial(2 - eps, flow, massless, _exact(mass) * z, _at(power, eps))
    terms = _partial_fractions(*((_exact(mass) * z, int(power.const)) for mass, power in lines))
    return sum(c * _radial(2 - eps, flow, massless, mass, acb(n)) for c, mass, n in terms)


def _massless_power(draws):
    """Draws the power of 1/p², which is negative for a numerator."""
    if draws.chance(0.5):
        return draws.power()
    return Power(Fraction(-draws.whole(0, 20 if draws.chance(0.2) else 2)))


def flowed_line(draws, inner_loops=0, name="s"):
    """Draws one damped momentum with massive lines, and a chain of massless bubbles inserted into it."""
    flow, lines, massless = draws.scale(), _lines(draws), _massless_power(draws)
    bubbles = [(draws.power(), draws.power()) for _ in range(inner_loops)]
    m_power = draws.whole(0, 64) if draws.chance(0.3) else 0
    s_power = draws.whole(0, 6) if draws.chance(0.3) else None
    below = [f"({{0}}.{{0}}+{mass}*m^2)^{power}" for mass, power in lines] + [f"({{0}}.{{0}})^{massless}"]
    for number, (first, second) in enumerate(bubbles, 1):
        below += [f"({{{number}}}^2)^{first}", f"(({{0}}-{{{number}}})^2)^{second}"]
    integrand = f"m^{m_power} * exp(-{flow}*t*{{0}}^2) / ({' * '.join(below)})"
    if s_power is not None:
        integrand += f" * {name}^{s_power} * exp(-{name}*{{0}}^2)"

    def value(z, eps):
        h, a, c = 2 - eps, _at(massless, eps), _exact(flow)
        factor = z ** (acb(m_power) / 2)
        for first, second in ([_at(power, eps) for power in pair] for pair in bubbles):
            both = first + second
            factor *= _gammas([h - first, h - second, both - h], [first, second, 2 * h - both])
            a += both - h
        if s_power is None:
            return factor * _with_lines(z, eps, c, a, lines)
        # ∫₀¹ ds sⁿ exp(−sx) = n!/x^(n + 1) (1 − exp(−x) Σ_{j ≤ n} x^j/j!)
        total = _with_lines(z, eps, c, a + s_power + 1, lines)
        for j in range(s_power + 1):
            total -= _with_lines(z, eps, c + 1, a + s_power + 1 - j, lines) / factorial(j)
        return factor * factorial(s_power) * total

    return ClosedForm(1 + inner_loops, integrand, value, () if s_power is None else (name,))


def heavy_loop(draws):
    """Draws a massive bubble in a flowed massless line. Its two terms may cancel at leading order in 1/z."""
    flow, mass, massless = draws.scale(), draws.scale(), _massless_power(draws)
    n1, n2, rank = draws.whole_power(), draws.whole_power(), draws.whole(0, 2)
    weight = draws.random.choice([Fraction(0), Fraction(1), Fraction(-2), Fraction(-(n1 + n2), 3)])
    first, second = f"({{1}}^2+{mass}*m^2)", f"(({{0}}-{{1}})^2+{mass}*m^2)"
    integrand = (
        f"exp(-{flow}*t*{{0}}^2) * ({{0}}^2)^{rank} / (({{0}}^2)^{massless} * {first}^{n1} * {second}^{n2})"
        f" * (1 + ({weight})*{mass}*m^2/{first})"
    )

    def series(z, eps, a, b):
        """The bubble's Taylor series in p² (Boos and Davydychev 1991), integrated term by term."""
        h, power, total = 2 - eps, _at(massless, eps) - rank, 0
        for j in range(_ASYMPTOTIC_TERMS):
            bubble = _gammas([acb(a + j), acb(b + j), a + b - h + j], [acb(a), acb(b), acb(a + b + 2 * j)])
            bubble *= (_exact(mass) * z) ** (h - a - b - j)
            line = _gammas([h - power + j], [h]) * _exact(flow) ** (power - h - j)
            total += (-1) ** j * bubble * line / factorial(j)
        return total

    def value(z, eps):
        return series(z, eps, n1, n2) + _exact(weight * mass) * z * series(z, eps, n1 + 1, n2)

    return ClosedForm(2, integrand, value, least_z=_ASYMPTOTIC_Z / float(mass * flow))


def vacuum(draws):
    """Draws the unflowed two-loop integral with two equal masses and a massless line."""
    mass, powers = draws.scale(), [draws.power() for _ in range(3)]
    lines = f"({{0}}^2+{mass}*m^2)", f"({{1}}^2+{mass}*m^2)", "(({0}-{1})^2)"
    below = " * ".join(f"{line}^{power}" for line, power in zip(lines, powers, strict=True))

    def value(z, eps):
        h, (a, b, c) = 2 - eps, (_at(power, eps) for power in powers)
        above = [a + c - h, b + c - h, h - c, a + b + c - 2 * h]
        return (_exact(mass) * z) ** (2 * h - a - b - c) * _gammas(above, [a, b, a + b + 2 * c - 2 * h, h])

    return ClosedForm(2, f"1 / ({below})", value)


def single(draws, loops, name="s"):
    """Draws a closed form that does not fall into factors. `name` is that of its flow time, if it has one."""
    if loops == 2 and draws.chance(0.5):
        return heavy_loop(draws) if draws.chance(0.8) else vacuum(draws)
    return flowed_line(draws, loops - 1, name)


def product(draws, loops):
    """Draws a product of closed forms with so many loops in all."""
    factors = []
    while left := loops - sum(factor.loops for factor in factors):
        own = draws.random.randint(1, min(left, loops - 1))
        factors.append(single(draws, own, f"s{len(factors)}"))
    texts, first = [], 0
    for factor in factors:
        texts.append(factor.integrand.format(*(f"{{{first + i}}}" for i in range(factor.loops))))
        first += factor.loops
    return ClosedForm(
        loops,
        " * ".join(f"({text})" for text in texts),
        lambda z, eps: prod(factor.value(z, eps) for factor in factors),
        tuple(name for factor in factors for name in factor.flow_times),
        max(factor.least_z for factor in factors),
    )
