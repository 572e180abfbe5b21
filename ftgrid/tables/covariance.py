"""A covariance matrix from a text file."""

from pathlib import Path

import numpy as np

from ftgrid.errors import InputError
from ftgrid.grid.model import Floats
from ftgrid.tables.lines import BLANKS, SEPARATORS, Line, read_lines, without_trailing_gaps
from ftgrid.tables.numerals import check_decimal_marks, parse_numeral, read_numeral

ASYMMETRY = 1e-6  # the most that rounding explains, as a correlation
SINGULAR = 1e-12  # an eigenvalue of the correlation matrix below this leaves no digit of χ²


def read_covariance(path: str | Path, size: int) -> tuple[Floats, list[Line]]:
    """A symmetric, positive definite matrix with one row a line, and those lines. Titles may come first."""
    lines = [line for line in read_lines(path) if not line.is_comment]
    while lines and not any(_is_numeric(lines[0], separator) for separator in SEPARATORS):
        del lines[0]
    if len(lines) != size:
        where = f" (lines {lines[0].number} to {lines[-1].number})" if lines else ""
        raise InputError(
            f"{path} has {len(lines)} rows of numbers{where}, but the covariance of {size} measurements is a "
            f"{size} × {size} matrix, one row a line and without labels"
        )
    matrix = _read_matrix(lines)
    _check_matrix(matrix, lines)
    return (matrix + matrix.T) / 2, lines


def _is_numeric(line: Line, separator: str) -> bool:
    return all(parse_numeral(cell) for cell in line.cells(separator) if cell)


def _read_matrix(lines: list[Line]) -> Floats:
    readable = [separator for separator in SEPARATORS if _is_numeric(lines[0], separator)]
    fitting = [s for s in readable if len(without_trailing_gaps(lines[0].cells(s))) == len(lines)]
    separator = (fitting or readable or [BLANKS])[0]
    rows = [without_trailing_gaps(line.cells(separator)) for line in lines]
    matrix = np.empty((len(lines), len(lines)))
    for i, (line, row) in enumerate(zip(lines, rows, strict=True)):
        if len(row) != len(lines):
            raise line.problem(
                f"{len(row)} entries, but the covariance matrix needs {len(lines)} in each row"
            )
        for j, text in enumerate(row):
            matrix[i, j], error = read_numeral(text, f"entry {j + 1}", line)
            if error is not None:
                raise line.problem(f"entry {j + 1} is {text!r}; a covariance has no error of its own here")
    check_decimal_marks(
        [(line, text) for line, row in zip(lines, rows, strict=True) for text in row], separator
    )
    return matrix


def _check_matrix(matrix: Floats, lines: list[Line]) -> None:
    for line, variance in zip(lines, matrix.diagonal(), strict=True):
        if variance <= 0:
            raise line.problem(f"the variance on the diagonal is {variance:g}, but must be positive")
    errors = np.sqrt(matrix.diagonal())
    correlation = matrix / errors / errors[:, None]
    for i, j in np.argwhere(abs(correlation - correlation.T) > ASYMMETRY):
        raise lines[i].problem(
            f"the matrix is not symmetric: entry {j + 1} is {matrix[i, j]:.9g}, "
            f"but entry {i + 1} of line {lines[j].number} is {matrix[j, i]:.9g}"
        )
    lowest = np.linalg.eigvalsh(correlation)[0]
    if lowest < SINGULAR:
        raise InputError(
            f"{lines[0].path}: the matrix is not positive definite (its correlations have the eigenvalue "
            f"{lowest:.2g}); write more digits, or use fewer flow times"
        )
