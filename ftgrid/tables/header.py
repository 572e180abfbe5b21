"""Which column of a table of measurements is which, and in what unit."""

import re
import unicodedata
from dataclasses import dataclass
from typing import NamedTuple

from ftgrid.tables.lines import SEPARATORS, Line, without_trailing_gaps

HBAR_C = 0.1973269804  # GeV fm

# Names and units are compared in lower case, without blanks, underscores, braces and carets.
_OBSERVABLES = ("ra", "rb", "rc")
_NAMES = {
    "t": ("t", "flowtime", "flowtimet", "tflow", "tf"),
    "value": ("value", "values", "val", "mean", "ratio", *_OBSERVABLES),
    "error": ("error", "errors", "err", "sigma", "σ", "uncertainty", "stderr", "staterr", "staterror"),
}
_OTHER_ERROR = re.compile(r"(?<![a-z])(?:err|errors?|sigma|unc|uncertainty|syst?|systematic|stat)(?![a-z])")
_UNIT = re.compile(r"([^\[(/]+?)(?:\[(.*)\]|\((.*)\)|/(.+)|in(gev.*|1/gev.*|fm.*|a2|latticeunits))?")


class Unit(NamedTuple):
    """`factor` turns it into a power of 1/GeV, or of the spacing if `lattice`; None fits both."""

    lattice: bool | None
    factor: float = 1.0


_LATTICE = dict.fromkeys(("lattice", "latticeunits"), Unit(lattice=True))
_T_UNITS = _LATTICE | {
    "": Unit(None),
    "gev-2": Unit(lattice=False),
    "1/gev2": Unit(lattice=False),
    "fm2": Unit(lattice=False, factor=HBAR_C**-2),
    "a2": Unit(lattice=True),
}
_VALUE_UNITS = _LATTICE | {
    **dict.fromkeys(("", "1", "-", "dimensionless"), Unit(None)),
    "gev-1": Unit(lattice=False),
    "1/gev": Unit(lattice=False),
    "a": Unit(lattice=True),
}


class Column(NamedTuple):
    position: int
    title: str  # as written
    name: str
    unit: str


@dataclass(frozen=True)
class Header:
    """A line that names at least the columns t and value."""

    line: Line
    separator: str
    columns: tuple[Column, ...]

    def find(self, role: str) -> Column | None:
        """The column for t, value or error. That very name goes before its synonyms."""
        found = [column for column in self.columns if column.name in _NAMES[role]]
        found = [column for column in found if column.name == role] or found
        if role == "error" and found:
            found += [c for c in self.columns if c not in found and _OTHER_ERROR.search(c.title.lower())]
        if len(found) > 1:
            raise self.line.problem(
                f"both {found[0].title!r} and {found[1].title!r} could hold the {role}; keep one such column"
            )
        return found[0] if found else None

    def positions(self) -> dict[str, int]:
        return {role: column.position for role in _NAMES if (column := self.find(role))}

    def factor(self, role: str, lattice_units: bool) -> float:
        """What turns a column into GeV or lattice units. Its title must not contradict that choice."""
        column = self.find(role)
        if column is None:
            return 1.0
        unit = (_T_UNITS if role == "t" else _VALUE_UNITS).get(column.unit)
        if unit is None:
            known = "GeV^-2, fm^2 or a^2" if role == "t" else "GeV^-1, a or none"
            raise self.line.problem(f"the unit of {column.title!r} is not one of {known}")
        if unit.lattice not in (None, lattice_units):
            state = "is in lattice units, but no" if unit.lattice else "is in physical units, but a"
            raise self.line.problem(f"{column.title!r} {state} lattice spacing was given")
        return unit.factor

    def check_observable(self, observable: str) -> None:
        column = self.find("value")
        if column and column.name in _OBSERVABLES and column.name != _plain(observable):
            raise self.line.problem(f"the values are {column.title!r}, but the observable is {observable}")


def as_header(line: Line) -> Header | None:
    """`line` as a header, if it is one."""
    for separator in SEPARATORS:
        titles = without_trailing_gaps(line.cells(separator))
        columns = tuple(_column(position, title) for position, title in enumerate(titles))
        if all(any(column.name in _NAMES[role] for column in columns) for role in ("t", "value")):
            return Header(line, separator, columns)
    return None


def _column(position: int, title: str) -> Column:
    plain = re.sub(r"(?:±|\+/?-)error$|\((?:error|err)\)$", "", _plain(title))
    found = _UNIT.fullmatch(plain)
    if not found:
        return Column(position, title, plain, "")
    unit = "".join(part or "" for part in found.groups()[1:])
    if found[1] in _OBSERVABLES and unit == "t":  # r_b(t)
        unit = ""
    return Column(position, title, found[1].replace("-", ""), re.sub(r"[()]", "", unit))


def _plain(title: str) -> str:
    text = unicodedata.normalize("NFKC", title[:100]).lower().replace("−", "-")
    return re.sub(r"[\s_^{}$*.:']", "", text)
