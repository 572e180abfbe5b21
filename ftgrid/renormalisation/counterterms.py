"""MS-bar renormalisation as a linear map from bare Laurent coefficients to renormalised parts.

With a = αs/(4π), θ = z d/dz and G_l the bare sum of order l, a VEV or a matching coefficient at t = 1 is
proportional to

    Z Σ_l (a Z_g² x)^l Z_m^(2θ) G_l,    x = (e^L_t/2)^ε.

Z is Z_χ for the VEV of a quark bilinear and Z_g² for gluons alone: Takaura et al. (2025), eqs. 3.1 and 3.3.
For the matching of a current it is Z_χ/Z_Γ, and nothing has a mass.
Each order n is finite, so we may divide it by xⁿ. Then the sum with most loops enters with its ε⁰ coefficient
alone, and all logarithms come from the lower orders, which are far more precise.

If the operator is not gauge invariant, G_l depends on the bare gauge parameter, which is Z₃ in Feynman gauge.
Then G_l gains (Z₃ − 1) ∂G_l/∂ξ. The square of Z₃ − 1 would first enter at four loops,
since G_0 has at most one gluon.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

from ftgrid.errors import FtgridError
from ftgrid.renormalisation.anomalous_dimensions import (
    BETA,
    FLOWED_QUARK,
    GLUON_POLES,
    MASS,
    MEASURED_FLOWED_QUARK,
    as_series,
    loops_of,
    over_x,
    with_heavy_flavours,
    z_factor,
)
from ftgrid.renormalisation.orders import order_name
from ftgrid.renormalisation.series import CouplingSeries, Powers
from ftgrid.renormalisation.vevs import VEVS, Vev, colour_product


class Counterterm(NamedTuple):
    """L_t^log_power × Σ_k theta[k] θᵏ, applied to the ε^eps_order coefficient of a bare sum."""

    structure: str
    eps_order: int
    log_power: int
    theta: tuple[Any, ...]  # numbers, or arrays if the anomalous dimension has such


class Renormaliser:
    """The counterterms of any quantity, from the anomalous dimension of its factor Z Z_m^(2θ).

    Args:
        gamma: That anomalous dimension, with nl for all flavours, through the highest order that is wanted.
        structures: The colour structures of the bare sums of each order.
    """

    def __init__(self, gamma: CouplingSeries, structures: Sequence[Sequence[str]]) -> None:
        _require_known("β", BETA, gamma.order)
        self.gamma, self.structures = with_heavy_flavours(gamma), structures
        self._multipliers: dict[tuple[int, int], CouplingSeries] = {}

    def terms(
        self, structure: str, order: int, eps_order: int = 0, of_gauge_slope: bool = False
    ) -> list[Counterterm]:
        """The terms whose sum is the ε^eps_order coefficient of a `structure` at (αs/π)^order.

        With `of_gauge_slope`, they are the further ones that apply to the slopes ∂G_l/∂ξ.
        """
        found: dict[tuple[str, int, int], dict[int, Any]] = defaultdict(lambda: defaultdict(float))
        for bare_order in range(order + 1):
            multiplier = self._multiplier(order, bare_order)
            if of_gauge_slope:
                multiplier *= _gauge_shift(order)
            for powers, weight in multiplier.terms.items():
                bare_eps = eps_order - powers.eps
                if powers.order != order - bare_order or bare_eps < -bare_order:  # no sum has a deeper pole
                    continue
                for bare in self.structures[bare_order]:
                    if colour_product(bare, powers.structure) == structure:
                        found[bare, bare_eps, powers.Lt][powers.theta] += weight / 4**bare_order
        return [
            Counterterm(*key, tuple(theta[k] for k in range(max(theta) + 1))) for key, theta in found.items()
        ]

    def _multiplier(self, order: int, bare_order: int) -> CouplingSeries:
        """The factor of the bare sum of `bare_order` in the quantity divided by x^order."""
        if (order, bare_order) not in self._multipliers:
            beta = with_heavy_flavours(as_series(BETA, order))
            gamma = beta * bare_order + self.gamma  # log Z is linear in γ, so a product of Z has their sum
            self._multipliers[order, bare_order] = z_factor(gamma, beta) * over_x(order, order - bare_order)
        return self._multipliers[order, bare_order]


def _require_known(name: str, table: dict[str, float], order: int) -> None:
    """Refuse an order for which a table would silently lack its last term."""
    if order > loops_of(table):
        raise FtgridError(
            f"{order_name(order).upper()} needs {name} at {order} loops, but it is tabled "
            f"through {loops_of(table)}"
        )


def _gauge_shift(order: int) -> CouplingSeries:
    """Z₃ − 1, by which the bare ξ differs from that of Feynman gauge."""
    _require_known("the gluon's Z₃, outside gauge-invariant operators,", GLUON_POLES[-1], order)
    poles = (with_heavy_flavours(as_series(table, order, eps)) for eps, table in GLUON_POLES.items())
    return sum(poles, start=CouplingSeries(order, {}))


@cache
def measured_terms(vev: Vev, structure: str) -> tuple[str, ...]:
    """The terms of the measured γ_χ that enter a part of a VEV: those whose colour factors it holds."""
    part = Powers.of(structure)

    def enters(term: Powers) -> bool:
        return term.CA <= part.CA and term.CF <= part.CF and term.TFnl <= part.TFnl + part.TFnh

    return tuple(key for key in MEASURED_FLOWED_QUARK.error if vev.quark_bilinear and enters(Powers.of(key)))


@cache
def _vev_renormaliser(
    quark_bilinear: bool, structures: tuple[tuple[str, ...], ...], shifted: str | None
) -> Renormaliser:
    """The renormaliser of a VEV through the last order of `structures`."""
    order = len(structures) - 1
    flowed_quark = FLOWED_QUARK | MEASURED_FLOWED_QUARK.value
    if shifted:
        flowed_quark[shifted] += MEASURED_FLOWED_QUARK.error[shifted]
    _require_known("γ_χ", flowed_quark, order)
    _require_known("γ_m", MASS, order)
    of_operator = as_series(flowed_quark, order) * -1 if quark_bilinear else as_series(BETA, order)
    of_masses = as_series(MASS, order) * CouplingSeries(order, {Powers(theta=1): 2})
    return Renormaliser(of_masses + of_operator, structures)


@cache
def terms(
    vev: Vev | str,
    structure: str,
    eps_order: int = 0,
    of_gauge_slope: bool = False,
    shifted: str | None = None,
) -> tuple[Counterterm, ...]:
    """The terms whose sum, times z^(−power_of_mass/2), is the ε^eps_order coefficient of a part of a VEV.

    `shifted` names one of the `measured_terms`, which is then raised by its error.
    The terms of a negative `eps_order` add up to zero. Takaura et al. (2025), eqs. 3.2 and 3.4, give

    >>> for term in terms("R", "CF", -1):
    ...     print(term.structure, term.eps_order, term.theta)
    1 0 (-0.375, 0.75)
    CF -1 (-0.125,)
    """
    vev = VEVS[vev] if isinstance(vev, str) else vev
    order = vev.order_of(structure)
    renormaliser = _vev_renormaliser(vev.quark_bilinear, vev.structures[: order + 1], shifted)
    found = []
    for term in renormaliser.terms(structure, order, eps_order, of_gauge_slope):
        is_constant = vev.is_massless(term.structure) and not vev.power_of_mass  # so θ gives zero
        theta = term.theta[:1] if is_constant else term.theta
        if any(theta):
            found.append(term._replace(theta=tuple(weight * vev.normalisation for weight in theta)))
    return tuple(found)
