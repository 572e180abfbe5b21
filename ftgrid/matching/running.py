"""ζ(t, μ): the series at a matching scale μ0, carried to μ by the renormalisation group.

    ζ(t, μ) = ζ(t, μ0) exp(−∫ γ(a) dlog μ²),    from μ0 to μ

with da/dlog μ² = −a β. The number of flavours stays fixed. Many flavours give β a zero, which the closed
forms of `ftgrid.theory.evolution` cannot reach or pass, so the equation is integrated numerically.
"""

from collections.abc import Callable
from math import exp, log, pi

import numpy as np
from numpy.polynomial.polynomial import polyroots, polyval
from scipy.integrate import solve_ivp

from ftgrid.arrays import Floats
from ftgrid.errors import InputError
from ftgrid.renormalisation.anomalous_dimensions import BETA, as_series
from ftgrid.renormalisation.group import Group
from ftgrid.runner.task import real_number
from ftgrid.theory.evolution import MAX_ALPHA_S, LambdaScale, qcd_beta
from ftgrid.theory.running import tentative_point
from ftgrid.theory.setup import Z_MASS, Setup

MIN_ALPHA_S = 0.001
_REACH = 80.0  # of log(μ²/GeV²) either way: beyond any scale that the limits of t, μ and the factors allow
_PRECISION = 1e-13  # of the integration; the scale error at MIN_ALPHA_S can be as small as 1e-11
_POWERS = np.arange(1, 5)  # of a in an anomalous dimension


def beta_function(group: Group, nf: int) -> Floats:
    """β₀, β₁, … for powers of αs/π. Outside QCD it has three loops, as the fourth needs quartic Casimirs."""
    if group.is_qcd:
        return qcd_beta(nf)
    found = np.zeros(3)
    for key, x in as_series(BETA, len(found)).terms.items():
        found[key.order - 1] += x * group.weight(key.structure, nl=nf)
    return found


def fixed_point(beta: Floats) -> float:
    """The lowest positive αs at which β vanishes, or infinity."""
    zeros = [float(root.real) for root in polyroots(beta) if root.real > 0 and not root.imag]
    return pi * min(zeros, default=np.inf)


class RunningCoupling:
    """αs of the theory with a fixed number of flavours, from its value at one scale.

    `lowest_scale` and `highest_scale` bound the range in which it stays below MAX_ALPHA_S.
    """

    def __init__(self, beta: Floats, log_mu2: float, alpha_s: float) -> None:
        self.beta, self._anchor = beta, log_mu2
        start = np.append(log(alpha_s / pi), np.zeros(len(_POWERS)))
        self._down, lowest = self._solve(start, min(log_mu2 - 1, -_REACH))
        self._up, highest = self._solve(start, max(log_mu2 + 1, _REACH))
        self._ends = lowest, highest
        self.lowest_scale, self.highest_scale = (exp(np.clip(end, -_REACH, _REACH) / 2) for end in self._ends)

    @classmethod
    def of(
        cls,
        group: Group,
        nf: int,
        mu: float,
        alpha_s: float | None,
        alpha_s_mz: float | None,
        lambda_msbar: float | None,
    ) -> "RunningCoupling":
        """From one of αs(μ), αs(M_Z) and Λ."""
        beta = beta_function(group, nf)
        if [alpha_s, alpha_s_mz, lambda_msbar].count(None) < 2:
            raise InputError("give only one of alpha_s, alpha_s_mz and lambda_msbar")
        if lambda_msbar is not None:
            log_lambda2 = 2 * log(real_number("lambda_msbar", lambda_msbar, 0.001, 1))
            weak = min(MAX_ALPHA_S, fixed_point(beta)) / 2  # any coupling below both would do
            return cls(beta, log_lambda2 + float(LambdaScale(beta)(weak)), weak)
        if alpha_s is None:
            if not group.is_qcd:
                raise InputError("αs(M_Z) serves for QCD alone; give --alpha-s or --lambda-msbar")
            if not 3 <= nf <= 5:
                raise InputError(
                    f"αs(M_Z) serves for 3 to 5 flavours, not {nf}; give --alpha-s or --lambda-msbar"
                )
            given = None if alpha_s_mz is None else real_number("alpha_s_mz", alpha_s_mz, MIN_ALPHA_S, 0.2)
            setup, mu = Setup.of("strange", nf=nf, alpha_s=given), Z_MASS
            alpha_s = float(tentative_point(setup, 1.0, setup.mass, np.array(mu)).alpha_s)
        return cls(beta, 2 * log(mu), real_number("alpha_s", alpha_s, MIN_ALPHA_S, MAX_ALPHA_S))

    def at(self, mu: Floats | float, advice: str = "") -> Floats:
        """αs at these scales. The `advice` ends the message that refuses one."""
        return pi * np.exp(self._state(mu, advice)[..., 0])

    def log_evolution(self, gamma: Floats, start: Floats, end: float) -> Floats:
        """The logarithm of ζ at the scale `end` over ζ at the scales `start`.

        Row n of `gamma` goes with a^(n+1). Its columns, the shifts that carry errors, become the last axis.
        """
        integrals = (self._state(start) - self._state(end))[..., 1:]
        return integrals[..., : len(gamma)] @ gamma

    def _state(self, mu: Floats | float, advice: str = "") -> Floats:
        """log a and the integrals of its powers over log μ², along a last axis."""
        scales = np.ravel(mu)
        logs = 2 * np.log(scales)
        inside = np.clip(logs, *self._ends)
        if (failed := abs(logs - inside) > 1e-9).any():  # a scale that was clipped to an end has round-off
            raise InputError(
                f"αs exceeds {MAX_ALPHA_S:g} at the scale {scales[failed].min():.3g} GeV{advice}"
            )
        below, above = (
            self._down(np.minimum(inside, self._anchor)),
            self._up(np.maximum(inside, self._anchor)),
        )
        return np.where(inside < self._anchor, below, above).T.reshape(*np.shape(mu), -1)

    def _solve(self, start: Floats, end: float) -> tuple[Callable[[Floats], Floats], float]:
        """The state as a function of log μ² from the anchor towards `end`, and where it stops."""

        def slope(_: float, state: Floats) -> Floats:
            a = exp(min(state[0], 0))  # a trial step may overshoot MAX_ALPHA_S by far
            return np.append(-a * polyval(a, self.beta), a**_POWERS)

        def excess(_: float, state: Floats) -> float:
            return state[0] - log(MAX_ALPHA_S / pi) - _PRECISION

        excess.terminal = True  # type: ignore[attr-defined]
        found = solve_ivp(
            slope,
            (self._anchor, end),
            start,
            "DOP853",
            dense_output=True,
            events=excess,
            rtol=_PRECISION,
            atol=_PRECISION / 100,
        )
        return found.sol, float(found.t[-1])
