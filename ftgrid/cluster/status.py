"""`ftgrid status`: where each integral's shards stand."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from ftgrid.cluster.queue import Queue
from ftgrid.cluster.split import Split, shard_files
from ftgrid.cluster.submission import BUILD, MERGE, open_splits, submissions
from ftgrid.cluster.survey import Survey, ranges, survey
from ftgrid.errors import InputError, ToolError
from ftgrid.grid.hdf5 import read_grid
from ftgrid.grid.model import Grid
from ftgrid.runner.outcome import aligned
from ftgrid.runner.output import difference

SHARD_STATES = ("done", "running", "queued", "failed", "missing")


@dataclass(frozen=True)
class Status:
    name: str
    state: str
    count: int | None = None
    shards: dict[str, list[int]] = field(default_factory=lambda: {state: [] for state in SHARD_STATES})
    notes: list[str] = field(default_factory=list)


def statuses(output_dir: Path, warn: Callable[[str], None]) -> list[Status]:
    """Of all that has shards, a submission or a grid in the folder."""
    history = submissions(output_dir, warn)
    try:
        queue = Queue.of(history)
    except ToolError as error:
        warn(f"warning: {error}\nJobs that are in the queue are shown as failed or missing.")
        queue = Queue(history)
    splits, files = open_splits(history), shard_files(output_dir)
    grids = [path.stem for path in sorted(output_dir.glob("*.h5"))]
    found = []
    for name in dict.fromkeys([*splits, *files, *grids]):
        wanted = splits.get(name)
        if wanted or name in files:
            found.append(_unmerged(name, survey(files.get(name, {}), output_dir, wanted), queue))
        else:
            found.append(_finished(name, output_dir / f"{name}.h5"))
    return found


def table(found: list[Status]) -> str:
    rows: list[tuple[str, ...]] = [("integral", "state", "shards", *SHARD_STATES)]
    for status in found:
        counts = (str(len(status.shards[state])) if status.count else "-" for state in SHARD_STATES)
        rows.append((status.name, status.state, str(status.count or "-"), *counts))
    return "\n".join(
        [aligned(rows), *(f"{status.name}: {note}" for status in found for note in status.notes)]
    )


def _finished(name: str, path: Path) -> Status:
    try:
        grid = read_grid(path)
    except InputError as error:
        return Status(name, "unreadable", notes=[str(error)])
    count = grid.provenance.settings.get("shards")
    status = Status(name, _grid_state(grid), count)
    status.shards["done"].extend(range(1, (count or 0) + 1))
    return status


def _unmerged(name: str, found: Survey, queue: Queue) -> Status:
    steps = queue.steps(found.split) if found.split else {}
    ended = _ended(found.split, queue, steps) if found.split else {}
    shards: dict[str, list[int]] = {state: [] for state in SHARD_STATES}
    notes = [*found.strays]
    for index in range(1, found.count + 1):
        step = str(index)
        if index in found.done:
            state = "done"
        elif step in steps:
            state = "running" if steps[step] else "queued"
        elif index in found.faults or step in ended:
            state = "failed"
            notes.append(f"shard {index} failed: {found.faults.get(index) or f'see {ended[step]}'}")
        else:
            state = "missing"
        shards[state].append(index)
    if shards["missing"]:
        notes.append(f"missing shards: {ranges(shards['missing'])}")
    if BUILD in ended and found.split and not found.split.plan_path.exists():
        notes.append(f"the build failed: see {ended[BUILD]}")
    if MERGE in ended and not found.problems:
        notes.append(f"the last merge did not finish the grid: see {ended[MERGE]}")
    return Status(name, _state(found, steps), found.count, shards, notes)


def _ended(split: Split, queue: Queue, steps: dict[str, bool]) -> dict[str, Path]:
    """The latest logs of the steps that started for `split` and have left the queue."""
    unfinished = [entry for entry in queue.history if entry.part_for(split)]
    logs = {step: entry.log(step) for entry in unfinished for step in entry.steps if entry.log(step).exists()}
    return {step: log for step, log in logs.items() if step not in steps}


def _state(found: Survey, steps: dict[str, bool]) -> str:
    if steps.get(BUILD):
        return "building"
    if steps.get(MERGE):
        return "merging"
    if steps:
        return "running" if any(steps.values()) else "queued"
    if found.problems or not found.split:
        return "incomplete"
    return _merged_state(found.split) or "ready to merge"


def _merged_state(split: Split) -> str | None:
    """The state of the grid, if it was merged from these shards, which were kept."""
    with suppress(InputError):
        grid = read_grid(split.grid_path)
        settings, goal = grid.provenance.settings, split.task.request.epsrel
        same = not difference(split.task, grid, any_machine=True)
        if same and (settings.get("shards"), settings.get("epsrel")) == (split.count, goal):
            return _grid_state(grid)
    return None


def _grid_state(grid: Grid) -> str:
    return "done" if grid.converged.all() else "short of goal"
