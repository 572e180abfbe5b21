"""`vev_parts`: S, R and E from the shipped grids, and any other operator from grids of its own."""

import os
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

from ftgrid.errors import InputError
from ftgrid.renormalisation.orders import order_number
from ftgrid.renormalisation.vevs import VEVS
from ftgrid.vev.core import tabulated_points
from ftgrid.vev.parts import Parts, checked_points, parts

if TYPE_CHECKING:
    from ftgrid.diagrams.operators import Operator


def vev_parts(
    operator: "str | os.PathLike[str] | Operator",
    m2t: ArrayLike | None = None,
    Lt: ArrayLike = 0.0,
    pt_order: str = "nnlo",
    sea_m2t: ArrayLike | None = None,
    **settings: Any,
) -> Parts:
    """The renormalised VEV of an operator by colour structure, as `ftgrid vev` gives it.

    With a = αs(μ)/π, a quark bilinear of mass dimension D has

        t^(D/2) ⟨O⟩  =  −Nc/(8π²) × [lo + a CF nlo + a² Σ structure × part],

    and an operator of gluons the prefactor of E. Its grids are computed when needed, and kept in the cache.
    If it is not gauge invariant, or if poles are left, a `MistypedOperatorError` is raised.

    >>> found = vev_parts("chromomagnetic", 1, pt_order="nlo")
    >>> found["CF"].value.round(6).tolist(), found.checks["gauge"].status
    ([0.08261], 'passed')

    Args:
        operator: An operator file, "chromomagnetic", or what `find_operator` returns. The names "S", "R" and
            "E" give the shipped results of `ftgrid.vev.parts.parts`, in which S is divided by the mass.
        m2t: z = m̄²(μ) t, one or a list; 0 gives the massless limit. By default, the points of the grids.
        Lt: L_t = log(2μ²t) + γ.
        pt_order: "lo", "nlo" or "nnlo".
        sea_m2t: For the shipped S and R only; see `parts`.
        **settings: `epsrel` (1e-3) and `epsabs`, the goal of each bare sum of three loops; `jobs` and
            `progress`, as for `run`; and `gauge_check=False` to accept an operator that is not gauge
            invariant. Its parts are then those of Feynman gauge, ξ(μ) = 1.
    """
    if isinstance(operator, str) and operator.upper() in VEVS:
        if unused := [key for key in settings if key != "progress"]:
            raise InputError(
                f"{operator} comes from the shipped grids; `{unused[0]}` goes with an operator file"
            )
        order = order_number(pt_order, VEVS[operator.upper()].highest_order)
        points = tabulated_points(operator.upper(), order) if m2t is None else m2t
        return parts(operator, points, Lt, pt_order, sea_m2t)

    from ftgrid.diagrams.operators import find_operator
    from ftgrid.operators.calculation import computed_parts, grid_points

    found = find_operator(operator)
    order = order_number(pt_order, VEVS["R" if found.quark_bilinear else "E"].highest_order)
    if sea_m2t is not None:
        raise InputError("a sea mass of its own is tabulated for the shipped S and R only")
    z, logs = checked_points(grid_points() if m2t is None else m2t, Lt)
    return computed_parts(found, z, logs, order, **settings)
