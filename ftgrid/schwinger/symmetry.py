"""This module compares forms under relabellings of their variables.

Step 1 of docs/method.md adds the forms that differ only in names, and step 2 keeps one of the sectors that a
symmetry relates.
"""

from collections.abc import Iterator
from itertools import chain, groupby, islice, permutations, product
from operator import itemgetter
from typing import Any

from ftgrid.arrays import distinct_rows
from ftgrid.schwinger.form import Form
from ftgrid.system.files import hash_text

Permutation = tuple[int, ...]
Terms = list[tuple[list[int], str]]  # of a polynomial: the powers, and the coefficient as text

# Searching fewer relabellings can miss a symmetry, but never finds a false one.
MAX_RELABELLINGS = 5040


def shape(form: Form) -> str:
    """Give a text that two forms share only if their integrands agree up to the names of the variables."""
    return _least(form)[0]


def canonical(form: Form) -> tuple[Form, str]:
    """Give the form with its variables and factors in an order that its shape decides, and that shape."""
    text, (places, *_) = _least(form)
    return form.relabelled(places), text


def symmetries(form: Form) -> list[Permutation]:
    """Give the permutations that leave the integrand as it is. Variable i goes to `permutation[i]`."""
    if len(list(islice(_relabellings(form), 2))) == 1:
        return [tuple(range(len(form.variables)))]
    first, *others = _least(form)[1]
    return [tuple(first.index(place) for place in other) for other in (first, *others)]


def _least(form: Form) -> tuple[str, list[Permutation]]:
    """Give the smallest text that the integrand has under any relabelling, and those that give it."""
    labels = [str(power) for _, power in form.factors] + ["X", "T"] * bool(form.damping)
    listed = [*zip(labels, _terms(form), strict=True)]
    images = {}
    for places in islice(_relabellings(form), MAX_RELABELLINGS):
        images[places] = sorted((label, _relabelled(terms, places)) for label, terms in listed)
    least = min(images.values())
    numerators = {places: _numerator_text(form, places) for places, image in images.items() if image == least}
    numerator = min(numerators.values())
    return f"{least} {numerator}", [places for places, text in numerators.items() if text == numerator]


def _numerator_text(form: Form, places: Permutation) -> str:
    """Give a digest of the relabelled numerator."""
    powers = form.table.powers[:, form.columns(places, form.factor_order(places))]
    order, _ = distinct_rows(powers)
    return hash_text(
        powers.shape, powers[order].astype("<i4").tobytes(), form.table.coefficients[order].tolist()
    )


def _relabellings(form: Form) -> Iterator[Permutation]:
    """Give all ways to number the variables in the order of their `_signature`."""
    listed = _terms(form)
    signatures = [_signature(listed, variable) for variable in range(len(form.variables))]
    ranked = sorted(range(len(signatures)), key=signatures.__getitem__)
    classes = [list(members) for _, members in groupby(ranked, key=signatures.__getitem__)]
    for choice in product(*(islice(permutations(members), MAX_RELABELLINGS) for members in classes)):
        order = list(chain(*choice))
        yield tuple(order.index(i) for i in range(len(order)))


def _signature(polynomials: list[Terms], variable: int) -> list[list[tuple[int, str]]]:
    """Give the powers and coefficients with which a variable stands in each polynomial, in a fixed order."""
    by_polynomial = []
    for terms in polynomials:
        by_polynomial.append(sorted((powers[variable], coefficient) for powers, coefficient in terms))
    return sorted(by_polynomial)


def _terms(form: Form) -> list[Terms]:
    """Give the terms of each of the form's polynomials."""
    return [
        [*zip(powers.tolist(), map(str, polynomial.coeffs()), strict=True)]
        for powers, polynomial in zip(form.supports, form.polynomials, strict=True)
    ]


def _relabelled(terms: Terms, places: Permutation) -> list[tuple[Any, str]]:
    """Give the sorted terms of a polynomial whose variable i has moved to `places[i]`."""
    moved = itemgetter(*sorted(range(len(places)), key=places.__getitem__))
    return sorted((moved(powers), coefficient) for powers, coefficient in terms)
