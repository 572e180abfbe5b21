"""Renormalised VEVs, for Mathematica in the form of the ancillary grids of Takaura et al. (2025)."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ftgrid.export.formats import csv_text, json_text, wolfram
from ftgrid.operators.api import vev_parts
from ftgrid.renormalisation.bare_sums import Correlated, at_scale
from ftgrid.renormalisation.orders import NNLO, order_name
from ftgrid.renormalisation.vevs import LO
from ftgrid.version import __version__
from ftgrid.vev.parts import Parts

LT_SHIFT = np.log(2) + np.euler_gamma  # L_t − log(t μ²)
NAMED = {LO: "lo", "CF": "nlo"}  # the parts of S and R that are listed under the name of their order
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")

_PREFACE = """\
(* {{mbar(mu)^2 t, {quantity}}} at {order} in the MS-bar scheme, from ftgrid {version}.
   Conventions: Takaura, Harlander, Lange, arXiv:2506.09537.
   Parameters: {parameters}, as = alpha_s(mu^2), and Log[t mu^2].
   {delta}[i, j] labels the uncertainty of coefficient j at point i: {labels}.
   Set it to 0 for the central value, and to 1 or -1 for the bounds (one standard deviation).{checks} *)
"""


def vev_record(found: Parts) -> dict[str, Any]:
    """What `ftgrid vev` prints: `lo` and `nlo` for S and R, and all other structures under `parts`."""
    named, others = _split(found)
    record: dict[str, Any] = {"m2t": found.m2t}
    record |= {NAMED[key]: found[key].value for key in named}
    record |= {f"{NAMED[key]}_error": found[key].error for key in named}
    if others:
        record["parts"] = {key: found[key].value for key in others}
        record["parts_error"] = {key: found[key].error for key in others}
    if others and found.vev.from_file:
        record["parts_order"] = {key: found.order_of(key) for key in others}
    return record | _checks(found)


def formula(found: Parts) -> str:
    """How the coefficients of `vev_record` add up."""
    vev = found.vev
    orders = [
        "lo" if vev.quark_bilinear or vev.from_file else "1",
        _first_order(found, "CF αs/π × nlo", "αs/π × Σ structure × part"),
    ]
    for order in range(NNLO, _order(found) + 1):
        orders.append(f"(αs/π){str(order).translate(_SUPERSCRIPTS)} × Σ structure × part")
    quantity = vev.quantity if vev.from_file else f"t {vev.name}/m" if vev.power_of_mass else f"t² {vev.name}"
    prefactor = "−Nc/(8π²)" if vev.quark_bilinear else "3 αs (Nc² − 1)/(32π)"
    return f"{quantity} = {prefactor} × ({' + '.join(orders[: _order(found) + 1])})"


def export_vev(
    name: str,
    form: str,
    m2t: ArrayLike | None = None,
    pt_order: str = "nlo",
    sea_m2t: float | None = None,
    **settings: Any,
) -> str:
    """Give the `parts_text` of what `vev_parts` computes, by default at the points of the grids."""
    return parts_text(vev_parts(name, m2t, 0.0, pt_order, sea_m2t, **settings), form, sea_m2t)


def parts_text(found: Parts, form: str, sea_m2t: float | None = None) -> str:
    """What `vev_parts` gives, as "csv", "json" or "mathematica". The text holds for any L_t."""
    if form == "mathematica":
        return _mathematica(found, sea_m2t)
    named, others = _split(found)
    columns = {"m2t": found.m2t} | _columns(found, named) | _columns(found, others)
    if sea_m2t is not None:
        columns["sea_m2t"] = np.full_like(found.m2t, sea_m2t)
    if form == "csv":
        return csv_text(columns)
    head = {"name": found.vev.name, "formula": _ascii_formula(found), "ftgrid_version": __version__}
    return json_text(head | columns | _checks(found))


def _order(found: Parts) -> int:
    return max(map(found.order_of, found.by_power))


def _first_order(found: Parts, named: str, others: str) -> str:
    """Its terms in a formula: that of `nlo`, that of the other structures, or both."""
    keys = [key for key in found.by_power if found.order_of(key) == 1]
    return " + ".join(dict.fromkeys(named if key in NAMED else others for key in keys))


def _checks(found: Parts) -> dict[str, Any]:
    return {"checks": {name: each._asdict() for name, each in found.checks.items()}} if found.checks else {}


def _split(found: Parts) -> tuple[list[str], list[str]]:
    named = [key for key in found.by_power if key in NAMED]
    return named, [key for key in found.by_power if key not in NAMED]


def _columns(found: Parts, structures: list[str]) -> dict[str, Any]:
    """The coefficient of each power of L_t, then the errors of these."""
    terms = {
        NAMED.get(key, key) + _log_suffix(k): term
        for key in structures
        for k, term in enumerate(found.by_power[key])
    }
    return {key: term.value for key, term in terms.items()} | {
        f"{key}_error": term.error for key, term in terms.items()
    }


def _log_suffix(power: int) -> str:
    """The ending of the column that goes with a power of L_t."""
    return {0: "", 1: "_Lt"}.get(power, f"_Lt{power}")


def _power(base: str, exponent: int) -> str:
    return base if exponent == 1 else f"{base}^{exponent}"


def _coupling(order: int) -> str:
    """A power of αs/π in Mathematica's notation."""
    return "as/Pi" if order == 1 else f"(as/Pi)^{order}"


