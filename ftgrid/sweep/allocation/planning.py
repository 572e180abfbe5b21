"""The steps from nothing to a final plan, each of which the journal keeps."""

from collections.abc import Iterator

from ftgrid.engine import Request
from ftgrid.sweep.allocation import tasks
from ftgrid.sweep.allocation.pilot import first_stage, outlooks, stage_tasks
from ftgrid.sweep.allocation.plan import REPLICAS, Plan
from ftgrid.sweep.allocation.sharing import announce
from ftgrid.sweep.sampling.sampler import Sampler


def plan_key(request: Request) -> str:
    return f"plan/{request.epsrel!r}/{request.epsabs!r}"


def _survey_key(request: Request) -> str:
    return f"survey/{request.epsrel!r}/{request.epsabs!r}"


def survey(sampler: Sampler) -> Plan | None:
    """Run the pilot but for its last stage, and return that; None if the plan is made already."""
    journal, request = sampler.context.journal, sampler.request
    if stage := Plan.stored(journal, _survey_key(request)):
        return stage
    if not sampler.blocks.members or Plan.stored(journal, plan_key(request)):
        return None
    found = outlooks(sampler, first_stage(sampler), lambda progress: None, False)
    outlook = next(outlook for outlook in found if not outlook.following or outlook.following.last)
    (outlook.following or outlook.plan).store(
        journal, (_survey_key if outlook.following else plan_key)(request)
    )
    return outlook.following


def pilot_share(sampler: Sampler, index: int, count: int) -> None:
    if stage := survey(sampler):
        tasks.run_share(sampler, stage_tasks(sampler, stage), index, count, "planning")


def plans(sampler: Sampler, waiting: tasks.Waiting) -> Iterator[Plan]:
    """Ever better plans, from one without any pilot to the final one."""
    journal, request = sampler.context.journal, sampler.request
    if not (plan := Plan.stored(journal, plan_key(request))):
        yield (plan := Plan.smallest(sampler, 0, REPLICAS))
        if not sampler.blocks.members:
            return
        surveyed = Plan.stored(journal, _survey_key(request))
        for outlook in outlooks(
            sampler, surveyed or first_stage(sampler), waiting, True if surveyed else None
        ):
            yield (plan := outlook.plan)
        plan.store(journal, plan_key(request))
    announce(sampler, plan)
    yield plan


def final_plan(sampler: Sampler) -> Plan:
    *_, plan = plans(sampler, lambda progress: None)
    return plan
