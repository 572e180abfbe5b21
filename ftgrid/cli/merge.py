"""`ftgrid merge`."""

from pathlib import Path

import click

from ftgrid.cli.grid_options import conclude, folder_argument, timeout_option
from ftgrid.cli.options import jobs_option, json_option


@click.command("merge", short_help="Turn shards into grids.")
@folder_argument
@click.option("--keep", is_flag=True, help="Keep the shards. Otherwise they go once their grid is safe.")
@click.option("--force", is_flag=True, help="Replace any grid that is there.")
@jobs_option
@timeout_option
@json_option
def command(
    folder: Path, keep: bool, force: bool, jobs: int | None, timeout: float | None, as_json: bool
) -> None:
    """Turn the shards in DIR (the --output-dir of their runs; default: grids) into grids.

    An integral with a missing, damaged or mismatched shard is not merged. If the shards together fall short
    of the error goal, the rest is computed here.
    """
    from ftgrid.cluster.merge import merge_folder
    from ftgrid.runner.execution import Execution

    outcomes = merge_folder(folder, Execution.of(jobs, timeout), force, keep)
    if not outcomes:
        click.echo(f"There are no shards in {folder}, only grids: nothing to merge.", err=True)
    conclude(outcomes, as_json)
