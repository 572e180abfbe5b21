"""Decide on further rounds of samples in one job, so that many jobs can draw them.

These are the later rounds of "How many samples" in docs/method.md, run as waves of top-ups. A single run
decides on the same rounds as it goes.
"""

import numpy as np

from ftgrid.engine import Progress
from ftgrid.sweep.allocation.plan import Plan
from ftgrid.sweep.allocation.production import Rounds
from ftgrid.sweep.sampling.sampler import Sampler

# A smaller round is drawn by the job that finds it lacking, which is quicker than a wait in the queue.
_LEAST_COST = 2e9  # about two seconds
_LEAST_PART = 1 / 8  # of one job's share of the first round


def add_round(rounds: Rounds, count: int) -> bool:
    """Return whether a further round is worth sharing among `count` jobs. If so, record it in the journal."""
    steps, _ = rounds.following(rounds.tally(Progress("sampling"), lambda progress: None))
    least = max(_LEAST_COST, _LEAST_PART * rounds.cost(rounds.steps[0]) / count)
    if steps is None or rounds.cost(steps) < least:
        return False
    rounds.sampler.context.journal[_next_key(rounds)] = steps.astype(float)
    return True


def reviewed(sampler: Sampler, plan: Plan) -> Rounds:
    """Return the first round and those that reviews have recorded, on which other CPUs might differ."""
    rounds = Rounds.first(sampler, plan)
    while (steps := sampler.context.journal.get(_next_key(rounds))) is not None:
        rounds = rounds.followed_by(steps.astype(np.int64))
    return rounds


def _next_key(rounds: Rounds) -> str:
    """Return the journal's key for the round that follows these."""
    request = rounds.sampler.request
    return f"review/{request.epsrel!r}/{request.epsabs!r}/{len(rounds.steps)}"
