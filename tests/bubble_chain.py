"""The terms CF (TF nl)ⁿ of the matching coefficients in closed form. Nothing here comes from ftgrid.

Sea quarks do not flow, so the n bubbles sit on the one gluon's propagator at flow time 0, and make it
transverse. A flow vertex with one gluon, 2 B·∂χ, then vanishes: χ has the gluon's momentum k or none.
Two diagrams are left. With u = (n + 1) ε, γ_μ Γ γ_μ = ±(d − 2r) Γ for r Dirac matrices, and

    J = (4π)^(d/2) ∫ d^dk/(2π)^d exp(−2k²)/(k²)^(2 + nε) = 2^u Γ(−u)/Γ(2 − ε),

the gluon across the current gives [(d − 2r)²/d − 1] J, and the flow vertex B·B χ on both legs (d − 1) J.
"""

from math import comb

import numpy as np
from scipy.special import gamma

RANKS = {"S": 0, "V": 1, "T": 2}

_CIRCLE = 0.15 * np.exp(2j * np.pi * np.arange(64) / 64)  # in ε; the nearest other pole is at 1/3


def structure(bubbles):
    return "*".join(["CF"] + ["TF"] * bubbles + ["nl"] * bubbles)


def bare(current, bubbles, power):
    """The coefficient of ε^power in the bare sum at t = 1, as a grid holds it."""
    return _coefficient(_chain(current, bubbles, _CIRCLE), power)


def part(current, bubbles, Lt=0.0):
    """Of (αs/π)^(bubbles + 1). The Z factors of the fields and the current subtract only poles here."""
    return _coefficient(_with_renormalised_coupling(current, bubbles, Lt), 0) / 4 ** (bubbles + 1)


def anomalous_dimension(current, bubbles):
    """γ_χ plus the current's own, as the coefficient of (αs/4π)^(bubbles + 1)."""
    return -(bubbles + 1) * _coefficient(_with_renormalised_coupling(current, bubbles, 0.0), -1)


def _chain(current, bubbles, eps):
    d, u = 4 - 2 * eps, (bubbles + 1) * eps
    bubble = -8 * gamma(eps) * gamma(2 - eps) ** 2 / gamma(4 - 2 * eps)
    return ((d - 2 * RANKS[current]) ** 2 / d + d - 2) * bubble**bubbles * 2**u * gamma(-u) / gamma(2 - eps)


def _with_renormalised_coupling(current, bubbles, Lt):
    """The bare αs/4π is a x/(1 − 4a TF nl/3ε), with x = (e^Lt/2)^ε."""
    eps = _CIRCLE
    x = np.exp(eps * (Lt - np.log(2)))
    return sum(
        comb(bubbles, n) * (4 / (3 * eps)) ** (bubbles - n) * x ** (n + 1) * _chain(current, n, eps)
        for n in range(bubbles + 1)
    )


def _coefficient(on_circle, power):
    """By Cauchy's formula."""
    return float(np.mean(on_circle / _CIRCLE**power).real)
