"""The improvement at tree level, the reference mass and the conventions, on free and real fields."""

from itertools import combinations_with_replacement, permutations

import numpy as np
import pytest
import yaml
from pages import ROOT
from studies import CHARM, EXACT, changed, made, quietly

from ftgrid.errors import InputError
from ftgrid.lattice.summary import summary
from ftgrid.lattice.synthetic import FREE_THEORY, free_study, free_vevs
from ftgrid.lattice.tree_level import quark_action

FOLDER = ROOT / "docs/examples/quenched"
SPACINGS = (0.09, 0.07, 0.05)


def quenched(change=lambda ensemble, data: {}, **keys):
    """The example with its tables as arrays, which `change` may alter."""

    def loaded(ensemble):
        rows = np.loadtxt(FOLDER / ensemble["data"], delimiter=",", skiprows=1)
        cfg, t, am, scalar, kinetic, _ = rows.reshape(int(rows[-1, 0]), -1, 2, 6).transpose(3, 0, 2, 1)
        data = {"cfg": cfg[:, 0, 0], "t": t[0, 0], "am": am[0, :, 0], "S": scalar, "R": kinetic}
        return {"data": data} | change(ensemble, data)

    return quietly(
        changed(yaml.safe_load((FOLDER / "study.yaml").read_text()), loaded) | keys, pt_order="nnlo"
    )


@pytest.mark.parametrize(
    ("observable", "improved", "unimproved"),
    [
        ("r_b", [1.278, 1.292, 1.298, 1.307, 0.006], [1.268, 1.287, 1.295, 1.306, 0.006]),
        ("r_a", [1.315, 1.304, 1.304, 1.299, 0.012], [1.698, 1.488, 1.407, 1.302, 0.029]),
    ],
)
def test_the_quenched_data_give_the_known_mass_and_no_warning(observable, improved, unimproved):
    """The rows are those of an analysis in which the ratios and the improvement were made by a script."""
    found = quietly(FOLDER / "study.yaml", observable=observable, pt_order="nnlo")
    for each, row in (found.projection, improved), (found.unimproved.projection, unimproved):
        assert [*each.values, each.limit.value, each.lattice_error] == pytest.approx(row, abs=1e-3)
    assert abs(found.mass - 1.320) < found.error and found.warnings == ()
    assert found.record()["unimproved"]["mass"] == pytest.approx(unimproved[3], abs=1e-3)
    assert "unimproved" in summary(found)


@pytest.mark.parametrize("observable", ["r_a", "r_b"])
def test_the_lighter_quenched_mass_is_in_the_ratio_of_the_bare_masses(observable):
    def swapped(ensemble, data):
        return {"physical_am": ensemble["reference_am"], "reference_am": ensemble["physical_am"]}

    found = quenched(swapped, observable=observable)
    assert abs(found.rgi.mass - 0.4 * 1.654) < found.rgi.error < 0.08
    assert found.warnings == ()


@pytest.mark.parametrize(
    ("observable", "factor", "term", "stated"),
    [
        ("r_a", 0.5, 0, "{derivative: one-sided}"),
        ("r_a", 1, 2, "{mass_term: true}"),
        ("r_a", 0.5, 2, "{derivative: one-sided, mass_term: true}"),
        ("r_b", 1, 2, "{mass_term: true}"),
    ],
)
def test_another_convention_is_named_and_can_be_stated(observable, factor, term, stated):
    def converted(ensemble, data):
        return {"data": data | {"R": factor * (data["R"] + term * data["am"][:, None] * data["S"])}}

    keys = {"observable": observable, "quark_action": "none"}
    assert f"`conventions: {stated}`" in quenched(converted, **keys).warnings[0]
    assert quenched(converted, conventions=yaml.safe_load(stated), **keys).mass == pytest.approx(
        1.304, abs=0.003
    )


def test_the_bare_mass_shows_a_convention_that_mimics_the_known_mass():
    def lighter(ensemble, data):
        return {"physical_am": ensemble["reference_am"], "data": data | {"R": data["R"] / 2}}

    assert "one-sided" in quenched(lighter, observable="r_a").warnings[0]


@pytest.mark.parametrize("observable", ["r_a", "r_b", "r_c"])
def test_free_wilson_quarks_on_three_spacings_come_out_right(observable):
    study = free_study(observable, CHARM, SPACINGS, (0.2, 0.4), wilson=1.0)
    found = quietly(study | {"quark_action": "wilson"}, **FREE_THEORY)
    assert found.projection.values == pytest.approx(CHARM, abs=1e-4)
    assert found.mass == pytest.approx(CHARM, abs=2e-4)
    assert found.record()["leading_power"] == 1
    assert abs(found.unimproved.projection.values[-1] - CHARM) > 0.05
    assert abs(found.unimproved.errors.mass - CHARM) < 2 * found.unimproved.projection.lattice_error


