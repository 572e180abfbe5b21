"""The masses and the gauge of a derivation."""

import re
from dataclasses import dataclass
from fractions import Fraction

from ftgrid.errors import InputError
from ftgrid.inputs.source import quoted

Rational = int | float | str | Fraction

_DIGITS = 24  # so that the fourth power of a mass stays within what a definition may hold
_MOST_GLUONS = 12  # no diagram of four loops has more propagators
_RATIONAL = re.compile(r"[-+]?([0-9]{1,99}/0*[1-9][0-9]{0,99}|[0-9.]{1,99}([eE][-+]?[0-9]{1,3})?)")


@dataclass(frozen=True)
class Settings:
    sea_mass_squared: Fraction  # of the nh flavours, over m²
    massless_valence: bool
    gauge: Fraction  # ξ in the gluon propagator δ/q² − (1 − ξ) q q/q⁴
    gauge_order: int | None  # if given, only the coefficient of this power of 1 − ξ

    @property
    def gauge_power(self) -> int:
        """The highest power of 1 − ξ that is needed."""
        return min(self.gauge_order or 0, _MOST_GLUONS) if self.gauge == 1 else _MOST_GLUONS

    def remarks(self) -> list[str]:
        """What is not the default, in words."""
        remarks = {
            f"the nh flavours have the squared mass {self.sea_mass_squared} m^2": self.sea_mass_squared != 1,
            "the leading term for a massless valence quark": self.massless_valence,
            f"in the gauge xi = {self.gauge}": self.gauge != 1,
            f"the coefficient of (1-xi)^{self.gauge_order}": bool(self.gauge_order),
        }
        return [text for text, applies in remarks.items() if applies]


def checked_settings(
    sea_mass: Rational | None,
    sea_mass_squared: Rational | None,
    massless_valence: bool,
    gauge: Rational,
    gauge_order: int | None,
) -> Settings:
    """From the arguments of `derive`."""
    if sea_mass is not None and sea_mass_squared is not None:
        raise InputError("give the sea mass or its square, not both")
    what, given, power = (
        ("the sea mass", 1 if sea_mass is None else sea_mass, 2)
        if sea_mass_squared is None
        else ("the squared sea mass", sea_mass_squared, 1)
    )
    if (mass := exact(given, what)) < 0:
        raise InputError(f"{what} is {mass}, but cannot be negative")
    xi = exact(gauge, "the gauge parameter")
    if gauge_order is not None and (not isinstance(gauge_order, int) or gauge_order < 0):
        raise InputError(f"the order in the gauge parameter is {gauge_order!r}, but must be 0, 1, 2, …")
    if gauge_order is not None and xi != 1:
        raise InputError("give the gauge parameter or an order in it, not both")
    return Settings(mass**power, bool(massless_valence), xi, gauge_order)


def exact(number: Rational, what: str) -> Fraction:
    """A float stands for the decimal that it prints as: 0.1 is 1/10."""
    text = re.sub(r"\s*/\s*", "/", str(number).strip())
    if not _RATIONAL.fullmatch(text) or text.count(".") > 1 or not re.match(r"[-+]?\.?[0-9]", text):
        raise InputError(f"{what} is {quoted(text)}, but must be a rational number such as 0, 2, 1/3 or 0.25")
    value = Fraction(text)
    if max(abs(value.numerator), value.denominator) >= 10**_DIGITS:
        raise InputError(f"{what} is {quoted(text)}, which as a fraction has more than {_DIGITS} digits")
    return value
