"""Definitions by name or by file."""

import os
from pathlib import Path

from ftgrid.definition.folders import (
    SUFFIXES,
    definition_files,
    example_files,
    matching,
    paper_files,
    shipped_files,
)
from ftgrid.definition.model import Definition
from ftgrid.definition.reader import read_file
from ftgrid.definition.source import quoted, suggestion
from ftgrid.errors import InputError


def find(name_or_path: str | Path) -> Definition:
    """A shipped definition, named in any letter case, or the one in a YAML file.

    >>> find("i7").name
    'I7'
    """
    files = shipped_files()
    if isinstance(name_or_path, str) and (names := matching(name_or_path.strip(), files)):
        return read_file(files[names[0]])
    text = os.path.expanduser(name_or_path)  # noqa: PTH111 (Path.expanduser raises on an unknown user)
    if (
        isinstance(name_or_path, Path)
        or os.sep in text
        or text.lower().endswith(SUFFIXES)
        or os.path.isfile(text)
    ):  # noqa: PTH113
        return read_file(text)
    here = [
        path.name for path in definition_files(Path()).values() if path.stem.casefold() == text.casefold()
    ]
    advice = suggestion(f"{text}.yaml", here) or suggestion(text, files)
    raise InputError(
        f"{quoted(text)} is neither a file nor one of the integrals that `ftgrid list` shows{advice}"
    )


def shipped_names() -> list[str]:
    """The paper's one- and two-loop integrals and their sums: what `--all` stands for."""
    return list(paper_files())


def example_names() -> list[str]:
    """The shipped definitions outside `--all`."""
    return list(example_files())
