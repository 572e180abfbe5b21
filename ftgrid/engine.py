"""The contract between the runner and the engines: what an engine is asked, may use, and answers."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats
from ftgrid.definition.model import Definition
from ftgrid.grid.model import Samples

MAX_ORDER = 8


@dataclass(frozen=True)
class Request:
    """Everything beside the definition that decides the numbers."""

    m2t: tuple[float, ...]  # distinct, in any order
    order: int
    epsrel: float
    seed: int
    epsabs: float = 0.0  # an error this small meets the goal, however small the value is


@dataclass(frozen=True)
class Progress:
    """Where a calculation stands."""

    stage: str
    fraction: float | None = None  # of this stage
    error: float | None = None  # relative, at the worst point
    seconds_left: float | None = None


class Journal(Protocol):
    """Finished pieces of work; a dict will do.

    A journal belongs to one definition, engine, set of points, order and seed. It may be shared between
    error goals, so an entry that depends on the goal says so in its key. An engine gives the same numbers
    whichever entries of this goal it finds, which makes a journal a checkpoint and, split up, a set of
    shards. It may also go on from a finished run for a looser goal.
    """

    def get(self, key: str, /) -> Floats | None: ...

    def __setitem__(self, key: str, value: Floats, /) -> None: ...


@dataclass(frozen=True)
class Context:
    """The means of a calculation. Engines call `journal` and `report` from the calling thread only."""

    cache: Path
    jobs: int = 1
    timeout: float | None = None  # seconds of integration, after which the best result so far is returned
    journal: Journal = field(default_factory=dict[str, Floats])
    report: Callable[[Progress], None] = lambda progress: None
    # For the engine: common to the integrals of a run that are all planned before any is evaluated.
    shared: dict[str, Any] | None = None


class OutOfTime(Exception):
    """Within an engine: the time limit ends the present step."""


class Stop(StrEnum):
    """Why an engine has stopped short of the goal. It says so in the settings, under `stopped`."""

    TIMEOUT = "timeout"
    ROUND_OFF = "round-off"
    ZERO = "zero"  # the result cannot be told from zero, and so has no relative error
    LATTICES = "lattices"  # the largest ones are not enough
    ROUNDS = "rounds"  # one after the other has missed its aim
    UNSEEN = "unseen weight"  # the lattices miss a part of the integrand
    UNDERFLOW = "underflow"


@dataclass(frozen=True, eq=False)
class Estimate:
    """An engine's result. The orders run from min(deepest possible pole, 0, order) to the order asked for."""

    eps_order: NDArray[np.int64]
    samples: Samples
    slopes: Samples | None
    settings: dict[str, Any]


class Work(StrEnum):
    """What the shares of a wave compute. The waves of a calculation come in this order."""

    PILOT = "pilot"  # the trial samples from which the plan is made
    PLANNED = "planned"  # the samples that the plan asks for
    TOP_UP = "top-up"  # what the samples so far lack to meet the goal; there may be several such waves


class Engine(Protocol):
    """The functions of an engine's module. Each does the earlier steps that are still missing.

    A single run needs only `evaluate`. A cluster goes through waves first: one job calls `next_wave`, and
    then many call `run_share`. They only fill the journal, so the numbers are those of a single run.
    """

    def fingerprint(self) -> str:
        """Name what else decides the last digits: the engine's code, the compiler and the instruction set."""

    def build(
        self, definition: Definition, request: Request, context: Context, portable: bool = False
    ) -> None:
        """Compile into the cache; if `portable`, also for the other CPUs that a cluster may have."""

    def next_wave(
        self, definition: Definition, request: Request, context: Context, work: Work, count: int = 1
    ) -> str | None:
        """Decide what `count` shares of this `work` are to compute, and put that into the journal.

        Return a digest of what they must agree on, or None if there is nothing worth sharing. The planned
        work always has a digest, which later calls give again from the journal, and which top-ups inherit.
        """

    def run_share(
        self, definition: Definition, request: Request, context: Context, work: Work, index: int, count: int
    ) -> None:
        """Put share `index` (from 0) of `count` of the last wave of this `work` into the journal."""

    def evaluate(self, definition: Definition, request: Request, context: Context) -> Estimate:
        """Refine until the goal is met or cannot be met. With all shares in the journal, little is left."""
