import sys

import gvar
import numpy as np
import pytest
from made_grids import REPLICAS, made_grid, tadpole

from ftgrid.errors import FtgridError

# pyerrors imports this deprecated module.
pytestmark = pytest.mark.filterwarnings("ignore:`scipy.odr` is deprecated")


@pytest.fixture(scope="module")
def grid():
    """More values than replicas, so the sampling covariance is singular."""
    return made_grid([np.sqrt, tadpole], np.geomspace(0.1, 10, 24), noise=1e-6, bands=2)


def as_matrix(covariance):
    return covariance.reshape(np.prod(covariance.shape[:2]), -1)


def test_covariance_is_that_of_the_mean_of_the_replicas(grid):
    expected = np.cov(grid.samples.replicas.reshape(REPLICAS, -1).T) / REPLICAS
    assert grid.covariance.shape == (2, 24, 2, 24)
    assert as_matrix(grid.covariance) == pytest.approx(expected, rel=1e-6, abs=0)


def test_interpolated_covariance_includes_the_interpolation_error(grid):
    found = grid.at([0.11, 0.12, 9.0])
    assert np.sqrt(as_matrix(found.covariance).diagonal()) == pytest.approx(
        found.error.ravel(), rel=1e-6, abs=0
    )
    assert found.covariance[0, 0, 0, 1] > 0.9 * found.error[0, 0] * found.error[0, 1]


def test_gvar(grid):
    values = grid.to_gvar()
    assert np.array_equal(gvar.mean(values), grid.value)
    assert gvar.evalcov(values.ravel()) == pytest.approx(as_matrix(grid.covariance), rel=1e-10, abs=0)
    ratio = values[1, 0] / values[1, 1]
    assert ratio.sdev < 1e-13, "the noise is a common factor within a band"


def test_pyerrors(grid):
    values = grid.to_pyerrors().ravel()
    assert [item.value for item in values] == grid.value.ravel().tolist()
    assert [item.dvalue for item in values] == pytest.approx(grid.error.ravel(), rel=1e-6, abs=0)
    for i, j in [(0, 1), (0, 30), (5, 20)]:
        total = values[i] - values[j]
        total.gamma_method()
        block = as_matrix(grid.covariance)[np.ix_([i, j], [i, j])]
        assert total.dvalue**2 == pytest.approx(block.trace() - 2 * block[0, 1], rel=1e-6, abs=0)


def test_different_grids_are_independent_in_pyerrors():
    one, other = (made_grid([tadpole], [1.0], noise=1e-6, seed=seed) for seed in (1, 2))
    total = one.to_pyerrors()[0, 0] + other.to_pyerrors()[0, 0]
    total.gamma_method()
    assert total.dvalue == pytest.approx(np.hypot(one.error, other.error).item(), rel=1e-6, abs=0)


def test_exact_zeros_convert():
    zero = made_grid([np.zeros_like], [1.0, 2.0])
    assert zero.to_gvar()[0, 1].sdev == zero.to_pyerrors()[0, 1].dvalue == 0


def test_points_that_are_no_numbers_are_refused():
    broken = made_grid([tadpole], [1.0, 2.0])
    broken.samples.replicas[0, 0, 0] = np.nan
    for convert in (broken.to_gvar, broken.to_pyerrors):
        with pytest.raises(FtgridError, match="not finite"):
            convert()


def test_a_missing_library_is_named(grid, monkeypatch):
    monkeypatch.setitem(sys.modules, "gvar", None)
    with pytest.raises(FtgridError, match="pip install gvar"):
        grid.to_gvar()


@pytest.mark.parametrize("derivative", [0, 1])
def test_points_that_are_gvars(grid, derivative):
    z = gvar.gvar([1.0, 2.0], [[1e-4, 1e-4], [1e-4, 4e-4]])
    found, plain = grid.at(z, derivative), grid.at([1.0, 2.0], derivative)
    expected = 1 / (2 * z**0.5) if derivative else z**0.5
    assert np.array_equal(found.value, plain.value)
    assert found.error[0] == pytest.approx(gvar.sdev(expected), rel=1e-3)
    assert found.covariance[0, :, 0] == pytest.approx(gvar.evalcov(expected), rel=1e-2)
    assert (gvar.sdev(found.to_gvar()[0] - expected) < 0.05 * found.error[0]).all()
    with pytest.raises(FtgridError, match="use to_gvar"):
        found.to_pyerrors()


def test_a_point_that_is_an_obs(grid):
    import pyerrors

    z = pyerrors.Obs([2 + 0.1 * np.random.default_rng(0).standard_normal(200)], ["A"])
    found, expected = grid.at([z, 1.0]), np.sqrt(z)
    expected.gamma_method()
    assert found.error[0] == pytest.approx([expected.dvalue, grid.at(1.0).error[0, 0]], rel=1e-3)
    root, fixed = found.to_pyerrors()[0]
    assert root.deltas["A"] == pytest.approx(expected.deltas["A"], rel=1e-3)
    assert (root.dvalue, fixed.dvalue) == pytest.approx(found.error[0], rel=1e-6)
    assert grid.at(z).error.shape == (2, 1)
