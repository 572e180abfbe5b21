"""Cutting work into tasks of a fair size, dealing them out to shards, and reporting how they get on."""

import heapq
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from ftgrid.engine import Progress
from ftgrid.grid.model import Floats
from ftgrid.sweep.sampling.sampler import Sampler, Task

_TASK_COST = 3e8  # about a third of a second: the grain of checkpoints and shards
_MAX_PARTS = 256

Waiting = Callable[[Progress], None]  # called often while tasks run; it may raise to stop them


def divided(sampler: Sampler, whole: Task) -> list[Task]:
    """Into single shifts, and these into parts, as far as it takes."""
    cost, count = sampler.cost_of(whole), len(whole.shifts)
    if cost <= _TASK_COST:
        return [whole]
    step = max(1, int(count * _TASK_COST / cost))
    parts = min(max(1, int(cost / count / _TASK_COST)), _MAX_PARTS)
    return [
        replace(whole, shifts=whole.shifts[first : first + step], part=(part, parts))
        for first in range(0, count, step)
        for part in range(parts)
    ]


def run_share(sampler: Sampler, wholes: Sequence[Task], index: int, count: int, stage: str) -> None:
    """Deal out the tasks, dearest first, to the share that has least so far, and run one share."""
    tasks = [task for whole in wholes for task in divided(sampler, whole)]
    costs = [*map(sampler.cost_of, tasks)]
    loads = [(0.0, share) for share in range(min(count, len(tasks)))]
    mine = []
    for number in sorted(range(len(tasks)), key=costs.__getitem__, reverse=True):
        load, share = loads[0]
        heapq.heapreplace(loads, (load + costs[number], share))
        if share == index:
            mine.append(tasks[number])
    for _ in _reported(sampler, mine, Progress(stage), lambda progress: None, keep=True):
        pass


def run(
    sampler: Sampler, wholes: Sequence[Task], progress: Progress, waiting: Waiting, keep: bool = True
) -> Iterator[list[tuple[Task, Floats]]]:
    """For each whole, in order, its tasks with their results."""
    families = [divided(sampler, whole) for whole in wholes]
    results = _reported(sampler, [task for family in families for task in family], progress, waiting, keep)
    for family in families:
        yield [*zip(family, results, strict=False)]


def _reported(
    sampler: Sampler, tasks: Sequence[Task], progress: Progress, waiting: Waiting, keep: bool
) -> Iterator[Floats]:
    costs = [*map(sampler.cost_of, tasks)]
    total, done = sum(costs), 0.0
    started, before = time.monotonic(), sampler.work_done

    def watch() -> None:
        # What came from the journal took no time, and says nothing of the time left.
        worked = sampler.work_done - before
        left = (time.monotonic() - started) * (total - done) / worked if worked else None
        now = replace(progress, fraction=done / total, seconds_left=left)
        sampler.context.report(now)
        waiting(now)

    for cost, result in zip(costs, sampler.results(tasks, watch, keep), strict=True):
        done += cost
        yield result
