"""Choosing a lattice for each group from pilot samples, none of which enter the result."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ftgrid.engine import Progress
from ftgrid.grid.model import Floats
from ftgrid.sweep.allocation.tally import Tally
from ftgrid.sweep.sampling import lattices
from ftgrid.sweep.sampling.groups import Group, whole_groups
from ftgrid.sweep.sampling.sampler import Result, Sampler, Task

Levels = NDArray[np.int64]  # places on the ladder of lattices, one for each group

REPLICAS = 32
_PILOT_REPLICAS = 6
_PILOT_STEP = 4  # levels: four times the points
# How far beyond its pilot a group's lattice may be. In few dimensions the rate still rises too fast for more.
_REACH, _REACH_IN_FEW_DIMENSIONS = 16, 4.5
_AIM = 0.6  # of the tolerance, so that the first round nearly always meets it
_SPARE = 0.1  # of the mean effort, which every group gets
_SINGLY = 200  # up to so many cubes, each is a group of its own
_SURVEY_LEVEL = 4
_CLASSES = 6


@dataclass(frozen=True, eq=False)
class Plan:
    groups: list[Group]
    levels: Levels
    rates: Floats  # each group's error falls as (lattice size)^−rate
    pilot_error: float | None


def _groups(sampler: Sampler, waiting: Callable[[], None]) -> list[Group]:
    """Cubes with errors of like size, by a small survey. The journal keeps its outcome."""
    whole = whole_groups(sampler.problem, sampler.nodes.z, sampler.request.order)
    singles = [replace(group, cubes=(cube,)) for group in whole for cube in group.cubes]
    if len(singles) <= _SINGLY:
        return singles
    key = f"classes/{sampler.coarse:d}"
    classes = sampler.context.journal.get(key)
    if classes is None:
        classes = sampler.context.journal[key] = _survey(sampler, singles, waiting)
    members: dict[tuple[int, Group], list[int]] = {}
    labels = iter(classes.tolist())
    for group in whole:
        for cube in group.cubes:
            members.setdefault((next(labels), group), []).append(cube)
    return [replace(group, cubes=tuple(cubes)) for (_, group), cubes in members.items()]


def _survey(sampler: Sampler, singles: Sequence[Group], waiting: Callable[[], None]) -> Floats:
    """For each cube, by how many factors of 3 its error is below the worst one."""
    tasks = [Task("survey", group, _SURVEY_LEVEL, range(_PILOT_REPLICAS)) for group in singles]
    log_spreads = np.full((len(tasks), len(sampler.nodes.z)), -np.inf, np.float32)
    magnitude = np.full(len(sampler.nodes.z), 1e-300)
    for number, result in enumerate(sampler.results(tasks, waiting, keep=False)):
        sampler.context.report(Progress("surveying sectors", number / len(tasks)))
        band = singles[number].band
        magnitude[band] += result.magnitude.max(axis=0)
        log_spreads[number, band] = np.log(result.replicas[:, 0].std(axis=0).max(axis=0) + 1e-300)
    worst = np.nan_to_num(log_spreads - np.log(magnitude), nan=-1e3).max(axis=1)
    return np.minimum((worst.max() - worst) // np.log(3), _CLASSES - 1)


def plans(sampler: Sampler, waiting: Callable[[], None]) -> Iterator[Plan]:
    """Ever better plans. The last one is final, and the journal keeps it."""
    groups = _groups(sampler, waiting)
    key = f"plan/{sampler.request.epsrel!r}"
    stored = sampler.context.journal.get(key) if groups else np.zeros(1)
    if stored is None:
        for plan in _climb(sampler, groups, waiting):
            yield plan
        sampler.context.journal[key] = np.array([*plan.levels, *plan.rates, plan.pilot_error])
    else:
        yield Plan(
            groups, stored[: len(groups)].astype(np.int64), stored[len(groups) : -1], float(stored[-1])
        )


def final_plan(sampler: Sampler) -> Plan:
    return list(plans(sampler, lambda: None))[-1]


def _climb(sampler: Sampler, groups: list[Group], waiting: Callable[[], None]) -> Iterator[Plan]:
    """Climb the ladder with pilots until the lattices that the goal needs are within their reach."""
    sizes = np.array(lattices.sizes())
    levels = np.zeros(len(groups), np.int64)
    reach = _REACH_IN_FEW_DIMENSIONS if sampler.problem.has_few_dimensions else _REACH
    rates = np.full(len(groups), 1.0)
    raised = np.ones(len(groups), bool)
    results: dict[int, Result] = {}
    earlier: Floats | None = None
    while True:
        tasks = [
            Task("pilot", g, int(n), range(_PILOT_REPLICAS)) for g, n in zip(groups, levels, strict=True)
        ]
        fresh = np.flatnonzero(raised).tolist()
        results.update(zip(fresh, sampler.results([tasks[i] for i in fresh], waiting), strict=True))
        tally = Tally(sampler, groups, _PILOT_REPLICAS)
        for number, task in enumerate(tasks):
            tally.add(task, results[number])
        sampler.context.report(Progress("planning", error=tally.relative_error()))
        spreads, tolerance = tally.spreads(), tally.tolerance()
        if earlier is not None:
            # Lattices differ in luck and the pilot is small, so a measured rate is trusted only in part.
            gain = (earlier / tolerance).max(axis=1) / (spreads / tolerance).max(axis=1)
            measured = np.nan_to_num(np.log(gain) / np.log(sizes[_PILOT_STEP] / sizes[0]), nan=1.0)
            rates = np.where(raised, np.clip(0.5 * rates + 0.45 * np.clip(measured, 0, 6), 0.6, 4), rates)
        wanted = allocate(sampler, groups, levels, rates, spreads / tolerance)
        raised = (sizes[wanted] > reach * sizes[levels]) & (levels + _PILOT_STEP < len(sizes))
        yield Plan(groups, wanted, rates, tally.relative_error())
        if not raised.any():
            return
        levels, earlier = levels + _PILOT_STEP * raised, spreads


def allocate(
    sampler: Sampler, groups: Sequence[Group], levels: Levels, rates: Floats, excess: Floats
) -> Levels:
    """The cheapest levels, from the present ones up, that are expected to meet the tolerance at all nodes.

    `excess` [groups, nodes] is one replica's spread over the tolerance. With a multiplier μ for each node,
    the optimum has cost ∝ rate × Σ μ variance in every group.
    """
    sizes = np.array(lattices.sizes(), float)
    variances = np.nan_to_num(excess / _AIM, nan=0.0, posinf=0.0).clip(0, 1e100) ** 2 / REPLICAS
    costs = np.array([sampler.cost(group) for group in groups]) * sizes[levels]
    costs /= costs.sum()
    largest = sizes[-1] / sizes[levels]
    multipliers = variances.sum(axis=0) ** (0.5 / rates.mean()) / variances.shape[1]
    for _ in range(60):
        pull = 2 * rates * np.einsum("gn,n->g", variances, multipliers) / costs
        growth = np.clip(pull ** (1 / (2 * rates + 1)), 1, largest)
        load = np.einsum("gn,g->n", variances, growth ** (-2 * rates))
        multipliers *= np.clip(load, 1e-2, 1e2)
    # A cheap group gets more than it needs, lest bad luck in its pilot call for a second round.
    growth = np.maximum(growth, _SPARE * (growth * costs).mean() / costs)
    # The ladder's steps are √2, so this rounds to the nearest one.
    chosen = np.searchsorted(sizes, sizes[levels] * growth / 2**0.25)
    return np.clip(chosen, levels, len(sizes) - 1)
