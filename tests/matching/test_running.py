import warnings

import numpy as np
import pytest
from numpy.polynomial.polynomial import polyval
from scipy.integrate import fixed_quad, quad

from ftgrid import InputError, ValidityWarning
from ftgrid.matching.coefficients import match
from ftgrid.matching.running import beta_function
from ftgrid.renormalisation.group import Group
from ftgrid.theory.evolution import GAMMA, qcd_beta
from ftgrid.theory.running import rundec


def test_fixed_order_is_the_sum_of_the_parts():
    matching = match("T", Lt=np.log(2 * 3**2 * 0.05) + np.euler_gamma)
    nlo, *nnlo = matching.parts.values()
    expected = 1 + 4 / 3 * nlo * 0.25 / np.pi + np.dot(nnlo, [16 / 9, 4, 8 / 3]) * (0.25 / np.pi) ** 2
    assert matching.summed(0.25, 4)[0] == pytest.approx(expected, abs=1e-13)
    curve = match("T").at(0.05, 3, nf=4, alpha_s=0.25, fixed_order=True)
    assert curve.zeta == pytest.approx([expected], abs=1e-9)


def test_the_scalar_coefficient_runs_like_a_mass():
    low, high = (match("S").at([0.02, 0.1], mu, nf=5) for mu in (5, 91.1876))

    def gamma(log_mu2):
        a = rundec.CRunDec().AlphasExact(0.118, 91.1876, np.exp(log_mu2 / 2), 5, 5) / (4 * np.pi)
        return sum(polyval(5, row) * a**loops for loops, row in enumerate(GAMMA[:3], 1))

    expected = np.exp(-fixed_quad(np.vectorize(gamma), 2 * np.log(5), 2 * np.log(91.1876), n=12)[0])
    assert high.alpha_s == pytest.approx(0.118, rel=1e-9)
    assert high.zeta / low.zeta == pytest.approx(expected, rel=2e-5)


@pytest.mark.parametrize(
    ("current", "fields"),
    [("S", "ringed"), ("V", "ringed"), ("T", "ringed"), ("T/S", "msbar"), ("T", "msbar")],
)
@pytest.mark.parametrize(("pt_order", "power"), [("nlo", 2), ("nnlo", 3)])
def test_the_scale_error_is_of_the_next_order(current, fields, pt_order, power):
    curves = [match(current, pt_order, fields).at(0.05, nf=3, alpha_s=each) for each in (0.002, 0.001)]
    assert curves[0].scale_error / curves[1].scale_error == pytest.approx(2**power, rel=0.02)
    fixed = match(current, pt_order, fields).at(0.05, nf=3, alpha_s=0.001, fixed_order=True)
    assert 0 < abs(fixed.zeta - curves[1].zeta) < curves[1].scale_error


def test_the_three_ways_to_give_the_coupling_agree():
    usual = match("S").at(0.05, nf=5)
    # RunDec's Λ for αs(M_Z) = 0.118 comes from a series in 1/log, which is good to some 1e-4.
    for coupling in (
        {"alpha_s": usual.alpha_s},
        {"lambda_msbar": rundec.CRunDec().LamImpl(0.118, 91.1876, 5, 5)},
    ):
        assert match("S").at(0.05, nf=5, **coupling).zeta == pytest.approx(usual.zeta, rel=2e-4)
    assert match("S").at(0.05, nf=5, alpha_s_mz=0.119).alpha_s > usual.alpha_s + 0.005


def test_a_ratio_and_its_inverse_both_warn_if_their_errors_are_at_odds():
    curves = []
    for ratio, errors in ("A/P", "21.6 % for ζ, but 5.4 %"), ("P/A", "5.4 % for ζ, but 21.6 %"):
        with pytest.warns(ValidityWarning, match=f"at t = 0.15 /GeV²: it is {errors} for its inverse"):
            curves.append(match(ratio).at([0.15, 0.02], 3, nf=3))
    for one, other in curves, curves[::-1]:
        assert one.inverse_error / one.zeta == pytest.approx(other.scale_error / other.zeta, rel=1e-9)


