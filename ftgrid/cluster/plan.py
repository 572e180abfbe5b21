"""The plan that all shards follow. It is computed once, and shared through the output folder."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from ftgrid.cluster.bundle import Journaled, shared_bundle, stored_bundle
from ftgrid.cluster.pilot import pilot_samples, shared_survey
from ftgrid.cluster.split import Split
from ftgrid.engine import Context, Journal
from ftgrid.errors import InputError
from ftgrid.grid.model import Floats
from ftgrid.runner.checkpoint import Checkpoint
from ftgrid.runner.execution import Execution
from ftgrid.system.files import hash_text


def stored_plan(split: Split) -> Journaled | None:
    return stored_bundle(split.plan_path, split)


def shared_plan(split: Split, execution: Execution) -> Journaled:
    """The stored plan. If there is none, make it from the pilot's shares, computing those that are absent."""
    if plan := stored_plan(split):
        return plan
    plan = shared_bundle(split.plan_path, split, partial(_planned, split, execution))
    for spent in (split.checkpoint_path("plan"), split.pilot_folder):
        shutil.rmtree(spent, ignore_errors=True)
    return plan


def confirm_plan(split: Split, digest: str, context: Context) -> None:
    """Check that the engine here makes the same of the plan's entries as the one that wrote them."""
    task = split.task
    if task.engine.plan(task.definition, task.request, context) != digest:
        raise InputError(
            f"this installation of ftgrid plans the work differently from the one that made "
            f"{split.plan_path}: use one installation throughout, or remove {split.plan_path.parent}"
        )


@contextmanager
def following_plan(
    split: Split, planned: Journaled, step: str, subject: str, execution: Execution
) -> Iterator[tuple[Checkpoint, Context]]:
    """The means for a job's share of the samples. Its checkpoint stays unless the block ends well."""
    (digest, known), folder = planned, split.checkpoint_path(f"{step}-of-{split.count}")
    with Checkpoint(folder / hash_text(digest), execution.display.warn, known=known) as journal:
        if journal.resumed:
            execution.display.remark(f"{subject}: going on from a checkpoint")
        context = execution.context(subject, journal)
        confirm_plan(split, digest, context)
        yield journal, context
    shutil.rmtree(folder, ignore_errors=True)


def plan_entries(split: Split, digest: str, context: Context) -> dict[str, Floats]:
    """Those of the journal that the engine reads to confirm a plan that is made already."""
    used = _UsedEntries(context.journal)
    confirm_plan(split, digest, replace(context, journal=used))
    return used.entries


def _planned(split: Split, execution: Execution) -> Journaled:
    """Without the pilot's samples, which are large."""
    task, subject = split.task, f"{split.name} (plan)"
    survey, surveyed = shared_survey(split, execution)
    known = surveyed | pilot_samples(split, survey)
    with Checkpoint(split.checkpoint_path("plan") / survey, execution.display.warn, known=known) as journal:
        digest = task.engine.plan(task.definition, task.request, execution.context(subject, journal))
        return digest, surveyed | plan_entries(split, digest, execution.context(subject, journal))


class _UsedEntries:
    """A journal that passes everything on to another, and keeps the entries that were read or written."""

    def __init__(self, journal: Journal) -> None:
        self._journal = journal
        self.entries: dict[str, Floats] = {}

    def get(self, key: str, /) -> Floats | None:
        if (value := self._journal.get(key)) is not None:
            self.entries[key] = value
        return value

    def __setitem__(self, key: str, value: Floats, /) -> None:
        self._journal[key] = self.entries[key] = value
