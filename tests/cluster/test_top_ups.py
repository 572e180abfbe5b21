"""The jobs after the shards, each run here as a scheduler would run it."""

import subprocess
from dataclasses import replace

import numpy as np
import pytest
from batch_jobs import is_as_a_single_run, prepared, run

import ftgrid
from ftgrid.cluster import slurm
from ftgrid.cluster.bundle import read_bundle, write_bundle
from ftgrid.cluster.status import statuses
from ftgrid.cluster.steps import ARRAYS
from ftgrid.sweep import strategy
from ftgrid.sweep.allocation import review
from ftgrid.sweep.sampling.sampler import Sampler

TOP_UPS = [f"topup{index}" for index in range(1, 9)]
SECOND_WAVE = ["second-review", *(f"second-{step}" for step in TOP_UPS)]
AFTER_THE_SHARDS = ["review", *TOP_UPS, *SECOND_WAVE, "merge"]


def up_to_the_review(folder, name="T3", **changes):
    submission = prepared(folder, name, **changes)
    count = len(AFTER_THE_SHARDS)
    assert submission.steps[-count:] == AFTER_THE_SHARDS
    run(submission, submission.steps[:-count])
    return submission, submission.parts[0].split


@pytest.fixture
def short(monkeypatch, tmp_path):
    """Plans miss the goal, and any further round is worth sharing."""
    monkeypatch.setenv("FTGRID_CACHE", str(tmp_path / "cache"))  # such plans must reach no other test
    monkeypatch.setattr(strategy, "UNRESOLVED", strategy.UNRESOLVED._replace(aims=(3, 0.8)))
    monkeypatch.setattr(review, "_LEAST_COST", 0)


@pytest.fixture
def sampled(monkeypatch):
    """The round of each task that is computed."""
    rounds, compute = [], Sampler.run
    monkeypatch.setattr(
        Sampler,
        "run",
        lambda *args: (rounds.append(args[1][0].stream.rpartition(" ")[0]), compute(*args))[1],
    )
    return rounds


def test_the_top_ups_share_the_second_round(tmp_path, short, sampled):
    submission, split = up_to_the_review(tmp_path)
    sampled.clear()
    run(submission, ["review"])
    assert not sampled and not split.grid_path.exists() and not (submission.folder / "dismissed").exists()
    for step in TOP_UPS:
        run(submission, [step])
        assert {*sampled} == {"round 1"}
        sampled.clear()
    run(submission, ["merge"])
    assert not {"result", "round 1"} & {*sampled}
    assert not (tmp_path / "shards").exists()
    assert is_as_a_single_run(tmp_path, "T3")


def test_a_third_round_is_shared_too(tmp_path, short, sampled, monkeypatch):
    submission, split = up_to_the_review(tmp_path)
    with monkeypatch.context() as patch:
        patch.setattr(strategy, "UNRESOLVED", strategy.UNRESOLVED._replace(aims=(3, 1.6)))
        run(submission, ["review", *TOP_UPS[1:]])
    sampled.clear()
    run(submission, SECOND_WAVE[:1])
    assert {*sampled} == {"round 1"}  # for the absent top-up
    assert prepared(tmp_path, "T3").steps == [*SECOND_WAVE[1:], "merge"]
    assert statuses(tmp_path, pytest.fail)[0].notes[0].startswith("the first top-ups fell short")
    sampled.clear()
    run(submission, SECOND_WAVE[1:])
    assert {*sampled} == {"round 2"}
    sampled.clear()
    run(submission, ["merge"])
    assert not {"result", "round 1", "round 2"} & {*sampled}
    assert ftgrid.load(split.grid_path).converged.all()


def test_only_absent_top_ups_are_submitted_again_and_the_merge_makes_up_for_them(tmp_path, short):
    first, split = up_to_the_review(tmp_path)
    run(first, ["review", *TOP_UPS[:4]])
    cut, foreign = (ARRAYS["topup"].path(split, index) for index in (1, 2))
    cut.write_bytes(cut.read_bytes()[:-1])
    header, entries = read_bundle(foreign, tmp_path)
    spoilt = {key: 2 * value for key, value in entries.items()}
    write_bundle(foreign, replace(header, plan="another plan"), spoilt)
    assert statuses(tmp_path, pytest.fail)[0].notes == [
        "the shards fell short of the goal; 2 of 8 top-ups are done",
        *(f"top-up {index} failed: see {first.log(f'topup{index}')}" for index in (1, 2)),
    ]
    second = prepared(tmp_path, "T3")
    assert second.steps == [*TOP_UPS[:2], *TOP_UPS[4:], *SECOND_WAVE, "merge"]
    run(second, ["merge"])
    assert is_as_a_single_run(tmp_path, "T3")


def test_the_merge_follows_the_review_of_another_cpu(tmp_path, short, sampled):
    submission, split = up_to_the_review(tmp_path)
    run(submission, ["review"])
    path = split.review_path(0)
    header, entries = read_bundle(path, tmp_path)
    (key,) = (key for key in entries if key.startswith("review/"))
    write_bundle(path, header, entries | {key: np.full_like(entries[key], 7)})
    run(submission, TOP_UPS)
    sampled.clear()
    run(submission, ["merge"])
    assert not sampled


def test_where_little_is_lacking_the_review_writes_the_grid_and_no_top_up_starts(tmp_path):
    submission, _ = up_to_the_review(tmp_path)
    run(submission, ["review"])
    assert statuses(tmp_path, pytest.fail)[0].state == "done"
    assert is_as_a_single_run(tmp_path, "T3")
    rest = (submission.folder / "local.sh").read_text().splitlines()[1 - len(AFTER_THE_SHARDS) :]
    subprocess.run(["sh", "-e", "-c", "\n".join(rest)], check=True)
    assert not any(submission.log(step).exists() for step in TOP_UPS + SECOND_WAVE)
    assert "up to date" in submission.log("merge").read_text()


def test_the_merge_job_fails_for_a_grid_of_the_review_that_misses_its_goal(tmp_path):
    submission, _ = up_to_the_review(tmp_path, name="E3_TFTFnlnl", epsrel=1e-25)
    run(submission, ["review", "merge"], exit_status=3)


def test_a_missing_shard_stops_the_review_and_is_mended_with_a_new_one(tmp_path):
    first, split = up_to_the_review(tmp_path)
    split.shard_path(3).unlink()
    for step, exit_status in (("review", 2), ("topup1", 0), ("merge", 2)):
        run(first, [step], exit_status)
    assert (first.folder / "dismissed").exists()
    assert prepared(tmp_path, "T3").steps == ["3", *AFTER_THE_SHARDS]


@pytest.mark.parametrize(("max_jobs", "top_ups"), [(10, []), (19, ["review", *TOP_UPS])])
def test_fewer_stages_give_the_same_numbers(tmp_path, short, monkeypatch, max_jobs, top_ups):
    monkeypatch.setattr(slurm, "_ask", pytest.fail)
    submission = prepared(tmp_path, "T3", scheduler="slurm", max_jobs=max_jobs)
    assert submission.steps == ["build", *"12345678", *top_ups, "merge"]
    run(submission, ["build"])
    assert submission.parts[0].split.plan_path.exists()
    run(submission, submission.steps[1:])
    assert is_as_a_single_run(tmp_path, "T3")


def test_two_loops_get_no_top_ups(tmp_path):
    assert [*prepared(tmp_path, "I7").stages] == ["build", "pilot", "plan", "shards", "merge"]
