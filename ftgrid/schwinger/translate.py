"""The Schwinger form of a definition, for any number of loops."""

from collections import defaultdict
from dataclasses import replace
from fractions import Fraction
from math import factorial, prod
from operator import add

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly

from ftgrid.definition.flow import Simplex, exponent_at, simplices
from ftgrid.definition.model import Definition, Linear, Monomial, Term, scalar_products
from ftgrid.schwinger.form import Damping, Factor, Form, normalised, scaling
from ftgrid.schwinger.gaussian import Gaussian, Pairs
from ftgrid.schwinger.prefactor import Prefactor, exact


def schwinger_forms(definition: Definition) -> list[Form]:
    """One form for each term and each ordering of its flow times, unless its Gaussian integral vanishes.

    x1, x2, … belong to the term's lines in their order; w0, w1, … are the intervals from 0 up to t.
    """
    forms = (form_of(term, simplex) for term in definition.terms for simplex in simplices(term.flow_times))
    return [form for form in forms if form is not None]


def form_of(term: Term, simplex: Simplex) -> Form | None:
    """For one ordering of the flow times. None if the Gaussian integral vanishes."""
    names = [f"x{i + 1}" for i in range(len(term.lines))] + [f"w{j}" for j in range(len(simplex.corners))]
    *variables, _ = fmpq_mpoly_ctx.get((*names, "eps"), "lex").gens()
    parameters, intervals = variables[: len(term.lines)], variables[len(term.lines) :]
    gaussian = Gaussian(_momentum_matrix(term, simplex, parameters, intervals))
    if not gaussian.determinant:
        return None  # a loop momentum that nothing depends on
    times = [
        sum(w * inside for w, inside in zip(intervals, column, strict=True))
        for column in zip(*simplex.corners, strict=True)
    ]
    term, below = _without_negative_powers(term)
    numerator, rank = _numerator(term, times, gaussian, intervals)
    if not numerator:
        return None

    # 1/Dⁿ = ∫ dx/x xⁿ exp(−xD)/Γ(n)
    factors = [Factor(x, line.full_power) for x, line in zip(parameters, term.lines, strict=True)]
    factors += [Factor(w, Linear(1)) for w in intervals]
    factors += [Factor(s, Linear(-power)) for s, power in zip(times, below, strict=True) if power]
    factors.append(Factor(gaussian.determinant, Linear(-2 - rank, 1)))
    prefactor, z_power = outer_factor(term)
    prefactor *= Prefactor.ratio(simplex.sign)
    for line in term.lines:
        whole = Prefactor.ratio(1, factorial(line.power - 1))
        prefactor *= Prefactor.gamma(line.full_power, -1) if any(line.fraction) else whole
    masses = sum(exact(line.mass) * x for x, line in zip(parameters, term.lines, strict=True))
    time = sum(intervals)
    form = Form(
        prefactor=prefactor,
        z_power=Fraction(z_power.const),
        z_eps=z_power.eps,
        numerator=numerator,
        factors=tuple(factors),
        damping=Damping(masses, time) if masses else None,
    )
    # T = t = 1, so any power of T may be supplied; this one makes the integral projective.
    balance = Factor(time, scaling(form, range(len(variables))).times(-1))
    return normalised(replace(form, factors=(*factors, balance)))


def without_numerator(term: Term) -> Term:
    """It has the same polynomials, which it gives quickly."""
    one = Monomial((0,) * len(scalar_products(term.loops)), (0,) * len(term.flow_times), 0)
    return replace(term, numerator=((one, Fraction(1)),))


def outer_factor(term: Term) -> tuple[Prefactor, Linear]:
    """What stands before a term's integrals, and its power of z."""
    prefactor, m_power = Prefactor.ratio(1, fmpq_poly([*map(exact, term.divisor)])), Linear(term.m_power)
    for factor in term.special:
        if factor.base == "m":
            m_power = m_power.plus(factor.power)
        else:
            prefactor *= Prefactor.special(factor)
    return prefactor, m_power.times(Fraction(1, 2))


def _without_negative_powers(term: Term) -> tuple[Term, list[int]]:
    """The term times the flow times in its denominator, and their powers."""
    columns = zip(*(monomial.times for monomial, _ in term.numerator), strict=True)
    below = [max(0, -min(column)) for column in columns]
    if not any(below):
        return term, below
    raised = ((x._replace(times=tuple(map(add, x.times, below))), c) for x, c in term.numerator)
    return replace(term, numerator=tuple(raised)), below


def _momentum_matrix(
    term: Term, simplex: Simplex, parameters: list[fmpq_mpoly], intervals: list[fmpq_mpoly]
) -> list[list[fmpq_mpoly]]:
    """M = Σ x_i q_i q_iᵀ + Σ w_j E(corner j).

    Each summand is positive semidefinite, so det M has no negative coefficient: it can vanish only
    where variables do, at upper flow-time limits as at lower ones.
    """
    parts = [tuple(tuple(a * b for b in line.momentum) for a in line.momentum) for line in term.lines]
    parts += [exponent_at(term.exponent, corner) for corner in simplex.corners]
    weighted = list(zip(parameters + intervals, parts, strict=True))
    loops, zero = range(term.loops), 0 * intervals[0]
    return [
        [sum((x * exact(part[a][b]) for x, part in weighted if part[a][b]), zero) for b in loops]
        for a in loops
    ]


def _numerator(
    term: Term, times: list[fmpq_mpoly], gaussian: Gaussian, intervals: list[fmpq_mpoly]
) -> tuple[fmpq_mpoly, int]:
    """(N, r) such that the Gaussian average of the numerator is N/U^r, with N made homogeneous by T."""
    rank = max(sum(monomial.products) for monomial, _ in term.numerator)
    top = max(sum(monomial.times) - sum(monomial.products) for monomial, _ in term.numerator)
    alike: dict[tuple[int, tuple[int, ...]], list[tuple[fmpq, int, Pairs]]] = defaultdict(list)
    for monomial, coefficient in term.numerator:
        products = zip(scalar_products(term.loops), monomial.products, strict=True)
        pairs = tuple(pair for pair, power in products for _ in range(power))
        alike[len(pairs), monomial.times].append((exact(coefficient), monomial.eps, pairs))
    total = sum(
        prod(time**power for time, power in zip(times, powers, strict=True))
        * sum(intervals) ** (top - sum(powers) + own_rank)
        * gaussian.determinant ** (rank - own_rank)
        * gaussian.average(terms)
        for (own_rank, powers), terms in alike.items()
    )
    return total, rank
