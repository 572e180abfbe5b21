"""The definitions in submissions and shards. A three-loop sum takes seconds to read, so it is read once."""

import pickle
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from ftgrid.definition.model import Definition
from ftgrid.system.files import write_atomically

_FILE = "definitions.pickle"
_BY_TEXT: dict[str, Definition] = {}


def remember(definition: Definition) -> None:
    _BY_TEXT.setdefault(definition.text, definition)


def definition_in(text: str) -> Definition:
    if text not in _BY_TEXT:
        from ftgrid.definition.reader import read_text

        _BY_TEXT[text] = read_text(text)
    return _BY_TEXT[text]


def save_definitions(folder: Path, definitions: Iterable[Definition]) -> None:
    """Keep them, as they were read, for the jobs of the submission in `folder`."""
    write_atomically(folder / _FILE, pickle.dumps([*definitions]))


def restore_definitions(folder: Path) -> None:
    """If the file is absent or unreadable, the definitions are read from their texts."""
    with suppress(Exception), (folder / _FILE).open("rb") as stream:
        for definition in _DataOnly(stream).load():
            remember(definition)


class _DataOnly(pickle.Unpickler):
    """Makes fractions and the classes of a definition, and calls nothing else."""

    def find_class(self, module: str, name: str) -> Any:
        if module in ("fractions", Definition.__module__) and name.isidentifier():
            found = super().find_class(module, name)
            if isinstance(found, type):
                return found
        raise pickle.UnpicklingError(f"{module}.{name} is no part of a definition")
