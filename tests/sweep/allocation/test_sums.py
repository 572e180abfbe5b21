"""What sums of real diagrams ask of the engine."""

from pathlib import Path

import numpy as np
import pytest
import yaml
from exact import integral

import ftgrid
from ftgrid.definition.reader import read_text
from ftgrid.engine import Context, Request
from ftgrid.sweep import engine
from ftgrid.sweep.allocation import goal
from ftgrid.sweep.problem import problem_of
from ftgrid.sweep.sampling.sampler import Sampler
from ftgrid.system.resources import shipped

DIAGRAMS = [*yaml.safe_load_all(shipped("integral_defs/derived/S3_CFCF.yaml").read_text())][1:]
POINTS = (0.1, 2.0)


def combination(name, *coefficients, diagrams=DIAGRAMS):
    terms = [f"({c})*{diagram['name']}" for c, diagram in zip(coefficients, diagrams, strict=False)]
    return read_text(yaml.safe_dump_all([{"name": name, "sum": " + ".join(terms)}, *diagrams[: len(terms)]]))


@pytest.fixture
def computed(monkeypatch):
    """The cost of each task that is sampled for a result."""
    costs, run = [], Sampler.run

    def counted(sampler, tasks, stop):
        costs.extend(0 if task.pilot else sampler.cost_of(task) for task in tasks)
        return run(sampler, tasks, stop)

    monkeypatch.setattr(Sampler, "run", counted)
    return costs


def agree(first, second):
    return (abs(first.value - second.value) <= 5 * np.hypot(first.error, second.error)).all()


def test_a_new_coefficient_or_diagram_redoes_only_that(tmp_path):
    def forms(definition):
        problem_of(definition, Context(tmp_path))
        return {path: path.stat().st_mtime_ns for path in tmp_path.glob("sweep/*/forms/*/*/value.pickle")}

    first = forms(combination("a", 1, 1))
    assert forms(combination("a", "3*(d-1)", "-1/(2-eps)")) == first
    more = forms(combination("a", 1, 1, 1))
    assert more.items() > first.items()
    for path in first:
        path.write_bytes(b"damaged")
    assert (
        problem_of(combination("a", 1, 1), Context(tmp_path)).cubes
        < problem_of(combination("a", 1, 1, 1), Context(tmp_path)).cubes
    )


def test_workers_do_the_same_symbolic_work(tmp_path):
    definition, request = combination("many", *[1] * 14), Request((1.0,), 0, 0.1, 0)
    alone, together = (
        engine.evaluate(definition, request, Context(tmp_path / name, jobs))
        for name, jobs in (("1", 1), ("2", 2))
    )
    assert np.array_equal(alone.samples.replicas, together.samples.replicas)


def test_sums_of_one_run_share_samples_and_their_replicas_show_it(tmp_path, computed):
    a, b = combination("a", 1, 1, 1), combination("b", -2, -2, -2)
    options = {"m2t": POINTS, "epsrel": 3e-6, "jobs": 1, "force": True}
    apart = ftgrid.compute(b, **options)
    alone = sum(computed)
    computed.clear()
    ftgrid.run([a, b], output_dir=tmp_path, **options)
    first, second = (ftgrid.load(tmp_path / f"{name}.h5") for name in "ab")
    assert sum(computed) < 1.6 * alone
    assert second.provenance.settings["shares_samples_with"] == ["a"]
    assert "shares_samples_with" not in apart.provenance.settings
    assert second.converged.all() and agree(second, apart)
    assert np.corrcoef(first.samples.replicas[:, -1, 1], second.samples.replicas[:, -1, 1])[0, 1] < -0.5
    total = second.samples.replicas + 2 * first.samples.replicas
    assert (abs(total.mean(axis=0)) <= 5 * total.std(axis=0, ddof=1) / np.sqrt(32) + 1e-11).all()


