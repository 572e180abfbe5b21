"""What a command may use, whatever it computes."""

import math
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from ftgrid.engine import Context, Journal
from ftgrid.runner.display import Display
from ftgrid.runner.task import real_number, whole_number
from ftgrid.system.cache import cache_root
from ftgrid.system.machine import usable_cores

MAX_JOBS = 4096


@dataclass(frozen=True)
class Execution:
    cache: Path
    jobs: int
    timeout: float | None  # for each integral
    display: Display

    @staticmethod
    def of(jobs: int | None = None, timeout: float | None = None, progress: bool = True) -> "Execution":
        if timeout is not None:
            timeout = real_number("timeout", timeout, 0, math.inf)
        return Execution(
            cache=cache_root(),
            jobs=usable_cores() if jobs is None else whole_number("jobs", jobs, 1, MAX_JOBS),
            timeout=None if timeout == math.inf else timeout,
            display=Display(progress),
        )

    def context(self, subject: str, journal: Journal, shared: dict[str, Any] | None = None) -> Context:
        """For an engine, whose progress is shown under `subject`."""
        return Context(
            self.cache, self.jobs, self.timeout, journal, partial(self.display.report, subject), shared
        )
