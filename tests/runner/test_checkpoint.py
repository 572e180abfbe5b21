import os
import tracemalloc

import numpy as np
import pytest

from ftgrid.runner import checkpoint
from ftgrid.runner.checkpoint import Checkpoint, checkpoint_folder, prune, settle_forced
from ftgrid.runner.task import make_tasks


def opened(folder, **options):
    return Checkpoint(folder, pytest.fail, **options)


def save(folder, keys, **options):
    journal = opened(folder, **options)
    for key in keys:
        journal[key] = np.arange(6.0).reshape(2, 3) / 7
    journal.flush()


def test_entries_come_back_bit_for_bit(tmp_path):
    entries = {
        "empty": np.zeros((0, 3)),
        "scalar": np.array(0.1),
        "é\n": np.array([[np.nan, -0.0, 1e-320]]).T,
    }
    journal = opened(tmp_path)
    for key, value in entries.items():
        journal[key] = value
    journal.flush()
    for key, value in entries.items():
        found = opened(tmp_path).get(key)
        assert (found.shape, found.tobytes()) == (value.shape, value.tobytes())


def test_any_torn_or_flipped_byte_costs_only_what_follows_it(tmp_path):
    save(tmp_path, "abc")
    (path,) = tmp_path.iterdir()
    data = path.read_bytes()
    for place in range(len(data)):
        flipped = data[:place] + bytes([data[place] ^ 0x10]) + data[place + 1 :]
        for damaged in (data[:place], flipped):
            path.write_bytes(damaged)
            assert "".join(opened(tmp_path).entries) == "abc"[: 3 * place // len(data)]
    path.write_bytes(data + bytes(4096))  # as a file system may leave it after a power cut
    save(tmp_path, "d")
    assert sorted(opened(tmp_path).entries) == [*"abcd"]


def test_two_runs_at_once(tmp_path):
    first, second = opened(tmp_path), opened(tmp_path)
    for journal, key in zip([first, second] * 2, "abcd", strict=True):
        journal[key] = np.ones(1)
        journal.flush()
    assert sorted(opened(tmp_path).entries) == [*"abcd"]


def test_a_short_run_leaves_nothing_unless_it_is_interrupted(tmp_path, monkeypatch):
    monkeypatch.setattr(checkpoint, "FLUSH_INTERVAL", 1e9)
    with opened(tmp_path / "run") as journal:
        journal["a"] = np.ones(1)
    assert not (tmp_path / "run").exists()
    with pytest.raises(KeyboardInterrupt), opened(tmp_path / "run") as journal:
        journal["a"] = np.ones(1)
        raise KeyboardInterrupt
    assert opened(tmp_path / "run").resumed


def test_force_starts_from_nothing_but_goes_on_from_itself(tmp_path):
    save(tmp_path, "a")
    save(tmp_path, "b", forced=True)
    assert [*opened(tmp_path, forced=True).entries] == ["b"]
    settle_forced(tmp_path)
    assert not opened(tmp_path, forced=True).resumed
    assert [*opened(tmp_path).entries] == ["b"]


def test_an_unwritable_checkpoint_warns_once_and_still_serves(tmp_path):
    (tmp_path / "file").touch()
    warnings = []
    journal = Checkpoint(tmp_path / "file" / "run", warnings.append)
    for key in "ab":
        journal[key] = np.ones(1)
        journal.flush()
    assert (len(warnings), [*journal.entries]) == (1, ["a", "b"])


def test_the_folder_depends_on_all_but_the_goal(tmp_path, monkeypatch):
    def folder(name="S1", **settings):
        return checkpoint_folder(tmp_path, *make_tasks([name], **settings))

    assert folder() == folder(epsrel=1e-3)
    folders = [folder(), folder("R1"), folder(points=9), folder(order=1), folder(seed=1)]
    monkeypatch.setenv("CC", "cc -g")
    assert len({*folders, folder()}) == 6


def test_old_and_surplus_checkpoints_go(tmp_path, monkeypatch):
    days = {"ancient": 400, "spared": 300, "older": 3, "newer": 2, "in use": 0}
    for name, age in days.items():
        save(tmp_path / "checkpoints" / name, "a")
        (path,) = (tmp_path / "checkpoints" / name).iterdir()
        os.utime(path, (0, path.stat().st_mtime - age * 86400))
    monkeypatch.setattr(checkpoint, "MAX_BYTES", 2 * path.stat().st_size)
    prune(tmp_path, spare=tmp_path / "checkpoints" / "spared")
    assert {path.name for path in (tmp_path / "checkpoints").iterdir()} == {"spared", "newer", "in use"}


def test_saved_entries_are_not_held_in_memory(tmp_path):
    journal = opened(tmp_path)
    tracemalloc.start()
    for key in range(50):
        journal[str(key)] = np.full(10_000, key)
        journal.flush()
    assert [opened(tmp_path).get("7")[0], journal.get("49")[0]] == [7, 49]
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10 * 80_000
