"""The large three-loop sums of S, R, E and dS/dt take minutes; scripts/operator-vevs integrates those too."""

from dataclasses import replace

import numpy as np
import pytest
from operator_files import KINETIC, SLOPE, E, operator_file, times
from scipy.special import zeta

import ftgrid
from ftgrid.bare import cache
from ftgrid.bare.integration import Goal, Sums
from ftgrid.diagrams import rules
from ftgrid.diagrams.operators import find_operator
from ftgrid.errors import InputError, MistypedOperatorError
from ftgrid.grid.model import Samples
from ftgrid.operators import calculation, checks
from ftgrid.operators.calculation import grid_points
from ftgrid.renormalisation.bare_sums import BareSums, at_scale
from ftgrid.renormalisation.vevs import VEVS, operator_vev
from ftgrid.vev.core import parts_from_grids, shipped_grid
from ftgrid.vev.parts import parts

Z = np.array([0.002, 0.3, 50])
FILES = {"S": ["chibar chi"], "R": KINETIC, "E": E}


def assert_agree(found, expected, precision):
    """Within errors, which must be small beside the values."""
    error = np.hypot(found.error, expected[1])
    assert (abs(found.value - expected[0]) <= 5 * error + 1e-13 * abs(expected[0])).all()
    assert error.max() < precision * abs(expected[0]).max()


@pytest.mark.parametrize("name", FILES)
def test_files_give_the_shipped_results_at_nlo(tmp_path, name):
    z = np.array([50, 0, 0.3, 0.3] + [1e-7, 4000] * (name != "R"))
    found = ftgrid.vev_parts(operator_file(tmp_path, FILES[name]), z, 0.7, "nlo", jobs=1)
    expected = parts(name, z, 0.7, "nlo")
    assert list(found.by_power) == list(expected.by_power)
    for key in expected.by_power:
        assert_agree(found[key], np.multiply(expected[key], np.sqrt(z) ** (name == "S")), 1e-7)
    assert [check.status for check in found.checks.values()] == ["passed", "passed", "met"]


@pytest.mark.parametrize("name", FILES)
def test_files_give_the_shipped_results_at_nnlo(tmp_path, monkeypatch, name):
    """A three-loop sum is read from the shipped grid that has its digest."""

    def get(sums, *arguments):
        if sums.loops < 3:
            return cache.kept_grids(sums, *arguments)
        known = {key: shipped_grid(VEVS[name].grid_name(key)) for key in VEVS[name].structures[2]}
        by_digest = {grid.provenance.digest: grid for grid in known.values()}
        return {
            key: by_digest[part.definition.digest] for key, part in ftgrid.derive(sums.operator, 3).items()
        }

    monkeypatch.setattr(calculation, "kept_grids", get)
    found, expected = (
        ftgrid.vev_parts(operator_file(tmp_path, FILES[name]), Z, -1, jobs=1),
        parts(name, Z, -1),
    )
    assert list(found.by_power) == list(expected.by_power) and found.checks["poles"].status == "passed"
    for key in expected.by_power:
        assert_agree(found[key], np.multiply(expected[key], np.sqrt(Z) ** (name == "S")), 1e-3)


def test_the_derivative_of_s(tmp_path):
    """With S = m f(z, L_t)/t, t^(5/2) dS/dt is √z (θ + ∂/∂L_t − 1) f."""
    operator, Lt = find_operator(operator_file(tmp_path, SLOPE)), 0.4
    bare = {}
    for loops, key, goal in [(1, "1", 1e-12), (2, "CF", 1e-9), (3, "CF*TF*nl", 1e-5), (3, "CF*TF*nh", 1e-3)]:
        sums = Sums(operator, loops, grid_points() if loops < 3 else [*Z], 3 - loops, {"structure": key})
        bare |= cache.kept_grids(sums, Goal(goal, 0.0), "", jobs=1)
        f, theta = (parts_from_grids("S", (key,), Z, n)[key] for n in (0, 1))
        expected = at_scale(theta, Lt) + at_scale(f, Lt) * -1
        for k in range(1, len(f)):
            expected += f[k] * (k * Lt ** (k - 1))
        found = at_scale(BareSums(operator_vev("slope", 5, True, [[]] * 3), bare, Z).part(key), Lt)
        assert_agree(found, np.sqrt(Z) * [expected.value, expected.error], 1e4 * goal if loops < 3 else 2e-3)


def test_a_product_of_singlets_factorises(tmp_path):
    """The terms of χ̄χ E with NA are those of S times those of E."""
    found = ftgrid.vev_parts(operator_file(tmp_path, times(["1 chibar chi"], E)), Z, 0.5, jobs=1)
    s, e = parts("S", Z, 0.5), parts("E", Z, 0.5)
    pairs = {"NA": ("1", "1"), "CF*NA": ("CF", "1"), "CA*NA": ("1", "CA"), "NA*TF*nh": ("1", "TF*nh")}
    for key, (of_s, of_e) in pairs.items():
        expected = 3 / 32 * np.sqrt(Z) * s[of_s].value * e[of_e].value
        assert_agree(found[key], (expected, 1e-9 * abs(expected)), 1e-3)
    assert (found.order_of("NA"), found.order_of("CF*TF")) == (1, 2) and found["CF*TF"].value.all()


def test_the_square_of_e(tmp_path):
    """At leading order ⟨E²⟩ = ⟨E⟩² (1 + 1/(3 NA))."""
    found = ftgrid.vev_parts(operator_file(tmp_path, times(E, E)), [0, 1], pt_order="nlo", jobs=1)
    expected = parts("E", 1, pt_order="lo").summed(0.2, Nc=2).value[0] ** 2 * (1 + 1 / 9)
    assert found.summed(0.2, Nc=2).value == pytest.approx([expected] * 2, rel=1e-10)
    assert found.checks["poles"].status == "nothing to check"


