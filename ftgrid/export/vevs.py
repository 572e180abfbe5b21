"""Renormalised S̄ and R̄, for Mathematica in the form of the ancillary grids of arXiv:2506.09537."""

import numpy as np
from numpy.typing import ArrayLike

from ftgrid.export.formats import csv_text, json_text, wolfram
from ftgrid.grid.model import Floats
from ftgrid.physics import vev
from ftgrid.version import __version__

QUANTITY = {"S": "t Sbar/mbar(mu)", "R": "t^2 Rbar"}
LT_SHIFT = np.log(2) + np.euler_gamma  # L_t − log(t μ²)

_PREFACE = """\
(* {{mbar(mu)^2 t, {quantity}}} at NLO in the MS-bar scheme, from ftgrid {version}.
   Conventions: Takaura, Harlander, Lange, arXiv:2506.09537.
   Parameters: Nc, CF, as = alpha_s(mu^2), and Log[t mu^2].
   {delta}[i, j] labels the uncertainty of coefficient j at point i: 0 for LO, 1 for NLO, 2 for its logarithm.
   Set it to 0 for the central value, and to 1 or -1 for the bounds (one standard deviation). *)
"""


def export_vev(name: str, form: str, m2t: ArrayLike | None = None) -> str:
    """S̄ or R̄ as "csv", "json" or "mathematica", by default at the points of the shipped grids."""
    two_loop = vev.shipped_grids(name)[1]
    points = two_loop.m2t if m2t is None else np.atleast_1d(np.asarray(m2t, dtype=float))
    slope = vev.log_coefficient(name, two_loop, points)
    if form == "mathematica":
        at_unit_scale = vev.coefficients(name, points, Lt=LT_SHIFT)
        values = np.array([at_unit_scale.lo, at_unit_scale.nlo, slope.value])
        errors = np.array([at_unit_scale.lo_error, at_unit_scale.nlo_error, slope.error])
        return _mathematica(name, points, values, errors)
    found = vev.coefficients(name, points)
    columns = {"m2t": points, "lo": found.lo, "nlo": found.nlo, "nlo_Lt": slope.value}
    columns |= {"lo_error": found.lo_error, "nlo_error": found.nlo_error, "nlo_Lt_error": slope.error}
    if form == "csv":
        return csv_text(columns)
    formula = (
        f"{QUANTITY[name]} = -Nc/(8 pi^2) (lo + CF alpha_s/pi (nlo + nlo_Lt Lt)), "
        "m2t = mbar(mu)^2 t, Lt = log(2 mu^2 t) + EulerGamma"
    )
    return json_text({"name": name, "formula": formula, "ftgrid_version": __version__, **columns})


def _mathematica(name: str, m2t: Floats, values: Floats, errors: Floats) -> str:
    delta = rf"\[Delta]{name.lower()}"
    rows = []
    for i, z in enumerate(m2t):
        # The overall factor is negative, so δ = +1 gives the upper bound of the VEV's own coefficient.
        lo, nlo, log = (
            f"({wolfram(-values[j, i])} + {wolfram(errors[j, i])}*{delta}[{i + 1}, {j}])" for j in range(3)
        )
        rows.append(f" {{{wolfram(z)}, Nc/(8*Pi^2)*({lo} + CF*as/Pi*({nlo} + {log}*Log[t*mu^2]))}}")
    preface = _PREFACE.format(quantity=QUANTITY[name], version=__version__, delta=delta)
    return preface + "{\n" + ",\n".join(rows) + "\n}\n"
