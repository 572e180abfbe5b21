import csv
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
from scipy.special import zeta

import ftgrid
from ftgrid.definition.catalog import find
from ftgrid.errors import InputError
from ftgrid.renormalisation.bare_sums import THETA, BareSums
from ftgrid.renormalisation.vevs import VEVS
from ftgrid.theory.evolution import evolution
from ftgrid.vev.core import grids_for, massless_part, shipped_grid, shipped_parts
from ftgrid.vev.parts import massless_coefficients, parts

THREE_LOOP = ("CF*CF", "CA*CF", "CF*TF*nl")

with (Path(__file__).parents[1] / "data/nnlo.csv").open() as stream:
    ROWS = list(csv.DictReader(stream))

NNLO = [(name, structure) for name, vev in VEVS.items() for structure in vev.structures[2]]
CHEAP = [("S", "CF*TF*nl"), ("R", "CF*TF*nl"), ("E", "CF*TF*nl"), ("E", "TF*TF*nh*nl")]
POINTS = [2.0**-11, 1.0, 2.0**11]
# Artz et al. (2019), eqs. 75, 79 and 84, with the rounding of each. They print 27.9786 for CA*CA;
# the value here is the later one of Borgulat et al. (2024), eq. 4.17, which multiplies (αs/π)².
PUBLISHED = {
    ("C2", "CF*CF"): (30.3914, 5e-5),
    ("C2", "CA*CF"): (-23.7947, 5e-5),
    ("C2", "CF*TF*nl"): (-3.92254571133597, 1e-13),
    ("s20", "CF*CF"): (19.6422, 5e-5),
    ("s20", "CA*CF"): (41.3897, 5e-5),
    ("s20", "CF*TF*nl"): (-15.7975101132708, 1e-12),
    ("e20", "CA*CA"): (16 * 1.74865, 16 * 5e-6),
    ("e20", "CA*TF*nl"): (-31.5652187127843, 1e-12),
    ("e20", "CF*TF*nl"): (16 * zeta(3) - 43 / 3, 1e-13),
    ("e20", "TF*TF*nl*nl"): (8 * np.pi**2 / 27 - 80 / 81, 1e-13),
}


@pytest.mark.parametrize("row", ROWS, ids=lambda row: "-".join(list(row.values())[:4]))
def test_a_separate_derivation(row):
    sea = float(Fraction(row["sea_m2t"])) if row["sea_m2t"] else None
    value, error = parts(row["vev"], float(row["m2t"]), sea_m2t=sea)[row["structure"]]
    assert abs(value - float(row["value"])) < 4 * np.hypot(error, float(row["error"]))


@pytest.mark.parametrize(("name", "structure"), NNLO)
def test_parts_are_good_to_2e_5(name, structure):
    assert parts(name, np.geomspace(2.0**-11, 2.0**11, 89))[structure].error.max() < 2e-5


@pytest.mark.parametrize(("name", "structure"), NNLO)
def test_shipped_grids_are_those_of_the_derived_sums(name, structure):
    for grid in grids_for(name, structure).values():
        assert grid.provenance.digest == find(grid.name).digest
        assert grid.converged.all()


def assert_finite(name, structure, grids):
    """Both poles vanish, within errors that are a small part of the largest bare coefficient."""
    vev = VEVS[name]
    sums = BareSums(vev, grids, POINTS)
    largest = np.max([abs(sums.bare(structure, eps_order).value) for eps_order in (-2, -1, 0)], axis=0)
    size = largest * abs(vev.normalisation) / 16 / sums.m2t ** (vev.power_of_mass / 2)
    for eps_order in -2, -1:
        pole = sums.part(structure, eps_order=eps_order)[0]
        assert (abs(pole.value) <= 5 * pole.error).all()
        assert (pole.error < 2e-4 * size).all()


@pytest.mark.parametrize(("name", "structure"), NNLO)
def test_poles_cancel_in_the_shipped_grids(name, structure):
    assert_finite(name, structure, grids_for(name, structure))


@pytest.mark.parametrize(("name", "structure"), CHEAP)
def test_poles_cancel_in_freshly_derived_sums(name, structure):
    derived = ftgrid.derive(name, 3, structure=structure)[structure].definition
    fresh = ftgrid.compute(derived, m2t=POINTS, epsrel=1e-5, seed=5, jobs=1)
    assert_finite(name, structure, grids_for(name, structure) | {structure: fresh})


