import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

from ftgrid.cli import group
from ftgrid.matching.coefficients import match


def test_the_parts_recomputed(cli, tmp_path):
    options = ("--pt-order", "nlo", "--fields", "msbar", "--Lt", -1, "--json", "--sheet", "A.svg")
    found = json.loads(cli("match", "A", *options, "--recompute", "--gauge", 0, cwd=tmp_path).stdout)
    assert found["parts"] == pytest.approx({"CF": (0.5 + 3) / 4}, abs=1e-10)
    assert 0 < found["parts_error"]["CF"] < 1e-8
    assert [path.name for path in tmp_path.iterdir()] == ["A.svg"]


def test_a_curve_and_its_plot_load_nothing_that_computes(tmp_path):
    script = "import sys; from ftgrid.cli import group; group(standalone_mode=False); print(*sys.modules)"
    options = ["match", "S/V", "--t", "0.02,0.1", "--nf", "4", "--plot", "z.svg", "--json"]
    output = subprocess.check_output([sys.executable, "-c", script, *options], cwd=tmp_path, text=True)
    text, _, modules = output.rpartition("}")
    found, curve = json.loads(text + "}"), match("S/V").at([0.02, 0.1], nf=4)
    assert (found["zeta"], found["scale_error"]) == (curve.zeta.tolist(), curve.scale_error.tolist())
    assert not {"pySecDec", "ftgrid.sweep", "ftgrid.diagrams"} & set(modules.split())
    assert "NNLO" in (tmp_path / "z.svg").read_text()


def test_n3lo_says_that_it_is_unconfirmed_and_which_fields_it_has(tmp_path):
    def printed(*options):
        result = CliRunner().invoke(group, ["match", "P", "--pt-order", "n3lo", *map(str, options)])
        assert result.exit_code == 0, result.output
        return result.stdout

    expected, record = match("P", "n3lo", "msbar"), json.loads(printed("--json"))
    assert (record["fields"], record["parts"]) == ("msbar", expected.parts)
    chi, mass = expected.anomalous_dimensions.values()
    assert record["anomalous_dimensions"] == {"chi": chi._asdict(), "m": mass._asdict()}
    assert "(αs/4π)³" in record["anomalous_dimensions_normalisation"]
    parts, curve = printed(), printed("--t", "0.02,0.1", "--nf", 4, "--plot", tmp_path / "z.svg")
    for text in parts, curve:
        assert "MS-bar, not ringed" in text and record["status"] in text and "new" in record["status"]
    name, *numbers = parts.splitlines()[-4].split()
    row = [chi.value[name], chi.error[name], mass.value[name], mass.error[name], 11413 / 108]
    assert list(map(float, numbers)) == pytest.approx(row, rel=0.05)
    assert "N3LO, unconfirmed" in (tmp_path / "z.svg").read_text()


@pytest.mark.parametrize("times", ["", "--t 0.02"])
def test_another_representation_is_named_and_a_casimir_that_does_not_fit_is_told(times):
    arguments = f"match S/V --nf 2 --alpha-s 0.2 --CA 2 --CF 2 {times}".split()
    alone, adjoint = (CliRunner().invoke(group, [*arguments, *more]) for more in ([], ["--TF", "2"]))
    assert alone.stderr.count("for the adjoint one, give TF = 2") == 1 and adjoint.stderr == ""
    assert "CA = 2, CF = 2, TF = 2, 3 gluons and quarks of dimension 3" in adjoint.stdout


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--pt-order n3lo --fields ringed", "R at four loops; take --fields msbar"),
        ("--pt-order n3lo --sheet S.svg", "thousands of diagrams"),
        ("--epsabs 0.1", "--epsabs needs --recompute"),
        ("--t 0.1", "--t needs --nf"),
        ("--alpha-s 0.2", "--alpha-s needs --nf"),
        ("--nf 3", "--nf needs --t or --alpha-s"),
        ("--TF 2", "--TF needs --t or --alpha-s"),
        ("--mu 3", "--mu needs --t"),
        ("--plot z.png", "--plot needs --t"),
        ("--t 0.1 --nf 3 --plot z.png", "two different flow times"),
        ("--t 0.1 --nf 3 --Lt 1", "leave out --Lt"),
        ("--gauge 0", "--gauge needs --recompute"),
    ],
)
def test_options_that_would_be_ignored_are_refused(options, message):
    result = CliRunner().invoke(group, ["match", "S", *options.split()])
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
