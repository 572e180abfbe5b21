"""The waves of a submission, and the names of their steps. Each step is one batch job.

A wave has two stages: a lead job decides what is to be computed, and an array of jobs computes a share each.
The waves follow each other, and the merge comes last. The table `WAVES` gives their order and their names.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from ftgrid.arrays import Floats
from ftgrid.cluster.bundle import matching_entries, stored_header
from ftgrid.cluster.split import Split
from ftgrid.engine import Work

BUILD, PILOT, PLAN, SHARDS, MERGE = "build", "pilot", "plan", "shards", "merge"


@dataclass(frozen=True)
class Wave:
    """A lead job that writes one file, the basis, and as many jobs as there are shards that start from it."""

    work: Work
    lead: str  # the stage of the lead job, which is also its step
    decision: str  # what messages call the basis
    array: str  # the stage of the shares
    noun: str  # what messages call a share
    basis: Callable[[Split], Path]  # each share carries this file's digest

    @property
    def optional(self) -> bool:
        """Return whether the wave comes after the shards, where its lead job may find it needless."""
        return self.work is Work.TOP_UP

    @property
    def earlier(self) -> tuple["Wave", ...]:
        """Return the waves before this one, in order."""
        return WAVES[: WAVES.index(self)]

    @property
    def later(self) -> tuple["Wave", ...]:
        """Return the waves after this one, in order."""
        return WAVES[WAVES.index(self) + 1 :]

    @property
    def prefix(self) -> str:
        """Return what stands before the number in a share's step. A shard's step is its number alone."""
        return "" if self.array == SHARDS else self.array

    def path(self, split: Split, index: int) -> Path:
        """Return the file of a share, which is beside the basis unless it is a shard."""
        if self.array == SHARDS:
            return split.shard_path(index)
        return self.basis(split).with_name(f"{index}-of-{split.count}")

    def done(self, split: Split, indices: Iterable[int] | None = None) -> set[int]:
        """Return the shares that are there, whole, and made from the present basis, if there is one."""
        basis = stored_header(self.basis(split), split)
        done = set()
        for index in split.indices if indices is None else indices:
            share = stored_header(self.path(split, index), split)
            if share and (share.split.key, share.index, share.plan) == (
                split.key,
                index,
                (basis or share).plan,
            ):
                done.add(index)
        return done

    def entries(self, split: Split, digest: str) -> dict[str, Floats]:
        """Return the entries of the basis and the shares beside it, of any number, that have this digest."""
        basis = self.basis(split)
        return matching_entries([basis, *sorted(basis.parent.glob("[0-9]*-of-*"))], split, digest)


PILOT_WAVE = Wave(
    Work.PILOT, BUILD, "survey", PILOT, "pilot share", lambda split: split.pilot_folder / "survey"
)
SHARD_WAVE = Wave(Work.PLANNED, PLAN, "plan", SHARDS, "shard", lambda split: split.plan_path)
TOP_UP_WAVES = (
    Wave(Work.TOP_UP, "review", "review", "topup", "top-up", lambda split: split.review_path(0)),
    Wave(
        Work.TOP_UP,
        "second-review",
        "second-review",
        "second-topup",
        "second top-up",
        lambda split: split.review_path(1),
    ),
)
WAVES = (PILOT_WAVE, SHARD_WAVE, *TOP_UP_WAVES)

LEADS = {wave.lead: wave for wave in WAVES}
ARRAYS = {wave.array: wave for wave in WAVES}


def stages_of(waves: Iterable[Wave]) -> list[str]:
    """Return the stages of these waves, in the order in which they run.

    >>> stages_of(WAVES[:2])
    ['build', 'pilot', 'plan', 'shards']
    """
    return [stage for wave in waves for stage in (wave.lead, wave.array)]


STAGES = (*stages_of(WAVES), MERGE)
OPTIONAL = stages_of(TOP_UP_WAVES)[1:]  # the stages after the first review, which a review may dismiss


def array_steps(stage: str, indices: Iterable[int | str]) -> list[str]:
    """Return the names of these shares' steps."""
    return [f"{ARRAYS[stage].prefix}{index}" for index in indices]


def stage_of(step: str) -> str:
    """Return the stage to which a step belongs.

    >>> [stage_of(step) for step in ("build", "pilot12", "12")]
    ['build', 'pilot', 'shards']
    """
    return step.rstrip("0123456789") or SHARDS


def wave_of(step: str) -> Wave:
    """Return the wave of any step but the merge."""
    return (LEADS | ARRAYS)[stage_of(step)]


def index_of(step: str) -> int:
    """Return the number, from 1, of a step of an array."""
    return int(step.removeprefix(ARRAYS[stage_of(step)].prefix))


def described(steps: Iterable[str]) -> str:
    """Name the steps in words, in the order in which they run.

    >>> described(["build", "pilot1", "pilot2", "plan", "7", "merge"])
    'build, pilot shares 1-2, plan, shard 7, merge'
    """
    phrases = []
    for stage, members in groupby(sorted(steps, key=lambda step: STAGES.index(stage_of(step))), stage_of):
        if stage in ARRAYS:
            indices = [*map(index_of, members)]
            phrases.append(f"{ARRAYS[stage].noun}{'s' * (len(indices) > 1)} {ranges(indices)}")
        else:
            phrases.append(stage.replace("-", " "))
    return ", ".join(phrases)


def ranges(indices: Iterable[int]) -> str:
    """Write numbers as a list of ranges, as Slurm's --array takes them.

    >>> ranges([7, 1, 2, 3, 9])
    '1-3,7,9'
    """
    runs: list[list[int]] = []
    for index in sorted(indices):
        if runs and index == runs[-1][-1] + 1:
            runs[-1].append(index)
        else:
            runs.append([index])
    return ",".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
