"""Formulas as FORM, Mathematica, FeynCalc and LaTeX write them."""

import subprocess
from fractions import Fraction
from math import pi
from pathlib import Path

import pytest
from definition_texts import HEAD, combination, integral, refusal

from ftgrid.definition.catalog import find
from ftgrid.definition.reader import read_file, read_text

PASTED = Path(__file__).parents[1] / "data/pasted"


def assert_same(found, expected):
    assert (found.terms, found.digest) == (expected.terms, expected.digest)
    assert read_text(found.text).digest == found.digest


@pytest.mark.parametrize(
    ("file", "value"),
    [
        *(
            (file, "I7")
            for file in ("form-ep", "form-backslash", "form-semicolon", "mathematica", "feyncalc")
        ),
        ("unit-interval", "I7"),
        ("pi", "I7/(4 pi)^2"),
        ("latex", "-S1/4"),
    ],
)
def test_pasted_files(file, value):
    assert_same(read_file(PASTED / f"{file}.yaml"), combination(value))


def test_a_pasted_file_without_a_meaning():
    assert "not linear in the flow time `s`" in refusal(read_file, PASTED / "quadratic-exponent.yaml")[0]


@pytest.mark.parametrize("layout", ["Print", "Bracket exp, denom_; Print +s", "Format nospaces; Print"])
@pytest.mark.parametrize("style", ["", ">", "|"])
@pytest.mark.parametrize("left_side", [True, False])
def test_what_form_prints(tmp_path, layout, style, left_side):
    from pySecDecContrib import dirname

    number = "1234567890" * 9
    (tmp_path / "f.frm").write_text(
        "#-\nOff statistics;\nVectors p, k; Symbols m, s, t, ep; CFunction exp;\n"
        f"Local F = -({number}/7 + ep/pi_^2)*(p.p + 2*p.k + m^2)^2/k.k/ep\n"
        f"  *exp(-2*t*p.p + 2*s*p.k - 2*s*k.k)/(p.p + m^2)^2;\n{layout};\n.end\n"
    )
    printed = subprocess.check_output([f"{dirname}/bin/form", "-q", "f.frm"], cwd=tmp_path, text=True)
    assert "\\\n" in printed
    pasted = printed if left_side else printed.partition("=")[2]
    meant = f"-({number}/7 + eps/pi^2)(p^2+2p.k+m^2)^2 exp(-2t p^2 + 2s k.(p-k))/(k^2 eps (p^2+m^2)^2)"
    assert_same(integral(f"{style}\n{pasted}"), integral(meant))


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        # FORM
        ("k.k^-1*p.k^2*ep^-2;", "(p.k)^2/(k^2 eps^2)"),
        ("Local F = pi_^2*exp_( - t*p.p)*denom_(m^2 + p.p);", "pi^2 exp(-t p^2)/(p^2+m^2)"),
        ("rat(2*ep - 1,ep^2)*den(p.p)^2", "(2eps-1)/(eps^2 p^4)"),
        ("num(d-2)*den(d-4)*num(p.p+m^2)^2/Num(k.k)", "(1 - 1/eps) (p^2+m^2)^2/k^2"),
        ("12\\\n  34*e\\  \n  p", "1234 eps"),
        ("'12\\\n  34'", "1234"),
        ('"12\\\n  34"', "1234"),
        # Mathematica
        ("m/(E^(2*p^2*t)*(m^2 + p^2))", "m exp(-2t p^2)/(p^2+m^2)"),
        ("Out[3]//InputForm= (-1 + \\[Epsilon])/(16*Pi^2*\\[CurlyEpsilon])", "(eps-1)/(16 pi^2 eps)"),
        ("1.5*^-3*(k . p)^2 + 2.`20.*(k - p) . (k - p)*k . k", "3/2000*p.k^2 + 2(k-p)^2 k^2"),
        ("\\[ExponentialE]^(-(p^2*t)) (* flow *) \\[Pi]", "pi exp(-t p^2)"),
        # FeynCalc
        ("(D - 4)*SPD[p, k - p]/SPD[k]^2 + Epsilon/SPD(p,p)", "-2eps p.(k-p)/k^4 + eps/p^2"),
        ("Pair[Momentum[k, D], -Momentum[k, D] + Momentum[p - k, D]]", "k.(p-2k)"),
        # LaTeX
        (
            r"\frac12 m^2 + \tfrac{1}{3}\,p\cdot k - \dfrac 1t + \frac\pi2 k^2",
            "m^2/2 + p.k/3 - 1/t + pi k^2/2",
        ),
        (r"\frac{m}{k^2}\frac{\left(p-k\right)^{2}}{\big[p^2+m^2\big]^2}", "m (p-k)^2/(k^2 (p^2+m^2)^2)"),
        (r"m {p \cdot (k-p) \over k^2}\left(\frac{p}{2}+k\right)^2", "m p.(k-p) (p/2+k)^2/k^2"),
        (r"\mathrm{e}^{-2tp^2}{\rm e}^{-sk^2}\text{e}^{-sp^2}\mathrm e^{-tk^2}", "exp(-(2t+s)p^2-(s+t)k^2)"),
        (r"me^{-2tp^2}", "m exp(-2t p^2)"),
        (r"\exp\!\left\{-t\,p^2\right\}\;\operatorname{exp}\bigl(-s\ k^2\bigr)", "exp(-t p^2 - s k^2)"),
        (r"$\frac{1-\varepsilon}{(4\pi)^2\epsilon}~\times\quad m\,.$", "m (1-eps)/(16 pi^2 eps)"),
        (r"\frac{\text{eps} \pi ^2 (k.p)}{(pk)^0}", "eps pi^2 p.k"),
        (
            "|\n  I_{7} &= \\left( m^2 \\right. \\nonumber \\\\\n  &{} + \\left. p^2 \\right) \\label{eq:7},",
            "m^2+p^2",
        ),
        ("\\pi\\\n  m", "pi m"),
        ('"\\\\frac{m}{2}"', "m/2"),
        ("m^(4/2) t^(1-2)", "m^2/t"),
    ],
)
def test_spellings(typed, meant):
    assert_same(integral(typed), integral(meant))


