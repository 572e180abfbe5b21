"""Whole runs of the real command, with what can befall them."""

import json
import resource
import signal
from functools import partial

import numpy as np
import pytest
from interruptions import Gate, is_alive, started, wait_for

import ftgrid
from ftgrid.sweep import engine

I7 = ("run", "--integral", "I7", "--m2t", "2^-5,1,32", "--epsrel", "1e-7")


@pytest.fixture(scope="module")
def expected():
    return ftgrid.compute("I7", m2t=[2**-5, 1, 32], epsrel=1e-7, jobs=1, force=True)


@pytest.fixture
def cache(expected, session_cache, tmp_path):
    """The session's kernels, without its checkpoints."""
    (tmp_path / "cache").mkdir()
    (tmp_path / "cache" / "sweep").symlink_to(session_cache / "sweep")
    return {"FTGRID_CACHE": str(tmp_path / "cache")}


def same_numbers(path, expected):
    return np.array_equal(ftgrid.load(path).samples.replicas, expected.samples.replicas)


def test_a_run_and_its_summary(cli, expected, cache, tmp_path):
    folder = tmp_path / "mes grilles é"
    result = cli(*I7, "--output-dir", folder, "--jobs", 2, env=cache)
    assert result.returncode == 0
    assert result.stdout.splitlines()[1].split()[:3] == ["I7", "written", "3/3"]
    assert same_numbers(folder / "I7.h5", expected)
    assert [path.name for path in folder.iterdir()] == ["I7.h5"]
    (again,) = json.loads(cli(*I7, "--output-dir", folder, "--json", env=cache).stdout)["grids"]
    assert (again["state"], again["path"], again["converged"]) == ("up to date", str(folder / "I7.h5"), 3)


def test_a_missed_goal_is_marked_and_gives_status_3(cli, cache, tmp_path):
    result = cli(*I7, "--epsrel", "1e-13", "--timeout", 0, cwd=tmp_path, env=cache)
    assert result.returncode == 3
    assert "3 of 3 points (m2t = 0.03125 to 32) miss the goal 1e-13" in result.stderr
    assert not ftgrid.load(tmp_path / "grids" / "I7.h5").converged.any()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((), "--integral"),
        (("--integral", "I7", "--integral", "I77"), "I77"),
        (("--integral", "I7", "--m2t", "1,,2"), "a number is missing"),
        (("--integral", "I7", "--min", "0"), "positive"),
        (("--integral", "I7", "--shard", "0/4"), "I from 1 to N"),
    ],
)
def test_bad_input_gives_status_2_and_no_file(cli, tmp_path, arguments, cause):
    result = cli("run", *arguments, cwd=tmp_path)
    assert (result.returncode, result.stdout, [*tmp_path.iterdir()]) == (2, "", [])
    assert cause in result.stderr


@pytest.mark.parametrize(
    ("number", "flush", "force"),
    [(signal.SIGINT, 1e9, ()), (signal.SIGTERM, 1e9, ("--force",)), (signal.SIGKILL, 0, ("--force",))],
)
def test_an_interrupted_run_goes_on_to_the_same_numbers(cli, expected, cache, tmp_path, number, flush, force):
    ftgrid.run("I7", m2t=[1], epsrel=1e-3, output_dir=tmp_path)
    before = (tmp_path / "I7.h5").read_bytes()
    gate = Gate(tmp_path, after=5, flush=flush)
    command = (*I7, "--output-dir", tmp_path, *force)
    with started(*command, env=cache | gate.env) as process:
        gate.wait()
        process.send_signal(number)
        message = process.communicate()[1]
    if number != signal.SIGKILL:
        assert process.returncode == 1
        assert f"stopped by {number.name}; the same command goes on" in message
    assert (tmp_path / "I7.h5").read_bytes() == before
    gate.open()
    assert cli(*command, env=cache | gate.env).returncode == 0
    assert same_numbers(tmp_path / "I7.h5", expected)
    assert len(gate.computed()) == len(set(gate.computed())) > 5


def test_more_digits_reuse_the_checkpoint_and_force_does_not(cli, expected, cache, tmp_path):
    gate = Gate(tmp_path, after=-1, flush=0)
    run = partial(cli, *I7, "--output-dir", tmp_path, env=cache | gate.env)
    run("--epsrel", "1e-5")
    run()
    assert same_numbers(tmp_path / "I7.h5", expected)
    assert len(gate.computed()) == len(set(gate.computed()))
    run("--force")
    assert len(gate.computed()) > len(set(gate.computed()))


def test_two_runs_share_a_cache_and_a_folder(cli, expected, cache, tmp_path):
    gate = Gate(tmp_path, after=5, flush=0)
    with started(*I7, "--output-dir", tmp_path, env=cache | gate.env) as slow:
        gate.wait()
        assert cli(*I7, "--output-dir", tmp_path, "--epsrel", "1e-8", env=cache).returncode == 0
        gate.open()
        assert "up to date" in slow.communicate()[0]
    assert ftgrid.load(tmp_path / "I7.h5").provenance.settings["epsrel"] == 1e-8


def test_a_full_disk_leaves_the_old_grid(cli, cache, tmp_path):
    ftgrid.run("I7", m2t=[1], epsrel=1e-3, output_dir=tmp_path / "grids")
    before = (tmp_path / "grids" / "I7.h5").read_bytes()
    limit = partial(resource.setrlimit, resource.RLIMIT_FSIZE, (1000, 1000))
    result = cli(*I7, cwd=tmp_path, env=cache | {"PYTHONDONTWRITEBYTECODE": 1}, preexec_fn=limit)
    assert result.returncode == 1
    assert "cannot write grids/I7.h5: File too large" in result.stderr
    assert [path.read_bytes() for path in (tmp_path / "grids").iterdir()] == [before]


def test_one_failure_does_not_lose_the_others(tmp_path, monkeypatch):
    evaluate = engine.evaluate
    monkeypatch.setattr(
        engine, "evaluate", lambda what, *rest: 1 / (what.name != "S1") and evaluate(what, *rest)
    )
    with pytest.raises(ftgrid.FtgridError, match=r"S1: internal error \(ZeroDivisionError.*see .*\.log"):
        ftgrid.run(["S1", "R1"], m2t=[1], output_dir=tmp_path, jobs=1)
    assert [path.name for path in tmp_path.iterdir()] == ["R1.h5"]


def compiler(folder, script):
    path = folder / "cc"
    path.write_text(f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)
    return {"CC": str(path)}


def test_builders_report_a_failing_compiler_for_each_integral(cli, tmp_path):
    env = compiler(tmp_path, "echo broken; exit 1") | {"FTGRID_CACHE": tmp_path / "cache"}
    result = cli(*I7, "--integral", "S1", "--jobs", 2, cwd=tmp_path, env=env)
    assert result.returncode == 1
    assert result.stderr.count("compiler failed with status 1; see") == 2


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL])
def test_no_builder_or_compiler_lingers(expected, tmp_path, number):
    family = tmp_path / "family"
    env = compiler(tmp_path, 'sleep 600 & echo $PPID $$ $! >> "$FAMILY"; wait') | {"FAMILY": str(family)}
    with started(*I7, "--integral", "S1", "--jobs", 2, "--output-dir", tmp_path, env=env) as process:
        wait_for(lambda: family.exists() and family.read_text(), "the compiler to start")
        process.send_signal(number)
        process.communicate()
    wait_for(lambda: not any(is_alive(int(word)) for word in family.read_text().split()), "their end", 30)
