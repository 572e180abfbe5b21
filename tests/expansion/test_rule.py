import mpmath
import pytest

from ftgrid.expansion.rule import rule


@pytest.mark.parametrize(("a", "c"), [(0, 1), (0, -2), (1, 0), (1, -1), (4, 2)])
@pytest.mark.parametrize("distance", [2.0, 0.25, 1e-3])
def test_against_a_hypergeometric_function(a, c, distance):
    def without_pole(eps):
        s = a + c * eps
        return mpmath.hyp2f1(3, s, s + 1, -1 / mpmath.mpf(distance)) / (s if a else c)

    with mpmath.workdps(30):
        expected = [float(x.real) for x in mpmath.taylor(without_pole, 1e-25, 2)]
    y, weights = rule(a, c, distance, 54, 3)
    assert weights @ (1 + y / distance) ** -3 == pytest.approx(expected, rel=1e-10, abs=1e-30)
