"""The ladder of rank-1 lattices that scripts/make-lattices has chosen. A level is a place on it."""

from functools import cache
from pathlib import Path

import numpy as np

from ftgrid.sweep.codegen.integrand import MAX_DIMENSION, Integers


@cache
def _ladder() -> tuple[Integers, Integers]:
    """The sizes, and the generators by level and dimension."""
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
    """Ascending by about √2."""
    return _ladder()[0]


def points(levels: Integers, dimensions: Integers) -> Integers:
    """The lattices' sizes, but 1 where there is nothing to integrate."""
    return np.where(dimensions > 0, sizes()[levels], 1)


def generators(levels: Integers, dimensions: Integers) -> Integers:
    """[lattices, MAX_DIMENSION], of which the first `dimensions` count."""
    return _ladder()[1][levels, dimensions]
