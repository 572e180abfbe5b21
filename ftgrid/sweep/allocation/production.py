"""This module samples the result: a first round by the plan, and further ones where that falls short.

These are the rounds of "How many samples" of docs/method.md.

A round gives each block a number of levels by which its planned lattices are moved, or skips it. A block's
rounds are averaged with weights that follow from their lattices alone, never from their own spread.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, islice

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats
from ftgrid.engine import Progress, Stop
from ftgrid.sweep.allocation import tasks
from ftgrid.sweep.allocation.goal import search_cost
from ftgrid.sweep.allocation.optimum import best_choices
from ftgrid.sweep.allocation.plan import Plan
from ftgrid.sweep.allocation.sharing import first_rules
from ftgrid.sweep.allocation.tally import Tally
from ftgrid.sweep.codegen.integrand import Integers
from ftgrid.sweep.sampling import lattices
from ftgrid.sweep.sampling.batches import SamplingTask
from ftgrid.sweep.sampling.sampler import Sampler

SKIPPED = -1000  # the step of a block that a round leaves out
_MAX_ROUNDS = 24  # a run that needs more is not converging as planned
_LATE_AIM = 0.5  # of the tolerance, once two rounds have missed
_LONGEST_STRIDE = 300  # by which one round is to lower an error; the rate is not known well enough for more
_LOWEST_STEP = -3  # levels; smaller lattices add nothing to those of the plan
_TRUSTED_SHIFTS = 8  # from which on a block's own variance says more than the expected one
_OUTLIER = 12  # times the expected variance, which fewer shifts reach by chance once in two thousand times


@dataclass(frozen=True, eq=False)
class Rounds:
    """A plan, and the rounds that are sampled by it."""

    sampler: Sampler
    plan: Plan
    steps: Integers  # [rounds, blocks]

    @classmethod
    def none(cls, sampler: Sampler, plan: Plan) -> "Rounds":
        """Give a plan before its first round."""
        return cls(sampler, plan, np.zeros((0, len(plan.shifts)), np.int64))

    @classmethod
    def first(cls, sampler: Sampler, plan: Plan) -> "Rounds":
        """Give a plan with its first round, which takes the lattices as planned."""
        return cls(sampler, plan, np.zeros((1, len(plan.shifts)), np.int64))

    def followed_by(self, steps: Integers) -> "Rounds":
        """Give these rounds and one more."""
        return replace(self, steps=np.vstack([self.steps, steps]))

    def rules(self, number: int) -> list[tuple[int, SamplingTask]]:
        """Give the tasks of one round, each with the number of its block."""
        sampler, plan, stream = self.sampler, self.plan, f"round {number} {self.sampler.origin}"
        found = []
        for block, steps in enumerate(self.steps[number].tolist()):
            if steps == SKIPPED:
                continue
            own = (
                plan.rules(sampler, block, stream, steps)
                if number
                else first_rules(sampler, plan, block, steps)
            )
            found += [(block, rule) for rule in own]
        return found

    def cost(self, steps: Integers) -> float:
        """Give the cost of a round with these steps."""
        return float(self._outlook(steps)[0].sum())

    def _outlook(self, steps: Integers) -> Floats:
        """Give the cost and the precision of each block in rounds with these steps, as [2, …, blocks]."""
        distinct = np.array(sorted({*steps.ravel().tolist(), 0}))
        tables = np.array(self.plan.outlook(self.sampler, distinct))
        return tables[:, np.arange(steps.shape[-1]), np.searchsorted(distinct, steps)] * (steps != SKIPPED)

    @property
    def samples(self) -> int:
        """The number of samples in all rounds."""
        dimension = self.sampler.blocks.dimension
        total = 0
        for number in range(len(self.steps)):
            for _, task in self.rules(number):
                total += int(lattices.points(task.levels, dimension[task.block.rows]).sum()) * len(
                    task.shifts
                )
        return total

    @property
    def highest_levels(self) -> Integers:
        """The largest lattice with which each row has been sampled."""
        return self.plan.raised(self.steps.max(axis=0)[self.sampler.blocks.block_of])

    @cached_property
    def precisions(self) -> Floats:
        """The plan's variance over that expected of each round, as [rounds, blocks]."""
        return self._outlook(self.steps)[1]

    def tally(self, progress: Progress, waiting: tasks.Waiting) -> Tally:
        """Sample what the journal lacks, and add it all up."""
        tally, weights = Tally(self.sampler, self.plan.unseen), self.precisions / self.precisions.sum(axis=0)
        listed = [self.rules(number) for number in range(len(self.steps))]
        found = [tasks.run(self.sampler, [rule for _, rule in rules], progress, waiting) for rules in listed]
        # The workers start on the last round, while the earlier ones come from the journal.
        found[-1] = chain([*islice(found[-1], 1)], found[-1])
        for number, rules in enumerate(listed):
            for (block, rule), results in zip(rules, found[number], strict=True):
                tally.add(block, rule, results, weights[number, block])
        return tally

    def run_share(self, index: int, count: int, stage: str) -> None:
        """Put share `index` of `count` of the last round into the journal."""
        rules = [rule for _, rule in self.rules(len(self.steps) - 1)]
        tasks.run_share(self.sampler, rules, index, count, stage)

    def following(self, tally: Tally | None) -> tuple[Integers | None, Stop]:
        """Give the round that it takes to meet the goal, or None, and what a miss is to be blamed on."""
        if not tally:
            return np.zeros(self.steps.shape[1], np.int64), Stop.TIMEOUT
        estimate = tally.error_estimate()
        if len(self.steps) < _MAX_ROUNDS:
            for searching in (True, False) if estimate.may_be_zero.any() else (False,):
                tolerance = estimate.tolerance(searching)
                if not (estimate.error > tolerance).any():
                    return None, Stop.ZERO if estimate.may_be_zero.any() else Stop.ROUND_OFF
                steps = self._cheapest(tally, estimate.error, tolerance)
                if steps is not None and not (searching and self.cost(steps) > search_cost(self.sampler)):
                    return steps, Stop.TIMEOUT
            return None, Stop.LATTICES
        return None, Stop.ROUNDS

    def _cheapest(self, tally: Tally, error: Floats, tolerance: Floats) -> Integers | None:
        """Give the cheapest round that brings the nodes' errors within the tolerance, if there is one."""
        sampler, plan, precision = self.sampler, self.plan, self.precisions.sum(axis=0)
        excess = np.nan_to_num(error / tolerance, posinf=0.0)
        # The worst node up to each probe stands for the others there. Only those that miss ask for anything.
        between = np.split(np.arange(len(excess)), sampler.probes[:-1] + 1)
        worst = np.array([nodes[excess[nodes].argmax()] for nodes in between])
        probes = np.flatnonzero(excess[worst] > 1)
        nodes = worst[probes]

        # Going by a noisy variance would keep the samples that look better than they are.
        observed = tally.variances(nodes, error[nodes])
        expected = plan.shares[:, probes] / precision[:, None] * (observed > 0)
        variances = _believed(observed, expected, plan.shifts >= _TRUSTED_SHIFTS)
        first = len(self.steps) == 1
        lasting = _lasting(variances * (plan.weights[probes] * error[nodes]) ** 2, expected)
        lasting = lasting if first else np.maximum(1, lasting)
        aim = sampler.strategy.aims[1] if first else _LATE_AIM
        variances *= np.minimum(excess[nodes] / aim, _LONGEST_STRIDE) ** 2 / (variances.sum(axis=0) + 1e-300)

        steps = np.arange(_LOWEST_STEP, len(lattices.sizes()))
        costs, gained = (np.column_stack([0 * precision, each]) for each in plan.outlook(sampler, steps))
        old = precision[:, None] / (precision[:, None] + gained)  # the weight of the earlier rounds
        choices = best_choices(variances, old**2 + old * (1 - old) * lasting[:, None], costs)
        return None if choices is None else np.array([SKIPPED, *steps])[choices]


