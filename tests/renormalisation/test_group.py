from dataclasses import astuple

import pytest

from ftgrid import InputError, ValidityWarning
from ftgrid.renormalisation.group import Group


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({}, (3, 4 / 3, 1 / 2, 8, 3)),
        ({"CA": 4}, (4, 15 / 8, 1 / 2, 15, 4)),
        ({"TF": 3}, (3, 3, 3, 8, 8)),
        ({"TF": 2.5, "CF": 3.333}, (3, 3.333, 2.5, 8, 6)),
        ({"Nc": 4, "TF": 1}, (4, 5 / 2, 1, 15, 6)),
        ({"TF": 7.5, "CF": 6}, (3, 6, 7.5, 8, 10)),
        ({"Nc": 4, "CA": 3, "CF": 1.25, "TF": 0.5}, (3, 1.25, 0.5, 10, 4)),
    ],
    ids=["QCD", "SU(4)", "octet", "sextet", "sextet of SU(4)", "decuplet", "Sp(4)"],
)
def test_known_representations(given, expected):
    assert astuple(Group.of(**given)) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"Nc": 2, "CF": 2}, "for the adjoint one, give TF = 2"),
        ({"TF": 3, "CF": 2}, "adjoint representation of SU.3., with CF = 3"),
        ({"TF": 7.5, "CF": 7}, "no representation of SU.3. has the dimension"),
        ({"Nc": 4, "CA": 3, "CF": 1.3, "TF": 0.5}, "10.4 gluons"),
    ],
)
def test_a_casimir_that_does_not_fit_is_used_with_a_warning(given, message):
    with pytest.warns(ValidityWarning, match=message):
        assert given["CF"] == Group.of(**given).CF


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"TF": 7.5}, "give its positive CF too"),
        ({"Nc": 4, "CA": 3}, "is not that of SU.4."),
        ({"CA": 0}, "no SU"),
        ({"Nc": 0.5}, "at least 1"),
        ({"TF": 0}, "positive"),
        ({"CF": -1}, "one number"),
        ({"CA": float("nan")}, "finite"),
    ],
)
def test_numbers_that_describe_no_theory_are_refused(given, message):
    with pytest.raises(InputError, match=message):
        Group.of(**given)
