"""A definition as finite integrals over unit cubes: plain data, which is cached as JSON."""

import json
from dataclasses import asdict, dataclass

from ftgrid.sectors.cubes import Axis, Cube


@dataclass(frozen=True)
class Kernel:
    """An integrand in the Schwinger parameters, homogeneous of degree 0."""

    body: str
    variables: int
    z_terms: int
    eps_terms: int
    operations: int
    span: int  # the degree of its denominator


@dataclass(frozen=True)
class SectorSum:
    """ε^leading_order Σ_i series[i] ε^i z^(z_power + z_eps ε) Σ_cubes weight ∫ dy/y kernel."""

    kernel: int
    leading_order: int
    series: list[float]
    z_power: float
    z_eps: int
    masses: list[float]  # the coefficient of each variable in X; all zero if the kernel has no damping
    cubes: list[Cube]

    @property
    def has_few_dimensions(self) -> bool:
        """So few that lattices resolve the integrand, and the error falls as a high power of their size."""
        return self.dimension <= 4

    @property
    def damped(self) -> bool:
        return any(self.masses)

    @property
    def mass_range(self) -> tuple[float, float]:
        present = [mass for mass in self.masses if mass] or [1.0]
        return min(present), max(present)

    @property
    def dimension(self) -> int:
        return len(self.cubes[0].axes)


@dataclass(frozen=True)
class Problem:
    """The sum of its parts."""

    kernels: list[Kernel]
    parts: list[SectorSum]

    @property
    def leading_order(self) -> int:
        return min([0, *(part.leading_order for part in self.parts)])

    @property
    def has_few_dimensions(self) -> bool:
        return all(part.has_few_dimensions for part in self.parts)

    def to_json(self) -> str:
        return json.dumps(asdict(self))

    @classmethod
    def from_json(cls, text: str) -> "Problem":
        data = json.loads(text)
        for part in data["parts"]:
            part["cubes"] = [Cube(weight, tuple(Axis(*a) for a in axes)) for weight, axes in part["cubes"]]
        return cls(
            [Kernel(**kernel) for kernel in data["kernels"]], [SectorSum(**part) for part in data["parts"]]
        )
