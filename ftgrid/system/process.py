"""Running external tools, none of which outlives ftgrid."""

import errno
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

from ftgrid.errors import ToolError
from ftgrid.system.files import describe

# Leads a tool's process group and reads a pipe that only ftgrid holds open. However ftgrid ends, the kernel
# closes that pipe, and the whole group is killed.
_WATCHDOG = ("/bin/sh", "-c", "trap '' HUP INT TERM; read -r _; kill -s KILL 0")

_groups: set[int] = set()
_stopping = threading.Event()


@contextmanager
def spawned(command: Sequence[str | Path], *, what: str, **options: Any) -> Iterator[subprocess.Popen[Any]]:
    """Start `command` with `options` for `Popen`, from any thread; `what` names it in messages.

    The process and its descendants are killed when the block is left, or when ftgrid dies, even by SIGKILL.
    """
    options.setdefault("stdin", subprocess.DEVNULL)
    with ExitStack() as stack:
        try:
            watchdog = subprocess.Popen(
                _WATCHDOG,
                stdin=subprocess.PIPE,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                process_group=0,
            )
            stack.callback(_end, watchdog, watchdog.pid)
            _groups.add(watchdog.pid)
            process = subprocess.Popen(command, process_group=watchdog.pid, **options)
            stack.callback(_end, process, watchdog.pid)
        except OSError as error:
            raise ToolError(f"cannot start {what}: {describe(error)}") from None
        if _stopping.is_set():
            raise ToolError(f"{what} was stopped")
        yield process


def spawned_module(
    module: str, *arguments: str | Path, **options: Any
) -> AbstractContextManager[subprocess.Popen[Any]]:
    """Run a module of ftgrid. Unlike multiprocessing, this never runs the caller's script a second time."""
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"}
    return spawned([sys.executable, "-P", "-m", module, *arguments], what=module, env=environment, **options)


def stop_children() -> None:
    """Kill all tools and start no more, so that no thread keeps an interrupted ftgrid waiting."""
    _stopping.set()
    for group in _groups.copy():
        _kill(group)


def _kill(group: int) -> None:
    with suppress(ProcessLookupError, PermissionError):
        os.killpg(group, signal.SIGKILL)


def _end(process: subprocess.Popen[Any], group: int) -> None:
    _groups.discard(group)
    _kill(group)
    process.kill()
    process.wait()
    for pipe in filter(None, (process.stdin, process.stdout, process.stderr)):
        with suppress(OSError):
            pipe.close()


def run_logged(
    command: Sequence[str | Path],
    *,
    what: str,
    cwd: Path,
    log: Path,
    timeout: float,
    env: Mapping[str, str] | None = None,
) -> None:
    """Run `command` with its output appended to `log`; `what` names it in the error if it fails or hangs."""
    log.parent.mkdir(parents=True, exist_ok=True)
    with (
        log.open("ab") as stream,
        spawned(command, what=what, cwd=cwd, env=env, stdout=stream, stderr=stream) as process,
    ):
        # `wait(timeout)` polls, and would see the end of each short compilation up to 50 ms late.
        deadline = time.monotonic() + timeout
        alarm = threading.Timer(min(timeout, threading.TIMEOUT_MAX), process.kill)
        alarm.daemon = True
        alarm.start()
        try:
            status = process.wait()
        finally:
            alarm.cancel()
    if status and time.monotonic() >= deadline:
        raise ToolError(f"{what} did not finish within {timeout:g} s; see {log}")
    if status:
        raise ToolError(f"{what} {ending(status)}{_lack_of_space(cwd, log)}; see {log}")


def ending(status: int) -> str:
    """How a process with this non-zero return code ended.

    >>> ending(2), ending(-9)
    ('failed with status 2', 'was killed by signal 9')
    """
    return f"failed with status {status}" if status > 0 else f"was killed by signal {-status}"


def _lack_of_space(cwd: Path, log: Path) -> str:
    """The cause, if it is a full disk, which may have left no room in the log for saying so."""
    for folder in (cwd, log.parent):
        with suppress(OSError):
            disk = os.statvfs(folder)
            if disk.f_blocks and disk.f_bavail * disk.f_frsize < 2**20:
                return f" ({folder}: {os.strerror(errno.ENOSPC)})"
    return ""
