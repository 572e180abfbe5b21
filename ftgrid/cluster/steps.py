"""The stages of a submission, and the names of their steps. Each step is one batch job."""

from collections.abc import Iterable
from itertools import chain, groupby

BUILD, PILOT, PLAN, SHARDS, MERGE = "build", "pilot", "plan", "shards", "merge"
REVIEWS, TOP_UPS = ("review", "second-review"), ("topup", "second-topup")  # by wave, from 0
WAVES = range(len(REVIEWS))
STAGES = (BUILD, PILOT, PLAN, SHARDS, *chain(*zip(REVIEWS, TOP_UPS, strict=True)), MERGE)  # in order
OPTIONAL = STAGES[STAGES.index(TOP_UPS[0]) : -1]  # those that a review may dismiss
# The steps of an array are `pilot1`, `pilot2`, … or `1`, `2`, …; any other stage is its own single step.
ARRAY_PREFIXES = {PILOT: "pilot", SHARDS: ""} | {stage: stage for stage in TOP_UPS}
_NOUNS = {PILOT: "pilot share", SHARDS: "shard", TOP_UPS[0]: "top-up", TOP_UPS[1]: "second top-up"}


def array_steps(stage: str, indices: Iterable[int | str]) -> list[str]:
    return [f"{ARRAY_PREFIXES[stage]}{index}" for index in indices]


def stage_of(step: str) -> str:
    """
    >>> [stage_of(step) for step in ("build", "pilot12", "12")]
    ['build', 'pilot', 'shards']
    """
    return step.rstrip("0123456789") or SHARDS


def index_of(step: str) -> int:
    """The number, from 1, of a step of an array."""
    return int(step.removeprefix(ARRAY_PREFIXES[stage_of(step)]))


def described(steps: Iterable[str]) -> str:
    """
    >>> described(["build", "pilot1", "pilot2", "plan", "7", "merge"])
    'build, pilot shares 1-2, plan, shard 7, merge'
    """
    phrases = []
    for stage, members in groupby(sorted(steps, key=lambda step: STAGES.index(stage_of(step))), stage_of):
        if stage in ARRAY_PREFIXES:
            indices = [*map(index_of, members)]
            phrases.append(f"{_NOUNS[stage]}{'s' * (len(indices) > 1)} {ranges(indices)}")
        else:
            phrases.append(stage.replace("-", " "))
    return ", ".join(phrases)


def ranges(indices: Iterable[int]) -> str:
    """
    >>> ranges([7, 1, 2, 3, 9])
    '1-3,7,9'
    """
    runs = [[*run] for _, run in groupby(enumerate(sorted(indices)), lambda pair: pair[1] - pair[0])]
    return ",".join(str(run[0][1]) + (f"-{run[-1][1]}" if len(run) > 1 else "") for run in runs)
