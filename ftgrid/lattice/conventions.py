"""The conventions that S and R were measured in: as a study states them, and as the data betray them."""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np
from scipy.interpolate import CubicSpline

from ftgrid.arrays import Floats
from ftgrid.errors import InputError
from ftgrid.inputs.fields import Field
from ftgrid.inputs.titles import VEV_COLUMNS
from ftgrid.mass.fit import MASS_RANGES
from ftgrid.theory.leading_order import free_quotient
from ftgrid.theory.model import Model

USUAL_MASS = 0.1  # in log m, from the quark's known mass: beyond this, other conventions are tried
LIGHTER = 0.7  # times the lower end of the quark's range of masses, for a lighter valence quark
BARE_SHARE = (0.5, 1.1)  # the bare mass over the quoted one
POOR_SHAPE = 0.002  # the relative misfit that artefacts and higher orders explain
BARE_RANGE = (0.7, 2.1)  # of S/R over its value for a free quark of the bare mass


@dataclass(frozen=True)
class Conventions:
    """The data times their `factors` are S, and R + 2 am S if R has a mass term."""

    factors: dict[str, float]
    mass_term: bool | float  # a number is the am in it, where that is not the valence mass

    @classmethod
    def of(cls, stated: Field | None, factors: Field | None) -> Self:
        keys = stated.entries(("sign", "derivative", "mass_term")) if stated else {}
        given = factors.entries((*VEV_COLUMNS, "t")) if factors else {}
        found = dict.fromkeys(VEV_COLUMNS, 1.0) | {
            name: each.number(positive=name == "t") for name, each in given.items()
        }
        if factors and not all(found.values()):
            raise factors.error("a factor is 0")
        if sign := keys.get("sign"):
            signs = sign.entries(("S", "R")) if sign.is_mapping else {"S": sign, "R": sign}
            for name in VEV_COLUMNS:
                found[name] *= int(signs[name[0]].choice(("1", "+1", "-1"))) if name[0] in signs else 1
        if "derivative" in keys and keys["derivative"].choice(("two-sided", "one-sided")) == "one-sided":
            found |= {name: 2 * found[name] for name in ("R", "R_light")}
        if (term := keys.get("mass_term")) is None:
            return cls(found, False)
        return cls(found, term.flag() if term.text().isalpha() else term.number(positive=False))


class Mistake(NamedTuple):
    """The data's R are those of Takaura et al. (2025) times a factor, perhaps with 2mS added first."""

    text: str
    remedy: str
    factor: float
    light_factor: float
    mass_term: bool = False


MISTAKES = (
    Mistake("a one-sided derivative", "conventions: {derivative: one-sided}", 0.5, 0.5),
    Mistake("a mass term", "conventions: {mass_term: true}", 1, 1, True),
    Mistake(
        "a one-sided derivative and a mass term",
        "conventions: {derivative: one-sided, mass_term: true}",
        0.5,
        0.5,
        True,
    ),
    Mistake("a factor of two too much", "factors: {R: 0.5}", 2, 1),
    Mistake("half the normalisation of R_light", "factors: {R: 2}", 0.5, 1),
)


def suspected(model: Model, t: Floats, value: Floats, error: Floats, bare: float) -> list[str]:
    """A warning if another convention describes the data far better, or as well and at the known mass.

    Args:
        model: The prediction, whose `setup.mass` is the known one.
        t, value, error: The observable near the continuum.
        bare: The bare mass in GeV, or 0 if the study does not state it.
    """
    setup, definition = model.setup, model.definition.measured
    quotient = Model("r_a", replace(setup, reference_mass=0, reference_ratio=0))
    low, high = MASS_RANGES[setup.quark]
    masses = np.geomspace(max(LIGHTER * low, setup.mass / 3), high, 30)
    try:
        logs = np.log(masses := masses[model.usable(t, masses[:, None]).all(axis=1)])
        curves = [CubicSpline(logs, each(t, masses[:, None])) for each in (model, quotient)]
    except (InputError, ValueError):  # the theory does not reach these flow times
        return []
    mass = np.geomspace(masses[0], masses[-1], 2000)[:, None]
    predicted, r_a = (curve(np.log(mass[:, 0])) for curve in curves)
    term = 2 * r_a * (np.full((1, 1, 1), bare) if bare else np.linspace(*BARE_SHARE, 7)[:, None, None] * mass)
    ratio = setup.reference_ratio
    light_term = term * ratio * free_quotient(t, ratio * mass) / free_quotient(t, mass)

    def fitted(mistake: Mistake) -> tuple[float, float]:
        """The relative misfit, and the distance from the known mass in log m."""
        factors = {
            "R": mistake.factor * (1 + mistake.mass_term * term),
            "R_light": mistake.light_factor * (1 + mistake.mass_term * light_term),
        }
        change = definition.formula(*(factors.get(name, 1.0) for name in definition.columns))
        misfits = np.sqrt(((predicted * change / value - 1) ** 2).mean(axis=-1)).min(axis=0)
        return float(misfits.min()), float(abs(np.log(mass[misfits.argmin(), 0] / setup.mass)))

    misfit, distance = fitted(Mistake("", "", 1, 1))
    tolerance, candidates = POOR_SHAPE + float(np.mean(abs(error / value))) / 3, []
    for mistake in MISTAKES:
        other_misfit, other_distance = fitted(mistake)
        usual = other_distance < USUAL_MASS < distance and other_misfit < misfit + tolerance / 2
        if usual or misfit > 3 * max(other_misfit, tolerance):
            candidates.append((not usual, other_misfit + 0.02 * other_distance, mistake))
    return [
        f"check the normalisation: the data look as if R had {mistake.text}; if so, state `{mistake.remedy}`"
        for *_, mistake in sorted(candidates)[:1]
    ]


def against_bare_mass(t: float, am: float, measured: float) -> list[str]:
    """A warning if S/R at the short flow time t/a² is far from that of a free quark of mass `am`."""
    excess, z = measured / free_quotient(np.array(t), am).item(), am**2 * t
    if BARE_RANGE[0] < excess < BARE_RANGE[1]:
        return []
    text, remedy, *_ = MISTAKES[0] if excess > 1 else MISTAKES[1] if z > 0.05 else MISTAKES[3]
    return [
        f"check `am` and the normalisation: S/R at t/a² = {t:.3g} is {excess:.2g} times that of a free quark "
        f"with am = {am:g}; if R has {text}, state `{remedy}`"
    ]
