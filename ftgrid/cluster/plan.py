"""The plan that all shards follow. It is computed once, and shared through the output folder."""

import shutil

from ftgrid.cluster.bundle import Label, read_bundle, write_bundle
from ftgrid.cluster.split import Split
from ftgrid.engine import Context
from ftgrid.errors import InputError
from ftgrid.grid.model import Floats
from ftgrid.runner.checkpoint import Checkpoint
from ftgrid.runner.execution import Execution
from ftgrid.system.files import locked

Plan = tuple[str, dict[str, Floats]]  # its digest and its journal entries


def stored_plan(split: Split) -> Plan | None:
    try:
        label, entries = read_bundle(split.plan_path, split.output_dir)
    except InputError:
        return None
    return label.plan, entries


def shared_plan(split: Split, execution: Execution) -> Plan:
    """The first to arrive computes it. Without locks several may, and all take the first that is written."""
    if plan := stored_plan(split):
        return plan
    split.plan_path.parent.mkdir(parents=True, exist_ok=True)
    with locked(split.plan_path.with_suffix(".lock")):
        return stored_plan(split) or _published(split, execution)


def confirm_plan(split: Split, digest: str, context: Context) -> None:
    """Check that the engine here makes the same of the plan's entries as the one that wrote them."""
    task = split.task
    if task.engine.plan(task.definition, task.request, context) != digest:
        raise InputError(
            f"this installation of ftgrid plans the work differently from the one that made "
            f"{split.plan_path}: use one installation throughout, or remove {split.plan_path.parent}"
        )


def _published(split: Split, execution: Execution) -> Plan:
    task = split.task
    with Checkpoint(split.checkpoint_path("plan"), execution.display.warn) as journal:
        digest = task.engine.plan(
            task.definition, task.request, execution.context(f"{task.name} (plan)", journal)
        )
        damaged = split.plan_path.exists() and not stored_plan(split)
        write_bundle(split.plan_path, Label(split, 0, digest), journal.entries, replace=damaged)
    shutil.rmtree(journal.folder, ignore_errors=True)
    return stored_plan(split) or (digest, journal.entries)
