"""Find out which shards of an integral are there, whole and matching."""

from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from ftgrid.arrays import Floats
from ftgrid.cluster.bundle import BundleHeader, read_bundle, read_header
from ftgrid.cluster.plan import stored_plan
from ftgrid.cluster.split import Split
from ftgrid.cluster.steps import ranges
from ftgrid.errors import InputError


@dataclass(frozen=True)
class Inventory:
    split: Split | None  # None if no file says what the shards are
    count: int
    plan: str
    done: set[int]
    faults: dict[int, str]  # what is wrong with a shard's file
    strays: list[str]  # the same, for files that are not among the `count` shards

    @property
    def missing(self) -> list[int]:
        return [index for index in range(1, self.count + 1) if index not in self.done | self.faults.keys()]

    @property
    def problems(self) -> list[str]:
        missing = self.missing
        absent = (
            f"shard {ranges(missing)} of {self.count} is"
            if len(missing) == 1
            else (f"shards {ranges(missing)} of {self.count} are")
        )
        faults = [f"shard {index}/{self.count}: {fault}" for index, fault in sorted(self.faults.items())]
        return [*([f"{absent} missing"] if missing else []), *faults, *self.strays]

    def complete(self) -> Split:
        """Return the split if all its shards are there, and otherwise raise an error that names the rest."""
        if self.problems or not self.split:
            raise InputError("not merged:" + "".join(f"\n  {problem}" for problem in self.problems))
        return self.split


def inventory(files: dict[tuple[int, int], Path], output_dir: Path, wanted: Split | None = None) -> Inventory:
    """Judge one integral's shard `files` against the `wanted` split, or else the one that most belong to."""
    headers: dict[tuple[int, int], BundleHeader] = {}
    faults: dict[tuple[int, int], str] = {}
    if wanted:
        files = {place: path for place, path in files.items() if place[1] == wanted.count}
    for place, path in files.items():
        try:
            headers[place] = _header(path, output_dir)
        except InputError as error:
            faults[place] = str(error)
    split = wanted or _prevailing([*headers.values()])
    plan = ""
    if split:
        plan = _prevailing_plan(
            split, [header.plan for header in headers.values() if header.split.key == split.key]
        )
        for place, header in headers.items():
            if header.split.key != split.key or header.plan != plan:
                difference = header.split.difference(split) or "another plan"
                faults[place] = f"{files[place]} is mismatched: it was made with {difference}"
    count = split.count if split else max(count for _, count in files)
    own = {place for place in files if place[0] <= place[1] == count}
    return Inventory(
        split=split,
        count=count,
        plan=plan,
        done={place[0] for place in own if place not in faults},
        faults={place[0]: fault for place, fault in faults.items() if place in own},
        strays=[fault for place, fault in faults.items() if place not in own],
    )


def shard_entries(split: Split, plan: str) -> dict[str, Floats]:
    """Return the entries of all shards, which an inventory has found complete."""
    entries: dict[str, Floats] = {}
    for index in split.indices:
        header, share = read_bundle(split.shard_path(index), split.output_dir)
        if (header.split.key, header.index, header.plan) != (split.key, index, plan):
            raise InputError(f"{split.shard_path(index)} changed during the merge")
        entries |= share
    return entries


def _header(path: Path, output_dir: Path) -> BundleHeader:
    header = read_header(path, output_dir)
    if header.split.shard_path(header.index).name != path.name:
        raise InputError(
            f"{path} is mismatched: it holds shard {header.index}/{header.split.count} of {header.split.name}"
        )
    return header


def _prevailing(headers: list[BundleHeader]) -> Split | None:
    """Return the split of which the largest part is there. It is forced only if all its shards were."""
    if not headers:
        return None
    present = Counter(header.split.key for header in headers)
    split = max((header.split for header in headers), key=lambda split: present[split.key] / split.count)
    return replace(
        split, force=all(header.split.force for header in headers if header.split.key == split.key)
    )


def _prevailing_plan(split: Split, digests: list[str]) -> str:
    """Return the plan's digest. Where shards disagree its file decides, which a repeated shard follows."""
    if len(set(digests)) > 1 and (plan := stored_plan(split)):
        return plan[0]
    return Counter(digests).most_common(1)[0][0] if digests else ""
