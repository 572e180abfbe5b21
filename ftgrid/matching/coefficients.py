"""`match`: the coefficient of a current, by colour structure and as a function of t and μ."""

import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from math import pi
from typing import Any

import numpy as np
from numpy.polynomial.polynomial import polyval
from numpy.typing import ArrayLike

from ftgrid.arrays import Floats, finite_array
from ftgrid.errors import InputError, ValidityWarning
from ftgrid.matching import bare
from ftgrid.matching.running import RunningCoupling, fixed_point
from ftgrid.matching.scale_error import disagreement, relative_spread
from ftgrid.matching.zeta import (
    AnomalousDimension,
    LeftoverPole,
    needed_currents,
    renormalised,
    value_and_error,
)
from ftgrid.renormalisation.anomalous_dimensions import FLOWED_QUARK, MASS, OF_CURRENT, as_series
from ftgrid.renormalisation.group import Group
from ftgrid.renormalisation.orders import NLO, order_name, order_number
from ftgrid.renormalisation.series import CouplingSeries
from ftgrid.renormalisation.vevs import VEVS
from ftgrid.runner.task import real_number, whole_number
from ftgrid.theory.evolution import GAMMA, MAX_ALPHA_S
from ftgrid.theory.running import flow_scale
from ftgrid.theory.setup import LIMITS, flow_times

FIELDS = ("ringed", "msbar")

_SCALES = 25  # that sample the scale variation


@dataclass(frozen=True, eq=False)
class MatchingCurve:
    """ζ(t, μ) over flow times, in powers of GeV. The band is its range over the matching scales.

    Attributes:
        t: The flow times.
        mu: The scale of the MS-bar current.
        nf: The number of flavours.
        alpha_s: αs(μ).
        fixed_order: Whether the matching scale is μ, not μ_t.
        variation: The lowest and the highest multiple of the matching scale.
        matching_scale: The central μ0 of each flow time.
        matching_alpha_s: αs(μ0).
        zeta: ζ(t, μ).
        error: Its error from the integration.
        lower: The lower edge of the band.
        upper: The upper edge.
        inverse_error: |ζ| times the relative scale error of the series of 1/ζ, to compare with `scale_error`.
        group: The gauge group and the quarks' representation.
        alpha_s_loops: The loops in the running of αs.
    """

    t: Floats
    mu: float
    nf: int
    alpha_s: float
    fixed_order: bool
    variation: tuple[float, float]
    matching_scale: Floats
    matching_alpha_s: Floats
    zeta: Floats
    error: Floats
    lower: Floats
    upper: Floats
    inverse_error: Floats = field(default_factory=lambda: np.empty(0))
    group: Group = field(default_factory=Group)
    alpha_s_loops: int = 5

    @property
    def scale_error(self) -> Floats:
        """The distance to the farther edge of the band."""
        return np.maximum(self.upper - self.zeta, self.zeta - self.lower)


