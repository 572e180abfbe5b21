import numpy as np
import pytest

from ftgrid.definition.catalog import find
from ftgrid.engine import Context, Request
from ftgrid.sweep.allocation.plan import Plan
from ftgrid.sweep.sampling import lattices
from ftgrid.sweep.sampling.sampler import MAGNITUDE, VALUE, Sampler
from ftgrid.system.toolchain import usable_targets


def sums(cache):
    """Of a diagram of R whose kernels have more values than a CPU has registers."""
    sampler = Sampler(find("R3_CFTFnh"), Request((0.5, 3.0), 1, 1e-3, 0), Context(cache))
    plan = Plan.smallest(sampler, 3, 2)
    wholes = [plan.wholes(sampler, number, "test")[0] for number in range(0, len(plan.shifts), 5)]
    return np.concatenate([*sampler.results(wholes, lambda: None, keep=False)], axis=2)


@pytest.mark.parametrize("target", usable_targets()[:-1], ids=lambda target: target.name)
def test_machine_code_agrees_with_the_plain_loop(target, monkeypatch, session_cache):
    monkeypatch.setenv("FTGRID_SIMD", "plain")
    plain = sums(session_cache)
    monkeypatch.setenv("FTGRID_SIMD", target.name)
    assert (abs(sums(session_cache) - plain)[:, VALUE] <= 1e-11 * plain[:, MAGNITUDE]).all()
    assert np.count_nonzero(plain[:, VALUE]) > 100


def test_the_ladder_has_no_gap():
    sizes = lattices.sizes()
    assert (abs(np.log2(sizes[1:] / sizes[:-1]) - 0.5) < 0.13).all()
    for dimension in range(1, 21):
        generators = lattices.generators(np.arange(len(sizes)), np.full(len(sizes), dimension))[:, :dimension]
        assert (np.gcd(generators, sizes[:, None]) == 1).all()
