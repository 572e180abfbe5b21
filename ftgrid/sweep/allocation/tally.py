"""Adding up the results of tasks, and judging the sum against the goal."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ftgrid.grid.model import Floats
from ftgrid.sweep.sampling.groups import Group
from ftgrid.sweep.sampling.sampler import Result, Sampler, Task

# What the rounding of constants and basis functions leaves in all replicas alike, relative to the terms
# that are added up, and again twice that relative to their sum.
_ROUND_OFF = 2.0**-53


class Tally:
    """The replicas of the whole integral, and the spread that each group adds."""

    def __init__(self, sampler: Sampler, groups: Sequence[Group], replicas: int) -> None:
        self._sampler, self._groups = sampler, groups
        # Where it costs little, five error bars stay within the goal, and so do the errors of the slopes;
        # and terms that cancel are followed far.
        few = sampler.problem.has_few_dimensions
        self._margin = 1 / 5 if few else 1.0
        self._search = 1e-10 if few else 1e-5
        self._stakes = np.array([1, 1 / 3] if few else [1])[:, None, None]  # of the values and the slopes
        shape = len(sampler.orders), len(sampler.nodes.z)
        self.replicas = np.zeros((replicas, 2, *shape), np.longdouble)
        self._bias = np.zeros(shape)
        self._magnitudes: dict[int, Floats] = {}
        self._values = {
            group: np.zeros((replicas, len(self._stakes), shape[0], group.stop - group.start))
            for group in groups
        }

    def add(self, task: Task, result: Result) -> None:
        group, band = task.group, task.group.band
        rows = slice(task.replicas.start, task.replicas.stop)
        magnitude = self._magnitudes.setdefault(group.part, np.zeros_like(self._bias))
        self.replicas[rows, ..., band] += result.replicas
        self._values[group][rows] += self._steering(result.replicas)
        self._bias[:, band] += result.bias / len(self.replicas)
        magnitude[:, band] += result.magnitude / len(self.replicas)

    def systematic(self, quantity: int = 0) -> Floats:
        """[K, nodes], of the values (0) or their slopes (1). The parts' rounding errors are independent."""
        magnitude = 2 * abs(self.replicas[0, 0]).astype(float)
        for part in self._magnitudes.values():
            magnitude = np.hypot(magnitude, part)
        # z d/dz multiplies a term by its power of z, and the first neglected coefficient by about its index.
        return np.hypot(16**quantity * self._bias, 8**quantity * _ROUND_OFF * magnitude)

    def spreads(self) -> Floats:
        """[groups, nodes]: the standard deviation of one replica, at the order where it is largest."""
        spreads = np.zeros((len(self._groups), self._bias.shape[1]))
        scale = self.magnitude()
        for row, group in zip(spreads, self._groups, strict=True):
            band = group.band
            values = (self._values[group] - self._values[group][0]) / scale[band]
            row[band] = values.std(axis=0, ddof=1).max(axis=(0, 1)) * scale[band]
        return spreads

    def magnitude(self) -> Floats:
        """[nodes]: the size of the terms that are added up; never zero."""
        return sum(self._magnitudes.values(), np.full_like(self._bias, 1e-300)).max(axis=0)

    def size_and_error(self, replicas: int | None = None) -> tuple[Floats, Floats]:
        """[nodes]: the largest coefficient, and the largest sampling error, from the first `replicas`."""
        values = self.replicas[:replicas]
        error = self._steering(values).std(axis=0, ddof=1).max(axis=(0, 1)) / np.sqrt(len(values))
        return abs(values[:, 0].mean(axis=0)).max(axis=0).astype(float), error.astype(float)

    def tolerance(self) -> Floats:
        """[nodes]: the sampling error that meets the goal, or below which refining would not help."""
        epsrel = self._sampler.request.epsrel
        size, error = self.size_and_error()
        floor = self.systematic().max(axis=0)
        # A result that cannot be told from zero has no relative error: refine it against its terms instead.
        against_terms = min(epsrel, self._search) * self.magnitude()
        goal = np.where(size > 3 * np.hypot(error, floor), epsrel * size, against_terms)
        return np.maximum(self._margin * goal * np.sqrt(np.maximum(0, 1 - (floor / goal) ** 2)), floor / 3)

    def relative_error(self, replicas: int | None = None) -> float:
        """At the worst node."""
        size, error = self.size_and_error(replicas)
        return float(np.max(error / np.maximum(size, 1e-300)))

    def _steering(self, replicas: NDArray[np.floating]) -> NDArray[np.floating]:
        """What the goal applies to."""
        return self._stakes * replicas[:, : len(self._stakes)]
