"""Colour factors, from the Fierz identity of SU(N).

Through three loops a vacuum diagram holds no invariants but CF, CA and TF, so the result holds for any
simple group.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cache
from itertools import product
from math import comb, prod

Word = tuple[str, ...]  # the adjoint indices of a trace of generators, or of a tensor

TF = Fraction(1, 2)


def contract(traces: Iterable[Word], tensors: Iterable[Word]) -> dict[int, Fraction]:
    """The coefficient of each power of N in a product of traces and tensors, which are δ(a,b) or f(a,b,c).

    The generators are anti-hermitian, so tr T(a) T(a) = −(N² − 1)/2:

    >>> {power: str(value) for power, value in contract([("a", "a")], []).items()}
    {2: '-1/2', 0: '1/2'}
    """
    total: dict[int, Fraction] = defaultdict(Fraction)
    # δ(a,b) = −tr T(a) T(b) / TF and f(a,b,c) = −tr [T(a), T(b)] T(c) / TF
    options = [[(-1 / TF, word)] + [(1 / TF, word[::-1])] * (len(word) == 3) for word in tensors]
    for choice in product(*options):
        factor = prod(number for number, _ in choice)
        for power, value in _fierz(_relabelled([*traces, *(word for _, word in choice)])):
            total[power] += factor * value
    return {power: value for power, value in total.items() if value}


def in_casimirs(powers: dict[int, Fraction], degree: int) -> dict[int, Fraction]:
    """The same as N × Σ_i c_i CF^i CA^(degree − i): the c_i, from N = CA and 1/N = CA − 2 CF.

    >>> in_casimirs(contract([("a", "a")], []), 1)
    {1: Fraction(-1, 1)}
    """
    total: dict[int, Fraction] = defaultdict(Fraction)
    for power, value in powers.items():
        inverse, odd = divmod(degree + 1 - power, 2)
        assert not odd and 0 <= inverse <= degree
        for i in range(inverse + 1):
            total[i] += value * comb(inverse, i) * (-2) ** i
    return {i: value for i, value in total.items() if value}


def _relabelled(words: Sequence[Word]) -> tuple[Word, ...]:
    names: dict[str, str] = {}
    return tuple(tuple(names.setdefault(index, str(len(names))) for index in word) for word in words)


@cache
def _fierz(traces: tuple[Word, ...]) -> tuple[tuple[int, Fraction], ...]:
    """T(a)_ij T(a)_kl = −TF (δ_il δ_kj − δ_ij δ_kl / N), applied to the first index."""
    if not traces:
        return ((0, Fraction(1)),)
    first, *rest = traces
    if not first:
        return tuple((power + 1, value) for power, value in _fierz(tuple(rest)))
    index, tail = first[0], first[1:]
    if index in tail:
        at = tail.index(index)
        exchanged, dropped = [tail[:at], tail[at + 1 :]], [tail[:at] + tail[at + 1 :]]
    else:
        other = rest.pop(next(i for i, word in enumerate(rest) if index in word))
        at = other.index(index)
        other = other[at + 1 :] + other[:at]
        exchanged, dropped = [tail + other], [tail, other]
    total: dict[int, Fraction] = defaultdict(Fraction)
    for power, value in _fierz(_relabelled(exchanged + rest)):
        total[power] -= TF * value
    for power, value in _fierz(_relabelled(dropped + rest)):
        total[power - 1] += TF * value
    return tuple(total.items())
