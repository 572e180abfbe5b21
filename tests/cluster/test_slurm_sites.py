"""What one node cannot show: several clusters, passing states, site rules. Slurm's programs are stand-ins."""

import json
import os
import re
import shlex
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

import ftgrid
from ftgrid.cluster.resources import Resources
from ftgrid.cluster.status import statuses
from ftgrid.cluster.submit import SubmitOptions, submit
from ftgrid.runner.execution import Execution
from ftgrid.runner.task import make_tasks

STAND_IN = Path(__file__).parents[1] / "data" / "cluster" / "slurm_stand_in.py"
STRANGER = {"cluster": "home", "number": "1", "index": "N/A", "name": "mine", "script": "/another.sh"}
STRANGER |= {"state": "RUNNING", "reason": "None"}


class Site:
    def __init__(self, folder):
        self.queues, self.output_dir = folder / "queues.json", folder / "out"
        self.queues.write_text(json.dumps([STRANGER]))

    def submit(self, *options, shards=2, name="S1", **resources):
        how = SubmitOptions("slurm", Resources(options=options, **resources), shards)
        return submit(make_tasks([name], m2t=[1]), self.output_dir, how, Execution.of(1))

    def status(self):
        return statuses(self.output_dir, pytest.fail)[0]

    @property
    def jobs(self):
        return json.loads(self.queues.read_text())[1:]

    @contextmanager
    def changed_jobs(self):
        jobs = self.jobs
        yield jobs
        self.queues.write_text(json.dumps([STRANGER, *jobs]))


@pytest.fixture
def site(tmp_path, monkeypatch):
    for program in ("sbatch", "squeue", "scancel"):
        command = shlex.join([sys.executable, "-IS", str(STAND_IN), program])
        (tmp_path / program).write_text(f'#!/bin/sh\nexec {command} "$@"\n')
        (tmp_path / program).chmod(0o755)
    for name in [name for name in os.environ if name.startswith(("SLURM_", "SBATCH_"))]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("QUEUES", str(tmp_path / "queues.json"))
    return Site(tmp_path)


@pytest.mark.parametrize("way", ["--clusters=other", "-M other,third", "SBATCH_CLUSTERS", "SLURM_CLUSTERS"])
def test_jobs_on_another_cluster_are_followed_and_cancelled_there(site, monkeypatch, way):
    with monkeypatch.context() as patch:
        if not way.startswith("-"):
            patch.setenv(way, "other")
        receipt = site.submit(*([way] if way.startswith("-") else []))
    assert {job["cluster"] for job in site.jobs} == {"other"}
    assert (site.status().shards["queued"], site.submit()) == ([1, 2], None)
    subprocess.run(shlex.split(receipt.command), check=True)
    assert [job["state"] for job in json.loads(site.queues.read_text())] == ["RUNNING"] + ["CANCELLED"] * 4
    assert site.status().shards["missing"] == [1, 2]


def test_local_jobs_are_found_whatever_cluster_the_shell_has_chosen_since(site, monkeypatch):
    site.submit()
    monkeypatch.setenv("SLURM_CLUSTERS", "other")
    assert site.status().shards["queued"] == [1, 2]


def test_new_jobs_join_the_cluster_of_those_that_they_wait_for(site):
    site.submit("--clusters=other")
    with site.changed_jobs() as jobs:
        jobs[2]["state"] = "FAILED"
    with pytest.raises(ftgrid.InputError, match="still in the queue of the cluster other"):
        site.submit("--clusters=third")
    assert site.submit().submission.steps == ["2", "merge"]
    assert [(job["cluster"], job["dependency"]) for job in site.jobs[4:]] == [
        ("other", "afterok:1"),
        ("other", "afterany:4:1:2:3"),
    ]


def test_new_top_ups_wait_for_all_earlier_jobs_but_the_merge(site):
    site.submit(shards=8, name="T3")
    with site.changed_jobs() as jobs:
        next(job for job in jobs if job["name"].endswith("shards"))["state"] = "FAILED"
    site.submit(shards=8, name="T3")
    waits = {job["name"].split("-", 2)[2]: job["dependency"].split(":") for job in site.jobs[1:]}
    assert {stage: (waits[stage][0], {*map(int, waits[stage][1:])}) for stage in ("review", "topup")} == {
        "review": ("afterany", {*range(2, 10), 11}),
        "topup": ("afterany", {*range(2, 10), 11, 12}),
    }


def test_a_refusal_midway_cancels_the_accepted_jobs_and_no_others(site, monkeypatch):
    monkeypatch.setenv("LIMIT", "3")
    with pytest.raises(ftgrid.ToolError, match=r"(?s)take 4 jobs.*PerUserLimit.*fewer --shards"):
        site.submit("--clusters=other")
    assert [job["state"] for job in json.loads(site.queues.read_text())] == ["RUNNING"] + ["CANCELLED"] * 3
    assert statuses(site.output_dir, pytest.fail) == []


