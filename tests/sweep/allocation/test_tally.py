from dataclasses import replace

import numpy as np
import pytest

from ftgrid.definition.catalog import find
from ftgrid.engine import Context, Request
from ftgrid.sweep.allocation.plan import Plan
from ftgrid.sweep.allocation.tally import Tally
from ftgrid.sweep.sampling.native import VALUE
from ftgrid.sweep.sampling.sampler import Sampler

COVARIANCE = np.array([[1.0, 0.6], [0.6, 4.0]])  # of one shift, between two points


@pytest.mark.parametrize("shifts", [2, 5, 32])
def test_replicas_have_the_mean_and_the_covariance_of_the_sum(shifts, session_cache):
    sampler = Sampler(find("S1"), Request((1.0, 1.5), 0, 1e-3, 0), Context(session_cache))
    (rule,) = Plan.smallest(sampler, 0, shifts).rules(sampler, 0, "test")
    factor, random, blocks = sampler.problem.summands[0].series[0], np.random.default_rng(shifts), 40
    estimates, pulls = [], []
    for trial in range(40):
        tally, total = Tally(sampler, np.zeros(len(sampler.probes))), 0
        for block in range(blocks):
            result = np.zeros((shifts, 4, 1, 2))
            result[:, VALUE, 0] = random.multivariate_normal([0, 0], COVARIANCE, shifts) / factor
            task = replace(rule, stream=f"{trial} {block}")
            tally.add(0, task, [(task, result)], 1.0)
            total += factor * result[:, VALUE, 0].mean(axis=0)
        samples = tally.samples(VALUE)
        np.testing.assert_allclose(samples.value[0], total, atol=1e-12)
        estimates.append(np.cov(samples.replicas[:, 0].T) / 32)
        pulls += [*samples.value[0] / samples.error[0]]
    np.testing.assert_allclose(np.mean(estimates, axis=0) * shifts / blocks, COVARIANCE, rtol=0.1, atol=0.2)
    # 40 differences or more fix a variance better than 32 replicas alone would.
    scatter = np.std([estimate[0, 0] for estimate in estimates]) * shifts / blocks
    assert scatter == pytest.approx(np.sqrt(2 / (blocks * (shifts - 1))), rel=0.35)
    assert np.std(pulls) == pytest.approx(1, abs=0.2)
