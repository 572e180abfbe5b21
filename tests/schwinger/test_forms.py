import mpmath as mp
import numpy as np
import pytest
from exact import closed, integral
from flint import fmpq, fmpq_mpoly_ctx, fmpq_poly

from ftgrid.definition.catalog import find, shipped_names
from ftgrid.definition.model import Linear
from ftgrid.schwinger.form import scaling
from ftgrid.schwinger.gaussian import Gaussian
from ftgrid.schwinger.prefactor import Prefactor
from ftgrid.schwinger.reduce import reduced_forms
from ftgrid.schwinger.translate import schwinger_forms


@pytest.mark.parametrize("name", shipped_names())
def test_forms_are_projective_and_their_factors_positive(name):
    for form in schwinger_forms(find(name)) + reduced_forms(find(name)):
        assert scaling(form, range(len(form.variables))) == (0, 0)
        assert all(c > 0 for polynomial in form.polynomials for c in polynomial.coeffs())


def test_moments_are_derivatives_of_the_gaussian():
    """⟨p·k k²⟩ = (∂/∂b)(∂/∂c) U^(−d/2)/2 for the weight exp(−a p² − 2b p·k − c k²)."""
    a, b, c, eps = fmpq_mpoly_ctx.get(("a", "b", "c", "eps"), "lex").gens()
    gaussian, d = Gaussian([[a, b], [b, c]]), 4 - 2 * eps
    assert gaussian.determinant == a * c - b * b
    assert gaussian.average([(1, 0, ((0, 1), (1, 1)))]) == -d * (d + 2) * a * b / 4


def test_a_massless_line_is_integrated_out():
    assert [len(form.variables) for form in schwinger_forms(find("I7"))] == [5]
    assert [len(form.variables) for form in reduced_forms(find("I7"))] == [4]


def test_symmetric_orderings_are_merged():
    assert (len(schwinger_forms(find("I4"))), len(reduced_forms(find("I4")))) == (2, 1)


def test_terms_that_cancel_after_rerouting_leave_nothing():
    lines = "exp(-t*p^2-t*k^2) / ((p^2+m^2) * (p-k)^2) - exp(-t*p^2-t*k^2) / ((k^2+m^2) * (p+k)^2)"
    definition = integral("p, k", lines)
    assert len(schwinger_forms(definition)) == 2 and not reduced_forms(definition)


def test_a_prefactor_has_the_series_of_its_function():
    prefactor = (
        Prefactor.gamma(Linear(-2, 3), 2)
        * Prefactor.gamma(Linear(0, -1), -1)
        * Prefactor.power(fmpq(3, 2), Linear(1, -2))
        * Prefactor.ratio(fmpq_poly([1, 1]), fmpq_poly([0, 2, -1]))
    )

    def regular(e):
        return e**2 * mp.gamma(3 * e - 2) ** 2 / mp.gamma(-e) * 1.5 ** (1 - 2 * e) * (1 + e) / (2 * e - e**2)

    expected = closed(None, 3, lambda z, e: regular(e)).at(1)[-4:]
    assert prefactor.leading_order == -2
    np.testing.assert_allclose(prefactor.series(4), expected, rtol=1e-14)
