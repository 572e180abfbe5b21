"""A task for the runtime, and small ones that share a call of it."""

from concurrent.futures import Future
from dataclasses import dataclass

from ftgrid.arrays import Floats
from ftgrid.sweep.codegen.integrand import Integers
from ftgrid.sweep.sampling.blocks import Block

_MOST_COST, _MOST_TASKS = 3e7, 32  # of a batch

Sampled = tuple[Floats, str]  # a task's result, and the code path that made it, with which its key ends


@dataclass(frozen=True, eq=False)
class SamplingTask:
    """Some random shifts of a block's lattices, or one of several parts of their points."""

    block: Block
    stream: str  # tasks of different streams are independent
    levels: Integers
    leans: Floats
    moments: int
    shifts: range
    part: tuple[int, int] = (0, 1)
    # Of a pilot only: how much each of the block's probes counts in its centres
    weights: Floats | None = None
    generator: Integers | None = None  # to try, in place of the ladder's

    @property
    def pilot(self) -> bool:
        """Pilots keep the cubes apart, and are evaluated at the probes alone."""
        return self.weights is not None


class Batch:
    """Tasks for one call of the runtime. Their results are those that each would have alone."""

    def __init__(self) -> None:
        self.tasks: list[SamplingTask] = []
        self.costs: list[float] = []
        self.future: Future[list[Sampled]] | None = None  # once it is started

    def takes(self, task: SamplingTask, cost: float) -> bool:
        if not self.tasks:
            return True
        first, this = (
            (t.block.summand, t.block.band, t.shifts, t.part, t.moments) for t in (self.tasks[0], task)
        )
        room = len(self.tasks) < _MOST_TASKS and sum(self.costs) + cost < _MOST_COST
        return first == this and room and not (self.future or task.pilot or task.generator is not None)

    def add(self, task: SamplingTask, cost: float) -> int:
        """Returns its place."""
        self.tasks.append(task)
        self.costs.append(cost)
        return len(self.tasks) - 1
