import json

import numpy as np
import pytest
from click.testing import CliRunner

from ftgrid import InputError, ValidityWarning, advise, fit_mass, predict
from ftgrid.advice import _tree_artefact
from ftgrid.cli import group
from ftgrid.inputs.titles import HBAR_C
from ftgrid.lattice.tree_level import ACTIONS, artefacts
from ftgrid.theory.model import Model

pytestmark = pytest.mark.filterwarnings("ignore::ftgrid.ValidityWarning")
SPACINGS = [0.08, 0.06, 0.04]


@pytest.fixture(scope="module")
def charm():
    return {each.model.observable: each for each in advise("charm", SPACINGS, "twisted-mass")}


def free_factor(observable, t, spacing):
    """Of r_a or r_b, for a bare mass m(1/a)."""
    am = spacing * predict("r_a", "charm", 0.1, scale=1 / spacing).point.mass[0]
    heavy, light = (artefacts("twisted-mass", mass, t / spacing**2) for mass in (am, 0))
    return heavy["S"] / heavy["R"] if observable == "r_a" else heavy["R"] / light["R"]


@pytest.mark.parametrize("observable", ["r_a", "r_b"])
def test_the_errors_and_the_artefact_are_those_of_a_fit_in_that_window(charm, observable):
    advice = charm[observable]
    t = np.geomspace(*advice.window, 5)
    value = predict(observable, "charm", t, pt_order="nnlo").value
    covariance = np.outer(value, value) * 1e-6
    exact, finest = (
        fit_mass(observable, "charm", t, value * factor, covariance, pt_order="nnlo", weights="diagonal")
        for factor in (1, free_factor(observable, t, SPACINGS[-1] / HBAR_C))
    )
    for source in "statistics", "scale", "alpha_s", "power_corrections":
        assert advice.budget[source] == pytest.approx(exact.budget[source], rel=1e-4)
    assert advice.artefacts[-1] == pytest.approx(finest.mass - exact.mass, rel=0.05)


def test_r_c_has_the_derivative_of_the_artefact_of_r_a():

    def on_the_lattice(observable, mass):
        found = predict(observable, "charm", 0.05, mass=mass, mass_scale=3.0, scale=3.0, pt_order="lo")
        model = Model(observable, found.setup)
        return found.lo * (1 + _tree_artefact(model, found.point, ACTIONS["wilson"], 1 / 3))

    slope = (on_the_lattice("r_a", np.exp(1e-3)) - on_the_lattice("r_a", np.exp(-1e-3))) / 2e-3
    assert on_the_lattice("r_c", 1.0) == pytest.approx(slope, rel=1e-5)


def test_the_best_comes_first_and_better_lattices_allow_shorter_flow_times(charm):
    assert list(charm) == ["r_b", "r_a", "r_c"]
    best = charm["r_b"]
    finer = advise("charm", np.divide(SPACINGS, 2), "twisted-mass")[0]
    assert finer.window[0] < best.window[0] and finer.error < best.error
    for worse in advise("charm", SPACINGS, "wilson")[0], advise("charm", SPACINGS[1], "twisted-mass")[0]:
        assert worse.window[0] > best.window[0] and worse.error > best.error


def test_a_quark_that_is_too_heavy_for_a_lattice_gets_a_warning(charm):
    with pytest.warns(ValidityWarning, match=r"am exceeds 1 at a = 0.08, 0.06 fm.* below 0.0472 fm"):
        best = advise("bottom", SPACINGS, "naik", pt_order="nlo")[0]
    assert best.warnings and not charm["r_b"].warnings
    assert best.budget["continuum"] > 0.1 * best.mass


def test_one_lattice_keeps_a_term_in_the_square_of_am_at_any_flow_time():
    """The Naik term leaves no a² at tree level, and a²/8t is small here, so little else is left."""
    best = advise("bottom", 0.02, "naik", pt_order="nlo")[0]
    t, spacing = np.sqrt(np.prod(best.window)), 0.02 / HBAR_C
    am = spacing * predict("r_a", "bottom", t, scale=1 / spacing).point.mass[0]
    term = predict("r_a", "bottom", t).point.alpha_s[0] * am**2
    assert term < best.budget["continuum"] / best.mass < 1.5 * term


def test_the_height_of_domain_walls_and_warnings_in_the_command():
    line = "advise --quark charm --spacings-fm 0.08,0.06 --quark-action domain-wall --pt-order nlo --json"
    unstated, stated = (CliRunner().invoke(group, (line + more).split()) for more in ("", " --height 1.3"))
    assert "warning: the domain walls are taken to have the height 1" in unstated.stderr and not stated.stderr
    low, high = (json.loads(each.stdout) for each in (unstated, stated))
    assert len(low["warnings"]) == 1 and not high["warnings"]
    assert abs(high["artefacts"][0]) > 2 * abs(low["artefacts"][0])


def test_the_command():
    line = "advise --quark charm --spacings-fm 0.08,0.06 --quark-action naik --reference-ratio 0.1 --json"
    record = json.loads(CliRunner().invoke(group, line.split(), catch_exceptions=False).stdout)
    assert record["error"] == pytest.approx(np.linalg.norm(list(record["budget"].values())))
    assert len(record["artefacts"]) == 2 and record["error"] < min(each["error"] for each in record["others"])
    text = CliRunner().invoke(group, line.split()[:-1], catch_exceptions=False).stdout
    assert f"best: {record['observable']} at t = {record['window'][0]:.3g} to " in text


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"spacings_fm": [60, 40]}, "spacings must lie between"),
        ({"spacings_fm": []}, "spacings must lie between"),
        ({"spacings_fm": [0.06, 0.06]}, "must differ"),
        ({"spacings_fm": 0.3}, "leaves no window"),
        ({"quark_action": "wilsn"}, "unknown quark action"),
        ({"precision": 5}, "precision must be"),
        ({"power_corrections": "counting"}, "cannot compare windows"),
    ],
)
def test_bad_input(inputs, message):
    with pytest.raises(InputError, match=message):
        advise("charm", **{"spacings_fm": SPACINGS, "quark_action": "wilson"} | inputs)
