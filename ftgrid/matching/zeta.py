"""From bare grids to ζ = Z_χ ζ(bare)/Z_Γ, at any number of loops.

With a = αs/π and G_l the bare sum of l loops at t = 1,

    ζ(bare) = 1 + Σ_l (a Z_α x/4)^l G_l,    x = (e^L_t/2)^ε.

The counterterms are those of `ftgrid.renormalisation`, as for a VEV.

γ_χ is known through two loops. Its third term is measured: it is what cancels the single pole of V, which has
no anomalous dimension of its own. Every current takes that same term, so it drops out of a ratio exactly.
It is measured anew from the grids at hand, and not read from the table, to keep its correlations with them.

Errors are carried along: a coefficient is an array whose first entry is its value, and whose others are the
values after one shift of the inputs each. The squares of the changes add up to the variance.
"""

from collections.abc import Mapping, Sequence
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ftgrid.errors import FtgridError
from ftgrid.matching.bare import BareGrids, source, structures, structures_of_order
from ftgrid.renormalisation.anomalous_dimensions import FLOWED_QUARK, OF_CURRENT, as_series, loops_of
from ftgrid.renormalisation.bare_sums import Correlated
from ftgrid.renormalisation.counterterms import Renormaliser
from ftgrid.renormalisation.poles import Pole, require_cancelled
from ftgrid.renormalisation.series import CouplingSeries, Powers
from ftgrid.renormalisation.vevs import LO
from ftgrid.vev.core import massless_part

_ROUND_OFF = 1e-14
_KNOWN_LOOPS = loops_of(FLOWED_QUARK)
_SUBSCRIPTS = {"S": "m", "T": "T"}  # of the anomalous dimension that a current's single pole measures


class LeftoverPole(NamedTuple):
    """What renormalisation leaves of a pole, which should be zero within its error."""

    current: str
    structure: str
    eps_order: int
    value: float
    error: float

    @property
    def pull(self) -> float:
        """Its distance from zero, in errors."""
        return abs(self.value) / self.error


class AnomalousDimension(NamedTuple):
    """The three-loop term that the single poles give, by colour structure, as the coefficient of (αs/4π)³.

    The signs are such that at one loop γ_χ and γ_m are 3 CF αs/4π, and γ_T is −CF αs/4π. Then
    d log ζ/d log μ² = −γ_χ − γ_m for the scalar current with MS-bar fields.

    Attributes:
        value: The coefficient of each structure.
        error: Its error from the integration.
        known: The coefficients in the literature, or None for γ_χ.
    """

    value: dict[str, float]
    error: dict[str, float]
    known: dict[str, float] | None


class Renormalised(NamedTuple):
    series: CouplingSeries
    poles: list[LeftoverPole]
    anomalous_dimensions: dict[str, AnomalousDimension]
    measured_gamma: CouplingSeries  # the term of γ_χ beyond the known ones, with the shifts of `series`


def needed_currents(currents: Sequence[str], order: int) -> list[str]:
    """The currents whose grids enter.

    >>> needed_currents(["P", "S"], 2), needed_currents(["P", "S"], 3)
    (['P', 'S'], ['S', 'V'])
    """
    return list(dict.fromkeys([*(source(name, order) for name in currents), *"V" * (order > _KNOWN_LOOPS)]))


def renormalised(
    currents: Sequence[str], grids: Mapping[str, BareGrids], order: int, ringed: bool = False
) -> Renormalised:
    """ζ of one current, or the ratio of two, from the `grids` of `needed_currents`.

    Raises if a pole does not cancel.
    """
    needed = needed_currents(currents, order)
    inputs = {name: _laurent_coefficients(grids[name], order) for name in needed}
    if ringed:
        inputs["R"] = {
            Powers.of(structure, Lt=k): coefficient
            for structure in structures(order)
            for k, coefficient in enumerate(massless_part("R", structure))
        }
    series = _with_shifts(inputs, order)
    gamma, measured, dimensions = as_series(FLOWED_QUARK, order), CouplingSeries(order, {}), {}
    if order > _KNOWN_LOOPS:
        measured = _missing_gamma(_subtracted("V", series["V"], gamma))
        dimensions["chi"] = _anomalous_dimension(measured, None)
    finite, poles = {}, []
    for name in needed:
        subtracted = _subtracted(name, series[name], gamma + measured)
        finite[name] = CouplingSeries(order, {key: x for key, x in subtracted.terms.items() if key.eps == 0})
        poles += _leftover_poles(name, subtracted)
        if dimensions and name in _SUBSCRIPTS:
            dimensions[_SUBSCRIPTS[name]] = _anomalous_dimension(_missing_gamma(subtracted), OF_CURRENT[name])
    require_cancelled(
        [Pole(f"{name}, {part}, ε^{k}", np.array([x]), np.array([dx])) for name, part, k, x, dx in poles],
        "these poles do not cancel with the known anomalous dimensions:",
    )
    zeta, *divisors = (finite[source(name, order)] for name in currents)
    # Ringed fields have the further factor R(LO)/R: Artz et al. (2019), eq. 75.
    for divisor in divisors + ([series["R"]] if ringed else []):
        zeta *= divisor.inverse()
    return Renormalised(zeta, poles, dimensions, measured)


