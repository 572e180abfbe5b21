"""The cubes of a form, checked without building anything."""

import re

import pytest
from secdec_cases import defined

from ftgrid.definition.catalog import find
from ftgrid.secdec.charts import Chart
from ftgrid.secdec.combination import summands


def names(definition):
    return {chart.name for summand in summands(definition) for chart in summand.charts}


def test_a_name_comes_from_the_content_alone():
    renamed = type("Renamed", (Chart,), {})
    content = (1, ("t0^(-1+eps)",), "1", "exp(-z*t0)")
    assert renamed(*content).name == Chart(*content).name == "cd0d3638eb6e25e9cd6f7"


def test_mirror_images_are_one_chart():
    (summand,) = summands(find("I5"))  # symmetric in its two massive lines
    assert (summand.charts.total(), len(summand.charts)) == (6, 4)


def test_a_sum_shares_the_charts_of_its_terms():
    assert names(find("I7")) | names(find("I2")) < names(find("S2"))


@pytest.mark.parametrize(("power", "moved"), [(1, None), (3, 2), (5, 4)])
def test_a_damped_divergence_moves_into_the_remainder(power, moved):
    # For large x the integrand is dx/x x^(power − 2) exp(−zx), and y = 1/x.
    (summand,) = summands(defined(f"exp(-t*p^2) / (p^2+m^2)^{power}"))
    found = [re.search(r"/\(t0\^(\d+) \+ tiny", chart.remainder) for chart in summand.charts]
    assert [int(match[1]) for match in found if match] == ([moved] if moved else [])
