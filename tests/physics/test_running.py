import csv
from pathlib import Path

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from ftgrid.errors import InputError
from ftgrid.physics.running import PRECISION, central_point, flow_scale, varied_point
from ftgrid.physics.setup import Setup

with (Path(__file__).parents[1] / "data/ratios.csv").open() as stream:
    ROWS = list(csv.DictReader(stream))


def point_of(quark, t, **inputs):
    setup = Setup.of(quark, **inputs)
    return central_point(setup, np.atleast_1d(t), setup.mass)


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["quark"] + row["t"])
def test_scale_coupling_and_mass_match_the_reference(row):
    point = point_of(row["quark"], float(row["t"]))
    assert point.mu == pytest.approx(float(row["mu"]), rel=5e-7)
    assert point.alpha_s == pytest.approx(float(row["alpha_s"]), rel=5e-7)
    # The reference starts the mass one shortest step of rundec, 1e-4 in log μ, above m̄(m̄).
    stepped = point_of(row["quark"], float(row["t"]), mass_scale=Setup.of(row["quark"]).mass * np.exp(1e-4))
    assert stepped.mass == pytest.approx(float(row["m_at_mu"]), rel=5e-7)
    assert point.mass == pytest.approx(float(row["m_at_mu"]), rel=5e-5)


@pytest.mark.parametrize(("quark", "mu"), [("strange", 2.0), ("charm", 1.273), ("bottom", 4.183)])
def test_the_mass_is_the_input_at_its_own_scale(quark, mu):
    assert point_of(quark, 0.1, scale=mu).mass == pytest.approx(Setup.of(quark).mass, rel=1e-14)


@pytest.mark.parametrize("distance", [0, 1e-9, -1e-9, 1e-6, -5e-5, 9e-4, 2e-3, -0.5, -4])
def test_the_coupling_is_right_however_short_the_run(distance):
    found = point_of("bottom", 0.1, scale=91.1876 * np.exp(distance), alpha_s_loops=1).alpha_s
    assert found == pytest.approx(0.118 / (1 + 0.118 / np.pi * 23 / 6 * distance), rel=PRECISION)


def test_the_coupling_decouples_at_the_thresholds():
    for mu, nf in (4.183, 4), (1.273, 3):
        below, above = (point_of("strange", 0.1, scale=mu, nf=n).alpha_s[0] for n in (nf, nf + 1))
        a = above / np.pi
        assert below / above - 1 == pytest.approx(
            11 / 72 * a**2 + (0.9721 - 0.0847 * nf) * a**3, abs=3 * a**4
        )


def test_the_variation_solves_the_one_loop_equations():
    point, nf = point_of("charm", 0.1), 4
    start = [point.alpha_s[0] / np.pi, point.mass[0]]
    a, mass = solve_ivp(
        lambda _, y: [-(11 / 4 - nf / 6) * y[0] ** 2, -y[0] * y[1]],
        [0, np.log(1 / 4)],
        start,
        rtol=1e-12,
        atol=0,
    ).y[:, -1]
    varied = varied_point(point, 0.5, nf, (1, 1))
    assert (varied.alpha_s[0], varied.mass[0]) == pytest.approx((np.pi * a, mass), rel=PRECISION)


@pytest.mark.parametrize("factor", [0.5, 1, 1 + 1e-6, 2])
def test_the_variation_with_all_loops_is_a_change_of_the_central_scale(factor):
    varied = varied_point(point_of("charm", 0.05), factor, 4, (5, 4))
    moved = point_of("charm", 0.05, scale_factor=factor)
    assert varied.mass == pytest.approx(moved.mass, rel=PRECISION)
    assert varied.Lt == pytest.approx(moved.Lt)


def test_the_flow_scale_meets_the_masses_where_the_paper_says():
    assert flow_scale(np.array([0.173, 0.016])) == pytest.approx([1.273, 4.183], rel=2e-3)


@pytest.mark.parametrize("t", [0.7, 1, 3, 30, 1e6])
def test_low_scales_are_refused_and_rundec_prints_nothing(t, capfd):
    with pytest.raises(InputError, match=r"αs exceeds 1.*μ = "):
        point_of("strange", [0.1, t])
    assert capfd.readouterr() == ("", "")


def test_other_failures_of_the_running_are_named():
    with pytest.raises(InputError, match=r"m_c\(m_c\) = 0.2 GeV"):
        point_of("charm", 0.01, mass=0.2)
    with pytest.raises(InputError, match="threshold"):
        point_of("strange", 0.01, charm_threshold=0.3)
    with pytest.raises(InputError, match="scale variation"):
        varied_point(point_of("charm", 0.1), 0.02, 4, (1, 2))
