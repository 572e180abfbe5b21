"""Record and add up the CPU time of a submission's jobs."""

import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ftgrid.cluster.submission import Submission


@dataclass(frozen=True)
class CpuTimes:
    """Seconds, by stage and then by step. The attempts of a step are added up."""

    stages: dict[str, dict[str, float]]

    @property
    def total(self) -> float:
        return sum(sum(steps.values()) for steps in self.stages.values())

    @property
    def chain(self) -> float:
        """Return the time of the longest chain of jobs, which has the dearest step of every stage."""
        return sum(max(steps.values(), default=0.0) for steps in self.stages.values())


def cpu_times(submission: Submission) -> CpuTimes:
    """Return the times of the steps that have ended. An attempt that SIGKILL ended has left no record."""
    stages: dict[str, dict[str, float]] = {stage: {} for stage in submission.stages}
    for stage, steps in submission.stages.items():
        for step in steps:
            with suppress(OSError, ValueError):
                stages[stage][step] = sum(map(float, _record(submission, step).read_text().split()))
    return CpuTimes(stages)


def record_cpu_time(submission: Submission, step: str) -> None:
    """Record the time of this process from its start, and of the processes that it has waited for."""
    with suppress(OSError), _record(submission, step).open("a") as stream:
        stream.write(f"{sum(os.times()[:4]):.2f}\n")


def _record(submission: Submission, step: str) -> Path:
    return submission.log(step).with_suffix(".cpu")
