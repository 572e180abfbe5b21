import os
import stat

import pytest

from ftgrid.errors import FtgridError, InputError
from ftgrid.system.files import require_writable, scratch_name, write_atomically


def test_replacing_keeps_the_link_and_the_mode(tmp_path):
    target, link = tmp_path / "new folder" / "é", tmp_path / "link"
    write_atomically(target, b"old")
    target.chmod(0o640)
    link.symlink_to(target)
    write_atomically(link, b"new")
    assert (target.read_bytes(), stat.S_IMODE(target.stat().st_mode), link.is_symlink()) == (
        b"new",
        0o640,
        True,
    )
    assert list(target.parent.iterdir()) == [target]


def test_without_replace_the_first_writer_wins(tmp_path):
    for data in (b"first", b"second"):
        write_atomically(tmp_path / "plan", data, replace=False)
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"first"]


def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    reader = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    write_atomically(tmp_path / "pipe", b"data")
    assert os.read(reader, 10) == b"data"
    os.close(reader)


def test_only_abandoned_scratch_files_are_removed(tmp_path):
    old, fresh = scratch_name(tmp_path / "grid"), scratch_name(tmp_path / "grid")
    old.touch()
    fresh.touch()
    os.utime(old, (0, 0))
    write_atomically(tmp_path / "grid", b"")
    assert (old.exists(), fresh.exists()) == (False, True)


def test_what_cannot_be_written_is_named(tmp_path):
    with pytest.raises(FtgridError, match=r"cannot write .*: Is a directory"):
        write_atomically(tmp_path, b"")
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="is not a folder"):
        require_writable(tmp_path / "file" / "below")
