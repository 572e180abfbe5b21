"""Run one share of a wave: a shard, as for `ftgrid run --shard`, a share of the pilot, or a top-up."""

import shutil
from functools import partial
from pathlib import Path

from ftgrid.cluster.bundle import BundleHeader, write_bundle
from ftgrid.cluster.plan import confirm_plan
from ftgrid.cluster.split import Split
from ftgrid.cluster.steps import SHARD_WAVE, index_of, wave_of
from ftgrid.cluster.waves import basis_for_shares
from ftgrid.runner.checkpoint import Checkpoint
from ftgrid.runner.execution import Execution
from ftgrid.runner.outcome import Outcome, attempt
from ftgrid.runner.output import sort_out
from ftgrid.runner.task import Task
from ftgrid.system.files import hash_text


def run_shard(
    tasks: list[Task], index: int, count: int, output_dir: Path, execution: Execution, force: bool = False
) -> list[Outcome]:
    """Do shard `index` (from 1) of `count` for every task whose grid is not up to date."""
    outcomes, pending = sort_out(tasks, output_dir, force, any_machine=True)
    splits = [Split(task, count, output_dir, force) for task in pending]
    # Shards that start together each begin with another integral, so they build and plan side by side.
    first = (index - 1) * len(splits) // count
    for split in splits[first:] + splits[:first]:
        shard = partial(do_share, str(index), split, execution, again=force)
        outcomes[split.name] = attempt(split.name, split.shard_path(index), execution, shard)
    return [outcomes[task.name] for task in tasks]


def do_share(step: str, split: Split, execution: Execution, again: bool = False) -> Outcome:
    """Run a step of an array, unless it is done and not wanted `again`. If it fails, its checkpoint stays."""
    task, wave, index = split.task, wave_of(step), index_of(step)
    path, folder = wave.path(split, index), split.checkpoint_path(f"{step}-of-{split.count}")
    if not again and wave.done(split, [index]):
        return Outcome(task.name, path, "up to date")
    if not (basis := basis_for_shares(wave, split, execution)):
        return Outcome(task.name, split.plan_path, "up to date")
    digest, known = basis
    subject = f"{task.name} ({wave.noun} {index}/{split.count})"
    with Checkpoint(folder / hash_text(digest), execution.display.warn, known=known) as journal:
        if journal.resumed:
            execution.display.remark(f"{subject}: going on from a checkpoint")
        context = execution.context(subject, journal)
        if wave not in SHARD_WAVE.earlier:
            confirm_plan(split, digest, context)
        task.engine.run_share(task.definition, task.request, context, wave.work, index - 1, split.count)
        # The first shard carries the plan, so that the shards alone are enough for a merge.
        carried = known if wave is SHARD_WAVE and index == 1 else {}
        write_bundle(path, BundleHeader(split, index, digest), carried | journal.entries)
    shutil.rmtree(folder, ignore_errors=True)
    return Outcome(task.name, path, "written")
