import csv
import json
import os
import shlex
import shutil
from pathlib import Path

import numpy as np
import pytest
from interruptions import Gate, wait_for

import ftgrid

POINTS = [2**-11, 2**-5, 1, 32, 2**11]
# Text that a shell, sbatch or Slurm's file patterns would act on, given the chance.
AWKWARD = "é 100%j 'a' \"b\" $(touch x); #"


def references(name):
    with (Path(__file__).parents[1] / "data" / "integrals.csv").open() as stream:
        rows = [row for row in csv.DictReader(stream) if row["integral"] == name]
    assert [float(row["m2t"]) for row in rows] == POINTS
    return np.array([[float(row[f"eps^{order}"]) for row in rows] for order in (-1, 0)])


def test_submit_cancel_submit_again_and_merge(slurm, cli, tmp_path):
    folder = tmp_path / AWKWARD
    gate = Gate(tmp_path, after=1, place="/2-of-3/")
    command = [
        *("submit", "--integral", "I7", "--integral", "I1", "--m2t", ",".join(map(str, POINTS)), "--json"),
        *("--scheduler", "slurm", "--output-dir", folder, "--partition", "main", "--account", AWKWARD),
        *("--epsrel", "2e-11", "--time", "20m", "--memory", "900M"),
        *(f"--setup=export {name}={shlex.quote(value)}" for name, value in gate.env.items()),
    ]

    def submit(*options):
        result = cli(*command, *options, cwd=tmp_path)
        assert result.returncode == 0, result.stderr
        return json.loads(result.stdout)["steps"]

    def status():
        return json.loads(cli("status", folder, "--json").stdout)["integrals"][0]

    def queue(*options):
        return slurm("squeue", "--noheader", "--array", "--format=%i", *options).split()

    assert submit("--shards", 3) == ["build", "1", "2", "3", "merge"]
    gate.wait()
    wait_for(lambda: len(queue()) == 2, "shards 1 and 3 to end")
    assert (status()["done"], status()["running"]) == ([1, 3], [2])
    assert submit() == []
    assert "still in the queue" in cli(*command, "--seed", 1).stderr

    slurm("scancel", *queue("--states=RUNNING"))
    wait_for(lambda: not queue(), "the merge to give up")
    logs = folder / "jobs" / "001" / "logs"
    assert "stopped by SIGTERM" in (logs / "2.log").read_text()
    assert "CANCELLED" in (logs / "2.log").read_text()
    assert "shard 2 of 3 is missing" in (logs / "merge.log").read_text()
    assert (status()["failed"], [*folder.glob("*.h5")]) == ([2], [])

    gate.open()
    assert submit() == ["2", "merge"]
    wait_for(lambda: not queue(), "the second submission to end")
    assert "going on from a checkpoint" in (folder / "jobs" / "002" / "logs" / "2.log").read_text()
    assert len(gate.computed()) == len(set(gate.computed()))
    assert (status()["state"], submit()) == ("done", [])
    for name in ("I7", "I1"):
        grid, expected = ftgrid.load(folder / f"{name}.h5"), references(name)
        found = np.vstack([np.zeros((2, len(POINTS))), grid.value])[-2:]
        assert grid.converged.all()
        assert (abs(found - expected) <= 1e-10 * abs(expected).max(axis=0)).all()
    assert not [*tmp_path.rglob("x")]


def test_held_jobs_under_the_users_name_and_variables_then_all_stages(slurm, cli, tmp_path):
    command = (
        "submit",
        "--integral",
        "T3",
        "--m2t",
        "1",
        "--epsrel",
        "1e-3",
        "--scheduler",
        "slurm",
        "--json",
    )
    command += ("--shards", 8, "--max-running", 2, "--option=--job-name=my | name", "--option=--hold")
    env = {"SQUEUE_PARTITION": "other", "SQUEUE_ACCOUNT": "other", "SQUEUE_USERS": "nobody"}
    env |= {"SQUEUE_NAMES": "other", "SQUEUE_QOS": "other", "SBATCH_ARRAY_INX": "1-3", "SBATCH_WAIT": "1"}

    def answer(*arguments):
        result = cli(*arguments, cwd=tmp_path, env=env)
        assert (result.returncode, result.stderr) == (0, "")
        return json.loads(result.stdout)

    numbers = answer(*command)["cancel"].split()[1:]
    assert set(slurm("squeue", "--noheader", "--format=%j %m").splitlines()) == {"my | name 2000M"}
    assert slurm("squeue", "--noheader", "--format=%K").split().count("1-8%2") == 4
    (status,) = answer("status", "--json")["integrals"]
    assert (status["state"], status["queued"]) == ("held", [*range(1, 9)])
    jobs = "build, pilot shares 1-8, plan, shards 1-8, review, top-ups 1-8, "
    jobs += "second review, second top-ups 1-8, merge"
    assert f"{jobs} held: JobHeldUser" in status["notes"]
    assert not answer(*command)["submitted"]

    slurm("scontrol", "release", ",".join(numbers))
    wait_for(lambda: not slurm("squeue", "--noheader"), "the jobs to end")
    assert answer("status", "--json")["integrals"][0]["state"] == "done"
    logs = tmp_path / "grids" / "jobs" / "001" / "logs"
    steps = ("pilot1", "pilot8", "plan", "8", "review")
    assert all("written" in (logs / f"{step}.log").read_text() for step in steps)
    assert not [*logs.glob("*topup*"), *logs.glob("second*")]
    assert "up to date" in (logs / "merge.log").read_text()


