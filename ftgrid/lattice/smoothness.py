"""The check that the means lie on a smooth curve in the flow time, which fails if the times were rounded.

S and R fall like a power of t, and their noise is smooth in t. A time that is off by δt moves its point off
the curve by the slope times δt. The differences of a smooth curve fall quickly with their order, while those
of such a jitter keep their size.
"""

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.inputs.dataset import Dataset
from ftgrid.inputs.samples.flow_times import SAME_NUMBER
from ftgrid.lattice.samples import ErrorMethod, as_obs, combined, estimate, mean_values

FEWEST_TIMES = 6  # for two differences of the fourth order
HIGHEST_ORDER = 6  # A higher one would need more flow times than most windows hold.
WIDEST_STEP = 0.3  # in log t; over wider steps, the bends from lattice artefacts look like a jitter
HARMLESS = 3e-4  # δt/t; it moves a mass by about half as much
PLATEAU = 0.3  # the share of a jitter that is left two orders higher; of a smooth curve, far less is
SIGNIFICANT = 3.0  # times the statistical noise of the differences
FEWEST_SAMPLES = 5  # to know that noise


def rounded_times(data: list[Dataset]) -> list[str]:
    """A warning if the flow times of an ensemble seem rounded. The data are given at each valence mass."""
    for samples in data:
        for name in samples.quantities:
            if jitter := _jitter(samples, name):
                return [
                    f"{name} is not smooth in t, as if the flow times were off by {jitter:.2%}; if they were "
                    "rounded, in a name or a column, the mass is shifted, so give them with all their "
                    "digits, for names as `t` under `data`"
                ]
    return []


def _jitter(data: Dataset, name: str) -> float:
    """The root mean square of δt/t that a quantity shows, or 0 if it is harmless or may be something else."""
    t, means = data["t"], mean_values(data, name)
    if len(t) < FEWEST_TIMES or not (means * means[0] > 0).all():
        return 0.0
    if np.ptp(np.diff(t)) < SAME_NUMBER * t[-1]:  # Rounding shows only by making the steps uneven.
        return 0.0
    log_t, log_mean = np.log(t), np.log(abs(means))
    if np.median(np.diff(log_t)) > WIDEST_STEP:
        return 0.0
    order = min(HIGHEST_ORDER, len(t) - 2)
    lower, weights = (_differences(log_t, each) for each in (order - 2, order))
    size = _root_mean_square(weights @ log_mean)
    slope = abs(log_mean[-1] - log_mean[0]) / (log_t[-1] - log_t[0])
    if not size > HARMLESS * slope > 0 or size < PLATEAU * _root_mean_square(lower @ log_mean):
        return 0.0
    if "cfg" in data.arrays and data.kind != "means" and data.size("cfg") < FEWEST_SAMPLES:
        return 0.0
    differences = combined(weights / means, as_obs(data, name))
    noise = np.array([estimate(obs, ErrorMethod({})).error for obs in differences])
    return size / slope if size > SIGNIFICANT * _root_mean_square(noise) else 0.0


def _differences(x: Floats, order: int) -> Floats:
    """Weights [difference, point] of the divided differences, scaled so that a jitter keeps its size."""
    weights = np.eye(len(x))
    for k in range(1, order + 1):
        weights = np.diff(weights, axis=0) / (x[k:] - x[:-k])[:, None]
    return weights / np.linalg.norm(weights, axis=1, keepdims=True)


def _root_mean_square(values: Floats) -> float:
    return float(np.sqrt(np.mean(values**2)))
