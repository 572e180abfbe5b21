"""This module defines a task of "How many samples" in docs/method.md, and joins small ones into one call."""

from concurrent.futures import Future
from dataclasses import dataclass

from ftgrid.arrays import Floats
from ftgrid.sweep.codegen.integrand import Integers
from ftgrid.sweep.sampling.blocks import Block

# The most for one call of the runtime: 30 ms make the call's own time negligible, and keep workers even.
MOST_COST_OF_CALL = 3e7
_MOST_TASKS = 32  # of a batch, which keeps its arrays small

Sampled = tuple[Floats, str]  # a task's result, and the code path that made it, with which its key ends


@dataclass(frozen=True, eq=False)
class SamplingTask:
    """Some random shifts of a block's lattices, or one of several parts of their points."""

    block: Block
    stream: str  # tasks of different streams are independent
    levels: Integers
    log_odds: Floats
    moments: int
    shifts: range
    part: tuple[int, int] = (0, 1)
    # Of a pilot only: how much each of the block's probes counts in its centres
    weights: Floats | None = None
    generator: Integers | None = None  # to try, in place of the ladder's

    @property
    def pilot(self) -> bool:
        """Whether it is a pilot, which keeps the cubes apart and is evaluated at the probes alone."""
        return self.weights is not None


def _call_settings(task: SamplingTask) -> tuple[object, ...]:
    """Give what all tasks of one call of the runtime must share."""
    return task.block.summand, task.block.band, task.shifts, task.part, task.moments


class Batch:
    """Tasks for one call of the runtime. Their results are those that each would have alone."""

    def __init__(self) -> None:
        self.tasks: list[SamplingTask] = []
        self.costs: list[float] = []
        self.future: Future[list[Sampled]] | None = None  # once it is started

    def takes(self, task: SamplingTask, cost: float) -> bool:
        """Say whether a task of this cost can join the batch."""
        if not self.tasks:
            return True
        if self.future or task.pilot or task.generator is not None:
            return False
        has_room = len(self.tasks) < _MOST_TASKS and sum(self.costs) + cost < MOST_COST_OF_CALL
        return has_room and _call_settings(task) == _call_settings(self.tasks[0])

    def add(self, task: SamplingTask, cost: float) -> int:
        """Add a task, and give its place in the batch."""
        self.tasks.append(task)
        self.costs.append(cost)
        return len(self.tasks) - 1
