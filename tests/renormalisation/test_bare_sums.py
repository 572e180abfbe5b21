from dataclasses import replace

import mpmath
import numpy as np
import pytest

import ftgrid
from ftgrid.definition.catalog import find
from ftgrid.errors import InputError
from ftgrid.grid.interpolation import InterpolatedGrid
from ftgrid.grid.model import Samples
from ftgrid.vev.core import shipped_grids
from ftgrid.vev.nlo import coefficients, leftover_pole, log_coefficient, renormalise

Z = np.geomspace(1e-6, 2**11, 300)


def to_order_zero(grid):
    def cut(samples):
        return Samples(samples.replicas[:, kept], samples.systematic[kept])

    kept = grid.eps_order <= 0
    return replace(grid, eps_order=grid.eps_order[kept], samples=cut(grid.samples), slopes=cut(grid.slopes))


@pytest.mark.parametrize("name", "SR")
def test_poles_cancel(name):
    one, two = shipped_grids(name)
    leftover = leftover_pole(name, to_order_zero(one), two, Z)
    assert (abs(leftover.value) < 5 * leftover.error).all()
    assert (leftover.error < 1e-10 * renormalise(name, one, two, Z).nlo).all()


def test_the_poles_of_the_wrong_sum_do_not_cancel():
    leftover = leftover_pole("S", shipped_grids("S")[0], shipped_grids("R")[1], 1.0)
    assert abs(leftover.value) > 1e6 * leftover.error


@pytest.mark.parametrize(("name", "power_of_mass"), [("S", 1), ("R", 0)])
def test_renormalisation_group_equation(name, power_of_mass):
    """In units of CF αs/π, the mass and χ̄χ both have the anomalous dimension −3/4."""
    at, slope = (renormalise(name, *shipped_grids(name), Z, derivative=n) for n in (0, 1))
    explicit = renormalise(name, *shipped_grids(name), Z, Lt=1).nlo - at.nlo
    through_mass = -3 / 4 * (power_of_mass * at.lo + 2 * Z * slope.lo)
    np.testing.assert_allclose(explicit + through_mass, -3 / 4 * at.lo, rtol=1e-9)
    pole = log_coefficient(name, shipped_grids(name)[1], Z)  # from two loops, while `explicit` is from one
    assert (abs(pole.value - explicit) < 5 * np.hypot(pole.error, at.nlo_error)).all()


def test_leading_order_is_the_closed_form():
    z = Z[::7]
    with mpmath.workdps(40):
        exact = [2 * x * mpmath.exp(2 * x) * mpmath.gammainc(-1, 2 * x) for x in map(mpmath.mpf, z)]
        expected = {"S": exact, "R": [1 - 2 * x * s for x, s in zip(map(mpmath.mpf, z), exact, strict=True)]}
    for name, values in expected.items():
        found = renormalise(name, *shipped_grids(name), z)
        assert (abs(found.lo - np.array(values, dtype=float)) < 5 * found.lo_error).all()


@pytest.mark.parametrize("name", "SR")
def test_derivatives_are_those_of_the_values(name):
    z, h = np.array([1e-3, 0.3, 7, 900]), 1e-4
    up, down = (renormalise(name, *shipped_grids(name), z * (1 + step), 0.7) for step in (h, -h))
    found = renormalise(name, *shipped_grids(name), z, 0.7, derivative=1)
    assert found.lo == pytest.approx((up.lo - down.lo) / (2 * h * z), rel=1e-6)
    assert found.nlo == pytest.approx((up.nlo - down.nlo) / (2 * h * z), rel=1e-6)


def test_a_one_loop_grid_without_order_eps_is_refused():
    one, two = shipped_grids("S")
    with pytest.raises(InputError, match="--order 1"):
        renormalise("S", to_order_zero(one), two, 1.0)


@pytest.mark.parametrize("name", "SR")
def test_the_shipped_grids_agree_with_fresh_values(name):
    z = [1.3e-6, 7e-4, 0.11, 3.3, 1900.0]  # between the stored points
    fresh = [
        InterpolatedGrid.of(ftgrid.compute(f"{name}{loops}", m2t=z, order=2 - loops, epsrel=1e-10, seed=7))
        for loops in (1, 2)
    ]
    found, shipped = renormalise(name, *fresh, z), coefficients(name, z)
    assert shipped.lo == pytest.approx(found.lo, rel=1e-9, abs=0)
    assert shipped.nlo == pytest.approx(found.nlo, rel=1e-9, abs=0)
    for grid in shipped_grids(name):
        assert grid.converged.all()
        assert grid.provenance.digest == find(grid.name).digest
