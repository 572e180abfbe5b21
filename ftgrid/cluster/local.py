"""Run the steps without a scheduler, one after the other on this machine, detached from the terminal."""

import os
import shlex
import subprocess
from collections.abc import Sequence
from pathlib import Path

from ftgrid.cluster.resources import Resources
from ftgrid.cluster.scheduler import Job
from ftgrid.cluster.steps import LEADS, OPTIONAL, stage_of
from ftgrid.cluster.submission import DISMISSED, Submission
from ftgrid.errors import InputError, ToolError

_SEQUENCE, _PROCESS = "local.sh", "process"


def check(resources: Resources) -> None:
    if resources.options:
        raise InputError("the local scheduler takes no --option")


def files(submission: Submission, resources: Resources) -> dict[str, str]:
    script = shlex.quote(str(submission.script))
    dismissed = shlex.quote(str(submission.folder / DISMISSED))
    lines = ["#!/bin/sh"]
    for step in submission.steps:
        before = f"test -e {dismissed} || " if stage_of(step) in OPTIONAL else ""
        after = " || exit" if step in LEADS and not LEADS[step].optional else ""
        lines.append(f"{before}bash {script} {step}{after}")
    return {_SEQUENCE: "\n".join(lines) + "\n"}


def start(submission: Submission, resources: Resources, ahead: Sequence[Job], dry_run: bool) -> str:
    """Start the sequence. Every one ends in a merge, so the last to finish makes the grids."""
    command = ["/bin/sh", str(submission.folder / _SEQUENCE), submission.job_name]
    if dry_run:
        return shlex.join(command)
    # A shell in a new session starts the sequence and ends at once, which leaves us no child to wait for.
    launcher = subprocess.run(
        ["/bin/sh", "-c", '"$@" >/dev/null 2>&1 & echo $$ $!', "sh", *command],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        start_new_session=True,
    )
    if launcher.returncode:
        raise ToolError(f"cannot start {command[1]}: {launcher.stderr.strip()}")
    group, process = launcher.stdout.split()
    (submission.folder / _PROCESS).write_text(f"{process} {os.uname().nodename}\n")
    return f"kill -- -{group}"


def jobs(submission: Submission) -> list[Job]:
    try:
        process, host = (submission.folder / _PROCESS).read_text().split()
    except (FileNotFoundError, ValueError):
        return []
    if host != os.uname().nodename:
        raise ToolError(f"they were started on {host}")
    if not _is_alive(int(process), submission.job_name):
        return []
    steps = submission.steps
    current = max((place for place, step in enumerate(steps) if submission.log(step).exists()), default=0)
    return [Job(step, step == steps[current], process) for step in steps[current:]]


def dismiss(submission: Submission, stages: Sequence[str]) -> None:
    (submission.folder / DISMISSED).touch()


def past_holds(submission: Submission) -> dict[str, str]:
    return {}


def _is_alive(process: int, job_name: str) -> bool:
    """Return whether the sequence runs. Its name tells it from a later process with the same number."""
    try:
        if Path("/proc/self").exists():
            return job_name.encode() in Path(f"/proc/{process}/cmdline").read_bytes()
        os.kill(process, 0)
    except OSError:
        return False
    return True
