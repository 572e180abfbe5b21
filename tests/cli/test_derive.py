import json

import ftgrid
from ftgrid.definition.catalog import find


def test_files_a_sheet_and_one_diagram(cli, tmp_path):
    options = ("--output-dir", "out", "--sheet", "E2.pdf", "--sea-mass", "1/2", "--json")
    sums = json.loads(cli("derive", "E", "--loops", 2, *options, cwd=tmp_path).stdout)["sums"]
    assert [(part["structure"], part["file"], len(part["diagrams"])) for part in sums] == [
        ("CA", "out/E2_CA.yaml", 10),
        ("TF*nh", "out/E2_TFnh.yaml", 1),
        ("TF*nl", "out/E2_TFnl.yaml", 1),
    ]
    assert (tmp_path / "E2.pdf").read_bytes().startswith(b"%PDF")

    (name,) = sums[1]["diagrams"]
    for integral, z, folder in [(f"out/E2_TFnh.yaml:{name}", 4, "own"), (name, 1, "shipped")]:
        result = cli(
            "run", "--integral", integral, "--m2t", z, "--output-dir", folder, "--jobs", 1, cwd=tmp_path
        )
        assert result.returncode == 0
    own, shipped = (ftgrid.load(tmp_path / folder / f"{name}.h5").value for folder in ("own", "shipped"))
    assert abs(own - shipped).max() < 1e-9 * abs(shipped).max()


def test_an_operator_file(cli, tmp_path):
    (tmp_path / "mine.yaml").write_text("name: scalar\nterms:\n  - chibar chi\n")
    result = json.loads(cli("derive", "mine.yaml", "--loops", 2, "--json", cwd=tmp_path).stdout)
    assert (result["vev"], result["sums"][0]["file"]) == ("scalar", "scalar2_CF.yaml")
    assert find(tmp_path / "scalar2_CF.yaml").digest == find("S2_CF").digest


def test_only_force_replaces_another_file(cli, tmp_path):
    (tmp_path / "E2_TFnl.yaml").write_text("mine")
    result = cli("derive", "E", "--loops", 2, cwd=tmp_path)
    assert (result.returncode, [path.name for path in tmp_path.iterdir()]) == (2, ["E2_TFnl.yaml"])
    assert "E2_TFnl.yaml holds something else" in result.stderr
    assert "E2_CA.yaml" in cli("derive", "E", "--loops", 2, "--force", cwd=tmp_path).stdout
    assert find(tmp_path / "E2_TFnl.yaml") == find("E2_TFnl")
    assert cli("derive", "E", "--loops", 2, cwd=tmp_path).returncode == 0


def test_bad_input_writes_nothing(cli, tmp_path):
    for options, message in [(["--sea-mass", "charm"], "rational number"), (["--sheet", "a.doc"], ".pdf")]:
        result = cli("derive", "S", "--loops", 1, *options, cwd=tmp_path)
        assert (result.returncode, list(tmp_path.iterdir())) == (2, [])
        assert message in result.stderr


def test_four_loops_are_counted_and_not_written(cli, tmp_path):
    (tmp_path / "six.yaml").write_text(
        "terms:\n  - chibar B(a,mu) B(a,mu) B(b,nu) B(b,nu) B(c,la) B(c,la) chi\n"
    )
    result = json.loads(cli("derive", "six.yaml", "--loops", 4, "--json", cwd=tmp_path).stdout)
    assert (result["counts"], result["total"], result["sums"]) == (
        {"NA": 1, "NA*NA": 1, "NA*NA*NA": 1},
        1,
        [],
    )
    text = cli("derive", "six.yaml", "--loops", 4, "--structure", "NANA", cwd=tmp_path).stdout
    assert text.split()[:3] == ["NA*NA", "1", "diagram"]
    assert "only counted: no definition was written" in text
    refused = cli("derive", "S", "--loops", 4, "--sheet", "S4.pdf", cwd=tmp_path)
    assert (refused.returncode, "--sheet does not apply" in refused.stderr) == (2, True)
    assert [path.name for path in tmp_path.iterdir()] == ["six.yaml"]
