"""Getting the results of tasks in their order: from the journal, from another sum, or from worker threads.

This serves "How many samples" of docs/method.md, whose plan is a list of tasks.
"""

import ctypes
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import TYPE_CHECKING, NamedTuple

from ftgrid.arrays import Floats
from ftgrid.sweep.sampling.batches import Batch, Sampled, SamplingTask
from ftgrid.sweep.sampling.native import CODE_PATHS

if TYPE_CHECKING:
    from ftgrid.sweep.sampling.sampler import Sampler

_POLL_SECONDS = 0.1  # between two looks at the clock and at the progress, while a worker runs
_WORTH_A_THREAD = 2e6  # the cost of a batch; below it, handing over to a single worker only takes time
_QUEUE_PER_WORKER = 128  # tasks that may wait: enough to keep a worker busy, and few enough to fit in memory


class _Queued(NamedTuple):
    """A task whose result has not been handed out yet."""

    task: SamplingTask
    key: str
    source: Sampled | Batch  # its result, or the batch that is to give it
    place: int = 0  # in that batch


class Dispatcher:
    """The threads and the queue for one list of tasks."""

    def __init__(self, sampler: "Sampler", waiting: Callable[[], None], keep: bool) -> None:
        """`waiting` is called often, and may raise to stop the work. With `keep`, the journal is used."""
        self._sampler, self._waiting, self._keep = sampler, waiting, keep
        self._journal, self._jobs = sampler.context.journal, sampler.context.jobs
        # The results that later sums of the run have asked for, or None until they are known
        self._wanted: dict[str, Sampled | None] = (sampler.context.shared or {}).get("results", {})
        self._stop, self._pool = ctypes.c_int64(0), ThreadPoolExecutor(self._jobs)
        self._open_batch = Batch()

    def results(self, tasks: Iterable[SamplingTask]) -> Iterator[Floats]:
        """Give the result of each task in turn, while the workers run ahead."""
        queue: deque[_Queued] = deque()
        try:
            for task in tasks:
                queue.append(self._queued(task))
                if len(queue) > _QUEUE_PER_WORKER * self._jobs:
                    yield self._result(queue.popleft())
            if self._open_batch.tasks:
                self._started(self._open_batch)
            while queue:
                yield self._result(queue.popleft())
        finally:
            self._stop.value = 1
            self._pool.shutdown(cancel_futures=True)

    def _queued(self, task: SamplingTask) -> _Queued:
        """Look up a task's result, or else add the task to a batch."""
        key = self._sampler.key(task) if self._keep else ""
        if self._keep and (journaled := self._journaled(key)):
            return _Queued(task, key, journaled)
        if borrowed := self._wanted.get(key):
            self._record(key, borrowed)
            return _Queued(task, key, borrowed)
        cost = self._sampler.cost_of(task)
        if not self._open_batch.takes(task, cost):
            self._started(self._open_batch)
            self._open_batch = Batch()
        return _Queued(task, key, self._open_batch, self._open_batch.add(task, cost))

    def _started(self, batch: Batch) -> Future[list[Sampled]]:
        """Start a batch unless it runs already, and give its future."""
        if not batch.future:
            self._sampler.prepare()
            if self._jobs == 1 and sum(batch.costs) < _WORTH_A_THREAD:
                batch.future = Future()
                batch.future.set_result(self._sampler.run(batch.tasks, self._stop))
            else:
                batch.future = self._pool.submit(self._sampler.run, batch.tasks, self._stop)
        return batch.future

    def _result(self, queued: _Queued) -> Floats:
        """Wait for a task's result, and note it wherever it is needed."""
        task, key, source, place = queued
        sampled = self._awaited(key, source, place) if isinstance(source, Batch) else source
        if key in self._wanted:
            self._wanted[key] = sampled
        values, code_path = sampled
        if not task.pilot:
            self._sampler.code_paths.add(code_path)
        return values

    def _awaited(self, key: str, batch: Batch, place: int) -> Sampled:
        """Wait for one task of a batch, count its work, and put it into the journal."""
        future = self._started(batch)
        if not place:
            self._waiting()
        while not future.done() and wait([future], _POLL_SECONDS).not_done:
            self._waiting()
        sampled = future.result()[place]
        self._sampler.tasks_done += 1
        self._sampler.work_done += batch.costs[place]
        if self._keep:
            self._record(key, sampled)
        return sampled

    def _record(self, key: str, sampled: Sampled) -> None:
        """Put a result into the journal, under its key and its code path."""
        values, code_path = sampled
        self._journal[f"{key}/{code_path}"] = values

    def _journaled(self, key: str) -> Sampled | None:
        """Give the journal's result for a key, whichever code path has made it."""
        for code_path in CODE_PATHS.values():
            if (values := self._journal.get(f"{key}/{code_path}")) is not None:
                return values, code_path
        return None
