"""The lines of a table, their cells, and numbers as those spell them: `1.0D-3`, `0,318`, `0.3180(12)`."""

import csv
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from ftgrid.errors import InputError
from ftgrid.system.text import read_text_file

MAX_BYTES = 2**24
MAX_LINE = 100_000  # characters
BLANKS = " "
SEPARATORS = ("\t", ";", "|", ",", BLANKS)
NO_NUMBER = ("", "nan", "inf", "na", "n/a")

_FAILED_CELL = (
    r'#(?:N/A|NV|[A-Z/0]+[!?]|##+(?=[,;].*\d))"?[,;\s]'  # a spreadsheet's #DIV/0! starts no comment
)
_LEADING_COMMENT = re.compile(rf"\s*(?!{_FAILED_CELL})(?:[#%!]+|//)")
# A spreadsheet quotes a comment that holds its separator.
_QUOTED_COMMENT = re.compile(rf'\s*"(?!{_FAILED_CELL})[#%!]')
_TRAILING_COMMENT = re.compile(r"(?<=\s)#(?:\s.*|[a-z].*)?$")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\x1a")) | {0xA0: " ", 0x202F: " ", 0x2009: " "}
# Between blanks, a bracket or a ± belongs to the word before it: `0.318 (12)`, `t [GeV^-2]`, `0.3 ± 0.1`.
_WORD = re.compile(r'"[^"]*"|\S+(?:\s+(?:\([^()]*\)\S*|\[[^\[\]]*\]|(?:±|\+/?-)\s*\S+))*')
_DIGITS = r"(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)"
_EXPONENT = r"(?:[ed]|\*\^|\s*[*x×·]\s*10\^)(?P<{}>[+-]?[0-9]{{1,4}})"
_BRACKET = r"\s*\(\s*(?P<{}>{})\s*\)"
_NUMERAL = re.compile(
    rf"(?P<digits>[+-]?{_DIGITS})"
    rf"(?:{_BRACKET.format('before', _DIGITS)})?"
    rf"(?:{_EXPONENT.format('exponent')}(?(before)|(?:{_BRACKET.format('after', '[0-9]+')})?))?",
    re.IGNORECASE,
)
_PLUS_MINUS = re.compile(r"±|\+/?-")
_MINUS = str.maketrans("−–", "--")


@dataclass(frozen=True)
class TextLine:
    """A line with something in it, stripped of comment marks."""

    path: str | Path
    number: int
    text: str
    is_comment: bool

    def problem(self, cause: str) -> InputError:
        return InputError(f"{self.path}, line {self.number}: {cause}")

    def cells(self, separator: str) -> list[str]:
        if separator == BLANKS:
            cells = [word.strip('"') for word in _WORD.findall(self.text)]
        else:
            cells = next(csv.reader([self.text], delimiter=separator, skipinitialspace=True))
        return [cell.strip() for cell in cells]


def read_lines(path: str | Path) -> list[TextLine]:
    """The lines of a small file."""
    return list(lines_of(path, read_text_file(Path(path), MAX_BYTES)))


def lines_of(path: str | Path, text: str) -> Iterator[TextLine]:
    """Every line of a text but those with separators or rules alone."""
    for number, each in enumerate(re.split(r"\r\n?|\n", text), start=1):
        if line := line_of(path, number, each):
            yield line


def line_of(path: str | Path, number: int, text: str) -> TextLine | None:
    """One line as it stands in a file; None if it has separators or rules alone."""
    if len(text) > MAX_LINE:
        raise InputError(f"{path}, line {number}: longer than {MAX_LINE} characters")
    text = text.translate(_INVISIBLE)
    mark = _LEADING_COMMENT.match(text)
    text = _TRAILING_COMMENT.sub("", text[mark.end() :] if mark else text)
    if not text.strip(' \t,;|"-=+:`'):
        return None
    return TextLine(path, number, text, bool(mark or _QUOTED_COMMENT.match(text)))


def without_trailing_gaps(cells: list[str]) -> list[str]:
    """
    >>> without_trailing_gaps(["", "1", "", ""])
    ['', '1']
    """
    return cells[: max((i + 1 for i, cell in enumerate(cells) if cell), default=0)]


class WrittenNumber(NamedTuple):
    """A number and its error, if it has one, with the digits that were written."""

    value: Decimal
    error: Decimal | None


def parse_numeral(text: str) -> WrittenNumber | None:
    """None if `text` is no number.

    >>> parse_numeral("3,180(12)D-1")
    WrittenNumber(value=Decimal('0.3180'), error=Decimal('0.0012'))
    """
    parts = [_with_bracket(part.strip()) for part in _PLUS_MINUS.split(text.translate(_MINUS))]
    match parts:
        case [numeral]:
            return numeral
        case [WrittenNumber(value, None), WrittenNumber(error, None)]:
            return WrittenNumber(value, error)
    return None


def read_numeral(text: str, what: str, line: TextLine) -> WrittenNumber:
    """The number in a cell that must hold one."""
    if not text:
        raise line.problem(f"{what} is empty")
    numeral = parse_numeral(text)
    if numeral is None:
        raise line.problem(f"{what} is {text[:40]!r}, {_why_no_number(text)}")
    if not all(math.isfinite(part) for part in numeral if part is not None):
        raise line.problem(f"{what} is {text[:40]!r}, which is too large")
    return numeral


def is_numeric(line: TextLine, separator: str) -> bool:
    """Whether all cells of a line are numbers or empty."""
    return all(parse_numeral(cell) for cell in line.cells(separator) if cell)


def check_decimal_marks(cells: list[tuple[TextLine, str]], separator: str) -> None:
    """Refuse a table in which a point or a comma may be grouping thousands."""
    commas = [(line, text) for line, text in cells if "," in text]
    points = [(line, text) for line, text in cells if "." in text]
    if commas and points:
        (line, text), (other, usual) = (rows[0] for rows in sorted((commas, points), key=len))
        raise line.problem(
            f"{text!r} is ambiguous beside {usual!r} in line {other.number}; "
            "use one decimal mark throughout, and do not group thousands"
        )
    if commas and separator != ";" and all(re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", t) for _, t in commas):
        line, text = commas[0]
        raise line.problem(f"the comma in {text!r} may be a decimal mark or group thousands; use a point")


def _with_bracket(text: str) -> WrittenNumber | None:
    found = _NUMERAL.fullmatch(text)
    if not found:
        return None
    digits, exponent = found["digits"].replace(",", "."), int(found["exponent"] or 0)
    value = Decimal(f"{digits}e{exponent}")
    bracket = (found["before"] or found["after"] or "").replace(",", ".")
    if not bracket:
        return WrittenNumber(value, None)
    # 12.30(12) counts in the last digits; 12.3(1.2) gives the error itself.
    shift = 0 if "." in bracket else len(digits.partition(".")[2])
    return WrittenNumber(value, Decimal(f"{bracket}e{exponent - shift}"))


def _why_no_number(text: str) -> str:
    if text.count("(") + len(_PLUS_MINUS.findall(text)) > 1:
        return "which has several errors; combine them into one"
    if text.endswith("%"):
        return "a percentage; give the absolute number"
    if re.fullmatch(r"[\d.,' ]+", text):
        return "which is no single number; separate all columns in the same way, and do not group thousands"
    return "which is not a number"
