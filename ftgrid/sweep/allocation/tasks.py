"""This module cuts work into tasks of a fair size, deals them out to shards, and reports their progress.

These are the tasks of "How many samples" of docs/method.md.
"""

import heapq
import math
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, product

from ftgrid.arrays import Floats
from ftgrid.engine import Progress
from ftgrid.sweep.sampling.batches import SamplingTask
from ftgrid.sweep.sampling.sampler import Sampler

_TASK_COST = 3e8  # about a third of a second: the grain of checkpoints and shards
_MOST_GRAINS = 8192  # of a round; beyond that the grain grows, as all results must fit into a merge

Waiting = Callable[[Progress], None]  # called often while tasks run; it may raise to stop them


def divided(sampler: Sampler, rules: Sequence[SamplingTask]) -> list[list[SamplingTask]]:
    """Cut each lattice rule of a round or a stage into single shifts, and these into parts, as needed."""
    costs = [*map(sampler.cost_of, rules)]
    grain = _TASK_COST * 2.0 ** math.ceil(math.log2(max(1, sum(costs) / _TASK_COST / _MOST_GRAINS)))
    families = []
    for rule, cost in zip(rules, costs, strict=True):
        count = len(rule.shifts)
        step, parts = max(1, int(count * grain / cost)), max(1, int(cost / count / grain))
        family = []
        for first, part in product(range(0, count, step), range(parts)):
            family.append(replace(rule, shifts=rule.shifts[first : first + step], part=(part, parts)))
        families.append(family)
    return families


def run_share(sampler: Sampler, rules: Sequence[SamplingTask], index: int, count: int, stage: str) -> None:
    """Deal out the tasks, dearest first, to the share that has least so far, and run one share."""
    tasks = [*chain(*divided(sampler, rules))]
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
    sampler: Sampler, rules: Sequence[SamplingTask], progress: Progress, waiting: Waiting, keep: bool = True
) -> Iterator[list[tuple[SamplingTask, Floats]]]:
    """Give each rule's tasks with their results, in order."""
    families = divided(sampler, rules)
    results = _reported(sampler, [*chain(*families)], progress, waiting, keep)
    for family in families:
        yield [*zip(family, results, strict=False)]


def _reported(
    sampler: Sampler, tasks: Sequence[SamplingTask], progress: Progress, waiting: Waiting, keep: bool
) -> Iterator[Floats]:
    """Give the tasks' results, and report the progress and the time left while they run."""
    costs = [*map(sampler.cost_of, tasks)]
    total, done = sum(costs), 0.0
    started, before = time.monotonic(), sampler.work_done

    def watch() -> None:
        """Report the progress, and give `waiting` the chance to stop the work."""
        # What came from the journal took no time, and says nothing of the time left.
        worked = sampler.work_done - before
        left = (time.monotonic() - started) * (total - done) / worked if worked else None
        now = replace(progress, fraction=done / total, seconds_left=left)
        sampler.context.report(now)
        waiting(now)

    for cost, result in zip(costs, sampler.results(tasks, watch, keep), strict=True):
        done += cost
        yield result
