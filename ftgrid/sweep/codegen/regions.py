"""This module makes the cubes for a form with separated scales, or for a z that is far from its scales.

This is "Separated scales and extreme z" of docs/method.md.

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
from ftgrid.sweep.codegen.integrand import DENOMINATOR, LARGEST_VARIABLE, MAX_DIMENSION, Regions, ZBand

_DAMPED = 14  # log₂ of zρ all over a cube that is dropped: that of the last bin, with room to spare
# The samples thin out along an edge more slowly than the weight falls, by this factor, and by no more than
# the second for each unit of its length in log x. These and the next gave the least cost on random sums.
_SLOWER_THAN_WEIGHT, _SLOWER_THAN_LENGTH = 2.5, 1.5
_MOST_RATE_OF_LEVEL_EDGE, _MOST_RATE_OF_RISING_EDGE = 2.5, 2
_STEEP_RISE = 8  # the rise of log(weight) along an edge, from which on the samples move to its far end
_STRONG_DAMPING = 3  # the rise of log₂ zρ along an edge, from which on the damping decides the fall
_EDGE = Axis(ray=0, power=1, mass_power=0)


@dataclass(frozen=True, eq=False)
class RegionCells:
    """A form's cells for one band of z, and the size of its integrand at their vertices."""

    form: Form
    band: ZBand | None

    @cached_property
    def cells(self) -> Cells:
        """The cells, in each of which one term of each factor, of T and of zX + T is the largest."""
        # X is not among them. Where zX is small it changes nothing, and terms that cancel would meet there.
        form, polynomials = self.form, [base for base, _ in self.form.factors]
        if form.damping and self.band:
            polynomials += [form.damping.T, fmpq(2) ** self.band.centre * form.damping.X + form.damping.T]
        return decompose_with_coefficients(polynomials, len(form.variables), symmetries(form))

    def cubes(self, piece: Cube) -> Iterator[Cube]:
        """Give a cube for each vertex of the piece's cell, unless the damping leaves nothing of it."""
        edges, below = len(piece.vertices) - 1, self.band.centre - self.band.first + 1 if self.band else 0
        for vertex in piece.vertices:
            others = [other for other in piece.vertices if other != vertex]
            # The corners of the cube are the centres of the cell's faces that hold the vertex.
            sums = np.cumsum([self._damping[vertex], *sorted(self._damping[others])])
            if (sums / np.arange(1, edges + 2)).min() - below < _DAMPED:
                yield Cube(piece.weight * log(2) ** edges, (_EDGE,) * edges + piece.axes, (vertex, *others))

    def regions(self, cubes: Sequence[Cube]) -> Regions:
        """Give the vertices, and the corners and rates of these cubes, as the runtime takes them."""
        corners = np.zeros((len(cubes), 1 + MAX_DIMENSION), np.int64)
        for row, cube in zip(corners, cubes, strict=True):
            row[: len(cube.vertices)] = cube.vertices
        return Regions(self._scaled_vertices(), corners, self._rates()[corners[:, :1], corners[:, 1:]])

    def _terms(self, polynomial: fmpq_mpoly, at: Floats) -> Floats:
        """Give log₂ of the size of each of a polynomial's terms, as […, terms]."""
        return log_sizes(polynomial) + at @ exponents(polynomial, at.shape[-1]).T

    def _size(self, polynomial: fmpq_mpoly) -> Floats:
        """Give log₂ of a polynomial at each vertex, with all coefficients taken as positive."""
        return np.logaddexp2.reduce(self._terms(polynomial, self.cells.vertices), axis=-1)

    @cached_property
    def _damping(self) -> Floats:
        """The value of log₂ zρ at each vertex, in the middle of the band."""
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
        """Give the rate at which the samples thin out along each edge, as [from, to]."""
        vertices, size = self.cells.vertices, self._integrand_size()
        fall, damping = size[:, None] - size, np.maximum(0, self._damping)
        cut = damping - damping[:, None]
        fall = log(2) * np.where(cut > _STRONG_DAMPING, np.maximum(fall, cut), fall)
        length = log(2) * np.ptp(vertices[:, None] - vertices, axis=2)
        rate = np.minimum(abs(fall) / _SLOWER_THAN_WEIGHT, length / _SLOWER_THAN_LENGTH)
        # Level edges have structure next to their vertex too, the narrower the longer they are.
        of_level_edge = np.minimum(_MOST_RATE_OF_LEVEL_EDGE, length / 8 + 0.1)
        thinning = np.maximum(rate * (fall > 0), of_level_edge)
        return np.where(fall > -_STEEP_RISE, thinning, -np.minimum(rate, _MOST_RATE_OF_RISING_EDGE))

    def _scaled_vertices(self) -> Floats:
        """Give the vertices, each with the common scale of its variables that suits the range of a double."""
        vertices = self.cells.vertices
        size, span = np.zeros(len(vertices)), 0.0
        for base, power in self.form.factors:
            below = float(max(0, -power.const, -power.eps))
            size += below * self._size(base)
            span += below * degree(base, range(vertices.shape[1]))
        shift = np.minimum((DENOMINATOR - size) / max(1, span), LARGEST_VARIABLE - vertices.max(axis=1))
        return vertices + np.floor(shift)[:, None]
