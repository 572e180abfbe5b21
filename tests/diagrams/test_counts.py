"""The graphs and their symmetry factors against a field theory in zero dimensions, which needs no graphs."""

from math import prod

import pytest
from flint import fmpq, fmpq_mpoly_ctx

from ftgrid.diagrams.derivation import coloured_graphs, derive, diagrams_of
from ftgrid.diagrams.operators import find_operator

# The coupling, the gluon at flow time 0, and a factor for each closed loop of these particles.
LOOPS = ("ghost", "light", "heavy")
RING = fmpq_mpoly_ctx.get(("g", "b", *LOOPS), "lex")
g, b, *PER_LOOP = RING.gens()


def generating_function(vev, order):
    """Σ 1/symmetry factor at g^order. Each line is 1, and each vertex is 1 over the orders of its gluons."""

    def cut(x):
        return x % g ** (order + 1)

    def series(x, coefficient):
        total = RING.constant(0)
        for n in range(order, -1, -1):
            total = cut(total * x) + coefficient(n)
        return total

    def geometric(x):
        return series(x, lambda n: 1)

    def gaussian(x):
        terms = (
            RING.from_dict({(k, 0, *rest): c * prod(range(1, n, 2))})
            for (k, n, *rest), c in cut(x).terms()
            if n % 2 == 0
        )
        return sum(terms, RING.constant(0))

    def mean(x):
        return cut(gaussian(weight * x) * geometric(1 - gaussian(weight)))

    # Shifts that keep the means at zero take out the graphs with a line of zero momentum.
    action = g * b**3 / 6 + g**2 * b**4 / 24 + sum(PER_LOOP) * series(g * b, lambda n: n and fmpq(1, n))
    for _ in range(order // 2 + 2):
        weight = series(action, lambda n: fmpq(1, prod(range(1, n + 1))))
        action -= mean(b) * b
    flowed = b
    for _ in range(order):
        flowed = cut(b + g * flowed**2 / 2 + g**2 * cut(flowed**2) * flowed / 6)
        flowed -= mean(flowed)
    quarks = cut(geometric(g * b) * geometric(cut(g * flowed + g**2 * flowed**2 / 2)) ** 2)
    square = cut(flowed**2)
    operator = {
        "S": quarks,
        "R": quarks * (1 + g * flowed),
        "E": square / 2 + g * square * flowed / 6 + g**2 * square**2 / 24,
    }
    return mean(cut(operator[vev])) // g**order


def weighted_count(vev, loops):
    total = RING.constant(0)
    for graph in find_operator(vev).graphs(loops):
        particles = [graph.edges[loop[0]].particle for loop in graph.fermion_loops()]
        total += RING.from_dict({(0, 0, *map(particles.count, LOOPS)): fmpq(1, graph.symmetry_factor())})
    return total


@pytest.mark.parametrize("loops", [2, 3])
@pytest.mark.parametrize("vev", "SRE")
def test_symmetry_factors_add_up_to_the_generating_function(vev, loops):
    assert weighted_count(vev, loops) == generating_function(vev, 2 * loops - 2) != 0


def test_the_count_by_colour_has_the_derived_diagrams():
    operator, sums = find_operator("S"), derive("S", 3)
    counted = coloured_graphs(operator, 3)
    assert list(counted) == list(sums)
    for name, part in sums.items():
        nonzero = [each for each in diagrams_of(operator, counted[name]) if name in each.weights]
        assert nonzero == list(part.diagrams)
