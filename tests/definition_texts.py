"""Definitions to test with, and the value of their integrands at a point."""

from math import exp, prod

import pytest

from ftgrid.definition.model import scalar_products
from ftgrid.definition.reader import read_text
from ftgrid.errors import InputError

HEAD = "name: A\nmomenta: [p, k]\nflow_times:\n  s: [0, t]\nintegrand: "


def integral(formula):
    """The two-loop integral with one flow time whose integrand starts in line 5."""
    return read_text(HEAD + formula, "a.yaml")


def combination(formula):
    return read_text(f"name: A\nsum: {formula}", "a.yaml")


def refusal(read, *arguments):
    """The first line of the message, and the text that its pointer marks."""
    with pytest.raises(InputError) as caught:
        read(*arguments)
    cause, line, pointer = str(caught.value).split("\n")
    return cause, line[pointer.index("^") : len(pointer)]


def dot(a, b):
    return sum(x * y for x, y in zip(a, b, strict=True))


def term_at(term, momenta, times, m, eps):
    """The integrand of a term at t = 1, straight from the meaning of its fields."""
    gram = [[dot(a, b) for b in momenta] for a in momenta]
    products = [gram[a][b] for a, b in scalar_products(term.loops)]
    value = m**term.m_power * sum(
        c * prod(map(pow, [*products, *times, eps], [*powers.products, *powers.times, powers.eps]))
        for powers, c in term.numerator
    )
    value /= sum(c * eps**power for power, c in enumerate(term.divisor))
    for line in term.lines:
        q = [dot(line.momentum, column) for column in zip(*momenta, strict=True)]
        value /= (dot(q, q) + line.mass * m**2) ** line.power
    exponent = dot([1, *times], [sum(map(dot, matrix, gram)) for matrix in term.exponent])
    return value * exp(-exponent) if exponent else value
