import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
SUBJECT = "--observable", "r_b", "--quark", "bottom"


@pytest.mark.parametrize(
    ("arguments", "name", "start"),
    [
        ((ROOT / "grids/vev/R2.h5",), "R2.png", b"\x89PNG"),
        (("e", "--pt-order", "nnlo"), "E.png", b"\x89PNG"),
        (("predict", *SUBJECT, "-o", "new/é b.PDF"), "new/é b.PDF", b"%PDF"),
        (("mass", ROOT / "docs/examples/synthetic-bottom.csv", *SUBJECT, "-o", "m.svg"), "m.svg", b"<?xml"),
    ],
)
def test_pictures_are_written(cli, tmp_path, arguments, name, start):
    assert cli("plot", *arguments, cwd=tmp_path).returncode == 0
    assert (tmp_path / name).read_bytes().startswith(start)


def test_a_picture_never_replaces_a_grid(cli, tmp_path):
    (tmp_path / "I7.h5").write_text("precious")
    result = cli("plot", "-o", "I7.h5", ROOT / "grids/vev/S1.h5", cwd=tmp_path)
    assert (result.returncode, (tmp_path / "I7.h5").read_text()) == (2, "precious")


@pytest.mark.parametrize(("options", "extra"), [(["--paper"], "expansions"), ([], "E")])
def test_the_script_draws_all_figures(tmp_path, options, extra):
    subprocess.run([sys.executable, ROOT / "scripts/figures", "--output-dir", tmp_path, *options], check=True)
    assert {path.stem for path in tmp_path.iterdir()} == {"strange", "charm", "bottom", "accuracy", extra}
