"""Keeps the tests, and the examples in docstrings, out of the user's cache and out of the checkout."""

import os
from collections.abc import Iterator
from pathlib import Path

import pytest


@pytest.fixture(scope="session", autouse=True)
def session_cache(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Path]:
    """An empty kernel cache, shared by the workers of pytest-xdist."""
    base = tmp_path_factory.getbasetemp()
    cache = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache"
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("FTGRID_CACHE", str(cache))
        yield cache


@pytest.fixture(autouse=True)
def example_folder(request: pytest.FixtureRequest) -> None:
    """A docstring's example runs in an empty folder, from which it can still read `docs/examples`."""
    if isinstance(request.node, pytest.DoctestItem):
        folder = request.getfixturevalue("tmp_path")
        (folder / "docs").symlink_to(request.config.rootpath / "docs")
        request.getfixturevalue("monkeypatch").chdir(folder)
