"""Records from a file of arrays, whose address leads to single arrays, to groups of them, or to tables."""

from collections import defaultdict
from functools import partial
from typing import Any

import numpy as np

from ftgrid.errors import InputError
from ftgrid.inputs.containers import Address, load
from ftgrid.inputs.patterns import ATTRIBUTE, Labels
from ftgrid.inputs.samples.axes import as_labels, is_pair
from ftgrid.inputs.samples.configurations import sort_key
from ftgrid.inputs.samples.context import ReadingContext
from ftgrid.inputs.samples.from_arrays import read_array
from ftgrid.inputs.samples.from_tables import is_table, read_table, rows_of_arrays
from ftgrid.inputs.samples.named_times import Datasets, name_of, retimed, times_by_name
from ftgrid.inputs.samples.records import KEPT, Records
from ftgrid.inputs.titles import BARE_TIME, plain, role_of

TIME_EXTENT = "T"  # as an attribute, this is the size of the lattice
_OF_AXES = (*KEPT, BARE_TIME, "weight")  # the roles that have one entry for each place on an axis


def read_container(
    context: ReadingContext, name: str | None, address: Address, labels: Labels
) -> list[Records]:
    """The quantity `name`, or else all that are needed, from a file of arrays with these placeholders."""
    request, found, unread = context.request, [], dict[str, None]()

    def wanted(title: str) -> bool:
        role = role_of(title.removeprefix(ATTRIBUTE), request.observables)
        if role in (*KEPT, "weight", *request.quantities, BARE_TIME):
            return True
        if not title.startswith(ATTRIBUTE):
            unread[title] = None
        return False

    loaded = load(address, context.format_of(address.path) or "", wanted)
    for more, datasets in _by_sample(loaded, labels, address):
        if context.is_excluded(more):
            continue
        if groups := _as_groups(context, datasets, more):
            found += _read_groups(context, name, address, more, groups, tuple(unread))
        elif name is None:
            raise InputError(
                f"{address} holds a single array; say what it is, as in `data: "
                f"{{t: t.npy, S: S.npy, R: R.npy}}`"
            )
        else:
            found.append(read_array(context, name, datasets, more, {}, str(address.path)))
    return found


def _as_groups(context: ReadingContext, datasets: Datasets, labels: Labels) -> Datasets:
    """The arrays of each group by title, or the fields of each compound array; nothing for plain arrays."""
    groups, titles = [], context.request.titles
    for inner, content in datasets:
        if isinstance(content, dict):
            groups.append((inner, _with_attributes(content, context.request.observables, labels)))
        elif (
            isinstance(content, np.ndarray) and (fields := content.dtype.names) and not is_pair(content.dtype)
        ):
            renamed = titles if len(titles) == len(fields) else fields
            groups.append(
                (inner, {title: content[each] for title, each in zip(renamed, fields, strict=True)})
            )
        else:
            return []
    return groups


def _with_attributes(members: dict[str, Any], observables: tuple[str, ...], labels: Labels) -> dict[str, Any]:
    """The arrays of a group with these placeholders, and those attributes that hold what no dataset does.

    Attributes also describe the run, such as all its masses. So one counts as a list of labels or weights
    only if the data have an axis of its length.
    """
    datasets = {title: array for title, array in members.items() if not title.startswith(ATTRIBUTE)}
    if len(datasets) == len(members):
        return members
    roles = {title: role_of(title.removeprefix(ATTRIBUTE), observables) for title in members}
    taken = {roles[title]: array for title, array in datasets.items()}
    if "t" in taken:
        taken[BARE_TIME] = taken["t"]
    measured = [array for title, array in members.items() if roles[title] not in _OF_AXES]
    lengths = {length for array in measured for length in array.shape if length > 1}
    one_sample = taken["cfg"].size == 1 if "cfg" in taken else bool(labels.keys() & {"cfg", "*"})

    def is_data(role: str | None, array: np.ndarray) -> bool:
        if role in _OF_AXES and array.size != 1:
            return array.size in lengths
        if role in ("am", "cfg", "replica") or array.dtype.kind in "SUO":
            return False
        return role != "weight" or one_sample

    return datasets | {
        title.removeprefix(ATTRIBUTE): array
        for title, array in members.items()
        if roles[title] not in taken and title != ATTRIBUTE + TIME_EXTENT and is_data(roles[title], array)
    }


def _read_groups(
    context: ReadingContext,
    name: str | None,
    address: Address,
    labels: Labels,
    groups: Datasets,
    unread: tuple[str, ...],
) -> list[Records]:
    """The quantities of groups that name their arrays. `unread` are the titles of their other members."""

    def problem(cause: str) -> InputError:
        return InputError(f"{address}: {cause}")

    placeholders, first = groups[0]
    timed = "t" in (*labels, *placeholders, *context.coordinates)
    titles = (*(title for title in first if not timed or plain(title) != BARE_TIME), *unread)
    selection = context.select(name, titles, "array", address, problem, timed)
    known, read, _ = selection
    for inner, arrays in groups:
        for role, column in (read | {role: known[role] for role in known if role == "t"}).items():
            if column.title not in arrays:
                raise problem(f"the group with {inner} lacks {role}")
    if all(is_table(arrays, selection) for _, arrays in groups):
        return [
            read_table(
                context, selection, inner | labels, partial(rows_of_arrays, context, address, arrays), problem
            )
            for inner, arrays in groups
        ]
    own = {
        role: first[known[role].title] for role in KEPT if role in known and role not in context.coordinates
    }
    if "t" in own and np.size(own["t"]) == 1:  # Each group holds one flow time, and says which.
        try:
            groups, labels = _with_own_times(groups, labels, known["t"].title)
        except InputError as error:
            raise problem(str(error)) from None
        context.used.add("t")
    found = []
    for quantity, column in read.items():
        datasets = [(inner, arrays[column.title]) for inner, arrays in groups]
        found.append(read_array(context, quantity, datasets, labels, own, str(address.path), known.get("t")))
    return found


def _with_own_times(groups: Datasets, labels: Labels, title: str) -> tuple[Datasets, Labels]:
    """The groups and their file's labels, with the flow time under `title` in place of that in a name."""
    if "t" in labels:
        return groups, labels | {"t": repr(float(as_labels(groups[0][1][title], "t")[0]))}
    if name_of(groups[0][0]) is None:
        return groups, labels
    return retimed(groups, times_by_name([], [(inner, arrays[title]) for inner, arrays in groups])), labels


def _by_sample(datasets: Datasets, labels: Labels, address: Address) -> list[tuple[Labels, Datasets]]:
    """The datasets of each replica, configuration and mass, as if each had a file of its own."""
    groups = defaultdict(list)
    apart = {"replica", "cfg", "am", *labels} - {"*"}
    for more, content in datasets:
        outer = tuple((axis, text) for axis, text in more.items() if axis in apart)
        if all(axis not in labels or sort_key(labels[axis]) == sort_key(text) for axis, text in outer):
            groups[outer].append(({axis: more[axis] for axis in more if axis not in apart}, content))
    if not groups:
        raise InputError(f"{address}: the placeholders in the file disagree with those in its name")
    return [(dict(outer) | labels, group) for outer, group in groups.items()]
