"""One set of flow times for samples whose own differ: by rounding, by their steps, or outside the window."""

from typing import NamedTuple

import numpy as np
from scipy.interpolate import make_interp_spline

from ftgrid.arrays import Floats
from ftgrid.errors import InputError
from ftgrid.inputs.samples.records import Records

SAME_NUMBER = 1e-6  # relative: single precision, or steps that were summed up in different ways
FEWEST_DIGITS = 3  # of a flow time that counts as rounded
MOST = 0.75  # the share of the series that makes a gap in the others a fault
MARGIN = 1.01  # the window may pass the data by this factor
COARSE_STEP = 0.3  # in log t


class TimeSeries(NamedTuple):
    """Records, and for each row the number of its series: one sample at one valence mass."""

    records: Records
    number: np.ndarray
    size: int


def on_common_times(
    parts: list[TimeSeries], window: tuple[float, float], exact: bool, otherwise: str
) -> tuple[Floats, list[dict[str, Floats]], list[str]]:
    """The flow times, the quantities of each part as [series, time], and notes.

    Numbers that are zero or not finite count as missing. `exact` forbids interpolation. `otherwise` ends the
    message about a faulty sample, with what the user can do instead of mending it.
    """
    total, notes = sum(part.size for part in parts), list[str]()
    t, indices = _distinct([part.records.columns["t"] for part in parts], total)
    for part, index in zip(parts, indices, strict=True):
        keys = part.number * len(t) + index
        unique = part.size * len(t) <= 2 * len(keys) and np.bincount(keys).max() == 1
        if not unique and (error := part.records.repeated(keys)):
            raise error
    usual = t[_counts(indices, t) > total / 2]
    low = max(usual[usual <= window[0] * MARGIN], default=window[0])
    high = min(usual[usual >= window[1] / MARGIN], default=window[1])
    needed = (t >= low) & (t <= high)
    for i, (part, index) in enumerate(zip(parts, indices, strict=True)):
        if not (good := _sound_rows(part.records, needed[index], notes, otherwise)).all():
            parts[i], indices[i] = (
                TimeSeries(part.records.take(good), part.number[good], part.size),
                index[good],
            )
    notes = notes + _gaps(parts, indices, t, needed, exact, otherwise)[: not notes]
    have = _counts(indices, t)
    shared = have == total
    spans = all(shared[beyond].any() or not have[beyond].any() for beyond in (t <= low, t >= high))
    if exact or (spans and shared[needed].all()):
        column, width = np.cumsum(shared) - 1, int(shared.sum())
        arrays = [
            _filled(part, column[at], shared[at], width) for part, at in zip(parts, indices, strict=True)
        ]
        return t[shared], arrays, notes
    times = [t[index] for index in indices]
    target = _target(parts, times, window)
    if np.diff(np.log(target))[(target[1:] > low) & (target[:-1] < high)].max(initial=0) > COARSE_STEP:
        notes.append(
            "the flow times differ by configuration, and interpolating their long steps may shift the mass"
        )
    return target, [_interpolated(*each, target) for each in zip(parts, times, strict=True)], notes


def _counts(indices: list[np.ndarray], t: Floats) -> np.ndarray:
    """How many series have each time."""
    return np.sum([np.bincount(index, minlength=len(t)) for index in indices], axis=0)


def _gaps(
    parts: list[TimeSeries],
    indices: list[np.ndarray],
    t: Floats,
    needed: np.ndarray,
    exact: bool,
    otherwise: str,
) -> list[str]:
    """A few series that differ from the rest are an error at the `needed` times, and get a note at others."""
    have, total, notes = _counts(indices, t), sum(part.size for part in parts), []
    rare, stray = have <= MOST * total, (have == 1) & needed
    for part, index in zip(parts, indices, strict=True):
        if stray.sum() == 1 and total > 4 and not rare[needed & ~stray].any() and stray[index].any():
            row = stray[index].argmax()
            cause = f"{part.records.sample(row)} has t = {t[stray][0]:.10g}, as only 1 of {total} do"
            raise part.records.error(row, f"ragged samples: {cause}")
    for time in np.flatnonzero((have < total) & (~rare | (needed & exact))).tolist():
        if lacking := _lacking(parts, indices, time, rare & needed & (not exact)):
            records, row = lacking
            cause = f"{records.sample(row)} lacks t = {t[time]:.10g}, which {have[time]} of {total} have"
            if needed[time]:
                raise records.error(row, f"ragged samples: {cause}; complete it{otherwise}")
            notes.append(f"{records.place(row)}: {cause}; outside the window, that time is left out")
    return notes


def _distinct(columns: list[Floats], total: int) -> tuple[Floats, list[np.ndarray]]:
    """The different times in rising order, and the index of each row's. A rounded time joins its original."""
    values = np.unique(np.concatenate([np.unique(column) for column in columns]))
    starts = values[np.append(True, np.diff(values) > SAME_NUMBER * values[1:])]
    indices = [np.searchsorted(starts, column, side="right") - 1 for column in columns]
    have = _counts(indices, starts)
    if have.min() >= total or have.mean() < total / 8:  # all the same, or all different
        return starts, indices
    unit = np.array([_last_digit(time) for time in starts])
    groups = [[0]]
    for i in range(1, len(starts)):
        near = starts[i] - starts[i - 1] <= 0.501 * max(unit[i - 1 : i + 1]) and unit[i - 1] != unit[i]
        if near and have[groups[-1]].sum() + have[i] <= total:
            groups[-1].append(i)
        else:
            groups.append([i])
    merged = np.repeat(np.arange(len(groups)), [len(group) for group in groups])
    return starts[[min(group, key=unit.__getitem__) for group in groups]], [
        merged[index] for index in indices
    ]


