"""Stored numbers against new ones: all points with `sweep`, and a few with `pysecdec`."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.grid.interpolation import InterpolatedGrid
from ftgrid.verify.comparison import Residual, common_orders, fewest_replicas, judge, on_orders
from ftgrid.verify.fresh import Calculator, Subject
from ftgrid.verify.outcome import CheckOutcome, Finding, Status

SPOT_GOAL = 1e-6
SPOT_RANGE = (1e-7, 1e5)  # of z; well within what the pysecdec engine resolves
SPOT_SECONDS = 60.0  # of integration at one spot; the errors hold also if the goal is then missed
# A rough grid is recomputed this much more precisely, so that the new errors do not blunt the check.
_FINER, _CHEAP_GOAL = 3, 2e-3  # below that goal, more digits can take long


def recompute(subject: Subject, calculator: Calculator) -> Iterator[CheckOutcome]:
    """Every value and slope, at the grid's own precision or better."""
    grid, goal = subject.grid, min(subject.goal, max(subject.goal / _FINER, _CHEAP_GOAL))
    fresh = calculator.compute(subject.definition, grid.m2t, subject.order, goal)
    finding = judge(_difference(grid, fresh))
    if finding.status == Status.SKIPPED:  # a grid must not pass unseen
        finding = Finding(Status.FAILED, f"nothing could be checked: {finding.detail}")
    yield CheckOutcome("values by sweep", (subject.path,), finding)
    if grid.slopes:
        yield CheckOutcome(
            "slopes by sweep", (subject.path,), judge(_difference(grid, fresh, of_slopes=True))
        )


def deal_spots(subjects: list[Subject], spots: int, seed: int) -> dict[Subject, Floats]:
    """Random points, dealt to the grids in turn. Grids that vanish come last, as they show the least."""
    random = np.random.default_rng(seed)
    shuffled = [subjects[i] for i in random.permutation(len(subjects))]
    shuffled.sort(key=lambda subject: not subject.grid.value.any())
    turns = [
        (turn, subject, z)
        for subject in shuffled
        for turn, z in enumerate(random.permutation(_within_reach(subject.points)))
    ]
    dealt: dict[Subject, list[float]] = {}
    for _, subject, z in sorted(turns, key=lambda entry: entry[0])[:spots]:
        dealt.setdefault(subject, []).append(z)
    return {subject: np.sort(points) for subject, points in dealt.items()}


def _within_reach(m2t: Floats) -> Floats:
    return m2t[(m2t >= SPOT_RANGE[0]) & (m2t <= SPOT_RANGE[1])]


def check_spots(subject: Subject, m2t: Floats, calculator: Calculator) -> Finding:
    """The values at some of the grid's points, with the other engine."""
    execution = replace(calculator.execution, timeout=calculator.execution.timeout or SPOT_SECONDS * len(m2t))
    fresh = replace(calculator, execution=execution).compute(
        subject.definition, m2t, subject.order, max(subject.goal, SPOT_GOAL), "pysecdec"
    )
    finding = judge(_difference(subject.grid, fresh))
    return replace(finding, detail=f"{finding.detail}; at m2t = {', '.join(f'{z:.4g}' for z in m2t)}")


def _difference(grid: InterpolatedGrid, fresh: InterpolatedGrid, of_slopes: bool = False) -> Residual:
    """Stored minus fresh numbers at the fresh points, which are among the stored ones."""
    position = {z: i for i, z in enumerate(grid.m2t.tolist())}
    columns = [position[z] for z in fresh.m2t.tolist()]
    orders = common_orders(grid, fresh)
    old, new = (
        on_orders(each.slopes if of_slopes and each.slopes else each.samples, each.eps_order, orders)
        for each in (grid, fresh)
    )
    size = abs(np.vstack([new.value, fresh.value])).max(axis=0)
    value, error = old.value[:, columns] - new.value, np.hypot(old.error[:, columns], new.error)
    return Residual(fresh.m2t, orders, value, error, size, fewest_replicas(grid, fresh))
