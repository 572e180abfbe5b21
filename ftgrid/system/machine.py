"""How much of this machine is ours."""

import math
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path


def usable_cores() -> int:
    """The least of the CPU affinity, the batch job's allocation and the control group's quota."""
    affinity = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    quotas = cgroup_quotas(Path("/proc/self/cgroup"), Path("/sys/fs/cgroup"))
    return max(1, min([affinity, *_allocations(), *quotas]))


def _allocations() -> Iterator[int]:
    for variable in ("SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE", "NSLOTS", "NCPUS", "LSB_DJOB_NUMPROC"):
        with suppress(KeyError, ValueError):
            yield int(os.environ[variable])
    # HTCondor describes the job's slot in a file.
    with suppress(KeyError, OSError):
        slot = Path(os.environ["_CONDOR_MACHINE_AD"]).read_text(errors="replace")
        if found := re.search(r"^Cpus\s*=\s*(\d+)", slot, re.MULTILINE | re.IGNORECASE):
            yield int(found[1])


def cgroup_quotas(membership: Path, mount: Path) -> Iterator[int]:
    """The CPU quotas, in cores, of the control groups listed in `membership` and of their ancestors."""
    with suppress(OSError):
        for line in membership.read_text(errors="replace").splitlines():
            _, controllers, path = line.split(":", 2)
            if not controllers:  # version 2
                root, files = mount, ["cpu.max"]
            elif "cpu" in controllers.split(","):
                root, files = mount / controllers, ["cpu.cfs_quota_us", "cpu.cfs_period_us"]
            else:
                continue
            group = Path(path.lstrip("/"))
            for folder in (group, *group.parents):
                with suppress(OSError, ValueError):  # no such group here, or the quota "max"
                    text = " ".join((root / folder / name).read_text() for name in files)
                    quota, period = map(int, text.split())
                    if quota > 0:
                        yield math.ceil(quota / period)
