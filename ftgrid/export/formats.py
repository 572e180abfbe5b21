"""CSV, JSON and Wolfram Language text. Numbers keep every digit, and text stays text."""

import csv
import io
import json
import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np


def csv_text(columns: Mapping[str, Any]) -> str:
    """A header and one row for each entry of the columns."""
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerow(columns)
    writer = csv.writer(stream, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC)
    for row in zip(*map(_plain, columns.values()), strict=True):
        writer.writerow(map(_inert, row))
    return stream.getvalue()


def json_text(record: Mapping[str, Any]) -> str:
    """Strict JSON, one key a line; a number that is not finite is null."""
    items = (f" {json.dumps(key)}: {json.dumps(_nulled(item))}" for key, item in record.items())
    return "{\n" + ",\n".join(items) + "\n}\n"


def wolfram(item: Any) -> str:
    r"""An expression in ASCII.

    >>> print(wolfram([1.5e-7, -2, True, 'ε "']))
    {1.5`*^-7, -2, True, "\:03b5 \""}
    """
    item = _plain(item)
    if isinstance(item, str):
        return '"' + "".join(map(_wolfram_character, item)) + '"'
    if isinstance(item, Mapping):
        return "<|\n" + ",\n".join(f" {wolfram(key)} -> {wolfram(item[key])}" for key in item) + "\n|>"
    if isinstance(item, Sequence):
        return "{" + ", ".join(map(wolfram, item)) + "}"
    if isinstance(item, float):
        return _wolfram_real(item)
    return "Null" if item is None else str(item)


def _plain(item: Any) -> Any:
    return item.tolist() if isinstance(item, np.ndarray | np.generic) else item


def _nulled(item: Any) -> Any:
    item = _plain(item)
    if isinstance(item, Mapping):
        return {key: _nulled(entry) for key, entry in item.items()}
    if isinstance(item, list | tuple):
        return [_nulled(entry) for entry in item]
    return None if isinstance(item, float) and not math.isfinite(item) else item


def _inert(cell: Any) -> Any:
    """A spreadsheet runs a cell that starts with =, +, - or @, unless an apostrophe marks it as text."""
    return f"'{cell}" if isinstance(cell, str) and not cell[:1].isalpha() else cell


def _wolfram_real(number: float) -> str:
    if not math.isfinite(number):
        return "Indeterminate"
    digits, _, exponent = repr(number).partition("e")
    return f"{digits}`" + (f"*^{int(exponent)}" if exponent else "")  # ` marks a machine number


def _wolfram_character(character: str) -> str:
    if escaped := {"\\": r"\\", '"': r"\"", "\n": r"\n"}.get(character):
        return escaped
    if " " <= character <= "~":
        return character
    code = ord(character)
    return rf"\:{code:04x}" if code <= 0xFFFF else rf"\|{code:06x}"
