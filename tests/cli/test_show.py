import json

import numpy as np

from ftgrid.definition.catalog import find
from ftgrid.grid.hdf5 import write_grid
from ftgrid.grid.model import Grid, Provenance, Samples


def test_a_definition(cli):
    text, data = cli("show", "i7").stdout, json.loads(cli("show", "I7", "--json").stdout)
    assert find("I7").formula in text
    assert data["terms"][0]["forms"][0]["integrand"] in text
    assert (data["loops"], data["mass_dimension"], data["leading_order"]) == (2, 3, 0)


def test_a_grid(cli, tmp_path):
    value, definition = np.array([[0.125, np.nan]]), find("S2")
    origin = Provenance(
        definition.text, definition.digest, 2, 3, "sweep", {"seed": 7}, "1.0", "1.6.6", "today"
    )
    samples = Samples(np.array([value, value]), value / 8)
    converged = np.array([True, False])
    grid = Grid("S2", np.array([0.5, 2]), np.array([0]), value, value / 8, converged, samples, None, origin)
    write_grid(grid, tmp_path / "S2.h5")

    text = cli("show", tmp_path / "S2.h5").stdout
    assert all(part in text for part in (definition.formula, definition.digest, "seed = 7", "1 missed"))
    assert [row.split() for row in text.splitlines()[-2:]] == [
        ["0.5", "1.250000000000000e-01", "1.6e-02"],
        ["2", "nan", "nan", "*"],
    ]
    data = json.loads(cli("show", tmp_path / "S2.h5", "--json").stdout)
    assert (data["value"], data["converged"], data["engine"]) == ([[0.125, None]], [True, False], "sweep")


def test_bad_input(cli, tmp_path):
    (tmp_path / "a.yaml").write_text("name: A\nmomenta: p\nintegrand: 1/(p^2-m^2)\n")
    (tmp_path / "a.h5").write_text("text")
    for subject, message in [
        ("a.yaml", "a.yaml, line 3: negative mass"),
        ("a.h5", "not an HDF5"),
        ("I77", "`I7`"),
    ]:
        result = cli("show", subject, cwd=tmp_path)
        assert (result.returncode, result.stdout) == (2, "")
        assert message in result.stderr


def test_a_long_sum_is_brief_unless_asked(cli):
    brief, full = (cli("show", "E3_CATFnh", "--no-poles", *flag).stdout for flag in ([], ["--full"]))
    definition = find("E3_CATFnh")
    assert definition.formula in " ".join(brief.split())
    assert f"{len(definition.terms)} terms" in brief
    assert len(brief.splitlines()) < 20
    assert f"term {len(definition.terms)} " in full
