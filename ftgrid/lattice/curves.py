"""The observable on one ensemble as a function of the flow time, at the physical valence mass.

Interpolation in the flow time and in the mass is by weights, so that it carries all correlations.
"""

import hashlib
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
import pyerrors as pe

from ftgrid.arrays import Floats
from ftgrid.inputs.dataset import Dataset
from ftgrid.inputs.samples.arrangement import ROUNDED_MASS
from ftgrid.inputs.source import quoted
from ftgrid.lattice.chains import check, with_sources_averaged
from ftgrid.lattice.correlations import lost_correlations
from ftgrid.lattice.measurements import Progress, read_ensemble
from ftgrid.lattice.samples import (
    ErrorMethod,
    StatisticalError,
    as_obs,
    combined,
    error_method,
    estimate,
    histories,
    sample_count,
)
from ftgrid.lattice.smoothness import rounded_times
from ftgrid.lattice.study import Ensemble, Study
from ftgrid.theory.observables import OBSERVABLES

FEWEST_TIMES = 3
OVERHANG = 0.01  # in log t: how far the window may pass the data, beside three errors of the spacing
LARGEST_OVERHANG = 0.1
SAME_MASS = 1e-6  # relative
DEGREE = 5
REACH = 0.15  # in log t: all measurements this near take part
MASSES = 4
LISTED_FILES = 20


class Valence(NamedTuple):
    """How the valence masses enter: the curve is the sum of `weights` × the ratio at each of them."""

    am: list[float]  # empty if the data do not state it
    physical_am: float
    relative: Floats  # to the physical mass
    weights: Floats
    observable: str  # that the data give at each mass; the weights take m d/dm of it if the study's is that
    warnings: list[str]


class MeasuredRatios(NamedTuple):
    """The ratio at one valence mass, in lattice units and at the flow times of the data."""

    am: float  # NaN if the data do not state it
    t: Floats
    means: Floats  # [quantity, t]; of the ratio alone, if the data give that
    ratios: list[pe.Obs]
    is_derivative: bool


class Points(NamedTuple):
    """The curve is `weights[0]` @ all ratios. Two more matrices follow, as in `TimeWeights`."""

    measured: list[MeasuredRatios]
    weights: Floats
    reached: np.ndarray  # of the common flow times
    dimension: int
    method: ErrorMethod


@dataclass(frozen=True, eq=False)
class Curve:
    """Values in powers of GeV at the common flow times. They are NaN where the data do not reach."""

    ensemble: Ensemble
    kind: str
    sample_count: int
    replicas: dict[str, list[str]]  # the names of the samples of each, unless the data are Obs
    measured: tuple[float, float]  # the range of flow times in 1/GeV²
    files: dict[str, str]  # with the SHA-256 digest of each
    valence: Valence
    points: Points
    value: Floats
    error: Floats
    spacing_slope: Floats  # d/d log a at fixed data in lattice units
    interpolation_error: Floats  # signed
    observables: list[pe.Obs]
    warnings: list[str]

    def summed(self, weights: Floats) -> pe.Obs:
        """`weights` @ `value`."""
        return combined(weights[None], self.observables)[0]

    def estimate(self, weights: Floats) -> StatisticalError:
        """The statistical error of `weights` @ `value`, with its own autocorrelation."""
        return estimate(self.summed(weights), self.points.method)

    def history(self, weights: Floats) -> dict[str, tuple[list[str], Floats]]:
        """For each replica, the names of its samples and the fluctuation of `weights` @ `value` on them."""
        obs = self.summed(weights)
        if not (series := {name: each - obs.value for name, each in histories(obs).items()}):
            return {}
        if self.kind == "pyerrors":
            return {name: ([*map(str, obs.idl[name])], each) for name, each in series.items()}
        ends = np.cumsum([*map(len, self.replicas.values())])[:-1]
        pieces = np.split(np.concatenate(list(series.values())), ends)
        return {
            name: (labels, piece) for (name, labels), piece in zip(self.replicas.items(), pieces, strict=True)
        }

    def rescaled(self, of_points: Floats, of_times: Floats) -> "Curve":
        """With factors for the measured ratios and for the common flow times."""
        points = self.points._replace(weights=self.points.weights * of_points * of_times[:, None])
        return replace(self, **_interpolated(self.ensemble, points))


