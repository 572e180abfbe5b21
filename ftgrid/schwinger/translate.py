"""This module writes a definition as Schwinger forms, for any number of loops.

This is step 1 of docs/method.md: each line gets a parameter, each ordering of the flow times gets its
intervals, and the momenta are integrated as Gaussians.
"""

from collections import defaultdict
from dataclasses import replace
from fractions import Fraction
from itertools import product
from math import factorial, prod
from operator import add

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly

from ftgrid.definition.flow import Simplex, exponent_at, simplices
from ftgrid.definition.model import Definition, Linear, Monomial, Term, scalar_products
from ftgrid.schwinger.form import Damping, Factor, Form, normalised, scaling
from ftgrid.schwinger.gaussian import Gaussian, Pairs
from ftgrid.schwinger.prefactor import Prefactor, exact


def schwinger_forms(definition: Definition) -> list[Form]:
    """Give one form for each term and ordering of its flow times, unless its Gaussian vanishes.

    x1, x2, … belong to the term's lines in their order; w0, w1, … are the intervals from 0 up to t.
    """
    forms = (form_of(term, simplex) for term in definition.terms for simplex in simplices(term.flow_times))
    return [form for form in forms if form is not None]


def form_of(term: Term, simplex: Simplex) -> Form | None:
    """Give a term's form for one ordering of its flow times, or None if the Gaussian integral vanishes."""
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
    """Give the term with the numerator 1. It has the same polynomials, and is quick to translate."""
    one = Monomial((0,) * len(scalar_products(term.loops)), (0,) * len(term.flow_times), 0)
    return replace(term, numerator=((one, Fraction(1)),))


def outer_factor(term: Term) -> tuple[Prefactor, Linear]:
    """Give the factor that stands before a term's integrals, and its power of z."""
    prefactor, m_power = Prefactor.ratio(1, fmpq_poly([*map(exact, term.divisor)])), Linear(term.m_power)
    for factor in term.special:
        if factor.base == "m":
            m_power = m_power.plus(factor.power)
        else:
            prefactor *= Prefactor.special(factor)
    return prefactor, m_power.times(Fraction(1, 2))


def _without_negative_powers(term: Term) -> tuple[Term, list[int]]:
    """Give the term times the flow times in its denominator, and the powers of those."""
    columns = zip(*(monomial.times for monomial, _ in term.numerator), strict=True)
    below = [max(0, -min(column)) for column in columns]
    if not any(below):
        return term, below
    raised = ((x._replace(times=tuple(map(add, x.times, below))), c) for x, c in term.numerator)
    return replace(term, numerator=tuple(raised)), below


def _momentum_matrix(
    term: Term, simplex: Simplex, parameters: list[fmpq_mpoly], intervals: list[fmpq_mpoly]
) -> list[list[fmpq_mpoly]]:
    """Give the matrix of the Gaussian weight, M = Σ x_i q_i q_iᵀ + Σ w_j E(corner j).

    Each summand is positive semidefinite, so det M has no negative coefficient: it can vanish only
    where variables do, at upper flow-time limits as at lower ones.
    """
    parts = [tuple(tuple(a * b for b in line.momentum) for a in line.momentum) for line in term.lines]
    parts += [exponent_at(term.exponent, corner) for corner in simplex.corners]
    weighted = list(zip(parameters + intervals, parts, strict=True))
    matrix = [[0 * intervals[0]] * term.loops for _ in range(term.loops)]
    for (variable, part), a, b in product(weighted, range(term.loops), range(term.loops)):
        if part[a][b]:
            matrix[a][b] = matrix[a][b] + variable * exact(part[a][b])
    return matrix


def _numerator(
    term: Term, times: list[fmpq_mpoly], gaussian: Gaussian, intervals: list[fmpq_mpoly]
) -> tuple[fmpq_mpoly, int]:
    """Give (N, r) such that the numerator's Gaussian average is N/U^r, with N made homogeneous by T."""
    rank = max(sum(monomial.products) for monomial, _ in term.numerator)
    top = max(sum(monomial.times) - sum(monomial.products) for monomial, _ in term.numerator)
    alike: dict[tuple[int, tuple[int, ...]], list[tuple[fmpq, int, Pairs]]] = defaultdict(list)
    for monomial, coefficient in term.numerator:
        products = zip(scalar_products(term.loops), monomial.products, strict=True)
        pairs = tuple(pair for pair, power in products for _ in range(power))
        alike[len(pairs), monomial.times].append((exact(coefficient), monomial.eps, pairs))
    total, whole_time = 0 * intervals[0], sum(intervals)
    for (own_rank, powers), terms in alike.items():
        of_times = prod(time**power for time, power in zip(times, powers, strict=True))
        padding = whole_time ** (top - sum(powers) + own_rank) * gaussian.determinant ** (rank - own_rank)
        total += of_times * padding * gaussian.average(terms)
    return total, rank
