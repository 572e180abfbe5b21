"""Calling a function in several processes, for symbolic work, which holds the GIL."""

import gc
import os
import pickle
import subprocess
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, suppress
from selectors import EVENT_READ, DefaultSelector
from typing import Any, TypeVar

from ftgrid.errors import ToolError
from ftgrid.system.process import ending, spawned_module

MAX_WORKERS = 16  # each holds its own copy of the libraries

Result = TypeVar("Result")


def in_processes(
    function: Callable[..., Result],
    calls: Sequence[tuple[Any, ...]],
    jobs: int,
    waiting: Callable[[list[int]], None] = lambda busy: None,
    lost: Callable[[ToolError], Result] | None = None,
    apart: bool = False,
) -> Iterator[tuple[int, Result]]:
    """Yield the number and the result of each call as it ends. One job starts no process, unless `apart`.

    `waiting` is told now and then which calls are under way. What a call raises is raised here. So is the
    death of a worker, unless `lost` makes a result of it.
    """
    count = max(1, min(len(calls), jobs, MAX_WORKERS))
    if count < 2 and not apart:
        for number, arguments in enumerate(calls):
            waiting([number])
            yield number, function(*arguments)
        return
    queue = deque(enumerate(calls))
    idle: list[subprocess.Popen[bytes]] = []
    with ExitStack() as stack, DefaultSelector() as busy:
        while queue or busy.get_map():
            while queue and len(busy.get_map()) < count:
                worker = idle.pop() if idle else _start(stack)
                number, arguments = queue.popleft()
                assert worker.stdin and worker.stdout
                with suppress(BrokenPipeError):  # its death shows when the answer is read
                    pickle.dump((function, arguments), worker.stdin)
                    worker.stdin.flush()
                busy.register(worker.stdout, EVENT_READ, (worker, number))
            waiting([key.data[1] for key in busy.get_map().values()])
            for key, _ in busy.select(timeout=0.25):
                worker, number = busy.unregister(key.fileobj).data
                assert worker.stdout
                try:
                    result, failure = pickle.load(worker.stdout)
                    idle.append(worker)
                except (EOFError, pickle.UnpicklingError):
                    death = ToolError(f"the process that built its kernels {ending(worker.wait())}")
                    result, failure = (lost(death), None) if lost else (None, death)
                if failure:
                    raise failure
                yield number, result


def is_worker() -> bool:
    """Whether this process serves another, which shows its progress and can end it."""
    return sys.argv[:1] == [__file__]


def _start(stack: ExitStack) -> subprocess.Popen[bytes]:
    pipe = subprocess.PIPE
    return stack.enter_context(spawned_module("ftgrid.system.workers", stdin=pipe, stdout=pipe))


def _serve() -> None:
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # what a library prints must not pass for an answer
    gc.set_threshold(100_000)
    with suppress(EOFError):
        while True:
            function, arguments = pickle.load(sys.stdin.buffer)
            answer: tuple[Any, Exception | None]
            try:
                answer = function(*arguments), None
            except Exception as error:
                answer = None, error
            answers.write(pickle.dumps(answer))
            answers.flush()


if __name__ == "__main__":
    _serve()
