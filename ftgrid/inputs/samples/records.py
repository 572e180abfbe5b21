"""Measurements in the long form that all readers share: a row for each number, with its labels."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Self

import numpy as np

from ftgrid.errors import InputError
from ftgrid.inputs.patterns import last_place, number_in
from ftgrid.inputs.samples.configurations import sample_name, sort_key
from ftgrid.inputs.source import quoted
from ftgrid.inputs.titles import REDUCED

KEPT = ("replica", "cfg", "am", "t")
DIRECTIONS = 4


@dataclass(frozen=True, eq=False)
class Records:
    """Columns of one length by their role, among them the `file` and, for text, the `line` of each row.

    Attributes:
        labels: For each column of names, the list into which it holds indices.
        sizes: For an axis that was reduced and each length that it had, a place where it had that.
    """

    columns: dict[str, np.ndarray]
    labels: dict[str, list[str]]
    sizes: dict[tuple[str, int], str] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    @property
    def measured(self) -> list[str]:
        """The columns that hold neither labels nor places."""
        return [name for name in self.columns if name not in (*self.labels, *KEPT, "line")]

    def place(self, row: int | np.integer) -> str:
        line = f", line {self.columns['line'][row]}" if "line" in self.columns else ""
        return self.label("file", row) + line

    def label(self, role: str, row: int | np.integer) -> str:
        return self.labels[role][self.columns[role][row]] if role in self.labels else ""

    def sample(self, row: int | np.integer) -> str:
        """What messages call the sample of a row."""
        if "cfg" not in self.labels:
            return "the data"
        return sample_name(self.label("cfg", row), self.label("replica", row))

    def error(self, row: int | np.integer, cause: str) -> InputError:
        return InputError(f"{self.place(row)}: {cause}")

    def take(self, rows: np.ndarray) -> Self:
        """By their indices, or by a mask."""
        if rows.dtype == bool and rows.all():
            return self
        size = int(rows.sum()) if rows.dtype == bool else len(rows)
        columns = {
            name: column[rows] if column.strides[0] else np.broadcast_to(column[:1], size)
            for name, column in self.columns.items()
        }
        return replace(self, columns=columns)

    def labelled(self, labels: Mapping[str, str]) -> Self:
        """With columns that hold one label throughout. A column that is there already must agree."""
        columns, names = dict(self.columns), dict(self.labels)
        for role, text in labels.items():
            value = number_in(text) if role in ("t", "am") else np.int32(0)
            if role not in columns:
                columns[role] = np.broadcast_to(value, len(self))
                names |= {} if role in ("t", "am") else {role: [text]}
            elif role in names:
                if other := [name for name in names[role] if sort_key(name) != sort_key(text)]:
                    raise self.error(
                        (columns[role] == names[role].index(other[0])).argmax(),
                        f"{role} is {quoted(other[0])} here, but {quoted(text)} in the name; "
                        f"if both are right, write `*` for {{{role}}}",
                    )
            else:
                rounding = 0 if text.isdecimal() else last_place(text) / 2
                if (wrong := ~np.isclose(columns[role], value, rtol=5e-3, atol=rounding + 1e-8)).any():
                    raise self.error(wrong.argmax(), f"{role} differs from the {text} in the name")
        return replace(self, columns=columns, labels=names)

    def repeated(self, keys: np.ndarray) -> InputError | None:
        """About the first row that has the key of an earlier one."""
        order = np.argsort(keys, kind="stable")
        (same,) = np.nonzero(np.diff(keys[order]) == 0)
        if not len(same):
            return None
        earliest = same[order[same + 1].argmin()]
        first, second = order[earliest : earliest + 2]
        point = ", ".join(
            f"{name} = {self.columns[name][first]:.10g}" for name in ("t", "am") if name in self.columns
        )
        earlier = self.place(first).removeprefix(self.label("file", second) + ", ")
        return self.error(
            second,
            f"{self.sample(first)} has {point or 'a value'} again, after {earlier}; rows that belong apart "
            "need an axis `source`, `slice` or `mu`, `am` for valence masses, "
            "or `replica` for other Markov chains",
        )

    def reduced(self) -> Self:
        """Averaged over `slice`, summed over `mu`, and averaged over `source`.

        A direction or a source that is zero was never measured, and makes the whole zero.
        """
        found = self
        for axis in filter(self.columns.__contains__, ("slice", "mu", "source")):
            if not len(found):
                break
            others = [name for name in (*KEPT, *REDUCED) if name in found.columns and name != axis]
            group = np.zeros(len(found), dtype=np.int64)
            for name in others:
                column = found.columns[name]  # Sources may have been written with other rounding.
                _, index = np.unique(
                    column if name in found.labels else column.astype(np.float32), return_inverse=True
                )
                _, group = np.unique(group * (index.max() + 1) + index, return_inverse=True)
            if error := found.repeated(group * len(found.labels[axis]) + found.columns[axis]):
                raise error
            _, first, counts = np.unique(group, return_index=True, return_counts=True)
            result = found.take(first)
            columns = {name: column for name, column in result.columns.items() if name != axis}
            for name in set(found.measured) - {"weight"}:
                total = np.bincount(group, found.columns[name]) / (1 if axis == "mu" else counts)
                whole = axis == "slice" or np.bincount(group, found.columns[name] == 0) == 0
                columns[name] = np.where(whole, total, 0.0)
            if "weight" in columns and (wrong := columns["weight"][group] != found.columns["weight"]).any():
                raise found.error(wrong.argmax(), f"the weight changes within {found.sample(wrong.argmax())}")
            sizes = {
                (axis, int(size)): f"{result.place(row)}: {result.sample(row)}"
                for size, row in zip(*np.unique(counts, return_index=True), strict=True)
            }
            labels = {name: texts for name, texts in found.labels.items() if name != axis}
            found = replace(found, columns=columns, labels=labels, sizes=sizes | found.sizes)
        return found

    def uneven(self, otherwise: str) -> list[str]:
        """Notes on the lengths of the reduced axes. A sum or a volume that is incomplete is an error.

        `otherwise` ends its message, with what else the user can do.
        """
        notes = []
        for axis, noun in zip(REDUCED, ("sources", "time slices", "directions"), strict=True):
            if not (sizes := sorted(size for name, size in self.sizes if name == axis)):
                continue
            text = f"{self.sizes[axis, sizes[0]]} has {sizes[0]} {noun}"
            if len(sizes) > 1 and axis != "source":
                raise InputError(f"{text}, but others have {sizes[-1]}; complete it{otherwise}")
            if len(sizes) > 1:
                notes.append(f"{text}, but others have {sizes[-1]}; each is averaged over those that it has")
            if axis == "mu" and sizes[0] != DIRECTIONS:
                notes.append(f"{text} in its sum over `mu`, where R has {DIRECTIONS}")
            elif axis == "mu" and "S" in self.columns:
                notes.append(
                    "S is summed over `mu` like R; if each row repeats it, give `factors: {S: 0.25}`"
                )
        return notes


def is_light(names: Iterable[str]) -> bool:
    """Whether none of these quantities depends on the valence mass."""
    return all(name.endswith("_light") or name == "weight" for name in names)


def joined(parts: Sequence[Records]) -> Records:
    """The rows of all, which must have the same columns."""
    first = parts[0]
    if len(parts) == 1:
        return first
    for part in parts:
        if odd := sorted(first.columns.keys() ^ part.columns.keys()):
            raise InputError(
                f"only one of {first.labels['file'][0]} and {part.labels['file'][0]} has `{odd[0]}`"
            )
    columns, labels = {}, {}
    for role in first.columns:
        if role in first.labels:
            codes: dict[str, int] = defaultdict(count().__next__)
            columns[role] = np.concatenate(
                [
                    np.array([codes[text] for text in part.labels[role]], np.int32)[part.columns[role]]
                    for part in parts
                ]
            )
            labels[role] = list(codes)
        else:
            columns[role] = np.concatenate([part.columns[role] for part in parts])
    return Records(columns, labels, {key: place for part in parts[::-1] for key, place in part.sizes.items()})
