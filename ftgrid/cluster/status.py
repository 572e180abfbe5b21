"""Carry out `ftgrid status`, which says where each integral's waves and shards stand."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, fields
from pathlib import Path

from ftgrid.cluster.handover import present_queue, warn_of_idle_jobs
from ftgrid.cluster.inventory import Inventory, inventory
from ftgrid.cluster.marks import Mark, mark_of
from ftgrid.cluster.queue import Queue
from ftgrid.cluster.split import Split, shard_files
from ftgrid.cluster.steps import (
    BUILD,
    LEADS,
    MERGE,
    PILOT,
    PILOT_WAVE,
    PLAN,
    SHARD_WAVE,
    TOP_UP_WAVES,
    described,
    index_of,
    ranges,
    stage_of,
    wave_of,
)
from ftgrid.cluster.submission import submissions
from ftgrid.cluster.waves import is_opened, latest_wave
from ftgrid.engine import Request
from ftgrid.errors import InputError, ToolError
from ftgrid.grid.hdf5 import read_grid
from ftgrid.grid.model import Grid
from ftgrid.runner.outcome import aligned
from ftgrid.runner.output import difference

SHARD_STATES = ("done", "running", "queued", "failed", "missing")


@dataclass(frozen=True)
class IntegralStatus:
    """One row of the table, with the notes below it."""

    name: str
    state: str
    count: int | None = None
    shards: dict[str, list[int]] = field(default_factory=lambda: {state: [] for state in SHARD_STATES})
    notes: list[str] = field(default_factory=list)


def statuses(output_dir: Path, warn: Callable[[str], None]) -> list[IntegralStatus]:
    """Return the status of every integral that has shards, a submission or a grid in the folder."""
    try:
        queue = present_queue(output_dir, warn)
    except ToolError as error:
        warn(f"warning: {error}\nJobs that are in the queue are shown as failed or missing.")
        queue = Queue(submissions(output_dir, lambda warning: None))
    warn_of_idle_jobs(output_dir, warn)
    splits, files, replaced = queue.unfinished, shard_files(output_dir), _about_to_be_replaced(queue)
    grids = [path.stem for path in sorted(output_dir.glob("*.h5"))]
    found = []
    for name in dict.fromkeys([*splits, *files, *grids]):
        wanted = splits.get(name)
        if wanted and name in replaced:
            found.append(_unmerged(name, inventory({}, output_dir, wanted), queue))
            found[-1].notes.append("the earlier shards are deleted when the build job starts")
        elif wanted or name in files:
            found.append(_unmerged(name, inventory(files.get(name, {}), output_dir, wanted), queue))
        else:
            found.append(_finished(name, output_dir / f"{name}.h5"))
    return found


def table(found: list[IntegralStatus]) -> str:
    rows: list[tuple[str, ...]] = [("integral", "state", "shards", *SHARD_STATES)]
    for status in found:
        counts = (str(len(status.shards[state])) if status.count else "-" for state in SHARD_STATES)
        rows.append((status.name, status.state, str(status.count or "-"), *counts))
    return "\n".join(
        [aligned(rows), *(f"{status.name}: {note}" for status in found for note in status.notes)]
    )


def _about_to_be_replaced(queue: Queue) -> set[str]:
    """Return the integrals whose present shards a build job in the queue is to delete."""
    deferred = [submission for submission in queue.history if mark_of(submission.folder) is Mark.DEFERRED]
    return {part.split.name for submission in deferred for part in submission.parts if part.discards}


def _finished(name: str, path: Path) -> IntegralStatus:
    try:
        grid = read_grid(path)
    except InputError as error:
        return IntegralStatus(name, "unreadable", notes=[str(error)])
    count = grid.provenance.settings.get("shards")
    status = IntegralStatus(name, _grid_state(grid), count)
    status.shards["done"].extend(range(1, (count or 0) + 1))
    return status


def _unmerged(name: str, found: Inventory, queue: Queue) -> IntegralStatus:
    split = found.split
    steps = queue.steps(split) if split else {}
    ended = _ended(split, queue, steps) if split else {}
    past_holds = queue.past_holds(split) if split else {}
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
            state = "failed" if step in past_holds else "missing"
        shards[state].append(index)
    if shards["missing"]:
        notes.append(f"missing shards: {ranges(shards['missing'])}")
    if split and not split.plan_path.exists():
        notes += _planning_notes(split, queue, steps, ended)
    if split and not found.problems:
        notes += _top_up_notes(split, found.plan, ended)
    if MERGE in ended and not found.problems:
        notes.append(f"the last merge did not finish the grid: see {ended[MERGE]}")
    holds = queue.holds(split) if split else {}
    unresolved = {
        step: why for step, why in past_holds.items() if not (step in holds or _is_done(step, found))
    }
    notes += [*_hold_notes("held", holds), *_hold_notes("held earlier", unresolved)]
    return IntegralStatus(name, _state(found, steps, bool(holds)), found.count, shards, notes)


def _is_done(step: str, found: Inventory) -> bool:
    """Return whether the step's file, or the plan that has replaced it, is there."""
    if not (split := found.split) or step == MERGE:
        return False
    wave = wave_of(step)
    if wave in SHARD_WAVE.earlier or step == PLAN:
        return split.plan_path.exists()
    if step == wave.lead:
        return is_opened(wave, split, found.plan)
    return bool(wave.done(split, [index_of(step)]))


