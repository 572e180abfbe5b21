"""The scouts' check, on an integral whose regions are switched off, so that its weight hides in a corner."""

from pathlib import Path

import pytest

import ftgrid
from ftgrid.runner.calculation import shortfall
from ftgrid.sweep.allocation import coverage, pilot
from ftgrid.sweep.codegen import bands

DEFINITION = Path(__file__).parents[2] / "data" / "extreme" / "small-z-two-loops.yaml"
RIGHT = 2.21288e83  # the same integral without its flow


@pytest.fixture(scope="module")
def own_cache(tmp_path_factory):
    return tmp_path_factory.mktemp("cache")


@pytest.fixture
def pull(monkeypatch, own_cache):
    """Gives a function that computes the grid in the usual sectors, and returns it with its pull."""
    monkeypatch.setenv("FTGRID_CACHE", str(own_cache))
    monkeypatch.setattr(bands, "_DEEPEST_CUT_OFF", 100)
    monkeypatch.setattr(bands, "_MOST_GROWTH", 10_000)

    def compute(z=1e-25, **options):
        grid = ftgrid.compute(DEFINITION, m2t=[z], epsrel=1e-2, jobs=1, force=True, **options)
        return grid, abs(grid.value[-1, 0] - RIGHT) / grid.error[-1, 0]

    return compute


def test_the_pilot_alone_is_fooled(pull, monkeypatch):
    monkeypatch.setattr(pilot, "covering_plan", lambda sampler, plan: plan)
    grid, size = pull()
    assert grid.converged.all() and size > 50


def test_lattices_grow_until_they_find_what_the_scouts_have_found(pull):
    assert pull()[1] < 4


def test_weight_that_stays_unseen_is_in_the_bar_and_is_named(pull, monkeypatch):
    monkeypatch.setattr(coverage, "_HIGHEST_LEVEL", 0)
    grid, size = pull()
    assert size < 4 and "miss a narrow part of the integrand" in shortfall(grid)


def test_the_bar_holds_on_the_smallest_lattices(pull):
    grid, size = pull(timeout=1e-6)
    assert size < 4 and not grid.converged.any()
