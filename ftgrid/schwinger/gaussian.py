"""This module integrates over the loop momenta, with a Gaussian weight and scalar products in the numerator.

This is step 1 of docs/method.md, where Wick's theorem gives the numerator N.
"""

from collections.abc import Iterable, Sequence
from functools import cache

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from ftgrid.definition.model import scalar_products

Pairs = tuple[tuple[int, int], ...]


class Gaussian:
    """The weight exp(−Σ_ab M_ab p_a·p_b), whose integral is U^(−d/2) with U = det M.

    The last generator of the matrix's ring is ε, and d = 4 − 2ε.
    """

    def __init__(self, matrix: Sequence[Sequence[fmpq_mpoly]]) -> None:
        self._loops, self._ring = len(matrix), matrix[0][0].context()
        self.determinant = self._determinant(matrix)
        # U⟨p_a^μ p_b^ν⟩ = δ^μν adj(M)_ab / 2
        self._contractions = [
            (-1) ** (a + b) * self._determinant(_minor(matrix, a, b)) / 2
            for a, b in scalar_products(self._loops)
        ]

    def average(self, terms: Iterable[tuple[fmpq, int, Pairs]]) -> fmpq_mpoly:
        """Give Σ coefficient ε^power Uⁿ⟨Π p_a·p_b⟩ for terms with n pairs (a, b).

        In terms of the contractions the sum is short, so these are put in last.
        """
        eps = _symbols(self._loops)[1]
        total = sum((c * eps**power * _moment(self._loops, pairs) for c, power, pairs in terms), 0 * eps)
        return total.compose(*self._contractions, self._ring.gens()[-1], ctx=self._ring)

    def _determinant(self, matrix: Sequence[Sequence[fmpq_mpoly]]) -> fmpq_mpoly:
        """Give the determinant of a matrix of polynomials, by expanding its first row."""
        if not matrix:
            return self._ring.constant(1)
        return sum(
            (-1) ** column * entry * self._determinant(_minor(matrix, 0, column))
            for column, entry in enumerate(matrix[0])
        )


@cache
def _symbols(loops: int) -> tuple[dict[tuple[int, int], fmpq_mpoly], fmpq_mpoly]:
    """Give a symbol for the contraction of each pair of loop momenta, and one for ε."""
    pairs = scalar_products(loops)
    *symbols, eps = fmpq_mpoly_ctx.get((*(f"c{a}_{b}" for a, b in pairs), "eps"), "lex").gens()
    return {key: c for pair, c in zip(pairs, symbols, strict=True) for key in (pair, pair[::-1])}, eps


@cache
def _moment(loops: int, pairs: Pairs) -> fmpq_mpoly:
    """Give ⟨Π p_a·p_b⟩ over these pairs in terms of the contractions, by Wick's theorem."""
    contraction, eps = _symbols(loops)
    if not pairs:
        return eps**0
    (a, b), rest = pairs[0], pairs[1:]
    # p_a meets its own partner, which closes a trace, or one end of another product.
    total = (4 - 2 * eps) * contraction[a, b] * _moment(loops, rest)
    for place, pair in enumerate(rest):
        for c, e in (pair, pair[::-1]):
            joined = sorted([(min(b, e), max(b, e)), *rest[:place], *rest[place + 1 :]])
            total += contraction[a, c] * _moment(loops, tuple(joined))
    return total


def _minor(matrix: Sequence[Sequence[fmpq_mpoly]], row: int, column: int) -> list[list[fmpq_mpoly]]:
    """Give the matrix without one row and one column."""
    return [[*entries[:column], *entries[column + 1 :]] for i, entries in enumerate(matrix) if i != row]
