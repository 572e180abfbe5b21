"""ζ(t, μ) in QCD: the series at a matching scale μ0, carried to μ by the renormalisation group.

    ζ(t, μ) = ζ(t, μ0) exp ∫ γ(a) da/(a β(a)),    from a(μ0) to a(μ)

with d log ζ/d log μ² = −γ and da/dlog μ² = −a β. The number of flavours stays fixed.
"""

from dataclasses import dataclass
from math import exp, log, pi

import numpy as np
from numpy.polynomial.legendre import leggauss
from numpy.polynomial.polynomial import polyval

from ftgrid.arrays import Floats
from ftgrid.errors import InputError
from ftgrid.runner.task import real_number
from ftgrid.theory.evolution import MAX_ALPHA_S, Evolution, evolution
from ftgrid.theory.running import tentative_point
from ftgrid.theory.setup import Z_MASS, Setup


@dataclass(frozen=True)
class RunningCoupling:
    """αs of the theory with a fixed number of flavours, at five loops."""

    equations: Evolution
    log_lambda2: float

    @classmethod
    def of(
        cls, nf: int, mu: float, alpha_s: float | None, alpha_s_mz: float | None, lambda_msbar: float | None
    ) -> "RunningCoupling":
        """From one of αs(μ), αs(M_Z) and Λ."""
        equations = evolution(nf, Setup.alpha_s_loops, Setup.mass_loops)
        if [alpha_s, alpha_s_mz, lambda_msbar].count(None) < 2:
            raise InputError("give only one of alpha_s, alpha_s_mz and lambda_msbar")
        if lambda_msbar is not None:
            return cls(equations, 2 * log(real_number("lambda_msbar", lambda_msbar, 0.001, 1)))
        if alpha_s is None:
            if not 3 <= nf <= 5:
                raise InputError(
                    f"αs(M_Z) serves for 3 to 5 flavours, not {nf}; give --alpha-s or --lambda-msbar"
                )
            given = None if alpha_s_mz is None else real_number("alpha_s_mz", alpha_s_mz, 0.001, 0.2)
            setup, mu = Setup.of("strange", nf=nf, alpha_s=given), Z_MASS
            alpha_s = float(tentative_point(setup, 1.0, setup.mass, np.array(mu)).alpha_s)
        log_scale = equations.log_scale(real_number("alpha_s", alpha_s, 0.001, MAX_ALPHA_S))
        return cls(equations, 2 * log(mu) - float(log_scale))

    @property
    def lowest_scale(self) -> float:
        """Where αs reaches MAX_ALPHA_S."""
        return exp((self.log_lambda2 + float(self.equations.log_scale(MAX_ALPHA_S))) / 2)

    def at(self, mu: Floats | float, advice: str = "") -> Floats:
        alpha_s = self.equations.alpha_s(2 * np.log(mu) - self.log_lambda2)
        if (failed := np.isnan(alpha_s)).any():
            scale = np.asarray(mu)[failed].min()
            raise InputError(f"αs exceeds {MAX_ALPHA_S:g} at the scale {scale:.3g} GeV{advice}")
        return alpha_s

    def evolution_factor(self, gamma: Floats, start: Floats, end: Floats) -> Floats:
        """ζ at the coupling `end` over ζ at `start`, by Gauss's rule in log a.

        Row n of `gamma` goes with a^(n+1). Its columns, the shifts that carry errors, become the last axis.
        """
        nodes, weights = leggauss(24)
        span = np.log(end / start)[..., None]
        a = start[..., None] / pi * np.exp(span * (nodes + 1) / 2)
        moments = [(a**n / polyval(a, self.equations.beta)) @ weights for n in range(len(gamma))]
        return np.exp(span / 2 * (np.stack(moments, axis=-1) @ gamma))
