"""The functions that `import ftgrid` offers. Each imports what it needs, and no more."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ftgrid.errors import FtgridError, InputError

if TYPE_CHECKING:
    from ftgrid.grid.interpolation import InterpolatedGrid
    from ftgrid.runner.outcome import Outcome
    from ftgrid.runner.task import Integral


def load(path: str | os.PathLike[str]) -> "InterpolatedGrid":
    """Read a grid file: values, errors and covariance, and interpolation between the points."""
    from ftgrid.grid.hdf5 import read_grid
    from ftgrid.grid.interpolation import InterpolatedGrid

    return InterpolatedGrid.of(read_grid(Path(path)))


def compute(
    integral: "Integral",
    *,
    jobs: int | None = None,
    timeout: float | None = None,
    force: bool = False,
    progress: bool = False,
    **settings: Any,
) -> "InterpolatedGrid":
    """Compute the grid of a shipped name, a YAML file or a Definition, and write no file.

    The `settings` are `m2t`, or `points`, `min` and `max`, and `order`, `epsrel`, `engine` and `seed`.
    All arguments mean what the options of `ftgrid run` mean, and have their defaults. Points that miss
    the goal are marked in `converged` and reported on standard error.
    """
    from ftgrid.grid.interpolation import InterpolatedGrid
    from ftgrid.runner.batch import compute_task
    from ftgrid.runner.calculation import shortfall
    from ftgrid.runner.execution import Execution
    from ftgrid.runner.task import make_tasks

    execution = Execution.of(jobs, timeout, progress)
    (task,) = make_tasks([integral], **settings)
    grid = compute_task(task, execution, force)
    if not grid.converged.all():
        execution.display.warn(f"warning: {grid.name}: {shortfall(grid)}")
    return InterpolatedGrid.of(grid)


def run(
    integrals: "Integral | Iterable[Integral]" = (),
    *,
    all: bool = False,
    output_dir: str | os.PathLike[str] = "grids",
    jobs: int | None = None,
    timeout: float | None = None,
    force: bool = False,
    progress: bool = False,
    **settings: Any,
) -> "list[Outcome]":
    """Do what `ftgrid run` does, with the `settings` of `compute`, and return what became of each integral.

    If some fail, the others are still written, and then an FtgridError is raised.
    """
    from ftgrid.definition.catalog import shipped_names
    from ftgrid.runner.batch import run_tasks
    from ftgrid.runner.execution import Execution
    from ftgrid.runner.outcome import exit_status
    from ftgrid.runner.task import make_tasks

    named = (
        [*integrals] if isinstance(integrals, Iterable) and not isinstance(integrals, str) else [integrals]
    )
    execution = Execution.of(jobs, timeout, progress)
    tasks = make_tasks([*(shipped_names() if all else ()), *named], **settings)
    outcomes = run_tasks(tasks, Path(output_dir).expanduser(), execution, force)
    if failed := [outcome for outcome in outcomes if outcome.state == "failed"]:
        failure = InputError if exit_status(failed) == InputError.exit_status else FtgridError
        raise failure("\n".join(f"{outcome.name}: {outcome.message}" for outcome in failed))
    return outcomes
