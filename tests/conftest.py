"""What all tests share: a cache of their own, and the real command."""

import os
import subprocess
import sys

import pytest


@pytest.fixture(scope="session", autouse=True)
def session_cache(tmp_path_factory):
    """An empty kernel cache, shared by the workers of pytest-xdist."""
    base = tmp_path_factory.getbasetemp()
    cache = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache"
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("FTGRID_CACHE", str(cache))
        yield cache


@pytest.fixture(scope="session")
def cli(session_cache):
    """Run `ftgrid ARGS` for real. `env` adds to the environment, `options` go to subprocess.run."""

    def run(*args, env=None, **options):
        result = subprocess.run(
            [sys.executable, "-m", "ftgrid", *map(str, args)],
            capture_output=True,
            encoding="utf-8",
            env=os.environ | {name: str(value) for name, value in (env or {}).items()},
            **{"timeout": 900} | options,
        )
        assert "Traceback" not in result.stderr, result.stderr
        return result

    return run
