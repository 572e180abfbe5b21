"""Cubes for a form with separated scales, or for a z that is far from its scales.

Its weight sits near the vertices of the cells, or is spread evenly along edges between them. Each vertex of
a cell gets the part that is nearest to it: with α = (1, τ)/(1 + Σ τ) that is a cube, with one τ for each
edge. So no cube has a peak deep inside, whatever the coefficients are.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import log, log2

import numpy as np
from flint import fmpq, fmpq_mpoly

from ftgrid.arrays import Floats
from ftgrid.schwinger.form import Form, degree, exponents
from ftgrid.schwinger.scales import log_sizes
from ftgrid.schwinger.symmetry import symmetries
from ftgrid.sectors.cubes import Axis, Cube
from ftgrid.sectors.decomposition import Cells, decompose_with_coefficients
from ftgrid.sweep.codegen.integrand import MAX_DIMENSION, Regions, ZBand

_DAMPED = 14  # log₂ of zρ all over a cube that is dropped: that of the last bin, with room to spare
# log₂ of a kernel's denominator at a vertex. It is high, as y → 0 lowers it, and doubles are fastest.
_DENOMINATOR = 600
_LARGEST_VARIABLE = 100  # log₂, at a vertex
_EDGE = Axis(ray=0, power=1, mass_power=0)


@dataclass(frozen=True, eq=False)
class Landscape:
    """The size of a form's integrand at the vertices of its cells, for one band of z."""

    form: Form
    band: ZBand | None

    @cached_property
    def cells(self) -> Cells:
        # X is not among them. Where zX is small it changes nothing, and terms that cancel would meet there.
        form, polynomials = self.form, [base for base, _ in self.form.factors]
        if form.damping and self.band:
            polynomials += [form.damping.T, fmpq(2) ** self.band.centre * form.damping.X + form.damping.T]
        return decompose_with_coefficients(polynomials, len(form.variables), symmetries(form))

    def cubes(self, piece: Cube) -> Iterator[Cube]:
        """One for each vertex of the piece's cell, which comes first, unless the damping leaves nothing."""
        edges, below = len(piece.vertices) - 1, self.band.centre - self.band.first + 1 if self.band else 0
        for vertex in piece.vertices:
            others = [other for other in piece.vertices if other != vertex]
            # The corners of the cube are the centres of the cell's faces that hold the vertex.
            sums = np.cumsum([self._damping[vertex], *sorted(self._damping[others])])
            if (sums / np.arange(1, edges + 2)).min() - below < _DAMPED:
                yield Cube(piece.weight * log(2) ** edges, (_EDGE,) * edges + piece.axes, (vertex, *others))

    def regions(self, cubes: Sequence[Cube]) -> Regions:
        corners = np.zeros((len(cubes), 1 + MAX_DIMENSION), np.int64)
        for row, cube in zip(corners, cubes, strict=True):
            row[: len(cube.vertices)] = cube.vertices
        return Regions(self._scaled_vertices(), corners, self._rates()[corners[:, :1], corners[:, 1:]])

    def _terms(self, polynomial: fmpq_mpoly, at: Floats) -> Floats:
        """[…, monomials]: log₂ of their sizes."""
        return log_sizes(polynomial) + at @ exponents(polynomial, at.shape[-1]).T

    def _size(self, polynomial: fmpq_mpoly) -> Floats:
        """[vertices]: log₂, with all coefficients taken as positive."""
        return np.logaddexp2.reduce(self._terms(polynomial, self.cells.vertices), axis=-1)

    @cached_property
    def _damping(self) -> Floats:
        """[vertices]: log₂ of zX/T in the middle of the band."""
        if not (self.form.damping and self.band):
            return np.zeros(len(self.cells.vertices))
        return self.band.centre + self._size(self.form.damping.X) - self._size(self.form.damping.T)

    def _integrand_size(self) -> Floats:
        """Give log₂ of the integrand's largest term at each vertex, without the damping."""
        form, (powers, coefficients) = self.form, self.form.table
        bases = np.array([self._size(base) for base, _ in form.factors])
        z = np.full(len(self.cells.vertices), self.band.centre if self.band else 0)
        values = np.vstack([self.cells.vertices.T, bases, z])
        largest = [max(map(abs, row)) for row in coefficients.tolist()]
        sizes = np.array([log2(each.numerator) - log2(each.denominator) for each in largest])
        numerator = np.array([(sizes + powers @ column).max() for column in values.T])
        return numerator + np.array([float(power.const) for _, power in form.factors]) @ bases

    def _rates(self) -> Floats:
        """[from, to]: for each edge, somewhat less than the rate at which the weight falls along it."""
        vertices, size = self.cells.vertices, self._integrand_size()
        fall, damping = size[:, None] - size, np.maximum(0, self._damping)
        cut = damping - damping[:, None]
        fall = log(2) * np.where(cut > 3, np.maximum(fall, cut), fall)
        length = log(2) * np.ptp(vertices[:, None] - vertices, axis=2)
        # These constants gave the least cost. Level edges have structure next to their vertex too.
        rate, least = np.minimum(abs(fall) / 2.5, length / 1.5), np.minimum(2.5, length / 8 + 0.1)
        return np.where(fall > -8, np.maximum(rate * (fall > 0), least), -np.minimum(rate, 2))

    def _scaled_vertices(self) -> Floats:
        """Give the vertices, each with the common scale of its variables that suits the range of a double."""
        vertices = self.cells.vertices
        size, span = np.zeros(len(vertices)), 0.0
        for base, power in self.form.factors:
            below = float(max(0, -power.const, -power.eps))
            size += below * self._size(base)
            span += below * degree(base, range(vertices.shape[1]))
        shift = np.minimum((_DENOMINATOR - size) / max(1, span), _LARGEST_VARIABLE - vertices.max(axis=1))
        return vertices + np.floor(shift)[:, None]
