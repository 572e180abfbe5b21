import json

import numpy as np
import pytest
from made_grids import made_grid, tadpole

from ftgrid.grid.hdf5 import write_grid


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    grid = made_grid([tadpole], noise=1e-12, bands=3, slopes=True)
    grid.converged[-1] = False
    path = tmp_path_factory.mktemp("eval") / "F.h5"
    write_grid(grid, path)
    return path


def test_json(cli, path):
    result = cli("eval", path, "--m2t", "2^-3,0.7", "--derivative", 1, "--json", "--covariance")
    record = json.loads(result.stdout)
    assert (record["m2t"], record["eps_order"]) == ([0.125, 0.7], [0])
    assert record["value"][0] == pytest.approx(-tadpole([0.125, 0.7], 2), rel=1e-10)
    assert np.sqrt(record["covariance"][0][1][0][1]) == pytest.approx(record["error"][0][1], rel=1e-9, abs=0)
    assert "left out 1 of 200 points" in result.stderr


def test_an_unconverged_end_is_used_only_on_request(cli, path):
    refused = cli("eval", path, "--m2t", "2048")
    assert (refused.returncode, refused.stdout) == (2, "")
    assert "outside the grid" in refused.stderr and "--unconverged" in refused.stderr
    header, row = cli("eval", path, "--m2t", "2048", "--unconverged").stdout.splitlines()
    assert header.split() == ["m2t", "eps^0", "error"]
    assert float(row.split()[1]) == pytest.approx(tadpole(2048.0), rel=1e-10, abs=0)
