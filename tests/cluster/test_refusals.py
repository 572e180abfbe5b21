"""A submission that is refused or cut short loses nothing. The schedulers' programs are stand-ins."""

import os
import shutil
import signal
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import pytest
from batch_jobs import run
from interruptions import started, wait_for

import ftgrid
from ftgrid.cluster import handover, htcondor, local, slurm
from ftgrid.cluster.job import do_step
from ftgrid.cluster.marks import Mark, mark_of
from ftgrid.cluster.merge import merge_folder
from ftgrid.cluster.resources import Resources
from ftgrid.cluster.split import Split
from ftgrid.cluster.status import statuses
from ftgrid.cluster.submission import Submission
from ftgrid.cluster.submit import SubmitOptions, submit
from ftgrid.cluster.work import run_shard
from ftgrid.runner.execution import Execution
from ftgrid.runner.task import make_tasks

STAND_INS = Path(__file__).parents[1] / "data" / "cluster" / "refusing"
DAGMAN_ALONE = "70 2 undefined undefined\n"


class Site:
    """Two of three shards are done."""

    def __init__(self, folder, monkeypatch):
        self.state, self.output_dir, self.monkeypatch = folder, folder / "out", monkeypatch
        self.first = self.output_dir / "jobs" / "001"
        self.shard(1)
        self.shard(2)
        self.earlier_files, self.earlier_status = self.files(), statuses(self.output_dir, pytest.fail)
        assert {"S1.1-of-3.shard", "S1.2-of-3.shard"} < self.earlier_files.keys()

    def shard(self, index):
        run_shard(make_tasks(["S1"], m2t=[1]), index, 3, self.output_dir, Execution.of(1))

    def submit(self, scheduler="slurm", mode="", options=(), force=True, epsrel=None, **how):
        self.monkeypatch.setenv("MODE", mode)
        how = SubmitOptions(scheduler, Resources(options=options), force=force, **how)
        goal = {"epsrel": epsrel} if epsrel else {}
        return submit(make_tasks(["S1"], m2t=[1], **goal), self.output_dir, how, Execution.of(1))

    @contextmanager
    def stuck_submit(self, scheduler, **env):
        """`ftgrid submit --force`, while the scheduler's program does not return."""
        command = ("submit", "--integral", "S1", "--m2t", 1, "--force", "--output-dir", self.output_dir)
        with started(*command, "--scheduler", scheduler, env={"MODE": "slow", **env}) as process:
            wait_for((self.state / "waiting").exists, "the call of the scheduler")
            yield process

    def files(self):
        return {path.name: path.read_bytes() for path in (self.output_dir / "shards").iterdir()}

    def calls(self, program):
        lines = (self.state / "calls").read_text().splitlines()
        return [line.split()[1:] for line in lines if line.startswith(f"{program} ")]

    def dependencies(self):
        """The one that counts for each call of sbatch, which is the last."""
        lists = ([word for word in call if word.startswith(("--dep", "-d"))] for call in self.calls("sbatch"))
        return [words[-1].removeprefix("--dependency=") for words in lists if words]

    def list_jobs(self, text):
        (self.state / "listing").write_text(text)

    def list_build_job(self):
        self.list_jobs(f"101|N/A|PENDING|None|{Submission.load(self.first).job_name}-build|job.sh\n")

    def assert_nothing_is_lost(self):
        assert self.files() == self.earlier_files
        assert statuses(self.output_dir, lambda warning: None) == self.earlier_status
        assert self.submit(force=False, dry_run=True).submission.steps == ["3", "merge"]
        self.shard(3)
        assert [outcome.state for outcome in merge_folder(self.output_dir, Execution.of(1))] == ["written"]


@pytest.fixture
def site(tmp_path, monkeypatch):
    programs = shutil.copytree(STAND_INS, tmp_path / "bin")
    for name in ("scancel", "condor_q", "condor_rm"):
        shutil.copy(programs / "squeue", programs / name)
    for name in [name for name in os.environ if name.startswith(("SLURM_", "SBATCH_"))]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PATH", f"{programs}:{os.environ['PATH']}")
    monkeypatch.setenv("STATE", str(tmp_path))
    return Site(tmp_path, monkeypatch)


