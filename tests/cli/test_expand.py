import json

import pytest

from ftgrid.expansion.stored import read_series


def test_sums_have_the_keys_and_values_of_vev(cli, tmp_path):
    points = ("--m2t", "32,2^11", "--Lt", "1.5", "--json")
    result = cli("expand", "r", "--limit", "large", "--terms", 5, *points, cwd=tmp_path)
    ours, grids = json.loads(result.stdout), json.loads(cli("vev", "R", *points).stdout)
    assert set(grids) <= set(ours)
    assert ours["terms"] == [5, 5]
    assert ours["lo"][0] == pytest.approx(
        sum(c / 32 ** (k + 1) for k, c in enumerate([1, -1.5, 3, -7.5, 22.5]))
    )
    assert ours["nlo_error"][0] / 10 < abs(ours["nlo"][0] - grids["nlo"][0]) < ours["nlo_error"][0]
    assert len(read_series(tmp_path / "grids/series/R-large.h5").power) == 5


def test_optimal_truncation_and_a_warning_far_from_the_limit(cli, tmp_path):
    result = cli(
        "expand", "S1", "--limit", "large", "--terms", 20, "--m2t", "0.5,4", "--optimal", cwd=tmp_path
    )
    assert [row.split()[:2] for row in result.stdout.splitlines()[1:]] == [["0.5", "1"], ["4", "7"]]
    assert "not good to 10 % at z = 0.5\n" in result.stderr


def test_a_stored_series_is_replaced_only_by_a_longer_one_of_the_same_definition(cli, tmp_path):
    def stored_terms(power, *options):
        (tmp_path / "a.yaml").write_text(f"name: A\nmomenta: [p]\nintegrand: exp(-t*p^2)/(p^2+m^2)^{power}\n")
        result = cli("expand", "a.yaml", "--limit", "small", "--output-dir", "out", *options, cwd=tmp_path)
        assert result.returncode == 0
        assert "log(z)" in result.stdout
        return len(read_series(tmp_path / "out/A-small.h5").power)

    assert stored_terms(1, "--terms", 3) == 3
    assert stored_terms(1, "--terms", 2) == 3
    assert stored_terms(1, "--terms", 4) == 4
    assert stored_terms(2, "--terms", 5) == 4
    assert stored_terms(2, "--terms", 2, "--force") == 2


def test_the_ending_of_the_output_chooses_the_format(cli, tmp_path):
    assert cli("expand", "S1", "--limit", "small", "-o", "s.tex", cwd=tmp_path).stdout == ""
    assert r"\begin{align*}" in (tmp_path / "s.tex").read_text()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("I77",), "did you mean"),
        (("I8", "--optimal"), "need --m2t"),
        (("I8", "--m2t", "1", "--Lt", "1"), "goes with S and R"),
        (("I8", "--m2t", "1", "--format", "latex"), "text or JSON"),
        (("I8", "-o", "I8.h5"), "--output-dir"),
    ],
)
def test_bad_options(cli, tmp_path, arguments, message):
    result = cli("expand", *arguments, "--limit", "small", cwd=tmp_path)
    assert (result.returncode, result.stdout) == (2, "")
    assert message in result.stderr
    assert not list(tmp_path.iterdir())
