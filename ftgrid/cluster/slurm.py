"""Slurm: a build job, an array of shards and a merge job, chained by dependencies."""

import re
import shlex
from collections.abc import Sequence

from ftgrid.cluster.resources import Resources
from ftgrid.cluster.scheduler import Job, ask
from ftgrid.cluster.submission import BUILD, MERGE, Submission
from ftgrid.cluster.survey import ranges
from ftgrid.errors import InputError, ToolError

_ARRAY = "shards"
_ALIVE = "PENDING,CONFIGURING,RUNNING,SUSPENDED,STOPPED,REQUEUED,REQUEUE_HOLD"


def check(resources: Resources) -> None:
    for option in resources.options:
        if not option.startswith("-"):
            raise InputError(f"an option for sbatch looks like --qos=long, not {option!r}")


def files(submission: Submission, resources: Resources) -> dict[str, str]:
    return {}  # Options go to sbatch as arguments, where no text needs quoting.


def start(submission: Submission, resources: Resources, ahead: Sequence[Job], dry_run: bool) -> str:
    commands: list[str] = []
    numbers: list[str] = []

    def sbatch(kind: str, condition: str, after: Sequence[str]) -> None:
        command = _command(submission, resources, kind, ":".join([condition, *after]) if after else "")
        commands.append(shlex.join(command))
        numbers.append(kind.upper() if dry_run else _number(ask(command, submission.folder)))

    try:
        if submission.builds:
            sbatch(BUILD, "", [])
        if submission.indices:
            sbatch(_ARRAY, "afterok", numbers or [job.number for job in ahead if job.step == BUILD])
        # After any ending: what is complete gets merged, and the log names what is not.
        sbatch(MERGE, "afterany", [*dict.fromkeys([*numbers, *(job.number for job in ahead)])])
    except ToolError:
        if numbers:
            ask(["scancel", *numbers], submission.folder)
        raise
    return "\n".join(commands) if dry_run else f"scancel {' '.join(numbers)}"


def jobs(submission: Submission) -> list[Job]:
    kinds = {f"{submission.job_name}-{kind}": kind for kind in (BUILD, _ARRAY, MERGE)}
    command = ["squeue", "--noheader", "--all", "--array", f"--states={_ALIVE}", "--format=%j %F %K %T"]
    rows = [
        line.split() for line in ask([*command, f"--name={','.join(kinds)}"], submission.folder).splitlines()
    ]
    return [
        Job(index if kinds[name] == _ARRAY else kinds[name], state == "RUNNING", number)
        for name, number, index, state in (row for row in rows if len(row) == 4 and row[0] in kinds)
    ]


def _command(submission: Submission, resources: Resources, kind: str, dependency: str) -> list[str]:
    options = {
        "job-name": f"{submission.job_name}-{kind}",
        "array": ranges(submission.indices) if kind == _ARRAY else None,
        "dependency": dependency,
        "kill-on-invalid-dep": dependency and "yes",
        "partition": resources.partition,
        "account": resources.account,
        "time": resources.minutes and f"{resources.minutes // 60:02d}:{resources.minutes % 60:02d}:00",
        "mem": resources.megabytes and f"{resources.megabytes}M",
        "ntasks": 1,
        "cpus-per-task": resources.cores or 1,
        "chdir": "/",  # Slurm would expand a % here too; the script changes folder itself
        "output": _log_pattern(submission, "%a" if kind == _ARRAY else kind),
        "open-mode": "append",
    }
    flags = [f"--{name}={value}" for name, value in options.items() if value]
    extra = [word for option in resources.options for word in _words(option)]
    step = [] if kind == _ARRAY else [kind]
    return ["sbatch", "--parsable", "--requeue", *flags, *extra, str(submission.script), *step]


def _words(option: str) -> list[str]:
    """
    >>> _words("--qos long"), _words("--comment=two words")
    (['--qos', 'long'], ['--comment=two words'])
    """
    found = re.fullmatch(r"(-[\w-]+) +(.+)", option)
    return [*found.groups()] if found else [option]


def _log_pattern(submission: Submission, step: str) -> str:
    """Where Slurm's own messages go. Its patterns have no way to keep a backslash."""
    folder = str(submission.log(step).parent)
    return "/dev/null" if "\\" in folder else f"{folder.replace('%', '%%')}/{submission.log(step).name}"


def _number(answer: str) -> str:
    if not (found := re.search(r"^(\d+)(;.*)?$", answer, re.MULTILINE)):
        raise ToolError(f"sbatch gave no job number, but: {answer.strip()}")
    return found[1]
