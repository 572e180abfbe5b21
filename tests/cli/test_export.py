import csv
import io
import json

import pytest
from made_grids import made_grid, tadpole

from ftgrid.grid.hdf5 import write_grid


@pytest.fixture
def grid(tmp_path):
    grid = made_grid([tadpole, tadpole], [2.0, 0.1, 1 / 3], noise=1e-9)
    grid.converged[1] = False
    write_grid(grid, tmp_path / "F.h5")
    return grid


def test_csv_keeps_every_digit_and_marks_unconverged_points(cli, tmp_path, grid):
    result = cli("export", tmp_path / "F.h5")
    rows = list(csv.DictReader(io.StringIO(result.stdout)))
    assert [float(row["m2t"]) for row in rows] == grid.m2t.tolist()
    assert [float(row["eps^-1"]) for row in rows] == grid.value[0].tolist()
    assert [float(row["eps^0_error"]) for row in rows] == grid.error[1].tolist()
    assert [row["converged"] for row in rows] == ["1", "0", "1"]
    assert "1 of 3 points missed their goal" in result.stderr


def test_the_ending_chooses_the_format(cli, tmp_path, grid):
    for name in ("é f.json", "f.m"):
        assert cli("export", "F.h5", "-o", name, cwd=tmp_path).returncode == 0
    record = json.loads((tmp_path / "é f.json").read_text())
    assert record["value"] == grid.value.tolist() and record["definition"] == "name: F\n"
    assert '"m2t" -> {2.0`, 0.1`, 0.3333333333333333`}' in (tmp_path / "f.m").read_text()
    unknown = cli("export", "F.h5", "-o", "f.txt", cwd=tmp_path)
    assert unknown.returncode == 2 and "give --format" in unknown.stderr


def test_the_input_is_never_overwritten(cli, tmp_path, grid):
    before = (tmp_path / "F.h5").read_bytes()
    (tmp_path / "link.csv").symlink_to("F.h5")
    for target in ("F.h5", "link.csv", "missing/../F.h5"):
        result = cli("export", "F.h5", "--format", "csv", "-o", target, cwd=tmp_path)
        assert result.returncode == 2 and "does not overwrite" in result.stderr
    assert (tmp_path / "F.h5").read_bytes() == before


def test_a_vev(cli):
    record = json.loads(cli("export", "s", "--json", "--m2t", "1").stdout)
    assert record["nlo"] == pytest.approx([4.782134026452e-01], rel=1e-9)
