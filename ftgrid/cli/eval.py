"""`ftgrid eval`"""

from typing import TYPE_CHECKING

import click

from ftgrid.cli.options import POSITIVES, json_option

if TYPE_CHECKING:
    from ftgrid.grid.interpolation import InterpolatedGrid
    from ftgrid.grid.model import Samples


@click.command("eval")
@click.argument("path", metavar="GRID")
@click.option("--m2t", type=POSITIVES, required=True, help="Points within the grid's range.")
@click.option("--derivative", type=int, default=0, metavar="N", help="The Nth derivative in z, up to 4.")
@click.option("--unconverged", is_flag=True, help="Also use points that missed their error goal.")
@json_option
@click.option("--covariance", is_flag=True, help="With --json: add the covariance of orders and points.")
def command(
    path: str, m2t: tuple[float, ...], derivative: int, unconverged: bool, as_json: bool, covariance: bool
) -> None:
    """Interpolate a grid. The errors include that of the interpolation."""
    from ftgrid.export.formats import json_text
    from ftgrid.grid.hdf5 import read_grid
    from ftgrid.grid.interpolation import InterpolatedGrid

    if covariance and not as_json:
        raise click.UsageError("--covariance needs --json")
    grid = InterpolatedGrid.of(read_grid(path), use_unconverged=unconverged)
    found = grid.at(m2t, derivative)
    if left_out := int((~grid.usable).sum()):
        click.echo(
            f"warning: left out {left_out} of {len(grid.m2t)} points: unconverged or not finite", err=True
        )
    if not as_json:
        click.echo(_table(grid, m2t, found))
        return
    record = {"name": grid.name, "derivative": derivative, "m2t": m2t, "eps_order": grid.eps_order}
    record |= {"value": found.value, "error": found.error}
    click.echo(json_text(record | ({"covariance": found.covariance} if covariance else {})), nl=False)


def _table(grid: "InterpolatedGrid", m2t: tuple[float, ...], found: "Samples") -> str:
    rows = [f"{'m2t':>16}" + "".join(f"{f'eps^{order}':>24}{'error':>9}" for order in grid.eps_order)]
    for z, values, errors in zip(m2t, found.value.T, found.error.T, strict=True):
        cells = (f"{value:24.15e}{error:9.1e}" for value, error in zip(values, errors, strict=True))
        rows.append(f"{z:16.10g}" + "".join(cells))
    return "\n".join(rows)
