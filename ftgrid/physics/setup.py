"""Inputs and scale choices. The defaults are those of Takaura, Harlander, Lange, arXiv:2506.09537."""

from dataclasses import dataclass, fields
from math import isfinite
from numbers import Real
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from ftgrid.errors import InputError
from ftgrid.grid.model import Floats

Z_MASS = 91.1876
CHARM_MASS = 1.2730
BOTTOM_MASS = 4.183
HBAR_C = 0.1973269804  # GeV fm
SCALES = ("int", "t")
LIMITS = (1e-12, 1e12)  # of any quantity in powers of GeV

QUARKS: dict[str, dict[str, Any]] = {
    "strange": {"mass": 0.0935, "mass_scale": 2.0, "nf": 3, "scale": "t", "variation": (1.0, 2.0)},
    "charm": {"mass": CHARM_MASS, "mass_scale": None, "nf": 4, "scale": "int", "variation": (0.5, 2.0)},
    "bottom": {"mass": BOTTOM_MASS, "mass_scale": None, "nf": 5, "scale": "int", "variation": (0.5, 2.0)},
}


@dataclass(frozen=True)
class Setup:
    """All that a prediction depends on beside the flow time, in powers of GeV."""

    quark: str
    mass: float  # MS-bar, with `nf` flavours
    mass_scale: float | None  # the μ at which `mass` is given; None for m̄(m̄)
    nf: int
    scale: str | float  # the central μ: "int" for √(μ_t² + mass²), "t" for μ_t, or a fixed value
    variation: tuple[float, ...]  # the multiples of the central μ that span the band
    scale_factor: float = 1.0  # multiplies the central μ
    alpha_s: float = 0.1180  # at M_Z, with five flavours
    alpha_s_error: float = 0.0009  # Particle Data Group, 2024
    charm_threshold: float = CHARM_MASS
    bottom_threshold: float = BOTTOM_MASS
    alpha_s_loops: int = 5  # of the β function; decoupling has one loop fewer
    mass_loops: int = 4
    band_loops: tuple[int, int] = (1, 2)  # of αs and the mass in the NLO band; at LO the mass has one fewer
    lambda_qcd: float = 0.3
    spacing: float = 0.25  # the lattice spacing a, for the warning about a² ≪ 8t

    @classmethod
    def of(cls, quark: str, **inputs: Any) -> Self:
        """The defaults for a quark, with `inputs` in their place unless they are None.

        >>> Setup.of("charm", alpha_s=0.119).mass
        1.273
        """
        quark = quark.lower()
        if quark not in QUARKS:
            raise InputError(f"the quark must be one of {', '.join(QUARKS)}, not {quark!r}")
        known = [field.name for field in fields(cls)][1:]
        if unknown := sorted(set(inputs) - set(known)):
            raise InputError(f"unknown input {unknown[0]!r}; the inputs are {', '.join(known)}")
        return cls(
            quark, **QUARKS[quark] | {key: value for key, value in inputs.items() if value is not None}
        )

    def __post_init__(self) -> None:
        positive = ["mass", "scale_factor", "charm_threshold", "bottom_threshold", "lambda_qcd", "spacing"]
        positive += ["mass_scale"] * (self.mass_scale is not None) + ["scale"] * (self.scale not in SCALES)
        for name in positive:
            _require_between(name, getattr(self, name), *LIMITS)
        _require_between("alpha_s", self.alpha_s, 0.001, 0.2)
        _require_between("alpha_s_error", self.alpha_s_error, 0, 0.02)
        if len(self.band_loops) != 2:
            raise InputError("band_loops must be two numbers of loops, for αs and for the mass, such as 1,2")
        counts = [("alpha_s_loops", self.alpha_s_loops, 1), ("mass_loops", self.mass_loops, 1)]
        counts += [("band_loops", loops, 1) for loops in self.band_loops]
        for name, value, lowest in [*counts, ("nf", self.nf, QUARKS[self.quark]["nf"])]:
            if not isinstance(value, int) or not lowest <= value <= 5:
                raise InputError(f"{name} must be a whole number from {lowest} to 5 here, not {value!r}")
        if not self.charm_threshold < self.bottom_threshold < Z_MASS:
            raise InputError("the charm threshold must lie below the bottom threshold, and that below M_Z")
        if len(set(self.variation)) < 2:
            raise InputError("the scale variation needs at least two different factors, such as 0.5,2")
        for factor in self.variation:
            _require_between("a factor of the scale variation", factor, 0.01, 100)

    @property
    def mass_name(self) -> str:
        """What `mass` means, such as m_b(m_b) or m_s(2 GeV)."""
        symbol = f"m_{self.quark[0]}"
        return f"{symbol}({symbol if self.mass_scale is None else f'{self.mass_scale:g} GeV'})"


def finite_array(name: str, values: ArrayLike, positive: bool = False) -> Floats:
    """A user's number or numbers as an array of at least one dimension."""
    try:
        array = np.atleast_1d(np.asarray(values, dtype=float))
    except (TypeError, ValueError):
        raise InputError(f"{name} must be a number or an array of numbers, not {values!r}") from None
    good = np.isfinite(array) & ((array > 0) | (not positive))
    if not good.all():
        raise InputError(f"{name} must be {'positive and ' * positive}finite, not {array[~good][0]:g}")
    return array


def flow_times(t: ArrayLike) -> Floats:
    """A user's flow times, in 1/GeV², as a list."""
    times = finite_array("t", t, positive=True)
    if times.ndim != 1 or not len(times):
        raise InputError("t must be one flow time or a list of them")
    for extreme in times.min(), times.max():
        _require_between("t", float(extreme), *LIMITS)
    return times


def _require_between(name: str, value: Any, low: float, high: float) -> None:
    if not (isinstance(value, Real) and isfinite(value) and low <= float(value) <= high):
        raise InputError(f"{name} must be a number from {low:g} to {high:g}, not {value!r}")
