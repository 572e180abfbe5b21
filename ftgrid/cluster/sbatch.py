"""Write the command line of sbatch, and read what the user's own options and variables ask of it."""

import os
import re
from collections.abc import Sequence

from ftgrid.cluster.resources import Resources
from ftgrid.cluster.steps import ARRAYS, index_of, ranges
from ftgrid.cluster.submission import Submission
from ftgrid.errors import InputError


def check(resources: Resources) -> None:
    for option in resources.options:
        if not option.startswith("-"):
            raise InputError(f"an option for sbatch looks like --qos=long, not {option!r}")
    if _value(resources, "--array|-a") is not None:
        raise InputError("ftgrid makes the arrays itself: use --shards and --max-running, not --array")


def clusters(resources: Resources) -> list[str]:
    """Return the clusters that the user has asked for; none means the login node's own."""
    variables = os.environ.get("SBATCH_CLUSTERS") or os.environ.get("SLURM_CLUSTERS")
    chosen = _value(resources, "--clusters?|-M") or variables
    return chosen.split(",") if chosen else []


def dependency(resources: Resources) -> str | None:
    """Return the user's own list of dependencies. sbatch takes any unique beginning of an option's name."""
    return _value(resources, "--dep[a-z]*|-d")


def megabytes(resources: Resources) -> int | None:
    """Return the value of `--mem`. The default yields to Slurm's own ways of asking, which would clash."""
    asked = _value(resources, "--mem|--mem-per-[cg]pu") is not None or any(
        name.startswith("SBATCH_MEM_PER_") for name in os.environ
    )
    return resources.megabytes or (None if asked else resources.default_megabytes)


def job_name(submission: Submission, stage: str) -> str:
    return f"{submission.job_name}-{stage}"


def command(
    submission: Submission, resources: Resources, stage: str, memory: int | None, binding: Sequence[str]
) -> list[str]:
    """Return a stage's command. The user's options override ftgrid's, except for the `binding` ones."""
    array, argument, step = None, stage, stage
    if stage in ARRAYS:
        limit = f"%{resources.max_running}" if resources.max_running else ""
        array = ranges(map(index_of, submission.stages[stage])) + limit
        argument, step = ARRAYS[stage].prefix, f"{ARRAYS[stage].prefix}%a"
    options = {
        "job-name": job_name(submission, stage),
        "array": array,
        "partition": resources.partition,
        "account": resources.account,
        "time": resources.minutes and f"{resources.minutes // 60:02d}:{resources.minutes % 60:02d}:00",
        "mem": memory and f"{memory}M",
        "ntasks": 1,
        "cpus-per-task": resources.cores or 1,
        "chdir": "/",  # Slurm would expand a % here too; the script changes folder itself
        "output": _log_pattern(submission, step),
        "open-mode": "append",
    }
    flags = [f"--{name}={value}" for name, value in options.items() if value]
    script = [str(submission.script), *filter(None, [argument])]
    return ["sbatch", "--parsable", "--requeue", *flags, *_users_words(resources), *binding, *script]


def _users_words(resources: Resources) -> list[str]:
    """
    >>> _users_words(Resources(options=("--qos long", "--comment=two words")))
    ['--qos', 'long', '--comment=two words']
    """
    words: list[str] = []
    for option in resources.options:
        found = re.fullmatch(r"(-[\w-]+) +(.+)", option)
        words += found.groups() if found else [option]
    return words


def _value(resources: Resources, names: str) -> str | None:
    """Return what the user last gave for an option whose name matches the pattern `names`.

    >>> options = ("-Ma", "-M a", "--clusters=a", "-p a")
    >>> [_value(Resources(options=(option,)), "--clusters|-M") for option in options]
    ['a', 'a', 'a', None]
    """
    for option in reversed(resources.options):
        found = re.fullmatch(r"(--[\w-]+|-\w)[= ]*(.*)", option)
        if found and re.fullmatch(names, found[1]):
            return found[2]
    return None


def _log_pattern(submission: Submission, step: str) -> str:
    """Return where Slurm's own messages go. Its patterns have no way to keep a backslash."""
    folder = str(submission.log(step).parent)
    return "/dev/null" if "\\" in folder else f"{folder.replace('%', '%%')}/{submission.log(step).name}"
