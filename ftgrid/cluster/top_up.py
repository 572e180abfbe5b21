"""Where the shards fall short of the goal: a review that says what is lacking, and top-ups that draw it."""

import shutil
from contextlib import suppress
from pathlib import Path

from ftgrid.cluster.bundle import Header, Journaled, read_bundle, read_header, stored_bundle, write_bundle
from ftgrid.cluster.inventory import shard_entries
from ftgrid.cluster.pilot import shares_pilot
from ftgrid.cluster.plan import confirm_plan, plan_entries
from ftgrid.cluster.split import Split
from ftgrid.errors import InputError
from ftgrid.grid.model import Floats
from ftgrid.runner.checkpoint import Checkpoint
from ftgrid.runner.execution import Execution
from ftgrid.system.files import hash_text


def has_top_ups(split: Split) -> bool:
    """Whether they get jobs. Up to two loops, the merge needs seconds for whatever is lacking."""
    return shares_pilot(split) and split.task.definition.loops > 2


def review(split: Split, plan: str, execution: Execution) -> bool:
    """Whether the shards, made by the plan with this digest, need top-ups. If so, the review is written."""
    task, subject = split.task, f"{split.name} (review)"
    if stored_review(split, plan):
        return True
    folder = split.checkpoint_path("review") / hash_text(plan)
    with Checkpoint(folder, execution.display.warn, known=shard_entries(split, plan)) as journal:
        planned = plan_entries(split, plan, execution.context(subject, journal))
        if not task.engine.review(
            task.definition, task.request, execution.context(subject, journal), split.count
        ):
            return False
        write_bundle(review_path(split), Header(split, 0, plan), planned | journal.entries)
    return True


def stored_review(split: Split, plan: str | None = None) -> Journaled | None:
    """The plan's digest, and all that a top-up starts from; only if it goes with `plan`, if that is given."""
    stored = stored_bundle(review_path(split), split)
    return stored if stored and plan in (None, stored[0]) else None


def do_top_up(split: Split, index: int, reviewed: Journaled, execution: Execution) -> None:
    """Top-up `index` (from 1) of as many as there are shards."""
    task, (plan, known) = split.task, reviewed
    folder = split.checkpoint_path(f"topup{index}-of-{split.count}")
    with Checkpoint(folder / hash_text(plan), execution.display.warn, known=known) as journal:
        subject = f"{task.name} (top-up {index}/{split.count})"
        if journal.resumed:
            execution.display.remark(f"{subject}: going on from a checkpoint")
        context = execution.context(subject, journal)
        confirm_plan(split, plan, context)
        task.engine.top_up(task.definition, task.request, context, index - 1, split.count)
        write_bundle(top_up_path(split, index), Header(split, index, plan), journal.entries)
    shutil.rmtree(folder, ignore_errors=True)


def has_top_up(split: Split, index: int, plan: str) -> bool:
    """Whether it is there, whole, and made by that plan."""
    try:
        return read_header(top_up_path(split, index), split.output_dir).plan == plan
    except InputError:
        return False


def top_up_entries(split: Split, plan: str) -> dict[str, Floats]:
    """Of the review, and of all whole top-ups, that go with this plan."""
    entries: dict[str, Floats] = {}
    for path in (review_path(split), *sorted(split.review_folder.glob("[0-9]*-of-*"))):
        with suppress(InputError):
            header, found = read_bundle(path, split.output_dir)
            if header.plan == plan:
                entries |= found
    return entries


def review_path(split: Split) -> Path:
    return split.review_folder / "review"


def top_up_path(split: Split, index: int) -> Path:
    return split.review_folder / f"{index}-of-{split.count}"
