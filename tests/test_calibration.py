"""A quick version of scripts/calibrate."""

import subprocess
import sys
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parents[1] / "scripts" / "calibrate"
CASES = ("I1", "I5", "I8", "J9", "J18", "one loop", "massless flowed", "three masses", "UV and IR")


@pytest.mark.parametrize(
    "options",
    [
        ["--seeds", "8", *(f"--only={name}" for name in CASES)],
        [
            "--loops",
            "3",
            "--seeds",
            "12",
            "--goals",
            "1e-4",
            "--only=bubbles",
            "--only=product",
            "--only=banana",
        ],
        ["--engine", "pysecdec", "--seeds", "12", "--only=one loop", "--only=J2"],
    ],
    ids=["sweep", "three loops", "pysecdec"],
)
def test_error_bars_hold(options):
    result = subprocess.run([sys.executable, SCRIPT, "--jobs", "1", *options], capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    assert "| all |" in result.stdout
