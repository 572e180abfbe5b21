"""The ladder of rank-1 lattices that scripts/make-lattices has chosen."""

from functools import cache
from pathlib import Path


@cache
def lattices() -> list[tuple[int, list[int]]]:
    """Their sizes, ascending, and generating vectors."""
    lines = Path(__file__).with_name("lattices.txt").read_text(encoding="utf-8").splitlines()
    return [(int(size), list(map(int, generator))) for size, *generator in map(str.split, lines[1:])]