@dataclass(frozen=True, eq=False)
class Matching:
    """ζ = 1 + Σ aⁿ Σ structure × part with a = αs(μ)/π, or the expanded ratio of two such.

    Attributes:
        currents: One current, or a numerator and a denominator.
        fields: "ringed" or "msbar".
        Lt: The L_t of `parts`.
        series: The terms by colour structure and power of L_t, with the shifts that carry their errors.
        poles: What is left of each pole that is a check. At N3LO those of V are among them for any current,
            and P and A go by the names S and V.
        anomalous_dimensions: At N3LO, what the single poles give at three loops: γ_χ under the key "chi",
            and γ_m under "m" or γ_T under "T" if a current has them. Empty at lower orders.
        measured_gamma: That term of γ_χ, with the shifts of `series`.
    """

    currents: tuple[str, ...]
    fields: str
    Lt: float
    series: CouplingSeries = field(repr=False)
    poles: list[LeftoverPole] = field(repr=False)
    anomalous_dimensions: dict[str, AnomalousDimension] = field(default_factory=dict, repr=False)
    measured_gamma: CouplingSeries = field(default_factory=lambda: CouplingSeries(0, {}), repr=False)

    @property
    def current(self) -> str:
        return "/".join(self.currents)

    @property
    def pt_order(self) -> str:
        return order_name(self.series.order)

    @property
    def parts(self) -> dict[str, float]:
        """By colour structure, of all orders."""
        return {structure: self._part(structure)[0] for structure in bare.structures(self.series.order)}

    @property
    def parts_error(self) -> dict[str, float]:
        """Their errors from the integration."""
        return {structure: self._part(structure)[1] for structure in bare.structures(self.series.order)}

    def lower_orders(self) -> "list[Matching]":
        """The same at each order below its own, from NLO up."""
        return [
            replace(
                self,
                series=replace(self.series, order=n),
                anomalous_dimensions={},
                measured_gamma=replace(self.measured_gamma, order=n),
            )
            for n in range(1, self.series.order)
        ]

    def summed(
        self,
        alpha_s: float,
        nf: int,
        *,
        Nc: float | None = None,
        CF: float | None = None,
        TF: float | None = None,
        CA: float | None = None,
    ) -> tuple[float, float]:
        """ζ at this L_t, for `alpha_s` at μ and `nf` flavours, and its error from the integration.

        `Nc`, `CF`, `TF` and `CA` choose another group or representation than QCD's, as in `Group.of`.
        """
        a, group = real_number("alpha_s", alpha_s, 0, MAX_ALPHA_S) / pi, Group.of(Nc, CF, TF, CA)
        return value_and_error(_sum(self.series, np.array(a), np.array(self.Lt), group, _flavours(nf, group)))

    def at(
        self,
        t: ArrayLike,
        mu: float = 2.0,
        *,
        nf: int,
        alpha_s: float | None = None,
        alpha_s_mz: float | None = None,
        lambda_msbar: float | None = None,
        fixed_order: bool = False,
        scale_factor: float = 1.0,
        variation: Sequence[float] = (0.5, 2.0),
        Nc: float | None = None,
        CF: float | None = None,
        TF: float | None = None,
        CA: float | None = None,
    ) -> MatchingCurve:
        """ζ(t, μ) with a scale error. The series is summed at a matching scale, and evolved to μ.

        >>> curve = match("S/V").at([0.02, 0.1], nf=4)
        >>> curve.zeta.round(4).tolist(), curve.scale_error.round(4).tolist()
        ([1.0771, 0.8526], [0.0123, 0.0257])

        Args:
            t: Flow times, in 1/GeV².
            mu: The scale of the MS-bar current, in GeV.
            nf: The number of flavours, all taken as massless. They must keep asymptotic freedom.
            alpha_s: αs(μ) with these flavours.
            alpha_s_mz: Instead, αs(M_Z) with five flavours. The default is 0.1180.
            lambda_msbar: Instead, Λ for these flavours, in GeV.
            fixed_order: Match at μ itself, not at the μ_t where L_t = 0, so that no logarithm is summed.
            scale_factor: Multiplies the matching scale.
            variation: The lowest and the highest multiple of the matching scale, which span the band.
            Nc: The number of colours. `Group.of` says how this and the next three go together.
            CF: The quarks' Casimir.
            TF: The index of their representation.
            CA: The gluons' Casimir.
        """
        group = Group.of(Nc, CF, TF, CA)
        times, mu, nf = flow_times(t), real_number("mu", mu, *LIMITS), _flavours(nf, group)
        gamma = self._anomalous_dimension(group, nf, fixed_order)
        ends = finite_array("variation", variation, positive=True)
        if len(ends) < 2 or not (0.01 <= ends.min() <= 1 <= ends.max() <= 100 and ends.min() < ends.max()):
            raise InputError("the scale variation needs two factors from 0.01 to 100 around 1, such as 0.5,2")
        coupling = RunningCoupling.of(group, nf, mu, alpha_s, alpha_s_mz, lambda_msbar)
        central = np.full_like(times, mu) if fixed_order else flow_scale(times)
        factors = np.append(1, np.geomspace(ends.min(), ends.max(), _SCALES))
        wanted = np.outer(factors, central) * real_number("scale_factor", scale_factor, 0.01, 100)
        scales = np.vstack([wanted[:1], wanted[1:].clip(coupling.lowest_scale, coupling.highest_scale)])
        end = float(coupling.at(mu))
        advice = " of the matching; use smaller flow times, or a higher --scale-factor"
        start = coupling.at(scales, advice if end < fixed_point(coupling.beta) else "")
        Lt, evolution = 2 * np.log(scales / flow_scale(times)), coupling.log_evolution(gamma, scales, mu)
        values = _sum(self.series, start / pi, Lt, group, nf) * np.exp(evolution)
        inverse = _sum(self.series.inverse(), start / pi, Lt, group, nf) * np.exp(-evolution)
        spread, inverse_spread = relative_spread(values[..., 0]), relative_spread(inverse[..., 0])
        at_odds = disagreement(times, spread, inverse_spread, is_ratio=len(self.currents) == 2)
        for doubt in filter(None, [*_running_doubts(coupling, end, times, wanted), at_odds]):
            warnings.warn(doubt, ValidityWarning, stacklevel=2)
        zeta, error = np.transpose([value_and_error(each) for each in values[0]])
        return MatchingCurve(
            t=times,
            mu=mu,
            nf=nf,
            alpha_s=end,
            fixed_order=bool(fixed_order),
            variation=(float(ends.min()), float(ends.max())),
            matching_scale=scales[0],
            matching_alpha_s=start[0],
            zeta=zeta,
            error=error,
            lower=values[..., 0].min(axis=0),
            upper=values[..., 0].max(axis=0),
            inverse_error=abs(zeta) * inverse_spread,
            group=group,
            alpha_s_loops=len(coupling.beta),
        )

    def _part(self, structure: str) -> tuple[float, float]:
        terms = self.series.terms.items()
        return value_and_error(sum(x * self.Lt**key.Lt for key, x in terms if key.structure == structure))

    def _anomalous_dimension(self, group: Group, nf: int, fixed_order: bool) -> Floats:
        """−d log ζ/d log μ², as [loop, shift], with one more loop than ζ has as far as it is known."""
        loops = self.series.order + 1
        signs = list(zip(self.currents, (1, -1), strict=False))
        summands = [as_series(OF_CURRENT[name], loops) * sign for name, sign in signs]
        if self.fields == "msbar" and len(self.currents) == 1:
            summands += [as_series(FLOWED_QUARK, loops), self.measured_gamma]
        rows: list[Any] = [np.zeros(1)] * loops
        for key, x in (term for each in summands for term in each.terms.items()):
            rows[key.order - 1] = rows[key.order - 1] + x * group.weight(key.structure, nl=nf)
        masses = sum(sign for name, sign in signs if OF_CURRENT[name] is MASS)
        if loops == 4 and masses:  # γ_m then has quartic Casimirs, so it is tabled for QCD alone
            if group.is_qcd:
                rows[3] = rows[3] + masses * polyval(nf, GAMMA[3]) / 4**4
            elif not fixed_order:
                raise InputError(
                    f"to evolve {self.current} at n3lo needs γ_m at four loops, whose quartic Casimirs "
                    "do not follow from CA, CF and TF; outside QCD take --pt-order nnlo, or --fixed-order"
                )
        return np.array(np.broadcast_arrays(*rows))