def _planning_notes(split: Split, queue: Queue, steps: dict[str, bool], ended: dict[str, Path]) -> list[str]:
    """Say how the jobs before the shards have fared, while there is no plan."""
    notes = []
    # The build job ends with the survey if a plan job follows it, and otherwise with the plan.
    last = [step for _, step in queue.submitted(split) if step in (BUILD, PLAN)][-1:]
    if BUILD in ended and not (last == [PLAN] and PILOT_WAVE.basis(split).exists()):
        notes.append(f"the build failed: see {ended[BUILD]}")
    if any(stage_of(step) == PILOT for step in (*steps, *ended)):
        done = PILOT_WAVE.done(split)
        notes += [f"pilot: {len(done)} of {split.count} shares are done", *_failures(PILOT, done, ended)]
    if PLAN in ended:
        notes.append(f"the plan failed: see {ended[PLAN]}")
    return notes


def _top_up_notes(split: Split, plan: str, ended: dict[str, Path]) -> list[str]:
    """Say how the jobs after the shards have fared."""
    notes = []
    latest = latest_wave(split, plan)
    if latest.optional:
        done = latest.done(split)
        short = "the shards" if latest is TOP_UP_WAVES[0] else "the first top-ups"
        notes.append(f"{short} fell short of the goal; {len(done)} of {split.count} top-ups are done")
        notes += _failures(latest.array, done, ended)
    unfinished = [wave.lead for wave in latest.later if wave.lead in ended]
    return notes + [f"the {described([step])} did not finish: see {ended[step]}" for step in unfinished]


def _failures(stage: str, done: set[int], ended: dict[str, Path]) -> list[str]:
    return [
        f"{described([step])} failed: see {log}"
        for step, log in ended.items()
        if stage_of(step) == stage and index_of(step) not in done
    ]


def _hold_notes(what: str, reasons: dict[str, str]) -> list[str]:
    """Return one note for each reason, with the steps that it holds."""
    return [
        f"{described(step for step in reasons if reasons[step] == why)} {what}: {why}"
        for why in dict.fromkeys(reasons.values())
    ]


def _ended(split: Split, queue: Queue, steps: dict[str, bool]) -> dict[str, Path]:
    """Return the latest logs of the steps that started for `split` and have left the queue."""
    logs = {step: entry.log(step) for entry, step in queue.submitted(split) if entry.log(step).exists()}
    return {step: log for step, log in logs.items() if step not in steps}


def _state(found: Inventory, steps: dict[str, bool], held: bool) -> str:
    """Sum up an unmerged integral in a word or two. `steps` says of each queued step whether it runs."""
    running = [step for step in steps if steps[step]]
    if BUILD in running:
        return "building"
    if any(step == MERGE or (step in LEADS and LEADS[step].optional) for step in running):
        return "merging"
    if any(step == PLAN or wave_of(step) in SHARD_WAVE.earlier for step in running):
        return "planning"
    if steps:
        return "running" if running else "held" if held else "queued"
    if found.problems or not found.split:
        return "incomplete"
    return _merged_state(found.split) or "ready to merge"


def _merged_state(split: Split) -> str | None:
    """Return the state of the grid, if it was merged from these shards, which were kept."""
    with suppress(InputError):
        grid = read_grid(split.grid_path)
        settings, request = grid.provenance.settings, split.task.request
        asked = [setting for setting in fields(Request) if setting.name != "m2t"]
        same = all(settings.get(s.name, s.default) == getattr(request, s.name) for s in asked)
        same = same and not difference(split.task, grid, any_machine=True)
        if same and settings.get("shards") == split.count:
            return _grid_state(grid)
    return None


def _grid_state(grid: Grid) -> str:
    return "done" if grid.converged.all() else "short of goal"
