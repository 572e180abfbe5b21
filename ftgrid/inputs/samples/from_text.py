"""Records from text: a table whose columns have titles, or a matrix of numbers."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.inputs.containers import Address, read_text
from ftgrid.inputs.patterns import Labels
from ftgrid.inputs.samples.context import ReadingContext
from ftgrid.inputs.samples.from_arrays import read_array
from ftgrid.inputs.samples.from_tables import read_table
from ftgrid.inputs.samples.records import Records
from ftgrid.inputs.tables.cells import lines_of
from ftgrid.inputs.tables.header import TableHeader
from ftgrid.inputs.tables.logs import tag_of, without_log
from ftgrid.inputs.tables.rows import (
    BLOCK,
    SampleTable,
    cut_number,
    header_of,
    read_matrix,
    real_parts,
    without_rows,
)
from ftgrid.inputs.titles import Column


@dataclass
class TextReader:
    """Reads the quantity `name`, or else all that are needed. A file is first taken to be like the last."""

    context: ReadingContext
    name: str | None
    header: TableHeader | None = None
    is_matrix: bool = False
    imaginary: bool = False
    has_other_tags: bool = False

    def read(self, address: Address, labels: Labels) -> Records:
        path, request = address.path, self.context.request
        text, imaginary = real_parts(read_text(path))
        if imaginary and not self.imaginary:
            self.imaginary = True
            self.context.notes[f"{path} has a large imaginary part, but only its real part counts"] = None
        if note := cut_number(path, text):
            self.context.notes[note] = None
        header = None if self.is_matrix else header_of(path, text, request, self.header)
        if header and not (header.line.is_comment and self.name in request.axes):
            self.header = header
            return self._table(text, header, address, labels)
        if self.name is None:
            lines = [line for line in lines_of(path, text[:BLOCK]) if not line.is_comment]
            if not lines or tag_of(lines[0].text):
                raise without_rows(path, lines)
            raise lines[0].problem(
                "no header names the columns; begin with one such as `cfg,t,R,R_light`, or give `columns`"
            )
        self.is_matrix = True
        return self._matrix(self.name, read_matrix(path, text), path, labels)

    def _table(self, text: str, header: TableHeader, address: Address, labels: Labels) -> Records:
        text, header, notes = without_log(text, header)
        if not self.has_other_tags:
            self.context.notes |= dict.fromkeys(notes)
            self.has_other_tags = bool(notes)
        titles, problem = tuple(column.title for column in header.columns), header.line.problem
        selection = self.context.select(self.name, titles, "column", address, problem, timed="t" in labels)

        def rows(columns: dict[str, Column]) -> Records:
            return SampleTable(text, header, {role: each.position for role, each in columns.items()}).read()

        return read_table(self.context, selection, labels, rows, problem)

    def _matrix(self, name: str, matrix: Floats, path: Path, labels: Labels) -> Records:
        """A first column that holds the flow times is no measurement."""
        first, own = matrix[:, 0], {}
        if matrix.shape[1] > 1 and "t" not in labels and name != "weight":
            if "t" in self.context.coordinates:
                t = self.context.coordinate("t", labels)
                is_time = len(t) == len(first) and np.allclose(first, t, rtol=5e-3)
            elif is_time := bool(first[0] >= 0 and (np.diff(first) > 0).all()):
                own["t"] = first
            if is_time and not any(isinstance(axis, int) for axis in self.context.request.axes.get(name, ())):
                matrix = matrix[:, 1:]
        return read_array(self.context, name, [({}, matrix)], labels, own, str(path))
