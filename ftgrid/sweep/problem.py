"""A definition as a sum of integrands, from the cache if that has it."""

from collections.abc import Sequence
from typing import NamedTuple

from ftgrid.definition.model import Definition
from ftgrid.engine import Context
from ftgrid.sweep.codegen.integrand import Summand, ZBand
from ftgrid.sweep.strategy import Strategy, strategy_for
from ftgrid.system.cache import recalled, remembered
from ftgrid.system.files import hash_text
from ftgrid.system.resources import code_digest


class Problem(NamedTuple):
    """The sum of its summands."""

    summands: list[Summand]
    strategy: Strategy

    @property
    def leading_order(self) -> int:
        return min([0, *(summand.leading_order for summand in self.summands)])

    @property
    def cubes(self) -> int:
        return sum(len(summand.integrand.weight) for summand in self.summands)


def problem_of(
    definition: Definition, context: Context, m2t: Sequence[float] = (1.0,), order: int = 0
) -> Problem:
    """Do the symbolic work that the cache lacks. The points matter only where scales are separated."""
    folder, covering = context.cache / "sweep" / code_digest("sweep/codegen"), ZBand.covering(m2t)
    key = hash_text(definition.terms, order, covering)
    # Sums share integrands, so the cache keeps these apart.
    listed = recalled(folder / "sums", key)
    summands = [Summand(recalled(folder / "forms", own), *rest) for own, *rest in listed or ()]
    if listed is None or not all(summand.integrand for summand in summands):
        from ftgrid.sweep.codegen.sums import summands_of

        found = summands_of(definition, order, covering, folder, context)
        remembered(folder / "sums", key, lambda: [(own, *summand[1:]) for own, summand in found])
        summands = [summand for _, summand in found]
    dimension = max((summand.integrand.axes.shape[1] for summand in summands), default=0)
    return Problem(summands, strategy_for(dimension))
