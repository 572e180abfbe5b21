"""This module does in closed form what can be done so, with the numerator multiplied out.

These are the four exact operations of step 1 of docs/method.md: scaleless forms, Beta functions, pure powers
of z, and forms that differ only in names.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from math import inf

from flint import fmpq_mpoly

from ftgrid.definition.model import Definition, Linear
from ftgrid.schwinger.form import Damping, Factor, Form, by_degree, in_ring, normalised, scaling, support
from ftgrid.schwinger.prefactor import Prefactor, rising
from ftgrid.schwinger.symmetry import shape
from ftgrid.schwinger.translate import schwinger_forms

_TERMS_PER_SAMPLE = 200  # what placing and binning a sample costs, in terms of a polynomial
_SAMPLES_PER_VARIABLE = 3  # the factor by which one more variable raises the samples, measured at 1e-5
_LONG_NUMERATOR = 1000  # terms; up to here trying a Beta function costs next to nothing


def reduced_forms(definition: Definition) -> list[Form]:
    """Give forms that add up to the definition, as few as possible and with the fewest variables."""
    return reduced(schwinger_forms(definition))


def reduced(forms: Iterable[Form]) -> list[Form]:
    """Give forms with the same sum, as few as possible and with as few variables as possible."""
    parts = [part for form in _merged(f for f in forms if not is_scaleless(f)) for part in separated(form)]
    return _merged(best for part in parts if (best := _smallest(part)) is not None)


def is_scaleless(form: Form) -> bool:
    """Say whether some variables can be rescaled on their own, which makes the integral zero."""
    tied = [support(base) for base, _ in form.factors]
    if form.damping:
        tied.append(support(form.damping.X + form.damping.T))
    return len(component(frozenset({0}), tied)) < len(form.variables)


def without_overall_scale(form: Form) -> Form:
    """Give an unflowed massive form as a Feynman integral times a power of z. Others stay."""
    if not form.damping or len(form.damping.T) > 1:
        return form
    (interval,) = support(form.damping.T)
    if any(interval in support(base) for base, _ in form.factors if base != form.damping.T):
        return form
    power, *others = separated(form)
    closed = None if others else integrated(power, interval)
    return normalised(closed) if closed else form


def component(start: frozenset[int], tied: list[frozenset[int]]) -> frozenset[int]:
    """Give the variables that share a polynomial with `start`, directly or through others."""
    grown = start.union(*(variables for variables in tied if variables & start))
    return start if grown == start else component(grown, tied)


def separated(form: Form) -> Iterator[Form]:
    """Turn the damping into a power of z if the massive lines know nothing of the flow."""
    if form.damping is None:
        yield form
        return
    masses, time = form.damping
    massive = component(support(masses), [support(polynomial) for polynomial in form.polynomials])
    numerators = [] if massive & support(time) else [*by_degree(form.numerator, massive).values()]
    degrees = [scaling(replace(form, numerator=numerator), massive) for numerator in numerators]
    if not degrees or any(h.is_pole and not h.eps for h in degrees):
        yield form
        return
    for numerator, h in zip(numerators, degrees, strict=True):
        # With ρ = X/T: ∫ dλ/λ λ^h exp(−zρλ) = Γ(h) (zρ)^(−h), and ∫ dρ/ρ ρ/(1 + ρ)² = 1 restores λ.
        extra = (Factor(masses, Linear(1).plus(h, -1)), Factor(time, Linear(1).plus(h)))
        factors = (*form.factors, *extra, Factor(masses + time, Linear(-2)))
        prefactor = form.prefactor * Prefactor.gamma(h)
        yield normalised(
            Form(prefactor, form.z_power - h.const, form.z_eps - h.eps, numerator, factors, None)
        )


def _smallest(form: Form) -> Form | None:
    """Give the cheapest form that any series of Beta functions reaches, or None if the integral is zero."""
    generation, best = [form], form
    while generation:
        best = min(best, *generation, key=_effort)
        following: dict[tuple[str, ...], Form] = {}
        for parent in generation:
            for index in range(len(parent.variables)):
                remaining = parent.variables[:index] + parent.variables[index + 1 :]
                # With more terms the child is no gain itself, and too long to look beyond.
                most = max(_LONG_NUMERATOR, _effort(best) // _SAMPLES_PER_VARIABLE ** len(remaining))
                if remaining not in following and (child := integrated(parent, index, 2 * most)):
                    if not child.numerator:
                        return None
                    if _effort(child) < _SAMPLES_PER_VARIABLE**2 * _effort(best):  # else it cannot catch up
                        following[remaining] = normalised(child)
        generation = list(following.values())
        if any(map(is_scaleless, generation)):
            return None
    return best


def _effort(form: Form) -> int:
    """Estimate a form's cost. A variable fewer saves most samples, but may lengthen the numerator more."""
    terms = len(form.numerator) + sum(len(polynomial) for polynomial in form.polynomials)
    return (_TERMS_PER_SAMPLE + terms) * _SAMPLES_PER_VARIABLE ** len(form.variables)


