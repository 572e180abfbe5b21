"""The anomalous dimensions of the coupling, the mass, the flowed quark field and the currents.

Each γ is d log Z/d log μ² in MS-bar, by colour structure, as coefficients of powers of αs/4π. Z is such that

    αs(bare) = Z αs,    m(bare) = Z m,    χ̄χ(bare) = Z χ̄χ,    [ψ̄Γψ](μ) = Z ψ̄Γψ(bare).

Through two loops β, γ_m and γ_χ are those of Artz et al. (2019), eqs. 60–65. The poles of the matching
coefficients test all of them, the three-loop terms of γ_m and γ_T included. The three-loop term of γ_χ is
not in the literature, so it stands here as measured, with its error and its origin.
"""

from math import comb, log
from typing import NamedTuple

from ftgrid.renormalisation.series import CouplingSeries, Powers

Z3 = 1.2020569031595943  # ζ(3)


class Measured(NamedTuple):
    """Terms of an anomalous dimension that are known only numerically, by colour structure."""

    value: dict[str, float]
    error: dict[str, float]
    origin: str


# For SU(3) the tests hold the three-loop term against RunDec's.
BETA = {
    "CA": 11 / 3,
    "TF*nl": -4 / 3,
    "CA*CA": 34 / 3,
    "CA*TF*nl": -20 / 3,
    "CF*TF*nl": -4,
    "CA*CA*CA": 2857 / 54,
    "CA*CA*TF*nl": -1415 / 27,
    "CA*CF*TF*nl": -205 / 9,
    "CF*CF*TF*nl": 2,
    "CA*TF*TF*nl*nl": 158 / 27,
    "CF*TF*TF*nl*nl": 44 / 9,
}

FLOWED_QUARK = {
    "CF": 3,
    "CF*CF": -3 / 2 - 8 * log(2),
    "CA*CF": 223 / 6 - 8 * log(2),
    "CF*TF*nl": -22 / 3,
}
MEASURED_FLOWED_QUARK = Measured(
    value={
        "CF*CF*CF": 19.75204,
        "CA*CF*CF": -101.33839,
        "CA*CA*CF": 240.23945,
        "CF*CF*TF*nl": 27.42424099,
        "CA*CF*TF*nl": -150.08672,
        "CF*TF*TF*nl*nl": -0.740740740740744,
    },
    error={
        "CF*CF*CF": 1.9e-3,
        "CA*CF*CF": 2.9e-3,
        "CA*CA*CF": 3.6e-3,
        "CF*CF*TF*nl": 3.1e-6,
        "CA*CF*TF*nl": 2.6e-3,
        "CF*TF*TF*nl*nl": 3.4e-14,
    },
    origin="the single poles of the vector current at three loops, from `ftgrid match V --pt-order n3lo`",
)
MASS = {
    "CF": 3,
    "CF*CF": 3 / 2,
    "CA*CF": 97 / 6,
    "CF*TF*nl": -10 / 3,
    "CF*CF*CF": 129 / 2,
    "CA*CF*CF": -129 / 4,
    "CA*CA*CF": 11413 / 108,
    "CF*CF*TF*nl": -46 + 48 * Z3,
    "CA*CF*TF*nl": -556 / 27 - 48 * Z3,
    "CF*TF*TF*nl*nl": -140 / 27,
}
_TENSOR = {
    "CF": -1,
    "CF*CF": 19 / 2,
    "CA*CF": -257 / 18,
    "CF*TF*nl": 26 / 9,
    "CF*CF*CF": -365 / 6 + 64 * Z3,
    "CA*CF*CF": 6823 / 36 - 112 * Z3,
    "CA*CA*CF": -13639 / 108 + 40 * Z3,
    "CF*CF*TF*nl": -98 / 9 - 16 * Z3,
    "CA*CF*TF*nl": 1004 / 27 + 16 * Z3,
    "CF*TF*TF*nl*nl": 4 / 3,
}
OF_CURRENT: dict[str, dict[str, float]] = {"S": MASS, "P": MASS, "V": {}, "A": {}, "T": _TENSOR}

# Z₃ − 1 in Feynman gauge, by power of ε. The gluon field's Z₃ also renormalises the gauge parameter, as
# ξ(bare) = Z₃ ξ. The poles of ⟨B·B⟩ test every entry.
GLUON_POLES = {
    -1: {"CA": 5 / 3, "TF*nl": -4 / 3, "CA*CA": 23 / 8, "CA*TF*nl": -5 / 2, "CF*TF*nl": -2},
    -2: {"CA*CA": -25 / 12, "CA*TF*nl": 5 / 3},
}


def loops_of(table: dict[str, float]) -> int:
    """The number of loops through which a table goes."""
    return max(Powers.of(structure).order for structure in table)


def as_series(gamma: dict[str, float], order: int, eps: int = 0) -> CouplingSeries:
    """One of the tables times ε^eps, in powers of a = αs/π."""
    return CouplingSeries(
        order, {Powers.of(name, eps): x / 4 ** Powers.of(name).order for name, x in gamma.items()}
    )


def with_heavy_flavours(gamma: CouplingSeries) -> CouplingSeries:
    """The series with nl + nh in place of nl, multiplied out: MS-bar counts flavours whatever their mass.

    >>> found = with_heavy_flavours(CouplingSeries(2, {Powers(TFnl=2): 1}))
    >>> {powers.structure: x for powers, x in found.terms.items()}
    {'TF*TF*nl*nl': 1, 'TF*TF*nh*nl': 2, 'TF*TF*nh*nh': 1}
    """
    terms = {}
    for powers, x in gamma.terms.items():
        for heavy in range(powers.TFnl + 1):
            terms[powers._replace(TFnl=powers.TFnl - heavy, TFnh=heavy)] = comb(powers.TFnl, heavy) * x
    return CouplingSeries(gamma.order, terms)


def over_x(order: int, power: int = 1) -> CouplingSeries:
    """x^−power, where each loop at t = 1 brings a factor x = (e^L_t/2)^ε."""
    return CouplingSeries(order, {Powers(eps=1, Lt=1): -power, Powers(eps=1): power * log(2)}).exp()


def z_factor(gamma: CouplingSeries, beta: CouplingSeries) -> CouplingSeries:
    """The Z of an anomalous dimension, from a ∂ log Z/∂a = −γ/(ε + β), since da/dlog μ² = −a (ε + β).

    >>> z_factor(as_series(BETA, 1), as_series(BETA, 1)).terms[Powers(CA=1, eps=-1)] * 12
    -11.0
    """

    def over_eps(series: CouplingSeries) -> CouplingSeries:
        return CouplingSeries(series.order, {key._replace(eps=-1): x for key, x in series.terms.items()})

    slope = over_eps(gamma) * (over_eps(beta) + 1).inverse()
    return CouplingSeries(gamma.order, {key: -x / key.order for key, x in slope.terms.items()}).exp()
