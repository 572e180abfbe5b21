"""This module finds separated scales: ratios of squared masses or of flow times, as coefficients in X or U.

It serves "Separated scales and extreme z" of docs/method.md.
"""

from collections.abc import Sequence
from itertools import islice, product
from math import log2

import numpy as np
from flint import fmpq_mpoly

from ftgrid.arrays import Floats
from ftgrid.errors import InputError
from ftgrid.schwinger.form import Form, exponents

# In octaves: the largest step and the largest range among coefficients that count as equal, and how far
# such a group is moved to fit the others.
_GAP, _WIDTH, _FIT = 2.0, 5.0, 2.0
_MOST_SCALES = 4  # whose powers and products are looked for


def log_sizes(polynomial: fmpq_mpoly) -> Floats:
    """Give log₂ of the size of each coefficient, which need not fit into a double."""
    return np.array([log2(abs(int(c.p))) - log2(int(c.q)) for c in polynomial.coeffs()])


def separation(form: Form, least: float = 0.0) -> float:
    """Give log₂ of the largest ratio of coefficients whose monomials differ by one variable for another.

    A ratio below 2^`least` is not looked for, and gives `least`.
    """
    largest = least
    for polynomial in form.polynomials:
        if len(polynomial) > 1 and np.ptp(sizes := log_sizes(polynomial)) > largest:
            powers = exponents(polynomial, len(form.variables))
            for size, own in zip(sizes, powers, strict=True):
                largest = max(largest, size - sizes[abs(powers - own).sum(axis=1) <= 2].min())
    return largest


def check_separation(form: Form, name: str, most: float, whose: str) -> None:
    """Refuse a form with a ratio of scales beyond `most`. `whose` ends the message."""
    if (found := separation(form, log2(most))) > log2(most) + 1e-9:
        decades = found / log2(10)
        ratio = f"{10 ** (decades % 1):.2g}e{int(decades)}"
        raise SeparatedScalesError(
            f"{name} has squared masses or flow times in a ratio of about {ratio}, "
            f"and {most:g} is the limit of {whose}"
        )


class SeparatedScalesError(InputError):
    """A method cannot vouch for an integral whose scales lie this far apart."""


def orders_of_magnitude(sizes: Sequence[Floats]) -> list[list[int]]:
    """Give the whole octaves by which each of some `log_sizes` lies below its polynomial's largest.

    Any numbers would give a valid decomposition. Coincidences save cells, so near ones are made exact:
    δ, 3δ and 2δ² become δ, δ and δ².
    """
    depths = [_grouped(own.max() - own) for own in sizes]
    depths = [own - own.min() for own in depths]
    scales: list[int] = []
    rounded = {}
    for depth in sorted(set(np.concatenate(depths).tolist())):
        known = [*islice(scales, _MOST_SCALES)]
        fits = np.array([np.dot(ways, known) for ways in product(range(-1, 4), repeat=len(known))])
        rounded[depth] = int(fits[abs(fits - depth).argmin()])
        if abs(rounded[depth] - depth) > _FIT:
            rounded[depth] = round(depth)
            scales.append(rounded[depth])
    return [[rounded[depth] for depth in own.tolist()] for own in depths]


def _grouped(values: Floats) -> Floats:
    """Give each value replaced by the middle of its group of near ones."""
    groups: list[list[float]] = []
    for value in sorted(set(values.tolist())):
        if groups and value - groups[-1][-1] <= _GAP and value - groups[-1][0] <= _WIDTH:
            groups[-1].append(value)
        else:
            groups.append([value])
    middles = {value: (group[0] + group[-1]) / 2 for group in groups for value in group}
    return np.array([middles[value] for value in values.tolist()])
