"""The terms in m and m³ of S, linear in CF and through one massless bubble. Nothing here comes from ftgrid.

The diagrams
------------
S = −Tr[K G K†], where K = T exp(−∫ds (p + gB)²) solves the flow equation with κ = 1. Under the Dirac trace,
the propagator G is m/(m² + (p + gA)² + gσF/2). Sea quarks do not flow, so a bubble only turns the gluon's
line into (δ_μν − k_μ k_ν/k²)/(k²)^(1 + δ) with δ = ε. The rest drops out, as S is gauge invariant.
With t = 1, q = p + k, P = p² + m², Q = q² + m², and T the square of p across k, S/(−4 Nc m) is
∫ exp(−2p²)/P plus g² CF ∫∫ (k²)^(−1 − δ) times

    (a)  no flow vertex       exp(−2p²) [4T + (d − 1) k²]/(P² Q)
    (b)  one                  8T/(P Q) ∫ds exp(−(2 − s) p² − s q² − s k²)
    (c)  one on each leg      4T/Q ∫ds ds′ exp(−(2 − s − s′) p² − (s + s′)(q² + k²))
    (d)  two on one leg       8T/P ∫ds ds′ θ(s − s′) exp(−(2 − s + s′) p² − (s − s′) q² − (s + s′) k²)
    (e)  the vertex B·B       −2(d − 1)/P ∫ds exp(−2p² − 2s k²).

Once they are expanded in m, (a) and (e) are products of Γ functions, and the other three are finite.

The renormalisation
-------------------
It is that of Borgulat et al. (2024), eqs. 2.21 and 3.2 and appendix A. A series here is an array of three
functions of ε, on a circle around zero: its terms 1, a CF and a² CF TF nl, with a = αs/π and L_t = 0.
Products drop the terms in CF², which do not feed these.
"""

from functools import cache

import numpy as np
from scipy.special import gamma, rgamma

EPS = 0.1 * np.exp(2j * np.pi * np.arange(48) / 48)  # the nearest other pole is at 1/3
D, H = 4 - 2 * EPS, 2 - EPS  # d and d/2
LOOP = 2**-EPS  # what MS-bar leaves of each loop's measure, at L_t = 0
BUBBLE = -2 * LOOP * gamma(EPS) * gamma(H) ** 2 / gamma(D)  # the gluon's factor, over a TF nl/(k²)^ε

# Borgulat et al. (2024), eqs. A.4, A.12, A.20 and A.15: the terms in CF and in CF TF nl.
BETA_0 = -1 / 3
GAMMA_MASS, GAMMA_FIELD, GAMMA_VACUUM = (3 / 4, -5 / 24), (-3 / 4, 11 / 24), (1, -5 / 8)
# ζ_χ of eq. A.23, which turns MS-bar fields into ringed ones.
RINGED = np.array([1, -np.log(2) - 3 / 4 * np.log(3), -3.92254571133597 / 16])


def linear_term():
    """ζ_S⁽¹⁾ over −Nc/(8π²), for MS-bar fields, as a series."""
    return 2 * product(z_factor(*GAMMA_FIELD), z_factor(*GAMMA_MASS), _taylor_coefficient(0))


def cubic_term():
    """ζ_S⁽³⁾ over −Nc/(4π²), for MS-bar fields, as a series."""
    mass = z_factor(*GAMMA_MASS)
    expanded = product(z_factor(*GAMMA_FIELD), mass, mass, mass, _taylor_coefficient(1))
    return expanded - product(_z_vacuum(), _scalar_matching())


def whole_term_in_z(m2t):
    """The coefficient of z in t S̄/m̄ over −Nc/(8π²), logarithms included, as a series.

    It adds ζ_S times the ordinary ⟨ψ̄ψ⟩. The mixing with the unit operator cancels, and is not used.
    """
    mass, loop = z_factor(*GAMMA_MASS), LOOP * m2t**-EPS
    expanded = product(z_factor(*GAMMA_FIELD), mass, mass, mass, _taylor_coefficient(1))
    one_loop = loop * gamma(EPS - 1)
    bare = _series(one_loop, lambda delta: loop * m2t ** (-EPS - delta) * _massive_self_energy(delta))
    # ⟨ψ̄ψ⟩ goes as the bare mass to the power d − 1, and takes one more Z_m.
    condensate = bare + D * one_loop * (mass - _series(1, lambda delta: 0))
    return 2 * (expanded + product(_scalar_matching(), condensate))


def laurent(series, power=0):
    """The coefficients of ε^power of a series, by Cauchy's formula."""
    return np.mean(series / EPS**power, axis=-1).real


def ringed(series):
    """The finite parts of a series, for ringed fields."""
    return product(RINGED, laurent(series))


def product(first, *others):
    for other in others:
        first = np.array([first[0] * other[0], *(first[0] * other[1:] + first[1:] * other[0])])
    return first


def z_factor(first, second):
    """Eq. A.5, from the two terms of an anomalous dimension."""
    return np.array([EPS**0, -first / EPS, BETA_0 * first / (2 * EPS**2) - second / (2 * EPS)])


