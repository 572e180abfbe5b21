"""The shipped N3LO results. test_bubble_chain.py has their terms in nl²."""

from dataclasses import replace
from functools import cache
from math import log, log2

import numpy as np
import pytest
from numpy.polynomial import Polynomial
from numpy.polynomial.polynomial import polyval
from scipy.integrate import fixed_quad

from ftgrid.errors import FtgridError
from ftgrid.matching import bare
from ftgrid.matching.coefficients import match
from ftgrid.matching.zeta import renormalised
from ftgrid.renormalisation.anomalous_dimensions import FLOWED_QUARK, MEASURED_FLOWED_QUARK, OF_CURRENT
from ftgrid.renormalisation.series import Powers
from ftgrid.theory import evolution
from ftgrid.theory.running import rundec

STRUCTURES = bare.structures(3)[4:]


@cache
def n3lo(current):
    return match(current, "n3lo")


def in_qcd(table, loops, nf):
    return sum(x * Powers.of(name).su3(nf) for name, x in table.items() if Powers.of(name).order == loops)


def changed(current, structure, eps_order, shift=0.0, error=0.0):
    """S/V, with one bare coefficient moved or made less certain."""
    grids = {name: dict(bare.shipped_grids(name, 3)) for name in "SV"}
    grid = grids[current][structure]
    row = (grid.eps_order == eps_order)[:, None]
    replicas, systematic = grid.samples.replicas + shift * row, grid.samples.systematic + error * row
    samples = replace(grid.samples, replicas=replicas, systematic=systematic)
    grids[current][structure] = replace(grid, samples=samples)
    return replace(n3lo("S/V"), **renormalised("SV", grids, 3)._asdict())


@pytest.mark.parametrize("current", OF_CURRENT)
@pytest.mark.filterwarnings("ignore:the scale error is unreliable")  # as it is for S with MS-bar fields
def test_every_part_is_good_to_1e_3_and_the_lower_orders_stay(current):
    found, nnlo = n3lo(current), match(current, "nnlo", "msbar")
    assert found.fields == "msbar" and list(found.parts) == [*nnlo.parts, *STRUCTURES]
    assert max(found.parts_error.values()) < 1e-3
    assert {name: found.parts[name] for name in nnlo.parts} == pytest.approx(nnlo.parts, abs=1e-12)
    curves = [each.at(0.05, nf=4) for each in (found.lower_orders()[-1], nnlo)]
    assert curves[0].zeta == pytest.approx(curves[1].zeta, abs=1e-12)


@pytest.mark.parametrize(
    ("current", "checked"), [("S", "SV"), ("P", "SV"), ("V", "V"), ("A", "V"), ("T", "TV")]
)
def test_the_poles_cancel_and_those_that_give_gamma_chi_are_no_check(current, checked):
    poles = [pole for pole in n3lo(current).poles if pole.structure in STRUCTURES]
    expected = [(name, each, k) for name in checked for each in STRUCTURES for k in (-3, -2, -1)]
    assert sorted(pole[:3] for pole in poles) == sorted(each for each in expected if each[::2] != ("V", -1))
    assert max(pole.pull for pole in poles) < 4 and max(pole.error for pole in poles) < 1e-3


@pytest.mark.parametrize(("current", "key"), [("S", "m"), ("T", "T")])
def test_the_single_poles_give_the_known_anomalous_dimensions(current, key):
    found = n3lo(f"{current}/V").anomalous_dimensions
    assert list(found) == ["chi", key] and found["chi"].known is None
    assert found["chi"].value == pytest.approx(n3lo("V").anomalous_dimensions["chi"].value, abs=1e-9)
    for name in STRUCTURES:
        assert found[key].known[name] == OF_CURRENT[current][name]
        assert abs(found[key].value[name] - OF_CURRENT[current][name]) < 4 * found[key].error[name] < 0.5


@pytest.mark.parametrize(
    ("current", "eps_order", "blamed"), [("S", -3, "S"), ("V", -2, "V"), ("S", -1, "S"), ("V", -1, "S")]
)
def test_a_corrupted_pole_is_caught(current, eps_order, blamed):
    with pytest.raises(FtgridError, match=rf"dimensions:\n  {blamed}, CA\*CF\*CF, ε\^{eps_order}: .*$"):
        changed(current, "CA*CF*CF", eps_order, shift=0.5)


@pytest.mark.parametrize("current", "ST")
def test_a_wrong_anomalous_dimension_is_caught(current, monkeypatch):
    monkeypatch.setitem(OF_CURRENT[current], "CA*CA*CF", OF_CURRENT[current]["CA*CA*CF"] + 1)
    with pytest.raises(FtgridError, match=rf"dimensions:\n  {current}, CA\*CA\*CF, ε\^-1: .*$"):
        match(current, "n3lo")


