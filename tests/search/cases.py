"""The random search: a seed gives a case, and an independent judge gives its pulls."""

from dataclasses import dataclass, field, replace
from fractions import Fraction
from math import inf
from random import Random

import numpy as np
from exact import integral
from flint import arb
from search import closed_forms, diagrams
from search.draws import Draws

import ftgrid
from ftgrid.runner.calculation import shortfall
from ftgrid.runner.task import MAX_Z, MIN_Z
from ftgrid.verify.comparison import common_orders, on_orders

_LOOPS = {1: 0.3, 2: 0.4, 3: 0.23, 4: 0.07}  # and their shares of the cases
_JUDGED_POINTS = 6  # of a grid, so that dense grids do not outvote the others
_HURRIED_EVERY = 5  # so many cases, one gets a far shorter time limit; its bars must hold all the same
_DEEPEST_POLE = 3  # for each loop: ultraviolet, infrared, and one from a flow time
_LEAST_MARGIN = 1  # of convergence, at which the flow changes an integral by O(z log z)


@dataclass
class Verdict:
    """What became of a case. Pulls are kept apart by whether their points were marked as converged."""

    seed: int
    judge: str = ""
    loops: int = 0
    runs: list[dict] = field(default_factory=list)  # what `ftgrid.compute` was given
    pulls: list[float] = field(default_factory=list)
    marked_pulls: list[float] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # why points were marked
    refusal: str = ""


class _Case:
    def __init__(self, seed, timeout):
        random = Random(seed)
        loops = random.choices([*_LOOPS], [*_LOOPS.values()])[0]
        self.draws, self.timeout = Draws(random, loops), timeout
        if timeout and seed % _HURRIED_EVERY == 0:
            self.timeout = timeout * 10 ** Random(-seed).uniform(-3, -0.5)
        self.verdict = Verdict(seed, loops=loops)
        self.options = {"order": self.draws.order(), "epsrel": self.draws.epsrel(), "seed": seed}

    def compute(self, integrand, flow_times):
        momenta = ", ".join(diagrams.MOMENTA[: self.draws.loops])
        self.verdict.runs.append(
            {"integrand": integrand, "flow_times": flow_times, "timeout": self.timeout, **self.options}
        )
        definition = integral(momenta, f'"{integrand}"', **flow_times)
        grid = ftgrid.compute(definition, jobs=1, force=True, timeout=self.timeout, **self.options)
        if not grid.converged.all():
            self.verdict.notes.append(shortfall(grid))
        return grid

    def judged_points(self, grid):
        count = len(grid.m2t)
        return sorted(self.draws.random.sample(range(count), min(count, _JUDGED_POINTS)))

    def record(self, differences, errors, converged):
        """Adds the pulls of one point. Exact zeros say nothing, nor do marked numbers that are not finite."""
        for difference, error in zip(differences, errors, strict=True):
            if (difference or error) and (converged or np.isfinite(difference + error)):
                pull = difference / error if error else inf
                (self.verdict.pulls if converged else self.verdict.marked_pulls).append(float(pull))

    def record_sum(self, first, second, sign=1, slack=0.0):
        """Adds the pulls of first + sign × second, which should vanish but for a relative `slack`."""
        orders = common_orders(first, second)
        a, b = (on_orders(grid.samples, grid.eps_order, orders) for grid in (first, second))
        with np.errstate(all="ignore"):
            differences = a.value + sign * b.value
            errors = np.hypot(np.hypot(a.error, b.error), slack * abs(b.value).max(axis=0))
        for point in self.judged_points(first):
            converged = first.converged[point] and second.converged[point]
            self.record(differences[:, point].tolist(), errors[:, point].tolist(), converged)


