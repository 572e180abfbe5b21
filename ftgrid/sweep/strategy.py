"""This module holds the settings for "How many samples" of docs/method.md, for few, more and many dimensions.

In few dimensions the lattices resolve the integrand, and in more they do not. The figures gave the least cost
at calibrated errors on the shipped integrals and sums.
"""

from math import inf
from typing import NamedTuple

FEW_DIMENSIONS = 4  # up to which they do, so that errors fall as a high power of their size
REPLICAS = 32  # of a result, and the most shifts that a block gets


class Strategy(NamedTuple):
    """The settings for one range of dimensions. A level is a place on the ladder of lattices."""

    # For the cubes whose weight moves with large z (1), with small z (−1) or not at all: the octaves from
    # z = 1 that the first band takes in, and the width of the others.
    bands: dict[int, tuple[int, int]]
    # The cubes of a block, for problems of up to so many cubes. Each block costs time, and a record.
    block_sizes: dict[float, int]
    by_kernel: bool  # whether blocks keep kernels apart, for their round-off
    probe_octaves: int  # between the nodes at which the pilot measures
    binning_cost: float  # of one channel of a sample, in nanoseconds

    pilot_shifts: int  # at least
    levels_to_result: int  # levels from the pilot's last stage to the result
    levels_per_stage: int  # levels from one stage to the next
    levels_to_last_stage: int  # the same, to the last stage
    first_rate: float  # of convergence, before any is measured
    rate_limits: tuple[float, float]  # between which a measured one is believed
    variance_margins: tuple[
        float, ...
    ]  # times the variance that is allowed for, in up to four, five, … dimensions

    error_weights: tuple[float, ...]  # how much the errors of values and of slopes count
    margin: float  # of the goal, which is the tolerance
    aims: tuple[float, float]  # of the tolerance, for the first and the second round
    freedom: int  # the degrees of freedom of each variance, before they are put into the replicas
    least_shifts: int  # of cubes with few dimensions, whose share of it is hard to foresee
    least_levels: tuple[int, ...]  # by dimension
    reuses_samples: bool  # of other sums, and of a run for fewer digits


# Digits are cheap, so five error bars stay within the goal, slopes count, and old samples are worth nothing.
# The rate of convergence changes fast. Smaller lattices than the least can miss a narrow peak in most shifts.
# One cube often decides the error, which is then a single sine wave in the shift. With 12 shifts its mean
# would lie beyond seven bars once in 3,000 times, and with 24 less than once in 100,000.
RESOLVED = Strategy(
    bands={1: (3, 4), 0: (0, 1), -1: (3, 10)},
    block_sizes={100: 1, inf: 1000},
    by_kernel=True,
    probe_octaves=1,
    binning_cost=4.0,
    pilot_shifts=5,
    levels_to_result=5,
    levels_per_stage=7,
    levels_to_last_stage=9,
    first_rate=0.95,
    rate_limits=(1.1, 1.4),
    variance_margins=(1.0,),
    error_weights=(1, 1 / 3),
    margin=1 / 5,
    aims=(0.4, 0.25),
    freedom=60,
    least_shifts=24,
    least_levels=(0, 6, 9, 12, 14),
    reuses_samples=False,
)
# The fewer dimensions a cube has, the more its error depends on the luck of its lattice. Among cubes of many
# dimensions it costs little to allow for that.
UNRESOLVED = Strategy(
    bands={1: (3, 8), 0: (0, 1), -1: (12, 12)},
    block_sizes={400: 1, 2000: 4, inf: 16},
    by_kernel=False,
    probe_octaves=2,
    binning_cost=2.2,
    pilot_shifts=4,
    levels_to_result=9,
    levels_per_stage=10,
    levels_to_last_stage=14,
    first_rate=1.15,
    rate_limits=(1.0, 1.2),
    variance_margins=(2.0, 1.5, 1.0),
    error_weights=(1.0,),
    margin=1.0,
    aims=(0.7, 0.85),
    freedom=100,
    least_shifts=8,
    least_levels=(0,),
    reuses_samples=True,
)
# Beyond six dimensions the lattices are slower to reach their rate.
_SPARSE = UNRESOLVED._replace(first_rate=0.95, rate_limits=(0.5, 1.0), aims=(0.65, 0.8))


def strategy_for(dimension: int) -> Strategy:
    """Give the strategy for a problem whose largest cube has this dimension."""
    return RESOLVED if dimension <= FEW_DIMENSIONS else UNRESOLVED if dimension <= 6 else _SPARSE
