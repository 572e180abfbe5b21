"""A child that speaks disteval's protocol: a line [token, …] in, a line @[token, result, error] out."""

import json
import os
import selectors
import subprocess
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ftgrid.errors import ToolError
from ftgrid.system.process import ending, spawned

Call = tuple[str, Any]


class Channel:
    """A child that answers each call in turn. It counts as stuck if it is silent for `patience` seconds."""

    def __init__(self, process: subprocess.Popen[bytes], what: str, log: Path, patience: float) -> None:
        assert process.stdin
        assert process.stdout
        self._process, self._input, self._output = process, process.stdin, process.stdout
        self._what, self._log, self._patience = what, log, patience
        self._unsent = self._unread = b""
        self._silence = 0.0
        self._expected = 0
        self._results: list[Any] = []
        os.set_blocking(self._input.fileno(), False)

    def call(self, calls: Sequence[Call]) -> list[Any]:
        """Send the calls and wait for their results."""
        self.send(calls)
        while not (answered := listen([self], self._patience)):
            pass
        return answered[self]

    def send(self, calls: Sequence[Call]) -> None:
        """Queue one or more calls; `listen` delivers them and brings their results."""
        lines = (json.dumps([token, *call], separators=(",", ":")) for token, call in enumerate(calls))
        self._unsent = "".join(line + "\n" for line in lines).encode()
        self._expected, self._results, self._silence = len(calls), [], 0.0

    def _write(self) -> None:
        try:
            self._unsent = self._unsent[os.write(self._input.fileno(), self._unsent) :]
        except BrokenPipeError:
            raise self._death() from None

    def _read(self) -> None:
        if not (data := os.read(self._output.fileno(), 2**16)):
            raise self._death()
        *lines, self._unread = (self._unread + data).split(b"\n")
        for line in lines:
            if line.startswith(b"@"):
                self._silence = 0.0
                # C prints an overflow as inf, which is no JSON.
                _, result, error = json.loads(line[1:].replace(b"inf,", b"NaN,"))
                if error and result is None:  # a NaN comes with a remark
                    raise self._failure(f"failed ({error})")
                self._results.append(result)

    def _death(self) -> ToolError:
        status = 0
        with suppress(subprocess.TimeoutExpired):
            status = self._process.wait(1)
        return self._failure(ending(status) if status else "stopped answering")

    def _failure(self, how: str) -> ToolError:
        with suppress(OSError), self._log.open("a") as stream:
            print(f"{self._what} {how}", file=stream)
        return ToolError(f"{self._what} {how}; see {self._log}")


def listen(channels: Sequence[Channel], seconds: float) -> dict[Channel, list[Any]]:
    """Wait up to `seconds` for news, and return the results of those that have answered all their calls."""
    start = time.monotonic()
    with selectors.DefaultSelector() as selector:
        for channel in channels:
            selector.register(channel._output, selectors.EVENT_READ, channel._read)
            if channel._unsent:
                selector.register(channel._input, selectors.EVENT_WRITE, channel._write)
        events = selector.select(seconds := min(seconds, 1.0))
    # Counted in waits, not by the clock, so that a job that was suspended does not look stuck.
    waited = min(time.monotonic() - start, seconds)
    for channel in channels:
        channel._silence += waited
    for key, _ in events:
        key.data()
    for channel in channels:
        if channel._silence > channel._patience:
            raise channel._failure(f"did not answer within {channel._patience:g} s")
    return {channel: channel._results for channel in channels if len(channel._results) == channel._expected}


@contextmanager
def opened(
    command: Sequence[str | Path],
    *,
    what: str,
    cwd: Path,
    log: Path,
    patience: float,
    env: Mapping[str, str] | None = None,
) -> Iterator[Channel]:
    """Start a child whose messages go to `log`. It is killed when the block is left."""
    log.parent.mkdir(parents=True, exist_ok=True)
    pipe = subprocess.PIPE
    with (
        log.open("ab") as stream,
        spawned(command, what=what, cwd=cwd, env=env, stdin=pipe, stdout=pipe, stderr=stream) as process,
    ):
        yield Channel(process, what, log, patience)
