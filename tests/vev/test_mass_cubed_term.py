"""The term in m³ of S from the bubble, against Borgulat et al. (2024) and against our diagrams."""

import numpy as np
import pytest
from mass_cubed_term import BETA_0, cubic_term, laurent, linear_term, ringed, whole_term_in_z
from scipy.special import spence

import ftgrid
from ftgrid.renormalisation.bare_sums import BareSums
from ftgrid.renormalisation.vevs import VEVS
from ftgrid.vev.core import grids_for

BUBBLE = "CF*TF*nl"


@pytest.mark.parametrize("power", [-1, -2, -3])
def test_the_poles_cancel(power):
    for series in linear_term(), cubic_term(), whole_term_in_z(0.01):
        assert laurent(series, power) == pytest.approx([0, 0, 0], abs=1e-11)


def test_the_term_in_m_is_the_published_one():
    """Eq. 3.6, and the analytic result of Artz et al. (2019), eq. 84."""
    expected = [1, 1 + np.log(2) - 3 / 4 * np.log(3), -15.7975101132708 / 16]
    assert ringed(linear_term()) == pytest.approx(expected, abs=1e-9)


def test_the_term_in_m_cubed_is_the_published_one_at_nlo_and_differs_by_beta_0_over_12_at_nnlo():
    """Eq. 3.7. The dilogarithm of 1/4 is `spence(3/4)`."""
    _, nlo, bubble = ringed(cubic_term())
    assert nlo == pytest.approx(7 / 2 + 4 * np.log(2) - 21 / 4 * np.log(3) - 3 * spence(3 / 4), abs=1e-9)
    assert bubble + BETA_0 / 12 == pytest.approx(-1.078, abs=5e-4)


def test_our_diagrams_have_the_term_in_z_of_the_bubble():
    """The next term, z log⁴z, leaves about 0.003. The published coefficient would leave 0.058."""
    z = 2.0**-20
    fresh = ftgrid.compute("S3_CFTFnl", m2t=[z], epsrel=1e-10, jobs=1)
    part = BareSums(VEVS["S"], grids_for("S", BUBBLE) | {BUBBLE: fresh}, z).part(BUBBLE)[0]
    slope = (part.value[0] - laurent(linear_term())[2]) / z
    assert slope == pytest.approx(laurent(whole_term_in_z(z))[2], abs=0.005)
