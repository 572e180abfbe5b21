"""This module samples in rounds until the goal is met, or until there is a reason to stop.

This is the main loop of "How many samples" of docs/method.md.
"""

from typing import NamedTuple

import numpy as np

from ftgrid.engine import OutOfTime, Progress, Stop
from ftgrid.sweep.allocation.clock import Clock
from ftgrid.sweep.allocation.coverage import unseen_weight
from ftgrid.sweep.allocation.history import earlier_rounds, record_finished
from ftgrid.sweep.allocation.planning import plans
from ftgrid.sweep.allocation.production import SKIPPED, Rounds
from ftgrid.sweep.allocation.review import reviewed
from ftgrid.sweep.allocation.tally import Tally
from ftgrid.sweep.codegen.integrand import Integers
from ftgrid.sweep.sampling.sampler import Sampler


class Refined(NamedTuple):
    """The rounds of a run, their sum, and why the run has stopped."""

    rounds: Rounds
    tally: Tally
    stop: Stop  # what is to blame for any points that miss the goal


def refine(sampler: Sampler) -> Refined:
    """Plan a run unless the journal has its plan, and add rounds to it while that helps and time allows."""
    clock = Clock(sampler)
    rounds, planned_for = earlier_rounds(sampler)
    hurried = False
    if not rounds:
        try:
            for plan in plans(sampler, clock.while_planning):
                rounds = Rounds.none(sampler, plan)
        except OutOfTime:
            hurried = True
    assert rounds
    # Under a time limit the rounds go one by one, so that the first stands if the second cannot be finished.
    if not len(rounds.steps) and sampler.context.timeout is None:
        agreed = reviewed(sampler, rounds.plan)
        rounds = agreed if len(agreed.steps) > 1 else rounds
    tally = rounds.tally(Progress("sampling"), lambda progress: None) if len(rounds.steps) else None
    while True:
        steps, stop = rounds.following(tally)
        if steps is None:
            assert tally
            break
        error = tally.error_estimate().relative_error if tally else rounds.plan.known_error
        stage = "sampling in the time left" if hurried else "refining" if tally else "sampling"
        if hurried and (steps := _shrunk(rounds, steps, clock.affordable(rounds.plan.pieces.sum()))) is None:
            assert tally
            stop = Stop.TIMEOUT
            break
        try:
            # The first result is waited for in any case.
            waiting = clock.while_sampling if tally or not hurried else lambda progress: None
            tally = rounds.followed_by(steps).tally(Progress(stage, error=error), waiting)
            rounds = rounds.followed_by(steps)
        except OutOfTime:
            if hurried:
                stop = Stop.TIMEOUT
                break
            hurried = True
    assert tally
    if hurried:
        # The lattices are smaller than planned. Running out of rounds, too, comes from their being so small.
        tally.unseen = unseen_weight(sampler, rounds.plan, rounds.highest_levels)
        stop = Stop.TIMEOUT if stop in (Stop.LATTICES, Stop.ROUNDS) else stop
    else:
        record_finished(rounds, planned_for)
    return Refined(rounds, tally, stop)


def _shrunk(rounds: Rounds, steps: Integers, cost: float) -> Integers | None:
    """Give the round with all lattices shrunk alike to this cost, or None if it would add little."""
    taken, earlier = steps != SKIPPED, rounds.steps.max(axis=0, initial=SKIPPED)
    for drop in range(rounds.plan.levels.max(initial=0) + steps.max(initial=0) + 1):
        smaller = np.where(taken & (steps - drop >= earlier), steps - drop, SKIPPED)
        if rounds.cost(smaller) <= cost:
            break
    return smaller if (smaller != SKIPPED).any() or not len(rounds.steps) else None
