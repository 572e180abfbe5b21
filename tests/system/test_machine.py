import os

import pytest

from ftgrid.system import machine


@pytest.fixture
def large_machine(monkeypatch):
    monkeypatch.setattr(os, "environ", {})
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: set(range(64)), raising=False)
    monkeypatch.setattr(machine, "cgroup_quotas", lambda *_: [48])


@pytest.mark.parametrize(
    ("environment", "cores"),
    [
        ({}, 48),
        ({"SLURM_CPUS_PER_TASK": "4", "SLURM_CPUS_ON_NODE": "8"}, 4),
        ({"SLURM_CPUS_ON_NODE": "8"}, 8),
        ({"SLURM_CPUS_PER_TASK": "many"}, 48),
        ({"SLURM_CPUS_PER_TASK": "128"}, 48),
    ],
)
def test_the_allocation_is_honoured(large_machine, environment, cores):
    os.environ.update(environment)
    assert machine.usable_cores() == cores


def test_the_htcondor_slot_is_honoured(large_machine, tmp_path):
    (tmp_path / "ad").write_text("TotalCpus = 64.0\nCpus = 3\nDetectedCpus = 64\n")
    os.environ["_CONDOR_MACHINE_AD"] = str(tmp_path / "ad")
    assert machine.usable_cores() == 3


def test_quotas_of_both_cgroup_versions_and_of_ancestors(tmp_path):
    files = {
        "membership": "0::/jobs/ours\n3:cpu,cpuacct:/box\n2:memory:/box\n",
        "jobs/ours/cpu.max": "max 100000\n",
        "jobs/cpu.max": "250000 100000\n",
        "cpu,cpuacct/box/cpu.cfs_quota_us": "500000\n",
        "cpu,cpuacct/box/cpu.cfs_period_us": "100000\n",
        "cpu,cpuacct/cpu.cfs_quota_us": "-1\n",
        "cpu,cpuacct/cpu.cfs_period_us": "100000\n",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert list(machine.cgroup_quotas(tmp_path / "membership", tmp_path)) == [3, 5]
