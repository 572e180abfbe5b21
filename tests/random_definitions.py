"""Seeded random definitions: one meaning in the spellings of several programs, and damaged copies."""

import re
from random import Random

from ftgrid.definition.reader import read_text
from ftgrid.errors import InputError

# How each dialect writes the nodes of a tree. Operands are put in brackets, so only spelling is at stake.
PLAIN = {
    "group": "({})",
    "add": "{} + {}",
    "subtract": "{} - {}",
    "multiply": "{}*{}",
    "divide": "{}/{}",
    "power": "{}^({})",
    "dot": "{}.{}",
    "exp": "exp({})",
    "whole": "{}",
}
DIALECTS = {
    "plain": PLAIN,
    "FORM": PLAIN
    | {"eps": "ep", "pi": "pi_", "divide": "rat({},{})", "power": "{}^{}", "whole": "F = + {};"},
    "Mathematica": PLAIN
    | {"eps": r"\[Epsilon]", "pi": "Pi", "exp": "E^({})", "dot": "{} . {}", "u1": "Subscript[u, 1]"},
    "FeynCalc": PLAIN | {"d": "D", "exp": "Exp[{}]", "dot": "SPD[{}, {}]", "u2": "u[2]"},
    "LaTeX": PLAIN
    | {
        "group": r"\left({}\right)",
        "multiply": r"{}\,{}",
        "divide": r"\frac{{{}}}{{{}}}",
        "power": "{}^{{{}}}",
        "dot": r"{}\cdot {}",
        "exp": r"\mathrm{{e}}^{{{}}}",
        "whole": r"I_{{1}} &= {}\,.",
        "eps": r"\epsilon ",
        "pi": r"\pi ",
        "u1": "u_1",
        "u2": "u_{2}",
        "CF": r"C_\mathrm{F}",
    },
}
LIMITS = ["0, 1", "0, 1", "0, 1", "0, u1", "u1, 1", "0, 1-u1", "1/2, u1", "0, 2"]
WORDS = r"""
    \ \\ \frac \over \left \right \mathrm \rm \prime \cdot \label \[Pi] \, \{ \} { } ( ) [ ] ^ _ ' " , ; .
    = & $ # % : ` *^ (* *) + - * / 0 12 1.5 e E D t m p k u1 u2 pi ep CF exp SPD Pair Momentum Subscript
    Derivative rat den FAD sqrt ^64 ^-1 ² ε τ > | --- I1 constants: sum: flow_times:
"""
NOISE = [*WORDS.split(), " ", "\n", "\n  ", "\\\n  "]


def _scalar(random, depth):
    """Of mass dimension 0."""
    vector = random.choice(["p", "k", ("subtract", "p", "k"), ("add", "p", ("divide", "k", "2"))])
    line = ("multiply", "t", ("add", ("dot", vector, vector), ("power", "m", "2")))
    divisor = random.choice([line, line, "pi", "eps", ("subtract", "d", "3"), "CF", "7"])
    if not depth:
        return random.choice([divisor, "u1", "u2", ("multiply", "t", ("dot", vector, "k"))])
    left, right = _scalar(random, depth - 1), _scalar(random, random.randrange(depth))
    joined = [(kind, left, right) for kind in ("add", "subtract", "multiply")]
    return random.choice([*joined, ("divide", left, divisor), ("multiply", left, ("power", divisor, "-2"))])


def _spelled(tree, dialect):
    if isinstance(tree, str):
        return dialect.get(tree, tree)
    kind, *operands = tree
    parts = [_spelled(operand, dialect) for operand in operands]
    bare = [isinstance(x, str) and (kind == "power" or not x.isdigit()) for x in operands]
    return dialect[kind].format(
        *(x if b else dialect["group"].format(x) for x, b in zip(parts, bare, strict=True))
    )


def spellings(seed):
    """Texts of one definition, which may be one that cannot be mapped to nested flow times."""
    random = Random(seed)
    times = ["u1", "u2", "1", ("multiply", "u1", "u2"), ("multiply", ("subtract", "1", "u1"), "u2")]
    rate = ("add", *(("multiply", random.choice(times), ("dot", q, q)) for q in "pk"))
    tree = ("multiply", _scalar(random, 2), ("exp", ("subtract", "0", ("multiply", "t", rate))))
    head = "name: A\nmomenta: [p, k]\nconstants: {CF: 4/3}\nflow_times:\n  u1: [0, 1]\n"
    head += f"  u2: [{random.choice(LIMITS)}]\nintegrand: "
    return [head + dialect["whole"].format(_spelled(tree, dialect)) for dialect in DIALECTS.values()]


def damaged(text, random):
    words = re.findall(r"\\?\w+|[\s\S]", text)
    for _ in range(random.randint(1, 3)):
        place = random.randrange(random.choice([0, len(words) // 3]), len(words))
        words[place : place + random.choice([0, 1, 1, 3])] = random.choices(NOISE, k=random.randrange(3))
    return "".join(words)


def outcome(text):
    """The digest, or None for a refusal. The message must be fit, and the stored text must read alike."""
    try:
        definition = read_text(text, "a.yaml")
    except InputError as error:
        message = str(error)
    else:
        assert read_text(definition.text).digest == definition.digest
        return definition.digest
    assert message.startswith("a.yaml"), message
    assert len(message) < 700, message
    return None


def check(seed):
    """Whether the definition was read, and how many of its ten damaged copies were."""
    texts, random = spellings(seed), Random(seed)
    digests = set(map(outcome, texts))
    assert len(digests) == 1, texts
    copies = [damaged(text, random) for text in texts * 2]
    return None not in digests, sum(outcome(copy) is not None for copy in copies)
