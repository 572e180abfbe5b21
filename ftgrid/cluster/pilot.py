"""The pilot run from which the plan is made: a small survey, and then shares that run side by side."""

import hashlib
import shutil
from pathlib import Path

from ftgrid.cluster.bundle import (
    Header,
    Journaled,
    matching_entries,
    read_header,
    shared_bundle,
    write_bundle,
)
from ftgrid.cluster.split import Split
from ftgrid.errors import InputError
from ftgrid.grid.model import Floats
from ftgrid.runner.checkpoint import Checkpoint
from ftgrid.runner.execution import Execution
from ftgrid.runner.records import encode

MIN_SHARDS = 8  # with fewer, two more waits in the queue cost more than sharing the pilot saves


def shares_pilot(split: Split) -> bool:
    """Whether the pilot gets jobs of its own. With pySecDec every point has its own pilot, in its shard."""
    return split.count >= MIN_SHARDS and split.task.engine_name != "pysecdec"


def shared_survey(split: Split, execution: Execution) -> Journaled:
    """The survey's entries and their digest. CPUs differ in the last digits, so all use the same copy."""

    def compute() -> Journaled:
        task = split.task
        with Checkpoint(split.pilot_folder / "checkpoints" / "survey", execution.display.warn) as journal:
            context = execution.context(f"{task.name} (survey)", journal)
            task.engine.survey(task.definition, task.request, context)
        entries = journal.entries
        records = (encode(key, entries[key]) for key in sorted(entries))
        return hashlib.sha256(b"".join(records)).hexdigest()[:32], entries

    return shared_bundle(survey_path(split), split, compute)


def do_pilot_share(split: Split, index: int, execution: Execution) -> None:
    """Share `index` (from 1) of as many as there are shards."""
    task, path = split.task, share_path(split, index)
    digest, surveyed = shared_survey(split, execution)
    folder = split.pilot_folder / "checkpoints" / f"pilot{index}-of-{split.count}" / digest
    with Checkpoint(folder, execution.display.warn, known=surveyed) as journal:
        subject = f"{task.name} (pilot {index}/{split.count})"
        if journal.resumed:
            execution.display.remark(f"{subject}: going on from a checkpoint")
        context = execution.context(subject, journal)
        task.engine.pilot(task.definition, task.request, context, index - 1, split.count)
        write_bundle(path, Header(split, index, digest), journal.entries)
    shutil.rmtree(folder.parent, ignore_errors=True)


def has_share(split: Split, index: int) -> bool:
    """Whether that share is there, whole, and made from the present survey."""
    try:
        paths = (share_path(split, index), survey_path(split))
        return len({read_header(path, split.output_dir).plan for path in paths}) == 1
    except InputError:
        return False


def pilot_samples(split: Split, survey: str) -> dict[str, Floats]:
    """Of all whole shares, for any number of shards, that were made from the survey with this digest."""
    return matching_entries(sorted(split.pilot_folder.glob("[0-9]*-of-*")), split, survey)


def survey_path(split: Split) -> Path:
    return split.pilot_folder / "survey"


def share_path(split: Split, index: int) -> Path:
    return split.pilot_folder / f"{index}-of-{split.count}"
