"""Geometric sector decomposition: the normal fan of a Newton polytope, cut into simplicial cones."""

import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

import numpy as np
from flint import fmpq_mpoly
from numpy.typing import NDArray

from ftgrid.errors import ToolError
from ftgrid.system.pysecdec import require_pysecdec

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
    rays, vertices, incidence = _polytope([exponents(p, variables) for p in polynomials if len(p) > 1])
    faces = [sum(1 << int(ray) for ray in np.flatnonzero(row)) for row in incidence]
    orbits: dict[tuple[int, ...], list[int]] = {}
    for number, vertex in enumerate(vertices.tolist()):
        images = [tuple(vertex[i] for i in permutation) for permutation in symmetries]
        orbits.setdefault(min([tuple(vertex), *images]), []).append(number)
    cones, copies = [], []
    for first, *others in orbits.values():
        face, pieces = faces[first], [faces[first]]
        if face.bit_count() >= variables:
            neighbours = np.flatnonzero(incidence[:, incidence[first]].sum(axis=1) >= variables - 2)
            pieces = list(_triangulation(face, variables - 1, [faces[i] for i in neighbours]))
        cones += [list(_members(piece)) for piece in pieces]
        copies += [1 + len(others)] * len(pieces)
    spans = rays[cones]
    volumes = np.rint(abs(np.linalg.det(spans[:, :, :-1] - spans[:, :, -1:]))).astype(np.int64)
    return Sectors(rays, np.array(cones), volumes * copies)


def exponents(polynomial: fmpq_mpoly, variables: int) -> Integers:
    """The powers of the first `variables` generators, one row for each term."""
    return np.fromiter(map(int, chain(*polynomial.monoms())), np.int64).reshape(len(polynomial), -1)[
        :, :variables
    ]


def _polytope(supports: list[Integers]) -> tuple[Integers, Integers, NDArray[np.bool_]]:
    """The facet normals and vertices of the product's Newton polytope, and which vertex is on which facet."""
    require_pysecdec()
    from pySecDec.polytope import Polytope

    points = np.zeros_like(supports[0][:1])
    for support in supports:
        # A vertex of a Minkowski sum is a sum of points in one way only.
        sums = (points[:, None] + support[None]).reshape(-1, points.shape[1])
        distinct, counts = np.unique(sums, axis=0, return_counts=True)
        points = distinct[counts == 1]
    polytope = Polytope(vertices=points[:, :-1])
    with tempfile.TemporaryDirectory(prefix="ftgrid-") as scratch:
        try:
            polytope.complete_representation(workdir=str(Path(scratch) / "normaliz"))
        except (OSError, subprocess.CalledProcessError) as error:
            raise ToolError(f"pySecDec's normaliz failed in the sector decomposition: {error}") from None
    normals = np.pad(polytope.facets[:, :-1], ((0, 0), (0, 1)))
    # Determinants of sums of semidefinite matrices have polymatroids for polytopes (Brändén,
    # arXiv:math/0605678), so each normal is a set of variables, up to the overall scale.
    rays = np.unique(normals - normals.min(axis=1, keepdims=True), axis=0)
    if len(polytope.equations) or rays.max() > 1:
        raise ToolError(
            "the sector decomposition met a polytope that no Schwinger form has; please report this"
        )
    vertices = np.unique(
        np.column_stack([polytope.vertices, points[0].sum() - polytope.vertices.sum(axis=1)]), axis=0
    )
    heights = vertices @ rays.T
    return rays, vertices, heights == heights.min(axis=0)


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
    while bits:
        yield (bits & -bits).bit_length() - 1
        bits &= bits - 1
