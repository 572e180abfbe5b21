import contextlib

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ftgrid.errors import InputError
from ftgrid.tables.measurements import read_measurements

CLEAN = "t,value,error\n0.1,0.3180,0.0012\n0.25,0.251,0.001\n"
BARE = "t value\n0.1 0.3180\n0.25 0.251\n"


@pytest.fixture
def read(tmp_path):
    def read(text, matrix=None, encoding="utf-8", **options):
        (tmp_path / "data.csv").write_bytes(text.encode(encoding))
        if matrix is not None:
            (tmp_path / "cov.txt").write_bytes(matrix.encode(encoding))
        covariance = None if matrix is None else tmp_path / "cov.txt"
        return read_measurements(tmp_path / "data.csv", covariance, **options)

    return read


def assert_clean(found):
    assert found.t.tolist() == [0.1, 0.25]
    assert found.value.tolist() == [0.318, 0.251]
    assert found.error.tolist() == [0.0012, 0.001]


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", "\t\t"),
        CLEAN.replace(",", " , "),
        CLEAN.replace(",", ";"),
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace(",", "\t").replace(".", ","),
        CLEAN.replace(",", " ").replace(".", ","),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ",,\n\n,,,,\n"),
        f"```\n{CLEAN}```\n",
        CLEAN.upper().rstrip(),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Ensemble A, 2026, 48 x 96\n\n" + CLEAN,
        "The value against t\n" + CLEAN + "# t and value end here\n",
        "# t value error\n# each value is taken at fixed t\n0.1 0.3180 0.0012\n0.25 0.251 0.001\n",
        "# t value error\n0.1, 0.3180, 0.0012\n#0.2, 1, 1\n0.25, 0.251, 0.001  # noisy\n",
        "# t value error\n1.000000e-01,3.18e-01,1.2e-03\n2.5e-01,2.51e-01,1e-03\n",
        "t,value,error\n0.1,0.3180,0.0012\nt,value,error\n0.25,0.251,0.001\n",
        "Error,T,Value\n0.0012,0.1,0.3180\n1.0D-3,.25,+0.251\n",
        ',t,value,error,note\n0,0.1,0.318,0.0012,"a, b"\n1,0.25,0.251,0.001,\n',
        '"t","value","error"\n"0,1","0,318","0,0012"\n"0,25","0,251","0,001"\n',
        "| t | value | error |\n|---|---|---|\n| 0.1 | 0.318 | 0.0012 |\n| 0.25 | 0.251 | 0.001 |\n",
        "t,value\n0.1,0.3180(12)\n0.25,0.251(1)\n",
        "t;value\n0,1;0,3180(12)\n0,25;0,251(0,001)\n",
        "t value\n0.1 3.180(12)e−1\n0.25 2.51e-1 (1)\n",
        "t value\n0.1 0.318 ± 0.0012\n0.25 0.251+/-1e-3\n",
        "t value error\n0.1 0.3180(12)\n0.25 0.251(1)\n",
        "t,value,error\n0.1,0.3180(12),\n0.25,0.251(1),0.001\n",
        "flow time [GeV^-2],r_b,sigma\n0.1,0.318,1.2*^-3\n0.25,0.251,1×10^-3\n",
        "t (GeV⁻²)  mean  err\n0.1 0.318 0.0012\n0.25 0.251 0.001\n",
    ],
)
def test_ways_to_save_one_table(read, text):
    assert_clean(read(text))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_encodings(read, encoding):
    assert_clean(read(CLEAN.replace("\n", "\r\n"), encoding=encoding))


def test_lines_are_those_of_the_file(read):
    assert read("title\n\nt,value\n0.1,1(1)\n\n# gap\n0.2,2(1)\n").lines == (4, 7)


