"""Choosing the lattices from pilot samples, none of which enter the result.

The pilot runs in stages on growing lattices. Each stage measures every cube's variance, centres its
transforms, and says how fast errors fall. From that follows the plan that would meet the goal, and the next
stage is a small copy of that plan.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count, pairwise
from typing import NamedTuple

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.engine import Progress
from ftgrid.sweep.allocation import tasks
from ftgrid.sweep.allocation.coverage import covering_plan
from ftgrid.sweep.allocation.goal import ROUND_OFF, ErrorEstimate, error_weights, search_cost
from ftgrid.sweep.allocation.optimum import gain
from ftgrid.sweep.allocation.plan import Plan, allocated
from ftgrid.sweep.allocation.sharing import with_borrowed_blocks
from ftgrid.sweep.sampling import lattices
from ftgrid.sweep.sampling.batches import SamplingTask
from ftgrid.sweep.sampling.native import BIAS, MAGNITUDE, VALUE
from ftgrid.sweep.sampling.sampler import Sampler
from ftgrid.sweep.strategy import FEW_DIMENSIONS

_FIRST_LEVEL = 4
_GLANCE = 50  # tasks
_RUN_CUBES, _RUN_COST = 256, 3e7  # the most for blocks that are joined
_COARSE_BINS = 1e-9  # down to this error, relative to the terms, 8 moments a bin mostly do
_BINNING_SHARE = 0.3  # of the tolerance, which the error of binning may reach in the last stage
_WORTH_KEEPING = 1e9  # the cost of a stage whose samples go into the journal


class StageResult(NamedTuple):
    """What a stage has found."""

    plan: Plan  # that is expected to meet the goal
    following: Plan | None  # the next stage, unless the plan is final


def first_stage(sampler: Sampler) -> Plan:
    """A glance at some blocks tells how the terms depend on z, and so how to weigh the probes."""
    stage = Plan.smallest(sampler, _FIRST_LEVEL, sampler.strategy.pilot_shifts)
    rules = stage_tasks(sampler, replace(stage, shifts=0 * stage.shifts + 1, stage=-1))
    rules = rules[:: len(rules) // _GLANCE | 1]
    terms = np.zeros(len(sampler.probes))
    for rule, result in zip(rules, sampler.results(rules, lambda: None, keep=False), strict=True):
        found, _ = sampler.unpacked_pilot(rule, result)
        terms[sampler.probes_of(rule.block)] += found[0, :, MAGNITUDE].sum(axis=0).max(axis=0)
    return replace(stage, weights=np.nan_to_num(1 / terms, posinf=0.0), expected=0 * stage.expected)


def stage_tasks(sampler: Sampler, stage: Plan) -> list[SamplingTask]:
    stream = f"pilot {stage.stage}"  # the same in all sums, whose plans for a shared diagram then agree
    # The probes at which the goal is hardest to meet count most.
    weights = stage.weights * np.sqrt(stage.shares.sum(axis=0).clip(0.03, 1))
    rules = []
    for run in _runs(sampler, stage):
        block, shifts = sampler.blocks.joined(run), range(stage.shifts[run.start])
        lattice = stage.levels[block.rows], stage.leans[block.rows], stage.moments, shifts
        rules.append(SamplingTask(block, stream, *lattice, weights=weights[sampler.probes_of(block)]))
    return rules


def _runs(sampler: Sampler, stage: Plan) -> Iterator[range]:
    """Blocks that make one task. A pilot keeps the cubes apart anyway, and each task costs some time."""
    members, costs = sampler.blocks.members, stage.costs(sampler).tolist()
    kinds = [(block.summand, block.band, shifts) for block, shifts in zip(members, stage.shifts, strict=True)]
    first, cost = 0, 0.0
    for number, block in enumerate(members):
        cost += costs[number]
        full = block.rows.stop - members[first].rows.start > _RUN_CUBES or cost > _RUN_COST
        if number > first and (full or kinds[number] != kinds[first]):
            yield range(first, number)
            first, cost = number, costs[number]
    yield range(first, len(members))


def pilot_stages(
    sampler: Sampler, stage: Plan, waiting: tasks.Waiting, keep: bool | None
) -> Iterator[StageResult]:
    """One for each stage from this one on.

    `keep` says whether the journal holds the samples. If it is None, it holds those of the dear stages.
    """
    following: Plan | None = stage
    while following:
        kept = following.costs(sampler).sum() > _WORTH_KEEPING if keep is None else keep
        result = _stage_result(sampler, following, *_measured(sampler, following, waiting, kept))
        yield result
        following = result.following


def _measured(
    sampler: Sampler, stage: Plan, waiting: tasks.Waiting, keep: bool
) -> tuple[Floats, Floats, Floats]:
    """The spread of one shift [rows, K, probes], the sums [quantity, K, probes], and the cubes' centres."""
    shape, counted = (len(sampler.orders), len(sampler.probes)), error_weights(sampler)
    spreads, sums = np.zeros((len(stage.levels), *shape)), np.zeros((4, *shape))
    centres = np.zeros((len(stage.levels), stage.leans.shape[1] + 1))
    progress = Progress("planning", error=stage.known_error)
    rules = stage_tasks(sampler, stage)
    for rule, results in zip(rules, tasks.run(sampler, rules, progress, waiting, keep), strict=True):
        block, probes = rule.block, sampler.probes_of(rule.block)
        found = np.zeros((len(rule.shifts), len(block.cubes), 4, shape[0], probes.stop - probes.start))
        for task, result in results:
            coefficients, weights = sampler.unpacked_pilot(task, result)
            found[task.shifts.start : task.shifts.stop] += coefficients
            centres[block.rows] += weights
        sums[..., probes] += found.sum(axis=(0, 1)) / len(found)
        steering = (found[:, :, : len(counted)] - found[0, :, : len(counted)]) * counted
        scale = abs(steering).max(axis=0) + 1e-300  # or squares could overflow
        spreads[block.rows, :, probes] = (scale * (steering / scale).std(axis=0, ddof=1)).max(axis=1)
    return np.nan_to_num(spreads, posinf=0.0), sums, centres[:, :-1] / centres[:, -1:]


