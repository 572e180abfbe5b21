"""All diagrams of an operator, in the vacuum or between two quark legs, from Wick contractions.

The flow equations are solved by iteration, as in Lüscher and Weisz (2011): each flow vertex hangs by its
flow line on a leg of the operator or of a later flow vertex. Propagators join the legs that are left.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import combinations_with_replacement, permutations, product

from ftgrid.diagrams.graphs import Edge, Graph, Numbering, exchanges, like_vertices, renumbered
from ftgrid.diagrams.vertices import Vertex, interaction_vertices

_Edges = tuple[Edge, ...]


@cache
def graphs(operator: tuple[Vertex, ...], loops: int, external_legs: bool = False) -> list[Graph]:
    """The connected graphs, each once. Those with a line of zero momentum are left out: their colour is zero.

    The graphs with external legs are the vacuum graphs of one more loop, cut open.
    """
    return [
        Graph((first, *graph.vertices[1:]), graph.edges)
        for first in sorted(operator)
        for graph in _graphs_of(first.legs, loops, external_legs)
    ]


@cache
def _graphs_of(legs: tuple[str, ...], loops: int, external_legs: bool) -> list[Graph]:
    """Of any operator with these legs, so all currents share them."""
    found: set[Graph] = set()
    for vertices in _vertex_sets(Vertex("operator", "", legs, "", ()), 2 * (loops + external_legs) - 2):
        for graph in _distinct_graphs(vertices):
            if (momenta := graph.momenta()) and all(map(any, momenta)):
                for each in _cut_open(graph) if external_legs else [graph]:
                    found.update(_flavoured(each))
    return sorted(found)


def _distinct_graphs(vertices: tuple[Vertex, ...]) -> Iterator[Graph]:
    """One contraction of each class of isomorphic ones, connected or not.

    Flow lines, fermions and gluons are put in one after the other. Each step needs to try only those
    exchanges of vertices that leave the earlier lines as they are.
    """
    legs = Counter((leg, v) for v, vertex in enumerate(vertices) for leg in vertex.legs)
    for flow_lines, symmetries in _distinct(_flow_lines(vertices, legs), exchanges(like_vertices(vertices))):
        free: dict[str, list[int]] = {field: [] for field in ("B", "chi", "chibar", "c", "cbar")}
        for field, v in (
            legs - Counter((vertices[e.earlier].output, e.later) for e in flow_lines)
        ).elements():
            free[field].append(v)
        fermion_lines = product(
            _fermion_propagators("valence", free["chibar"], free["chi"]),
            _fermion_propagators("ghost", free["cbar"], free["c"]),
        )
        for fermions, left in _distinct((quarks + ghosts for quarks, ghosts in fermion_lines), symmetries):
            for gluons, _ in _distinct(_gluon_propagators(tuple(free["B"])), left):
                yield Graph(vertices, flow_lines + gluons + fermions)


def _distinct(
    choices: Iterable[_Edges], symmetries: list[Numbering]
) -> Iterator[tuple[_Edges, list[Numbering]]]:
    """One choice of each set that the symmetries turn into each other, with the symmetries that keep it."""
    seen: set[_Edges] = set()
    for edges in choices:
        if tuple(sorted(edges)) not in seen:
            images = renumbered(edges, symmetries)
            seen.update(images)
            yield edges, [new for new, image in zip(symmetries, images, strict=True) if image == images[0]]


def _cut_open(graph: Graph) -> Iterator[Graph]:
    """With one propagator of the operator's quark loop made external. A cut sea loop would be a singlet.

    A further propagator without momentum belongs to a leg, whose self-energy has no scale. A flow line may
    have none. A vertex that differentiates a line without momentum is zero.
    """
    for i in graph.fermion_loops()[0]:
        if not graph.edges[i].flow:
            edges = (*graph.edges[:i], graph.edges[i]._replace(particle="external"), *graph.edges[i + 1 :])
            cut = Graph(graph.vertices, edges)
            at_rest = [edge for edge, q in zip(edges, cut.momenta() or (), strict=True) if not any(q)]
            if all((e.flow or e.particle == "external") and not _differentiated(e, cut) for e in at_rest):
                yield cut


def _differentiated(edge: Edge, graph: Graph) -> bool:
    """Whether each term of a flow vertex has a derivative of this quark line."""
    return edge.particle != "gluon" and any(
        all(
            each.derivatives for term in graph.vertices[v].terms for each in term.fields if each.name == field
        )
        for field, v in (("chibar", edge.start), ("chi", edge.end))
        if graph.vertices[v].output == field
    )


def _vertex_sets(operator: Vertex, order: int) -> Iterator[tuple[Vertex, ...]]:
    for count in range(order + 1):
        for others in combinations_with_replacement(sorted(interaction_vertices()), count):
            if operator.order + sum(vertex.order for vertex in others) == order:
                yield (operator, *others)


def _flow_lines(vertices: tuple[Vertex, ...], legs: Counter[tuple[str, int]]) -> Iterator[_Edges]:
    """All ways to hang each flow vertex on a free leg of the operator or of another flow vertex."""
    flowing = [v for v, vertex in enumerate(vertices) if vertex.role == "flow"]
    choices: list[_Edges] = [()]
    for v in flowing:
        field = vertices[v].output
        choices = [
            (*lines, _flow_line(field, v, later))
            for lines in choices
            for later in (0, *flowing)
            if later != v
            and legs[field, later]
            > sum(e.later == later and vertices[e.earlier].output == field for e in lines)
        ]
    return (lines for lines in choices if _reach_operator({edge.earlier: edge.later for edge in lines}))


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


@cache
def _gluon_propagators(legs: tuple[int, ...]) -> list[_Edges]:
    """Each way to pair legs at these vertices, which are in ascending order."""
    if not legs:
        return [()]
    pairings = []
    for partner in set(legs[1:]):
        at, line = legs.index(partner, 1), Edge("gluon", 0, legs[0], partner)
        rests = _gluon_propagators(legs[1:at] + legs[at + 1 :])
        pairings += [(line, *rest) for rest in rests if not rest or line <= rest[0]]
    return pairings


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
    for flavours in product(("light",) if graph.has_external_legs else ("light", "heavy"), repeat=len(sea)):
        edges = list(graph.edges)
        for loop, flavour in zip(sea, flavours, strict=True):
            for i in loop:
                edges[i] = edges[i]._replace(particle=flavour)
        yield Graph(graph.vertices, tuple(edges)).canonical()
