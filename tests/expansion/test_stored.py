import re
import subprocess
import sys
from pathlib import Path

import h5py
import numpy as np
import pytest

from ftgrid.errors import InputError
from ftgrid.expansion.calculation import expand
from ftgrid.expansion.stored import read_series, shipped_series, write_series


@pytest.mark.parametrize("name", ["I8", "S"])
def test_round_trip(name, tmp_path):
    series = expand(name, "large", 3)
    write_series(series, tmp_path / "série 1.h5")
    back = read_series(tmp_path / "série 1.h5")
    assert type(back) is type(series)
    for field, expected in vars(series).items():
        assert np.array_equal(getattr(back, field), expected)


def test_unreadable_files(tmp_path):
    path = tmp_path / "a.h5"
    with pytest.raises(InputError, match="cannot read"):
        read_series(path)
    write_series(shipped_series("S", "small"), path)
    whole = path.read_bytes()
    path.write_bytes(whole[:2000])
    with pytest.raises(InputError, match="truncated"):
        read_series(path)
    for change, message in [
        (lambda file: file.attrs.modify("series_format_version", 2), "newer series format"),
        (lambda file: file.attrs.clear(), "holds no series"),
        (lambda file: file.__setitem__("power", file.pop("power")[:3]), "do not fit"),
    ]:
        path.write_bytes(whole)
        with h5py.File(path, "r+") as file:
            change(file)
        with pytest.raises(InputError, match=message):
            read_series(path)


def test_reading_loads_no_algebra():
    code = "import sys, ftgrid.expansion.stored as s; s.shipped_series('S', 'small').at(0.1)"
    code += "; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert {"flint", "sympy", "pySecDec", "scipy", "h5py"} & set(loaded.split()) == {"h5py"}


@pytest.mark.parametrize("name", ["S", "R"])
@pytest.mark.parametrize("limit", ["small", "large"])
def test_the_tables_in_the_docs(name, limit):
    page = (Path(__file__).parents[2] / "docs/expansions.md").read_text(encoding="utf-8")
    table = page.partition(f"### {name}, {limit} z\n\n")[2].partition("\n\n")[0]
    heading, _, *rows = (row.strip("| \n").split(" | ") for row in table.splitlines())
    series = shipped_series(name, limit)
    assert len(rows) == len(series.power)
    for k, *cells in rows:
        for label, cell in zip(heading[1:], cells, strict=True):
            i, j = (label.count(log) + label.count(f"{log}²") for log in ("L_t", "L_m"))
            value = series.value[1, int(k), i, j] / series.value[0, 0, 0, 0]
            assert float(re.sub(r"\(\d+\)", "", cell)) == pytest.approx(value, rel=1e-8)
