"""A grid's stored points, with what made them."""

from dataclasses import asdict
from typing import Any

from ftgrid.export.formats import csv_text, json_text, wolfram
from ftgrid.grid.hdf5 import NORMALISATION
from ftgrid.grid.model import Grid


def export_grid(grid: Grid, form: str) -> str:
    """`grid` as "csv", "json" or "mathematica"."""
    if form == "csv":
        return csv_text(_columns(grid))
    return json_text(_record(grid)) if form == "json" else wolfram(_record(grid)) + "\n"


def _columns(grid: Grid) -> dict[str, Any]:
    columns: dict[str, Any] = {"integral": [grid.name] * len(grid.m2t), "m2t": grid.m2t}
    for order, value, error in zip(grid.eps_order, grid.value, grid.error, strict=True):
        columns |= {f"eps^{order}": value, f"eps^{order}_error": error}
    return columns | {"converged": grid.converged.astype(int)}


def _record(grid: Grid) -> dict[str, Any]:
    arrays = {name: getattr(grid, name) for name in ("m2t", "eps_order", "value", "error", "converged")}
    return {"name": grid.name, "normalisation": NORMALISATION, **asdict(grid.provenance), **arrays}