def measure_curve(study: Study, ensemble: Ensemble, t: Floats, progress: Progress = None) -> Curve:
    """Read and check an ensemble, form the ratio of its means, and interpolate that to the flow times `t`."""
    data = [with_sources_averaged(samples) for samples in read_ensemble(study, ensemble, progress)]
    a, dimension = ensemble.spacing.value, OBSERVABLES[study.observable].length_dimension
    span, reached = _reach(study, ensemble, data, t)
    valence = valence_of(study.observable, ensemble, data)
    warnings = [note for samples in data for note in samples.notes] + valence.warnings
    measured, blocks, entered = [], [], list[Dataset]()
    shares = iter(valence.weights)
    for samples in data:
        times = _near(samples["t"], t[reached] / a**2)
        weights = np.array(time_weights(samples["t"][times], t[reached] / a**2))
        used = {mass: share for mass in range(samples.size("am")) if (share := next(shares))}
        for mass, share in used.items():
            measured.append(_measured(study, ensemble, samples.take(am=mass, t=times), valence))
            blocks.append(share * a**dimension * weights)
        if used:
            in_window = (t[reached] >= study.window[0]) & (t[reached] <= study.window[1])
            entering = times[weights[0][in_window].any(axis=0)]
            warnings += check(samples.take(am=list(used), t=entering), stated=bool(ensemble.kind))
            entered += [samples.take(am=mass, t=entering) for mass in used]
    warnings += lost_correlations(entered) + rounded_times(entered)
    matrices = np.zeros((3, len(t), sum(len(each.t) for each in measured)))
    matrices[:, reached] = np.concatenate(blocks, axis=2)
    first = data[0]
    if len(first.quantities) == 1 and first.kind == "configurations":
        warnings.append(
            "the data hold a ratio for each configuration, whose mean is not the ratio of the means"
        )
    replicas: dict[str, list[str]] = {}
    for i, name in enumerate(first["cfg"] if "cfg" in first.arrays else ()):
        replicas.setdefault(first["replica"][i] if "replica" in first.arrays else "", []).append(name)
    method = error_method(data, ensemble.tau_exp, ensemble.replica_scatter)
    return Curve(
        ensemble=ensemble,
        kind=first.kind,
        sample_count=sample_count(first),
        replicas=replicas,
        measured=span,
        files={name: digest for samples in data for name, digest in _digests(samples).items()},
        valence=valence,
        warnings=list(dict.fromkeys(warnings)),
        **_interpolated(ensemble, Points(measured, matrices, reached, dimension, method)),
    )


def _interpolated(ensemble: Ensemble, points: Points) -> dict[str, Any]:
    """The fields of a curve that follow from its points."""
    ratios = [ratio for each in points.measured for ratio in each.ratios]
    observables = combined(points.weights[0], ratios)
    value, slope, change = np.where(
        points.reached, points.weights @ [ratio.value for ratio in ratios], np.nan
    )
    try:
        errors = [estimate(obs, points.method).error for obs in observables]
    except ValueError as error:  # such as a chain too short for `tau_exp`
        raise ensemble.error(f"pyerrors finds no error: {error}") from None
    return {
        "points": points,
        "value": value,
        "error": np.where(points.reached, errors, np.nan),
        "spacing_slope": points.dimension * value - 2 * slope,
        "interpolation_error": change,
        "observables": observables,
    }


