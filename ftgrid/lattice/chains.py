"""Checks of the samples of one ensemble, for the ordinary faults of a Markov chain and of its files."""

from collections import defaultdict
from dataclasses import replace
from math import ceil
from typing import NamedTuple

import numpy as np
import pyerrors as pe
from numpy.lib.stride_tricks import sliding_window_view
from scipy.special import fdtrc, stdtrit

from ftgrid.arrays import Floats
from ftgrid.inputs.dataset import Dataset, NamedArray
from ftgrid.inputs.samples.configurations import listing, sample_name
from ftgrid.inputs.source import quoted
from ftgrid.lattice.samples import histories, replica_of, without_jackknife

# Each threshold is set so that the check alone alarms on well under 1 % of sound studies.
FEWEST = 10  # samples
NO_NOISE = 1e-11  # relative
FAR_OUT = 8.0  # robust standard deviations; more for few samples
DRIFT_P, SOURCES_P = 2e-5, 1e-5
SHORT_TAIL = 30  # samples of a replica
SIGNIFICANT = 5.0  # standard deviations, of an autocorrelation
QUIET = 1e-3  # the relative scatter of R from one configuration to the next is larger, up to boxes of 3 fm
QUIETEST = 3e-4  # the same, if the study says that the samples are configurations
NOISY = 0.4  # and it is smaller than this
FEW_BOOTSTRAP = 200
FEW_EFFECTIVE = 0.1  # the share of the configurations that the weights leave


