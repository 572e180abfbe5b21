"""Random diagrams without a closed form, and the identities that they obey."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations

import numpy as np
from search.draws import Power

MOMENTA = ("p", "k", "l", "q")
# The momenta of the most general vacuum diagram: the sunrise, the tetrahedron and the prism.
_PROPAGATORS = {
    1: [(1,)],
    2: [(1, 0), (0, 1), (1, -1)],
    3: [(1, 0, 0), (0, 1, 0), (0, 0, 1), (1, -1, 0), (1, 0, -1), (0, 1, -1)],
    4: [
        *[(1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1)],
        *[(1, 0, 0, -1), (0, 1, 0, -1), (0, 0, 1, -1), (1, -1, 0, 0), (0, 1, -1, 0)],
    ],
}
_MOST_LINES = {1: 3, 2: 6, 3: 7, 4: 7}  # more take too long for a search


def vector(coefficients):
    """Gives the text of a combination of the loop momenta."""
    return "(" + "".join(f"{c:+d}*{name}" for c, name in zip(coefficients, MOMENTA, strict=False) if c) + ")"


@dataclass(frozen=True)
class Line:
    momentum: tuple[int, ...]
    mass: Fraction
    power: Power

    def __str__(self):
        return f"({vector(self.momentum)}^2+{self.mass}*m^2)"


@dataclass(frozen=True)
class Diagram:
    """(a·b)^rank exp(−Σ time × momentum²)/Π lines, where a time is a formula in t and the flow times."""

    loops: int
    lines: list[Line]
    flows: list[tuple[tuple[int, ...], str]]
    flow_times: dict[str, str]  # their limits
    product: tuple[tuple[int, ...], tuple[int, ...]]
    rank: int

    def integrand(self, flowed=True, lowered=0):
        """Gives its text, with `lowered` scalar products fewer."""
        exponent = "".join(f"-({time})*{vector(momentum)}^2" for momentum, time in self.flows)
        below = " * ".join(f"{line}^{line.power}" for line in self.lines)
        above = f"({vector(self.product[0])}.{vector(self.product[1])})^{self.rank - lowered}"
        return f"{above} * exp({exponent if flowed else 0}) / ({below})"

    def derivative_terms(self, loop, along):
        """Gives the terms of ∂/∂k · (v f), for the loop momentum k with this number and the vector v."""
        v, whole = vector(along), self.integrand()
        factors = [f"({along[loop]})*d"] if along[loop] else []
        for line in self.lines:
            if slope := line.momentum[loop]:
                factors.append(f"({-2 * slope})*{line.power}*{v}.{vector(line.momentum)}/{line}")
        for momentum, time in self.flows:
            if slope := momentum[loop]:
                factors.append(f"({-2 * slope})*({time})*{v}.{vector(momentum)}")
        terms = [f"{factor} * {whole}" for factor in factors]
        for own, other in (self.product, self.product[::-1]):
            if slope := self.rank * own[loop]:
                terms.append(f"({slope})*{v}.{vector(other)} * {self.integrand(lowered=1)}")
        return terms

    def ultraviolet_margin(self):
        """Gives the least power of 1/p² with which any subdiagram that holds a flowed momentum converges.

        At small z the flow changes the integral by about z to this power, or by z if that is larger.
        """
        momenta = {line.momentum for line in self.lines}
        margins = []
        for size in range(self.loops):
            for fixed in combinations(momenta, size):
                if _rank(fixed) == size:
                    moving = [line for line in self.lines if _rank([*fixed, line.momentum]) > size]
                    growth = sum(_rank([*fixed, each]) > size for each in self.product) * self.rank / 2
                    margins.append(
                        sum(line.power.const for line in moving) - 2 * (self.loops - size) - growth
                    )
        return min(margins)


def _rank(momenta):
    return np.linalg.matrix_rank(np.array(momenta)) if momenta else 0


def diagram(draws, massive_share=0.6):
    """Draws a diagram with at least one massive line, in which every loop momentum runs through a line."""
    random, loops, propagators = draws.random, draws.loops, _PROPAGATORS[draws.loops]
    lines = []
    while _rank([line.momentum for line in lines]) < loops or not any(line.mass for line in lines):
        count = random.randint(min(loops + 1, len(propagators)), _MOST_LINES[loops])
        momenta = (random.sample(propagators, len(propagators)) * count)[:count]
        lines = [Line(q, draws.scale() * draws.chance(massive_share), draws.power()) for q in momenta]
    flowed = random.choices(propagators, k=3)
    flows, flow_times = [(flowed[0], f"{draws.scale()}*t")], {}
    if draws.chance(0.3):
        flows.append((flowed[1], f"{draws.scale()}*t"))
    if draws.chance(0.4) and len(lines) < _MOST_LINES[loops]:
        flow_times["s"] = "0, t"
        flows.append((flowed[2], random.choice(["s", "t-s", "2*t-s"])))
        if draws.chance(0.3) and loops < 4:
            flow_times["r"] = random.choice(["0, s", "0, t"])
            flows.append((flowed[1], "r"))
    rank = draws.whole(0, {1: 20, 2: 6, 3: 2, 4: 1}[loops] if draws.chance(0.3) else 1)
    return Diagram(loops, lines, flows, flow_times, tuple(random.choices(propagators, k=2)), rank)
