"""The renormalisation-group equations of QCD at a fixed number of flavours, for arrays.

With a = αs/π, da/dlog μ² = −a² Σ β_n aⁿ and dlog m̄/dlog μ² = −a Σ γ_n aⁿ. Both integrate in closed form.
The coefficients and conventions are those of Herren and Steinhauser (2018), whose RunDec takes one number
at a time; the tests compare the two.
"""

from functools import cache
from math import pi

import numpy as np
from numpy.polynomial import polynomial as poly
from numpy.typing import ArrayLike

from ftgrid.arrays import Floats
from ftgrid.renormalisation.anomalous_dimensions import Z3

MAX_ALPHA_S = 1.0
Z4, Z5, Z6, Z7 = pi**4 / 90, 1.0369277551433699, pi**6 / 945, 1.0083492773819228

# A row for each number of loops, by power of nf, for powers of αs/(4π).
BETA = (
    (11, -2 / 3),
    (102, -38 / 3),
    (2857 / 2, -5033 / 18, 325 / 54),
    (149753 / 6 + 3564 * Z3, -1078361 / 162 - 6508 / 27 * Z3, 50065 / 162 + 6472 / 81 * Z3, 1093 / 729),
    (
        8157455 / 16 + 621885 / 2 * Z3 - 88209 / 2 * Z4 - 288090 * Z5,
        -336460813 / 1944 - 4811164 / 81 * Z3 + 33935 / 6 * Z4 + 1358995 / 27 * Z5,
        25960913 / 1944 + 698531 / 81 * Z3 - 10526 / 9 * Z4 - 381760 / 81 * Z5,
        -630559 / 5832 - 48722 / 243 * Z3 + 1618 / 27 * Z4 + 460 / 9 * Z5,
        1205 / 2916 - 152 / 81 * Z3,
    ),
)
GAMMA = (
    (4,),
    (202 / 3, -20 / 9),
    (1249, -2216 / 27 - 160 / 3 * Z3, -140 / 81),
    (
        4603055 / 162 + 135680 / 27 * Z3 - 8800 * Z5,
        -91723 / 27 - 34192 / 9 * Z3 + 880 * Z4 + 18400 / 9 * Z5,
        5242 / 243 + 800 / 9 * Z3 - 160 / 3 * Z4,
        -332 / 243 + 64 / 27 * Z3,
    ),
    (
        (99512327 / 162 + 46402466 / 243 * Z3 + 96800 * Z3**2 - 698126 / 9 * Z4 - 231757160 / 243 * Z5)
        + (242000 * Z6 + 412720 * Z7),
        (-150736283 / 1458 - 12538016 / 81 * Z3 - 75680 / 9 * Z3**2 + 2038742 / 27 * Z4)
        + (49876180 / 243 * Z5 - 638000 / 9 * Z6 - 1820000 / 27 * Z7),
        (1320742 / 729 + 2010824 / 243 * Z3 + 46400 / 27 * Z3**2 - 166300 / 27 * Z4)
        + (-264040 / 81 * Z5 + 92000 / 27 * Z6),
        91865 / 1458 + 12848 / 81 * Z3 + 448 / 9 * Z4 - 5120 / 27 * Z5,
        -260 / 243 - 320 / 243 * Z3 + 64 / 27 * Z4,
    ),
)


def qcd_beta(nf: int) -> Floats:
    """β₀ to β₄ of QCD, for powers of αs/π."""
    return _in_powers_of_a(BETA, nf)


def _in_powers_of_a(rows: tuple[tuple[float, ...], ...], nf: int) -> Floats:
    return np.array([poly.polyval(nf, row) / 4 ** (n + 1) for n, row in enumerate(rows)])


class LambdaScale:
    """log(μ²/Λ²) as a function of αs, with the MS-bar Λ of a β function, below the first zero of β."""

    def __init__(self, beta: Floats) -> None:
        self.beta0, self.b1 = beta[0], beta[1] / beta[0] if len(beta) > 1 else 0.0
        # What is left of 1/(a² β) without its poles at a = 0.
        regular = poly.polysub(poly.polymul([1, -self.b1], beta), beta[:1])
        self._rest = _Antiderivative(np.append(regular, [0, 0])[2:] / beta[0], beta)

    def __call__(self, alpha_s: ArrayLike) -> Floats:
        a = np.asarray(alpha_s) / pi
        return (1 / a + self.b1 * np.log(self.beta0 * a)) / self.beta0 + self._rest(a)


