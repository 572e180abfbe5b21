"""Lattice measurements of an observable at several flow times."""

import re
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ftgrid.errors import InputError
from ftgrid.grid.model import Floats
from ftgrid.tables.covariance import read_covariance
from ftgrid.tables.header import Header, as_header
from ftgrid.tables.lines import BLANKS, SEPARATORS, Line, read_lines, without_trailing_gaps
from ftgrid.tables.numerals import check_decimal_marks, parse_numeral, read_numeral

AGREEMENT = 0.01  # relative, between two statements of one error, beyond the rounding of the printed one


@dataclass(frozen=True, eq=False)
class Measurements:
    """The rows of a table, in its order. With a covariance, `error` is the root of its diagonal."""

    t: Floats
    value: Floats
    error: Floats
    covariance: Floats | None
    lines: tuple[int, ...]  # in the file, from 1


class _Row(NamedTuple):
    line: Line
    t: float
    value: float
    error: Decimal | None


def read_measurements(
    path: str | Path,
    covariance: str | Path | None = None,
    *,
    lattice_units: bool = False,
    observable: str | None = None,
) -> Measurements:
    """Read the columns t, value and error. The header must not contradict `lattice_units` or `observable`."""
    header, body = _split(path, read_lines(path))
    factors = {role: header.factor(role, lattice_units) for role in header.positions()}
    if observable:
        header.check_observable(observable)
    rows = _read_rows(header, body)
    matrix = None if covariance is None else _matching_covariance(covariance, rows)
    return Measurements(
        t=factors["t"] * np.array([row.t for row in rows]),
        value=np.array([row.value for row in rows]),
        error=np.array([_stated_error(row) for row in rows])
        if matrix is None
        else np.sqrt(matrix.diagonal()),
        covariance=matrix,
        lines=tuple(row.line.number for row in rows),
    )


def _split(path: str | Path, lines: list[Line]) -> tuple[Header, list[Line]]:
    """The header, which is the last above the numbers and may be a comment, and the data below it."""
    if not lines:
        raise InputError(f"{path}, line 1: the file is empty; expected the columns t, value and error")
    header = None
    for line in lines:
        if header and _starts_data(line):
            break
        found = as_header(line)
        if found and (header is None or _rank(found) >= _rank(header)):
            header = found
    if header is None:
        raise _no_header(lines)
    data = [line for line in lines if not line.is_comment and line.text != header.line.text]
    for line in data:
        if line.number < header.line.number and _is_all_numbers(line):
            raise line.problem(f"numbers above the header in line {header.line.number}")
    body = [line for line in data if line.number > header.line.number]
    if not body:
        raise header.line.problem("no measurements follow this header")
    return header, body


def _rank(header: Header) -> tuple[bool, bool]:
    """A comment in words may mention t and value too."""
    return not header.line.is_comment, header.separator != BLANKS or len(header.columns) <= 3


def _words(line: Line) -> list[str]:
    return re.findall(r'[^\s,;|"]+', line.text)


def _starts_data(line: Line) -> bool:
    return not line.is_comment and sum(parse_numeral(word) is not None for word in _words(line)) > 1


def _is_all_numbers(line: Line) -> bool:
    return _starts_data(line) and all(map(parse_numeral, _words(line)))


def _no_header(lines: list[Line]) -> InputError:
    first = next((i for i, line in enumerate(lines) if _is_all_numbers(line)), len(lines))
    line = lines[max(first - 1, 0)]
    return line.problem(
        f"expected a header that names the columns t, value and error, but found {line.text.strip()[:60]!r}"
    )


def _read_rows(header: Header, body: list[Line]) -> list[_Row]:
    positions = header.positions()
    separator = _separator(header, body[0])
    table = [(line, _cells(header, line, separator)) for line in body]
    rows = [_read_row(line, {role: cells[i] for role, i in positions.items()}) for line, cells in table]
    check_decimal_marks([(line, cells[i]) for line, cells in table for i in positions.values()], separator)
    seen: dict[object, Line] = {}
    for row in rows:
        first = seen.setdefault(row[1:], row.line)
        if first is not row.line:
            raise row.line.problem(f"repeats line {first.number}, and would count twice")
    return rows


def _separator(header: Header, line: Line) -> str:
    """That of the header, unless only another fits the data, as under a header that was added by hand."""
    t = header.positions()["t"]
    for separator in (header.separator, *SEPARATORS):
        cells = _padded(line.cells(separator), header)
        if _fits(cells, header) and parse_numeral(cells[t]) and not cells[0].endswith((",", ";")):
            return separator
    return header.separator


def _padded(cells: list[str], header: Header) -> list[str]:
    """A row may leave out a last column `error` if its value has the error in it."""
    if len(cells) == len(header.columns) - 1 == header.positions().get("error"):
        value = parse_numeral(cells[header.positions()["value"]])
        if value and value.error is not None:
            return [*cells, ""]
    return cells


def _fits(cells: list[str], header: Header) -> bool:
    return len(without_trailing_gaps(cells)) <= len(header.columns) <= len(cells)


def _cells(header: Header, line: Line, separator: str) -> list[str]:
    cells = _padded(line.cells(separator), header)
    if not _fits(cells, header):
        commas = separator == "," and len(cells) > len(header.columns)
        raise line.problem(
            f"{len(without_trailing_gaps(cells))} column(s) in {line.text.strip()[:60]!r}, "
            f"but the header in line {header.line.number} has {len(header.columns)}"
            + ("; with decimal commas, separate the columns by semicolons" if commas else "")
        )
    return cells


def _read_row(line: Line, cells: dict[str, str]) -> _Row:
    t = _positive(cells["t"], "t", line)
    value, error = read_numeral(cells["value"], "the value", line)
    if error is not None and not float(error) > 0:
        raise line.problem(f"the error in {cells['value']!r} must be positive")
    if "error" in cells and (cells["error"] or error is None):
        stated = _positive(cells["error"], "the error", line)
        if error is not None and not (_agrees(error, float(stated)) or _agrees(stated, float(error))):
            raise line.problem(f"the value {cells['value']!r} contradicts the error {cells['error']!r}")
        error = stated
    return _Row(line, float(t), float(value), error)


def _positive(text: str, what: str, line: Line) -> Decimal:
    number, error = read_numeral(text, what, line)
    if error is not None:
        raise line.problem(f"{what} is {text!r}, but only the value can have an error")
    if not float(number) > 0:
        raise line.problem(f"{what} is {text}, but must be positive")
    return number


def _stated_error(row: _Row) -> float:
    if row.error is None:
        raise row.line.problem(
            "the value has no error; add a column named error, or write it like 0.3180(12)"
        )
    return float(row.error)


def _agrees(printed: Decimal, other: float) -> bool:
    rounding = 10.0 ** int(printed.as_tuple().exponent) / 2
    return abs(float(printed) - other) <= rounding + AGREEMENT * other


def _matching_covariance(path: str | Path, rows: list[_Row]) -> Floats:
    matrix, lines = read_covariance(path, len(rows))
    for row, line, error in zip(rows, lines, np.sqrt(matrix.diagonal()), strict=True):
        if row.error is not None and not _agrees(row.error, error):
            hint = (
                "this is a correlation matrix"
                if (matrix.diagonal() == 1).all()
                else "check the order of rows"
            )
            raise line.problem(
                f"the diagonal gives the error {error:.4g}, but {row.line.path}, line {row.line.number} "
                f"has {row.error}; {hint}"
            )
    return matrix
