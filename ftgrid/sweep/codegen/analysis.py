"""This module takes one Schwinger form through steps 2 and 3 of docs/method.md, to its cubes and kernels."""

from dataclasses import replace
from functools import cache, cached_property
from itertools import chain
from math import ceil, log2, prod

import numpy as np
from flint import fmpq_mpoly

from ftgrid.arrays import Floats
from ftgrid.definition.model import Linear
from ftgrid.engine import MAX_ORDER
from ftgrid.errors import InputError
from ftgrid.schwinger.form import Form, degree
from ftgrid.schwinger.prefactor import Prefactor, rising
from ftgrid.schwinger.scales import check_separation, separation
from ftgrid.sectors.cubes import Cube
from ftgrid.sectors.subtraction import finite_pieces, sector_cells
from ftgrid.sweep.codegen.bands import plain_band, steepness_of
from ftgrid.sweep.codegen.integrand import MAX_DIMENSION, Integrand, Subtraction, ZBand
from ftgrid.sweep.codegen.kernel import Kernels
from ftgrid.sweep.codegen.regions import RegionCells

# Terms of a series in ε that are kept: the orders that can be asked for, and room for any poles in front.
SERIES_TERMS = MAX_ORDER + 88
MAX_RATIO = 1e30  # of squared masses or of flow times
_PLAIN_RATIO = 32  # up to which sectors that are blind to coefficients will do
_ORDINARY_POWERS = 10  # of ρ and of ε together, whose rounding the usual bar holds
_ROUNDING_OF_EDGES = 4  # in units of 2^−53: the cubes of a cell meet only that exactly


def check_limits(form: Form, name: str) -> None:
    """Refuse a form with too many variables or too large a ratio of scales, by its definition's `name`."""
    if len(form.variables) > MAX_DIMENSION + 1:
        raise InputError(
            f"{name} has too many lines and flow times for the sweep engine: "
            f"{len(form.variables)} Schwinger parameters, of at most {MAX_DIMENSION + 1}"
        )
    check_separation(form, name, MAX_RATIO, "the sweep engine")


def has_separated_scales(form: Form) -> bool:
    """Say whether a form's coefficients differ so much that it must be cut by regions."""
    return separation(form, log2(_PLAIN_RATIO)) > log2(_PLAIN_RATIO)


@cache
def _divisor(divergences: tuple[tuple[Linear, int], ...]) -> tuple[int, Floats]:
    """Give the number of poles and the series of 1/Π (ω)_n, which integration by parts puts in front."""
    factor = Prefactor.ratio(1, prod(rising(omega, steps) for omega, steps in divergences))
    return -factor.leading_order, np.array(factor.series(SERIES_TERMS))


def _is_exact(polynomial: fmpq_mpoly) -> bool:
    """Say whether doubles hold all its coefficients."""
    return all(c.height_bits() <= 53 and int(c.q).bit_count() == 1 for c in polynomial.coeffs())


class FormAnalysis:
    """The integrands of one form, which share their kernels."""

    def __init__(self, form: Form, name: str, order: int = MAX_ORDER) -> None:
        """Prepare integrands that are good through ε^order, counted without the prefactor."""
        self._form, self._name, self._order, self._kernels = form, name, order, Kernels(form)

    @cached_property
    def steepness(self) -> float:
        """The highest power of ρ in any term of the form."""
        return steepness_of(self._form)

    @cached_property
    def _conditioning(self) -> float:
        """Give the round-off beyond that of an ordinary form. A power multiplies the rounding of its base."""
        form = self._form
        of_constants = sum(abs(float(power.const)) for base, power in form.factors if not _is_exact(base))
        if form.damping and not _is_exact(form.damping.X):
            of_constants += self.steepness
        in_eps = sum(abs(float(power.eps)) for _, power in form.factors)
        return float(of_constants + max(0, in_eps + self.steepness - _ORDINARY_POWERS) / 2)

    def integrand(self, digest: str, by_regions: bool, band: ZBand | None = None) -> Integrand:
        """Give the form's integrand in the usual sectors, or in the regions of one band of z."""
        form = self._form
        regions = RegionCells(form, band) if by_regions else None
        subtractions: list[Subtraction] = []
        cubes: list[Cube] = []
        numbers: list[int] = []
        cells = regions.cells if regions else sector_cells(form)
        for divergences, pieces in finite_pieces(form, cells, self._name).items():
            members = [cube for piece in pieces for cube in regions.cubes(piece)] if regions else pieces
            poles, series = _divisor(tuple(sorted((each.omega, each.steps) for each in divergences)))
            if members and (made := self._kernels.of(divergences, max(1, self._order + poles + 1))):
                cubes += members
                numbers += [len(subtractions)] * len(members)
                subtractions.append(Subtraction(made, poles, series))
        dimensions = np.array([len(cube.axes) for cube in cubes], np.int64)
        axes = np.zeros((len(cubes), dimensions.max(initial=0), 3), np.int64)
        listed = np.fromiter(chain.from_iterable(axis for cube in cubes for axis in cube.axes), np.int64)
        axes[np.arange(axes.shape[1]) < dimensions[:, None]] = listed.reshape(-1, 3)
        variables = form.numerator.context().gens()[:-1]
        everything = range(len(variables))
        integrand = Integrand(
            digest=digest,
            order=self._order,
            masses=np.array(
                [float(form.damping.X[x.monomial(0)]) if form.damping else 0.0 for x in variables]
            ),
            span=sum(degree(base, everything) * ceil(max(0, -n.const, -n.eps)) for base, n in form.factors),
            steepness=self.steepness,
            conditioning=self._conditioning + _ROUNDING_OF_EDGES * by_regions,
            band=band,
            subtractions=subtractions,
            subtraction=np.array(numbers, np.int64),
            weight=np.array([cube.weight for cube in cubes]),
            dimension=dimensions,
            axes=axes,
            regions=regions.regions(cubes) if regions else None,
        )
        if form.damping and not by_regions:
            return replace(integrand, band=plain_band(axes, integrand.mass_range))
        return integrand
