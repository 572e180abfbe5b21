import json
from dataclasses import replace

import h5py
import numpy as np
import pytest

import ftgrid
from ftgrid.grid.hdf5 import write_grid
from ftgrid.grid.model import Samples
from ftgrid.runner.execution import Execution
from ftgrid.verify.outcome import Status
from ftgrid.verify.suite import verify

POINTS = {"min": 0.01, "max": 100, "points": 12, "jobs": 1}
OWN = "name: {}\nmomenta: [q]\nintegrand: exp(-3*t*q^2)/(q^2+m^2)^2\n"


@pytest.fixture(scope="module")
def j18():
    return ftgrid.compute("J18", **POINTS)


@pytest.fixture
def check(tmp_path):
    """Write the grids, each with a valid checksum, and return the findings of each kind of check."""

    def check(*grids, spots=0):
        for i, grid in enumerate(grids):
            write_grid(grid, tmp_path / f"{i}.h5")
        return findings(tmp_path, spots)

    return check


def findings(path, spots=0):
    found = {}
    for outcome in verify([path], Execution.of(1, progress=False), spots, seed=0):
        found.setdefault(outcome.check, []).append(outcome.finding)
    return found


def with_status(found, status):
    return {check for check, each in found.items() if any(finding.status == status for finding in each)}


def failures(found):
    return with_status(found, Status.FAILED)


def shifted(samples, point, relative=1e-8):
    replicas = samples.replicas.copy()
    replicas[:, -1, point] += relative * abs(samples.value[:, point]).max()
    return Samples(replicas, samples.systematic)


def forged(grid, samples):
    """A change that leaves the file consistent with itself."""
    converged = samples.meets(grid.provenance.settings["epsrel"])
    return replace(grid, samples=samples, value=samples.value, error=samples.error, converged=converged)


def own_grid(tmp_path, name, text=OWN):
    (tmp_path / "own.yaml").write_text(text.format(name))
    return ftgrid.compute(tmp_path / "own.yaml", **POINTS)


def test_an_honest_grid_passes_against_other_samples(check, j18):
    found = check(j18)
    assert with_status(found, Status.PASSED) == {
        "file",
        "values by sweep",
        "slopes by sweep",
        "equation for J18",
    }
    assert not failures(found)
    assert found["values by sweep"][0].deviation > 0, "the grid's own seed would give the same numbers"
    assert found["values by sweep"][0].resolution < 2e-9
    assert "fresh J15" in found["equation for J18"][0].detail


@pytest.mark.parametrize("point", [0, 5, 11])
def test_one_forged_value_fails(check, j18, point):
    found = check(forged(j18, shifted(j18.samples, point)))
    assert "values by sweep" in failures(found) and "file" not in failures(found)
    assert f"m2t = {j18.m2t[point]:.6g}" in found["values by sweep"][0].detail


def test_one_forged_slope_fails(check, j18):
    found = check(replace(j18, slopes=shifted(j18.slopes, 6, 1e-7)))
    assert failures(found) == {"slopes by sweep", "equation for J18"}


def test_a_moved_point_fails(check, j18):
    assert "values by sweep" in failures(check(replace(j18, m2t=j18.m2t * (1 + 1e-7 * (np.arange(12) == 8)))))


def test_a_dropped_pole_fails(check, j18):
    rest = Samples(j18.samples.replicas[:, -1:], j18.samples.systematic[-1:])
    grid = replace(forged(j18, rest), eps_order=j18.eps_order[-1:], slopes=None)
    assert "values by sweep" in failures(check(grid))


def test_a_poor_point_does_not_blunt_the_check_of_the_others(check, j18):
    samples = shifted(j18.samples, 3)
    found = check(forged(j18, Samples(samples.replicas, samples.systematic + 100 * (np.arange(12) == 7))))
    assert "1 of 12 points are marked" in found["file"][0].detail
    assert "values by sweep" in failures(found)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda grid: {"value": grid.value * (1 + 1e-13)}, "`value` is not the mean"),
        (lambda grid: {"error": grid.error / 2}, "`error` does not follow"),
        (lambda grid: {"name": "J15"}, "`name` is not"),
        (lambda grid: {"eps_order": grid.eps_order + 1}, "`eps_order` does not end"),
        (lambda grid: {"provenance": replace(grid.provenance, mass_dimension=0)}, "`mass_dimension` is not"),
        (lambda grid: {"provenance": replace(grid.provenance, digest="0")}, "`digest` is not"),
        (lambda grid: {"provenance": replace(grid.provenance, definition="{")}, "the stored definition"),
        (lambda grid: {"provenance": replace(grid.provenance, settings={})}, "no valid error goal"),
        (
            lambda grid: {"provenance": replace(grid.provenance, settings={"order": 0, "epsrel": 1e-20})},
            "`converged` is set",
        ),
    ],
)
def test_a_file_that_contradicts_itself_fails(check, j18, change, message):
    (finding,) = check(replace(j18, **change(j18)))["file"]
    assert finding.status == Status.FAILED and message in finding.detail


