"""From a task to its grid."""

import time
from importlib.util import find_spec
from math import isfinite
from typing import Any

import numpy as np

from ftgrid.engine import Context, Stop
from ftgrid.grid.model import Grid, Provenance
from ftgrid.runner.task import Task
from ftgrid.secdec import installation
from ftgrid.version import __version__

_REASONS = {
    Stop.TIMEOUT: "the time limit ended the run",
    Stop.ROUND_OFF: "round-off allows no more, as the terms that are added up are too large for this goal",
    Stop.ZERO: "the result cannot be told from zero, so it has no relative error: "
    "give an absolute goal with --epsabs, or let the search go on with --timeout",
    Stop.LATTICES: "the largest lattices are not enough",
    Stop.ROUNDS: "the error did not fall as planned, in one round of samples after the other",
    Stop.UNSEEN: "the samples miss a narrow part of the integrand, whose size is in the error bars",
    Stop.UNDERFLOW: "the result is too small for floating-point numbers, which end near 1e-300: "
    "multiply the integrand by a power of m²t or by a constant",
}


def calculate(task: Task, context: Context) -> Grid:
    """Run the engine, and record what it was asked."""
    definition, request = task.definition, task.request
    estimate = task.engine.evaluate(definition, request, context)
    asked: dict[str, Any] = {"order": request.order, "epsrel": request.epsrel, "seed": request.seed}
    asked |= {"epsabs": request.epsabs} if request.epsabs else {}
    asked |= {"set": dict(definition.assigned)} if definition.assigned else {}
    provenance = Provenance(
        definition=definition.text,
        digest=definition.digest,
        loops=definition.loops,
        mass_dimension=definition.dimension,
        engine=task.engine_name,
        settings=estimate.settings | asked | {"fingerprint": task.engine.fingerprint()},
        ftgrid_version=__version__,
        pysecdec_version=installation.version() if find_spec("pySecDec") else "none",
        date=time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime()),
    )
    with np.errstate(invalid="ignore", over="ignore"):
        return Grid(
            name=task.name,
            m2t=np.array(request.m2t),
            eps_order=estimate.eps_order,
            value=estimate.samples.value,
            error=estimate.samples.error,
            converged=estimate.samples.meets(request.epsrel, request.epsabs),
            samples=estimate.samples,
            slopes=estimate.slopes,
            provenance=provenance,
        )


def worst_error(grid: Grid) -> float:
    """The largest error relative to its point's largest coefficient; infinite where that is no number."""
    error, size = grid.error.max(axis=0), abs(grid.value).max(axis=0)
    with np.errstate(divide="ignore", invalid="ignore"):
        relative = np.where(error == 0, 0, error / size)
    return float(np.where(np.isfinite(error + size), relative, np.inf).max())


def shortfall(grid: Grid) -> str:
    """Which points miss the goal, and by how much."""
    missed = grid.m2t[~grid.converged]
    where = f"{missed.min():.4g}" + (f" to {missed.max():.4g}" if len(missed) > 1 else "")
    settings, error = grid.provenance.settings, worst_error(grid)
    goal = f"{settings['epsrel']:g}" + (
        f" (or {settings['epsabs']:g} absolute)" if "epsabs" in settings else ""
    )
    is_cut_short = settings.get("stopped") == Stop.TIMEOUT and np.isfinite(grid.value).all()
    if not (is_cut_short or np.isfinite([grid.value, grid.error]).all()):
        cause = "not all values are finite: floating-point numbers end near 1e308"
    else:
        cause = f"the worst relative error is {error:.1e}; " * isfinite(error) + _reason(grid)
    return (
        f"{len(missed)} of {len(grid.m2t)} points (m2t = {where}) miss the goal {goal} "
        f"and are marked as not converged; {cause}"
    )


def _reason(grid: Grid) -> str:
    """The engine's own, unless the points that it has missed are all zero within their errors."""
    missed = ~grid.converged
    value, error = abs(grid.value[:, missed]).max(axis=0), grid.error[:, missed].max(axis=0)
    stop = grid.provenance.settings.get("stopped")
    if stop not in (Stop.TIMEOUT, Stop.UNSEEN, Stop.UNDERFLOW) and (value < 5 * error).all():
        stop = Stop.ZERO
    elif stop is None:
        rounded = grid.samples.systematic[:, missed].max(axis=0) > error / 4
        stop = Stop.ROUND_OFF if rounded.all() else Stop.LATTICES
    return _REASONS[Stop(stop)]
