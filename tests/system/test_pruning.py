import os
import time

from ftgrid.system import pruning
from ftgrid.system.cache import recalled, remembered


def test_unused_and_surplus_entries_go(tmp_path, monkeypatch):
    folder = tmp_path / "sweep" / "code" / "forms"
    days = {"ancient": 400, "older": 3, "newer": 2, "revived": 300, "in-use": 0}
    for key, age in days.items():
        remembered(folder, key, lambda: bytes(100_000))
        os.utime(folder / key[:2] / key, (0, time.time() - age * 86400))
    assert recalled(folder, "revived")
    monkeypatch.setattr(pruning, "MAX_BYTES", 350_000)
    pruning.prune_cache(tmp_path)
    assert {key for key in days if recalled(folder, key)} == {"newer", "revived", "in-use"}
    assert {path.name for path in folder.iterdir()} == {"ne", "re", "in"}
