"""This module holds exact functions of ε: ratios of polynomials and of Γ functions, and powers of constants.

They stand before the integral in step 1 of docs/method.md, and are expanded only at the very end.
"""

from collections import Counter
from dataclasses import dataclass, replace
from fractions import Fraction
from math import floor
from typing import Any

from flint import arb, arb_series, ctx, fmpq, fmpq_poly

from ftgrid.definition.model import Linear, Rational, Special, multiplied

_LOGARITHMS = {
    "pi": lambda: arb.pi().log(),
    "e": lambda: arb(1),
    "EulerGamma": lambda: arb.const_euler().log(),
    "exp(EulerGamma)": arb.const_euler,
}


def rising(start: Linear, steps: int) -> fmpq_poly:
    """Give the Pochhammer symbol (start)_steps as a polynomial in ε."""
    product = fmpq_poly([1])
    for step in range(steps):
        product *= fmpq_poly([exact(start.const + step), exact(start.eps)])
    return product


@dataclass(frozen=True, eq=False)
class Prefactor:
    """The function top(ε)/bottom(ε) · base^ε · Π Γ(argument)^power · Π constants."""

    top: fmpq_poly
    bottom: fmpq_poly
    base: fmpq
    gammas: tuple[tuple[Linear, int], ...]
    constants: tuple[Special, ...] = ()

    @classmethod
    def ratio(cls, top: fmpq_poly | fmpq | int, bottom: fmpq_poly | fmpq | int = 1) -> "Prefactor":
        """Give the prefactor top/bottom."""
        return cls(fmpq_poly(top), fmpq_poly(bottom), fmpq(1), ())

    @classmethod
    def gamma(cls, argument: Linear, power: int = 1) -> "Prefactor":
        """Give the prefactor Γ(argument)^power."""
        return cls(fmpq_poly(1), fmpq_poly(1), fmpq(1), ((argument, power),))

    @classmethod
    def power(cls, base: fmpq, exponent: Linear) -> "Prefactor":
        """Give the prefactor base^exponent, for a positive rational base."""
        const, eps = floor(exponent.const), floor(exponent.eps)
        rest = Special("number", Linear(rational(base)), exponent.plus(Linear(const, eps), -1))
        constants = (rest,) if base != 1 and any(rest.power) else ()
        return cls(fmpq_poly(base**const), fmpq_poly(1), base**eps, (), constants)

    @classmethod
    def special(cls, factor: Special) -> "Prefactor":
        """Give the prefactor for a special factor of a definition, with any base but m."""
        if factor.base == "Gamma":
            return cls.gamma(factor.argument, int(factor.power.const))
        if factor.base == "number":
            return cls.power(exact(factor.argument.const), factor.power)
        return replace(cls.ratio(1), constants=(factor,))

    def __mul__(self, other: "Prefactor") -> "Prefactor":
        powers = Counter(dict(self.gammas))
        powers.update(dict(other.gammas))
        top, bottom = self.top * other.top, self.bottom * other.bottom
        common = top.gcd(bottom)
        gammas = tuple(sorted(item for item in powers.items() if item[1]))
        constants = multiplied(self.constants + other.constants)
        return Prefactor(top // common, bottom // common, self.base * other.base, gammas, constants)

    @property
    def kind(self) -> tuple[object, ...]:
        """A key that is equal for prefactors which differ by a rational function of ε."""
        return self.gammas, str(self.base), self.constants

    def plus(self, other: "Prefactor") -> "Prefactor":
        """Give the sum with a prefactor of the same `kind`."""
        top = self.top * other.bottom + other.top * self.bottom
        return replace(self, top=top, bottom=self.bottom * other.bottom) * Prefactor.ratio(1)

    def __reduce__(self) -> tuple[object, ...]:
        """Pickle the polynomials as lists of numbers, since FLINT's own cannot be pickled."""
        parts = self.top.coeffs(), self.bottom.coeffs(), [self.base]
        lists = ([(int(c.p), int(c.q)) for c in part] for part in parts)
        return _unpickled, (*lists, self.gammas, self.constants)

    @property
    def leading_order(self) -> int:
        """The power of ε at which the Laurent series starts."""
        poles = sum(power for argument, power in self.gammas if argument.is_pole)
        return _valuation(self.top) - _valuation(self.bottom) - poles

    @property
    def binary_exponent(self) -> int:
        """The binary exponent of the leading coefficient, which need not fit into a double."""
        mantissa, exponent = self._coefficients(1)[0].mid().man_exp()
        return int(exponent) + int(mantissa).bit_length()

    def series(self, terms: int) -> list[float]:
        """Give the first `terms` Laurent coefficients, from `leading_order` on, correctly rounded."""
        if terms <= 0:
            return []
        return ([*map(float, self._coefficients(terms))] + [0.0] * terms)[:terms]

    def _coefficients(self, terms: int) -> list[arb]:
        """Give up to `terms` Laurent coefficients, without any zeros at the end."""
        saved = ctx.prec, ctx.cap
        ctx.prec, ctx.cap = 200, terms
        try:
            total = _regular(self.top) / _regular(self.bottom)
            total *= (arb_series([self.base]).log() * arb_series([0, 1])).exp()
            for base, argument, exponent in self.constants:
                logarithm = arb(exact(argument.const)).log() if base == "number" else _LOGARITHMS[base]()
                total *= (arb_series([*map(exact, exponent)]) * logarithm).exp()
            for argument, power in self.gammas:
                # Γ(a) = Γ(a + n)/(a)_n moves the argument to the right of the poles.
                steps = max(0, 1 - floor(argument.const))
                gamma = arb_series([exact(argument.const + steps), exact(argument.eps)]).gamma()
                gamma /= _regular(rising(argument, steps))
                for _ in range(abs(power)):
                    total = total * gamma if power > 0 else total / gamma
            return list(total.coeffs())
        finally:
            ctx.prec, ctx.cap = saved

    def __str__(self) -> str:
        parts = [f"({self.top.str(var='eps')})"]
        if self.bottom != 1:
            parts[0] += f"/({self.bottom.str(var='eps')})"
        if self.base != 1:
            parts.append(f"({self.base})^eps")
        parts += [
            f"Gamma({argument})" + (f"^{power}" if power != 1 else "") for argument, power in self.gammas
        ]
        return " * ".join([*parts, *map(str, self.constants)])


def exact(number: Rational) -> fmpq:
    """Give one of Python's rational numbers as one of FLINT's."""
    return fmpq(number.numerator, number.denominator)


def rational(number: fmpq) -> Rational:
    """Give one of FLINT's rational numbers as an int if it is whole, and else as a Fraction."""
    return int(number.p) if number.q == 1 else Fraction(int(number.p), int(number.q))


def _unpickled(*parts: Any) -> Prefactor:
    """Rebuild a prefactor from what `Prefactor.__reduce__` has kept."""
    top, bottom, (base,) = ([fmpq(*pair) for pair in part] for part in parts[:3])
    return Prefactor(fmpq_poly(top), fmpq_poly(bottom), base, *parts[3:])


def _valuation(polynomial: fmpq_poly) -> int:
    """Give the lowest power of ε in a polynomial."""
    return next(power for power, coefficient in enumerate(polynomial.coeffs()) if coefficient)


def _regular(polynomial: fmpq_poly) -> arb_series:
    """Give the polynomial over its lowest power of ε, as a series."""
    return arb_series(polynomial.coeffs()[_valuation(polynomial) :])
