"""Records from arrays: in files, written out in the study, or handed over in Python."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ftgrid.errors import InputError
from ftgrid.inputs.patterns import Labels, has_placeholders
from ftgrid.inputs.samples.axes import PAIR, as_labels, as_records, name_axes, stacked, with_axes
from ftgrid.inputs.samples.context import ReadingContext, without_star
from ftgrid.inputs.samples.named_times import Datasets, name_of, retimed
from ftgrid.inputs.samples.records import Records, is_light
from ftgrid.inputs.titles import TIME_EXAMPLES, Column


def read_array(
    context: ReadingContext,
    name: str,
    datasets: Datasets,
    labels: Labels,
    own: dict[str, Any],
    place: str,
    t: Column | None = None,
) -> Records:
    """One quantity, with the `labels` of its file and that file's `own` arrays of labels."""
    try:
        records, labels = _records(context, name, datasets, labels, own)
    except InputError as error:
        raise InputError(f"{place}: {error}") from None
    records = replace(records, sizes=dict.fromkeys(records.sizes, f"{place}: {name}"))
    return context.finished(records, {"file": place} | labels, t)


def _records(
    context: ReadingContext, name: str, datasets: Datasets, labels: Labels, own: dict[str, Any]
) -> tuple[Records, Labels]:
    datasets = _with_stated_times(context, datasets, labels)
    array, leading = stacked([(without_star(inner, True), content) for inner, content in datasets], name)
    known = {role: as_labels(content, role) for role, content in own.items()}
    known |= {
        role: context.coordinate(role, labels)
        for role in context.coordinates
        if role not in (*leading, *labels)
    }
    if array.dtype == object:
        first = len(pool := context.obs.setdefault(name, [])) + 1
        pool += list(array.flat)
        missing = [obs is None or not np.isfinite(obs.value) for obs in array.flat]
        array = np.where(missing, np.nan, np.arange(first, len(pool) + 1)).reshape(array.shape)
    sampled, stated = (
        name not in context.obs and not context.request.covariance,
        context.request.axes.get(name),
    )
    shape = array.shape[len(leading) :]
    if sampled and len(known.get("cfg", ())) == 1 and "cfg" not in (stated or ()) and shape[:1] != (1,):
        labels = {"cfg": known["cfg"][0]} | labels  # a file that says which configuration it holds
        context.used.add("cfg")
    labels = without_star(labels, "cfg" in (*known, *(stated or ())) or not sampled)
    axes = [*leading, *name_axes(shape, stated, _expected(name, sampled, known, {*labels, *leading}), name)]
    if twice := [axis for axis in axes if axis in labels]:
        raise InputError(f"{name} has the axis `{twice[0]}` twice, once as a placeholder")
    named = with_axes(array, axes, name)
    if not sampled and (odd := {*named.axes, *labels} - {"t", "am"}):
        raise InputError(f"means and Obs have the axes `am` and `t` only, but {name} has `{min(odd)}`")
    context.evidence[name].guessed_pairs |= PAIR in axes and PAIR not in (stated or ())
    records = as_records(named, known | leading, name, context.evidence[name])
    context.used.update(known.keys() & records.columns.keys())
    if "cfg" in (*labels, *known):
        context.numbering.add("cfg")
    elif sampled:
        context.unnumbered.add(name)
    if len(known.get("replica", ())) == 1 and "replica" in own.keys() - records.columns.keys():
        labels = {"replica": known["replica"][0]} | labels
    if len(known.get("am", ())) == 1 and "am" in own.keys() - records.columns.keys() and not is_light([name]):
        labels = {"am": str(known["am"][0])} | labels
    return records, labels


def _with_stated_times(context: ReadingContext, datasets: Datasets, labels: Labels) -> Datasets:
    """The datasets with the flow times of `t` under `data`, if their names have `{t}` or `*` for those."""
    inner = datasets[0][0]
    if "t" not in context.coordinates or "t" in labels or name_of(inner) is None:
        return datasets
    names = tuple(dict.fromkeys(name_of(each) or "" for each, _ in datasets))
    if "t" not in inner and (len(names) == 1 or not _lacks_times(context, datasets[0][1], labels)):
        return datasets
    return retimed(datasets, context.times(names, labels))


def _lacks_times(context: ReadingContext, content: Any, labels: Labels) -> bool:
    """Whether no axis of a dataset can be that of the flow times under `data`."""
    address = context.address("t", labels)
    if address and has_placeholders(address.member):
        return True
    return len(context.coordinate("t", labels)) not in np.shape(content)


def _expected(
    name: str, sampled: bool, known: dict[str, Sequence[Any]], placeholders: set[str]
) -> dict[str, int | None]:
    """The axes that an array must have itself, with their lengths."""
    expected: dict[str, int | None] = {"cfg": None} if sampled else {}
    if name != "weight":
        if "t" not in (*known, *placeholders):
            raise InputError(f"the array `t` is missing; give it under `data`, or title it {TIME_EXAMPLES}")
        expected |= {role: len(known[role]) for role in ("am", "t") if role in known}
    return {role: size for role, size in expected.items() if role not in placeholders}
