"""Definitions by name or by file."""

from pathlib import Path

from ftgrid.definition.folders import definition_files, example_files, matching, paper_files, shipped_files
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
    text = str(name_or_path)
    path = Path.home() / text[2:] if text.startswith("~/") else Path(text)
    if isinstance(name_or_path, Path) or path.suffix or path.name != text or _exists(path):
        return read_file(path)
    here = definition_files(Path())
    nearby = suggestion(f"{text}.yaml", [here[name].name for name in matching(text, here)])
    raise InputError(
        f"{quoted(text)} is neither a file nor one of the integrals that `ftgrid list` shows"
        + (nearby or suggestion(text, files))
    )


def _exists(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:  # a name that is too long, say
        return False


def shipped_names() -> list[str]:
    """The paper's one- and two-loop integrals and their sums: what `--all` stands for."""
    return list(paper_files())


def example_names() -> list[str]:
    """The shipped definitions outside `--all`."""
    return list(example_files())
