import csv
import io
import json
import re
from pathlib import Path

import numpy as np
import pytest
import sympy
from sympy.parsing.mathematica import parse_mathematica

from ftgrid.export.vevs import export_vev
from ftgrid.vev.core import shipped_grids
from ftgrid.vev.nlo import coefficients
from ftgrid.vev.parts import parts


def reference(name):
    with (Path(__file__).parents[1] / "data/vevs.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row["vev"] == name]
    return [[float(row[key]) for row in rows] for key in ("m2t", "lo", "nlo")]


def evaluated(text, delta, **parameters):
    """The pairs as sympy's Mathematica parser reads it, which knows neither ` nor *^ nor \\[Delta]."""
    text = (
        re.sub(r"\\\[Delta\][sre]\[\d+, \d+\]", f"({delta})", text)
        .replace("as/", "alpha/")
        .replace("as*", "alpha*")
    )
    text = re.sub(r"`\*\^(-?\d+)", r"*10^(\1)", text).replace("`", "")
    values = {sympy.Symbol(name): value for name, value in parameters.items()}
    return np.array([[float(item.subs(values)) for item in pair] for pair in parse_mathematica(text)]).T


@pytest.mark.parametrize("name", "SR")
def test_mathematica_gives_the_vev_for_any_parameters(name):
    m2t, lo, nlo = reference(name)
    text = export_vev(name, "mathematica", m2t)
    factor, a = -5 / (8 * np.pi**2), 2.4 * 0.2 / np.pi
    parameters = {"Nc": 5, "CF": 2.4, "alpha": 0.2, "t": 0.5}
    z, central = evaluated(text, 0, mu=np.exp(-np.euler_gamma / 2), **parameters)  # L_t = 0
    assert z.tolist() == m2t
    assert central == pytest.approx(factor * (np.array(lo) + a * np.array(nlo)), rel=1e-9, abs=0)
    moved = coefficients(name, m2t, Lt=np.log(2 * 9 * 0.5) + np.euler_gamma)
    central, upper = (evaluated(text, delta, mu=3, **parameters)[1] for delta in (0, 1))
    assert central == pytest.approx(factor * (moved.lo + a * moved.nlo), rel=1e-12, abs=0)
    assert (upper > central).all() and (upper - central < 1e-9 * abs(central)).all()
    assert text.isascii() and rf"\[Delta]{name.lower()}[5, 2]" in text


def test_csv_and_json_hold_the_same_columns():
    record = json.loads(export_vev("R", "json"))
    rows = list(csv.DictReader(io.StringIO(export_vev("R", "csv"))))
    assert all([float(row[key]) for row in rows] == record[key] for key in rows[0])
    assert record["m2t"] == shipped_grids("R")[1].m2t.tolist()
    expected = coefficients("R", record["m2t"], Lt=2).nlo
    assert np.add(record["nlo"], 2 * np.array(record["nlo_Lt"])) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(("name", "sea_m2t"), [("S", 0.3), ("E", None)])
def test_mathematica_at_nnlo(name, sea_m2t):
    text = export_vev(name, "mathematica", [0.5], "nnlo", sea_m2t)
    colours = {"Nc": 4, "CA": 4, "CF": 15 / 8, "TF": 0.5, "nl": 2, "nh": 3, "sea": 1}
    found = evaluated(text, 0, alpha=0.2, t=0.5, mu=3, **colours)[1]
    expected = parts(name, 0.5, np.log(9) + np.euler_gamma, sea_m2t=sea_m2t).summed(0.2, 4, nl=2, nh=3)
    assert found == pytest.approx(expected.value, rel=1e-12)


def test_the_columns_at_nnlo_give_any_scale():
    record = json.loads(export_vev("E", "json", pt_order="nnlo"))
    at_two = np.array([1, 2, 4]) @ [record[f"CA*TF*nh{suffix}"] for suffix in ("", "_Lt", "_Lt2")]
    assert at_two == pytest.approx(parts("E", record["m2t"], 2)["CA*TF*nh"].value, rel=1e-12)
    assert record["m2t"][-1] == 2048 and len(record["CA*TF*nh_error"]) == len(record["m2t"])
