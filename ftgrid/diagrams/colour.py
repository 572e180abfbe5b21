"""Colour factors, from the Fierz identity of SU(N).

Through four loops in the vacuum, and three between external legs, a diagram has at most six colour vertices.
Quartic invariants need eight, so there are only CF, CA, TF and NA, and the result holds for any simple group.
A sea loop with three gluons has d(a,b,c) too. By Furry's theorem that cancels against the same loop with its
arrow reversed, so it is left out of both.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cache
from itertools import chain, product
from math import comb, prod
from string import ascii_letters

Word = tuple[str, ...]  # the adjoint indices of a trace of generators, or of a tensor

TF = Fraction(1, 2)


def contract(traces: Iterable[Word], tensors: Iterable[Word]) -> dict[int, Fraction]:
    """The coefficient of each power of N in a product of traces and tensors, which are δ(a,b) or f(a,b,c).

    The generators are anti-hermitian, so tr T(a) T(a) = −(N² − 1)/2:

    >>> {power: str(value) for power, value in contract([("a", "a")], []).items()}
    {2: '-1/2', 0: '1/2'}
    """
    traces, tensors = list(traces), list(tensors)
    total: dict[int, int] = defaultdict(int)
    # δ(a,b) = −tr T(a) T(b) / TF and f(a,b,c) = −tr [T(a), T(b)] T(c) / TF
    options = [[(1, word)] + [(-1, word[::-1])] * (len(word) == 3) for word in tensors]
    for choice in product(*options):
        sign = prod(sign for sign, _ in choice)
        for power, value in _fierz(_relabelled([*traces, *(word for _, word in choice)])):
            total[power] += sign * value
    factor = (-TF) ** (sum(map(len, traces + tensors)) // 2 - len(tensors))
    return {power: factor * value for power, value in total.items() if value}


def structures(
    valence: Word | None, sea: Sequence[Word], tensors: Sequence[Word]
) -> dict[tuple[str, ...], Fraction]:
    """The coefficient of each product of CA, CF, NA and TF, over Nc if there is a valence loop, or else NA.

    The valence loop and the sea loops are traces. Each part that shares no index with the rest has a factor
    Nc or NA of its own, as the two gluons have in the first diagram of χ̄χ B²:

    >>> structures((), [], [("a", "a")])
    {('NA',): Fraction(1, 1)}
    """
    traces = [*sea] if valence is None else [valence, *sea]
    return _structures(_relabelled([*traces, *tensors]), len(traces), valence is not None)


@cache
def _structures(words: tuple[Word, ...], traces: int, valence: bool) -> dict[tuple[str, ...], Fraction]:
    """The first words are the traces."""
    total: dict[tuple[str, ...], Fraction] = {(): Fraction(1)}
    for n, part in enumerate(_connected_parts(words)):
        own = [words[i] for i in part if i < traces], [words[i] for i in part if i >= traces]
        gluonic = n > 0 or not valence
        loops = len(own[0]) - (not gluonic)
        vertices = sum(map(len, own[0])) + sum(len(word) == 3 for word in own[1])
        degree = vertices // 2 + gluonic - loops
        # Without d(a,b,c), tr T(a) T(b) T(c) = −TF f(a,b,c) / 2.
        odd = [i for i in part if valence <= i < traces and len(words[i]) == 3]
        powers = contract(
            [words[i] for i in part if i < traces and i not in odd], own[1] + [words[i] for i in odd]
        )
        before, total = (
            {names: x * (-TF / 2) ** len(odd) for names, x in total.items()},
            defaultdict(Fraction),
        )
        for (names, x), (cf, y) in product(before.items(), in_casimirs(powers, degree).items()):
            more = ["CA"] * (degree - cf) + ["CF"] * (cf - gluonic) + ["NA"] * (n > 0) + ["TF"] * loops
            total[tuple(sorted((*names, *more)))] += x * y / TF ** (loops - gluonic)  # NA = Nc CF / TF
    return {names: value for names, value in total.items() if value}


def _connected_parts(words: Sequence[Word]) -> Iterator[list[int]]:
    """The numbers of the words that are joined by indices, beginning with those of the first."""
    left = list(range(len(words)))
    while left:
        part = [left.pop(0)]
        for i in part:
            joined = [j for j in left if set(words[i]) & set(words[j])]
            part += joined
            left = [j for j in left if j not in joined]
        yield part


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
    names = dict(zip(dict.fromkeys(chain(*words)), ascii_letters, strict=False))
    return tuple(tuple(map(names.__getitem__, word)) for word in words)


@cache
def _fierz(traces: tuple[Word, ...]) -> tuple[tuple[int, int], ...]:
    """T(a)_ij T(a)_kl = −TF (δ_il δ_kj − δ_ij δ_kl / N), applied to the first index. Each −TF is left out."""
    if not traces:
        return ((0, 1),)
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
    total: dict[int, int] = defaultdict(int)
    for power, value in _fierz(_relabelled(exchanged + rest)):
        total[power] += value
    for power, value in _fierz(_relabelled(dropped + rest)):
        total[power - 1] -= value
    return tuple(total.items())
