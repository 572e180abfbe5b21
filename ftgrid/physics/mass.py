"""The quark mass from measured values of an observable: at each flow time, and from a fit to all."""

from dataclasses import asdict, dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ftgrid.errors import InputError
from ftgrid.grid.model import Floats
from ftgrid.physics import running, validity
from ftgrid.physics.budget import STEP, Mass, Model, Response
from ftgrid.physics.data import Data
from ftgrid.physics.ratios import LENGTH_DIMENSION, observable_name
from ftgrid.physics.roots import bracketed_roots
from ftgrid.physics.setup import LIMITS, Setup, finite_array

MASS_RANGES = {"strange": (0.001, 1.0), "charm": (0.8, 5.0), "bottom": (1.0, 20.0)}
RUNGS = 64  # masses of the scan
RIVAL_CHI2 = 9  # a second minimum within this of the best one is not excluded
POOR_FIT = 0.01
LARGE_ERROR = 0.2


class NoUniqueMassError(InputError):
    """No mass in the searched range describes the data, or several do. `masses` lists those."""

    def __init__(self, message: str, masses: ArrayLike = ()) -> None:
        super().__init__(message)
        self.masses = np.asarray(masses, dtype=float)


@dataclass(frozen=True)
class MassFit(Mass):
    """The mass that fits all flow times, and in `solutions` the masses that match each one alone."""

    model: Model
    data: Data
    chi2: float  # with the lattice errors alone
    fitted: Floats
    solutions: list[list[Mass]]
    mass_range: tuple[float, float]
    warnings: tuple[str, ...]

    @property
    def dof(self) -> int:
        return len(self.data.t) - 1

    @property
    def p_value(self) -> float:
        return _p_value(self.chi2, self.dof)


def fit_mass(
    observable: str,
    quark: str,
    t: ArrayLike,
    value: ArrayLike,
    error: ArrayLike,
    *,
    lattice_units: bool = False,
    mass_range: tuple[float, float] | None = None,
    **inputs: Any,
) -> MassFit:
    """Find m̄(m̄), or m̄(2 GeV) for strange. `error` holds errors, or a covariance matrix.

    The data are in powers of GeV, or with `lattice_units` in powers of the input `spacing` (in 1/GeV).
    `inputs` replace the defaults of `Setup`.

    >>> round(fit_mass("r_b", "bottom", 0.02, 0.683, 0.001).mass, 2)
    4.18
    """
    model = Model(observable_name(observable), Setup.of(quark, **inputs))
    if lattice_units and inputs.get("spacing") is None:
        raise InputError("data in lattice units need the lattice spacing")
    unit = model.setup.spacing if lattice_units else 1.0
    data = Data.of(t, value, error, unit, LENGTH_DIMENSION[model.observable])
    scan = _Scan(model, data, MASS_RANGES[model.setup.quark] if mass_range is None else mass_range)
    solutions = scan.solutions()
    mass = scan.best_fit()

    response = Response(model, data.t, np.array(mass))
    slope = data.whitening @ response.slope
    weights = slope @ data.whitening / (slope @ slope)
    found = response.budget(mass, 1 / np.linalg.norm(slope), weights, slice(None))
    chi2 = float(scan.chi2(response.value))
    doubts = (
        validity.doubts(response.point, model.setup) + scan.doubts(solutions) + _doubts(found, chi2, data)
    )
    if validity.pinched(response.scale @ weights):
        doubts.append(f"in the fit, {validity.PINCHED}")
    return MassFit(
        **asdict(found),
        model=model,
        data=data,
        chi2=chi2,
        fitted=response.value,
        solutions=solutions,
        mass_range=scan.range,
        warnings=validity.announce(doubts),
    )