class Chain(NamedTuple):
    """Fluctuations [sample, mass and flow time] of a quantity, relative to its mean, and their labels."""

    name: str
    values: Floats
    replica: np.ndarray
    cfg: np.ndarray

    def sample(self, i: int | np.integer) -> str:
        return sample_name(self.cfg[i], self.replica[i])

    def replicas(self) -> dict[str, np.ndarray]:
        """The rows of each."""
        return {name: np.flatnonzero(self.replica == name) for name in dict.fromkeys(self.replica)}

    def thinned(self) -> Floats:
        """The values at a dozen or so evenly spread points."""
        return self.values[:, :: max(self.values.shape[1] // 12, 1)]


def check(data: Dataset, stated: bool) -> list[str]:
    """Warnings on data at the flow times that enter the result. `stated`: the study has `samples`."""
    chains = _chains(data)
    found = _mismatched(data) if data.kind == "pyerrors" else _uneven_weights(data) + _zero_weights(data)
    if not chains:
        return found
    found += _wrong_kind(data, chains, stated)
    found += next(filter(None, map(_copies, chains)), [])
    if data.kind == "bootstrap":
        return found
    first, *others = chains
    if data.kind == "pyerrors" and _share_configurations(chains):
        found.append(
            "the replicas fluctuate together, as sources on the same configurations do; average them first"
        )
    ratios = [
        first._replace(name=f"{first.name}/{other.name}", values=first.values - other.values)
        for other in others
        if np.array_equal(first.cfg, other.cfg) and (first.values - other.values).std() > NO_NOISE
    ]
    cuts: dict[str, int] = {}
    for chain in ratios + chains:
        cuts = {name: max(cut, cuts.get(name, 0)) for name, cut in (cuts | _drift(chain)).items()}
    if cuts:
        where = f" of the replica {listing([*map(quoted, cuts)])}" * any(cuts)
        remedy = (
            f"`skip` {max(cuts.values())} more configurations"
            if data.kind != "jackknife"
            else f"leave out the first {max(cuts.values())} bins"
        )
        found.append(f"the start{where} drifts, as before thermalisation; see the history, and {remedy}")
    reweighted = data.kind == "pyerrors" and data[first.name].flat[0].reweighted
    return found + ([] if reweighted else _outliers(ratios + chains, cuts))


def with_sources_averaged(data: Dataset) -> Dataset:
    """Replicas that fluctuate together are measurements on the same configurations, and are averaged."""
    if (
        data.kind != "configurations"
        or "replica" not in data.arrays
        or not _share_configurations(_chains(data))
    ):
        return data
    count = len(set(data["replica"]))
    text = "the replicas fluctuate together, so they are sources or copies rather than chains of their own"
    cfg = data["cfg"].reshape(count, -1) if data.size("cfg") % count == 0 else None
    if cfg is None or (cfg != cfg[0]).any() or "weight" in data.arrays:
        return replace(
            data,
            notes=(*data.notes, f"{text}, and the error is too small; sources belong on an axis `source`"),
        )
    arrays = {
        name: array for name, array in data.take(cfg=slice(cfg.shape[1])).arrays.items() if name != "replica"
    }
    for name in data.quantities:
        arrays[name] = NamedArray(
            data[name].reshape(*cfg.shape, *data[name].shape[1:]).mean(axis=0), arrays[name].axes
        )
    return replace(
        data, arrays=arrays, notes=(*data.notes, f"{text}; they are averaged, as on an axis `source`")
    )


def _chains(data: Dataset) -> list[Chain]:
    chains = []
    for name in data.quantities if data.kind != "means" else ():
        if data.kind == "pyerrors":
            first = data[name].flat[0]
            if len(first.mc_names) != 1 or any(obs.idl != first.idl for obs in data[name].flat):
                continue
            values = np.array([np.concatenate(list(histories(obs).values())) for obs in data[name].flat]).T
            labels = [(replica_of(each), str(number)) for each in first.deltas for number in first.idl[each]]
            replica, cfg = np.array(labels, dtype=object).T
        else:
            values, cfg = data[name].reshape(data.size("cfg"), -1), data["cfg"]
            replica = data["replica"] if "replica" in data.arrays else np.full(len(cfg), "", dtype=object)
        mean = values.mean(axis=0)
        if len(values) >= FEWEST and mean.all() and (values := values / mean - 1).std() > NO_NOISE:
            chains.append(
                Chain(name, without_jackknife(values) if data.kind == "jackknife" else values, replica, cfg)
            )
    return chains


def _copies(chain: Chain) -> list[str]:
    _, first, inverse = np.unique(chain.thinned(), axis=0, return_index=True, return_inverse=True)
    original = first[inverse.ravel()]
    if not len(copies := np.flatnonzero(original != np.arange(len(original)))):
        return []
    pairs = [f"{chain.sample(i)} repeats {chain.sample(original[i])}" for i in copies[:3]]
    more = f", and {len(copies) - 3} more are copies" * (len(copies) > 3)
    return [
        f"some samples have identical {chain.name}, which makes the error too small: {', '.join(pairs)}{more}"
    ]


def _outliers(chains: list[Chain], cuts: dict[str, int]) -> list[str]:
    """By the median distance from the median, which the outliers themselves hardly change."""
    found: dict[str, tuple[float, str]] = {}
    for chain in chains:
        distance = abs(chain.values - np.median(chain.values, axis=0))
        width = np.maximum(1.4826 * np.median(distance, axis=0), NO_NOISE)
        if (distance == 0).mean(axis=0).max() > 0.25:  # so few digits that the width means nothing
            continue
        far = (distance / width).max(axis=1)
        for name, rows in chain.replicas().items():
            far[rows[: cuts.get(name, 0)]] = 0
        limit = max(FAR_OUT, stdtrit(len(far) / 3, 1 - 1e-5 / len(far)))
        for i in np.flatnonzero(far > limit):
            found[chain.sample(i)] = max(found.get(chain.sample(i), (0, "")), (far[i], chain.name))
    worst = [
        f"{sample} ({name}, {far:.0f} standard deviations)"
        for sample, (far, name) in sorted(found.items(), key=lambda item: -item[1][0])
    ]
    return (
        [f"outliers: {listing(worst, 3)}; if the measurement failed there, `exclude` them"] if worst else []
    )


def _drift(chain: Chain) -> dict[str, int]:
    """For each replica whose start differs from its last two thirds, the number of samples to cut."""
    series = {
        name: _without_spikes(chain.values[rows].mean(axis=1))
        for name, rows in chain.replicas().items()
        if len(rows) >= FEWEST
    }
    if not series:
        return {}
    tails = [each[len(each) // 3 :] for each in series.values()]
    if min(map(len, tails)) < SHORT_TAIL:  # Their own means would take away much of their variance.
        tails = [np.concatenate(tails)]
    later = pe.Obs(tails, [f"tail|{i}" for i in range(len(tails))])
    later.gamma_method(S=2.0, tau_exp=0)
    if not later.dvalue:
        return {}
    span, window = 2 * later.e_tauint["tail"], 2 * later.e_windowsize["tail"] + 1
    variance = later.dvalue**2 * later.N / span / (1 - min((len(tails) - 1) * span / later.N, 0.7))

    def drifts(group: list[Floats]) -> bool:
        length = min(map(len, group))
        for count in np.unique(np.geomspace(2, length // 3, 8).astype(int)):
            shift = np.mean([each[:count].mean() - each[len(each) // 3 :].mean() for each in group])
            error = np.sqrt(variance * (min(1, span / count) + min(1, 1.5 * span / length)) / len(group))
            if (
                abs(shift)
                > stdtrit(later.N / max(span, min(count, window)), 1 - DRIFT_P / len(series)) * error
            ):
                return True
        return False

    names = [name for name, each in series.items() if drifts([each])]
    if not names and len(series) > 1 and drifts(list(series.values())):
        names = list(series)
    return {name: _cut(series[name]) for name in names}


def _without_spikes(series: Floats) -> Floats:
    """A single outlier near the start is no drift."""
    smooth = np.median(sliding_window_view(np.pad(series, 2, "reflect"), 5), axis=1)
    width = 1.4826 * np.median(abs(series - np.median(series)))
    return np.where(abs(series - smooth) > FAR_OUT * width, smooth, series)


def _cut(series: Floats) -> int:
    """Half as much again as the cut that leaves the smallest naive error."""
    count = np.arange(len(series), 0, -1)
    mean, square = (np.cumsum(power[::-1])[::-1] / count for power in (series, series**2))
    return max(ceil(1.5 * ((square - mean**2) / count)[: len(series) // 2].argmin()), 2)


def _share_configurations(chains: list[Chain]) -> bool:
    """By an F test on the ranks of the steps, which neither autocorrelation nor a common drift moves much."""
    for chain in chains:
        groups = defaultdict(list)
        for rows in chain.replicas().values():
            groups[chain.cfg[rows[0]]].append(rows)
        length = min(map(len, group := max(groups.values(), key=len)))
        if len(group) > 1 and length >= FEWEST:
            ranks = np.diff([chain.values[rows[:length]].mean(axis=1) for rows in group]).argsort().argsort()
            between, within = len(group) * ranks.mean(axis=0).var(ddof=1), ranks.var(axis=0, ddof=1).mean()
            dof = (length - 2) / 1.5  # neighbouring steps are correlated
            if not within or fdtrc(dof, dof * (len(group) - 1), between / within) < SOURCES_P:
                return True
    return False


def _wrong_kind(data: Dataset, chains: list[Chain], stated: bool) -> list[str]:
    """Jackknife samples are those of configurations shrunk by their number, so only their size tells."""
    scatter, count = max(chain.values.std(axis=0).max() for chain in chains), len(chains[0].values)
    if data.kind == "bootstrap":
        modes = _modes(chains)
        if (modes[1:] * modes[:-1]).sum() > (SIGNIFICANT - 1) * modes.size**0.5:
            return [
                "the bootstrap samples are autocorrelated, so they seem to be jackknife samples or "
                "configurations; check `samples`"
            ]
        if count < FEW_BOOTSTRAP and scatter < QUIET and len(data.quantities) > 1:
            return [
                f"only {count} bootstrap samples, which scatter by only {scatter:.1g} of their mean; if they "
                "are jackknife samples, the error is far too small, so state `samples: jackknife`"
            ]
    elif data.kind == "jackknife":
        if min(chain.values.std(axis=0).min() for chain in chains) > NOISY:
            return [
                f"as jackknife samples, these imply bins that scatter by {scatter:.0%}; they seem to be "
                "bootstrap samples or configurations, so check `samples`"
            ]
        if lag := _overlap(_modes(chains)):
            return [
                f"the jackknife samples seem to leave out overlapping blocks of {lag}, which makes the error "
                "too large; each bin must be left out once"
            ]
    elif len(data.quantities) > 1 and scatter < (QUIETEST if stated else QUIET) and scatter * count < NOISY:
        return [
            f"the configurations scatter by only {scatter:.1g} of their mean; if they are jackknife samples, "
            f"the error is {count - 1} times too small, so state `samples: jackknife`"
        ]
    return []


def _modes(chains: list[Chain]) -> Floats:
    """The leading principal components [sample, mode], each with variance one."""
    values = np.hstack([chain.thinned() for chain in chains])
    vectors, sizes, _ = np.linalg.svd(values, full_matrices=False)
    return vectors[:, sizes > 1e-3 * sizes[0]][:, : min(6, len(values) // 10)] * len(values) ** 0.5


def _overlap(modes: Floats) -> int:
    """The length of a moving sum: the step that takes a term in is undone that many steps later."""
    steps = np.diff(modes, axis=0)
    steps /= steps.std(axis=0)
    rho = np.array([(steps[lag:] * steps[:-lag]).mean() for lag in range(2, min(len(steps) // 2, 200))])
    return int(rho.argmin()) + 2 if rho.min() < -max(0.25, SIGNIFICANT * (2 / steps.size) ** 0.5) else 0


def _uneven_weights(data: Dataset) -> list[str]:
    weights = data.get("weight")
    if weights is None or (effective := weights.sum() ** 2 / (weights @ weights)) > max(
        FEW_EFFECTIVE * len(weights), min(FEWEST, len(weights) / 2)
    ):
        return []
    heaviest = abs(weights).argmax()
    name = sample_name(data["cfg"][heaviest], data["replica"][heaviest] if "replica" in data.arrays else "")
    return [
        f"the weights leave only {effective:.1f} of {len(weights)} configurations, so the error is "
        f"unreliable; {name} has the largest"
    ]


def _zero_weights(data: Dataset) -> list[str]:
    if "weight" not in data.arrays or data["weight"].all():
        return []
    replica = data["replica"] if "replica" in data.arrays else np.full(data.size("cfg"), "")
    names = [sample_name(data["cfg"][i], replica[i]) for i in np.flatnonzero(data["weight"] == 0)]
    return [f"the weight is zero, as if it was never written, in {listing(names, 3)}; mend or `exclude` them"]


def _mismatched(data: Dataset) -> list[str]:
    """pyerrors correlates only what has the same names and numbers."""
    (first, one), *others = ((name, data[name].flat[0]) for name in data.quantities)
    for name, other in others:
        if (
            one.mc_names
            and other.mc_names
            and not any({*one.idl[each]} & {*other.idl.get(each, ())} for each in one.deltas)
        ):
            names = (listing([*map(quoted, obs.deltas)], 2) for obs in (one, other))
            return [
                f"{first} and {name} share no configuration, so their correlation is lost; their Obs have "
                f"the names {' and '.join(names)}"
            ]
        if one.N and other.N and one.N != other.N:
            return [
                f"{first} has {one.N} configurations and {name} has {other.N}; the noise cancels better in a "
                "ratio on the same ones"
            ]
    return []