def _believed(observed: Floats, expected: Floats, measured: NDArray[np.bool_]) -> Floats:
    """Give the variances [blocks, nodes] to go by: the observed ones of outliers and `measured` blocks.

    The others share what was observed among them in the expected proportions. Most misses come from a few
    unlucky lattices, which are cheap to make up for, and must not be blamed on all.
    """
    trusted = np.broadcast_to(measured[:, None], observed.shape)
    while True:
        scale = (observed * ~trusted).sum(axis=0) / ((expected * ~trusted).sum(axis=0) + 1e-300)
        shared = expected * np.minimum(scale, 1e100)
        outliers = ~trusted & (observed > _OUTLIER * shared)
        if not outliers.any():
            return np.where(trusted, observed, shared)
        trusted = trusted | outliers


def _lasting(believed: Floats, expected: Floats) -> Floats:
    """Give the factor on each block's variance so far that says what other lattices will give.

    Where a block has fared better or worse than all together, half of that, in the logarithm, counts as luck.
    """
    overall = believed.sum() / (expected.sum() + 1e-300)
    luck = (overall * expected.sum(axis=1) + 1e-300) / (believed.sum(axis=1) + 1e-300)
    return np.nan_to_num(luck, nan=1.0).clip(1e-8, 1e4) ** 0.5
