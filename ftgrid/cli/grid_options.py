"""What the commands that make grids share: their options, and the closing summary."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn

import click

from ftgrid.cli.options import NUMBER, NUMBERS, set_option

if TYPE_CHECKING:
    from ftgrid.runner.outcome import Outcome
    from ftgrid.runner.task import Task

FOLDER = click.Path(file_okay=False, path_type=Path)

folder_argument = click.argument(
    "folder", type=click.Path(exists=True, file_okay=False, path_type=Path), default="grids", metavar="[DIR]"
)
timeout_option = click.option(
    "--timeout",
    type=NUMBER,
    metavar="SECONDS",
    help="Stop refining an integral after this time, and write what is reached (exit status 3). "
    "The symbolic work before that fails after the same time.",
)

_OPTIONS = (
    click.option(
        "--integral",
        "integrals",
        multiple=True,
        metavar="NAME|FILE",
        help="A name from `ftgrid list`, or a YAML file. May be repeated.",
    ),
    click.option("--all", "shipped", is_flag=True, help="The paper's one- and two-loop integrals and sums."),
    set_option,
    click.option(
        "--output-dir", type=FOLDER, default="grids", show_default=True, metavar="DIR", help="For NAME.h5."
    ),
    click.option("--points", type=int, metavar="N", help="Log-spaced points in z = m²t.  [default: 200]"),
    click.option("--min", type=NUMBER, metavar="Z", help="The first point.  [default: 2^-11]"),
    click.option("--max", type=NUMBER, metavar="Z", help="The last point.  [default: 2^11]"),
    click.option("--m2t", type=NUMBERS, metavar="A,B,C", help="These points instead."),
    click.option("--order", type=int, default=0, show_default=True, metavar="N", help="Highest power of ε."),
    click.option(
        "--epsrel",
        type=NUMBER,
        metavar="X",
        help="Error goal at each point, relative to its largest Laurent coefficient.  "
        "[default: 1e-10; pysecdec 1e-8; three loops 1e-5]",
    ),
    click.option(
        "--epsabs",
        type=NUMBER,
        metavar="X",
        help="An error this small meets the goal too: for sums that are zero, or cross it.  [default: 0]",
    ),
    click.option(
        "--engine",
        type=click.Choice(["sweep", "pysecdec"], case_sensitive=False),
        default="sweep",
        show_default=True,
        help="One set of samples for all points, or pySecDec point by point.",
    ),
    click.option("--seed", type=int, default=0, show_default=True, metavar="N", help="Random seed."),
    click.option("--force", is_flag=True, help="Compute from nothing, and replace any grid that is there."),
)


def grid_options(function: Callable[..., Any]) -> Callable[..., Any]:
    """Adds `output_dir`, `force`, and the arguments of `tasks_of`."""
    for option in reversed(_OPTIONS):
        function = option(function)
    return function


def tasks_of(integrals: Sequence[str], shipped: bool, **settings: Any) -> "list[Task]":
    if not integrals and not shipped:
        raise click.UsageError("name an integral with --integral NAME|FILE, or use --all")
    from ftgrid.definition.files.folders import paper_files
    from ftgrid.runner.task import make_tasks

    return make_tasks([*(paper_files() if shipped else ()), *integrals], **settings)


def conclude(outcomes: "Sequence[Outcome]", as_json: bool) -> NoReturn:
    """Print the summary, and end with the status that it calls for."""
    import json

    from ftgrid.runner.outcome import exit_status, summary

    if as_json:
        click.echo(json.dumps({"grids": [outcome.as_json() for outcome in outcomes]}, indent=2))
    elif outcomes:
        click.echo(summary(outcomes))
    click.get_current_context().exit(exit_status(outcomes))
