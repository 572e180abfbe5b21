import csv
import io
import json

import numpy as np
import pytest

from ftgrid.export.formats import csv_text, json_text, wolfram


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", " =1", "1E5"])
def test_text_is_no_formula_or_number_in_a_spreadsheet(text):
    assert list(csv.reader(io.StringIO(csv_text({"name": [text], "x": [-1.5]}))))[1] == [f"'{text}", "-1.5"]


def test_text_stays_in_its_cell():
    assert csv_text({"name": ['a;=1,"b"']}) == 'name\n"a;=1,""b"""\n'


def test_json_has_no_nan():
    assert json.loads(json_text({"x": np.array([[np.nan, 0.1, np.inf]])})) == {"x": [[None, 0.1, None]]}


@pytest.mark.parametrize(
    ("item", "expected"),
    [
        (np.array([[1e22, -0.1], [2.0, np.nan]]), "{{1`*^22, -0.1`}, {2.0`, Indeterminate}}"),
        (np.array([True, False]), "{True, False}"),
        ('"; Quit[]; *) \\', r'"\"; Quit[]; *) \\"'),
        ("p²\r\n😀", r'"p\:00b2\:000d\n\|01f600"'),
        ({"a": (1, None)}, '<|\n "a" -> {1, Null}\n|>'),
    ],
)
def test_wolfram(item, expected):
    assert wolfram(item) == expected
