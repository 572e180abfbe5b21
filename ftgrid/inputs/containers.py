"""The contents of files: arrays in NumPy's and HDF5 files, `Obs` in pyerrors' JSON files, and text."""

import gzip
import io
import re
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pyerrors as pe

from ftgrid.errors import InputError
from ftgrid.inputs.patterns import Labels, has_placeholders, matches, nothing_named
from ftgrid.inputs.source import printable, quoted
from ftgrid.system.text import decoded_text

LARGEST_TEXT = 2**32  # bytes, after unpacking
_FIRST_BYTES = {b"\x89HDF": ".h5", b"\x93NUM": ".npy", b"PK\x03\x04": ".npz"}
_HDF5_SIGNATURE = b"\x89HDF\r\n\x1a\n"
_USER_BLOCK = 512  # bytes; HDF5 may begin after any power of two from this on
_XML = re.compile(r"\s*<(?:\?xml|!--|!DOCTYPE|[A-Za-z_][^<>]*>)")


class Address(NamedTuple):
    """A file, and a name in it, as in `run.h5:/flow/S`."""

    path: Path
    member: str

    def __str__(self) -> str:
        return f"{self.path}" + f":{self.member}" * bool(self.member)


def split_address(text: str) -> tuple[str, str]:
    """The file and the name in it.

    >>> split_address("12:30/A.h5:/S"), split_address("flow.{cfg:04d}:/S"), split_address("A.csv")
    (('12:30/A.h5', '/S'), ('flow.{cfg:04d}', '/S'), ('A.csv', ''))
    """
    endings = "|".join(map(re.escape, FORMATS))
    found = re.fullmatch(rf"(.*(?:{endings}))(?::(.*))?", text, re.IGNORECASE | re.DOTALL)
    found = found or re.fullmatch(r"((?:\{[^{}]*\}|[^{}])+?):([^{}]*(?:\{[^{}]*\}[^{}]*)*)", text, re.DOTALL)
    return (found[1], found[2] or "") if found else (text, "")


def format_of(path: Path) -> str | None:
    """The key in `FORMATS`, by the name's ending or the file's first bytes; None for text."""
    name = path.name.casefold()
    if ending := next(filter(name.endswith, FORMATS), None):
        return ending
    with _failures(path, "file"), path.open("rb") as file:
        if ending := _FIRST_BYTES.get(file.read(4)):
            return ending
        offset = _USER_BLOCK
        while file.seek(offset) and (found := file.read(len(_HDF5_SIGNATURE))):
            if found == _HDF5_SIGNATURE:
                return ".h5"
            offset *= 2
    return None


def read_text(path: Path) -> str:
    """Of a file that may be packed with gzip."""
    with _failures(path, "file"):
        data = path.read_bytes()
    if data.startswith(b"\x1f\x8b"):
        try:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(LARGEST_TEXT + 1)
        except (EOFError, OSError, zlib.error) as error:
            raise InputError(f"{path}: this is not a whole gzip file: {error}") from None
        if len(data) > LARGEST_TEXT:
            raise InputError(f"{path}: unpacked, it is larger than the limit of {LARGEST_TEXT:,} bytes")
    text = decoded_text(data, path)
    if _XML.match(text) and re.search(r"</[\w.:-]+>|^\s*<\?xml", text):
        raise InputError(
            f"{path}: this is XML, which is not read; let your code write HDF5, or convert the file to that, "
            "to .npz or to a table"
        )
    return text


def load(address: Address, ending: str, wanted: Callable[[str], object]) -> list[tuple[Labels, Any]]:
    """For each name that fits the address, its array or else a dict of those whose names are `wanted`."""
    reader, kind = FORMATS[ending]
    with _failures(address.path, kind):
        if reader is _hdf5:
            found = _hdf5(address, wanted)
        elif has_placeholders(address.member):
            parent, _, last = address.member.rpartition("/")
            arrays = reader(address._replace(member=parent), lambda name: matches(last, [name]))
            found = [(labels, arrays[name]) for name, labels in matches(last, list(arrays))]
        else:
            found = [({}, reader(address, wanted))]
    if not found:
        raise InputError(f"{address.path}: nothing in it fits {quoted(address.member)}")
    return list(found)


def neighbours(address: Address, ending: str) -> list[Address]:
    """The datasets and attributes around an address in an HDF5 file; none for other formats."""
    reader, kind = FORMATS[ending]
    if reader is not _hdf5:
        return []
    from ftgrid.inputs import hdf5

    with _failures(address.path, kind):
        return [address._replace(member=member) for member in hdf5.neighbours(*address)]


@contextmanager
def _failures(path: Path, kind: str) -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except (FileNotFoundError, PermissionError, IsADirectoryError) as error:
        raise InputError(f"{path}: cannot be read: {printable(str(error.strerror)[:200])}") from None
    except Exception as error:  # pyerrors raises this very class, and the others a dozen more
        raise InputError(f"{path}: this is not a whole {kind}: {printable(str(error)[:200])}") from None


def _member(content: Any, address: Address) -> Any:
    for name in filter(None, address.member.split("/")):
        names = list(content.keys()) if hasattr(content, "keys") else []
        if isinstance(content, np.ndarray):
            names = list(content.dtype.names or ())
        if name not in names:
            raise nothing_named(name, names, address.path)
        content = content[name]
    return content


def _numpy(address: Address, wanted: Callable[[str], object]) -> Any:
    with address.path.open("rb") as file:
        found = _member(np.load(file, allow_pickle=False), address)
        return (
            found if isinstance(found, np.ndarray) else {name: found[name] for name in found if wanted(name)}
        )


def _hdf5(address: Address, wanted: Callable[[str], object]) -> list[tuple[Labels, Any]]:
    """Unlike the others, it follows placeholders at any depth."""
    from ftgrid.inputs import hdf5

    return hdf5.read(*address, wanted)


def _pyerrors(address: Address, wanted: Callable[[str], object]) -> Any:
    """A dict from `dump_dict_to_json`, one list or Corr, or several that their tags name."""
    options = {"verbose": False, "gz": address.path.suffix.lower() == ".gz"}
    with redirect_stdout(io.StringIO()):  # it prints even if it is not verbose
        whole = pe.input.json.load_json(str(address.path), full_output=True, **options)
        content = whole["obsdata"]
        if isinstance(whole["description"], dict) and "OBSDICT" in whole["description"]:
            content = pe.input.json.load_json_dict(str(address.path), **options)
        elif len(content) == 1:
            (content,) = content
        elif all(isinstance(item, pe.Corr) and isinstance(item.tag, str) for item in content):
            content = {item.tag: item for item in content}
    found = _member(content, address)
    return {name: item for name, item in found.items() if wanted(name)} if isinstance(found, dict) else found


# For each ending of a file's name, its reader and what messages call it.
FORMATS: dict[str, tuple[Callable[[Address, Callable[[str], object]], Any], str]] = {
    **dict.fromkeys((".npy", ".npz"), (_numpy, "NumPy file of numbers")),
    **dict.fromkeys((".h5", ".hdf", ".hdf5"), (_hdf5, "HDF5 file")),
    **dict.fromkeys((".json", ".json.gz"), (_pyerrors, "JSON file of pyerrors")),
}
