from itertools import product

import numpy as np
import pytest

from ftgrid.sweep.allocation.optimum import best_choices, best_levels, gain
from ftgrid.sweep.sampling import lattices


def test_levels_meet_the_tolerance_for_less_than_equal_lattices_would():
    random = np.random.default_rng(1)
    variances, cost = np.exp(random.normal(3, 3, (500, 4))), random.uniform(10, 100, 500)
    dimension, start = random.integers(5, 9, 500), np.full(500, 4)

    def load(levels):
        return (variances * np.exp(-gain(dimension, start, levels, 1.0))[:, None]).sum(axis=0).max()

    levels = best_levels(variances, cost, dimension, start, 1.0)
    assert load(levels) == pytest.approx(1, rel=0.15)
    equal = next(level for level in range(4, 50) if load(np.full(500, level)) < load(levels))
    assert cost @ lattices.sizes()[levels] < 0.6 * cost.sum() * lattices.sizes()[equal]


@pytest.mark.parametrize("seed", range(8))
def test_choices_are_enough_and_nearly_the_cheapest(seed):
    random = np.random.default_rng(seed)
    variances = np.exp(random.normal(0, 4, (4, 3)))
    costs = np.outer(random.uniform(1, 3, 4), [0, *2.0 ** np.arange(9)])
    remaining = np.tile([1, *1 / (1 + 30.0 ** np.arange(9))], (4, 1))
    every = np.array([*product(range(10), repeat=4)])
    enough = (remaining[np.arange(4), every] @ variances <= 1).all(axis=1)
    chosen = best_choices(variances, remaining, costs)
    assert (remaining[np.arange(4), chosen] @ variances <= 1).all()
    assert costs[np.arange(4), chosen].sum() <= 2 * costs[np.arange(4), every[enough]].sum(axis=1).min()


def test_no_choice_is_made_if_none_is_enough():
    assert best_choices(np.array([[1e9]]), np.array([[1, 0.1]]), np.array([[0.0, 1.0]])) is None
