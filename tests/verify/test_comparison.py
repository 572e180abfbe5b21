import numpy as np
import pytest

from ftgrid.grid.model import Samples
from ftgrid.verify.comparison import Residual, judge, limit
from ftgrid.verify.outcome import Status

POINTS = 200


def residual(value, error, replicas=32):
    value, error = np.broadcast_arrays(np.atleast_2d(value), error)
    count = value.shape[1]
    return Residual(np.arange(1.0, count + 1), np.array([0]), value, error, np.ones(count), replicas)


@pytest.mark.parametrize("independent", [1, POINTS])
@pytest.mark.parametrize("replicas", [4, 32])
def test_honest_noise_passes_however_it_is_correlated(independent, replicas):
    random = np.random.default_rng(0)
    for _ in range(200):
        noise = 1e-9 * random.normal(size=(replicas, 1, independent)) * np.ones(POINTS)
        samples = Samples(noise, np.zeros((1, POINTS)))
        assert judge(residual(samples.value, samples.error, replicas)).status == Status.PASSED


def test_the_limit_grows_with_more_points_and_fewer_replicas():
    assert 5 < limit(1, 32) < limit(10_000, 32) < limit(10_000, 16)


def test_one_wrong_point_among_many_fails():
    value = np.zeros(POINTS)
    value[41] = 8e-9
    finding = judge(residual(value, 1e-9))
    assert finding.status == Status.FAILED
    assert "1 of 200 points are off; the worst, eps^0 at m2t = 42" in finding.detail


def test_a_change_by_the_stated_resolution_fails_in_either_direction():
    value = np.linspace(-2e-9, 2e-9, POINTS)
    step = 1.001 * judge(residual(value, 1e-9)).resolution
    for point, sign in [(0, 1), (0, -1), (POINTS - 1, -1)]:
        assert (
            judge(residual(value + sign * step * (np.arange(POINTS) == point), 1e-9)).status == Status.FAILED
        )


def test_exact_numbers_must_agree_exactly():
    assert judge(residual([0.0], 0.0)).status == Status.PASSED
    assert judge(residual([1e-300], 0.0)).status == Status.FAILED


def test_what_could_not_have_failed_is_not_counted_as_checked():
    assert judge(residual([np.nan], 1e-9)).status == Status.SKIPPED
    assert judge(residual([0.0], 0.2)).status == Status.SKIPPED
    finding = judge(residual([0.0, np.nan, 0.0], np.array([1e-9, 1e-9, 0.2])))
    assert (finding.status, finding.points) == (Status.PASSED, 1)
    assert "1 of 3 points" in finding.detail
