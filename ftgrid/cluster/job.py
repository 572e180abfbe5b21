"""What the batch jobs of a submission do."""

from collections.abc import Callable
from contextlib import nullcontext
from functools import partial
from pathlib import Path

from ftgrid.cluster.definitions import restore_definitions
from ftgrid.cluster.handover import begin_step, wait_for_submit
from ftgrid.cluster.inventory import inventory
from ftgrid.cluster.merge import merge_found, merge_integrals
from ftgrid.cluster.plan import shared_plan, shared_survey, stored_plan
from ftgrid.cluster.scheduler import scheduler_named
from ftgrid.cluster.split import Split, shard_files
from ftgrid.cluster.steps import ARRAYS, BUILD, MERGE, PILOT, PLAN, REVIEWS, SHARDS, STAGES, TOP_UPS, stage_of
from ftgrid.cluster.submission import Submission, SubmittedSplit, submissions
from ftgrid.cluster.top_up import review, waves_begun
from ftgrid.cluster.usage import record_cpu_time
from ftgrid.cluster.work import do_share
from ftgrid.errors import InputError
from ftgrid.grid.hdf5 import read_grid
from ftgrid.runner.builders import build_all
from ftgrid.runner.execution import Execution
from ftgrid.runner.outcome import Outcome, attempt
from ftgrid.system.files import locked

Action = Callable[[Split, Execution], Outcome]


def do_step(folder: Path, step: str, execution: Execution) -> list[Outcome]:
    """A step may run again, after pre-emption say, and then does only what is left."""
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
    stage, output_dir = stage_of(step), submission.folder.parents[1]
    # An earlier submission's review or merge may be at it.
    with locked(submission.folder.parent / "merge.lock") if stage in (*REVIEWS, MERGE) else nullcontext():
        parts = submission.open_parts(step)
        if stage == MERGE:
            earlier = _merged_in_review(submission, execution)
            return earlier + merge_integrals({p.split.name: p.split for p in parts}, output_dir, execution)
        if stage == BUILD:
            outcomes = _build(submission, parts, execution)
        else:
            action = _plan if stage == PLAN else partial(do_share if stage in ARRAYS else _review, step)
            outcomes = [_attempt(action, part.split, execution) for part in parts]
    if stage in REVIEWS:
        _dismiss_idle_jobs(submission, REVIEWS.index(stage))
    # A failed job stops those that wait for it, which is right only if no integral can go on.
    going_on = [outcome for outcome in outcomes if not outcome.exit_status]
    return going_on if going_on and stage != SHARDS else outcomes


def _build(submission: Submission, parts: list[SubmittedSplit], execution: Execution) -> list[Outcome]:
    """Kernels for every kind of node; then the survey, or the whole plan where no jobs follow to make it."""
    portable = not submission.prebuilt and submission.scheduler != "local"
    failures = build_all([part.split.task for part in parts], execution, portable)

    def prepare(shares_pilot: bool, split: Split, execution: Execution) -> Outcome:
        if split.name in failures:
            raise failures[split.name]
        if not shares_pilot or stored_plan(split):
            return _plan(split, execution)
        shared_survey(split, execution)
        return Outcome(split.name, ARRAYS[PILOT].basis(split), "written")

    outcomes = [_attempt(partial(prepare, part.shares_pilot), part.split, execution) for part in parts]
    if failures:
        execution.display.warn(
            f"If the nodes have no compiler, they must see the cache {execution.cache}."
            if submission.prebuilt
            else "If the nodes have no compiler, submit with --build-here."
        )
    return outcomes


def _plan(split: Split, execution: Execution) -> Outcome:
    shared_plan(split, execution)
    return Outcome(split.name, split.plan_path, "written")


def _review(step: str, split: Split, execution: Execution) -> Outcome:
    """Where little or nothing is lacking, the grid need not wait for further jobs."""
    found = inventory(shard_files(split.output_dir).get(split.name, {}), split.output_dir, split)
    if review(found.complete(), wave := REVIEWS.index(step), found.plan, execution):
        return Outcome(split.name, split.review_path(wave), "written")
    return merge_found(found, submissions(split.output_dir, lambda warning: None), execution)


def _dismiss_idle_jobs(submission: Submission, wave: int) -> None:
    """After the review of this wave: all up to the merge, unless some integral wants top-ups."""
    if not any(waves_begun(part.split) > wave for part in submission.parts if submission.is_open(part)):
        later = STAGES[STAGES.index(TOP_UPS[wave]) : -1]
        scheduler_named(submission.scheduler).dismiss(submission, later)


def _merged_in_review(submission: Submission, execution: Execution) -> list[Outcome]:
    """The merge job's exit status speaks for all grids, whichever job wrote them."""

    def stored(split: Split, execution: Execution) -> Outcome:
        return Outcome.of(read_grid(split.grid_path), split.grid_path, "up to date")

    done = [part.split for part in submission.parts if part.topping_up and not submission.is_open(part)]
    return [_attempt(stored, split, execution) for split in done if split.grid_path.exists()]


def _attempt(action: Action, split: Split, execution: Execution) -> Outcome:
    return attempt(split.name, split.plan_path, execution, partial(action, split, execution))
