"""From records to arrays [sample, mass, time]: the order of the samples, the cuts, and the weights."""

from dataclasses import replace

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.errors import InputError
from ftgrid.inputs.dataset import AXES, NamedArray, SampleRequest
from ftgrid.inputs.samples.configurations import Sample, label, listing, sort_key, with_streams
from ftgrid.inputs.samples.flow_times import SAME_NUMBER, TimeSeries, on_common_times
from ftgrid.inputs.samples.records import Records, is_light

EXCLUDABLE = ("configurations", "bootstrap")  # A jackknife needs each of its samples.
ROUNDED_MASS = 1e-3  # relative: between a mass in the study and that in the data


def arrange(
    parts: list[Records], unread: list[Sample], request: SampleRequest, kind: str
) -> tuple[dict[str, NamedArray], list[str]]:
    """The arrays of a `Dataset`, and notes.

    Args:
        parts: Each with other quantities, and with flow times as t/a². The list is emptied, to save memory.
        unread: Configurations that are excluded, and whose files were not opened.
        request: With the cuts and the window.
        kind: Of the samples.
    """
    parts[:] = map(_flowed, parts)
    samples, ranks, notes = _samples(parts, unread, request, kind)
    masses = _masses([part for part in parts if not is_light(part.measured)])
    otherwise = ", or `exclude` it" if kind in EXCLUDABLE else ""
    arrays, series = dict[str, NamedArray](), []
    while parts:
        part, rank = parts.pop(0), ranks.pop(0)
        part = part.take(rank[_codes(part)] >= 0).reduced()
        notes += part.uneven(otherwise)
        if is_light(part.measured) and "am" in part.columns:
            part = _at_reference(part, request, notes)
        number = rank[_codes(part)]
        if "weight" in part.columns:
            weights = NamedArray(_weights(part, number, len(samples)), ("cfg",))
            if not np.allclose(arrays.setdefault("weight", weights).values, weights.values, atol=0):
                raise part.error(0, "these weights differ from those of the other quantity")
            part = replace(
                part, columns={name: each for name, each in part.columns.items() if name != "weight"}
            )
        if part.measured:
            series.append(_by_mass(part, number, samples, masses))
    del part, number
    t, found, more = on_common_times(series, request.window, kind in ("means", "pyerrors"), otherwise)
    shape = len(samples), max(len(masses), 1), len(t)
    for name, values in (item for each in found for item in each.items()):
        arrays[name] = NamedArray(
            np.broadcast_to(values.reshape(shape[0], len(values) // shape[0], len(t)), shape), AXES
        )
    arrays["t"] = NamedArray(t, ("t",))
    if len(masses):
        arrays["am"] = NamedArray(masses, ("am",))
    for name, keys in zip(Sample._fields, zip(*samples, strict=True), strict=True):
        if any(keys):
            arrays[name] = NamedArray(np.array([label(key) for key in keys], dtype=object), ("cfg",))
    return arrays, notes + more


def _flowed(part: Records) -> Records:
    for name in filter(part.columns.__contains__, ("t", "am")):
        if (wrong := part.columns[name] < 0).any():
            row = wrong.argmax()
            raise part.error(row, f"{name} is {part.columns[name][row]:g}, but must be positive")
    if "t" in part.columns and not part.columns["t"].any():
        raise InputError(f"{part.labels['file'][0]}: there are no data at a flow time above 0")
    return part.take(part.columns["t"] > 0) if "t" in part.columns else part


def _codes(part: Records) -> np.ndarray:
    """For each row, a number that stands for its replica and its configuration."""
    if "cfg" not in part.labels:
        return np.zeros(len(part), dtype=np.int32)
    return part.columns.get("replica", 0) * np.int64(len(part.labels["cfg"])) + part.columns["cfg"]


def _samples(
    parts: list[Records], unread: list[Sample], request: SampleRequest, kind: str
) -> tuple[list[Sample], list[np.ndarray], list[str]]:
    """The samples that all parts have and the cuts leave; for each part the rank of each code, or −1."""
    found: list[dict[int, Sample]] = []
    for part in parts:
        cfgs = [sort_key(text) for text in part.labels.get("cfg", [])] or [()]
        replicas = [sort_key(text) for text in part.labels.get("replica", [])] or [()]
        codes = np.flatnonzero(np.bincount(_codes(part))).tolist()
        own = [Sample(replicas[code // len(cfgs)], cfgs[code % len(cfgs)]) for code in codes]
        found.append(dict(zip(codes, own, strict=True)))
    everything = list({*unread, *(sample for each in found for sample in each.values())})
    renamed = dict(
        zip(everything, with_streams(everything) if kind == "configurations" else everything, strict=True)
    )
    sets = [{renamed[sample] for sample in each.values()} for each in found]
    measured = [each for each, part in zip(sets, parts, strict=True) if part.measured != ["weight"]]
    present = set().union(*measured, map(renamed.__getitem__, unread))
    kept, notes = request.cuts.apply(present) if kind in EXCLUDABLE else (sorted(present), [])
    if kind == "bootstrap" and len(kept) < len(present):
        notes.append(
            f"`exclude` leaves out {len(present) - len(kept)} of {len(present)} bootstrap samples; it cannot "
            "take a configuration out of the others"
        )
    if not kept:
        raise InputError(
            f"{parts[0].label('file', 0)}: `skip` and `exclude` leave none of its {len(present)} "
            "configurations"
        )
    samples = [sample for sample in kept if all(sample in each for each in measured)]
    for part, has in zip(parts, sets, strict=True):
        is_weight = part.measured == ["weight"]
        if lacking := [sample for sample in (samples if is_weight else kept) if sample not in has]:
            names = " and ".join(part.measured)
            text = f"{names} is missing on {len(lacking)} of {len(kept)} samples: {listing(lacking, 3)}"
            if (
                is_weight
                or kind != "configurations"
                or 2 * len(samples) < min(len(each.intersection(kept)) for each in measured)
                or not samples
            ):
                raise part.error(0, f"ragged samples: {text}")
            notes.append(f"{text}; these are left out of all quantities")
    order = {sample: i for i, sample in enumerate(samples)}
    ranks = [np.full(max(each) + 1, -1) for each in found]
    for rank, each in zip(ranks, found, strict=True):
        rank[list(each)] = [order.get(renamed[sample], -1) for sample in each.values()]
    return samples, ranks, notes


def _masses(parts: list[Records]) -> Floats:
    values = np.unique(np.concatenate([[], *(np.unique(part.columns.get("am", [])) for part in parts)]))
    return values[np.diff(values, prepend=-1) > SAME_NUMBER * values]


def _at_reference(part: Records, request: SampleRequest, notes: list[str]) -> Records:
    """The rows of a light quark's own file, which have a mass of their own."""
    masses, wanted = _masses([part]), request.reference_am
    if wanted is not None and np.isclose(masses, wanted, rtol=ROUNDED_MASS, atol=0).any():
        part = part.take(np.isclose(part.columns["am"], masses[abs(masses - wanted).argmin()], atol=0))
    elif len(masses) > 1 or wanted is not None:
        raise part.error(
            0, f"{part.measured[0]} has am = {listing(masses.tolist())}; pick one with `reference_am`"
        )
    elif masses[0] and part.measured != ["weight"]:
        notes.append(
            f"{part.measured[0]} has am = {masses[0]:g}, which counts only if `reference_am` or the theory "
            "states it"
        )
    return replace(part, columns={name: column for name, column in part.columns.items() if name != "am"})


def _weights(part: Records, number: np.ndarray, count: int) -> Floats:
    weights, column = np.empty(count), part.columns["weight"]
    weights[number[::-1]] = column[::-1]
    for wrong, cause in (
        (~np.isfinite(column), "is no finite number in"),
        (~np.isclose(weights[number], column, atol=0), "changes within"),
    ):
        if wrong.any():
            raise part.error(wrong.argmax(), f"the weight {cause} {part.sample(wrong.argmax())}")
    return weights


def _by_mass(part: Records, number: np.ndarray, samples: list[Sample], masses: Floats) -> TimeSeries:
    if "am" not in part.columns:
        if len(masses) > 1 and not is_light(part.measured):
            raise part.error(
                0, f"{part.measured[0]} has no axis `am`, but the others have {len(masses)} masses"
            )
        return TimeSeries(part, number, len(samples))
    number = number * len(masses) + np.searchsorted(masses, part.columns["am"], side="right") - 1
    if not (counts := np.bincount(number, minlength=len(samples) * len(masses))).all():
        sample, mass = divmod(int(counts.argmin()), len(masses))
        row = (number // len(masses) == sample).argmax()
        raise part.error(
            row, f"ragged samples: {part.sample(row)} lacks am = {masses[mass]:g}; all need the same masses"
        )
    return TimeSeries(part, number, len(counts))
