"""Gaussian integrals over the loop momenta, with scalar products in the numerator."""

from collections.abc import Sequence

from flint import fmpq_mpoly

Pairs = tuple[tuple[int, int], ...]


class Gaussian:
    """The weight exp(−Σ_ab M_ab p_a·p_b), whose integral is U^(−d/2) with U = det M."""

    def __init__(self, matrix: Sequence[Sequence[fmpq_mpoly]], dimension: fmpq_mpoly) -> None:
        self._dimension = dimension
        self._one = dimension.context().constant(1)
        self.determinant = self._determinant(matrix)
        loops = range(len(matrix))
        # U⟨p_a^μ p_b^ν⟩ = δ^μν adj(M)_ab / 2
        self._contraction = [
            [(-1) ** (a + b) * self._determinant(_minor(matrix, a, b)) / 2 for b in loops] for a in loops
        ]
        self._moments: dict[Pairs, fmpq_mpoly] = {(): self._one}

    def moment(self, pairs: Pairs) -> fmpq_mpoly:
        """Uⁿ⟨Π p_a·p_b⟩ over n pairs (a, b), by Wick's theorem."""
        pairs = tuple(sorted((min(pair), max(pair)) for pair in pairs))
        if pairs not in self._moments:
            (a, b), rest = pairs[0], pairs[1:]
            # p_a meets its own partner, which closes a trace, or one end of another product.
            total = self._dimension * self._contraction[a][b] * self.moment(rest)
            for place, (c, e) in enumerate(rest):
                others = rest[:place] + rest[place + 1 :]
                total += self._contraction[a][c] * self.moment(((b, e), *others))
                total += self._contraction[a][e] * self.moment(((b, c), *others))
            self._moments[pairs] = total
        return self._moments[pairs]

    def _determinant(self, matrix: Sequence[Sequence[fmpq_mpoly]]) -> fmpq_mpoly:
        if not matrix:
            return self._one
        return sum(
            (-1) ** column * entry * self._determinant(_minor(matrix, 0, column))
            for column, entry in enumerate(matrix[0])
        )


def _minor(matrix: Sequence[Sequence[fmpq_mpoly]], row: int, column: int) -> list[list[fmpq_mpoly]]:
    return [[*entries[:column], *entries[column + 1 :]] for i, entries in enumerate(matrix) if i != row]
