"""The table of vacuum expectation values (VEVs), and the colour structures of each order.

A VEV has an order once `VEVS` lists its structures and their grids ship. Every command takes it from here.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ftgrid.errors import InputError

LO = "1"  # the colour structure of the leading order


@dataclass(frozen=True)
class Vev:
    """quantity = prefactor × Σ_n (αs/π)ⁿ Σ structure × part, with the parts of `structures[n]`."""

    name: str
    quantity: str  # in ASCII, for files
    latex: str
    prefactor: str
    power_of_mass: int  # that is divided out
    normalisation: float  # of a leading order that is 1 at z = 0, per unit of the one-loop grid
    quark_bilinear: bool  # then it takes Z_χ; otherwise it has a factor g0² at leading order
    structures: tuple[tuple[str, ...], ...]
    from_file: bool = False  # then its leading order need not be 1 at z = 0
    without_masses: bool = False  # whether its bare sums are the leading terms at z = 0

    @property
    def highest_order(self) -> int:
        """The last power of αs/π that has colour structures."""
        return len(self.structures) - 1

    def order_of(self, structure: str) -> int:
        """The power of αs/π that goes with a colour structure."""
        return next(order for order, listed in enumerate(self.structures) if structure in listed)

    def grid_name(self, structure: str) -> str:
        """The bare sum of a colour structure.

        >>> VEVS["S"].grid_name("CF"), VEVS["S"].grid_name("CA*CF"), VEVS["E"].grid_name("CA")
        ('S2', 'S3_CACF', 'E2_CA')
        """
        order = self.order_of(structure)
        suffix = f"_{structure.replace('*', '')}" if len(self.structures[order]) > 1 else ""
        return f"{self.name}{order + 1}{suffix}"

    def is_massless(self, structure: str) -> bool:
        """Whether the bare sum is a mere power of z."""
        return self.without_masses or not (self.quark_bilinear or "nh" in structure)


_OF_QUARKS = ((LO,), ("CF",), ("CF*CF", "CA*CF", "CF*TF*nl", "CF*TF*nh"))
_OF_GLUONS = (
    (LO,),
    ("CA", "TF*nl", "TF*nh"),
    ("CA*CA", "CA*TF*nl", "CA*TF*nh", "CF*TF*nl", "CF*TF*nh", "TF*TF*nl*nl", "TF*TF*nh*nl", "TF*TF*nh*nh"),
)

# S̄ and R̄: Takaura et al. (2025), eq. 3.5. E = G^a_μν G^a_μν/4: Lüscher (2010).
VEVS = {
    vev.name: vev
    for vev in (
        Vev("S", "t Sbar/mbar", r"\frac{t \bar S}{\bar m}", "-Nc/(8 pi^2)", 1, -1 / 2, True, _OF_QUARKS),
        Vev("R", "t^2 Rbar", r"t^2 \bar R", "-Nc/(8 pi^2)", 0, -1 / 2, True, _OF_QUARKS),
        Vev("E", "t^2 E", "t^2 E", "3 alpha_s (Nc^2 - 1)/(32 pi)", 0, 8 / 3, False, _OF_GLUONS),
    )
}
BILINEARS = tuple(name for name, vev in VEVS.items() if vev.quark_bilinear)


def colour_product(*structures: str) -> str:
    """
    >>> colour_product("TF*nl", LO, "CF")
    'CF*TF*nl'
    """
    return "*".join(sorted(f for each in structures for f in each.split("*") if f not in ("", LO))) or LO


def operator_vev(name: str, dimension: int, quark_bilinear: bool, derived: Sequence[Iterable[str]]) -> Vev:
    """t^(D/2) ⟨O⟩ with the prefactor and the structures of R or E, and the `derived` ones of each order.

    >>> operator_vev("O", 5, True, [[], ["NA"], []]).structures[2][4:]
    ('CA*NA', 'CF*NA', 'NA*TF*nh', 'NA*TF*nl')
    """
    model, structures = VEVS["R" if quark_bilinear else "E"], list[tuple[str, ...]]()
    factors = ["CA", "TF*nl", "TF*nh"] + ["CF"] * quark_bilinear  # of the counterterms at one loop
    further: set[str] = set()
    for usual, own in zip(model.structures[: len(derived)], derived, strict=True):
        further = {colour_product(lower, factor) for lower in further for factor in factors}
        further = further.union(own).difference(usual)
        structures.append((*usual, *sorted(further)))
    power = f"{dimension}/2" if dimension % 2 else str(dimension // 2)
    return replace(
        model,
        name=name,
        quantity=f"t^({power}) <{name}>" if dimension % 2 else f"t^{power} <{name}>",
        latex=rf"t^{{{power}}} \langle\mathrm{{{name}}}\rangle".replace("_", r"\_"),
        structures=tuple(structures),
        from_file=True,
    )


def find_vev(name: str, among: tuple[str, ...] = tuple(VEVS)) -> Vev:
    """The VEV of this name, in either letter case."""
    if not isinstance(name, str) or name.upper() not in among:
        raise InputError(f"the VEV must be {', '.join(among[:-1])} or {among[-1]}, not {name!r}")
    return VEVS[name.upper()]


def highest_order(among: Iterable[str] = VEVS) -> int:
    """The highest order that any of these VEVs has."""
    return max(VEVS[name].highest_order for name in among)
