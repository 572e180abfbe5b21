"""The files of shards and plans: a signature, a checksum, a line of JSON, and journal entries."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from ftgrid.cluster.split import Split
from ftgrid.errors import InputError
from ftgrid.grid.model import Floats
from ftgrid.runner.records import decode, encode
from ftgrid.system.files import write_atomically

_SIGNATURE = b"ftgrid shard, format 1\n"


@dataclass(frozen=True)
class Label:
    """What a file's entries are."""

    split: Split
    index: int  # of the shard; 0 for a plan
    plan: str  # the engine's digest of the plan


def write_bundle(path: Path, label: Label, entries: Mapping[str, Floats], replace: bool = True) -> None:
    header = json.dumps(label.split.as_json() | {"index": label.index, "plan": label.plan})
    body = b"".join([header.encode(), b"\n", *(encode(key, value) for key, value in entries.items())])
    checksum = hashlib.sha256(body).hexdigest().encode()
    write_atomically(path, b"".join([_SIGNATURE, checksum, b"\n", body]), replace=replace)


def read_bundle(path: Path, output_dir: Path) -> tuple[Label, dict[str, Floats]]:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}") from None
    checksum, _, body = data.removeprefix(_SIGNATURE).partition(b"\n")
    if not data.startswith(_SIGNATURE) or hashlib.sha256(body).hexdigest().encode() != checksum:
        raise InputError(f"{path} is damaged or truncated")
    line, _, records = body.partition(b"\n")
    header = json.loads(line)
    try:
        split = Split.from_json(header, output_dir)
    except InputError as error:
        raise InputError(f"{path} is mismatched: it {error}") from None
    return Label(split, header["index"], header["plan"]), dict(decode(records))
