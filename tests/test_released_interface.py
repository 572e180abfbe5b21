"""Programs written against earlier releases keep working. The interface may grow, but lose nothing."""

import json
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import interface
import numpy as np
import pytest
import yaml

import ftgrid
from ftgrid.former_names import MOVED, resolve

DATA = Path(__file__).parent / "data" / "released"
RELEASED = yaml.safe_load(interface.RECORD.read_text(encoding="utf-8"))


def broken_calls(old, new):
    """The parameters through which a call that was right could now fail, or mean something else."""
    present = {parameter[0]: parameter for parameter in new}
    for position, (name, kind, *default) in enumerate(old):
        if kind.startswith("VAR"):
            kept = any(parameter[1] == kind for parameter in new)
        else:
            # A default may become None, to tell whether it was given. Other tests hold its meaning.
            kept = name in present and (not default or present[name][2:] in (default, ["None"]))
            if kind != "KEYWORD_ONLY":
                kept = kept and [name, kind] in (parameter[:2] for parameter in new[position : position + 1])
        if not kept:
            yield name
    known = {parameter[0] for parameter in old}
    yield from (name for name, kind, *default in new if not (name in known or default or "VAR" in kind))


@pytest.mark.parametrize(
    ("changed", "broken"),
    [
        (lambda a, b=1, new=0, *, c=2: 0, []),
        (lambda a, new=0, b=1, *, c=2: 0, ["b"]),
        (lambda a, b=5, *, c=2: 0, ["b"]),
        (lambda a, b=1, *, d=2: 0, ["c"]),
        (lambda a, b=1, *, c=2, new: 0, ["new"]),
    ],
)
def test_what_counts_as_a_break(changed, broken):
    old = interface.parameters(lambda a, b=1, *, c=2: 0)
    assert list(broken_calls(old, interface.parameters(changed))) == broken


def test_commands_and_options():
    present = interface.commands()
    for command, options in RELEASED["commands"].items():
        for option, traits in options.items():
            assert set(traits) - {"required"} <= set(present[command][option]), (command, option)
        required = [
            {name for name, traits in each.items() if "required" in traits}
            for each in (present[command], options)
        ]
        assert required[0] <= required[1], command


def test_functions_and_exceptions():
    for place, present in interface.names(RELEASED["names"]).items():
        released = RELEASED["names"][place]
        assert set(released.get("bases", ())) <= set(present.get("bases", ())), place
        assert not list(broken_calls(released.get("parameters", ()), present.get("parameters", ()))), place


def test_json_keys():
    with interface.workplace():
        for line, keys in RELEASED["json"].items():
            assert not set(keys) - set(interface.json_keys(line)), line


def assert_members_are_kept(released, present):
    for owner, members in released.items():
        assert not members.keys() - present[owner].keys(), owner
        for name, parameters in members.items():
            assert not list(broken_calls(parameters or (), present[owner][name] or ())), (owner, name)


def test_the_members_of_results():
    with interface.workplace():
        assert_members_are_kept(RELEASED["results"], interface.results())


def test_the_members_of_documented_classes():
    assert_members_are_kept(RELEASED["classes"], interface.class_members(RELEASED["classes"]))


def test_the_keywords_that_no_signature_shows():
    inputs = {
        "mass": 4.2,
        "mass_scale": 5.0,
        "nf": 5,
        "scale": "int",
        "scale_factor": 1.1,
        "variation": (0.5, 2),
    }
    inputs |= {
        "alpha_s": 0.119,
        "alpha_s_error": 0.001,
        "alpha_s_loops": 4,
        "mass_loops": 4,
        "band_loops": (1, 2),
    }
    inputs |= {"charm_threshold": 1.3, "bottom_threshold": 4.2, "lambda_qcd": 0.3, "spacing": 0.1}
    inputs |= {"pt_order": "nnlo", "band": "interval", "reference_mass": 0.1, "reference_ratio": 0.0}
    setup = ftgrid.predict("r_b", "bottom", [0.02], **inputs).setup
    assert {name: getattr(setup, name) for name in inputs} == inputs
    grid = ftgrid.compute("S1", points=3, min=1, max=4, order=1, epsrel=1e-6, engine="sweep", seed=7, jobs=1)
    assert grid.m2t == pytest.approx([1, 2, 4]) and grid.eps_order[-1] == 1
    assert grid.provenance.settings.items() >= {"epsrel": 1e-6, "seed": 7}.items()


def test_a_spacing_alone_does_not_put_the_data_in_lattice_units():
    data = ("r_b", "bottom", [0.02, 0.04], [0.6827, 0.5287], [0.0020, 0.0016])
    with interface.workplace():
        assert ftgrid.fit_mass(*data, spacing=0.1).mass == pytest.approx(ftgrid.fit_mass(*data).mass)


def test_import_paths():
    assert all(map(import_module, RELEASED["modules"]))


@pytest.mark.parametrize("former", MOVED)
def test_a_former_place_holds_the_present_object(former):
    assert resolve(former) is resolve(MOVED[former])


def test_a_former_path_works_in_a_new_process_and_loads_nothing_before_it_is_used():
    script = """if True:
        import sys, ftgrid
        assert not any(name.startswith("ftgrid.runner") for name in sys.modules)
        from ftgrid.runner.means import Means
        from ftgrid.runner import library, execution
        import ftgrid.runner.shelf
        from ftgrid.physics import vev  # of a package that has gone as a whole
        from ftgrid.physics.budget import Mass
        assert vev.coefficients is ftgrid.vev.nlo.coefficients and Mass.__name__ == "ErrorBudget"
        assert not hasattr(execution, "nonesuch")
        print(Means.__name__, library.__spec__.name, ftgrid.runner.shelf.__name__)
    """
    printed = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert printed.split() == ["Execution", "ftgrid.runner.api", "ftgrid.runner.output"]


@pytest.mark.parametrize("name", ["I7-small", "R-large"])
def test_a_series_of_format_1_opens_whole(name):
    """The JSON is what the release printed when it wrote the file."""
    printed = json.loads((DATA / f"{name}.json").read_text(encoding="utf-8"))
    series = ftgrid.read_series(DATA / f"{name}.h5")
    assert [series.name, series.limit, series.exact] == [printed[key] for key in ("name", "limit", "exact")]
    assert series.power.tolist() == printed["powers"]
    rows = [sorted(row.values()) for row in printed["coefficients"]]
    assert [sorted(np.hstack(row)) for row in series.coefficients()] == rows


def test_series_of_format_1_give_the_sums_that_they_gave():
    assert ftgrid.read_series(DATA / "I7-small.h5").at([0.01]).value[:, 0] == pytest.approx(
        [0.0010058643031247007, 0.0036363062455921293], rel=1e-13
    )
    found = ftgrid.read_series(DATA / "R-large.h5").at([100], Lt=0.5)
    assert np.ravel([found.lo, found.nlo]) == pytest.approx([0.00985, 0.06594309357968196], rel=1e-13)
