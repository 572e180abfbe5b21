"""Leave waves out where the queue has no room for all. The work and its numbers stay the same."""

from collections.abc import Iterator
from dataclasses import replace

from ftgrid.cluster.steps import PILOT_WAVE, TOP_UP_WAVES, Wave, described, wave_of
from ftgrid.cluster.submission import Submission

# The first top-ups go last: they can be half of the work, and the pilot is a small part of it.
_LEAST_USEFUL_FIRST = (*reversed(TOP_UP_WAVES[1:]), PILOT_WAVE, TOP_UP_WAVES[0])


def fitted(wanted: Submission, room: int) -> Submission | None:
    """Return the submission with as many waves as fit into `room` jobs, or None if not even the shards do."""
    return next((fewer for fewer in _ever_fewer(wanted) if len(fewer.steps) <= room), None)


def fallback_warning(wanted: Submission, fewer: Submission, limit: str) -> str:
    """Say which steps the `limit` has cost."""
    left_out = described({*wanted.steps} - {*fewer.steps})
    return (
        f"warning: all stages would take {len(wanted.steps)} jobs, but {limit}.\n"
        f"Falling back to {len(fewer.steps)} jobs, without: {left_out}.\n"
        "The numbers will be the same, but single jobs take over that work, and may need more --time."
    )


def no_room(wanted: Submission, limit: str, advice: str) -> str:
    """Say that even the fewest stages pass the `limit`, and what to do."""
    *_, fewest = _ever_fewer(wanted)
    begun = any(len(part.indices) < part.split.count for part in wanted.parts)
    return (
        f"nothing was submitted: even the fewest stages take {len(fewest.steps)} jobs "
        f"({described(fewest.steps)}), but {limit}.\n"
        f"Either {advice}, or give fewer --shards: N shards take N + 2 jobs"
        + (", but cannot use the shards of another N." if begun else ".")
    )


def _ever_fewer(submission: Submission) -> Iterator[Submission]:
    """Yield the submission, and then what is left of it as one wave after another is left out."""
    yield submission
    for wave in _LEAST_USEFUL_FIRST:
        submission = _without_top_ups(submission, wave) if wave.optional else _without_pilot(submission)
        yield submission


def _without_top_ups(submission: Submission, wave: Wave) -> Submission:
    """Leave this wave's work to the merge job."""
    parts = []
    for part in submission.parts:
        kept = [step for step in part.topping_up if wave_of(step) is not wave]
        parts.append(replace(part, topping_up=kept))
    return replace(submission, parts=parts)


def _without_pilot(submission: Submission) -> Submission:
    """Leave the pilot and the plan to the build job. Only if there is none does the plan job stay."""
    plans = submission.plans and not submission.builds
    parts = [replace(part, pilots=[], shares_pilot=part.shares_pilot and plans) for part in submission.parts]
    return replace(submission, parts=parts, plans=plans)
