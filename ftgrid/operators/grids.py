"""The bare grids of an operator: derived and integrated when they are needed, and kept in the cache."""

import shutil
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ftgrid.diagrams.operators import Operator
from ftgrid.errors import InputError
from ftgrid.grid.hdf5 import checksum_matches, read_grid
from ftgrid.grid.interpolation import InterpolatedGrid
from ftgrid.runner.api import run
from ftgrid.runner.execution import Execution
from ftgrid.runner.outcome import Outcome
from ftgrid.system.cache import cache_root, cached, mark_used
from ftgrid.system.files import hash_text
from ftgrid.system.resources import code_digest
from ftgrid.version import __version__

if TYPE_CHECKING:
    from ftgrid.diagrams.model import DiagramSum

BareGrids = dict[str, InterpolatedGrid]  # by the colour structures of `derive`


def integrate(
    operator: Operator, loops: int, variant: dict[str, Any], folder: Path, **settings: Any
) -> dict[str, Outcome]:
    """Write the grid of each colour structure. `variant` goes to `_derived`, and `settings` to `run`."""
    sums = _derived(operator, loops, **variant)
    outcomes = run([part.definition for part in sums.values()], output_dir=folder, **settings) if sums else []
    return dict(zip(sums, outcomes, strict=True))


def _derived(
    operator: Operator, loops: int, with_gauge_slope: bool = False, **variant: Any
) -> "dict[str, DiagramSum]":
    """Give the sums G of `derive`, or G + ∂G/∂ξ at ξ = 1.

    The slope alone often cancels, and could meet no relative goal. It is minus the coefficient of 1 − ξ.
    """
    from ftgrid.diagrams.derivation import derive

    sums = dict(derive(operator, loops, **variant))
    if with_gauge_slope:
        for structure, linear in derive(operator, loops, gauge_order=1, **variant).items():
            slope = tuple(
                replace(each, name=f"{each.name}_slope", weights={structure: -each.weights[structure]})
                for each in linear.diagrams
            )
            feynman = sums[structure].diagrams if structure in sums else ()
            sums[structure] = replace(
                linear,
                name=f"{linear.name}_slope",
                description="G + dG/dxi at xi = 1",
                diagrams=feynman + slope,
            )
    return sums


@dataclass(frozen=True)
class KeptGrids:
    """Those of one operator. Its name does not matter, and a grid for a finer goal serves a coarser one."""

    operator: Operator
    jobs: int | None
    progress: bool

    def get(
        self,
        subject: str,
        loops: int,
        m2t: list[float],
        order: int,
        goal: tuple[float, float],
        **variant: Any,
    ) -> BareGrids:
        """Through ε^order, to the `goal` (epsrel, epsabs). Points that miss it count, with their errors."""
        makers = __version__, code_digest("diagrams"), code_digest("sweep")
        key = hash_text(self.operator.digest, loops, sorted(variant.items()), m2t, order, makers)
        for folder in _at_least_as_fine(key, goal):
            try:
                return _read(folder)
            except InputError:
                shutil.rmtree(folder, ignore_errors=True)

        def fill(scratch: Path) -> None:
            display = Execution.of(progress=self.progress).display
            if loops > 2:  # the others take a moment
                display.remark(f"{self.operator.name} at {loops} loops: computing {subject}")
            settings = {"epsrel": goal[0], "epsabs": goal[1], "jobs": self.jobs, "progress": self.progress}
            outcomes = integrate(self.operator, loops, variant, scratch, m2t=m2t, order=order, **settings)
            for structure, outcome in outcomes.items():
                outcome.path.rename(scratch / f"{structure.replace('*', '-')}.h5")
            (scratch / "structures").write_text(" ".join(outcomes).replace("*", "-"), encoding="ascii")

        return _read(cached(cache_root() / "operators" / f"{key}_{goal[0]!r}_{goal[1]!r}", fill))


def _at_least_as_fine(key: str, goal: tuple[float, float]) -> Iterator[Path]:
    """The finest first."""
    found = {}
    for folder in (cache_root() / "operators").glob(f"{key}_*_*"):
        with suppress(ValueError):  # a lock
            found[tuple(map(float, folder.name.split("_")[1:]))] = folder
    return (found[kept] for kept in sorted(found) if kept[0] <= goal[0] and kept[1] <= goal[1])


def _read(folder: Path) -> BareGrids:
    """The list of structures tells a lost file from a sum without diagrams."""
    try:
        paths = [folder / f"{name}.h5" for name in (folder / "structures").read_text("ascii").split()]
    except (OSError, UnicodeError):
        raise InputError(f"{folder} lacks its list of structures") from None
    grids = {path.stem.replace("-", "*"): InterpolatedGrid.of(read_grid(path), True) for path in paths}
    if not all(map(checksum_matches, paths)):
        raise InputError(f"a grid in {folder} is damaged")
    mark_used(folder)
    return grids
