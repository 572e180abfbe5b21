"""Exact functions of ε: ratios of polynomials and of Gamma functions."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from flint import arb_series, ctx, fmpq, fmpq_poly


class Linear(NamedTuple):
    """const + eps·ε."""

    const: int
    eps: int = 0

    def plus(self, other: "Linear", times: int = 1) -> "Linear":
        return Linear(self.const + times * other.const, self.eps + times * other.eps)

    def times(self, factor: int) -> "Linear":
        return Linear(factor * self.const, factor * self.eps)

    def rising(self, steps: int) -> fmpq_poly:
        """The Pochhammer symbol (self)_steps."""
        product = fmpq_poly([1])
        for step in range(steps):
            product *= fmpq_poly([self.const + step, self.eps])
        return product

    def __str__(self) -> str:
        if not self.eps:
            return str(self.const)
        size = "" if abs(self.eps) == 1 else f"{abs(self.eps)}*"
        sign = "-" if self.eps < 0 else "+" if self.const else ""
        return f"{self.const or ''}{sign}{size}eps"


@dataclass(frozen=True, eq=False)
class Prefactor:
    """top(ε)/bottom(ε) · base^ε · Π Γ(argument)^power."""

    top: fmpq_poly
    bottom: fmpq_poly
    base: fmpq
    gammas: tuple[tuple[Linear, int], ...]

    @classmethod
    def ratio(cls, top: fmpq_poly | fmpq | int, bottom: fmpq_poly | fmpq | int = 1) -> "Prefactor":
        return cls(fmpq_poly(top), fmpq_poly(bottom), fmpq(1), ())

    @classmethod
    def gamma(cls, argument: Linear, power: int = 1) -> "Prefactor":
        return cls(fmpq_poly(1), fmpq_poly(1), fmpq(1), ((argument, power),))

    @classmethod
    def power(cls, base: fmpq, exponent: Linear) -> "Prefactor":
        return cls(fmpq_poly(base**exponent.const), fmpq_poly(1), base**exponent.eps, ())

    def __mul__(self, other: "Prefactor") -> "Prefactor":
        powers = Counter(dict(self.gammas))
        powers.update(dict(other.gammas))
        top, bottom = self.top * other.top, self.bottom * other.bottom
        common = top.gcd(bottom)
        gammas = tuple(sorted(item for item in powers.items() if item[1]))
        return Prefactor(top // common, bottom // common, self.base * other.base, gammas)

    @property
    def kind(self) -> tuple[object, ...]:
        """Equal for prefactors that differ by a rational function of ε."""
        return self.gammas, str(self.base)

    def plus(self, other: "Prefactor") -> "Prefactor":
        """The sum with a prefactor of the same `kind`."""
        top = self.top * other.bottom + other.top * self.bottom
        return Prefactor(top, self.bottom * other.bottom, self.base, self.gammas) * Prefactor.ratio(1)

    def __reduce__(self) -> tuple[object, ...]:
        """FLINT's polynomials cannot be pickled."""
        parts = self.top.coeffs(), self.bottom.coeffs(), [self.base]
        lists = ([(int(c.p), int(c.q)) for c in part] for part in parts)
        return _unpickled, (*lists, self.gammas)

    @property
    def leading_order(self) -> int:
        """The power of ε at which the Laurent series starts."""
        poles = sum(power for argument, power in self.gammas if argument.const <= 0)
        return _valuation(self.top) - _valuation(self.bottom) - poles

    def series(self, terms: int) -> list[float]:
        """The first `terms` Laurent coefficients, from `leading_order` on, correctly rounded."""
        if terms <= 0:
            return []
        saved = ctx.prec, ctx.cap
        ctx.prec, ctx.cap = 200, terms
        try:
            total = _regular(self.top) / _regular(self.bottom)
            total *= (arb_series([self.base]).log() * arb_series([0, 1])).exp()
            for argument, power in self.gammas:
                # Γ(a) = Γ(a + n)/(a)_n moves the argument to the right of the poles.
                steps = max(0, 1 - argument.const)
                gamma = arb_series([argument.const + steps, argument.eps]).gamma()
                gamma /= _regular(argument.rising(steps))
                for _ in range(abs(power)):
                    total = total * gamma if power > 0 else total / gamma
            found = [float(coefficient) for coefficient in total.coeffs()]
        finally:
            ctx.prec, ctx.cap = saved
        return (found + [0.0] * terms)[:terms]

    def __str__(self) -> str:
        parts = [f"({self.top.str(var='eps')})"]
        if self.bottom != 1:
            parts[0] += f"/({self.bottom.str(var='eps')})"
        if self.base != 1:
            parts.append(f"({self.base})^eps")
        parts += [
            f"Gamma({argument})" + (f"^{power}" if power != 1 else "") for argument, power in self.gammas
        ]
        return " * ".join(parts)


def exact(number: Fraction) -> fmpq:
    return fmpq(number.numerator, number.denominator)


def _unpickled(*parts: Any) -> Prefactor:
    top, bottom, (base,) = ([fmpq(*pair) for pair in part] for part in parts[:3])
    return Prefactor(fmpq_poly(top), fmpq_poly(bottom), base, parts[3])


def _valuation(polynomial: fmpq_poly) -> int:
    return next(power for power, coefficient in enumerate(polynomial.coeffs()) if coefficient)


def _regular(polynomial: fmpq_poly) -> arb_series:
    """The polynomial without its leading power of ε."""
    return arb_series(polynomial.coeffs()[_valuation(polynomial) :])
