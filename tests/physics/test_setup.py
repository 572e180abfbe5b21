import pytest

from ftgrid.errors import InputError
from ftgrid.physics.setup import Setup, flow_times


def test_inputs_replace_defaults_unless_they_are_none():
    setup = Setup.of("Bottom", mass=4.2, nf=None)
    assert (setup.mass, setup.nf, setup.mass_name) == (4.2, 5, "m_b(m_b)")
    assert Setup.of("strange").mass_name == "m_s(2 GeV)"


@pytest.mark.parametrize(
    ("quark", "inputs", "message"),
    [
        ("top", {}, "strange, charm, bottom"),
        ("charm", {"alphas": 0.1}, "unknown input 'alphas'"),
        ("charm", {"mass": float("nan")}, "mass must be"),
        ("charm", {"alpha_s": 0.3}, "alpha_s must be"),
        ("charm", {"scale": "mz"}, "scale must be"),
        ("bottom", {"nf": 4}, "nf must be"),
        ("charm", {"mass_loops": 6}, "mass_loops must be"),
        ("charm", {"variation": (2, 2)}, "two different factors"),
        ("charm", {"charm_threshold": 5}, "below the bottom threshold"),
    ],
)
def test_bad_inputs_are_named(quark, inputs, message):
    with pytest.raises(InputError, match=message):
        Setup.of(quark, **inputs)


@pytest.mark.parametrize("t", [0, -1, float("inf"), [], [[1]], "soon", 1e-300])
def test_bad_flow_times_are_refused(t):
    with pytest.raises(InputError, match="t must be"):
        flow_times(t)
