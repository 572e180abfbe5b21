"""The free lattice S and R, against sums over momenta with explicit γ matrices."""

import re
from itertools import combinations_with_replacement, permutations

import numpy as np
import pytest
from pages import ROOT
from scipy.integrate import quad

from ftgrid import InputError
from ftgrid.lattice.tree_level import ACTIONS, artefacts, quark_action

PAULI = np.array([[[0, 1], [1, 0]], [[0, -1j], [1j, 0]], [[1, 0], [0, -1]]])
ONE = np.eye(4)
GAMMA = np.array([*(np.kron(PAULI[1], sigma) for sigma in PAULI), np.kron(PAULI[0], np.eye(2))])
GAMMA5 = np.kron(PAULI[2], np.eye(2))
AM, T = 0.9, np.array([0.4, 1.0])  # heavy, so that a box of 24⁴ is as good as infinite


def slashed(vector):
    return 1j * np.einsum("nm,mab->nab", vector, GAMMA)


def naik(p):
    return 9 / 8 * np.sin(p) - np.sin(3 * p) / 24


def wilson_term(p):
    return (1 - np.cos(p)).sum(axis=1)[:, None, None] * ONE


def domain_wall(p):
    """From the sign function of the Shamir kernel."""
    wilson = slashed(np.sin(p)) + wilson_term(p) - ONE
    values, vectors = np.linalg.eigh(GAMMA5 @ wilson @ np.linalg.inv(2 * ONE + wilson))
    sign = (vectors * np.sign(values)[:, None]) @ vectors.conj().transpose(0, 2, 1)
    return (np.linalg.inv((1 + AM) / 2 * ONE + (1 - AM) / 2 * GAMMA5 @ sign) - ONE) / (1 - AM)


PROPAGATORS = {
    "twisted-mass": lambda p: np.linalg.inv(slashed(np.sin(p)) + AM * ONE + 1j * GAMMA5 @ wilson_term(p)),
    "wilson": lambda p: np.linalg.inv(slashed(np.sin(p)) + AM * ONE + wilson_term(p)),
    "staggered": lambda p: np.linalg.inv(slashed(np.sin(p)) + AM * ONE) / 16,
    "naik": lambda p: np.linalg.inv(slashed(naik(p)) + AM * ONE) / 16,
    "domain-wall": domain_wall,
}
PROPAGATORS["clover"] = PROPAGATORS["wilson"]


def continuum(t, power):
    return quad(lambda y: y**power * np.exp(-2 * t * y) / (y + AM**2), 0, np.inf)[0] / (16 * np.pi**2)


@pytest.mark.parametrize("name", ACTIONS)
def test_against_a_sum_over_momenta(name):
    sites = np.array([*combinations_with_replacement(range(12), 4)])
    weight = np.array([len({*permutations(site)}) for site in sites]) / 12**4
    p = np.pi * (sites + 0.5) / 12
    derivative = naik(p) if name == "naik" else np.sin(p)
    kernel = (derivative**2 if name in ("staggered", "naik") else 2 - 2 * np.cos(p)).sum(axis=1)
    flowed = weight * np.exp(-2 * T[:, None] * kernel)
    propagator, found = PROPAGATORS[name](p), artefacts(name, AM, T)
    for key, matrix, power in (("S", propagator / AM, 1), ("R", slashed(derivative) @ propagator, 2)):
        lattice = flowed @ np.trace(matrix, axis1=1, axis2=2).real / 4
        assert found[key] == pytest.approx(lattice / [continuum(t, power) for t in T], rel=1e-6)


@pytest.mark.parametrize("name", ACTIONS)
def test_the_leading_power_of_the_spacing(name):
    coarse, fine = (artefacts(name, 0.5 * a, 1 / a**2)["S"] - 1 for a in (0.02, 0.01))
    expected = 4 if name == "naik" else ACTIONS[name].power  # the Naik term leaves a² to the loops
    assert np.log2(coarse / fine).round() == expected  # up to a logarithm


