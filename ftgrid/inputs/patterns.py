"""Names of files and datasets with placeholders, such as `flow.{cfg}.h5:/s{source}/t{t}`."""

import os
import re
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from pathlib import Path

from ftgrid.errors import InputError
from ftgrid.inputs.source import printable, quoted
from ftgrid.inputs.titles import REDUCED

Labels = dict[str, str]  # what stands in the place of each axis
ATTRIBUTE = "@"  # stands before the name of an HDF5 attribute among the arrays of its group
NAMED_AXES = ("replica", "cfg", "t", "am", *REDUCED)

_PLACEHOLDER = re.compile(r"\{(\w*)(?::[^{}]*)?\}|(\*)")  # a format, as in {cfg:04d}, says nothing new
_NUMBER = r"[0-9]*[.p]?[0-9]+(?:[eE][-+]?[0-9]+)?"


def has_placeholders(pattern: str) -> bool:
    return bool(_PLACEHOLDER.search(pattern))


def number_in(label: str) -> float:
    """
    >>> number_in("0p125"), number_in("1e-2")
    (0.125, 0.01)
    """
    return float(label.replace("p", "."))


def last_place(label: str) -> float:
    """The value of a 1 in the last digit that a number is written with.

    >>> last_place("0p50"), last_place("12"), last_place("4.7e-1")
    (0.01, 1.0, 0.01)
    """
    return float(f"1e{Decimal(label.replace('p', '.')).as_tuple().exponent}")


def matches(pattern: str, names: Iterable[str], known: Labels | None = None) -> list[tuple[str, Labels]]:
    """The names that fit a pattern and agree with the `known` labels. What `*` stands for has the key `*`.

    >>> matches("n{cfg}{replica}_t{t}", ["n120a_t0.5", "notes"])
    [('n120a_t0.5', {'cfg': '120', 'replica': 'a', 't': '0.5'})]
    """
    found, known = [], known or {}
    for name in names:
        labels = _labels(pattern, name)
        if labels is not None and all(
            known.get(axis, text) == text for axis, text in labels.items() if axis != "*"
        ):
            star = {"*": known["*"] + labels["*"]} if "*" in known and "*" in labels else {}
            found.append((name, known | labels | star))
    return found


def filled(pattern: str, labels: Labels) -> str:
    """With these labels in place of their placeholders."""
    return _PLACEHOLDER.sub(lambda found: labels.get(found[1], found[0]), pattern)


def nothing_named(name: str, names: list[str], place: object) -> InputError:
    there = "; there are " + ", ".join(printable(str(key)) for key in names[:12]) if names else ""
    return InputError(f"{place}: nothing is named {quoted(name)}{there}")


def is_file(path: Path) -> bool:
    """Unlike `Path.is_file`, it takes a name that is too long for that of no file."""
    return os.path.isfile(path)  # noqa: PTH113


def find_files(pattern: str, folder: Path) -> list[tuple[Path, Labels]]:
    """The files that fit a pattern. A file of that very name goes first."""
    whole = folder / pattern
    if is_file(whole):
        return [(whole, {})]
    if not _compiled(pattern)[0]:
        is_folder = os.path.isdir(whole)  # noqa: PTH112
        raise InputError(f"{whole}: {'this is a folder, not a file' if is_folder else 'no such file'}")
    found: list[tuple[Path, Labels]] = [(folder, {})]
    for step in Path(pattern).parts:
        if has_placeholders(step):
            found = [
                (parent / name, more)
                for parent, labels in found
                if parent.is_dir()
                for name, more in matches(step, _visible(parent), labels)
            ]
        else:
            found = [(parent / step, labels) for parent, labels in found]
    if not found:
        raise InputError(f"{whole}: no file fits this pattern")
    return found


def _visible(folder: Path) -> list[str]:
    try:
        return sorted(entry.name for entry in os.scandir(folder) if not entry.name.startswith("."))
    except OSError as error:
        raise InputError(f"{folder}: cannot be read: {error.strerror}") from None


@lru_cache(4096)
def _labels(pattern: str, name: str) -> Labels | None:
    axes, expressions = _compiled(pattern)
    for found in filter(None, (expression.fullmatch(name) for expression in expressions)):
        labels: Labels = {}
        for axis, text in zip(axes, found.groups(), strict=True):
            if axis == "*":
                labels[axis] = labels.get(axis, "") + text
            elif labels.setdefault(axis, text) != text:
                return None
        return labels
    return None


@lru_cache(64)
def _compiled(pattern: str) -> tuple[list[str], list[re.Pattern[str]]]:
    """The axes in a pattern, and its expression with numbers as labels and with any labels."""
    pieces = _PLACEHOLDER.split(pattern)
    axes = [name or star or "" for name, star in zip(pieces[1::3], pieces[2::3], strict=True)]
    for axis in set(axes) - {*NAMED_AXES, "*"}:
        raise InputError(
            f"{quoted('{' + axis + '}')} is no axis; there are {', '.join(NAMED_AXES)}, and `*` for any text"
        )
    fixed = {"t": _NUMBER, "am": _NUMBER, "*": ".*?", "replica": ".+?"}
    # A source's label has a digit, so that `s{source}` leaves a group `setup` alone.
    loose = {
        "cfg": r"(?=\D*\d).+?",
        "source": r"(?=\D*\d).+?",
        "slice": "[0-9]+",
        "mu": r"(?:\D?\d|\D?[xyztXYZT])",
    }
    expressions = []
    for forms in dict.fromkeys(loose, "[0-9]+") | fixed, loose | fixed:
        groups = [f"({forms[axis]})" for axis in axes] + [""]
        expressions.append(
            re.compile(
                "".join(re.escape(text) + group for text, group in zip(pieces[::3], groups, strict=True))
            )
        )
    return axes, expressions
