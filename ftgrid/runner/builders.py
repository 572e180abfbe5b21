"""Building several integrals' kernels side by side, in processes, because symbolic work holds the GIL."""

import os
import pickle
import subprocess
import sys
from collections import deque
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from selectors import EVENT_READ, DefaultSelector
from typing import Any

from ftgrid.engine import Context, Progress
from ftgrid.errors import FtgridError, ToolError
from ftgrid.runner.execution import Execution
from ftgrid.runner.outcome import as_failure
from ftgrid.runner.task import Task
from ftgrid.system.process import ending, spawned_module

MAX_BUILDERS = 16  # each holds its own copy of pySecDec


def build_all(tasks: Sequence[Task], execution: Execution, portable: bool = False) -> dict[str, FtgridError]:
    """Fill the cache, and return the failures by name."""
    count = min(len(tasks), execution.jobs, MAX_BUILDERS)
    try:
        if count > 1:
            failures = _build_in_processes(tasks, execution, portable, count)
        else:
            failures = {task.name: _build(task, execution.context(task.name, {}), portable) for task in tasks}
    finally:
        execution.display.clear()
    return {name: failure for name, failure in failures.items() if failure}


def _build(task: Task, context: Context, portable: bool) -> FtgridError | None:
    try:
        task.engine.build(task.definition, task.request, context, portable)
    except Exception as error:
        return as_failure(error, context.cache)
    return None


def _build_in_processes(
    tasks: Sequence[Task], execution: Execution, portable: bool, count: int
) -> dict[str, FtgridError | None]:
    # The largest first, so that the builders finish together.
    waiting = deque(sorted(tasks, key=lambda task: (-task.definition.loops, -len(task.definition.terms))))
    failures: dict[str, FtgridError | None] = {}
    idle: list[subprocess.Popen[bytes]] = []
    with ExitStack() as stack, DefaultSelector() as busy:
        while waiting or busy.get_map():
            while waiting and len(busy.get_map()) < count:
                builder = idle.pop() if idle else _start(stack)
                task = waiting.popleft()
                _send(builder, (task, execution.cache, -(-execution.jobs // count), portable))
                assert builder.stdout
                busy.register(builder.stdout, EVENT_READ, (builder, task.name))
            names = ", ".join(key.data[1] for key in busy.get_map().values())
            execution.display.report(names, Progress("building kernels", len(failures) / len(tasks)))
            for key, _ in busy.select(timeout=1):
                builder, name = busy.unregister(key.fileobj).data
                try:
                    failures[name] = pickle.load(builder.stdout)
                    idle.append(builder)
                except (EOFError, pickle.UnpicklingError):
                    failures[name] = ToolError(f"the process that built its kernels {ending(builder.wait())}")
    return failures


def _start(stack: ExitStack) -> subprocess.Popen[bytes]:
    pipe = subprocess.PIPE
    return stack.enter_context(spawned_module("ftgrid.runner.builders", stdin=pipe, stdout=pipe))


def _send(builder: subprocess.Popen[bytes], order: Any) -> None:
    assert builder.stdin
    with suppress(BrokenPipeError):  # its death shows when the answer is read
        pickle.dump(order, builder.stdin)
        builder.stdin.flush()


def _serve() -> None:
    answers = os.fdopen(os.dup(1), "wb", buffering=0)
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # what a library prints must not pass for an answer
    with suppress(EOFError):
        while True:
            task, cache, jobs, portable = pickle.load(sys.stdin.buffer)
            failure = _build(task, Context(cache, jobs), portable)
            answers.write(pickle.dumps(failure))


if __name__ == "__main__":
    _serve()
