"""How far a submission has got, as the name of an empty file in its folder.

A mark changes by renaming. That needs no lock and no room on the disk, and of two rivals only one succeeds.
"""

from contextlib import suppress
from enum import Enum
from pathlib import Path


class Mark(Enum):
    """A mark only ever changes to a later one. A dry run has none until one of its jobs starts."""

    PENDING = "pending"  # The scheduler has not accepted all jobs yet. Those that start must wait.
    CLEARING = "clearing"  # It has, and `submit` is deleting the work that --force replaces.
    DEFERRED = "deferred"  # It has accepted a DAG but none of its jobs, so the build job is to delete that.
    SUBMITTED = "submitted"  # The jobs may work.
    WITHDRAWN = "withdrawn"  # They never may.


def mark_of(folder: Path) -> Mark | None:
    """Return the folder's mark. Looking in the order of the changes cannot miss one that is being renamed."""
    return next((mark for mark in Mark if (folder / mark.value).exists()), None)


def set_first_mark(folder: Path, mark: Mark) -> None:
    """Mark a folder that has no other mark."""
    (folder / mark.value).touch()


def change_mark(folder: Path, old: Mark, new: Mark) -> bool:
    """Change the mark if it is still `old`, and return whether it is now `new`."""
    with suppress(FileNotFoundError):
        (folder / old.value).rename(folder / new.value)
    return mark_of(folder) is new


def mark_withdrawn(folder: Path) -> None:
    """Keep the jobs from ever working, unless they may already. A mark that is stuck holds them back too."""
    for mark in (Mark.PENDING, Mark.CLEARING, Mark.DEFERRED):
        with suppress(OSError):
            change_mark(folder, mark, Mark.WITHDRAWN)
