"""HTCondor: one submit file, and a DAG with a node for each step. The pool must share the file system."""

import re
import shlex
from collections.abc import Sequence

from ftgrid.cluster.resources import Resources
from ftgrid.cluster.scheduler import Job, ask
from ftgrid.cluster.submission import BUILD, MERGE, Submission
from ftgrid.errors import InputError

_SUBMIT_FILE, _DAG_FILE = "job.sub", "jobs.dag"
_RETRIES = 2
_RUNNING, _REMOVED, _COMPLETED, _HELD = 2, 3, 4, 5  # values of JobStatus


def check(resources: Resources) -> None:
    if resources.partition:
        raise InputError("HTCondor has no partitions: choose machines with --option 'requirements = ...'")
    # A submit file has no quoting, and expands $(...) wherever it stands.
    if resources.account and not re.fullmatch(r"[\w.@-]+", resources.account):
        raise InputError(f"{resources.account!r} is no accounting group: use letters, digits and _ . @ -")
    for option in resources.options:
        if not re.fullmatch(r"\+?[\w.]+ *=.*[^\\]", option):
            raise InputError(f"an option for HTCondor looks like 'request_disk = 1G', not {option!r}")


def files(submission: Submission, resources: Resources) -> dict[str, str]:
    """All paths are relative to the submission's folder, so the user's own never appear."""
    return {_SUBMIT_FILE: _submit_file(submission, resources), _DAG_FILE: _dag(submission)}


def start(submission: Submission, resources: Resources, ahead: Sequence[Job], dry_run: bool) -> str:
    """Every DAG ends in a merge, so the last to finish makes the grids, and none need wait for another."""
    command = ["condor_submit_dag", "-batch-name", submission.job_name, _DAG_FILE]
    if dry_run:
        return f"cd {shlex.quote(str(submission.folder))} && {shlex.join(command)}"
    ask(command, submission.folder)
    return shlex.join(["condor_rm", "-constraint", _constraint(submission)])


def jobs(submission: Submission) -> list[Job]:
    command = [
        "condor_q",
        "-constraint",
        _constraint(submission),
        "-af",
        "ClusterId",
        "JobStatus",
        "DAGNodeName",
    ]
    return jobs_in(ask(command, submission.folder), submission)


def jobs_in(listing: str, submission: Submission) -> list[Job]:
    """The steps that condor_q lists, and those that a living DAGMan has yet to submit."""
    steps = {_node(step): step for step in submission.steps}
    rows = [row for row in map(str.split, listing.splitlines()) if len(row) == 3 and row[1].isdecimal()]
    alive = {
        node: (number, int(state)) for number, state, node in rows if int(state) not in (_REMOVED, _COMPLETED)
    }
    manager = alive.get("undefined")  # DAGMan is no node of its DAG
    found = []
    for node, step in steps.items():
        if node in alive:
            found.append(Job(step, alive[node][1] == _RUNNING, alive[node][0]))
        elif manager and not submission.log(step).exists():
            found.append(Job(step, False, manager[0]))
    return found


def _constraint(submission: Submission) -> str:
    return f'JobBatchName == "{submission.job_name}"'


def _node(step: str) -> str:
    return step if step in (BUILD, MERGE) else f"shard{step}"


def _submit_file(submission: Submission, resources: Resources) -> str:
    commands = {
        "universe": "vanilla",
        "executable": submission.script.name,
        "arguments": "$(task)",
        "should_transfer_files": "NO",
        "log": "logs/events",
        "request_cpus": resources.cores or 1,
        "request_memory": resources.megabytes and f"{resources.megabytes}M",
        "accounting_group": resources.account,
        "allowed_execute_duration": resources.minutes and 60 * resources.minutes,
        "kill_sig": "SIGTERM",
        "want_graceful_removal": "True",
        # A job that is held (over its time, say) leaves the queue, and DAGMan retries it from its checkpoint.
        "periodic_remove": f"JobStatus == {_HELD} && HoldReasonCode != 1",
    }
    lines = [f"{name} = {value}" for name, value in commands.items() if value]
    return "\n".join([*lines, *resources.options, "queue"]) + "\n"


def _dag(submission: Submission) -> str:
    lines: list[str] = []
    for step in submission.steps:
        node = _node(step)
        # A FINAL node runs however the others end, so what is complete gets merged. It cannot stand alone.
        kind = "FINAL" if step == MERGE and lines else "JOB"
        lines += [f"{kind} {node} {_SUBMIT_FILE}", f'VARS {node} task="{step}"']
        if step != MERGE:
            lines.append(f"RETRY {node} {_RETRIES} UNLESS-EXIT {InputError.exit_status}")
    if submission.builds:
        lines += [f"PARENT {BUILD} CHILD {_node(str(index))}" for index in submission.indices]
    return "\n".join(lines) + "\n"