class Evolution:
    """The running with `nf` flavours, and these numbers of loops in β and in γ.

    The mass takes the usual expansion in αs, which assumes as many loops in β as in γ. If β has fewer, that
    would not solve the equations, so their exact solution takes its place unless `always_expand` is set.
    """

    def __init__(self, nf: int, alpha_s_loops: int, mass_loops: int, always_expand: bool = False) -> None:
        self.nf, self.alpha_s_loops = nf, alpha_s_loops
        beta, gamma = qcd_beta(nf), _in_powers_of_a(GAMMA[:mass_loops], nf)
        self.beta, self.mass_exponent = beta[:alpha_s_loops], gamma[0] / beta[0]
        self._lambda_scale = LambdaScale(self.beta)
        self._expanded = always_expand or alpha_s_loops >= mass_loops
        mass_beta = beta[:mass_loops] if self._expanded else self.beta
        # What is left of γ/(a β) without its pole at a = 0.
        rest = np.append(poly.polysub(gamma, self.mass_exponent * mass_beta), 0)[1:]
        self._mass_series = _exponential_of_integral(rest, mass_beta, mass_loops)
        self._mass_rest = _Antiderivative(rest, mass_beta)
        self._inverse_a = np.geomspace(pi / MAX_ALPHA_S, 1e5, 2500)
        self._log_scales = self.log_scale(pi / self._inverse_a)

    def log_scale(self, alpha_s: ArrayLike) -> Floats:
        """log(μ²/Λ²) at which the coupling has this value, with the MS-bar Λ."""
        return self._lambda_scale(alpha_s)

    def alpha_s(self, log_scale: ArrayLike) -> Floats:
        """The inverse of `log_scale`, by one Newton step from a table; NaN above MAX_ALPHA_S."""
        log_scale = np.asarray(log_scale, dtype=float)
        inverse = np.interp(log_scale, self._log_scales, self._inverse_a)
        inverse = inverse + (log_scale - self.log_scale(pi / inverse)) * poly.polyval(1 / inverse, self.beta)
        return np.where(log_scale >= self._log_scales[0] - 1e-12, pi / inverse, np.nan)

    def mass_factor(self, alpha_s: ArrayLike) -> Floats:
        """c(αs), with m̄(μ) ∝ c(αs(μ))."""
        a = np.asarray(alpha_s) / pi
        rest = poly.polyval(a, self._mass_series) if self._expanded else np.exp(self._mass_rest(a))
        return a**self.mass_exponent * rest


evolution = cache(Evolution)


class _Antiderivative:
    """∫₀ᵃ of a ratio of polynomials whose denominator has simple roots, none of them on the way."""

    def __init__(self, top: Floats, bottom: Floats) -> None:
        whole, rest = poly.polydiv(top, bottom)
        self.whole = poly.polyint(whole)
        roots = poly.polyroots(bottom).astype(complex)
        self.roots = roots[roots.imag >= 0]  # each stands for its conjugate too
        residues = poly.polyval(self.roots, rest) / poly.polyval(self.roots, poly.polyder(bottom))
        self.residues = residues * (1 + (self.roots.imag > 0))

    def __call__(self, a: Floats) -> Floats:
        total = poly.polyval(a, self.whole)
        for inverse, residue in zip(1 / self.roots, self.residues, strict=True):
            x, y = 1 - a * inverse.real, -a * inverse.imag  # NumPy's complex logarithm is slow
            total = total + residue.real / 2 * np.log(x * x + y * y) - residue.imag * np.arctan2(y, x)
        return np.asarray(total, dtype=float)


def _exponential_of_integral(top: Floats, bottom: Floats, count: int) -> Floats:
    """The first Taylor coefficients of c = exp ∫₀ᵃ top/bottom, from bottom × c′ = top × c."""
    series = np.array([1.0])
    for n in range(count - 1):
        mismatch = poly.polysub(poly.polymul(top, series), poly.polymul(bottom, poly.polyder(series)))
        series = np.append(series, np.append(mismatch, np.zeros(count))[n] / ((n + 1) * bottom[0]))
    return series
