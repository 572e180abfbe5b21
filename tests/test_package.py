import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement

import ftgrid
from ftgrid.system.pysecdec import REQUIREMENT


def test_the_public_names():
    assert {"NoUniqueMassError", "ValidityWarning"} < set(dir(ftgrid))
    assert set(ftgrid._HOMES) < set(ftgrid.__all__)
    assert all(getattr(ftgrid, name) for name in ftgrid.__all__)


def test_reading_a_grid_loads_nothing_that_computes_one():
    script = "import sys, ftgrid; ftgrid.load(sys.argv[1]); print(*sys.modules)"
    grid = Path(__file__).parent / "data" / "format-1.h5"
    loaded = subprocess.check_output([sys.executable, "-c", script, grid], text=True).split()
    assert "h5py" in loaded
    assert not {"sympy", "pySecDec", "flint", "ftgrid.engine"} & set(loaded)


def test_a_warm_run_loads_neither_the_reader_nor_symbolic_work(tmp_path):
    ftgrid.compute("I7", m2t=[1], epsrel=1e-3, jobs=1)
    script = "import sys; from ftgrid.cli import group; group(standalone_mode=False); print(*sys.modules)"
    options = ["run", "--force", "--integral", "I7", "--m2t", "1", "--epsrel", "1e-3", "--jobs", "1"]
    words = subprocess.check_output([sys.executable, "-c", script, *options], cwd=tmp_path, text=True).split()
    assert {"written", "ftgrid.sweep.engine"} < set(words)
    heavy = {
        "sympy",
        "scipy",
        "matplotlib",
        "pySecDec",
        "flint",
        "yaml",
        "importlib.metadata",
        "multiprocessing",
    }
    heavy |= {f"numpy.{name}" for name in ("random", "polynomial", "fft")}
    heavy |= {
        f"ftgrid.{name}" for name in ("definition.reader", "sectors", "sweep.codegen.kernel", "cluster")
    }
    assert not heavy & set(words)


@pytest.mark.parametrize(
    ("system", "machine", "installed"),
    [("linux", "x86_64", True), ("linux", "aarch64", False), ("darwin", "arm64", False)],
)
def test_pysecdec_is_required_only_where_it_has_wheels(system, machine, installed):
    project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))["project"]
    (pysecdec,) = (found for found in map(Requirement, project["dependencies"]) if found.name == "pySecDec")
    assert pysecdec.marker.evaluate({"sys_platform": system, "platform_machine": machine}) == installed
    assert project["optional-dependencies"]["pysecdec"] == [REQUIREMENT]
    assert pysecdec.specifier == Requirement(REQUIREMENT).specifier


def test_without_pysecdec_only_what_needs_it_asks_for_it(tmp_path):
    hidden = "import sys; sys.modules['pySecDec'] = None; from ftgrid.cli import main; main()"
    scales = tmp_path / "scales.yaml"
    scales.write_text("name: scales\nmomenta: [p]\nintegrand: exp(-t*p^2) / ((p^2+m^2) * (p^2+123456*m^2))\n")
    plain, separated = (
        subprocess.run(
            [sys.executable, "-c", hidden, "run", "--integral", name, "--m2t", "1", "--epsrel", "1e-3"],
            cwd=tmp_path,
            capture_output=True,
            text=True,
        )
        for name in ("I7", scales)
    )
    assert (
        plain.returncode == 0 and ftgrid.load(tmp_path / "grids/I7.h5").provenance.pysecdec_version == "none"
    )
    assert separated.returncode == 1 and "pip install 'pySecDec" in separated.stderr
