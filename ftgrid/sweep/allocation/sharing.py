"""This module samples a diagram once for all the sums of a run that hold it.

This is the first exception in "How many samples" of docs/method.md.

Each sum that is planned offers its blocks. A later sum takes an offer as it stands, with its lattices and its
random numbers, unless it needs much better. Its tasks are then those of the earlier sum, whose results are
kept for it. The two grids are correlated, and their replicas show that, as a task's differences go to the
same replicas in both.
"""

from copy import deepcopy
from dataclasses import replace
from itertools import chain

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.sweep.allocation.optimum import gain
from ftgrid.sweep.allocation.plan import Plan, allocated
from ftgrid.sweep.allocation.tasks import divided
from ftgrid.sweep.sampling.batches import SamplingTask
from ftgrid.sweep.sampling.sampler import Sampler

_ACCEPTABLE = 2.5  # times the variance of a block that is sampled anew; the other blocks make up for it


def first_rules(sampler: Sampler, plan: Plan, number: int, steps: int = 0) -> list[SamplingTask]:
    """Give a block's tasks in the first round, which are the same in every sum that has taken it."""
    return plan.rules(sampler, number, f"result {plan.origins[number]}", steps)


def announce(sampler: Sampler, plan: Plan) -> None:
    """Offer a final plan's own blocks, and ask for the results of those that it has taken."""
    shared = sampler.context.shared
    if shared is None or not sampler.strategy.reuses_samples:
        return
    shared.setdefault("names", {})[sampler.origin] = sampler.name
    taken = []
    for number, block in enumerate(sampler.blocks.members):
        if plan.origins[number] == sampler.origin:
            shared.setdefault("offers", {}).setdefault(sampler.identity(block), (plan, number, block.rows))
        else:
            taken += first_rules(sampler, plan, number)
    # Rounds of an hour are cut more coarsely. Such tasks are not found, and are sampled again.
    for task in chain(*divided(sampler, taken)):
        shared.setdefault("results", {}).setdefault(sampler.key(task), None)


def shared_with(sampler: Sampler, plan: Plan) -> list[str]:
    """Give the sums whose samples a plan takes: by name or, if of another run, by their digest."""
    names = (sampler.context.shared or {}).get("names", {})
    return [
        names.get(origin, f"{origin:012x}") for origin in sorted({*plan.origins.tolist()} - {sampler.origin})
    ]


def with_borrowed_blocks(sampler: Sampler, pilot: Plan, variances: Floats, own: Plan) -> Plan:
    """Give the plan `own`, made again with the offers of earlier sums that are good enough."""
    offers = (sampler.context.shared or {}).get("offers", {})
    if not offers or not sampler.strategy.reuses_samples:
        return own
    blocks, given = sampler.blocks, deepcopy(own)
    for number, block in enumerate(blocks.members):
        theirs, place, rows = offers.get(sampler.identity(block), (None, 0, None))
        if theirs and theirs.moments == own.moments:
            dimension = blocks.dimension[block.rows.start]
            given.levels[block.rows] = theirs.levels[rows]
            given.log_odds[block.rows, :dimension] = theirs.log_odds[rows, :dimension]
            given.shifts[number], given.pieces[number] = theirs.shifts[place], theirs.pieces[place]
            given.origins[number] = theirs.origins[place]
    offered = own.expected * np.exp(-gain(blocks.dimension, own.levels, given.levels, own.rate))
    offered_variance, own_variance = (
        blocks.total(offered) / given.shifts,
        blocks.total(own.expected) / own.shifts,
    )
    worse = (offered_variance + 1e-300) / (own_variance + 1e-300)
    # A block that adds more to the variance needs more differences to measure it.
    fewer = own.pieces * (own.shifts - 1) / (given.pieces * (given.shifts - 1))
    taken = (given.origins != own.origins) & (worse * np.maximum(1, fewer) < _ACCEPTABLE)
    if not taken.any():
        return own
    given = replace(
        given, origins=np.where(taken, given.origins, own.origins), shares=own.shares * worse[:, None]
    )
    return allocated(sampler, pilot, variances, (given, taken))
