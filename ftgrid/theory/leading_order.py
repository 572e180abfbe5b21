"""An observable at leading order, and its change when S and R change."""

from collections.abc import Callable

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.renormalisation.vevs import VEVS
from ftgrid.theory.observables import OBSERVABLES, Ingredient
from ftgrid.theory.orders import PowerSeries, leading_vev
from ftgrid.theory.running import Point
from ftgrid.vev.core import NEGLIGIBLE_M2T

Change = Callable[[Ingredient, Point], Floats]  # of an ingredient, as [..., point]


def valence_m2t(ingredient: Ingredient, point: Point) -> Floats:
    """z of an ingredient's quark; positive even if that is massless."""
    return np.maximum(point.m2t * (not ingredient.massless), NEGLIGIBLE_M2T)


def leading(ingredient: Ingredient, point: Point) -> Floats:
    """`lo` of an ingredient."""
    return leading_vev(ingredient.vev, valence_m2t(ingredient, point), ingredient.theta)


def free_vev(name: str, t: Floats, mass: Floats | float) -> Floats:
    """S or R of a free quark in the continuum, over the massless R: Takaura et al. (2025), eq. 2.16."""
    return (mass * t) ** VEVS[name].power_of_mass * leading_vev(name, mass**2 * t)


def free_quotient(t: Floats, mass: Floats | float) -> Floats:
    """S/R of a free quark in the continuum.

    >>> print(free_quotient(np.array([1e-6]), 1.0).round(9))  # mt at short times
    [1.e-06]
    """
    return free_vev("S", t, mass) / free_vev("R", t, mass)


def formed(observable: str, point: Point, *terms: Change) -> list[Floats]:
    """An observable in powers of GeV, as a series in whatever its ingredients are a series of `terms` in.

    The terms are asked for at `point`, and at that of the reference quark if there is one.
    """
    entry = OBSERVABLES[observable]

    def at(where: Point) -> PowerSeries:
        series = (PowerSeries([term(each, where) for term in terms]) for each in entry.ingredients)
        unit = (where.mass * where.t) ** entry.length_dimension
        return PowerSeries([unit * term for term in entry.formula(*series).terms])

    return (at(point) / at(point.reference) if point.reference else at(point)).terms


def first_order(observable: str, point: Point, change: Change) -> Floats:
    """δr in powers of GeV, when `change` is added to the leading order of each ingredient."""
    return formed(observable, point, leading, change)[1]
