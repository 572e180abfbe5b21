"""The free S and R of lattice quark actions in infinite volume, over their values in the continuum.

With the propagator −i γ·V + M, a flow kernel K and a derivative i γ·d in R, in lattice units,

    S = −4 Nc ∫_p M exp(−2tK),        R = −8 Nc ∫_p d·V exp(−2tK).

The continuum has K = p², d = p and (V, M) = (p, m)/(p² + m²), as in Takaura et al. (2025), eq. 2.16.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from itertools import combinations_with_replacement, pairwise

import numpy as np
from numpy.typing import ArrayLike

from ftgrid.arrays import Floats, finite_array
from ftgrid.errors import InputError
from ftgrid.inputs.source import quoted, suggestion

Propagator = Callable[[Floats, float], tuple[Floats, Floats]]  # from p[4, points] and am to V and M

_RADIAL_NODES, _ANGULAR_NODES = 8, 12  # for each factor of two in the largest component; for each other one
DOMAIN_WALL = "domain-wall"
DEFAULT_HEIGHT = 1.0
HEIGHTS = (0.2, 1.8)  # One quark lives between 0 and 2, but near those ends the quadrature loses its digits.
BARE_HEIGHT = 1.6  # Simulations have an M5 from here up, and their mean fields bring it below.
MEAN_FIELD = "M5 − 4(1 − P^¼), which is 1.3 for M5 = 1.8 and a plaquette P = 0.59"


def _naik(p: Floats) -> Floats:
    return np.sin(p) * (1 + np.sin(p) ** 2 / 6)


def _square(vector: Floats) -> Floats:
    return (vector**2).sum(axis=0)


def _laplacian(p: Floats) -> Floats:
    return _square(2 * np.sin(p / 2))


DERIVATIVES: dict[str, Callable[[Floats], Floats]] = {"symmetric": np.sin, "naik": _naik}
FLOWS: dict[str, Callable[[Floats], Floats]] = {
    "laplacian": _laplacian,  # of nearest neighbours
    "staggered": lambda p: _square(np.sin(p)),  # minus the square of the staggered operator
    "naik": lambda p: _square(_naik(p)),
}


def _inverse(k: Floats, mass: Floats | float, twist: Floats | float = 0.0) -> tuple[Floats, Floats]:
    """Of i γ·k + mass + i γ5 twist, without the part in γ5, which drops out of both traces."""
    norm = _square(k) + mass**2 + twist**2
    return k / norm, mass / norm


@cache  # so that equal heights give equal actions
def _domain_wall(height: float) -> Propagator:
    """The propagator 1/(D + m) of the quark on the walls, with D = (1 + U)/(1 − U).

    U is the phase of D_W/(2 + D_W), and the Wilson operator D_W has the mass −`height`.
    """

    def propagator(p: Floats, am: float) -> tuple[Floats, Floats]:
        wilson, sines = _laplacian(p) / 2 - height, _square(np.sin(p))
        scalar = wilson * (2 + wilson) + sines
        size = np.sqrt(scalar**2 + 4 * sines)
        # Both forms are 2/(size − scalar), each where it loses no digits.
        factor = np.where(scalar < 0, 2 / (size + abs(scalar)), (size + scalar) / (2 * sines))
        return _inverse(np.sin(p) * factor, am)

    return propagator


@dataclass(frozen=True)
class Action:
    """A quark action, with the flow and the derivative that S and R are measured with.

    Attributes:
        name: Its key in `ACTIONS`.
        propagator: The free one, as (V, M) for momenta p[4, points] and the bare mass.
        power: The leading power of a, with the improvement at tree level or without.
        flow: A key of `FLOWS`.
        derivative: A key of `DERIVATIVES`.
        tastes: Whether the Brillouin zone holds 16 copies of the quark.
        c_fl: What the measurement subtracts from M, as in Lüscher (2013).
        height: Of domain walls, if it is stated.
    """

    name: str
    propagator: Propagator
    power: int
    flow: str = "laplacian"
    derivative: str = "symmetric"
    tastes: bool = False
    c_fl: float = 0.0
    height: float | None = None

    @property
    def normalisation(self) -> float:
        """The Z by which the propagator is Z/(i γ·p + Z am) at small momenta; 1 except for domain walls."""
        return 1.0 if self.height is None else self.height * (2 - self.height)

    @property
    def warnings(self) -> list[str]:
        """A sentence if the height of domain walls is missing, or seems to be the simulation's own."""
        if self.name == DOMAIN_WALL and self.height is None:
            return [f"the domain walls are taken to have the height 1; give their `height`, {MEAN_FIELD}"]
        if self.height and self.height >= BARE_HEIGHT:
            return [f"the `height` {self.height:g} looks like M5 itself; it should be {MEAN_FIELD}"]
        return []


_WILSON = Action("wilson", lambda p, am: _inverse(np.sin(p), am + _laplacian(p) / 2), power=1)
ACTIONS = {
    action.name: action
    for action in (
        Action("twisted-mass", lambda p, am: _inverse(np.sin(p), am, _laplacian(p) / 2), power=2),
        _WILSON,
        replace(_WILSON, name="clover"),  # c_sw does not act on a free quark, and S still has a term in a
        Action("staggered", lambda p, am: _inverse(np.sin(p), am), 2, "staggered", tastes=True),
        Action("naik", lambda p, am: _inverse(_naik(p), am), 2, "naik", "naik", tastes=True),
        Action(DOMAIN_WALL, _domain_wall(DEFAULT_HEIGHT), power=2),
    )
}