def _reach(
    study: Study, ensemble: Ensemble, data: list[Dataset], t: Floats
) -> tuple[tuple[float, float], np.ndarray]:
    """The range of the measurements, which must hold the window, and which of `t` have a value."""
    square, ranges = ensemble.spacing.value**2, []
    overhang = np.exp(min(OVERHANG + 6 * ensemble.spacing.relative_error, LARGEST_OVERHANG))
    for samples in data:
        times = samples["t"][samples["t"] > 0]
        if len(times) < FEWEST_TIMES:
            cause = f"has {len(times)} flow times above 0, but interpolation needs at least {FEWEST_TIMES}"
            raise ensemble.error(f"{samples.source} {cause}")
        low, high = float(times[0] * square), float(times[-1] * square)
        if study.window[0] < low / overhang or study.window[1] > high * overhang:
            raise study.window_field.error(
                f"the window from {study.window[0]:.4g} to {study.window[1]:.4g} /GeV² lies outside the data "
                f"of ensemble {quoted(ensemble.name)}: {samples.source} has t from {low:.4g} to {high:.4g} "
                f"/GeV², which is t/a² from {times[0]:.4g} to {times[-1]:.4g}"
                + "".join(f"; {note}" for note in samples.notes if "flow times" in note)
            )
        ranges.append((low, high))
    low, high = max(low for low, _ in ranges), min(high for _, high in ranges)
    return (low, high), (t >= min(low, study.window[0])) & (t <= max(high, study.window[1]))


def _near(measured: Floats, wanted: Floats) -> np.ndarray:
    """The indices of the flow times that interpolation may use."""
    first, last = np.searchsorted(measured, [wanted.min() * np.exp(-REACH), wanted.max() * np.exp(REACH)])
    indices = np.arange(max(first - DEGREE, 0), min(last + DEGREE, len(measured)))
    return indices[measured[indices] > 0]


def _measured(study: Study, ensemble: Ensemble, data: Dataset, valence: Valence) -> MeasuredRatios:
    """The observable, or what it is the derivative of, from data at one valence mass."""
    names, t, definition = data.quantities, data["t"], OBSERVABLES[study.observable]
    if "weight" in data.arrays and not abs(data["weight"].sum()) > 1e-9 * abs(data["weight"]).sum():
        raise ensemble.error(f"in {data.source}, the weights add up to 0")
    columns = [as_obs(data, name) for name in names]
    means = np.array([[obs.value for obs in column] for column in columns])
    for name, mean in zip(names, means, strict=True):
        for i in np.flatnonzero(~((abs(mean) > 1e-100) & (abs(mean) < 1e100)))[:1]:
            raise ensemble.error(f"in {data.source}, the mean of {name} is {mean[i]:g} at t/a² = {t[i]:g}")
    ratios = columns[0] if len(names) == 1 else list(map(definition.measured.formula, *columns))
    middle = abs(np.log(t * ensemble.spacing.value**2 / np.sqrt(np.prod(study.window)))).argmin()
    if ratios[middle].value < 0:
        raise ensemble.error(
            f"in {data.source}, {'/'.join(names)} is negative at t/a² = {t[middle]:g}; check its conventions"
        )
    am = float(data["am"]) if "am" in data.arrays else np.nan
    return MeasuredRatios(am, t, means, ratios, bool(OBSERVABLES[valence.observable].derivative_of))


def _digests(data: Dataset) -> dict[str, str]:
    """Many files have one digest together: that of their own digests, in hexadecimal and in their order."""
    found = {}
    for path in data.files:
        with path.open("rb") as file:
            found[str(path)] = hashlib.file_digest(file, "sha256").hexdigest()
    if len(found) <= LISTED_FILES:
        return found
    return {data.source: hashlib.sha256("".join(found[name] for name in sorted(found)).encode()).hexdigest()}


