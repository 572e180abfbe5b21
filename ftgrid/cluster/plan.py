"""Read the plan that all shards follow, and check that this installation makes the same of it."""

from dataclasses import replace

from ftgrid.arrays import Floats
from ftgrid.cluster.bundle import Journaled, stored_bundle
from ftgrid.cluster.split import Split
from ftgrid.engine import Context, Journal, Work
from ftgrid.errors import InputError

MIN_SHARDS = 8  # with fewer, two more waits in the queue cost more than sharing the pilot saves


def shares_pilot(split: Split) -> bool:
    """Return whether the pilot gets jobs of its own. With pySecDec, each point's pilot is in its shard."""
    return split.count >= MIN_SHARDS and split.task.engine_name != "pysecdec"


def stored_plan(split: Split) -> Journaled | None:
    """Return the plan's digest and entries, or None unless its file is there and whole."""
    return stored_bundle(split.plan_path, split)


def confirm_plan(split: Split, digest: str, context: Context) -> None:
    """Check that the engine here makes the same of the plan's entries as the one that wrote them."""
    task = split.task
    if task.engine.next_wave(task.definition, task.request, context, Work.PLANNED, split.count) != digest:
        raise InputError(
            f"this installation of ftgrid plans the work differently from the one that made "
            f"{split.plan_path}: use one installation throughout, or remove {split.plan_path.parent}"
        )


def plan_entries(split: Split, digest: str, context: Context) -> dict[str, Floats]:
    """Confirm a plan that is made already, and return the entries that the engine has read for that."""
    used = _UsedEntries(context.journal)
    confirm_plan(split, digest, replace(context, journal=used))
    return used.entries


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
