"""`ftgrid run`."""

import re
from pathlib import Path
from typing import Any

import click

from ftgrid.cli.grid_options import conclude, grid_options, tasks_of, timeout_option
from ftgrid.cli.options import jobs_option, json_option

MAX_SHARDS = 100_000


def _shard(ctx: click.Context, param: click.Parameter, text: str | None) -> tuple[int, int] | None:
    if text is None:
        return None
    found = re.fullmatch(r"\s*([0-9]{1,9})\s*/\s*([0-9]{1,9})\s*", text)
    if not found or not 1 <= int(found[1]) <= int(found[2]) <= MAX_SHARDS:
        raise click.BadParameter(f"{text!r} is not I/N with I from 1 to N, and N up to {MAX_SHARDS}")
    return int(found[1]), int(found[2])


@click.command("run", short_help="Compute integrals on a grid in m²t.")
@grid_options
@jobs_option
@timeout_option
@click.option("--shard", callback=_shard, metavar="I/N", help="Do only the I-th of N shares; see `merge`.")
@json_option
def command(
    output_dir: Path,
    force: bool,
    jobs: int | None,
    timeout: float | None,
    shard: tuple[int, int] | None,
    as_json: bool,
    **settings: Any,
) -> None:
    """Compute integrals on a grid in m²t, and write them to HDF5 files.

    Grids that are up to date are left alone, and an interrupted run goes on from its checkpoint.

    Exit status: 0 done, 2 bad input, 3 written but short of the error goal, 1 any other failure.
    """
    if shard and timeout is not None:
        raise click.UsageError("a shard is whole or absent, so it takes no --timeout; `ftgrid merge` does")
    tasks = tasks_of(**settings)
    from ftgrid.runner.execution import Execution

    execution = Execution.of(jobs, timeout)
    if shard:
        from ftgrid.cluster.work import run_shard

        conclude(run_shard(tasks, *shard, output_dir.expanduser(), execution, force), as_json)
    from ftgrid.runner.batch import run_tasks

    conclude(run_tasks(tasks, output_dir.expanduser(), execution, force), as_json)