@pytest.mark.parametrize(
    ("names", "typed"),
    [
        ("k1 k2 s s'", r"(s-s^\prime) e^{-sk_1^2-s'k_{2}^2} (s^{\prime 2} - s^{\prime}s^\prime + t^2)"),
        ("k_1 k_2 u1 u2", r"(u_1-u_{2}) e^{-u_1k_1^2-u_2\mathbf{k}_2^2} t^2"),
        ("l ell tau σ", r"(\tau-\sigma) e^{-\tau l^2-\sigma \text{ell}^2} t^2"),
        ("\\ell q τ1 τ'", r"(\tau_1-\tau') e^{-\tau_{1}\ell^2-\tau^\prime q^2} t^2"),
        ("k1 k2 u_1 u2", "(u[1] - Subscript[u, 2])*E^(-u[1]*k[1]^2 - u(2)*Subscript[k, 2]^2)*t^2"),
        ("p k s s'", "(s - Derivative[1][s])*E^(-s*p^2 - Derivative[1][s]*k^2)*t^2"),
        ("E D ep pi", "(ep - pi) exp(-ep E^2 - pi D^2) t^2"),
        ("SPD FAD den sqrt", "(den - sqrt) exp(-den(SPD^2) - sqrt(FAD^2)) t^2"),
    ],
)
def test_names(names, typed):
    text = "name: A\nmomenta: [{}, {}]\nflow_times:\n  {}: [0, t]\n  {}: [0, t]\nintegrand: {}"
    meant = text.format(*"pksr", "(s-r) exp(-s p^2 - r k^2) t^2")
    assert_same(read_text(text.format(*names.split(), typed)), read_text(meant))


def test_a_sum_as_a_paper_prints_it():
    typed = r"S = 8(d-2)\,I_1 - \frac{32}{\epsilon} I_{2} + \frac{m^2 t}{16\pi^2} I_{10}\,."
    assert_same(combination(typed), combination("8(D-2) I1 - 32/ep*I2 + m^2 t/(4Pi)^2*I10;"))


def test_an_integral_may_be_called_like_a_constant(tmp_path):
    for name in ("pi", "ep", "E", "D"):
        (tmp_path / f"{name}.yaml").write_text("sum: I7/pi")
    (tmp_path / "A.yaml").write_text("sum: pi + 2 ep - E/eps + D")
    (tmp_path / "B.yaml").write_text("sum: pi*(4 - 2*ep)/D*A")
    assert_same(read_file(tmp_path / "A.yaml"), combination("(4 - 1/eps) I7/pi"))
    assert_same(read_file(tmp_path / "B.yaml"), combination("(4 - 1/eps) I7"))


@pytest.mark.parametrize("power", [-64, -6, -2, 1, 4])
def test_pi_is_good_to_double_precision(power):
    import mpmath

    (term,) = integral(f"pi^{power} + 0").terms
    ((_, number),) = term.numerator
    with mpmath.workdps(40):
        assert abs(mpmath.pi**power * number.denominator / number.numerator - 1) < 1e-19


def test_powers_of_pi_add_up_and_cancel_exactly():
    (term,) = integral("(pi^2/6 - 1)/k^2").terms
    assert float(term.numerator[0][1]) == pytest.approx(pi**2 / 6 - 1, rel=1e-15)
    assert integral("(pi+1)^2 - pi^2 - 2pi").terms == integral("1").terms
    assert combination("16 pi^2 B\n---\nname: B\nsum: I7/(4pi)^2").digest == find("I7").digest


