"""Submit to HTCondor, as a DAG with a node for each step. The pool must share the file system."""

import re
import shlex
from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise, product

from ftgrid.cluster.resources import Resources
from ftgrid.cluster.scheduler import SUBMIT_TIMEOUT, Job, ask, cancel_jobs, is_refusal
from ftgrid.cluster.steps import ARRAYS, MERGE, OPTIONAL, SHARDS, stage_of
from ftgrid.cluster.submission import DISMISSED, Submission
from ftgrid.errors import InputError, ToolError

_SUBMIT_FILE, _DAG_FILE, _EVENT_LOG = "job.sub", "jobs.dag", "logs/events"
_RETRIES = 2
_RUNNING, _REMOVED, _COMPLETED, _HELD = 2, 3, 4, 5  # values of JobStatus
_DAG_REMOVED = 4  # the value of $DAG_STATUS after condor_rm
_SUBMIT_EVENT, _HOLD_EVENT, _RELEASE_EVENT = "000", "012", "013"  # codes in the event log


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
    """Return the submit file and the DAG. Their paths are relative, so the user's own never appear."""
    return {_SUBMIT_FILE: _submit_file(submission, resources), _DAG_FILE: _dag(submission, resources)}


def start(submission: Submission, resources: Resources, ahead: Sequence[Job], dry_run: bool) -> str:
    """Submit the DAG. Each ends in a merge, so the last makes the grids, and none need wait for another."""
    command = ["condor_submit_dag", "-batch-name", submission.job_name, _DAG_FILE]
    if dry_run:
        return f"cd {shlex.quote(str(submission.folder))} && {shlex.join(command)}"
    cancel = ["condor_rm", "-constraint", _constraint(submission)]
    try:
        ask(command, submission.folder, timeout=SUBMIT_TIMEOUT)
    except BaseException as failure:
        if not is_refusal(failure):
            with suppress(ToolError):  # condor_rm also fails if there is no such job
                cancel_jobs(cancel)
        raise
    return shlex.join(cancel)


def jobs(submission: Submission) -> list[Job]:
    attributes = ("ClusterId", "JobStatus", "DAGNodeName", "HoldReason")
    command = ["condor_q", "-constraint", _constraint(submission), "-af", *attributes]
    return jobs_in(ask(command, submission.folder), submission)


def jobs_in(listing: str, submission: Submission) -> list[Job]:
    """Return the steps that condor_q lists, and those that a living DAGMan has yet to submit."""
    alive: dict[str, Job] = {}
    for row in (line.split(maxsplit=3) for line in listing.splitlines()):
        if len(row) >= 3 and row[1].isdecimal() and (state := int(row[1])) not in (_REMOVED, _COMPLETED):
            hold = ("".join(row[3:]).strip() or "undefined") if state == _HELD else ""
            alive[row[2]] = Job(row[2], state == _RUNNING, row[0], hold)
    manager = alive.get("undefined")  # DAGMan is no node of its DAG
    found = []
    for step in submission.steps:
        if job := alive.get(_node(step)):
            found.append(Job(step, job.running, job.number, job.hold))
        elif manager and not submission.log(step).exists():
            found.append(Job(step, False, manager.number, manager.hold))
    return found


def dismiss(submission: Submission, stages: Sequence[str]) -> None:
    (submission.folder / DISMISSED).touch()


def past_holds(submission: Submission) -> dict[str, str]:
    """Read the holds from the event log, since a job that the pool holds is removed from the queue."""
    try:
        log = (submission.folder / _EVENT_LOG).read_text(errors="replace")
    except OSError:
        return {}
    steps = {_node(step): step for step in submission.steps}
    step_of_job: dict[str, str] = {}
    reasons: dict[str, str] = {}
    for code, number, body in re.findall(r"^(\d{3}) \((\d+)\..*\n((?:[ \t].*\n)*)", log, re.MULTILINE):
        if code == _SUBMIT_EVENT and (node := re.search(r"DAG Node: (\S+)", body)) and node[1] in steps:
            step_of_job[number] = steps[node[1]]
        elif code == _HOLD_EVENT and number in step_of_job:
            reasons[step_of_job[number]] = body.strip().partition("\n")[0]
        elif code == _RELEASE_EVENT and number in step_of_job:
            reasons.pop(step_of_job[number], None)
    return reasons


def _constraint(submission: Submission) -> str:
    return f'JobBatchName == "{submission.job_name}"'


def _node(step: str) -> str:
    return f"shard{step}" if stage_of(step) == SHARDS else step


def _submit_file(submission: Submission, resources: Resources) -> str:
    commands = {
        "universe": "vanilla",
        "executable": submission.script.name,
        "arguments": "$(task)",
        "should_transfer_files": "NO",
        "log": _EVENT_LOG,
        "request_cpus": resources.cores or 1,
        "request_memory": f"{resources.megabytes or resources.default_megabytes}M",
        "accounting_group": resources.account,
        "allowed_execute_duration": resources.minutes and 60 * resources.minutes,
        "kill_sig": "SIGTERM",
        "want_graceful_removal": "True",
        # A job that is held (over its time, say) leaves the queue, and DAGMan retries it from its checkpoint.
        "periodic_remove": f"JobStatus == {_HELD} && HoldReasonCode != 1",
    }
    lines = [f"{name} = {value}" for name, value in commands.items() if value]
    return "\n".join([*lines, *resources.options, "queue"]) + "\n"


def _dag(submission: Submission, resources: Resources) -> str:
    # DAGMan queues a node only once it can start, so all stages fit any limit. DAGMan is a job itself.
    limits = (resources.max_running, resources.max_jobs and max(1, resources.max_jobs - 1))
    at_once = min(filter(None, limits), default=None)
    lines: list[str] = []
    for step in submission.steps:
        node = _node(step)
        # A FINAL node runs however the others end, so what is complete gets merged. It cannot stand alone.
        kind = "FINAL" if step == MERGE and lines else "JOB"
        lines += [f"{kind} {node} {_SUBMIT_FILE}", f'VARS {node} task="{step}"']
        if kind == "FINAL":  # Even after condor_rm; the guard is that of the manual's section "FINAL Node".
            lines.append(f"SCRIPT PRE {node} /usr/bin/env test $DAG_STATUS -ne {_DAG_REMOVED}")
        if step != MERGE:
            lines.append(f"RETRY {node} {_RETRIES} UNLESS-EXIT {InputError.exit_status}")
        if stage_of(step) in OPTIONAL:
            lines += [f"SCRIPT PRE {node} /usr/bin/env test ! -e {DISMISSED}", f"PRE_SKIP {node} 1"]
        if at_once and stage_of(step) in ARRAYS:
            lines.append(f"CATEGORY {node} arrays")
    if at_once and submission.stages.keys() & ARRAYS.keys():
        lines.append(f"MAXJOBS arrays {at_once}")
    for parents, children in pairwise(steps for stage, steps in submission.stages.items() if stage != MERGE):
        lines += [f"PARENT {_node(a)} CHILD {_node(b)}" for a, b in product(parents, children)]
    return "\n".join(lines) + "\n"