def test_an_operator_that_is_odd_under_charge_conjugation_has_no_vev(tmp_path):
    terms = ["chibar T(a) B(a,mu) d(mu)chi", "d(mu)chibar T(a) B(a,mu) chi"]
    found = ftgrid.vev_parts(operator_file(tmp_path, terms), [0, 1], pt_order="nlo", jobs=1)
    assert not np.any(found["CF"]) and found.checks["goal"].status == "met"


@pytest.mark.parametrize(
    "terms", [KINETIC[:2], [*KINETIC[:2], "-" + KINETIC[2]], ["chibar chi B(a,mu) B(a,mu)"], E[:3]]
)
def test_a_mistyped_operator_is_caught_at_nlo(tmp_path, terms):
    with pytest.raises(MistypedOperatorError, match=r"mine looks mistyped.*the gauge parameter"):
        ftgrid.vev_parts(operator_file(tmp_path, terms), 1, pt_order="nlo")


def test_the_square_of_the_gluon_field_is_finite_in_feynman_gauge(tmp_path):
    """Its transverse part, 4 of 16/3, has the vacuum polarisation, whose logarithm averages to 0 ± π/√6."""
    path = operator_file(tmp_path, ["B(a,mu) B(a,mu)"])
    found = ftgrid.vev_parts(path, 0, gauge_check=False, epsrel=1e-2, jobs=1)
    assert [check.status for check in found.checks.values()] == ["not run", "passed", "met"]
    expected = {"1": 16 / 3, "TF*nl": -4 * 5 / 9, "TF*TF*nl*nl": 4 * (25 / 81 + np.pi**2 / 54)}
    for key, value in (expected | {"CF*TF*nl": 4 * (zeta(3) - 55 / 48)}).items():
        assert_agree(found[key], (np.array([value]), 0), 1e-2)


def test_poles_that_are_left_are_listed(tmp_path, monkeypatch):
    """Those of B² stay if it is taken for gauge invariant, and so gets no counterterm for ξ."""
    monkeypatch.setattr(checks, "first_broken_identity", lambda *_: None)
    with pytest.raises(MistypedOperatorError, match=r"poles at 2 loops do not cancel\n  CA, ε\^-1, z = 1: "):
        ftgrid.vev_parts(operator_file(tmp_path, ["B(a,mu) B(a,mu)"]), 1, jobs=1)


def test_poles_that_could_not_be_seen_have_not_passed():
    one, two = shipped_grid("R1"), shipped_grid("R2")
    noisy = replace(two, samples=Samples(two.samples.replicas, abs(two.value)))
    for grid, status in [(two, "passed"), (noisy, "inconclusive")]:
        bounds = checks.pole_bounds(BareSums(VEVS["R"], {"1": one, "CF": grid}, 1), 1, {"CF": grid})
        assert checks.pole_check(bounds).status == status


def test_grids_are_kept_whatever_the_name_and_replaced_if_damaged(tmp_path, monkeypatch):
    def lo(name, m2t, **goal):
        path = operator_file(tmp_path, ["3 chibar chi"], name)
        return ftgrid.vev_parts(path, m2t, pt_order="lo", jobs=1, **goal)["1"].value[0]

    def counted(*arguments, **settings):
        goals.append(arguments[1].epsrel)
        return integrate(*arguments, **settings)

    goals, integrate = [], cache.integrate
    monkeypatch.setattr(cache, "integrate", counted)
    monkeypatch.setenv("FTGRID_CACHE", str(tmp_path))
    first = lo("a", 1, epsrel=5e-13)
    assert lo("b", 7) != first and goals == [5e-13]
    (path,) = tmp_path.glob("operators/*/*.h5")
    for damage in (lambda: path.write_bytes(path.read_bytes()[:999]), path.unlink):
        damage()
        assert lo("a", 1, epsrel=5e-13) == first
    assert lo("a", 1, epsrel=2e-13) == pytest.approx(first) and goals == [5e-13] * 3 + [2e-13]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"m2t": 1e30}, "out of reach"),
        ({"m2t": [1, 1e-300]}, "out of reach"),
        ({"m2t": -1}, "negative"),
        ({"m2t": []}, "m2t"),
        ({"sea_m2t": 1}, "S and R only"),
        ({"epsrel": 2}, "epsrel must be"),
        ({"operator": "S", "epsrel": 0.01}, "from the shipped grids"),
    ],
)
def test_bad_arguments(arguments, message):
    with pytest.raises(InputError, match=message):
        ftgrid.vev_parts(**{"operator": "chromomagnetic", "m2t": 1} | arguments)


def test_a_program_may_add_an_operator_by_name(tmp_path, monkeypatch):
    monkeypatch.setitem(rules.OPERATORS, "P", tuple(SLOPE))
    assert find_operator("p").digest == find_operator(operator_file(tmp_path, SLOPE)).digest
    assert ftgrid.derive("P", 2)["CF"].name == "P2_CF"


def test_a_further_order_asks_for_further_orders_in_epsilon(tmp_path, monkeypatch):
    def record(sums, *_):
        asked.append((sums.loops, sums.eps_order))
        return {}

    asked, model = [], VEVS["R"]
    monkeypatch.setitem(VEVS, "R", replace(model, structures=(*model.structures[:3], ("CF*CF*CF",))))
    monkeypatch.setattr(calculation, "kept_grids", record)
    found = ftgrid.vev_parts(operator_file(tmp_path, ["chibar chi"]), 1, pt_order="n3lo")
    assert asked == [(1, 3), (2, 2), (3, 1), (4, 0)] and found.order_of("CF*CF*CF") == 3
