"""The pysecdec engine against references, closed forms and the other engine."""

import math

import mpmath
import numpy as np
import pytest
from exact import three_loops
from secdec_cases import assert_agrees, defined, evaluate, reference

import ftgrid
from ftgrid.definition.catalog import find
from ftgrid.definition.reader import read_text
from ftgrid.engine import Context, Request, Work
from ftgrid.errors import InputError
from ftgrid.secdec import engine
from ftgrid.secdec.refinement import Refinement
from ftgrid.secdec.workers import OutOfTime
from ftgrid.sweep import engine as sweep

ENDS = (2.0**-11, 1.0, 2.0**11)


def s1(z):
    """−4m ∫ exp(−2p²)/(p² + m²) in four dimensions."""
    with mpmath.workdps(60):
        z = mpmath.mpf(z)
        return float(-4 * mpmath.sqrt(z) * (0.5 - z * mpmath.exp(2 * z) * mpmath.e1(2 * z)))


@pytest.mark.parametrize("name", ["I10", "I2"], ids=["pole", "numerator and two flow times"])
def test_reproduces_the_references(name):
    estimate = evaluate(name, ENDS)
    assert_agrees(estimate, reference(name, ENDS, estimate.eps_order))


def test_a_three_loop_vacuum_integral_with_a_triple_pole():
    known = three_loops()["banana"]
    grid = ftgrid.compute("banana", m2t=ENDS, engine="pysecdec", jobs=1)
    assert grid.converged.all() and abs(known.pulls(grid)).max() < 5


def test_is_right_far_beyond_the_default_range():
    m2t = (1e-10, 1e-6, 1e6, 1e8)
    assert_agrees(evaluate("S1", m2t, epsrel=1e-10), np.array([[s1(z) for z in m2t]]), 1e-10)


def test_refuses_a_point_that_its_lattices_cannot_resolve():
    with pytest.raises(InputError, match="1e-25 is beyond the pysecdec engine"):
        evaluate("S1", [1e-25, 1.0])


def test_a_scaleless_integral_is_exactly_zero_and_needs_no_compiler(monkeypatch):
    monkeypatch.setenv("CXX", "no-such-compiler")
    estimate = evaluate("I9", ENDS, order=1)
    assert list(estimate.eps_order) == [0, 1]
    assert not estimate.samples.replicas.any() and not estimate.samples.error.any()


def test_a_pole_in_a_coefficient_takes_its_partner_one_order_further():
    # ∫ exp(−2p²) = 2^(ε − 2), with no variable left to integrate.
    estimate = evaluate(defined("m * exp(-2*t*p^2) / eps^2"), [4.0], epsrel=1e-14)
    assert list(estimate.eps_order) == [-2, -1, 0]
    assert_agrees(estimate, np.array([[1], [math.log(2)], [math.log(2) ** 2 / 2]]) / 2, 1e-14)


def test_a_massless_integral_is_sampled_once_for_all_points():
    luescher = defined("m^2 * exp(-t*(q^2+r^2+(q+r)^2)) / (q^2*r^2)", "q, r")
    estimate = evaluate(luescher, [1.0, 4.0])
    assert_agrees(estimate, math.log(4 / 3) * np.array([[1.0, 4.0]]))
    assert np.array_equal(4 * estimate.samples.replicas[..., 0], estimate.samples.replicas[..., 1])


def test_an_order_below_the_leading_one_is_zero():
    estimate = evaluate("S1", [1.0], order=-2)
    assert list(estimate.eps_order) == [-2] and not estimate.samples.value.any()


def test_a_sum_with_coefficients_in_d():
    estimate = evaluate(read_text("name: mix\nsum: (d-2)*I10 + J2/m - 3*I9\n"), [1.0])
    i10, j2 = (reference(name, [1.0], range(-2, 1)) for name in ("I10", "J2"))
    assert list(estimate.eps_order) == [-1, 0]
    assert_agrees(estimate, 2 * i10[1:] - 2 * i10[:-1] + j2[1:])


def test_terms_that_cancel_exactly_end_unconverged_near_zero():
    zero = defined("(3*s^2 - t^2) * exp(-2*t*p^2) / (p^2 + m^2)", flow_times="s: [0, t]")
    samples = evaluate(zero, [1.0]).samples
    assert abs(samples.value) <= 5 * samples.error < 1e-9
    assert not samples.meets(1e-7).any()


