from fractions import Fraction
from math import prod

import numpy as np
import pytest
from pySecDec.algebra import Polynomial
from pySecDec.decomposition import Sector
from pySecDec.decomposition.geometric import geometric_decomposition

from ftgrid.definition.catalog import find
from ftgrid.schwinger.families import families
from ftgrid.schwinger.form import exponents, sector_polynomials
from ftgrid.schwinger.reduce import reduced_forms
from ftgrid.schwinger.symmetry import symmetries
from ftgrid.schwinger.translate import schwinger_forms
from ftgrid.sectors import polytopes
from ftgrid.sectors.decomposition import decompose


def pieces(name):
    form = reduced_forms(find(name))[0]
    return form, sector_polynomials(form), len(form.variables)


def volume(decomposition):
    """Of Π dx/(max x)^n, which is n over the whole projective space."""
    return sum(
        Fraction(int(weight), prod(decomposition.rays[cone].sum(axis=1).tolist()))
        for cone, weight in zip(decomposition.cones, decomposition.weights, strict=True)
    )


@pytest.mark.parametrize("name", ["I7", "I4", "T3", "tetrahedron"])
def test_each_polynomial_has_one_leading_term_in_each_sector(name):
    _, polynomials, n = pieces(name)
    decomposition = decompose(polynomials, n)
    for polynomial in polynomials:
        degrees = exponents(polynomial, n) @ decomposition.rays.T
        leading = degrees == degrees.min(axis=0)
        assert (leading[:, decomposition.cones].all(axis=2).sum(axis=0) == 1).all()


@pytest.mark.parametrize("name", ["I7", "I5", "T3", "tetrahedron"])
def test_the_sectors_cover_the_space_once(name):
    form, polynomials, n = pieces(name)
    polynomials.append(sum(form.numerator.context().gens()[:n]))
    whole, folded = decompose(polynomials, n), decompose(polynomials, n, symmetries(form))
    assert volume(whole) == volume(folded) == n
    assert (len(folded.cones) < len(whole.cones)) == (len(symmetries(form)) > 1)


def test_there_are_no_more_sectors_than_pysecdec_finds_on_its_own(tmp_path):
    _, polynomials, n = pieces("I7")
    supports = [exponents(polynomial, n - 1) for polynomial in polynomials]
    sector = Sector([Polynomial(support, np.ones(len(support), int)) for support in supports])
    theirs = list(geometric_decomposition(sector, workdir=str(tmp_path / "normaliz")))
    assert 1 < len(decompose(polynomials, n).cones) <= len(theirs)


@pytest.mark.parametrize("name", ["I7", "I4", "T3", "vertex", "chain", "S3_CFTFnh"])
def test_sets_of_variables_give_the_polytope_that_normaliz_finds(name, monkeypatch):
    forms = schwinger_forms(find(name))
    for form in [forms[0], *families(forms)[:3]]:
        n = len(form.variables)
        supports = [np.pad(exponents(p, n), ((0, 0), (0, 1))) for p in sector_polynomials(form)]
        ours = polytopes.polytope(supports)
        with monkeypatch.context() as patch:
            patch.setattr(polytopes, "_MOST_VARIABLES", 0)
            theirs = polytopes.polytope(supports)
        assert all(map(np.array_equal, ours, theirs))
