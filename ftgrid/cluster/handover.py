"""A submission takes effect whole or not at all.

Until the scheduler has accepted all its jobs, nothing is deleted, no job works, and `status`, `merge` and
`submit` go by the earlier submissions. So it does no harm to be refused or killed on the way.
"""

import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from ftgrid.cluster.marks import Mark, change_mark, mark_of, mark_withdrawn
from ftgrid.cluster.queue import Queue
from ftgrid.cluster.scheduler import SUBMIT_TIMEOUT, scheduler_named
from ftgrid.cluster.steps import BUILD
from ftgrid.cluster.submission import Submission, submissions
from ftgrid.errors import InputError, ToolError

# Seconds after which a job takes a silent `submit` for dead. That may have to call sbatch twice for one job.
PATIENCE = 2 * SUBMIT_TIMEOUT
_POLL_INTERVAL = 0.2  # seconds
_UNFINISHED = (Mark.PENDING, Mark.CLEARING)


def put_into_effect(submission: Submission) -> None:
    """Delete what --force replaces and let the jobs work, now that the scheduler has accepted them.

    After an interruption this may be called again.
    """
    folder = submission.folder
    # HTCondor has seen only DAGMan so far, and may yet refuse every job that DAGMan submits.
    if submission.scheduler == "htcondor" and submission.builds and any(p.discards for p in submission.parts):
        change_mark(folder, Mark.PENDING, Mark.DEFERRED)
    elif change_mark(folder, Mark.PENDING, Mark.CLEARING):
        _discard_earlier_work(submission)
        change_mark(folder, Mark.CLEARING, Mark.SUBMITTED)
    if mark_of(folder) not in (Mark.DEFERRED, Mark.SUBMITTED):
        raise ToolError(f"{folder} took so long to submit that it was withdrawn: submit again")


def wait_for_submit(folder: Path) -> None:
    """Hold a job back until `submit` is through. Raise an InputError if the job is not to work at all."""
    last_change, deadline = None, 0.0
    while mark_of(folder) in _UNFINISHED:
        change = folder.stat().st_mtime_ns  # `submit` records each job that is accepted
        if change != last_change:
            last_change, deadline = change, time.monotonic() + PATIENCE
        elif time.monotonic() > deadline:
            mark_withdrawn(folder)
            break
        time.sleep(_POLL_INTERVAL)
    if mark_of(folder) in (*_UNFINISHED, Mark.WITHDRAWN):
        raise InputError(f"{folder} was not submitted whole, so its jobs do nothing: submit again")


def begin_step(submission: Submission, step: str) -> None:
    """Put a submission into effect that has waited for its first job: a dry run, or one that is deferred."""
    folder = submission.folder
    if mark_of(folder) is None:
        submission.mark_submitted()
    elif step == BUILD and mark_of(folder) is Mark.DEFERRED:  # All other jobs come after this one.
        _discard_earlier_work(submission)
        change_mark(folder, Mark.DEFERRED, Mark.SUBMITTED)
    if mark_of(folder) is not Mark.SUBMITTED:
        raise InputError(f"the build job of {folder} has not run, so its jobs do nothing: submit again")


def present_queue(output_dir: Path, warn: Callable[[str], None]) -> Queue:
    """Ask the schedulers about the submissions that count. A deferred one does while it is in the queue."""
    queue = Queue.of(submissions(output_dir, warn, marks=(Mark.DEFERRED, Mark.SUBMITTED)))
    history = []
    for submission in queue.history:
        if queue.jobs.get(submission.job_name) or mark_of(submission.folder) is Mark.SUBMITTED:
            history.append(submission)
        elif any(map(submission.is_open, submission.parts)):
            warn(
                f"warning: the jobs of {submission.folder} have left the queue before they began to work, "
                "so the earlier shards are kept; the logs in that folder say why"
            )
    return Queue(history, queue.jobs)


def withdraw_abandoned(output_dir: Path, queue: Queue) -> None:
    """Withdraw what earlier calls of `submit` have left undecided, so that it cannot take effect later."""
    counted = {submission.folder for submission in queue.history}
    for submission in submissions(output_dir, lambda warning: None, marks=(*_UNFINISHED, Mark.DEFERRED)):
        if submission.folder not in counted:
            mark_withdrawn(submission.folder)


def warn_of_idle_jobs(output_dir: Path, warn: Callable[[str], None]) -> None:
    """Name the jobs in the queue whose submission has not taken effect."""
    for submission in submissions(output_dir, lambda warning: None, marks=(*_UNFINISHED, Mark.WITHDRAWN)):
        with suppress(ToolError):
            jobs = scheduler_named(submission.scheduler).jobs(submission)
            if numbers := " ".join(dict.fromkeys(job.number for job in jobs)):
                withdrawn = mark_of(submission.folder) is Mark.WITHDRAWN
                fate = "was withdrawn" if withdrawn else "was cut short, unless `submit` is still at it"
                warn(
                    f"warning: the submission {submission.folder} {fate}. "
                    f"These jobs will do nothing, and can be cancelled: {numbers}"
                )


def _discard_earlier_work(submission: Submission) -> None:
    for part in submission.parts:
        if part.discards and submission.is_open(part):
            part.split.remove_files()