def _stage_result(
    sampler: Sampler, stage: Plan, spreads: Floats, sums: Floats, centres: Floats
) -> StageResult:
    blocks, strategy = sampler.blocks, sampler.strategy
    terms = sums[MAGNITUDE].max(axis=0) + 1e-300
    error = terms * np.sqrt(np.einsum("rkp,r->kp", (spreads / terms) ** 2, 1 / stage.shifts[blocks.block_of]))
    # Small lattices overrate the error of binning, so that is left out here.
    floor = ROUND_OFF * terms
    estimate = ErrorEstimate(sampler, abs(sums[VALUE]).max(axis=0), error.max(axis=0), floor)
    cost = stage.costs(sampler).sum()
    searching = bool(estimate.may_be_zero.any()) and 16 * cost < search_cost(sampler)
    tolerance = np.nan_to_num(estimate.tolerance(searching), nan=np.inf, posinf=np.inf)
    tolerance = np.maximum(
        tolerance * _dips(sampler, sums[VALUE] / terms), np.minimum(tolerance, sampler.request.epsabs)
    )

    pace, trust = _learned(stage, spreads, strategy.paces)
    variances = (spreads / (strategy.aims[0] * tolerance)).clip(0, 1e50) ** 2 * trust[:, None, None]
    variances *= np.take(strategy.bad_luck, blocks.dimension - FEW_DIMENSIONS, mode="clip")[:, None, None]
    known = replace(
        stage,
        leans=sampler.transforms.centred(
            lattices.points(stage.levels, blocks.dimension), stage.leans, centres
        ),
        weights=1 / (strategy.aims[0] * tolerance),
        moments=16 if (tolerance < _COARSE_BINS * terms).any() else 8,
        pace=pace,
        stage=stage.stage + 1,
        last=False,
        error=estimate.relative_error,
    )
    plan = allocated(sampler, known, variances)
    following = _next_stage(sampler, stage, plan, searching)
    if following:
        return StageResult(plan, following)
    # High powers of a line move the weight to large zρ, where a bin needs more moments.
    if (sums[BIAS] > _BINNING_SHARE * tolerance).any():
        known, plan = replace(known, moments=16), replace(plan, moments=16)
    return StageResult(covering_plan(sampler, with_borrowed_blocks(sampler, known, variances, plan)), None)


