"""The engine's numbers, against values from elsewhere and against identities."""

import numpy as np
import pytest
from exact import REFERENCE_POINTS, closed_forms, integral, reference, reference_table
from hypothesis import given, settings
from hypothesis import strategies as st

import ftgrid
from ftgrid.definition.catalog import find
from ftgrid.engine import Context, Request, Work
from ftgrid.sweep import engine
from ftgrid.system.toolchain import usable_targets

POINTS = (1e-3, 0.7, 300.0)


def compute(definition, **options):
    return ftgrid.compute(definition, **{"m2t": POINTS, "jobs": 1} | options)


def assert_equal_within_errors(*terms):
    """Σ factor × grid = 0, for (factor, grid) pairs that end at the same order."""
    orders = max(len(grid.eps_order) for _, grid in terms)
    values, errors = (
        np.array(
            [factor * np.pad(getattr(g, part), ((orders - len(g.value), 0), (0, 0))) for factor, g in terms]
        )
        for part in ("value", "error")
    )
    assert all(grid.converged.all() for _, grid in terms)
    assert abs(values).max() > 0
    assert (abs(values.sum(axis=0)) <= 5 * np.sqrt((errors**2).sum(axis=0))).all()


@pytest.mark.parametrize("name", reference_table())
def test_the_papers_integrals(name):
    grid = compute(name, m2t=REFERENCE_POINTS, order=1)
    expected = np.array(list(reference_table()[name].values())).T
    found = np.pad(grid.value, ((3, 0), (0, 0)))[-3:]
    assert grid.converged.all()
    assert (abs(found - expected) <= 1e-10 * abs(expected).max(axis=0)).all()
    assert abs(reference(name).pulls(grid)).max() < 5


@pytest.mark.parametrize("name", closed_forms())
def test_closed_forms(name):
    known = closed_forms()[name]
    grid = compute(known.definition, m2t=(1e-7, *POINTS, 1e5), order=known.order)
    assert grid.converged.all()
    assert abs(known.pulls(grid)).max() < 5


@pytest.mark.parametrize(
    "integrand",
    ["1 / (p^2 * k^2 * (p-k)^2)", "exp(-t*p^2) / (p^2+m^2)", "p.k * exp(-t*p^2 - t*k^2) / (k^2+m^2)"],
)
def test_scaleless_and_odd_integrals_are_exactly_zero(integrand):
    grid = compute(integral("p, k", integrand))
    assert grid.converged.all() and not grid.value.any() and not grid.error.any()


def routed(p, k):
    exponent = f"(2*t-s)*({p})^2 + s*({k})^2"
    lines = f"(({p})^2+m^2) * ({k})^2 * (({p}-({k}))^2+2*m^2)"
    return integral("a, b", f"({p}).({k}) * s * exp(-({exponent})) / ({lines})", s="0, t")


@settings(max_examples=5, derandomize=True, deadline=None)
@given(st.integers(-2, 2), st.integers(-2, 2), st.sampled_from([1, -1]))
def test_routing_changes_nothing(shear, other, sign):
    p, k = f"a + ({shear})*b", f"({other})*a + ({shear * other + sign})*b"
    options = {"epsrel": 1e-6, "order": 1}
    assert_equal_within_errors(
        (1, compute(routed("a", "b"), **options)), (-1, compute(routed(p, k), seed=1, **options))
    )


def test_a_numerator_cancels_a_line_with_power_divergences():
    """p²/(p² + m²) = 1 − m²/(p² + m²), under a quadratic UV and a quadratic IR divergence."""
    rest = "exp(-t*k^2) / (k^6 * ((p-k)^2+m^2)"
    parts = [f"p^2 * {rest} * (p^2+m^2))", f"{rest})", f"m^2 * {rest} * (p^2+m^2))"]
    grids = [compute(integral("p, k", part), epsrel=1e-8) for part in parts]
    assert grids[0].eps_order[0] <= -2
    assert_equal_within_errors(*zip((1, -1, 1), grids, strict=True))


def test_limits_may_be_other_flow_times_and_reversed():
    integrand = "r * exp(-(2*t-s)*p^2 - r*p^2) / (p^2+m^2)"
    below, above, whole = (
        compute(integral("p", integrand, s="0, t", r=limits), epsrel=1e-8)
        for limits in ("0, s", "t, s", "0, t")
    )
    assert_equal_within_errors((1, below), (-1, above), (-1, whole))


def test_a_coefficient_with_a_pole_takes_its_partner_to_higher_order(tmp_path):
    (tmp_path / "sum.yaml").write_text("name: over\nsum: I3/eps^2")
    grid = compute(tmp_path / "sum.yaml", m2t=REFERENCE_POINTS, order=-1)
    assert grid.eps_order.tolist() == [-3, -2, -1]
    np.testing.assert_allclose(grid.value.T, list(reference_table()["I3"].values()), rtol=1e-9)


