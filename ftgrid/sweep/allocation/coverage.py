"""This module checks, without relying on luck, that each cube's lattices reach the weight known to be there.

This is "The check of every cube" of docs/method.md.

A pilot knows only what it has hit. But within a cube each polynomial is within a constant factor of its
largest monomial, so the weight peaks at the few vertices of that tropical approximation (Borinsky,
arXiv:2008.12310). A scout measures the kernel's absolute value around each of them, and the transforms say
how many of a plan's points fall there. Lattices with too few are enlarged. What even large ones could miss
goes into the error bar.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.sweep.allocation.plan import Plan
from ftgrid.sweep.codegen.integrand import Integers
from ftgrid.sweep.sampling import lattices
from ftgrid.sweep.sampling.sampler import Sampler

_HITS_PER_E_FOLD = 4  # of the weight that counts as unseen: a few hits find a peak, but do not measure it
_NEGLIGIBLE = 0.01  # of the tolerance: so much of a vertex's weight may stay unseen
_STRIDE = 2  # levels by which a lattice is enlarged at a time
_HIGHEST_LEVEL = 30  # to which the check enlarges a lattice: a million points
_SCOUTS_AT_ONCE = 512


def covering_plan(sampler: Sampler, plan: Plan) -> Plan:
    """Give the plan with lattices that reach each cube's weight, and with the weight that they still miss."""
    rows, places, weights = _scouted(sampler)
    levels, stakes = plan.levels.copy(), (weights * plan.weights).max(axis=1)
    while True:
        unseen = _unseen_share(sampler, plan, levels, rows, places)
        short = np.unique(rows[(stakes * unseen > _NEGLIGIBLE) & (levels[rows] < _HIGHEST_LEVEL)])
        if not len(short):
            return replace(plan, levels=levels, unseen=_in_quadrature(weights, unseen))
        levels[short] += _STRIDE


def unseen_weight(sampler: Sampler, plan: Plan, levels: Integers) -> Floats:
    """Give the weight at each probe that the plan's transforms could miss on lattices of these levels."""
    rows, places, weights = _scouted(sampler)
    return _in_quadrature(weights, _unseen_share(sampler, plan, levels, rows, places))


def _scouted(sampler: Sampler) -> tuple[Integers, Floats, Floats]:
    """Give each scout's row, its place as log-odds, and the weight that it finds at each probe."""
    rows, places = sampler.transforms.scouts()
    weights = np.zeros((len(rows), len(sampler.probes)))
    for part in _alike(sampler, rows):
        weights[part] = sampler.scouted_weights(rows[part], places[part])
    return rows, places, np.nan_to_num(weights, posinf=0.0)  # a sum that overflows is marked for that


def _unseen_share(sampler: Sampler, plan: Plan, levels: Integers, rows: Integers, places: Floats) -> Floats:
    """Give the share of each scout's weight that counts as unseen, from the points expected at its place."""
    blocks = sampler.blocks
    points = lattices.points(levels[rows], blocks.dimension[rows])
    nearby = sampler.transforms.share_near(rows, points, plan.log_odds[rows], places)
    hits = points * plan.shifts[blocks.block_of[rows]] * nearby
    # Lattices that are as dense there as the scouts have nothing to hide, and their own errors will do.
    return np.where(nearby < 1, np.exp(-hits / _HITS_PER_E_FOLD), 0.0)


def _in_quadrature(weights: Floats, shares: Floats) -> Floats:
    """Add up these shares of the scouts' weights, whose signs are not known."""
    return np.hypot.reduce(weights * shares[:, None], axis=0, initial=0.0)


def _alike(sampler: Sampler, rows: Integers) -> Iterator[slice]:
    """Cut ascending rows into runs of one summand and one band."""
    blocks = sampler.blocks
    kinds = np.array([(block.summand, block.band.start, block.band.stop) for block in blocks.members])
    ends = 1 + np.flatnonzero(np.diff(kinds[blocks.block_of[rows]], axis=0).any(axis=1))
    for start, stop in zip([0, *ends], [*ends, len(rows)], strict=True):
        for first in range(start, stop, _SCOUTS_AT_ONCE):
            yield slice(first, min(stop, first + _SCOUTS_AT_ONCE))
