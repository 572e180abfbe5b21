"""What an analysis could not estimate, and what should make its reader wary."""

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.inputs.source import quoted
from ftgrid.lattice.continuum import UNTESTED_RATIO, distinct_spacings
from ftgrid.lattice.conventions import USUAL_MASS, against_bare_mass, suspected
from ftgrid.lattice.curves import Curve
from ftgrid.lattice.projection import Projection, Unimproved, straight_line
from ftgrid.lattice.samples import replica_p_value
from ftgrid.lattice.study import Study
from ftgrid.lattice.tree_level import artefacts
from ftgrid.mass.budget import ErrorBudget
from ftgrid.mass.caveats import LARGEST_AM
from ftgrid.theory.model import Model
from ftgrid.theory.validity import LARGE_M2T

SHORT_CHAIN = 35  # autocorrelation times: fewer than 50, by more than the error of their estimate
FEW_SAMPLES = 20
DISAGREEING = 1e-3  # the p-value of the replicas
SHORTEST_TIME = 1.0  # t/a², at which S/R says something about the bare mass
LARGE_ARTEFACT = 0.1  # of the mass


def not_estimated(curves: list[Curve], projection: Projection, power_corrections: float) -> dict[str, str]:
    """For each incomplete source of error, the reason."""
    ensembles = [curve.ensemble for curve in curves]
    lacking = {
        "statistics": ("the samples do not vary on", [not found.error for found in projection.statistics]),
        "spacing": (
            "no error of the spacing is given for",
            [not e.spacing.relative_error for e in ensembles],
        ),
        "tuning": (
            "no error of `physical_am` is given for",
            [not (e.physical_am and e.physical_am.error) for e in ensembles],
        ),
    }
    found = {key: f"{text} {_names(curves, where)}" for key, (text, where) in lacking.items() if any(where)}
    if len(distinct_spacings(np.array([e.spacing.value for e in ensembles]))) == 2:
        found["continuum"] = (
            f"two spacings cannot test the form; the next term is taken as {UNTESTED_RATIO:.0%} of the first"
        )
    if np.isnan(power_corrections):
        found["power_corrections"] = f"they are unknown where m²t exceeds {LARGE_M2T}"
    found["finite_volume"] = "not modelled, and neither is a mistuning of the sea quarks"
    return found


def ensemble_warnings(curves: list[Curve]) -> list[str]:
    """What reading and checking each ensemble found."""
    return [f"ensemble {quoted(curve.ensemble.name)}: {text}" for curve in curves for text in curve.warnings]


def convention_warnings(study: Study, model: Model, curves: list[Curve], t: Floats, mass: float) -> list[str]:
    """Whether S and R seem to be in another convention than the stated one. `mass` is NaN if none fits."""
    finest, values, found = curves[-1], np.array([curve.value for curve in curves]), []
    if not abs(np.log(mass / model.setup.mass)) < USUAL_MASS:
        used = np.flatnonzero(np.isfinite(values).all(axis=0) & (t <= study.window[1]))[::4]
        errors = np.hypot([curve.error[used] for curve in curves], 1e-9 * values[:, used])
        weights = straight_line(curves, errors, study.leading_power)[0]
        bare = np.nan_to_num(finest.valence.physical_am / finest.ensemble.spacing.value)
        found = suspected(model, t[used], weights @ values[:, used], np.sqrt(weights**2 @ errors**2), bare)
    shortest = finest.points.measured[-1]
    am = finest.valence.physical_am if np.isnan(shortest.am) else shortest.am
    if found or not am > 0 or model.definition.columns != ("S", "R") or shortest.is_derivative:
        return found
    i = min(int(np.searchsorted(shortest.t, SHORTEST_TIME)), len(shortest.t) - 1)
    free = artefacts(study.action, am, shortest.t[i]) if study.action else {"S": np.ones(1), "R": np.ones(1)}
    improved = shortest.ratios[i].value * (free["R"] / free["S"]).item()
    return against_bare_mass(
        shortest.t[i], am * (study.action.normalisation if study.action else 1), improved
    )


def lattice_warnings(
    study: Study,
    curves: list[Curve],
    projection: Projection,
    errors: ErrorBudget,
    unimproved: Unimproved | None,
) -> list[str]:
    """About the samples, the continuum limit and the window."""
    found, mass = study.action.warnings if study.action else [], errors.mass
    for curve, (error, tau_int) in zip(curves, projection.statistics, strict=True):
        texts, count = [], curve.sample_count
        method = curve.points.method
        if (p_value := replica_p_value(curve.summed(projection.gradient), method)) < DISAGREEING:
            effect = "their scatter gives the error" if method.replica_scatter else "the error ignores that"
            texts.append(
                f"the replicas disagree (p = {p_value:.1g}), and {effect}; check their masses, their "
                "thermalisation and their topological charge"
            )
        if study.action and np.isnan(curve.valence.physical_am):
            texts.append(
                "the improvement at tree level needs the bare mass, which is estimated; give `physical_am`"
            )
        if error and 0 < count < FEW_SAMPLES:
            texts.append(f"{count} samples give only a rough error")
        elif count < SHORT_CHAIN * tau_int:
            texts.append(
                f"{count} samples are only {count / tau_int:.0f} autocorrelation times, so the error may be "
                "too small; `tau_exp` adds the tail of a slow mode"
            )
        found += [f"ensemble {quoted(curve.ensemble.name)}: {text}" for text in texts]
    if any(large := [mass * curve.ensemble.spacing.value > LARGEST_AM for curve in curves]):
        found.append(f"am exceeds {LARGEST_AM:g} on {_names(curves, large)}, so a series in (am)² may fail")
    if (distance := abs(projection.values[-1] / mass - 1)) > LARGE_ARTEFACT:
        found.append(
            f"even the finest lattice is {distance:.0%} from the limit, which rests on the fitted form"
        )
    if (inflation := projection.limit.inflation) > 1:
        found.append(
            f"no smooth curve in a describes all ensembles (χ²/dof = {inflation:.3g}), so their errors are "
            "enlarged in the continuum limit; check their spacings, valence masses and errors"
        )
    if (in_a := projection.limit.limit_in_a) is not None:
        found.append(
            f"the ensembles follow powers of a far better than those of a^{projection.limit.power}, and "
            f"would then give {in_a:.4g} GeV; if the action has artefacts of O(a), set `leading_power: 1`"
            + ", or better its `quark_action`"
            * (not study.action)
        )
    if study.action and not unimproved:
        found.append("without the improvement at tree level, no mass describes the data")
    if errors.budget["window"] == max(errors.budget.values()):
        found.append("the mass drifts over the window by more than any other error; see the stability plot")
    return found


def _names(curves: list[Curve], where: list[bool]) -> str:
    return ", ".join(
        quoted(curve.ensemble.name) for curve, chosen in zip(curves, where, strict=True) if chosen
    )
