"""Which YAML files a folder holds, and which of them a name stands for."""

import re
from collections.abc import Iterable
from pathlib import Path

from ftgrid.system.resources import shipped

SUFFIXES = (".yaml", ".yml")


def definition_files(folder: Path) -> dict[str, Path]:
    """By name without suffix, in natural order: I2 before I10. `.yaml` goes before `.yml`."""
    try:
        paths = [path for path in folder.iterdir() if path.suffix.lower() in SUFFIXES]
    except OSError:
        return {}
    files: dict[str, Path] = {}
    for path in sorted(paths, key=lambda path: re.sub(r"[0-9]+", lambda n: n[0].zfill(9), path.name)):
        files.setdefault(path.stem, path)
    return files


def paper_files() -> dict[str, Path]:
    return definition_files(shipped("integral_defs"))


def example_files() -> dict[str, Path]:
    return definition_files(shipped("integral_defs/examples"))


def shipped_files() -> dict[str, Path]:
    return example_files() | paper_files()


def matching(name: str, names: Iterable[str]) -> list[str]:
    """The name itself if it is there, or else those that differ from it only in letter case."""
    alike = [other for other in names if other.casefold() == name.casefold()]
    return [name] if name in alike else alike
