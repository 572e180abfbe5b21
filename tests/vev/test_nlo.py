import csv
from pathlib import Path

import numpy as np
import pytest

from ftgrid.errors import InputError
from ftgrid.vev.core import shipped_grids
from ftgrid.vev.nlo import coefficients, evaluate, expansion, massless, renormalise

with (Path(__file__).parents[1] / "data/vevs.csv").open() as stream:
    ROWS = list(csv.DictReader(stream))


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["vev"] + row["m2t"])
def test_reference_values(row):
    found = coefficients(row["vev"], float(row["m2t"]))
    assert found.lo == pytest.approx(float(row["lo"]), rel=2e-11, abs=0)
    assert found.nlo == pytest.approx(float(row["nlo"]), rel=2e-11, abs=0)


@pytest.mark.parametrize("name", "SR")
def test_errors_are_small_everywhere(name):
    found = coefficients(name, np.geomspace(1e-12, 1e8, 20001))
    assert (found.lo_error < 1e-11 * found.lo).all()
    assert (found.nlo_error < 1e-11 * found.nlo).all()


@pytest.mark.parametrize("name", "SR")
@pytest.mark.parametrize("derivative", [0, 1])
def test_series_and_grids_agree_where_they_overlap(name, derivative):
    low, high = shipped_grids(name)[1].range
    for limit, z in ("small", np.geomspace(low, 1e-2, 90)), ("large", np.geomspace(100, high, 50)):
        series = expansion(name, limit, z, np.full_like(z, 1.5), derivative)
        grid = renormalise(name, *shipped_grids(name), z, 1.5, derivative)
        assert (abs(series.lo - grid.lo) < 5 * np.hypot(series.lo_error, grid.lo_error)).all()
        assert (abs(series.nlo - grid.nlo) < 5 * np.hypot(series.nlo_error, grid.nlo_error)).all()


@pytest.mark.parametrize("name", "SR")
def test_there_is_no_step_at_the_ends_of_the_grids(name):
    for end in shipped_grids(name)[1].range:
        nlo = coefficients(name, end * np.geomspace(1 / 3, 3, 2001)).nlo
        assert abs(np.diff(nlo, 4) / nlo[2:-2]).max() < 1e-11


def test_massless_limit():
    """Makino and Suzuki's results, as the paper quotes them."""
    assert massless("S", np.array([2.0])).nlo == pytest.approx(1 + 2 * np.log(2), rel=1e-11)
    assert massless("R", np.array([2.0])).nlo == pytest.approx(np.log(27 * 16) / 4 - 3 / 2, abs=1e-11)


@pytest.mark.parametrize("name", "SR")
@pytest.mark.parametrize(("Nc", "CF", "TF"), [(3, None, None), (5, None, None), (2, 2.0, 2.0)])
def test_scale_dependence_is_the_anomalous_dimension(name, Nc, CF, TF):
    alpha_s, log_mu2 = 1e-5, 1.4
    gamma = -3 * (CF or (Nc**2 - 1) / (2 * Nc)) * alpha_s / (4 * np.pi)
    before = evaluate(name, 0.3, 1.5, 2.0, alpha_s, Nc, CF, TF=TF).value
    mass, mu = 1.5 * np.exp(gamma * log_mu2), 2 * np.exp(log_mu2 / 2)
    after = evaluate(name, 0.3, mass, mu, alpha_s, Nc, CF, TF=TF).value
    assert np.log(after / before) == pytest.approx(gamma * log_mu2, rel=1e-3)


def test_normalisation_and_dimensions():
    t, mass = 0.2, 1e-7
    assert evaluate("S", t, mass, 1, 0, Nc=4).value == pytest.approx(
        -4 * mass / (8 * np.pi**2 * t), abs=0, rel=1e-9
    )
    assert evaluate("R", t, mass, 1, 0).value == pytest.approx(-3 / (8 * np.pi**2 * t**2))


def test_arrays_broadcast():
    found = coefficients("r", [[1e-9], [1], [1e6]], Lt=[0, 1])
    assert found.nlo.shape == (3, 2)
    assert found.nlo[2, 1] == coefficients("R", 1e6, 1).nlo


@pytest.mark.parametrize(
    "arguments",
    [("T", 1), ("S", -1), ("S", 0, 0, 1), ("S", np.nan), ("S", 1, np.inf), ("S", [1, 2], [1, 2, 3])],
)
def test_bad_arguments(arguments):
    with pytest.raises(InputError):
        coefficients(*arguments)