@pytest.mark.parametrize("key", PUBLISHED, ids="-".join)
def test_massless_coefficients_to_three_decimals(key):
    assert massless_coefficients()[key].value == pytest.approx(PUBLISHED[key][0], abs=5e-4)


@pytest.mark.parametrize("key", PUBLISHED, ids="-".join)
def test_massless_coefficients_to_all_printed_digits(key):
    (value, error), (published, rounding) = massless_coefficients()[key], PUBLISHED[key]
    assert abs(value - published) < rounding + 4 * error
    assert error < 5e-5


def test_e_at_nlo_is_the_known_one():
    found = parts("E", 0, pt_order="nlo")
    assert found["1"].value == pytest.approx(1, rel=1e-14)
    assert 4 * found["CA"].value == pytest.approx(52 / 9 + 22 / 3 * np.log(2) - 3 * np.log(3), rel=1e-10)
    assert 4 * found["TF*nl"].value == pytest.approx(-8 / 9, rel=1e-10)


@pytest.mark.parametrize("name", "SR")
@pytest.mark.parametrize("structure", THREE_LOOP)
def test_the_massive_grids_approach_the_massless_ones(name, structure):
    """Extrapolated from the grids alone: (θ − 1)ⁿ removes z Pₙ₋₁(log z)."""
    limit, grids = massless_part(name, structure)[0], grids_for(name, structure)
    sums = BareSums(VEVS[name], grids, [2.0**-20, 2.0**-14, 2.0**-8])
    plain, better, best = (sums.part(structure, (1 - THETA) ** n)[0] for n in range(3))
    distance = abs(plain.value - limit.value)
    assert distance[0] < distance[1] / 5 < distance[2] / 25
    truncation = abs(best.value[0] - better.value[0])
    assert abs(best.value[0] - limit.value) < truncation + 4 * np.hypot(best.error[0], limit.error)
    value, error = parts(name, 0)[structure]
    assert abs(value - limit.value) < 4 * np.hypot(error, limit.error) and error < 2e-5


@pytest.mark.parametrize(
    "structure", [each for order in VEVS["E"].structures for each in order if "nh" in each]
)
def test_a_light_flavour_in_e_is_a_massless_one(structure):
    found = parts("E", 0)
    massive, massless = found[structure], found[structure.replace("nh", "nl")]
    count = 2 if structure == "TF*TF*nh*nl" else 1
    assert abs(massive.value - count * massless.value) < 4 * np.hypot(massive.error, count * massless.error)


@pytest.mark.parametrize("name", "SR")
def test_the_limit_below_the_grids_has_an_honest_error(name, monkeypatch):
    """With the grids taken to end earlier, the limit can be held against their own values."""
    z = 2.0 ** np.array([-20, -16, -13])
    direct = [shipped_parts(name, THREE_LOOP, z, theta) for theta in (0, 1)]
    monkeypatch.setattr("ftgrid.vev.core.tabulated_range", lambda *_: (2.0**-12, 2.0**11))
    for theta, structure in np.ndindex(2, 3):
        key = THREE_LOOP[structure]
        limit, known = shipped_parts(name, THREE_LOOP, z, theta)[key][0], direct[theta][key][0]
        assert (abs(limit.value - known.value) < limit.error + 4 * known.error).all()


def test_a_heavy_quark_decouples_from_e():
    """At μ = m̄, αs′/αs = 1 + (αs/π)² TF (2/9 CA − 13/48 CF), which is 11/72 (αs/π)² in QCD."""
    z = 2.0 ** np.arange(6, 12)
    found = parts("E", z, np.log(2 * z) + np.euler_gamma)
    basis = np.array([z**0, 1 / z, np.log(z) / z, 1 / z**2, np.log(z) / z**2]).T
    constants = {"TF*nh": 0, "CA*TF*nh": 2 / 9, "CF*TF*nh": -13 / 48, "TF*TF*nh*nl": 0, "TF*TF*nh*nh": 0}
    for structure, constant in constants.items():
        assert np.linalg.lstsq(basis, found[structure].value)[0][0] == pytest.approx(constant, abs=1e-4)