class _Scan:
    """The model on a ladder of masses, which brackets every solution and every minimum of χ²."""

    def __init__(self, model: Model, data: Data, mass_range: tuple[float, float]) -> None:
        self.model, self.data = model, data
        self.masses = _ladder(model.setup, data.t, mass_range)
        self.range = float(self.masses[0]), float(self.masses[-1])
        self.table = model(data.t, self.masses[:, None])  # [mass, t]
        self.searched = f"{model.setup.mass_name} from {self.range[0]:.4g} to {self.range[1]:.4g} GeV"

    def chi2(self, predicted: Floats) -> Floats:
        return (((predicted - self.data.value) @ self.data.whitening.T) ** 2).sum(axis=-1)

    def solutions(self) -> list[list[Mass]]:
        """For each flow time, all masses at which the model equals the measured value."""
        above = self.table > self.data.value
        rung, index = np.nonzero(above[1:] != above[:-1])
        found: list[list[Mass]] = [[] for _ in self.data.t]
        if not len(index):
            return found
        t, value = self.data.t[index], self.data.value[index]
        masses = bracketed_roots(lambda m: self.model(t, m) - value, self.masses[rung], self.masses[rung + 1])
        response = Response(self.model, t, masses)
        for i, (at, mass, weight) in enumerate(zip(index, masses, 1 / response.slope, strict=True)):
            lattice_error = abs(weight) * self.data.error[at]
            found[at].append(response.budget(mass, lattice_error, np.array([weight]), slice(i, i + 1)))
        return found

    def best_fit(self) -> float:
        """The mass at the lowest χ², if that lies inside the range and has no rival."""
        minima = self._minima()
        chi2 = self.chi2(self.model(self.data.t, minima[:, None])) if len(minima) else np.array([np.inf])
        at_edge = self.chi2(self.table[[0, -1]]).min()
        above = self.table > self.data.value
        if above.all() or not above.any() or at_edge < chi2.min():
            raise NoUniqueMassError(f"no solution: {self._mismatch()}")
        rivals = minima[chi2 < chi2.min() + RIVAL_CHI2]
        if len(rivals) > 1:
            listed = " and ".join(f"{mass:.6g}" for mass in rivals)
            raise NoUniqueMassError(
                f"several solutions: {self.model.setup.mass_name} = {listed} GeV describe the data "
                f"within Δχ² = {RIVAL_CHI2}; choose one with --mass-range",
                rivals,
            )
        return float(minima[chi2.argmin()])

    def doubts(self, solutions: list[list[Mass]]) -> list[str]:
        counts = np.array([len(masses) for masses in solutions])
        cases = (counts == 0, "no solution"), (counts > 1, "several solutions")
        return [
            f"{validity.describe_times(self.data.t, where)}: {text} for {self.searched}; "
            "the fit includes these data"
            for where, text in cases
            if where.any()
        ]

    def _minima(self) -> Floats:
        chi2 = np.pad(self.chi2(self.table), 1, constant_values=np.inf)
        (rung,) = np.nonzero((chi2[1:-1] < chi2[:-2]) & (chi2[1:-1] <= chi2[2:]))
        below, above = (self.masses[np.clip(rung + side, 0, len(self.masses) - 1)] for side in (-1, 1))
        inside = (self._gradient(below) <= 0) & (self._gradient(above) >= 0)
        return bracketed_roots(self._gradient, below[inside], above[inside]) if inside.any() else np.empty(0)

    def _gradient(self, masses: Floats) -> Floats:
        """Half of dχ²/dm."""
        value, slope = self.model.with_slope(self.data.t, masses[:, None])
        whitening = self.data.whitening.T
        return (((value - self.data.value) @ whitening) * (slope @ whitening)).sum(axis=1)

    def _mismatch(self) -> str:
        data, low, high = self.data, self.table.min(axis=0), self.table.max(axis=0)
        worst = (np.maximum(low - data.value, data.value - high) / data.error).argmax()
        return (
            f"no {self.searched} describes the data. At t = {data.t[worst]:.4g} /GeV², "
            f"{self.model.observable} is measured as {data.value[worst]:.6g}, and those masses give "
            f"{low[worst]:.6g} to {high[worst]:.6g}; check the observable, the quark and the units"
        )


def _ladder(setup: Setup, t: Floats, mass_range: tuple[float, float]) -> Floats:
    """Log-spaced masses over that part of the range where the running is perturbative."""
    ends = finite_array("the mass range", mass_range, positive=True)
    if ends.shape != (2,) or not LIMITS[0] <= ends[0] < ends[1] <= LIMITS[1]:
        raise InputError("the mass range must be a lower and a higher mass in GeV, such as 3,5")
    masses = np.geomspace(ends[0], ends[1], RUNGS)
    # The scale falls as t grows or the mass falls. Derivatives step below each rung.
    usable = np.isfinite(running.tentative_point(setup, t.max(), masses * np.exp(-2 * STEP)).mass)
    if usable.sum() < 2:
        running.central_point(setup, t, masses[-2] * np.exp(-2 * STEP))  # says what fails
    return masses[usable]


def _doubts(found: Mass, chi2: float, data: Data) -> list[str]:
    doubts, dof = [], len(data.t) - 1
    if _p_value(chi2, dof) < POOR_FIT:
        doubts.append(
            f"χ²/dof = {chi2:.4g}/{dof}: the flow times disagree beyond their lattice errors, "
            "so the lattice error of the fit understates its uncertainty"
        )
    if not found.error < LARGE_ERROR * found.mass:
        doubts.append(f"the error exceeds {LARGE_ERROR:.0%} of the mass, so its linear propagation is rough")
    return doubts


def _p_value(chi2: float, dof: int) -> float:
    from scipy.special import chdtrc

    return float(chdtrc(dof, chi2)) if dof else np.nan
