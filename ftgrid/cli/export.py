"""`ftgrid export`"""

import os
from pathlib import Path

import click

from ftgrid.cli.options import POSITIVES
from ftgrid.errors import InputError

FORMAT_OF_SUFFIX = {".csv": "csv", ".json": "json", ".m": "mathematica", ".wl": "mathematica"}


@click.command("export")
@click.argument("source", metavar="GRID|S|R")
@click.option(
    "--format",
    "form",
    type=click.Choice(["csv", "json", "mathematica"], case_sensitive=False),
    help="[default: by the output's ending (.csv, .json, .m, .wl); csv on standard output]",
)
@click.option("--json", "as_json", is_flag=True, help="The same as --format json.")
@click.option("-o", "--output", type=click.Path(dir_okay=False), help="Write here, not to standard output.")
@click.option("--m2t", type=POSITIVES, help="For S and R: these points, not those of the shipped grids.")
def command(
    source: str, form: str | None, as_json: bool, output: str | None, m2t: tuple[float, ...] | None
) -> None:
    """Write a grid, or the renormalised S or R, as CSV, JSON or Mathematica."""
    from ftgrid.system.files import write_atomically

    if as_json and form not in (None, "json"):
        raise click.UsageError(f"--json contradicts --format {form}")
    target = None if output in (None, "-") else Path(output)
    if target:
        _protect_grids(target)
    text = _text(source, "json" if as_json else form or _format_of(target), m2t)
    if target:
        write_atomically(target, text.encode())
        click.echo(f"wrote {target}", err=True)
    else:
        click.echo(text, nl=False)


def _protect_grids(target: Path) -> None:
    """The input is an HDF5 file, so this keeps it safe under any of its names."""
    from h5py import is_hdf5

    resolved = Path(os.path.realpath(target))
    if resolved.is_file() and is_hdf5(resolved):
        raise InputError(
            f"{target} is an HDF5 file, which export does not overwrite; choose another --output"
        )


def _format_of(target: Path | None) -> str:
    if target is None:
        return "csv"
    if target.suffix.lower() not in FORMAT_OF_SUFFIX:
        raise InputError(f"the ending of {target} is none of {', '.join(FORMAT_OF_SUFFIX)}; give --format")
    return FORMAT_OF_SUFFIX[target.suffix.lower()]


def _text(source: str, form: str, m2t: tuple[float, ...] | None) -> str:
    if source.upper() in ("S", "R"):
        from ftgrid.export.vevs import export_vev

        return export_vev(source.upper(), form, m2t)
    from ftgrid.export.grids import export_grid
    from ftgrid.grid.hdf5 import read_grid

    if m2t:
        raise click.UsageError("--m2t goes with S and R; `ftgrid eval` gives a grid at other points")
    grid = read_grid(source)
    if missed := int((~grid.converged).sum()):
        click.echo(
            f"warning: {missed} of {len(grid.m2t)} points missed their goal; see `converged`", err=True
        )
    return export_grid(grid, form)
