"""Relabellings of a form's variables."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, groupby, islice, permutations, product
from operator import itemgetter
from typing import Any

from flint import fmpq_mpoly, fmpq_mpoly_ctx

from ftgrid.schwinger.form import Damping, Factor, Form

Permutation = tuple[int, ...]

# Searching fewer relabellings can miss a symmetry, but never finds a false one.
MAX_RELABELLINGS = 5040


def shape(form: Form) -> str:
    """A text that two forms share only if their integrands agree up to the names of the variables."""
    return _least(form)[0]


def canonical(form: Form) -> tuple[Form, str]:
    """The form with its variables and factors in an order that depends on its shape alone, and that shape."""
    text, (places, *_) = _least(form)
    ring = fmpq_mpoly_ctx.get((*(f"v{i}" for i in range(len(places))), "eps"), "lex")
    renaming = dict(enumerate((*places, len(places))))

    def moved(polynomial: fmpq_mpoly) -> fmpq_mpoly:
        return polynomial.project_to_context(ring, mapping=renaming)

    numerator = moved(form.numerator)
    factors = sorted((Factor(moved(base), power) for base, power in form.factors), key=lambda f: str(f.base))
    damping = Damping(*map(moved, form.damping)) if form.damping else None
    return replace(form, numerator=numerator, factors=tuple(factors), damping=damping), text


def symmetries(form: Form) -> list[Permutation]:
    """Permutations that leave the integrand as it is; variable i goes to place `permutation[i]`."""
    if len(list(islice(_relabellings(form), 2))) == 1:
        return [tuple(range(len(form.variables)))]
    first, *others = _least(form)[1]
    return [tuple(first.index(place) for place in other) for other in (first, *others)]


def _least(form: Form) -> tuple[str, list[Permutation]]:
    """The smallest text of the integrand, and the relabellings that give it."""
    candidates = list(islice(_relabellings(form), MAX_RELABELLINGS))
    damping = [("XT"[i], part) for i, part in enumerate(form.damping or ())]
    text = f"{len(form.variables)}"
    for group in (damping + [(str(power), base) for base, power in form.factors], [("N", form.numerator)]):
        listed = [(label, _terms(polynomial)) for label, polynomial in group]
        images = [
            sorted((label, _relabelled(terms, places)) for label, terms in listed) for places in candidates
        ]
        least = min(images)
        candidates = [places for places, image in zip(candidates, images, strict=True) if image == least]
        text += repr(least)
    return text, candidates


def _relabellings(form: Form) -> Iterator[Permutation]:
    """All ways to number the variables in the order of a signature that no relabelling changes."""
    listed = [_terms(polynomial) for polynomial in form.polynomials]
    signatures = [
        sorted(sorted((powers[i], coefficient) for powers, coefficient in terms) for terms in listed)
        for i in range(len(form.variables))
    ]
    ranked = sorted(range(len(signatures)), key=signatures.__getitem__)
    classes = [list(members) for _, members in groupby(ranked, key=signatures.__getitem__)]
    for choice in product(*(islice(permutations(members), MAX_RELABELLINGS) for members in classes)):
        order = list(chain(*choice))
        yield tuple(order.index(i) for i in range(len(order)))


def _terms(polynomial: fmpq_mpoly) -> list[tuple[tuple[int, ...], str]]:
    return [(tuple(map(int, powers)), str(coefficient)) for powers, coefficient in polynomial.terms()]


def _relabelled(terms: list[tuple[tuple[int, ...], str]], places: Permutation) -> list[tuple[Any, str]]:
    sources = [*sorted(range(len(places)), key=places.__getitem__), len(places)]  # ε stays last
    moved = itemgetter(*sources)
    return sorted((moved(powers), coefficient) for powers, coefficient in terms)