@pytest.mark.parametrize(
    ("integrand", "flow_times", "order"),
    [
        ("exp(-2*t*p^2) / (p^4 * (k^2+m^2) * ((p-k)^2+3*m^2))", "", 0),
        ("s * p.k * exp(-(t-s)*p^2 - s*(p-k)^2) / (k^4 * (p^2+m^2/4)^2)", "s: [0, t]", 0),
        ("exp(-0.77777777771*t*p^2) / ((p^2+1.234567890123*m^2)^2 * (k^2+m^2))", "", 1),
    ],
    ids=["IR times UV pole", "numerator and upper limit", "long fractions at order 1"],
)
def test_agrees_with_the_sweep_beyond_the_paper(integrand, flow_times, order):
    definition = defined(integrand, "p, k", flow_times)
    ours, theirs = (evaluate(definition, ENDS, order, 1e-6, engine=e) for e in (engine, sweep))
    rows = len(ours.eps_order)
    missing = ((max(0, rows - len(theirs.eps_order)), 0), (0, 0))
    value, error = (np.pad(table, missing) for table in (theirs.samples.value, theirs.samples.error))
    assert_agrees(ours, value[-rows:], 1e-6, error[-rows:])
    assert (abs(value[:-rows]) <= 5 * error[:-rows]).all()


def test_error_bars_hold_over_seeds():
    pulls = []
    for seed in range(40):
        estimate = evaluate("I10", ENDS, epsrel=1e-10, seed=seed)
        expected = reference("I10", ENDS, estimate.eps_order)
        pulls += list(abs((estimate.samples.value - expected) / estimate.samples.error).ravel())
    assert max(pulls) < 5
    assert np.mean(np.array(pulls) > 3) < 0.02
    assert 0.5 < np.median(pulls) < 0.85  # 0.68 for honest bars


def test_numbers_depend_on_the_seed_but_not_on_jobs_or_other_points():
    alone = evaluate("I2", [1.0], epsrel=1e-8).samples.replicas
    assert np.array_equal(evaluate("I2", [1.0, 0.5], epsrel=1e-8, jobs=3).samples.replicas[:, :, :1], alone)
    assert not np.isin(evaluate("I2", [1.0], epsrel=1e-8, seed=1).samples.replicas, alone).any()


def test_shards_split_the_points_and_merge_without_kernels(session_cache, tmp_path):
    definition, request = find("I10"), Request((4.0, 1.0, 2.0), 0, 1e-7, 0)
    shares = [{}, {}]
    for index, journal in enumerate(shares):
        engine.run_share(definition, request, Context(session_cache, journal=journal), Work.PLANNED, index, 2)
    assert [len(share) for share in shares] == [2, 1]
    merged = engine.evaluate(definition, request, Context(tmp_path, journal=shares[1] | shares[0]))
    assert np.array_equal(merged.samples.replicas, evaluate("I10", request.m2t).samples.replicas)
    assert not list(tmp_path.iterdir())


def test_an_interrupted_point_goes_on_from_its_journal(monkeypatch):
    monkeypatch.setattr("ftgrid.secdec.sampler.JOURNAL_SAMPLES", 1)
    journal = {}

    def interrupt(progress):
        if journal:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        evaluate("I10", [1.0], epsrel=1e-11, journal=journal, report=interrupt)
    assert journal
    resumed = evaluate("I10", [1.0], epsrel=1e-11, journal=journal)
    assert np.array_equal(resumed.samples.replicas, evaluate("I10", [1.0], epsrel=1e-11).samples.replicas)


def test_a_time_limit_that_is_not_reached_changes_nothing():
    limited, free = (evaluate("I10", ENDS, epsrel=1e-11, timeout=timeout) for timeout in (500, None))
    assert np.array_equal(limited.samples.replicas, free.samples.replicas)


def test_running_out_of_time_leaves_rough_values_and_no_finished_point(monkeypatch):
    def late(self):
        raise OutOfTime

    assert np.isnan(evaluate("I2", ENDS, timeout=1e-9).samples.value).all()
    monkeypatch.setattr(Refinement, "improve", late)
    journal = {}
    estimate = evaluate("I2", ENDS, epsrel=1e-12, timeout=500, journal=journal)
    assert not estimate.samples.meets(1e-12).any()
    assert_agrees(estimate, reference("I2", ENDS, estimate.eps_order), 1e-3)
    assert not any(key.startswith("point") for key in journal)


def test_a_goal_below_round_off_ends_unconverged():
    samples = evaluate("S1", [1.0], epsrel=1e-18).samples
    assert not samples.meets(1e-18).any()
    assert abs(samples.value - s1(1)) < 5 * samples.error < 1e-13


def test_a_kernel_that_gives_nan_ends_unconverged(monkeypatch):
    monkeypatch.setattr("ftgrid.secdec.scales._candidates", lambda part, z: [(-1e9, 1.0, 1.0, 0.0)])
    samples = evaluate("S1", [1.0]).samples
    assert not np.isfinite(samples.replicas).any() and not samples.meets(1e-7).any()
