"""`ftgrid submit`: queue the steps that are neither done nor queued."""

import os
import shutil
from dataclasses import dataclass, replace
from pathlib import Path

from ftgrid.cluster.plan import stored_plan
from ftgrid.cluster.queue import Queue
from ftgrid.cluster.resources import Resources
from ftgrid.cluster.scheduler import scheduler_named
from ftgrid.cluster.script import job_script
from ftgrid.cluster.split import Split, shard_files
from ftgrid.cluster.submission import BUILD, MERGE, Part, Submission, grid_state, new_folder, submissions
from ftgrid.cluster.survey import survey
from ftgrid.errors import InputError, ToolError
from ftgrid.runner.builders import build_all
from ftgrid.runner.execution import Execution
from ftgrid.runner.output import sort_out
from ftgrid.runner.task import Task
from ftgrid.system.files import locked, require_writable, write_atomically

DEFAULT_SHARDS = 16


@dataclass(frozen=True)
class Order:
    """How the work is to be submitted."""

    scheduler: str
    resources: Resources
    shards: int | None = None  # by default as last time, or DEFAULT_SHARDS
    force: bool = False
    build_here: bool = False
    dry_run: bool = False


@dataclass(frozen=True)
class Receipt:
    submission: Submission
    files: dict[Path, str]
    command: str  # that cancels the jobs; after a dry run, that submits them


def submit(tasks: list[Task], output_dir: Path, order: Order, execution: Execution) -> Receipt | None:
    """None if every grid is up to date or on its way."""
    output_dir = output_dir.absolute()
    scheduler_named(order.scheduler).check(order.resources)
    require_writable(output_dir / "jobs")
    with locked(output_dir / "jobs" / "lock"):
        queue = Queue.of(submissions(output_dir, execution.display.warn))
        splits = [_split(task, output_dir, order, queue) for task in tasks]
        unforced = [split.task for split in splits if not split.force]
        current, _ = sort_out(unforced, output_dir, force=False, any_machine=True)
        parts = [part for split in splits if split.name not in current and (part := _part(split, queue))]
        if not parts:
            return None
        builds = any(_needs_build(part, queue) for part in parts)
        job_name = f"ftgrid-{os.urandom(4).hex()}"
        submission = Submission(new_folder(output_dir), order.scheduler, job_name, parts, builds)
        files = _write(submission, order, execution)
        if not order.dry_run:
            _prepare(submission, order, queue, execution)
        return Receipt(submission, files, _start(submission, order, queue))


def _split(task: Task, output_dir: Path, order: Order, queue: Queue) -> Split:
    """An unfinished submission of the same task is carried on, with its count and its force."""
    earlier = queue.unfinished.get(task.name)
    counts = (
        [earlier.count] if earlier else [count for _, count in shard_files(output_dir).get(task.name, {})]
    )
    split = Split(task, order.shards or max(counts, default=DEFAULT_SHARDS), output_dir, order.force)
    if earlier and earlier.key == split.key:
        return replace(split, force=order.force or earlier.force)
    if earlier and queue.steps(earlier):
        raise InputError(
            f"jobs for {task.name} with {earlier.difference(split)} are still in the queue: "
            "cancel them first, or choose another --output-dir"
        )
    return split


def _starts_afresh(split: Split, queue: Queue) -> bool:
    """Force discards shards, unless they are those of the submission that is being carried on."""
    earlier = queue.unfinished.get(split.name)
    return split.force and not (earlier and earlier.key == split.key)


def _part(split: Split, queue: Queue) -> Part | None:
    queued = queue.steps(split)
    files = {} if _starts_afresh(split, queue) else shard_files(split.output_dir).get(split.name, {})
    done = survey(files, split.output_dir, split).done
    indices = [index for index in split.indices if index not in done and str(index) not in queued]
    return Part(split, indices, grid_state(split)) if indices or MERGE not in queued else None


def _needs_build(part: Part, queue: Queue) -> bool:
    split = part.split
    planned = stored_plan(split) and not _starts_afresh(split, queue)
    return bool(part.indices) and not planned and BUILD not in queue.steps(split)


def _write(submission: Submission, order: Order, execution: Execution) -> dict[Path, str]:
    texts = scheduler_named(order.scheduler).files(submission, order.resources)
    files = {submission.script: job_script(submission, order.resources, execution.cache)}
    files |= {submission.folder / name: text for name, text in texts.items()}
    submission.save()
    for path, text in files.items():
        write_atomically(path, os.fsencode(text))
    mode = submission.script.stat().st_mode
    submission.script.chmod(mode | (mode & 0o444) >> 2)  # executable by those who may read it
    return files


def _prepare(submission: Submission, order: Order, queue: Queue, execution: Execution) -> None:
    splits = [part.split for part in submission.parts]
    if order.build_here and (
        failures := build_all([split.task for split in splits], execution, portable=True)
    ):
        raise ToolError("\n".join(f"{name}: {failure}" for name, failure in failures.items()))
    for split in splits:
        if _starts_afresh(split, queue):
            split.remove_files()
    submission.mark_submitted()  # first, so that no job is ever in the queue without a record


def _start(submission: Submission, order: Order, queue: Queue) -> str:
    ahead = {
        job: None
        for part in submission.parts
        for earlier, job in queue.working_on(part.split)
        if earlier.scheduler == order.scheduler
    }
    try:
        return scheduler_named(order.scheduler).start(submission, order.resources, [*ahead], order.dry_run)
    except ToolError:
        shutil.rmtree(submission.folder, ignore_errors=True)
        raise
