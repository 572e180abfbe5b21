"""Say what each of Slurm's jobs waits for. Jobs are given as (stage, number)."""

from ftgrid.cluster import sbatch
from ftgrid.cluster.resources import Resources
from ftgrid.cluster.steps import MERGE, STAGES, wave_of
from ftgrid.errors import InputError


def options(stage: str, waits_for: list[tuple[str, str]], further_terms: list[str]) -> list[str]:
    """Return the options of sbatch that put `stage` behind those of the jobs that it needs."""
    terms = [*_terms(stage, waits_for), *further_terms]
    return [f"--dependency={','.join(terms)}", "--kill-on-invalid-dep=yes"] if terms else []


def users_terms(resources: Resources, first_stage: str, earlier: list[tuple[str, str]]) -> list[str]:
    """Return the user's dependencies where they must be added to ours, since sbatch heeds only one list.

    A first job that waits for no `earlier` one keeps the user's own option, and holds all others back.
    Repeating it for them could do harm: `singleton` would run an array's tasks one by one.
    """
    wanted = sbatch.dependency(resources)
    if not wanted or not _terms(first_stage, earlier):
        return []
    if "?" in wanted:
        raise InputError(
            f"the new jobs must wait for earlier ones, and Slurm cannot join that to the alternatives in "
            f"--dependency={wanted}: give a list with commas, or submit when the earlier jobs have ended"
        )
    return [wanted]


def _terms(stage: str, waits_for: list[tuple[str, str]]) -> list[str]:
    """Return ftgrid's own dependencies of `stage`, such as `afterok:17`."""
    conditions = _conditions(stage)
    terms = []
    for condition in ("afterok", "afterany"):
        if numbers := [number for earlier, number in waits_for if conditions.get(earlier) == condition]:
            terms.append(":".join([condition, *dict.fromkeys(numbers)]))
    return terms


def _conditions(stage: str) -> dict[str, str]:
    """Return the stages that `stage` waits for, each with how it must have ended."""
    # After any ending: what is complete gets merged, and the log names what is not.
    if stage == MERGE:
        return dict.fromkeys(STAGES, "afterany")
    wave = wave_of(stage)
    # A review of an earlier submission may have come too soon, so its failure must not stop the top-ups.
    if wave.optional:
        return {other: "afterany" for other in STAGES if other != MERGE}
    conditions = {earlier.lead: "afterok" for earlier in wave.earlier}
    if stage == wave.array:
        return conditions | {wave.lead: "afterok"}
    # A lead job computes the earlier shares that have failed.
    return conditions | {earlier.array: "afterany" for earlier in wave.earlier}
