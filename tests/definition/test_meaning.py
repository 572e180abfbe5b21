from fractions import Fraction
from math import exp

import pytest
from definition_texts import combination, dot, integral, refusal, term_at
from hypothesis import given, settings
from hypothesis import strategies as st

from ftgrid.definition.catalog import find
from ftgrid.definition.model import Line
from ftgrid.definition.reader import read_text

P, K = (Fraction(2, 3), Fraction(1, 5)), (Fraction(-1, 7), Fraction(3, 4))
M, S, EPS = Fraction(5, 11), Fraction(3, 13), Fraction(2, 17)


def line(a, b, mass):
    q = [a * p + b * k for p, k in zip(P, K, strict=True)]
    return f"(t*(({a}*p + {b}*k)^2 + {mass}*m^2))", dot(q, q) + mass * M**2


# A formula of dimension 0 is a pair: its text, and its exact value at P, K, M, S, EPS and t = 1.
small = st.sampled_from([1, -1, 2, Fraction(1, 2)])
divisors = st.builds(
    line, small, small | st.just(0), st.sampled_from([0, 1, Fraction(2, 3)])
) | st.sampled_from([("(m^2*t)", M**2), ("(d-3)", 1 - 2 * EPS), ("eps", EPS), ("(3)", Fraction(3))])
leaves = divisors | st.sampled_from([("(s*p.k)", S * dot(P, K)), ("(s/t)", S), ("(t*k^2)", dot(K, K))])
formulas = st.recursive(
    leaves,
    lambda inner: st.one_of(
        st.builds(lambda a, b: (f"({a[0]} + {b[0]})", a[1] + b[1]), inner, inner),
        st.builds(lambda a, b: (f"({a[0]} - {b[0]})", a[1] - b[1]), inner, inner),
        st.builds(lambda a, b: (f"({a[0]} {b[0]})", a[1] * b[1]), inner, inner),
        st.builds(lambda a, b: (f"({a[0]} / {b[0]})", a[1] / b[1]), inner, divisors),
        st.builds(lambda a, b: (f"({a[0]} * {b[0]}^-2)", a[1] / b[1] ** 2), inner, divisors),
    ),
    max_leaves=8,
)
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=100)


def value_of(definition):
    return sum(term_at(term, (P, K), (S,), M, EPS) for term in definition.terms)


@seeded
@given(formulas)
def test_the_terms_add_up_to_the_formula(formula):
    text, value = formula
    assert value_of(integral(text)) == value


@seeded
@given(formulas, formulas, divisors)
def test_order_and_brackets_leave_the_terms_unchanged(a, b, c):
    assert (
        integral(f"({a[0]} + {b[0]}) / {c[0]}").terms == integral(f"{b[0]}/{c[0]} + {c[0]}^-1 {a[0]}").terms
    )


def test_each_exponential_is_a_term():
    definition = integral("(exp(-t p^2) + 2 exp(-s (p-k)^2)) exp(-(t-s) k^2)")
    difference = dot(P, P) - 2 * dot(P, K) + dot(K, K)
    assert len(definition.terms) == 2
    assert value_of(definition) == pytest.approx(
        (exp(-dot(P, P)) + 2 * exp(-S * difference)) * exp(-(1 - S) * dot(K, K)), rel=1e-14
    )


@pytest.mark.parametrize(
    ("formula", "factor", "lines"),
    [
        ("1/(2p^2+m^2)", Fraction(1, 2), [((1, 0), Fraction(1, 2), 1)]),
        ("1/(p/2+k)^2", 4, [((1, 2), 0, 1)]),
        ("1/((2k-3p)^2+4m^2)", 1, [((3, -2), 4, 1)]),
        ("1/p^4/(p^2)^2/p.p", 1, [((1, 0), 0, 5)]),
        ("1/(p^4 + 2 m^2 p^2 + m^4)", 1, [((1, 0), 1, 2)]),
        ("1/(k^2 p^2 + k^2 m^2)", 1, [((0, 1), 0, 1), ((1, 0), 1, 1)]),
        ("1/(1 + m^2/p^2)/p^2", 1, [((1, 0), 1, 1)]),
        ("(3p^2+3m^2)/(p^2+m^2)^3", 3, [((1, 0), 1, 2)]),
        ("p^2/(p^2+m^2) + m^2/(p^2+m^2)", 1, []),
        ("s p.k/(s p.k k^2)", 1, [((0, 1), 0, 1)]),
    ],
)
def test_lines_however_spelled(formula, factor, lines):
    (term,) = integral(formula).terms
    assert term.lines == tuple(Line(*fields) for fields in lines)
    assert [coefficient for _, coefficient in term.numerator] == [factor]


