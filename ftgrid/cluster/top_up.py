"""Where the shards fall short of the goal: a review that says what is lacking, and top-ups that draw it."""

from dataclasses import dataclass
from pathlib import Path

from ftgrid.cluster.bundle import (
    Header,
    Journaled,
    matching_entries,
    read_header,
    stored_bundle,
    write_bundle,
)
from ftgrid.cluster.inventory import shard_entries
from ftgrid.cluster.pilot import shares_pilot
from ftgrid.cluster.plan import following_plan, plan_entries
from ftgrid.cluster.split import Split
from ftgrid.cluster.steps import REVIEWS, TOP_UPS, WAVES, array_steps, stage_of
from ftgrid.errors import InputError
from ftgrid.grid.model import Floats
from ftgrid.runner.checkpoint import Checkpoint
from ftgrid.runner.execution import Execution
from ftgrid.system.files import hash_text


@dataclass(frozen=True)
class Wave:
    """One review and its top-ups, which are numbered like the shards. A `plan` is the digest of theirs."""

    split: Split
    number: int

    @staticmethod
    def of(split: Split, step: str) -> "Wave":
        return Wave(split, (REVIEWS + TOP_UPS).index(stage_of(step)) % len(WAVES))

    @property
    def review_path(self) -> Path:
        return self.split.review_folder / str(self.number) / "review"

    def top_up_path(self, index: int) -> Path:
        return self.review_path.with_name(f"{index}-of-{self.split.count}")

    def stored_review(self, plan: str | None = None) -> Journaled | None:
        """The plan's digest, and all that a top-up starts from; only if it goes with `plan`, if given."""
        stored = stored_bundle(self.review_path, self.split)
        return stored if stored and plan in (None, stored[0]) else None

    def has_top_up(self, index: int, plan: str) -> bool:
        """Whether it is there, whole, and made by that plan."""
        try:
            return read_header(self.top_up_path(index), self.split.output_dir).plan == plan
        except InputError:
            return False

    def review(self, plan: str, execution: Execution) -> bool:
        """Whether the shards and the earlier waves need top-ups. If so, the review is written."""
        if self.stored_review(plan):
            return True
        split, task, step = self.split, self.split.task, REVIEWS[self.number]
        known = shard_entries(split, plan) | top_up_entries(split, plan, range(self.number))
        folder = split.checkpoint_path(step) / hash_text(plan)
        with Checkpoint(folder, execution.display.warn, known=known) as journal:
            context = execution.context(f"{task.name} ({step})", journal)
            entries = plan_entries(split, plan, context)
            if not task.engine.review(task.definition, task.request, context, split.count):
                return False
            earlier = (Wave(split, number).review_path for number in range(self.number))
            entries |= matching_entries(earlier, split, plan)
            write_bundle(self.review_path, Header(split, 0, plan), entries | journal.entries)
        return True

    def top_up(self, index: int, reviewed: Journaled, execution: Execution) -> None:
        split, task, step = self.split, self.split.task, f"{TOP_UPS[self.number]}{index}"
        subject = f"{task.name} (top-up {index}/{split.count})"
        with following_plan(split, reviewed, step, subject, execution) as (journal, context):
            task.engine.top_up(task.definition, task.request, context, index - 1, split.count)
            write_bundle(self.top_up_path(index), Header(split, index, reviewed[0]), journal.entries)


def latest_wave(split: Split, plan: str | None = None) -> Wave | None:
    """The last whose review has asked for top-ups. That review has made up for all that were absent."""
    waves = (Wave(split, number) for number in reversed(WAVES))
    return next((wave for wave in waves if wave.stored_review(plan)), None)


def steps_to_top_up(split: Split, plan: str) -> list[str]:
    """Those that may be needed still. Up to two loops, the merge takes seconds for whatever is lacking."""
    if not shares_pilot(split) or split.task.definition.loops <= 2:
        return []
    steps, latest = [], latest_wave(split, plan)
    if latest:
        absent = (index for index in split.indices if not latest.has_top_up(index, plan))
        steps += array_steps(TOP_UPS[latest.number], absent)
    for number in WAVES[latest.number + 1 if latest else 0 :]:
        steps += REVIEWS[number], *array_steps(TOP_UPS[number], split.indices)
    return steps


def top_up_entries(split: Split, plan: str, waves: range = WAVES) -> dict[str, Floats]:
    """Of the reviews, and of all whole top-ups for any number of shards, that go with this plan."""
    paths: list[Path] = []
    for review in (Wave(split, number).review_path for number in waves):
        paths += review, *sorted(review.parent.glob("[0-9]*-of-*"))
    return matching_entries(paths, split, plan)