def test_orders_below_the_leading_one_are_zero():
    grid = compute("I7", order=-1)
    assert grid.eps_order.tolist() == [-1] and not grid.value.any()


def test_slopes_are_z_derivatives():
    """At one loop z dS1/dz = (1/2 + 1 − ε + 2z) S1 + 4 √z 2^(ε − 1)."""
    grid = compute("S1")
    z = grid.m2t
    expected = (1.5 + 2 * z) * grid.value[0] + 2 * np.sqrt(z)
    assert (
        abs(grid.slopes.value[0] - expected) < 5 * (grid.slopes.error[0] + (1.5 + 2 * z) * grid.error[0])
    ).all()
    assert (grid.slopes.error < 1e-8 * abs(grid.value)).all()


def test_a_dense_grid_is_as_right_as_its_own_points():
    known = closed_forms()["one loop"]
    grid = compute(known.definition, m2t=None, points=3000, epsrel=1e-13)
    truth = np.array([known.at(z)[4] for z in grid.m2t[::131].tolist()])
    assert grid.converged.all()
    assert (abs(grid.value[0, ::131] - truth) < 5 * grid.error[0, ::131]).all()


def test_points_keep_their_order():
    forward, backward = compute("I5"), compute("I5", m2t=POINTS[::-1])
    assert np.array_equal(forward.value, backward.value[:, ::-1])


def test_the_seed_decides_the_numbers_and_the_workers_do_not():
    one, three, other = (compute("I8", **options) for options in ({}, {"jobs": 3}, {"seed": 5}))
    assert np.array_equal(one.samples.replicas, three.samples.replicas)
    assert not np.array_equal(one.value, other.value)


def test_a_goal_below_round_off_is_missed_honestly():
    known = closed_forms()["one loop"]
    grid = compute(known.definition, epsrel=1e-19)
    assert not grid.converged.any()
    assert (grid.error < 1e-15 * abs(grid.value)).all()
    assert abs(known.pulls(grid)).max() < 5


def test_a_sum_that_vanishes_ends_and_is_not_converged():
    by_hand = "(exp(-t*p^2) - exp(-2*t*p^2)) / t"
    grid = compute(integral("p", f"(p^2 * exp(-(t+s)*p^2) - {by_hand}) / (p^2+m^2)", s="0, t"))
    assert not grid.converged.any()
    assert (abs(grid.value) < 5 * grid.error).all() and grid.error.max() < 1e-9


def test_a_loose_goal_is_met_however_much_the_terms_cancel():
    grid = compute("R2", m2t=[1e6], epsrel=0.1)
    assert grid.converged.all() and abs(grid.value).max() < 1e-3


def test_overflow_is_not_converged():
    grid = compute(integral("p", "m^60 * exp(-t*p^2) / (p^2+m^2)"), m2t=[1.0, 1e30])
    assert grid.converged.tolist() == [True, False]


def test_a_time_limit_leaves_a_whole_grid_with_honest_errors():
    grid = compute("I7", m2t=REFERENCE_POINTS, order=1, timeout=1e-6, force=True)
    assert not grid.converged.any()
    assert abs(reference("I7").pulls(grid)).max() < 5


def test_shares_make_up_the_whole(session_cache):
    definition, request = find("I7"), Request(POINTS, 0, 1e-9, 0)
    planned = {}
    engine.next_wave(definition, request, Context(session_cache, journal=planned), Work.PLANNED, 3)
    merged = dict(planned)
    for index in (2, 0, 1):
        journal = dict(planned)
        engine.run_share(definition, request, Context(session_cache, journal=journal), Work.PLANNED, index, 3)
        assert len(journal) > len(planned)
        assert journal.keys() & merged.keys() == planned.keys()
        merged |= journal
    whole = {}
    single = engine.evaluate(definition, request, Context(session_cache, journal=whole))
    assert merged.keys() <= whole.keys()
    joined = engine.evaluate(definition, request, Context(session_cache, journal=merged))
    assert np.array_equal(single.samples.replicas, joined.samples.replicas)


@pytest.mark.parametrize("target", usable_targets(), ids=lambda target: target.name)
@pytest.mark.parametrize("epsrel", [1e-6, 1e-11])
def test_every_instruction_set(monkeypatch, target, epsrel):
    monkeypatch.setenv("FTGRID_SIMD", target.name.split("-")[0])
    grid = compute("I11", m2t=REFERENCE_POINTS, order=1, epsrel=epsrel)
    assert target.name in grid.provenance.settings["fingerprint"]
    assert grid.converged.all() and abs(reference("I11").pulls(grid)).max() < 5
