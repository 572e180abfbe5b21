"""An observable as a function of flow time and quark mass, and its response to each source of error."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ftgrid.errors import InputError
from ftgrid.grid.model import Floats
from ftgrid.physics import running, validity
from ftgrid.physics.ratios import ratio, scale_variation
from ftgrid.physics.setup import Setup

STEP = 1e-3  # in log m̄, for derivatives


@dataclass(frozen=True)
class Model:
    """An observable at `setup.pt_order`, with a central scale that follows the mass."""

    observable: str
    setup: Setup

    def __call__(self, t: ArrayLike, mass: ArrayLike) -> Floats:
        if self.setup.pt_order == "nnlo":
            raise InputError("the three-loop grids are missing")
        return getattr(
            ratio(self.observable, running.central_point(self.setup, t, mass)), self.setup.pt_order
        )

    def with_slope(self, t: ArrayLike, mass: ArrayLike) -> tuple[Floats, Floats]:
        """r and dr/dm."""
        t, mass = np.broadcast_arrays(t, mass)
        central, up, down = self(t, np.multiply.outer(np.exp([0, STEP, -STEP]), mass))
        return central, (up - down) / (2 * STEP * mass)

    def usable(self, t: ArrayLike, mass: ArrayLike) -> NDArray[np.bool_]:
        """Where the model and its slope have a value."""
        return np.isfinite(running.tentative_point(self.setup, t, np.multiply(mass, np.exp(-2 * STEP))).mass)


class Response:
    """How a model moves at pairs of t and mass. Shifts are signed, as [source, point]."""

    def __init__(self, model: Model, t: ArrayLike, mass: ArrayLike) -> None:
        observable, setup = model.observable, model.setup
        self.point = running.central_point(setup, t, mass)
        self.value, self.slope = model.with_slope(t, mass)
        self.scale = scale_variation(observable, self.point, setup, setup.order) - self.value
        self.numerical = np.array(
            [ratio(observable, self.point).error, running.PRECISION * self.slope * np.asarray(mass)]
        )
        self.nonperturbative = validity.nonperturbative(observable, self.point, setup)[None]
        # A small step down, since a step up might leave the perturbative region.
        weaker = replace(setup, alpha_s=setup.alpha_s * (1 - STEP / 10), alpha_s_error=0.0)
        change = self.value - Model(observable, weaker)(t, mass)
        self.alpha_s = change[None] * setup.alpha_s_error / (setup.alpha_s - weaker.alpha_s)
        self.warnings = validity.warnings_at(self.point, setup)
