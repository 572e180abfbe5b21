"""Carry out `ftgrid run`, which makes the grids that are missing."""

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from ftgrid.engine import Work
from ftgrid.errors import FtgridError
from ftgrid.grid.model import Grid
from ftgrid.runner.calculation import calculate
from ftgrid.runner.checkpoint import Checkpoint, checkpoint_folder, prune, settle_forced
from ftgrid.runner.execution import Execution
from ftgrid.runner.outcome import Outcome, attempt
from ftgrid.runner.output import sort_out, store
from ftgrid.runner.task import Task
from ftgrid.system.pruning import prune_cache


def run_tasks(
    tasks: list[Task], output_dir: Path, execution: Execution, force: bool = False
) -> list[Outcome]:
    """Check everything first, then make one grid after the other; a failure stops only its own task."""
    outcomes, pending = sort_out(tasks, output_dir, force)
    failures = _build_ahead(pending, execution)

    shared: dict[str, Any] = {}
    journals = _planned_ahead(
        [task for task in pending if task.name not in failures], execution, force, shared
    )

    def make(task: Task, subject: str) -> Outcome:
        if task.name in failures:
            raise failures[task.name]
        planned = journals.pop(task.name, None)
        with planned or open_checkpoint(task, execution, force) as journal:
            grid = calculate(task, execution.context(subject, journal, shared if planned else None))
            if not grid.converged.all():
                journal.flush()
            return store(task, grid, output_dir, force)

    for number, task in enumerate(pending, 1):
        subject = f"{task.name} ({number}/{len(pending)})" if len(pending) > 1 else task.name
        outcomes[task.name] = attempt(
            task.name, task.grid_path(output_dir), execution, partial(make, task, subject)
        )
    # Only now, so that a forced command that was interrupted does not redo its finished integrals.
    for task in pending:
        if force and outcomes[task.name].state != "failed":
            settle_forced(checkpoint_folder(execution.cache, task))
    return [outcomes[task.name] for task in tasks]


def compute_task(task: Task, execution: Execution, force: bool = False) -> Grid:
    """Compute one grid, which goes to no file."""
    try:
        with open_checkpoint(task, execution, force) as journal:
            grid = calculate(task, execution.context(task.name, journal))
    finally:
        execution.display.clear()
    if force:
        settle_forced(journal.folder)
    return grid


def open_checkpoint(task: Task, execution: Execution, force: bool) -> Checkpoint:
    folder = checkpoint_folder(execution.cache, task)
    prune(execution.cache, spare=folder)
    prune_cache(execution.cache)
    journal = Checkpoint(folder, execution.display.warn, forced=force)
    if journal.resumed:
        execution.display.remark(f"{task.name}: going on from a checkpoint")
    return journal


def _build_ahead(tasks: list[Task], execution: Execution) -> dict[str, FtgridError]:
    """Build several integrals side by side. An engine would build what it lacks one at a time."""
    if len(tasks) < 2 or execution.jobs < 2:
        return {}
    from ftgrid.runner.builders import build_all

    return build_all(tasks, execution)


def _planned_ahead(
    tasks: list[Task], execution: Execution, force: bool, shared: dict[str, Any]
) -> dict[str, Checkpoint]:
    """Plan all sums of three or more loops before any is sampled, so that they can share diagrams.

    A time limit holds for each integral with its planning, so then each goes alone.
    """
    # A shorter sum tends to need each diagram more precisely, and so has more to offer.
    sums = sorted((t for t in tasks if t.definition.loops > 2), key=lambda task: len(task.definition.terms))
    journals = {}
    for task in sums if len(sums) > 1 and execution.timeout is None else ():
        # A failure shows again when the task's turn comes.
        with suppress(Exception), open_checkpoint(task, execution, force) as journal:
            context = execution.context(task.name, journal, shared)
            task.engine.next_wave(task.definition, task.request, context, Work.PLANNED)
            journal.flush()
            journals[task.name] = journal
    execution.display.clear()
    return journals
