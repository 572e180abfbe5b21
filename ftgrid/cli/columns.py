"""Columns of numbers for a terminal."""

from collections.abc import Iterable, Mapping
from math import isnan
from typing import Any


def aligned(columns: Mapping[str, tuple[Iterable[Any], str]], missing: str = "unknown") -> str:
    """A table from headings with their values and format; a NaN is shown as `missing`.

    >>> print(aligned({"t": ([0.25, 1], "g"), "shift": ([0.5, float("nan")], ".0%")}))
       t    shift
    0.25      50%
       1  unknown
    """
    texts = [
        [heading, *(missing if isnan(value) else format(value, spec) for value in values)]
        for heading, (values, spec) in columns.items()
    ]
    padded = [[cell.rjust(max(map(len, column))) for cell in column] for column in texts]
    return "\n".join("  ".join(row) for row in zip(*padded, strict=True))
