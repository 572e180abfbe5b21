import shutil
from dataclasses import replace
from functools import partial

import pytest
from batch_jobs import TWO_LOOPS as SETTINGS
from batch_jobs import is_as_a_single_run
from interruptions import Gate, started

import ftgrid
from ftgrid.cluster import split as split_module
from ftgrid.cluster.bundle import read_bundle, write_bundle
from ftgrid.cluster.merge import merge_folder
from ftgrid.cluster.status import statuses
from ftgrid.cluster.work import run_shard
from ftgrid.engine import Work
from ftgrid.runner.execution import Execution
from ftgrid.runner.task import make_tasks

OPTIONS = ("--integral", "I7", "--m2t", "2^-5,1,32", "--epsrel", "1e-7")


def shard(folder, index, count=3, names=("I7",), force=False, **changes):
    outcomes = run_shard(
        make_tasks(names, **SETTINGS | changes), index, count, folder, Execution.of(1), force
    )
    return [outcome.state for outcome in outcomes]


def merge(folder, **options):
    return merge_folder(folder, Execution.of(1), **options)


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def complete(tmp_path_factory):
    folder = tmp_path_factory.mktemp("complete")
    for index in (3, 1, 2):
        assert shard(folder, index) == ["written"]
    return folder


@pytest.fixture
def folder(complete, tmp_path):
    return shutil.copytree(complete, tmp_path / "out")


def path_of(folder, index, count=3):
    return folder / "shards" / f"I7.{index}-of-{count}.shard"


def test_the_shards_alone_give_the_numbers_of_a_single_run(folder):
    next(folder.glob("shards/*.plan")).unlink()
    assert [outcome.state for outcome in merge(folder)] == ["written"]
    assert is_as_a_single_run(folder, "I7")
    assert [path.name for path in folder.iterdir()] == ["I7.h5"]
    assert (shard(folder, 2), merge(folder)) == (["up to date"], [])


def test_shards_that_start_together_do_just_the_work_of_a_single_run(cli, tmp_path, complete):
    gate = Gate(tmp_path, after=2, place=".checkpoints/plan")
    command = ("run", *OPTIONS, "--output-dir", tmp_path, "--shard")
    with started(*command, "2/2", env=gate.env) as planner:
        gate.wait()
        with started(*command, "1/2", env=gate.env) as other:
            gate.open()
            assert (planner.wait(), other.wait()) == (0, 0)
    assert cli("merge", tmp_path, env=gate.env).returncode == 0
    (task,) = make_tasks(["I7"], **SETTINGS)
    single = {}
    for step in (partial(task.engine.next_wave, work=Work.PILOT), task.engine.evaluate):
        step(task.definition, task.request, Execution.of(1).context("I7", single))
    assert sorted(line.split()[-1] for line in gate.computed()) == sorted(single)


def test_several_integrals_and_more_shards_than_work(tmp_path):
    for index in range(7, 0, -1):
        shard(tmp_path, index, 7, ["S1", "I9", "R1"])
    assert [(outcome.name, outcome.exit_status) for outcome in merge(tmp_path)] == [
        ("I9", 0),
        ("R1", 0),
        ("S1", 0),
    ]
    assert is_as_a_single_run(tmp_path, "R1")


def test_the_pysecdec_engine_shards_too(tmp_path):
    for index in (2, 1):
        assert shard(tmp_path, index, 2, ["S1"], engine="pysecdec") == ["written"]
    merge(tmp_path)
    assert is_as_a_single_run(tmp_path, "S1", engine="pysecdec")


def remove(folder, _):
    path_of(folder, 2).unlink()


def truncate(folder, _):
    path_of(folder, 2).write_bytes(path_of(folder, 2).read_bytes()[:-8])


def copy_another(folder, _):
    shutil.copy(path_of(folder, 1), path_of(folder, 2))


def use_another_seed(folder, _):
    shard(folder, 2, seed=1)


def use_another_version(folder, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(split_module, "__version__", "0.0.1")
        shard(folder, 2, force=True)


def use_another_plan(folder, _):
    header, entries = read_bundle(path_of(folder, 2), folder)
    write_bundle(path_of(folder, 2), replace(header, plan="another"), entries)


@pytest.mark.parametrize(
    ("harm", "cause"),
    [
        (remove, "shard 2 of 3 is missing"),
        (truncate, "I7.2-of-3.shard is damaged"),
        (copy_another, "I7.2-of-3.shard is mismatched: it holds shard 1/3"),
        (use_another_seed, "I7.2-of-3.shard is mismatched: it was made with seed 1 instead of 0"),
        (use_another_version, "I7.2-of-3.shard is mismatched: it was made by ftgrid 0.0.1"),
        (use_another_plan, "I7.2-of-3.shard is mismatched: it was made with another plan"),
    ],
)
def test_a_bad_shard_is_named_and_running_it_again_mends_it(folder, monkeypatch, harm, cause):
    harm(folder, monkeypatch)
    before = contents(folder)
    (outcome,) = merge(folder)
    assert (outcome.exit_status, contents(folder)) == (2, before)
    assert cause in outcome.message
    (status,) = statuses(folder, pytest.fail)
    assert (status.shards["done"], status.shards["missing" if harm is remove else "failed"]) == ([1, 3], [2])
    assert [shard(folder, index) for index in (1, 2)] == [["up to date"], ["written"]]
    assert merge(folder)[0].state == "written"


def test_shards_of_another_count_are_not_mixed_in(folder):
    shard(folder, 1, count=2)
    assert "I7.1-of-2.shard is mismatched: it was made with shards 2 instead of 3" in merge(folder)[0].message
    assert not (folder / "I7.h5").exists()


def test_an_incomplete_integral_does_not_hold_up_the_others(cli, folder):
    shard(folder, 1, names=["S1"])
    result = cli("merge", folder, "--keep")
    assert result.returncode == 2
    assert "shards 2-3 of 3 are missing" in result.stderr
    assert [path.name for path in folder.glob("*.h5")] == ["I7.h5"]
    assert path_of(folder, 1).exists()
    assert [status.state for status in statuses(folder, pytest.fail)] == ["done", "incomplete"]


def test_the_shards_stay_if_the_grid_cannot_be_written(folder):
    ftgrid.run("I7", m2t=[1], epsrel=1e-8, output_dir=folder)
    before = contents(folder)
    assert "higher precision" in merge(folder)[0].message
    assert contents(folder) == before
    assert merge(folder, force=True)[0].state == "written"


@pytest.mark.parametrize("compiler", ["absent", "cc -DANOTHER"])
def test_shards_of_different_cpus_merge_on_a_node_with_another_compiler_or_none(cli, tmp_path, compiler):
    (task,) = make_tasks(["I7"], **SETTINGS)
    task.engine.build(task.definition, task.request, Execution.of(1).context("I7", {}), portable=True)
    shard(tmp_path, 1, 2)
    bare = {"CC": compiler, "FTGRID_SIMD": "plain"}
    assert cli("run", *OPTIONS, "--output-dir", tmp_path, "--shard", "2/2", env=bare).returncode == 0
    assert cli("merge", tmp_path, env=bare).returncode == 0
    merged, single = ftgrid.load(tmp_path / "I7.h5"), ftgrid.compute("I7", **SETTINGS)
    assert (abs(merged.value - single.value) <= single.error).all()
    here = single.provenance.settings["code_paths"]
    assert merged.provenance.settings["code_paths"] == sorted({*here, "plain-interpreted"})


def test_an_empty_folder_is_an_error(tmp_path):
    with pytest.raises(ftgrid.InputError, match="no shards"):
        merge(tmp_path)