def test_more_digits_keep_the_samples(session_cache, computed):
    def run(epsrel, journal):
        computed.clear()
        request = Request(POINTS, 0, epsrel, 0)
        return engine.evaluate(combination("a", 1, 1, 1), request, Context(session_cache, journal=journal))

    journal = {}
    first = run(1e-5, journal).samples
    goal = 0.8 * (first.error / abs(first.value).max(axis=0)).max()
    second, added = run(goal, journal).samples, [*computed]
    fresh = run(goal, {}).samples
    assert second.meets(goal).all() and agree(second, fresh)
    assert all(added) and 0 < sum(added) < sum(computed)  # no pilot, and fewer samples
    for epsrel, expected in ((1e-5, first), (goal, second)):
        assert np.array_equal(run(epsrel, journal).samples.replicas, expected.replicas) and not computed


def test_sectors_that_cancel_strongly_do_not_end_the_run():
    grid = ftgrid.compute(
        Path(__file__).parents[2] / "data/cancelling-diagram.yaml", m2t=[2048], epsrel=1e-4, jobs=1
    )
    assert grid.converged.all()
    assert abs(grid.value[-1, 0] + 12.94661) < 4 * np.hypot(grid.error[-1, 0], 5e-5)


def vanishing():
    """∫ds p² exp(−sp²) is 1 − exp(−tp²)."""
    rest = "exp(-t*p^2-t*k^2-t*l^2) / ((p^2+m^2) * (k^2+m^2) * (l^2+m^2) * (p-k)^2 * (k-l)^2)"
    return integral("p, k, l", f"(p^2*exp(-s*p^2) - (1-exp(-t*p^2))/t) * {rest}", s="0, t")


def test_a_zero_ends_the_search_and_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(goal, "_SEARCH_COST", 5e8)
    (outcome,) = ftgrid.run(vanishing(), m2t=[1], output_dir=tmp_path, jobs=1)
    grid = ftgrid.load(outcome.path)
    assert "cannot be told from zero" in outcome.message and "--epsabs" in outcome.message
    assert grid.provenance.settings["stopped"] == "zero"
    assert (abs(grid.value) < 5 * grid.error).all() and grid.error.max() < 1e-7


def test_an_absolute_goal_settles_a_zero(cli, tmp_path):
    (tmp_path / "zero.yaml").write_text(vanishing().text)
    command = ("run", "--integral", "zero.yaml", "--m2t", "1", "--jobs", 1, "--epsabs")
    assert "written" in cli(*command, 1e-6, cwd=tmp_path).stdout
    grid = ftgrid.load(tmp_path / "grids/test.h5")
    assert grid.converged.all() and (abs(grid.value) < 5 * grid.error).all() and grid.error.max() <= 1e-6
    assert "up to date" in cli(*command, 1e-5, cwd=tmp_path).stdout
    assert "written" in cli(*command, grid.error.max() / 3, cwd=tmp_path).stdout
    assert cli(*command, -1, cwd=tmp_path).returncode == 2


@pytest.mark.parametrize(
    ("name", "options", "reason"),
    [
        ("S1", {"epsrel": 1e-19}, "round-off allows no more"),
        ("T3", {"epsrel": 1e-12, "timeout": 0.5}, "the time limit ended the run"),
        ("S1", {"epsrel": 1e-19, "engine": "pysecdec"}, "round-off allows no more"),
    ],
)
def test_a_stop_short_of_the_goal_says_why(tmp_path, name, options, reason):
    (outcome,) = ftgrid.run(name, m2t=[1], output_dir=tmp_path, jobs=1, **options)
    assert outcome.state == "short of goal" and reason in outcome.message


def test_a_pole_in_a_coefficient_gets_kernels_of_a_higher_order():
    options = {"m2t": [1.0], "epsrel": 1e-4, "jobs": 1}
    ftgrid.compute(combination("a", 1), **options)
    pole = ftgrid.compute(combination("a", "1/eps"), **options)
    higher = ftgrid.compute(combination("a", 1), order=1, seed=1, **options)
    last = len(higher.value)
    assert (abs(pole.value[-last:] - higher.value) <= 5 * np.hypot(pole.error[-last:], higher.error)).all()
    assert abs(higher.value[-1]) > 100 * higher.error[-1]
