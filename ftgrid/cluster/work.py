"""`ftgrid run --shard`: one share of each integral's work."""

from functools import partial
from pathlib import Path

from ftgrid.cluster.bundle import Header, read_header, write_bundle
from ftgrid.cluster.plan import following_plan, shared_plan, stored_plan
from ftgrid.cluster.split import Split
from ftgrid.errors import InputError
from ftgrid.runner.execution import Execution
from ftgrid.runner.outcome import Outcome, attempt
from ftgrid.runner.output import sort_out
from ftgrid.runner.task import Task


def run_shard(
    tasks: list[Task], index: int, count: int, output_dir: Path, execution: Execution, force: bool = False
) -> list[Outcome]:
    """Do shard `index` (from 1) of `count` for every task whose grid is not up to date."""
    outcomes, pending = sort_out(tasks, output_dir, force, any_machine=True)
    splits = [Split(task, count, output_dir, force) for task in pending]
    # Shards that start together each begin with another integral, so they build and plan side by side.
    first = (index - 1) * len(splits) // count
    for outcome in do_shards(splits[first:] + splits[:first], index, execution, again=force):
        outcomes[outcome.name] = outcome
    return [outcomes[task.name] for task in tasks]


def do_shards(splits: list[Split], index: int, execution: Execution, again: bool = False) -> list[Outcome]:
    """A shard that is there already is not done `again` unless asked."""
    return [
        attempt(
            split.name, split.shard_path(index), execution, partial(_do_shard, split, index, execution, again)
        )
        for split in splits
    ]


def _do_shard(split: Split, index: int, execution: Execution, again: bool) -> Outcome:
    task, path = split.task, split.shard_path(index)
    if not again and _is_done(split, index):
        return Outcome(task.name, path, "up to date")
    digest, planned = shared_plan(split, execution)
    subject = f"{task.name} (shard {index}/{split.count})"
    with following_plan(split, (digest, planned), str(index), subject, execution) as (journal, context):
        task.engine.work(task.definition, task.request, context, index - 1, split.count)
        # The first shard carries the plan, so that the shards alone are enough for a merge.
        entries = planned | journal.entries if index == 1 else journal.entries
        write_bundle(path, Header(split, index, digest), entries)
    return Outcome(task.name, path, "written")


def _is_done(split: Split, index: int) -> bool:
    try:
        header = read_header(split.shard_path(index), split.output_dir)
    except InputError:
        return False
    plan = stored_plan(split)
    return (header.split.key, header.index) == (split.key, index) and (not plan or plan[0] == header.plan)
