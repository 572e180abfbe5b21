"""Cut a task into shards, and say where their files are."""

import re
import shutil
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from ftgrid.cluster.definitions import definition_in, remember
from ftgrid.engine import Request
from ftgrid.errors import InputError
from ftgrid.runner.task import ENGINES, Task
from ftgrid.system.files import hash_text
from ftgrid.version import __version__

_SHARD_NAME = re.compile(r"([^.].*)\.([1-9][0-9]*)-of-([1-9][0-9]*)\.shard")


@dataclass(frozen=True, eq=False)
class Split:
    """Shards are numbered from 1. They live in `shards/` under the output folder, beside their plan."""

    task: Task
    count: int
    output_dir: Path
    force: bool = False  # whether the merged grid replaces any other

    def __post_init__(self) -> None:
        remember(self.task.definition)  # every file of the split carries its text

    @property
    def name(self) -> str:
        return self.task.name

    @property
    def indices(self) -> range:
        return range(1, self.count + 1)

    @cached_property
    def key(self) -> str:
        """Return a digest that is equal for splits whose shards go together."""
        return hash_text(self._task_key, self.count)

    @cached_property
    def _task_key(self) -> str:
        task = self.task
        request = _RequestText(task.request)
        return hash_text(task.name, task.definition.digest, task.engine_name, request, __version__)

    @property
    def grid_path(self) -> Path:
        return self.task.grid_path(self.output_dir)

    @property
    def plan_path(self) -> Path:
        return shard_folder(self.output_dir) / f"{self.name}.{self._task_key[:12]}.plan"

    @property
    def pilot_folder(self) -> Path:
        """Return the folder that holds the survey and the pilot's shares until the plan is made."""
        return self.plan_path.with_suffix(".pilot")

    def review_path(self, wave: int) -> Path:
        """Return the file that says what a review has asked for. Its top-ups are beside it."""
        return self.plan_path.with_suffix(".review") / str(wave) / "review"

    def shard_path(self, index: int) -> Path:
        return shard_folder(self.output_dir) / f"{self.name}.{index}-of-{self.count}.shard"

    def checkpoint_path(self, step: str) -> Path:
        """Return a step's checkpoint. A restarted job must find it, so it is not in a node's own cache."""
        return self.plan_path.with_suffix(".checkpoints") / step

    def has_files(self) -> bool:
        """Return whether `remove_files` would delete anything."""
        return any(path.exists() for path in (*self._files, *self._folders))

    def remove_files(self) -> None:
        for path in self._files:
            path.unlink(missing_ok=True)
        for folder in self._folders:
            shutil.rmtree(folder, ignore_errors=True)

    @property
    def _files(self) -> list[Path]:
        return [*map(self.shard_path, self.indices), self.plan_path, self.plan_path.with_suffix(".lock")]

    @property
    def _folders(self) -> list[Path]:
        return [self.plan_path.with_suffix(suffix) for suffix in (".checkpoints", ".pilot", ".review")]

    def difference(self, other: "Split") -> str:
        """Say in what this split differs from `other`."""
        ours, theirs = self.as_json(), other.as_json()
        if ours["digest"] != theirs["digest"]:
            return "another definition"
        if ours["m2t"] != theirs["m2t"]:
            return "other points"
        keys = ("name", "engine", *vars(self.task.request), "shards")
        return ", ".join(
            f"{key} {ours[key]} instead of {theirs[key]}" for key in keys if ours[key] != theirs[key]
        )

    def as_json(self) -> dict[str, Any]:
        definition = self.task.definition
        return {
            "ftgrid_version": __version__,
            "name": self.name,
            "definition": definition.text,
            "digest": definition.digest,
            "set": dict(definition.assigned),
            "engine": self.task.engine_name,
            **vars(self.task.request),
            "shards": self.count,
            "force": self.force,
        }

    @staticmethod
    def from_json(data: dict[str, Any], output_dir: Path) -> "Split":
        if data["ftgrid_version"] != __version__:
            raise InputError(f"was made by ftgrid {data['ftgrid_version']}, and this is {__version__}")
        definition = replace(definition_in(data["definition"]), assigned=tuple(data.get("set", {}).items()))
        if definition.digest != data["digest"] or data["engine"] not in ENGINES:
            raise InputError("has a definition or an engine that this ftgrid reads differently")
        stated = {field.name: data[field.name] for field in fields(Request) if field.name in data}
        stated["m2t"] = tuple(stated["m2t"])
        request = Request(**stated)
        return Split(Task(definition, data["engine"], request), data["shards"], output_dir, data["force"])


@dataclass(frozen=True, repr=False)
class _RequestText:
    """Leaves out the fields that have their default, so that a new one changes no key of an earlier split."""

    request: Request

    def __repr__(self) -> str:
        values = ((field, getattr(self.request, field.name)) for field in fields(Request))
        return f"Request({', '.join(f'{f.name}={value!r}' for f, value in values if value != f.default)})"


def shard_folder(output_dir: Path) -> Path:
    return output_dir / "shards"


def shard_files(output_dir: Path) -> dict[str, dict[tuple[int, int], Path]]:
    """Return the files by the integral's name, then by the (index, count) that the file's name states."""
    files: dict[str, dict[tuple[int, int], Path]] = {}
    with suppress(FileNotFoundError):
        for path in sorted(shard_folder(output_dir).iterdir()):
            if found := _SHARD_NAME.fullmatch(path.name):
                files.setdefault(found[1], {})[int(found[2]), int(found[3])] = path
    return files
