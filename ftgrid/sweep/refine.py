"""Sampling in rounds until the goal is met, or until the time is up."""

import math
import time
from collections.abc import Sequence

import numpy as np

from ftgrid.sweep.groups import Group, whole_groups
from ftgrid.sweep.plan import REPLICAS, Levels, Plan, allocate, plans
from ftgrid.sweep.production import Round
from ftgrid.sweep.sampler import Sampler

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
        return _affordable_round(sampler, plan.groups, plan.levels, clock)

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
        return current if enough else _affordable_round(sampler, plan.groups, plan.levels, clock)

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
    levels = allocate(sampler, plan.groups, done.levels, plan.rates, done.tally.spreads() / tolerance)
    return levels if (levels != done.levels).any() else None


def _affordable_round(sampler: Sampler, groups: Sequence[Group], levels: Levels, clock: _Clock) -> Round:
    """Shrink all lattices alike until they fit the time left. The smallest ones run in any case."""
    budget = 0.8 * sampler.work_done * (1 / clock.used() - 1)
    while levels.any() and budget < REPLICAS * sum(
        sampler.cost(group) * sampler.lattice(group, level)
        for group, level in zip(groups, levels, strict=True)
    ):
        levels = np.maximum(0, levels - 1)
    last = Round(sampler, groups, levels, "sampling in the time left")
    last.run()
    return last
