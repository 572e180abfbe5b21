"""Building several integrals' kernels side by side."""

from collections.abc import Sequence
from pathlib import Path

from ftgrid.engine import Context, Progress
from ftgrid.errors import FtgridError
from ftgrid.runner.execution import Execution
from ftgrid.runner.outcome import as_failure
from ftgrid.runner.task import Task
from ftgrid.system.workers import in_processes

_LONG_SUM = 24  # terms of three or more loops, which keep all workers busy by themselves


def build_all(tasks: Sequence[Task], execution: Execution, portable: bool = False) -> dict[str, FtgridError]:
    """Fill the cache, and return the failures by name."""
    share = sum(len(task.definition.terms) for task in tasks) / execution.jobs
    long = [t for t in tasks if t.definition.loops > 2 and len(t.definition.terms) >= max(_LONG_SUM, share)]
    # The largest first, so that the workers finish together.
    short = sorted(
        (task for task in tasks if all(task is not other for other in long)),
        key=lambda task: (-task.definition.loops, -len(task.definition.terms)),
    )
    if len(short) < 2 or execution.jobs < 2:
        long, short = [*tasks], []
    failures: dict[str, FtgridError | None] = {}

    def report(busy: list[int]) -> None:
        names = ", ".join(short[number].name for number in busy)
        execution.display.report(names, Progress("building kernels", len(failures) / len(tasks)))

    try:
        for task in long:
            failures[task.name] = _build(task, execution.context(task.name, {}), portable)
        jobs = -(-execution.jobs // max(1, len(short)))
        calls = [(task, execution.cache, jobs, execution.timeout, portable) for task in short]
        for number, failure in in_processes(_build_apart, calls, execution.jobs, report, lambda death: death):
            failures[short[number].name] = failure
    finally:
        execution.display.clear()
    return {name: failure for name, failure in failures.items() if failure}


def _build(task: Task, context: Context, portable: bool) -> FtgridError | None:
    try:
        task.engine.build(task.definition, task.request, context, portable)
    except Exception as error:
        return as_failure(error, context.cache)
    return None


def _build_apart(
    task: Task, cache: Path, jobs: int, timeout: float | None, portable: bool
) -> FtgridError | None:
    return _build(task, Context(cache, jobs, timeout), portable)
