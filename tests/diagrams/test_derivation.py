import pickle
import sys
from collections import defaultdict
from dataclasses import replace
from fractions import Fraction

import pytest

from ftgrid.definition.catalog import derived_names, find, shipped_names
from ftgrid.definition.files.folders import derived_files
from ftgrid.definition.reader import read_text
from ftgrid.diagrams import form, model
from ftgrid.diagrams.derivation import _factorised, derive, diagrams_of
from ftgrid.diagrams.formulas import RING
from ftgrid.diagrams.operators import current, find_operator
from ftgrid.errors import InputError, ToolError

# From a separate derivation. Scaleless diagrams count, and quartic vertices are not split.
COUNTS = {
    "S": {"CA*CF": 127, "CF*CF": 91, "CF*TF*nh": 8, "CF*TF*nl": 8},
    "R": {"CA*CF": 190, "CF*CF": 137, "CF*TF*nh": 11, "CF*TF*nl": 11},
    "E": {"CA*CA": 158, "CA*TF*nh": 19, "CA*TF*nl": 19, "CF*TF*nh": 2, "CF*TF*nl": 2}
    | {"TF*TF*nh*nh": 1, "TF*TF*nh*nl": 1, "TF*TF*nl*nl": 1},
}


@pytest.mark.parametrize("vev", COUNTS)
def test_the_shipped_sums_are_a_fresh_derivation(vev):
    assert {structure: len(part.diagrams) for structure, part in derive(vev, 3).items()} == COUNTS[vev]
    fresh = {part.name: part for loops in (1, 2, 3) for part in derive(vev, loops).values()}
    shipped = {name: path.read_text() for name, path in derived_files().items() if name[0] == vev}
    assert shipped == {name: part.text for name, part in fresh.items()}, "run scripts/make-diagrams"
    for name, part in fresh.items():
        assert find(name).digest == part.definition.digest
        assert (part.definition.loops, part.definition.mass_dimension) == (int(name[1]), 4 - (vev == "S"))


def test_the_derived_sums_are_outside_all():
    assert {"E1", "E2_CA", "S3_CFCF", "E3_TFTFnhnl"} <= set(derived_names()) - set(shipped_names())


def test_a_diagram_is_the_same_in_every_structure():
    whole, alone = derive("S", 3), derive("s", 3, structure="cf ca")
    assert list(alone) == ["CA*CF"]
    assert alone["CA*CF"].text == whole["CA*CF"].text
    shared = [diagram for diagram in whole["CF*CF"].diagrams if diagram in whole["CA*CF"].diagrams]
    assert len(shared) == 38
    assert {diagram.weights["CA*CF"] for diagram in shared} == {Fraction(-1, 2), Fraction(-1, 4)}


def test_names_do_not_depend_on_masses_or_gauge():
    names = set(derive("S", 2).diagrams)
    assert "S2_ded6d7" in names
    assert set(derive("S", 2, gauge=0, massless_valence=True).diagrams) == names


def test_mirror_images_become_one_term():
    diagrams = derive("S", 2).diagrams
    assert diagrams["S2_a1ad1e"].graph != diagrams["S2_d42837"].graph
    assert diagrams["S2_a1ad1e"].integrand == diagrams["S2_d42837"].integrand


@pytest.mark.parametrize(("structure", "gauge_order"), [("CA*CF", 0), ("CF*CF", 1)])
def test_a_compact_sum_adds_like_diagrams(monkeypatch, structure, gauge_order):
    monkeypatch.setattr(model, "_MERGED_FROM", 2)
    part = derive(current("V"), 2, gauge_order=gauge_order)[structure]
    alike = defaultdict(list)
    for each in part.diagrams:
        alike[each.routing.lines, each.routing.limits, each.routing.exponent].append(each)
    assert part.text.count("---") <= len(alike) < len(part.diagrams)
    assert len(part.text) < sum(len(each.text) for each in part.diagrams)
    # The reader adds the integrands as each diagram has them.
    documents = []
    for group in alike.values():
        total = " + ".join(f"({each.weights[part.structure]})*({each.integrand})" for each in group)
        documents.append(replace(group[0], integrand=total))
    head = f"name: whole\nsum: {' + '.join(each.name for each in documents)}\n"
    expected = read_text("---\n".join([head, *(each.text for each in documents)]))
    assert part.definition.terms == expected.terms != ()
    assert pickle.loads(pickle.dumps(part.diagrams)) == part.diagrams


