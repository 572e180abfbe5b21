"""`ftgrid job`, which the scripts of `ftgrid submit` call."""

from pathlib import Path

import click

from ftgrid.cli.grid_options import FOLDER, conclude
from ftgrid.cli.options import jobs_option


@click.command("job", hidden=True)
@click.argument("folder", type=FOLDER)
@click.argument("step")
@jobs_option
def command(folder: Path, step: str, jobs: int | None) -> None:
    """Do one STEP of the submission in FOLDER, such as build, pilot3, 3 for that shard, or merge."""
    from ftgrid.cluster.job import do_step
    from ftgrid.runner.execution import Execution

    conclude(do_step(folder.absolute(), step, Execution.of(jobs)), as_json=False)
