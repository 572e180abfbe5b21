"""Records from a table, which has a row for each number: in a text file, or as arrays of one length."""

import re
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ftgrid.errors import InputError
from ftgrid.inputs.containers import Address
from ftgrid.inputs.dataset import Problem
from ftgrid.inputs.patterns import Labels
from ftgrid.inputs.samples.axes import as_array, as_labels, real_part
from ftgrid.inputs.samples.configurations import listing
from ftgrid.inputs.samples.context import ReadingContext, Selection, without_star
from ftgrid.inputs.samples.records import Records
from ftgrid.inputs.source import printable, quoted
from ftgrid.inputs.titles import LABELS, REDUCED, SAMPLE_NUMBERS, TIME_EXAMPLES, Column

RowReader = Callable[[dict[str, Column]], Records]  # gives these columns, by role


def read_table(
    context: ReadingContext, selection: Selection, labels: Labels, rows: RowReader, problem: Problem
) -> Records:
    """The selected quantities of a table with their labels, among them the placeholders of its file."""
    known, read, titles = selection
    if "t" not in (*known, *labels) and list(read) != ["weight"]:
        listed = listing([printable(title[:30]) for title in titles], 12)
        raise problem(f"the column `t` is missing among {listed}; it may also be {TIME_EXAMPLES}")
    indices = [role for role in SAMPLE_NUMBERS if role in known]
    labels = without_star(labels, bool(indices))
    _check_numbering(context, indices or ["cfg"] * ("cfg" in labels), problem)
    columns = {role: known[role] for role in ("t", "am", "replica", *REDUCED) if role in known}
    records = rows(columns | read | ({"cfg": known[indices[0]]} if indices else {}))
    if masses := [each for each in records.labels.get("mu", ()) if re.search(r"[.,]\d*[1-9]|e-", each)]:
        if len(records.labels["mu"]) > 1:
            raise problem(
                f"`mu` is a direction, and cannot be {quoted(masses[0])}; title a twisted mass `am`"
            )
        del records.columns["mu"], records.labels["mu"]
        context.notes["not used: the column `mu`, which holds no direction; title a twisted mass `am`"] = None
    records = context.finished(records, labels, known.get("t"))
    # A file that holds a whole configuration is reduced at once, to save memory.
    if "cfg" in labels and "t" in known and not labels.keys() & {*REDUCED} and known.keys() & {*REDUCED}:
        return records.take(records.columns["t"] != 0).reduced()
    return records


def _check_numbering(context: ReadingContext, indices: list[str], problem: Problem) -> None:
    stated, index = context.request.kind, "".join(indices)
    if len(indices) > 1:
        raise problem(f"both `{indices[0]}` and `{indices[1]}` number the samples; keep one")
    if context.request.covariance:
        if index:
            raise problem(f"the column `{index}` holds samples, which take no `covariance`")
    elif not index:
        raise problem(
            "the column `cfg` is missing; if the rows are means, give their `covariance` in the study"
        )
    elif index in ("jackknife", "bootstrap") and stated not in (None, index):
        raise problem(f"the samples are titled {index}, but the study says `samples: {stated}`")
    elif index == "sample" and not stated:
        raise problem(
            "say what these samples are: `samples: configurations`, `jackknife` or `bootstrap` in the study"
        )
    context.numbering.update(indices)


def is_table(arrays: Mapping[str, Any], selection: Selection) -> bool:
    """Whether arrays are the columns of a table: lists of one length, with `t` and a further label."""
    labels = {role: each for role, each in selection.known.items() if role in ("t", "am", *LABELS)}
    columns = [arrays.get(each.title) for each in (labels | selection.read).values()]
    if "t" not in labels or not all(isinstance(column, np.ndarray) for column in columns):
        return False
    shape, *others = {column.shape for column in columns if column is not None}
    has_further_label = len(labels) > 1 or "weight" in selection.read
    return has_further_label and not others and len(shape) == 1 and shape[0] > 1


def rows_of_arrays(
    context: ReadingContext, address: Address, arrays: Mapping[str, Any], columns: dict[str, Column]
) -> Records:
    """The `columns` of a table whose arrays are given by their titles."""
    found, labels = {}, {}
    for role, column in columns.items():
        content = arrays[column.title]
        try:
            if role in LABELS:
                distinct, found[role] = np.unique(content, return_inverse=True)
                labels[role] = list(as_labels(distinct, role))
            else:
                found[role] = real_part(as_array(content, role), context.evidence[role])
        except InputError as error:
            raise InputError(f"{address}: {error}") from None
        if role in ("t", "am") and not np.isfinite(found[role]).all():
            raise InputError(f"{address}: `{role}` must be a list of finite numbers")
    return Records(found, labels).labelled({"file": str(address.path)})
