"""pySecDec's programs, version and lattices, found without importing it, which takes a second."""

import re
from collections.abc import Callable
from functools import cache
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

from ftgrid.system.pysecdec import require_pysecdec


def contrib() -> Path:
    """The folder with pySecDec's programs and headers."""
    return require_pysecdec("pySecDecContrib")


def program(name: str) -> Path:
    return contrib() / "bin" / name


@cache
def version() -> str:
    text = (require_pysecdec() / "metadata.py").read_text(encoding="utf-8")
    found = re.search(r"""__version__\s*=\s*["'](.+?)["']""", text)
    return found[1] if found else "unknown"


def lattice(dimension: int, size: int) -> tuple[int, list[int]]:
    """The size and the generating vector of pySecDec's first lattice with at least `size` points."""
    return _generating_vector()(dimension, size)


@cache
def _generating_vector() -> Callable[[int, int], tuple[int, list[int]]]:
    spec = spec_from_file_location("generating_vectors", require_pysecdec() / "generating_vectors.py")
    assert spec and spec.loader
    spec.loader.exec_module(module := module_from_spec(spec))
    return module.generating_vector
