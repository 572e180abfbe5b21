import csv
from collections import Counter
from math import factorial
from pathlib import Path

import numpy as np
import pytest

import ftgrid
from ftgrid.definition.catalog import find
from ftgrid.definition.reader import read_text
from ftgrid.errors import InputError
from ftgrid.expansion import continuation
from ftgrid.expansion.calculation import expand

with (Path(__file__).parents[1] / "data/integrals.csv").open() as stream:
    REFERENCE = {(row["integral"], float(row["m2t"])): row for row in csv.DictReader(stream)}

SUNSET = "exp(-t*(p^2+k^2+(p-k)^2))"
ONE_TIME = "flow_times:\n  s: [0, t]\n"


def integral(integrand, momenta="p, k", flow_times=""):
    return read_text(f"name: A\nmomenta: [{momenta}]\n{flow_times}integrand: {integrand}\n")


def assert_agreement(series, z, orders, value, error, good_to):
    found = series.at(z)
    ours = dict(zip(series.order, zip(found.value[:, 0], found.error[:, 0], strict=True), strict=True))
    assert set(ours) <= set(orders)
    assert found.error.max() <= good_to * abs(value).max()
    for order, expected, bound in zip(orders, value, error, strict=True):
        total, uncertainty = ours.get(order, (0, 0))
        assert abs(total - expected) <= uncertainty + bound


@pytest.mark.parametrize("name", sorted({name for name, _ in REFERENCE}))
@pytest.mark.parametrize(("limit", "points"), [("small", (2**-11, 2**-5)), ("large", (2**11, 2**5))])
def test_reference_values(name, limit, points):
    series = expand(name, limit, 6, order=1)
    for z, good_to in zip(points, (1e-10, 2e-3), strict=True):
        value = np.array([float(REFERENCE[name, z][f"eps^{order}"]) for order in (-1, 0, 1)])
        assert_agreement(series, z, (-1, 0, 1), value, [3e-12 * abs(value).max()] * 3, good_to)


@pytest.mark.parametrize("limit", ["small", "large"])
@pytest.mark.parametrize(
    ("name", "sources"),
    [("I7", {"I5": 1, "I6": -2}), ("I11", {"I8": -2}), ("J13", {"J4": 1, "J12": -2}), ("J18", {"J15": -2})],
)
def test_differential_equations(name, sources, limit):
    """(∂_t − 2m²) I = m² Σ sources, where I = t^(2ε − D/2) Î(z) has the mass dimension D − 4ε."""
    total, error, ends = Counter(), Counter(), []

    def add(entry, factor, eps=0, z=0, log=0):
        key = entry.order + eps, entry.power + z, entry.logs[0] + log
        total[key] += factor * entry.value
        error[key] += abs(factor) * entry.error

    series = expand(name, limit, 6, order=1)
    ends += [series.next_power, series.next_power + 1]
    for entry in series.coefficients():
        add(entry, entry.power - find(name).mass_dimension / 2)
        add(entry, entry.logs[0], log=-1)
        add(entry, 2, eps=1)
        add(entry, -2, z=1)
    for source, factor in sources.items():
        series = expand(source, limit, 5, order=1)
        ends.append(series.next_power + 1)
        for entry in series.coefficients():
            add(entry, -factor, z=1)
    complete = [
        key
        for key in total
        if key[0] <= 1 and (key[1] < min(ends) if limit == "small" else key[1] > max(ends))
    ]
    assert len({power for _, power, _ in complete}) >= 4
    for key in complete:
        assert abs(total[key]) <= error[key] < 1e-7


BEYOND_THE_PAPER = {
    "half-integer powers and an IR pole": integral("m*exp(-t*p^2)/((p^2)^3*(p^2+m^2))", "p"),
    "three masses": integral(f"{SUNSET}/((p^2+m^2)*(k^2+2*m^2)*((p-k)^2+m^2/2))"),
    "a double pole": integral(f"{SUNSET}/((p^2)^2*(k^2)^2*((p-k)^2+m^2))"),
    "a numerator and raised powers": integral(
        "m*s*(p.k)^2*exp(-(2*t-s)*p^2-s*k^2-s*(k-p)^2)/((d-4)*(k^2)^2*(p^2+m^2)^2)", flow_times=ONE_TIME
    ),
    "a singular upper limit": integral("exp(-(t-s)*p^2-s*k^2)/((p^2+m^2)*(k^2+m^2))", flow_times=ONE_TIME),
    "a vacuum integral": integral("1/((p^2+m^2)*(k^2+m^2)*((p-k)^2+m^2))"),
}