def _z_vacuum():
    """Eq. A.14, over Nc nh/(4π)²."""
    (mass_0, mass_1), (vacuum_1, vacuum_2) = GAMMA_MASS, GAMMA_VACUUM
    second = 2 * BETA_0 * mass_0 / (3 * EPS**2) - (BETA_0 * vacuum_1 + 8 * mass_1) / (6 * EPS) + vacuum_2 / 3
    return np.array([EPS**0, vacuum_1 / 2 - 2 * mass_0 / EPS, second]) / EPS


def _series(leading, one_gluon):
    """From the sum with one gluon as a function of δ. The bare coupling is a (1 − a β₀/ε)."""
    plain, with_bubble = LOOP / 4 * one_gluon(0 * EPS), LOOP / 4 * BUBBLE * one_gluon(EPS)
    return np.array([leading * EPS**0, plain, with_bubble - BETA_0 / EPS * plain])


def _scalar_matching():
    """ζ_S with its terms in ε. At p = 0 only the gluon across the current and (e) are left."""
    bare = _series(1, lambda delta: 2 * (D - 1) * _tadpole(2 + delta))
    over_z_mass = z_factor(*np.negative(GAMMA_MASS))
    return product(z_factor(*GAMMA_FIELD), over_z_mass, bare)


def _taylor_coefficient(n):
    """The bare coefficient of m^(2n) in S/(−4 Nc m/(4π)²), for n = 0 or 1."""
    leading = (-1) ** n * LOOP * _tadpole(1 + n)

    def one_gluon(delta):
        powers = [(1, 2, 1)] if n == 0 else [(-2, 3, 1), (-1, 2, 2)]  # of 1/(P² Q): weight, 1/p², 1/q²
        self_energy = sum(weight * _self_energy(near, far, delta) for weight, near, far in powers)
        # ∫ds (2s)^(δ + ε − 1) is the gluon's loop of (e).
        seagull = -2 * (D - 1) * leading * _tadpole(1 + delta) / (delta + EPS)
        # Of a finite diagram, O(ε) cancels between the bubble and the counterterm, and O(δ) stays.
        value, slope = _finite_diagrams(n)
        return LOOP * self_energy + seagull + value + delta * slope

    return _series(leading, one_gluon)


def _tadpole(power):
    """∫ exp(−2p²)/(p²)^power, with the measure d^dp/π^(d/2)."""
    return 2 ** (power - H) * gamma(H - power) / gamma(H)


def _self_energy(near, far, delta):
    """Diagram (a) without a mass, with (p²)^near (q²)^far below. T raises the dimension of its loop by 2."""

    def loop(h, a, b):
        return gamma(h - a) * gamma(h - b) * gamma(a + b - h) * rgamma(a) * rgamma(b) * rgamma(2 * h - a - b)

    inner = (D - 1) * (2 * loop(H + 1, 2 + delta, far) + loop(H, delta, far))
    return inner * _tadpole(near + far + delta - H)


def _massive_self_energy(delta):
    """Diagram (a) at t = 0 and m = 1. The Gram determinant k² T raises the dimension by 2."""

    def vacuum(h, c):
        """∫∫ 1/(P² Q (k²)^c) in 2h dimensions."""
        above = gamma(3 + c - 2 * h) * gamma(h - c) * gamma(2 + c - h) * gamma(1 + c - h)
        return above * rgamma(h) * rgamma(3 + 2 * c - 2 * h)

    return (D - 1) * (D * vacuum(H + 1, 2 + delta) + vacuum(H, delta))


@cache
def _finite_diagrams(n, step=1 / 16):
    """The coefficient of m^(2n) in (b) + (c) + (d), and its derivative by δ, at ε = δ = 0.

    With Schwinger parameters x for 1/P and y for 1/Q, the mass gives exp(−(x + y) m²), and

        ∫∫ T exp(−α p² − β q² − γ k²)/(k²)^(1 + δ) = 3/2 Γ(1 − δ) (α + β)^−3 [γ + αβ/(α + β)]^(δ − 1).
    """
    nodes = np.arange(-3.5, 3.5 + step / 2, step)  # of double-exponential rules
    half_line = np.exp(np.pi / 2 * np.sinh(nodes))
    half_line_weights = step * np.pi / 2 * np.cosh(nodes) * half_line
    unit = half_line**2 / (1 + half_line**2)
    unit_weights = 2 * half_line * half_line_weights / (1 + half_line**2) ** 2

    def integral(weight, schwinger, alpha, beta, gluon):
        width = gluon + alpha * beta / (alpha + beta)
        terms = weight * (-schwinger) ** n * 3 / 2 / (alpha + beta) ** 3 / width
        return np.array([terms.sum(), (terms * (np.log(width) + np.euler_gamma)).sum()])

    s, x, y = np.ix_(unit, half_line, half_line)
    weight = np.einsum("i,j,k", unit_weights, half_line_weights, half_line_weights)
    one = integral(8 * weight, x + y, 2 - s + x, s + y, s)

    s, ratio, x = np.ix_(unit, unit, half_line)  # s′ = ratio × s, which is half of (c)
    weight = s * np.einsum("i,j,k", unit_weights, unit_weights, half_line_weights)
    total, gap = s * (1 + ratio), s * (1 - ratio)
    each_leg = integral(8 * weight, x, 2 - total, total + x, total)
    same_leg = integral(8 * weight, x, 2 - gap + x, gap, total)
    return one + each_leg + same_leg
