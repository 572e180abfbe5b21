"""The gauge group and the quarks' representation, as the numbers that multiply the colour structures."""

import warnings
from dataclasses import dataclass
from math import ceil, isclose, prod
from typing import NamedTuple

from ftgrid.arrays import finite_array
from ftgrid.errors import InputError, ValidityWarning

_TYPED = 1e-3  # the relative tolerance for a fraction that is typed as a decimal, such as 1.333
_LARGEST = 1e9  # of any of the numbers, which keeps their products far within the range of floats


class _Representation(NamedTuple):
    name: str
    TF: float
    CF: float
    dimension: float


@dataclass(frozen=True)
class Group:
    """The invariants of a simple gauge group with quarks in one representation. The default is QCD.

    Attributes:
        CA: The Casimir of the gluons.
        CF: The Casimir of the quarks.
        TF: The index of the quarks' representation.
        NA: The number of gluons.
        dimension: The dimension of the quarks' representation.
    """

    CA: float = 3
    CF: float = 4 / 3
    TF: float = 1 / 2
    NA: float = 8
    dimension: float = 3

    @classmethod
    def of(
        cls,
        Nc: float | None = None,
        CF: float | None = None,
        TF: float | None = None,
        CA: float | None = None,
    ) -> "Group":
        """Complete a user's numbers, and warn if they describe no representation.

        The group is SU(Nc), unless `Nc` and `CA` are both given and differ. Then it is any other, and `Nc`
        is the dimension of the quarks' representation. Either way dimension × CF = NA × TF.

        >>> Group.of(Nc=2, TF=2)
        Group(CA=2.0, CF=2.0, TF=2.0, NA=3.0, dimension=3.0)
        """
        Nc, CF, TF, CA = map(_checked, ("Nc", "CF", "TF", "CA"), (Nc, CF, TF, CA))
        if Nc is not None and CA is not None and Nc != CA:
            return _other_group(Nc, CF, TF, CA)
        if Nc is None and CA == 0:
            raise InputError("CA = 0 is that of no SU(Nc); for another group give Nc, CF and TF too")
        return _special_unitary(Nc or CA or 3, CF, TF or 1 / 2)

    @property
    def is_qcd(self) -> bool:
        """Whether this is SU(3) with quarks in the fundamental representation."""
        return (self.CA, self.TF, self.NA) == (3, 1 / 2, 8) and isclose(self.CF, 4 / 3, rel_tol=_TYPED)

    @property
    def most_flavours(self) -> int:
        """The most Dirac flavours that keep asymptotic freedom, which needs 4 TF nf < 11 CA."""
        return ceil(11 * self.CA / (4 * self.TF) - 1e-9) - 1  # round-off must not admit β₀ = 0

    def weight(self, structure: str, **flavours: float) -> float:
        """The value of a colour structure, for these numbers of `flavours`.

        Each sea loop brings one TF and one number of flavours. Any further TF only fills up the name of
        an operator's structure, and stands for 1/2 in every group.

        >>> Group.of(Nc=2, TF=2).weight("CF*TF*nl", nl=3), Group.of(Nc=2, TF=2).weight("CF*TF")
        (12.0, 1.0)
        """
        factors = {"1": 1, "": 1, "CA": self.CA, "CF": self.CF, "NA": self.NA, "TF": 1 / 2}
        factors |= {name: 2 * self.TF * count for name, count in flavours.items()}
        return prod(factors[name] for name in structure.split("*"))

    def __str__(self) -> str:
        return (
            f"CA = {self.CA:g}, CF = {self.CF:g}, TF = {self.TF:g}, "
            f"{self.NA:g} gluons and quarks of dimension {self.dimension:g}"
        )


def _checked(name: str, given: float | None) -> float | None:
    if given is None:
        return None
    numbers = finite_array(name, given, positive=name in ("Nc", "TF"))
    if numbers.size != 1 or not (numbers.item() == 0 or 1 / _LARGEST <= numbers.item() <= _LARGEST):
        raise InputError(f"{name} must be one number from {1 / _LARGEST:g} to {_LARGEST:g}, not {given}")
    return numbers.item()


def _usual_representations(N: float) -> list[_Representation]:
    """The representations of SU(N) with one or two indices."""
    found = [
        _Representation("fundamental", 1 / 2, (N - 1 / N) / 2, N),
        _Representation("adjoint", N, N, N**2 - 1),
        _Representation("symmetric", (N + 2) / 2, (N - 1) * (N + 2) / N, N * (N + 1) / 2),
        _Representation("antisymmetric", (N - 2) / 2, (N + 1) * (N - 2) / N, N * (N - 1) / 2),
    ]
    return [found[0], *(each for each in found[1:] if each.TF > 0 and each.CF > 0)]


def _special_unitary(N: float, CF: float | None, TF: float) -> Group:
    """SU(N), where TF tells the usual representations apart, and any other needs CF too."""
    if N < 1:
        raise InputError(f"SU(Nc) needs an Nc of at least 1, not {N:g}")
    usual, NA = _usual_representations(N), N**2 - 1
    if chosen := next((each for each in usual if isclose(each.TF, TF, rel_tol=_TYPED)), None):
        if CF is not None and not isclose(CF, chosen.CF, rel_tol=_TYPED):
            meant = [each for each in usual if isclose(each.CF, CF, rel_tol=_TYPED)]
            advice = f"; for the {meant[0].name} one, give TF = {meant[0].TF:g}" if meant else ""
            _warn(
                f"CF = {CF:g} does not fit TF = {TF:g} and CA = {N:g}, which are those of the {chosen.name} "
                f"representation of SU({N:g}), with CF = {chosen.CF:g}{advice}"
            )
        return Group(N, chosen.CF if CF is None else CF, TF, NA, chosen.dimension)
    if not CF:
        raise InputError(
            f"TF = {TF:g} is that of no representation of SU({N:g}) with one or two indices; "
            "give its positive CF too"
        )
    dimension = _whole(NA * TF / CF)
    if dimension % 1 or dimension < N:
        _warn(
            f"CF = {CF:g} does not fit TF = {TF:g} and CA = {N:g}: no representation of SU({N:g}) has "
            f"the dimension (Nc² − 1) TF/CF = {dimension:g}"
        )
    return Group(N, CF, TF, NA, dimension)


def _other_group(dimension: float, CF: float | None, TF: float | None, CA: float) -> Group:
    if not (CF and TF):
        raise InputError(
            f"CA = {CA:g} is not that of SU({dimension:g}). For another group give its positive CF and "
            "TF too, and the dimension of the quarks' representation as Nc"
        )
    NA = _whole(dimension * CF / TF)
    if NA % 1:
        _warn(
            f"CF = {CF:g} does not fit TF = {TF:g} and quarks of dimension Nc = {dimension:g}: "
            f"the group would have Nc CF/TF = {NA:g} gluons"
        )
    return Group(CA, CF, TF, NA, dimension)


def _whole(number: float) -> float:
    """The nearest whole number if it is as near as typed decimals allow, or else the number itself."""
    return float(round(number)) if isclose(number, round(number), rel_tol=_TYPED) else number


def _warn(message: str) -> None:
    warnings.warn(message, ValidityWarning, stacklevel=5)  # the caller of the function that calls `Group.of`
