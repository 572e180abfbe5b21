"""This module adds up the blocks' results into replicas of the whole integral.

It gives the value and the bar at the end of "How many samples" of docs/method.md; docs/errors.md explains
them.

A block with n shifts gives a mean and n − 1 differences, which measure the error of that mean. The 32
replicas are the sum of all means, plus 31 patterns of deviations that are orthogonal to each other and add up
to zero. Each difference goes to one pattern. The replicas' covariance, divided by 32, then estimates that of
the sum without bias, just as if each block had been shifted 32 times.

Differences that meet in a pattern add noise to that estimate. The variances themselves are known better, from
the squares of all differences, and so the patterns are scaled to these. The correlations stay as they are.
"""

from collections import defaultdict
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats
from ftgrid.grid.model import Samples
from ftgrid.sweep.allocation.goal import ROUND_OFF, ErrorEstimate, error_weights
from ftgrid.sweep.codegen.integrand import Integers
from ftgrid.sweep.sampling.batches import SamplingTask
from ftgrid.sweep.sampling.native import BIAS, SLOPE, VALUE
from ftgrid.sweep.sampling.sampler import Sampler
from ftgrid.sweep.strategy import REPLICAS

_MIXED = 2  # the place of value × slope among the `_products`
_BATCH = 32  # blocks that are added up in one go, which saves most of numpy's overhead
# An error, relative to all terms, that even the smallest lattices beat unless a peak is narrow
_FEW_SAMPLES = 0.05


class _Addition(NamedTuple):
    """The results of one task with all its shifts, which wait to be added up."""

    number: int
    rule: SamplingTask
    results: list[tuple[SamplingTask, Floats]]
    weight: float
    kernel: int


