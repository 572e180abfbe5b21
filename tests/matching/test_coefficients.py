from dataclasses import replace
from math import log

import numpy as np
import pytest
from numpy.polynomial.polynomial import polyval

from ftgrid.diagrams import operators
from ftgrid.diagrams.derivation import derive
from ftgrid.errors import FtgridError, InputError
from ftgrid.matching import bare
from ftgrid.matching.coefficients import match
from ftgrid.matching.zeta import renormalised
from ftgrid.renormalisation import anomalous_dimensions
from ftgrid.renormalisation.anomalous_dimensions import BETA, OF_CURRENT, as_series, z_factor
from ftgrid.renormalisation.series import Powers
from ftgrid.theory import evolution
from ftgrid.vev.parts import massless_coefficients

# Of powers of αs/4π at L_t = 0, from a separate derivation
VECTOR = {"CF": 0.5, "CF*CF": 4.6533177, "CA*CF": -5.0800742, "CF*TF*nl": 9.1232015}


def of_alpha_over_4pi(matching):
    return {name: part * 4 ** Powers.of(name).order for name, part in matching.parts.items()}


def test_the_reference_values():
    assert of_alpha_over_4pi(match("V", fields="msbar")) == pytest.approx(VECTOR, abs=1e-7)
    ringed = VECTOR | {"CF": 0.5 - log(432), "CF*CF": 1.6191049}
    for (name, structure), (value, _) in massless_coefficients().items():
        if name == "C2":
            ringed[structure] += value
    assert of_alpha_over_4pi(match("V")) == pytest.approx(ringed, abs=1e-7)
    for current, expected in [("S", -2), ("T", 0)]:
        assert of_alpha_over_4pi(match(current, "nlo", "msbar")) == pytest.approx({"CF": expected}, abs=1e-12)


@pytest.mark.parametrize("current", OF_CURRENT)
def test_the_shipped_grids_are_of_a_fresh_derivation(current):
    sums = {
        name: part for loops in (1, 2) for name, part in derive(operators.current(current), loops).items()
    }
    counts = {name: len(part.diagrams) for name, part in sums.items()}
    assert counts == {"CF": 5, "CF*CF": 63, "CA*CF": 80, "CF*TF*nl": 5}
    shipped = {name: grid.provenance.digest for name, grid in bare.shipped_grids(current, 2).items()}
    assert shipped == {name: part.definition.digest for name, part in sums.items()}, (
        "run scripts/make-matching"
    )
    poles = match(current).poles
    assert len(poles) == 7 and max(abs(pole.value) for pole in poles) < 1e-9


def test_gamma5_changes_nothing():
    for ratio in ("P/S", "A/V"):
        assert max(map(abs, match(ratio, Lt=1).parts.values())) < 1e-13


def test_the_gauge_parameter_drops_out(tmp_path):
    found = match("T", fields="msbar", recompute=True, gauge="-7/3", epsrel=1e-6, jobs=1, output_dir=tmp_path)
    digests = [
        each["CA*CF"].provenance.digest
        for each in (bare.read_grids("T", 2, tmp_path), bare.shipped_grids("T", 2))
    ]
    assert digests[0] != digests[1]
    for name, part in match("T", fields="msbar").parts.items():
        assert abs(found.parts[name] - part) < 5 * found.parts_error[name] < 1e-4


def test_a_pole_that_is_left_is_reported(monkeypatch):
    with pytest.raises(FtgridError, match=r"do not cancel.*\n  V, CF, ε\^-1: -?0.75 "):
        renormalised("V", {"V": bare.shipped_grids("S", 2)}, 2)
    monkeypatch.setitem(anomalous_dimensions.FLOWED_QUARK, "CA*CF", 223 / 6 - 8 * log(2) + 1e-6)
    with pytest.raises(FtgridError, match=r"dimensions:\n  S, CA\*CF, ε\^-1: .*\n  V, CA\*CF, ε\^-1: .*$"):
        match("S/V")


