"""The cache of compiled kernels, which several runs may share."""

import os
import shutil
from collections.abc import Callable
from pathlib import Path

from ftgrid.errors import FtgridError
from ftgrid.system.files import describe, locked, remove_scratch, scratch_name


def cache_root() -> Path:
    """`$FTGRID_CACHE`, else the platform's user cache."""
    if chosen := os.environ.get("FTGRID_CACHE"):
        return Path(chosen).expanduser().absolute()
    import platformdirs

    return platformdirs.user_cache_path("ftgrid")


def cached(folder: Path, fill: Callable[[Path], None]) -> Path:
    """Return `folder`, first making it with `fill` if it is missing. It appears whole or not at all."""
    try:
        if not folder.is_dir():
            folder.parent.mkdir(parents=True, exist_ok=True)
            with locked(folder.with_name(f"{folder.name}.lock")):
                if not folder.is_dir():
                    _make(folder, fill)
    except OSError as error:
        raise FtgridError(
            f"cannot make {folder}: {describe(error)}; FTGRID_CACHE chooses another cache folder"
        ) from None
    return folder


def _make(folder: Path, fill: Callable[[Path], None]) -> None:
    scratch = scratch_name(folder)
    scratch.mkdir()
    try:
        fill(scratch)
        scratch.rename(folder)
    except (OSError, FtgridError):
        # Where locks do not work, another run may have finished first, and cleared our scratch folder.
        if not folder.is_dir():
            raise
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
    remove_scratch(folder, older_than=0)
