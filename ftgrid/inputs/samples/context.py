"""What the readers of one ensemble's files share: the request, the labels under `data`, and findings."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from ftgrid.errors import InputError
from ftgrid.inputs import markup
from ftgrid.inputs.containers import Address, format_of, load, read_text, split_address
from ftgrid.inputs.dataset import Problem, SampleRequest
from ftgrid.inputs.fields import Field
from ftgrid.inputs.patterns import Labels, filled, find_files, has_placeholders
from ftgrid.inputs.samples.axes import Evidence, as_labels
from ftgrid.inputs.samples.configurations import Sample, listing, sort_key
from ftgrid.inputs.samples.named_times import times_by_name
from ftgrid.inputs.samples.records import Records, is_light
from ftgrid.inputs.source import printable, quoted
from ftgrid.inputs.tables.rows import read_matrix
from ftgrid.inputs.titles import BARE_TIME, Column, TimeUnit, as_column, is_bystander, plain, time_unit

_time_unit = lru_cache(64)(time_unit)


class Selection(NamedTuple):
    """Of the columns or arrays of a file."""

    known: dict[str, Column]  # by role
    read: dict[str, Column]  # by the quantity that each is read as
    titles: tuple[str, ...]  # of all


@dataclass
class ReadingContext:
    """Grows while the files are read."""

    request: SampleRequest
    folder: Path
    coordinates: dict[str, Field] = field(default_factory=dict)  # `t`, `cfg`, `am` and `replica` under `data`
    own_weight: bool = False  # whether `data` has that key, which then goes before a file's own
    used: set[str] = field(default_factory=set)  # of the coordinates
    files: dict[Path, str | None] = field(default_factory=dict)  # with the format of each
    notes: dict[str, None] = field(default_factory=dict)
    unread: list[Sample] = field(default_factory=list)
    numbering: set[str] = field(default_factory=set)  # the titles under which the samples are numbered
    unnumbered: set[str] = field(default_factory=set)  # the quantities whose samples are only counted
    evidence: dict[str, Evidence] = field(default_factory=lambda: defaultdict(Evidence))
    obs: dict[str, list[Any]] = field(default_factory=dict)  # Records hold their numbers, counted from 1.
    time_names: tuple[str, ...] = ()  # what `{t}` stands for in the names of the files that are being read
    weights_beside: list[Address] = field(default_factory=list)  # those near the data, used or not
    _times: dict[tuple, dict[str, float]] = field(default_factory=dict)
    _paths: dict[str, tuple[str, dict[tuple, Path]]] = field(default_factory=dict)
    _labels: dict[tuple[str, Address | None], Sequence[Any]] = field(default_factory=dict)
    _selections: dict[tuple, Selection] = field(default_factory=dict)

    def coordinate(self, role: str, labels: Labels) -> Sequence[Any]:
        """The labels along an axis, from the file whose placeholders agree with `labels`."""
        address = self.address(role, labels)
        if (role, address) not in self._labels:
            self._labels[role, address] = as_labels(
                self.one_array(address) if address else written_out(self.coordinates[role]), role
            )
        return self._labels[role, address]

    def address(self, role: str, labels: Labels) -> Address | None:
        """Where the labels along an axis stand, for data with these `labels`; None for a list."""
        given = self.coordinates[role]
        if role not in self._paths:
            self._paths[role] = "", {}
            if names_file(given) and (role != "replica" or re.search("[.:/]", given.text())):
                pattern, member = split_address(given.text())
                files = find_files(pattern, self.folder)
                self._paths[role] = member, {(*each.items(),): path for path, each in files}
        member, paths = self._paths[role]
        if not paths:
            return None
        key = tuple((axis, labels.get(axis)) for axis, _ in next(iter(paths)))
        if key not in paths:
            raise InputError(f"no file of `{role}` has the same placeholders")
        return Address(paths[key], filled(member, labels))

    def times(self, names: tuple[str, ...], labels: Labels) -> dict[str, float]:
        """The flow times that `t` under `data` states for what `{t}` stands for in the names of the data."""
        self.used.add("t")
        address = self.address("t", labels)
        if "t" in labels and address and "{t" in self.coordinates["t"].text():
            return times_by_name([labels["t"]], [(labels, self.one_array(address))])
        if (names, address) not in self._times:
            if address and has_placeholders(address.member) and (ending := self.format_of(address.path)):
                stated = load(address, ending, lambda title: False)
            else:
                stated = [({}, self.coordinate("t", labels))]
            self._times[names, address] = times_by_name(names, stated)
        return self._times[names, address]

    def format_of(self, path: Path) -> str | None:
        """Of a file that is about to be read."""
        if path not in self.files:
            self.files[path] = format_of(path)
        return self.files[path]

    def one_array(self, address: Address) -> Any:
        if not (ending := self.format_of(address.path)):
            return read_matrix(address.path, read_text(address.path))
        (_, content), *others = load(address, ending, lambda title: False)
        if isinstance(content, dict) or others:
            raise InputError(f"{address} holds several arrays; name one, as in {address}:S")
        return content

    def is_excluded(self, labels: Labels) -> bool:
        """Whether placeholders name a configuration that need not be read."""
        if "cfg" not in labels or not self.request.cuts.exclude:
            return False
        sample = Sample(sort_key(labels["replica"]) if "replica" in labels else (), sort_key(labels["cfg"]))
        if excluded := bool(self.request.cuts.excluding(sample)):
            self.unread.append(sample)
        return excluded

    def select(
        self,
        name: str | None,
        titles: tuple[str, ...],
        noun: str,
        address: Address,
        problem: Problem,
        timed: bool,
    ) -> Selection:
        """What to read as the quantity `name` or, if that is None, as all that are needed.

        `timed` says that the flow times are known from elsewhere.
        """
        picked = address.member if noun == "column" else ""
        if (key := (name, titles, picked, timed)) in self._selections:
            return self._selections[key]
        columns = [as_column(i, title, self.request.observables) for i, title in enumerate(titles)]
        listed = listing([printable(title[:30]) for title in titles], 12)
        if picked:
            if picked not in titles or not name:
                raise problem(f"{quoted(picked)} picks no column for a quantity; there are {listed}")
            columns = [
                each for each in columns if each.role not in self.request.quantities and each.title != picked
            ]
            columns.append(as_column(titles.index(picked), name, self.request.observables))
        if not timed and not any(time_unit(title) for title in titles):
            columns = [
                each._replace(role="t") if plain(each.title) == BARE_TIME else each for each in columns
            ]
        known = self.request.known(columns, noun, problem)
        if name is None:
            read = {role: known[role] for role in self.request.needed(known, titles, noun, problem)}
        elif roles := [role for role in (name, name.removesuffix("_light"), "value") if role in known]:
            read = {name: known[roles[0]]}
        else:
            raise problem(f"the {noun} `{name}` is missing among {listed}; to take another, write FILE:NAME")
        if "weight" in known and not self.own_weight:
            read["weight"] = known["weight"]
        if unused := [
            quoted(each.title)
            for each in columns
            if each not in known.values() and not is_bystander(each.title)
        ]:
            self.notes[f"{address.path}: not used: the {noun} {listing(unused, 8)}"] = None
        return self._selections.setdefault(key, Selection(known, read, titles))

    def finished(self, records: Records, labels: Labels, t: Column | None) -> Records:
        """With the labels of their file, and with flow times as t/a²."""
        if "t" in labels and "t" in self.coordinates and "t" not in records.columns:
            labels = labels | {"t": repr(self.times(self.time_names, labels)[labels["t"]])}
        records, single = records.labelled(labels), {}
        roles = {"replica"} if is_light(records.measured) else {"replica", "am"}
        for role in self.coordinates.keys() & (roles - records.columns.keys()):
            if len(given := self.coordinate(role, labels)) == 1:
                single[role] = str(given[0])
        self.used.update(single)
        records = records.labelled(single) if single else records
        if "t" not in records.columns:
            return records
        unit = (t and _time_unit(t.title)) or TimeUnit(None)
        times = self.request.lattice_times(records.columns["t"], unit, records.labels["file"][0])
        return replace(records, columns=records.columns | {"t": times})


def names_file(given: Field) -> bool:
    return given.is_text and not re.fullmatch(r"[-+\d.eE]+|nan", given.text())


def written_out(given: Field) -> Any:
    return given.plain() if isinstance(given.content, markup.Node) else given.content


def without_star(labels: Labels, numbered: bool) -> Labels:
    """What `*` stands for names the configuration, if nothing else does."""
    named = {axis: text for axis, text in labels.items() if axis != "*"}
    return named if numbered or "*" not in labels else {"cfg": labels["*"]} | named
