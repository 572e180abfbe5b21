"""Carry out one step of a submission: lead a wave, run a share of one, or merge."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import partial
from pathlib import Path

from ftgrid.cluster.definitions import restore_definitions
from ftgrid.cluster.handover import begin_step, wait_for_submit
from ftgrid.cluster.inventory import inventory
from ftgrid.cluster.merge import merge_found, merge_integrals
from ftgrid.cluster.plan import stored_plan
from ftgrid.cluster.scheduler import scheduler_named
from ftgrid.cluster.split import Split, shard_files
from ftgrid.cluster.steps import BUILD, LEADS, MERGE, SHARD_WAVE, SHARDS, Wave, stage_of, stages_of
from ftgrid.cluster.submission import Submission, SubmittedSplit, submissions
from ftgrid.cluster.usage import record_cpu_time
from ftgrid.cluster.waves import latest_wave, open_top_ups, open_wave
from ftgrid.cluster.work import do_share
from ftgrid.errors import InputError
from ftgrid.grid.hdf5 import read_grid
from ftgrid.runner.builders import build_all
from ftgrid.runner.execution import Execution
from ftgrid.runner.outcome import Outcome, attempt
from ftgrid.system.files import locked

Action = Callable[[Split, Execution], Outcome]


def do_step(folder: Path, step: str, execution: Execution) -> list[Outcome]:
    """Do a step for all its integrals. Run again, after pre-emption say, it does only what is left."""
    wait_for_submit(folder)
    restore_definitions(folder)
    submission = Submission.load(folder)
    if step not in submission.steps:
        raise InputError(f"{folder} has no step {step!r}")
    begin_step(submission, step)
    try:
        return _outcomes(submission, step, execution)
    finally:
        record_cpu_time(submission, step)


def _outcomes(submission: Submission, step: str, execution: Execution) -> list[Outcome]:
    """Do the step, and return the outcomes that decide the job's exit status."""
    if step == MERGE:
        return _merge(submission, execution)
    if step == BUILD:
        outcomes = _build(submission, submission.open_parts(step), execution)
    elif step not in LEADS:
        outcomes = _for_each_integral(submission, step, partial(do_share, step), execution)
    elif (wave := LEADS[step]).optional:
        with _merge_lock(submission):
            outcomes = _for_each_integral(submission, step, partial(_review, wave), execution)
        _dismiss_idle_jobs(submission, wave)
    else:
        outcomes = _for_each_integral(submission, step, partial(_lead, wave), execution)
    # A failed job stops those that wait for it, which is right only if no integral can go on.
    going_on = [outcome for outcome in outcomes if not outcome.exit_status]
    return going_on if going_on and stage_of(step) != SHARDS else outcomes


def _for_each_integral(
    submission: Submission, step: str, action: Action, execution: Execution
) -> list[Outcome]:
    """Try the action on each integral that still needs this step."""
    return [_attempt(action, part.split, execution) for part in submission.open_parts(step)]


def _merge_lock(submission: Submission) -> AbstractContextManager[object]:
    """Return the lock of the jobs that may write grids, since an earlier submission's may be at it."""
    return locked(submission.folder.parent / "merge.lock")


def _build(submission: Submission, parts: list[SubmittedSplit], execution: Execution) -> list[Outcome]:
    """Compile for every kind of node. Then open the pilot's wave, or the shards' if no plan job follows."""
    portable = not submission.prebuilt and submission.scheduler != "local"
    failures = build_all([part.split.task for part in parts], execution, portable)

    def prepare(shares_pilot: bool, split: Split, execution: Execution) -> Outcome:
        if split.name in failures:
            raise failures[split.name]
        wave = LEADS[BUILD] if shares_pilot and not stored_plan(split) else SHARD_WAVE
        return _lead(wave, split, execution)

    outcomes = [_attempt(partial(prepare, part.shares_pilot), part.split, execution) for part in parts]
    if failures:
        execution.display.warn(
            f"If the nodes have no compiler, they must see the cache {execution.cache}."
            if submission.prebuilt
            else "If the nodes have no compiler, submit with --build-here."
        )
    return outcomes


def _lead(wave: Wave, split: Split, execution: Execution) -> Outcome:
    """Open the shards' wave or one before it."""
    open_wave(wave, split, execution)
    return Outcome(split.name, wave.basis(split), "written")


def _review(wave: Wave, split: Split, execution: Execution) -> Outcome:
    """Open a wave of top-ups. Where little or nothing is lacking, write the grid instead."""
    found = inventory(shard_files(split.output_dir).get(split.name, {}), split.output_dir, split)
    if open_top_ups(wave, found.complete(), found.plan, execution):
        return Outcome(split.name, wave.basis(split), "written")
    return merge_found(found, submissions(split.output_dir, lambda warning: None), execution)


def _dismiss_idle_jobs(submission: Submission, wave: Wave) -> None:
    """Dismiss all jobs between this wave's review and the merge, unless some integral wants top-ups."""
    unmerged = [part.split for part in submission.parts if submission.is_open(part)]
    if all(latest_wave(split) in wave.earlier for split in unmerged):
        scheduler_named(submission.scheduler).dismiss(submission, [wave.array, *stages_of(wave.later)])


def _merge(submission: Submission, execution: Execution) -> list[Outcome]:
    """Write the grids that are left. The exit status speaks for all grids, whichever job wrote them."""
    with _merge_lock(submission):
        wanted: dict[str, Split | None] = {p.split.name: p.split for p in submission.open_parts(MERGE)}
        earlier = _merged_in_review(submission, execution)
        return earlier + merge_integrals(wanted, submission.folder.parents[1], execution)


def _merged_in_review(submission: Submission, execution: Execution) -> list[Outcome]:
    """Return the outcomes of the grids that a review has written."""

    def stored(split: Split, execution: Execution) -> Outcome:
        return Outcome.of(read_grid(split.grid_path), split.grid_path, "up to date")

    done = [part.split for part in submission.parts if part.topping_up and not submission.is_open(part)]
    return [_attempt(stored, split, execution) for split in done if split.grid_path.exists()]


def _attempt(action: Action, split: Split, execution: Execution) -> Outcome:
    """Do the action, and turn a failure into an outcome, so that the other integrals go on."""
    return attempt(split.name, split.plan_path, execution, partial(action, split, execution))
