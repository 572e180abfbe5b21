from collections import Counter
from fractions import Fraction

import numpy as np
import pytest

from ftgrid.definition.catalog import find
from ftgrid.engine import Context, Request
from ftgrid.sweep.allocation.plan import Plan
from ftgrid.sweep.allocation.production import Rounds
from ftgrid.sweep.allocation.tasks import divided
from ftgrid.sweep.sampling.sampler import Sampler


@pytest.mark.parametrize("level", [0, 36, 52])
def test_tasks_cover_each_shift_once_and_are_few_however_long_the_run(level, session_cache):
    sampler = Sampler(find("T3"), Request((1.0,), 0, 1e-5, 0), Context(session_cache))
    rules = [rule for _, rule in Rounds.first(sampler, Plan.smallest(sampler, level, 7)).rules(0)]
    families = divided(sampler, rules)
    for family in families:
        covered = Counter()
        for task in family:
            covered.update(dict.fromkeys(task.shifts, Fraction(1, task.part[1])))
        assert covered == dict.fromkeys(range(7), 1)
        assert len({(task.shifts, task.part) for task in family}) == len(family)
    count = sum(map(len, families))
    assert count == len(rules) if level == 0 else len(rules) < count < 17_000


def test_tasks_in_a_batch_give_the_digits_that_they_give_alone(session_cache):
    sampler = Sampler(find("T3"), Request((0.5, 1.0, 64.0), 0, 1e-3, 0), Context(session_cache))
    plan = Plan.smallest(sampler, 3, 2)
    rules = [rule for block in range(len(plan.shifts)) for rule in plan.rules(sampler, block, "test")]
    together = [*sampler.results(rules, lambda: None, keep=False)]
    assert any(each.base is not None and each.base.size > each.size for each in together)
    for rule, result in zip(rules, together, strict=True):
        assert np.array_equal(next(sampler.results([rule], lambda: None, keep=False)), result)
