"""Carry out `ftgrid submit`, which queues the steps that are neither done nor queued."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

from ftgrid.cluster.handover import present_queue, put_into_effect, warn_of_idle_jobs, withdraw_abandoned
from ftgrid.cluster.inventory import inventory
from ftgrid.cluster.job_limit import fallback_warning, fitted, no_room
from ftgrid.cluster.marks import Mark, mark_of, mark_withdrawn, set_first_mark
from ftgrid.cluster.plan import shares_pilot, stored_plan
from ftgrid.cluster.queue import Queue
from ftgrid.cluster.resources import Resources
from ftgrid.cluster.scheduler import (
    JobLimitError,
    StrandedJobsError,
    UnansweredError,
    is_refusal,
    scheduler_named,
)
from ftgrid.cluster.script import job_script
from ftgrid.cluster.split import Split, shard_files
from ftgrid.cluster.steps import BUILD, MERGE, PILOT, PILOT_WAVE, PLAN, index_of, stage_of
from ftgrid.cluster.submission import Submission, SubmittedSplit, grid_state, new_folder
from ftgrid.cluster.waves import steps_to_top_up
from ftgrid.errors import FtgridError, InputError, ToolError
from ftgrid.runner.builders import build_all
from ftgrid.runner.execution import Execution
from ftgrid.runner.output import sort_out
from ftgrid.runner.task import Task
from ftgrid.system.files import describe, locked, require_writable, write_atomically

DEFAULT_SHARDS = 16


@dataclass(frozen=True)
class SubmitOptions:
    """How the work is to be submitted."""

    scheduler: str
    resources: Resources
    shards: int | None = None  # by default as last time, or DEFAULT_SHARDS
    force: bool = False
    build_here: bool = False
    dry_run: bool = False


Order = SubmitOptions  # its name in the first release


@dataclass(frozen=True)
class Receipt:
    """What was submitted, and the files that were written for it."""

    submission: Submission
    files: dict[Path, str]
    command: str  # that cancels the jobs; after a dry run, that submits them


def submit(
    tasks: list[Task], output_dir: Path, options: SubmitOptions, execution: Execution
) -> Receipt | None:
    """Queue what the tasks still need. Return None if every grid is up to date or on its way."""
    output_dir = output_dir.absolute()
    scheduler_named(options.scheduler).check(options.resources)
    require_writable(output_dir / "jobs")
    with locked(output_dir / "jobs" / "lock"):
        queue = present_queue(output_dir, execution.display.warn)
        if not options.dry_run:
            withdraw_abandoned(output_dir, queue)
        warn_of_idle_jobs(output_dir, execution.display.warn)
        splits = [_split(task, output_dir, options, queue) for task in tasks]
        unforced = [split.task for split in splits if not split.force]
        current, _ = sort_out(unforced, output_dir, force=False, any_machine=True)
        parts = [part for split in splits if split.name not in current and (part := _part(split, queue))]
        if not parts:
            return None
        unplanned = [part for part in parts if part.indices and _needs_plan(part.split, queue)]
        builds = any(BUILD not in queue.steps(part.split) for part in unplanned)
        plans = any(part.shares_pilot for part in unplanned)
        job_name = f"ftgrid-{os.urandom(4).hex()}"
        prebuilt = options.build_here and not options.dry_run
        wanted = Submission(
            new_folder(output_dir), options.scheduler, job_name, parts, builds, plans, prebuilt
        )
        try:
            receipt = _submitted(wanted, options, queue, execution)
        except BaseException as failure:
            _give_up(wanted, failure)
            raise
        if not options.dry_run:
            _conclude(receipt)
        return receipt


def _give_up(submission: Submission, failure: BaseException) -> None:
    """Undo a submission that the scheduler has not accepted whole."""
    never_sent = mark_of(submission.folder) is None
    mark_withdrawn(submission.folder)
    if never_sent or is_refusal(failure):
        submission.remove()
    # Otherwise the folder stays, so that a job which turns up after all finds the mark.
    elif isinstance(failure, UnansweredError):
        raise UnansweredError(
            f"{failure}\nThe submission is withdrawn, and nothing was deleted. "
            "Should a job have reached the queue all the same, it will do nothing."
        ) from None
    elif not isinstance(failure, StrandedJobsError):
        failure.add_note("nothing was submitted or deleted")


def _conclude(receipt: Receipt) -> None:
    """Put an accepted submission into effect. Once that may have begun to delete, it is best finished."""
    try:
        put_into_effect(receipt.submission)
    except KeyboardInterrupt as interruption:
        put_into_effect(receipt.submission)
        interruption.add_note(f"all jobs are submitted, and this cancels them: {receipt.command}")
        raise
    except (OSError, FtgridError) as error:
        mark_withdrawn(receipt.submission.folder)
        cause = describe(error) if isinstance(error, OSError) else error
        raise StrandedJobsError(
            f"{cause}\nThe jobs will do nothing. Cancel them with: {receipt.command}"
        ) from None


def _submitted(wanted: Submission, options: SubmitOptions, queue: Queue, execution: Execution) -> Receipt:
    """Submit, with fewer waves if need be. Only Slurm has the later ones wait in its queue."""
    room = options.resources.max_jobs if options.scheduler == "slurm" else None
    limit = f"--max-jobs is {room}"
    if not (submission := fitted(wanted, room) if room else wanted):
        raise InputError(no_room(wanted, limit, "raise --max-jobs"))
    files = _write(submission, options, execution)
    if not options.dry_run:
        _prepare(submission, options, execution)
    while True:
        try:
            receipt = Receipt(submission, files, _start(submission, options, queue))
            break
        except JobLimitError as refusal:
            limit = f"your limit on queued jobs leaves room for fewer (sbatch: {refusal})"
            if not (submission := fitted(wanted, refusal.room)):
                raise ToolError(no_room(wanted, limit, "submit again when others have ended")) from None
            submission.save()
    if submission != wanted:
        execution.display.warn(fallback_warning(wanted, submission, limit))
    return receipt


def _split(task: Task, output_dir: Path, options: SubmitOptions, queue: Queue) -> Split:
    """Cut the task into shards. An unfinished submission of it is carried on, with its count and force."""
    earlier = queue.unfinished.get(task.name)
    counts = (
        [earlier.count] if earlier else [count for _, count in shard_files(output_dir).get(task.name, {})]
    )
    split = Split(task, options.shards or max(counts, default=DEFAULT_SHARDS), output_dir, options.force)
    if earlier and earlier.key == split.key:
        return replace(split, force=options.force or earlier.force)
    if earlier and queue.steps(earlier):
        raise InputError(
            f"jobs for {task.name} with {earlier.difference(split)} are still in the queue: "
            "cancel them first, or choose another --output-dir"
        )
    return split


def _starts_afresh(split: Split, queue: Queue) -> bool:
    """Return whether force discards the shards. It spares those of a submission that is carried on."""
    earlier = queue.unfinished.get(split.name)
    return split.force and not (earlier and earlier.key == split.key)


def _part(split: Split, queue: Queue) -> SubmittedSplit | None:
    """Return the steps that one integral still needs, or None if all are done or in the queue."""
    queued, afresh = queue.steps(split), _starts_afresh(split, queue)
    files = {} if afresh else shard_files(split.output_dir).get(split.name, {})
    found = inventory(files, split.output_dir, split)
    indices = [index for index in split.indices if index not in found.done and str(index) not in queued]
    if not indices and MERGE in queued:
        return None
    pilots = []
    if indices and shares_pilot(split) and _needs_plan(split, queue):
        coming = {index_of(step) for step in queued if stage_of(step) == PILOT}
        pilots = sorted({*split.indices} - coming - (set() if afresh else PILOT_WAVE.done(split)))
    # A review or top-ups that are in the queue may start before the new shards end, so they do not count.
    later = steps_to_top_up(split, found.plan)
    discards = afresh and split.has_files()
    return SubmittedSplit(split, indices, grid_state(split), shares_pilot(split), pilots, later, discards)


def _needs_plan(split: Split, queue: Queue) -> bool:
    """Return whether there is neither a plan nor a plan job in the queue."""
    planned = stored_plan(split) and not _starts_afresh(split, queue)
    return not planned and PLAN not in queue.steps(split)


def _write(submission: Submission, options: SubmitOptions, execution: Execution) -> dict[Path, str]:
    texts = scheduler_named(options.scheduler).files(submission, options.resources)
    files = {submission.script: job_script(submission, options.resources, execution.cache)}
    files |= {submission.folder / name: text for name, text in texts.items()}
    submission.save()
    for path, text in files.items():
        write_atomically(path, os.fsencode(text))
    mode = submission.script.stat().st_mode
    submission.script.chmod(mode | (mode & 0o444) >> 2)  # executable by those who may read it
    return files


def _prepare(submission: Submission, options: SubmitOptions, execution: Execution) -> None:
    splits = [part.split for part in submission.parts]
    if options.build_here and (
        failures := build_all([split.task for split in splits], execution, portable=True)
    ):
        raise ToolError("\n".join(f"{name}: {failure}" for name, failure in failures.items()))
    set_first_mark(submission.folder, Mark.PENDING)  # before any job can start


def _start(submission: Submission, options: SubmitOptions, queue: Queue) -> str:
    ahead = {
        job: None
        for part in submission.parts
        for earlier, job in queue.working_on(part.split)
        if earlier.scheduler == options.scheduler
    }
    return scheduler_named(options.scheduler).start(submission, options.resources, [*ahead], options.dry_run)
