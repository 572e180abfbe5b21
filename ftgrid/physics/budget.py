"""The errors of an extracted mass, by linear propagation."""

from dataclasses import dataclass, replace
from math import floor, hypot, log10

import numpy as np

from ftgrid.grid.model import Floats
from ftgrid.physics import running, validity
from ftgrid.physics.ratios import ratio, scale_variation
from ftgrid.physics.setup import Setup

STEP = 1e-3  # in log m̄, for derivatives


@dataclass(frozen=True)
class Mass:
    """A mass with its error budget, in GeV."""

    mass: float
    lattice_error: float
    scale_error: float
    alpha_s_error: float
    numerical_error: float
    nonperturbative: float  # by power counting, and no part of `error`; NaN where it is unknown

    @property
    def error(self) -> float:
        return hypot(self.lattice_error, self.scale_error, self.alpha_s_error, self.numerical_error)

    def rounded(self) -> str:
        """The mass ± its total error, to two digits of that error."""
        decimals = max(1 - floor(log10(self.error)), 0)
        return f"{self.mass:.{decimals}f} ± {self.error:.{decimals}f}"


@dataclass(frozen=True)
class Model:
    """An observable at NLO as a function of the input mass, with a central scale that follows that mass."""

    observable: str
    setup: Setup

    def __call__(self, t: Floats, mass: Floats) -> Floats:
        return ratio(self.observable, running.central_point(self.setup, t, mass)).nlo

    def with_slope(self, t: Floats, mass: Floats) -> tuple[Floats, Floats]:
        """r and dr/dm."""
        t, mass = np.broadcast_arrays(t, mass)
        central, up, down = self(t, np.multiply.outer(np.exp([0, STEP, -STEP]), mass))
        return central, (up - down) / (2 * STEP * mass)


class Response:
    """How a model moves at pairs of t and mass when the mass changes, and under each source of error."""

    def __init__(self, model: Model, t: Floats, mass: Floats) -> None:
        observable, setup = model.observable, model.setup
        self.point = running.central_point(setup, t, mass)
        self.value, self.slope = model.with_slope(t, mass)
        self.scale = scale_variation(observable, self.point, setup) - self.value
        self.numerical = ratio(observable, self.point).error
        self.nonperturbative = validity.nonperturbative(observable, self.point, setup)
        # A small step down, since a step up might leave the perturbative region.
        weaker = replace(setup, alpha_s=setup.alpha_s * (1 - STEP / 10), alpha_s_error=0.0)
        change = self.value - Model(observable, weaker)(t, mass)
        self.alpha_s = change * setup.alpha_s_error / (setup.alpha_s - weaker.alpha_s)

    def budget(self, mass: float, lattice_error: float, weights: Floats, part: slice) -> Mass:
        """The errors of a mass that moves by Σ weights × δr when the points `part` move by δr.

        The scale and αs move all points together. Errors of unknown sign are added linearly.
        """
        return Mass(
            mass=float(mass),
            lattice_error=float(lattice_error),
            scale_error=float(np.ptp(self.scale[:, part] @ weights)),
            alpha_s_error=float(abs(self.alpha_s[part] @ weights)),
            numerical_error=hypot(self.numerical[part] @ abs(weights), running.PRECISION * mass),
            nonperturbative=float(self.nonperturbative[part] @ abs(weights)),
        )
