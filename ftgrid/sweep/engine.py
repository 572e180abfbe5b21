"""The `sweep` engine; see `ftgrid.engine.Engine`."""

from pathlib import Path

import numpy as np

from ftgrid.definition.model import Definition
from ftgrid.engine import Context, Estimate, Progress, Request
from ftgrid.grid.model import Samples
from ftgrid.sweep.allocation.plan import final_plan
from ftgrid.sweep.allocation.production import Round
from ftgrid.sweep.allocation.refine import refine
from ftgrid.sweep.codegen.compilation import compile_for_all_cpus, load_kernels, problem_of
from ftgrid.sweep.sampling.sampler import Sampler
from ftgrid.system.files import hash_text
from ftgrid.system.resources import code_digest
from ftgrid.system.toolchain import find_compiler, usable_targets


def leading_order(definition: Definition, cache: Path) -> int:
    """The deepest pole that power counting allows, or 0."""
    return problem_of(definition, cache).leading_order


def fingerprint() -> str:
    compiler = find_compiler()
    identity = compiler.identity if compiler else "no-compiler"
    return f"{code_digest('sweep')} {usable_targets()[0].name} {identity}"


def survey(definition: Definition, request: Request, context: Context) -> None:
    """The pilot starts from nothing."""


def pilot(definition: Definition, request: Request, context: Context, index: int, count: int) -> None:
    """The first share holds the whole pilot."""
    if index == 0:
        plan(definition, request, context)


def build(definition: Definition, request: Request, context: Context, portable: bool = False) -> None:
    context.report(Progress("decomposing"))
    problem = problem_of(definition, context.cache)
    context.report(Progress("compiling"))
    if portable:
        compile_for_all_cpus(problem, context.cache, context.jobs)
    elif problem.parts:
        load_kernels(problem, context.cache, context.jobs)


# Overflow at extreme z ends as a point that has not converged, so numpy need not warn of it.
@np.errstate(all="ignore")
def plan(definition: Definition, request: Request, context: Context) -> str:
    chosen = final_plan(Sampler(definition, request, context))
    return hash_text(code_digest("sweep"), chosen.groups, chosen.levels.tolist())


@np.errstate(all="ignore")
def work(definition: Definition, request: Request, context: Context, index: int, count: int) -> None:
    sampler = Sampler(definition, request, context)
    chosen = final_plan(sampler)
    Round(sampler, chosen.groups, chosen.levels, "sampling").run_share(index, count)


@np.errstate(all="ignore")
def evaluate(definition: Definition, request: Request, context: Context) -> Estimate:
    if context.timeout is not None:
        build(definition, request, context)  # before the clock starts
    sampler = Sampler(definition, request, context)
    last = refine(sampler)
    values, slopes = (
        Samples(
            sampler.nodes.values(last.tally.replicas[: last.complete, quantity].astype(float)),
            sampler.nodes.bounds(last.tally.systematic(quantity)),
        )
        for quantity in (0, 1)
    )
    cubes = sum(len(part.cubes) for part in sampler.problem.parts)
    return Estimate(sampler.orders, values, slopes, {"samples": last.samples, "sectors": cubes})
