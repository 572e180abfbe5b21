"""Checks that resampled data keep the correlations between flow times, quantities and valence masses.

Samples that were drawn apart have the right error at each point, but not in a ratio or in a fit.
"""

from typing import NamedTuple

import numpy as np
from scipy.special import chdtrc

from ftgrid.arrays import Floats
from ftgrid.inputs.dataset import Dataset
from ftgrid.lattice.chains import NO_NOISE

FEWEST = 30  # samples; with fewer, a true correlation is too often not significant
NEAR = 2.01  # Flow times within this factor smear over much the same region, and so fluctuate together.
CHANCE = 3.0  # standard deviations: how large a correlation of independent samples may seem
MODES = 3  # of each quantity's fluctuations, as a function of the flow time
CORRELATED_P = 1e-3  # the p-value below which two quantities count as correlated
REMEDY = "draw each sample from the same configurations for all"


class Fluctuations(NamedTuple):
    """The samples [sample, flow time] of a quantity at one valence mass, with mean 0 and variance 1."""

    name: str
    t: Floats
    values: Floats


def lost_correlations(data: list[Dataset]) -> list[str]:
    """Warnings on the bootstrap or jackknife samples of one ensemble, given at each valence mass."""
    kind = data[0].kind
    if kind not in ("bootstrap", "jackknife") or data[0].size("cfg") < FEWEST:
        return []
    series = _fluctuations(data)
    for each in series:
        if pair := _independent_times(each):
            return [
                f"the {kind} samples of {each.name} are not correlated between t/a² = {pair[0]:.4g} and "
                f"{pair[1]:.4g}; unless each flow time has noise sources of its own, they were drawn apart "
                f"and the error is too small, so {REMEDY} flow times"
            ]
    for other in series[1:]:
        if _independence_p_value(series[0].values, other.values) > CORRELATED_P:
            return [
                f"the {kind} samples of {series[0].name} and {other.name} are not correlated; if they were "
                f"drawn with different seeds, their noise does not cancel and the error is wrong, so "
                f"{REMEDY} quantities"
            ]
    return []


def _fluctuations(data: list[Dataset]) -> list[Fluctuations]:
    found = []
    for samples in data:
        for name in samples.quantities:
            mean, width = samples[name].mean(axis=0), samples[name].std(axis=0)
            if (width > NO_NOISE * abs(mean)).all():
                has_mass = len(data) > 1 and not name.endswith("_light")
                title = f"{name} at am = {float(samples['am']):g}" if has_mass else name
                found.append(Fluctuations(title, samples["t"], (samples[name] - mean) / width))
    return found


def _independent_times(series: Fluctuations) -> tuple[float, float] | None:
    """The first neighbouring flow times whose correlation is no more than chance would give."""
    t, values = series.t, series.values
    correlation = (values[:, 1:] * values[:, :-1]).mean(axis=0)
    lost = np.flatnonzero((correlation < CHANCE / np.sqrt(len(values))) & (t[1:] < NEAR * t[:-1]))
    return (float(t[lost[0]]), float(t[lost[0] + 1])) if len(lost) else None


def _independence_p_value(one: Floats, other: Floats) -> float:
    """The chance that the leading modes of independent quantities correlate as much.

    This is Bartlett's test of their canonical correlations ρ, by the χ² distribution of −n Σ log(1 − ρ²).
    """
    overlaps = _leading_modes(one).T @ _leading_modes(other)
    squares = np.minimum(np.linalg.svd(overlaps, compute_uv=False) ** 2, 1 - NO_NOISE)
    count = len(one) - 1 - (sum(overlaps.shape) + 1) / 2
    return float(chdtrc(overlaps.size, -count * np.log1p(-squares).sum()))


def _leading_modes(values: Floats) -> Floats:
    """Orthonormal principal components [sample, mode], without those that are only rounding."""
    vectors, sizes, _ = np.linalg.svd(values, full_matrices=False)
    return vectors[:, sizes > 1e-4 * sizes[0]][:, :MODES]
