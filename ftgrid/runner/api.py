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
    """Read a grid file: values, errors and covariance, and interpolation between the points.

    >>> (written,) = run("S1", m2t=[1, 2])
    >>> load(written.path).at(1).value.round(6).tolist()
    [[-0.554686]]

    Args:
        path: A file that `run` or `merge` wrote.
    """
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

    It holds the Laurent coefficients in ε of (4π)^(Ld/2) times the L-loop integral, at t = 1, m = √z and
    d = 4 − 2ε. Points that miss the goal are marked in `converged` and reported on standard error.

    >>> grid = compute("S1", m2t=[1, 2])
    >>> grid.eps_order.tolist(), grid.value.round(6).tolist()
    ([0], [[-0.554686, -0.493893]])

    Args:
        integral: A name from `list_integrals`, a YAML file, or a definition.
        jobs: Workers. The default is the usable cores.
        timeout: Seconds after which refining stops, and what is reached is returned.
        force: Compute from nothing, not from a checkpoint.
        progress: Show the progress on standard error.
        **settings: The points, as `m2t` or as `points`, `min` and `max`; `order`, `epsrel`, `epsabs`,
            `engine` and `seed`. They are the options of `ftgrid run`, and have their defaults. So is `set`,
            which maps the names of constants to other values: `set={"c": 3}`, or lists of them for `run`.
    """
    from ftgrid.grid.interpolation import InterpolatedGrid
    from ftgrid.runner.batch import compute_task
    from ftgrid.runner.calculation import shortfall
    from ftgrid.runner.execution import Execution
    from ftgrid.runner.task import make_tasks

    execution = Execution.of(jobs, timeout, progress)
    task, *others = make_tasks([integral], **settings)
    if others:
        raise InputError("compute gives one grid, so `set` takes one value for each constant; run scans them")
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
    """Do what `ftgrid run` does, and return what became of each integral.

    If some fail, the others are still written, and then an FtgridError is raised.

    >>> [(outcome.name, outcome.state) for outcome in run(["S1", "R1"], points=20)]
    [('S1', 'written'), ('R1', 'written')]

    Args:
        integrals: One or several names from `list_integrals`, YAML files or definitions.
        all: Add the paper's one- and two-loop integrals and sums.
        output_dir: For the files NAME.h5.
        force: Compute from nothing, and replace any grid that is there.
        jobs, timeout, progress, **settings: As for `compute`.
    """
    from ftgrid.definition.files.folders import paper_files
    from ftgrid.runner.batch import run_tasks
    from ftgrid.runner.execution import Execution
    from ftgrid.runner.outcome import exit_status
    from ftgrid.runner.task import make_tasks

    named = (
        [*integrals] if isinstance(integrals, Iterable) and not isinstance(integrals, str) else [integrals]
    )
    execution = Execution.of(jobs, timeout, progress)
    tasks = make_tasks([*(paper_files() if all else ()), *named], **settings)
    outcomes = run_tasks(tasks, Path(output_dir).expanduser(), execution, force)
    if failed := [outcome for outcome in outcomes if outcome.state == "failed"]:
        failure = InputError if exit_status(failed) == InputError.exit_status else FtgridError
        raise failure("\n".join(f"{outcome.name}: {outcome.message}" for outcome in failed))
    return outcomes
