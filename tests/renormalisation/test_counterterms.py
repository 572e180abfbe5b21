from dataclasses import replace
from math import log

import numpy as np
import pytest

from ftgrid.errors import FtgridError, InputError
from ftgrid.renormalisation.anomalous_dimensions import MEASURED_FLOWED_QUARK
from ftgrid.renormalisation.bare_sums import BareSums
from ftgrid.renormalisation.counterterms import terms
from ftgrid.renormalisation.vevs import VEVS, find_vev
from ftgrid.vev.core import shipped_grid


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


def with_order(name, *structures):
    return replace(VEVS[name], structures=(*VEVS[name].structures, structures))


def test_two_sea_loops_count_all_flavours():
    """The counterterm of (nl + nh)² has twice the weight in nh nl that it has in nl² and in nh²."""
    names = ["CF*TF*TF*nl*nl", "CF*TF*TF*nh*nl", "CF*TF*TF*nh*nh"]
    vev = with_order("S", *names)
    light, mixed, heavy = (
        {term[1:3]: np.array(term.theta) for term in terms(vev, name) if term.structure == "1"}
        for name in names
    )
    assert light and light.keys() == mixed.keys() == heavy.keys()
    for key, weights in light.items():
        assert mixed[key] == pytest.approx(2 * weights) and heavy[key] == pytest.approx(weights)


def test_the_measured_term_of_gamma_chi_enters_with_its_error():
    """It adds γ/(3ε) (αs/4π)³ to Z_χ, and R's leading order is 1 at z = 0."""
    structure, unit = "CA*CA*CF", 3 * 4**3
    vev = replace(with_order("R", structure), without_masses=True)
    one_loop = shipped_grid("massless/R1")
    sums = BareSums(vev, {key: None for keys in vev.structures for key in keys} | {"1": one_loop}, 1)
    pole = sums.part(structure, eps_order=-1)[0]
    assert pole.error == pytest.approx(MEASURED_FLOWED_QUARK.error[structure] / unit, rel=1e-3)


def test_an_order_beyond_the_tables_is_refused():
    vev = with_order("R", "CF*CF*CF")
    with pytest.raises(FtgridError, match=r"N3LO needs the gluon's Z₃.* at 3 loops"):
        terms(vev, "CF*CF*CF", of_gauge_slope=True)
    with pytest.raises(FtgridError, match="N4LO needs γ_χ at 4 loops"):
        terms(replace(vev, structures=(*vev.structures, ("CF*CF*CF*CF",))), "CF*CF*CF*CF")