@pytest.mark.parametrize("observable", ["r_a", "r_c"])
def test_ready_made_ratios_are_improved_too_and_an_unknown_bare_mass_is_estimated(observable):
    def ratio(ensemble):
        data = ensemble["data"]
        quotient = data["S"] / data["R"]
        values = quotient[:, 0] if observable == "r_a" else (quotient[:, 2] - quotient[:, 0]) / 0.004
        return {"data": {"t": data["t"], observable: values}, "physical_am": None}

    study = changed(free_study(observable, CHARM, SPACINGS, (0.2, 0.4), wilson=1.0), ratio)
    found = quietly(study, quark_action="wilson", **FREE_THEORY)
    assert found.mass == pytest.approx(CHARM, abs=1e-3)
    assert any("give `physical_am`" in warning for warning in found.warnings)


def free_domain_walls(ensemble, height):
    """The data of an ensemble as sums over momenta, for the input masses that give the same quark."""
    t, am = ensemble["data"]["t"], ensemble["data"]["am"] / (height * (2 - height))
    half = int(12 / ensemble["physical_am"])  # half the box, whose effects fall as exp(−mL)
    sites = np.array([*combinations_with_replacement(range(half), 4)])
    weight = np.array([len({*permutations(site)}) for site in sites])
    p = np.pi * (sites.T + 0.5) / half
    flowed = weight * np.exp(-2 * t[:, None] * (2 - 2 * np.cos(p)).sum(axis=0)) / half**4
    propagators = [quark_action("domain-wall", height=height).propagator(p, each) for each in am]
    scalar = [-12 * flowed @ mass for _, mass in propagators]
    kinetic = [-24 * flowed @ (np.sin(p) * vector).sum(axis=0) for vector, _ in propagators]
    return {"data": {"t": t, "am": am, "S": [scalar], "R": [kinetic]}, "physical_am": am[len(am) // 2]}


@pytest.mark.parametrize("observable", ["r_a", "r_c"])
def test_free_domain_walls_come_out_right_with_their_height_only(observable):
    study = free_study(observable, CHARM, (0.11, 0.09, 0.07), (0.3, 0.5))
    study = changed(study, lambda ensemble: free_domain_walls(ensemble, 1.3))
    found = quietly(study | {"quark_action": {"name": "domain-wall", "height": 1.3}}, **FREE_THEORY)
    assert found.projection.values == pytest.approx(CHARM, abs=2e-4)
    assert found.record()["quark_action"]["height"] == 1.3 and "of height 1.3" in summary(found)
    assert not any("height" in warning for warning in found.warnings)
    unstated = quietly(study | {"quark_action": "domain-wall"}, **FREE_THEORY)
    assert abs(unstated.projection.values[0] - CHARM) > 0.03
    assert any("give their `height`" in warning for warning in unstated.warnings)


def test_ready_made_ratios_of_domain_walls_with_an_estimated_input_mass():
    def ratio(ensemble):
        data = free_domain_walls(ensemble, 1.3)["data"]
        return {"data": {"t": data["t"], "r_a": np.divide(data["S"], data["R"])[:, 0]}, "physical_am": None}

    study = changed(free_study("r_a", CHARM, (0.11, 0.09, 0.07), (0.3, 0.5)), ratio)
    found = quietly(study, quark_action={"name": "domain-wall", "height": 1.3}, **FREE_THEORY)
    assert found.projection.values == pytest.approx(CHARM, abs=1e-3)


def test_reference_masses_are_improved_and_brought_to_one_ratio():
    shares = iter([0.3, 0.5, 0.4])

    def with_reference(ensemble):
        t, am = ensemble["data"]["t"], ensemble["physical_am"] * np.array([next(shares), 1])
        kinetic = [[free_vevs(t, each, 1.0, 2 * int(7 / each))[1] for each in am]]
        return {"data": {"t": t, "am": am, "R": kinetic}, "reference_am": am[0]}

    study = changed(free_study("r_b", CHARM, (0.12, 0.1, 0.08), (0.2, 0.4)), with_reference)
    found = quietly(study, quark_action="wilson", **FREE_THEORY)
    assert found.model.setup.reference_ratio == pytest.approx(0.4)
    assert found.projection.values == pytest.approx(CHARM, abs=2e-4)
    assert any("reference ratios differ" in warning for warning in found.warnings)


@pytest.mark.parametrize(
    ("change", "keys", "cause"),
    [
        ({"reference_am": 0.2}, {}, "needs R at `reference_am` = 0.2 .* has am = 0.141256, 0.35314"),
        ({}, {"theory": {"reference_ratio": 0.1}}, "makes the reference ratio 0.4"),
        ({}, {"quark_action": "twisted"}, "did you mean `twisted-mass`"),
    ],
)
def test_contradictions_are_refused(change, keys, cause):
    with pytest.raises(InputError, match=cause):
        quenched(lambda ensemble, data: change, **keys)


def test_a_mass_term_that_no_mass_describes_is_named_in_the_refusal():
    def with_term(ensemble):
        return {"data": ensemble["data"] | {"R": 1.02 * ensemble["data"]["R_light"]}}

    with pytest.raises(InputError, match=r"no solution(.|\n)*mass term"):
        quietly(changed(made(**EXACT), with_term))
