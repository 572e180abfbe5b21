"""Keep the record of one `ftgrid submit`: a numbered folder in `jobs/`, with its scripts and logs."""

import hashlib
import json
import shutil
from collections.abc import Callable, Container
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from ftgrid.cluster.definitions import save_definitions
from ftgrid.cluster.marks import Mark, mark_of, set_first_mark
from ftgrid.cluster.split import Split
from ftgrid.cluster.steps import BUILD, MERGE, PILOT, PLAN, SHARDS, STAGES, array_steps, stage_of
from ftgrid.errors import InputError
from ftgrid.system.files import write_atomically

_RECORD, _MERGED = "submission.json", "merged"
DISMISSED = "dismissed"  # a file that says that all steps up to the merge have nothing to do


@dataclass(frozen=True)
class SubmittedSplit:
    """What a submission does for one integral."""

    split: Split
    indices: list[int]  # of the shards that were missing
    before: str  # `grid_state` when it was submitted
    shares_pilot: bool = False  # if not, the build job makes the plan
    pilots: list[int] = field(default_factory=list)  # the shares of the pilot that were missing
    topping_up: list[str] = field(default_factory=list)  # the steps between the shards and the merge
    discards: bool = False  # whether there is earlier work that --force replaces

    @property
    def steps(self) -> set[str]:
        """Return the steps that work on this integral, if the submission has them."""
        piloting = [*array_steps(PILOT, self.pilots), PLAN] if self.shares_pilot else []
        return {BUILD, *piloting, *array_steps(SHARDS, self.indices), *self.topping_up, MERGE}


Part = SubmittedSplit  # its name in the first release


@dataclass(frozen=True)
class Submission:
    folder: Path
    scheduler: str
    job_name: str  # unlike a job's number, never used again
    parts: list[SubmittedSplit]
    builds: bool
    plans: bool = False  # in a job of its own
    prebuilt: bool = False  # the kernels, before the jobs were queued

    @property
    def indices(self) -> list[int]:
        return sorted({index for part in self.parts for index in part.indices})

    @property
    def stages(self) -> dict[str, list[str]]:
        """Return the steps of each stage that has any. Stages run in order, their steps side by side."""
        stages = {
            BUILD: [BUILD] if self.builds else [],
            PILOT: array_steps(PILOT, sorted({index for part in self.parts for index in part.pilots})),
            PLAN: [PLAN] if self.plans else [],
            SHARDS: array_steps(SHARDS, self.indices),
            MERGE: [MERGE],
        }
        later = {step for part in self.parts for step in part.topping_up}
        for step in sorted(later, key=lambda step: (len(step), step)):
            stages.setdefault(stage_of(step), []).append(step)
        return {stage: stages[stage] for stage in STAGES if stages.get(stage)}

    @property
    def steps(self) -> list[str]:
        return [step for steps in self.stages.values() for step in steps]

    @property
    def script(self) -> Path:
        return self.folder / "job.sh"

    def log(self, step: str) -> Path:
        return self.folder / "logs" / f"{step}.log"

    def is_open(self, part: SubmittedSplit) -> bool:
        """Return whether the part's grid has yet to be written, by a merge or in any other way."""
        merged = self.folder / _MERGED / part.split.name
        return not merged.exists() and grid_state(part.split) in ("", part.before)

    def open_parts(self, step: str) -> list[SubmittedSplit]:
        return [part for part in self.parts if step in part.steps and self.is_open(part)]

    def part_for(self, split: Split) -> SubmittedSplit | None:
        """Return the open part with this split, if there is one."""
        return next((part for part in self.parts if part.split.key == split.key and self.is_open(part)), None)

    def save(self) -> None:
        (self.folder / "logs").mkdir(exist_ok=True)
        parts = [vars(part) | {"split": part.split.as_json()} for part in self.parts]
        record = {name: value for name, value in vars(self).items() if name != "folder"} | {"parts": parts}
        write_atomically(self.folder / _RECORD, json.dumps(record).encode())
        save_definitions(self.folder, (part.split.task.definition for part in self.parts))

    def mark_submitted(self) -> None:
        """Put a dry run into effect, which counts only once one of its jobs has started."""
        set_first_mark(self.folder, Mark.SUBMITTED)

    def remove(self) -> None:
        """Delete the folder. The record goes first, or a late job would take the rest for a dry run."""
        with suppress(OSError):
            (self.folder / _RECORD).unlink(missing_ok=True)
            shutil.rmtree(self.folder)

    @staticmethod
    def load(folder: Path) -> "Submission":
        path = folder / _RECORD
        try:
            record = json.loads(path.read_bytes())
            parts = [
                SubmittedSplit(**part | {"split": Split.from_json(part["split"], folder.parent.parent)})
                for part in record["parts"]
            ]
            return Submission(folder, **record | {"parts": parts})
        except OSError as error:
            raise InputError(f"cannot read {path}: {error.strerror}") from None
        except (ValueError, KeyError, TypeError):
            raise InputError(f"{path} is damaged") from None
        except InputError as error:
            raise InputError(f"{path} {error}") from None


def grid_state(split: Split) -> str:
    """Return a digest of the grid's file, which is empty if there is none."""
    with suppress(FileNotFoundError), split.grid_path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
    return ""


def new_folder(output_dir: Path) -> Path:
    taken = [int(folder.name) for folder in _folders(output_dir)]
    folder = output_dir / "jobs" / f"{max(taken, default=0) + 1:03d}"
    folder.mkdir(parents=True)
    return folder


def submissions(
    output_dir: Path, warn: Callable[[str], None], marks: Container[Mark | None] = (Mark.SUBMITTED,)
) -> list[Submission]:
    """Return those with one of the `marks`, oldest first. By default these are the ones in effect."""
    found = []
    for folder in _folders(output_dir):
        try:
            if mark_of(folder) in marks:
                found.append(Submission.load(folder))
        except InputError as error:
            warn(f"warning: {error}; passing over it")
    return found


def open_splits(history: list[Submission]) -> dict[str, Split]:
    """Return what was last submitted of each integral, unless its grid has been written since."""
    latest = {part.split.name: (submission, part) for submission in history for part in submission.parts}
    return {name: part.split for name, (submission, part) in latest.items() if submission.is_open(part)}


def close(name: str, history: list[Submission]) -> list[Split]:
    """Record that an integral is merged, in case its grid is moved. Return the splits that this ends."""
    ended = []
    for submission in history:
        mark = submission.folder / _MERGED / name
        for part in submission.parts:
            if part.split.name == name and not mark.exists():
                write_atomically(mark, b"")
                ended.append(part.split)
    return ended


def _folders(output_dir: Path) -> list[Path]:
    numbered = [folder for folder in (output_dir / "jobs").glob("*") if folder.name.isdecimal()]
    return sorted(numbered, key=lambda folder: int(folder.name))
