"""Flow times on [0, 1] or between general limits, against quadrature and published master integrals."""

from fractions import Fraction
from math import exp
from pathlib import Path

import mpmath as mp
import numpy as np
import pytest
from definition_texts import refusal, term_at
from exact import closed

import ftgrid
from ftgrid.definition.reader import read_file, read_text

PASTED = Path(__file__).parents[1] / "data/pasted"
P, K = (0.3, 0.2), (-0.1, 0.4)
NODES, WEIGHTS = (x.tolist() for x in np.polynomial.legendre.leggauss(7))


def integral(limits, formula, momenta="p, k"):
    return read_text(f"name: A\nmomenta: {momenta}\nflow_times: {{{limits}}}\nintegrand: {formula}")


def quadrature(function, limits, outer=()):
    """`limits` holds functions of the outer variables."""
    if len(outer) == len(limits):
        return function(*outer)
    a, b = limits[len(outer)](*outer)
    inner = (quadrature(function, limits, (*outer, a + (b - a) * (x + 1) / 2)) for x in NODES)
    return (b - a) / 2 * sum(w * value for w, value in zip(WEIGHTS, inner, strict=True))


def over_flow_times(term):
    names = ["0", "t", *(time.name for time in term.flow_times)]
    limits = [
        lambda *s, time=time: [(0, 1, *s)[names.index(end)] for end in (time.lower, time.upper)]
        for time in term.flow_times
    ]
    return quadrature(lambda *s: term_at(term, (P, K), s, 1, 0), limits)


# The typed limits, the same in Python at t = 1, and the integrand numerator · exp(−t a p² − t b k²).
UNIT = [lambda: (0, 1), lambda x: (0, 1), lambda x, y: (0, 1)]
CUBE = "x: [0, 1], y: [0, 1], z: [0, 1]"
REGIONS = [
    ("x: [0, 2], y: [1/2, -1]", [lambda: (0, 2), lambda x: (0.5, -1)], lambda x, y: (x * y**2, x, 1 + y)),
    ("x: [0, 1], y: [0, 1-x]", [UNIT[0], lambda x: (0, 1 - x)], lambda x, y: (y + 1, x + y, y)),
    ("x: [0, 1], y: [x, 2]", [UNIT[0], lambda x: (x, 2)], lambda x, y: (x * y, y - x, 2 - y)),
    ("x: [0, 1], y: [x, 1-x]", [UNIT[0], lambda x: (x, 1 - x)], lambda x, y: (x + y**2, y, 1 - y)),
    ("x: [0, 1], y: [0, x^2]", [UNIT[0], lambda x: (0, x**2)], lambda x, y: (y, x, 1)),
    (
        "x: [0, 1], y: [1/3, 2x], z: [x-y, 1/2]",
        [UNIT[0], lambda x: (1 / 3, 2 * x), lambda x, y: (x - y, 0.5)],
        lambda x, y, z: (1 + x * z + y, 1 + z, y),
    ),
    (
        "x: [0, 1], y: [0, x], z: [0, 1]",
        [UNIT[0], lambda x: (0, x), UNIT[2]],
        lambda x, y, z: (x - y, y + (x - y) * z, x),
    ),
    (CUBE, UNIT, lambda x, y, z: (x**2 * y, x * y * z, 2 - x - x * y)),
    (CUBE, UNIT, lambda x, y, z: (y * z**2, x * y * z, z + (1 - y) * z)),
    (CUBE, UNIT, lambda x, y, z: (1 - x, (1 - x) * y, x + z)),
    (CUBE, UNIT, lambda x, y, z: (y, x * y, (1 - x) * y)),
    (CUBE, UNIT, lambda x, y, z: (x * (1 - x), x * y, (1 - x) * z)),
    (CUBE, UNIT, lambda x, y, z: (1 + x, (1 + x) * y, x)),
    # without the Jacobian
    (CUBE, UNIT, lambda x, y, z: (1, x * y, x)),
    (CUBE, UNIT, lambda x, y, z: (y**2 + z, (1 - x) * y, x)),
    (CUBE, UNIT, lambda x, y, z: (1, (1 - x) * (1 - y) * z + x, (1 - x) * y)),
]


