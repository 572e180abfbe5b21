"""Predictions for a lattice measurement, and the accuracy of the mass that it would give."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ftgrid.grid.model import Floats
from ftgrid.physics import running, validity
from ftgrid.physics.budget import STEP
from ftgrid.physics.ratios import observable_name, ratio, scale_variation
from ftgrid.physics.setup import Setup, flow_times


@dataclass(frozen=True, eq=False)
class Prediction:
    """An observable at each flow time, in powers of GeV."""

    observable: str
    setup: Setup
    point: running.Point  # t, and the central μ with αs(μ) and m̄(μ)
    lo: Floats
    nlo: Floats  # through O(αs)
    lo_scale_error: Floats  # Δ, the full spread under scale variation; the band is lo ± Δ
    nlo_scale_error: Floats
    numerical_error: Floats  # of `nlo`
    sensitivity: Floats  # m̄ ∂r/∂m̄ of `nlo` at fixed μ
    nonperturbative: Floats  # by power counting; NaN where it is unknown
    warnings: tuple[str, ...]

    @property
    def mass_accuracy(self) -> Floats:
        """The expected Δm̄/m̄ from the scale variation."""
        return self._relative_to_mass(self.nlo_scale_error)

    @property
    def nonperturbative_mass_shift(self) -> Floats:
        """The Δm̄/m̄ that the non-perturbative corrections would cause."""
        return self._relative_to_mass(self.nonperturbative)

    def _relative_to_mass(self, shift: Floats) -> Floats:
        with np.errstate(divide="ignore", invalid="ignore"):
            return shift / abs(self.sensitivity)


def predict(observable: str, quark: str, t: ArrayLike, **inputs: Any) -> Prediction:
    """r_a, r_b or r_c at flow times `t` in 1/GeV². `inputs` replace the defaults of `Setup`.

    >>> bottom = predict("r_b", "bottom", 0.02)
    >>> print(bottom.nlo.round(3), bottom.mass_accuracy.round(3))
    [0.683] [0.016]
    """
    observable, setup = observable_name(observable), Setup.of(quark, **inputs)
    point = running.central_point(setup, flow_times(t), setup.mass)
    central = ratio(observable, point)
    up, down = (ratio(observable, replace(point, mass=point.mass * np.exp(h))).nlo for h in (STEP, -STEP))
    sensitivity = (up - down) / (2 * STEP)
    shifts = scale_variation(observable, point, setup) - central.nlo
    doubts = validity.doubts(point, setup)
    if (pinched := validity.pinched(shifts)).any():
        doubts.append(f"{validity.describe_times(point.t, pinched)}: {validity.PINCHED}")
    return Prediction(
        observable,
        setup,
        point,
        lo=central.lo,
        nlo=central.nlo,
        lo_scale_error=np.ptp(scale_variation(observable, point, setup, order=0), axis=0),
        nlo_scale_error=np.ptp(shifts, axis=0),
        numerical_error=np.hypot(central.error, running.PRECISION * sensitivity),
        sensitivity=sensitivity,
        nonperturbative=validity.nonperturbative(observable, point, setup),
        warnings=validity.announce(doubts),
    )