def valence_of(observable: str, ensemble: Ensemble, data: list[Dataset]) -> Valence:
    """The way from the masses of the data to the physical one."""
    am = [float(mass) for samples in data if "am" in samples.arrays for mass in samples["am"]]
    ready_made = {observable, "value"} & set(data[0].quantities)
    at_each_mass = observable if ready_made else OBSERVABLES[observable].derivative_of or observable
    derivative = at_each_mass != observable
    physical = ensemble.physical_am.value if ensemble.physical_am else np.nan
    if len(am) < 2:
        if am == [0]:
            raise ensemble.error(f"in {data[0].source}, am is 0, but must be positive")
        if derivative:
            raise ensemble.error(
                f"{observable} is a derivative by the mass, but {data[0].source} has one valence mass; "
                "give at least two, in a column `am` or under `valence`"
            )
        if am and abs(am[0] / physical - 1) > SAME_MASS:
            raise ensemble.error(
                f"`physical_am` is not the data's {am[0]:g}, and one mass cannot be interpolated"
            )
        return Valence(am, am[0] if am else physical, np.ones(1), np.ones(1), observable, [])
    if (np.diff(sorted(am)) < SAME_MASS * np.array(sorted(am)[1:])).any():
        raise ensemble.error("a valence mass is given twice")
    warnings = []
    reference = ensemble.reference_am if OBSERVABLES[observable].has_reference else None
    others = [mass for mass in am if reference is None or not np.isclose(mass, reference, ROUNDED_MASS, 0)]
    if len(others) == 1 and not ensemble.physical_am:
        physical = others[0]
    elif not ensemble.physical_am:
        if not derivative:
            raise ensemble.error(
                f"there are {len(am)} valence masses; say which is wanted, with `physical_am`"
            )
        physical = float(np.median(am))
        warnings.append(
            f"`physical_am` is not given, so the middle of the valence masses, {physical:g}, is used"
        )
    if not min(am) * (1 - ROUNDED_MASS) <= physical <= max(am) * (1 + ROUNDED_MASS):
        warnings.append(f"`physical_am` lies outside the valence masses, {min(am):g} to {max(am):g}")
    relative = np.array(am) / physical
    return Valence(am, physical, relative, mass_weights(relative, derivative), at_each_mass, warnings)


class TimeWeights(NamedTuple):
    """Matrices [wanted, measured]."""

    value: Floats
    slope: Floats  # by log t
    change: Floats  # with one degree fewer, as an estimate of the error


def time_weights(measured: Floats, wanted: Floats) -> TimeWeights:
    """A polynomial in log t around each wanted time. On a dense grid it is fitted, and averages the noise.

    >>> t = np.arange(1.0, 9.0)
    >>> print((time_weights(t, np.array([3.5])).value @ t**-2).round(4), round(3.5**-2, 4))
    [0.0816] 0.0816
    """
    degree = min(DEGREE, len(measured) - 1)
    value, slope, change = np.zeros((3, len(wanted), len(measured)))
    for i, time in enumerate(wanted):
        offset = np.log(measured / time)
        near = np.argsort(abs(offset))[: max(degree + 1, np.count_nonzero(abs(offset) <= REACH))]
        width = abs(offset[near]).max()
        powers = np.vander(offset[near] / width, degree + 1, increasing=True)
        solution = np.linalg.pinv(powers)
        value[i, near], slope[i, near] = solution[0], solution[1] / width
        change[i, near] = np.linalg.pinv(powers[:, :-1])[0] - solution[0]
    return TimeWeights(value, slope, change)


def mass_weights(masses: Floats, derivative: bool) -> Floats:
    """The value at m = 1, or m d/dm there, of the polynomial through the four nearest `masses`.

    >>> print(mass_weights(np.array([0.9, 1.1]), derivative=True).round(9))
    [-5.  5.]
    """
    near, weights = np.argsort(abs(masses - 1))[:MASSES], np.zeros(len(masses))
    weights[near] = np.linalg.inv(np.vander(masses[near] - 1, increasing=True))[int(derivative)]
    return np.where(abs(weights) < 1e-12, 0, weights)