@pytest.mark.parametrize(
    ("name", "nl", "nh"), [("E", 3, 1), ("E", 0, 0), ("E", 1, 3), ("S", 4, 1), ("R", 0, 2)]
)
def test_the_scale_dependence_is_that_of_the_renormalisation_group(name, nl, nh):
    """E does not depend on μ, and S̄ and R̄ only through Z_χ: Artz et al. (2019), eqs. 60–65."""
    nf, step, equations = nl + nh, 3e-4, evolution(nl + nh, 3, 3)

    def mismatch(alpha_s):
        moved = equations.alpha_s(equations.log_scale(alpha_s) + np.array([-step, step]))
        mass = equations.mass_factor(moved) / equations.mass_factor(alpha_s)
        value = parts(name, 0.4 * mass**2, 0.7 + np.array([-step, step])).summed(moved, nl=nl, nh=nh).value
        slope = np.diff(np.log(abs(value) * mass ** VEVS[name].power_of_mass))[0] / (2 * step)
        gamma1 = (223 / 3 - 16 * np.log(2)) * 4 - (3 + 16 * np.log(2)) * 16 / 9 - 88 / 9 * nf
        a = alpha_s / (4 * np.pi)
        return slope + VEVS[name].quark_bilinear * (4 * a + gamma1 / 2 * a**2)

    weak, weaker = (mismatch(alpha_s) / (alpha_s / np.pi) ** 3 for alpha_s in (0.002, 0.001))
    assert weaker == pytest.approx(weak, rel=0.02, abs=1)  # a term 0.01 (αs/π)² would add 16


def test_the_sum_for_other_colours():
    found, a = parts("R", 1, sea_m2t=0), 0.1
    CF, at = 15 / 8, {key: found[key].value for key in found.by_power}
    nnlo = CF * (CF * at["CF*CF"] + 4 * at["CA*CF"] + 3 / 2 * at["CF*TF*nl"] + at["CF*TF*nh"])
    expected = -4 / (8 * np.pi**2) * (at["1"] + a * CF * at["CF"] + a**2 * nnlo)
    assert found.summed(np.pi * a, Nc=4, nl=2, nh=2).value == pytest.approx(expected, rel=1e-13)
    assert parts("E", 1, pt_order="lo").summed(0.2, Nc=2).value == pytest.approx(9 * 0.2 / (32 * np.pi))


def test_the_sum_for_adjoint_quarks():
    """SU(2) with two adjoint flavours has CA = CF = TF = 2, and three gluons and three colours of quarks."""
    a, adjoint = 0.2 / np.pi, {"Nc": 2, "TF": 2, "nl": 2, "nh": 0}
    e_10 = (13 / 9 + 11 / 6 * np.log(2) - 3 / 4 * np.log(3)) * 2 - 2 / 9 * 4  # Borgulat et al., eq. 4.17
    energy = parts("E", 0, pt_order="nlo").summed(0.2, **adjoint).value
    assert energy == pytest.approx(9 / 32 * a * (1 + a * e_10), rel=1e-10)
    found = parts("R", 1)
    at = {key: found[key].value for key in found.by_power}
    nnlo = 4 * at["CF*CF"] + 4 * at["CA*CF"] + 8 * at["CF*TF*nl"]
    expected = -3 / (8 * np.pi**2) * (at["1"] + 2 * a * at["CF"] + a**2 * nnlo)
    assert found.summed(0.2, **adjoint).value == pytest.approx(expected, rel=1e-13)


def test_errors_at_nearby_points_are_correlated():
    part = shipped_parts("R", THREE_LOOP, np.array([1e-5, 1e-4]))["CA*CF"][0]
    assert len(part.shifts) == len(shipped_grid("R3_CACF").samples.replicas)
    assert np.linalg.norm(np.diff(part.shifts)) < 0.2 * np.linalg.norm(part.shifts[:, 0])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("S", 3000), "lies above 2048"),
        (("E", 5000, 0, "nlo"), "decouple"),
        (("S", -1), "not be negative"),
        (("S", 1, 0, "nnlo", -1), "not be negative"),
        (("S", 1, 0, "nlo", 1), "NNLO only"),
        (("E", 1, 0, "nnlo", 1), "NNLO only"),
        (("S", [[1]]), "list"),
        (("S", 1, 0, 2), "pt_order"),
    ],
)
def test_bad_arguments(arguments, message):
    with pytest.raises(InputError, match=message):
        parts(*arguments)
