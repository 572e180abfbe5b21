"""This module chooses the lattices from pilot samples, none of which enter the result.

This is the pilot of "How many samples" of docs/method.md.

The pilot runs in stages on growing lattices. Each stage measures every cube's variance, centres its
transforms, and says how fast errors fall. From that follows the plan that would meet the goal, and the next
stage is a small copy of that plan.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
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
from ftgrid.sweep.sampling.batches import MOST_COST_OF_CALL, SamplingTask
from ftgrid.sweep.sampling.native import BIAS, MAGNITUDE, VALUE
from ftgrid.sweep.sampling.sampler import Sampler
from ftgrid.sweep.strategy import FEW_DIMENSIONS

_FIRST_LEVEL = 4  # 127 points, the fewest that show where a cube's weight lies
_GLANCE = 50  # tasks, which are enough to see how the terms depend on z
_MOST_JOINED_CUBES = 256  # in one task, whose result has an entry for each
_LEAST_SHARE = 0.03  # of the variance, below which a probe counts no less in the centring
_MOST_PILOT_SHIFTS = 8  # more would measure a variance better than the plan can use it
_SEARCH_GROWTH = 16  # from one stage to the next in the search for a value that may be zero, at most
_HUGE = 1e50  # caps a spread in units of the tolerance, so that its square stays finite
_OWN_VARIANCE = 0.6  # the weight of a cube's measured variance; the expected one has the rest
_CLEAR_DIP, _DEEPEST_DIP = 0.9, 0.03  # a value's fall between two probes that counts, and the most that does
_BELOW_ALL = 100  # levels by which a plan is lowered so that no lattice grows
_COARSE_BINS = 1e-9  # down to this error, relative to the terms, 8 moments a bin mostly do
_BINNING_SHARE = 0.3  # of the tolerance, which the error of binning may reach in the last stage
_WORTH_KEEPING = 1e9  # the cost of a stage whose samples go into the journal


class StageResult(NamedTuple):
    """What a stage has found."""

    plan: Plan  # that is expected to meet the goal
    following: Plan | None  # the next stage, unless the plan is final


def first_stage(sampler: Sampler) -> Plan:
    """Give the pilot's first stage. A glance at some blocks tells it how to weigh the probes."""
    stage = Plan.smallest(sampler, _FIRST_LEVEL, sampler.strategy.pilot_shifts)
    rules = stage_tasks(sampler, replace(stage, shifts=0 * stage.shifts + 1, stage=-1))
    rules = rules[:: len(rules) // _GLANCE | 1]
    terms = np.zeros(len(sampler.probes))
    for rule, result in zip(rules, sampler.results(rules, lambda: None, keep=False), strict=True):
        found, _ = sampler.unpacked_pilot(rule, result)
        terms[sampler.probes_of(rule.block)] += found[0, :, MAGNITUDE].sum(axis=0).max(axis=0)
    return replace(stage, weights=np.nan_to_num(1 / terms, posinf=0.0), expected=0 * stage.expected)


def stage_tasks(sampler: Sampler, stage: Plan) -> list[SamplingTask]:
    """Give the tasks of one stage of the pilot."""
    stream = f"pilot {stage.stage}"  # the same in all sums, whose plans for a shared diagram then agree
    # The probes at which the goal is hardest to meet count most.
    weights = stage.weights * np.sqrt(stage.shares.sum(axis=0).clip(_LEAST_SHARE, 1))
    rules = []
    for run in _runs(sampler, stage):
        block, shifts = sampler.blocks.joined(run), range(stage.shifts[run.start])
        lattice = stage.levels[block.rows], stage.log_odds[block.rows], stage.moments, shifts
        rules.append(SamplingTask(block, stream, *lattice, weights=weights[sampler.probes_of(block)]))
    return rules


def _runs(sampler: Sampler, stage: Plan) -> Iterator[range]:
    """Give runs of blocks that each make one task. A pilot keeps the cubes apart anyway."""
    members, costs = sampler.blocks.members, stage.costs(sampler).tolist()
    kinds = [(block.summand, block.band, shifts) for block, shifts in zip(members, stage.shifts, strict=True)]
    first, cost = 0, 0.0
    for number, block in enumerate(members):
        cost += costs[number]
        full = block.rows.stop - members[first].rows.start > _MOST_JOINED_CUBES or cost > MOST_COST_OF_CALL
        if number > first and (full or kinds[number] != kinds[first]):
            yield range(first, number)
            first, cost = number, costs[number]
    yield range(first, len(members))


def pilot_stages(
    sampler: Sampler, stage: Plan, waiting: tasks.Waiting, keep: bool | None
) -> Iterator[StageResult]:
    """Run the stages from this one on, and give what each has found.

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
    """Run a stage, and give the spread of one shift, the sums, and the centre of each cube's weight.

    The spreads are [rows, order, probes], the sums [quantity, order, probes], and the centres [rows, axes].
    """
    shape, counted = (len(sampler.orders), len(sampler.probes)), error_weights(sampler)
    spreads, sums = np.zeros((len(stage.levels), *shape)), np.zeros((4, *shape))
    centres = np.zeros((len(stage.levels), stage.log_odds.shape[1] + 1))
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
    """Give the plan that a stage's measurements call for, and the next stage if one is needed."""
    blocks, strategy = sampler.blocks, sampler.strategy
    terms = sums[MAGNITUDE].max(axis=0) + 1e-300
    error = terms * np.sqrt(np.einsum("rkp,r->kp", (spreads / terms) ** 2, 1 / stage.shifts[blocks.block_of]))
    # Small lattices overrate the error of binning, so that is left out here.
    floor = ROUND_OFF * terms
    estimate = ErrorEstimate(sampler, abs(sums[VALUE]).max(axis=0), error.max(axis=0), floor)
    cost = stage.costs(sampler).sum()
    searching = bool(estimate.may_be_zero.any()) and _SEARCH_GROWTH * cost < search_cost(sampler)
    tolerance = np.nan_to_num(estimate.tolerance(searching), nan=np.inf, posinf=np.inf)
    tolerance = np.maximum(
        tolerance * _dips(sampler, sums[VALUE] / terms), np.minimum(tolerance, sampler.request.epsabs)
    )

    rate, trust = _learned(stage, spreads, strategy.rate_limits)
    variances = (spreads / (strategy.aims[0] * tolerance)).clip(0, _HUGE) ** 2 * trust[:, None, None]
    variances *= np.take(strategy.variance_margins, blocks.dimension - FEW_DIMENSIONS, mode="clip")[
        :, None, None
    ]
    known = replace(
        stage,
        log_odds=sampler.transforms.centred(
            lattices.points(stage.levels, blocks.dimension), stage.log_odds, centres
        ),
        weights=1 / (strategy.aims[0] * tolerance),
        moments=16 if (tolerance < _COARSE_BINS * terms).any() else 8,
        rate=rate,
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
    """Give a smaller copy of the plan as the next stage, or None if this stage was near enough."""
    blocks, strategy, rate, cost = sampler.blocks, sampler.strategy, plan.rate, stage.costs(sampler).sum()

    def smaller(steps: int) -> Plan:
        """Give the plan with its lattices so many levels lower, but no lower than this stage's."""
        levels = np.maximum(stage.levels, plan.raised(-steps))
        expected = plan.expected * np.exp(gain(blocks.dimension, levels, plan.levels, rate))
        before = plan.expected * np.exp(gain(blocks.dimension, stage.levels, plan.levels, rate))
        fall = np.log((before.sum() + 1e-300) / (expected.sum() + 1e-300))
        shifts = np.clip(plan.shifts // 4, strategy.pilot_shifts, _MOST_PILOT_SHIFTS)
        return replace(plan, levels=levels, shifts=shifts, pieces=stage.pieces, expected=expected, fall=fall)

    def growth(steps: int) -> float:
        """Give the growth in cost from this stage to the `smaller` plan, in levels."""
        return 2 * np.log2(smaller(steps).costs(sampler).sum() / cost)

    def fewest_steps(most_growth: float, start: int) -> int:
        """Give the fewest levels below the plan, from `start` on, at which a stage grows only so much."""
        for steps in range(start, len(lattices.sizes())):
            if growth(steps) <= most_growth:
                return steps
        return _BELOW_ALL

    # Growth is counted in levels, of which two double the cost.
    if searching:
        following = smaller(fewest_steps(6 if stage.stage else 4, 0))
        return replace(following, levels=np.maximum(following.levels, stage.raised(1)))
    needed = growth(strategy.levels_to_result)
    # The first stage has not seen the centred transforms, so a second one runs if it costs little.
    if needed < (4 if stage.last else 2) and (stage.stage or plan.costs(sampler).sum() < 8 * cost):
        return None
    if needed <= (strategy.levels_to_last_stage + 2 if stage.stage else strategy.levels_per_stage + 1):
        return replace(smaller(strategy.levels_to_result), last=True)
    # The last stage, which shards can share, is to be far larger than all the others.
    return smaller(
        fewest_steps(max(2, min(strategy.levels_per_stage, needed - strategy.levels_to_last_stage)), 0)
    )


def _dips(sampler: Sampler, values: Floats) -> Floats:
    """Give the factor by which the largest coefficient dips next to each probe, as when it changes sign."""
    logs = np.log(sampler.nodes.z)
    between = np.array([np.interp(logs, logs[sampler.probes], np.nan_to_num(row)) for row in values])
    size, dips = abs(between).max(axis=0) + 1e-300, np.ones(len(sampler.probes))
    for number, (left, right) in enumerate(pairwise(sampler.probes.tolist())):
        bottom = size[left : right + 1].min()
        if bottom < _CLEAR_DIP * min(size[left], size[right]):  # then both probes stand for it
            dips[number : number + 2] = np.minimum(dips[number : number + 2], bottom / size[[left, right]])
    return dips.clip(_DEEPEST_DIP, 1)


def _learned(stage: Plan, spreads: Floats, rate_limits: tuple[float, float]) -> tuple[float, Floats]:
    """Give the rate of convergence and a factor for each row's variance, from what was expected."""
    observed = ((spreads * stage.weights).clip(0, _HUGE) ** 2).max(axis=1).sum(axis=1)
    if not (observed.any() and stage.expected.any()):
        return stage.rate, np.ones(len(observed))
    # A variance from a few shifts may be far too small by chance, which would starve its cube.
    expected_share, observed_share = (each / each.sum() + 1e-30 for each in (stage.expected, observed))
    trust = _OWN_VARIANCE + (1 - _OWN_VARIANCE) * expected_share / observed_share
    trust = trust.clip(0, 1e3)
    surprise = np.log(observed.sum() / stage.expected.sum())
    if stage.stage == 1:  # it gains from the centring too, which says nothing of later stages
        surprise = max(0.5, surprise + 0.5)
    return float(np.clip(stage.rate * (1 - surprise / (stage.fall + 4)), *rate_limits)), trust
