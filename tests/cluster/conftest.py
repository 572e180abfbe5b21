"""A real one-node Slurm, on loopback."""

import ipaddress
import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import ExitStack
from pathlib import Path

import pytest
from interruptions import wait_for

DATA = Path(__file__).parents[1] / "data"
PROGRAMS = ("slurmctld", "slurmd", "sbatch", "squeue", "scancel", "sinfo", "scontrol")


def unavailable(reason):
    if os.environ.get("CI") == "true" and os.geteuid() == 0:
        pytest.fail(f"the test on a real Slurm cannot run: {reason}")
    pytest.skip(f"the test on a real Slurm was skipped: {reason}")


def loopback_host():
    """Slurm's daemons listen on the address of the host's name, and these have no authentication."""
    host = socket.gethostname()
    try:
        addresses = {entry[4][0] for entry in socket.getaddrinfo(host, None, socket.AF_INET)}
    except OSError:
        addresses = set()
    if not addresses or not all(ipaddress.ip_address(address).is_loopback for address in addresses):
        unavailable(f"the host's name {host} does not resolve to loopback")
    return host.split(".")[0]


def configuration(folder):
    text = (DATA / "slurm.conf").read_text()
    with socket.create_server(("127.0.0.1", 0)) as first, socket.create_server(("127.0.0.1", 0)) as second:
        ports = f"SlurmctldPort={first.getsockname()[1]}\nSlurmdPort={second.getsockname()[1]}\n"
    shutil.copy(DATA / "cluster" / "job_submit.lua", folder)
    text += "MaxArraySize=100\n"
    text += "JobSubmitPlugins=lua\nJobCompType=jobcomp/filetxt\nJobCompLoc=@DIR@/slurm.conf.ended\n"
    return ports + text.replace("@DIR@", str(folder)).replace("@HOST@", loopback_host())


def output(*command):
    return subprocess.run(command, capture_output=True, text=True).stdout.strip()


def stop(daemon):
    daemon.terminate()
    try:
        daemon.wait(30)
    except subprocess.TimeoutExpired:
        daemon.kill()
        daemon.wait()


def drain():
    """SLURM_CONF names our own Slurm, so these are our own jobs."""
    if numbers := output("squeue", "--noheader", "--format=%F").split():
        output("scancel", *set(numbers))
    wait_for(lambda: not output("squeue", "--noheader"), "the queue to empty", 120)


@pytest.fixture(scope="module")
def slurm():
    if os.geteuid() != 0:
        unavailable("it needs root")
    with ExitStack() as stack:
        patch = stack.enter_context(pytest.MonkeyPatch.context())
        patch.setenv("PATH", f"{os.environ['PATH']}:/usr/sbin")
        if not all(map(shutil.which, PROGRAMS)):
            unavailable("Slurm is not installed (Debian's packages: slurmctld slurmd slurm-client)")
        # A short path: Slurm puts sockets there.
        folder = Path(
            stack.enter_context(tempfile.TemporaryDirectory(prefix="slurm", ignore_cleanup_errors=True))
        )
        for name in ("state", "spool"):
            (folder / name).mkdir()
        (folder / "slurm.conf").write_text(configuration(folder))
        for name in [
            name for name in os.environ if name.startswith(("SLURM_", "SBATCH_", "SQUEUE_", "SCANCEL_"))
        ]:
            patch.delenv(name)
        patch.setenv("SLURM_CONF", str(folder / "slurm.conf"))
        for command in (["slurmctld", "-D"], ["slurmd", "-D", "-N", "n1"]):
            stack.callback(
                stop, subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            )
        wait_for(lambda: output("sinfo", "--noheader", "--format=%t") == "idle", "Slurm to start", 120)
        stack.callback(drain)
        yield output