class Tally:
    """The running sums of a result: its mean, its differences and its systematic errors, at the nodes."""

    def __init__(self, sampler: Sampler, unseen: Floats) -> None:
        """Start from nothing. `unseen` is the weight at the probes that the lattices could miss."""
        self._sampler, self.unseen = sampler, unseen
        shape = len(sampler.orders), len(sampler.nodes.z)
        self._mean = np.zeros((2, *shape), np.longdouble)
        self._patterns = np.zeros((REPLICAS - 1, 2, *shape))  # their squares add up to the variance
        self._products = np.zeros((3, *shape), np.longdouble)  # of all differences
        self._bias = np.zeros(shape)
        self._magnitudes: dict[tuple[int, int], Floats] = defaultdict(lambda: np.zeros(shape))
        self._own: list[tuple[int, slice, Floats]] = []  # for each addition: the block, its band, its errors
        self._waiting: list[_Addition] = []

    def add(
        self, number: int, rule: SamplingTask, results: list[tuple[SamplingTask, Floats]], weight: float
    ) -> None:
        """Add all shifts of a block's lattices, which make up the share `weight` of its result."""
        sampler, block = self._sampler, rule.block
        if self._waiting:
            first = self._waiting[0].rule.block
            if (first.summand, first.band) != (block.summand, block.band) or len(self._waiting) == _BATCH:
                self._settle()
        kernel = int(sampler.blocks.integrand(block).subtraction[block.cubes[0]]) * sampler.strategy.by_kernel
        self._waiting.append(_Addition(number, rule, results, weight, kernel))

    def _settle(self) -> None:
        """Add up the waiting results. They are of one summand and band, so equal shifts go together."""
        for shifts in sorted({len(each.rule.shifts) for each in self._waiting}):
            self._add_together([each for each in self._waiting if len(each.rule.shifts) == shifts], shifts)
        self._waiting = []

    def _add_together(self, additions: list[_Addition], shifts: int) -> None:
        """Add results of one summand and band that have this number of shifts."""
        sampler, block = self._sampler, additions[0].rule.block
        bare, band = np.zeros((len(additions), shifts, *additions[0].results[0][1].shape[1:])), block.band
        for own, each in zip(bare, additions, strict=True):
            for task, result in each.results:
                own[task.shifts.start : task.shifts.stop] += result
            own *= each.weight
        found = sampler.laurent(block, bare, sampler.nodes.z[band])
        changes = found[:, :, :BIAS] - found[:, :1, :BIAS]
        self._mean[..., band] += found[:, 0, :BIAS].sum(axis=0, dtype=np.longdouble)
        self._mean[..., band] += changes.sum(axis=(0, 1)) / shifts
        differences = np.einsum(
            "sd,ns...->nd...", _contrasts(shifts) / np.sqrt(shifts * (shifts - 1)), changes
        )
        products, unit = _scaled_products(differences)
        self._products[..., band] += products.sum(axis=0) * unit.astype(np.longdouble) ** 2
        counted = error_weights(sampler)
        errors = (np.sqrt(products[:, : len(counted)]) * (counted * unit)).max(axis=(1, 2))
        systematic = found[:, :, BIAS:].sum(axis=1) / shifts
        self._bias[:, band] += systematic[:, 0].sum(axis=0)
        for each, own, error, magnitude in zip(additions, differences, errors, systematic[:, 1], strict=True):
            first = sampler.seed(each.rule) % (REPLICAS - 1)
            until_end, from_start = own[: REPLICAS - 1 - first], own[REPLICAS - 1 - first :]
            self._patterns[first : first + len(until_end), ..., band] += until_end
            self._patterns[: len(from_start), ..., band] += from_start
            self._magnitudes[block.summand, each.kernel][:, band] += magnitude
            self._own.append((each.number, band, error))

    def samples(self, quantity: int) -> Samples:
        """Give the replicas and the systematic errors at the points, of the values or of their slopes."""
        self._settle()
        deviations = np.einsum("rd,d...->r...", _contrasts(REPLICAS), self._scaled_patterns()[:, quantity])
        replicas = (self._mean[quantity] + deviations * np.sqrt(REPLICAS * (REPLICAS - 1))).astype(float)
        nodes = self._sampler.nodes
        of_interpolation = nodes.interpolation_errors(self._mean[quantity].astype(float))
        systematic = np.hypot(nodes.bounds(self._systematic(quantity)), of_interpolation)
        return Samples(nodes.values(replicas), systematic)

    def error_estimate(self) -> ErrorEstimate:
        """Give the size and the errors at the nodes, as far as they steer the sampling."""
        self._settle()
        size = abs(self._mean[VALUE]).max(axis=0).astype(float)
        counted = error_weights(self._sampler)
        variances = _products(self._scaled_patterns())[: len(counted)] * counted**2
        error = np.sqrt(variances.max(axis=(0, 1))).astype(float)
        return ErrorEstimate(self._sampler, size, error, self._systematic(VALUE).max(axis=0))

    def variances(self, nodes: Integers, unit: Floats) -> Floats:
        """Give the variance that each block's own differences show, over unit², as [blocks, nodes]."""
        self._settle()
        variances = np.zeros((len(self._sampler.blocks.members), len(nodes)))
        for number, band, errors in self._own:
            inside = (band.start <= nodes) & (nodes < band.stop)
            variances[number, inside] += (errors[nodes[inside] - band.start] / unit[inside]) ** 2
        return variances

    def rests_on_few_samples(self) -> NDArray[np.bool_]:
        """Say at which nodes the error is a large part of all terms, so that it may be far too small."""
        error = self.error_estimate().error
        return error > _FEW_SAMPLES * sum(self._magnitudes.values(), 0 * self._bias).max(axis=0)

    def unseen_at_nodes(self) -> Floats:
        """Give each node the larger unseen weight of the probes on its two sides."""
        nodes, probes = np.arange(len(self._sampler.nodes.z)), self._sampler.probes
        before = np.searchsorted(probes, nodes, side="right") - 1
        after = np.searchsorted(probes, nodes).clip(max=len(probes) - 1)
        return np.maximum(self.unseen[before], self.unseen[after])

    def _scaled_patterns(self) -> Floats:
        """Give the patterns scaled to the known variances. The scale's slope joins their slopes."""
        known, found = self._products, _products(self._patterns)
        scale = np.nan_to_num(np.sqrt(known[VALUE] / found[VALUE]), nan=1.0, posinf=1.0)
        drift = np.nan_to_num(
            known[_MIXED] / known[VALUE] - found[_MIXED] / found[VALUE], posinf=0.0, neginf=0.0
        )
        patterns = self._patterns * scale.astype(float)
        patterns[:, SLOPE] += drift.astype(float) * patterns[:, VALUE]
        return patterns

    def _systematic(self, quantity: int) -> Floats:
        """Give the systematic error as [order, nodes]. Different kernels round independently."""
        magnitude = np.hypot.reduce([2 * abs(self._mean[VALUE]).astype(float), *self._magnitudes.values()])
        # Each order takes a logarithm times the one before, and that is rounded like 1 however small it is.
        magnitude = np.hypot.accumulate(magnitude)
        # z d/dz multiplies a term by its power of z, and the first neglected coefficient by about its index.
        bias = self._bias + self.unseen_at_nodes()
        return np.hypot(16**quantity * bias, 8**quantity * ROUND_OFF * magnitude)


def _products(differences: Floats) -> NDArray[np.longdouble]:
    """Give the sums of value², of slope² and of value × slope, which may leave the range of a double."""
    sums, unit = _scaled_products(differences[None])
    return sums[0] * unit.astype(np.longdouble) ** 2


def _scaled_products(differences: Floats) -> tuple[Floats, Floats]:
    """Give the `_products` of several sets of differences over the square of a unit, and that unit."""
    unit = abs(differences).max(axis=(0, 1, 2)) + 1e-300
    scaled = differences / unit
    pairs = (VALUE, VALUE), (SLOPE, SLOPE), (VALUE, SLOPE)
    sums = [np.einsum("nd...,nd...->n...", scaled[:, :, a], scaled[:, :, b]) for a, b in pairs]
    return np.stack(sums, axis=1), unit


@cache
def _contrasts(count: int) -> Floats:
    """Give `count` − 1 orthonormal columns that each add up to zero, from the cosine transform."""
    return np.sqrt(2 / count) * np.cos(np.pi / count * np.outer(np.arange(count) + 0.5, np.arange(1, count)))
