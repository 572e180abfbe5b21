"""Where pySecDec is installed, found without importing it, which takes a second."""

import re
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from ftgrid.errors import ToolError


def contrib() -> Path:
    """The folder with pySecDec's programs and headers."""
    return _folder("pySecDecContrib")


def program(name: str) -> Path:
    return contrib() / "bin" / name


@cache
def version() -> str:
    text = (_folder("pySecDec") / "metadata.py").read_text(encoding="utf-8")
    return " ".join(re.findall(r"""__(?:version|commit)__\s*=\s*["'](.+?)["']""", text))


def _folder(package: str) -> Path:
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise ToolError("pySecDec is not installed; run `pip install pySecDec`")
    return Path(spec.origin).parent
