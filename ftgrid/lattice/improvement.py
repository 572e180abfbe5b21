"""Corrections to the curves that depend on the bare masses: at tree level, and to one reference ratio."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.errors import InputError
from ftgrid.inputs.source import quoted
from ftgrid.lattice.curves import Curve, MeasuredRatios
from ftgrid.lattice.tree_level import Action, artefacts
from ftgrid.theory.leading_order import free_vev
from ftgrid.theory.model import Model
from ftgrid.theory.observables import OBSERVABLES, Observable
from ftgrid.theory.running import central_point
from ftgrid.theory.setup import LIGHT_SCALE, Setup

SAME_RATIO = 1e-4  # relative, between reference ratios that need no correction
OTHER_RATIO = 0.02  # relative, between those that a study cannot have meant to be the same
STEP = 1e-3  # in log m


def reference_ratio(curve: Curve) -> float | None:
    """The mass in the denominator of r_b over the physical one, if the ensemble states it."""
    reference = curve.ensemble.reference_am
    if reference and np.isnan(curve.valence.physical_am):
        raise curve.ensemble.error("`reference_am` needs `physical_am`, since their ratio enters the theory")
    return reference and reference / curve.valence.physical_am


def with_reference(model: Model, curves: list[Curve]) -> tuple[Model, list[str]]:
    """The model with the reference ratio of the finest ensemble that states one, and warnings."""
    ratios = {
        curve.ensemble.name: reference_ratio(curve) for curve in curves if model.definition.has_reference
    }
    if not (stated := [ratio for ratio in ratios.values() if ratio is not None]):
        return model, []
    setup, ratio = model.setup, stated[-1]
    if setup.reference_mass or abs((setup.reference_ratio or ratio) - ratio) > OTHER_RATIO * ratio:
        raise InputError(
            f"`reference_am` makes the reference ratio {ratio:.4g}; leave out the theory's reference_mass "
            "and reference_ratio"
        )
    if any(abs(each - 1) < OTHER_RATIO for each in stated):
        raise InputError("`reference_am` is the physical mass, at which r_b is 1 whatever that mass is")
    warnings = [
        f"ensemble {quoted(name)} has no `reference_am`, so its R_light is taken to be at {ratio:.4g} times "
        "the mass too"
        for name, own in ratios.items()
        if own is None
    ]
    if np.ptp(stated) > OTHER_RATIO * ratio:
        warnings.append(
            f"the reference ratios differ, from {min(stated):.4g} to {max(stated):.4g}; perturbation theory "
            f"shifts all ensembles to {ratio:.4g}"
        )
    return Model(model.observable, replace(setup, reference_ratio=ratio)), warnings


def needs_mass(curves: list[Curve], model: Model, action: Action | None) -> bool:
    """Whether `corrected` depends on the fitted mass."""
    estimated = any(np.isnan(curve.valence.physical_am) for curve in curves) or model.setup.reference_mass
    return bool(action and estimated) or any(_other_reference(curve, model) for curve in curves)


def corrected(
    curves: list[Curve], model: Model, action: Action | None, t: Floats, inside: np.ndarray, mass: float
) -> list[Curve]:
    """The curves at the model's reference ratio and, with an `action`, improved at tree level."""
    found = []
    for curve, am in zip(curves, bare_masses(curves, model.setup, mass, action), strict=True):
        factors, shift = np.ones(sum(len(each.t) for each in curve.points.measured)), np.ones(len(t))
        if action:
            reference = curve.ensemble.reference_am
            reference = am * _theory_ratio(model.setup, mass) if reference is None else reference
            factors = np.concatenate(
                [_tree_level(action, model.observable, each, am, reference) for each in curve.points.measured]
            )
        if own := _other_reference(curve, model):
            shift = np.interp(t, t[inside], model(t[inside], mass) / own(t[inside], mass))
        found.append(curve.rescaled(factors, shift) if action or own else curve)
    return found


def bare_masses(curves: list[Curve], setup: Setup, mass: float, action: Action | None = None) -> Floats:
    """am at the physical point. An unknown one follows the other ensembles, or else the running mass."""
    am = np.array([curve.valence.physical_am for curve in curves])
    a, known = np.array([curve.ensemble.spacing.value for curve in curves]), np.isfinite(am)
    if known.any():
        return np.where(known, am, a * np.interp(-a, -a[known], (am / a)[known]))
    point = central_point(replace(setup, scale=max(LIGHT_SCALE, mass), scale_factor=1.0), 1.0, mass)
    return a * point.mass.item() / (action.normalisation if action else 1)


def _theory_ratio(setup: Setup, mass: float) -> float:
    if not setup.reference_mass:
        return setup.reference_ratio
    return float(
        setup.reference_mass
        / central_point(replace(setup, scale=LIGHT_SCALE, scale_factor=1.0), 1.0, mass).mass.item()
    )


def _other_reference(curve: Curve, model: Model) -> Model | None:
    own, common = (
        reference_ratio(curve) if model.definition.has_reference else None,
        model.setup.reference_ratio,
    )
    if own is None or abs(own - common) <= SAME_RATIO * common:
        return None
    return Model(model.observable, replace(model.setup, reference_ratio=own))


def _tree_level(
    action: Action, observable: str, measured: MeasuredRatios, physical: float, reference: float
) -> Floats:
    """What multiplies the ratio at each flow time if each VEV in it is divided by its artefact."""
    definition, t = OBSERVABLES[observable].measured, measured.t
    am = physical if np.isnan(measured.am) else measured.am
    if len(measured.means) > 1:
        improved = measured.means / _artefacts_of_ingredients(definition, action, t, am, reference)
        return definition.formula(*improved) / definition.formula(*measured.means)
    return 1 / free_ratio(definition, action, t, am, reference, measured.is_derivative)


def free_ratio(
    definition: Observable,
    action: Action,
    t: Floats,
    am: float,
    reference: float,
    is_derivative: bool,
    continuum_am: Floats | None = None,
) -> Floats:
    """An observable of free quarks on the lattice, over that in the continuum.

    Args:
        definition: The observable, as it is formed at each valence mass.
        action: The lattice action.
        t: The flow times, in lattice units.
        am: The bare mass.
        reference: The bare mass in the denominator of r_b.
        is_derivative: Whether to take m d/dm of the observable first.
        continuum_am: The mass of the continuum's VEVs at each flow time; by default that of `am`.
    """
    mass = action.normalisation * am if continuum_am is None else continuum_am

    def lattice_and_continuum(factor: float) -> Floats:
        vevs = np.array(
            [
                free_vev(each.vev, t, action.normalisation * reference if each.massless else factor * mass)
                for each in definition.ingredients
            ]
        )
        on_the_lattice = vevs * _artefacts_of_ingredients(definition, action, t, factor * am, reference)
        return np.array([definition.formula(*on_the_lattice), definition.formula(*vevs)])

    if is_derivative:
        lattice, continuum = lattice_and_continuum(1 + STEP) - lattice_and_continuum(1 - STEP)
    else:
        lattice, continuum = lattice_and_continuum(1)
    return lattice / continuum


def _artefacts_of_ingredients(
    definition: Observable, action: Action, t: Floats, am: float, reference: float
) -> list[Floats]:
    """Each VEV in an observable, of free quarks on the lattice over that in the continuum."""
    return [
        _artefacts(action, reference if each.massless else am, tuple(t))[each.vev]
        for each in definition.ingredients
    ]


@lru_cache(64)
def _artefacts(action: Action, am: float, t: tuple[float, ...]) -> dict[str, Floats]:
    return artefacts(action, am, t)
