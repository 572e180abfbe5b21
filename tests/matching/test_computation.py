import subprocess
import sys
from pathlib import Path

import pytest

from ftgrid.diagrams import derivation
from ftgrid.errors import InputError
from ftgrid.matching import bare, computation
from ftgrid.matching.coefficients import match
from ftgrid.matching.computation import EPSREL, THREE_LOOP_EPSABS, goals, integrate_current

SCRIPTS = Path(__file__).parents[2] / "scripts"


def test_a_finished_grid_is_kept_without_a_derivation(tmp_path, monkeypatch):
    derived, derive = [], derivation.derive
    monkeypatch.setattr(derivation, "derive", lambda *a, **k: derived.append(a) or derive(*a, **k))

    def state(eps_order=0, **variant):
        (outcome,) = integrate_current("V", goals(1), eps_order, tmp_path, jobs=1, **variant)
        return outcome.state, len(derived)

    assert [state(), state(), state(1)] == [("written", 1), ("up to date", 1), ("written", 2)]
    with pytest.raises(InputError, match="a different definition"):
        state(1, gauge=0)
    (tmp_path / "zetaV1_CF.h5").write_bytes(b"torn")
    with pytest.raises(InputError, match=r"zetaV1_CF\.h5"):
        state(1)


@pytest.mark.parametrize(
    ("current", "goal", "sources", "highest"),
    [
        ("P/S", {}, "S", (EPSREL, THREE_LOOP_EPSABS["CA*CA*CF"])),
        ("A", {"epsabs": 0.5}, "V", (EPSREL, 0.5)),
        ("T/A", {"epsrel": 1e-3}, "TV", (1e-3, 0)),
    ],
)
def test_what_a_recomputation_at_three_loops_asks_for(current, goal, sources, highest, monkeypatch):
    """The shipped grids stand in for the integration."""
    asked = []

    def copy(name, wanted, eps_order, folder):
        asked.append((name, eps_order, {wanted.get(each) for each in ("CF", "CA*CF", "CA*CA*CF")} - {None}))
        for structure in wanted:
            shipped = bare.grid_path(name, structure, bare.shipped("grids/matching"))
            (folder / shipped.name).symlink_to(shipped)
        return []

    monkeypatch.setattr(computation, "integrate_current", copy)
    assert match(current, "n3lo", recompute=True, **goal).parts == match(current, "n3lo").parts
    steps = [(2, {(EPSREL, 0)}), (1, {(EPSREL, 0)}), (0, {highest})]
    assert asked == [(name, *step) for name in sources for step in steps]


def test_a_bad_goal_is_refused_before_anything_is_derived(tmp_path):
    with pytest.raises(InputError, match="epsabs must be a number"):
        match("S", "n3lo", recompute=True, epsabs=-1, output_dir=tmp_path)
    assert not list(tmp_path.iterdir())


def test_the_scripts_at_one_loop(tmp_path):
    def printed(script, options):
        command = [sys.executable, SCRIPTS / script, *options.split(), "--jobs=1", "--output-dir", tmp_path]
        return subprocess.run(command, check=True, capture_output=True, text=True).stdout

    assert "1 poles cancel" in printed("make-matching", "V --pt-order nlo")
    assert bare.read_grids("V", 1, tmp_path)["CF"].eps_order.tolist() == [-1, 0, 1, 2]
    linear, unflowed, verdict = printed("gauge-dependence", "--current V --loops 1").splitlines()
    assert "0.000000 ±" in linear and "eps^-1: +1.000000" in unflowed and "vanishes" in verdict
