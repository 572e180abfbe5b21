"""Definitions and yardsticks for the tests of the pysecdec engine."""

import csv
from pathlib import Path

import numpy as np

from ftgrid.definition.catalog import find
from ftgrid.definition.reader import read_text
from ftgrid.engine import Context, Request
from ftgrid.secdec import engine
from ftgrid.system.cache import cache_root


def defined(integrand, momenta="p", flow_times="", name="own"):
    flow = f"flow_times: {{{flow_times}}}\n" if flow_times else ""
    return read_text(f"name: {name}\nmomenta: [{momenta}]\n{flow}integrand: {integrand}\n")


def evaluate(definition, m2t, order=0, epsrel=1e-7, seed=0, engine=engine, **means):
    definition = find(definition) if isinstance(definition, str) else definition
    context = Context(**{"cache": cache_root()} | means)
    return engine.evaluate(definition, Request(tuple(m2t), order, epsrel, seed), context)


def reference(name, m2t, orders):
    """[orders, points] from the table, which starts at the simple pole."""
    with (Path(__file__).parent / "data" / "integrals.csv").open() as stream:
        rows = {float(row["m2t"]): row for row in csv.DictReader(stream) if row["integral"] == name}
    return np.array([[float(rows[z][f"eps^{k}"]) if k >= -1 else 0.0 for z in m2t] for k in orders])


def assert_agrees(estimate, expected, epsrel=1e-7, uncertainty=0.0):
    """The goal is met, and the values are right within their bars."""
    samples = estimate.samples
    assert samples.meets(epsrel).all()
    bars = np.hypot(samples.error, uncertainty) + 1e-14 * abs(expected).max(axis=0)
    assert (abs(samples.value - expected) <= 5 * bars).all(), (samples.value, expected, bars)
