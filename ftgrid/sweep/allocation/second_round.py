"""A second round that one job decides on, and many jobs sample."""

import numpy as np

from ftgrid.engine import Progress, Request
from ftgrid.sweep.allocation.plan import Plan
from ftgrid.sweep.allocation.production import Rounds
from ftgrid.sweep.sampling.sampler import Sampler

# A round is not shared out below this cost, about two seconds, nor below this part of one job's first share.
_LEAST_COST, _LEAST_PART = 2e9, 1 / 8


def review(first: Rounds, count: int) -> bool:
    """Whether a second round is worth sharing among `count` jobs. If so, it goes into the journal."""
    steps, _ = first.following(first.tally(Progress("sampling"), lambda progress: None))
    if steps is None or first.cost(steps) < max(
        _LEAST_COST, _LEAST_PART * first.cost(first.steps[0]) / count
    ):
        return False
    first.sampler.context.journal[_key(first.sampler.request)] = steps.astype(float)
    return True


def reviewed(sampler: Sampler, plan: Plan) -> Rounds | None:
    """Both rounds, if a review has asked for the second. CPUs differ in the last digits, so all follow it."""
    steps = sampler.context.journal.get(_key(sampler.request))
    return None if steps is None else Rounds.first(sampler, plan).followed_by(steps.astype(np.int64))


def _key(request: Request) -> str:
    return f"review/{request.epsrel!r}/{request.epsabs!r}"
