from itertools import combinations_with_replacement

import pytest
from definition_texts import HEAD

from ftgrid.definition import limits
from ftgrid.definition.catalog import find
from ftgrid.definition.reader import read_text
from ftgrid.errors import InputError

TIMES = "flow_times: {a: [0, t], b: [0, t], c: [0, a], f: [c, a], g: [0, t], h: [0, g]}"
WIDE = f"name: A\nmomenta: p, k, l, q\n{TIMES}\nintegrand: "
TEN = "(p^2+m^2) k^2 l^2 q^2 (p-k)^2 (p-l)^2 (p-q)^2 (k-l)^2 ((k-q)^2+m^2) (l-q)^2"


def chain(depth, formula):
    """Sums A0, A1, … of which each uses the next two."""
    sums = [f"name: A{i}\nsum: {formula.format(i + 1, min(i + 2, depth))}" for i in range(depth)]
    return "\n---\n".join([*sums, f"name: A{depth}\nsum: I1"])


def test_far_above_real_use_is_read():
    (term,) = read_text(f"{WIDE}p.k^30 exp(-(3t-a-b-h)p^2 - (f-c)(k-q)^2)/({TEN})^30").terms
    assert (term.loops, len(term.flow_times), [line.power for line in term.lines]) == (4, 6, [30] * 10)
    assert len(read_text(HEAD + "((p-k)^2+m^2)^30/k^2").terms) == 31


def test_a_sum_of_hundreds_of_three_loop_integrals_is_read():
    master = (
        "\n---\nname: M{0}\nmomenta: p, k, l\nflow_times: {{s: [0, t], u: [0, s]}}\nintegrand: p.k "
        "exp(-(2t-s)p^2 - (s+u)k^2 - s(p-k)^2 - u(k-l)^2)"
        "/((p^2+{0}m^2)(k^2+m^2)(l^2+m^2)(p-k)^2(p-l)^2(k-l)^2)"
    )
    total = " + ".join(f"(d^2-{i})/((d-4)(3d-{i})) M{i}" for i in range(200))
    assert len(read_text(f"name: A\nsum: {total}" + "".join(map(master.format, range(200)))).terms) == 200


def test_a_sum_that_fans_out_is_worked_out_once():
    (term,) = read_text(chain(18, "A{} + A{}")).terms
    assert term.numerator[0][1] == 6765  # a Fibonacci number


def test_a_numerator_of_thousands_of_monomials_is_read():
    products = combinations_with_replacement(["p.p", "p.k", "p.l", "k.k", "k.l", "l.l"], 4)
    numerator = "+".join(f"{n + 1}*{'*'.join(x)}*ep^{n}" for x in products for n in range(16))
    (term,) = read_text(f"name: A\nmomenta: p, k, l\nintegrand: ({numerator})/(p.p+m^2)").terms
    assert len(term.numerator) == 126 * 16


def test_the_limits_are_ten_times_the_largest_shipped_sums():
    for definition in map(find, ("R3_CACF", "E3_CACA")):
        assert 10 * len(definition.text) <= limits.FILE_BYTES
        assert 10 * definition.text.count("\n---") <= limits.DEFINITIONS
        assert 10 * len(definition.terms) <= limits.TERMS
        assert 10 * sum(len(term.numerator) for term in definition.terms) <= limits.MONOMIALS


def test_a_short_integrand_cannot_draw_on_a_long_file():
    long = "name: B\nmomenta: p, k, l, q\nintegrand: " + "+".join(["1"] * 10_000)
    with pytest.raises(InputError, match="steps"):
        read_text(f"name: C\nsum: B + A\n---\n{long}\n---\n{PAST_A_LIMIT['steps']}")


def test_too_many_terms(monkeypatch):
    monkeypatch.setattr(limits, "TERMS", 10)
    with pytest.raises(InputError, match="limit of 10 terms"):
        read_text(HEAD + "+".join(f"1/(p^2+{i}m^2)" for i in range(11)))


PAST_A_LIMIT = {
    "characters": "#" * 5_000_001,
    "YAML nested": "a: " + "{a: " * 10_000,
    "YAML aliases": "a: &a [x]\nb: [" + "*a," * 101 + "]",
    "YAML values": "- 1\n" * 200_001,
    "loop momenta": "name: A\nmomenta: a b c f g h i\nintegrand: 1",
    "flow times": WIDE.replace("}", ", i: [0, t]}") + "1",
    "lines": HEAD + "1" + "".join(f"/(p^2+{i}m^2)" for i in range(25)),
    "symbols": HEAD + "1*" * 500_000 + "1",
    "monomials": "name: A\nmomenta: p, k, l\nintegrand: (p+k+l)^60 (p-k+l)^60",
    "constants": HEAD + "1\nconstants:" + "".join(f"\n  c{i}: 1" for i in range(101)),
    "pi a power": HEAD + "pi^64 pi",
    "brackets nested": HEAD + "(" * 41 + "1" + ")" * 41,
    "this power": HEAD + "m^65",
    "denominator a power": HEAD + "((1/m)^64)^64",
    "degree above": HEAD + "(m^64)^64",
    "this number": HEAD + "1e999999999",
    "a number of more": HEAD + "((2^64)^64)^64",
    "sum in a denominator": HEAD + "1/(p^64+m^64)",
    "steps": WIDE + "(p+k+l)^20 (p-k+l)^20",
    "sums nested": chain(30, "A{} + A{}"),
    "definitions": "name: A\nsum: " + "+".join(f"B{i}" for i in range(5001)),
}


@pytest.mark.parametrize("cause", PAST_A_LIMIT)
def test_past_a_limit(cause):
    with pytest.raises(InputError, match="limit") as caught:
        read_text(PAST_A_LIMIT[cause])
    assert cause in str(caught.value).partition("\n")[0]
    assert len(str(caught.value)) < 500
