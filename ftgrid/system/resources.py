"""The package's own files: the shipped definitions and grids, and its source."""

from functools import cache
from pathlib import Path

from ftgrid.system.files import hash_text

_PACKAGE = Path(__file__).parents[1]
# What every calculation goes through, from a definition to its sectors.
_COMMON_SOURCES = ("definition/flow.py", "schwinger/*.py", "secdec/fan.py")


def shipped(relative: str) -> Path:
    """A path such as `integral_defs`: inside an installed package, or beside it in a checkout."""
    installed = _PACKAGE / "data"
    return (installed if installed.is_dir() else _PACKAGE.parent) / relative


@cache
def code_digest(folder: str) -> str:
    """Changes with any code that shapes the numbers of the subpackage `folder`."""
    patterns = (f"{folder}/[a-z]*.*", *_COMMON_SOURCES)
    return hash_text(*(path.read_bytes() for pattern in patterns for path in sorted(_PACKAGE.glob(pattern))))
