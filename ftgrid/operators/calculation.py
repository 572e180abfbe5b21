"""From an operator to its renormalised parts: order by order, the grids, the checks and the counterterms."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from math import ceil, floor, log2
from typing import Any, NamedTuple

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.bare.cache import BareGrids, kept_grids
from ftgrid.bare.integration import Goal, Sums
from ftgrid.diagrams.operators import Operator
from ftgrid.errors import InputError
from ftgrid.grid.interpolation import InterpolatedGrid
from ftgrid.grid.model import Samples
from ftgrid.operators import checks
from ftgrid.renormalisation.bare_sums import BareSums, Correlated
from ftgrid.renormalisation.orders import NNLO
from ftgrid.renormalisation.series import Powers
from ftgrid.renormalisation.vevs import Vev, colour_product, operator_vev
from ftgrid.runner.display import Display
from ftgrid.runner.task import log_spaced, real_number
from ftgrid.vev.parts import Check, Parts

EPSREL = 1e-3  # the default goal at three loops
# The factors on the goal of LO and NLO: they are cheap, and their derivatives enter the counterterms.
FINER = {0: 1e-9, 1: 1e-6}
OCTAVES = 11  # on either side of z = 1, for the usual grids
LOWEST_M2T, HIGHEST_M2T = 1e-12, 1e6


class _Stretch(NamedTuple):
    """Some of the z that are asked for, and the points of the grids that serve them."""

    chosen: np.ndarray
    points: list[float]
    subject: str
    variant: dict[str, Any]  # of `derive`; only z = 0 has one


def grid_points(low: int = -OCTAVES, high: int = OCTAVES) -> list[float]:
    """From 2^low to 2^high, four to a factor of two."""
    return [*log_spaced(4 * (high - low) + 1, 2.0**low, 2.0**high)]


def computed_parts(
    operator: Operator,
    m2t: Floats,
    Lt: Floats,
    order: int,
    *,
    epsrel: float = EPSREL,
    epsabs: float = 0.0,
    gauge_check: bool = True,
    jobs: int | None = None,
    progress: bool = False,
) -> Parts:
    """See `ftgrid.vev_parts`. Each order is checked before the next, dearer one is begun."""
    goal = Goal(real_number("epsrel", epsrel, 1e-14, 0.1), real_number("epsabs", epsabs, 0, 1e300))
    operator = operator.even_part()
    stretches = [*_stretches(m2t)]
    gauge = Check("not run", "the parts are those of Feynman gauge")
    if gauge_check:
        gauge = checks.gauge_check(operator, order + 1)
    # The gauge parameter's counterterm multiplies the lower orders, so only their dependence on ξ counts.
    depends_on_gauge = not gauge_check and checks.first_broken_identity(operator, order) is not None
    depth = max(order, NNLO)  # a lower order leaves grids in the cache that serve NNLO too
    calculations = [
        _Calculation(operator, each, m2t[each.chosen], depth, goal, depends_on_gauge, jobs, progress)
        for each in stretches
    ]
    bounds = [bound for _ in range(order + 1) for each in calculations for bound in each.add_order()]

    zero = Correlated.uncorrelated(np.zeros_like(m2t), np.zeros_like(m2t))
    vev = _vev(operator, *calculations)
    by_power = {key: [zero] * (n + 1) for n, keys in enumerate(vev.structures) for key in keys}
    for each in calculations:
        for key, powers in each.parts(vev).items():
            by_power[key] = [
                x + _placed(y, each.stretch.chosen) for x, y in zip(by_power[key], powers, strict=True)
            ]
    found = {
        "gauge": gauge,
        "poles": checks.pole_check(bounds),
        "goal": _goal_check(calculations, goal.epsrel),
    }
    for name, check in found.items():
        if check.status in ("not run", "inconclusive", "missed"):
            Display().warn(f"warning: {operator.name}: {name}: {check.status}; {check.detail}")
    return Parts(vev, m2t, Lt, by_power, found)


@dataclass(frozen=True, eq=False)
class _Calculation:
    """The bare sums of one stretch of z, as far as they have been computed."""

    operator: Operator
    stretch: _Stretch
    m2t: Floats
    depth: int  # the order in αs for which the sums have enough orders in ε
    goal: Goal
    depends_on_gauge: bool
    jobs: int | None
    progress: bool
    grids: list[BareGrids] = field(default_factory=list)  # by order
    gauge_grids: list[BareGrids] = field(default_factory=list)  # G + ∂G/∂ξ, of all but the last order

    @property
    def points(self) -> Floats:
        """Where the grids are read. The leading term at z = 0 is a mere power of m, and is kept at z = 1."""
        return np.ones_like(self.m2t) if self.stretch.variant else self.m2t

    def add_order(self) -> list[float]:
        """Get the sums of one more loop, and check their poles."""
        order = len(self.grids)
        self.grids.append(self._get(order))
        if self.depends_on_gauge and order:
            self.gauge_grids.append(self._get(order - 1, with_gauge_slope=True))
        sums = self._sums(_vev(self.operator, self), np.unique(self.points))
        return checks.pole_bounds(sums, order, self.grids[order])

    def _get(self, order: int, with_gauge_slope: bool = False) -> BareGrids:
        """The bare sums of one order. Each order above it needs one more of their orders in ε."""
        _, points, subject, variant = self.stretch
        goal = self.goal
        if finer := FINER.get(order):
            goal = Goal(min(goal.epsrel, EPSREL * finer), goal.epsabs * finer)
        sums = Sums(self.operator, order + 1, points, self.depth - order, variant, with_gauge_slope)
        return _by_order(kept_grids(sums, goal, subject, self.jobs, self.progress), order)

    def parts(self, vev: Vev) -> dict[str, list[Correlated]]:
        sums = self._sums(vev, self.points)
        unit = self.m2t ** (sums.vev.power_of_mass / 2)
        return {key: [each * unit for each in sums.part(key)] for keys in vev.structures for key in keys}

    def _sums(self, vev: Vev, m2t: Floats) -> BareSums:
        if self.stretch.variant:  # a trace has a factor m if the mass dimension is odd
            vev = replace(vev, without_masses=True, power_of_mass=self.operator.mass_dimension % 2)
        return BareSums(vev, _by_structure(vev, self.grids), m2t, _by_structure(vev, self.gauge_grids))


def _by_structure(vev: Vev, orders: list[BareGrids]) -> dict[str, InterpolatedGrid | None]:
    """The grid of each structure of these orders, or None if it has no diagrams."""
    return {key: grids.get(key) for order, grids in enumerate(orders) for key in vev.structures[order]}


def _stretches(m2t: Floats) -> Iterator[_Stretch]:
    """The usual grids serve any z in their range. Beyond it, grids reach just as far as they must."""
    if not len(m2t):
        raise InputError("m2t lists no point")
    for z in m2t[(m2t > HIGHEST_M2T) | ((m2t > 0) & (m2t < LOWEST_M2T))]:
        raise InputError(
            f"m²t = {z:.6g} is out of reach: the VEV of an operator is computed at 0, "
            f"and from {LOWEST_M2T:g} to {HIGHEST_M2T:g}"
        )
    below, above = (m2t > 0) & (m2t < 2.0**-OCTAVES), m2t > 2.0**OCTAVES
    if (chosen := (m2t > 0) & ~below & ~above).any():
        yield _Stretch(chosen, grid_points(), f"the grids from z = 2^-{OCTAVES} to 2^{OCTAVES}", {})
    if (chosen := m2t == 0).any():
        yield _Stretch(chosen, [1.0], "the massless sums", {"massless_valence": True, "sea_mass": 0})
    for chosen in filter(np.any, (below, above)):
        low, high = floor(log2(m2t[chosen].min())) - 4, ceil(log2(m2t[chosen].max()))  # room for derivatives
        yield _Stretch(chosen, grid_points(low, high), f"the grids from z = 2^{low} to 2^{high}", {})


def _by_order(grids: BareGrids, order: int) -> BareGrids:
    """Rename the structures of order n to have n of CA, CF, NA and TF, so that no two orders share a name.

    A product of colour singlets has diagrams with fewer. Those get factors TF = 1/2, and twice the value.
    """
    found = {}
    for structure, grid in grids.items():
        missing = order - Powers.of(structure).order - structure.count("NA")
        if missing < 0:
            raise InputError(
                f"the operator has the colour structure {structure} at order αs^{order}: "
                "leave out the `f` and `T` that contract to a Casimir"
            )
        found[colour_product(structure, *["TF"] * missing)] = _scaled(grid, 2**missing) if missing else grid
    return found


def _scaled(grid: InterpolatedGrid, factor: float) -> InterpolatedGrid:
    samples, slopes = (
        each and Samples(each.replicas * factor, each.systematic * factor)
        for each in (grid.samples, grid.slopes)
    )
    assert samples
    return replace(grid, value=samples.value, error=samples.error, samples=samples, slopes=slopes)


def _vev(operator: Operator, *calculations: _Calculation) -> Vev:
    """The VEV with the structures of all these grids, through the order that they have."""
    derived: list[set[str]] = [set() for _ in calculations[0].grids]
    for each in calculations:
        for order, grids in (*enumerate(each.grids), *enumerate(each.gauge_grids)):
            derived[order].update(grids)
    return operator_vev(operator.name, operator.mass_dimension, operator.quark_bilinear, derived)


def _placed(some: Correlated, chosen: np.ndarray) -> Correlated:
    """The values at all points, with zero at those that are not chosen."""
    rows = np.zeros((2 + len(some.shifts), len(chosen)))
    rows[:, chosen] = some.value, some.systematic, *some.shifts
    return Correlated(rows[0], rows[2:], rows[1])


def _goal_check(calculations: list[_Calculation], epsrel: float) -> Check:
    """Check the goal at the z that were asked for. Interpolation may add as much again to an error."""
    missed = []
    for each in calculations:
        for grids in each.grids:
            size, error = (checks.largest(grids, each.points, what) for what in ("value", "error"))
            missed += each.m2t[~(error <= 2 * np.maximum(each.goal.epsrel * size, each.goal.epsabs))].tolist()
    if missed:
        where = f"{min(missed):.4g}" + f" to {max(missed):.4g}" * (min(missed) < max(missed))
        return Check("missed", f"at z = {where} the errors, which are given, exceed {epsrel:g} of the sums")
    return Check("met", f"{epsrel:g} of the bare sums")
