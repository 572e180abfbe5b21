import json
import re
from dataclasses import replace

import numpy as np
import pytest
from sympy.parsing.mathematica import parse_mathematica

from ftgrid.expansion.calculation import expand
from ftgrid.expansion.stored import shipped_series
from ftgrid.export.series import export_series


def mathematica_value(series, **symbols):
    code = re.sub(r"\(\*.*?\*\)", "", export_series(series, "mathematica"), flags=re.DOTALL)
    code = code.replace("`*^", "*10^").replace("`", "").replace("\n", " ")
    code = code.replace("as", "alpha").replace("Lt", "logt")  # words that Python and sympy have taken
    return float(parse_mathematica(code.replace("( ", "(0 ")).subs(symbols))


def test_mathematica_formula_of_an_integral():
    series = expand("I8", "small", 4)
    expected = 0.3**series.order @ series.at(0.1, terms=3).value[:, 0]
    assert mathematica_value(series.first(3), z=0.1, eps=0.3) == pytest.approx(expected, rel=1e-13)


def test_mathematica_formula_of_a_vev():
    series, z, Lt = shipped_series("R", "large"), 5.0, 0.7
    found = series.at(z, Lt, terms=3)
    expected = -3 / (8 * np.pi**2) * (found.lo[0] + 1.5 * 0.2 / np.pi * found.nlo[0])
    symbols = {
        "z": z,
        "logt": Lt,
        "Lm": Lt - np.log(2 * z) - np.euler_gamma,
        "Nc": 3,
        "CF": 1.5,
        "alpha": 0.2,
    }
    assert mathematica_value(series.first(3), **symbols) == pytest.approx(expected, rel=1e-13)


def test_json_holds_the_whole_series():
    series = expand("I8", "small", 4)
    entries = json.loads(export_series(series.first(3), "json"))["coefficients"]
    total = sum(
        c["value"] * 0.3 ** c["eps_order"] * 0.1 ** c["power"] * np.log(0.1) ** c["log"] for c in entries
    )
    assert total == pytest.approx(0.3**series.order @ series.at(0.1, terms=3).value[:, 0], rel=1e-13)


def test_latex():
    text = export_series(expand("I8", "small", 2), "latex")
    assert re.search(r"&- 1\.50+\(\d\d\)\\, z\^\{3/2\}\\, \\log\^\{2\} z", text)
    assert r"\mathcal{O}(z^{5/2}) + \mathcal{O}(\epsilon^{1})" in text
    assert text.count("{") == text.count("}")


@pytest.mark.parametrize("form", ["mathematica", "latex"])
def test_a_name_stays_text(form):
    text = export_series(replace(expand("I8", "small", 1), name="a*)\\input{x}\n"), form)
    assert "a*)" not in text
    assert r"\input" not in text
