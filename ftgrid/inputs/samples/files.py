"""The records of one entry of `data`, from however many files it names."""

import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from ftgrid.errors import InputError
from ftgrid.inputs.containers import Address, split_address
from ftgrid.inputs.fields import Field
from ftgrid.inputs.patterns import Labels, find_files, is_file
from ftgrid.inputs.samples.configurations import listing
from ftgrid.inputs.samples.context import ReadingContext, names_file, written_out
from ftgrid.inputs.samples.from_arrays import read_array
from ftgrid.inputs.samples.from_containers import read_container
from ftgrid.inputs.samples.from_text import TextReader
from ftgrid.inputs.samples.overlooked import look_around
from ftgrid.inputs.samples.records import Records, joined
from ftgrid.inputs.source import printable

MANY_FILES = 500
PROGRESS_SECONDS = 3.0


def read_entry(context: ReadingContext, name: str | None, given: Field) -> list[Records]:
    """The quantity `name`, or else all that are needed: one part for those that share their rows."""
    items = given.items() if given.is_list and not isinstance(given.content, np.ndarray) else [given]
    if not (items and all(map(names_file, items))):
        if name is None:
            raise given.error("`data` must be a file, or a mapping such as `{t: t.npy, S: S.npy, R: R.npy}`")
        return [read_array(context, name, [({}, written_out(given))], {}, {}, given.path)]
    pieces: dict[frozenset[str], list[Records]] = defaultdict(list)
    text = TextReader(context, name)
    for address, labels in (file for item in items for file in _files(context, item)):
        with located(given):
            found = (
                read_container(context, name, address, labels) if context.format_of(address.path) else None
            )
            if found and not pieces:
                look_around(context, address, labels)
        for records in [text.read(address, labels)] if found is None else found:
            pieces[frozenset(records.measured)].append(records)
    if not pieces:
        raise given.error("`exclude` leaves no file")
    parts = [joined(pieces.pop(key)) for key in list(pieces)]
    if len(names := [each for part in parts for each in part.measured]) > len(set(names)):
        raise given.error(
            f"the files differ in their columns: see {listing([part.place(0) for part in parts])}"
        )
    return parts


@contextmanager
def located(given: Field) -> Iterator[None]:
    """Gives an error the place of this key in the study."""
    try:
        yield
    except InputError as error:
        raise given.error(str(error)) from None


def _files(context: ReadingContext, given: Field) -> Iterator[tuple[Address, Labels]]:
    """Those that a name fits and the study does not exclude, with progress."""
    text, progress = given.text(), context.request.progress
    pattern, member = (text, "") if is_file(context.folder / text) else split_address(text)
    with located(given):
        files = find_files(pattern, context.folder)
    context.time_names = tuple(dict.fromkeys(labels["t"] for _, labels in files if "t" in labels))
    due = time.monotonic() + PROGRESS_SECONDS * (len(files) < MANY_FILES)
    for done, (path, labels) in enumerate(files):
        if progress and time.monotonic() >= due:
            progress(f"reading {printable(text)}: {done:,} of {len(files):,} files")
            due = time.monotonic() + PROGRESS_SECONDS
        if not context.is_excluded(labels):
            yield Address(path, member), labels
