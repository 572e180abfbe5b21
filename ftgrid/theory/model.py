"""An observable as a function of flow time and quark mass, and its response to each source of error."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ftgrid.arrays import Floats
from ftgrid.errors import InputError
from ftgrid.renormalisation.orders import NNLO
from ftgrid.theory import missing_orders, power_corrections, running, validity
from ftgrid.theory.observables import OBSERVABLES, Observable, observable_name, ratio
from ftgrid.theory.setup import Setup
from ftgrid.theory.validity import scale_band

STEP = 1e-3  # in log m̄, for derivatives
HEADROOM = 2  # in z, for the larger masses at the lower scales of a band


@dataclass(frozen=True)
class Model:
    """An observable at `setup.pt_order`, with a central scale that follows the mass.

    Flow times are in 1/GeV², masses are `setup.mass_name` in GeV, and arrays of the two broadcast.

    >>> print(Model("r_b", Setup.of("bottom"))([0.02, 0.1], 4.183).round(4))
    [0.683 0.318]
    """

    observable: str
    setup: Setup

    def __post_init__(self) -> None:
        object.__setattr__(self, "observable", observable_name(self.observable))
        stated = self.setup.reference_mass or self.setup.reference_ratio
        if stated and not self.definition.has_reference:
            raise InputError(f"{self.observable} has no reference mass; that is the denominator's of r_b")

    @property
    def definition(self) -> Observable:
        return OBSERVABLES[self.observable]

    def __call__(self, t: ArrayLike, mass: ArrayLike) -> Floats:
        return self.at(running.central_point(self.setup, t, mass))

    def at(self, point: running.Point) -> Floats:
        """The observable at given scales, couplings and running masses."""
        series = ratio(self.observable, point, order=self.setup.order, errors=False).through[-1]
        return series + power_corrections.correction(self.observable, point, self.setup)

    @property
    def notes(self) -> tuple[str, ...]:
        """What the theory assumes, in sentences to print beside a mass."""
        setup, reference = self.setup, "0; state another with --reference-mass"
        if setup.reference_mass:
            reference = f"m(2 GeV) = {setup.reference_mass:g} GeV"
        elif setup.reference_ratio:
            reference = f"{setup.reference_ratio:g} times the fitted one"
        note = f"reference mass in the denominator of {self.observable}: {reference}"
        return setup.notes + (note,) * self.definition.has_reference

    def with_slope(self, t: ArrayLike, mass: ArrayLike) -> tuple[Floats, Floats]:
        """r and dr/dm."""
        masses = np.array(mass, dtype=float, ndmin=np.ndim(t))
        central, up, down = self(t, np.multiply.outer(np.exp([0, STEP, -STEP]), masses))
        return central, (up - down) / (2 * STEP * masses)

    def usable(self, t: ArrayLike, mass: ArrayLike) -> NDArray[np.bool_]:
        """Where the model, its slope and its band have values."""
        point = running.tentative_point(self.setup, t, np.multiply(mass, np.exp(-2 * STEP)))
        m2t = np.maximum(point.m2t, point.reference.m2t) if point.reference else point.m2t
        return HEADROOM * m2t < self.definition.highest_m2t(self.setup.order)


class Response:
    """How a model moves at pairs of t and mass. Shifts are signed, as [source, point].

    A fit that moves the mass by w · δr has the scale error ptp(`scale` @ w). The rows of `alpha_s`,
    `numerical` and `nonperturbative` are independent sources, so each of those errors is |shifts @ w|.
    `remainder` is that of the bubble chain, as [point]; it is zero unless the budget is to count it.
    """

    def __init__(self, model: Model, t: ArrayLike, mass: ArrayLike) -> None:
        observable, setup = model.observable, model.setup
        self.point = running.central_point(setup, t, mass)
        self.value, self.slope = model.with_slope(t, mass)
        central = ratio(observable, self.point, order=setup.order)
        band = scale_band(observable, self.point, setup, setup.order)
        self.scale = band.values - central.through[-1]
        self.remainder = np.zeros_like(self.value)
        if setup.counts_bubble_chain:
            self.remainder = missing_orders.remainder(observable, self.point, setup.sea_nf, setup.order)
        self.numerical = np.concatenate([central.shifts, [running.PRECISION * self.slope * np.asarray(mass)]])
        self.nonperturbative = power_corrections.uncertainty(observable, self.point, setup)
        # A small step down, since a step up might leave the perturbative region.
        weaker, steps = running.weaker_coupling(setup, STEP / 10)
        self.alpha_s = steps * (self.value - Model(observable, weaker)(t, mass))[None]
        self.warnings = validity.warnings_at(self.point, setup) + validity.cut_off(self.point, band)
        if setup.order >= NNLO:
            self.warnings += validity.outside_band(
                self.point, central, scale_band(observable, self.point, setup, setup.order - 1)
            )
