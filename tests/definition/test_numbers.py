import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ftgrid.definition.numbers import parse_number
from ftgrid.errors import InputError


@pytest.mark.parametrize(
    ("value", "spellings"),
    [
        (
            2**-11,
            ["2^-11", "2**-11", "2^(-11)", "2^{-11}", "2⁻¹¹", "2^−11", " 1 / 2048 ", "1/2^11", "4*2^-13"],
        ),
        (1e-3, ["1e-3", "1E-3", "1.0D-3", ".001", "+0.001", "10^-3", "1/1000"]),
        (-4, ["-4", "-2^2", "−4.", "8/-2"]),
        (2**0.5, ["2^0.5", "2^(1/2)"]),
    ],
)
def test_spellings(value, spellings):
    assert [parse_number(text) for text in spellings] == [value] * len(spellings)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "x",
        "nan",
        "inf",
        "1,5",
        "1 2",
        "1+2",
        "2^",
        "2^2^3",
        "1/0",
        "0^-1",
        "9^999",
        "1e999",
        "1_0",
        "1.2.3",
    ],
)
def test_refusals(text):
    with pytest.raises(InputError):
        parse_number(text)


@settings(derandomize=True, database=None)
@given(st.floats(allow_nan=False, allow_infinity=False))
def test_every_float_is_read_back(number):
    assert parse_number(repr(number)) == number
