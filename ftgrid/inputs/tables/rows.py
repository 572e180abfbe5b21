"""The rows of a table with millions of lines.

Blocks of plain lines go through numpy's parser. Any other block is read line by line, by the rules of
`cells`, which also say what is wrong.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import count, islice
from pathlib import Path

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.errors import InputError
from ftgrid.inputs.dataset import SampleRequest
from ftgrid.inputs.samples.records import Records
from ftgrid.inputs.source import quoted
from ftgrid.inputs.tables.cells import (
    BLANKS,
    NO_NUMBER,
    SEPARATORS,
    TextLine,
    check_decimal_marks,
    line_of,
    lines_of,
    read_numeral,
    without_trailing_gaps,
)
from ftgrid.inputs.tables.header import SEARCHED, TableHeader, find_header, starts_data
from ftgrid.inputs.tables.logs import tag_of
from ftgrid.inputs.titles import BARE_TIME, LABELS, as_column

BLOCK = 2**20  # characters

_REAL = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][-+]?\d+)?"
_COMPLEX = re.compile(
    rf"\(\s*({_REAL})\s*,\s*({_REAL})\s*\)|\(?(?<![\w.])({_REAL}) ?\+?((?=[-+]){_REAL})\*?(?:im|[ijI])\b\)?"
)


def real_parts(text: str) -> tuple[str, bool]:
    """The text with real parts in place of complex numbers, and whether the imaginary ones are large.

    >>> real_parts("1 (0.5,1e-9) (2e-1-1e-9j)")
    ('1 0.5 2e-1', False)
    """
    last_lines = text[-1000:].partition("\n")[2] or text[-1000:]
    if not any(map(last_lines.__contains__, ")ijI")) or not _COMPLEX.search(last_lines):
        return text, False
    sums = [0.0, 0.0]

    def real(found: re.Match[str]) -> str:
        parts = found.group(1, 2) if found[1] else found.group(3, 4)
        for i, part in enumerate(parts):
            sums[i] += float(part.lower().replace("d", "e"))
        return str(parts[0])

    return _COMPLEX.sub(real, text), abs(sums[1]) > abs(sums[0])


def cut_number(path: Path, text: str) -> str | None:
    """A note if the text ends without a line end, in a number that is shorter than those above it."""
    if not text[-1:].strip():
        return None
    *above, last = (
        re.split(r"[\s;|]|,(?=[^,]*\.)", line.strip())[-1].lstrip("+-")
        for line in text[-4000:].split("\n")[1:][-20:] or [""]
    )
    above = [cell for cell in above if re.fullmatch(r"[\d.,]+(?:[eEdD][-+]?\d+)?", cell)]
    if len(above) < 3 or not re.fullmatch(r"[\d.,]*(?:[eEdD][-+]?\d*)?", last):
        return None
    lengths, place = {*map(len, above)}, f"{path}, line {text.count(chr(10)) + 1}"
    cause = f"the file ends in {quoted(last)}, which seems cut off; it may still be being written"
    if len(lengths) == 1 and len(last) < min(lengths) and all(re.search("[eEdD]", cell) for cell in above):
        raise InputError(f"{place}: {cause}")
    return f"{place}: {cause}" if len(last) < min(lengths) - 2 * (len(lengths) > 1) else None


def header_of(path: Path, text: str, request: SampleRequest, like: TableHeader | None) -> TableHeader | None:
    """The titles of a table: those of the study, those of the file before it, or its own."""
    if request.titles:
        rows = filter(starts_data, lines_of(path, text[:BLOCK]))
        if (first := next(rows, None)) is None:
            raise InputError(f"{path}: the file holds no data")
        width = len(request.titles)
        fitting = (each for each in SEPARATORS if len(without_trailing_gaps(first.cells(each))) == width)
        if (separator := next(fitting, None)) is None:
            in_log = (row for row in (first, *rows) if (tag_of(row.text) or ("", 0))[1] in (width - 1, width))
            if (tagged := next(in_log, None)) is None:
                raise first.problem(f"this row does not have the {width} cells that `columns` names")
            first, separator = tagged, BLANKS
        columns = (
            like.columns
            if like
            else tuple(as_column(*each, request.observables) for each in enumerate(request.titles))
        )
        return TableHeader(replace(first, number=first.number - 1), separator, columns)
    if like:
        number = like.line.number
        line = line_of(path, number, "".join(text[:BLOCK].split("\n", number)[number - 1 : number]))
        if line and line.text == like.line.text:
            return replace(like, line=line)
    expected = [["t", BARE_TIME], *([role] for role in ("am", "weight", *LABELS, *request.quantities))]
    if found := find_header(lines_of(path, text[:BLOCK]), expected, request.observables):
        return found
    # A log may have a long preamble, so the search starts again above each run of tagged rows.
    lines = list(lines_of(path, text[:BLOCK]))
    tags = [tag_of(line.text) for line in lines]
    for i in range(SEARCHED, len(lines) - 1):
        starts_run = tags[i] and tags[i - 1] != tags[i] == tags[i + 1]
        if starts_run and (found := find_header(lines[i - SEARCHED : i + 1], expected, request.observables)):
            return found
    return None


def without_rows(path: Path, lines: list[TextLine]) -> InputError:
    """The error for a text that has neither a header nor a line that begins with a number."""
    for line in lines[:SEARCHED]:
        if tagged := tag_of(line.text):
            return line.problem(
                f"this is tagged text, as of gvar's Dataset, with a tag such as {quoted(tagged[0])} before "
                "the numbers of each line. If the tags name quantities, save an array for each, as "
                "`numpy.savez` does; if the lines are the rows of a table in a log, title them with `columns`"
            )
    if lines:
        return lines[0].problem("the file holds no data: no line begins with a number, and none is a header")
    return InputError(f"{path}: the file holds no data")


def read_matrix(path: Path, text: str) -> Floats:
    """Rows of numbers, below any titles."""
    try:
        if text.strip() and not text.lstrip().startswith("#"):
            return np.loadtxt(text.split("\n"), ndmin=2)
    except ValueError:
        pass
    lines = [line for line in lines_of(path, text) if not line.is_comment]
    numeric = (
        i for i, line in enumerate(islice(lines, SEARCHED)) if re.match(r'\s*"?[-+−]?[\d.]', line.text)
    )
    if (start := next(numeric, None)) is None:
        raise without_rows(path, lines)
    lines = lines[start:]
    blanks_with_commas = re.fullmatch(r"\s*(?:[^\s,]+,\d[^\s,]*\s+)+[^\s,]+(?:,\d\S*)?\s*", lines[0].text)
    separator = next(
        each
        for each in SEPARATORS
        if each == BLANKS or (each in lines[0].text.strip() and not (each == "," and blanks_with_commas))
    )
    rows = [without_trailing_gaps(line.cells(separator)) for line in lines]
    for line, cells in zip(lines, rows, strict=True):
        if len(cells) != len(rows[0]):
            raise line.problem(f"{len(cells)} numbers, but line {lines[0].number} has {len(rows[0])}")
    check_decimal_marks(
        [(line, cell) for line, cells in zip(lines, rows, strict=True) for cell in cells], separator
    )
    return np.array(
        [[_number(cell, "an entry", line) for cell in cells] for line, cells in zip(lines, rows, strict=True)]
    )


class SampleTable:
    """The rows below a header."""

    def __init__(self, text: str, header: TableHeader, positions: dict[str, int]) -> None:
        self.path, self.header, self.positions = header.line.path, header.line, positions
        self._text, self._separator = text, header.separator
        self.titles = [column.title for column in header.columns]

    def read(self) -> Records:
        """The columns at `positions`, by role. A cell without a number is NaN."""
        roles = self.positions
        codes: dict[str, dict[str, int]] = {
            role: defaultdict(count().__next__) for role in roles if role in LABELS
        }
        parts: dict[str, list[np.ndarray]] = {role: [] for role in (*roles, "line")}
        for numbers, texts in self._blocks():
            found = self._parse_plain(texts, roles)
            if found is None:
                numbers, found = self._parse_by_line(numbers, texts, roles)
            parts["line"].append(np.array(numbers, dtype=np.int32))
            for role, cells in found.items():
                if role in codes:
                    parts[role].append(np.fromiter(map(codes[role].__getitem__, cells), np.int32))
                else:
                    parts[role].append(np.array(cells, dtype=float))
        self._text = ""
        if not sum(map(len, parts["line"])):
            raise self.header.problem("no rows follow the header")
        columns = {role: np.concatenate(parts.pop(role)) for role in list(parts)}
        labels = {role: list(code) for role, code in codes.items()}
        return Records(columns, labels).labelled({"file": str(self.path)})

    def _blocks(self) -> Iterator[tuple[list[int], list[str]]]:
        """The lines below the header and their numbers, without empty ones and plain comments."""
        start, number = 0, 1
        while start < len(self._text):
            end = self._text.find("\n", start + BLOCK)
            end = len(self._text) if end < 0 else end
            texts = self._text[start:end].split("\n")
            skipped = max(self.header.number + 1 - number, 0)
            kept = [i for i, text in enumerate(texts) if i >= skipped and text.strip() and text[:2] != "# "]
            if kept:
                yield [number + i for i in kept], [texts[i] for i in kept]
            start, number = end + 1, number + len(texts)

    def _parse_plain(self, texts: list[str], roles: Collection[str]) -> dict[str, np.ndarray] | None:
        if self._separator != "," and "," in texts[0]:
            block = "\n".join(texts)
            if "." in block or not re.search(r"\b0,\d|,\d{4}", block):  # a comma might group thousands
                return None
            texts = block.replace(",", ".").split("\n")
        if any(text.lstrip(' "')[:1] in "#%!/" for text in texts if not text[0].isdigit()):
            return None
        types: list[object] = ["U1"] * len(self.titles)
        for role in roles:
            types[self.positions[role]] = object if role in LABELS else float
        try:
            rows = np.loadtxt(
                texts,
                dtype=[(str(i), kind) for i, kind in enumerate(types)],
                delimiter=None if self._separator == BLANKS else self._separator,
                comments=None,
                quotechar='"',
                ndmin=1,
            )
        except ValueError:
            return None
        if len(rows) != len(texts):  # an open quote
            return None
        found = {role: rows[str(self.positions[role])] for role in roles}
        for role, cells in found.items():
            if role in LABELS:
                if not all(label.strip() and label.isascii() for label in set(cells)):
                    return None
            elif role in ("t", "am") and not np.isfinite(cells).all():
                return None
        return found

    def _parse_by_line(
        self, numbers: list[int], texts: list[str], roles: Collection[str]
    ) -> tuple[list[int], dict[str, np.ndarray]]:
        found: dict[str, list[object]] = {role: [] for role in roles}
        kept, numerals, width = [], [], len(without_trailing_gaps(self.titles))
        for number, text in zip(numbers, texts, strict=True):
            line = line_of(self.path, number, text)
            if line is None or line.is_comment:
                continue
            if without_trailing_gaps(cells := line.cells(self._separator)) == self.titles:
                continue
            if len(cells) < width and number > self._text.rstrip().count("\n"):
                raise line.problem("the file ends within this row; it was cut off, or is still being written")
            if len(cells) < width or len(without_trailing_gaps(cells)) > width:
                raise line.problem(
                    f"{len(without_trailing_gaps(cells))} cells, but the header in line {self.header.number} "
                    f"has {width}; separate all columns in the same way"
                )
            kept.append(number)
            unflowed = "t" in roles and _number(cells[self.positions["t"]], "t", line) == 0
            for role in roles:
                cell = cells[self.positions[role]]
                if role in LABELS:
                    if not cell:
                        raise line.problem(f"{role} is empty")
                    found[role].append(cell)
                elif unflowed and role not in ("t", "am"):
                    found[role].append(np.nan)
                else:
                    found[role].append(_number(cell, role, line))
                    numerals.append((line, cell))
        check_decimal_marks(numerals, self._separator)
        return kept, {role: np.array(cells, dtype=object) for role, cells in found.items()}


def _number(text: str, role: str, line: TextLine) -> float:
    if role not in ("t", "am") and text.lower().lstrip("+-") in NO_NUMBER:
        return np.nan
    value, error = read_numeral(text, role, line)
    if error is not None:
        raise line.problem(f"{role} is {quoted(text)}; errors come from the samples or the covariance")
    return float(value)
