"""A diagram as a graph: its canonical form, its symmetries and its loops."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import accumulate, groupby, permutations, product
from math import factorial, prod
from typing import NamedTuple

from ftgrid.diagrams.vertices import Vertex

Momentum = tuple[int, ...]
Numbering = tuple[int, ...]  # the new number of each vertex

# The operator's own quark, and the sea's nl and nh flavours. An "external" edge is a valence propagator that
# is cut open: it stands for two amputated legs without momentum, and the projector between them.
QUARKS = ("valence", "light", "heavy", "external")


class Edge(NamedTuple):
    """A line, whose momentum runs from `start` to `end`. So does the arrow of a quark or a ghost."""

    particle: str  # "gluon", "ghost" or one of QUARKS
    flow: int  # 0 for a propagator; for a flow line, +1 if the flow time grows along it and -1 if it falls
    start: int
    end: int

    @property
    def undirected(self) -> bool:
        return self.particle == "gluon" and not self.flow

    @property
    def earlier(self) -> int:
        """The flow vertex that a flow line belongs to."""
        return self.start if self.flow > 0 else self.end

    @property
    def later(self) -> int:
        return self.end if self.flow > 0 else self.start


@dataclass(frozen=True, order=True)
class Graph:
    """Vertex 0 is the operator. The others are sorted."""

    vertices: tuple[Vertex, ...]
    edges: tuple[Edge, ...]

    @property
    def loops(self) -> int:
        return len(self.edges) - len(self.vertices) + 1 - self.has_external_legs

    @cached_property
    def has_external_legs(self) -> bool:
        """Then all quarks are massless."""
        return any(edge.particle == "external" for edge in self.edges)

    @property
    def has_valence_quark(self) -> bool:
        return "chi" in self.vertices[0].legs

    def canonical(self) -> "Graph":
        """The one numbering that all isomorphic graphs share."""
        return Graph(self.vertices, self._least[0])

    def symmetry_factor(self) -> int:
        """The number of automorphisms, those that only exchange or reverse lines included."""
        parallel = prod(factorial(count) for count in Counter(self.edges).values())
        tadpoles = sum(edge.undirected and edge.start == edge.end for edge in self.edges)
        return self._least[1] * parallel * 2**tadpoles

    def label(self) -> str:
        """Hexadecimal digits that depend on the graph alone. They are part of the diagrams' names.

        There are six; or ten for the thousands of graphs that have four loops when their legs are joined.
        """
        vertices = [f"{vertex.role} {vertex.output} {' '.join(vertex.legs)}" for vertex in self.vertices]
        edges = [" ".join(map(str, edge)) for edge in self._least[0]]
        digits = 6 if self.loops + self.has_external_legs < 4 else 10
        return hashlib.sha256(",".join(vertices + edges).encode()).hexdigest()[:digits]

    def fermion_loops(self) -> list[list[int]]:
        """The edges of each quark or ghost loop, against the arrow: the order in which matrices multiply."""
        ending_at = {edge.end: i for i, edge in enumerate(self.edges) if edge.particle != "gluon"}
        loops = []
        while ending_at:
            vertex, loop = min(ending_at), []
            while vertex in ending_at:
                loop.append(ending_at.pop(vertex))
                vertex = self.edges[loop[-1]].start
            loops.append(loop)
        return loops

    def sea_flavours(self) -> list[str]:
        """An "nh" for each heavy sea loop, then an "nl" for each light one."""
        particles = [self.edges[loop[0]].particle for loop in self.fermion_loops()]
        return ["nh"] * particles.count("heavy") + ["nl"] * particles.count("light")

    def momenta(self) -> list[Momentum] | None:
        """Each edge's momentum, with one loop momentum for each edge outside a spanning tree.

        None if the graph is not connected.
        """
        paths: dict[int, dict[int, int]] = {0: {}}  # from the operator: the edges, with their directions
        chords = [i for i, edge in enumerate(self.edges) if edge.particle != "external"]
        while (reached := len(paths)) < len(self.vertices):
            for i in list(chords):
                _, _, start, end = self.edges[i]
                if (start in paths) != (end in paths):
                    old, new, sign = (start, end, 1) if start in paths else (end, start, -1)
                    paths[new] = paths[old] | {i: sign}
                    chords.remove(i)
            if len(paths) == reached:
                return None
        momenta = [[0] * len(chords) for _ in self.edges]
        for loop, chord in enumerate(chords):
            momenta[chord][loop] = 1
            for vertex, direction in ((self.edges[chord].start, 1), (self.edges[chord].end, -1)):
                for i, sign in paths[vertex].items():
                    momenta[i][loop] += direction * sign
        return list(map(tuple, momenta))

    @property
    def _least(self) -> tuple[tuple[Edge, ...], int]:
        return _least_renumbering(self.edges, like_vertices(self.vertices))


def like_vertices(vertices: Sequence[Vertex]) -> tuple[int, ...]:
    """The length of each run of equal vertices."""
    return tuple(len(list(run)) for _, run in groupby(vertices))


@cache
def exchanges(runs: tuple[int, ...]) -> list[Numbering]:
    """All ways to exchange like vertices, beginning with no exchange."""
    ranges = (range(end - length, end) for length, end in zip(runs, accumulate(runs), strict=True))
    return [sum(groups, ()) for groups in product(*map(permutations, ranges))]


def renumbered(edges: Iterable[Edge], numberings: Sequence[Numbering]) -> list[tuple[Edge, ...]]:
    """The sorted edges under each numbering."""
    tables = [(_between(kind, flow, len(numberings[0])), a, b) for kind, flow, a, b in edges]
    return [tuple(sorted([table[new[a]][new[b]] for table, a, b in tables])) for new in numberings]


@cache
def _between(particle: str, flow: int, vertices: int) -> list[list[Edge]]:
    """The edge from each vertex to each vertex. All graphs share these, which saves time and memory."""
    rows = [[Edge(particle, flow, a, b) for b in range(vertices)] for a in range(vertices)]
    return [[rows[e.end][e.start] if e.undirected and e.start > e.end else e for e in row] for row in rows]


@cache
def _least_renumbering(edges: tuple[Edge, ...], runs: tuple[int, ...]) -> tuple[tuple[Edge, ...], int]:
    """And how many numberings give it. Each kind of line in turn leaves fewer numberings to try."""
    least: tuple[Edge, ...] = ()
    numberings = exchanges(runs)
    for _, kind in groupby(sorted(edges), lambda edge: edge[:2]):
        images = renumbered(kind, numberings)
        least += (best := min(images))
        numberings = [new for new, image in zip(numberings, images, strict=True) if image == best]
    return least, len(numberings)