@pytest.mark.parametrize(
    ("cell", "value", "error"),
    [("12.3(1.2)", 12.3, 1.2), ("12.3(12)", 12.3, 1.2), ("123(4)", 123, 4), ("-1.50(2)D+2", -150, 2)],
)
def test_bracketed_errors(read, cell, value, error):
    found = read(f"t,value\n1,{cell}\n")
    assert (found.value[0], found.error[0]) == (value, error)


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("", 1, "empty"),
        ("t,value,error\n\n", 1, "no measurements"),
        ("0.1,0.3,0.01,7\n", 1, "expected a header"),
        ("title\ntime,y,dy\n0.1,0.3,0.01\n", 2, "expected a header.*time,y,dy"),
        ("0.1,0.3,0.01\n" + CLEAN, 1, "above the header"),
        (CLEAN + "0.3,,0.01\n", 4, "the value is empty"),
        (CLEAN + "0.3,0.2,\n", 4, "the error is empty"),
        (CLEAN + "0.3,0.2\n", 4, "2 column"),
        (CLEAN + "0,3,0,2,0,01\n", 4, "decimal commas"),
        (CLEAN + "0.3,nan,0.01\n", 4, "not a number"),
        (CLEAN + "0.3,#N/A,0.01\n", 4, "not a number"),
        (CLEAN + "#DIV/0!,0.2,0.01\n", 4, "t is '#DIV/0!'"),
        (CLEAN + "####,0.2,0.01\n", 4, "t is '####'"),
        (CLEAN + "0.3,1e999,0.01\n", 4, "too large"),
        (CLEAN + "0.3,0.2,1%\n", 4, "percentage"),
        (CLEAN + "0.3,0.2,0\n", 4, "must be positive"),
        (CLEAN + "0.3,0.2(0),\n", 4, "must be positive"),
        (CLEAN + "-0.3,0.2,0.1\n", 4, "t is -0.3"),
        (CLEAN + "0.3(1),0.2,0.1\n", 4, "only the value"),
        (CLEAN + "0.3,0.200(3),0.03\n", 4, "contradicts"),
        (CLEAN + "0.3,0.200(3)(2),\n", 4, "several errors"),
        (CLEAN + "0.1,0.318,0.0012\n", 4, "repeats line 2"),
        (CLEAN + '"1,234",0.2,0.1\n', 4, "ambiguous"),
        ("t\tvalue\terror\n1,234\t5\t1\n", 2, "group thousands"),
        ("t;value;error\n1.234,5;5;1\n", 2, "group thousands"),
        ("t\tvalue\terror\tn\n0.1\t\t0.3\t5\n", 2, "the value is empty"),
        (BARE, 2, "has no error"),
        ("t,value,Value,error\n1,2,3,4\n", 1, "both"),
        ("t,r_a,r_b,error\n1,2,3,4\n", 1, "both"),
        ("t,value,error,sys_error\n1,2,3,4\n", 1, "both 'error' and 'sys_error'"),
        ("t [fm],value,error\n1,2,3\n", 1, "unit of"),
        ("t/t0,value,error\n1,2,3\n", 1, "unit of"),
        ("t,value,error (%)\n1,2,3\n", 1, "unit of"),
        ("t/a^2,value,error\n1,2,3\n", 1, "no lattice spacing"),
    ],
)
def test_what_is_ambiguous_or_empty_gets_its_line(read, text, line, cause):
    with pytest.raises(InputError, match=rf"data\.csv, line {line}: .*{cause}"):
        read(text)


def test_units_and_observable_in_the_header(read):
    assert read("t [fm²],value\n0.01,1(1)\n").t[0] == pytest.approx(0.256819, rel=1e-5)
    assert read("t/a^2,r_a/a\n2,1(1)\n", lattice_units=True, observable="r_a").t[0] == 2
    with pytest.raises(InputError, match="physical units, but a lattice spacing"):
        read("t/GeV^-2,value\n2,1(1)\n", lattice_units=True)
    with pytest.raises(InputError, match="the values are 'r_a', but the observable is r_b"):
        read("t,r_a\n2,1(1)\n", observable="r_b")


@pytest.mark.parametrize("table", [CLEAN, BARE])
@pytest.mark.parametrize(
    "matrix",
    [
        "1.44e-6 6e-7\n6e-7 1e-6\n",
        "# covariance\n1.44D-6,6.0D-7\r\n\r\n6.0D-7,1.0D-6",
        "first;second\n1,44E-06;6,00E-07\n6,00E-07;1,00E-06\n",
    ],
)
def test_covariance(read, table, matrix):
    found = read(table, matrix)
    assert found.covariance.tolist() == [[1.44e-6, 6e-7], [6e-7, 1e-6]]
    assert found.error == pytest.approx([0.0012, 0.001])


def test_covariance_may_differ_by_the_rounding_of_the_errors(read):
    assert read(CLEAN, "1.5e-6 0\n0 1.9e-6\n").error == pytest.approx(np.sqrt([1.5e-6, 1.9e-6]))


@pytest.mark.parametrize(
    ("matrix", "message"),
    [
        ("", "0 rows"),
        ("1 0 0\n0 1 0\n0 0 1\n", "3 rows.*2 × 2"),
        ("1.44e-6\n0 1e-6\n", "line 1: 1 entries"),
        ("1.44e-6 0\nx 1e-6\n", "line 2: entry 1 is 'x'"),
        ("1.44e-6 1e-7\n2e-7 1e-6\n", "line 1: .*not symmetric"),
        ("1.44e-6 0\n0 -1e-6\n", "line 2: .*must be positive"),
        ("1.44e-6 2e-6\n2e-6 1e-6\n", "not positive definite"),
        ("1e-6 0\n0 1.44e-6\n", "line 1: .*error 0.001, but .*line 2 has 0.0012"),
        ("1 0.5\n0.5 1\n", "correlation matrix"),
    ],
)
def test_bad_covariance(read, matrix, message):
    with pytest.raises(InputError, match=rf"cov\.txt.*{message}"):
        read(CLEAN, matrix)


PIECES = ["t", "value", "error", "0.1", "1", "e", "9999", "(", ")", *',;\t \n\n"#-±[]/|']


@settings(max_examples=300, derandomize=True, database=None, deadline=None)
@given(st.sampled_from(["", CLEAN, BARE]), st.lists(st.sampled_from(PIECES), max_size=20))
def test_any_text_gives_measurements_or_a_message(tmp_path_factory, start, pieces):
    path = tmp_path_factory.getbasetemp() / "any.csv"
    path.write_text(start + "".join(pieces), encoding="utf-8")
    with contextlib.suppress(InputError):
        found = read_measurements(path)
        assert (found.t > 0).all() and (found.error > 0).all() and np.isfinite(found.value).all()
