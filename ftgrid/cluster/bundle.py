"""Read and write the files of bases and shares: a signature, a checksum, a line of JSON, and entries."""

import hashlib
import json
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from ftgrid.arrays import Floats
from ftgrid.cluster.split import Split
from ftgrid.errors import InputError
from ftgrid.runner.records import decode, encode
from ftgrid.system.files import locked, write_atomically

Journaled = tuple[str, dict[str, Floats]]  # the basis of a wave: its digest and its journal entries

_SIGNATURE = b"ftgrid shard, format 1\n"


@dataclass(frozen=True)
class BundleHeader:
    """What a file's entries are."""

    split: Split
    index: int  # of the share; 0 for a basis
    plan: str  # the digest of the plan; in the pilot's files, of the survey


def write_bundle(
    path: Path, header: BundleHeader, entries: Mapping[str, Floats], replace: bool = True
) -> None:
    line = json.dumps(header.split.as_json() | {"index": header.index, "plan": header.plan})
    body = b"".join([line.encode(), b"\n", *(encode(key, value) for key, value in entries.items())])
    checksum = hashlib.sha256(body).hexdigest().encode()
    write_atomically(path, b"".join([_SIGNATURE, checksum, b"\n", body]), replace=replace)


def read_bundle(path: Path, output_dir: Path) -> tuple[BundleHeader, dict[str, Floats]]:
    header, records = _checked(path, output_dir)
    return header, dict(decode(records))


def read_header(path: Path, output_dir: Path) -> BundleHeader:
    """Return a file's header. The whole file is checked, but its entries are not decoded."""
    return _checked(path, output_dir)[0]


def stored_header(path: Path, split: Split) -> BundleHeader | None:
    try:
        return read_header(path, split.output_dir)
    except InputError:
        return None


def stored_bundle(path: Path, split: Split) -> Journaled | None:
    try:
        header, entries = read_bundle(path, split.output_dir)
    except InputError:
        return None
    return header.plan, entries


def matching_entries(paths: Iterable[Path], split: Split, digest: str) -> dict[str, Floats]:
    """Return the entries of those files that are whole, and were made from the basis with this digest."""
    entries: dict[str, Floats] = {}
    for path in paths:
        if (stored := stored_bundle(path, split)) and stored[0] == digest:
            entries |= stored[1]
    return entries


def shared_bundle(path: Path, split: Split, compute: Callable[[], Journaled]) -> Journaled:
    """Return the stored basis, or compute it. If several do, all take the first that is written."""
    if stored := stored_bundle(path, split):
        return stored
    path.parent.mkdir(parents=True, exist_ok=True)
    with locked(path.with_suffix(".lock")):
        if stored := stored_bundle(path, split):
            return stored
        digest, entries = compute()
        damaged = path.exists() and not stored_bundle(path, split)
        write_bundle(path, BundleHeader(split, 0, digest), entries, replace=damaged)
    return stored_bundle(path, split) or (digest, entries)


def _checked(path: Path, output_dir: Path) -> tuple[BundleHeader, bytes]:
    try:
        with path.open("rb") as stream:
            signature, checksum, line = (stream.readline() for _ in range(3))
            records = stream.read()
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}") from None
    digest = hashlib.sha256(line)
    digest.update(records)
    if signature != _SIGNATURE or checksum != f"{digest.hexdigest()}\n".encode():
        raise InputError(f"{path} is damaged or truncated")
    fields = json.loads(line)
    try:
        split = Split.from_json(fields, output_dir)
    except InputError as error:
        raise InputError(f"{path} is mismatched: it {error}") from None
    return BundleHeader(split, fields["index"], fields["plan"]), records
