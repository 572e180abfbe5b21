import numpy as np
import pytest

from ftgrid.lattice.continuum import continuum_limit

A = np.array([0.08, 0.065, 0.05, 0.04])
X = (A / A[0]) ** 2


def total_error(limit, covariance):
    return np.hypot(limit.error, limit.propagate(covariance))


@pytest.mark.parametrize(("size", "curvature"), [(0, 0), (10, 0), (30, 0.2), (100, 0.3), (1000, 0.1)])
def test_the_error_covers_for_artefacts_of_any_size(size, curvature):
    noise = np.random.default_rng(0).normal(size=(200, 4))
    limits = [continuum_limit(A, size * X / (1 - curvature * X) + row, np.eye(4)) for row in noise]
    pulls = [limit.value / total_error(limit, np.eye(4)) for limit in limits]
    assert 0.7 < np.sqrt(np.mean(np.square(pulls))) < 1.2


@pytest.mark.parametrize("ratio", [-0.1, 0.1, 0.4])
@pytest.mark.parametrize("count", [3, 4])
def test_exact_data_are_covered_by_the_systematic_error_alone(ratio, count):
    limit = continuum_limit(A[:count], (X / (1 - ratio * X))[:count], 1e-16 * np.eye(count))
    assert abs(limit.value) < limit.error < 0.4


def test_the_weights_give_the_value_and_remove_the_leading_artefact():
    values = 2 + X + np.array([0.01, -0.02, 0.01, 0.0])
    limit = continuum_limit(A, values, 1e-4 * np.eye(4))
    assert limit.weights @ values == pytest.approx(limit.value)
    assert limit.weights @ np.vander(X, 2) == pytest.approx([0, 1], abs=1e-12)


def test_ensembles_at_one_spacing_are_dropped_together():
    a = np.array([0.08, 0.0799, 0.06, 0.04])
    dropped = continuum_limit(a, a**2, 1e-8 * np.eye(4)).fits[1]
    assert (dropped.weights != 0).tolist() == [False, False, True, True]


def test_an_outlier_enlarges_the_error():
    smooth, rough = (
        continuum_limit(A, X + np.array([0, 0, size, 0]), 1e-4 * np.eye(4)) for size in (0, 0.15)
    )
    assert rough.inflation > smooth.inflation == 1
    assert rough.error > 5 * smooth.error
    assert abs(rough.value) < 2 * total_error(rough, 1e-4 * np.eye(4))
