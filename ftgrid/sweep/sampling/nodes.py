"""This module chooses the z at which step 4 of docs/method.md contracts the bins, and interpolates from them.

Their number stays bounded however dense the grid is.
"""

from collections.abc import Sequence
from math import ceil
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats
from ftgrid.sweep.codegen.integrand import octaves_of

# The Chebyshev nodes of a piece. A sum of exp(−zρ) is analytic for |Im log z| < π/2, so on an octave their
# error is about 9.2^−18 of its largest value.
_NODES = 18
# The power of z that they follow over an octave to round-off. Steeper sums get shorter pieces.
_POWER_PER_PIECE = 5
_ROUNDING = 2.0**-51  # relative: that of log z within a piece, times the power
_NARROWEST = 1.001  # ratio of a piece's last point to its first; in a narrower one the nodes could coincide


class Nodes(NamedTuple):
    """The points themselves or, in pieces that hold more points than it takes, Chebyshev nodes in log z."""

    z: Floats  # ascending
    sources: NDArray[np.int64]  # [points, width]: the nodes that each point is made of
    weights: Floats
    interpolated: NDArray[np.bool_]  # [points]

    @classmethod
    def for_points(cls, m2t: Sequence[float], steepness: float) -> "Nodes":
        """Give the nodes for a function that rises or falls no faster than z^steepness."""
        points, per_octave = np.array(m2t), max(1, ceil(steepness / _POWER_PER_PIECE))
        order = np.argsort(points)
        labels = np.column_stack([octaves_of(points), np.ceil(np.log2(points) * per_octave)])[order]
        pieces = np.split(order, 1 + np.flatnonzero(np.diff(labels, axis=0).any(axis=1)))
        width = _NODES if max(map(len, pieces)) > _NODES else 1
        sources, weights = np.zeros((len(points), width), np.int64), np.zeros((len(points), width))
        interpolated = np.zeros(len(points), bool)
        z: list[float] = []
        for members in pieces:
            nodes = inside = points[members]
            if len(members) > _NODES and inside[-1] > _NARROWEST * inside[0]:
                nodes, weights[members] = _interpolation(inside)
                sources[members], interpolated[members] = len(z) + np.arange(_NODES), True
            else:
                weights[members, 0] = 1
                sources[members] = len(z) + np.arange(len(members))[:, None]
            z += nodes.tolist()
        return cls(np.array(z), sources, weights, interpolated)

    def values(self, at_nodes: Floats) -> Floats:
        """Give the values at the points from those at the nodes, along the last axis."""
        base = at_nodes[..., self._nearest]  # so that the weights' rounding touches only small changes
        if not self.interpolated.any():
            return base
        change = np.zeros_like(base)
        for source, weight in zip(self.sources.T, self.weights.T, strict=True):
            change += weight * (at_nodes[..., source] - base)
        return base + change

    @property
    def _nearest(self) -> NDArray[np.int64]:
        """The node that counts most for each point."""
        return self.sources[np.arange(len(self.sources)), self.weights.argmax(axis=1)]

    def bounds(self, at_nodes: Floats) -> Floats:
        """Give bounds on the errors at the points from those at the nodes."""
        return (abs(self.weights) * at_nodes[..., self.sources]).sum(axis=-1)

    def interpolation_errors(self, at_nodes: Floats) -> Floats:
        """Give the error of `values`: the last Chebyshev coefficient stands in for those that are missing."""
        if not self.interpolated.any():
            return np.zeros_like(at_nodes[..., self.sources[:, 0]])
        last = (-1.0) ** np.arange(_NODES) / (_NODES - 1)
        last[[0, -1]] /= 2
        own = at_nodes[..., self.sources]
        truncation, rounding = abs((own - own[..., :1]) @ last), _ROUNDING * at_nodes[..., self._nearest]
        return np.where(self.interpolated, np.hypot(truncation, rounding), 0.0)


def _interpolation(points: Floats) -> tuple[Floats, Floats]:
    """Give Chebyshev nodes over the range of the points, and Lagrange's polynomials at the points."""
    fractions = (1 - np.cos(np.linspace(0, np.pi, _NODES))) / 2
    nodes = np.clip(points[0] * (points[-1] / points[0]) ** fractions, points[0], points[-1])
    x, at = (np.log1p((z - points[0]) / points[0]) for z in (nodes, points))
    weights = np.empty((len(points), _NODES))
    for i in range(_NODES):
        others = np.delete(x, i)
        weights[:, i] = ((at[:, None] - others) / (x[i] - others)).prod(axis=1)
    return nodes, weights
