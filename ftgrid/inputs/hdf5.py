"""Users' HDF5 files, through h5py's low level, which is several times faster for many small datasets."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import h5py
import numpy as np
from h5py import h5a, h5d, h5f, h5g, h5o, h5p, h5s, h5t

from ftgrid.inputs.patterns import ATTRIBUTE, Labels, has_placeholders, matches, nothing_named

Step = tuple[str, bool]  # a part of a path in the file, and whether it has placeholders


def read(path: Path, member: str, wanted: Callable[[str], object]) -> list[tuple[Labels, Any]]:
    """For each name that fits `member`, its array, or those of its group's arrays that are `wanted`.

    A group's attributes are among its arrays, with `ATTRIBUTE` before their names.
    """
    with _root(path) as root:
        return [
            (labels, _members(node, wanted, place) if isinstance(node, h5g.GroupID) else _array(node))
            for labels, node, place in _walk(root, _steps(member), f"{path}:", {})
        ]


def neighbours(path: Path, member: str) -> list[str]:
    """The paths of all that lies beside the way to `member`, and of the attributes of its group's members.

    Only the first name that fits is followed, and the paths keep the placeholders of `member`.
    """
    steps, found = _steps(member), []
    with _root(path) as root:
        for depth in range(len(steps) + 1):
            _, node, _ = next(_walk(root, steps[:depth], f"{path}:", {}))
            prefix = "".join(f"/{step}" for step, _ in steps[:depth])
            found += [f"{prefix}/{name}" for name in _names(node) + _attributes(node)]
        for name in _names(node):
            try:
                inner = _attributes(h5o.open(node, _encoded(name)))
            except KeyError:  # a link that leads nowhere
                continue
            found += [f"{prefix}/{name}/{each}" for each in inner]
    return found


@contextmanager
def _root(path: Path) -> Iterator[Any]:
    with ExitStack() as stack:
        try:
            file = h5f.open(bytes(path), h5f.ACC_RDONLY, _without_locks())
        except (OSError, AttributeError):  # This process has it open with locks, or HDF5 is too old.
            file = stack.enter_context(h5py.File(stack.enter_context(path.open("rb")), "r")).id
        yield h5g.open(file, b"/")


@cache
def _without_locks() -> Any:
    """Many clusters have none, and a running job may hold one."""
    access = h5p.create(h5p.FILE_ACCESS)
    access.set_file_locking(False, True)
    return access


def _steps(member: str) -> list[Step]:
    return [(step, has_placeholders(step)) for step in member.split("/") if step]


def _walk(node: Any, steps: list[Step], place: str, labels: Labels) -> Iterator[tuple[Labels, Any, str]]:
    if not steps:
        yield labels, node, place
        return
    (step, is_pattern), *rest = steps
    fitting = [(step, labels)]
    if is_pattern:
        fitting = matches(step, _names(node), labels) or matches(step, _attributes(node), labels)
    for name, more in fitting:
        yield from _walk(_child(node, name, place), rest, f"{place}/{name}", more)


def _members(group: Any, wanted: Callable[[str], object], place: str) -> dict[str, np.ndarray]:
    children = {name: _child(group, name, place) for name in _names(group) if wanted(name)}
    found = {name: _array(child) for name, child in children.items() if isinstance(child, h5d.DatasetID)}
    for name in _attributes(group):
        if wanted(ATTRIBUTE + name):
            found[ATTRIBUTE + name] = _array(h5a.open(group, _encoded(name)))
    return found


def _names(node: Any) -> list[str]:
    found: list[bytes] = []
    if isinstance(node, h5g.GroupID):
        node.links.iterate(found.append)
    return [name.decode(errors="surrogateescape") for name in found]


def _attributes(node: Any) -> list[str]:
    found: list[bytes] = []
    if isinstance(node, h5g.GroupID | h5d.DatasetID):
        h5a.iterate(node, found.append)
    return [name.decode(errors="surrogateescape") for name in found]


def _encoded(name: str) -> bytes:
    return name.encode(errors="surrogateescape")


def _child(node: Any, name: str, place: str) -> Any:
    """A group, a dataset or an attribute, or else the array of a field of a compound type."""
    if isinstance(node, h5g.GroupID):
        try:
            return h5o.open(node, _encoded(name))
        except KeyError:
            pass
    if name in (attributes := _attributes(node)):
        return h5a.open(node, _encoded(name))
    fields = [] if isinstance(node, h5g.GroupID) else list(node.dtype.base.names or ())
    if name in fields:
        return _array(node)[name]
    raise nothing_named(name, _names(node) + fields + attributes, place.removesuffix(":"))


def _array(node: Any) -> np.ndarray:
    """The numbers of a dataset or an attribute. An entry that was never written is zero.

    HDF5 gives a dataset's fill value there or, if its fill time is "never", leaves the memory as it is.
    """
    if isinstance(node, np.ndarray):
        return node
    if (shape := node.shape) is None:  # an empty dataspace
        return np.zeros(0)
    if node.get_type().get_class() == h5t.FLOAT:  # Finding the type for NumPy takes longer than reading.
        dtype, in_memory = np.dtype(float), h5t.NATIVE_DOUBLE
    else:
        dtype, in_memory = node.dtype, h5t.py_create(node.dtype)
    found = np.zeros(shape, dtype)  # The axes of an HDF5 array type follow those of the dataset.
    if isinstance(node, h5a.AttrID):
        node.read(found, in_memory)
        return found
    node.read(h5s.ALL, h5s.ALL, found, in_memory)
    if (fill := _fill_value(node)) is not None:
        found[found == fill] = 0
    return found


def _fill_value(dataset: Any) -> Any:
    """The number by which a writer marks the entries that it has not written, if it chose one.

    Whole numbers are labels, and a fill value of 1 is the default of a weight, so neither marks anything.
    """
    properties = dataset.get_create_plist()
    if properties.fill_value_defined() != h5d.FILL_VALUE_USER_DEFINED:
        return None
    if (dtype := dataset.dtype).kind not in "fcV" or dtype.subdtype or dtype.hasobject:
        return None
    properties.get_fill_value(fill := np.zeros(1, dtype))
    return None if dtype.kind == "f" and fill[0] == 1 else fill[0]
