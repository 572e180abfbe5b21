"""Run the pilot, and keep the plan that it leads to in the journal ("How many samples" in docs/method.md).

The pilot's early stages are cheap, and are called the survey. The last stage can be shared among jobs.
"""

from collections.abc import Iterator

from ftgrid.engine import Request
from ftgrid.sweep.allocation import tasks
from ftgrid.sweep.allocation.pilot import first_stage, pilot_stages, stage_tasks
from ftgrid.sweep.allocation.plan import Plan
from ftgrid.sweep.allocation.sharing import announce
from ftgrid.sweep.sampling.sampler import Sampler
from ftgrid.sweep.strategy import REPLICAS


def plan_key(request: Request) -> str:
    """Return the journal's key for the final plan, which depends on the goal."""
    return f"plan/{request.epsrel!r}/{request.epsabs!r}"


def _survey_key(request: Request) -> str:
    """Return the journal's key for the pilot's last stage, as the survey has laid it out."""
    return f"survey/{request.epsrel!r}/{request.epsabs!r}"


def survey(sampler: Sampler) -> Plan | None:
    """Run the pilot up to its last stage, and return that stage, or None if the plan is made already."""
    journal, request = sampler.context.journal, sampler.request
    if stage := Plan.stored(journal, _survey_key(request)):
        return stage
    if not sampler.blocks.members or Plan.stored(journal, plan_key(request)):
        return None
    for result in pilot_stages(sampler, first_stage(sampler), lambda progress: None, False):
        if not result.following:
            result.plan.store(journal, plan_key(request))
        elif result.following.last:
            result.following.store(journal, _survey_key(request))
            return result.following
    return None


def pilot_share(sampler: Sampler, index: int, count: int) -> None:
    """Put share `index` (from 0) of `count` of the pilot's last stage into the journal."""
    if stage := survey(sampler):
        tasks.run_share(sampler, stage_tasks(sampler, stage), index, count, "planning")


def plans(sampler: Sampler, waiting: tasks.Waiting) -> Iterator[Plan]:
    """Yield ever better plans, from one without any pilot to the final one."""
    journal, request = sampler.context.journal, sampler.request
    plan = Plan.stored(journal, plan_key(request))
    if not plan:
        plan = Plan.smallest(sampler, 0, REPLICAS)
        yield plan
        if not sampler.blocks.members:
            return
        surveyed = Plan.stored(journal, _survey_key(request))
        # After a survey, other jobs may have put samples into the journal, however cheap they were.
        keep_samples = True if surveyed else None
        for result in pilot_stages(sampler, surveyed or first_stage(sampler), waiting, keep_samples):
            plan = result.plan
            yield plan
        plan.store(journal, plan_key(request))
    announce(sampler, plan)
    yield plan


def final_plan(sampler: Sampler) -> Plan:
    """Return the plan from the journal, or from what is left to run of the pilot."""
    *_, plan = plans(sampler, lambda progress: None)
    return plan
