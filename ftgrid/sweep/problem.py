"""This module gives a definition as a sum of integrands: the outcome of steps 1 to 3 of docs/method.md."""

from collections.abc import Sequence
from typing import NamedTuple

from ftgrid.definition.model import Definition
from ftgrid.engine import Context
from ftgrid.sweep.codegen.integrand import Summand, octaves_of
from ftgrid.sweep.strategy import Strategy, strategy_for
from ftgrid.system.cache import recalled, remembered
from ftgrid.system.files import hash_text
from ftgrid.system.resources import code_digest


class Problem(NamedTuple):
    """A definition as the sum of its summands, with the strategy that suits their dimension."""

    summands: list[Summand]
    strategy: Strategy

    @property
    def leading_order(self) -> int:
        """The deepest pole that power counting allows, or 0."""
        return min([0, *(summand.leading_order for summand in self.summands)])

    @property
    def steepness(self) -> float:
        """A bound on the power with which any summand rises or falls with z."""
        powers = [0.0]
        for summand in self.summands:
            integrand, z_power = summand.integrand, float(summand.z_power)
            powers += [z_power + integrand.z_terms - 1, integrand.steepness - z_power]
        return max(powers)

    @property
    def cubes(self) -> int:
        """The number of cubes in all summands."""
        return sum(len(summand.integrand.weight) for summand in self.summands)


def problem_of(
    definition: Definition, context: Context, m2t: Sequence[float] = (1.0,), order: int = 0
) -> Problem:
    """Do the symbolic work that the cache lacks. The points matter only for cubes that are cut by regions."""
    folder = context.cache / "sweep" / code_digest("sweep/codegen")
    octaves = tuple(sorted(set(octaves_of(m2t).tolist())))
    key = hash_text(definition.terms, order, octaves)
    # Sums share integrands, so the cache keeps these apart.
    listed = recalled(folder / "sums", key)
    summands = [Summand(recalled(folder / "forms", own), *rest) for own, *rest in listed or ()]
    if listed is None or not all(summand.integrand for summand in summands):
        from ftgrid.sweep.codegen.sums import summands_of

        found = summands_of(definition, order, octaves, folder, context)
        remembered(folder / "sums", key, lambda: [(own, *summand[1:]) for own, summand in found])
        summands = [summand for _, summand in found]
    dimension = max((summand.integrand.axes.shape[1] for summand in summands), default=0)
    return Problem(summands, strategy_for(dimension))
