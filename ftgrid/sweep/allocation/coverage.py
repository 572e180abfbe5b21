"""A check of every cube that needs no luck: do its lattices find the weight that is known to be there?

A pilot knows only what it has hit. But within a cube each polynomial is within a constant factor of its
largest monomial, so the weight can only sit near the few vertices of that tropical approximation (Borinsky,
arXiv:2008.12310). Scouts sample the kernel's absolute value around each of them. The lattices of a plan must
find a fair share of the most that a scout has found. If they do not, they are enlarged. What even large ones
miss goes into the error bar.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.sweep.allocation.plan import Plan
from ftgrid.sweep.codegen.integrand import Integers
from ftgrid.sweep.sampling.sampler import Sampler

_SCOUT_LEVEL = 2  # the largest lattice that fits into one block of the runtime
# Of every attempt but the first, which only picks the suspects. The scouts' least result counts, and the
# lattices' median, so that a single large sample decides nothing.
_SHIFTS = 4
_FAIR_SHARE = 1 / 4  # honest estimates from so few points rarely differ by more
_HIGHEST_SCOUT_LEVEL = 14  # scouts grow with the attempts, up to 4,000 points
_STRIDE = 4  # levels from one attempt to the next
_HIGHEST_LEVEL = 30  # to which the check enlarges a lattice: a million points
_NEGLIGIBLE = 0.1  # of the tolerance: so much may be left to the error bar without a further attempt
_ROWS_AT_ONCE = 512


def covering_plan(sampler: Sampler, plan: Plan) -> Plan:
    """Give the plan with lattices that find each cube's weight, and with the weight that they still miss."""
    needed, unseen = _attempts(sampler, plan, np.maximum(plan.levels, _HIGHEST_LEVEL))
    return replace(plan, levels=np.maximum(plan.levels, needed), unseen=unseen)


def unseen_weight(sampler: Sampler, plan: Plan, levels: Integers) -> Floats:
    """Give the weight at each probe that the plan's transforms miss on lattices of these levels."""
    return _attempts(sampler, plan, levels)[1]


def _attempts(sampler: Sampler, plan: Plan, highest: Integers) -> tuple[Integers, Floats]:
    """Give the level that each row needs, up to the `highest`, and the weight of the rows that fail there."""
    needed, unseen = np.zeros(len(highest), np.int64), np.zeros(len(sampler.probes))
    rows, level = np.arange(len(highest)), _SCOUT_LEVEL
    while len(rows):
        is_first = level == _SCOUT_LEVEL
        levels, shifts = np.minimum(level, highest[rows]), 1 if is_first else _SHIFTS
        known = _scouted(sampler, rows, min(level, _HIGHEST_SCOUT_LEVEL), shifts)
        found = _absolute_sums(sampler, rows, levels, plan.leans[rows], shifts, plain=False)
        missed = np.where(np.median(found, axis=0) < _FAIR_SHARE * known, known, 0.0)
        failed = missed.any(axis=1)
        if not is_first:
            needed[rows[~failed]] = levels[~failed]
            stake = (missed * plan.weights).max(axis=1) * failed.sum()
            given_up = (levels == highest[rows]) | ((stake < _NEGLIGIBLE) & plan.weights.any())
            unseen += missed[given_up].sum(axis=0)
            failed &= ~given_up
        rows, level = rows[failed], level + _STRIDE
    return needed, unseen


def _scouted(sampler: Sampler, rows: Integers, level: int, shifts: int) -> Floats:
    """Give a low estimate of ∫ |integrand| for each of the rows at each probe, from its best scout."""
    owners, leans = sampler.transforms.scouts(rows)
    found = _absolute_sums(sampler, rows[owners], np.full(len(owners), level), leans, shifts, plain=True)
    return np.maximum.reduceat(found.min(axis=0), np.searchsorted(owners, np.arange(len(rows))))


def _absolute_sums(
    sampler: Sampler, rows: Integers, levels: Integers, leans: Floats, shifts: int, plain: bool
) -> Floats:
    """Give `Sampler.absolute_sums` for ascending rows of any summands and bands."""
    found = np.zeros((shifts, len(rows), len(sampler.probes)))
    own_shifts = range(shifts) if plain else range(shifts, 2 * shifts)
    for part in _alike(sampler, rows):
        found[:, part] = sampler.absolute_sums(rows[part], levels[part], leans[part], own_shifts, plain)
    return np.nan_to_num(found, posinf=0.0)  # a sum that overflows is marked for that


def _alike(sampler: Sampler, rows: Integers) -> Iterator[slice]:
    """Cut ascending rows into runs of one summand and one band."""
    blocks = sampler.blocks
    kinds = np.array([(block.summand, block.band.start, block.band.stop) for block in blocks.members])
    ends = 1 + np.flatnonzero(np.diff(kinds[blocks.block_of[rows]], axis=0).any(axis=1))
    for start, stop in zip([0, *ends], [*ends, len(rows)], strict=True):
        for first in range(start, stop, _ROWS_AT_ONCE):
            yield slice(first, min(stop, first + _ROWS_AT_ONCE))
