"""A definition as a weighted sum of compiled kernels."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ftgrid.engine import Context
from ftgrid.grid.model import Floats
from ftgrid.secdec.combination import Part
from ftgrid.secdec.kernels import Kernel, build_kernels
from ftgrid.system.toolchain import Target


@dataclass(frozen=True, eq=False)
class Integral:
    """The Laurent coefficient of order `orders[i]` is Σ_k weights(z)[i, k] ∫ kernels[k]."""

    orders: range
    kernels: tuple[Kernel, ...]
    owners: tuple[Part, ...]  # of each kernel

    @classmethod
    def built(
        cls, parts: Sequence[Part], order: int, context: Context, also: Sequence[Target] = ()
    ) -> "Integral":
        """Compile what the cache lacks, for this CPU and for `also`."""
        packages = [(chart, part.chart_order(order)) for part in parts for chart in part.charts]
        library = build_kernels(packages, context, also)
        needed = [
            (kernel, part)
            for part in parts
            for chart in part.charts
            for kernel in library[chart, part.chart_order(order)]
            if part.leading_order + kernel.order <= order
        ]
        lowest = min([0, order] + [part.leading_order + kernel.order for kernel, part in needed])
        return cls(range(lowest, order + 1), tuple(k for k, _ in needed), tuple(p for _, p in needed))

    def weights(self, z: float) -> Floats:
        count = len(self.orders)
        series = {part: part.coefficients(z, count) for part in set(self.owners)}
        weights = np.zeros((count, len(self.kernels)))
        for column, (kernel, part) in enumerate(zip(self.kernels, self.owners, strict=True)):
            first = part.leading_order + kernel.order - self.orders.start
            weights[first:, column] = part.charts[kernel.chart] * series[part][: count - first]
        return weights
