"""The functions that `import ftgrid` offers."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

from ftgrid.grid.hdf5 import read_grid, write_grid
from ftgrid.grid.model import Grid

if TYPE_CHECKING:
    from ftgrid.grid.interpolation import InterpolatedGrid
    from ftgrid.runner.task import Integral


def load(path: str | Path) -> "InterpolatedGrid":
    """Read a grid file."""
    from ftgrid.grid.interpolation import InterpolatedGrid

    return InterpolatedGrid.of(read_grid(path))


def compute(
    integral: "Integral", *, jobs: int | None = None, timeout: float | None = None, **settings: Any
) -> Grid:
    """Compute the grid of one integral, and write no file."""
    from ftgrid.engine import Context
    from ftgrid.runner.calculation import calculate
    from ftgrid.runner.task import make_tasks
    from ftgrid.system.cache import cache_root
    from ftgrid.system.machine import usable_cores

    (task,) = make_tasks([integral], **settings)
    return calculate(task, Context(cache_root(), jobs or usable_cores(), timeout))


def run(integrals: Any, *, output_dir: str | Path = "grids", force: bool = False, **settings: Any) -> None:
    """Compute grids and write them to `output_dir`."""
    for integral in integrals if isinstance(integrals, list | tuple) else [integrals]:
        grid = compute(integral, **settings)
        write_grid(grid, Path(output_dir) / f"{grid.name}.h5")
