"""The `pysecdec` engine: pySecDec's own kernels, integrated at one point after another."""

import time
from collections.abc import Sequence
from contextlib import suppress
from itertools import product

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.definition.model import Definition
from ftgrid.engine import Context, Estimate, OutOfTime, Progress, Request, Stop, Work
from ftgrid.grid.model import Samples
from ftgrid.secdec import installation
from ftgrid.secdec.combination import summands
from ftgrid.secdec.integral import Integral
from ftgrid.secdec.kernels import narrow
from ftgrid.secdec.refinement import REPLICAS, Refinement
from ftgrid.secdec.sampler import PointSampler
from ftgrid.secdec.scales import PURE_POWER, check_range, first_draws
from ftgrid.secdec.workers import Workers, started
from ftgrid.sectors.supervision import supervised
from ftgrid.system.files import hash_text
from ftgrid.system.resources import code_digest
from ftgrid.system.toolchain import Target, all_targets, find_compiler, usable_targets


def fingerprint() -> str:
    """Return a digest of the code, the compiler and the instruction set, which decide the last digits."""
    compiler = find_compiler("CXX")
    return hash_text(_code_digest(), compiler and compiler.identity, narrow(usable_targets())[0].name)


def build(definition: Definition, request: Request, context: Context, portable: bool = False) -> None:
    """Let pySecDec write and compile its kernels, if `portable` for every kind of CPU."""
    _built(definition, request, context, narrow(all_targets()) if portable else [])


def next_wave(
    definition: Definition, request: Request, context: Context, work: Work, count: int = 1
) -> str | None:
    """Return a digest of the request and the code, which is all that shards must agree on.

    Each point has its own pilot and is finished in its own share, so there is no other wave.
    """
    if work is not Work.PLANNED:
        return None
    return hash_text(_code_digest(), definition.digest, sorted(request.m2t), request.order, request.seed)


def run_share(
    definition: Definition, request: Request, context: Context, work: Work, index: int, count: int
) -> None:
    """Integrate at every `count`th point, so that each share has both easy and hard ones."""
    if work is Work.PLANNED:
        _integrate(definition, request, context, sorted(request.m2t)[index::count])


def evaluate(definition: Definition, request: Request, context: Context) -> Estimate:
    """Integrate at the points that the journal lacks, and gather the replicas of all."""
    found = _integrate(definition, request, context, sorted(request.m2t))
    table = np.stack([found[z].reshape(REPLICAS + 1, -1) for z in request.m2t], axis=2)
    orders = np.arange(request.order + 1 - table.shape[1], request.order + 1)
    settings = {"replicas": REPLICAS, "transform": "korobov3"}
    if any(context.journal.get(_key(z, request)) is None for z in request.m2t):
        settings["stopped"] = str(Stop.TIMEOUT)
    return Estimate(orders, Samples(table[:-1], table[-1]), None, settings)


def _built(definition: Definition, request: Request, context: Context, also: list[Target]) -> Integral:
    ((_, terms),) = supervised(summands, [(definition,)], definition.terms, context)
    for summand, z in product(terms, (min(request.m2t), max(request.m2t))):
        check_range(summand, z)
    return Integral.built(terms, request.order, context, also)


def _code_digest() -> str:
    return hash_text(installation.version(), code_digest("secdec"))


def _key(z: float, request: Request) -> str:
    return f"point-{float(z)!r}-{float(request.epsrel)!r}-{float(request.epsabs)!r}"


def _integrate(
    definition: Definition, request: Request, context: Context, points: Sequence[float]
) -> dict[float, Floats]:
    """Return each point's replicas and then its round-off, from the journal where it has them."""
    found = {z: kept for z in points if (kept := context.journal.get(_key(z, request))) is not None}
    if missing := [z for z in points if z not in found]:
        integral = _built(definition, request, context, [])
        with (
            started(integral.kernels, context.jobs, context.cache, context.timeout) as workers,
            np.errstate(all="ignore"),
        ):
            found |= _Run(definition, request, context, integral, workers).over(missing)
    return found


class _Run:
    """Integrates at one point after another, and keeps the best result so far at each."""

    def __init__(
        self, definition: Definition, request: Request, context: Context, integral: Integral, workers: Workers
    ) -> None:
        seed = (int(request.seed), definition.digest)
        self._sampler = PointSampler(workers, integral.kernels, seed, context.journal)
        self._request, self._context, self._integral, self._workers = request, context, integral, workers
        self._best: dict[float, Floats] = {}

    def over(self, points: Sequence[float]) -> dict[float, Floats]:
        self._best = dict.fromkeys(points, np.full((REPLICAS + 1, len(self._integral.orders)), np.nan))
        with suppress(OutOfTime):
            if self._context.timeout is not None:
                self._survey(points)
            start = time.monotonic()
            for done, z in enumerate(points):
                left = (time.monotonic() - start) / done * (len(points) - done) if done else None
                self._finish(z, done / len(points), left)
                self._context.journal[_key(z, self._request)] = self._best[z]
        return self._best

    def _survey(self, points: Sequence[float]) -> None:
        """Find a rough value for every point, in case that time runs out before its turn."""
        for done, z in enumerate(points):
            self._context.report(Progress("surveying", done / len(points)))
            key = f"rough-{float(z)!r}"
            if (rough := self._context.journal.get(key)) is None:
                self._context.journal[key] = rough = _packed(self._refinement(z).result())
            self._best[z] = rough

    def _finish(self, z: float, fraction: float, seconds_left: float | None) -> None:
        refinement = self._refinement(z)
        while True:
            start = time.monotonic()
            self._context.report(Progress("integrating", fraction, refinement.relative_error, seconds_left))
            if not refinement.improve():
                self._best[z] = _packed(result := refinement.result())
                if result.meets(self._request.epsrel, self._request.epsabs)[0] or not refinement.reopen():
                    return
            elif 100 * (time.monotonic() - start) > self._workers.deadline - start:
                # Time may run out within a few steps. The steps themselves do not depend on this.
                self._best[z] = _packed(refinement.result())

    def _refinement(self, z: float) -> Refinement:
        weights = self._integral.weights(z)
        self._sampler.forget(but=PURE_POWER)
        first = first_draws(self._integral, float(z), weights, self._sampler)
        return Refinement(self._sampler, first, weights, self._request.epsrel, self._request.epsabs)


def _packed(samples: Samples) -> Floats:
    return np.vstack([samples.replicas[:, :, 0], samples.systematic.T])
