import random
from collections import Counter
from fractions import Fraction
from itertools import product

import numpy as np
import pytest

from ftgrid.diagrams import colour
from ftgrid.diagrams.graphs import Graph
from ftgrid.diagrams.operators import current, find_operator
from ftgrid.diagrams.routing import route


@pytest.fixture(scope="module")
def sample():
    return random.Random(0).sample(find_operator("E").graphs(3) + find_operator("R").graphs(3), 80)


def test_the_label_and_the_routing_ignore_the_numbering(sample):
    shuffle = random.Random(1).shuffle
    for graph in sample:
        order = list(range(len(graph.vertices)))
        shuffle(order)
        number = sorted(order, key=lambda v: (v != 0, graph.vertices[v]))
        edges = [edge._replace(start=number[edge.start], end=number[edge.end]) for edge in graph.edges]
        shuffle(edges)
        other = Graph(graph.vertices, tuple(edges))
        assert (other.canonical(), other.label()) == (graph, graph.label())
        one, two = route(graph), route(other)
        assert (one.lines, one.limits, one.exponent) == (two.lines, two.limits, two.exponent)


def test_momentum_is_conserved(sample):
    for graph in sample:
        momenta, net = np.array(route(graph).momenta), np.zeros((len(graph.vertices), 3))
        for edge, momentum in zip(graph.edges, momenta, strict=True):
            net[edge.start] -= momentum
            net[edge.end] += momentum
        assert not net.any()
        assert {(1, 0, 0), (0, 1, 0), (0, 0, 1)} <= {tuple(abs(q)) for q in momenta}


def test_symmetry_factors_of_e_without_flow_vertices():
    """The figure of eight, the sunset, and the gluon's tadpole, bubble, ghost loop and two quark loops."""
    unflowed = [graph for graph in find_operator("E").graphs(2) if not any(edge.flow for edge in graph.edges)]
    assert Counter(graph.symmetry_factor() for graph in unflowed) == {8: 1, 6: 1, 4: 2, 2: 3}


def test_external_legs_bring_no_momentum_and_only_flow_lines_share_that():
    without_momentum = Counter()
    for graph in current("V").graphs(2):
        assert (graph.loops, graph.sea_flavours().count("nh")) == (2, 0)
        for edge, momentum in zip(graph.edges, route(graph).momenta, strict=True):
            without_momentum[edge.particle, bool(edge.flow)] += not any(momentum)
    assert set(+without_momentum) == {("external", False), ("valence", True)}
    assert without_momentum["external", False] == len(current("V").graphs(2))


def test_colour_against_the_matrices_of_su2():
    pauli = np.array([[[0, 1], [1, 0]], [[0, -1j], [1j, 0]], [[1, 0], [0, -1]]])
    generators = -0.5j * pauli
    f = np.array([np.linalg.det(np.eye(3)[list(abc)]) for abc in product(range(3), repeat=3)]).reshape(
        3, 3, 3
    )
    shuffle = random.Random(2).shuffle
    values = []
    for _ in range(40):
        indices = list("aabbccddee")
        shuffle(indices)
        trace, first, second = ("".join(part) for part in (indices[:4], indices[4:7], indices[7:]))
        chain = ",".join(index + ends for index, ends in zip(trace, ("wx", "xy", "yz", "zw"), strict=True))
        expected = np.einsum(f"{chain},{first},{second}->", *[generators] * 4, f, f)
        powers = colour.contract([tuple(trace)], [tuple(first), tuple(second)])
        values.append(float(sum(value * Fraction(2) ** power for power, value in powers.items())))
        assert values[-1] == pytest.approx(expected, abs=1e-12)
    assert len(set(values)) > 3


