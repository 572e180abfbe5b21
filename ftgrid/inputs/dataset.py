"""What every reader of data returns, and what a study asks of a reader."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple, Self

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.errors import InputError
from ftgrid.inputs.covariance import Covariance
from ftgrid.inputs.samples.configurations import Cuts
from ftgrid.inputs.source import printable, quoted
from ftgrid.inputs.titles import (
    BARE_TIME,
    LABELS,
    VALUE_UNITS,
    VEV_COLUMNS,
    Column,
    TimeUnit,
    plain,
    time_unit,
)

AXES = ("cfg", "am", "t")  # of samples, whatever their kind
Problem = Callable[[str], InputError]  # gives a cause the place of the data
COORDINATES = {"cfg": "cfg", "replica": "cfg", "am": "am", "t": "t"}  # replicas follow each other on one axis


class NamedArray(NamedTuple):
    """An array with a name for each axis.

    xarray has such arrays, but importing it takes 0.7 s and 54 MB, since it loads pandas. That would double
    the time of `ftgrid mass`, for the sake of two methods.

    >>> NamedArray(np.arange(6).reshape(2, 3), ("cfg", "t")).take(t=1, am=0)
    NamedArray(values=array([1, 4]), axes=('cfg',))
    """

    values: np.ndarray
    axes: tuple[str, ...]

    def take(self, **indices: Any) -> "NamedArray":
        """Index axes by name. A whole number removes its axis; axes that the array lacks are ignored."""
        values, axes = self.values, list(self.axes)
        for axis in filter(self.axes.__contains__, indices):
            values = values[(slice(None),) * axes.index(axis) + (indices[axis], ...)]
            if values.ndim < len(axes):
                axes.remove(axis)
        return NamedArray(values, tuple(axes))


@dataclass(frozen=True, eq=False)
class Dataset:
    """Arrays with named axes, from one file or one set of arrays.

    Samples have the axes `cfg`, `am` and `t`, and pyerrors' Obs the last two. The labels along an axis are
    arrays too, as far as the data state them. A table of means has the one axis `row`.

    Attributes:
        source: What messages call the data.
        files: Those that were read.
        kind: "configurations", "jackknife", "bootstrap", "means" or "pyerrors".
        arrays: Each as its `values` and the names of its `axes`.
        time_unit: The unit of the array `t`, as far as it is known.
        notes: What was skipped, assumed or not used.
    """

    source: str
    files: list[Path]
    kind: str
    arrays: dict[str, NamedArray]
    time_unit: TimeUnit
    notes: tuple[str, ...] = ()

    def __getitem__(self, name: str) -> np.ndarray:
        return self.arrays[name].values

    def get(self, name: str) -> np.ndarray | None:
        """The values of the array `name`, or None if there is none."""
        return self[name] if name in self.arrays else None

    @property
    def quantities(self) -> list[str]:
        """The names of the arrays that are no labels of an axis."""
        return [name for name in self.arrays if name not in (*COORDINATES, "weight")]

    def size(self, axis: str) -> int:
        """The length of an axis."""
        return next(values.shape[axes.index(axis)] for values, axes in self.arrays.values() if axis in axes)

    def take(self, **indices: Any) -> Self:
        """All arrays at these indices of the named axes."""
        return replace(self, arrays={name: array.take(**indices) for name, array in self.arrays.items()})

    def labelled(self, **labels: Any) -> Self:
        """With these labels along their axes; None changes nothing."""
        given = {name: np.asarray(values) for name, values in labels.items() if values is not None}
        return replace(
            self, arrays=self.arrays | {name: NamedArray(given[name], (COORDINATES[name],)) for name in given}
        )


class SampleRequest(NamedTuple):
    """The samples that a study needs, and what it says about their files."""

    observable: str
    choices: list[tuple[str, ...]]  # sets of quantities that would serve, the best first
    observables: tuple[str, ...]  # all that a title may name
    kind: str | None  # if the study states it
    covariance: Covariance | None
    window: tuple[float, float]  # as t/a²
    lattice_times: Callable[[Floats, TimeUnit, str], Floats]  # t/a², from the times of some source
    axes: dict[str, tuple[str | int, ...]]  # of each quantity's array; a number picks that entry
    titles: tuple[str, ...]  # of a table's columns, in place of its header
    cuts: Cuts
    reference_am: float | None
    progress: Callable[[str], object] | None

    @property
    def quantities(self) -> tuple[str, ...]:
        """All that may have been measured."""
        return (*VEV_COLUMNS, *self.observables, "value")

    def known(self, columns: Sequence[Column], noun: str, problem: Problem) -> dict[str, Column]:
        """The columns that have a role, by that. `noun` is what messages call a column."""
        known = [column for column in columns if self._understands(column)]
        certain = [column for column in known if column.role != "value" or column.name == "value"]
        if self.choose([column.role for column in certain]):  # a `mean` or `ratio` is the last resort
            known = certain
        if any(plain(column.title) == "t" for column in known):
            known = [column for column in known if column.name != "tf"]
        found: dict[str, Column] = {}
        for column in known:
            if (first := found.setdefault(str(column.role), column)) is not column:
                raise problem(
                    f"both {quoted(first.title)} and {quoted(column.title)} could be the {noun} {column.role}"
                )
        return found

    def needed(
        self, present: Collection[str], titles: Iterable[str], noun: str, problem: Problem
    ) -> tuple[str, ...]:
        """The quantities to read, among the roles that are `present`. Means have a covariance for all."""
        listed = ", ".join(printable(title[:30]) for title in islice(titles, 12))
        if not (names := self.choose(present)):
            best = next(names for names in self.choices if "S_light" not in names)
            missing = next(name for name in best if name not in present)
            needs = f"{self.observable} needs {' and '.join(best)}"
            raise problem(f"the {noun} `{missing}` is missing: {needs}; there are {listed}")
        return tuple(name for name in present if name in self.quantities) if self.covariance else names

    def _understands(self, column: Column) -> bool:
        """Samples are in lattice units, where only t may state another, and have no errors."""
        if column.role in (*self.observables, "value"):
            return (
                VALUE_UNITS.get(column.unit, "unknown") in (None, "a") and "err" not in column.title.lower()
            )
        if column.role == "t":
            return bool(time_unit(column.title)) or column.name == BARE_TIME
        return column.role in (*VEV_COLUMNS, *LABELS, "am", "weight")

    def choose(self, present: Collection[str | None]) -> tuple[str, ...]:
        """The best set of quantities that is `present`, which may be empty."""
        return next((names for names in self.choices if set(names) <= set(present)), ())