def test_errors_follow_those_of_the_grids():
    grids = dict(bare.shipped_grids("V", 2))
    samples = grids["CA*CF"].samples
    grids["CA*CF"] = replace(
        grids["CA*CF"], samples=replace(samples, systematic=samples.systematic + 0.016 * np.eye(4)[:, 2:3])
    )
    errors = replace(match("V"), series=renormalised("V", {"V": grids}, 2).series).parts_error
    assert errors["CA*CF"] == pytest.approx(0.001) and errors["CF*CF"] < 1e-9
    assert match("V").parts_error["CA*CF"] * 16 == pytest.approx(
        massless_coefficients()["C2", "CA*CF"].error, rel=1e-3
    )


def test_the_logarithms():
    """ζ_S runs like a mass if the fields are ringed, and ζ_V not at all."""
    Lt, b0 = 1.7, {"CA*CF": 11 / 3, "CF*TF*nl": -4 / 3, "CF*CF": 0}
    for current, gamma in [("S", OF_CURRENT["S"]), ("V", dict.fromkeys(VECTOR, 0))]:
        before, after = (of_alpha_over_4pi(match(current, Lt=each)) for each in (0, Lt))
        assert after["CF"] == pytest.approx(before["CF"] - gamma["CF"] * Lt, abs=1e-10)
        for name, beta in b0.items():
            slope = beta - gamma["CF"] * (name == "CF*CF")
            change = Lt * (slope * (before["CF"] - gamma["CF"] * Lt / 2) - gamma[name])
            assert after[name] == pytest.approx(before[name] + change, abs=1e-8)


def test_a_ratio_is_expanded_and_free_of_the_fields():
    s, v, ratio = (match(each, Lt=0.4).parts for each in ("S", "V", "s / v"))
    expected = {name: s[name] - v[name] for name in s}
    expected["CF*CF"] -= v["CF"] * expected["CF"]
    assert ratio == pytest.approx(expected, abs=1e-11)
    assert ratio == match("S/V", fields="msbar", Lt=0.4).parts


@pytest.mark.parametrize("nf", [0, 3, 5])
def test_the_anomalous_dimensions_in_qcd(nf):
    def summed(table, loops):
        return [
            sum(x * Powers.of(name).su3(nf) for name, x in table.items() if Powers.of(name).order == n + 1)
            for n in range(loops)
        ]

    assert summed(BETA, 3) == pytest.approx([polyval(nf, row) for row in evolution.BETA[:3]])
    assert summed(OF_CURRENT["S"], 3) == pytest.approx([polyval(nf, row) for row in evolution.GAMMA[:3]])
    third = (52555 - 2784 * evolution.Z3 - (5240 + 1440 * evolution.Z3) * nf - 36 * nf**2) / 81
    assert summed(OF_CURRENT["T"], 3) == pytest.approx([-4 / 3, (52 * nf - 1086) / 27, -third])


def test_a_z_factor_at_three_loops():
    """With one-loop β and γ alone, Z = (1 + β/ε)^(−γ/β)."""
    terms = z_factor(as_series({"CA": 2}, 3), as_series(BETA, 3)).terms
    beta, power = 11 / 12, -6 / 11
    assert terms[Powers(CA=3, eps=-3)] == pytest.approx(beta**3 * power * (power - 1) * (power - 2) / 6)
    assert bare.structures(3)[4:] == [
        *("CF*CF*CF", "CA*CF*CF", "CA*CA*CF"),
        *("CF*CF*TF*nl", "CA*CF*TF*nl", "CF*TF*TF*nl*nl"),
    ]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"current": "R"}, "one of S, P, V, A, T"),
        ({"current": "S/V/T"}, "a ratio like S/V"),
        ({"pt_order": "N3LO", "fields": "ringed"}, "R at four loops; take --fields msbar"),
        ({"pt_order": "lo"}, "one of nlo, nnlo, n3lo"),
        ({"fields": "bare"}, "ringed or msbar"),
        ({"Lt": float("nan")}, "Lt must be a number"),
        ({"gauge": 0}, "`recompute`"),
    ],
)
def test_bad_arguments(arguments, message):
    with pytest.raises(InputError, match=message):
        match(**{"current": "S"} | arguments)