def test_colour_of_separate_parts_and_of_three_loops():
    # tr T(a) T(a) = −Nc CF for the valence quark and −NA TF for the sea, and f f = NA CA
    assert colour.structures(tuple("aa"), [tuple("bb")], []) == {("CF", "NA", "TF"): 1}
    assert colour.structures(None, [], [tuple("abc"), tuple("abc"), tuple("dd")]) == {("CA", "NA"): 1}
    # tr T(a) T(b) T(c) T(a) T(b) T(c) = −Nc CF (CF − CA/2) (CF − CA)
    assert colour.structures(tuple("abcabc"), [], []) == {
        ("CF", "CF", "CF"): -1,
        ("CA", "CF", "CF"): Fraction(3, 2),
        ("CA", "CA", "CF"): Fraction(-1, 2),
    }


def su3():
    units = np.eye(9).reshape(3, 3, 3, 3)
    pairs = [(units[i, j], units[j, i]) for i, j in ((0, 1), (0, 2), (1, 2))]
    diagonal = [np.diag([1, -1, 0]), np.diag([1, 1, -2]) / 3**0.5]
    return -0.5j * np.array([*(a + b for a, b in pairs), *(1j * (a - b) for a, b in pairs), *diagonal])


def spin_three_halves():
    up = np.diag([3**0.5, 2, 3**0.5], 1)
    return -0.5j * np.array([up + up.T, -1j * (up - up.T), np.diag([3, 1, -1, -3])])


@pytest.mark.parametrize("generators", [su3(), spin_three_halves()], ids=["SU(3)", "spin 3/2"])
def test_six_colour_vertices_need_no_further_invariant(generators):
    """As at four loops. A sea loop with three gluons is averaged over the direction of its arrow."""
    na, nc, _ = generators.shape
    triangle = np.einsum("aij,bjk,cki->abc", *[generators] * 3)
    odd, tf = (triangle - triangle.transpose(1, 0, 2)) / 2, -np.trace(generators[0] @ generators[0]).real
    f = -2 * odd / tf
    numbers = {"CA": (f * f).sum() / na, "CF": tf * na / nc, "TF": tf, "NA": na}

    def trace(word):
        chain = ",".join(
            f"{index}{'ABCDEF'[i]}{'ABCDEF'[(i + 1) % len(word)]}" for i, index in enumerate(word)
        )
        return chain, [generators] * len(word)

    shuffle, found = random.Random(3).shuffle, set()
    for valence, sea in [(6, 0), (5, 0), (4, 0), (3, 0), (2, 0), (4, 2), (3, 3), (2, 3), (2, 4), (3, 2)] * 12:
        tensors = 6 - valence - sea
        indices = list("abcdefghi"[: 3 + tensors] * 2)
        shuffle(indices)
        first, second, *rest = (
            "".join(indices.pop() for _ in range(n)) for n in (valence, sea, *[3] * tensors)
        )
        parts = [trace(first), *((word, [f]) for word in rest)]
        if sea:
            chain, matrices = trace(second)
            parts.append(
                (second, [odd]) if sea == 3 else (chain.translate(str.maketrans("ABCD", "WXYZ")), matrices)
            )
        operands = [matrix for _, matrices in parts for matrix in matrices]
        expected = np.einsum(
            ",".join(chain for chain, _ in parts) + "->", *operands, optimize=("greedy", 10**6)
        )
        result = colour.structures(tuple(first), [tuple(second)] * bool(sea), list(map(tuple, rest)))
        value = sum(float(x) * np.prod([numbers[name] for name in names]) for names, x in result.items())
        assert nc * value == pytest.approx(expected, abs=1e-9)
        found |= set(result)
    assert {("CA", "CA", "CF"), ("CF", "CF", "CF"), ("CA", "CF", "TF"), ("CF", "CF", "TF")} <= found


def test_furrys_theorem_leaves_the_part_with_f():
    same, opposite = (colour.structures(tuple("abc"), [tuple(sea)], []) for sea in ("abc", "cba"))
    assert (same, opposite) == ({("CA", "CF", "TF"): Fraction(1, 4)}, {("CA", "CF", "TF"): Fraction(-1, 4)})


def test_crossed_gluons():
    # tr T(a) T(b) T(a) T(b) = N CF (CF − CA/2)
    assert colour.in_casimirs(colour.contract([tuple("abab")], []), 2) == {2: 1, 1: Fraction(-1, 2)}
