"""Files that appear whole or not at all, and locks between runs."""

import errno
import fcntl
import os
import shutil
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ftgrid.errors import FtgridError, InputError

ABANDONED_AFTER = 7 * 24 * 3600.0  # seconds


def describe(error: OSError) -> str:
    """The file and the cause, without Python's trimmings."""
    cause = error.strerror or str(error)
    return f"{error.filename}: {cause}" if error.filename else cause


def scratch_name(path: Path) -> Path:
    """A hidden, unused name beside `path`."""
    return path.with_name(f"{_scratch_prefix(path)}{os.urandom(6).hex()}.tmp")


def remove_scratch(path: Path, older_than: float = ABANDONED_AFTER) -> None:
    """Remove what killed runs left of their attempts to make `path`."""
    with suppress(OSError):
        for name in os.listdir(path.parent):  # noqa: PTH208 (three times as fast in a large folder)
            if name.startswith(_scratch_prefix(path)) and name.endswith(".tmp"):
                scratch = path.with_name(name)
                if not older_than or time.time() - scratch.stat().st_mtime > older_than:
                    shutil.rmtree(scratch) if scratch.is_dir() else scratch.unlink()


def _scratch_prefix(path: Path) -> str:
    return f".{path.name[:50]}.{hash_text(path.name)[:8]}."


def hash_text(*parts: object) -> str:
    """A digest of the parts' `repr`, for use in file names."""
    import hashlib

    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]


def write_atomically(path: str | Path, data: bytes, *, replace: bool = True) -> None:
    """Write `path` and any missing folders. Without `replace`, the first of several writers wins."""
    try:
        target = Path(path)
        if target.exists() and not target.is_file():  # a pipe or a device must not be renamed over
            target.write_bytes(data)
        else:
            _write_by_renaming(Path(os.path.realpath(target)), data, replace)
    except OSError as error:
        raise FtgridError(f"cannot write {path}: {error.strerror}") from None


def _write_by_renaming(path: Path, data: bytes, replace: bool) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    remove_scratch(path)
    scratch = scratch_name(path)
    try:
        with scratch.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        with suppress(OSError):
            shutil.copymode(path, scratch)
        if not replace:
            with suppress(OSError):  # the file exists, or the file system has no hard links
                os.link(scratch, path)
        if replace or not path.exists():
            scratch.replace(path)
    finally:
        scratch.unlink(missing_ok=True)


def require_writable(folder: Path) -> None:
    """Make `folder` and try it out, so that a long run does not fail at its very end."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        probe = scratch_name(folder / "probe")
        probe.touch()
        probe.unlink()
    except (FileExistsError, NotADirectoryError):
        raise InputError(f"{folder} is not a folder") from None
    except OSError as error:
        failure = FtgridError if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EIO) else InputError
        raise failure(f"cannot write in {folder}: {error.strerror}") from None


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Wait for the lock on `path`, a folder or a file that is made if need be. A killed run holds no lock.

    Where the file system cannot lock, go on without. A lock may therefore save work or narrow a race,
    but no file's integrity may rest on it.
    """
    with ExitStack() as stack:
        with suppress(OSError):
            descriptor = os.open(path, os.O_RDONLY if path.is_dir() else os.O_RDWR | os.O_CREAT, 0o666)
            stack.callback(os.close, descriptor)
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
