"""A definition as a sum of integrands. The cache keeps the symbolic work for each diagram and each form."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from flint import fmpq_poly

from ftgrid.definition.model import Definition, Term
from ftgrid.engine import MAX_ORDER, Progress
from ftgrid.schwinger.heavy_loops import diagram_forms, diagrams
from ftgrid.schwinger.prefactor import Prefactor, exact
from ftgrid.sweep.codegen.integrand import Integrand
from ftgrid.system.cache import recalled, remembered
from ftgrid.system.files import hash_text
from ftgrid.system.resources import code_digest

_DIAGRAMS_PER_WORKER = 6  # of three or more loops; for fewer, starting a process does not pay


@dataclass(frozen=True, eq=False)
class Summand:
    """prefactor(ε) z^(z_power + z_eps ε) × an integrand's integral."""

    integrand: Integrand
    prefactor: Prefactor
    z_power: float
    z_eps: int

    @cached_property
    def leading_order(self) -> int:
        return self.prefactor.leading_order - self.integrand.poles

    @cached_property
    def series(self) -> list[float]:
        """The prefactor's Laurent coefficients, as far as any order needs them."""
        return self.prefactor.series(MAX_ORDER - self.leading_order + 1)


@dataclass(frozen=True)
class Problem:
    """The sum of its summands."""

    summands: list[Summand]

    @property
    def leading_order(self) -> int:
        return min([0, *(summand.leading_order for summand in self.summands)])

    @cached_property
    def has_few_dimensions(self) -> bool:
        return all(summand.integrand.has_few_dimensions for summand in self.summands)

    @property
    def cubes(self) -> int:
        return sum(len(summand.integrand.weight) for summand in self.summands)


class _Form(NamedTuple):
    """One Schwinger form of a diagram: the digest of its integrand, and what multiplies that."""

    digest: str
    prefactor: Prefactor
    z_power: Fraction
    z_eps: int


def problem_of(
    definition: Definition,
    cache: Path,
    jobs: int = 1,
    report: Callable[[Progress], None] = lambda progress: None,
) -> Problem:
    """Do the symbolic work that the cache lacks, in up to `jobs` processes."""
    folder = cache / "sweep" / code_digest("sweep/codegen")
    grouped = diagrams(definition.terms)
    bare = [_without_coefficient(terms) for terms in grouped]
    keys = [hash_text(terms) for terms in bare]
    integrands: dict[str, Integrand] = {}
    found = {key: _recalled_forms(folder, key, integrands) for key in keys}
    missing = {key: terms for key, terms in zip(keys, bare, strict=True) if found[key] is None}
    if missing:
        from ftgrid.system.workers import in_processes

        # The dearest first, so that the workers finish together.
        order = sorted(
            missing, key=lambda key: -sum(len(t.numerator) << len(t.flow_times) for t in missing[key])
        )
        calls = [(missing[key], definition.name, folder) for key in order]
        workers = min(jobs, len(calls) // _DIAGRAMS_PER_WORKER) if definition.loops > 2 else 1
        report(Progress("decomposing", 0))
        for done, (number, (forms, analysed)) in enumerate(in_processes(_analysed, calls, workers), 1):
            report(Progress("decomposing", done / len(calls)))
            found[order[number]] = forms
            integrands |= analysed

    # Forms that differ only by a rational function of ε are added.
    summands: dict[tuple[object, ...], Summand] = {}
    for (term, *_), key in zip(grouped, keys, strict=True):
        coefficient = Prefactor.ratio(exact(term.numerator[0][1]), fmpq_poly([*map(exact, term.divisor)]))
        for digest, prefactor, z_power, z_eps in found[key] or ():
            prefactor, z_power = prefactor * coefficient, z_power + Fraction(term.m_power, 2)
            like = digest, z_power, z_eps, prefactor.kind
            prefactor = summands[like].prefactor.plus(prefactor) if like in summands else prefactor
            summands[like] = Summand(integrands[digest], prefactor, float(z_power), z_eps)
    return Problem([s for s in summands.values() if s.prefactor.top != 0 and s.integrand.subtractions])


def _without_coefficient(terms: tuple[Term, ...]) -> tuple[Term, ...]:
    """A diagram over the first coefficient, the divisor and the power of m of its first term."""
    coefficient, m_power = terms[0].numerator[0][1], terms[0].m_power
    return tuple(
        replace(
            term,
            numerator=tuple((monomial, c / coefficient) for monomial, c in term.numerator),
            divisor=(Fraction(1),),
            m_power=term.m_power - m_power,
        )
        for term in terms
    )


def _recalled_forms(folder: Path, key: str, integrands: dict[str, Integrand]) -> list[_Form] | None:
    """A diagram's forms, if the cache has them and their integrands, which then join `integrands`."""
    forms: list[_Form] | None = recalled(folder / "terms", key)
    for form in forms or ():
        if not (integrand := integrands.get(form.digest) or recalled(folder / "forms", form.digest)):
            return None
        integrands[form.digest] = integrand
    return forms


def _analysed(diagram: tuple[Term, ...], name: str, folder: Path) -> tuple[list[_Form], dict[str, Integrand]]:
    """All symbolic work for a diagram of the definition with this name."""
    from functools import partial

    from ftgrid.schwinger.reduce import reduced
    from ftgrid.schwinger.symmetry import canonical
    from ftgrid.sweep.codegen.analysis import analyse

    integrands = {}

    def analysed() -> list[_Form]:
        forms = []
        for form, shape in map(canonical, reduced(diagram_forms(diagram))):
            digest = hash_text(shape)
            integrands[digest] = remembered(folder / "forms", digest, partial(analyse, form, digest, name))
            forms.append(_Form(digest, form.prefactor, form.z_power, form.z_eps))
        return forms

    key = hash_text(diagram)
    remembered(folder / "terms", key, analysed)
    forms = _recalled_forms(folder, key, integrands)
    return analysed() if forms is None else forms, integrands