@pytest.mark.parametrize(
    ("limit", "reason", "jobs"),
    [
        (261, "AssocMaxSubmitJobLimit", 196),
        (196, "QOSGrpSubmitJobsLimit", 131),
        (120, "", 66),
        (67, "MaxSubmitJobsPerAccount", 66),
    ],
)
def test_a_limit_on_queued_jobs_costs_stages(site, monkeypatch, capsys, limit, reason, jobs):
    """One job of the user's is in the queue already."""
    monkeypatch.setenv("LIMIT", str(limit))
    monkeypatch.setenv("REASON", reason)
    receipt = site.submit(shards=64, name="T3")
    assert sum(job["state"] == "PENDING" for job in site.jobs) == len(receipt.submission.steps) == jobs
    assert re.search(f"take 261 jobs.*{reason}.*\nFalling back to {jobs} jobs", capsys.readouterr().err)
    assert (len(site.status().shards["queued"]), site.submit(shards=64, name="T3")) == (64, None)
    subprocess.run(shlex.split(receipt.command), check=True)
    assert {job["state"] for job in site.jobs} == {"CANCELLED"}


def test_a_refusal_leaves_an_earlier_submission_alone(site, monkeypatch):
    site.submit(shards=4)
    with site.changed_jobs() as jobs:
        jobs[2]["state"] = "FAILED"
    before = site.status()
    monkeypatch.setenv("LIMIT", "7")
    with pytest.raises(ftgrid.ToolError, match=r"(?s)take 2 jobs \(shard 2, merge\).*shards of another N"):
        site.submit(shards=4)
    assert site.status() == before and before.shards["queued"] == [1, 3, 4]


def test_another_policy_is_not_taken_for_a_limit_on_jobs(site, monkeypatch):
    monkeypatch.setenv("LIMIT", "0")
    monkeypatch.setenv("REASON", "QOSMaxWallDurationPerJobLimit")
    with pytest.raises(ftgrid.ToolError, match=r"^sbatch failed.*QOSMaxWallDuration"):
        site.submit()


def test_jobs_that_cannot_be_withdrawn_are_named_until_they_have_left(site, monkeypatch):
    monkeypatch.setenv("LIMIT", "4")
    monkeypatch.setenv("DEAF", "1")
    with pytest.raises(ftgrid.ToolError, match=r"Cancel them with: scancel 2 3$"):
        site.submit()
    warnings = []
    assert statuses(site.output_dir, warnings.append) == []
    assert warnings[0].endswith("can be cancelled: 2 3")
    with site.changed_jobs() as jobs:
        jobs.clear()
    assert statuses(site.output_dir, pytest.fail) == []


def test_a_reused_number_is_not_taken_for_ours(site):
    site.submit("--job-name=mine")
    assert site.status().shards["queued"] == [1, 2]
    with site.changed_jobs() as jobs:
        for job in jobs:
            job["script"] = "/another.sh"
    assert site.status().shards["missing"] == [1, 2]


def test_jobs_without_recorded_numbers_are_found_by_name(site):
    (site.submit().submission.folder / "slurm.json").unlink()
    assert (site.status().shards["queued"], site.submit()) == ([1, 2], None)


def test_a_completing_job_is_running_and_a_held_one_says_why(site):
    site.submit(shards=4).submission.log("1").touch()
    with site.changed_jobs() as jobs:
        jobs[0]["state"], jobs[1]["state"], jobs[4]["state"] = "COMPLETED", "COMPLETING", "SPECIAL_EXIT"
        jobs[2]["reason"] = jobs[3]["reason"] = "launch failed requeued held"
        jobs[5]["reason"] = "QOSUsageThreshold"
    status = site.status()
    assert (status.shards["running"], status.shards["queued"]) == ([1], [2, 3, 4])
    assert status.notes == ["shards 2-3 held: launch failed requeued held", "shard 4 held: SPECIAL_EXIT"]


def test_pilot_shares_that_are_in_the_queue_are_not_submitted_again(site):
    site.submit(shards=8)
    with site.changed_jobs() as jobs:
        for job in jobs:
            job["state"] = "RUNNING" if (job["number"], job["index"]) == ("3", "8") else "CANCELLED"
    assert site.status().state == "planning"
    assert site.submit(shards=8).submission.stages["pilot"] == [f"pilot{index}" for index in range(1, 8)]
    assert [job["dependency"] for job in site.jobs if job["name"].endswith("plan")][
        -1
    ] == "afterok:7,afterany:8:3"


@pytest.mark.parametrize(
    ("options", "resources", "expected"),
    [
        ((), {}, "2000M"),
        ((), {"cores": 8}, "8000M"),
        ((), {"megabytes": 500}, "500M"),
        (("--mem-per-cpu=1G",), {}, None),
    ],
)
def test_memory(site, options, resources, expected):
    site.submit(*options, **resources)
    assert {job["mem"] for job in site.jobs} == {expected}


def test_only_the_default_memory_yields_to_a_cluster_that_refuses_it(site, monkeypatch):
    monkeypatch.setenv("MEMORY", "uncounted")
    with pytest.raises(ftgrid.ToolError, match="Memory specification"):
        site.submit(megabytes=2000)
    site.submit()
    assert [job["mem"] for job in site.jobs] == [None] * 4


def test_an_array_of_the_users_own_is_refused(site):
    with pytest.raises(ftgrid.InputError, match="--max-running"):
        site.submit("--array=1-16%4")
