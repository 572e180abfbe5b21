"""Sampling in rounds until the goal is met, or until there is a reason to stop."""

from dataclasses import dataclass

import numpy as np

from ftgrid.engine import Progress, Stop
from ftgrid.sweep.allocation.clock import Clock, OutOfTime
from ftgrid.sweep.allocation.goal import search_cost
from ftgrid.sweep.allocation.history import earlier_rounds, record_finished
from ftgrid.sweep.allocation.planning import plans
from ftgrid.sweep.allocation.production import SKIPPED, Rounds
from ftgrid.sweep.allocation.tally import Tally
from ftgrid.sweep.codegen.integrand import Integers
from ftgrid.sweep.sampling.sampler import Sampler

_MAX_ROUNDS = 24


@dataclass(frozen=True, eq=False)
class Outcome:
    rounds: Rounds
    tally: Tally
    stop: Stop  # what is to blame for any points that miss the goal


def refine(sampler: Sampler) -> Outcome:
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
    tally = rounds.tally(Progress("sampling"), lambda progress: None) if len(rounds.steps) else None
    while True:
        steps, stop = _next_round(rounds, tally)
        if steps is None:
            assert tally
            break
        error = tally.standing().relative_error if tally else rounds.plan.known_error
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
    if not hurried:
        record_finished(rounds, planned_for)
    return Outcome(rounds, tally, stop)


def _next_round(rounds: Rounds, tally: Tally | None) -> tuple[Integers | None, Stop]:
    """What it takes to meet the goal. None if it is met, or with the reason why it is out of reach."""
    if not tally:
        return np.zeros(rounds.steps.shape[1], np.int64), Stop.TIMEOUT
    standing = tally.standing()
    if len(rounds.steps) < _MAX_ROUNDS:
        for searching in (True, False) if standing.may_be_zero.any() else (False,):
            tolerance = standing.tolerance(searching)
            if not (standing.error > tolerance).any():
                return None, Stop.ZERO if standing.may_be_zero.any() else Stop.ROUND_OFF
            steps = rounds.further(tally, standing.error, tolerance)
            if steps is not None and not (searching and rounds.cost(steps) > search_cost(rounds.sampler)):
                return steps, Stop.TIMEOUT
    return None, Stop.LATTICES


def _shrunk(rounds: Rounds, steps: Integers, cost: float) -> Integers | None:
    """The round with all lattices shrunk alike to this cost. None if it would add little to the others."""
    taken, earlier = steps != SKIPPED, rounds.steps.max(axis=0, initial=SKIPPED)
    for drop in range(rounds.plan.levels.max(initial=0) + steps.max(initial=0) + 1):
        smaller = np.where(taken & (steps - drop >= earlier), steps - drop, SKIPPED)
        if rounds.cost(smaller) <= cost:
            break
    return smaller if (smaller != SKIPPED).any() or not len(rounds.steps) else None
