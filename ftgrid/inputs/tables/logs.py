"""A table within the log of a program, whose rows begin with a tag, as in `WFLOW 0.5 -0.0121 -0.0169`."""

import re
from collections import Counter
from dataclasses import replace
from itertools import islice

from ftgrid.inputs.source import quoted
from ftgrid.inputs.tables.cells import BLANKS, NO_NUMBER, parse_numeral
from ftgrid.inputs.tables.header import TableHeader

SEARCHED_FOR_ROW = 1000  # lines below the header
COMMENT_MARKS = "#%!/"
_PLAIN_NUMBER = re.compile(r"[-+]?[0-9]+\.?[0-9]*(?:e[-+]?[0-9]+)?")  # is known faster than by parsing it


def tag_of(text: str) -> tuple[str, int] | None:
    """The first word of a line and the count of the others, if those are numbers and it is none.

    >>> tag_of("WFLOW: 0.5 -1e-2"), tag_of("0.5 -1e-2"), tag_of("steps = 10")
    (('WFLOW:', 2), None, None)
    """
    tag, *others = text.split() or [""]
    if others and tag[0] not in COMMENT_MARKS and not _is_number(tag) and all(map(_is_number, others)):
        return tag, len(others)
    return None


def without_log(text: str, header: TableHeader) -> tuple[str, TableHeader, list[str]]:
    """The text with only the rows of its table, the header of those, and notes. Lines keep their numbers.

    A text whose rows have no tag stays as it is, and so does one that has nothing but rows below its header.
    """
    if not (tagged := _with_tag_column(text, header)):
        return text, header, []
    lines, start = text.split("\n"), header.line.number
    below = {i: line for i, line in enumerate(lines[start:], start) if line.strip()[:1] not in COMMENT_MARKS}
    shapes = Counter(map(tag_of, below.values()))
    tags = [shape[0] for shape, _ in shapes.most_common() if shape and shape[1] == len(tagged.columns) - 1]
    if len(tags) > 1 and tagged is header and {line.split()[0] for line in below.values()} == set(tags):
        return text, header, []  # Its first column holds names.
    for i, line in below.items():
        word, *rest = line.split()
        if word != tags[0] or not any(map(_is_number, rest[:1])):  # A row that is damaged stays.
            lines[i] = ""
    notes = [
        f"{header.line.path}: not used: the rows with the tag {quoted(other)}; those with {quoted(tags[0])} "
        "are read"
        for other in tags[1:]
    ]
    untitled = tagged.columns[0]._replace(title="")
    return "\n".join(lines), replace(tagged, columns=(untitled, *tagged.columns[1:])), notes


def _with_tag_column(text: str, header: TableHeader) -> TableHeader | None:
    """The header with a first column for the tag, or None if the first row has no tag."""
    first, width = header.columns[0], len(header.columns)
    if header.separator != BLANKS:
        return None
    lines = (found[0] for found in re.finditer(r"(?m)^.*$", text))
    for line in islice(lines, header.line.number, header.line.number + SEARCHED_FOR_ROW):
        words, tagged = line.split(), tag_of(line)
        if tagged and tagged[1] == width - 1:
            return None if first.role else header
        if tagged and tagged[1] == width:
            shifted = (each._replace(position=each.position + 1) for each in header.columns)
            return replace(header, columns=(first._replace(title="", name="", role=None), *shifted))
        if len(words) == width and _is_number(words[0]):
            break
    return None


def _is_number(word: str) -> bool:
    return bool(
        _PLAIN_NUMBER.fullmatch(word) or parse_numeral(word) or word.lower().lstrip("+-") in NO_NUMBER
    )
