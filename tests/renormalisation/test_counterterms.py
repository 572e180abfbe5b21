from math import log

import pytest

from ftgrid.errors import InputError
from ftgrid.renormalisation.counterterms import terms
from ftgrid.renormalisation.vevs import VEVS, find_vev


def test_nlo_is_the_formula_written_out():
    """−2 nlo = [G₂ + (3/ε)(1 − 2θ)(2 e^−L_t)^ε G₁]/4."""
    found = {term[:3]: [-8 * weight for weight in term.theta] for term in terms("R", "CF")}
    assert found == {
        ("CF", 0, 0): [1],
        ("1", 1, 0): [3, -6],
        ("1", 0, 0): pytest.approx([3 * log(2), -6 * log(2)]),
        ("1", 0, 1): [-3, 6],
    }


@pytest.mark.parametrize("name", VEVS)
def test_the_sum_with_most_loops_enters_once_and_without_a_logarithm(name):
    for structures in VEVS[name].structures:
        for structure in structures:
            own = [term[:3] for term in terms(name, structure) if term.structure in structures]
            assert own == [(structure, 0, 0)]


def test_counterterms_do_not_tell_massive_from_massless_flavours():
    light, heavy = ([t for t in terms("S", f"CF*TF*{n}") if "TF" not in t.structure] for n in ("nl", "nh"))
    assert light and sorted(light) == sorted(heavy)


@pytest.mark.parametrize("name", ["T", "", None])
def test_an_unknown_vev_is_refused(name):
    with pytest.raises(InputError, match="S, R or E"):
        find_vev(name)
