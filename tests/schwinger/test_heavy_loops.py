"""Moving a heavy loop's power divergence into its mass term."""

import shutil

import numpy as np
import pytest
from exact import integral

import ftgrid
from ftgrid.definition.catalog import find
from ftgrid.engine import Context, Request
from ftgrid.schwinger.form import scaling
from ftgrid.schwinger.heavy_loops import diagram_forms, diagrams
from ftgrid.schwinger.symmetry import shape
from ftgrid.schwinger.translate import schwinger_forms
from ftgrid.sweep import engine
from ftgrid.sweep.codegen import sums
from ftgrid.vev.sea_term import shipped_sea_table


def polarisation(mass=1, mass_term=1):
    """The trace of the vacuum polarisation, if the two agree."""
    lines = f"(k^2+{mass}*m^2) * ((k-q)^2+{mass}*m^2) * q^2"
    return integral("q, k", f"((d-2)*k.(k-q) + {mass_term}*d*m^2) * exp(-2*t*q^2) / ({lines})")


def forms(definition):
    return [form for diagram in diagrams(definition.terms) for form in diagram_forms(diagram)]


def is_unchanged(definition):
    return sorted(map(shape, forms(definition))) == sorted(map(shape, schwinger_forms(definition)))


@pytest.mark.parametrize(
    ("definition", "epsrel"),
    [
        (polarisation(), 1e-9),
        (polarisation(7, 7), 1e-9),
        (find("E2_TFnh"), 1e-9),
        (find("E3_TFTFnhnh"), 1e-4),
    ],
    ids=["plain", "heavier", "unlike powers of a line", "two loops"],
)
def test_the_value_stays(definition, epsrel, tmp_path, monkeypatch):
    assert not is_unchanged(definition)
    assert all(scaling(form, range(len(form.variables))) == (0, 0) for form in forms(definition))
    request = Request((0.01, 1.0, 64.0), 0, epsrel, 0)
    moved = engine.evaluate(definition, request, Context(tmp_path)).samples
    monkeypatch.setattr(sums, "diagrams", lambda terms: [(term,) for term in terms])
    shutil.rmtree(next(tmp_path.glob("sweep/*/sums")))
    apart = engine.evaluate(definition, request, Context(tmp_path)).samples
    orders = slice(-len(moved.value), None)
    assert moved.meets(epsrel).all() and apart.meets(epsrel).all()
    assert (abs(moved.value - apart.value[orders]) < 5 * np.hypot(moved.error, apart.error[orders])).all()


def test_round_off_does_not_grow_with_z(session_cache):
    samples = engine.evaluate(polarisation(), Request((1e6,), 0, 1e-12, 0), Context(session_cache)).samples
    assert samples.meets(1e-12).all()


def test_terms_that_do_not_cancel_are_left_alone():
    assert is_unchanged(polarisation(mass_term=2))


def test_a_loop_that_the_flow_damps_is_not_heavy():
    assert is_unchanged(find("S3_CFCF"))


def test_a_heavy_sea_is_that_of_the_sea_table():
    """The table is a quadrature in momentum space. The poles do not depend on the sea's mass."""
    z = np.array([0.01, 1.0])
    heavy, light = (
        ftgrid.compute(derived["CF*TF*nh"].definition, m2t=z, epsrel=1e-4, jobs=1)
        for derived in (ftgrid.derive("S", 3, structure="CF*TF*nh", sea_mass=mass) for mass in (30, 1))
    )
    table = shipped_sea_table("S")
    expected = np.zeros_like(heavy.value)
    expected[-1] = -32 * np.sqrt(z) * (table.at(z, 900 * z) - table.at(z, z))
    assert heavy.converged.all()
    assert (abs(heavy.value - light.value - expected) < 5 * np.hypot(heavy.error, light.error)).all()