def test_a_lower_order_that_ends_too_early_in_eps_is_refused():
    grids = dict(bare.shipped_grids("V", 3))
    grids["CA*CF"] = replace(grids["CA*CF"], eps_order=grids["CA*CF"].eps_order[:-1])
    with pytest.raises(FtgridError, match=r"zetaV2_CACF ends at ε\^0, but 3 loops need it through ε\^1"):
        renormalised("V", {"V": grids}, 3)


def test_the_error_of_the_vector_pole_enters_the_anomalous_dimensions_but_no_ratio():
    found = changed("V", "CA*CA*CF", -1, error=100.0)
    for each in found.anomalous_dimensions.values():
        assert each.error["CA*CA*CF"] == pytest.approx(300, rel=1e-3) and each.error["CF*CF*CF"] < 0.2
    assert found.parts_error == pytest.approx(n3lo("S/V").parts_error, abs=1e-12)


def test_gamma5_changes_nothing():
    assert n3lo("P").parts == n3lo("S").parts
    assert max(map(abs, [*n3lo("A/V").parts.values(), *n3lo("A/V").parts_error.values()])) < 1e-13


def test_a_ratio_takes_either_fields_and_is_expanded():
    assert match("S/V", "n3lo", "ringed").parts == n3lo("S/V").parts
    s, v, ratio = (
        Polynomial([1, *(in_qcd(n3lo(each).parts, n, 4) for n in (1, 2, 3))]) for each in ("S", "V", "S/V")
    )
    assert (ratio * v).coef[:4] == pytest.approx(s.coef, abs=1e-10)


@pytest.mark.parametrize("current", ["S", "V", "T", "S/V"])
@pytest.mark.parametrize("nf", [0, 3, 5])
def test_the_logarithms(current, nf):
    """∂ζ/∂L_t = (β a ∂/∂a − γ) ζ"""
    found, logs = n3lo(current), np.linspace(-2, 2, 4)
    parts = [replace(found, Lt=Lt).parts for Lt in logs]
    c1, c2, c3 = (Polynomial.fit(logs, [in_qcd(each, n, nf) for each in parts], 3) for n in (1, 2, 3))
    tables = [OF_CURRENT[current[0]]]
    tables += [FLOWED_QUARK, found.anomalous_dimensions["chi"].value] * ("/" not in current)
    g1, g2, g3 = (sum(in_qcd(table, n, nf) for table in tables) / 4**n for n in (1, 2, 3))
    b1, b2 = (polyval(nf, evolution.BETA[n - 1]) / 4**n for n in (1, 2))
    assert c3.deriv()(logs) == pytest.approx(((2 * b1 - g1) * c2 + (b2 - g2) * c1 - g3)(logs), abs=1e-7)


@pytest.mark.parametrize("current", ["S/V", "T/S", "S", "V"])
def test_the_scale_error_is_of_the_next_order(current):
    larger, smaller = (n3lo(current).at(0.05, nf=3, alpha_s=each).scale_error[0] for each in (0.008, 0.004))
    assert log2(larger / smaller) == pytest.approx(4, abs=0.1)


@pytest.mark.parametrize("current", ["S/V", "V/P", "V"])
def test_the_evolution_has_gamma_m_at_four_loops_and_gamma_chi_at_three(current):
    flowed = FLOWED_QUARK | n3lo("V").anomalous_dimensions["chi"].value
    rows = {
        "S/V": [polyval(5, row) for row in evolution.GAMMA[:4]],
        "V/P": [-polyval(5, row) for row in evolution.GAMMA[:4]],
        "V": [in_qcd(flowed, loops, 5) for loops in (1, 2, 3)],
    }

    def gamma(log_mu2):
        alpha_s = rundec.CRunDec().AlphasExact(0.118, 91.1876, np.exp(log_mu2 / 2), 5, 5)
        return polyval(alpha_s / (4 * np.pi), [0, *rows[current]])

    low, high = (n3lo(current).at(0.02, mu, nf=5) for mu in (5, 91.1876))
    expected = np.exp(-fixed_quad(np.vectorize(gamma), 2 * log(5), 2 * log(91.1876), n=12)[0])
    assert high.zeta / low.zeta == pytest.approx(expected, rel=2e-5)


def test_the_table_holds_the_measured_gamma_chi():
    found = n3lo("V").anomalous_dimensions["chi"]
    assert MEASURED_FLOWED_QUARK.error == pytest.approx(found.error, rel=0.05, abs=1e-13)
    for name, value in found.value.items():
        assert abs(MEASURED_FLOWED_QUARK.value[name] - value) < 0.01 * found.error[name] + 1e-13