@pytest.mark.parametrize(
    ("scheduler", "mode", "message", "cancelled"),
    [
        ("slurm", "account", "Invalid account", []),
        ("slurm", "full", "AssocMaxSubmitJobLimit", []),
        ("slurm", "array", "(?s)Invalid job array.*up to 3.*MaxArraySize.*--shards", [["101"]]),
        ("slurm", "last", "Unable to contact", [["101", "102"]]),
        ("htcondor", "account", "address of local schedd", []),
        ("htcondor", "full", "MAX_JOBS_PER_OWNER", []),
    ],
)
def test_a_refusal_loses_nothing(site, scheduler, mode, message, cancelled):
    with pytest.raises(ftgrid.ToolError, match=message):
        site.submit(scheduler, mode)
    assert (site.calls("scancel"), site.first.exists()) == (cancelled, False)
    site.assert_nothing_is_lost()


@pytest.mark.parametrize("scheduler", ["slurm", "htcondor"])
def test_a_job_whose_answer_is_lost_is_cancelled_by_name_and_would_do_nothing(site, scheduler):
    with pytest.raises(ftgrid.ToolError, match=r"(?s)timed out.*nothing was deleted"):
        site.submit(scheduler, "timeout", epsrel=1e-5)
    name = Submission.load(site.first).job_name
    if scheduler == "slurm":
        assert site.calls("scancel") == [["101"], [f"--name={name}-shards"]]
    else:
        assert site.calls("condor_rm") == [["-constraint", "JobBatchName", "==", f'"{name}"']]
    with pytest.raises(ftgrid.InputError, match="do nothing"):
        do_step(site.first, "1", Execution.of(1))
    site.assert_nothing_is_lost()


def test_a_full_disk_loses_nothing(site):
    with pytest.raises(ftgrid.FtgridError, match="No space left"):
        site.submit(mode="full-disk")
    (site.first / "slurm.json").unlink()
    assert site.calls("scancel") == [["101"]]
    site.assert_nothing_is_lost()


def test_a_local_sequence_that_cannot_be_recorded_does_nothing(site, monkeypatch):
    monkeypatch.setattr(local, "_PROCESS", "/dev/full")
    with pytest.raises(OSError, match="No space left"):
        site.submit("local")
    monkeypatch.setattr(local, "_PROCESS", "process")
    log = site.first / "logs" / "build.log"
    wait_for(lambda: log.exists() and "do nothing" in log.read_text(), "the build job to give up")
    site.assert_nothing_is_lost()


def test_sbatch_is_given_the_time_to_retry_and_to_say_why_it_fails(site, monkeypatch):
    monkeypatch.setattr(slurm, "SUBMIT_TIMEOUT", slurm.SUBMIT_TIMEOUT / 100)
    with pytest.raises(ftgrid.ToolError, match=r"(?s)queue full.*MaxJobCount limit reached"):
        site.submit(mode="queue-full")


@pytest.mark.parametrize(
    ("module", "mode", "said"), [(slurm, "queue-full", "job queue full"), (htcondor, "slow", "Submitting")]
)
def test_a_time_out_passes_on_what_was_said(site, monkeypatch, module, mode, said):
    monkeypatch.setattr(module, "SUBMIT_TIMEOUT", 1)
    with pytest.raises(ftgrid.ToolError, match=f"did not answer within 1 s, after: .*{said}"):
        site.submit(module.__name__.rpartition(".")[2], mode)
    site.assert_nothing_is_lost()


@pytest.mark.parametrize(
    ("scheduler", "number", "program", "first_word"),
    [
        ("slurm", signal.SIGTERM, "scancel", "101"),
        ("slurm", signal.SIGINT, "scancel", "101"),
        ("htcondor", signal.SIGTERM, "condor_rm", "-constraint"),
    ],
)
def test_a_signal_withdraws_the_jobs(site, scheduler, number, program, first_word):
    with site.stuck_submit(scheduler) as process:
        process.send_signal(number)
        said = process.communicate()[1]
    assert process.returncode == 1 and "nothing was submitted or deleted" in said
    assert (site.calls(program)[0][0], mark_of(site.first)) == (first_word, Mark.WITHDRAWN)
    site.assert_nothing_is_lost()


def test_jobs_that_a_signal_cannot_withdraw_are_named(site):
    with site.stuck_submit("slurm", DEAF="1") as process:
        process.terminate()
        assert "Cancel them with: scancel 101" in process.communicate()[1]


