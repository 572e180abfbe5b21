"""The samples that make the result: a plan cut into tasks, shared out, and added up."""

import heapq
import time
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ftgrid.engine import Progress
from ftgrid.sweep.allocation.plan import REPLICAS, Levels
from ftgrid.sweep.allocation.tally import Tally
from ftgrid.sweep.sampling.groups import Group
from ftgrid.sweep.sampling.sampler import Result, Sampler, Task

_TASK_COST = 1e10  # about a third of a second: the grain of checkpoints and shards
_MAX_SLICES = 64


class Round:
    """All groups on their lattices. The first `complete` replicas of `tally` are whole at any time."""

    def __init__(
        self,
        sampler: Sampler,
        groups: Sequence[Group],
        levels: Levels,
        stage: str,
        error: float | None = None,
    ) -> None:
        self.sampler, self.groups, self.levels, self.stage, self.error = sampler, groups, levels, stage, error
        self.tally = Tally(sampler, groups, REPLICAS)
        self.complete = 0 if groups else REPLICAS
        self.fraction = 0.0

    @property
    def samples(self) -> int:
        pairs = zip(self.groups, self.levels, strict=True)
        return self.complete * sum(
            len(group.cubes) * self.sampler.lattice(group, level) for group, level in pairs
        )

    def run(self, waiting: Callable[[], None] = lambda: None) -> None:
        tasks = self._tasks()
        following = [task.replicas.start for task in tasks[1:]] + [REPLICAS]
        for result, task, complete in zip(self._results(tasks, waiting), tasks, following, strict=False):
            self.tally.add(task, result)
            if complete > max(self.complete, 3):
                self.error = self.tally.relative_error(complete)
            self.complete = complete

    def run_share(self, index: int, count: int) -> None:
        """Deal out the tasks, dearest first, to the share that has least so far, and run one share."""
        tasks = sorted(self._tasks(), key=self.sampler.cost_of, reverse=True)
        loads = [(0.0, share) for share in range(min(count, len(tasks)))]
        mine = []
        for task in tasks:
            load, share = loads[0]
            heapq.heapreplace(loads, (load + self.sampler.cost_of(task), share))
            if share == index:
                mine.append(task)
        for _ in self._results(mine, lambda: None):
            pass

    def _tasks(self) -> list[Task]:
        """In an order that completes one replica after another."""
        tasks = []
        for group, level in zip(self.groups, self.levels.tolist(), strict=True):
            lattice = self.sampler.lattice(group, level)
            cost = self.sampler.cost(group) * lattice
            batch = int(np.clip(2 ** np.floor(np.log2(_TASK_COST / cost)), 1, REPLICAS))
            slices = int(np.clip(cost // _TASK_COST, 1, min(_MAX_SLICES, 1 + lattice // 1000)))
            for first in range(0, REPLICAS, batch):
                replicas = range(first, first + batch)
                tasks += [Task("result", group, level, replicas, i, slices) for i in range(slices)]
        return sorted(tasks, key=lambda task: task.replicas.start)

    def _results(self, tasks: Sequence[Task], waiting: Callable[[], None]) -> Iterator[Result]:
        sampler = self.sampler
        total = sum(map(sampler.cost_of, tasks))
        started, before = time.monotonic(), sampler.work_done

        def watch() -> None:
            # What came from the journal took no time, and says nothing of the time left.
            worked = sampler.work_done - before
            left = (time.monotonic() - started) * total * (1 - self.fraction) / worked if worked else None
            sampler.context.report(Progress(self.stage, self.fraction, self.error, left))
            waiting()

        for result, task in zip(sampler.results(tasks, watch), tasks, strict=True):
            self.fraction += sampler.cost_of(task) / total
            yield result