def test_powers_of_m_and_t_and_divisors():
    definition = integral("(t m^2 + 1)/(t m^3 (2d-8) (d-3))")
    assert definition.mass_dimension == 5
    assert [term.m_power for term in definition.terms] == [-3, -1]
    assert {term.divisor for term in definition.terms} == {(0, 1, -2)}
    assert integral("(d-4)^2/eps").terms == integral("4 eps").terms


def test_zero_has_no_terms():
    assert integral("1/k^2 - p^2/(p^2 k^2)").terms == ()
    assert read_text("name: A\nmomenta: p\nflow_times: {s: [t, t]}\nintegrand: 1").terms == ()
    assert combination("I7 - i7").terms == ()
    assert combination("I7 - i7").mass_dimension == 3


def test_the_digest_tells_meanings_apart():
    variants = ["1/k^2", "2/k^2", "1/p^2", "1/k^4", "t/k^2", "m^2 t/k^2", "1/(k^2+m^2)", "1/k^2/d", "s/t/k^2"]
    assert len({integral(f"exp(-t p^2) * {formula}").digest for formula in variants}) == len(variants)


def test_a_sum_equals_its_integrand():
    exponential = "exp(-(2t-s)p^2 - s k^2 - s(k-p)^2)"
    assert combination("J7 + J11").digest == find("J10").digest
    assert (
        combination("(d-2)/(d-4) I3/m + t/3*m I7").digest
        == integral(f"{exponential}/(k^2 (p^2+m^2)) * ((eps-1)/eps + t m^4/(3(p-k)^2+3m^2))").digest
    )


@pytest.mark.parametrize(
    ("formula", "cause", "marked"),
    [
        ("1/(p^2 + m)", "unequal mass dimension: `m` has 1, but `p^2` has 2", "m"),
        ("1/k^2 + 1/(k^2 p^2)", "unequal mass dimension", "1/(k^2 p^2)"),
        ("1/(k^2 (p^2-m^2))", "negative mass term", "(p^2-m^2)"),
        ("1/(m^2-p^2)", "negative mass term", "(m^2-p^2)"),
        ("1/(p^2+k^2)", "not the square of one momentum", "(p^2+k^2)"),
        ("1/(p.k + m^2)", "not the square of one momentum", "(p.k + m^2)"),
        ("1/(p^2 + p.k)", "not the square of one momentum", "(p^2 + p.k)"),
        ("1/(p^2 + d m^2)", "product of lines", "(p^2 + d m^2)"),
        ("1/(p^2 + 1/t)", "product of lines", "(p^2 + 1/t)"),
        ("1/(t-s)", "flow time cannot", "(t-s)"),
        ("1/(d - 4 + 2eps)", "division by zero", "(d - 4 + 2eps)"),
        ("1/(1 + exp(-t p^2))", "different exponentials", "(1 + exp(-t p^2))"),
        ("exp(-p^2)", "mass dimension 0", "(-p^2)"),
        ("exp(-t(p^2+m^2))", "m, d and eps cannot", "(-t(p^2+m^2))"),
        ("exp(-d t p^2)", "m, d and eps cannot", "(-d t p^2)"),
        ("exp(-s^2/t*p^2)", "not linear in the flow time `s`", "exp(-s^2/t*p^2)"),
        ("exp(-t^2 p^4)", "each term of an exponent", "(-t^2 p^4)"),
        ("exp(exp(-t p^2))", "another exp", "(exp(-t p^2))"),
        ("exp(-(t-2s)p^2)", "grows with the momenta at s = t", "exp(-(t-2s)p^2)"),
        ("exp(-(2s-t)p^2)", "grows with the momenta at s = 0", "exp(-(2s-t)p^2)"),
        ("exp(-t p^2) exp(-s p.k)", "grows", "exp(-s p.k)"),
        (
            "exp(-t(p^2 + k^2 - 2.000000000000000001 p.k))",
            "grows",
            "exp(-t(p^2 + k^2 - 2.000000000000000001 p.k))",
        ),
    ],
)
def test_refusals(formula, cause, marked):
    message, found = refusal(integral, formula)
    assert cause in message
    assert found == marked


def test_growth_depends_on_the_region():
    text = "name: A\nmomenta: p\nflow_times: {s: [0, t], u: [%s]}\nintegrand: exp(-(s-u)p^2)"
    assert len(read_text(text % "0, s").terms) == 1
    for limits in ("0, t", "s, t"):
        assert "at s = 0, u = t" in refusal(read_text, text % limits)[0]
