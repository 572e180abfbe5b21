from fractions import Fraction

import pytest
from definition_texts import HEAD

from ftgrid.definition.catalog import example_names, find, shipped_names
from ftgrid.definition.model import FlowTime, Line, Monomial, Term
from ftgrid.definition.reader import read_text
from ftgrid.errors import InputError


def test_the_set_of_the_paper():
    expected = [f"I{n}" for n in range(1, 12)] + [f"J{n}" for n in range(1, 21)] + ["R1", "R2", "S1", "S2"]
    assert shipped_names() == expected
    assert "T3" in example_names()
    for name in expected:
        definition = find(name)
        assert definition.mass_dimension == (3 if name[0] in "IS" else 4)
        assert definition.loops == (1 if name in ("S1", "R1") else 2)


@pytest.mark.parametrize("name", shipped_names() + example_names())
def test_a_shipped_definition_has_its_name_and_is_read_back(name):
    definition = find(name.swapcase())
    assert definition.name == name
    assert read_text(definition.text) == definition


def test_the_fields_of_i7():
    assert find("I7").terms == (
        Term(
            loops=2,
            flow_times=(FlowTime("s1", "0", "t"),),
            lines=(Line((0, 1), 0, 1), Line((1, -1), 1, 1), Line((1, 0), 1, 1)),
            exponent=(((2, 0), (0, 0)), ((0, -1), (-1, 2))),
            numerator=((Monomial((0, 0, 0), (0,), 0), Fraction(1)),),
            divisor=(1,),
            m_power=3,
        ),
    )


def test_the_digest_that_existing_grids_hold():
    assert find("I7").digest == "4944701fe1307add8fcd50eb4ae648516bcf297023eb59542451a1a0b66eae26"


def test_files_and_near_misses(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("mine.yaml", "bare", "I7"):
        (tmp_path / name).write_text(HEAD + "1")
    assert {find(file).name for file in ("mine.yaml", "bare", "./I7", tmp_path / "I7")} == {"A"}
    assert find("I7").name == "I7"
    for typed, message in [
        ("mine", "did you mean `mine.yaml`"),
        ("I_10", "did you mean `I10`"),
        ("I7.yaml", "I7.yaml: no such file"),
        ("x" * 5000, "neither a file nor"),
        ("", "neither a file nor"),
    ]:
        with pytest.raises(InputError, match=message):
            find(typed)


def test_a_shipped_diagram():
    assert find("s3_05BD78").name == "S3_05bd78"
    with pytest.raises(InputError, match="did you mean `S3_05bd78`"):
        find("S3_05bd79")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_one_integral_of_a_file(tmp_path, encoding):
    path = tmp_path / "a:b.yaml"
    integral = "name: I1\nmomenta: p\nintegrand: exp(-t*p^2)\n"
    text = f"sum: 2*inner\n--- # its parts\nname: inner\nsum: 3*I1\n---\n{integral}"
    path.write_text(f"name: outer\n{text}", encoding=encoding, newline="\r\n")
    assert find(f"{path}:i1") == read_text(integral)
    assert find(f"{path}:outer") == find(path)
    for name, message in [("inner", "is a sum"), ("I2", "holds no integral `I2`"), ("", "holds no integral")]:
        with pytest.raises(InputError, match=message):
            find(f"{path}:{name}")
    path.write_text(f"name: outer\n{text.replace('p^2', 'q^2')}")
    with pytest.raises(InputError, match="line 9"):
        find(f"{path}:I1")