def test_a_band_that_is_flat_by_accident_brings_a_warning():
    """The next order moves this coefficient by several of its scale errors, but not of the inverse's."""
    with pytest.warns(ValidityWarning, match="0.2 % for ζ, but 4.5 % for its inverse"):
        nnlo = match("S", fields="msbar").at(0.02, 3, nf=5)
    with warnings.catch_warnings(action="ignore"):
        shift = abs(match("S", "n3lo").at(0.02, 3, nf=5).zeta - nnlo.zeta)
    assert 3 * nnlo.scale_error < shift < nnlo.inverse_error


@pytest.mark.parametrize("nf", [0, 3, 16])
def test_the_general_beta_function_is_that_of_qcd_for_its_colour_factors(nf):
    """The number of gluons is not in β through three loops, so another one only avoids the table of QCD."""
    assert beta_function(Group(NA=9), nf) == pytest.approx(qcd_beta(nf)[:3], rel=1e-12)


@pytest.mark.parametrize(
    ("nf", "group", "alpha_s"), [(12, {}, 0.05), (16, {}, 0.03), (2, {"Nc": 2, "TF": 2}, 0.2)]
)
def test_many_flavours_run_as_their_beta_function_says(nf, group, alpha_s):
    """Both the distance in log μ² and the change of ζ_S are integrals over the coupling."""
    curve = match("S", "nlo").at(0.02, 50, nf=nf, alpha_s=alpha_s, **group)
    CA, CF, sea = curve.group.CA, curve.group.CF, curve.group.TF * nf
    gamma = [3 / 4 * CF, CF * (3 / 32 * CF + 97 / 96 * CA - 5 / 24 * sea)]
    beta, ends = beta_function(curve.group, nf), (alpha_s / np.pi, curve.matching_alpha_s[0] / np.pi)
    distance = quad(lambda a: 1 / (a**2 * polyval(a, beta)), *ends)[0]
    assert distance == pytest.approx(2 * np.log(50 / curve.matching_scale[0]), rel=1e-8)
    change = quad(lambda a: polyval(a, gamma) / (a * polyval(a, beta)), *ends)[0]
    start = match("S", "nlo").summed(curve.matching_alpha_s[0], nf, **group)[0]
    assert curve.zeta == pytest.approx([start * np.exp(-change)], rel=1e-8)


def test_a_coupling_beyond_the_fixed_point_brings_a_warning():
    with pytest.warns(ValidityWarning, match="beyond the zero of the 5-loop β function at 0.0398"):
        curve = match("S/V").at(0.02, nf=16, alpha_s=0.1)
    assert curve.matching_alpha_s[0] > 0.1


def test_the_sum_for_adjoint_quarks():
    matching, a = match("T"), 0.2 / np.pi
    nlo, *nnlo = matching.parts.values()
    expected = 1 + 2 * nlo * a + np.dot(nnlo, [4, 4, 8]) * a**2
    assert matching.summed(0.2, 2, CA=2, CF=2, TF=2)[0] == pytest.approx(expected, abs=1e-13)


def test_the_mass_does_not_evolve_at_four_loops_outside_qcd():
    with pytest.raises(InputError, match="quartic Casimirs"):
        match("S/V", "n3lo").at(0.02, nf=2, alpha_s=0.2, Nc=2)


def test_a_band_that_leaves_perturbation_theory_is_cut_off_with_a_warning():
    with pytest.warns(ValidityWarning, match="from t = 0.3 /GeV² on"):
        curve = match("S").at([0.05, 0.3], nf=3)
    assert (curve.lower <= curve.zeta).all() and (curve.zeta < curve.upper).all()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"t": 2}, "αs exceeds 1 at the scale 0.375 GeV"),
        ({"t": -1}, "positive"),
        ({"mu": 0.1}, "αs exceeds 1 at the scale 0.1 GeV"),
        ({"nf": 2}, "give --alpha-s or --lambda-msbar"),
        ({"nf": 3.5}, "whole number"),
        ({"nf": 17}, "from 0 to 16, not 17; asymptotic freedom"),
        ({"Nc": 2, "TF": 2}, "from 0 to 2, not 3"),
        ({"nf": 11, "Nc": 2}, "from 0 to 10, not 11"),
        ({"Nc": 4}, "serves for QCD alone"),
        ({"alpha_s": 0.3, "lambda_msbar": 0.3}, "only one"),
        ({"variation": [2, 4]}, "around 1"),
        ({"variation": []}, "around 1"),
    ],
)
def test_bad_arguments(arguments, message):
    with pytest.raises(InputError, match=message):
        match("S").at(**{"t": 0.1, "nf": 3} | arguments)
