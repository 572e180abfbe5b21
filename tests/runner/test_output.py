"""Which grids are recomputed, kept or refused, through `ftgrid.run`."""

import h5py
import pytest

import ftgrid
from ftgrid import InputError

SETTINGS = {"m2t": [0.5, 2], "epsrel": 1e-6, "jobs": 1}


@pytest.fixture
def run(tmp_path):
    def run(integral="S1", **changes):
        (outcome,) = ftgrid.run(integral, output_dir=tmp_path, **SETTINGS | changes)
        return outcome

    assert run().state == "written"
    return run


@pytest.mark.parametrize("changes", [{}, {"jobs": 2}, {"epsrel": 1e-3}])
def test_a_grid_that_answers_is_not_touched(run, tmp_path, changes):
    before = (tmp_path / "S1.h5").stat()
    assert run(**changes).state == "up to date"
    assert (tmp_path / "S1.h5").stat().st_ino == before.st_ino


@pytest.mark.parametrize("changes", [{"m2t": [0.5, 3]}, {"order": 1}, {"seed": 5}, {"epsrel": 1e-8}])
def test_a_changed_setting_is_recomputed(run, changes):
    assert [run(**changes).state for _ in range(2)] == ["written", "up to date"]


def test_another_compiler_is_never_served_the_old_grid(run, monkeypatch):
    monkeypatch.setenv("CC", "cc -g")
    assert run().state == "written"


def test_a_higher_precision_needs_force(run, tmp_path):
    with pytest.raises(InputError, match=r"higher precision .* other points; --force"):
        run(m2t=[1], epsrel=1e-3)
    assert ftgrid.load(tmp_path / "S1.h5").m2t.tolist() == [0.5, 2]
    assert run(m2t=[1], epsrel=1e-3, force=True).state == "written"


def test_another_definition_needs_force_and_nothing_is_computed_before(run, tmp_path):
    path = tmp_path / "S1.yaml"
    path.write_text("name: S1\nmomenta: [p]\nintegrand: -8*p^2*exp(-2*t*p^2)/(p^2+m^2)\n")
    with pytest.raises(InputError, match="different definition of S1"):
        run(["R1", path])
    assert not (tmp_path / "R1.h5").exists()
    assert run(path, force=True).state == "written"


def test_an_edited_or_truncated_file_is_neither_served_nor_replaced(run, tmp_path):
    with h5py.File(tmp_path / "S1.h5", "r+") as file:
        file["value"][-1, 0] += 1
    with pytest.raises(InputError, match="damaged or edited"):
        run()
    (tmp_path / "S1.h5").write_bytes((tmp_path / "S1.h5").read_bytes()[:2000])
    with pytest.raises(InputError, match="is truncated"):
        run()
    assert run(force=True).state == "written"


def test_an_unconverged_grid_is_not_up_to_date(run, tmp_path):
    assert run(epsrel=1e-20, force=True).state == "short of goal"
    before = (tmp_path / "S1.h5").stat()
    assert run(epsrel=1e-20).state == "short of goal"
    assert (tmp_path / "S1.h5").stat().st_ino != before.st_ino


def test_a_run_cut_short_does_not_replace_a_better_grid(tmp_path):
    settings = {"m2t": [0.5, 2], "output_dir": tmp_path, "jobs": 1}
    ftgrid.run("I7", epsrel=1e-8, **settings)
    before = (tmp_path / "I7.h5").read_bytes()
    (outcome,) = ftgrid.run("I7", epsrel=1e-13, timeout=0, **settings)
    assert (outcome.exit_status, "was kept" in outcome.message) == (3, True)
    with pytest.raises(ftgrid.FtgridError, match="was kept"):
        ftgrid.run("I7", epsrel=1e-13, timeout=0, seed=1, **settings)
    assert (tmp_path / "I7.h5").read_bytes() == before
