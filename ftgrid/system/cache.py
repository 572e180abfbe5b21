"""The cache of compiled kernels, which several runs may share."""

import os
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path


def cache_root() -> Path:
    """`$FTGRID_CACHE`, else the platform's user cache."""
    if chosen := os.environ.get("FTGRID_CACHE"):
        return Path(chosen).expanduser().absolute()
    import platformdirs

    return platformdirs.user_cache_path("ftgrid")


def cached(folder: Path, fill: Callable[[Path], None]) -> Path:
    """Return `folder`, first making it with `fill` if it is missing. It appears whole or not at all."""
    if folder.is_dir():
        return folder
    from filelock import FileLock

    folder.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(f"{folder}.lock"):
        if not folder.is_dir():
            scratch = Path(tempfile.mkdtemp(dir=folder.parent, prefix=f".{folder.name}."))
            try:
                fill(scratch)
                scratch.rename(folder)
            finally:
                shutil.rmtree(scratch, ignore_errors=True)
    return folder
