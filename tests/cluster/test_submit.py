import json
import os
import shlex
import signal
import subprocess

import pytest
from interruptions import Gate, wait_for

import ftgrid
from ftgrid.cluster import local
from ftgrid.cluster.job import do_step
from ftgrid.cluster.resources import Resources, parse_megabytes, parse_minutes
from ftgrid.cluster.status import statuses
from ftgrid.cluster.submission import submissions
from ftgrid.cluster.submit import SubmitOptions, submit
from ftgrid.cluster.usage import cpu_times
from ftgrid.runner.execution import Execution
from ftgrid.runner.task import make_tasks


def test_a_forced_local_submission_is_cancelled_and_carried_on(tmp_path):
    folder = tmp_path / "back\\slash 'é' $HOME"
    ftgrid.run("I7", m2t=[3], epsrel=1e-8, output_dir=folder)
    gate = Gate(tmp_path, after=1, place="/2-of-2/")
    setup = tuple(f"export {name}={shlex.quote(value)}" for name, value in gate.env.items())

    def send(**options):
        order = SubmitOptions("local", Resources(cores=1, setup=setup), **options)
        return submit(make_tasks(["I7"], m2t=[1, 2], epsrel=1e-6), folder, order, Execution.of(1))

    def status():
        return statuses(folder, pytest.fail)[0]

    with pytest.raises(ftgrid.InputError, match="higher precision"):
        send()
    receipt = send(shards=2, force=True)
    try:
        gate.wait()
        assert (status().state, status().shards["done"], status().shards["running"]) == ("running", [1], [2])
        assert send(force=True) is None
    finally:
        os.kill(int(receipt.command.split()[-1]), signal.SIGTERM)
    wait_for(lambda: "stopped by SIGTERM" in receipt.submission.log("2").read_text(), "the shard to stop")
    wait_for(lambda: status().state != "running", "the shell around the shard to stop")
    assert (status().state, status().shards["failed"]) == ("incomplete", [2])
    assert ftgrid.load(folder / "I7.h5").m2t.tolist() == [3]

    gate.open()
    assert send(force=True).submission.steps == ["2", "merge"]
    wait_for(lambda: not (folder / "shards").exists(), "the merge")
    assert (status().state, send()) == ("done", None)
    assert ftgrid.load(folder / "I7.h5").m2t.tolist() == [1, 2]
    assert len(gate.computed()) == len(set(gate.computed()))
    (folder / "I7.h5").unlink()
    assert statuses(folder, pytest.fail) == []


def test_a_dry_run_needs_no_scheduler_and_keeps_text_as_text(cli, tmp_path):
    text = "a b'; touch x #$(c)"
    options = ("--partition", text, "--time", "1-12", "--memory", "2G", "--option", "--qos long", "--json")
    options += ("--max-running", 5)
    result = cli(
        "submit", "--all", "--scheduler", "slurm", "--dry-run", *options, cwd=tmp_path, env={"PATH": ""}
    )
    build, pilot, plan, array, merge = map(shlex.split, json.loads(result.stdout)["commands"].splitlines())
    assert {f"--partition={text}", "--time=36:00:00", "--mem=2048M", "--qos", "long"} < set(build)
    assert {"--array=1-16%5", "--dependency=afterok:BUILD"} < set(pilot)
    assert "--dependency=afterok:BUILD,afterany:PILOT" in plan
    assert {"--array=1-16%5", "--dependency=afterok:BUILD:PLAN"} < set(array)
    assert "--dependency=afterany:BUILD:PILOT:PLAN:SHARDS" in merge
    assert submissions(tmp_path / "grids", pytest.fail) == []


def test_max_jobs(cli, tmp_path):
    command = (
        "submit",
        "--integral",
        "T3",
        "--scheduler",
        "slurm",
        "--shards",
        64,
        "--dry-run",
        "--max-jobs",
    )
    refused, fewer, whole = (cli(*command, most, cwd=tmp_path, env={"PATH": ""}) for most in (65, 120, 261))
    assert refused.returncode == 2 and "take 66 jobs (build, shards 1-64, merge)" in refused.stderr
    assert "take 261 jobs, but --max-jobs is 120" in fewer.stderr and fewer.stdout.endswith("jobs: 66\n")
    assert (fewer.stdout.count("\nsbatch "), whole.stdout.count("\nsbatch "), whole.stderr) == (3, 9, "")


def test_a_submission_that_never_reached_the_queue_is_forgotten(cli, tmp_path):
    result = cli("submit", "--integral", "S1", "--scheduler", "slurm", cwd=tmp_path, env={"PATH": ""})
    assert (result.returncode, "sbatch is not on the PATH" in result.stderr) == (1, True)
    assert statuses(tmp_path / "grids", pytest.fail) == []


def test_the_shards_of_an_abandoned_submission_go_with_the_merge_of_its_successor(tmp_path):
    for shards, steps in ((3, ["1"]), (1, ["1", "merge"])):
        order = SubmitOptions("local", Resources(), shards, dry_run=True)
        submission = submit(make_tasks(["S1"], m2t=[1]), tmp_path, order, Execution.of(1)).submission
        for step in steps:
            assert (tmp_path / "shards" / "S1.1-of-3.shard").exists() == (shards == 1)
            do_step(submission.folder, step, Execution.of(1))
    assert [(status.state, status.count) for status in statuses(tmp_path, pytest.fail)] == [("done", 1)]


@pytest.mark.parametrize(
    ("engine", "compiler"),
    [("sweep", "absent"), ("sweep", "cc -nostdinc"), ("pysecdec", "absent"), ("pysecdec", "false")],
)
def test_kernels_built_here_serve_nodes_without_a_working_compiler(tmp_path, engine, compiler):
    nodes = Resources(cores=1, setup=(f"export CC='{compiler}' CXX='{compiler}' FTGRID_SIMD=plain",))
    how = SubmitOptions("local", nodes, shards=1, build_here=True)
    submission = submit(make_tasks(["S1"], m2t=[1], engine=engine), tmp_path, how, Execution.of(1)).submission
    wait_for(lambda: not local.jobs(submission), "the jobs to end")
    assert statuses(tmp_path, pytest.fail)[0].state == "done", submission.log("build").read_text()
    assert [steps != {} and min(steps.values()) > 0 for steps in cpu_times(submission).stages.values()] == [
        True
    ] * 3


def test_a_failed_build_shows_in_the_status(tmp_path):
    order = SubmitOptions("local", Resources(setup=("false",)), shards=2, dry_run=True)
    receipt = submit(make_tasks(["S1"]), tmp_path, order, Execution.of(1))
    receipt.submission.mark_submitted()
    assert subprocess.run(shlex.split(receipt.command)).returncode == 1
    (status,) = statuses(tmp_path, pytest.fail)
    assert status.shards["missing"] == [1, 2]
    assert f"the build failed: see {receipt.submission.log('build')}" in status.notes


@pytest.mark.parametrize(
    "bad",
    [
        lambda: Resources(partition="main\n#SBATCH --exclusive"),
        lambda: parse_minutes("soon"),
        lambda: parse_minutes("0"),
        lambda: parse_megabytes("4G;"),
    ],
)
def test_bad_resources(bad):
    with pytest.raises(ftgrid.InputError):
        bad()
