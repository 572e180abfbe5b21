"""Series as a table, as JSON, and as formulas for Mathematica and LaTeX."""

import math
import re
from collections.abc import Iterator
from fractions import Fraction

from ftgrid.expansion.series import Coefficient, Series, VevSeries
from ftgrid.export.formats import json_text, wolfram
from ftgrid.renormalisation.orders import order_name
from ftgrid.renormalisation.vevs import VEVS
from ftgrid.version import __version__


def export_series(series: Series, form: str) -> str:
    """The series as "text", "json", "mathematica" or "latex"."""
    return {"text": _table, "json": _json, "mathematica": _mathematica, "latex": _latex}[form](series)


def with_error(value: float, error: float) -> tuple[str, int]:
    """The digits of a number with two of its error in brackets, and the power of ten that goes with them.

    >>> with_error(-11.50531358, 2.2e-6), with_error(3.2e-7, 9.96e-12), with_error(27458.1, 450)
    (('-11.5053136(22)', 0), ('3.20000(10)', -7), ('2.746(45)', 4))
    """
    error = max(error, math.ulp(value))
    digits, _, exponent = f"{error:.1e}".partition("e")
    last, first = int(exponent) - 1, math.floor(math.log10(max(abs(value), error)))
    scale = 0 if last < -1 and first > -4 else first
    return f"{value / 10.0**scale:.{scale - last}f}({digits.replace('.', '')})", scale


def _description(series: Series) -> list[str]:
    """What the symbols mean, in ASCII that neither Mathematica nor LaTeX takes for code."""
    name = re.sub(r"[^A-Za-z0-9_.+-]", "?", series.name)
    if isinstance(series, VevSeries):
        return [
            f"{VEVS[series.name].quantity} = -Nc/(8 pi^2) (lo + CF as/pi nlo) for {series.limit} z,",
            "with z = mbar(mu)^2 t, as = alpha_s(mu^2), Lt = log(2 mu^2 t) + EulerGamma",
            "and Lm = log(mu^2/mbar^2).",
        ]
    return [
        f"(4 pi)^(L d/2) {name} at t = 1 and m = sqrt(z) for {series.limit} z,",
        f"with L loops and d = 4 - 2 eps, through eps^{series.order[-1]}.",
    ]


def _remainder(series: Series) -> str:
    if series.exact:
        return "There are no further powers of z."
    return f"The remainder is of order {_raised('z', series.next_power) or 'z^0'}, up to logarithms."


def _table(series: Series) -> str:
    vev = isinstance(series, VevSeries)
    lines = [*_description(series), _remainder(series), ""]
    lines.append(f"{'order':<8}{'term':<24}{'coefficient':>23}{'error':>10}")
    for entry in series.coefficients():
        order = order_name(entry.order) if vev else f"eps^{entry.order}"
        term = " ".join(_factors(entry, ("Lt", "Lm") if vev else ("log(z)",))) or "1"
        lines.append(f"{order:<8}{term:<24}{entry.value:23.14e}{entry.error:10.1e}")
    if not series.value.any():
        lines.append("All coefficients are zero.")
    return "\n".join(lines) + "\n"


def _json(series: Series) -> str:
    keys = ("order", "Lt", "Lm") if isinstance(series, VevSeries) else ("eps_order", "log")
    coefficients = [
        dict(zip(keys, (entry.order, *entry.logs), strict=True))
        | {"power": float(entry.power), "value": entry.value, "error": entry.error}
        for entry in series.coefficients()
    ]
    record = {"name": series.name, "limit": series.limit, "formula": " ".join(_description(series))}
    return json_text(
        {**record, "ftgrid_version": __version__, "powers": series.power, "exact": series.exact}
        | {"coefficients": coefficients}
    )


def _mathematica(series: Series) -> str:
    vev = isinstance(series, VevSeries)
    comment = "\n   ".join([*_description(series), _remainder(series), f"From ftgrid {__version__}."])
    lines = []
    for entry in series.coefficients():
        order = _raised("(CF*as/Pi)" if vev else "eps", entry.order)
        factors = [wolfram(abs(entry.value)), order, *_factors(entry, ("Lt", "Lm") if vev else ("Log[z]",))]
        sign = "-" if entry.value < 0 else "+"
        lines.append(f" {sign} {'*'.join(filter(None, factors))}  (* error {entry.error:.1e} *)")
    return "\n".join([f"(* {comment} *)", "-Nc/(8*Pi^2)*(" if vev else "(", *(lines or [" 0"]), ")\n"])


def _factors(entry: Coefficient, logs: tuple[str, ...]) -> list[str]:
    return [*filter(None, [_raised("z", entry.power), *map(_raised, logs, entry.logs)])]


def _raised(symbol: str, power: Fraction | int) -> str:
    if power in (0, 1):
        return symbol * int(power)
    return f"{symbol}^{power}" if power > 0 and power.denominator == 1 else f"{symbol}^({power})"


def _latex(series: Series) -> str:
    vev = isinstance(series, VevSeries)
    rows = list(_latex_rows(series, (r"L_t", r"L_m") if vev else (r"\log",))) or ["0"]
    if not series.exact:
        rows.append(rf"+ \mathcal{{O}}(z^{{{series.next_power}}})")
    if vev:
        left, right = rf"{VEVS[series.name].latex} = -\frac{{N_c}}{{8\pi^2}} \Big[", r" \Big]"
    else:
        name = re.sub(r"[^A-Za-z0-9_.+-]", "?", series.name).replace("_", r"\_")
        left = rf"(4\pi)^{{Ld/2}}\, \text{{{name}}} ="
        right = rf" + \mathcal{{O}}(\epsilon^{{{series.order[-1] + 1}}})"
    body = left + "\n" + " \\\\\n".join(f"  &{row}" for row in rows) + right
    comment = "".join(f"% {line}\n" for line in [*_description(series), f"From ftgrid {__version__}."])
    return f"{comment}{{\\allowdisplaybreaks\\begin{{align*}}\n{body}\n\\end{{align*}}}}\n"


def _latex_rows(series: Series, logs: tuple[str, ...]) -> Iterator[str]:
    """One coefficient a row."""
    small = r"\Big(\frac{C_F \alpha_s}{\pi}\Big)" if isinstance(series, VevSeries) else r"\epsilon"
    for entry in series.coefficients():
        digits, scale = with_error(abs(entry.value), entry.error)
        powers = zip((small, "z", *logs), (entry.order, entry.power, *entry.logs), strict=True)
        factors = [symbol if power == 1 else f"{symbol}^{{{power}}}" for symbol, power in powers if power]
        argument = " z" if entry.logs[0] and len(logs) == 1 else ""
        number = digits + (rf" \cdot 10^{{{scale}}}" if scale else "")
        yield ("- " if entry.value < 0 else "+ ") + r"\, ".join([number, *factors]) + argument