@pytest.mark.parametrize(("typed", "limits", "parts"), REGIONS)
def test_the_change_of_variables_keeps_the_integral(typed, limits, parts):
    from sympy import symbols

    numerator, a, b = parts(*symbols("x y z")[: len(limits)])
    definition = integral(typed, f"({numerator}) exp(-t ({a}) p^2 - t ({b}) k^2)")

    def integrand(*x):
        numerator, a, b = parts(*x)
        return numerator * exp(-a * np.dot(P, P) - b * np.dot(K, K))

    assert (definition.mass_dimension, definition.substituted) == (8, True)
    assert sum(map(over_flow_times, definition.terms)) == pytest.approx(
        quadrature(integrand, limits), rel=1e-11
    )


@pytest.mark.parametrize(
    ("typed", "nested"),
    [
        (("s: [0, 2t]", "exp(-s p^2)"), ("s: [0, t]", "2 exp(-2s p^2)")),
        (("s: [t/2, t]", "s exp(-s p^2)"), ("s: [0, t]", "(t+s)/4 exp(-(t+s)/2*p^2)")),
        (("s: '(-t, t)'", "exp(-(t+s) p^2)"), ("s: [0, t]", "2 exp(-2s p^2)")),
        (("s: [0, t], r: '0, t - s'", "exp(-r p^2)"), ("s: [0, t], r: [s, t]", "exp(-(r-s) p^2)")),
        (
            ("s: [0, t], u: [0, 1]", "s exp(-u s p^2 - s k^2)"),
            ("s: [0, t], r: [0, s]", "exp(-r p^2 - s k^2)"),
        ),
        (("s: [0, t], r: [0, t]", "s/t exp(-r s/t*p^2)"), ("s: [0, t], r: [0, s]", "exp(-r p^2)")),
        (("u: [0, 1], v: [0, u]", "t^2 exp(-t v p^2)"), ("s: [0, t], r: [0, s]", "exp(-r p^2)")),
        (("u: [0, 1], v: [0, 1]", "t exp(-t u v p^2)"), ("s: [0, t], r: [0, s]", "1/s exp(-r p^2)")),
    ],
)
def test_it_equals_the_nested_form(typed, nested):
    assert integral(*typed).digest == integral(*nested).digest


def test_pasted_files():
    doubled = integral("s: [0, t]", "2 exp(-2s p^2)/(p^2+m^2)", "p")
    nested = integral("s: [0, t], r: [0, s]", "exp(-r p^2 - s k^2 - (2t-s)(k-p)^2)/(k^2 p^2)")
    assert read_file(PASTED / "limit-2t.yaml").digest == doubled.digest
    assert read_file(PASTED / "unit-square.yaml").digest == nested.digest
    assert not nested.substituted


def test_a_constant_may_stand_in_a_limit():
    (term,) = integral("s: [0, c t]", "1\nconstants: {c: 3/2}").terms
    assert term.numerator[0][1] == Fraction(3, 2)


SQUARE = "u: [0, 1], v: [0, 1]"


