"""This module finds the Newton polytope of a product of polynomials, for step 2 of docs/method.md.

Determinants of sums of semidefinite matrices have polymatroids for polytopes (Brändén, arXiv:math/0605678).
So each facet's normal is a set of variables, up to the overall scale.
"""

import subprocess
import tempfile
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import distinct_rows
from ftgrid.errors import ToolError
from ftgrid.system.pysecdec import require_pysecdec

Integers = NDArray[np.int64]

_MOST_VARIABLES = 11  # up to which trying all sets is quicker than starting normaliz
_UNEXPECTED = "the sector decomposition met a polytope that no Schwinger form has; please report this"


def polytope(supports: list[Integers]) -> tuple[Integers, Integers, NDArray[np.bool_]]:
    """Give the normals of the facets, the vertices, and which vertex is on which facet.

    A support holds the exponents of a homogeneous polynomial, and in a last column those of its coefficients.
    """
    points = np.zeros_like(supports[0][:1])
    for support in supports:
        # A vertex of a Minkowski sum is a sum of points in one way only. Of each monomial, only the largest
        # coefficient counts.
        sums = (points[:, None] + support[None]).reshape(-1, points.shape[1])
        order, starts = distinct_rows(sums)
        distinct = sums[order[starts]]
        largest = np.append(True, np.diff(distinct[:, :-1], axis=0).any(axis=1))
        points = distinct[largest & (np.diff(starts, append=len(sums)) == 1)]
    plain = not points[:, -1].any() and points.shape[1] - 1 <= _MOST_VARIABLES
    normals, vertices = _from_sets(points) if plain else _from_normaliz(points)
    heights = vertices @ normals.T
    return normals, vertices, heights == heights.min(axis=0)


def _from_sets(points: Integers) -> tuple[Integers, Integers]:
    """Give the normals and the vertices by trying all sets of variables.

    A set is a facet's normal unless its inequality is the sum of two others.
    """
    sets, first, second = _pairs_of_sets(points.shape[1] - 1)
    heights = points.astype(np.float32) @ sets.T.astype(np.float32)
    least, everything = heights.min(axis=0), len(sets) - 1
    is_facet = np.ones(len(sets), bool)
    for a, b in ((first, second), (everything - first, everything - second)):
        follows = least[a] + least[b] == least[a | b] + least[a & b]
        is_facet[(a | b)[follows]] = is_facet[(a & b)[follows]] = False
    is_facet[[0, everything]] = False
    normals = sets[is_facet]
    # At a vertex the facets tell any two variables apart.
    i, j = np.triu_indices(points.shape[1] - 1, 1)
    separates = (normals[:, i] != normals[:, j]).astype(np.float32)
    vertices = points[((heights == least)[:, is_facet] @ separates).all(axis=1)]
    if not len(vertices):
        raise ToolError(_UNEXPECTED)
    return normals, vertices


@cache
def _pairs_of_sets(variables: int) -> tuple[Integers, Integers, Integers]:
    """Give all sets in ascending order, with a column of zeros, and the numbers of disjoint pairs."""
    first = second = np.zeros(1, np.int64)
    for bit in 1 << np.arange(variables):
        first, second = (
            np.concatenate([first, first + bit, first]),
            np.concatenate([second, second, second + bit]),
        )
    sets = np.arange(1 << variables)[:, None] * 2 >> np.arange(variables, -1, -1) & 1
    proper = (first > 0) & (first < second)
    return sets, first[proper], second[proper]


def _from_normaliz(points: Integers) -> tuple[Integers, Integers]:
    """Give the normals and the vertices from pySecDec's normaliz, which takes any polytope."""
    require_pysecdec()
    from pySecDec.polytope import Polytope

    last, lid = points.shape[1] - 2, points[:, -1].max()
    if lid:  # above the coefficients, which gives each ray a facet
        points = np.vstack([points, np.column_stack([points[:, :-1], np.full(len(points), lid + 1)])])
    hull = Polytope(vertices=np.delete(points, [last] if lid else [last, -1], axis=1))
    with tempfile.TemporaryDirectory(prefix="ftgrid-") as scratch:
        try:
            hull.complete_representation(workdir=str(Path(scratch) / "normaliz"))
        except (OSError, subprocess.CalledProcessError) as error:
            raise ToolError(f"pySecDec's normaliz failed in the sector decomposition: {error}") from None
    normals, vertices = (
        np.insert(rows, [last] if lid else [last, last], 0, axis=1)
        for rows in (hull.facets[:, :-1], hull.vertices)
    )
    normals[:, :-1] -= normals[:, :-1].min(axis=1, keepdims=True)
    normals = np.unique(normals, axis=0)
    if len(hull.equations) or normals[normals[:, -1] == 0].max() > 1:
        raise ToolError(_UNEXPECTED)
    vertices[:, last] = points[0, :-1].sum() - vertices[:, :last].sum(axis=1)
    return normals, np.unique(vertices, axis=0)