def test_constants(tmp_path):
    constants = "constants:\n  Nc: 3\n  C_F: (Nc^2-1)/(2Nc)\n  a: 2\n  z: m^2 t\n  M: 2m\n  w: pi/(d-4)\n"
    typed = r"C_\mathrm{F}N_{c}\ z w\ e^{-atp^2}/(p^2+M^2)^a \times (k^2)^{1-a}"
    (tmp_path / "B.yaml").write_text(f"{HEAD}{typed}\n{constants}")
    (tmp_path / "C.yaml").write_text("constants: {I1: 0.25}\nsum: I1 B")
    assert_same(read_file(tmp_path / "C.yaml"), integral("m^2 t pi/(d-4) exp(-2t p^2)/((p^2+4m^2)^2 k^2)"))
    (term,) = read_text("name: A\nmomenta: p\nconstants: [pi: 3]\nintegrand: 1/pi").terms
    assert term.numerator[0][1] == Fraction(1, 3)


@pytest.mark.parametrize(
    ("constants", "cause", "marked"),
    [
        ("{a: b, b: 1}", "further up", "b"),
        ("{a: 2a}", "further up", "a"),
        ("{a: p^2}", "cannot stand in a constant", "p"),
        ("{m: 1}", "fixed meaning", "m"),
        ("{s: 1}", "repeated", "s"),
        ("{a: }", "is empty", "a"),
        ("a = 1", "`CF: 4/3`", "a = 1"),
        ("{a: 1/0}", "division by zero", "0"),
        ("{a: 1/(1+m^2 t)}", "product of lines", "a"),
    ],
)
def test_refused_constants(constants, cause, marked):
    message, found = refusal(integral, f"a\nconstants: {constants}")
    assert cause in message
    assert found == marked


@pytest.mark.parametrize(
    ("formula", "cause", "marked"),
    [
        ("I*FAD[{p, m}, k]", "`FAD` is a Minkowskian propagator", "FAD"),
        ("FeynAmpDenominator[PropagatorDenominator[Momentum[p, D], m]]", "Minkowskian", "FeynAmpDenominator"),
        ("SP[p, k]", "in d dimensions is SPD", "SP"),
        ("Pair[Momentum[p], Momentum[p]]", "Momentum[p, D]", "Momentum[p]"),
        ("SPD[p, m]", "needs momenta", "SPD[p, m]"),
        ("SPD[p, k, p]", "1 or 2 arguments", "SPD[p, k, p]"),
        ("num(p, m)", "takes 1 argument", "num(p, m)"),
        ("den(p, m)", "takes 1 argument", "den(p, m)"),
        ("i_*m", "imaginary unit", "i_"),
        ("√t", "write a root as sqrt(...)", "√"),
        ("Log[2]", "the only functions are exp, sqrt and Gamma", "Log"),
        (r"\Gamma^2(\epsilon)", "as Gamma(1+eps)^2", r"\Gamma"),
        (r"\int_p \frac{1}{p^2}", "the integrand alone", r"\int"),
        (r"\mathrm{d}s\, m", "the integrand alone", r"\mathrm{d}"),
        (r"m_s\,m", "unknown symbol `m_s`", "m_s"),
        (r"\text{mt}", "unknown symbol `mt`", r"\text{mt}"),
        (r"\bar m", r"`\bar` cannot stand", r"\bar"),
        (r"\frac{1}23", r"\frac{a}{b}", "23"),
        (r"m^2\ 3", "operator is missing", "3"),
        (r"m - \\ - m", "both sides of a line break", "-"),
        (r'"m \frac{1}{2}"', "in double quotes YAML changes", r"\frac"),
        (r'"m \cdot t"', "in double quotes YAML changes", '"'),
        ("1.5D-3", "ambiguous", "D-3"),
        ("m; m", "only end the formula", ";"),
        ("1/(pi^2 - 6)", "pi only as a factor", "(pi^2 - 6)"),
        ("exp(-pi t p^2)", "pi cannot stand there", "(-pi t p^2)"),
    ],
)
def test_refusals(formula, cause, marked):
    message, found = refusal(integral, formula)
    assert cause in message
    assert found == marked


@pytest.mark.parametrize("word", ["mu", "xi", "k1", "ex", "CF", "g0", "f(p)", "log(2)", "zeta3"])
def test_no_hint_is_better_than_a_wrong_one(word):
    message = refusal(integral, word)[0]
    assert "did you mean" not in message
    assert "`momenta`" not in message or word in ("k1", "g0")
    assert "did you mean" not in refusal(combination, f"{word.replace('k1', 'I12')} * I1")[0]
