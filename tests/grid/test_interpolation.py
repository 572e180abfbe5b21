from dataclasses import replace

import numpy as np
import pytest
from made_grids import DEFAULT_POINTS, derivative_of, made_grid, tadpole

from ftgrid.errors import InputError

FUNCTIONS = {
    "half-integer power": lambda z: -4 * np.sqrt(z) * tadpole(z),
    "steep at both ends": lambda z: z**2.5 * tadpole(z) * tadpole(z, 2) ** 2,
    "changes sign": lambda z: np.sqrt(z) * tadpole(z) * np.log(z / 3),
    "changes sign at the end": lambda z: tadpole(z, 2) * np.log(z / 2000),
}
POINTS = {
    "five": np.geomspace(2.0**-11, 2.0**11, 5),
    "two far apart": [2.0**-11, 2.0**11],
    "two": [2, 4],
    "three close": [1.2, 1, 1.1],
    "twenty": np.geomspace(2.0**-11, 2.0**11, 20),
    "linear": np.linspace(0.01, 10, 30),
    "random": np.exp(np.random.default_rng(1).uniform(-7, 7, 40)),
    "in pairs": np.outer(np.geomspace(0.01, 100, 30), [1, 1.001]).ravel(),
}


def between(m2t):
    z = np.sort(m2t)
    return np.concatenate([z[:-1] * (z[1:] / z[:-1]) ** part for part in (0.2, 0.55)])


def pulls(grid, function, derivative):
    z = between(grid.m2t)
    found = grid.at(z, derivative)
    rounding = 10.0 ** (derivative - 15) * abs(function(1.2 * z)) / z**derivative  # of the reference
    return abs(found.value[0] - derivative_of(function, z, derivative)) / (found.error[0] + rounding)


@pytest.mark.parametrize("slopes", [False, True])
@pytest.mark.parametrize("name", FUNCTIONS)
def test_default_grid_is_good_to_1e_10_up_to_its_ends(name, slopes):
    function = FUNCTIONS[name]
    grid = made_grid([function], slopes=slopes)
    z = between(grid.m2t)
    size = np.maximum(abs(function(z)), abs(function(1.2 * z)))
    for derivative, goal in enumerate([1e-11, 1e-10, 1e-9] if slopes else [1e-11, 1e-9, 1e-7]):
        assert (grid.at(z, derivative).error[0] * z**derivative < goal * size).all()
        assert pulls(grid, function, derivative).max() < 3


@pytest.mark.parametrize("slopes", [False, True])
@pytest.mark.parametrize("points", POINTS)
@pytest.mark.parametrize("name", FUNCTIONS)
def test_errors_hold_on_sparse_and_irregular_grids(name, points, slopes):
    grid = made_grid([FUNCTIONS[name]], POINTS[points], slopes=slopes)
    for derivative in range(3):
        assert pulls(grid, FUNCTIONS[name], derivative).max() < 3


def test_twenty_points_still_give_useful_errors():
    found = made_grid([tadpole], POINTS["twenty"]).at(between(POINTS["twenty"]))
    assert (found.error < 3e-3 * found.value).all()


@pytest.mark.parametrize("derivative", [3, 4])
def test_higher_derivatives(derivative):
    grid = made_grid([tadpole], slopes=True)
    z = np.array([0.1, 1.0, 300.0])
    found, exact = grid.at(z, derivative), derivative_of(tadpole, z, derivative)
    assert found.value[0] == pytest.approx(exact, rel=1e-8, abs=0)
    assert (found.error < 1e-7 * abs(exact)).all()


@pytest.mark.parametrize("derivative", [0, 1, 2])
def test_independent_noise_is_propagated(derivative):
    found = pulls(made_grid([tadpole], noise=1e-8), tadpole, derivative)
    assert found.max() < 5
    assert 0.3 < np.median(found) < 1


def test_noise_is_not_blown_up_at_the_ends():
    found = made_grid([tadpole], noise=1e-8).at(between(DEFAULT_POINTS))
    assert (found.error < 1e-7 * found.value).all()


