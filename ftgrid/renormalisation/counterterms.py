"""MS-bar renormalisation as a linear map from bare Laurent coefficients to renormalised parts.

With a = αs/(4π), θ = z d/dz and G_l the bare sum of l + 1 loops, a VEV at t = 1 is proportional to

    Z Σ_l (a Z_g² x)^l Z_m^(2θ) G_l,    x = (e^L_t/2)^ε,

where Z is Z_χ for a quark bilinear and Z_g² for gluons alone: Takaura et al. (2025), eqs. 3.1 and 3.3.
Each order n is finite, so we may divide it by xⁿ. Then the sum with most loops enters with its ε⁰ coefficient
alone, and all logarithms come from the lower orders, which are far more precise.

If the operator is not gauge invariant, G_l depends on the bare gauge parameter, which is Z₃ in Feynman gauge.
Then G_l gains (Z₃ − 1) ∂G_l/∂ξ. The square of Z₃ − 1 would first enter at four loops,
since G_0 has at most one gluon.
"""

from collections import defaultdict
from functools import cache
from itertools import product
from typing import NamedTuple

from ftgrid.renormalisation.anomalous_dimensions import (
    BETA,
    FLOWED_QUARK,
    GLUON_POLES,
    MASS,
    as_series,
    over_x,
    z_factor,
)
from ftgrid.renormalisation.series import CouplingSeries, Powers
from ftgrid.renormalisation.vevs import VEVS, Vev, colour_product


class Counterterm(NamedTuple):
    """L_t^log_power × Σ_k theta[k] θᵏ, applied to the ε^eps_order coefficient of a bare sum."""

    structure: str
    eps_order: int
    log_power: int
    theta: tuple[float, ...]


def _with_heavy_flavours(gamma: dict[str, float]) -> dict[str, float]:
    """With nl + nh for nl, in which the first two loops are linear."""
    return gamma | {structure.replace("nl", "nh"): x for structure, x in gamma.items()}


@cache
def _multiplier(quark_bilinear: bool, order: int, bare_order: int) -> CouplingSeries:
    """What multiplies the bare sum of `bare_order` in the VEV divided by x^order."""
    beta = _with_heavy_flavours(BETA)
    coupling, mass, field = (as_series(_with_heavy_flavours(x), order) for x in (BETA, MASS, FLOWED_QUARK))
    gamma = coupling * bare_order + mass * CouplingSeries(order, {Powers(theta=1): 2})
    gamma += field * -1 if quark_bilinear else coupling  # log Z is linear in γ, so a product has their sum
    return z_factor(gamma, beta) * over_x(order, order - bare_order)


def _gauge_shift(order: int) -> CouplingSeries:
    """Z₃ − 1, by which the bare ξ differs from that of Feynman gauge."""
    poles = (as_series(_with_heavy_flavours(table), order, eps) for eps, table in GLUON_POLES.items())
    return sum(poles, start=CouplingSeries(order, {}))


@cache
def terms(
    vev: Vev | str, structure: str, eps_order: int = 0, of_gauge_slope: bool = False
) -> tuple[Counterterm, ...]:
    """The terms whose sum, times z^(−power_of_mass/2), is the ε^eps_order coefficient of a part.

    With `of_gauge_slope`, they are the further ones that apply to the slopes ∂G_l/∂ξ.
    Those of a negative `eps_order` add up to zero. Takaura et al. (2025), eqs. 3.2 and 3.4, give

    >>> for term in terms("R", "CF", -1):
    ...     print(term.structure, term.eps_order, term.theta)
    1 0 (-0.375, 0.75)
    CF -1 (-0.125,)
    """
    vev = VEVS[vev] if isinstance(vev, str) else vev
    order = vev.order_of(structure)
    found: dict[tuple[str, int, int], dict[int, float]] = defaultdict(lambda: defaultdict(float))
    for bare_order, bare_structures in enumerate(vev.structures[: order + 1]):
        multiplier = _multiplier(vev.quark_bilinear, order, bare_order)
        if of_gauge_slope:
            multiplier *= _gauge_shift(order)
        for bare, (powers, weight) in product(bare_structures, multiplier.terms.items()):
            if weight and powers.order == order - bare_order and eps_order - powers.eps >= -bare_order:
                vanishes = powers.theta and vev.is_massless(bare) and not vev.power_of_mass
                if colour_product(bare, powers.structure) == structure and not vanishes:
                    key = bare, eps_order - powers.eps, powers.Lt
                    found[key][powers.theta] += weight * vev.normalisation / 4**bare_order
    return tuple(
        Counterterm(*key, tuple(theta[k] for k in range(max(theta) + 1))) for key, theta in found.items()
    )
