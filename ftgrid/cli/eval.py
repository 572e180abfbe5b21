"""`ftgrid eval`"""

import click

from ftgrid.cli.options import POSITIVES, json_option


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
    from ftgrid.description.grids import coefficient_rows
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
        click.echo("\n".join(coefficient_rows(m2t, grid.eps_order, found.value, found.error)))
        return
    record = {"name": grid.name, "derivative": derivative, "m2t": m2t, "eps_order": grid.eps_order}
    record |= {"value": found.value, "error": found.error}
    click.echo(json_text(record | ({"covariance": found.covariance} if covariance else {})), nl=False)
