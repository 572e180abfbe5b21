"""Read and hold what each batch job asks of the scheduler."""

import math
import re
from dataclasses import dataclass

from ftgrid.errors import InputError


@dataclass(frozen=True)
class Resources:
    cores: int | None = None
    minutes: int | None = None
    megabytes: int | None = None
    partition: str | None = None
    account: str | None = None
    setup: tuple[str, ...] = ()  # shell commands that run before ftgrid
    options: tuple[str, ...] = ()  # in the scheduler's own words
    max_running: int | None = None  # jobs of an array at once
    max_jobs: int | None = None  # in the queue at once, waiting or running

    def __post_init__(self) -> None:
        for text in (self.partition, self.account, *self.options):
            if text is not None and not (text and text.isprintable()):
                raise InputError(f"a partition, account or option is one line of text, not {text!r}")

    @property
    def default_megabytes(self) -> int:
        """Return enough for a three-loop sum. Slots of 2000 MB are common, so it is not 2048."""
        return 1000 * max(2, self.cores or 1)


def parse_minutes(text: str) -> int:
    """Read a time limit as Slurm writes it, or with a unit.

    >>> [parse_minutes(text) for text in ("90", "90m", "1.5h", "1:30:00", "10:30", "2-12", "1-0:30")]
    [90, 90, 90, 90, 11, 3600, 1470]
    """
    seconds = 0.0
    if found := re.fullmatch(r"(\d{1,7}(?:\.\d+)?) ?(s|m|min|h|d)", text.strip().lower()):
        seconds = float(found[1]) * {"s": 1, "m": 60, "h": 3600, "d": 86400}[found[2][0]]
    elif found := re.fullmatch(r"(?:(\d{1,4})-)?(\d{1,7}(?::\d{1,2}){0,2})", text.strip()):
        fields = [int(field) for field in found[2].split(":")]
        units = (3600, 60, 1) if found[1] or len(fields) == 3 else (60, 1)
        seconds = 86400 * int(found[1] or 0) + sum(
            field * unit for field, unit in zip(fields, units, strict=False)
        )
    if not seconds:
        raise InputError(f"{text!r} is no time limit: write 90m, 12h, 12:00:00 or 2-00:00:00")
    return math.ceil(seconds / 60)


def parse_megabytes(text: str) -> int:
    """
    >>> [parse_megabytes(text) for text in ("500", "500M", "2G", "1.5 GiB")]
    [500, 500, 2048, 1536]
    """
    found = re.fullmatch(r"(\d{1,10}(?:\.\d+)?) ?(?:([KMGT])(?:I?B)?)?", text.strip().upper())
    if not found or not float(found[1]):
        raise InputError(f"{text!r} is no amount of memory: write 500M or 4G")
    return math.ceil(float(found[1]) * 1024.0 ** ("KMGT".index(found[2] or "M") - 1))
