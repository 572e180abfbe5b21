import csv
import json
import subprocess
import sys

import numpy as np
import pytest
from operator_files import KINETIC, operator_file


def test_json_has_the_documented_lists(cli):
    result = cli("vev", "S", "--m2t", "1,2^-11", "--json", env={"PATH": ""})
    record = json.loads(result.stdout)
    assert list(record) == ["m2t", "lo", "nlo", "lo_error", "nlo_error"]
    assert record["m2t"] == [1, 2**-11]
    assert record["nlo"] == pytest.approx([4.782134026452e-01, 2.313863110152], rel=1e-11)


def test_the_sum_for_other_colours_and_scales(cli):
    record = json.loads(
        cli("vev", "r", "--m2t", "1e-30", "--Lt", "-2", "--alpha-s", "0.2", "--Nc", "2", "--json").stdout
    )
    nlo = np.log(27 * 16) / 4 + 3 / 2
    assert record["value"] == pytest.approx(
        [-2 / (8 * np.pi**2) * (1 + 3 / 4 * 0.2 / np.pi * nlo)], rel=1e-10
    )


def test_a_casimir_alone_brings_one_warning_and_the_index_completes_it(cli):
    arguments = "vev", "E", "--m2t", "0", "--alpha-s", "0.2", "--nl", "1", "--CA", "2", "--CF", "2", "--json"
    alone, adjoint = cli(*arguments), cli(*arguments, "--TF", "2")
    assert alone.stderr.count("warning: CF = 2 does not fit") == 1 and adjoint.stderr == ""
    assert json.loads(adjoint.stdout)["value"] == pytest.approx([0.021203], abs=5e-7)


def test_table(cli):
    assert "4.453144675529e-01" in cli("vev", "R", "--m2t", "1").stdout


@pytest.mark.parametrize(
    "arguments", [("T", "--m2t", "1"), ("S", "--m2t", "-1"), ("S", "--m2t", "1", "--Nc", "2")]
)
def test_bad_input(cli, arguments):
    result = cli("vev", *arguments)
    assert (result.returncode, result.stdout) == (2, "")


def test_predictions_load_nothing_heavy():
    code = "import sys, ftgrid; ftgrid.predict('r_b', 'charm', 0.1); print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    ).stdout.split()
    assert not {"sympy", "pySecDec", "flint", "scipy", "matplotlib"} & set(loaded)


def test_nnlo_adds_the_parts(cli):
    record = json.loads(
        cli("vev", "R", "--m2t", "0,1", "--pt-order", "nnlo", "--sea-m2t", "1", "--json").stdout
    )
    assert list(record) == ["m2t", "lo", "nlo", "lo_error", "nlo_error", "parts", "parts_error"]
    assert list(record["parts"]) == ["CF*CF", "CA*CF", "CF*TF*nl", "CF*TF*nh", "CF*TF*sea"]
    assert list(record["parts_error"]) == list(record["parts"])
    assert record["parts"]["CF*TF*sea"] == pytest.approx([-0.398619, -0.288935], abs=5e-6)


def test_e_has_parts_at_both_orders_and_a_sum(cli):
    text = cli("vev", "e", "--m2t", "1", "--pt-order", "nnlo", "--alpha-s", "0.2", "--nl", "4").stdout
    assert "4.81687" in text and "TF*TF*nh*nl" in text and "nl = 4, nh = 1" in text


def test_the_massless_limit_is_the_same_at_nlo_and_at_nnlo(cli):
    nlo, nnlo = (
        json.loads(cli("vev", "S", "--m2t", "0", "--pt-order", order, "--json").stdout)
        for order in ("nlo", "nnlo")
    )
    assert nlo["nlo"] == nnlo["nlo"] == pytest.approx([1 + 2 * np.log(2)], rel=1e-11)


def test_an_operator_is_printed_drawn_and_exported_from_the_same_grids(cli, tmp_path):
    arguments = "chromomagnetic", "--pt-order", "nnlo", "--jobs", "1"
    record = json.loads(cli("vev", *arguments, "--m2t", "1", "--Lt", "2", "--json").stdout)
    assert list(record)[:7] == ["m2t", "lo", "nlo", "lo_error", "nlo_error", "parts", "parts_error"]
    assert list(record["parts"]) == ["CF*CF", "CA*CF", "CF*TF*nl", "CF*TF*nh"] and record["lo"] == [0]
    assert [check["status"] for check in record["checks"].values()] == ["passed", "passed", "met"]

    exported = cli("export", *arguments)
    (row,) = (row for row in csv.DictReader(exported.stdout.splitlines()) if row["m2t"] == "1.0")
    assert [float(row["CA*CF"]) + 2 * float(row["CA*CF_Lt"])] == pytest.approx(record["parts"]["CA*CF"])
    assert float(row["CA*CF_Lt"]) == pytest.approx(11 / 12 * record["nlo"][0])  # the coupling runs
    assert (exported.stderr, cli("plot", *arguments, cwd=tmp_path).stderr) == (
        "",
        "wrote chromomagnetic.png\n",
    )


@pytest.mark.parametrize("command", ["vev", "plot", "export"])
def test_a_mistyped_operator_fails(cli, tmp_path, command):
    result = cli(command, operator_file(tmp_path, KINETIC[:2]), "--m2t", "1,2", cwd=tmp_path)
    assert (result.returncode, result.stdout) == (1, "") and "the gauge parameter" in result.stderr
    assert not list(tmp_path.glob("*.png"))


def test_a_check_that_is_left_out_and_a_missed_goal_are_told(cli, tmp_path):
    path = operator_file(tmp_path, KINETIC[:2])
    result = cli("vev", path, "--m2t", "1e6", "--no-gauge-check", "--pt-order", "lo", "--epsrel", "1e-14")
    assert "# gauge: not run" in result.stdout and "warning: mine: gauge: not run" in result.stderr
    assert result.returncode == 3 and "# goal: missed; at z = 1e+06" in result.stdout
