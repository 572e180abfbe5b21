"""Shipped definitions from the cache, so that a run neither reads them again nor imports the reader."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

from ftgrid.definition.files.folders import matching, shipped_files
from ftgrid.definition.model import Definition
from ftgrid.errors import FtgridError
from ftgrid.system.cache import cache_root, remembered
from ftgrid.system.files import hash_text
from ftgrid.system.resources import sources_in

READER = ("definition", "inputs/markup.py", "inputs/source.py", "system/text.py")  # its code


def definitions_of(integrals: Iterable[str | Path | Definition]) -> Iterator[Definition]:
    """What `catalog.find` gives for each name or file. Users' files are always read afresh."""
    files: dict[str, Path] = {}
    stamp = ""
    for integral in integrals:
        if isinstance(integral, str):
            files = files or shipped_files()
            if names := matching(integral.strip(), files):
                # A sum may name any other shipped file. Without a usable cache, it is simply read.
                with suppress(FtgridError, OSError):
                    stamp = stamp or _stamp([*files.values(), *sources_in(READER)])
                    key = hash_text(names[0], stamp)
                    integral = remembered(cache_root() / "definitions", key, partial(_find, integral))
        yield integral if isinstance(integral, Definition) else _find(integral)


def _stamp(files: list[Path]) -> str:
    """Changes when one of them is added, removed, written or replaced, even if its date is set back."""
    states = ((str(path), path.stat()) for path in files)
    return hash_text([(name, state.st_size, state.st_mtime_ns, state.st_ctime_ns) for name, state in states])


def _find(name_or_path: str | Path) -> Definition:
    from ftgrid.definition.catalog import find

    return find(name_or_path)
