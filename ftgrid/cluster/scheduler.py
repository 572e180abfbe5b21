"""Define what ftgrid needs of a scheduler, and run a scheduler's programs."""

import re
import subprocess
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from shutil import which
from typing import Protocol, cast

from ftgrid.cluster.resources import Resources
from ftgrid.cluster.submission import Submission
from ftgrid.errors import InputError, ToolError
from ftgrid.system.files import describe
from ftgrid.system.process import ending, spawned

SCHEDULERS = ("slurm", "htcondor", "local")
ANSWER_TIMEOUT = 120  # seconds
# When the queue is full, sbatch tries 16 times, for up to 10 s each, and sleeps for 120 s in between.
SUBMIT_TIMEOUT = 300  # seconds
# How the programs say that a request went out and its answer was lost.
_LOST_ANSWER = re.compile("timed out|zero bytes were transmitted|connection reset", re.IGNORECASE)


@dataclass(frozen=True)
class Job:
    """A step that is in the queue."""

    step: str
    running: bool
    number: str  # the scheduler's; the tasks of an array share it
    hold: str = ""  # why it is held, if it is
    cluster: str | None = None  # of Slurm, unless it is the login node's own


class JobLimitError(ToolError):
    """The site's limit on queued jobs leaves `room` for so many at most. None of the submission's is left."""

    def __init__(self, reason: str, room: int) -> None:
        super().__init__(reason)
        self.room = room


class StrandedJobsError(ToolError):
    """A submission has failed midway, and its first jobs are still in the queue."""


class UnansweredError(ToolError):
    """The scheduler has said neither yes nor no, so it may have done what it was asked."""


class Scheduler(Protocol):
    """The functions of a scheduler's module."""

    def check(self, resources: Resources) -> None:
        """Refuse what this scheduler cannot express."""

    def files(self, submission: Submission, resources: Resources) -> dict[str, str]:
        """Return the texts, by file name, that it needs beside the job script."""

    def start(self, submission: Submission, resources: Resources, ahead: Sequence[Job], dry_run: bool) -> str:
        """Queue the steps behind the jobs `ahead`, and say how to cancel them; or only give the commands.

        If this fails or is interrupted, it takes back what it has queued, as far as it can.
        """

    def jobs(self, submission: Submission) -> list[Job]:
        """Return the steps that wait or run."""

    def dismiss(self, submission: Submission, stages: Sequence[str]) -> None:
        """Keep all the `OPTIONAL` stages that are yet to come from starting, if it can."""

    def past_holds(self, submission: Submission) -> dict[str, str]:
        """Return by step why it was last held, where the hold has ended that attempt."""


def scheduler_named(name: str) -> Scheduler:
    if name not in SCHEDULERS:
        raise InputError(f"unknown scheduler {name!r}: choose one of {', '.join(SCHEDULERS)}")
    return cast(Scheduler, import_module(f"ftgrid.cluster.{name}"))


def is_refusal(failure: BaseException) -> bool:
    """Return whether a failure of `Scheduler.start` has surely left no job in the queue."""
    unsure = isinstance(failure, UnansweredError | StrandedJobsError)
    return isinstance(failure, ToolError | InputError) and not unsure


def ask(
    command: Sequence[str],
    cwd: Path,
    environment: Mapping[str, str] | None = None,
    timeout: float | None = None,
) -> str:
    """Return what one of the scheduler's programs prints within `timeout` seconds, or ANSWER_TIMEOUT."""
    program, timeout = _installed(command[0]), timeout or ANSWER_TIMEOUT
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "errors": "replace"}
    with spawned(command, what=program, cwd=cwd, env=environment, **pipes) as process:
        try:
            answer, complaint = process.communicate(timeout=timeout)
        except subprocess.TimeoutExpired as silence:
            raise _unanswered(program, timeout, silence) from None
    _check_status(program, process.returncode, complaint or answer)
    return str(answer)


def cancel_jobs(command: Sequence[str], environment: Mapping[str, str] | None = None) -> None:
    """Run a command that cancels jobs. Unlike `ask`, this still works after a signal has stopped ftgrid."""
    program = _installed(command[0])
    try:
        ended = subprocess.run(
            command,
            env=environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            errors="replace",
            timeout=ANSWER_TIMEOUT,
        )
    except subprocess.TimeoutExpired as silence:
        raise _unanswered(program, ANSWER_TIMEOUT, silence) from None
    except OSError as error:
        raise ToolError(f"cannot start {program}: {describe(error)}") from None
    _check_status(program, ended.returncode, ended.stderr or ended.stdout)


def _installed(program: str) -> str:
    if not which(program):
        raise ToolError(f"{program} is not on the PATH: is this the cluster's login node?")
    return program


def _unanswered(program: str, timeout: float, silence: subprocess.TimeoutExpired) -> UnansweredError:
    said = (silence.stderr or silence.stdout or b"").decode(errors="replace").strip()
    return UnansweredError(f"{program} did not answer within {timeout:g} s" + (said and f", after: {said}"))


def _check_status(program: str, status: int, complaint: str) -> None:
    if status:
        failure = UnansweredError if status < 0 or _LOST_ANSWER.search(complaint) else ToolError
        raise failure(f"{program} {ending(status)}: {complaint.strip()}")
