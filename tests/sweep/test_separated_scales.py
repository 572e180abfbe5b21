"""Masses and flow times that lie far apart."""

import shutil
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from exact import integral
from separated import drawn, one_loop, with_bubble

import ftgrid
from ftgrid.definition.catalog import find
from ftgrid.definition.files.folders import shipped_files
from ftgrid.schwinger.reduce import reduced
from ftgrid.schwinger.translate import schwinger_forms, without_numerator
from ftgrid.sweep.codegen.analysis import has_separated_scales

DATA = Path(__file__).parents[1] / "data" / "separated"
WIDE = (1e-9, 2.0**-11, 1.0, 2.0**7, 1e9)


@pytest.mark.parametrize(
    ("name", "epsrel", "right", "digits"),
    [
        ("light-mass-missed", 1e-4, 1.8866584621, 1e-10),
        ("light-mass-missed-default", None, 1.5533804978, 1e-10),
        ("light-mass-three-loops", 1e-3, 2.17477e-3, 1e-8),
        ("mass-ratio-100", 1e-3, 1.343628584e-3, 1e-12),
        ("small-flow-time-missed", 1e-5, 1.138671383, 1e-9),
    ],
)
def test_sums_that_hide_a_term(name, epsrel, right, digits):
    grid = ftgrid.compute(DATA / f"{name}.yaml", m2t=[1], epsrel=epsrel, jobs=1)
    assert grid.converged.all()
    assert abs(grid.value[-1, 0] - right) < 4 * grid.error[-1, 0] + digits


@pytest.mark.parametrize(
    ("kind", "epsrel", "seed"),
    [("one loop", 1e-7, seed) for seed in range(16)]
    + [("product", 1e-3, seed) for seed in range(8)]
    + [("bubble", 1e-5, seed) for seed in range(4)],
)
def test_random_sums_against_quadratures(kind, epsrel, seed):
    known = drawn(seed, kind, points=(2.0**-6, 1.0, 2.0**9))
    grid = ftgrid.compute(known.definition, m2t=known.points, order=known.order, epsrel=epsrel, jobs=1)
    assert grid.converged.all()
    assert abs(known.pulls(grid)).max() < 5


@pytest.mark.parametrize("mass", [1e-30, 1e30])
def test_the_largest_ratio_at_any_z(mass):
    definition = integral("p", f"exp(-t p^2) / ((p^2+{mass}*m^2)^3 (p^2+m^2)^2)")
    grid = ftgrid.compute(definition, m2t=WIDE, epsrel=1e-8, jobs=1)
    right = np.array([one_loop(z, 1, [(mass, 3), (1, 2)])[0] for z in WIDE])
    assert grid.converged.all()
    assert (abs(grid.value[0] - right) < 5 * grid.error[0] + 1e-13 * right).all()


@pytest.mark.parametrize("masses", [(1e14, 1.0, 1e14), (1e-14, 1e-14, 1e-14), (1.0, 1e14, 1e-14)])
def test_three_lines_to_the_sixth_power(masses):
    """The squares of some of these values do not fit into a double."""
    a, b, c = masses
    text = f"exp(-t p^2) / ((p^2+{a}*m^2)^6 (k^2+{b}*m^2)^6 ((k-p)^2+{c}*m^2)^6)"
    grid = ftgrid.compute(integral("p, k", text), m2t=[1], epsrel=1e-4, jobs=1)
    assert grid.converged.all()
    assert abs(grid.value - with_bubble(1, 1, [(a, 6)], 0, (b, 6), (c, 6))) < 5 * grid.error


@pytest.mark.parametrize("c", ["1e-12", "1e12"])
def test_poles_slopes_and_flow_times_by_partial_fractions(c):
    """The left side has both masses on one momentum, and only its second term has no separated scales."""
    rest = "exp(-(2t-s) p^2 - s k^2) / (k^4 (p-k)^2)"
    both, first, second = (
        ftgrid.compute(integral("p, k", f"{rest} * {lines}", s="0, t"), m2t=[0.1, 3], order=1, epsrel=1e-6)
        for lines in (f"(1-{c}) m^2/((p^2+{c}*m^2)(p^2+m^2))", f"1/(p^2+{c}*m^2)", "1/(p^2+m^2)")
    )
    for part in ("samples", "slopes"):
        a, b, c = (getattr(grid, part) for grid in (both, first, second))
        assert (abs(a.value - b.value + c.value) <= 5 * np.sqrt(a.error**2 + b.error**2 + c.error**2)).all()
    assert both.converged.all() and both.eps_order[0] == -1


@pytest.mark.parametrize(
    ("integrand", "cause"),
    [
        ("exp(-t p^2)/((p^2+1e-31*m^2)(p^2+m^2))", "ratio of about 1e31, and 1e.30 is the limit"),
        ("exp(-1e40*t p^2)/(p^2+m^2)", "is the limit of the sweep engine"),
    ],
)
def test_past_the_limits(integrand, cause):
    with pytest.raises(ftgrid.InputError, match=cause):
        ftgrid.compute(integral("p", integrand), m2t=[1])


@pytest.mark.parametrize("command", ["run --engine pysecdec --integral", "generate"])
def test_pysecdec_says_that_it_cannot(cli, tmp_path, command):
    result = cli(*command.split(), DATA / "light-mass-missed.yaml", cwd=tmp_path)
    assert result.returncode == 2 and "the sweep engine goes further" in result.stderr
    assert not [*tmp_path.rglob("light-mass-missed*")]


def test_a_wrong_grid_of_an_earlier_version_fails_and_is_replaced(cli, tmp_path):
    path = shutil.copy(DATA / "light-mass-missed.h5", tmp_path)
    result = cli("verify", path)
    assert result.returncode == 1 and "FAILED       values by sweep" in result.stdout
    run = ("run", "--integral", DATA / "light-mass-missed.yaml", "--m2t", 1, "--output-dir", tmp_path)
    assert "up to date" not in cli(*run, "--epsrel", 1e-2).stdout
    assert "written" in cli(*run, "--epsrel", 1e-4).stdout
    assert ftgrid.load(path).value[-1, 0] == pytest.approx(1.8866584621, rel=1e-4)
    result = cli("verify", path)
    assert result.returncode == 0 and "not checked  spots by pysecdec" in result.stdout


def test_no_shipped_definition_has_separated_scales():
    for name in shipped_files():
        definition = find(name)
        bare = replace(definition, terms=tuple({*map(without_numerator, definition.terms)}))
        assert not any(map(has_separated_scales, schwinger_forms(bare))), name
    assert any(map(has_separated_scales, reduced(schwinger_forms(find(DATA / "mass-ratio-100.yaml")))))


def test_high_powers_get_the_moments_that_their_bins_need():
    known = drawn(15, "one loop", points=(2.0**-11, 2.0**-4, 1.0))
    grid = ftgrid.compute(known.definition, m2t=known.points, order=known.order, epsrel=1e-7, jobs=1)
    assert grid.converged.all() and (abs(known.pulls(grid)) < 5).all()