def _against(case, form):
    """Compares with a closed form, in a routing of the momenta that hides its factors."""
    random, loops = case.draws.random, form.loops
    routing = np.eye(loops, dtype=int)
    for _ in range(loops - 1):
        row, other = random.sample(range(loops), 2)
        routing[row] += random.choice([1, -1]) * routing[other]
    if form.least_z > MAX_Z / 10:
        raise closed_forms.NoJudgeError("the closed form holds at no allowed z")
    case.options |= case.draws.points(max(form.least_z, MIN_Z))
    integrand = form.integrand.format(*map(diagrams.vector, routing.tolist()))
    grid = case.compute(integrand, dict.fromkeys(form.flow_times, "0, t"))
    orders = np.arange(min(-_DEEPEST_POLE * loops, grid.eps_order[0]), grid.eps_order[-1] + 1)
    found = on_orders(grid.samples, grid.eps_order, orders)
    with np.errstate(all="ignore"):
        values, errors = found.value, found.error
    for point in case.judged_points(grid):
        truth = closed_forms.laurent(form.value, float(grid.m2t[point]), [*range(orders[0], orders[-1] + 4)])
        # Cauchy's formula leaves a little of the other orders in one that vanishes, and all wanted ones may.
        noise, truth = max(abs(each.mid()) for each in truth) / arb(2) ** 150, truth[: len(orders)]
        gaps = [(arb(value) - right).mid() for value, right in zip(values[:, point], truth, strict=True)]
        differences = [0.0 if abs(gap) < noise else float(gap) or 5e-324 for gap in gaps]
        case.record(differences, errors[:, point].tolist(), grid.converged[point])


def closed_form(case):
    _against(case, closed_forms.single(case.draws, case.draws.loops))


def product(case):
    _against(case, closed_forms.product(case.draws, case.draws.loops))


def total_derivative(case):
    """Cuts the terms of a total derivative into two sums, which must be opposite."""
    draws, terms = case.draws, []
    while len(terms) < 2:
        diagram = diagrams.diagram(draws)
        along = draws.random.choice(diagram.lines).momentum
        terms = diagram.derivative_terms(draws.random.randrange(draws.loops), along)
    draws.random.shuffle(terms)
    cut = draws.random.randrange(1, len(terms))
    case.options |= draws.points()
    halves = [case.compute(" + ".join(half), diagram.flow_times) for half in (terms[:cut], terms[cut:])]
    case.record_sum(*halves)


def unflowed_limit(case):
    """Takes a convergent diagram to so small a z that the flow does not matter.

    Without the flow the integral is a power of z, and the engine neither bins it nor follows a cut-off.
    """
    draws = case.draws
    while (diagram := diagrams.diagram(draws, massive_share=0.75)).ultraviolet_margin() < _LEAST_MARGIN:
        pass
    diagram = replace(diagram, flows=diagram.flows[:1], flow_times={})
    # The flow acts at p² ≈ 1/time, and is felt by the momenta near the largest mass.
    time = Fraction(diagram.flows[0][1].removesuffix("*t"))
    scale = float(time * max(line.mass for line in diagram.lines))
    largest = 1e-7 * case.options["epsrel"] / scale
    if largest < 10 * MIN_Z:
        raise closed_forms.NoJudgeError("the flow matters at every allowed z")
    case.options |= draws.points(high=min(largest, MAX_Z))
    flowed, unflowed = (case.compute(diagram.integrand(flowed), {}) for flowed in (True, False))
    if not unflowed.value.any():
        raise closed_forms.NoJudgeError("without the flow the diagram is scaleless")
    change = flowed.m2t * scale
    case.record_sum(flowed, unflowed, -1, 10 * change * np.log(change) ** 2)


JUDGES = {closed_form: 3, product: 2, total_derivative: 4, unflowed_limit: 1}  # and their weights


def verdict(seed, timeout=None):
    """Draws the case of this seed, computes it and judges it."""
    case = _Case(seed, timeout)
    weights = [weight * (case.draws.loops > 1 or judge is not product) for judge, weight in JUDGES.items()]
    (judge,) = case.draws.random.choices([*JUDGES], weights)
    case.verdict.judge = judge.__name__.replace("_", " ")
    try:
        judge(case)
    except (ftgrid.FtgridError, closed_forms.NoJudgeError) as error:
        case.verdict.refusal = str(error)
    return case.verdict
