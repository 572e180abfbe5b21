"""Predictions for a lattice measurement, and the accuracy of the mass that it would give."""

from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ftgrid.arrays import Floats
from ftgrid.renormalisation.orders import NNLO, order_number
from ftgrid.renormalisation.vevs import highest_order
from ftgrid.theory import missing_orders, power_corrections, running, validity
from ftgrid.theory.model import STEP, Model
from ftgrid.theory.observables import ratio
from ftgrid.theory.setup import Setup, flow_times
from ftgrid.theory.validity import scale_band


@dataclass(frozen=True, eq=False)
class Prediction:
    """An observable at each flow time, in powers of GeV. Each order includes those below it.

    Attributes:
        observable: Its name.
        setup: All inputs, under the names of their keywords.
        point: The flow times, with the central scale, the coupling and the mass at each.
        values: The observable at each order from LO on, through NLO at least.
        scale_errors: Δ, the full spread under scale variation, at each of these orders.
        numerical_error: That of `value`.
        sensitivity: m̄ ∂r/∂m̄ of `value` at fixed μ.
        nonperturbative: The error from power corrections. With "counting" it is NaN where they are unknown.
        power_correction: The δr that each order includes: zero unless it was asked for.
        gluon_condensate_coefficient: δr/r(LO) over t² ⟨αs G²/π⟩, if every massive quark is heavy.
        large_beta0_remainder: The bubble chain beyond the last order, with its sign; None below NNLO.
        warnings: Reasons to doubt the result.
    """

    observable: str
    setup: Setup
    point: running.Point
    values: tuple[Floats, ...]
    scale_errors: tuple[Floats, ...]
    numerical_error: Floats
    sensitivity: Floats
    nonperturbative: Floats
    warnings: tuple[str, ...]
    _: KW_ONLY
    gluon_condensate_coefficient: Floats
    power_correction: Floats
    large_beta0_remainder: Floats | None

    def at_order(self, pt_order: str) -> tuple[Any, Any]:
        """The observable and its scale error at a `pt_order` such as "nlo"; both None beyond `values`."""
        order = order_number(pt_order, highest_order())
        return (self.values[order], self.scale_errors[order]) if order < len(self.values) else (None, None)

    @property
    def lo(self) -> Floats:
        """The observable at LO."""
        return self.at_order("lo")[0]

    @property
    def nlo(self) -> Floats:
        """The observable at NLO."""
        return self.at_order("nlo")[0]

    @property
    def nnlo(self) -> Floats | None:
        """The observable at NNLO, or None unless that order was asked for."""
        return self.at_order("nnlo")[0]

    @property
    def lo_scale_error(self) -> Floats:
        """Δ at LO."""
        return self.at_order("lo")[1]

    @property
    def nlo_scale_error(self) -> Floats:
        """Δ at NLO."""
        return self.at_order("nlo")[1]

    @property
    def nnlo_scale_error(self) -> Floats | None:
        """Δ at NNLO, or None unless that order was asked for."""
        return self.at_order("nnlo")[1]

    @property
    def value(self) -> Floats:
        """The observable at the order that was asked for."""
        return self.values[self.setup.order]

    @property
    def scale_error(self) -> Floats:
        """Δ at the order that was asked for."""
        return self.scale_errors[self.setup.order]

    @property
    def perturbative_error(self) -> Floats:
        """From the missing orders: `scale_error`, or from NNLO on the bubble chain's remainder if larger."""
        if self.large_beta0_remainder is None or not self.setup.counts_bubble_chain:
            return self.scale_error
        return np.maximum(self.scale_error, abs(self.large_beta0_remainder))

    @property
    def perturbative_source(self) -> list[str]:
        """Which of the two that is: "scale_variation" or "large_beta0"."""
        return np.where(self.perturbative_error > self.scale_error, "large_beta0", "scale_variation").tolist()

    @property
    def mass_accuracy(self) -> Floats:
        """The expected Δm̄/m̄ from the missing orders: Takaura et al. (2025), eq. 3.23."""
        return self._relative_to_mass(self.perturbative_error)

    @property
    def total_mass_accuracy(self) -> Floats:
        """The same with the power corrections and the numerical error, in quadrature."""
        errors = self.perturbative_error, self.nonperturbative, self.numerical_error
        return self._relative_to_mass(np.linalg.norm(errors, axis=0))

    @property
    def nonperturbative_mass_shift(self) -> Floats:
        """The Δm̄/m̄ that the non-perturbative corrections would cause."""
        return self._relative_to_mass(self.nonperturbative)

    def _relative_to_mass(self, shift: Floats) -> Floats:
        with np.errstate(divide="ignore", invalid="ignore"):
            return shift / abs(self.sensitivity)


def predict(observable: str, quark: str, t: ArrayLike, **inputs: Any) -> Prediction:
    """An observable of Takaura et al. (2025), eq. 3.10, with its theory errors.

        r_a = S/R,    r_b = R(m)/R(m = 0),    r_c = m d/dm (S/R)

    >>> bottom = predict("r_b", "bottom", 0.02)
    >>> print(bottom.nlo.round(3), bottom.mass_accuracy.round(3))
    [0.683] [0.034]

    Args:
        observable: "r_a", "r_b" or "r_c".
        quark: "strange", "charm" or "bottom".
        t: Flow times, in 1/GeV².
        **inputs: Replace the defaults of `Setup`, as in `pt_order="nnlo"` or `sea="2+1+1"`.
    """
    model = Model(observable, Setup.of(quark, **inputs))
    observable, setup, order = model.observable, model.setup, model.setup.order
    point = running.central_point(setup, flow_times(t), setup.mass)
    central = ratio(observable, point, order=order)
    values = (central if order else ratio(observable, point)).through
    bands = [scale_band(observable, point, setup, n) for n in range(len(values))]
    sensitivity = _sensitivity(model, point)
    messages = validity.warnings_at(point, setup) + validity.cut_off(point, bands[order])
    if (small := validity.accidentally_small(bands[order].values - values[order])).any():
        messages.append(f"{validity.describe_times(point.t, small)}: {validity.ACCIDENTALLY_SMALL}")
    remainder = None
    if order >= NNLO:
        remainder = missing_orders.remainder(observable, point, setup.sea_nf, order)
        messages += validity.outside_band(point, central, bands[order - 1])
    added = power_corrections.correction(observable, point, setup)
    return Prediction(
        observable,
        setup,
        point,
        values=tuple(value + added for value in values),
        scale_errors=tuple(band.spread for band in bands),
        numerical_error=np.hypot(central.error, running.PRECISION * sensitivity),
        sensitivity=sensitivity,
        nonperturbative=np.linalg.norm(power_corrections.uncertainty(observable, point, setup), axis=0),
        warnings=validity.announce(messages),
        gluon_condensate_coefficient=power_corrections.gluon_condensate_coefficient(observable, point),
        power_correction=added,
        large_beta0_remainder=remainder,
    )


def _sensitivity(model: Model, point: running.Point) -> Floats:
    """m̄(μ) ∂r/∂m̄(μ) at fixed μ. A sea quark that has the valence mass moves with it."""
    setup = model.setup
    up, down = (
        running.tentative_point(setup, point.t, setup.mass * np.exp(step), point.mu) for step in (STEP, -STEP)
    )
    if np.isnan(down.mass).any():
        down = point
    return (model.at(up) - model.at(down)) / np.log(up.mass / down.mass)
