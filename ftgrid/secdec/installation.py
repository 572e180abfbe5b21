"""pySecDec's programs, version and lattices, found without importing it, which takes a second."""

import re
from collections.abc import Callable
from functools import cache
from importlib.util import find_spec, module_from_spec, spec_from_file_location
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
    found = re.search(r"""__version__\s*=\s*["'](.+?)["']""", text)
    return found[1] if found else "unknown"


def lattice(dimension: int, size: int) -> tuple[int, list[int]]:
    """The size and the generating vector of pySecDec's first lattice with at least `size` points."""
    return _generating_vector()(dimension, size)


@cache
def _generating_vector() -> Callable[[int, int], tuple[int, list[int]]]:
    spec = spec_from_file_location("generating_vectors", _folder("pySecDec") / "generating_vectors.py")
    assert spec and spec.loader
    spec.loader.exec_module(module := module_from_spec(spec))
    return module.generating_vector


def _folder(package: str) -> Path:
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise ToolError("pySecDec is not installed; run `pip install pySecDec`")
    return Path(spec.origin).parent
