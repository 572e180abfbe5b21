import json
from pathlib import Path

import numpy as np
import pytest
from studies import CHARM, made, quietly

from ftgrid.lattice.synthetic import write_study

EXAMPLE = Path(__file__).parents[2] / "docs/examples/synthetic-charm/study.yaml"


def test_the_example_gives_the_mass_that_made_it(cli, tmp_path):
    record = json.loads(cli("analyse", EXAMPLE, "--json", "--report", tmp_path / "report.html").stdout)
    assert record["pt_order"] == "nnlo"
    assert abs(record["mass"] - CHARM) < 2 * record["lattice_error"]
    assert all(record["budget"][source] > 0 for source in ("statistics", "spacing", "continuum", "scale"))
    assert record["error"] == pytest.approx(np.linalg.norm(list(record["budget"].values())))
    assert "Synthetic" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_options_and_the_theory_of_the_study_apply(cli, tmp_path):
    study = write_study(made() | {"theory": {"pt_order": "nlo"}}, tmp_path, "synthetic")
    output = cli("analyse", study, "--scale", "3", "--window", "0.25,0.35").stdout
    assert output.splitlines()[-1] == quietly(study, scale=3.0, window=(0.25, 0.35)).headline()
    assert "tuning of am: no error of `physical_am`" in output


def test_a_report_cannot_replace_the_study(cli):
    result = cli("analyse", EXAMPLE, "-o", EXAMPLE)
    assert result.returncode == 2
    assert "must end in .html" in result.stderr
