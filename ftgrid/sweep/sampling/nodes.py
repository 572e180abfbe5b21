"""The values of z at which bins are contracted. Their number stays bounded however dense the grid is."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats

# A sum of exp(−zρ) is analytic for |Im log z| < π/2, so on an octave the error is about 9.2^−18.
_PER_OCTAVE = 18


class Nodes(NamedTuple):
    """The points themselves or, in octaves that hold more points than it takes, Chebyshev nodes in log z."""

    z: Floats  # ascending
    sources: NDArray[np.int64]  # [points, width]: the nodes that each point is made of
    weights: Floats

    @classmethod
    def for_points(cls, m2t: Sequence[float]) -> "Nodes":
        points = np.array(m2t)
        octaves = np.ceil(np.log2(points))
        counts = Counter(octaves.tolist())
        width = _PER_OCTAVE if max(counts.values()) > _PER_OCTAVE else 1
        sources, weights = np.zeros((len(points), width), np.int64), np.zeros((len(points), width))
        z: list[float] = []
        for octave in sorted(counts):
            members = np.flatnonzero(octaves == octave)
            members = members[np.argsort(points[members])]
            nodes = inside = points[members]
            if len(members) > _PER_OCTAVE and inside[-1] > 1.001 * inside[0]:
                nodes, weights[members] = _interpolation(inside)
                sources[members] = len(z) + np.arange(_PER_OCTAVE)
            else:
                weights[members, 0] = 1
                sources[members] = len(z) + np.arange(len(members))[:, None]
            z += nodes.tolist()
        return cls(np.array(z), sources, weights)

    def values(self, at_nodes: Floats) -> Floats:
        """From the nodes to the points, along the last axis."""
        base = at_nodes[..., self.sources[:, 0]]
        change = np.zeros_like(base)
        for source, weight in zip(self.sources.T[1:], self.weights.T[1:], strict=True):
            change += weight * (at_nodes[..., source] - base)
        return base + change

    def bounds(self, at_nodes: Floats) -> Floats:
        """The same for errors."""
        return (abs(self.weights) * at_nodes[..., self.sources]).sum(axis=-1)


def _interpolation(points: Floats) -> tuple[Floats, Floats]:
    """Chebyshev nodes over the range of the points, and Lagrange's polynomials at the points."""
    fractions = (1 - np.cos(np.linspace(0, np.pi, _PER_OCTAVE))) / 2
    nodes = np.clip(points[0] * (points[-1] / points[0]) ** fractions, points[0], points[-1])
    x, at = np.log(nodes / points[0]), np.log(points / points[0])
    weights = np.empty((len(points), _PER_OCTAVE))
    for i in range(_PER_OCTAVE):
        others = np.delete(x, i)
        weights[:, i] = ((at[:, None] - others) / (x[i] - others)).prod(axis=1)
    return nodes, weights
