"""What the batch jobs of a submission do."""

from functools import partial
from pathlib import Path

from ftgrid.cluster.merge import merge_integrals
from ftgrid.cluster.plan import shared_plan
from ftgrid.cluster.split import Split
from ftgrid.cluster.submission import BUILD, MERGE, Submission
from ftgrid.cluster.work import do_shards
from ftgrid.errors import InputError
from ftgrid.runner.builders import build_all
from ftgrid.runner.execution import Execution
from ftgrid.runner.outcome import Outcome, attempt
from ftgrid.system.files import locked


def do_step(folder: Path, step: str, execution: Execution) -> list[Outcome]:
    """A step may run again, after pre-emption say, and then does only what is left."""
    submission = Submission.load(folder)
    if step not in submission.steps:
        raise InputError(f"{folder} has no step {step!r}")
    submission.mark_submitted()
    if step == MERGE:
        with locked(folder.parent / "merge.lock"):  # an earlier submission's merge may be at it
            splits = _splits(submission, step)
            return merge_integrals({split.name: split for split in splits}, folder.parent.parent, execution)
    splits = _splits(submission, step)
    return _build(splits, execution) if step == BUILD else do_shards(splits, int(step), execution)


def _splits(submission: Submission, step: str) -> list[Split]:
    parts = [part for part in submission.parts if step in (BUILD, MERGE) or int(step) in part.indices]
    return [part.split for part in parts if submission.is_open(part)]


def _build(splits: list[Split], execution: Execution) -> list[Outcome]:
    """Kernels for every kind of node, and the plans."""
    failures = build_all([split.task for split in splits], execution, portable=True)

    def plan(split: Split) -> Outcome:
        if split.name in failures:
            raise failures[split.name]
        shared_plan(split, execution)
        return Outcome(split.name, split.plan_path, "written")

    outcomes = [attempt(split.name, split.plan_path, execution, partial(plan, split)) for split in splits]
    if failures:
        execution.display.warn("If the nodes have no compiler, submit with --build-here.")
    # A failed build job stops all shards, which is right only if no integral can go on.
    return [outcome for outcome in outcomes if not outcome.exit_status] or outcomes