@pytest.mark.parametrize(
    ("limit", "others", "jobs"), [(220, 2, 196), (120, 2, 66), (220, 60, 131), (120, 60, 0)]
)
def test_the_manuals_example_within_a_limit_on_queued_jobs(slurm, cli, tmp_path, limit, others, jobs):
    """See data/cluster/job_submit.lua. The jobs are held, since the example takes hours."""

    def queue():
        return slurm("squeue", "--noheader", "--array", "--format=%i").split()

    options = ("--hold", f"--comment={limit}")
    own = slurm("sbatch", "--parsable", *options, f"--array=1-{others}", f"-J{tmp_path.name}", "--wrap=true")
    command = ("submit", "--integral", "T3", "--epsrel", "1e-7", "--scheduler", "slurm", "--shards", 64)
    try:
        result = cli(*command, *(f"--option={option}" for option in options), cwd=tmp_path)
        assert len(queue()) == others + jobs
        assert "QOSMaxSubmitJobPerUserLimit" in result.stderr
        if jobs:
            assert result.returncode == 0 and f"Falling back to {jobs} jobs" in result.stderr
            slurm(*result.stdout.partition("cancel:")[2].split())
            assert len(queue()) == others
        else:
            assert result.returncode == 1 and "even the fewest stages take 66 jobs" in result.stderr
    finally:
        slurm("scancel", own)


def test_a_refusal_by_sbatch_is_passed_on(slurm, cli, tmp_path):
    result = cli("submit", "--integral", "S1", "--scheduler", "slurm", "--partition", "absent", cwd=tmp_path)
    assert result.returncode == 1
    assert "invalid partition" in result.stderr


def test_an_array_beyond_the_sites_size_gets_a_hint(slurm, cli, tmp_path):
    result = cli("submit", "--integral", "S1", "--scheduler", "slurm", "--shards", 500, cwd=tmp_path)
    assert result.returncode == 1 and "MaxArraySize" in result.stderr and "--shards" in result.stderr
    wait_for(lambda: not slurm("squeue", "--noheader"), "the build job to be cancelled")


def test_a_forced_job_that_starts_at_once_waits_for_the_fate_of_the_last(slurm, cli, tmp_path):
    """sbatch is held up before the merge job until the build job has run for a while."""
    (tmp_path / "sbatch").write_text(
        "#!/bin/bash\n"
        "if [[ ${!#} == merge ]]; then until [[ -s logs/build.log ]]; do sleep 0.1; done; sleep 2; fi\n"
        f'[[ ${{!#}} == merge ]] && set -- --partition="$LAST" "$@"\nexec {shutil.which("sbatch")} "$@"\n'
    )
    (tmp_path / "sbatch").chmod(0o755)
    grid = ("--integral", "S1", "--m2t", 1)
    cli("run", *grid, "--shard", "1/2", cwd=tmp_path)

    def shards():
        return {path.name: path.read_bytes() for path in (tmp_path / "grids" / "shards").iterdir()}

    def submit(partition):
        env = {"PATH": f"{tmp_path}:{os.environ['PATH']}", "LAST": partition}
        result = cli("submit", *grid, "--seed", 1, "--force", "--scheduler", "slurm", cwd=tmp_path, env=env)
        wait_for(lambda: not slurm("squeue", "--noheader"), "the jobs to end")
        return result.returncode

    before = shards()
    assert (submit("absent"), shards()) == (1, before)
    assert submit("main") == 0
    assert ftgrid.load(tmp_path / "grids" / "S1.h5").provenance.settings["seed"] == 1


def test_slurm_heeds_both_the_users_dependency_and_ours(slurm, cli, tmp_path):
    own = slurm("sbatch", "--parsable", "--hold", "--wrap=true")
    command = ("submit", "--integral", "S1", "--scheduler", "slurm", "--shards", 2, "--json")
    command += (f"--option=--dependency=afterok:{own}",)
    build, *later = json.loads(cli(*command, cwd=tmp_path).stdout)["cancel"].split()[1:]
    slurm("scancel", *later)
    shards, merge = json.loads(cli(*command, cwd=tmp_path).stdout)["cancel"].split()[1:]
    waits = slurm("squeue", "--noheader", f"--jobs={shards}", "--format=%E")
    slurm("scancel", merge, shards, build, own)
    assert set(waits.replace("(unfulfilled)", "").split(",")) == {f"afterok:{build}", f"afterok:{own}"}
