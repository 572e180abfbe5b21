"""The colour structures of a current, and the files that hold their bare grids."""

from functools import cache
from pathlib import Path

from ftgrid.grid.hdf5 import read_grid
from ftgrid.grid.model import Grid
from ftgrid.renormalisation.series import Powers
from ftgrid.system.resources import shipped

BareGrids = dict[str, Grid]  # by colour structure; each at one point, as nothing has a mass

MOST_LOOPS = 3


def structures(order: int) -> list[str]:
    """The colour structures from a to a^order: each has a CF, from the quark line.

    >>> structures(2)
    ['CF', 'CF*CF', 'CA*CF', 'CF*TF*nl']
    """
    return [structure for n in range(1, order + 1) for structure in structures_of_order(n)]


def structures_of_order(order: int) -> list[str]:
    """The colour structures of a^order alone."""
    return [
        Powers(CA=ca, CF=order - ca - sea, TFnl=sea).structure
        for sea in range(order)
        for ca in range(order - sea)
    ]


def source(current: str, order: int) -> str:
    """The current whose grids serve. γ5 anticommutes and changes no sum, so P and A have none at three loops.

    >>> source("P", 2), source("P", 3), source("T", 3)
    ('P', 'S', 'T')
    """
    return {"P": "S", "A": "V"}.get(current, current) if order > 2 else current


def grid_path(current: str, structure: str, folder: Path) -> Path:
    """The file of one colour structure, such as zetaV2_CACF.h5."""
    return folder / f"zeta{current}{Powers.of(structure).order}_{structure.replace('*', '')}.h5"


def read_grids(current: str, order: int, folder: Path) -> BareGrids:
    own = source(current, order)
    return {structure: read_grid(grid_path(own, structure, folder)) for structure in structures(order)}


@cache
def shipped_grids(current: str, order: int) -> BareGrids:
    return read_grids(current, order, shipped("grids/matching"))
