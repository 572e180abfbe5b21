import numpy as np
import pytest

from ftgrid.definition.catalog import find
from ftgrid.engine import Context, Request
from ftgrid.sweep import engine
from ftgrid.sweep.allocation.plan import Plan
from ftgrid.sweep.sampling import lattices
from ftgrid.sweep.sampling.native import MAGNITUDE, VALUE
from ftgrid.sweep.sampling.sampler import Sampler
from ftgrid.system.toolchain import usable_targets


def sums(cache, code_path):
    """Of a diagram of R whose kernels have more values than a CPU has registers."""
    sampler = Sampler(find("R3_CFTFnh"), Request((0.5, 3.0), 1, 1e-3, 0), Context(cache))
    plan = Plan.smallest(sampler, 3, 2)
    rules = [plan.rules(sampler, number, "test")[0] for number in range(0, len(plan.shifts), 5)]
    found = np.concatenate([*sampler.results(rules, lambda: None, keep=False)], axis=2)
    assert sampler.code_paths == {code_path}
    return found


@pytest.mark.parametrize("target", usable_targets()[:-1], ids=lambda target: target.name)
def test_machine_code_agrees_with_the_plain_loop(target, monkeypatch, session_cache):
    monkeypatch.setenv("FTGRID_SIMD", "plain")
    plain = sums(session_cache, "plain-interpreted")
    monkeypatch.setenv("FTGRID_SIMD", target.name)
    native = sums(session_cache, f"{target.name}-machine-code")
    assert (abs(native - plain)[:, VALUE] <= 1e-11 * plain[:, MAGNITUDE]).all()
    assert np.count_nonzero(plain[:, VALUE]) > 100


@pytest.mark.parametrize("target", usable_targets()[-2:-1], ids=lambda target: target.name)
def test_where_the_system_forbids_new_code_the_grid_says_so(target, cli, tmp_path):
    """The runtime is compiled with an `mprotect` that fails."""
    (tmp_path / "strict.h").write_text("#include <sys/mman.h>\n#define mprotect(...) (-1)\n")
    env = {"CC": f"cc -include {tmp_path / 'strict.h'}", "FTGRID_SIMD": target.name}
    env["FTGRID_CACHE"] = tmp_path / "cache"
    assert cli("run", "--integral", "S1", "--m2t", 1, "--output-dir", tmp_path, env=env).returncode == 0
    assert f"code_paths = ['{target.name}-interpreted']" in cli("show", tmp_path / "S1.h5").stdout


def test_a_resumed_run_records_the_code_paths_of_the_samples_that_it_uses(monkeypatch, session_cache):
    def code_paths(journal):
        request, context = Request((1.0,), 0, 1e-7, 0), Context(session_cache, journal=journal)
        return engine.evaluate(find("I7"), request, context).settings["code_paths"]

    rule, here = {}, code_paths({})
    with monkeypatch.context() as patch:
        patch.setenv("FTGRID_SIMD", "plain")
        assert code_paths(rule) == ["plain-interpreted"]
    keys = [*rule]
    planned = next(place for place, key in enumerate(keys, 1) if key.startswith("plan/"))
    assert code_paths({key: rule[key] for key in keys[:planned]}) == here
    assert code_paths({key: rule[key] for key in keys[: planned + 1]}) == sorted({*here, "plain-interpreted"})
    assert code_paths(rule) == ["plain-interpreted"]


def test_the_ladder_has_no_gap():
    sizes = lattices.sizes()
    assert (abs(np.log2(sizes[1:] / sizes[:-1]) - 0.5) < 0.13).all()
    for dimension in range(1, 21):
        generators = lattices.generators(np.arange(len(sizes)), np.full(len(sizes), dimension))[:, :dimension]
        assert (np.gcd(generators, sizes[:, None]) == 1).all()
