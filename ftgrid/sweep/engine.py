"""The `sweep` engine; see `ftgrid.engine.Engine`."""

from pathlib import Path

import numpy as np

from ftgrid.definition.model import Definition
from ftgrid.engine import Context, Estimate, Progress, Request
from ftgrid.sweep.allocation import planning
from ftgrid.sweep.allocation.history import earlier_rounds
from ftgrid.sweep.allocation.production import Rounds
from ftgrid.sweep.allocation.refine import refine
from ftgrid.sweep.allocation.review import add_round, reviewed
from ftgrid.sweep.allocation.sharing import shared_with
from ftgrid.sweep.problem import problem_of
from ftgrid.sweep.sampling.compilation import compile_for_all_cpus, load_runtime
from ftgrid.sweep.sampling.sampler import SLOPE, VALUE, Sampler
from ftgrid.system.files import hash_text
from ftgrid.system.resources import code_digest
from ftgrid.system.toolchain import find_compiler, usable_targets


def leading_order(definition: Definition, cache: Path) -> int:
    """The deepest pole that power counting allows, or 0."""
    return problem_of(definition, Context(cache)).leading_order


def fingerprint() -> str:
    compiler = find_compiler()
    identity = compiler.identity if compiler else "no-compiler"
    return f"{code_digest('sweep')} {usable_targets()[0].name} {identity}"


def build(definition: Definition, request: Request, context: Context, portable: bool = False) -> None:
    problem = problem_of(definition, context, request.m2t, request.order)
    context.report(Progress("compiling"))
    if portable:
        compile_for_all_cpus(context.cache)
    elif problem.summands:
        load_runtime(context.cache)


# Overflow at extreme z ends as a point that has not converged, so numpy need not warn of it.
@np.errstate(all="ignore")
def survey(definition: Definition, request: Request, context: Context) -> None:
    planning.survey(Sampler(definition, request, context))


@np.errstate(all="ignore")
def pilot(definition: Definition, request: Request, context: Context, index: int, count: int) -> None:
    planning.pilot_share(Sampler(definition, request, context), index, count)


@np.errstate(all="ignore")
def plan(definition: Definition, request: Request, context: Context) -> str:
    sampler = Sampler(definition, request, context)
    earlier, _ = earlier_rounds(sampler)
    chosen = earlier.plan if earlier else planning.final_plan(sampler)
    return hash_text(code_digest("sweep"), sampler.origin, chosen.levels.tolist(), chosen.leans.tobytes())


@np.errstate(all="ignore")
def work(definition: Definition, request: Request, context: Context, index: int, count: int) -> None:
    sampler = Sampler(definition, request, context)
    Rounds.first(sampler, planning.final_plan(sampler)).run_share(index, count, "sampling")


@np.errstate(all="ignore")
def review(definition: Definition, request: Request, context: Context, count: int) -> bool:
    sampler = Sampler(definition, request, context)
    return add_round(reviewed(sampler, planning.final_plan(sampler)), count)


@np.errstate(all="ignore")
def top_up(definition: Definition, request: Request, context: Context, index: int, count: int) -> None:
    sampler = Sampler(definition, request, context)
    reviewed(sampler, planning.final_plan(sampler)).run_share(index, count, "refining")


@np.errstate(all="ignore")
def evaluate(definition: Definition, request: Request, context: Context) -> Estimate:
    if context.timeout is not None:
        build(definition, request, context)  # before the clock starts
    sampler = Sampler(definition, request, context)
    found = refine(sampler)
    values, slopes = found.tally.samples(VALUE), found.tally.samples(SLOPE)
    settings: dict[str, object] = {"samples": found.rounds.samples, "sectors": sampler.problem.cubes}
    settings["code_paths"] = sorted(sampler.code_paths)
    if not values.meets(request.epsrel, request.epsabs).all():
        settings["stopped"] = str(found.stop)
    if others := shared_with(sampler, found.rounds.plan):
        settings["shares_samples_with"] = others
    return Estimate(sampler.orders, values, slopes, settings)