def match(
    current: str,
    pt_order: str = "nnlo",
    fields: str | None = None,
    Lt: float = 0.0,
    *,
    recompute: bool = False,
    **settings: Any,
) -> Matching:
    """The coefficient in χ̄Γχ(t) = ζ(t, μ) [ψ̄Γψ](μ) + O(t), for non-singlet currents of massless quarks.

    The ordinary current is in MS-bar, with an anticommuting γ5. With a = αs(μ)/π,

        ζ = 1 + Σ aⁿ Σ structure × part.

    The terms of N3LO are new, and no other calculation has confirmed them.

    >>> {structure: round(part, 6) for structure, part in match("V", fields="msbar").parts.items()}
    {'CF': 0.125, 'CF*CF': 0.290832, 'CA*CF': -0.317505, 'CF*TF*nl': 0.5702}

    Args:
        current: "S", "P", "V", "A" or "T"; or a ratio such as "S/V", in which the fields cancel.
        pt_order: "nlo", "nnlo" or "n3lo".
        fields: "ringed" for flowed quark fields that R normalises, or "msbar". The default is "ringed",
            but "msbar" at N3LO, where ringed fields would need R at four loops.
        Lt: L_t = log(2μ²t) + γ.
        recompute: Derive and integrate the diagrams, instead of reading the shipped results.
        **settings: For `recompute`: the `gauge` of `derive`; and `output_dir`, `epsrel`, `epsabs`, `jobs`,
            `progress` and the like, as for `run`. The goal is that of the highest order. By default it is
            1e-8 through two loops, and at three keeps a part's error near 1e-4. No grid is kept by default.
    """
    names = tuple(name.strip() for name in str(current).upper().split("/"))
    if len(names) > 2 or not set(names) <= set(OF_CURRENT):
        raise InputError(
            f"the current must be one of {', '.join(OF_CURRENT)} or a ratio like S/V, not {current!r}"
        )
    order = order_number(pt_order, bare.MOST_LOOPS, lowest=NLO)
    has_ringed = order <= VEVS["R"].highest_order  # each order of ζ needs the same of R
    if fields is None:
        fields = "ringed" if has_ringed else "msbar"
    fields, Lt = _choice("fields", fields, FIELDS), real_number("Lt", Lt, -1e3, 1e3)
    ringed = fields == "ringed" and len(names) == 1
    if ringed and not has_ringed:
        raise InputError(
            "ringed fields at n3lo would need R at four loops; take --fields msbar, "
            "a ratio such as S/V, in which the fields cancel, or --pt-order nnlo"
        )
    grids = {}
    if recompute:
        from ftgrid.matching.computation import computed_grids

        grids = computed_grids([bare.source(name, order) for name in names], order, **settings)
    elif settings:
        raise InputError(f"`{next(iter(settings))}` is no argument, unless it goes with `recompute`")
    grids |= {
        name: bare.shipped_grids(name, order) for name in needed_currents(names, order) if name not in grids
    }
    return Matching(names, fields, Lt, *renormalised(names, grids, order, ringed))


