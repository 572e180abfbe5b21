"""The matrices of an exponent, and the test that it grows nowhere in the flow-time region."""

from collections.abc import Sequence
from fractions import Fraction

from flint import fmpq_mpoly

from ftgrid.definition.algebra import Evaluator
from ftgrid.definition.flow import exponent_at, simplices
from ftgrid.definition.limits import Budget
from ftgrid.definition.model import FlowTime, Matrix
from ftgrid.definition.ring import Ring, monomials

Corner = tuple[int, ...]


def corners_of(flow_times: Sequence[FlowTime], budget: Budget) -> list[Corner]:
    """Where an exponent, being linear in the flow times, can be largest. An empty region has no corner."""
    corners: set[Corner] = set()
    for simplex in simplices(flow_times):
        budget.spend(15)
        corners.update(simplex.corners)
    return sorted(corners)


def matrices(exponent: fmpq_mpoly, ring: Ring) -> tuple[Matrix, ...]:
    """The symmetric E₀, E₁, … with exponent = −Σ_ab (t E₀ + Σ_i s_i E_i)_ab p_a·p_b."""
    size, products = range(ring.loops), len(ring.pairs)
    found = [[[Fraction(0)] * ring.loops for _ in size] for _ in range(len(ring.times) + 1)]
    for powers, coefficient in monomials(exponent):
        a, b = ring.pairs[powers.index(1)]
        matrix = found[0 if powers[-1] else powers.index(1, products) - products + 1]
        matrix[a][b] = matrix[b][a] = -coefficient if a == b else -coefficient / 2
    return tuple(tuple(map(tuple, matrix)) for matrix in found)


def check_decay(
    exponent: tuple[Matrix, ...], corners: Sequence[Corner], times: Sequence[str], evaluator: Evaluator
) -> None:
    """Refuse an exponent that is positive for some momenta, pointing at an exp that is to blame."""
    loops = evaluator.ring.loops
    for corner in corners:
        evaluator.budget.spend(2 * loops**2 * (loops + len(exponent)))
        if is_semidefinite(exponent_at(exponent, corner)):
            continue
        culprits = (
            span
            for own, span in evaluator.exponentials
            if not is_semidefinite(exponent_at(matrices(own, evaluator.ring), corner))
        )
        place = ", ".join(f"{name} = {'t' if end else 0}" for name, end in zip(times, corner, strict=True))
        raise evaluator.formula.error(
            f"the exponent grows with the momenta{f' at {place}' if place else ''}, so the integral does not "
            "exist; it must be ≤ 0 for all momenta in the whole flow-time region",
            next(culprits, evaluator.exponentials[0][1]),
        )


def is_semidefinite(matrix: Sequence[Sequence[Fraction]]) -> bool:
    """Exactly, by Schur complements. A zero on the diagonal needs a row of zeros."""
    if not matrix:
        return True
    (pivot, *row), *rest = matrix
    if pivot < 0 or (pivot == 0 and any(row)):
        return False
    return is_semidefinite(
        [
            [x - first * y / pivot if first else x for x, y in zip(others, row, strict=True)]
            for first, *others in rest
        ]
    )
