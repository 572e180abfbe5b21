"""The flow-time region as a signed sum of simplices, one for each ordering of the flow times."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from ftgrid.definition.model import FlowTime, Matrix


class Simplex(NamedTuple):
    """One ordering of n flow times, which cuts [0, t] into the intervals w_0, …, w_n.

    Flow time i is Σ_j corners[j][i] w_j. A sign of −1 stands for limits that are reversed here.
    """

    sign: int
    corners: tuple[tuple[int, ...], ...]


def simplices(flow_times: Sequence[FlowTime]) -> Iterator[Simplex]:
    """The orderings that make up the region."""
    for sign, chain in _chains(flow_times):
        places = [chain.index(time.name) for time in flow_times]
        corners = tuple(tuple(int(j < place) for place in places) for j in range(len(chain) - 1))
        yield Simplex(sign, corners)


def _chains(flow_times: Sequence[FlowTime]) -> Iterator[tuple[int, tuple[str, ...]]]:
    if not flow_times:
        yield 1, ("0", "t")
        return
    inner = flow_times[-1]
    for sign, chain in _chains(flow_times[:-1]):
        lower, upper = chain.index(inner.lower), chain.index(inner.upper)
        for gap in range(min(lower, upper), max(lower, upper)):
            yield (sign if lower < upper else -sign), (*chain[: gap + 1], inner.name, *chain[gap + 1 :])


def exponent_at(exponent: Sequence[Matrix], corner: Sequence[int]) -> Matrix:
    """The momentum matrix of the exponent where each flow time is 0 or t = 1."""
    present = [matrix for matrix, time in zip(exponent, (1, *corner), strict=True) if time]
    return tuple(
        tuple(sum(entries, Fraction(0)) for entries in zip(*rows, strict=True))
        for rows in zip(*present, strict=True)
    )