def quark_action(
    name: str,
    flow: str | None = None,
    derivative: str | None = None,
    c_fl: float = 0.0,
    height: float | None = None,
) -> Action:
    """An entry of `ACTIONS`, with another flow, derivative, c_fl or height if the measurement has one.

    >>> quark_action("naik", derivative="symmetric").flow
    'naik'

    Args:
        name: The action.
        flow: "laplacian", "staggered" or "naik".
        derivative: "symmetric" or "naik".
        c_fl: Of Wilson and clover quarks; its value at tree level is 1/2.
        height: Of domain walls, with the mean field of the links taken out; 1 if it is not given.
    """
    action = ACTIONS[_known("quark action", name, [*ACTIONS])]
    flow = _known("flow kernel", flow or action.flow, [*FLOWS])
    if action.tastes and flow == "laplacian":
        raise InputError(f"{action.name} quarks need a flow that keeps their tastes: staggered or naik")
    if c_fl and action.propagator is not _WILSON.propagator:
        raise InputError(f"c_fl belongs to wilson and clover quarks, not to {action.name} ones")
    if height is not None:
        action = _with_height(action, height)
    derivative = _known("derivative", derivative or action.derivative, [*DERIVATIVES])
    return replace(action, flow=flow, derivative=derivative, c_fl=c_fl)


def _with_height(action: Action, given: float) -> Action:
    if action.name != DOMAIN_WALL:
        raise InputError(f"a height belongs to {DOMAIN_WALL} quarks, not to {action.name} ones")
    heights = finite_array("height", given)
    if heights.size != 1 or not HEIGHTS[0] <= (height := heights.item()) <= HEIGHTS[1]:
        raise InputError(f"the height must be a number from {HEIGHTS[0]} to {HEIGHTS[1]}: {MEAN_FIELD}")
    return replace(action, propagator=_domain_wall(height), height=height)


def _known(what: str, name: str, names: list[str]) -> str:
    if (plain := "-".join(name.casefold().replace("_", " ").split())) not in names:
        advice = suggestion(plain, names) or f"; known are {', '.join(names)}"
        raise InputError(f"unknown {what} {quoted(name)}{advice}")
    return plain


def artefacts(action: Action | str, am: float, t: ArrayLike) -> dict[str, Floats]:
    """The free lattice "S" and "R" over the free continuum ones. Dividing by them improves at tree level.

    >>> artefacts("twisted-mass", 0.2, [1, 4])["R"].round(4).tolist()
    [0.8944, 0.9714]

    Args:
        action: One of `ACTIONS` or its name.
        am: The bare mass in lattice units: the twisted one, or for Wilson quarks the subtracted one. For
            domain walls it is the input mass, and the continuum quark has `Action.normalisation` times that.
        t: Positive flow times t/a².
    """
    action = quark_action(action) if isinstance(action, str) else action
    times, am = np.atleast_1d(np.asarray(t, float)), max(abs(am), 1e-30)
    if not (np.isfinite(times + am) & (times > 0)).all():
        raise InputError("the improvement at tree level needs a finite mass and positive flow times")
    p, weight = _zone(np.pi / 2 if action.tastes else np.pi)
    vector, scalar = action.propagator(p, am)
    kinetic = (DERIVATIVES[action.derivative](p) * vector).sum(axis=0)
    kernel, integrands = FLOWS[action.flow](p), weight * np.array([scalar - action.c_fl, kinetic])
    lattice = np.array([integrands @ np.exp(-2 * time * kernel) for time in times]).T
    lattice, am = lattice / action.normalisation, am * action.normalisation

    step = 1 / 8  # in log p², where the trapezoidal rule converges exponentially
    p2 = np.exp(np.arange(-40, 4, step)) / times[:, None]
    measure = step * p2**2 * np.exp(-2 * times[:, None] * p2) / (16 * np.pi**2 * (p2 + am**2))
    return {"S": lattice[0] / (am * measure.sum(axis=1)), "R": lattice[1] / (p2 * measure).sum(axis=1)}


@cache
def _zone(edge: float) -> tuple[Floats, Floats]:
    """Momenta [4, points] and weights for ∫ d⁴p/(2π)⁴ up to |p_μ| = edge, of a hypercubic function.

    The largest component is graded towards zero, so that no mass or flow time is too fine for the rule.
    """

    def gauss(count: int, low: float, high: float) -> Floats:
        nodes, weights = np.polynomial.legendre.leggauss(count)
        return np.array([low + (high - low) * (nodes + 1) / 2, (high - low) * weights / 2])

    ends = edge * np.array([0, *2.0 ** np.arange(-15, -1), 0.375, 0.5, 0.75, 1])
    radius, radial = np.hstack([gauss(_RADIAL_NODES, *pair) for pair in pairwise(ends)])
    ratio, angular = gauss(_ANGULAR_NODES, 0, 1)
    triples = np.array([*combinations_with_replacement(range(_ANGULAR_NODES), 3)])
    orderings = np.array([(1, 3, 6)[len({*triple}) - 1] for triple in triples])
    directions = np.vstack([np.ones(len(triples)), ratio[triples].T])
    weight = np.outer(orderings * angular[triples].prod(axis=1), radius**3 * radial) * 4 / np.pi**4
    return (directions[..., None] * radius).reshape(4, -1), weight.ravel()