def test_after_sigkill_the_jobs_are_named_and_the_next_submission_ends_their_wait(site, capsys):
    with site.stuck_submit("slurm") as process:
        process.kill()
    site.list_build_job()
    warnings = []
    assert statuses(site.output_dir, warnings.append) == site.earlier_status
    assert warnings[0].endswith("can be cancelled: 101")
    with ThreadPoolExecutor() as pool:
        job = pool.submit(do_step, site.first, "build", Execution.of(1))
        assert site.submit(force=False).submission.steps == ["3", "merge"]
        assert "do nothing" in str(job.exception())
    assert "can be cancelled: 101" in capsys.readouterr().err
    assert site.files() == site.earlier_files


def test_a_job_that_has_given_up_waiting_keeps_a_late_submit_from_deleting(site, monkeypatch):
    monkeypatch.setattr(handover, "PATIENCE", 0)
    start = slurm.start

    def slow_start(submission, *arguments):
        with pytest.raises(ftgrid.InputError, match="do nothing"):
            do_step(submission.folder, "build", Execution.of(1))
        return start(submission, *arguments)

    with monkeypatch.context() as patch:
        patch.setattr(slurm, "start", slow_start)
        with pytest.raises(ftgrid.ToolError, match=r"(?s)withdrawn.*scancel 101 102 103"):
            site.submit()
    site.assert_nothing_is_lost()


def test_an_accepted_submission_starts_from_nothing_even_if_a_signal_comes_while_it_deletes(
    site, monkeypatch
):
    remove_files = Split.remove_files

    def interrupted(split):
        monkeypatch.setattr(Split, "remove_files", remove_files)
        raise KeyboardInterrupt

    monkeypatch.setattr(Split, "remove_files", interrupted)
    with pytest.raises(KeyboardInterrupt, match="all jobs are submitted"):
        site.submit()
    assert (site.files(), mark_of(site.first)) == ({}, Mark.SUBMITTED)


def test_htcondor_deletes_when_the_build_job_starts(site):
    submission = site.submit("htcondor").submission
    site.list_jobs(DAGMAN_ALONE)
    (status,) = statuses(site.output_dir, pytest.fail)
    assert (status.state, status.shards["queued"]) == ("queued", [1, 2, 3])
    assert (site.submit("htcondor"), site.files()) == (None, site.earlier_files)
    run(submission, ["build"])
    assert not [name for name in site.files() if name.endswith(".shard")]
    run(submission, ["1", "build"])  # A job may run twice.
    assert "S1.1-of-3.shard" in site.files()
    run(submission, ["2", "3", "merge"])
    assert statuses(site.output_dir, pytest.fail)[0].state == "done"


def test_a_dag_whose_jobs_are_refused_loses_nothing(site):
    """The pool has taken DAGMan, which then cannot submit the build job, and ends."""
    site.submit("htcondor", epsrel=1e-5)
    with pytest.raises(ftgrid.InputError, match="do nothing"):
        do_step(site.first, "merge", Execution.of(1))
    warnings = []
    statuses(site.output_dir, warnings.append)
    assert "earlier shards are kept" in warnings[0]
    assert site.submit("htcondor", force=False).submission.steps == ["3", "merge"]
    with pytest.raises(ftgrid.InputError, match="do nothing"):
        do_step(site.first, "build", Execution.of(1))
    assert site.files() == site.earlier_files


@pytest.mark.parametrize("option", ["--dependency=afterok:77", "--depend afterok:77", "-dafterok:77"])
def test_the_users_dependency_holds_beside_ours(site, option):
    site.submit()
    site.list_build_job()
    (site.state / "calls").unlink()
    site.submit(options=(option,))
    assert site.dependencies() == ["afterok:101,afterok:77", "afterany:104:101,afterok:77"]


def test_alternative_dependencies_go_only_on_a_job_that_has_none_of_ours(site):
    either = ("--dependency=afterok:77?afterok:78",)
    site.submit(options=either)
    assert site.dependencies() == ["afterok:77?afterok:78", "afterok:101", "afterany:101:102"]
    site.list_build_job()
    with pytest.raises(ftgrid.InputError, match="list with commas"):
        site.submit(options=either)
