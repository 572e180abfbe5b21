"""The scale variation, and the warnings of where a prediction may fail."""

import warnings
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats
from ftgrid.errors import ValidityWarning
from ftgrid.renormalisation.orders import NNLO, order_name
from ftgrid.theory.evolution import MAX_ALPHA_S
from ftgrid.theory.observables import Ratio, ratio
from ftgrid.theory.power_corrections import LARGE_M2T
from ftgrid.theory.running import Point, lowest_factor, varied_point
from ftgrid.theory.setup import Setup

SCALES = 25  # that sample the interval; an extremum between two of them is missed by 0.2 % of the spread
MARGIN = 2  # what ≪ stands for
LARGE_ALPHA_S = 0.5
ACCIDENTALLY_SMALL = (
    "the scale error is small by accident; add the central scale to the variation, as in 0.5,1,2"
)


@dataclass(frozen=True, eq=False)
class Band:
    """An observable at each scale of the variation."""

    values: Floats  # [scale, point]
    factors: Floats  # [scale, point]: multiples of the central μ
    cut_off: np.ndarray  # [point]: whether the lowest scales were raised to keep αs ≤ MAX_ALPHA_S

    @property
    def spread(self) -> Floats:
        """Δ: Takaura et al. (2025), eq. 3.19."""
        return np.ptp(self.values, axis=0)


def scale_band(observable: str, point: Point, setup: Setup, order: int) -> Band:
    """The observable through O(αs^order) over the scales of `setup.variation`."""
    loops, paper = band_loops(setup, order), setup.band == "paper"
    low, high = min(setup.variation), max(setup.variation)
    wanted = np.array(setup.variation) if paper else np.geomspace(low, high, SCALES)
    lowest = lowest_factor(point, setup.sea_nf, loops)
    # An interval that lies wholly below the limit is left alone, and so refused.
    factors = np.maximum(wanted.reshape(-1, *[1] * lowest.ndim), np.where(lowest < high, lowest, 0))
    varied = varied_point(point, factors, setup.sea_nf, loops, always_expand=paper)
    return Band(ratio(observable, varied, order=order, errors=False).through[-1], factors, lowest > low)


def band_loops(setup: Setup, order: int) -> tuple[int, int]:
    """The loops of αs and of the mass: as in Takaura et al. (2025) through NLO, and all beyond it."""
    if order >= NNLO:
        return setup.alpha_s_loops, setup.mass_loops
    return setup.band_loops[0], max(setup.band_loops[1] - 1 + order, 1)


def window(setup: Setup) -> tuple[float, float]:
    """The flow times with a² ≪ 8t ≪ 1/Λ²: Takaura et al. (2025), eq. 1.2."""
    return MARGIN * setup.spacing**2 / 8, 1 / (8 * MARGIN * setup.lambda_qcd**2)


def warnings_at(point: Point, setup: Setup) -> list[str]:
    """A sentence for each condition that some of the flow times break."""
    shortest, longest = window(setup)
    conditions = [
        (
            point.t < shortest,
            f"outside the window a² ≪ 8t for a lattice with 1/a = {1 / setup.spacing:.4g} GeV, "
            "so discretisation effects may be large",
        ),
        (
            point.t > longest,
            f"outside the window 8t ≪ 1/Λ² for Λ = {setup.lambda_qcd:g} GeV, so perturbation theory may fail",
        ),
        (point.alpha_s > LARGE_ALPHA_S, f"αs(μ) exceeds {LARGE_ALPHA_S}, so higher orders may be large"),
        (
            (point.m2t > LARGE_M2T) & (setup.power_corrections == "counting"),
            f"m²t exceeds {LARGE_M2T}, where non-perturbative corrections are unknown",
        ),
    ]
    return [f"{describe_times(point.t, where)}: {text}" for where, text in conditions if where.any()]


def cut_off(point: Point, band: Band) -> list[str]:
    """A sentence if the scale variation could not go as low as it was asked to."""
    if not band.cut_off.any():
        return []
    lowest = (band.factors.min(axis=0) * point.mu)[band.cut_off].max()
    return [
        f"{describe_times(point.t, band.cut_off)}: the scale variation is cut off at μ = {lowest:.3g} GeV, "
        f"where αs reaches {MAX_ALPHA_S:g}"
    ]


def outside_band(point: Point, central: Ratio, lower_band: Band) -> list[str]:
    """A sentence if the scale variation one order lower failed to foresee the last term."""
    order = len(central.through) - 1
    outside = abs(central.through[order] - central.through[order - 1]) > lower_band.spread
    last, lower = order_name(order).upper(), order_name(order - 1).upper()
    text = (
        f"{last} lies outside the {lower} band, so the scale variation may understate the error at {last} too"
    )
    return [f"{describe_times(point.t, outside)}: {text}"] if outside.any() else []


def accidentally_small(shifts: Floats) -> NDArray[np.bool_]:
    """Whether the varied scales (first axis) agree with each other far better than with the central one."""
    return abs(shifts).max(axis=0) > MARGIN * np.ptp(shifts, axis=0)


def describe_times(t: Floats, where: NDArray[np.bool_]) -> str:
    """Name some of the flow times.

    >>> describe_times(np.array([0.1, 0.2, 0.3]), np.array([True, False, True]))
    't = 0.1, 0.3 /GeV²'
    """
    chosen = t[where]
    if len(chosen) > 4:
        return f"{len(chosen)} flow times from t = {chosen.min():.4g} to {chosen.max():.4g} /GeV²"
    return f"t = {', '.join(f'{value:.4g}' for value in chosen)} /GeV²"


def announce(messages: list[str]) -> tuple[str, ...]:
    """Warn the caller of the calling function."""
    for message in messages:
        warnings.warn(message, ValidityWarning, stacklevel=3)
    return tuple(messages)
