"""Submit to Slurm, as a job or an array for each stage, chained by dependencies."""

import json
import os
import re
import shlex
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path

from ftgrid.cluster import dependencies, sbatch
from ftgrid.cluster.resources import Resources
from ftgrid.cluster.scheduler import (
    SUBMIT_TIMEOUT,
    Job,
    JobLimitError,
    StrandedJobsError,
    UnansweredError,
    ask,
    cancel_jobs,
    is_refusal,
)
from ftgrid.cluster.steps import ARRAYS, array_steps, index_of, stage_of
from ftgrid.cluster.submission import Submission
from ftgrid.errors import InputError, ToolError
from ftgrid.system.files import write_atomically

_RECORD = "slurm.json"
# The job state codes of squeue(1). A job in any other state waits.
_RUNNING = {"RUNNING", "COMPLETING", "STAGE_OUT", "SIGNALING", "RESIZING"}
_HELD = {"REQUEUE_HOLD", "RESV_DEL_HOLD", "SPECIAL_EXIT"}
_HOLD_REASON = "Held|Hold|held"  # as in JobHeldUser or "launch failed requeued held"
_ENDED = {
    *("BOOT_FAIL", "CANCELLED", "COMPLETED", "DEADLINE", "FAILED"),
    *("NODE_FAIL", "OUT_OF_MEMORY", "PREEMPTED", "REVOKED", "TIMEOUT"),
}
# Variables that would hide jobs from squeue or scancel, make an array of a single job, or block sbatch.
_IGNORED_VARIABLES = ("SQUEUE_", "SCANCEL_", "SBATCH_ARRAY_INX", "SBATCH_WAIT=")
_NO_SUCH_MEMORY = "Memory specification can not be satisfied|node configuration is not available"
_JOB_LIMIT = r"\w*SubmitJob\w*"  # as in AssocMaxSubmitJobLimit or QOSGrpSubmitJobsLimit
_ARRAY_LIMIT = "Invalid job array specification"


@dataclass
class _Accepted:
    """What sbatch has answered. A job's number means something only on its own cluster."""

    script: str
    cluster: str | None = None  # None for the login node's own
    numbers: dict[str, str] = field(default_factory=dict)  # by stage

    @property
    def where(self) -> list[str]:
        return [f"--clusters={self.cluster}"] if self.cluster else []

    @property
    def cancel(self) -> list[str]:
        return ["scancel", *self.where, *self.numbers.values()]


check = sbatch.check


def files(submission: Submission, resources: Resources) -> dict[str, str]:
    return {}  # Options go to sbatch as arguments, where no text needs quoting.


def start(submission: Submission, resources: Resources, ahead: Sequence[Job], dry_run: bool) -> str:
    accepted = _Accepted(str(submission.script), _cluster_of(ahead, resources))
    megabytes = sbatch.megabytes(resources)
    earlier = [(stage_of(job.step), job.number) for job in ahead]
    stage = next(iter(submission.stages))
    users_terms = dependencies.users_terms(resources, stage, earlier)

    def command(stage: str) -> list[str]:
        waiting = dependencies.options(stage, [*accepted.numbers.items(), *earlier], users_terms)
        # Given several clusters, sbatch would choose anew for each job; dependencies do not reach that far.
        return sbatch.command(submission, resources, stage, megabytes, [*waiting, *accepted.where])

    def queue(stage: str) -> str:
        return ask(command(stage), submission.folder, _environment(), SUBMIT_TIMEOUT)

    if dry_run:
        commands = []
        for stage in submission.stages:
            commands.append(shlex.join(command(stage)))
            accepted.numbers[stage] = stage.upper()
        return "\n".join(commands)
    try:
        for stage in submission.stages:
            try:
                answer = queue(stage)
            except ToolError as error:
                # A cluster that does not count memory declares 1 MB a node, and refuses our default.
                if resources.megabytes or not megabytes or not re.search(_NO_SUCH_MEMORY, str(error)):
                    raise
                megabytes = None
                answer = queue(stage)
            accepted.numbers[stage], accepted.cluster = _number_and_cluster(answer)
            write_atomically(submission.folder / _RECORD, json.dumps(asdict(accepted)).encode())
    except BaseException as failure:
        _withdraw(accepted, failure)
        if is_refusal(failure):
            _explain_limits(str(failure), submission, stage, accepted)
        elif stage not in accepted.numbers:
            _cancel_by_name(sbatch.job_name(submission, stage), accepted, resources)
        raise
    return shlex.join(accepted.cancel)


