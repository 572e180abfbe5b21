"""Where pySecDec is installed. It may be missing, since it has wheels for x86-64 Linux only."""

from importlib.util import find_spec
from pathlib import Path

from ftgrid.errors import ToolError

REQUIREMENT = "pySecDec>=1.6.6,<1.6.7"


def require_pysecdec(package: str = "pySecDec") -> Path:
    """The folder of `pySecDec` or `pySecDecContrib`, found without importing it, which takes a second."""
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise ToolError(
            f"this needs pySecDec, which is not installed: run `pip install '{REQUIREMENT}'`. Except on "
            "x86-64 Linux that builds it from source. Reading grids, vev, predict, mass and analyse work "
            "without it"
        )
    return Path(spec.origin).parent
