"""The ladder of rank-1 lattices that scripts/make-lattices has chosen."""

from functools import cache
from pathlib import Path

MAX_DIMENSION = 20


@cache
def _generators() -> dict[int, dict[int, list[int]]]:
    """By size, then by their own length."""
    table: dict[int, dict[int, list[int]]] = {}
    for line in Path(__file__).with_name("lattices.txt").read_text(encoding="utf-8").splitlines()[1:]:
        size, *components = map(int, line.split())
        table.setdefault(size, {})[len(components)] = components
    return table


@cache
def sizes() -> tuple[int, ...]:
    """Ascending by about √2. A level is a place in this list."""
    return tuple(_generators())


def generator(level: int, dimension: int) -> list[int]:
    choices = _generators()[sizes()[level]]
    return choices.get(dimension, choices[MAX_DIMENSION][:dimension])
