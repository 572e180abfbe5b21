"""Keeping the cache within bounds. Checkpoints have bounds of their own."""

import os
import shutil
import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

MAX_BYTES = 2 * 2**30
MAX_AGE = 90 * 24 * 3600.0  # seconds since the last use
_INTERVAL = 3600.0  # seconds between two prunings; an entry that was used since the last one stays
_PLAIN_FOLDERS = ("digests", "logs", "operators", "series")  # whose members are entries

Usage = tuple[float, int, Path]  # when an entry was last used, its bytes, and its place


def prune_cache(cache: Path) -> None:
    """Remove the entries that have long gone unused, and the least recently used until the rest fit."""
    stamp, now = cache / "pruned", time.time()
    with suppress(OSError):
        if stamp.exists() and now - stamp.stat().st_mtime < _INTERVAL:
            return
        stamp.touch()
        for entry in surplus(_usage(cache), MAX_BYTES, MAX_AGE, in_use=_INTERVAL):
            _remove(entry, cache)


def surplus(usage: Iterable[Usage], max_bytes: int, max_age: float, in_use: float) -> Iterator[Path]:
    """Those that are too old, or do not fit beside the newer ones; none of the last `in_use` seconds."""
    total, now = 0, time.time()
    for used, size, entry in sorted(usage, reverse=True):
        total += size
        if (total > max_bytes or now - used > max_age) and now - used > in_use:
            yield entry


def _usage(cache: Path) -> Iterator[Usage]:
    entries = [entry for name in _PLAIN_FOLDERS for entry in (cache / name).glob("*")]
    for tree in ("definitions", "sweep", "pysecdec"):
        for parent, folders, files in os.walk(cache / tree):
            made = {name.removesuffix(".lock") for name in files} & {*folders}  # by `cached`
            entries += [Path(parent, name) for name in made]
            folders[:] = {*folders} - made
    for entry in entries:
        with suppress(OSError):
            sizes = (max(4096, path.stat().st_size) for path in (entry, *entry.rglob("*")))
            yield entry.stat().st_mtime, sum(sizes), entry


def _remove(entry: Path, cache: Path) -> None:
    with suppress(OSError):
        if entry.is_dir():
            # Renamed first, so that no run finds half an entry.
            shutil.rmtree(entry.rename(entry.with_name(f".{entry.name}.removed")), ignore_errors=True)
        for leftover in (entry, *(entry.with_name(entry.name + suffix) for suffix in (".lock", ".log"))):
            leftover.unlink(missing_ok=True)
        for parent in entry.relative_to(cache).parents[:-2]:
            (cache / parent).rmdir()  # fails at the first one that is not empty
