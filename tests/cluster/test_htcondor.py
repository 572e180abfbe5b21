"""HTCondor's own library reads the files. No pool runs them."""

import subprocess
from pathlib import Path

import pytest

from ftgrid.cluster import htcondor
from ftgrid.cluster.resources import Resources
from ftgrid.cluster.submit import Order, submit
from ftgrid.errors import InputError
from ftgrid.runner.execution import Execution
from ftgrid.runner.task import make_tasks

RESOURCES = Resources(2, 90, 4096, account="group_theory.lattice", options=("request_disk = 1G",))


@pytest.fixture
def submission(tmp_path):
    order = Order("htcondor", RESOURCES, shards=2, dry_run=True)
    return submit(make_tasks(["S1"], m2t=[1]), tmp_path / 'a $(b) "c" é', order, Execution.of(1)).submission


@pytest.fixture
def library(monkeypatch, submission):
    monkeypatch.setenv("CONDOR_CONFIG", "/dev/null")
    monkeypatch.chdir(submission.folder)
    return pytest.importorskip("htcondor2")


def test_the_submit_file(library, submission):
    description = library.Submit((submission.folder / "job.sub").read_text())
    description["task"] = "2"
    assert (description.expand("arguments"), description["executable"]) == ("2", "job.sh")
    assert (description["request_cpus"], description["request_memory"]) == ("2", "4096M")
    assert (description["allowed_execute_duration"], description["request_disk"]) == ("5400", "1G")
    assert description["accounting_group"] == "group_theory.lattice"
    classad = pytest.importorskip("classad2")
    removal = classad.ExprTree(description["periodic_remove"])
    held = [removal.eval(classad.ClassAd({"JobStatus": 5, "HoldReasonCode": code})) for code in (1, 47)]
    assert held == [False, True]


def test_the_dag_is_what_the_library_would_write(library, submission, tmp_path):
    dags = pytest.importorskip("htcondor2.dags")
    dag, node = dags.DAG(), {"submit_description": Path("job.sub"), "retries": 2, "retry_unless_exit": 2}
    build = dag.layer(name="build", vars=[{"task": "build"}], **node)
    for index in "12":
        build.child_layer(name=f"shard{index}", vars=[{"task": index}], **node)
    dag.final(name="merge", submit_description=Path("job.sub"))
    theirs = dags.write_dag(dag, tmp_path).read_text().replace(f"{Path.cwd()}/", "")
    # It numbers the nodes of a layer, and names the final node's submit file after that node.
    theirs = theirs.replace(":0", "").replace("merge.sub", "job.sub").splitlines()
    expected = {line for line in theirs if not line.startswith("#")} | {'VARS merge task="merge"'}
    assert set((submission.folder / "jobs.dag").read_text().splitlines()) == expected


def test_the_steps_of_the_dag_make_the_grid(submission):
    """Each node is run as HTCondor would: in the submission's folder, with an empty environment."""
    lines = [line.split() for line in (submission.folder / "jobs.dag").read_text().splitlines()]
    for step in [line[2].split('"')[1] for line in lines if line[0] == "VARS"]:
        subprocess.run(["./job.sh", step], cwd=submission.folder, env={}, check=True)
    assert submission.parts[0].split.grid_path.exists()


def test_the_queue_includes_what_dagman_holds_back(submission):
    submission.log("build").touch()
    found = htcondor.jobs_in("70 2 undefined\n72 2 shard1\n", submission)
    assert [(job.step, job.running) for job in found] == [("1", True), ("2", False), ("merge", False)]
    assert htcondor.jobs_in("70 3 undefined\n", submission) == []


@pytest.mark.parametrize("resources", [{"partition": "a"}, {"account": "$(x)"}, {"options": ("queue 5",)}])
def test_what_a_submit_file_cannot_hold_is_refused(resources):
    with pytest.raises(InputError):
        htcondor.check(Resources(**resources))
