"""The grids in an output folder: which are up to date, and which may be replaced."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from ftgrid.errors import FtgridError, InputError
from ftgrid.grid.hdf5 import checksum_matches, read_grid, write_grid
from ftgrid.grid.model import Grid
from ftgrid.runner.calculation import worst_error
from ftgrid.runner.outcome import Outcome
from ftgrid.runner.task import Task
from ftgrid.system.files import locked, require_writable
from ftgrid.version import __version__

_ADVICE = "--force replaces it, --output-dir chooses another folder"
_CONTRADICTION = 10  # error bars, by which two honest grids never differ


def sort_out(
    tasks: list[Task], output_dir: Path, force: bool, any_machine: bool = False
) -> tuple[dict[str, Outcome], list[Task]]:
    """The outcomes of the tasks that are up to date, and the other tasks, whose files can all be written."""
    current, pending, refusals = {}, [], []
    for task in tasks:
        path = task.grid_path(output_dir)
        try:
            if path.exists() and not path.is_file():
                raise InputError(f"{path} is in the way, and is not a file")
            if not force and (grid := up_to_date(task, path, any_machine)):
                current[task.name] = Outcome.of(grid, path, "up to date")
            else:
                pending.append(task)
        except InputError as refusal:
            refusals.append(str(refusal))
    if refusals:
        raise InputError("\n".join(refusals))
    if pending:
        require_writable(output_dir)
    return current, pending


def up_to_date(task: Task, path: Path, any_machine: bool = False) -> Grid | None:
    """The grid at `path` if it answers the task; None if it may be written; else an InputError.

    Shards run on `any_machine`, so for them it does not matter which compiler and CPU made the grid.
    """
    grid = _existing(task, path)
    if grid is None:
        return None
    goal = grid.provenance.settings["epsrel"]
    change = difference(task, grid, any_machine)
    met = bool(grid.converged.all())
    if grid.provenance.settings.get("epsabs", 0) > task.request.epsabs:
        met = met and bool(grid.samples.meets(task.request.epsrel, task.request.epsabs).all())
        goal = max(goal, worst_error(grid))
    elif goal > task.request.epsrel:
        met = False
    if not change and met:
        return grid
    if goal < task.request.epsrel and (grid.converged.all() or worst_error(grid) < task.request.epsrel):
        raise InputError(
            f"{path} has a higher precision (goal {goal:g}, asked for {task.request.epsrel:g}) "
            f"but {change or 'is short of that goal'}; {_ADVICE}"
        )
    return None


def store(task: Task, grid: Grid, output_dir: Path, force: bool) -> Outcome:
    """Write the task's grid, unless that would lose a better one, which another run may have put there."""
    path = task.grid_path(output_dir)
    with locked(output_dir):
        if not force and (other := up_to_date(task, path)):
            return Outcome.of(other, path, "up to date")
        outcome = Outcome.of(grid, path, "written")
        old = None if force or grid.converged.all() else _existing(task, path)
        if old and worst_error(old) < worst_error(grid) and not _contradicts(grid, old):
            return _kept(old, outcome, task)
        write_grid(grid, path)
    return outcome


def _contradicts(new: Grid, old: Grid) -> bool:
    """Say whether the new grid shows the old one to be wrong, whose small errors are then worth nothing."""
    _, new_rows, old_rows = np.intersect1d(new.eps_order, old.eps_order, return_indices=True)
    _, new_columns, old_columns = np.intersect1d(new.m2t, old.m2t, return_indices=True)
    ours, theirs = np.ix_(new_rows, new_columns), np.ix_(old_rows, old_columns)
    with np.errstate(all="ignore"):
        allowed = _CONTRADICTION * np.hypot(new.error[ours], old.error[theirs])
        return bool((abs(new.value[ours] - old.value[theirs]) > allowed).any())


def _kept(old: Grid, outcome: Outcome, task: Task) -> Outcome:
    """The outcome of a run that was cut short before it became as precise as the grid that is there."""
    message = (
        f"the run missed its goal {task.request.epsrel:g} with the relative error {outcome.error:.1e}, "
        f"so the more precise {outcome.path} was kept; {_ADVICE}"
    )
    if difference(task, old, any_machine=True):
        raise FtgridError(message)
    converged = int(old.samples.meets(task.request.epsrel, task.request.epsabs).sum())
    return replace(outcome, converged=converged, error=worst_error(old), message=message)


def _existing(task: Task, path: Path) -> Grid | None:
    """The intact grid of the task's definition at `path`, if there is a file."""
    if not path.exists():
        return None
    try:
        grid = read_grid(path)
    except InputError as error:
        raise InputError(f"{error}; {_ADVICE}") from None
    if not checksum_matches(path) or "epsrel" not in grid.provenance.settings:
        raise InputError(f"{path} was damaged or edited after ftgrid wrote it; {_ADVICE}")
    if grid.provenance.digest != task.definition.digest:
        raise InputError(f"{path} holds a different definition of {task.name}; {_ADVICE}")
    return grid


def difference(task: Task, grid: Grid, any_machine: bool) -> str:
    """The first thing, the goal aside, in which the grid differs from what the task would give."""
    made, request = grid.provenance, task.request
    differences = {
        "another definition": made.digest != task.definition.digest,
        "other points": tuple(grid.m2t.tolist()) != request.m2t,
        "another order in ε": made.settings.get("order") != request.order,
        "another engine": made.engine != task.engine_name,
        "another seed": made.settings.get("seed") != request.seed,
        "another name": grid.name != task.name,
        "another version of ftgrid": made.ftgrid_version != __version__,
    }
    for what, differs in differences.items():
        if differs:
            return f"was made with {what}"
    if not any_machine and made.settings.get("fingerprint") != task.engine.fingerprint():
        return "was made with another compiler, CPU or version of the engine"
    return ""