def test_jumps_between_bands_stay_within_the_errors():
    grid = made_grid([tadpole], noise=2e-11, bands=4, slopes=True)
    found = grid.at(between(grid.m2t))
    assert (found.error < 1e-10 * found.value).all()
    assert max(pulls(grid, tadpole, derivative).max() for derivative in range(3)) < 4


def test_stored_points_return_the_stored_numbers_in_the_order_asked():
    grid = made_grid([tadpole, np.sqrt], [3, 0.5, 7, 1], noise=1e-6, slopes=True)
    found = grid.at([7, 3, 0.5, 7])
    assert np.array_equal(found.value, grid.value[:, [2, 0, 1, 2]])
    assert found.error == pytest.approx(grid.error[:, [2, 0, 1, 2]], rel=1e-12, abs=0)
    assert grid.at(7, 1).value[:, 0] == pytest.approx(grid.slopes.value[:, 2] / 7, rel=1e-15, abs=0)


def test_arrays_of_any_shape_and_length():
    grid = made_grid([tadpole, np.sqrt])
    z = np.geomspace(0.01, 100, 6000).reshape(2, 3000)
    assert grid.at(z).value[1] == pytest.approx(np.sqrt(z), rel=1e-14, abs=0)
    assert grid.at(2).value.shape == (2, 1)
    assert grid.at([], 1).value.shape == (2, 0)


def test_zero_stays_exactly_zero():
    z = between(DEFAULT_POINTS)
    for derivative in range(3):
        found = made_grid([np.zeros_like]).at(z, derivative)
        assert not found.value.any() and not found.error.any()
    assert not made_grid([np.zeros_like, tadpole]).at(z).error[0].any()


def test_one_point():
    grid = made_grid([tadpole], [2.0], slopes=True)
    assert grid.at(2).value == pytest.approx(tadpole(2.0))
    assert grid.at(2, 1).value == pytest.approx(-tadpole(2.0, 2))
    for ask in (lambda: grid.at(2, 2), lambda: made_grid([tadpole], [2.0]).at(2, 1)):
        with pytest.raises(InputError, match="one usable point"):
            ask()


@pytest.mark.parametrize("z", [2048.001, 2.0**-11 * (1 - 1e-12), 0, -1, np.nan, np.inf, [1, 1e9]])
def test_never_extrapolates(z):
    with pytest.raises(InputError, match=r"outside the grid of F, which covers 0\.00048828125 to 2048\.0"):
        made_grid([tadpole]).at(z)


def test_an_end_missed_by_rounding_counts_as_that_end():
    grid = made_grid([tadpole])
    assert grid.at(np.nextafter(2048, 3000)).value == grid.value[:, -1]


@pytest.mark.parametrize("arguments", [("x",), (1, -1), (1, 5), (1, 0.5)])
def test_bad_arguments(arguments):
    with pytest.raises(InputError, match="must be"):
        made_grid([tadpole]).at(*arguments)


def test_unconverged_and_nan_points_are_left_out():
    grid = made_grid([tadpole])
    grid.samples.replicas[:, :, [80, 199]] *= 2
    grid.converged[[80, 199]] = False
    grid.samples.replicas[3, 0, 120] = np.nan
    z = grid.m2t[[80, 120]]
    assert grid.at(z).value[0] == pytest.approx(tadpole(z), rel=1e-12, abs=0)
    with pytest.raises(InputError, match=r"3 of its 200 points are unconverged.*with_unconverged"):
        grid.at(2048)
    assert grid.with_unconverged().at(z).value[0] == pytest.approx(tadpole(z) * [2, 1], rel=1e-12, abs=0)


def test_a_grid_without_a_converged_point_says_so():
    grid = replace(made_grid([tadpole]), converged=np.zeros(200, dtype=bool))
    with pytest.raises(InputError, match="no usable point"):
        grid.at(1)
