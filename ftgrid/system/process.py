"""Running external tools."""

import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path

from ftgrid.errors import ToolError


def run_logged(
    command: Sequence[str | Path],
    *,
    what: str,
    cwd: Path,
    log: Path,
    timeout: float,
    env: Mapping[str, str] | None = None,
) -> None:
    """Run `command` with its output appended to `log`; `what` names it in the error if it fails or is stuck."""
    log.parent.mkdir(parents=True, exist_ok=True)
    with log.open("ab") as stream:
        try:
            status = subprocess.run(
                command,
                cwd=cwd,
                env=env,
                stdin=subprocess.DEVNULL,
                stdout=stream,
                stderr=stream,
                timeout=timeout,
            ).returncode
        except subprocess.TimeoutExpired:
            raise ToolError(f"{what} did not finish within {timeout:g} s; see {log}") from None
    if status:
        raise ToolError(f"{what} failed with status {status}; see {log}")
