"""What `match --recompute` asks of `ftgrid.bare`: the sums of a current, and their goals."""

import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from ftgrid.bare.integration import Goal, Sums, integrate
from ftgrid.diagrams import operators
from ftgrid.errors import FtgridError
from ftgrid.matching import bare
from ftgrid.renormalisation.series import Powers
from ftgrid.runner.outcome import Outcome
from ftgrid.runner.task import real_number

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


def goals(loops: int, epsrel: float | None = None, epsabs: float | None = None) -> dict[str, Goal]:
    """The goal of each structure. If either number is given, the default absolute goal does not apply.

    >>> goals(1), goals(3, epsrel=1e-4)["CA*CA*CF"]
    ({'CF': Goal(epsrel=1e-08, epsabs=0.0)}, Goal(epsrel=0.0001, epsabs=0.0))
    """
    relative = EPSREL if epsrel is None else real_number("epsrel", epsrel, 1e-30, 1)
    absolute = 0.0 if epsabs is None else real_number("epsabs", epsabs, 0, 1e300)
    defaults = THREE_LOOP_EPSABS if epsrel is None and epsabs is None else {}
    return {
        structure: Goal(relative, defaults.get(structure, absolute))
        for structure in bare.structures_of_order(loops)
    }


def computed_grids(
    currents: Iterable[str],
    order: int,
    output_dir: str | Path | None = None,
    epsrel: float | None = None,
    epsabs: float | None = None,
    **settings: Any,
) -> dict[str, bare.BareGrids]:
    """Compute the grids of these currents, with a goal for the highest order and the `settings` of `run`.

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
                list(integrate_current(current, wanted, order - loops, folder, **settings))
            found[current] = bare.read_grids(current, order, folder)
    return found


def integrate_current(
    current: str, wanted: dict[str, Goal], eps_order: int, folder: Path, gauge: Any = 1, **settings: Any
) -> Iterator[Outcome]:
    """Write the grids of some structures of one loop order through ε^eps_order. Each must meet its goal."""
    (loops,) = {Powers.of(structure).order for structure in wanted}
    sums = Sums(operators.current(current), loops, [1.0], eps_order, {"gauge": gauge})
    for _, outcome in integrate(sums, wanted, folder, **settings):
        if outcome.exit_status:
            raise FtgridError(
                f"{outcome.name} missed its goal; ask for fewer digits with --epsrel or --epsabs"
            )
        yield outcome
