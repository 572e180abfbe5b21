"""What all tests share: the real command."""

import os
import subprocess
import sys

import pytest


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
