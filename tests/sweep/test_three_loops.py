"""Each shipped example, by something independent."""

import numpy as np
import pytest
from exact import REFERENCE_POINTS, T3, integral, three_loops

import ftgrid
from ftgrid.definition.catalog import example_names, find

OTHER_LINES = "(k^2+m^2) * (l^2+m^2) * (p-k)^2 * (p-l)^2 * (k-l)^2"
LINES = f"(p^2+m^2) * {OTHER_LINES}"
VERTEX = "l.p * l.k * exp(-(2*t-s+r)*p^2 - (s+r)*k^2 - (s-r)*(p-k)^2)"
CHAIN = "exp(-(2*t-s-u)*p^2 - (s-r+v)*k^2 - s*(p-k)^2 - (u-v+r)*l^2 - u*(p-l)^2 - (r+v)*(k-l)^2)"

# t enters through exp(−2tp²)/(p² + m²) and the upper limits, so (∂_t − 2m²) I is a sum of simpler integrals.
SOURCES = {
    "vertex": [
        (f"-2 * {VERTEX} / ({OTHER_LINES})", {"s": "0, t", "r": "0, s"}),
        (f"{VERTEX.replace('s', 't')} / ({LINES})", {"r": "0, t"}),
    ],
    "chain": [
        (f"-2 * {CHAIN} / ({OTHER_LINES})", {"s": "0, t", "r": "0, s", "u": "0, t", "v": "0, u"}),
        (f"{CHAIN.replace('s', 't')} / ({LINES})", {"r": "0, t", "u": "0, t", "v": "0, u"}),
        (f"{CHAIN.replace('u', 't')} / ({LINES})", {"s": "0, t", "r": "0, s", "v": "0, t"}),
    ],
}


def test_every_example_is_checked():
    assert set(example_names()) == {"T3", *SOURCES, *three_loops()}


@pytest.mark.parametrize("name", three_loops())
def test_known_values(name):
    known = three_loops()[name]
    grid = ftgrid.compute(name, m2t=REFERENCE_POINTS[::2], order=known.order, epsrel=1e-6, jobs=1)
    assert grid.converged.all()
    assert abs(known.pulls(grid)).max() < 5


def test_T3():
    grid = ftgrid.compute("T3", m2t=T3.points, jobs=1)
    assert grid.converged.all()
    assert abs(T3.pulls(grid)).max() < 5


@pytest.mark.parametrize("name", SOURCES)
def test_differential_equations(name):
    z, options = 0.5, {"m2t": [0.5], "epsrel": 3e-4, "jobs": 1}
    grid = ftgrid.compute(name, **options)
    replicas = grid.samples.replicas[..., 0]
    # I = t^(−D/2 + 3ε) f(z), with D the mass dimension in d = 4
    left = grid.slopes.replicas[..., 0] - (find(name).mass_dimension / 2 + 2 * z) * replicas
    left[:, 1:] += 3 * replicas[:, :-1]
    residual = np.pad(left, ((0, 0), (3, 0)))[:, -4:]
    for integrand, flow_times in SOURCES[name]:
        source = ftgrid.compute(integral("p, k, l", integrand, **flow_times), **options)
        residual -= np.pad(source.samples.replicas[..., 0], ((0, 0), (3, 0)))[:, -4:]
    error = residual.std(axis=0, ddof=1) / np.sqrt(len(residual))
    assert error.max() < 3e-3 * abs(left.mean(axis=0)).max()
    assert (abs(residual.mean(axis=0)) <= 5 * error + 1e-14).all()
