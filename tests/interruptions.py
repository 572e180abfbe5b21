"""Means for tests that stop ftgrid midway."""

import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from functools import partial
from pathlib import Path


def wait_for(condition, what, seconds=300):
    """The limit only keeps a broken test from hanging."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"waited in vain for {what}"
        time.sleep(0.05)
    return result


def is_alive(process):
    """A zombie is dead: in a container, nobody may be there to reap it."""
    try:
        if Path("/proc/self").exists():
            return Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
        os.kill(process, 0)
    except OSError:
        return False
    return True


class Gate:
    """See data/gate/sitecustomize.py."""

    def __init__(self, folder, after, place="", flush=1e9):
        self.path = folder / "gate"
        self.path.touch()
        paths = [str(Path(__file__).parent / "data" / "gate"), *filter(None, [os.environ.get("PYTHONPATH")])]
        self.env = {
            "PYTHONPATH": os.pathsep.join(paths),
            "GATE": str(self.path),
            "GATE_AFTER": str(after),
            "GATE_PLACE": place,
            "GATE_FLUSH": str(flush),
        }

    def wait(self):
        """The number of the process that is held."""
        reached = self.path.with_suffix(".reached")
        wait_for(reached.exists, "ftgrid to reach the gate")
        return int(reached.read_text())

    def open(self):
        self.path.unlink(missing_ok=True)

    def computed(self):
        """The entries that all runs have computed, with any repetitions."""
        return self.path.with_suffix(".keys").read_text().splitlines()


@contextmanager
def started(*args, env=None):
    """`ftgrid ARGS` in the background."""
    command = [sys.executable, "-m", "ftgrid", *map(str, args)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    # A test run that is itself in the background would pass on its deafness to SIGINT.
    listen = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(command, env=os.environ | (env or {}), preexec_fn=listen, **pipes) as process:
        try:
            yield process
        finally:
            process.kill()
