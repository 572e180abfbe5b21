"""Open a wave: give the engine what the earlier waves have found, and store what it decides.

The decision is the wave's *basis*, one file from which all its shares start. Every basis carries the earlier
ones, so a share reads nothing else. The job that opens a wave also computes the earlier shares that are
absent, which is why a wave can be left out or fail without changing the numbers.
"""

import shutil
from dataclasses import dataclass, field

from ftgrid.arrays import Floats
from ftgrid.cluster.bundle import (
    BundleHeader,
    Journaled,
    matching_entries,
    shared_bundle,
    stored_bundle,
    stored_header,
    write_bundle,
)
from ftgrid.cluster.inventory import shard_entries
from ftgrid.cluster.plan import plan_entries, shares_pilot, stored_plan
from ftgrid.cluster.split import Split
from ftgrid.cluster.steps import SHARD_WAVE, TOP_UP_WAVES, Wave, array_steps
from ftgrid.runner.checkpoint import Checkpoint
from ftgrid.runner.execution import Execution
from ftgrid.system.files import hash_text

_MAX_LOOPS_WITHOUT_TOP_UPS = 2  # up to here, the merge takes seconds for whatever the shards lack


@dataclass(frozen=True)
class _Findings:
    """What the waves so far have put into the journal."""

    digest: str = ""  # of the last basis
    decisions: dict[str, Floats] = field(default_factory=dict)  # the entries of the bases
    work: dict[str, Floats] = field(default_factory=dict)  # the entries of the shares


def basis_for_shares(wave: Wave, split: Split, execution: Execution) -> Journaled | None:
    """Return what the wave's shares start from, or None if they are not needed.

    Up to the shards, whoever finds no basis opens the wave. After them, only the wave's own lead job does.
    """
    if wave.optional:
        return stored_bundle(wave.basis(split), split)
    if wave is not SHARD_WAVE and stored_plan(split):
        return None
    return open_wave(wave, split, execution)


def open_wave(wave: Wave, split: Split, execution: Execution) -> Journaled:
    """Return the basis of the shards or of a wave before them, and compute it if it is not stored yet.

    CPUs differ in the last digits, so all jobs take the copy that was written first.
    """
    if stored := stored_bundle(wave.basis(split), split):
        return stored

    def decide() -> Journaled:
        findings = _Findings()
        if wave.earlier:
            previous = wave.earlier[-1]
            digest, decisions = open_wave(previous, split, execution)
            findings = _Findings(digest, decisions, previous.entries(split, digest))
        return _next_wave(wave, split, findings, execution)

    basis = shared_bundle(wave.basis(split), split, decide)
    if wave is SHARD_WAVE:
        _remove_preparations(split)
    return basis


def open_top_ups(wave: Wave, split: Split, plan: str, execution: Execution) -> bool:
    """Return whether the complete shards and earlier top-ups need this wave. If so, store its basis."""
    if is_opened(wave, split, plan):
        return True
    reviews = [earlier.basis(split) for earlier in wave.earlier if earlier.optional]
    findings = _Findings(plan, matching_entries(reviews, split, plan), sampled_entries(split, plan, wave))
    digest, entries = _next_wave(wave, split, findings, execution)
    if digest:
        write_bundle(wave.basis(split), BundleHeader(split, 0, digest), entries)
    return bool(digest)


def sampled_entries(split: Split, plan: str, before: Wave | None = None) -> dict[str, Floats]:
    """Return the entries of the complete shards and of this plan's top-ups, or of those `before` a wave."""
    entries = shard_entries(split, plan)
    for wave in TOP_UP_WAVES:
        if wave is before:
            break
        entries |= wave.entries(split, plan)
    return entries


def is_opened(wave: Wave, split: Split, plan: str | None = None) -> bool:
    """Return whether the wave has a basis, which must belong to the `plan` if that digest is given."""
    header = stored_header(wave.basis(split), split)
    return header is not None and plan in (None, header.plan)


def latest_wave(split: Split, plan: str | None = None) -> Wave:
    """Return the last wave of top-ups that was opened, or else the shards.

    Its lead job has made up for all earlier shares that were absent.
    """
    opened = [wave for wave in TOP_UP_WAVES if is_opened(wave, split, plan)]
    return opened[-1] if opened else SHARD_WAVE


def steps_to_top_up(split: Split, plan: str) -> list[str]:
    """Return the steps between the shards and the merge that may still be needed."""
    if not shares_pilot(split) or split.task.definition.loops <= _MAX_LOOPS_WITHOUT_TOP_UPS:
        return []
    steps = []
    latest = latest_wave(split, plan)
    if latest.optional:
        absent = set(split.indices) - latest.done(split)
        steps += array_steps(latest.array, sorted(absent))
    for wave in latest.later:
        steps += [wave.lead, *array_steps(wave.array, split.indices)]
    return steps


def _next_wave(wave: Wave, split: Split, findings: _Findings, execution: Execution) -> Journaled:
    """Let the engine decide on the wave, and return its basis. The digest is empty if there is no work."""
    task = split.task
    folder = split.checkpoint_path(wave.decision) / hash_text(findings.digest)
    with Checkpoint(folder, execution.display.warn, known=findings.decisions | findings.work) as journal:
        context = execution.context(f"{task.name} ({wave.decision})", journal)
        # The plan's own file may be gone by the time of a review, but the first shard carries its entries.
        plan = plan_entries(split, findings.digest, context) if wave.optional else {}
        digest = task.engine.next_wave(task.definition, task.request, context, wave.work, split.count) or ""
        if wave is SHARD_WAVE:  # The pilot's samples are large, and the plan is all that is left of them.
            return digest, findings.decisions | plan_entries(split, digest, context)
        return digest, plan | findings.decisions | journal.entries


def _remove_preparations(split: Split) -> None:
    """Delete the files and checkpoints that have led to the plan."""
    spent = [wave.basis(split).parent for wave in SHARD_WAVE.earlier]
    spent += [split.checkpoint_path(wave.decision) for wave in (*SHARD_WAVE.earlier, SHARD_WAVE)]
    for folder in spent:
        shutil.rmtree(folder, ignore_errors=True)