def jobs(submission: Submission) -> list[Job]:
    """Find the queued steps by their numbers, or by name if none were recorded, as after a dry run."""
    names = {sbatch.job_name(submission, stage): stage for stage in submission.stages}
    accepted = _recorded(submission)
    stages = {number: stage for stage, number in accepted.numbers.items()} if accepted else {}
    command = ["squeue", "--noheader", "--all", "--array", "--states=all", "--format=%F|%K|%T|%r|%j|%o"]
    try:
        if accepted:
            selection = [*accepted.where, f"--jobs={','.join(stages)}"]
            listing = _ask([*command, *selection], submission.folder, "SLURM_CLUSTERS")
        else:
            listing = _ask([*command, f"--name={','.join(names)}"], submission.folder)
    except ToolError as error:
        if "Invalid job id" in str(error):  # its answer about a single job that it has forgotten
            return []
        raise
    found = []
    for row in (line.split("|", 4) for line in listing.splitlines() if line.count("|") >= 5):
        number, index, state, reason, name_and_script = row
        stage = names.get(name_and_script.partition("|")[0])
        # Numbers get reused, so a job under a name of the user's must also run our script.
        if not stage and accepted and f"|{accepted.script.splitlines()[0]}" in name_and_script:
            stage = stages.get(number)
        if stage and state not in _ENDED:
            step = array_steps(stage, [index])[0] if stage in ARRAYS else stage
            hold = reason if re.search(_HOLD_REASON, reason) else state if state in _HELD else ""
            found.append(Job(step, state in _RUNNING, number, hold, accepted.cluster if accepted else None))
    return found


def dismiss(submission: Submission, stages: Sequence[str]) -> None:
    """Cancel these stages. On a node without scancel that fails; the jobs then start, and end at once."""
    with suppress(ToolError):
        accepted = _recorded(submission)
        if accepted and (numbers := [n for stage, n in accepted.numbers.items() if stage in stages]):
            _ask(["scancel", *accepted.where, *numbers], submission.folder, "SLURM_CLUSTERS")


def past_holds(submission: Submission) -> dict[str, str]:
    return {}  # A held job stays in the queue.


def _withdraw(accepted: _Accepted, failure: BaseException) -> None:
    """Cancel the jobs that were accepted before the `failure`, or else tell the user how to."""
    if not accepted.numbers:
        return
    try:
        cancel_jobs(accepted.cancel, _environment("SLURM_CLUSTERS"))
    except ToolError as error:
        stranded = (
            f"The first jobs are still in the queue, since {error}\n"
            f"They will do nothing. Cancel them with: {shlex.join(accepted.cancel)}"
        )
        if isinstance(failure, Exception):
            raise StrandedJobsError(f"{failure}\n{stranded}") from None
        failure.add_note(stranded)
    else:
        failure.add_note(f"withdrew the jobs that were queued ({', '.join(accepted.numbers.values())})")


def _cancel_by_name(name: str, accepted: _Accepted, resources: Resources) -> None:
    """Cancel a job whose number never arrived, in case Slurm has taken it. One that stays does no work."""
    clusters = [accepted.cluster] if accepted.cluster else sbatch.clusters(resources)
    for where in [[f"--clusters={cluster}"] for cluster in clusters] or [[]]:
        with suppress(ToolError):
            cancel_jobs(["scancel", *where, f"--name={name}"], _environment("SLURM_CLUSTERS"))


def _explain_limits(refusal: str, submission: Submission, stage: str, accepted: _Accepted) -> None:
    """Raise a more telling error if sbatch has refused `stage` for one of the site's limits."""
    # Every task of an array counts. A policy that has let the first jobs pass can mind only their number.
    named = re.search(_JOB_LIMIT, refusal)
    if named or (accepted.numbers and "job submit limit" in refusal):
        tried = sum(len(submission.stages[each]) for each in {*accepted.numbers, stage})
        raise JobLimitError(named[0] if named else "job submit limit", tried - 1) from None
    if stage in ARRAYS and _ARRAY_LIMIT in refusal:
        highest = max(map(index_of, submission.stages[stage]))
        raise ToolError(
            f"{refusal}\nThe array's tasks are numbered up to {highest}, and Slurm takes only numbers below "
            "its MaxArraySize: see `scontrol show config | grep -i array`, and give fewer --shards."
        ) from None


def _cluster_of(ahead: Sequence[Job], resources: Resources) -> str | None:
    """Return the cluster of the jobs `ahead`, since new jobs must join those that they wait for."""
    if not ahead:
        return None
    cluster, wanted = ahead[0].cluster, sbatch.clusters(resources)
    allowed = not wanted or (cluster and {cluster, "all"} & {*wanted})
    if not allowed or any(job.cluster != cluster for job in ahead):
        place = f"the cluster {cluster}" if cluster else "this cluster"
        raise InputError(
            f"jobs for these integrals are still in the queue of {place}: submit there, or cancel them first"
        )
    return cluster


def _recorded(submission: Submission) -> _Accepted | None:
    path = submission.folder / _RECORD
    try:
        return _Accepted(**json.loads(path.read_bytes()))
    except FileNotFoundError:
        return None
    except (OSError, ValueError, TypeError):
        raise ToolError(f"{path} is damaged or cannot be read") from None


def _ask(command: Sequence[str], folder: Path, *also_ignored: str) -> str:
    return ask(command, folder, _environment(*also_ignored))


def _environment(*also_ignored: str) -> dict[str, str]:
    ignored = (*_IGNORED_VARIABLES, *also_ignored)
    return {name: value for name, value in os.environ.items() if not f"{name}=".startswith(ignored)}


def _number_and_cluster(answer: str) -> tuple[str, str | None]:
    """
    >>> _number_and_cluster("17\\n"), _number_and_cluster("17;other\\n")
    (('17', None), ('17', 'other'))
    """
    if not (found := re.search(r"^(\d+)(?:;(\S*))?\s*$", answer, re.MULTILINE)):
        raise UnansweredError(f"sbatch gave no job number, but: {answer.strip()}")
    return found[1], found[2] or None
