"""`ftgrid submit`: queue the steps that are neither done nor queued."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

from ftgrid.cluster.plan import stored_plan
from ftgrid.cluster.queue import Queue
from ftgrid.cluster.resources import Resources
from ftgrid.cluster.scheduler import scheduler_named
from ftgrid.cluster.script import job_script
from ftgrid.cluster.split import Split, shard_files
from ftgrid.cluster.submission import (
    BUILD,
    MERGE,
    Part,
    Submission,
    grid_state,
    new_folder,
    submissions,
)
from ftgrid.cluster.survey import survey
from ftgrid.errors import InputError
from ftgrid.runner.builders import build_all
from ftgrid.runner.means import Means
from ftgrid.runner.shelf import sort_out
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


def submit(tasks: list[Task], output_dir: Path, order: Order, means: Means) -> Receipt | None:
    """None if every grid is up to date or on its way."""
    output_dir = output_dir.absolute()
    scheduler = scheduler_named(order.scheduler)
    scheduler.check(order.resources)
    require_writable(output_dir / "jobs")
    with locked(output_dir / "jobs" / "lock"):
        queue = Queue.of(submissions(output_dir, means.display.warn))
        parts = [part for split in _splits(tasks, output_dir, order, queue) if (part := _part(split, queue))]
        if not parts:
            return None
        ahead = [pair for part in parts for pair in queue.working_on(part.split)]
        builds = any(_needs_build(part, queue) for part in parts)
        submission = Submission(
            new_folder(output_dir), order.scheduler, f"ftgrid-{os.urandom(4).hex()}", parts, builds
        )
        files = _write(submission, order, means)
        if not order.dry_run:
            _prepare(submission, order, queue, means)
        behind = [*dict.fromkeys(job for earlier, job in ahead if earlier.scheduler == order.scheduler)]
        return Receipt(submission, files, scheduler.start(submission, order.resources, behind, order.dry_run))


def _splits(tasks: list[Task], output_dir: Path, order: Order, queue: Queue) -> list[Split]:
    """The splits of the tasks that lack a grid. An unfinished submission is carried on, with its force."""
    files = shard_files(output_dir)
    splits = []
    for task in tasks:
        earlier = queue.unfinished.get(task.name)
        counts = [earlier.count] if earlier else [count for _, count in files.get(task.name, {})]
        split = Split(task, order.shards or max(counts, default=DEFAULT_SHARDS), output_dir, order.force)
        if earlier and earlier.key != split.key and queue.steps(earlier):
            raise InputError(
                f"jobs for {task.name} with {earlier.difference(split)} are still in the queue: "
                "cancel them first, or choose another --output-dir"
            )
        splits.append(
            replace(split, force=True) if earlier and earlier.key == split.key and earlier.force else split
        )
    current, _ = sort_out(
        [split.task for split in splits if not split.force], output_dir, False, any_machine=True
    )
    return [split for split in splits if split.name not in current]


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


def _write(submission: Submission, order: Order, means: Means) -> dict[Path, str]:
    texts = scheduler_named(order.scheduler).files(submission, order.resources)
    files = {submission.script: job_script(submission, order.resources, means.cache)}
    files |= {submission.folder / name: text for name, text in texts.items()}
    submission.save()
    for path, text in files.items():
        write_atomically(path, os.fsencode(text))
    mode = submission.script.stat().st_mode
    submission.script.chmod(mode | (mode & 0o444) >> 2)  # executable by those who may read it
    return files


def _prepare(submission: Submission, order: Order, queue: Queue, means: Means) -> None:
    if order.build_here:
        for failure in build_all(
            [part.split.task for part in submission.parts], means, portable=True
        ).values():
            raise failure
    for part in submission.parts:
        if _starts_afresh(part.split, queue):
            part.split.remove_files()
    submission.mark_submitted()
