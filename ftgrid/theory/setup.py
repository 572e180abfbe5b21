"""Inputs, scale choices and the sea. The defaults are those of Takaura et al. (2025), eq. 3.18."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from math import inf, isfinite
from numbers import Real
from typing import Any, NamedTuple, Self

from numpy.typing import ArrayLike

from ftgrid.arrays import Floats, finite_array
from ftgrid.errors import InputError
from ftgrid.renormalisation.orders import NNLO, order_name, order_number
from ftgrid.renormalisation.vevs import BILINEARS, highest_order

FLAVOURS = {"u": "up", "d": "down", "s": "strange", "c": "charm", "b": "bottom"}
COUNTS = {"0": 0, "none": 0, "quenched": 0, "2": 2, "1+1": 2, "3": 3, "2+1": 3, "1+1+1": 3}
Z_MASS = 91.1876
STRANGE_MASS = 0.0935
LIGHT_SCALE = 2.0  # at which the masses of light quarks are quoted
CHARM_MASS = 1.2730
BOTTOM_MASS = 4.183
SCALES = ("int", "t")
CHOICES = {
    "band": ("interval", "paper"),
    "missing_orders": ("larger", "scale"),
    "power_corrections": ("condensates", "corrected", "counting"),
}
MAX_CONDENSATE = 1.0
LIMITS = (1e-12, 1e12)  # of any quantity in powers of GeV

QUARKS: dict[str, dict[str, Any]] = {
    "strange": {
        "mass": STRANGE_MASS,
        "mass_scale": LIGHT_SCALE,
        "nf": 3,
        "scale": "t",
        "variation": (1.0, 2.0),
    },
    "charm": {"mass": CHARM_MASS, "mass_scale": None, "nf": 4, "scale": "int", "variation": (0.5, 2.0)},
    "bottom": {"mass": BOTTOM_MASS, "mass_scale": None, "nf": 5, "scale": "int", "variation": (0.5, 2.0)},
}

COUNTS |= {"4": 4, "2+1+1": 4, "3+1": 4, "1+1+1+1": 4, "5": 5, "2+1+1+1": 5}
VALENCE = "valence"
HEAVIEST = 1000.0  # GeV


class SeaQuark(NamedTuple):
    """A flavour with its MS-bar mass in GeV: m̄(2 GeV) for u, d and s, and m̄(m̄) for c and b."""

    flavour: str
    mass: float | str | None = None  # "valence" for the valence mass; None for the flavour's default


def sea_quarks(sea: Any) -> tuple[SeaQuark, ...]:
    """A sea from text such as `2+1+1` or `u,d,s=0,c=1.3`, from a list of such items, or from a mapping.

    >>> sea_quarks("u,d,s,c=1.3")[2:]
    (SeaQuark(flavour='s', mass=None), SeaQuark(flavour='c', mass=1.3))
    >>> len(sea_quarks("2+1"))
    3
    """
    if isinstance(sea, str | int):
        text = str(sea).lower().replace(" ", "")
        sea = list(FLAVOURS)[: COUNTS[text]] if text in COUNTS else text.split(",")
    if not isinstance(sea, Iterable):
        raise InputError(f"the sea must be such as 2+1+1 or u,d,s,c=1.3, not {sea!r}")
    quarks = [_quark(item) for item in (sea.items() if isinstance(sea, Mapping) else sea)]
    quarks.sort(key=lambda quark: list(FLAVOURS).index(quark.flavour))
    if (named := [quark.flavour for quark in quarks]) != list(FLAVOURS)[: len(quarks)]:
        raise InputError(
            f"the sea must name each of its flavours once and skip none of {', '.join(FLAVOURS)} "
            f"below its heaviest, but it has {', '.join(named)}"
        )
    return tuple(quarks)


def _quark(item: Any) -> SeaQuark:
    parts = item.split("=") if isinstance(item, str) else item
    if not isinstance(parts, list | tuple) or len(parts) not in (1, 2):
        raise InputError(f"a sea quark is a flavour with an optional mass, such as s or c=1.3, not {item!r}")
    name = str(parts[0]).strip().lower()
    for letter, word in FLAVOURS.items():
        if name in (letter, word):
            return SeaQuark(letter, _mass(letter, parts[1]) if len(parts) == 2 else None)
    raise InputError(
        f"the sea must be a count such as 2+1+1, or flavours out of {', '.join(FLAVOURS)}, not {name!r}"
    )


def _mass(flavour: str, given: Any) -> float | str | None:
    if given is None or given == VALENCE:
        return given
    try:
        mass = float(given) if isinstance(given, str | Real) and not isinstance(given, bool) else inf
    except ValueError:
        mass = inf
    if not 0 <= mass <= HEAVIEST:
        raise InputError(
            f"the mass of the sea quark {flavour} must be `{VALENCE}` or from 0 to {HEAVIEST:g} GeV, "
            f"not {given!r}"
        )
    return mass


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
    pt_order: str = "nlo"
    sea: tuple[SeaQuark, ...] | None = None  # anything that `sea_quarks` reads; None for `nf` flavours
    reference_mass: float = 0.0  # m̄(2 GeV) of the valence quark in the denominator of r_b
    reference_ratio: float = 0.0  # or its mass over that of the numerator
    band: str = (
        "interval"  # "paper" has the ends of the interval only, with the running of the paper's figures
    )
    lambda_msbar: float | None = None  # Λ of the theory with the sea's flavours, in place of `alpha_s`
    lambda_msbar_error: float = 0.0
    missing_orders: str = "larger"  # at NNLO, of the scale error and the bubble chain's remainder; or "scale"
    power_corrections: str = "condensates"  # as an error; "corrected" adds them; "counting" only guesses
    gluon_condensate: float = 0.012  # ⟨αs G²/π⟩; Ioffe and Zyablyuk (2003) find 0.009(7)
    gluon_condensate_error: float = 0.012
    chiral_condensate: float = 0.023  # −⟨ψ̄ψ⟩ at 2 GeV: McNeile et al. (2013)
    chiral_condensate_error: float = 0.005
    quote_at: tuple[float, ...] = ()  # further scales at which a fitted mass is given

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
        given = {key: value for key, value in inputs.items() if value is not None}
        if "lambda_msbar" in given and given.keys() & {"alpha_s", "alpha_s_error"}:
            raise InputError("lambda_msbar and its error replace alpha_s and its error; give only one kind")
        return cls(quark, **QUARKS[quark] | given)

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
        object.__setattr__(self, "pt_order", order_name(self.order))
        for name, choices in CHOICES.items():
            if getattr(self, name) not in choices:
                raise InputError(f"{name} must be {' or '.join(choices)}, not {getattr(self, name)!r}")
        for name in "gluon_condensate", "chiral_condensate":
            _require_between(name, getattr(self, name), -MAX_CONDENSATE, MAX_CONDENSATE)
            _require_between(f"{name}_error", getattr(self, f"{name}_error"), 0, MAX_CONDENSATE)
        self._check_further_scales()
        self._check_reference()
        self._check_sea()

    def _check_further_scales(self) -> None:
        scales = finite_array("quote_at", self.quote_at).ravel().tolist()
        for mu in scales:
            _require_between("quote_at", mu, *LIMITS)
        object.__setattr__(self, "quote_at", tuple(scales))

    def _check_reference(self) -> None:
        if self.reference_mass in ("s", "strange"):
            object.__setattr__(self, "reference_mass", STRANGE_MASS)
        _require_between("reference_mass", self.reference_mass, 0, LIMITS[1])
        _require_between("reference_ratio", self.reference_ratio, 0, LIMITS[1])
        if self.reference_mass and self.reference_ratio:
            raise InputError("give only one of reference_mass and reference_ratio")
        if self.reference_ratio == 1:
            raise InputError("with reference_ratio = 1, r_b is 1 at any mass")

    def _check_sea(self) -> None:
        if self.sea is not None:
            object.__setattr__(self, "sea", sea_quarks(self.sea))
        if self.lambda_msbar is not None:
            _require_between("lambda_msbar", self.lambda_msbar, 0.001, 1)
            _require_between("lambda_msbar_error", self.lambda_msbar_error, 0, self.lambda_msbar)
        elif self.lambda_msbar_error:
            raise InputError("lambda_msbar_error needs lambda_msbar")
        elif self.sea_nf < 3:
            raise InputError(
                f"αs(M_Z) does not fix the coupling of a sea with {self.sea_nf} flavours; "
                "give that theory's Λ with --lambda-msbar"
            )

    @property
    def order(self) -> int:
        """The highest power of αs in an observable."""
        return order_number(self.pt_order, highest_order(BILINEARS))

    @property
    def counts_bubble_chain(self) -> bool:
        """Whether the error from missing orders is at least the bubble chain's remainder."""
        return self.order >= NNLO and self.missing_orders == "larger"

    @property
    def sea_nf(self) -> int:
        """The number of flavours of the theory in which the observable is expanded."""
        return self.nf if self.sea is None else len(self.sea)

    @property
    def mass_nf(self) -> int:
        """The number of flavours of `mass`. No decoupling leads out of a sea without the strange quark."""
        return self.nf if self.sea_nf >= 3 else self.sea_nf

    @property
    def sea_masses(self) -> dict[str, float | str]:
        """The mass of each sea flavour, with the defaults filled in."""
        usual: dict[str, float | str] = {"u": 0.0, "d": 0.0, "s": STRANGE_MASS}
        usual |= {"c": self.charm_threshold, "b": self.bottom_threshold, self.quark[0]: VALENCE}
        quarks = sea_quarks(list(FLAVOURS)[: self.nf]) if self.sea is None else self.sea
        return {flavour: usual[flavour] if mass is None else mass for flavour, mass in quarks}

    @property
    def notes(self) -> tuple[str, ...]:
        """The order, the sea, the scales and the condensates, in sentences to print beside a result."""
        sea = ", ".join(
            f"{flavour} ({mass if mass == VALENCE else f'{mass:g} GeV'})" if mass else flavour
            for flavour, mass in self.sea_masses.items()
        )
        theory = f"{self.pt_order.upper()}, sea: {sea or 'none'}; the mass is that of nf = {self.mass_nf}"
        if self.mass_nf != self.sea_nf:
            theory += f", converted from nf = {self.sea_nf}"
        if self.order > NNLO and any(self.sea_masses.values()):
            theory += "; the sea's masses enter the term of NNLO alone"
        if self.lambda_msbar is not None:
            theory += f"; αs from Λ = {self.lambda_msbar:g} ± {self.lambda_msbar_error:g} GeV"
        low, high = min(self.variation), max(self.variation)
        factors = f"{low:g} to {high:g}"
        if self.band == "paper":
            factors = " and ".join(f"{factor:g}" for factor in self.variation)
        band = f"scale variation: μ = {factors} times the central scale"
        if low >= 1:
            band += ", cut off below it"
        if self.band == "paper":
            band += "; the paper's band, which understates the error"
        if self.power_corrections == "counting":
            return theory, band
        condensates = (
            f"condensates, {'in the value' if self.power_corrections == 'corrected' else 'as an error'}: "
            f"gluon {self.gluon_condensate:g} ± {self.gluon_condensate_error:g} GeV⁴, "
            f"chiral {self.chiral_condensate:g} ± {self.chiral_condensate_error:g} GeV³"
        )
        return theory, band, condensates

    @property
    def mass_name(self) -> str:
        """What `mass` means, such as m_b(m_b) or m_s(2 GeV)."""
        symbol = f"m_{self.quark[0]}"
        return f"{symbol}({symbol if self.mass_scale is None else f'{self.mass_scale:g} GeV'})"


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