def _last_digit(number: float) -> float:
    """
    >>> _last_digit(12.345), _last_digit(0.5)
    (0.001, 0.001)
    """
    digits, _, exponent = f"{number:.11e}".partition("e")
    return 10.0 ** (int(exponent) + 1 - max(len(digits.rstrip("0")) - 1, FEWEST_DIGITS))


def _sound_rows(records: Records, needed: np.ndarray, notes: list[str], otherwise: str) -> np.ndarray:
    good = np.ones(len(records), dtype=bool)
    for name in records.measured:
        column = records.columns[name]
        if (bad := ~np.isfinite(column) | (column == 0)).any():
            row = (bad & needed).argmax() if (fatal := (bad & needed).any()) else bad.argmax()
            what = "no finite number" if column[row] else "zero, wholly or for a source, slice or direction,"
            cause = f"{name} is {what} at t = {records.columns['t'][row]:.10g}"
            numbered = "cfg" in records.labels
            cause += f" in {records.sample(row)}" * numbered
            if fatal:
                raise records.error(row, cause + f"; measure it again{otherwise}" * numbered)
            if numbered and not notes:
                notes.append(f"{records.place(row)}: {cause}; outside the window, that time is left out")
            good &= ~bad
    return good


def _lacking(
    parts: list[TimeSeries], indices: list[np.ndarray], time: int, own: np.ndarray
) -> tuple[Records, int] | None:
    """A row of a series that has neither this time nor times of its `own`."""
    for part, index in zip(parts, indices, strict=True):
        excused = np.bincount(part.number, (index == time) | own[index], part.size) > 0
        if not excused.all():
            return part.records, int((part.number == excused.argmin()).argmax())
    return None


def _filled(part: TimeSeries, column: np.ndarray, kept: np.ndarray, width: int) -> dict[str, Floats]:
    rows = slice(None) if kept.all() else kept
    places, arrays = part.number[rows] * width + column[rows], {}
    for name in part.records.measured:
        arrays[name] = np.empty((part.size, width))
        arrays[name].ravel()[places] = part.records.columns[name][rows]
    return arrays


def _target(parts: list[TimeSeries], times: list[Floats], window: tuple[float, float]) -> Floats:
    """The times of the series with the fewest, within the range that all series cover."""
    low, high, grids = 0.0, np.inf, []
    ends = (
        max(window[0], min(t.min() for t in times) * MARGIN),
        min(window[1], max(t.max() for t in times) / MARGIN),
    )
    for part, t in zip(parts, times, strict=True):
        first, last = np.full(part.size, np.inf), np.zeros(part.size)
        np.minimum.at(first, part.number, t)
        np.maximum.at(last, part.number, t)
        counts = np.bincount(part.number, minlength=part.size)
        for series in np.flatnonzero((first > ends[0] * MARGIN) | (last < ends[1] / MARGIN) | (counts < 3))[
            :1
        ]:
            row = (part.number == series).argmax()
            raise part.records.error(
                row,
                f"ragged samples: {part.records.sample(row)} has {counts[series]} flow times from t/a² = "
                f"{first[series]:.4g} to {last[series]:.4g}, "
                f"but the window is from {window[0]:.4g} to {window[1]:.4g}",
            )
        low, high = max(low, first.max()), min(high, last.min())
        inside = np.bincount(part.number, (t >= window[0]) & (t <= window[1]))
        grids.append((inside.min(), np.sort(t[part.number == inside.argmin()])))
    if low >= high:
        raise InputError(
            f"{parts[0].records.label('file', 0)}: the samples have no range of flow times in common"
        )
    target = np.unique(min(grids, key=lambda grid: grid[0])[1].clip(low, high))
    steps = np.diff(target)
    crowded = [
        place
        for place, end, inner in ((1, 0, 1), (len(target) - 2, -1, -2))
        if len(steps) > 3 and steps[end] < steps[inner] / 4
    ]
    return np.delete(target, crowded)


def _interpolated(part: TimeSeries, t: Floats, target: Floats) -> dict[str, Floats]:
    """By a quintic spline in log t, of the logarithm if the series keeps its sign."""
    names, order = part.records.measured, np.lexsort((t, part.number))
    found = np.empty((len(names), part.size, len(target)))
    for series, rows in enumerate(np.split(order, np.cumsum(np.bincount(part.number))[:-1])):
        values = np.array([part.records.columns[name][rows] for name in names])
        sign, degree = np.sign(values[:, :1]), min(5, len(rows) - 1)
        if logarithmic := (values * sign > 0).all():
            values = np.log(values * sign)
        curve = make_interp_spline(np.log(t[rows]), values, degree, axis=1, check_finite=False)(
            np.log(target)
        )
        found[:, series] = sign * np.exp(curve) if logarithmic else curve
    return dict(zip(names, found, strict=True))
