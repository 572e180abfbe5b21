"""The matrices of an exponent, and the test that it grows nowhere in the flow-time region."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import lru_cache, partial

from flint import fmpq, fmpq_mpoly

from ftgrid.definition.evaluation.algebra import Evaluator
from ftgrid.definition.evaluation.region import Point, at
from ftgrid.definition.evaluation.ring import Key, Ring, monomials
from ftgrid.definition.evaluation.scope import Scope
from ftgrid.definition.model import Matrix
from ftgrid.inputs.source import Span

_ZERO = Fraction(0)


def matrices(exponent: fmpq_mpoly, ring: Ring) -> tuple[Matrix, ...]:
    """The symmetric E₀, E₁, … with exponent = −Σ_ab (E₀ + Σ_i s_i E_i)_ab p_a·p_b at t = 1."""
    size, products = range(ring.loops), len(ring.pairs)
    found = [[[_ZERO] * ring.loops for _ in size] for _ in range(len(ring.times) + 1)]
    for powers, coefficient in monomials(-exponent):
        a, b = ring.pairs[powers.index(1)]
        matrix = found[powers.index(1, products) - products + 1 if sum(powers) > 1 else 0]
        matrix[a][b] = matrix[b][a] = coefficient if a == b else coefficient / 2
    return tuple(tuple(map(tuple, matrix)) for matrix in found)


def check_decay(exponent: fmpq_mpoly, scope: Scope, evaluator: Evaluator) -> None:
    """Refuse an exponent that is positive for some momenta, pointing at an exp that is to blame.

    It is linear in each flow time that is scaled to [0, 1], and so is largest in a corner of that cube.
    """
    for corner in scope.corners if exponent else ():
        if _grows(exponent, corner, scope):
            place = ", ".join(
                f"{name} = {_value(x, name, scope)}"
                for name, x in zip(scope.times, corner.values(), strict=True)
            )
            raise evaluator.formula.error(
                f"the exponent grows with the momenta{f' at {place}' if place else ''}, so the integral does "
                "not exist; it must be ≤ 0 for all momenta in the whole flow-time region",
                culprit(evaluator, partial(_grows, corner=corner, scope=scope)),
            )


def culprit(evaluator: Evaluator, is_guilty: Callable[[fmpq_mpoly], bool]) -> Span:
    """Where the first exp stands whose own exponent has a fault, or else the first of all."""
    guilty = (span for exponent, span in evaluator.exponentials if is_guilty(exponent))
    return next(guilty, evaluator.exponentials[0][1])


def _value(number: fmpq, name: str, scope: Scope) -> str:
    if not (number and scope.values[name].dimension):
        return str(number)
    return "t" if number == 1 else f"{number} t"


def _grows(exponent: fmpq_mpoly, corner: Point, scope: Scope) -> bool:
    ring = scope.ring
    scope.budget.spend(2 * ring.loops**3)
    return _is_ever_positive(Key.of(at(exponent, corner, ring, scope.budget)), ring)


@lru_cache(maxsize=1000)
def _is_ever_positive(form: Key, ring: Ring) -> bool:
    """Of a quadratic form in the momenta. The corners of a sum's diagrams have few different ones."""
    matrix = [[fmpq(0)] * ring.loops for _ in range(ring.loops)]
    for powers, coefficient in form.polynomial.terms():
        a, b = ring.pairs[powers.index(1)]
        matrix[a][b] = matrix[b][a] = -coefficient if a == b else -coefficient / 2
    return not is_semidefinite(matrix)


def is_semidefinite(matrix: Sequence[Sequence[Fraction | fmpq]]) -> bool:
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
