"""Building: odd paths, nodes without a compiler, and tools that fail or hang."""

import re
import shutil
from pathlib import Path

import pytest
from secdec_cases import defined, evaluate

from ftgrid.engine import Context, Request
from ftgrid.errors import ToolError
from ftgrid.secdec import engine, installation, kernels
from ftgrid.secdec.charts import Chart

GAUSSIAN = defined("exp(-2*t*p^2)")


def tool(path, script):
    path.write_text(f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)
    return path


def replace_program(monkeypatch, name, path):
    real = installation.program
    monkeypatch.setattr(installation, "program", lambda wanted: path if wanted == name else real(wanted))


def log_of(failure):
    return Path(re.search("see (.*)$", str(failure.value))[1]).read_text()


@pytest.fixture(scope="module")
def portable_cache(tmp_path_factory):
    cache = tmp_path_factory.mktemp("odd") / "mémoire d'un $cache #1"
    engine.build(GAUSSIAN, Request((1.0,), 0, 1e-8, 0), Context(cache), portable=True)
    return cache


@pytest.mark.parametrize("simd", ["", "plain"])
def test_a_portable_build_in_an_odd_folder_serves_nodes_without_a_compiler(portable_cache, monkeypatch, simd):
    before = engine.fingerprint()
    monkeypatch.setenv("CXX", "no-such-compiler")
    monkeypatch.setenv("FTGRID_SIMD", simd)
    assert evaluate(GAUSSIAN, [1.0], cache=portable_cache).samples.value == pytest.approx(0.25, rel=1e-15)
    assert engine.fingerprint() != before


def test_a_missing_compiler_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setenv("CXX", "no-such-compiler")
    with pytest.raises(ToolError, match=r"no C\+\+ compiler found.*apt install"):
        evaluate(GAUSSIAN, [1.0], cache=tmp_path)


@pytest.fixture
def uncompiled(portable_cache, tmp_path):
    """A cache with sources but no kernels, which a failing compiler could fall back on."""
    shutil.copytree(portable_cache / "pysecdec/sources", tmp_path / "cache/pysecdec/sources")
    return tmp_path / "cache"


def test_a_failing_compiler_is_logged(uncompiled, tmp_path, monkeypatch):
    monkeypatch.setenv("CXX", str(tool(tmp_path / "cxx", "echo out of cheese; exit 4")))
    with pytest.raises(ToolError, match="compiler failed with status 4") as failure:
        evaluate(GAUSSIAN, [1.0], cache=uncompiled)
    assert "out of cheese" in log_of(failure)


def test_a_stuck_compiler_is_given_up(uncompiled, tmp_path, monkeypatch):
    monkeypatch.setenv("CXX", str(tool(tmp_path / "cxx", "sleep 600")))
    monkeypatch.setattr(kernels, "STEP_SECONDS", 0.2)
    with pytest.raises(ToolError, match=r"compiler did not finish within 0\.2 s; see"):
        evaluate(GAUSSIAN, [1.0], cache=uncompiled)


def test_a_failing_form_is_logged_and_leaves_nothing_in_the_way(tmp_path, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(ToolError, match="FORM failed") as failure:
        replace_program(patch, "form", tool(tmp_path / "form", "echo Division by zero; exit 1"))
        evaluate(GAUSSIAN, [1.0], cache=tmp_path)
    assert "Division by zero" in log_of(failure)
    assert evaluate(GAUSSIAN, [1.0], cache=tmp_path).samples.value == pytest.approx(0.25)


def test_a_failure_of_make_package_is_logged(tmp_path):
    unregulated = Chart(1, ("t0^(-1)",), "1", "1")
    with pytest.raises(ToolError, match="make_package failed") as failure:
        kernels.build_kernels([(unregulated, 0)], Context(tmp_path))
    assert "1/0" in log_of(failure)


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("sed -u '/integrate/Q' | REAL; kill -9 $$", "was killed by signal 9"),
        ("sleep 600", "did not answer within 2 s"),
    ],
    ids=["dies at work", "hangs"],
)
def test_a_lost_worker_ends_in_a_message(portable_cache, tmp_path, monkeypatch, script, message):
    real = shutil.copy(installation.program("pysecdec_cpuworker"), tmp_path / "real")
    worker = tool(tmp_path / "worker", script.replace("REAL", f"'{real}'"))
    replace_program(monkeypatch, "pysecdec_cpuworker", worker)
    if "sleep" in script:
        monkeypatch.setattr("ftgrid.secdec.workers.PATIENCE", 2)
    with pytest.raises(ToolError, match=f"worker {message}") as failure:
        evaluate(GAUSSIAN, [1.0], cache=portable_cache, jobs=2)
    assert message in log_of(failure)
