"""The package's own files: the shipped definitions and grids, and its source."""

import hashlib
import os
import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path

from ftgrid.errors import FtgridError
from ftgrid.system.cache import cache_root
from ftgrid.system.files import hash_text, write_atomically

_PACKAGE = Path(__file__).parents[1]
# What every calculation goes through, from a definition to its sectors, and from samples to error bars.
_COMMON_SOURCES = (
    *("definition/model.py", "definition/flow.py", "schwinger", "sectors"),
    *("engine.py", "grid/model.py"),
)
_SUFFIXES = (".py", ".c", ".h", ".txt")


def shipped(relative: str) -> Path:
    """A path such as `integral_defs`: inside an installed package, or beside it in a checkout."""
    installed = _PACKAGE / "data"
    return (installed if installed.is_dir() else _PACKAGE.parent) / relative


@cache
def code_digest(folder: str) -> str:
    """Changes with the code that decides the numbers of the subpackage `folder`, not with comments."""
    return digest_of(source_files(folder))


def source_files(folder: str, package: Path = _PACKAGE) -> list[Path]:
    """The files that decide the numbers of the subpackage `folder`."""
    return sources_in((folder, *_COMMON_SOURCES), package)


def sources_in(places: Iterable[str], package: Path = _PACKAGE) -> list[Path]:
    """The source files at these places in the package, each of which is a file or a folder."""
    files = []
    for root in (package / place for place in places):
        if not root.exists():
            raise FtgridError(f"ftgrid's installation lacks {root}")
        found = [root] if root.is_file() else []
        for parent, folders, names in os.walk(root):
            folders[:] = {*folders} - {"__pycache__"}
            found += [Path(parent, name) for name in names if name.endswith(_SUFFIXES) and name[0] != "."]
        files += sorted(found)
    return files


def digest_of(files: list[Path]) -> str:
    """Blind to comments, docstrings and layout. Parsing takes a while, so the cache remembers the answer."""
    contents = [(path.suffix, path.read_bytes()) for path in files]
    key = hash_text([(suffix, hashlib.sha256(data).hexdigest()) for suffix, data in contents])
    memo = cache_root() / "digests" / key
    with suppress(OSError, UnicodeError):
        if re.fullmatch("[0-9a-f]{32}", known := memo.read_text(encoding="ascii")):
            return known
    digest = hash_text(*filter(None, (_code_in(suffix, data.decode()) for suffix, data in contents)))
    with suppress(FtgridError):
        write_atomically(memo, digest.encode())
    return digest


@cache
def _code_in(suffix: str, text: str) -> str:
    if suffix != ".py":
        comment = r"(?m)^#.*" if suffix == ".txt" else r"(?s)/\*.*?\*/"
        return " ".join(re.sub(comment, " ", text).split())
    import ast

    words: list[object] = []
    pending: list[object] = [ast.parse(text).body]
    while pending:
        node = pending.pop()
        if isinstance(node, ast.Name):
            words.append(node.id)
        elif isinstance(node, ast.Constant):
            words.append([node.value])
        elif isinstance(node, list):  # without its docstrings
            kept = [n for n in node if not (isinstance(n, ast.Expr) and isinstance(n.value, ast.Constant))]
            words.append(len(kept))
            pending += kept
        elif isinstance(node, ast.AST):
            names = [name for name in node._fields if getattr(node, name)]  # newer Pythons add empty ones
            words += type(node).__name__, *names
            pending += [getattr(node, name) for name in names]
        else:
            words.append(node)
    return ascii(words) if words != [0] else ""
