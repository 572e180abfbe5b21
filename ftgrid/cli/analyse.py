"""`ftgrid analyse`"""

from pathlib import Path

import click

from ftgrid.cli.options import json_option
from ftgrid.errors import FtgridError


@click.command("analyse")
@click.argument("study", metavar="STUDY.yaml", type=click.Path(dir_okay=False, path_type=Path))
@json_option
def command(study: Path, as_json: bool) -> None:
    """Find a continuum quark mass from measurements on several lattices."""
    raise FtgridError("this command is not available in this version")
