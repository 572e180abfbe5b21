"""The numbers of an array, the names of their axes, and the sums over those that are not kept."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Any

import numpy as np
import pyerrors as pe
from scipy.special import stdtrit

from ftgrid.errors import InputError
from ftgrid.inputs.dataset import NamedArray
from ftgrid.inputs.patterns import Labels, number_in
from ftgrid.inputs.samples.records import KEPT, Records
from ftgrid.inputs.titles import LABELS

PAIR = "complex"  # the axis of (re, im)
UNNAMED = "unnamed"
LARGE_IMAGINARY = 0.2  # of the real part, in the sum over all data
_NOUNS = {"cfg": "samples", "am": "masses", "t": "flow times"}


def as_array(content: Any, name: str) -> np.ndarray:
    """Real or complex numbers, perhaps masked, or objects that are each an Obs or None."""
    if type(content) is np.ndarray and content.dtype.kind in "fc":
        return content
    try:
        array = np.asarray(content := _without_corr(content))
    except ValueError:
        raise InputError(f"ragged samples: the rows of {name} differ in length") from None
    if is_pair(array.dtype):
        real, imaginary = sorted(array.dtype.names or (), key=str.lower, reverse=True)
        return array[real] + 1j * array[imaginary]
    if array.dtype.kind in "bfiuc":
        array = array.astype(complex if array.dtype.kind == "c" else float)
        return np.ma.array(array, mask=mask) if np.any(mask := _mask(content)) else array
    if np.ma.is_masked(content):
        array = np.where(content.mask, np.array(None), array)
    kinds = {type(item) for item in array.flat} if array.dtype == object else set()
    if pe.CObs in kinds:
        return as_array(np.frompyfunc(lambda item: getattr(item, "real", item), 1, 1)(array), name)
    if pe.Obs not in kinds or kinds - {pe.Obs, type(None)}:
        raise InputError(f"{name} must hold numbers, or pyerrors' Obs")
    return array


def is_pair(dtype: np.dtype) -> bool:
    """Whether a compound type is that of a complex number."""
    parts = [part.lower()[:2] for part in dtype.names or ()]
    return len(parts) == 2 and set(parts) in ({"re", "im"}, {"r", "i"})


def _without_corr(content: Any) -> Any:
    if isinstance(content, pe.Corr) and content.N == 1:
        return [None if entry is None else entry[0] for entry in content.content]
    return [_without_corr(item) for item in content] if isinstance(content, list | tuple) else content


def _mask(content: Any) -> Any:
    return [_mask(item) for item in content] if isinstance(content, list) else np.ma.getmaskarray(content)


def as_labels(content: Any, name: str) -> Sequence[Any]:
    """The flow times or the masses as numbers, or the names of the configurations or replicas."""
    try:
        array = np.atleast_1d(np.squeeze(content))
    except ValueError:
        array = np.zeros(0)
    if name in LABELS and array.ndim == 1 and array.dtype.kind in "SUO":
        return [item.decode(errors="replace") if isinstance(item, bytes) else str(item) for item in array]
    if array.dtype.kind not in "fiu" or array.ndim != 1 or not array.size or not np.isfinite(array).all():
        raise InputError(f"`{name}` must be a list of finite numbers")
    if name in LABELS:
        return [f"{item:.15g}" for item in array.tolist()]
    if len(values := set(array.tolist())) < len(array):
        raise InputError(f"`{name}` has {max(values, key=array.tolist().count):g} more than once")
    return array.astype(float)  # type: ignore[return-value]


def stacked(entries: list[tuple[Labels, Any]], name: str) -> tuple[np.ndarray, dict[str, Sequence[Any]]]:
    """The datasets of one file as one array, and the labels of its first axes, which their names give."""
    labels = {axis: list(dict.fromkeys(each[axis] for each, _ in entries)) for axis in entries[0][0]}
    if not labels and len(entries) == 1:
        return as_array(entries[0][1], name), {}
    arrays = {tuple(each.values()): content for each, content in entries}
    if len(arrays) < len(entries):
        raise InputError(f"several datasets of {name} differ only in what `*` stands for; name that axis")
    try:
        listed = [arrays[key] for key in product(*labels.values())]
    except KeyError as error:
        point = ", ".join(f"{axis} = {text}" for axis, text in zip(labels, error.args[0], strict=True))
        raise InputError(
            f"{name} lacks the dataset with {point}; complete the file, or `exclude` it"
        ) from None
    if len({getattr(each, "shape", None) for each in listed}) > 1:
        raise InputError(f"the datasets of {name} differ in their shapes")
    array = as_array(np.array(listed) if isinstance(listed[0], np.ndarray) else listed, name)
    numbers = {axis: np.array([*map(number_in, labels[axis])]) for axis in ("t", "am") if axis in labels}
    return array.reshape(*map(len, labels.values()), *array.shape[1:]), {**labels, **numbers}  # type: ignore[dict-item]


def name_axes(
    shape: tuple[int, ...], stated: Sequence[str | int] | None, expected: Mapping[str, int | None], name: str
) -> list[str | int]:
    """The names of an array's axes: those `stated`, or else those `expected` with their lengths, if known.

    Further axes are `UNNAMED`, apart from a last one of length two.

    >>> name_axes((50, 4, 10, 2), None, {"cfg": None, "t": 10}, "R")
    ['cfg', 'unnamed', 't', 'complex']
    """
    if stated is not None:
        axes = [axis for axis in stated if axis != "mu" or len(stated) <= len(shape) or name[0] != "S"]
        axes = [axis for axis in axes if axis != "am" or len(axes) <= len(shape) or "_light" not in name]
        axes += [PAIR] * (shape[len(axes) :] == (2,))
        if len(axes) < len(shape) and len(long := [i for i, size in enumerate(shape) if size > 1]) <= len(
            axes
        ):
            spare = [i for i in range(len(shape)) if i not in long][len(axes) - len(long) :]
            for i in spare:
                axes.insert(i, 0)
        if len(axes) != len(shape):
            raise InputError(
                f"{name} has the shape {shape}, but `axes` names {len(stated)}: {', '.join(map(str, stated))}"
            )
        for axis, size in expected.items():
            if axis not in axes and (axis != "am" or (size != 1 and "_light" not in name)):
                raise InputError(f"{name} needs an axis `{axis}`, in `axes` or as a placeholder")
        return axes
    if len(shape) == len(expected) and all(
        size in (None, found) for size, found in zip(expected.values(), shape, strict=True)
    ):
        return list(expected)
    found: list[str | int] = [0 if size == 1 else UNNAMED for size in shape]
    for axis, size in expected.items():
        fitting = [i for i in range(len(shape)) if found[i] in (0, UNNAMED) and size in (None, shape[i])]
        if fitting and (axis == "cfg" or size == 1):
            fitting = [i for i in fitting if i == 0 or axis != "cfg"][:1]
        if not fitting and axis == "am" and (size == 1 or "_light" in name):
            continue
        if len(fitting) != 1:
            wanted = ", ".join(
                f"{size or ''} {_NOUNS[axis]}".strip() for axis, size in expected.items() if size != 1
            )
            raise InputError(
                f"{name} has the shape {shape}, but must have ({wanted}); "
                "for another, name its axes, as in `axes: [source, t, slice]`"
            )
        found[fitting[0]] = axis
    if shape[-1:] == (2,) and found[-1] == UNNAMED:
        found[-1] = PAIR
    return found


def with_axes(array: np.ndarray, axes: Sequence[str | int], name: str) -> NamedArray:
    """A number in `axes` picks that entry."""
    for axis, size in zip(axes, array.shape, strict=True):
        if not size or (isinstance(axis, int) and axis >= size) or (axis == PAIR and size != 2):
            raise InputError(f"{name} has the shape {array.shape}, which does not fit the axis `{axis}`")
        if axis in (*KEPT, PAIR) and axes.count(axis) > 1:
            raise InputError(f"{name} has the axis `{axis}` twice")
    picked = array[(*(axis if isinstance(axis, int) else slice(None) for axis in axes), ...)]
    return NamedArray(picked, tuple(axis for axis in axes if isinstance(axis, str)))


@dataclass
class Evidence:
    """What the arrays of one quantity show, over all its files, about the axes that were summed away."""

    real: float = 0.0
    imaginary: float = 0.0
    guessed_pairs: bool = False
    unnamed: set[tuple[int, ...]] = field(default_factory=set)
    profiles: dict[tuple[str, int], list[np.ndarray]] = field(default_factory=lambda: defaultdict(list))

    def notes(self, name: str) -> list[str]:
        """What was assumed. It is an error if the data contradict a guess."""
        notes, advice = [], "name the axes, as in `axes: [cfg, source, t]`"
        if abs(self.imaginary) > LARGE_IMAGINARY * abs(self.real):
            if self.guessed_pairs:
                raise InputError(f"the last axis of {name} has two entries, which are not (re, im); {advice}")
            notes.append(f"{name} has a large imaginary part, but only its real part counts")
        for (axis, _), profiles in self.profiles.items():
            rows = np.concatenate(profiles)
            rows = rows[np.isfinite(rows).all(axis=1)]
            if len(rows) < 3:
                continue
            centred = rows - rows.mean(axis=1, keepdims=True)
            noise = (
                stdtrit(len(rows) - 1, 1 - 1e-6 / rows.shape[1])
                * centred.std(axis=0, ddof=1)
                / len(rows) ** 0.5
            )
            if (abs(centred.mean(axis=0)) > noise + 1e-3 * abs(rows.mean())).any():
                if axis == UNNAMED:
                    raise InputError(
                        f"{name} has a further axis, whose entries differ and are no sources; {advice}"
                    )
                notes.append(f"the entries of {name} along `source` differ by more than noise; check `axes`")
        for shape in sorted(self.unnamed)[:1]:
            notes.append(
                f"{name} is averaged over further axes of the shape {shape}; to confirm that, {advice}"
            )
        return notes


def real_part(array: np.ndarray, evidence: Evidence) -> np.ndarray:
    """The real part of an array. The sum of its imaginary parts is kept as `evidence`."""
    if array.dtype.kind == "c" and np.isfinite(whole := array.sum()):
        evidence.real, evidence.imaginary = evidence.real + whole.real, evidence.imaginary + whole.imag
    return array.real


def _has_all_slices(array: np.ndarray) -> np.ndarray:
    """Whether each entry has as many time slices that are not zero as most do. The slices run last."""
    written = np.ma.filled(array != 0, True).sum(axis=-1)
    return np.asarray(written >= np.median(written))


def as_records(
    named: NamedArray, labels: Mapping[str, Sequence[Any]], name: str, evidence: Evidence
) -> Records:
    """A row for each entry that is kept and not masked. Parts that are zero make their mean zero."""
    array, axes = named.values, list(named.axes)
    if PAIR in axes:
        real, imaginary = np.moveaxis(array, axes.index(PAIR), 0)[:2]
        array = real + 1j * imaginary
        axes.remove(PAIR)
    array, sizes = real_part(array, evidence).astype(float, copy=False), {}
    for axis in "slice", "mu", UNNAMED, "source":
        if not (places := tuple(i for i, each in enumerate(axes) if each == axis)):
            continue
        shape = tuple(array.shape[i] for i in places)
        sizes[axis, size := int(np.prod(shape))] = ""
        array = array.transpose(*(i for i in range(array.ndim) if i not in places), *places)
        array, axes = (
            array.reshape(*array.shape[: -len(places)], size),
            [each for each in axes if each != axis],
        )
        if axis in (UNNAMED, "source") and size > 1:
            by_sample = np.moveaxis(array, axes.index("cfg"), 0) if "cfg" in axes else array[None]
            evidence.profiles[axis, size].append(
                np.ma.filled(by_sample.reshape(len(by_sample), -1, size).mean(axis=1), np.nan)
            )
        if axis == UNNAMED:
            evidence.unnamed.add(shape)
        total = array.mean(axis=-1) * (size if axis == "mu" else 1)
        if axis == "mu" and np.ma.is_masked(array):
            total = np.ma.array(total, mask=np.ma.getmaskarray(array).any(axis=-1))
        array = total * (_has_all_slices(array) if axis == "slice" else array.all(axis=-1))
    columns, names = {name: np.ma.getdata(array).ravel()}, {}
    for role in KEPT:
        axis = "cfg" if role == "replica" and role not in axes else role  # replicas follow each other
        if axis not in axes or (role not in labels and role != axis):
            continue
        size = array.shape[axes.index(axis)]
        given = labels[role] if role in labels else [str(i) for i in range(size)]
        if role in ("t", "am") and role not in labels:
            raise InputError(f"`{role}` is missing: list it under `data`, or name a file that holds it")
        if len(given) != size:
            raise InputError(f"`{role}` has {len(given)} entries, but that axis of {name} has {size}")
        if role in ("cfg", "replica"):
            names[role], given = list(given), np.arange(size, dtype=np.int32)  # type: ignore[assignment]
        along = np.reshape(given, [size if each == axis else 1 for each in axes])
        columns[role] = np.broadcast_to(along, array.shape).ravel()
    records = Records(columns, names, sizes)
    return records.take(~np.ma.getmaskarray(array).ravel()) if np.ma.is_masked(array) else records
