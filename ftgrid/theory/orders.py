"""S̄ and R̄ of QCD as power series in αs/π, quickly, and with the sources of their numerical errors."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.errors import InputError
from ftgrid.renormalisation.bare_sums import Correlated
from ftgrid.renormalisation.orders import NNLO, order_name
from ftgrid.renormalisation.series import Powers
from ftgrid.renormalisation.vevs import VEVS
from ftgrid.theory.running import Point
from ftgrid.vev.core import require_tabulated, shipped_parts, tabulated_range
from ftgrid.vev.sea_term import shipped_sea_table

CF, TF = 4 / 3, 1 / 2
VALUE, SYSTEMATIC = 0, 1  # the members of a table; the shifts of the replicas follow
REPLICAS = 32
DEGREE = 10  # the VEVs are analytic in a strip around the real axis of log z, and this gives them to 1e-13
OCTAVES = (-330, 200)
NODES = -np.cos(np.pi * np.arange(DEGREE + 1) / DEGREE)  # with both ends, so that the pieces join


@dataclass(frozen=True, eq=False)
class PowerSeries:
    """Σ_n terms[n] aⁿ, cut off after its last term."""

    terms: list[Floats]

    def __add__(self, other: "PowerSeries") -> "PowerSeries":
        return PowerSeries([x + y for x, y in zip(self.terms, other.terms, strict=True)])

    def __rmul__(self, factor: float) -> "PowerSeries":
        return PowerSeries([factor * term for term in self.terms])

    def __sub__(self, other: "PowerSeries") -> "PowerSeries":
        return self + -1 * other

    def __mul__(self, other: "PowerSeries") -> "PowerSeries":
        x, y = self.terms, other.terms
        return PowerSeries([sum((x[k] * y[n - k] for k in range(n)), x[n] * y[0]) for n in range(len(x))])

    def __truediv__(self, other: "PowerSeries") -> "PowerSeries":
        quotient: list[Floats] = []
        for n, term in enumerate(self.terms):
            quotient.append(
                (term - sum(q * other.terms[n - k] for k, q in enumerate(quotient))) / other.terms[0]
            )
        return PowerSeries(quotient)


class Piecewise:
    """A fast polynomial copy of a smooth `function` from a list of z to an array [member, K, point].

    It is made octave by octave as needed. Member 0 is the value; the others, its errors, come on request.
    """

    def __init__(self, function: Callable[[Floats], Floats]) -> None:
        self.function = function
        self.slots = np.full(OCTAVES[1] - OCTAVES[0] + 1, -1)  # where each octave is in `coefficients`
        self.coefficients: Floats = np.empty(0)  # [power, member, K, slot]

    def __call__(self, m2t: Floats, errors: bool = False) -> Floats:
        """An array [member, K, *m2t.shape]."""
        position = np.log2(np.clip(m2t, 2.0 ** OCTAVES[0], 2.0 ** OCTAVES[1]))
        upper = np.ceil(position)
        index = upper.astype(int) - OCTAVES[0]
        if (missing := self.slots[index] < 0).any():
            self._add(np.unique(index[missing]))
        slots, x = self.slots[index], 2 * (position - upper) + 1
        coefficients = self.coefficients if errors else self.coefficients[:, :1]
        total = coefficients[-1].take(slots, axis=-1)
        for coefficient in coefficients[-2::-1]:
            total *= x
            total += coefficient.take(slots, axis=-1)
        return total

    def _add(self, indices: np.ndarray) -> None:
        m2t = np.exp2(indices + OCTAVES[0] + (NODES[:, None] - 1) / 2)
        values = self.function(m2t.ravel())
        by_node = np.moveaxis(values.reshape(*values.shape[:2], *m2t.shape), 2, 0)
        solved = np.linalg.solve(np.vander(NODES, increasing=True), by_node.reshape(len(NODES), -1))
        new, known = solved.reshape(by_node.shape), self.slots.max() + 1
        self.coefficients = np.concatenate([self.coefficients, new], axis=-1) if known else new
        self.slots[indices] = known + np.arange(len(indices))


def vev_orders(name: str, m2t: Floats, point: Point, order: int, theta: int, errors: bool) -> list[Floats]:
    """The coefficients of (αs/π)ⁿ in S̄ or R̄, or z ∂/∂z of them at a fixed sea, each as [member, point].

    Without `errors` the value is the only member. With them, the systematic error and the shifts of the
    replicas follow it. Through NLO all errors are below 1e-11, and are counted as systematic.
    The masses of the sea quarks enter the term of NNLO alone.
    """
    if order >= NNLO:
        require_tabulated(name, _structures(name, order), m2t)
    found = [_in_massless_sea(name, m2t, point, n, theta, errors) for n in range(order + 1)]
    for sea_mass in point.sea if order >= NNLO else ():
        if np.any(sea_mass):
            sea = partial(shipped_sea_table(name).at, m2t, sea_mass**2 * point.t, theta)
            found[NNLO][VALUE] += CF * TF * sea()
            if errors:
                found[NNLO][SYSTEMATIC] += CF * TF * sea(error=True)
    return found


def leading_vev(name: str, m2t: Floats, theta: int = 0) -> Floats:
    """`lo` of S̄ or R̄, or z ∂/∂z of it, which needs neither a scale nor a sea."""
    return _table(name, theta, 0)(m2t)[VALUE, 0]


def highest_m2t(name: str, order: int) -> float:
    """The z at which `vev_orders` ends. Below NNLO, a series goes on where the grids end."""
    return tabulated_range(name, *_structures(name, order))[1] if order >= NNLO else np.inf


def _structures(name: str, order: int) -> tuple[str, ...]:
    """The colour structures of one order in a massless sea."""
    vev = VEVS[name]
    if order > vev.highest_order:
        raise InputError(
            f"{name} is known through {order_name(vev.highest_order).upper()}, "
            f"not at {order_name(order).upper()}"
        )
    return tuple(structure for structure in vev.structures[order] if "nh" not in structure)


def _in_massless_sea(name: str, m2t: Floats, point: Point, order: int, theta: int, errors: bool) -> Floats:
    """The coefficient of (αs/π)^order as [member, point], if no sea quark has a mass."""
    rows = _table(name, theta, order)(m2t, errors).swapaxes(0, 1)
    by_log = rows[: order + 1]
    for power, start in enumerate(range(order + 1, len(rows), order + 1), start=1):
        by_log = by_log + len(point.sea) ** power * rows[start : start + order + 1]
    constant, total = by_log[0], by_log[-1]
    for coefficient in by_log[-2::-1]:
        total = coefficient + point.Lt * total
    if errors and order:  # a negative L_t must not take anything off the constant's error
        total[SYSTEMATIC] = abs(constant[SYSTEMATIC]) + abs(total[SYSTEMATIC] - constant[SYSTEMATIC])
    return total


@cache
def _table(name: str, theta: int, order: int) -> Piecewise:
    return Piecewise(partial(_polynomial_coefficients, name, theta, order))


def _polynomial_coefficients(name: str, theta: int, order: int, m2t: Floats) -> Floats:
    """One order in QCD as [member, K, point]. K runs over the powers of L_t within each power of nl."""
    structures = _structures(name, order)
    parts = shipped_parts(name, structures, m2t, theta)
    replicas = REPLICAS if order >= NNLO else 0
    zero = Correlated(0 * m2t, np.zeros((replicas, len(m2t))), 0 * m2t)
    most_sea_loops = max(Powers.of(structure).TFnl for structure in structures)
    rows = [zero] * ((most_sea_loops + 1) * (order + 1))
    for structure in structures:
        powers = Powers.of(structure)
        for k, coefficient in enumerate(parts[structure], start=powers.TFnl * (order + 1)):
            rows[k] += coefficient * powers.su3(nf=1)
    return np.stack([[row.value, row.systematic, *row.shifts] for row in rows], axis=1)
