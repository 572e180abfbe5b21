"""Analytic continuation in ε by integration by parts (Nilsson and Passare, arXiv:1010.5060).

Residues diverge like a power along some rays, the more so the later they come in the series. Subtracting
these divergences numerically would lose several digits per term; here they go in exact arithmetic.
"""

from dataclasses import replace
from math import prod

import numpy as np
from flint import fmpq_poly

from ftgrid.expansion.euler import OutOfReach
from ftgrid.schwinger.form import Factor, Form, by_degree
from ftgrid.schwinger.prefactor import Linear, Prefactor
from ftgrid.secdec.fan import Integers, exponents

MAX_MONOMIALS = 4_000_000  # about 1 GB


def ray_exponents(form: Form, rays: Integers, numerator: Integers) -> tuple[Integers, Integers]:
    """(a, c) such that the integrand is λ^(a + cε) along each ray; `numerator` holds its terms' exponents."""
    a, c = (numerator @ rays.T).min(axis=0), np.zeros(len(rays), np.int64)
    for base, power in form.factors:
        lowest = (exponents(base, len(form.variables)) @ rays.T).min(axis=0)
        a, c = a + power.const * lowest, c + power.eps * lowest
    return a, c


def continued(form: Form, rays: Integers, a: Integers, c: Integers, orders: int) -> Form:
    """The same integral with at most logarithmic divergences, and `orders` powers of ε in its numerator."""
    cutoff = form.numerator.context().gens()[-1] ** orders
    form = replace(form, numerator=form.numerator % cutoff)
    # Steps along one ray leave the others no worse. The numerator grows least if the cheap steps come first.
    for index in sorted(np.flatnonzero(a < 0), key=lambda index: _growth(form, rays[index])):
        for exponent in range(a[index], 0):
            form = _by_parts(form, np.flatnonzero(rays[index]).tolist(), Linear(exponent, int(c[index])))
            form = replace(form, numerator=form.numerator % cutoff)
            if len(form.numerator) > MAX_MONOMIALS:
                raise OutOfReach(f"its integrand has more than {MAX_MONOMIALS:,} monomials")
    return form


def _growth(form: Form, ray: Integers) -> int:
    members = np.flatnonzero(ray).tolist()
    return sum(int(base.total_degree()) for base, _ in form.factors if len(by_degree(base, members)) > 1)


def _by_parts(form: Form, ray: list[int], exponent: Linear) -> Form:
    """∫f = ∫(1 − θ/exponent) f with θ = λ d/dλ, which removes the term λ^exponent from the integrand f."""
    *variables, eps = form.numerator.context().gens()
    factors, moving, lowest = [], [], exponent
    for base, power in form.factors:
        parts = by_degree(base, ray)
        lowest = lowest.plus(power, -min(parts))
        factors.append(Factor(base, power.plus(Linear(-1)) if len(parts) > 1 else power))
        if len(parts) > 1:
            slope = sum((k - min(parts)) * part for k, part in parts.items())
            moving.append((base, (power.const + power.eps * eps) * slope))
    denominator = prod(base for base, _ in moving)
    logarithmic = sum(slope * (denominator / base) for base, slope in moving)
    derivative = sum(variables[i] * form.numerator.derivative(i) for i in ray)
    return replace(
        form,
        prefactor=form.prefactor * Prefactor.ratio(-1, fmpq_poly(list(exponent))),
        numerator=derivative * denominator + form.numerator * (logarithmic - lowest.const * denominator),
        factors=tuple(factors),
    )
