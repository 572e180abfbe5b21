"""This module keeps the pilot and the rounds of "How many samples" of docs/method.md to a time limit."""

import math
import time
from dataclasses import replace
from functools import cached_property

from ftgrid.engine import OutOfTime, Progress
from ftgrid.sweep.allocation.plan import Plan
from ftgrid.sweep.sampling import lattices
from ftgrid.sweep.sampling.sampler import Sampler

_PLANNING_TIME = 0.25  # of the limit; a pilot that takes longer plans for more than the limit allows
_SAFETY = 0.7  # the share of the time left that a round is planned for, as the cost is only an estimate
_SETTLED = 0.05  # the share of a round after which its estimate of the time left is believed
_TRIAL_COST = 3e7  # of a task that measures the machine's speed


class Clock:
    """The time since the sampling began, and what can still be done within the limit."""

    def __init__(self, sampler: Sampler) -> None:
        self._sampler, self._start = sampler, time.monotonic()
        self._limit = math.inf if sampler.context.timeout is None else sampler.context.timeout

    @property
    def seconds_left(self) -> float:
        """The time until the limit, which is infinite if there is none."""
        return self._start + self._limit - time.monotonic()

    def affordable(self, tasks: int) -> float:
        """Give the cost of a round with so many tasks that safely fits into the time left."""
        if self.seconds_left <= 0:
            return 0.0
        sampler, speed = self._sampler, self._speed
        # Beside its samples, each task has taken some time of its own.
        each = max(0, time.monotonic() - self._start - sampler.work_done / speed) / sampler.tasks_done
        return _SAFETY * speed * (self.seconds_left - tasks * each)

    @cached_property
    def _speed(self) -> float:
        """The cost that all workers get through in a second."""
        sampler = self._sampler
        plan = Plan.smallest(sampler, 0, 1)
        (task,) = plan.rules(sampler, sampler.blocks.block_of[sampler.blocks.dimension.argmax()], "trial")
        steps = int((lattices.sizes() < lattices.sizes()[0] * _TRIAL_COST / sampler.cost_of(task)).sum())
        task = replace(task, levels=task.levels + min(steps, len(lattices.sizes()) - 1))
        started, trials = time.monotonic(), [task] * sampler.context.jobs
        for _ in sampler.results(trials, lambda: None, keep=False):
            pass
        return len(trials) * sampler.cost_of(task) / (time.monotonic() - started)

    def while_planning(self, progress: Progress) -> None:
        """Raise OutOfTime once the pilot has used up its share of the limit."""
        if self.seconds_left < (1 - _PLANNING_TIME) * self._limit:
            raise OutOfTime

    def while_sampling(self, progress: Progress) -> None:
        """Raise OutOfTime early for a round that cannot end in time, to leave time for a smaller one."""
        sure = (progress.fraction or 0) > _SETTLED or self.seconds_left < self._limit / 2
        if self.seconds_left < ((progress.seconds_left or 0) if sure else 0):
            raise OutOfTime