@pytest.mark.parametrize(
    ("limits", "formula", "cause", "marked"),
    [
        (SQUARE, "exp(-t k^2) exp(-t u^2 p^2)", "not linear in the flow time `u`", "exp(-t u^2 p^2)"),
        ("u: [0, 1], v: [0, u]", "exp(-t u v p^2)", "`u`, once its limits", "exp(-t u v p^2)"),
        (SQUARE, "exp(-t u/v*p^2)", "divided by one", "(-t u/v*p^2)"),
        (SQUARE, "e^(-t(u v p^2+u k^2+v(p-k)^2))", "products of `u`, `v`", "e^(-t(u v p^2+u k^2+v(p-k)^2))"),
        (SQUARE, "exp(-t((1+u)v p^2 + u k^2))", "Jacobian", "exp(-t((1+u)v p^2 + u k^2))"),
        (SQUARE, "exp(-t(1-2u v)p^2)", "grows with the momenta at u = 1, v = 1", "exp(-t(1-2u v)p^2)"),
        (SQUARE, "exp(-u p^2)", "mass dimension 0", "(-u p^2)"),
        (SQUARE, "1/u", "cannot stand in a denominator", "u"),
        ("s: [0, 2t]", "exp(-(t-s)p^2)", "grows with the momenta at s = 2 t", "exp(-(t-s)p^2)"),
        ("s: [1, t]", "1", "unequal mass dimension", "t"),
        ("s: [0, 1/m^2]", "1", "a limit is a polynomial", "1/m^2"),
        ("s: [0, pi]", "1", "a limit is a polynomial", "pi"),
        ("s: [0, 1-eps]", "1", "a limit is a polynomial", "1-eps"),
        ("s: [0, Infinity]", "1", "must be finite", "Infinity"),
        ("s: [0, p^2]", "1", "is a momentum", "p"),
        ("s: [0, T]", "1", "did you mean `t`?", "T"),
    ],
)
def test_refusals(limits, formula, cause, marked):
    message, found = refusal(integral, limits, formula)
    assert cause in message
    assert found == marked


def beta(x, eps):
    """2^(2−2d) B_x(h, h) with h = 1 − d/2, continued in d."""
    h = eps - 1
    return 2 ** (4 * eps - 6) * x**h / h * mp.hyp2f1(h, 1 - h, h + 1, x)


def sunrise(z, eps):
    d = 4 - 2 * eps
    series = mp.hyp2f1(1, 1, 3 - d / 2, mp.mpf(3) / 4)
    return (-2 * mp.pi / mp.sin(mp.pi * d / 2) + 3 ** (2 - d / 2) / (d - 4) * series) / (d - 2)


def without_jacobian(z, eps):
    """∫ du dv (1 + u v)^(−d/2) (1 + u)^(−d/2), with the integral over v done by hand."""
    return mp.quad(
        lambda u: mp.expm1((eps - 1) * mp.log1p(u)) / (u * (eps - 1)) * (1 + u) ** (eps - 2), [0, 1]
    )


def logarithm(z, eps):
    """∫ dx (−ln x) (x (4 − x))^(−d/2) with x = u v, term by term. It has a double pole."""
    return sum(
        mp.binomial(eps - 2, n) * (-1) ** n * 4 ** (eps - 2 - n) / (eps - 1 + n) ** 2 for n in range(70)
    )


# The first three are from Harlander et al. (2018), eqs. 31 and 34.
MASTERS = [
    ("", r"\frac{e^{-t[p^2+k^2+(p+k)^2]}}{p^2k^2}", sunrise),
    ("u: [0, 1]", "E^(-t*((2 - u)*p^2 + u*k^2 + u*(k + p)^2))", lambda z, eps: beta(mp.mpf(1) / 4, eps)),
    (
        "u: [0, 1]",
        "exp(-t*((1+u)*p.p + (1+u)*k.k + (1-u)*(p.p+2*p.k+k.k)));",
        lambda z, eps: beta(mp.mpf(3) / 4, eps) - beta(mp.mpf(1) / 2, eps),
    ),
    (SQUARE, "exp(-t((2 - u v)p^2 + u v k^2 + u v (p+k)^2))", logarithm),
    (SQUARE, "exp(-t((1 + u v)p^2 + (1 + u)k^2))", without_jacobian),
    (SQUARE, "pi^2 exp(-t((1 + (1-u)v)p^2 + (2-u)k^2))", lambda z, eps: mp.pi**2 * without_jacobian(z, eps)),
]


@pytest.mark.parametrize(("limits", "formula", "value"), MASTERS)
def test_master_integrals(limits, formula, value):
    known = closed(integral(limits, formula), 1, value)
    grid = ftgrid.compute(known.definition, m2t=[1.0], order=1, epsrel=1e-10, jobs=1)
    assert abs(known.pulls(grid)).max() < 5
    assert grid.error.max() < 1e-9 * abs(grid.value).max()
