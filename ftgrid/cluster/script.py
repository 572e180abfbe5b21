"""Write the shell script that every job of a submission runs, whatever the scheduler."""

import os
import sys
from pathlib import Path
from shlex import quote

from ftgrid.cluster.resources import Resources
from ftgrid.cluster.steps import ARRAYS
from ftgrid.cluster.submission import Submission

# HTCondor starts jobs with an empty environment.
_INHERITED = ("PATH", "PYTHONPATH", "LD_LIBRARY_PATH", "CC", "CXX")


def job_script(submission: Submission, resources: Resources, cache: Path) -> str:
    """Return the script. Its argument is the step; a task of a Slurm array adds its own number."""
    environment = {name: os.environ[name] for name in _INHERITED if name in os.environ}
    environment["FTGRID_CACHE"] = str(cache)
    cores = f" --jobs {resources.cores}" if resources.cores else ""
    arrays = " | ".join(quote(array.prefix) for array in ARRAYS.values())
    lines = [
        "#!/bin/bash",
        "# One step of an ftgrid submission, such as build, pilot3, 3 for that shard, or merge.",
        "set -e",
        'ftgrid_step="$1"',
        f'case "$1" in {arrays}) ftgrid_step="$1$SLURM_ARRAY_TASK_ID" ;; esac',
        f"ftgrid_folder={quote(str(submission.folder))}",
        "set --",
        'exec >>"$ftgrid_folder/logs/$ftgrid_step.log" 2>&1',
        'echo "step $ftgrid_step starts on $HOSTNAME, $(date)"',
        *(f"export {name}={quote(value)}" for name, value in environment.items()),
        f'cd {quote(str(Path.cwd()))} || cd "$ftgrid_folder"',
        *resources.setup,
        "# By exec, so that the scheduler's SIGTERM reaches ftgrid, which then saves its work.",
        f'exec {quote(sys.executable)} -P -m ftgrid job "$ftgrid_folder" "$ftgrid_step"{cores}',
    ]
    return "\n".join(lines) + "\n"
