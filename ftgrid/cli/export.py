"""`ftgrid export`"""

import click

from ftgrid.cli.options import POSITIVES
from ftgrid.cli.output import deliver, output_option
from ftgrid.cli.physics_options import pt_order_option, sea_m2t_option
from ftgrid.renormalisation.vevs import VEVS


@click.command("export")
@click.argument("source", metavar="GRID|S|R|E")
@click.option(
    "--format",
    "form",
    type=click.Choice(["csv", "json", "mathematica"], case_sensitive=False),
    help="[default: by the output's ending (.csv, .json, .m, .wl); csv on standard output]",
)
@click.option("--json", "as_json", is_flag=True, help="The same as --format json.")
@output_option
@click.option("--m2t", type=POSITIVES, help="For S, R and E: these points, not those of the shipped grids.")
@pt_order_option()
@sea_m2t_option
def command(
    source: str,
    form: str | None,
    as_json: bool,
    output: str | None,
    m2t: tuple[float, ...] | None,
    pt_order: str,
    sea_m2t: float | None,
) -> None:
    """Write a grid, or the renormalised S, R or E, as CSV, JSON or Mathematica."""
    from ftgrid.export.output import TABLE_FORMATS, Output

    target = Output.of(output, form, as_json, TABLE_FORMATS)
    if source.upper() in VEVS:
        from ftgrid.export.vevs import export_vev

        text = export_vev(source, target.form, m2t, pt_order, sea_m2t)
    elif m2t:
        raise click.UsageError("--m2t goes with S and R, or E; `ftgrid eval` gives a grid at other points")
    elif pt_order != "nlo" or sea_m2t is not None:
        raise click.UsageError("--pt-order and --sea-m2t go with S, R and E, not with a grid")
    else:
        text = _grid_text(source, target.form)
    deliver(text, target.path)


def _grid_text(source: str, form: str) -> str:
    from ftgrid.export.grids import export_grid
    from ftgrid.grid.hdf5 import read_grid

    grid = read_grid(source)
    if missed := int((~grid.converged).sum()):
        click.echo(
            f"warning: {missed} of {len(grid.m2t)} points missed their goal; see `converged`", err=True
        )
    return export_grid(grid, form)
