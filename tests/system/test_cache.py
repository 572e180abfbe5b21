import errno
import fcntl
import os
import stat
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from ftgrid.errors import FtgridError, ToolError
from ftgrid.system.cache import cache_root, cached
from ftgrid.system.files import scratch_name


def fill(folder):
    (folder / "kernel").write_text("whole")


def test_the_environment_chooses_the_cache(monkeypatch, tmp_path):
    monkeypatch.setenv("FTGRID_CACHE", str(tmp_path))
    assert cache_root() == tmp_path
    monkeypatch.delenv("FTGRID_CACHE")
    assert cache_root().name == "ftgrid"


def test_concurrent_runs_fill_once(tmp_path):
    fills = []
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda _: cached(tmp_path / "entry", lambda new: fills.append(fill(new))), range(8)))
    assert len(fills) == 1


def test_without_locks_racing_runs_both_get_a_whole_folder(tmp_path, monkeypatch):
    def refuse(*_):
        raise OSError(errno.ENOLCK, "No locks available")

    monkeypatch.setattr(fcntl, "flock", refuse)
    both_filling = threading.Barrier(2, timeout=60)

    def get(_):
        return (
            cached(tmp_path / "entry", lambda new: (both_filling.wait(), fill(new))) / "kernel"
        ).read_text()

    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(get, range(2))) == ["whole", "whole"]


def test_a_failed_fill_leaves_nothing(tmp_path):
    def fail(folder):
        fill(folder)
        raise ToolError("no")

    with pytest.raises(ToolError):
        cached(tmp_path / "entry", fail)
    assert not [path for path in tmp_path.iterdir() if path.is_dir()]


def test_only_this_entrys_stale_scratch_is_cleared(tmp_path):
    stale, other = scratch_name(tmp_path / "entry"), scratch_name(tmp_path / "entry.2")
    stale.mkdir()
    other.mkdir()
    cached(tmp_path / "entry", fill)
    assert (stale.exists(), other.exists()) == (False, True)


def test_the_umask_decides_who_may_share(tmp_path):
    before = os.umask(0o002)
    try:
        folder = cached(tmp_path / "entry", fill)
    finally:
        os.umask(before)
    assert stat.S_IMODE(folder.stat().st_mode) & 0o777 == 0o775
    assert stat.S_IMODE((tmp_path / "entry.lock").stat().st_mode) == 0o664


def test_an_unusable_cache_gets_a_message(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(FtgridError, match="FTGRID_CACHE"):
        cached(tmp_path / "file" / "entry", fill)