def value_and_error(coefficient: Any) -> tuple[float, float]:
    value, *shifted = np.atleast_1d(coefficient)
    return float(value), float(np.hypot(np.linalg.norm(np.subtract(shifted, value)), _ROUND_OFF))


def _laurent_coefficients(grids: BareGrids, order: int) -> dict[Powers, Correlated]:
    for grid in grids.values():
        if (last := grid.eps_order[-1]) < (wanted := order - grid.provenance.loops):
            raise FtgridError(f"{grid.name} ends at ε^{last}, but {order} loops need it through ε^{wanted}")
    return {
        Powers.of(structure, int(eps)): Correlated.of(grid.samples, row)
        for structure, grid in grids.items()
        for row, eps in enumerate(grid.eps_order)
    }


def _with_shifts(inputs: dict[str, dict[Powers, Correlated]], order: int) -> dict[str, CouplingSeries]:
    """1 plus each set of terms. Replicas of equal index shift together, and each systematic error alone."""
    listed = [(name, key, each) for name, terms in inputs.items() for key, each in terms.items()]
    replicas = max(len(each.shifts) for *_, each in listed)
    found: dict[str, dict[Powers, Any]] = {name: {Powers(): 1.0} for name in inputs}
    for i, (name, key, each) in enumerate(listed):
        found[name][key] = entries = np.full(1 + replicas + len(listed), each.value[0])
        entries[1 : 1 + len(each.shifts)] += each.shifts[:, 0]
        entries[1 + replicas + i] += each.systematic[0]
    return {name: CouplingSeries(order, terms) for name, terms in found.items()}


def _subtracted(current: str, bare: CouplingSeries, flowed_quark: CouplingSeries) -> CouplingSeries:
    """The renormalised ζ of a current, with what is left of its poles, from the Laurent coefficients G_l."""
    by_order = [[LO], *(structures_of_order(n) for n in range(1, bare.order + 1))]
    renormaliser = Renormaliser((flowed_quark + as_series(OF_CURRENT[current], bare.order)) * -1, by_order)
    # A pole deeper than any counterterm must vanish by itself.
    found = {key: x / 4**key.order for key, x in bare.terms.items() if key.eps < -key.order}
    for order, listed in enumerate(by_order):
        for structure, eps in product(listed, range(-order, 1)):
            for term in renormaliser.terms(structure, order, eps):
                if (source_key := Powers.of(term.structure, term.eps_order)) in bare.terms:
                    key = Powers.of(structure, eps, term.log_power)
                    found[key] = found.get(key, 0.0) + term.theta[0] * bare.terms[source_key]
    return CouplingSeries(bare.order, found)


def _missing_gamma(subtracted: CouplingSeries) -> CouplingSeries:
    """The term of γ that would cancel the single poles of the highest order n: it adds γ/(nε)."""
    order = subtracted.order
    keys = map(Powers.of, structures_of_order(order))
    return CouplingSeries(order, {key: -order * subtracted.terms[key._replace(eps=-1)] for key in keys})


def _anomalous_dimension(missing: CouplingSeries, table: dict[str, float] | None) -> AnomalousDimension:
    """The anomalous dimension, from what is `missing` beyond the `table` that was subtracted."""
    found = {key.structure: value_and_error(x * 4**key.order) for key, x in missing.terms.items()}
    known = {name: table[name] for name in found} if table else None
    values = {name: value + (known[name] if known else 0) for name, (value, _) in found.items()}
    return AnomalousDimension(values, {name: error for name, (_, error) in found.items()}, known)


def _leftover_poles(current: str, subtracted: CouplingSeries) -> list[LeftoverPole]:
    """The poles that can fail: logarithms repeat deeper ones, and V's last single ones fix γ_χ."""
    return [
        LeftoverPole(current, key.structure, key.eps, *value_and_error(subtracted.terms[key]))
        for key in sorted(subtracted.terms, key=lambda key: (key.order, key.eps, key))
        if key.eps < 0 and key.CF and not key.Lt
        if not (current == "V" and key.eps == -1 and key.order > _KNOWN_LOOPS)
    ]
