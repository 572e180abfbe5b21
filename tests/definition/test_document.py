import pytest
from definition_texts import refusal

from ftgrid.definition.catalog import find
from ftgrid.definition.reader import read_file, read_text
from ftgrid.errors import InputError

CLEAN = """\
name: I4
momenta: [p, k]
flow_times:
  s: [0, t]
  s': [0, t]
integrand: m * (p-k)^2 * exp(-(2*t-s-s')*p^2 - (s+s')*k^2 - (s+s')*(k-p)^2) / (k^2 * ((p-k)^2+m^2))
"""
TIMES = "flow_times:\n  s: [0, t]\n  s': [0, t]"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("\n", "\r\n"),
        ("\n", "  # note\n\n"),
        ("  s", "\ts"),
        (" ", "\xa0"),
        ("name", "\ufeff%YAML 1.2\n---\nNAME"),
        ("name: I4", "name: no\nDescription: 1e3"),
        ("flow_times", "Flow Times"),
        ("flow_times", "FlowTimes"),
        ("[p, k]", "p, k"),
        ("[p, k]", "p k"),
        ("[p, k]", "\n  - p\n  - 'k'"),
        ("[0, t]", "0, t"),
        ("[0, t]", "(0.0, t)"),
        ("s'", "s′"),
        ("s'", "τ₂"),
        ("k", "ell"),
        (TIMES, "flow_times: {s: &all [0, t], s': *all}"),
        (TIMES, "flow_times:\n- s: [0, t]\n- s': [0, t]"),
    ],
)
def test_layouts_and_names_leave_the_meaning(old, new):
    found, clean = read_text(CLEAN.replace(old, new)), find("I4")
    assert (found.terms, found.digest) == (clean.terms, clean.digest)


@pytest.mark.parametrize("empty", ["", "~", "null", "[]", "{}"])
def test_no_flow_times(empty):
    assert read_text(f"{find('I5').text}flow_times: {empty}").digest == find("I5").digest


@pytest.mark.parametrize(
    ("old", "new", "line", "cause", "marked"),
    [
        ("momenta", "momentum", 2, "unknown key `momentum`; did you mean `momenta`?", "momentum"),
        ("momenta: [p, k]", "loops: 2", 2, "the keys are name, description", "loops"),
        ("momenta: [p, k]", "Name: B", 2, "`name` is repeated; it first stands in line 1", "Name"),
        ("momenta: [p, k]\n", "", 1, "`momenta` is missing", "n"),
        ("name: I4\n", "", 1, "`name` is missing", "m"),
        ("momenta: [p, k]", "sum: I1", 6, "takes no `integrand`", "integrand"),
        ("[p, k]", "[p, k", 2, "not closed", "["),
        ("[p, k]", "p, k, p", 2, "repeated", "p"),
        ("[p, k]", "[p, m]", 2, "fixed meaning", "m"),
        ("[p, k]", "[p, 2k]", 2, "no name", "2k"),
        ("[p, k]", "[]", 2, "at least one", "["),
        ("  s':", "  s:", 5, "repeated", "s"),
        ("  s':", "  k:", 5, "repeated", "k"),
        ("  s':", "s':", 5, "indent a flow time", "s'"),
        ("  s: [0, t]", "  s: [0, s']", 4, "outer flow time", "s'"),
        ("  s: [0, t]", "  s: [0, t^2]", 4, "mass dimension of t", "t^2"),
        ("  s: [0, t]", "  s: [0, t - s]", 4, "no outer flow time", "s"),
        ("  s: [0, t]", "  s: [t]", 4, "two limits", "["),
        ("integrand: m", "integrand: [m]", 6, "in double quotes", "*"),
        ("I4", "!!python/object/apply:os.getcwd []", 1, "tags", "!"),
        ("I4", "&a [*a]", 1, "refers to nothing", "*"),
        ("I4", "\x1b[2J", 1, "control character", "?"),
    ],
)
def test_refusals(old, new, line, cause, marked):
    message, found = refusal(read_text, CLEAN.replace(old, new), "a.yaml")
    assert message.startswith(f"a.yaml, line {line}: ")
    assert cause in message
    assert found == marked


@pytest.mark.parametrize(
    "name", ["../a", "/a", "a/b", "a\\b", ".a", "-a", "a b", "a;b", "$(a)", "NUL", "", "a" * 101]
)
def test_unsafe_names(name):
    assert "no safe file name" in refusal(read_text, CLEAN.replace("I4", f"'{name}'"))[0]


def test_a_missing_name_is_that_of_the_file(tmp_path):
    for file in ("Lüscher-B.4.yaml", "a b.yaml"):
        (tmp_path / file).write_text(CLEAN.removeprefix("name: I4\n"))
    definition = read_file(tmp_path / "Lüscher-B.4.yaml")
    assert definition.name == "Lüscher-B.4"
    assert read_text(definition.text).name == "Lüscher-B.4"
    with pytest.raises(InputError, match="`name` is missing"):
        read_file(tmp_path / "a b.yaml")