def test_a_fourth_loop_momentum(tmp_path):
    (tmp_path / "six.yaml").write_text(
        "terms:\n  - chibar B(a,mu) B(a,mu) B(b,nu) B(b,nu) B(c,la) B(c,la) chi\n"
    )
    operator = find_operator(tmp_path / "six.yaml")
    diagrams = diagrams_of(operator, operator.graphs(4))
    # With n = d NA components, the Gaussian mean of (B²)³ is n³ + 6 n² + 8 n.
    rest = " * exp(-2*t*p^2 - 2*t*k^2 - 2*t*l^2 - 2*t*r^2) / ((p^2+m^2) * k^2 * l^2 * r^2)"
    assert {structure: each.integrand for each in diagrams for structure in each.weights} == {
        "NA*NA*NA": "-4*m*d^3" + rest,
        "NA*NA": "-24*m*d^2" + rest,
        "NA": "-32*d*m" + rest,
    }
    assert {each.definition.loops for each in diagrams} == {4}


def test_sea_masses():
    def sea(structure="CF*TF*nh", **options):
        return derive("R", 3, structure=structure, **options)[structure].definition

    def masses(definition):
        return {line.mass for term in definition.terms for line in term.lines}

    assert masses(sea(sea_mass=0)) == masses(sea("CF*TF*nl")) == {0, 1}
    assert sea(sea_mass=0.25).digest == sea(sea_mass_squared="1 / 16").digest != sea().digest
    assert masses(sea(sea_mass="1/3")) == {0, 1, Fraction(1, 9)}
    assert masses(sea(sea_mass_squared=2, massless_valence=True)) == {0, 2}
    assert "squared mass 1/9 m^2" in sea(sea_mass="1/3").description
    assert Fraction(1, 10**46) in masses(sea(sea_mass="1e-23"))


def test_colour_that_does_not_factorise():
    a, b, *_ = RING.gens()
    assert list(_factorised({"x": a + b, "y": a - b, "z": -2 * a - 2 * b})) == [
        ("", a + b, {"x": 1, "z": -2}),
        ("x", a - b, {"y": 1}),
    ]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"vev": "T"}, "`T` is no operator; there are S, R, E"),
        ({"loops": 4}, "1, 2 or 3 loops, not 4"),
        ({"loops": 2.0}, "not 2.0"),
        ({"structure": "CA"}, "no colour structure `CA`; it has CF"),
        ({"structure": ""}, "no colour structure"),
        ({"sea_mass": -1}, "cannot be negative"),
        ({"sea_mass": 1, "sea_mass_squared": 1}, "not both"),
        ({"sea_mass": "1e999"}, "more than 24 digits"),
        ({"gauge": 0, "gauge_order": 1}, "not both"),
        ({"gauge_order": -1}, "must be 0, 1, 2"),
        *(
            ({"gauge": text}, "must be a rational")
            for text in ("1/0", "nan", "", ".", "1.2.3", "1e9999", "x")
        ),
    ],
)
def test_bad_arguments(arguments, message):
    with pytest.raises(InputError, match=message):
        derive(**{"vev": "S", "loops": 2} | arguments)


def test_a_failure_of_form_is_reported():
    with pytest.raises(ToolError, match=r"(?s)FORM failed with status 1.*Undeclared"):
        form._run("Local F = unknown;\n.end\n")


def test_without_pysecdec_form_comes_from_the_path(monkeypatch, tmp_path):
    folder = form._executable().parent
    monkeypatch.setitem(sys.modules, "pySecDecContrib", None)
    monkeypatch.setenv("PATH", str(folder))
    assert form._run('#$x = 1 + 2;\n#write "<%$>", $x\n.end\n')[-1] == "3"
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(ToolError, match=r"no FORM on the PATH.*pip install"):
        form._run(".end\n")
