"""Which shards of an integral are there, whole and matching."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path

from ftgrid.cluster.bundle import Label, read_bundle
from ftgrid.cluster.plan import stored_plan
from ftgrid.cluster.split import Split
from ftgrid.errors import InputError


@dataclass(frozen=True)
class Survey:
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


def survey(files: dict[tuple[int, int], Path], output_dir: Path, wanted: Split | None = None) -> Survey:
    """Judge one integral's shard `files` against the `wanted` split, or else the one that most belong to."""
    labels: dict[tuple[int, int], Label] = {}
    faults: dict[tuple[int, int], str] = {}
    if wanted:
        files = {place: path for place, path in files.items() if place[1] == wanted.count}
    for place, path in files.items():
        try:
            labels[place] = _label(path, output_dir)
        except InputError as error:
            faults[place] = str(error)
    split = wanted or _prevailing([*labels.values()])
    plan = ""
    if split:
        plan = _prevailing_plan(
            split, [label.plan for label in labels.values() if label.split.key == split.key]
        )
        for place, label in labels.items():
            if label.split.key != split.key or label.plan != plan:
                difference = label.split.difference(split) or "another plan"
                faults[place] = f"{files[place]} is mismatched: it was made with {difference}"
    count = split.count if split else max(count for _, count in files)
    own = {place for place in files if place[0] <= place[1] == count}
    return Survey(
        split=split,
        count=count,
        plan=plan,
        done={place[0] for place in own if place not in faults},
        faults={place[0]: fault for place, fault in faults.items() if place in own},
        strays=[fault for place, fault in faults.items() if place not in own],
    )


def _label(path: Path, output_dir: Path) -> Label:
    label, _ = read_bundle(path, output_dir)
    if label.split.shard_path(label.index).name != path.name:
        raise InputError(
            f"{path} is mismatched: it holds shard {label.index}/{label.split.count} of {label.split.name}"
        )
    return label


def _prevailing(labels: list[Label]) -> Split | None:
    """The split of which the largest part is there. It is forced only if all of its shards were."""
    if not labels:
        return None
    present = Counter(label.split.key for label in labels)
    split = max((label.split for label in labels), key=lambda split: present[split.key] / split.count)
    return replace(split, force=all(label.split.force for label in labels if label.split.key == split.key))


def _prevailing_plan(split: Split, digests: list[str]) -> str:
    """Where shards disagree, the plan's file decides, since a shard that is done again will follow it."""
    if len(set(digests)) > 1 and (plan := stored_plan(split)):
        return plan[0]
    return Counter(digests).most_common(1)[0][0] if digests else ""


def ranges(indices: Iterable[int]) -> str:
    """
    >>> ranges([7, 1, 2, 3, 9])
    '1-3,7,9'
    """
    runs = [[*run] for _, run in groupby(enumerate(sorted(indices)), lambda pair: pair[1] - pair[0])]
    return ",".join(str(run[0][1]) + (f"-{run[-1][1]}" if len(run) > 1 else "") for run in runs)
