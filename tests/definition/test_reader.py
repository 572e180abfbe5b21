import shutil

import pytest
from definition_texts import combination, refusal

from ftgrid.definition.catalog import find
from ftgrid.definition.reader import read_file, read_text
from ftgrid.errors import InputError


@pytest.fixture
def folder(tmp_path):
    """Write the files NAME=text, read the first, and check that its text needs none of them."""

    def read(**files):
        place = tmp_path / "défs 1"
        place.mkdir()
        for name, text in files.items():
            (place / f"{name}.yaml").write_text(text, encoding="utf-16")
        definition = read_file(place / f"{next(iter(files))}.yaml")
        shutil.rmtree(place)
        again = read_text(definition.text)
        assert (again.name, again.terms, again.digest) == (
            definition.name,
            definition.terms,
            definition.digest,
        )
        return definition

    return read


def test_nested_sums(folder):
    found = folder(A="name: A\nsum: 2B - c", B="name: B\nsum: C + I7/eps", C="sum: 1/2 I1")
    assert found.digest == combination("I1/2 + 2 I7/eps").digest


def test_a_file_beside_hides_a_shipped_one_but_not_in_shipped_sums(folder):
    found = folder(A="name: A\nsum: S2 + I1", I1="name: I1\nsum: 5 I6")
    assert found.digest == combination("S2 + 5 I6").digest


def test_a_file_is_also_found_by_its_name_key(folder):
    found = folder(A="sum: 3 tadpole", other=find("I7").text.replace("I7", "tadpole"), broken="\0")
    assert found.digest == combination("3 I7").digest


def test_documents_of_one_file_are_private_to_it(folder):
    found = folder(A="name: A\nsum: B + X", B="name: B\nsum: X\n---\nname: X\nsum: I1\n...\n", X="sum: I2")
    assert found.digest == combination("I1 + I2").digest


def test_a_name_may_differ_from_a_shipped_one_in_case_only(folder):
    assert folder(s2="name: s2\nsum: 2 S2").digest == combination("2 S2").digest


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"A": "name: A\nsum: I1 + A"}, r"A.yaml, line 2: the sum refers to itself: A → A"),
        ({"A": "name: A\nsum: a"}, "refers to itself"),
        ({"S2": "name: S2\nsum: 2 S2"}, "refers to itself"),
        ({"A": "sum: B", "B": "sum: C", "C": "sum: I1 + B"}, r"C.yaml, line 1: .*: B → C → B"),
        ({"A": "sum: B", "B": "name: B\n\nsum: 2 +"}, "B.yaml, line 3"),
        ({"A": "sum: B", "x": "name: B\nsum: I1", "y": "name: B\nsum: I2"}, "ambiguous"),
        ({"A": "sum: I1\n---\nname: B\nsum: I2"}, "`B` is not used by `A`"),
        ({"A": "sum: B\n---\nname: B\nsum: I2\n---\nname: B\nsum: I3"}, "defined twice"),
        ({"A": "# nothing\n"}, "no definition"),
    ],
)
def test_refusals_across_files(folder, files, message):
    with pytest.raises(InputError, match=message):
        folder(**files)


@pytest.mark.parametrize(
    ("formula", "cause", "marked"),
    [
        ("I1 + S1", "mixes loop numbers: `S1` has 1, but `I1` has 2", "S1"),
        ("I1 - 2 J1", "unequal mass dimension", "2 J1"),
        ("I1 + I_2", "did you mean `I2`?", "I_2"),
        ("8dI1", "did you mean `d I1`?", "dI1"),
        ("M I1", "did you mean `m`?", "M"),
        ("I1/(1 + m^2 t)", "divided only by", "(1 + m^2 t)"),
    ],
)
def test_refusals_in_a_sum(formula, cause, marked):
    message, found = refusal(combination, formula)
    assert message.startswith("a.yaml, line 2: ")
    assert cause in message
    assert found == marked