def _sum(series: CouplingSeries, a: Floats, Lt: Floats, group: Group, nf: int) -> Floats:
    """The value of a series, with a last axis for the shifts that carry the errors."""
    weights = [group.weight(key.structure, nl=nf) * a**key.order * Lt**key.Lt for key in series.terms]
    return np.stack(weights, axis=-1) @ np.array(np.broadcast_arrays(*series.terms.values()))


def _flavours(nf: int, group: Group) -> int:
    """A user's number of flavours, which must keep asymptotic freedom."""
    if group.most_flavours < 0:
        raise InputError(
            "a theory with CA = 0 is not asymptotically free, so it has no short-flow-time limit"
        )
    try:
        return whole_number("nf", nf, 0, group.most_flavours)
    except InputError as error:
        raise InputError(f"{error}; asymptotic freedom needs 4 TF nf < 11 CA") from None


def _running_doubts(
    coupling: RunningCoupling, alpha_s: float, times: Floats, wanted: Floats
) -> Iterator[str]:
    """Warnings about αs(μ), and about the `wanted` matching scales, as [scale, flow time]."""
    if (cut_off := wanted.min(axis=0) < coupling.lowest_scale).any():
        yield (
            f"from t = {times[cut_off].min():g} /GeV² on, the scale variation is cut off at "
            f"{coupling.lowest_scale:.3g} GeV, where αs reaches {MAX_ALPHA_S:g}"
        )
    if alpha_s > (zero := fixed_point(coupling.beta)):
        yield (
            f"αs(μ) = {alpha_s:.3g} lies beyond the zero of the {len(coupling.beta)}-loop β function at "
            f"{zero:.3g}, so the coupling does not vanish at small flow times"
        )
    if (cut_off := wanted.max(axis=0) > coupling.highest_scale).any():
        yield (
            f"up to t = {times[cut_off].max():g} /GeV², the scale variation is cut off at "
            f"{coupling.highest_scale:.3g} GeV, where αs reaches {MAX_ALPHA_S:g}"
        )


def _choice(what: str, given: str, known: tuple[str, ...]) -> str:
    if str(given).lower() not in known:
        raise InputError(f"{what} must be {', '.join(known[:-1])} or {known[-1]}, not {given!r}")
    return str(given).lower()
