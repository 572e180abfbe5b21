"""This module lets a run for more digits go on from a finished one.

This is the second exception in "How many samples" of docs/method.md.
"""

from dataclasses import replace
from itertools import count

import numpy as np

from ftgrid.sweep.allocation.plan import Plan
from ftgrid.sweep.allocation.planning import plan_key
from ftgrid.sweep.allocation.production import Rounds
from ftgrid.sweep.sampling.sampler import Sampler

_FURTHEST_GOAL = 10.5  # times as tight as that of an earlier plan, for which that plan is still good


def earlier_rounds(sampler: Sampler) -> tuple[Rounds | None, tuple[float, float]]:
    """Give the rounds of a finished run with this goal or a somewhat looser one, and their plan's goal.

    They count like rounds of this run, which is free of bias as their weights owe nothing to their samples.
    """
    request, journal = sampler.request, sampler.context.journal
    goal, best = (request.epsrel, request.epsabs), None
    for number in count():
        if (record := journal.get(f"finished/{number}")) is None:
            break
        reached, planned_for = tuple(record[:2].tolist()), tuple(record[2:4].tolist())
        looser = all(ours <= theirs for ours, theirs in zip(goal, reached, strict=True))
        near = all(theirs <= _FURTHEST_GOAL * ours for ours, theirs in zip(goal, planned_for, strict=True))
        if looser and near and (not best or reached < best[0]):
            best = reached, planned_for, record[4:]
    if best and (best[0] == goal or not Plan.stored(journal, plan_key(request))):
        epsrel, epsabs = best[1]
        if plan := Plan.stored(journal, plan_key(replace(request, epsrel=epsrel, epsabs=epsabs))):
            steps = best[2].astype(np.int64).reshape(-1, len(plan.shifts))
            return Rounds(sampler, plan, steps), (epsrel, epsabs)
    return None, goal


def record_finished(rounds: Rounds, planned_for: tuple[float, float]) -> None:
    """Note a finished run's rounds in the journal, so that a run for more digits finds them."""
    request, journal = rounds.sampler.request, rounds.sampler.context.journal
    if rounds.sampler.strategy.reuses_samples and rounds.steps.size:
        record = np.array([request.epsrel, request.epsabs, *planned_for, *rounds.steps.ravel()])
        for key in map("finished/{}".format, count()):
            if (earlier := journal.get(key)) is None or np.array_equal(earlier, record):
                break
        if earlier is None:
            journal[key] = record
