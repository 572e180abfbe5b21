"""A seeded handful of the cases of scripts/search."""

import numpy as np
import pytest
from search.cases import JUDGES, verdict

SEEDS = (2007, 2003, 2010, 2018, 2005, 2033, 2145, 2032, 2021, 2141, 2148, 2172, 2204, 2052, 1037, 2085, 2230)


@pytest.fixture(scope="module")
def verdicts():
    return [verdict(seed) for seed in SEEDS]


def test_the_error_bars_hold(verdicts):
    for each in verdicts:
        assert each.pulls and not each.refusal, each
        assert np.abs(each.pulls).max() < 5, each


def test_the_handful_has_every_judge_and_every_number_of_loops(verdicts):
    assert len({each.judge for each in verdicts}) == len(JUDGES)
    assert {each.loops for each in verdicts} == {1, 2, 3, 4}
