"""The line of a table that names its columns."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from ftgrid.inputs.tables.cells import (
    BLANKS,
    SEPARATORS,
    TextLine,
    is_numeric,
    parse_numeral,
    without_trailing_gaps,
)
from ftgrid.inputs.titles import Column, as_column

SEARCHED = 100  # lines, beside comments
CONVINCING = 3  # known columns


@dataclass(frozen=True)
class TableHeader:
    """A line, split into titles."""

    line: TextLine
    separator: str
    columns: tuple[Column, ...]


def find_header(
    lines: Iterable[TextLine], expected: Sequence[Collection[str]], observables: Collection[str]
) -> TableHeader | None:
    """The line above the numbers that names the most `expected` columns, each given by its possible roles.

    A column without a role counts by its name. The line must name two. A comment serves if no other line
    does as well, and of equals the last one counts.
    """
    header, best, above = None, (0, False, 0, False), list[TextLine]()
    for line in lines:
        complete = best[0] == min(CONVINCING, len(expected))
        if len(above) > SEARCHED or (header and starts_data(line) and (complete or _is_all_numbers(line))):
            break
        above += [line] * (not line.is_comment)
        readings = [_reading(line, separator, expected, observables) for separator in SEPARATORS]
        named, found = max(readings, key=lambda reading: reading[0])
        unlike_prose = found.separator != BLANKS or len(found.columns) <= named + 1
        if (
            named >= 2
            and (rank := (min(named, CONVINCING), not line.is_comment, named, unlike_prose)) >= best
        ):
            header, best = found, rank
    if header is None:
        return None
    for line in filter(_is_all_numbers, above):
        like_a_row = "." in line.text or len(_words(line)) >= len(header.columns)  # unlike `32 64`
        if like_a_row and line.number < header.line.number:
            raise line.problem(f"a row of numbers stands above the header in line {header.line.number}")
    return header


def starts_data(line: TextLine) -> bool:
    """Whether a line has several numbers in it."""
    return not line.is_comment and sum(parse_numeral(word) is not None for word in _words(line)) > 1


def _reading(
    line: TextLine, separator: str, expected: Sequence[Collection[str]], observables: Collection[str]
) -> tuple[int, TableHeader]:
    titles = without_trailing_gaps(line.cells(separator))
    columns = tuple(as_column(position, title, observables) for position, title in enumerate(titles))
    named = sum(any((column.role or column.name) in roles for column in columns) for roles in expected)
    return named, TableHeader(line, separator, columns)


def _words(line: TextLine) -> list[str]:
    return re.findall(r'[^\s,;|"]+', line.text)


def _is_all_numbers(line: TextLine) -> bool:
    return starts_data(line) and any(is_numeric(line, separator) for separator in SEPARATORS)
