"""Before a simulation: the observable and the window of flow times that promise the least error."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ftgrid.arrays import Floats, finite_array
from ftgrid.errors import InputError
from ftgrid.inputs.titles import HBAR_C
from ftgrid.lattice import tree_level
from ftgrid.lattice.continuum import SAME_SPACING, distinct_spacings
from ftgrid.lattice.improvement import free_ratio
from ftgrid.mass.budget import ErrorBudget, theory_errors
from ftgrid.mass.caveats import LARGEST_AM
from ftgrid.theory import running, validity
from ftgrid.theory.model import Model, Response
from ftgrid.theory.observables import OBSERVABLES
from ftgrid.theory.setup import Setup

STEPS = 4  # between the flow times of a window, which spans a factor of two
SPACINGS_FM = (0.005, 0.5)


@dataclass(frozen=True, eq=False)
class Advice(ErrorBudget):
    """The errors to expect of a mass from one observable, in its best window.

    Attributes:
        model: The `observable`, and in `setup` the inputs of the theory.
        window: The shortest and the longest flow time, in 1/GeV².
        artefacts: The shift of the mass at each spacing, in GeV, at tree level and without improvement.
        warnings: Reasons to doubt the advice.
    """

    model: Model
    window: tuple[float, float]
    artefacts: Floats
    warnings: tuple[str, ...] = ()


def advise(
    quark: str,
    spacings_fm: ArrayLike,
    quark_action: str,
    *,
    precision: float = 1e-3,
    height: float | None = None,
    **inputs: Any,
) -> list[Advice]:
    """Each observable in the window where the total error of the mass is least; the best comes first.

    >>> best = advise("charm", [0.08, 0.06, 0.04], "twisted-mass")[0]
    >>> best.model.observable, round(best.error / best.mass, 2)
    ('r_b', 0.03)

    Args:
        quark: "strange", "charm" or "bottom".
        spacings_fm: The lattice spacings, in fm.
        quark_action: The name of a lattice action, as in a study.
        precision: The relative error that you expect of the observable in the continuum.
        height: Of domain walls, as in a study.
        **inputs: Those of `predict`. `pt_order` is "nnlo" by default.
    """
    spacings = _spacings(spacings_fm) / HBAR_C
    action = tree_level.quark_action(str(quark_action), height=height)
    if not (finite_array("precision", precision).size == 1 and 0 <= float(precision) < 1):
        raise InputError(f"precision must be a fraction from 0 to 1, such as 0.001, not {precision!r}")
    setup = Setup.of(quark, **{"pt_order": "nnlo"} | inputs | {"spacing": float(spacings.max())})
    if setup.power_corrections == "counting":
        raise InputError("power counting leaves some errors unknown, so it cannot compare windows")
    plain = replace(setup, reference_mass=0.0, reference_ratio=0.0)
    models = [Model(name, setup if entry.has_reference else plain) for name, entry in OBSERVABLES.items()]
    found = [_best_window(model, spacings, action, float(precision)) for model in models]
    warnings = validity.announce(action.warnings + _heavy_quark_warnings(setup, spacings))
    return [replace(each, warnings=warnings) for each in sorted(found, key=lambda advice: advice.error)]


def _heavy_quark_warnings(setup: Setup, spacings: Floats) -> list[str]:
    """A sentence if the quark is too heavy for some of the lattices, by the limit that `analyse` has."""
    coarse = spacings[spacings * setup.mass > LARGEST_AM]
    if not len(coarse):
        return []
    listed = ", ".join(f"{fm:.3g}" for fm in coarse * HBAR_C)
    return [
        f"am exceeds {LARGEST_AM:g} at a = {listed} fm, and is up to {coarse.max() * setup.mass:.3g}, so a "
        "series in (am)² may fail and the continuum error may be far larger; this quark needs spacings below "
        f"{LARGEST_AM * HBAR_C / setup.mass:.3g} fm"
    ]


def _spacings(given: ArrayLike) -> Floats:
    spacings = finite_array("spacings_fm", given, positive=True).ravel()
    if not (len(spacings) and SPACINGS_FM[0] <= spacings.min() and spacings.max() <= SPACINGS_FM[1]):
        raise InputError("the spacings must lie between {} and {} fm".format(*SPACINGS_FM))
    if len(spacings) > 1 and len(distinct_spacings(spacings)) == 1:
        raise InputError(f"the spacings must differ by more than {SAME_SPACING:.0%}; or give only one")
    return spacings


def _best_window(model: Model, spacings: Floats, action: tree_level.Action, precision: float) -> Advice:
    setup, power = model.setup, action.power
    t = _flow_times(model)
    response = Response(model, t, setup.mass)
    tree = np.array([_tree_artefact(model, response.point, action, a) for a in spacings]) * response.value
    loops = np.array([_loop_artefact(setup, response.point, power, a) for a in spacings])
    loops *= setup.mass * response.slope
    to_limit = np.linalg.pinv(np.vander(spacings**power, min(len(spacings), 2), increasing=True))[0]
    # Without its sign, so that the search gains nothing from a miss that cancels within a window.
    missed = np.hypot(to_limit @ tree, to_limit @ loops)
    found = []
    for first in range(len(t) - STEPS):
        inside = slice(first, first + STEPS + 1)
        value, slope = response.value[inside], response.slope[inside]
        gradient = slope / value**2 / np.sum((slope / value) ** 2)
        sources = theory_errors(response, gradient, inside) | {
            "statistics": precision * float(abs(gradient) @ abs(value)),
            "continuum": float(abs(gradient) @ missed[inside]),
        }
        window = float(t[first]), float(t[first + STEPS])
        found.append(Advice(setup.mass, sources, (), model, window, tree[:, inside] @ gradient))
    return min(found, key=lambda advice: advice.error)


def _flow_times(model: Model) -> Floats:
    """Log-spaced over a² ≪ 8t ≪ 1/Λ² for the coarsest lattice, as far as there is a prediction."""
    setup = model.setup
    shortest, longest = validity.window(setup)
    t = shortest * np.exp2(np.arange(0, np.log2(longest / shortest), 1 / STEPS))
    t = t[model.usable(t, setup.mass)]
    if len(t) <= STEPS:
        raise InputError(
            f"at a = {setup.spacing * HBAR_C:.3g} fm, a² ≪ 8t ≪ 1/Λ² leaves no window with a prediction for "
            f"{setup.mass_name} = {setup.mass:g} GeV"
        )
    return t


def _running_am(setup: Setup, point: running.Point, spacing: float) -> float:
    """The spacing times m̄(1/a), which stands for the bare mass."""
    return spacing * float(running.mass_at(setup, point, 1 / spacing)[0])


def _loop_artefact(setup: Setup, point: running.Point, power: int, spacing: float) -> Floats:
    """A guess of the relative shift of the mass by those artefacts that the free quark does not show.

    It has the first two orders in a/√(8t) and in am, from the action's leading power on, each with αs times
    a coefficient of one. The second order is what a straight line to the continuum misses.
    """
    of_flow = (spacing / np.sqrt(8 * point.t)) ** power
    of_mass = _running_am(setup, point, spacing) ** power
    return point.alpha_s * (of_flow + of_mass + of_flow**2 + of_flow * of_mass + of_mass**2)


def _tree_artefact(model: Model, point: running.Point, action: tree_level.Action, spacing: float) -> Floats:
    """r(a)/r(0) − 1 of free quarks, whose mass is m̄(1/a)."""

    def bare_mass(at: running.Point) -> float:
        return _running_am(model.setup, at, spacing) / action.normalisation

    definition, reference = model.definition, bare_mass(point.reference) if point.reference else 0.0
    ratio = free_ratio(
        definition.measured,
        action,
        point.t / spacing**2,
        bare_mass(point),
        reference,
        is_derivative=bool(definition.derivative_of),
        continuum_am=spacing * point.mass,
    )
    return ratio - 1
