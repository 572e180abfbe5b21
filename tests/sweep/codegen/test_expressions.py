from fractions import Fraction
from math import prod

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ftgrid.sweep.codegen.expressions import ONE, ZERO, Expressions

POINT = (Fraction(2, 3), Fraction(5, 4), Fraction(7))
POLYNOMIALS = st.dictionaries(
    st.tuples(*[st.integers(0, 4)] * 3), st.integers(-9, 9).filter(bool), min_size=1, max_size=25
)


def run(expressions, outputs):
    """The instructions' values in exact arithmetic, and their number."""
    instructions, places = expressions.instructions(outputs)
    values = [1, *POINT]
    for k, n, a, b, c, inverse in instructions.tolist():
        k, n = Fraction(k), Fraction(n)
        values.append(1 / (k * values[a]) if inverse else k * values[a] * values[b] + n * values[c])
    return [values[place] for place in places], len(instructions)


def value(polynomial):
    return sum(c * prod(map(pow, POINT, powers)) for powers, c in polynomial.items())


@settings(max_examples=60, derandomize=True, deadline=None)
@given(POLYNOMIALS, POLYNOMIALS)
def test_instructions_compute_what_was_built_exactly(first, second):
    expressions = Expressions(3)
    a, b = (expressions.polynomial([*polynomial.items()]) for polynomial in (first, second))
    mixed = expressions.add(expressions.scale(-3, expressions.multiply(a, b)), expressions.power(a, 3))
    inverse = expressions.power(expressions.add(expressions.power(b, 2), ONE), -2)
    x, y = value(first), value(second)
    found, _ = run(expressions, [a, b, mixed, inverse, ZERO, ONE])
    assert found == [x, y, x**3 - 3 * x * y, (y * y + 1) ** -2, 0, 1]


def test_fractions_are_not_lost():
    expressions = Expressions(3)
    node = expressions.polynomial([((1, 0, 0), Fraction(1, 3)), ((0, 1, 0), 2)])
    assert float(run(expressions, [node])[0][0]) == pytest.approx(2 / 9 + 5 / 2, rel=1e-15)


def test_multiples_and_unused_values_cost_nothing():
    expressions = Expressions(3)
    terms = [((1, 1, 0), 1), ((0, 1, 1), 2), ((0, 0, 2), -5)]
    once = expressions.polynomial(terms)
    _, length = run(expressions, [once])
    again = expressions.polynomial([(powers, -4 * c) for powers, c in terms])
    expressions.power(once, 7)
    assert expressions.add(again, expressions.scale(4, once)) == ZERO
    assert run(expressions, [once])[1] == length <= 4
