"""Kernels against derivatives that mpmath takes numerically."""

from dataclasses import replace

import mpmath as mp
import numpy as np
import pytest
from exact import integral

import ftgrid
from ftgrid.schwinger.families import families, multiplied_out
from ftgrid.schwinger.form import by_degree
from ftgrid.schwinger.reduce import reduced_forms
from ftgrid.schwinger.translate import schwinger_forms
from ftgrid.sectors.subtraction import finite_pieces, sector_cells
from ftgrid.sweep.codegen.analysis import FormAnalysis
from ftgrid.sweep.codegen.kernel import Kernels

Z, EPS = mp.mpf("0.7"), mp.mpf("0.13")


def at(polynomial, point):
    return sum(
        mp.mpf(int(c.p)) / int(c.q) * mp.fprod(map(pow, (*point, EPS), map(int, n)))
        for n, c in polynomial.terms()
    )


def integrand(form, point):
    factors = mp.fprod(at(base, point) ** (power.const + power.eps * EPS) for base, power in form.factors)
    return (
        at(form.numerator, point)
        * factors
        * mp.exp(-Z * at(form.damping.X, point) / at(form.damping.T, point))
    )


def evaluated(made, point):
    values = [1, *point]
    for k, n, a, b, c, inverse in made.instructions.tolist():
        values.append(1 / (k * values[a]) if inverse else k * values[a] * values[b] + n * values[c])
    rho, base, *coefficients = (values[place] for place in made.outputs)
    keys = np.ndindex(made.z_terms, made.eps_terms)
    return (
        sum(c * Z**k * EPS**e for (k, e), c in zip(keys, coefficients, strict=True))
        * base**EPS
        * mp.exp(-Z * rho)
    )


def by_parts(form, divergence, point):
    """(ω)_n times the integrand after integration by parts, in which each degree takes its own steps."""
    omega, steps = divergence.omega.const + divergence.omega.eps * EPS, divergence.steps
    parts = by_degree(form.numerator, np.flatnonzero(divergence.ray).tolist())
    total = 0
    for degree, part in parts.items():
        excess = min(steps, degree - min(parts))

        def regular(y, part=part, excess=excess):
            moved = [x * y**inside for x, inside in zip(point, divergence.ray, strict=True)]
            return integrand(replace(form, numerator=part), moved) / y ** (omega + excess)

        total += mp.rf(omega, excess) * (-1) ** (steps - excess) * mp.diff(regular, 1, steps - excess)
    return total


@pytest.mark.parametrize(
    ("numerator", "steps"), [("1", 1), ("p^2", 2), ("p^4 + p^6*s", 3), ("p^4 + p^6*t + p^2/t", 4)]
)
def test_a_kernel_is_the_derivative_along_its_divergent_ray(numerator, steps):
    (form,) = reduced_forms(integral("p", f"({numerator}) * exp(-s*p^2) / (p^2+m^2)", s="0, t"))
    pieces = finite_pieces(form, sector_cells(form), "test")
    (divergence,) = next(found for found in pieces if found and not found[0].at_boundary)
    point = [mp.mpf(x) for x in ("0.3", "0.8", "1.7")]
    assert divergence.steps == steps
    with mp.workdps(30):
        found = evaluated(Kernels(form).of((divergence,)), point)
        assert float(found / by_parts(form, divergence, point)) == pytest.approx(1, rel=1e-12)


def test_a_familys_kernel_is_that_of_its_forms_multiplied_out():
    lines = "(p^2+m^2) * (k^2+m^2) * (l^2+m^2) * ((p-k)^2+m^2) * (p-l)^2"
    top = "p.k * k.l * p.l + (1+eps) * m^2 * p.l * p.l + 3 * m^6"
    definition = integral("p, k, l", f"({top}) * exp(-t*p^2 - s*l^2 - t*k^2) / ({lines})", s="0, t")
    (family,) = families(schwinger_forms(definition))
    assert len(family.variables) == 6 and family.table.powers[:, 6:-1].any()
    point = [mp.mpf(x) for x in ("0.3", "0.8", "1.7", "0.45", "1.1", "0.6")]
    forms = [*multiplied_out(family)]
    expected = sum(
        integrand(form, point)
        * Z ** int(form.z_power - family.z_power)
        * series_at(form.prefactor)
        / series_at(family.prefactor)
        for form in forms
    )
    assert len(forms) == 3 and sum(len(form.table.powers) for form in forms) > len(family.table.powers)
    assert float(evaluated(Kernels(family).of(()), point) / expected) == pytest.approx(1, rel=1e-11)


def series_at(prefactor):
    return sum(c * EPS**n for n, c in enumerate(prefactor.series(60), prefactor.leading_order))


def test_the_manuals_example():
    """docs/method.md: five sectors and two faces, and 1/ε + 1 − γ − log z − e^z E₁(z)."""
    definition = integral("p", "exp(-s*p^2) / (p^2+m^2)", s="0, t")
    (form,) = reduced_forms(definition)
    assert sorted(FormAnalysis(form, "test").integrand("", False).dimension.tolist()) == [1, 1, 2, 2, 2, 2, 2]
    finite = float(1 - mp.euler - mp.e * mp.e1(1))
    assert ftgrid.compute(definition, m2t=[1], jobs=1).value[:, 0] == pytest.approx([1, finite], rel=1e-10)
    assert round(finite, 6) == -0.173563
