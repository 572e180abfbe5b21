"""Deriving and integrating the bare grids of a current, and the goals for that."""

import tempfile
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from ftgrid.diagrams import operators
from ftgrid.diagrams.derivation import derive
from ftgrid.errors import FtgridError
from ftgrid.matching import bare
from ftgrid.renormalisation.series import Powers
from ftgrid.runner.api import run
from ftgrid.runner.outcome import Outcome
from ftgrid.runner.task import real_number
from ftgrid.system.cache import cache_root
from ftgrid.system.files import hash_text, write_atomically
from ftgrid.system.resources import code_digest
from ftgrid.version import __version__

# The default goals. Through two loops the goal is relative. At three it is absolute, since a bare sum is far
# larger than what renormalisation leaves of it. With the goal g, a part takes an error of up to g/4³ from
# its ε⁰ coefficient, and 3 log 2 times that from V's single pole.
EPSREL = 1e-8
THREE_LOOP_EPSABS = {
    "CF*CF*CF": 0.004,
    "CA*CF*CF": 0.004,
    "CA*CA*CF": 0.004,
    "CF*CF*TF*nl": 0.003,
    "CA*CF*TF*nl": 0.003,
    "CF*TF*TF*nl*nl": 1e-4,
}


class Goal(NamedTuple):
    """That of `run`: to meet either is enough."""

    epsrel: float
    epsabs: float


def goals(loops: int, epsrel: float | None = None, epsabs: float | None = None) -> dict[str, Goal]:
    """By structure. If either is given, the default absolute goal does not apply.

    >>> goals(1), goals(3, epsrel=1e-4)["CA*CA*CF"]
    ({'CF': Goal(epsrel=1e-08, epsabs=0.0)}, Goal(epsrel=0.0001, epsabs=0.0))
    """
    relative = EPSREL if epsrel is None else real_number("epsrel", epsrel, 1e-30, 1)
    absolute = 0.0 if epsabs is None else real_number("epsabs", epsabs, 0, 1e300)
    defaults = THREE_LOOP_EPSABS if epsrel is None and epsabs is None else {}
    return {
        structure: Goal(relative, defaults.get(structure, absolute))
        for structure in bare.structures(loops)
        if Powers.of(structure).order == loops
    }


def computed_grids(
    currents: Iterable[str],
    order: int,
    output_dir: str | Path | None = None,
    epsrel: float | None = None,
    epsabs: float | None = None,
    **settings: Any,
) -> dict[str, bare.BareGrids]:
    """With a goal for the highest order, and the `settings` of `integrate`.

    Each further loop needs the lower ones to one more order in ε, and they keep a tight goal.
    """
    highest = goals(order, epsrel, epsabs)
    tight = min(EPSREL, *(goal.epsrel for goal in highest.values()))
    found = {}
    with tempfile.TemporaryDirectory(prefix="ftgrid-") as scratch:
        folder = Path(output_dir or scratch).expanduser()
        for current in dict.fromkeys(currents):
            for loops in range(1, order + 1):
                wanted = highest if loops == order else goals(loops, tight)
                list(integrate(current, wanted, order - loops, folder, **settings))
            found[current] = bare.read_grids(current, order, folder)
    return found


def integrate(
    current: str, wanted: dict[str, Goal], eps_order: int, folder: Path, gauge: Any = 1, **settings: Any
) -> Iterator[Outcome]:
    """Write the grids of some structures of one loop order through ε^eps_order, with the `settings` of `run`.

    The cache holds a receipt for each finished grid. While it is valid, the grid needs no new derivation.
    Equal sums, such as those of S and P, are integrated once, as the second finds the first's checkpoint.
    """
    (loops,) = {Powers.of(structure).order for structure in wanted}
    deciding = sorted(item for item in settings.items() if item[0] not in ("jobs", "progress", "force"))
    makers = __version__, code_digest("diagrams"), code_digest("sweep")
    pending: dict[str, Path] = {}
    for structure, goal in wanted.items():
        path = bare.grid_path(current, structure, folder)
        key = hash_text(path.name, tuple(goal), eps_order, str(gauge), deciding, makers)
        receipt = cache_root() / "digests" / key
        if not settings.get("force") and _vouches_for(receipt, path):
            yield Outcome(path.stem, path, "up to date")
        else:
            pending[structure] = receipt
    only = next(iter(pending)) if len(pending) == 1 else None
    sums = dict(derive(operators.current(current), loops, structure=only, gauge=gauge)) if pending else {}
    # Three-loop sums are read and integrated one after another, to bound the memory.
    alone = loops > 2 or len({wanted[structure] for structure in pending}) != 1
    for batch in [[structure] for structure in pending] if alone else [list(pending)]:
        options: dict[str, Any] = settings | wanted[batch[0]]._asdict() | {"m2t": [1.0], "order": eps_order}
        outcomes = run([sums.pop(structure).definition for structure in batch], output_dir=folder, **options)
        for structure, outcome in zip(batch, outcomes, strict=True):
            if outcome.exit_status:
                raise FtgridError(
                    f"{outcome.name} missed its goal; ask for fewer digits with --epsrel or --epsabs"
                )
            with suppress(OSError, FtgridError):
                write_atomically(pending[structure], _content_digest(outcome.path))
            yield outcome


def _vouches_for(receipt: Path, grid: Path) -> bool:
    try:
        return receipt.read_bytes() == _content_digest(grid)
    except OSError:
        return False


def _content_digest(grid: Path) -> bytes:
    return hash_text(grid.read_bytes()).encode()
