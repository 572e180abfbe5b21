"""Running the compiled kernels: from a task to Laurent coefficients."""

import ctypes
import hashlib
import json
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from functools import cached_property
from math import factorial

import numpy as np

from ftgrid.definition.model import Definition
from ftgrid.engine import Context, Request
from ftgrid.errors import FtgridError
from ftgrid.grid.model import Floats
from ftgrid.sweep.codegen.compilation import CompiledKernels, load_kernels, problem_of
from ftgrid.sweep.problem import SectorSum
from ftgrid.sweep.sampling import lattices
from ftgrid.sweep.sampling.bins import Bins
from ftgrid.sweep.sampling.groups import Group
from ftgrid.sweep.sampling.nodes import Nodes
from ftgrid.sweep.sampling.transforms import apex_of, axis_transforms

# Down to this goal 8 moments a bin will do in place of 16, where many dimensions smooth the weight in a bin.
_COARSE_GOAL = 1e-8
_LOST_WEIGHT = 10  # the integrand where it left the range of a double, over its mean size
_POLL_SECONDS = 0.1


@dataclass(frozen=True)
class Task:
    """Some random shifts of one lattice, or one of several slices of its points, on the cubes of a group."""

    stream: str  # tasks of different streams are independent
    group: Group
    level: int
    replicas: range
    slice: int = 0
    slices: int = 1

    def label(self) -> str:
        """Seeds the shifts, so it is made of numbers alone, and of no name in the code."""
        group = self.group
        content = self.stream, group.part, group.cubes, group.start, group.stop, int(self.level)
        return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:24]


@dataclass(frozen=True, eq=False)
class Result:
    """A task's share of the Laurent coefficients [K, nodes of the band], as one array for the journal."""

    rows: Floats

    @property
    def replicas(self) -> Floats:
        """[replicas, value and z d/dz, K, nodes]"""
        return self.rows[:-2].reshape(-1, 2, *self.rows.shape[1:])

    @property
    def bias(self) -> Floats:
        """What binning and lost samples may have cost, summed over the replicas."""
        return self.rows[-2]

    @property
    def magnitude(self) -> Floats:
        """The size of the terms that were added up, summed over the replicas."""
        return self.rows[-1]


class _Job(ctypes.Structure):
    """`Job` in runtime.c."""

    _fields_ = (
        ("kernel", ctypes.c_void_p),
        *((name, ctypes.c_int64) for name in ("variables", "z_terms", "eps_terms", "orders")),
        ("apex", ctypes.c_void_p),
        *((name, ctypes.c_int64) for name in ("cubes", "dimension")),
        *((name, ctypes.c_void_p) for name in ("axes", "weights")),
        *((name, ctypes.c_int64) for name in ("lattice", "first", "last")),
        ("generator", ctypes.c_void_p),
        ("seed", ctypes.c_uint64),
        *((name, ctypes.c_int64) for name in ("moments", "bins", "points")),
        ("scale", ctypes.c_double),
        *((name, ctypes.c_void_p) for name in ("basis", "neglected", "stop")),
    )