def integrated(form: Form, index: int, most_terms: float = inf) -> Form | None:
    """Integrate out a variable x that only one factor, (Ax + B)^(−λ), holds:

    ∫ dx/x x^a (Ax + B)^(−λ) = Γ(a) Γ(λ − a)/Γ(λ) A^(−a) B^(a − λ).

    None if there is no such variable, or if the numerator would pass `most_terms` terms.
    """
    if (holder := sole_holder(form, index)) is None:
        return None
    ring, top = form.numerator.context(), int(form.numerator.degrees()[index])
    if not (arguments := beta_arguments(form, index, holder, top)):
        return None
    (a, b, lam), x, base = arguments, ring.gen(index), form.factors[holder].base
    slope = base.derivative(index)
    rest, parts = base - x * slope, by_degree(form.numerator, [index])
    numerator = 0 * x
    for k in range(top + 1):  # Horner's scheme in A
        numerator *= slope
        if k in parts:
            numerator += parts[k] / x**k * rest**k * in_ring(rising(a, k) * rising(b, top - k), x)
        if len(numerator) > most_terms:
            return None
    factors = [factor for factor in form.factors if index not in support(factor.base)]
    factors += [Factor(slope, Linear(-top).plus(a, -1)), Factor(rest, a.plus(lam, -1))]
    smaller = ring.drop_gens([index])

    def moved(polynomial: fmpq_mpoly) -> fmpq_mpoly:
        """Give a polynomial in the ring that lacks the variable."""
        return polynomial.project_to_context(smaller)

    return replace(
        form,
        prefactor=form.prefactor * Prefactor.gamma(a) * Prefactor.gamma(b) * Prefactor.gamma(lam, -1),
        numerator=moved(numerator),
        factors=tuple(Factor(moved(base), power) for base, power in factors),
        damping=Damping(*map(moved, form.damping)) if form.damping else None,
    )


def sole_holder(form: Form, index: int) -> int | None:
    """Give the number of the one factor that holds a variable, if linearly and if X and T lack it."""
    x = form.numerator.context().gen(index)
    holders = [i for i, (base, _) in enumerate(form.factors) if base.degrees()[index] > 0 and base != x]
    if len(holders) != 1 or any(index in support(part) for part in form.damping or ()):
        return None
    return holders[0] if form.factors[holders[0]].base.degrees()[index] == 1 else None


def beta_arguments(form: Form, index: int, holder: int, top: int) -> tuple[Linear, Linear, Linear] | None:
    """Give a, λ − a − top and λ for a numerator of degree `top`, or None at an unregulated pole."""
    x = form.numerator.context().gen(index)
    a = next((power for base, power in form.factors if base == x), Linear(0))
    lam = form.factors[holder].power.times(-1)
    b = lam.plus(a, -1).plus(Linear(-top))
    return None if any(argument.const <= 0 and not argument.eps for argument in (a, b, lam)) else (a, b, lam)


def _merged(forms: Iterable[Form]) -> list[Form]:
    """Add up the forms that differ only by a rational function of ε and the names of their variables."""
    found: dict[tuple[object, ...], Form] = {}
    outlined = [(_outline(form), form) for form in forms]
    counts = Counter(outline for outline, _ in outlined)
    for outline, form in outlined:
        key = outline, counts[outline] > 1 and shape(form)
        if key in found:
            form = replace(found[key], prefactor=found[key].prefactor.plus(form.prefactor))
        found[key] = form
    return [form for form in found.values() if form.prefactor.top != 0]


def _outline(form: Form) -> tuple[object, ...]:
    """Give what forms must share to be added, as far as that is quickly seen."""
    sizes = len(form.numerator), *sorted(map(len, form.polynomials))
    return form.z_power, form.z_eps, form.prefactor.kind, sizes, *sorted(form.numerator.degrees())
