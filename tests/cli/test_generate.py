"""`ftgrid generate`, and its script run where ftgrid cannot be imported."""

import ast
import json
import subprocess
import sys

import numpy as np
import pytest
from secdec_cases import reference


def run_script(script, *args):
    shadow = script.parent / "ftgrid.py"  # beside the script, so it is found first
    shadow.write_text("raise ImportError('the script must not need ftgrid')\n")
    # Its patches break disteval on Python 3.14.
    (script.parent / "nest_asyncio.py").write_text("def apply(): raise RuntimeError('asyncio is patched')\n")
    command = [sys.executable, script, "--jobs", "1", *map(str, args)]
    return subprocess.run(command, cwd=script.parent, capture_output=True, text=True, timeout=900)


@pytest.fixture(scope="module")
def script(cli, tmp_path_factory):
    folder = tmp_path_factory.mktemp("generated") / "un café"
    result = cli("generate", "--integral", "I10", "--output-dir", folder)
    assert (result.returncode, result.stdout) == (0, f"{folder / 'I10_pysecdec.py'}\n")
    return folder / "I10_pysecdec.py"


def test_the_script_reproduces_the_references_with_stock_pysecdec(script):
    result = run_script(script, "--points", 3, "--epsrel", "1e-7", "--json")
    assert result.returncode == 0, result.stderr
    report = json.loads(result.stdout)
    assert report["m2t"] == pytest.approx([2**-11, 1, 2**11])
    expected = reference("I10", [2**-11, 1, 2**11], report["eps_order"])
    assert (abs(np.array(report["value"]) - expected) < 1e-6 * abs(expected).max(axis=0)).all()
    assert report["converged"] == [True] * 3
    assert {"build_seconds", "integration_seconds", "point_seconds"} < set(report)


def test_the_script_flags_points_that_run_out_of_time(script):
    result = run_script(script, "--m2t", "1/32,2^3", "--epsrel", "1e-20", "--timeout", 0.5, "--json")
    assert result.returncode == 3, result.stderr
    assert json.loads(result.stdout)["converged"] == [False, False]


def test_the_script_refuses_a_bad_point(script):
    result = run_script(script, "--m2t", "1,-2")
    assert result.returncode == 2 and "'-2' is not a positive number" in result.stderr


def test_the_script_of_a_scaleless_integral_prints_zero(cli, tmp_path):
    assert cli("generate", "I9", cwd=tmp_path).returncode == 0
    result = run_script(tmp_path / "I9_pysecdec.py", "--m2t", 1)
    assert result.returncode == 0 and result.stdout.splitlines()[1].split()[:3] == ["1", "0", f"{0:.15e}"]


def test_a_users_words_stay_out_of_the_code(cli, tmp_path):
    text = 'name: import-os\ndescription: \'"""; raise SystemExit(7) #\'\nmomenta: [quit]\n'
    (tmp_path / "own.yaml").write_text(text + "integrand: exp(-t*quit^2)/(quit^2+m^2)\n")
    source = cli("generate", tmp_path / "own.yaml", "-o", "-").stdout
    assert "SystemExit" not in source and "quit" not in source and source.count("import-os") == 1
    assert any(getattr(node, "value", None) == "import-os" for node in ast.walk(ast.parse(source)))


def test_another_file_is_replaced_only_by_force(cli, tmp_path):
    path = tmp_path / "mine.py"
    path.write_text("# my own work\n")
    refused = cli("generate", "S1", "-o", path)
    assert refused.returncode == 2 and "--force" in refused.stderr
    assert path.read_text() == "# my own work\n"
    assert cli("generate", "S1", "-o", path, "--force").returncode == 0
    assert cli("generate", "S1", "-o", path).returncode == 0  # the same text again


@pytest.mark.parametrize("args", [[], ["nonesuch"], ["S1", "R1", "-o", "both.py"], ["S1", "--order", 99]])
def test_bad_input_writes_nothing(cli, tmp_path, args):
    assert cli("generate", *args, cwd=tmp_path).returncode == 2
    assert not list(tmp_path.iterdir())
