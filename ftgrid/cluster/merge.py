"""Carry out `ftgrid merge`, which turns complete sets of shards into grids."""

from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from ftgrid.cluster.inventory import Inventory, inventory
from ftgrid.cluster.plan import confirm_plan
from ftgrid.cluster.split import Split, shard_files, shard_folder
from ftgrid.cluster.submission import Submission, close, open_splits, submissions
from ftgrid.cluster.waves import sampled_entries
from ftgrid.errors import InputError
from ftgrid.grid.model import Grid
from ftgrid.runner.calculation import calculate
from ftgrid.runner.checkpoint import Checkpoint
from ftgrid.runner.execution import Execution
from ftgrid.runner.outcome import Outcome, attempt
from ftgrid.runner.output import store, up_to_date
from ftgrid.system.files import hash_text


def merge_folder(
    output_dir: Path, execution: Execution, force: bool = False, keep: bool = False
) -> list[Outcome]:
    """Merge every integral that has shards in the folder, or has been submitted and has no grid yet."""
    wanted: dict[str, Split | None] = dict.fromkeys(shard_files(output_dir))
    wanted |= open_splits(submissions(output_dir, execution.display.warn))
    if not wanted and not any(output_dir.glob("*.h5")):
        raise InputError(
            f"there are no shards in {shard_folder(output_dir)}; name the --output-dir of the runs"
        )
    return merge_integrals(wanted, output_dir, execution, force, keep)


def merge_integrals(
    wanted: dict[str, Split | None],
    output_dir: Path,
    execution: Execution,
    force: bool = False,
    keep: bool = False,
) -> list[Outcome]:
    """Merge the integrals with these names. Where no split is given, the shards say what they are."""
    files, history = shard_files(output_dir), submissions(output_dir, lambda warning: None)

    def merge(name: str) -> Outcome:
        found = inventory(files.get(name, {}), output_dir, wanted[name])
        if wanted[name] and any(count != found.count for _, count in files.get(name, {})):
            execution.display.warn(
                f"warning: {name}: passing over the shards of another N than the {found.count} "
                f"that were submitted; to merge those instead, remove {output_dir / 'jobs'}"
            )
        return merge_found(found, history, execution, force, keep)

    outcomes = [attempt(name, output_dir / f"{name}.h5", execution, partial(merge, name)) for name in wanted]
    with suppress(OSError):  # it is not empty
        shard_folder(output_dir).rmdir()
    return outcomes


def merge_found(
    found: Inventory, history: list[Submission], execution: Execution, force: bool = False, keep: bool = False
) -> Outcome:
    """Merge one integral. `history` holds the submissions that this closes."""
    split = found.complete()
    force = force or split.force
    if not force and (grid := up_to_date(split.task, split.grid_path, any_machine=True)):
        outcome = Outcome.of(grid, split.grid_path, "up to date")
    else:
        outcome = store(split.task, _combined(split, found.plan, execution), split.output_dir, force)
    superseded = close(split.name, history)
    # The shards go only once a grid that meets their goal has been read back from the disk.
    if not keep and not outcome.exit_status and up_to_date(split.task, split.grid_path, any_machine=True):
        for spent in (split, *superseded):
            spent.remove_files()
    return outcome


def _combined(split: Split, plan: str, execution: Execution) -> Grid:
    """Run the engine on the work of the shards and top-ups. It adds what the goal still needs."""
    entries = sampled_entries(split, plan)
    folder = split.checkpoint_path("merge") / hash_text(plan)
    with Checkpoint(folder, execution.display.warn, known=entries) as journal:
        context = execution.context(f"{split.name} (merge)", journal)
        confirm_plan(split, plan, replace(context, timeout=None))
        grid = calculate(split.task, context)
    settings = grid.provenance.settings | {"shards": split.count}
    return replace(grid, provenance=replace(grid.provenance, settings=settings))
