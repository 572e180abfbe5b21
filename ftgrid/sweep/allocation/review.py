"""Further rounds that one job decides on, and many jobs sample."""

import numpy as np

from ftgrid.engine import Progress
from ftgrid.sweep.allocation.plan import Plan
from ftgrid.sweep.allocation.production import Rounds
from ftgrid.sweep.sampling.sampler import Sampler

# A round is not shared out below this cost, about two seconds, nor below this part of one job's first share.
_LEAST_COST, _LEAST_PART = 2e9, 1 / 8


def add_round(rounds: Rounds, count: int) -> bool:
    """Whether a further round is worth sharing among `count` jobs. If so, it goes into the journal."""
    steps, _ = rounds.following(rounds.tally(Progress("sampling"), lambda progress: None))
    least = max(_LEAST_COST, _LEAST_PART * rounds.cost(rounds.steps[0]) / count)
    if steps is None or rounds.cost(steps) < least:
        return False
    rounds.sampler.context.journal[_next_key(rounds)] = steps.astype(float)
    return True


def reviewed(sampler: Sampler, plan: Plan) -> Rounds:
    """The first round, and those that reviews have added. Other CPUs might decide otherwise."""
    rounds = Rounds.first(sampler, plan)
    while (steps := sampler.context.journal.get(_next_key(rounds))) is not None:
        rounds = rounds.followed_by(steps.astype(np.int64))
    return rounds


def _next_key(rounds: Rounds) -> str:
    request = rounds.sampler.request
    return f"review/{request.epsrel!r}/{request.epsabs!r}/{len(rounds.steps)}"