def _next_stage(sampler: Sampler, stage: Plan, plan: Plan, searching: bool) -> Plan | None:
    """A smaller copy of the plan, or None if this stage was near enough."""
    blocks, strategy, pace, cost = sampler.blocks, sampler.strategy, plan.pace, stage.costs(sampler).sum()

    def smaller(steps: int) -> Plan:
        levels = np.maximum(stage.levels, plan.raised(-steps))
        expected = plan.expected * np.exp(gain(blocks.dimension, levels, plan.levels, pace))
        before = plan.expected * np.exp(gain(blocks.dimension, stage.levels, plan.levels, pace))
        fall = np.log((before.sum() + 1e-300) / (expected.sum() + 1e-300))
        shifts = np.clip(plan.shifts // 4, strategy.pilot_shifts, 8)
        return replace(plan, levels=levels, shifts=shifts, pieces=stage.pieces, expected=expected, fall=fall)

    def growth(steps: int) -> float:
        """In levels, from this stage to that one."""
        return 2 * np.log2(smaller(steps).costs(sampler).sum() / cost)

    def fewest_steps(most_growth: float, start: int) -> int:
        return next(steps for steps in count(start) if steps > 99 or growth(steps) <= most_growth)

    if searching:
        following = smaller(fewest_steps(6 if stage.stage else 4, 0))
        return replace(following, levels=np.maximum(following.levels, stage.raised(1)))
    needed = growth(strategy.reach)
    # The first stage has not seen the centred transforms, so a second one runs if it costs little.
    if needed < (4 if stage.last else 2) and (stage.stage or plan.costs(sampler).sum() < 8 * cost):
        return None
    if needed <= (strategy.leap + 2 if stage.stage else strategy.growth + 1):
        return replace(smaller(strategy.reach), last=True)
    # The last stage, which shards can share, is to be far larger than all the others.
    return smaller(fewest_steps(max(2, min(strategy.growth, needed - strategy.leap)), 0))


def _dips(sampler: Sampler, values: Floats) -> Floats:
    """[probes]: how far the largest coefficient dips before the next probes, as when it changes sign."""
    logs = np.log(sampler.nodes.z)
    between = np.array([np.interp(logs, logs[sampler.probes], np.nan_to_num(row)) for row in values])
    size, dips = abs(between).max(axis=0) + 1e-300, np.ones(len(sampler.probes))
    for number, (left, right) in enumerate(pairwise(sampler.probes.tolist())):
        bottom = size[left : right + 1].min()
        if bottom < 0.9 * min(size[left], size[right]):  # then both probes stand for it
            dips[number : number + 2] = np.minimum(dips[number : number + 2], bottom / size[[left, right]])
    return dips.clip(0.03, 1)


def _learned(stage: Plan, spreads: Floats, paces: tuple[float, float]) -> tuple[float, Floats]:
    """The pace of convergence, and a factor for each row's variance, from what the stage before expected."""
    observed = ((spreads * stage.weights).clip(0, 1e50) ** 2).max(axis=1).sum(axis=1)
    if not (observed.any() and stage.expected.any()):
        return stage.pace, np.ones(len(observed))
    # A variance from a few shifts may be far too small by chance, which would starve its cube.
    trust = 0.6 + 0.4 * (stage.expected / stage.expected.sum() + 1e-30) / (observed / observed.sum() + 1e-30)
    trust = trust.clip(0, 1e3)
    surprise = np.log(observed.sum() / stage.expected.sum())
    if stage.stage == 1:  # it gains from the centring too, which says nothing of later stages
        surprise = max(0.5, surprise + 0.5)
    return float(np.clip(stage.pace * (1 - surprise / (stage.fall + 4)), *paces)), trust
