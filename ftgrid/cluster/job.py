"""What the batch jobs of a submission do."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from ftgrid.cluster.definitions import restore_definitions
from ftgrid.cluster.merge import merge_integrals
from ftgrid.cluster.pilot import do_pilot_share, has_share, share_path, shared_survey, survey_path
from ftgrid.cluster.plan import shared_plan, stored_plan
from ftgrid.cluster.split import Split
from ftgrid.cluster.steps import BUILD, MERGE, PILOT, SHARDS, index_of, stage_of
from ftgrid.cluster.submission import Submission, SubmittedSplit
from ftgrid.cluster.usage import record_cpu_time
from ftgrid.cluster.work import do_shards
from ftgrid.errors import InputError
from ftgrid.runner.builders import build_all
from ftgrid.runner.execution import Execution
from ftgrid.runner.outcome import Outcome, attempt
from ftgrid.system.files import locked


def do_step(folder: Path, step: str, execution: Execution) -> list[Outcome]:
    """A step may run again, after pre-emption say, and then does only what is left."""
    restore_definitions(folder)
    submission = Submission.load(folder)
    if step not in submission.steps:
        raise InputError(f"{folder} has no step {step!r}")
    submission.mark_submitted()
    try:
        return _outcomes(submission, step, execution)
    finally:
        record_cpu_time(submission, step)


def _outcomes(submission: Submission, step: str, execution: Execution) -> list[Outcome]:
    stage, jobs_folder = stage_of(step), submission.folder.parent
    if stage == MERGE:
        with locked(jobs_folder / "merge.lock"):  # an earlier submission's merge may be at it
            parts = submission.open_parts(step)
            return merge_integrals({p.split.name: p.split for p in parts}, jobs_folder.parent, execution)
    parts = submission.open_parts(step)
    if stage == SHARDS:
        return do_shards([part.split for part in parts], index_of(step), execution)
    if stage == BUILD:
        outcomes = _build(submission, parts, execution)
    else:
        action = partial(_pilot, index_of(step)) if stage == PILOT else _plan
        outcomes = [_attempt(action, part.split, execution) for part in parts]
    # A failed job stops those that wait for it, which is right only if no integral can go on.
    return [outcome for outcome in outcomes if not outcome.exit_status] or outcomes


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
        return Outcome(split.name, survey_path(split), "written")

    outcomes = [_attempt(partial(prepare, part.shares_pilot), part.split, execution) for part in parts]
    if failures:
        execution.display.warn(
            f"If the nodes have no compiler, they must see the cache {execution.cache}."
            if submission.prebuilt
            else "If the nodes have no compiler, submit with --build-here."
        )
    return outcomes


def _pilot(index: int, split: Split, execution: Execution) -> Outcome:
    if stored_plan(split):
        return Outcome(split.name, split.plan_path, "up to date")
    if has_share(split, index):
        return Outcome(split.name, share_path(split, index), "up to date")
    do_pilot_share(split, index, execution)
    return Outcome(split.name, share_path(split, index), "written")


def _plan(split: Split, execution: Execution) -> Outcome:
    shared_plan(split, execution)
    return Outcome(split.name, split.plan_path, "written")


def _attempt(action: Callable[[Split, Execution], Outcome], split: Split, execution: Execution) -> Outcome:
    return attempt(split.name, split.plan_path, execution, partial(action, split, execution))
