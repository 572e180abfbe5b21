"""Renormalised S̄, R̄ and E by colour structure, at any order that they have."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ftgrid.arrays import Floats, broadcast, not_negative
from ftgrid.errors import InputError
from ftgrid.renormalisation.bare_sums import Correlated, ValueWithError, at_scale
from ftgrid.renormalisation.group import Group
from ftgrid.renormalisation.orders import NNLO, order_number
from ftgrid.renormalisation.vevs import VEVS, Vev, find_vev
from ftgrid.vev.core import (
    MASSIVE_SEAS,
    massless_part,
    scale_logarithms,
    shipped_parts,
)


class Check(NamedTuple):
    """How a check of an operator's VEV has ended. One that fails raises an exception instead.

    Attributes:
        status: "passed", "nothing to check", "inconclusive" or "not run"; for the goal, "met" or "missed".
        detail: What was found, in words.
    """

    status: str
    detail: str


@dataclass(frozen=True, eq=False)
class Parts:
    """The coefficient of each colour structure at a list of z: `parts["CA*CF"]` is its value and error.

    Attributes:
        vev: Which VEV it is, with its `name` and the `structures` of each order.
        m2t: z = m̄²(μ) t.
        Lt: L_t = log(2μ²t) + γ at each z.
        by_power: For each structure, the coefficients of the powers of L_t. The leading order is "1".
        checks: For an operator whose grids were computed on demand, its "poles", "gauge" and "goal".
    """

    vev: Vev
    m2t: Floats
    Lt: Floats
    by_power: dict[str, list[Correlated]]
    checks: dict[str, Check] = field(default_factory=dict)

    def __getitem__(self, structure: str) -> ValueWithError:
        found = at_scale(self.by_power[structure], self.Lt)
        return ValueWithError(found.value, found.error)

    def order_of(self, structure: str) -> int:
        """The power of αs/π that goes with a colour `structure`."""
        return len(self.by_power[structure]) - 1

    def summed(
        self,
        alpha_s: ArrayLike,
        Nc: float | None = None,
        CF: float | None = None,
        nl: float = 3,
        nh: float = 1,
        *,
        TF: float | None = None,
        CA: float | None = None,
    ) -> ValueWithError:
        """t S̄/m̄, t² R̄, t² E or t^(D/2) ⟨O⟩ at `alpha_s`, by default in QCD.

        `Nc`, `CF`, `TF` and `CA` choose another group or representation, as in `Group.of`. The sea has `nl`
        massless flavours, `nh` of mass m̄, and one more if a sea mass was given.
        """
        a, group = np.asarray(alpha_s) / np.pi, Group.of(Nc, CF, TF, CA)
        first, *rest = (
            at_scale(powers, self.Lt) * (group.weight(key, nl=nl, nh=nh, sea=1) * a ** self.order_of(key))
            for key, powers in self.by_power.items()
        )
        prefactor = -group.dimension / (8 * np.pi**2) if self.vev.quark_bilinear else 3 * a * group.NA / 32
        total = sum(rest, start=first) * prefactor
        return ValueWithError(total.value, total.error)


def parts(
    name: str, m2t: ArrayLike, Lt: ArrayLike = 0.0, pt_order: str = "nnlo", sea_m2t: ArrayLike | None = None
) -> Parts:
    """A VEV by colour structure, renormalised as in Artz et al. (2019), eqs. 60–65. With a = αs(μ)/π,

        t S̄/m̄  or  t² R̄  =  −Nc/(8π²) × [lo + a CF nlo + a² Σ structure × part],
        t² E  =  3 αs (Nc² − 1)/(32π) × [1 + a Σ structure × part + a² Σ structure × part].

    >>> print(parts("E", 1, pt_order="nlo")["TF*nh"].value.round(6))
    [0.481687]

    Args:
        name: "S", "R" or "E". For any other operator, see `ftgrid.vev_parts`.
        m2t: z = m̄²(μ) t, one or a list; 0 gives the massless limit.
        Lt: L_t = log(2μ²t) + γ.
        pt_order: "lo", "nlo" or "nnlo".
        sea_m2t: m̄_sea²(μ) t of one more sea flavour, for the part `CF*TF*sea` of S or R at NNLO.
    """
    entry = find_vev(name)
    order = order_number(pt_order, entry.highest_order)
    if sea_m2t is not None and not (entry.quark_bilinear and order == NNLO):
        raise InputError("a sea mass of its own enters S and R at NNLO only; the z of E is that of its sea")
    z, logs, *sea = checked_points(m2t, Lt, sea_m2t)
    found: dict[str, list[Correlated]] = {}
    for n, structures in enumerate(entry.structures[: order + 1]):
        of_own_mass = MASSIVE_SEAS[1:] if sea and n == NNLO else ()
        found |= shipped_parts(entry.name, structures + of_own_mass, z, 0, *sea)
    return Parts(entry, z, logs, found)


def checked_points(m2t: ArrayLike, Lt: ArrayLike, sea_m2t: ArrayLike | None = None) -> list[Floats]:
    """A user's z, L_t and perhaps sea masses, as lists of one length."""
    arrays = {"m2t": not_negative("m2t", m2t), "Lt": scale_logarithms(Lt)}
    if sea_m2t is not None:
        arrays["sea_m2t"] = not_negative("sea_m2t", sea_m2t)
    found = [*broadcast(**arrays)]
    if found[0].ndim != 1:
        raise InputError("the parts take one point or a list of them")
    return found


def massless_coefficients() -> dict[tuple[str, str], ValueWithError]:
    """C₂, s₂₀ and e₂₀ by colour structure: Artz et al. (2019), eqs. 75, 79 and 84.

    They multiply (αs/4π)² at L_t = 0 in R̄(LO)/R̄, in S̄/R̄ over its LO, and in E over its LO.
    """
    s1, r1 = (massless_part(name, "CF")[0] for name in ("S", "R"))
    found = {}
    for structure in ("CF*CF", "CA*CF", "CF*TF*nl"):
        squared = r1.value * (structure == "CF*CF")
        found["C2", structure] = r1 * squared + massless_part("R", structure)[0] * -1
        found["s20", structure] = found["C2", structure] + massless_part("S", structure)[0] + s1 * -squared
    for structure in filter(VEVS["E"].is_massless, VEVS["E"].structures[2]):
        found["e20", structure] = massless_part("E", structure)[0]
    return {key: ValueWithError(16 * each.value[0], 16 * each.error[0]) for key, each in found.items()}