def test_c_fl_removes_the_term_that_stays_at_zero_mass():
    def excess(a, **options):
        return 1e-9 * a * artefacts(quark_action("clover", **options), 1e-9 * a, 1 / a**2)["S"] / a

    assert excess(0.02) / excess(0.01) == pytest.approx(2, rel=0.01)
    assert excess(0.02, c_fl=0.5) / excess(0.01, c_fl=0.5) == pytest.approx(8, rel=0.05)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("twisted mas",), "did you mean `twisted-mass`"),
        (("staggered", "laplacian"), "keeps their tastes"),
        (("wilson", None, "forward"), "known are symmetric, naik"),
        (("naik", None, None, 0.5), "belongs to wilson and clover"),
        (("naik", None, None, 0, 1.3), "belongs to domain-wall"),
        (("domain-wall", None, None, 0, -1.8), "from 0.2 to 1.8"),
    ],
)
def test_refusals(arguments, cause):
    with pytest.raises(InputError, match=cause):
        quark_action(*arguments)


def on_the_walls(p, height, am, slices=40):
    """The propagator of the quark on the walls, from the inverse of Shamir's operator in five dimensions."""
    right, left = (ONE + GAMMA5) / 2, (ONE - GAMMA5) / 2
    hop = np.eye(slices, k=1)
    hop[-1, 0] = -am
    wilson = (slashed(np.sin(p)) + wilson_term(p))[0] + (1 - height) * ONE
    inverse = np.linalg.inv(np.kron(np.eye(slices), wilson) - np.kron(hop, left) - np.kron(hop.T, right))
    first, last = np.eye(slices)[[0, -1], None]
    quark = np.kron(first, left) + np.kron(last, right)
    antiquark = np.kron(first.T, right) + np.kron(last.T, left)
    return quark @ inverse @ antiquark


@pytest.mark.parametrize("height", [0.7, 1.0, 1.3])
@pytest.mark.parametrize("p", [[0.1, 0.05, 0.0, 0.2], [0.7, -0.4, 0.3, 0.9], [3.0, 0.2, 2.0, 1.0]])
def test_domain_walls_of_any_height_against_five_dimensions(height, p):
    p = np.array([p])
    vector, scalar = quark_action("domain-wall", height=height).propagator(p.T, 0.3)
    assert scalar * ONE - slashed(vector.T)[0] == pytest.approx(on_the_walls(p, height, 0.3), abs=1e-9)


@pytest.mark.parametrize("vev", ["S", "R"])
def test_the_artefacts_of_domain_walls_vanish_in_the_continuum_at_any_height(vev):
    action = quark_action("domain-wall", height=1.3)
    coarse, fine = (artefacts(action, 0.5 * a, 1 / a**2)[vev] - 1 for a in (0.02, 0.01))
    assert coarse / fine == pytest.approx(4, rel=0.01)


def test_the_table_of_heights_in_the_manual():
    rows = re.findall(r"(?m)^\| (1(?:\.\d)?) \|(.*)\|$", (ROOT / "docs/analyse.md").read_text())
    assert len(rows) == 3
    for height, cells in rows:
        action = quark_action("domain-wall", height=float(height))
        free = {am: artefacts(action, am / action.normalisation, 2) for am in (0, 0.03, 0.2, 0.4)}
        r_a = [free[am]["S"] / free[am]["R"] for am in (0.03, 0.2, 0.4)]
        r_b = [free[am]["R"] / free[0]["R"] for am in (0.2, 0.4)]
        stated = [float(cell.replace("−", "-")) for cell in cells.split("|")]
        assert stated == (100 * (np.ravel(r_a + r_b) - 1)).round(1).tolist()


def test_a_height_that_is_missing_or_bare_gets_a_warning():
    missing, effective, bare = (
        quark_action("domain-wall", height=each).warnings for each in (None, 1.3, 1.8)
    )
    assert "give their `height`" in missing[0] and "looks like M5 itself" in bare[0]
    assert not effective and not quark_action("wilson").warnings
