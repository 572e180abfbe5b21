"""Power series in a = αs/π whose coefficients are polynomials in the colour factors, L_t, θ and ε^±1."""

from collections import defaultdict
from dataclasses import dataclass
from math import factorial
from typing import Any, NamedTuple


class Powers(NamedTuple):
    """The exponents of a term. It has one a for each of CA, CF, TF nl and TF nh."""

    CA: int = 0
    CF: int = 0
    TFnl: int = 0
    eps: int = 0
    Lt: int = 0
    TFnh: int = 0
    theta: int = 0  # θ = z d/dz

    @classmethod
    def of(cls, structure: str, eps: int = 0, Lt: int = 0) -> "Powers":
        CA, CF, nl, nh = map(structure.count, ("CA", "CF", "nl", "nh"))
        return cls(CA, CF, nl, eps, Lt, nh)

    @property
    def order(self) -> int:
        return self.CA + self.CF + self.TFnl + self.TFnh

    @property
    def structure(self) -> str:
        """
        >>> Powers(CF=1, TFnl=2).structure
        'CF*TF*TF*nl*nl'
        """
        flavours = ["nh"] * self.TFnh + ["nl"] * self.TFnl
        return "*".join(["CA"] * self.CA + ["CF"] * self.CF + ["TF"] * len(flavours) + flavours)

    def su3(self, nf: int) -> float:
        """The value of the colour structure in QCD with massless flavours."""
        return 3**self.CA * (4 / 3) ** self.CF * (nf / 2) ** self.TFnl


@dataclass(frozen=True, eq=False)
class CouplingSeries:
    """Through a^order. No pole at aⁿ is deeper than 1/εⁿ, so the terms above ε^(order − n) are dropped.

    A coefficient is a number, or an array whose entries are carried through side by side.
    """

    order: int
    terms: dict[Powers, Any]

    def __post_init__(self) -> None:
        kept = {key: x for key, x in self.terms.items() if key.order + max(key.eps, 0) <= self.order}
        object.__setattr__(self, "terms", kept)

    def __add__(self, other: "CouplingSeries | float") -> "CouplingSeries":
        total = defaultdict(float, self.terms)
        for key, x in self._series(other).terms.items():
            total[key] = total[key] + x
        return CouplingSeries(self.order, total)

    def __mul__(self, other: "CouplingSeries | float") -> "CouplingSeries":
        total: dict[Powers, Any] = defaultdict(float)
        factors = [(right, right.order, y) for right, y in self._series(other).terms.items()]
        for left, x in self.terms.items():
            room = self.order - left.order
            for right, order, y in factors:
                if order <= room and order + left.eps + right.eps <= room:
                    key = Powers(*map(int.__add__, left, right))
                    total[key] = total[key] + x * y
        return CouplingSeries(self.order, total)

    def exp(self) -> "CouplingSeries":
        """The exponential of a series whose terms all hold a or ε."""
        return self._polynomial([1 / factorial(k) for k in range(self.order + 1)])

    def inverse(self) -> "CouplingSeries":
        """The reciprocal of a series 1 + O(a).

        >>> CouplingSeries(2, {Powers(): 1, Powers(CF=1): 3}).inverse().terms[Powers(CF=2)]
        9.0
        """
        return (self + -1)._polynomial([(-1) ** k for k in range(self.order + 1)])

    def _polynomial(self, coefficients: list[float]) -> "CouplingSeries":
        total = self._series(0)
        for coefficient in reversed(coefficients):
            total = total * self + coefficient
        return total

    def _series(self, other: "CouplingSeries | float") -> "CouplingSeries":
        return other if isinstance(other, CouplingSeries) else CouplingSeries(self.order, {Powers(): other})
