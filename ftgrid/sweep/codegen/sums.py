"""This module takes a definition through steps 1 to 3 of docs/method.md, one diagram at a time.

The cache keeps the work for each diagram and each form.
"""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from ftgrid.definition.model import Definition, Linear, Term
from ftgrid.engine import MAX_ORDER, Context
from ftgrid.schwinger.form import Form
from ftgrid.schwinger.heavy_loops import diagram_forms, diagrams, is_large
from ftgrid.schwinger.prefactor import Prefactor, exact
from ftgrid.schwinger.translate import outer_factor, without_numerator
from ftgrid.sweep.codegen.integrand import MAX_DIMENSION, Integrand, Summand, ZBand
from ftgrid.system.cache import recalled, remembered
from ftgrid.system.files import hash_text

_DIAGRAMS_PER_WORKER = 6  # of three or more loops; for fewer, starting a process does not pay
_EXPONENT_STEP = 32  # of a summand's `binary_exponent`, which is so 0 for all ordinary coefficients

Octaves = tuple[int, ...]  # those that hold the points of a grid, ascending


class _Form(NamedTuple):
    """One Schwinger form of a diagram: the key of its integrand, and what multiplies that."""

    key: str
    prefactor: Prefactor
    z_power: Linear


def summands_of(
    definition: Definition, order: int, octaves: Octaves, folder: Path, context: Context
) -> list[tuple[str, Summand]]:
    """Give the summands through ε^order, each with the key under which the cache keeps its integrand."""
    grouped = diagrams(definition.terms)
    outer = [outer_factor(terms[0]) for terms in grouped]
    bare = [
        (_without_coefficient(terms), max(0, order - factor.leading_order))
        for terms, (factor, _) in zip(grouped, outer, strict=True)
    ]
    keys = [hash_text(*each) for each in bare]
    integrands: dict[str, Integrand] = {}
    found = {key: _recalled_forms(folder, key, octaves, integrands) for key in keys}
    missing = {key: terms for key, terms in zip(keys, bare, strict=True) if found[key] is None}
    if missing:
        from ftgrid.sectors.supervision import supervised

        def urgency(key: str) -> tuple[bool, int]:
            """Rank first what may be refused, and then the dearest, so that the workers finish together."""
            terms, _ = missing[key]
            return _may_be_too_long(terms[0]), sum(len(t.numerator) << len(t.flow_times) for t in terms)

        queue = sorted(missing, key=urgency, reverse=True)
        calls = [(*missing[key], octaves, definition.name, folder) for key in queue]
        workers = min(context.jobs, len(calls) // _DIAGRAMS_PER_WORKER) if definition.loops > 2 else 1
        for number, (forms, new) in supervised(_analysed, calls, chain(*grouped), context, workers):
            found[queue[number]] = forms
            integrands |= new

    # Forms that differ only by a rational function of ε are added.
    added: dict[tuple[object, ...], _Form] = {}
    for (term, *_), (coefficient, outer_power), key in zip(grouped, outer, keys, strict=True):
        coefficient *= Prefactor.ratio(exact(term.numerator[0][1]))
        for own, prefactor, z_power in found[key] or ():
            prefactor, z_power = prefactor * coefficient, z_power.plus(outer_power)
            if other := added.get(like := (integrands[own].digest, z_power, prefactor.kind)):
                prefactor = other.prefactor.plus(prefactor)
                own = max(other.key, own, key=lambda each: integrands[each].order)
            added[like] = _Form(own, prefactor, z_power)
    left = (form for form in added.values() if form.prefactor.top != 0 and integrands[form.key].subtractions)
    return [(form.key, _summand(integrands[form.key], form.prefactor, form.z_power)) for form in left]


def _summand(integrand: Integrand, prefactor: Prefactor, z_power: Linear) -> Summand:
    """Give the summand of an integrand, with its prefactor expanded in ε."""
    leading_order = prefactor.leading_order - integrand.poles
    gammas = [(*argument, power) for argument, power in prefactor.gammas]
    identity = f"{integrand.digest} {gammas} {prefactor.base} {z_power} {[*map(str, prefactor.constants)]}"
    exponent = _EXPONENT_STEP * int(prefactor.binary_exponent / _EXPONENT_STEP)
    if exponent:
        prefactor *= Prefactor.ratio(exact(Fraction(2) ** -exponent))
        identity += f" 2^{exponent}"
    series = prefactor.series(MAX_ORDER - leading_order + 1)
    z_const, z_eps = Fraction(z_power.const), float(z_power.eps)
    return Summand(integrand, leading_order, series, exponent, z_const, z_eps, identity)


def _without_coefficient(terms: tuple[Term, ...]) -> tuple[Term, ...]:
    """Give a diagram divided by the first coefficient and the outer factor of its first term."""
    coefficient, m_power = terms[0].numerator[0][1], terms[0].m_power
    return tuple(
        replace(
            term,
            numerator=tuple((monomial, c / coefficient) for monomial, c in term.numerator),
            divisor=(Fraction(1),),
            m_power=term.m_power - m_power,
            special=(),
        )
        for term in terms
    )


def _may_be_too_long(term: Term) -> bool:
    """Say whether a term could have more variables than a cube can take."""
    return len(term.lines) + len(term.flow_times) > MAX_DIMENSION


def _recalled_forms(
    folder: Path, key: str, octaves: Octaves, integrands: dict[str, Integrand]
) -> list[_Form] | None:
    """Give a diagram's forms if the cache has them and their integrands, which join `integrands`."""
    banded: list[_Form] | None = recalled(folder / "terms", hash_text(key, octaves))
    forms: list[_Form] | None = recalled(folder / "terms", key) if banded is None else banded
    for form in forms or ():
        if not (integrand := integrands.get(form.key) or recalled(folder / "forms", form.key)):
            return None
        integrands[form.key] = integrand
        if banded is None and _unserved(integrand, octaves):
            return None
    return forms


def _unserved(integrand: Integrand, octaves: Octaves) -> list[int]:
    """Give the octaves that need another integrand of the same form."""
    return [octave for octave in octaves if integrand.band and not integrand.band.holds(octave)]


def _analysed(
    diagram: tuple[Term, ...], order: int, octaves: Octaves, name: str, folder: Path
) -> tuple[list[_Form], dict[str, Integrand]]:
    """Do all symbolic work for a diagram of the definition with this name, and give its forms."""
    from ftgrid.schwinger.families import families
    from ftgrid.schwinger.reduce import reduced
    from ftgrid.schwinger.symmetry import canonical
    from ftgrid.sweep.codegen.analysis import check_limits, has_separated_scales

    if _may_be_too_long(diagram[0]):  # without its numerator it reduces quickly, and at least as far
        for form in reduced(islice(diagram_forms([without_numerator(diagram[0])]), 1)):
            check_limits(form, name)
    plain = [*diagram_forms(diagram)]
    gathers = is_large(diagram[0]) and not any(map(has_separated_scales, plain))
    parts = families(plain) if gathers else reduced(plain)
    for form in parts:
        check_limits(form, name)

    forms, integrands, key, banded = [], {}, hash_text(diagram, order), False
    for form, shape in map(canonical, parts):
        own_order = order - form.prefactor.leading_order
        by_regions = not gathers and has_separated_scales(form)
        for own_key, integrand in _integrands(form, shape, own_order, by_regions, octaves, name, folder):
            integrands[own_key] = integrand
            forms.append(_Form(own_key, form.prefactor, Linear(form.z_power, form.z_eps)))
            banded = banded or bool(integrand.regions and integrand.band)
    remembered(folder / "terms", hash_text(key, octaves) if banded else key, lambda: forms)
    return forms, integrands


def _integrands(
    form: Form, shape: str, order: int, by_regions: bool, octaves: Octaves, name: str, folder: Path
) -> Iterator[tuple[str, Integrand]]:
    """Give integrands of a form that serve each octave once, with their keys in the cache."""
    from ftgrid.sweep.codegen.analysis import FormAnalysis
    from ftgrid.sweep.codegen.bands import band_width

    analysis = FormAnalysis(form, name, order)

    def integrand(by_regions: bool, band: ZBand | None = None) -> tuple[str, Integrand]:
        """Give one integrand with its key, from the cache if that has it."""
        digest = hash_text(shape, band) if band else hash_text(shape)
        key = hash_text(digest, order)
        return key, remembered(folder / "forms", key, partial(analysis.integrand, digest, by_regions, band))

    if not form.damping:
        yield integrand(by_regions)
        return
    left = [*octaves]
    if not by_regions:
        key, plain = integrand(by_regions=False)
        left = _unserved(plain, octaves)
        if len(left) < len(octaves):
            yield key, plain
    if left:  # the plain band is wider than any other, so none reaches across it
        for band in ZBand.covering(left, band_width(analysis.steepness)):
            yield integrand(True, band)
