"""This module decomposes a form geometrically: it cuts a Newton polytope's normal fan into simplicial cones.

This is step 2 of docs/method.md, by the method of Borowka et al. (2018).
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import prod

import numpy as np
from flint import fmpq_mpoly
from numpy.typing import NDArray

from ftgrid.arrays import Floats
from ftgrid.schwinger.form import exponents
from ftgrid.schwinger.scales import log_sizes, orders_of_magnitude
from ftgrid.sectors.polytopes import polytope

Integers = NDArray[np.int64]


@dataclass(frozen=True, eq=False)
class Sectors:
    """Sectors of a projective integral over n variables.

    In sector s, x_j = Π_i y_i^rays[cones[s, i], j] with y in the unit cube, and
    Π dx/x = weights[s] Π dy/y. Each polynomial is there a monomial times a function that stays positive.
    """

    rays: Integers  # [rays, n]: 1 for the variables that go to zero together, else 0
    cones: Integers  # [sectors, n − 1]
    weights: Integers  # [sectors]


def decompose(
    polynomials: Sequence[fmpq_mpoly], variables: int, symmetries: Sequence[Sequence[int]] = ()
) -> Sectors:
    """Decompose homogeneous polynomials in the first `variables` generators of their ring.

    Of the sectors that `symmetries` map to each other, one is kept with the weight of all.
    The polynomials must come from a Schwinger form that is not scaleless.
    """
    if variables == 1:
        return Sectors(np.zeros((0, 1), np.int64), np.zeros((1, 0), np.int64), np.ones(1, np.int64))
    supports = [np.pad(exponents(p, variables), ((0, 0), (0, 1))) for p in polynomials if len(p) > 1]
    normals, cones, weights = _fan(supports, symmetries)
    return Sectors(normals[:, :-1], cones, weights)


@dataclass(frozen=True, eq=False)
class Cell:
    """A simplex times a cone: log₂ x = Σ α_k vertices[k] + Σ rays[i] log₂ y_i.

    Here α is in the unit simplex and y in the unit cube. For k vertices, Π dx/x = weight (log 2)^(k − 1) Π dα
    Π dy/y.
    """

    vertices: tuple[int, ...]
    rays: tuple[int, ...]
    weight: Fraction


@dataclass(frozen=True, eq=False)
class Cells:
    """The cells that cover a projective integral, with the vertices and rays that they refer to."""

    vertices: Floats  # [vertices, n]: the regions, where as many monomials as possible are equal
    rays: Integers  # as in `Sectors`
    members: list[Cell]

    @classmethod
    def of(cls, sectors: Sectors) -> "Cells":
        """Give sectors as cells. They share one vertex, where all variables are equal."""
        pairs = zip(sectors.cones.tolist(), sectors.weights.tolist(), strict=True)
        members = [Cell((0,), tuple(cone), Fraction(weight)) for cone, weight in pairs]
        return cls(np.zeros((1, sectors.rays.shape[1])), sectors.rays, members)


def decompose_with_coefficients(
    polynomials: Sequence[fmpq_mpoly], variables: int, symmetries: Sequence[Sequence[int]] = ()
) -> Cells:
    """Give cells in each of which one term of each polynomial is the largest, with its coefficient.

    The coefficients are taken as powers of one more variable, which is decomposed too, and then set to 1/2.
    """
    polynomials = [p for p in polynomials if len(p) > 1]
    depths = orders_of_magnitude([*map(log_sizes, polynomials)])
    if not any(map(any, depths)):
        return Cells.of(decompose(polynomials, variables, symmetries))
    supports = [
        np.column_stack([exponents(p, variables), own]) for p, own in zip(polynomials, depths, strict=True)
    ]
    normals, cones, weights = _fan(supports, symmetries)
    heights = normals[:, -1]
    is_vertex = heights > 0
    places = np.where(is_vertex, is_vertex.cumsum(), (heights == 0).cumsum()) - 1
    members = []
    for cone, weight in zip(cones, weights.tolist(), strict=True):
        vertices, rays = cone[is_vertex[cone]], cone[~is_vertex[cone]]
        own_weight = Fraction(weight, prod(heights[vertices].tolist()))
        members.append(Cell(tuple(places[vertices].tolist()), tuple(places[rays].tolist()), own_weight))
    return Cells(-normals[is_vertex, :-1] / heights[is_vertex, None], normals[heights == 0, :-1], members)


def _fan(
    supports: list[Integers], symmetries: Sequence[Sequence[int]]
) -> tuple[Integers, Integers, Integers]:
    """Give the normals, the simplicial cones and their weights. The last column is for the coefficients."""
    normals, vertices, incidence = polytope(supports)
    lifted = bool(normals[:, -1].any())
    dimension = normals.shape[1] - 2 + lifted
    # Each vertex of the polytope has a cone, given as a bit for each facet on which the vertex lies.
    faces = [int.from_bytes(row, "little") for row in np.packbits(incidence, axis=1, bitorder="little")]
    orbits: dict[tuple[int, ...], list[int]] = {}
    for number in np.flatnonzero(~incidence[:, normals[:, -1] < 0].any(axis=1)).tolist():
        vertex = vertices[number, :-1].tolist()
        images = [tuple(vertex[i] for i in permutation) for permutation in symmetries]
        orbits.setdefault(min([tuple(vertex), *images]), []).append(number)
    # One cone stands for its orbit under the symmetries. If it has too many rays, it is cut into simplices.
    cones, copies = [], []
    for first, *others in orbits.values():
        face, pieces = faces[first], [faces[first]]
        if face.bit_count() > dimension:
            neighbours = np.flatnonzero(incidence[:, incidence[first]].sum(axis=1) >= dimension - 1)
            pieces = list(_triangulation(face, dimension, [faces[i] for i in neighbours]))
        cones += [list(_members(piece)) for piece in pieces]
        copies += [1 + len(others)] * len(pieces)
    spans = np.column_stack([normals[:, :-2] - normals[:, -2:-1], normals[:, -1]])[:, :dimension][cones]
    volumes = np.rint(abs(np.linalg.det(spans))).astype(np.int64)
    return normals, np.array(cones), volumes * copies


def _triangulation(face: int, dimension: int, neighbours: Sequence[int]) -> Iterator[int]:
    """Cut a cone, a bit set of rays, by joining one ray to each wall that does not hold it."""
    if face.bit_count() == dimension:
        yield face
        return
    walls: list[int] = []
    for shared in sorted({face & other for other in neighbours} - {face}, key=lambda s: (-s.bit_count(), s)):
        if not any(shared & wall == shared for wall in walls):
            walls.append(shared)
    apex = max(_members(face), key=lambda ray: sum(wall >> ray & 1 for wall in walls))
    for wall in walls:
        if not wall >> apex & 1:
            for piece in _triangulation(wall, dimension - 1, walls):
                yield piece | 1 << apex


def _members(bits: int) -> Iterator[int]:
    """Give the numbers in a bit set, in ascending order."""
    while bits:
        yield (bits & -bits).bit_length() - 1
        bits &= bits - 1
