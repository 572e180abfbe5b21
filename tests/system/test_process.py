import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from interruptions import is_alive, wait_for

from ftgrid.errors import ToolError
from ftgrid.system.process import run_logged, spawned

# A tool that ignores SIGTERM and has a child of its own; both write down their numbers.
FAMILY = "trap '' TERM; sleep 600 & echo $$ $! > new; mv new family; wait"


def family(folder):
    wait_for((folder / "family").exists, "the tool to start")
    return [int(word) for word in (folder / "family").read_text().split()]


def run(script, folder, timeout=600):
    run_logged(
        ["sh", "-c", script], what="the tool", cwd=folder, log=folder / "logs" / "log", timeout=timeout
    )


def test_a_failure_names_the_log_that_holds_the_output(tmp_path):
    run("echo first", tmp_path)
    with pytest.raises(ToolError, match=r"the tool failed with status 4; see .*log"):
        run("echo second >&2; exit 4", tmp_path)
    assert (tmp_path / "logs" / "log").read_text() == "first\nsecond\n"


def test_a_crash_and_a_missing_tool_are_told_apart(tmp_path):
    with pytest.raises(ToolError, match="killed by signal 9"):
        run("kill -9 $$", tmp_path)
    with (
        pytest.raises(ToolError, match=r"cannot start FORM: .*absent"),
        spawned([tmp_path / "absent"], what="FORM"),
    ):
        pass


def test_a_stuck_tool_ends_in_a_message(tmp_path):
    with pytest.raises(ToolError, match=r"did not finish within 0\.2 s; see"):
        run("sleep 600", tmp_path, timeout=0.2)


def test_leaving_the_block_kills_the_descendants(tmp_path):
    with spawned(["sh", "-c", FAMILY], what="the tool", cwd=tmp_path):
        members = family(tmp_path)
        assert all(map(is_alive, members))
    wait_for(lambda: not any(map(is_alive, members)), "the tools to end", 30)


def test_a_piped_child_outlives_the_thread_that_started_it():
    block = spawned(["cat"], what="cat", stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    with ThreadPoolExecutor(1) as pool:
        child = pool.submit(block.__enter__).result()
    assert child.communicate(b"echo")[0] == b"echo"
    block.__exit__(None, None, None)


@pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGTERM])
def test_no_descendant_outlives_a_killed_parent(tmp_path, number):
    parent = (
        "import sys, pathlib, threading; from ftgrid.system.process import run_logged;"
        "here = pathlib.Path(sys.argv[1]);"
        "options = dict(what='it', cwd=here, log=here / 'log', timeout=600);"
        "threading.Thread(target=run_logged, args=[['sh', '-c', sys.argv[2]]], kwargs=options).start()"
    )
    with subprocess.Popen([sys.executable, "-c", parent, tmp_path, FAMILY]) as process:
        members = family(tmp_path)
        assert all(map(is_alive, members))
        process.send_signal(number)
    wait_for(lambda: not any(map(is_alive, members)), "the tools to end", 30)
