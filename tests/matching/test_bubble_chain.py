import bubble_chain
import pytest

from ftgrid.matching import bare
from ftgrid.matching.coefficients import match
from ftgrid.renormalisation.anomalous_dimensions import FLOWED_QUARK, OF_CURRENT
from ftgrid.renormalisation.orders import order_name

ROUND_OFF = 1e-11  # of the chain's Laurent coefficients


@pytest.mark.parametrize("current", bubble_chain.RANKS)
@pytest.mark.parametrize("bubbles", [0, 1, 2])
def test_the_bare_sums(current, bubbles):
    grid = bare.shipped_grids(current, bubbles + 1)[bubble_chain.structure(bubbles)]
    assert grid.eps_order.tolist() == list(range(-1 - bubbles, 3 - bubbles))
    for power, value, error in zip(grid.eps_order, grid.value[:, 0], grid.error[:, 0], strict=True):
        assert abs(value - bubble_chain.bare(current, bubbles, power)) < 4 * error + ROUND_OFF < 1e-3


@pytest.mark.parametrize("current", bubble_chain.RANKS)
@pytest.mark.parametrize("bubbles", [1, 2])
def test_the_parts(current, bubbles):
    found, name = match(current, order_name(bubbles + 1), "msbar", Lt=0.7), bubble_chain.structure(bubbles)
    expected = bubble_chain.part(current, bubbles, 0.7)
    assert abs(found.parts[name] - expected) < 4 * found.parts_error[name] + ROUND_OFF < 1e-4


@pytest.mark.parametrize("bubbles", [0, 1, 2])
def test_the_tables_of_anomalous_dimensions(bubbles):
    name, flowed = bubble_chain.structure(bubbles), bubble_chain.anomalous_dimension("V", bubbles)
    if bubbles < 2:
        assert flowed == pytest.approx(FLOWED_QUARK[name], abs=1e-10)
    for current in "ST":
        own = bubble_chain.anomalous_dimension(current, bubbles) - flowed
        assert own == pytest.approx(OF_CURRENT[current][name], abs=1e-10)


def test_the_three_loop_anomalous_dimension_of_the_flowed_field():
    gamma, name = match("V", "n3lo").anomalous_dimensions["chi"], bubble_chain.structure(2)
    expected = bubble_chain.anomalous_dimension("V", 2)
    assert abs(gamma.value[name] - expected) < 4 * gamma.error[name] + ROUND_OFF < 2e-3
