"""`ftgrid status`."""

import json
from functools import partial
from pathlib import Path

import click

from ftgrid.cli.grid_options import folder_argument
from ftgrid.cli.options import json_option


@click.command("status", short_help="Show where shards and batch jobs stand.")
@folder_argument
@json_option
def command(folder: Path, as_json: bool) -> None:
    """Show which shards in DIR (default: grids) are done, running, queued, failed or missing."""
    from ftgrid.cluster.status import statuses, table

    found = statuses(folder, partial(click.echo, err=True))
    if as_json:
        rows = [
            {"name": row.name, "state": row.state, "shards": row.count, **row.shards, "notes": row.notes}
            for row in found
        ]
        click.echo(json.dumps({"integrals": rows}))
    elif found:
        click.echo(table(found))
    else:
        click.echo(f"There are no jobs, shards or grids in {folder}.", err=True)
