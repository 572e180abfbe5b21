"""A definition from the cache is the one that reading would give."""

import ast
import os
import shutil
import time
from pathlib import Path

import pytest

import ftgrid
from ftgrid.definition import catalog
from ftgrid.definition.files import folders
from ftgrid.definition.recall import READER, definitions_of
from ftgrid.system import pruning
from ftgrid.system.resources import shipped, sources_in


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("FTGRID_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_a_shipped_definition_is_read_once(monkeypatch):
    expected = [catalog.find("I7"), catalog.find("S1")]
    assert [*definitions_of(["I7", "S1"])] == expected
    monkeypatch.delattr(catalog, "find")
    assert [*definitions_of([" i7", "S1"])] == expected


def test_a_sum_follows_the_files_that_it_names(tmp_path, monkeypatch):
    monkeypatch.setattr(folders, "shipped", lambda relative: tmp_path / relative)
    (folder := tmp_path / "integral_defs").mkdir()
    named = Path(shutil.copy(shipped("integral_defs/I7.yaml"), folder))
    (folder / "twice.yaml").write_text("sum: 2*I7")
    (before,) = definitions_of(["twice"])
    state = named.stat()
    time.sleep(0.02)  # the file system's clock is coarse
    named.write_text(named.read_text().replace("m^3", "m^5"))
    os.utime(named, ns=(state.st_atime_ns, state.st_mtime_ns))
    (after,) = definitions_of(["twice"])
    assert after.mass_dimension == before.mass_dimension + 2


def test_all_that_the_reader_imports_is_watched():
    """But for the cache and the messages, which decide no term."""
    files, root = sources_in(READER), Path(ftgrid.__file__).parents[1]
    nodes = (node for path in files for node in ast.walk(ast.parse(path.read_text("utf-8"))))
    imported = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    modules = {name for name in imported if (root / f"{name.replace('.', '/')}.py").is_file()}
    watched = {".".join(path.relative_to(root).with_suffix("").parts) for path in files}
    others = {"errors", "system.cache", "system.files", "system.resources"}
    assert modules - watched == {f"ftgrid.{name}" for name in others}


def test_a_cache_that_cannot_be_made_is_done_without(cache):
    cache.touch()
    assert [*definitions_of(["I7"])] == [catalog.find("I7")]


def test_unused_entries_are_pruned(cache):
    next(definitions_of(["I7"]))
    (entry,) = cache.glob("definitions/*/*/value.pickle")
    os.utime(entry.parent, (0, 0))
    pruning.prune_cache(cache)
    assert not [*(cache / "definitions").iterdir()]
