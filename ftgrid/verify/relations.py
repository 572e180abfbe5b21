"""Exact relations between integrals: differential equations, and the cancellation of poles."""

from dataclasses import dataclass

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.errors import InputError
from ftgrid.grid.interpolation import InterpolatedGrid
from ftgrid.grid.model import Samples
from ftgrid.renormalisation.bare_sums import BareSums
from ftgrid.renormalisation.counterterms import terms
from ftgrid.renormalisation.vevs import BILINEARS, VEVS
from ftgrid.verify.comparison import Residual, common_orders, fewest_replicas, on_orders
from ftgrid.vev.core import shipped_grid


@dataclass(frozen=True)
class Equation:
    """(∂_t − 2m²) integral = m² Σ coefficient × source: Takaura et al. (2025), eqs. 2.34, 2.43 and 2.44."""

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
    """Renormalisation removes all poles of one colour structure of a VEV.

    For the paper's S2 and R2 the one-loop grid is under test too. A `derived` sum takes its counterterms
    from the shipped grids, which are far more precise than it.
    """

    vev: str
    structure: str = "CF"
    derived: str | None = None

    @property
    def title(self) -> str:
        return f"poles of {self.derived or self.vev}"

    @property
    def loops(self) -> int:
        return VEVS[self.vev].order_of(self.structure) + 1

    @property
    def names(self) -> tuple[str, ...]:
        return (self.derived,) if self.derived else (f"{self.vev}1", f"{self.vev}2")

    def order_needed(self, order: int) -> int:
        return 0

    def residual(self, grids: list[InterpolatedGrid], m2t: Floats) -> Residual:
        """Poles cancel against counterterms; those deeper than any counterterm vanish by themselves."""
        vev, main = VEVS[self.vev], grids[-1]
        lower = {term.structure for term in terms(vev.name, self.structure)} - {self.structure}
        partners = {each: shipped_grid(vev.grid_name(each)) if self.derived else grids[0] for each in lower}
        for structure, partner in partners.items():
            if not vev.is_massless(structure):
                m2t = m2t[(partner.range[0] <= m2t) & (m2t <= partner.range[1])]
        if not len(m2t):
            raise InputError("all points lie outside the shipped grids, which give the counterterms")
        sums = BareSums(vev, partners | {self.structure: main}, m2t)
        # In the normalisation of the bare grid. Its poles may pass through zero, so its size is the measure.
        unit = 4 ** (self.loops - 1) / abs(vev.normalisation) * m2t ** (vev.power_of_mass / 2)
        poles = sums.poles(self.structure)
        orders = np.array([*poles])
        value, error = np.array([(pole.value, pole.error) for pole in poles.values()]).swapaxes(0, 1) * unit
        return Residual(
            m2t, orders, value, error, abs(main.at(m2t).value).max(axis=0), fewest_replicas(*grids)
        )


Relation = Equation | Finiteness

RELATIONS: tuple[Relation, ...] = (
    Equation("I7", {"I5": 1, "I6": -2}),
    Equation("I11", {"I8": -2}),
    Equation("J13", {"J4": 1, "J12": -2}),
    Equation("J18", {"J15": -2}),
    *map(Finiteness, BILINEARS),
)
DERIVED_POLES = tuple(
    Finiteness(vev.name, structure, f"{vev.name}{order + 1}_{structure.replace('*', '')}")
    for vev in VEVS.values()
    for order, structures in enumerate(vev.structures[1:], 1)
    for structure in structures
)
