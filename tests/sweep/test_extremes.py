"""The edges of the allowed range: extreme z, dense grids, high powers, and the ends of a double's range."""

import shutil
from pathlib import Path

import mpmath as mp
import numpy as np
import pytest
from exact import closed, integral, one_loop

import ftgrid
from ftgrid.runner.calculation import shortfall
from ftgrid.runner.execution import Execution
from ftgrid.sweep.allocation import production
from ftgrid.sweep.sampling.nodes import Nodes
from ftgrid.verify.suite import verify

DATA = Path(__file__).parents[1] / "data" / "extreme"


def assert_right(grid, function, points=(0,)):
    assert grid.converged.all()
    known = closed(None, grid.eps_order[-1], function, radius="1e-6", nodes=8)
    for point in points:
        truth = known.at(grid.m2t[point])[-len(grid.eps_order) :]
        assert (abs(grid.value[:, point] - truth) < 5 * grid.error[:, point]).all(), grid.m2t[point]


def test_small_z_at_three_loops():
    grid = ftgrid.compute(DATA / "small-z-three-loops.yaml", m2t=[1e-9], epsrel=1e-2, jobs=1)
    assert grid.converged.all() and abs(grid.value[-1, 0] - 1.75879e70) < 4 * grid.error[-1, 0]


def test_at_small_z_the_flow_does_not_matter():
    text = (DATA / "small-z-two-loops.yaml").read_text().split("integrand: ")[1].strip()
    flowed, unflowed = (
        ftgrid.compute(integral("p, k", each), m2t=[1e-25], epsrel=1e-5, jobs=1)
        for each in (text, text.replace("exp(-4t p^2)", ""))
    )
    assert flowed.converged.all() and flowed.value[-1, 0] == pytest.approx(2.213e83, rel=1e-3)
    assert (abs(flowed.value - unflowed.value) < 5 * np.hypot(flowed.error, unflowed.error)).all()


def test_a_total_derivative_vanishes_at_the_smallest_z():
    grid = ftgrid.compute(DATA / "total-derivative.yaml", m2t=[1e-30], epsrel=1e-3, epsabs=1e97, jobs=1)
    assert grid.converged.all() and (abs(grid.value) < 5 * grid.error).all()


def test_a_grid_that_is_partly_cut_by_regions():
    m2t = np.geomspace(1e-28, 1e28, 15)
    grid = ftgrid.compute(integral("p", "exp(-t p^2)/(p^2+m^2)^5"), m2t=m2t, order=1, epsrel=1e-9, jobs=1)
    assert_right(grid, lambda z, eps: one_loop(z, eps, 1, 5), range(len(m2t)))


def test_a_dense_grid_of_a_high_power():
    grid = ftgrid.compute(DATA / "power-12.yaml", points=2000, jobs=1)
    assert_right(grid, lambda z, eps: one_loop(z, eps, 1, 12), range(3, 2000, 97))


def test_a_dense_grid_of_a_steep_power_of_the_mass():
    grid = ftgrid.compute(DATA / "steep.yaml", min=1, max=2, jobs=1)
    assert_right(grid, lambda z, eps: z**24 * one_loop(z, eps, 1), range(2, 200, 13))


def test_the_error_of_interpolation_holds_where_the_nodes_are_too_few():
    z = np.geomspace(1.001, 2, 100)
    nodes = Nodes.for_points(z, steepness=1)
    miss = abs(nodes.values(nodes.z**24) - z**24)
    assert miss.max() > 1e-3 and (miss < nodes.interpolation_errors(nodes.z**24)).all()


@pytest.mark.parametrize(
    ("name", "z", "epsrel", "power"), [("eps-power", 1e30, None, 12), ("eps-power-60", 2048, 1e-5, 60)]
)
def test_a_power_in_eps_of_an_extreme_base(name, z, epsrel, power):
    grid = ftgrid.compute(DATA / f"{name}.yaml", m2t=[z], order=1, epsrel=epsrel, jobs=1)
    assert_right(grid, lambda z, eps: one_loop(z, eps, 1, 1 + power * eps))


def test_samples_beyond_the_range_of_a_double_count():
    grid = ftgrid.compute(DATA / "power-12.yaml", m2t=[1e-30], epsrel=1e-3, jobs=1)
    assert_right(grid, lambda z, eps: one_loop(z, eps, 1, 12))


def test_factors_that_underflow_and_overflow_on_their_own():
    grid = ftgrid.compute(DATA / "underflow.yaml", m2t=[1e28], jobs=1)
    assert_right(grid, lambda z, eps: z**10 * one_loop(z, eps, 1, 6) ** 2)


def test_the_highest_power_with_a_prefactor_below_any_double():
    """1/63!⁴ is 1e-350."""
    definition = integral("p", "exp(-t p^2) / (Gamma(64+eps)^3 (p^2+m^2)^64)")
    grid = ftgrid.compute(definition, m2t=[0.001, 0.01], epsrel=1e-9, jobs=1)
    assert_right(grid, lambda z, eps: one_loop(z, eps, 1, 64) / mp.gamma(64 + eps) ** 3, (0, 1))


@pytest.mark.parametrize(("z", "reason"), [(1e30, "too small for floating-point"), (1e-30, "end near 1e308")])
def test_a_result_beyond_a_double_is_marked_and_spares_the_other_points(z, reason):
    grid = ftgrid.compute(integral("p", "exp(-t p^2)/(p^2+m^2)^20"), m2t=[1, z], epsrel=1e-8, jobs=1)
    assert grid.converged.tolist() == [point == 1 for point in grid.m2t]
    assert reason in shortfall(grid)
    assert grid.value[0, grid.m2t == 1] == pytest.approx(float(one_loop(1, 0, 1, 20)), rel=1e-8)


def test_a_time_limit_is_named_when_its_small_rounds_run_out(monkeypatch):
    monkeypatch.setattr(production, "_MAX_ROUNDS", 1)
    grid = ftgrid.compute("T3", m2t=[1], epsrel=1e-13, timeout=0.3, jobs=1, force=True)
    assert "the time limit ended the run" in shortfall(grid)


@pytest.mark.parametrize("old", sorted(DATA.glob("*.62e9e08.h5")), ids=lambda path: path.stem)
def test_wrong_grids_of_an_earlier_version_fail_and_are_replaced(old, tmp_path):
    name, grid = old.name.split(".")[0], ftgrid.load(old)
    path, settings = shutil.copy(old, tmp_path / f"{name}.h5"), grid.provenance.settings
    limits = {"jobs": 1, "timeout": 1 if name == "total-derivative" else None}
    checks = verify([path], Execution.of(**limits, progress=False), spots=0, seed=1)
    assert {each.check: each.finding.status for each in checks}["values by sweep"] == "failed"
    asked = {"m2t": grid.m2t, "order": settings["order"], "epsrel": settings["epsrel"]}
    ftgrid.run([DATA / f"{name}.yaml"], output_dir=tmp_path, **asked, **limits)
    assert ftgrid.load(path).provenance.ftgrid_version == ftgrid.__version__
