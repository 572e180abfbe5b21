"""All diagrams of an operator's vacuum expectation value, from Wick contractions.

The flow equations are solved by iteration, as in Lüscher and Weisz (2011): each flow vertex hangs by its
flow line on a leg of the operator or of a later flow vertex. Propagators join the legs that are left.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations_with_replacement, permutations, product

from ftgrid.diagrams.graphs import Edge, Graph
from ftgrid.diagrams.vertices import Vertex, interaction_vertices, operator_vertices


def graphs(operator: str, loops: int) -> list[Graph]:
    """The connected graphs, each once. Those with a line of zero momentum are left out: their colour is zero.

    >>> len(graphs("S", 1)), len(graphs("S", 2))
    (1, 8)
    """
    found: set[Graph] = set()
    for vertices in _vertex_sets(operator, 2 * loops - 2):
        shapes = {Graph(vertices, edges).canonical() for edges in _contractions(vertices)}
        for graph in shapes:
            if (momenta := graph.momenta()) and all(map(any, momenta)):
                found.update(_flavoured(graph))
    return sorted(found)


def _vertex_sets(operator: str, order: int) -> Iterator[tuple[Vertex, ...]]:
    for first, count in product(operator_vertices(operator), range(order + 1)):
        for others in combinations_with_replacement(sorted(interaction_vertices()), count):
            if first.order + sum(vertex.order for vertex in others) == order:
                yield (first, *others)


def _contractions(vertices: tuple[Vertex, ...]) -> Iterator[tuple[Edge, ...]]:
    legs = Counter((leg, v) for v, vertex in enumerate(vertices) for leg in vertex.legs)
    flowing = [v for v, vertex in enumerate(vertices) if vertex.role == "flow"]
    for choice in product([0, *flowing], repeat=len(flowing)):
        later = dict(zip(flowing, choice, strict=True))
        taken = Counter((vertices[v].output, later[v]) for v in flowing)
        if not taken <= legs or not _reach_operator(later):
            continue
        free: dict[str, list[int]] = {field: [] for field in ("B", "chi", "chibar", "c", "cbar")}
        for field, v in (legs - taken).elements():
            free[field].append(v)
        flow_lines = tuple(_flow_line(vertices[v].output, v, later[v]) for v in flowing)
        for gluons, quarks, ghosts in product(
            _gluon_propagators(free["B"]),
            _fermion_propagators("valence", free["chibar"], free["chi"]),
            _fermion_propagators("ghost", free["cbar"], free["c"]),
        ):
            yield flow_lines + gluons + quarks + ghosts


def _reach_operator(later: dict[int, int]) -> bool:
    """Whether there is no closed loop of flow lines, which would vanish."""
    reached = {0}
    for _ in later:
        reached |= {v for v in later if later[v] in reached}
    return len(reached) > len(later)


def _flow_line(field: str, earlier: int, later: int) -> Edge:
    if field == "chibar":
        return Edge("valence", -1, later, earlier)
    return Edge("gluon" if field == "B" else "valence", 1, earlier, later)


def _gluon_propagators(legs: list[int]) -> Iterator[tuple[Edge, ...]]:
    if not legs:
        yield ()
    for partner in set(legs[1:]):
        rest = legs[1:]
        rest.remove(partner)
        for others in _gluon_propagators(rest):
            yield (Edge("gluon", 0, legs[0], partner), *others)


def _fermion_propagators(particle: str, starts: list[int], ends: list[int]) -> Iterator[tuple[Edge, ...]]:
    for order in permutations(ends):
        yield tuple(Edge(particle, 0, start, end) for start, end in zip(starts, order, strict=True))


def _flavoured(graph: Graph) -> Iterator[Graph]:
    """With each quark loop that misses the operator made light or heavy."""
    sea = [
        loop
        for loop in graph.fermion_loops()
        if all(graph.edges[i].particle != "ghost" and graph.edges[i].end != 0 for i in loop)
    ]
    for flavours in product(("light", "heavy"), repeat=len(sea)):
        edges = list(graph.edges)
        for loop, flavour in zip(sea, flavours, strict=True):
            for i in loop:
                edges[i] = edges[i]._replace(particle=flavour)
        yield Graph(graph.vertices, tuple(edges)).canonical()
