"""The coefficients that a reduction to masters gives: ratios of long polynomials in d."""

import random
import re
from fractions import Fraction
from math import comb
from pathlib import Path

import numpy as np
import pytest

import ftgrid
from ftgrid.definition.reader import read_file, read_text
from ftgrid.errors import InputError

DATA = Path(__file__).parents[1] / "data" / "reduction"
SETTINGS = {"m2t": [0.5], "order": 2, "epsrel": 1e-10, "jobs": 1}


def typed(coefficients, times=""):
    return "+".join(f"{c}*d^{power}{times}" for power, c in enumerate(coefficients)).replace("+-", "-")


def like_kiras(degree, seed):
    """The coefficients of a product of factors a*d - b, none of which vanishes at d = 4."""
    draw, product = random.Random(seed), [1]
    for _ in range(degree):
        a, b = draw.randint(1, 40), 2 * draw.randint(1, 200) + 1
        product = [a * lower - b * same for lower, same in zip([0, *product], [*product, 0], strict=True)]
    return product


def laurent_series(top, bottom, terms):
    """The lowest power of ε and the coefficients of top(d)/bottom(d), by long division of fractions."""

    def in_eps(polynomial):
        shifted = [
            sum(c * comb(n, k) * 4 ** (n - k) * (-2) ** k for n, c in enumerate(polynomial) if n >= k)
            for k in range(len(polynomial) + terms)
        ]
        lowest = next(k for k, c in enumerate(shifted) if c)
        return lowest, shifted[lowest:]

    (above, top), (below, bottom) = in_eps(top), in_eps(bottom)
    series = []
    for k in range(terms):
        series.append(Fraction(top[k] - sum(c * bottom[k - j] for j, c in enumerate(series)), bottom[0]))
    return above - below, series


def assert_is_i1_times(path, top, bottom):
    grid = ftgrid.compute(path, **SETTINGS)
    lowest, series = laurent_series(top, bottom, len(grid.eps_order))
    master = ftgrid.compute("I1", **SETTINGS | {"order": SETTINGS["order"] - lowest})
    expected = np.convolve([*map(float, series)], master.value[:, 0])[: len(series)]
    assert grid.eps_order[0] == master.eps_order[0] + lowest
    assert grid.value[:, 0] == pytest.approx(expected, rel=1e-9, abs=0)


def test_a_coefficient_of_degree_26():
    path = DATA / "degree-26.yaml"
    polynomials = re.findall(r"\((.*?)\)", path.read_text())
    top, bottom = ([int(c) for c in re.findall(r"(?:^|[-+])\d+", text)][::-1] for text in polynomials)
    assert len(top) == len(bottom) == 27
    assert_is_i1_times(path, top, bottom)


def test_a_coefficient_of_the_highest_degree_with_hundreds_of_digits(tmp_path):
    top, bottom = like_kiras(128, seed=1), like_kiras(128, seed=2)
    assert len(str(top[0])) > 250
    (tmp_path / "A.yaml").write_text(f"sum: ({typed(top)})/({typed(bottom)})*I1")
    assert_is_i1_times(tmp_path / "A.yaml", top, bottom)


@pytest.mark.parametrize(
    ("head", "factor"), [("sum: I1*", "m^2"), ("momenta: p\nintegrand: exp(-t p^2)*", "(p^2+m^2)")]
)
def test_a_long_denominator_means_the_same_as_its_factors(head, factor):
    binomials = [comb(40, n) * (-3) ** (40 - n) for n in range(41)]
    expanded = read_text(f"name: A\n{head}(d-3)^2/({typed(binomials, f'*{factor}')})")
    assert expanded.digest == read_text(f"name: A\n{head}1/(d-3)^38/{factor}").digest


def test_many_long_coefficients_are_within_the_budget():
    ratio = f"({typed(like_kiras(128, seed=1))})/({typed(like_kiras(127, seed=2))}+{{0}})"
    total = "+".join(f"{ratio}*M{{0}}".format(n) for n in range(1, 13))
    masters = "".join(f"\n---\nname: M{n}\nmomenta: p\nintegrand: 1/(p^2+{n}m^2)" for n in range(1, 13))
    assert len(read_text(f"name: A\nsum: {total}{masters}").terms) == 12


@pytest.mark.parametrize(
    ("coefficient", "cause"),
    [
        ("1/(d^129+1)", "power is above the limit of 128"),
        ("1/(d^100*d^29+1)", "degree above the limit of 128"),
        ("1" * 601, "limit of 600 digits"),
        ("1" + "0" * 200, "size is beyond"),
        ("1/1" + "0" * 200, "size is beyond"),
        ("1/(1+1" + "0" * 200 + "*eps)", "size is beyond"),
        ("1/(d^30+t*m^2)", "apart from a factor in d or eps alone"),
    ],
    ids=lambda text: text[:20],
)
def test_past_a_limit(coefficient, cause):
    with pytest.raises(InputError, match=cause):
        read_text(f"name: A\nsum: {coefficient}*I1")


def test_num_and_den():
    """The Gaussian integral is 1, and (d − 2)/(d − 4) = 1 − 1/ε."""
    grid = ftgrid.compute(read_file(DATA / "num-den.yaml"), **SETTINGS)
    assert grid.eps_order.tolist() == [-1, 0, 1, 2]
    assert grid.value[:, 0] == pytest.approx([-1, 1, 0, 0], abs=1e-13)
