"""The `sweep` engine's side of the contract `ftgrid.engine.Engine`.

It carries out docs/method.md as a whole: `problem` gives the sectors, `sampling` compiles and samples them at
all points at once, and `allocation` decides how many samples each one gets.
"""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats
from ftgrid.definition.model import Definition
from ftgrid.engine import Context, Estimate, Progress, Request, Stop, Work
from ftgrid.sweep.allocation import planning
from ftgrid.sweep.allocation.history import earlier_rounds
from ftgrid.sweep.allocation.plan import Plan
from ftgrid.sweep.allocation.refine import Refined, refine
from ftgrid.sweep.allocation.review import add_round, reviewed
from ftgrid.sweep.allocation.sharing import shared_with
from ftgrid.sweep.problem import problem_of
from ftgrid.sweep.sampling.bare import UNDERFLOW
from ftgrid.sweep.sampling.compilation import compile_for_all_cpus, load_runtime
from ftgrid.sweep.sampling.native import SLOPE, VALUE
from ftgrid.sweep.sampling.sampler import Sampler
from ftgrid.system.files import hash_text
from ftgrid.system.resources import code_digest
from ftgrid.system.toolchain import find_compiler, usable_targets

_NEAR_UNDERFLOW = 2.0**50 * UNDERFLOW  # the error of underflow grows with the prefactors and the cubes


def leading_order(definition: Definition, cache: Path) -> int:
    """Return the order of the deepest pole that power counting allows, or 0."""
    return problem_of(definition, Context(cache)).leading_order


def fingerprint() -> str:
    """Name the code, the instruction set and the compiler, which decide the last digits."""
    compiler = find_compiler()
    identity = compiler.identity if compiler else "no-compiler"
    return f"{code_digest('sweep')} {usable_targets()[0].name} {identity}"


def build(definition: Definition, request: Request, context: Context, portable: bool = False) -> None:
    """Decompose the integral and compile the inner loop, if `portable` for every kind of CPU."""
    problem = problem_of(definition, context, request.m2t, request.order)
    context.report(Progress("compiling"))
    if portable:
        compile_for_all_cpus(context.cache)
    elif problem.summands:
        load_runtime(context.cache)


# Overflow at extreme z ends as a point that has not converged, so numpy need not warn of it.
@np.errstate(all="ignore")
def next_wave(
    definition: Definition, request: Request, context: Context, work: Work, count: int = 1
) -> str | None:
    """Decide on the pilot's last stage, on the plan, or on a further round, and return its plan's digest."""
    sampler = Sampler(definition, request, context)
    if work is Work.PILOT:
        last_stage = planning.survey(sampler)
        return _digest(sampler, last_stage) if last_stage else None
    if work is Work.TOP_UP and not add_round(reviewed(sampler, planning.final_plan(sampler)), count):
        return None
    earlier, _ = earlier_rounds(sampler)
    return _digest(sampler, earlier.plan if earlier else planning.final_plan(sampler))


@np.errstate(all="ignore")
def run_share(
    definition: Definition, request: Request, context: Context, work: Work, index: int, count: int
) -> None:
    """Sample a share of the pilot's last stage, or of the last round that the journal asks for."""
    sampler = Sampler(definition, request, context)
    if work is Work.PILOT:
        planning.pilot_share(sampler, index, count)
    else:
        rounds = reviewed(sampler, planning.final_plan(sampler))
        rounds.run_share(index, count, "refining" if work is Work.TOP_UP else "sampling")


@np.errstate(all="ignore")
def evaluate(definition: Definition, request: Request, context: Context) -> Estimate:
    """Sample in rounds until the goal is met, and say in the settings why if it is not."""
    if context.timeout is not None:
        build(definition, request, context)  # before the clock starts
    sampler = Sampler(definition, request, context)
    found = refine(sampler)
    values, slopes = found.tally.samples(VALUE), found.tally.samples(SLOPE)
    if found.stop == Stop.TIMEOUT and (few := found.tally.rests_on_few_samples()).any():
        # A narrow peak that the samples have only grazed can be a hundred times their sum.
        unknown = sampler.nodes.bounds(few.astype(float)) > 0
        values.systematic[:, unknown] = slopes.systematic[:, unknown] = np.inf
    settings: dict[str, object] = {"samples": found.rounds.samples, "sectors": sampler.problem.cubes}
    settings["code_paths"] = sorted(sampler.code_paths)
    if (missed := ~values.meets(request.epsrel, request.epsabs)).any():
        settings["stopped"] = str(_reason(sampler, found, values.error.max(axis=0), missed))
    if others := shared_with(sampler, found.rounds.plan):
        settings["shares_samples_with"] = others
    return Estimate(sampler.orders, values, slopes, settings)


def _digest(sampler: Sampler, chosen: Plan) -> str:
    """Return a digest that is equal for jobs whose code and plan make them draw the same samples."""
    return hash_text(code_digest("sweep"), sampler.origin, chosen.levels.tolist(), chosen.log_odds.tobytes())


def _reason(sampler: Sampler, found: Refined, errors: Floats, missed: NDArray[np.bool_]) -> Stop:
    """Give the reason why some points, whose largest errors these are, have missed the goal."""
    if found.stop == Stop.TIMEOUT:
        return found.stop
    if (sampler.nodes.bounds(found.tally.unseen_at_nodes()) > errors / 2)[missed].any():
        return Stop.UNSEEN
    finite = errors[missed & np.isfinite(errors)]
    return Stop.UNDERFLOW if len(finite) and (finite < _NEAR_UNDERFLOW).all() else found.stop
