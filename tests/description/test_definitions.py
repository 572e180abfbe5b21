import csv
from pathlib import Path

import numpy as np
import pytest
import sympy
from definition_texts import combination, integral
from scipy.integrate import dblquad

from ftgrid.definition.catalog import find
from ftgrid.definition.reader import read_text
from ftgrid.description.api import describe


@pytest.mark.parametrize(
    "definition",
    [
        *map(find, ["I2", "J8", "S1", "T3"]),
        integral("(s - t/3) p.k^2 exp(-s (p/2+k)^2)/(m^3 t^2 (2p^2+m^2)^2 (d-3) eps) - 1/m/(p-3k)^2*t^-1"),
    ],
    ids=lambda definition: definition.name,
)
def test_the_printed_terms_are_the_definition(definition):
    data = describe(definition, poles=False).data
    total = " + ".join(term["integrand"] for term in data["terms"])
    times = "".join(f"\n  {name}: [{lower}, {upper}]" for name, (lower, upper) in data["flow_times"].items())
    again = read_text(
        f"name: A\nmomenta: {' '.join(data['momenta'])}\nflow_times:{times}\nintegrand: {total}"
    )
    assert again.digest == definition.digest


def test_the_printed_schwinger_form_integrates_to_the_reference():
    with (Path(__file__).parents[1] / "data/integrals.csv").open() as file:
        row = next(row for row in csv.DictReader(file) if row["integral"] == "J3" and float(row["m2t"]) == 1)
    (term,) = describe(combination("J3 (3-eps)/(6+eps)"), poles=False).data["terms"]
    (form,) = term["forms"]
    formula = sympy.sympify(form["integrand"]).subs({"eps": 0, "w0": 1, "z": 1})
    value, _ = dblquad(sympy.lambdify(sympy.symbols("x1 x2"), formula, "math"), 0, np.inf, 0, np.inf)
    assert value == pytest.approx(float(row["eps^0"]) / 2, rel=1e-7)


def test_the_variables_are_explained():
    (term,) = describe("I2", poles=False).data["terms"]
    assert term["lines"] == {"x1": "k^2", "x2": "p^2 + m^2"}
    assert [form["intervals"] for form in term["forms"]] == [{"w0": "s'", "w1": "s - s'", "w2": "t - s"}]
    (term,) = describe("I4", poles=False).data["terms"]
    assert [form["ordering"] for form in term["forms"]] == [["0", "s'", "s", "t"], ["0", "s", "s'", "t"]]


@pytest.mark.parametrize(
    ("subject", "order", "words"),
    [
        ("I7", 0, "it is finite"),
        ("I1", -1, "eps^-1"),
        (combination("I1/eps"), -2, "eps^-2"),
        ("J19", 0, "it is scaleless"),
        (integral("exp(-t p^2)"), 0, "it is scaleless"),
        (combination("I1 - I1"), 0, "no term is left"),
    ],
)
def test_poles(subject, order, words):
    description = describe(subject)
    assert description.data["leading_order"] == order
    assert words in description.text