@pytest.mark.parametrize("case", BEYOND_THE_PAPER)
def test_other_definitions_agree_with_their_grids(case):
    definition = BEYOND_THE_PAPER[case]
    grid = ftgrid.compute(definition, m2t=[2**-7, 2**7], epsrel=1e-8, jobs=1)
    for point, limit in enumerate(["small", "large"]):
        expected = grid.eps_order, grid.value[:, point], 5 * grid.error[:, point]
        assert_agreement(expand(definition, limit, 6), grid.m2t[point], *expected, good_to=1e-6)


def test_the_one_loop_series_to_all_orders():
    expected = [-((-1) ** k) * factorial(k + 1) / 2**k for k in range(25)]
    series = expand("S1", "large", 25)
    assert list(series.power) == [-0.5 - k for k in range(25)]
    assert series.value[0, :, 0] == pytest.approx(expected, rel=1e-14)


def test_very_different_masses():
    """Partial fractions turn two masses into one, rescaled."""
    both = expand(integral("9999*m^2*exp(-t*p^2)/((p^2+m^2)*(p^2+10000*m^2))", "p"), "small", 5, order=2)
    one = expand(integral("exp(-t*p^2)/(p^2+m^2)", "p"), "small", 6, order=2)
    light, heavy = one.at([1e-6, 1e-2], terms=5).value.T
    assert both.at(1e-6, terms=4).value[:, 0] == pytest.approx(light - heavy, rel=1e-12)


def test_a_pure_power_is_exact_in_both_limits():
    luescher = integral(f"{SUNSET}/(p^2*k^2)")
    for limit in ("small", "large"):
        series = expand(luescher, limit, 1)
        assert series.exact
        assert series.at([1e-3, 1e3]).value[0] == pytest.approx(2 * np.log(2) - np.log(3), rel=1e-13)


def test_a_scaleless_integral_is_zero():
    series = expand("I9", "small", 3)
    assert series.exact
    assert not series.at(1.0).value.any()
    assert not series.at(1.0).error.any()


def test_a_series_without_a_visible_term_has_no_known_error():
    series = expand(read_text("name: A\nsum: eps*S1\n"), "large", 3)
    assert not series.value.any()
    assert np.isinf(series.at(10.0).error).all()


def test_the_cache_serves_what_it_has_and_survives_damage(tmp_path, monkeypatch):
    monkeypatch.setenv("FTGRID_CACHE", str(tmp_path))
    steps = []
    expand("I8", "small", 2)
    longer = expand("I8", "small", 3, report=steps.append)
    assert steps == ["I8: z^(5/2), term 3 of 3"]
    for path in tmp_path.rglob("*.npy"):
        path.write_bytes(path.read_bytes()[:-9])
    assert np.array_equal(expand("I8", "small", 3, report=steps.append).value, longer.value)
    assert len(steps) == 4


def test_too_large_an_integrand_is_refused(tmp_path, monkeypatch):
    monkeypatch.setenv("FTGRID_CACHE", str(tmp_path))
    monkeypatch.setattr(continuation, "MAX_MONOMIALS", 200)
    with pytest.raises(InputError, match=r"cannot expand I5 to term \d, .* monomials"):
        expand("I5", "small", 8)


@pytest.mark.parametrize(("lines", "message"), [(8, "more than 6 variables"), (12, "too many lines")])
def test_too_many_masses_are_refused(lines, message):
    denominator = "*".join(f"(p^2+{mass + 1}*m^2)" for mass in range(lines))
    with pytest.raises(InputError, match=message):
        expand(integral(f"exp(-t*p^2)/({denominator})", "p"), "small", 2)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("I1", "huge"), "small or large"),
        (("I1", "small", 0), "positive integer"),
        (("I1", "small", 2, 9), "between -8 and 8"),
        (("S", "small", 2, 1), "no orders in ε"),
        (("T3", "small"), "3 loops"),
    ],
)
def test_bad_requests(arguments, message):
    with pytest.raises(InputError, match=message):
        expand(*arguments)
