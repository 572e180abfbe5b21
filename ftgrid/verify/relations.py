"""Exact relations between the integrals of Takaura, Harlander, Lange, arXiv:2506.09537."""

from dataclasses import dataclass

import numpy as np

from ftgrid.grid.interpolation import InterpolatedGrid
from ftgrid.grid.model import Floats, Samples
from ftgrid.physics.renormalisation import POWER_OF_Z, leftover_pole
from ftgrid.verify.comparison import Residual, common_orders, fewest_replicas, on_orders


@dataclass(frozen=True)
class Equation:
    """(∂_t − 2m²) integral = m² Σ coefficient × source."""

    integral: str
    sources: dict[str, int]

    @property
    def title(self) -> str:
        return f"equation for {self.integral}"

    @property
    def names(self) -> tuple[str, ...]:
        return (self.integral, *self.sources)

    def order_needed(self, order: int) -> int:
        """Of the partners of a grid that ends at `order`."""
        return order

    def residual(self, grids: list[InterpolatedGrid], m2t: Floats) -> Residual:
        """With L loops and mass dimension D the integral is t^(Lε − D/2) F(z), so ∂_t = z d/dz − D/2 + Lε."""
        main, orders = grids[0], common_orders(*grids)
        value, *sources = (on_orders(grid.at(m2t), grid.eps_order, orders) for grid in grids)
        terms = [
            (m2t, on_orders(main.at(m2t, 1), main.eps_order, orders)),
            (-main.provenance.mass_dimension / 2 - 2 * m2t, value),
            (np.full_like(m2t, main.provenance.loops), on_orders(main.at(m2t), main.eps_order, orders - 1)),
        ]
        left = Samples(
            np.sum([factor * samples.replicas for factor, samples in terms], axis=0),
            np.sum([abs(factor) * samples.systematic for factor, samples in terms], axis=0),
        )
        right = [(c * m2t, each) for c, each in zip(self.sources.values(), sources, strict=True)]
        # Grids with the same seed may be correlated, so their errors add linearly.
        error = left.error + sum(abs(factor) * samples.error for factor, samples in right)
        difference = left.value - sum(factor * samples.value for factor, samples in right)
        size = np.max([abs(factor * samples.value) for factor, samples in [*terms, *right]], axis=(0, 1))
        return Residual(m2t, orders, difference, error, size, fewest_replicas(*grids))


@dataclass(frozen=True)
class Finiteness:
    """Renormalising the mass and the quark field removes all poles of a VEV."""

    vev: str

    @property
    def title(self) -> str:
        return f"poles of {self.vev}"

    @property
    def names(self) -> tuple[str, ...]:
        return f"{self.vev}1", f"{self.vev}2"

    def order_needed(self, order: int) -> int:
        return 0

    def residual(self, grids: list[InterpolatedGrid], m2t: Floats) -> Residual:
        """The 1/ε pole cancels against the counterterm; deeper poles have none, and vanish by themselves."""
        one_loop, two_loop = grids
        leftover = leftover_pole(self.vev, one_loop, two_loop, m2t)
        bare, deep = two_loop.at(m2t), two_loop.eps_order < -1
        # The bare pole may pass through zero, so all is measured against the largest bare coefficient.
        size = abs(bare.value).max(axis=0)
        unit = _normalisation(self.vev, m2t)
        return Residual(
            m2t,
            np.append(two_loop.eps_order[deep], -1),
            np.vstack([bare.value[deep], leftover.value / unit]),
            np.vstack([bare.error[deep], leftover.error / unit]),
            size,
            fewest_replicas(*grids),
        )


def _normalisation(vev: str, m2t: Floats) -> Floats:
    """|nlo| per unit of the bare two-loop coefficient."""
    return m2t ** -POWER_OF_Z[vev] / 8


Relation = Equation | Finiteness

RELATIONS: tuple[Relation, ...] = (
    Equation("I7", {"I5": 1, "I6": -2}),
    Equation("I11", {"I8": -2}),
    Equation("J13", {"J4": 1, "J12": -2}),
    Equation("J18", {"J15": -2}),
    Finiteness("S"),
    Finiteness("R"),
)