def test_a_grid_without_a_finite_number_does_not_pass(check, j18):
    (finding,) = check(forged(j18, shifted(j18.samples, slice(None), np.nan)))["values by sweep"]
    assert finding.status == Status.FAILED and "nothing could be checked" in finding.detail


def test_a_vanishing_integral_must_vanish(check):
    zero = ftgrid.compute("I9", **POINTS)
    assert not failures(check(zero))
    assert failures(check(forged(zero, Samples(zero.samples.replicas + 1e-20, zero.samples.systematic))))


def test_relations_go_by_the_definition_and_not_by_the_name(check, tmp_path, j18):
    impostor = own_grid(tmp_path, "J15")
    found = check(j18, impostor)
    assert not failures(found) and "fresh J15" in found["equation for J18"][0].detail
    renamed = "name: {}\nmomenta: [a, b]\nintegrand: exp(-2*t*a^2)/((a^2+m^2)*((a-b)^2+m^2))\n"
    (finding,) = check(j18, own_grid(tmp_path, "mine", renamed))["equation for J18"]
    assert finding.status == Status.PASSED and "fresh" not in finding.detail


def test_grids_on_other_points_are_each_tested_on_their_own(check, j18):
    found = check(j18, ftgrid.compute("J15", m2t=[3.0, 0.7], order=1, jobs=1))
    assert [(each.status, each.points) for each in found["equation for J18"]] == [
        (Status.PASSED, 12),
        (Status.PASSED, 2),
    ]


def test_a_missing_derivative_is_said(check):
    found = check(replace(ftgrid.compute("J18", m2t=[1.0], jobs=1), slopes=None))
    (finding,) = found["equation for J18"]
    assert finding.status == Status.SKIPPED and "one usable point" in finding.detail
    assert not failures(found)


def test_spots_meet_the_other_engine(check, tmp_path):
    grid = own_grid(tmp_path, "own")
    (finding,) = check(grid, spots=2)["spots by pysecdec"]
    assert (finding.status, finding.points) == (Status.PASSED, 2)
    wrong = forged(grid, Samples(grid.samples.replicas * 1.0001, grid.samples.systematic))
    assert "spots by pysecdec" in failures(check(wrong, spots=1))
    found = check(ftgrid.compute(tmp_path / "own.yaml", m2t=[0.5, 2], engine="pysecdec", jobs=1), spots=1)
    assert with_status(found, Status.PASSED) == {"file", "values by sweep"} and not failures(found)


def test_the_command(cli, tmp_path, j18):
    nothing = cli("verify", cwd=tmp_path)
    assert nothing.returncode == 2 and "nothing to verify" in nothing.stderr
    write_grid(j18, tmp_path / "grids/J18.h5")
    honest = cli("verify", "--spots", 0, "--jobs", 1, cwd=tmp_path)
    assert honest.returncode == 0
    assert "not checked  spots by pysecdec" in honest.stdout and "\nOK: 4 passed, 0 failed" in honest.stdout
    with h5py.File(tmp_path / "grids/J18.h5", "r+") as file:
        file["value"][0, 3] *= 1.01
    (tmp_path / "grids/cut.h5").write_bytes((tmp_path / "grids/J18.h5").read_bytes()[:2000])
    tampered = cli("verify", "--spots", 0, "--jobs", 1, "--json", cwd=tmp_path)
    report = json.loads(tampered.stdout)
    assert tampered.returncode == 1 and not report["passed"]
    changed, cut = (each["detail"] for each in report["checks"] if each["status"] == "failed")
    assert "checksum" in changed and "truncated" in cut


def test_the_poles_of_a_derived_sum_are_checked(check):
    grid = ftgrid.compute("E3_TFTFnhnl", m2t=[1e-8, 0.01, 1], epsrel=1e-4, jobs=1)
    (finding,) = check(grid)["poles of E3_TFTFnhnl"]
    assert (finding.status, finding.points) == (Status.PASSED, 2)  # counterterms ship from z = 2^-21
    wrong = replace(grid, samples=Samples(1.01 * grid.samples.replicas, grid.samples.systematic))
    assert "poles of E3_TFTFnhnl" in with_status(check(wrong), Status.FAILED)
