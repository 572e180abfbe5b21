"""The flow times of files and datasets whose names hold a rounded time, or only a number in their order."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.errors import InputError
from ftgrid.inputs.patterns import Labels, last_place, number_in
from ftgrid.inputs.samples.axes import as_labels
from ftgrid.inputs.samples.configurations import listing
from ftgrid.inputs.samples.flow_times import SAME_NUMBER
from ftgrid.inputs.source import quoted

Datasets = list[tuple[Labels, Any]]  # of one file, each with the placeholders in its name


def name_of(labels: Labels) -> str | None:
    """The part of a dataset's name that tells its flow time from the others."""
    return labels.get("t", labels.get("*"))


def times_by_name(names: Sequence[str], stated: Datasets) -> dict[str, float]:
    """The flow time for each name, from one list of all times or from a dataset for each name."""
    if name_of(stated[0][0]) is None:
        return _from_list(names, np.asarray(as_labels(stated[0][1], "t")))
    found: dict[str, float] = {}
    for labels, content in stated:
        name, (time, *others) = name_of(labels) or "", as_labels(content, "t")
        if others or abs(found.setdefault(name, float(time)) - time) > SAME_NUMBER * abs(time):
            raise InputError(f"`t` has several flow times for {quoted(name)} in a name, but must have one")
    if lacking := [name for name in names if name not in found]:
        raise InputError(f"`t` has no flow time for {quoted(lacking[0])} in a name")
    as_labels([*found.values()], "t")  # refuses a time that comes twice
    return found


def retimed(datasets: Datasets, times: dict[str, float]) -> Datasets:
    """The datasets with the label `t` that `times` has for each name."""
    return [(labels | {"t": repr(times[name_of(labels) or ""])}, content) for labels, content in datasets]


def _from_list(names: Sequence[str], times: Floats) -> dict[str, float]:
    try:
        names = sorted(names, key=number_in)
    except ValueError:
        raise InputError(
            f"the names with {listing([*map(quoted, names)], 3)} have no order; let `*` stand for a number"
        ) from None
    numbers = np.array([number_in(name) for name in names])
    if all(name.isdecimal() for name in names):
        found = _counted(numbers, times)
    else:
        found = _rounded(numbers, np.array([last_place(name) for name in names]), times)
    if found is None:
        raise InputError(
            f"the names have t = {listing(names)}, which neither round nor count the {len(times)} flow times "
            f"of `t`: {listing([f'{time:g}' for time in times])}"
        )
    return dict(zip(names, found.tolist(), strict=True))


def _counted(numbers: Floats, times: Floats) -> Floats | None:
    """The times for rising whole numbers, which may be those times, the steps of the flow, or indices."""
    if np.isin(numbers, times).all():
        return numbers
    if len(numbers) == len(times):
        return times
    lacks_only_zero = times[0] == 0 and len(numbers) == len(times) - 1
    if (numbers[0] == 0 or lacks_only_zero) and numbers[-1] < len(times):
        return times[numbers.astype(int)]
    return None


def _rounded(numbers: Floats, places: Floats, times: Floats) -> Floats | None:
    """The times that give these rising numbers if they are rounded, or cut off, at their last `places`."""
    found = np.sort(times)
    if len(numbers) != len(times):
        found = times[abs(numbers[:, None] - times).argmin(axis=1)]
    fitting = abs(found - numbers) < np.maximum(places * (1 - SAME_NUMBER), SAME_NUMBER * numbers)
    return found if fitting.all() and len(set(found)) == len(found) else None
