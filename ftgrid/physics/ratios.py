"""The observables r_a = S/R, r_b = R/R(m = 0) and r_c = m d/dm (S/R), expanded to O(αs)."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ftgrid.errors import InputError
from ftgrid.grid.model import Floats
from ftgrid.physics import vev
from ftgrid.physics.renormalisation import Coefficients
from ftgrid.physics.running import Point, varied_point
from ftgrid.physics.setup import Setup

CF = 4 / 3
LENGTH_DIMENSION = {"r_a": 1, "r_b": 0, "r_c": 1}

Source = Callable[[str, Floats, Floats, int], Coefficients]  # like `vev.coefficients`
Orders = tuple[Floats, Floats]  # the coefficients of 1 and of CF αs/π


@dataclass(frozen=True, eq=False)
class Ratio:
    """An observable in powers of GeV. `nlo` includes `lo`, and `error` is the numerical error of `nlo`."""

    lo: Floats
    nlo: Floats
    error: Floats


def observable_name(name: str) -> str:
    """The usual spelling of an observable.

    >>> observable_name("Rb")
    'r_b'
    """
    for known in LENGTH_DIMENSION:
        if name.lower() in (known, known.replace("_", "")):
            return known
    raise InputError(f"the observable must be one of {', '.join(LENGTH_DIMENSION)}, not {name!r}")


def ratio(observable: str, point: Point, source: Source = vev.coefficients) -> Ratio:
    """An observable at given scales, couplings and running masses."""
    formula, parts = _formula(observable_name(observable), point.m2t, point.Lt, source)
    unit = (point.mass * point.t) ** LENGTH_DIMENSION[observable_name(observable)]

    def summed(shifted: list[Coefficients]) -> Floats:
        lo, correction = formula(*((part.lo, part.nlo) for part in shifted))
        return unit * np.stack([lo, lo + CF * point.alpha_s / np.pi * correction])

    lo, nlo = summed(parts)
    shifts = [
        summed([*parts[:i], shifted, *parts[i + 1 :]])[1] - nlo
        for i, part in enumerate(parts)
        for shifted in (
            replace(part, lo=part.lo + part.lo_error),
            replace(part, nlo=part.nlo + part.nlo_error),
        )
    ]
    return Ratio(lo, nlo, np.hypot.reduce(shifts))


def scale_variation(observable: str, point: Point, setup: Setup, order: int = 1) -> Floats:
    """The observable to O(αs^order) at each scale of the band, as [scale, point]."""
    loops = setup.band_loops[0], max(setup.band_loops[1] - 1 + order, 1)
    varied = [ratio(observable, varied_point(point, factor, setup.nf, loops)) for factor in setup.variation]
    return np.array([found.nlo if order else found.lo for found in varied])


def _formula(
    observable: str, m2t: Floats, Lt: Floats, source: Source
) -> tuple[Callable[..., Orders], list[Coefficients]]:
    """An observable over (m̄t)^dimension as a function, and the arguments of that function."""
    r = source("R", m2t, Lt, 0)
    if observable == "r_b":
        return _quotient, [r, vev.massless("R", Lt)]
    s = source("S", m2t, Lt, 0)
    if observable == "r_a":
        return _quotient, [s, r]
    return partial(_mass_derivative, m2t), [s, r, source("S", m2t, Lt, 1), source("R", m2t, Lt, 1)]


def _quotient(top: Orders, bottom: Orders) -> Orders:
    lo = top[0] / bottom[0]
    return lo, (top[1] - lo * bottom[1]) / bottom[0]


def _mass_derivative(m2t: Floats, s: Orders, r: Orders, s_prime: Orders, r_prime: Orders) -> Orders:
    """m d/dm (m t q) = m t (q + 2z q′), with q = s/r and q′ = s′/r − q r′/r."""
    q, first, second = _quotient(s, r), _quotient(s_prime, r), _quotient(r_prime, r)
    return (
        q[0] + 2 * m2t * (first[0] - q[0] * second[0]),
        q[1] + 2 * m2t * (first[1] - q[0] * second[1] - q[1] * second[0]),
    )
