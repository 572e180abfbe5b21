"""The renormalised parts of the VEVs at any z ≥ 0, from the shipped grids, series and tables."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from math import log

import numpy as np
from numpy.typing import ArrayLike

from ftgrid.arrays import Floats, finite_array
from ftgrid.errors import InputError
from ftgrid.grid.hdf5 import read_grid
from ftgrid.grid.interpolation import MAX_DERIVATIVE, InterpolatedGrid
from ftgrid.renormalisation.bare_sums import THETA, BareSums, Correlated
from ftgrid.renormalisation.counterterms import terms
from ftgrid.renormalisation.orders import order_name
from ftgrid.renormalisation.vevs import BILINEARS, LO, VEVS, find_vev
from ftgrid.system.resources import shipped
from ftgrid.vev.sea_term import CHAIN_ERROR, bubble_chain, shipped_sea_table

NEGLIGIBLE_M2T = 1e-100  # stands for z = 0
MASSLESS_SEA = "CF*TF*nl"
MASSIVE_SEAS = ("CF*TF*nh", "CF*TF*sea")  # of S and R, from the sea table
TWO_BUBBLES = "TF*TF*nh*nh"
MAX_LT = 1000


def shipped_parts(
    name: str, structures: tuple[str, ...], m2t: Floats, theta: int = 0, sea_m2t: Floats | None = None
) -> dict[str, list[Correlated]]:
    """Parts of one order at a list of z ≥ 0, or z ∂/∂z of them in a fixed sea if `theta` is 1.

    Each is given by power of L_t. `sea_m2t` is m̄²t of the flavour in the structure `CF*TF*sea`.
    """
    if not VEVS[name].quark_bilinear:
        found = parts_from_grids(name, structures, m2t, theta)
        if TWO_BUBBLES in found and not theta:  # its grid loses digits to round-off at large z
            found[TWO_BUBBLES][0] = Correlated.uncorrelated(
                bubble_chain(m2t, 2), np.full_like(m2t, CHAIN_ERROR)
            )
        return found
    if set(structures) <= {LO, "CF"}:
        (lo, nlo, lo_error, nlo_error), at_1 = (
            through_nlo(name, m2t, np.full_like(m2t, Lt), theta) for Lt in (0, 1)
        )
        rows = {LO: [(lo, lo_error)], "CF": [(nlo, nlo_error), (at_1[1] - nlo, at_1[3])]}
        return {key: [Correlated.uncorrelated(*row) * m2t**theta for row in rows[key]] for key in structures}
    tabulated = dict.fromkeys(MASSLESS_SEA if key in MASSIVE_SEAS else key for key in structures)
    found = parts_from_grids(name, tuple(tabulated), m2t, theta)
    for structure, w in zip(MASSIVE_SEAS, (m2t, sea_m2t), strict=True):
        if structure in structures and w is not None:
            (constant, *logarithms), at = (
                found[MASSLESS_SEA],
                partial(shipped_sea_table(name).at, m2t, w, theta),
            )
            found[structure] = [constant + Correlated.uncorrelated(at(), at(error=True)), *logarithms]
    return found


def through_nlo(name: str, m2t: Floats, Lt: Floats, derivative: int) -> Floats:
    """dⁿ/dzⁿ of `lo` and `nlo` of S̄ or R̄ and their errors, as [4, *m2t.shape], at z ≥ 0 and a given L_t.

    Over the last factor of two inside each end of the grids, the series takes over.
    """
    z, (one, two) = np.where(m2t > 0, m2t, NEGLIGIBLE_M2T), shipped_grids(name)
    small = _fade(1 + np.log2(max(one.range[0], two.range[0])) - np.log2(z))
    large = _fade(1 + np.log2(z) - np.log2(min(one.range[1], two.range[1])))
    total = np.zeros((4, *z.shape))
    for limit, weight in ("small", small), ("large", large):
        if (used := weight > 0).any():
            total[:, used] += weight[used] * from_series(name, limit, z[used], Lt[used], derivative)
    if (used := (weight := 1 - small - large) > 0).any():
        sums = BareSums(VEVS[name], {LO: one, "CF": two}, z[used])
        lo, nlo = (sums.derivative(structure, derivative, Lt[used]) for structure in (LO, "CF"))
        total[:, used] += weight[used] * np.array([lo.value, nlo.value, lo.error, nlo.error])
    return total


def from_series(
    name: str, limit: str, m2t: Floats, Lt: Floats, derivative: int, terms: int | None = None
) -> Floats:
    """What `through_nlo` gives, from the series for "small" or "large" z, cut optimally or after `terms`."""
    from ftgrid.expansion.stored import shipped_series

    found = shipped_series(name, limit).at(m2t, Lt, derivative, terms)
    return np.array([found.lo, found.nlo, found.lo_error, found.nlo_error])


def _fade(x: Floats) -> Floats:
    """From 0 at x ≤ 0 to 1 at x ≥ 1, with a continuous slope."""
    x = np.clip(x, 0, 1)
    return x * x * (3 - 2 * x)


@cache
def shipped_grid(name: str) -> InterpolatedGrid:
    """A bare sum such as `S2` or `R3_CACF`."""
    return InterpolatedGrid.of(read_grid(shipped("grids/vev") / f"{name}.h5"))


def grids_for(name: str, *structures: str) -> dict[str, InterpolatedGrid]:
    """The shipped grids that some parts of a VEV are made of, by colour structure."""
    needed = {term.structure for structure in structures for term in terms(name, structure)}
    return {structure: shipped_grid(VEVS[name].grid_name(structure)) for structure in sorted(needed)}


@cache
def tabulated_range(name: str, *structures: str) -> tuple[float, float]:
    """The z at which all grids of these parts have values."""
    grids = grids_for(name, *structures)
    ends = [grid.range for structure, grid in grids.items() if not VEVS[name].is_massless(structure)]
    return max((low for low, _ in ends), default=0.0), min((high for _, high in ends), default=np.inf)


def tabulated_points(name: str, order: int) -> Floats:
    """The points of the grids that decide a VEV at this order."""
    vev = VEVS[name]
    structures = vev.structures[max(order, 1)]
    low, high = tabulated_range(name, *structures)
    points = shipped_grid(vev.grid_name(next(each for each in structures if not vev.is_massless(each)))).m2t
    return points[(low <= points) & (points <= high)]


def require_tabulated(name: str, structures: tuple[str, ...], m2t: Floats) -> None:
    """Refuse points above the grids, where no limit is known."""
    highest = tabulated_range(name, *structures)[1]
    if (m2t > highest).any():
        order = order_name(max(map(VEVS[name].order_of, structures))).upper()
        advice = "use a smaller flow time, or NLO" if VEVS[name].quark_bilinear else "decouple this quark"
        raise InputError(
            f"m²t = {m2t.max():.6g} lies above {highest:g}, where {name} at {order} ends; {advice}"
        )


def parts_from_grids(
    name: str, structures: tuple[str, ...], m2t: Floats, theta: int = 0
) -> dict[str, list[Correlated]]:
    """Parts from the bare grids alone. Below those, they run towards their massless limit."""
    require_tabulated(name, structures, m2t)
    vev, grids = VEVS[name], grids_for(name, *structures)
    lowest = tabulated_range(name, *structures)[0] or NEGLIGIBLE_M2T
    sums = BareSums(vev, grids, np.maximum(m2t, lowest))
    found = {structure: sums.part(structure, THETA**theta) for structure in structures}
    if (m2t < lowest).any():
        edge, x = BareSums(vev, grids, lowest), np.clip(m2t / lowest, NEGLIGIBLE_M2T, 1)
        for structure, powers in found.items():
            slopes = zip(edge.part(structure, THETA), _curvature(edge, structure), strict=True)
            # The term in z of S̄/m̄ has large logarithms. Those of R̄ and E have none, so a tangent will do.
            if vev.power_of_mass:
                limits = massless_part(name, structure.replace("nh", "nl"))
                gaps = [
                    at_edge + limit * -1 for at_edge, limit in zip(edge.part(structure), limits, strict=True)
                ]
                changes = [
                    _towards_limit(gap, *each, x, theta) for gap, each in zip(gaps, slopes, strict=True)
                ]
            else:
                changes = [_tangent(*each, x, lowest, theta) for each in slopes]
            found[structure] = [part + change for part, change in zip(powers, changes, strict=True)]
    return found


def _curvature(edge: BareSums, structure: str) -> list[Correlated]:
    """θ²f of a part, for the error below the grids.

    The counterterms of order n take n derivatives. If the grids do not give two more, it is a difference
    of θf over the first factor of two in z.
    """
    if edge.vev.order_of(structure) + 2 <= MAX_DERIVATIVE:
        return edge.part(structure, THETA**2)
    above = BareSums(edge.vev, edge.grids, 2 * edge.m2t).part(structure, THETA)
    pairs = zip(above, edge.part(structure, THETA), strict=True)
    # Near z = 0, θf grows about as z, so its rise over that step is its θ at the lower end.
    return [upper + lower * -1 for upper, lower in pairs]


def _tangent(first: Correlated, second: Correlated, x: Floats, lowest: float, theta: int) -> Correlated:
    """The change from z₀ = `lowest` to x z₀ along the tangent, given θf and θ²f at z₀.

    Near zero f = f(0) + z P(log z) with a polynomial P. The tangent misses f(0) by z₀ P′, which is about
    θ²f − θf; twice that is its error, or twice what a single logarithm would give, if that is more.
    """
    missed = 2 * np.maximum(abs(second.value - first.value), abs(first.value / log(lowest)))
    shape = x * -np.log(x) * (1 - np.log(x)) if theta else 1 - x
    return first * (x - 1) + Correlated.uncorrelated(np.zeros_like(x), missed * shape)


def _towards_limit(
    gap: Correlated, first: Correlated, second: Correlated, x: Floats, theta: int
) -> Correlated:
    """The same change along f(0) + x (A + B log x), with A = `gap` = f(z₀) − f(0) and A + B = θf.

    The next term is C x log² x, with 2C = θ²f − A − 2B. Twice that is the error.
    """
    logarithm, b = np.log(x), first + gap * -1
    missed = abs(second.value - gap.value - 2 * b.value) * x * -logarithm * (2 * theta - logarithm)
    along = (first if theta else gap) * (x - 1) + b * (x * logarithm)
    return along + Correlated.uncorrelated(np.zeros_like(x), missed * (1 - logarithm / 10))


def massless_grid_name(name: str, structure: str) -> str:
    """Where a massless sum is kept. Those of E are among its usual ones."""
    return "massless/" * VEVS[name].quark_bilinear + VEVS[name].grid_name(structure)


def massless_part(
    name: str, structure: str, eps_order: int = 0, load: Callable[[str], InterpolatedGrid] = shipped_grid
) -> list[Correlated]:
    """A part without masses, or its pole, by power of L_t. Its grids are at z = 1, of a mere power of m."""
    vev = replace(VEVS[name], without_masses=True)
    needed = {term.structure for term in terms(vev, structure, eps_order)}
    grids = {each: load(massless_grid_name(name, each)) for each in needed}
    return BareSums(vev, grids, 1.0).part(structure, eps_order=eps_order)


def shipped_grids(name: str) -> tuple[InterpolatedGrid, InterpolatedGrid]:
    """The bare one- and two-loop grids of S or R."""
    return shipped_grid(f"{vev_name(name)}1"), shipped_grid(f"{vev_name(name)}2")


def vev_name(name: str) -> str:
    """`S` or `R`, from either letter case."""
    return find_vev(name, BILINEARS).name


def scale_logarithms(Lt: ArrayLike) -> Floats:
    """A user's values of L_t."""
    logs = finite_array("Lt", Lt)
    if (abs(logs) > MAX_LT).any():
        raise InputError(f"Lt must lie between {-MAX_LT} and {MAX_LT}")
    return logs