def _ascii_formula(found: Parts) -> str:
    orders = [
        "lo",
        _first_order(found, "CF alpha_s/pi (nlo + nlo_Lt Lt)", "alpha_s/pi sum_X X (X + X_Lt Lt)"),
    ]
    for order in range(NNLO, _order(found) + 1):
        logarithms = " + ".join(f"X{_log_suffix(k)} {_power('Lt', k)}" for k in range(1, order + 1))
        orders.append(f"(alpha_s/pi)^{order} sum_X X (X + {logarithms})")
    total = " + ".join(orders[: _order(found) + 1])
    structures = (
        ", X runs over the colour structures of its order, with the columns of that name in the bracket"
    )
    return (
        f"{_quantity(found)} = {found.vev.prefactor} ({total}), "
        f"m2t = mbar(mu)^2 t, Lt = log(2 mu^2 t) + EulerGamma{structures * ('X' in total)}"
    )


def _quantity(found: Parts) -> str:
    return found.vev.quantity + "(mu)" * found.vev.power_of_mass


def _mathematica(found: Parts, sea_m2t: float | None) -> str:
    vev, delta = found.vev, rf"\[Delta]{found.vev.name.lower().replace('_', '')}"
    # The factor of S and R is negative. With its sign inside, δ = +1 gives the upper bound of a coefficient.
    sign, prefactor = (-1, "Nc/(8*Pi^2)") if vev.quark_bilinear else (1, "3*as*(Nc^2 - 1)/(32*Pi)")
    by_log = {key: _in_log_t_mu2(powers) for key, powers in found.by_power.items()}
    coefficients = [(key, k, term.value, term.error) for key in by_log for k, term in enumerate(by_log[key])]
    rows = []
    for i, z in enumerate(found.m2t):
        terms: dict[str, list[str]] = {key: [] for key in by_log}
        for j, (key, k, value, error) in enumerate(coefficients):
            number = f"({wolfram(sign * value[i])} + {wolfram(error[i])}*{delta}[{i + 1}, {j}])"
            terms[key].append(f"{number}*{_power('Log[t*mu^2]', k)}" if k else number)
        total = terms.pop(LO) + [
            f"{key}*{_coupling(found.order_of(key))}*({' + '.join(each)})" for key, each in terms.items()
        ]
        rows.append(f" {{{wolfram(z)}, {prefactor}*({' + '.join(total)})}}")
    symbols = sorted({symbol for key in by_log if key != LO for symbol in key.split("*")})
    meanings = {"sea": f"sea = flavours with mbar^2 t = {sea_m2t!r}"}
    preface = _PREFACE.format(
        quantity=_quantity(found),
        order=order_name(_order(found)).upper(),
        version=__version__,
        parameters=", ".join(["Nc", *(meanings.get(symbol, symbol) for symbol in symbols)]),
        delta=delta,
        checks="".join(f"\n   Check of the {name}: {check.status}." for name, check in found.checks.items()),
        labels=", ".join(f"{j} for {_label(key, k)}" for j, (key, k, *_) in enumerate(coefficients)),
    )
    return preface + "{\n" + ",\n".join(rows) + "\n}\n"


def _label(structure: str, log_power: int) -> str:
    """What the preface calls one coefficient."""
    names = {0: NAMED.get(structure, "").upper() or structure, 1: "its logarithm", 2: "the square of that"}
    return names.get(log_power, f"its logarithm to the power {log_power}")


def _in_log_t_mu2(by_power: list[Correlated]) -> list[Correlated]:
    """A polynomial in L_t by powers of log(t μ²): its Taylor series at L_t = LT_SHIFT."""
    shifted: list[Correlated] = []
    while by_power:
        shifted.append(at_scale(by_power, LT_SHIFT))
        by_power = [term * (k / len(shifted)) for k, term in enumerate(by_power) if k]
    return shifted
