"""This module reads the rank-1 lattices of "Where the samples go" in docs/method.md.

scripts/make-lattices has chosen them. They form a ladder of sizes, and a *level* is a place on it.
"""

from functools import cache
from pathlib import Path

import numpy as np

from ftgrid.sweep.codegen.integrand import MAX_DIMENSION, Integers


@cache
def _ladder() -> tuple[Integers, Integers]:
    """Give the sizes, and the generators by level and dimension."""
    table: dict[int, dict[int, list[int]]] = {}
    for line in Path(__file__).with_name("lattices.txt").read_text(encoding="utf-8").splitlines()[1:]:
        size, *components = map(int, line.split())
        table.setdefault(size, {})[len(components)] = components
    generators = np.zeros((len(table), MAX_DIMENSION + 1, MAX_DIMENSION), np.int64)
    for row, choices in zip(generators, table.values(), strict=True):
        for dimension, components in sorted(choices.items(), reverse=True):
            row[slice(None) if dimension == MAX_DIMENSION else dimension, :dimension] = components
    return np.array([*table]), generators


def sizes() -> Integers:
    """Give the number of points at each level, which rises by about √2 from one to the next."""
    return _ladder()[0]


def points(levels: Integers, dimensions: Integers) -> Integers:
    """Give the number of points of these lattices, which is 1 where there is nothing to integrate."""
    return np.where(dimensions > 0, sizes()[levels], 1)


def generators(levels: Integers, dimensions: Integers) -> Integers:
    """Give each lattice's generating vector, of whose MAX_DIMENSION entries only the first ones count."""
    return _ladder()[1][levels, dimensions]
