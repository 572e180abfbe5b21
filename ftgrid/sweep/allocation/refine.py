"""Sampling in rounds until the goal is met, or until the time is up."""

import math
import time

import numpy as np

from ftgrid.sweep.allocation.plan import REPLICAS, Levels, Plan, allocate, plans
from ftgrid.sweep.allocation.production import Round
from ftgrid.sweep.sampling.groups import whole_groups
from ftgrid.sweep.sampling.sampler import Sampler

# Fractions of the time limit. A pilot that takes longer plans for more than the limit allows.
_PLANNING_TIME = 0.25
_HALFWAY_TIME = 0.6
_MAX_ROUNDS = 12


class _OutOfTime(Exception):
    pass


class _Clock:
    def __init__(self, limit: float | None) -> None:
        self._start, self._limit = time.monotonic(), math.inf if limit is None else limit

    def used(self) -> float:
        """As a fraction of the limit."""
        return (time.monotonic() - self._start) / max(self._limit, 1e-9)

    def stop_after(self, fraction: float) -> None:
        if self.used() > fraction:
            raise _OutOfTime


def refine(sampler: Sampler) -> Round:
    """The last round, whose complete replicas are the result."""
    clock = _Clock(sampler.context.timeout)
    groups = whole_groups(sampler.problem, sampler.nodes.z, sampler.request.order)
    plan = Plan(groups, np.zeros(len(groups), np.int64), np.ones(len(groups)), None)
    try:
        for plan in plans(sampler, lambda: clock.stop_after(_PLANNING_TIME)):  # noqa: B007
            pass
    except _OutOfTime:
        return _in_the_time_left(sampler, plan, clock)

    current = Round(sampler, plan.groups, plan.levels, "sampling", plan.pilot_error)

    def first_round_in_time() -> None:
        if current.fraction < 0.5:
            clock.stop_after(_HALFWAY_TIME)
        elif current.complete >= REPLICAS // 2:
            clock.stop_after(1)

    try:
        current.run(first_round_in_time)
    except _OutOfTime:
        enough = current.complete >= REPLICAS // 2
        return current if enough else _in_the_time_left(sampler, plan, clock)

    for _ in range(_MAX_ROUNDS):
        levels = _higher_levels(sampler, plan, current)
        if levels is None:
            break
        following = Round(sampler, plan.groups, levels, "refining", current.error)
        try:
            following.run(lambda: clock.stop_after(1))
        except _OutOfTime:
            break
        current = following
    return current


def _higher_levels(sampler: Sampler, plan: Plan, done: Round) -> Levels | None:
    """What it takes to meet the goal, or None if it is met or out of reach."""
    tolerance = done.tally.tolerance()
    if not (done.tally.size_and_error()[1] > tolerance).any():
        return None
    excess = done.tally.spreads() / tolerance
    for urge in (1, 2, 4):  # a narrow miss may ask for less than one step of the ladder
        levels = allocate(sampler, plan.groups, done.levels, plan.rates, urge * excess)
        if (levels != done.levels).any():
            return levels
    return None


def _in_the_time_left(sampler: Sampler, plan: Plan, clock: _Clock) -> Round:
    """Run rounds whose lattices are all shrunk alike to fit the time. The smallest ones run in any case."""
    costs = np.array([REPLICAS * sampler.cost(group) for group in plan.groups])
    least = np.zeros_like(plan.levels)
    wanted: Levels | None = plan.levels
    last: Round | None = None
    while wanted is not None:
        budget = 0.8 * sampler.work_done * (1 / clock.used() - 1)
        while (raised := wanted > least).any():
            sizes = [sampler.lattice(group, level) for group, level in zip(plan.groups, wanted, strict=True)]
            if (raised * costs * np.array(sizes, float)).sum() <= budget:
                break
            wanted = np.maximum(least, wanted - 1)
        if last and not raised.any():
            break
        last, least = Round(sampler, plan.groups, wanted, "sampling in the time left"), wanted
        last.run()
        wanted = _higher_levels(sampler, plan, last)
    assert last is not None
    return last
