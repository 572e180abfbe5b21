import subprocess
import sys
from pathlib import Path

import ftgrid


def test_the_public_names():
    assert {"NoUniqueMassError", "ValidityWarning"} < set(dir(ftgrid))
    assert set(ftgrid._HOMES) < set(ftgrid.__all__)
    assert all(getattr(ftgrid, name) for name in ftgrid.__all__)


def test_reading_a_grid_loads_nothing_that_computes_one():
    script = "import sys, ftgrid; ftgrid.load(sys.argv[1]); print(*sys.modules)"
    grid = Path(__file__).parent / "data" / "format-1.h5"
    loaded = subprocess.check_output([sys.executable, "-c", script, grid], text=True).split()
    assert "h5py" in loaded
    assert not {"sympy", "pySecDec", "flint", "ftgrid.engine"} & set(loaded)
