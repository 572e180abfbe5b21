"""Random settings and numbers, from the whole range that the manual allows."""

from dataclasses import dataclass
from fractions import Fraction
from math import log10

from ftgrid.definition.limits import POWER
from ftgrid.engine import MAX_ORDER
from ftgrid.runner.task import MAX_Z, MIN_Z
from ftgrid.sweep.codegen.analysis import MAX_RATIO


@dataclass(frozen=True)
class Power:
    """An exponent a + bε."""

    const: Fraction
    eps: Fraction = Fraction(0)

    def __str__(self):
        return f"({self.const}+({self.eps})*eps)" if self.eps else f"({self.const})"


class Draws:
    """The random numbers of one case. Each quantity is ordinary in most cases, and extreme in some.

    Which ones are extreme is settled once for the case, so that extremes occur alone and in all mixtures.
    """

    def __init__(self, random, loops):
        self.random, self.loops = random, loops
        self._high_powers, self._general_powers = self.chance(0.25), self.chance(0.4)
        self._separated = self.chance(0.3 if loops < 4 else 0.1)

    def chance(self, probability):
        return self.random.random() < probability

    def whole(self, low, high):
        """Gives a whole number from `low` to `high`, with small ones more likely than large ones."""
        return low - 1 + int((high - low + 2) ** self.random.random())

    def whole_power(self):
        # A total derivative raises a power by one.
        return self.whole(1, POWER - 1) if self._high_powers and self.chance(0.6) else self.whole(1, 3)

    def power(self):
        const = Fraction(self.whole_power())
        if not (self._general_powers and self.chance(0.6)):
            return Power(const)
        const -= self.random.choice([0, 0, Fraction(1, 2), Fraction(2, 3), Fraction(9, 10)])
        eps = Fraction(self.whole(1, POWER if self.chance(0.4) else 3), self.random.choice([1, 1, 1, 2, 3]))
        return Power(const, eps * self.random.choice([1, 1, -1]))

    def scale(self):
        """Gives a squared mass in units of m², or a flow time in units of t."""
        if not (self._separated and self.chance(0.5)):
            return self.random.choice([Fraction(1)] * 4 + [Fraction(2), Fraction(3), Fraction(1, 2)])
        decades = (log10(MAX_RATIO) - 1) * self.random.random() ** 2 * self.random.choice([1, -1])
        return Fraction(f"{10**decades:.2e}")

    def order(self):
        return self.whole(0, MAX_ORDER if self.loops < 3 and self.chance(0.3) else 1)

    def epsrel(self):
        most_digits = {1: 13, 2: 9, 3: 4.5, 4: 3}[self.loops]
        return float(f"{10 ** -self.random.uniform(2, most_digits):.0e}")

    def points(self, low=MIN_Z, high=MAX_Z):
        """Gives the options of `compute` for one point, for a few far apart, or for a dense grid."""
        low, high = log10(low), log10(high)
        if self.chance(0.5) and low < 8 and high > -8:
            low, high = max(low, -8), min(high, 8)
        first = self.random.uniform(low, high)
        if self.chance(0.45):
            return {"m2t": [float(f"{10**first:.4g}")]}
        if self.chance(0.55):
            last = min(high, first + 40 ** self.random.random() / (1 if self.loops < 3 else 4))
            return {"min": 10**first, "max": 10**last, "points": self.whole(2, 40)}
        last = min(high, first + 10 ** self.random.uniform(-3.5, 0.5))
        return {"min": 10**first, "max": 10**last, "points": self.whole(19, 3000)}
