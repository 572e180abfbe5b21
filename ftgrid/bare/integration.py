"""Bare grids for an operator, a number of loops and a goal: derived from the diagrams, then integrated."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from ftgrid.diagrams.operators import Operator
from ftgrid.errors import FtgridError
from ftgrid.runner.api import run
from ftgrid.runner.outcome import Outcome
from ftgrid.system.cache import cache_root
from ftgrid.system.files import hash_text, write_atomically
from ftgrid.system.resources import code_digest
from ftgrid.version import __version__

if TYPE_CHECKING:
    from ftgrid.diagrams.model import DiagramSum

QUICK_LOOPS = 2  # sums with at most this many loops take a moment, and little memory
_WITHOUT_EFFECT = ("jobs", "progress", "force")  # the settings of `run` that change no number


class Goal(NamedTuple):
    """The accuracy that `run` aims at. To meet either is enough."""

    epsrel: float
    epsabs: float


@dataclass(frozen=True, eq=False)
class Sums:
    """The sums of an operator's diagrams with one number of loops, and where they are wanted.

    Attributes:
        operator: An operator without legs, for its VEV, or a current with two.
        loops: The number of loops.
        m2t: The points of the grids.
        eps_order: The highest power of ε.
        variant: Further arguments of `derive`, such as the `gauge`.
        with_gauge_slope: Whether each sum G is replaced by G + ∂G/∂ξ at ξ = 1.
    """

    operator: Operator
    loops: int
    m2t: Sequence[float]
    eps_order: int
    variant: Mapping[str, Any] = field(default_factory=dict)
    with_gauge_slope: bool = False

    @property
    def digest(self) -> str:
        """A digest of all that decides the exact values, and of the code that computes them."""
        variant = sorted((key, str(value)) for key, value in self.variant.items())
        wanted = self.loops, list(self.m2t), self.eps_order, variant, self.with_gauge_slope
        code = __version__, code_digest("diagrams"), code_digest("sweep")
        return hash_text(self.operator.digest, wanted, code)

    def derived(self, structure: str | None = None) -> "dict[str, DiagramSum]":
        """Derive the sum of each colour structure that has diagrams, or that of one `structure`.

        The slope in ξ alone often cancels, and could meet no relative goal, so G is added to it.
        It is minus the coefficient of 1 − ξ.
        """
        from ftgrid.diagrams.derivation import derive

        options = {"structure": structure, **self.variant}
        sums = dict(derive(self.operator, self.loops, **options))
        if not self.with_gauge_slope:
            return sums
        for key, linear in derive(self.operator, self.loops, gauge_order=1, **options).items():
            slope = tuple(
                replace(each, name=f"{each.name}_slope", weights={key: -each.weights[key]})
                for each in linear.diagrams
            )
            feynman = sums[key].diagrams if key in sums else ()
            sums[key] = replace(
                linear,
                name=f"{linear.name}_slope",
                description="G + dG/dxi at xi = 1",
                diagrams=feynman + slope,
            )
        return sums


def integrate(
    sums: Sums, goal: Goal | Mapping[str, Goal], folder: Path, **settings: Any
) -> Iterator[tuple[str, Outcome]]:
    """Write grids to `folder` with the `settings` of `run`, and yield each structure with its outcome.

    One `goal` asks for all colour structures. A mapping asks for those that it names, and then the cache
    holds a receipt for each finished grid. While that is valid, the grid needs no new derivation.
    Equal sums, such as those of S and P, are integrated once, as the second finds the first's checkpoint.
    """

    def integrated(batch: list[str], aim: Goal) -> Iterator[tuple[str, Outcome]]:
        definitions = [derived.pop(structure).definition for structure in batch]
        options: dict[str, Any] = settings | aim._asdict() | {"m2t": list(sums.m2t), "order": sums.eps_order}
        return zip(batch, run(definitions, output_dir=folder, **options) if batch else [], strict=True)

    if isinstance(goal, Goal):
        derived = sums.derived()
        yield from integrated(list(derived), goal)
        return

    pending: dict[str, Path] = {}  # the receipts that are still to be earned
    for structure, aim in goal.items():
        receipt = _receipt(sums, structure, aim, settings)
        if not settings.get("force") and (path := _vouched_grid(receipt, folder)):
            yield structure, Outcome(path.stem, path, "up to date")
        else:
            pending[structure] = receipt
    if not pending:
        return
    derived = sums.derived(next(iter(pending)) if len(pending) == 1 else None)
    # Large sums are read and integrated one after another, to bound the memory.
    together = sums.loops <= QUICK_LOOPS and len({goal[structure] for structure in pending}) == 1
    for batch in [list(pending)] if together else [[structure] for structure in pending]:
        for structure, outcome in integrated(batch, goal[batch[0]]):
            if not outcome.exit_status:
                with suppress(OSError, FtgridError):  # without a receipt, the sum is merely derived again
                    write_atomically(pending[structure], _receipt_text(outcome.path).encode())
            yield structure, outcome


def _receipt(sums: Sums, structure: str, goal: Goal, settings: dict[str, Any]) -> Path:
    """The file in the cache that names the finished grid of this structure."""
    deciding = sorted(item for item in settings.items() if item[0] not in _WITHOUT_EFFECT)
    key = hash_text(sums.digest, sums.operator.name, structure, tuple(goal), deciding)
    return cache_root() / "digests" / key


def _receipt_text(grid: Path) -> str:
    """The digest of a grid's bytes, and its name."""
    return f"{hash_text(grid.read_bytes())} {grid.name}"


def _vouched_grid(receipt: Path, folder: Path) -> Path | None:
    """The grid in `folder` that a receipt names, if it is still byte for byte the same."""
    try:
        text = receipt.read_text(encoding="utf-8")
        grid = folder / text.partition(" ")[2]
        return grid if text == _receipt_text(grid) else None
    except (OSError, ValueError):
        return None
