"""The bare grids of an operator: derived and integrated when they are needed, and kept in the cache."""

import shutil
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ftgrid.bare.integration import QUICK_LOOPS, Goal, Sums, integrate
from ftgrid.errors import InputError
from ftgrid.grid.hdf5 import checksum_matches, read_grid
from ftgrid.grid.interpolation import InterpolatedGrid
from ftgrid.runner.execution import Execution
from ftgrid.system.cache import cache_root, cached, mark_used

BareGrids = dict[str, InterpolatedGrid]  # by the colour structures of `derive`


def kept_grids(
    sums: Sums, goal: Goal, subject: str, jobs: int | None = None, progress: bool = False
) -> BareGrids:
    """The grids of these sums, from the cache if it has them. `subject` names them if they take a while.

    The operator's name does not matter, and a grid for a finer goal serves a coarser one. Points that miss
    the goal count, with their errors.
    """
    key = sums.digest
    for folder in _at_least_as_fine(key, goal):
        try:
            return _read(folder)
        except InputError:
            shutil.rmtree(folder, ignore_errors=True)

    def fill(scratch: Path) -> None:
        if sums.loops > QUICK_LOOPS:
            display = Execution.of(progress=progress).display
            display.remark(f"{sums.operator.name} at {sums.loops} loops: computing {subject}")
        outcomes = dict(integrate(sums, goal, scratch, jobs=jobs, progress=progress))
        for structure, outcome in outcomes.items():
            outcome.path.rename(scratch / f"{structure.replace('*', '-')}.h5")
        (scratch / "structures").write_text(" ".join(outcomes).replace("*", "-"), encoding="ascii")

    return _read(cached(cache_root() / "operators" / f"{key}_{goal.epsrel!r}_{goal.epsabs!r}", fill))


def _at_least_as_fine(key: str, goal: Goal) -> Iterator[Path]:
    """The folders of these sums whose goal is no coarser, the finest first."""
    found = {}
    for folder in (cache_root() / "operators").glob(f"{key}_*_*"):
        with suppress(ValueError):  # a lock
            found[tuple(map(float, folder.name.split("_")[1:]))] = folder
    return (found[kept] for kept in sorted(found) if kept[0] <= goal[0] and kept[1] <= goal[1])


def _read(folder: Path) -> BareGrids:
    """Read a folder's grids. Its list of structures tells a lost file from a sum without diagrams."""
    try:
        paths = [folder / f"{name}.h5" for name in (folder / "structures").read_text("ascii").split()]
    except (OSError, UnicodeError):
        raise InputError(f"{folder} lacks its list of structures") from None
    grids = {path.stem.replace("-", "*"): InterpolatedGrid.of(read_grid(path), True) for path in paths}
    if not all(map(checksum_matches, paths)):
        raise InputError(f"a grid in {folder} is damaged")
    mark_used(folder)
    return grids
