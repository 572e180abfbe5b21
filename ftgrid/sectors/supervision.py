"""This module runs the symbolic work of steps 1 to 3 of docs/method.md with progress and a time limit."""

import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

from ftgrid.definition.model import Term
from ftgrid.engine import Context, Progress
from ftgrid.errors import FtgridError
from ftgrid.system.workers import in_processes, is_worker

# Seconds that it gets under any time limit. A shorter limit asks for a rough result, and not for none.
_LEAST_TIME = 5.0

Result = TypeVar("Result")


def supervised(
    function: Callable[..., Result],
    calls: Sequence[tuple[Any, ...]],
    terms: Iterable[Term],
    context: Context,
    workers: int = 1,
) -> Iterator[tuple[int, Result]]:
    """Give the number and the result of each call, as it ends. The calls work on these terms.

    One product of polynomials can take minutes and heeds no signal, so all but small terms get a process.
    """
    started, done = time.monotonic(), 0

    def waiting(busy: list[int]) -> None:
        """Report the progress, and end the work if its time is up."""
        context.report(Progress("decomposing", done / len(calls)))
        if context.timeout is not None and time.monotonic() - started > max(context.timeout, _LEAST_TIME):
            raise FtgridError(
                f"the time limit of {context.timeout:g} s ended the symbolic work after {done} of "
                f"{len(calls)} parts, so there is no result; give a longer --timeout, or none"
            )

    apart = not (all(map(_is_small, terms)) or (is_worker() and context.timeout is None))
    for found in in_processes(function, calls, workers, waiting, apart=apart):
        done += 1
        yield found


def _is_small(term: Term) -> bool:
    """Say whether the work on a term is sure to end within about a second."""
    degree = max(sum(monomial.products) + sum(map(abs, monomial.times)) for monomial, _ in term.numerator)
    powers = sum(line.power for line in term.lines)
    return term.loops * (degree + 1) + powers + 2 * len(term.flow_times) <= 16
