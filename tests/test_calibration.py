"""A quick version of scripts/calibrate."""

import subprocess
import sys
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parents[1] / "scripts" / "calibrate"


# Each needs thousands of values, or 0.5 % beyond three bars could not be told from 1 %.
RUNS = {
    "sweep": ("--seeds 12", ["I1", "I5", "I8", "J9", "J18", "one loop", "three masses", "UV and IR"]),
    "three loops": ("--loops 3 --seeds 120 --goals 1e-3", ["bubbles", "banana", "tetrahedron"]),
    "pysecdec": ("--engine pysecdec --seeds 80", ["one loop", "J2"]),
}


@pytest.mark.parametrize("run", RUNS)
def test_error_bars_hold(run):
    options = [*RUNS[run][0].split(), *(f"--only={name}" for name in RUNS[run][1])]
    result = subprocess.run([sys.executable, SCRIPT, "--jobs", "1", *options], capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    assert "| all |" in result.stdout