class Sampler:
    """A definition and a request. A task's result depends on nothing else, in particular not on `jobs`."""

    def __init__(self, definition: Definition, request: Request, context: Context) -> None:
        self.request, self.context = request, context
        self.problem = problem_of(definition, context.cache)
        self.nodes = Nodes.for_points(request.m2t)
        self.orders = np.arange(min(self.problem.leading_order, request.order), request.order + 1)
        self.coarse = request.epsrel >= _COARSE_GOAL and not self.problem.has_few_dimensions
        self.work_done = 0.0  # in the units of `cost`
        self._seed = f"{request.seed} {definition.digest}"
        self._bins: dict[tuple[int, int, int], Bins] = {}
        self._lock = threading.Lock()

    @cached_property
    def compiled(self) -> CompiledKernels:
        return load_kernels(self.problem, self.context.cache, self.context.jobs)

    def lattice(self, group: Group, level: int) -> int:
        return lattices.sizes()[level] if self.problem.parts[group.part].dimension else 1

    def cost(self, group: Group) -> int:
        """Of one lattice point on all cubes of a group, roughly in vector operations."""
        part = self.problem.parts[group.part]
        kernel = self.problem.kernels[part.kernel]
        binning = self._moments(part) * (5 + 2 * kernel.z_terms * self._terms(part)) if part.damped else 0
        return len(group.cubes) * (40 + 25 * part.dimension + kernel.operations + binning)

    def cost_of(self, task: Task) -> float:
        return self.cost(task.group) * self.lattice(task.group, task.level) * len(task.replicas) / task.slices

    def results(
        self, tasks: Iterable[Task], waiting: Callable[[], None], keep: bool = True
    ) -> Iterator[Result]:
        """In order, from the journal or from worker threads. `waiting` may raise to stop them."""
        journal, jobs = self.context.journal, self.context.jobs
        queue: deque[tuple[Task, str, Floats | Future[Floats]]] = deque()
        stop = ctypes.c_int64(0)

        def oldest() -> Result:
            task, key, rows = queue.popleft()
            if isinstance(rows, Future):
                waiting()
                while wait([rows], _POLL_SECONDS).not_done:
                    waiting()
                rows = rows.result()
                self.work_done += self.cost_of(task)
                if keep:
                    journal[key] = rows
            return Result(rows)

        pool = ThreadPoolExecutor(jobs)
        try:
            for task in tasks:
                key = (
                    f"{task.label()}/{self.coarse:d}/{task.replicas.start}-{task.replicas.stop}/{task.slice}"
                )
                rows = journal.get(key) if keep else None
                queue.append(
                    (task, key, pool.submit(self._run, task, self.compiled, stop) if rows is None else rows)
                )
                if len(queue) > 16 * jobs:
                    yield oldest()
            while queue:
                yield oldest()
        finally:
            stop.value = 1
            pool.shutdown(cancel_futures=True)

    def _moments(self, part: SectorSum) -> int:
        return 8 if self.coarse and not part.has_few_dimensions else 16

    def _terms(self, part: SectorSum) -> int:
        return self.request.order - part.leading_order + 1

    def _run(self, task: Task, compiled: CompiledKernels, stop: ctypes.c_int64) -> Floats:
        group = task.group
        part = self.problem.parts[group.part]
        kernel = self.problem.kernels[part.kernel]
        z = self.nodes.z[group.band]
        lattice = self.lattice(group, task.level)
        cubes = [part.cubes[i] for i in group.cubes]
        axes = axis_transforms(part, cubes, z, lattice)
        # The kernel is scale-free; starting high doubles the powers of y that it can take.
        apex = np.array(apex_of(part, z[0])) * 2.0 ** min(100, 600 // max(1, kernel.span))
        weights = np.array([cube.weight for cube in cubes])
        generator = np.array(lattices.generator(task.level, part.dimension), np.int64)
        job = _Job(
            kernel=compiled.kernels[part.kernel],
            variables=kernel.variables,
            z_terms=kernel.z_terms,
            eps_terms=kernel.eps_terms,
            orders=self._terms(part),
            apex=apex.ctypes.data,
            cubes=len(cubes),
            dimension=part.dimension,
            axes=axes.ctypes.data,
            weights=weights.ctypes.data,
            lattice=lattice,
            first=lattice * task.slice // task.slices,
            last=lattice * (task.slice + 1) // task.slices,
            generator=generator.ctypes.data,
            seed=int.from_bytes(hashlib.sha256(f"{self._seed} {task.label()}".encode()).digest()[:8]),
            moments=self._moments(part),
            points=len(z),
            stop=ctypes.addressof(stop),
        )
        if part.damped:
            bins = self._bins_of(group, job.moments)
            job.bins, job.scale = bins.basis.shape[2], bins.scale
            job.basis, job.neglected = bins.basis.ctypes.data, bins.neglected.ctypes.data
        sums = np.zeros((len(task.replicas), 4, kernel.z_terms, self._terms(part), len(z)))
        lost = compiled.integrate(
            ctypes.addressof(job), task.replicas.start, len(task.replicas), sums.ctypes.data
        )
        if lost < 0:
            raise FtgridError("the integration was stopped, or ran out of memory")
        with np.errstate(all="ignore"):
            rows = self._coefficients(part, sums / lattice, z)
            rows[-2] += (
                _LOST_WEIGHT * lost / (len(task.replicas) * len(cubes) * (job.last - job.first)) * rows[-1]
            )
        return rows

    def _bins_of(self, group: Group, moments: int) -> Bins:
        band = group.start, group.stop, moments
        with self._lock:
            if band not in self._bins:
                self._bins[band] = Bins.for_points(self.nodes.z[group.band], moments)
            return self._bins[band]

    def _coefficients(self, part: SectorSum, sums: Floats, z: Floats) -> Floats:
        """Supply the powers of z and the prefactor to sums[replica, quantity, z power, ε power, node]."""
        replicas, _, z_terms, terms, _ = sums.shape
        powers = part.z_power + np.arange(z_terms)[:, None, None]
        sums = sums * z**powers
        sums[:, 1] += powers * sums[:, 0]
        sums = sums.sum(axis=2)
        sums[:, 1, 1:] += part.z_eps * sums[:, 0, :-1]
        bare = np.concatenate([sums[:, :2].reshape(2 * replicas, terms, len(z)), sums[:, 2:].sum(axis=0)])
        rows = np.zeros((len(bare), len(self.orders), len(z)))
        for shift in range(terms):
            factor = sum(
                part.series[shift - n] * (part.z_eps * np.log(z)) ** n / factorial(n)
                for n in range(shift + 1)
            )
            start = len(self.orders) - terms + shift
            rows[:-2, start:] += factor * bare[:-2, : terms - shift]
            rows[-2:, start:] += abs(factor) * bare[-2:, : terms - shift]
        return rows
