"""From a Schwinger form to its cubes and kernels. The result serves every order in ε."""

from functools import cache

import numpy as np

from ftgrid.engine import MAX_ORDER
from ftgrid.errors import InputError
from ftgrid.schwinger.form import Form, degree
from ftgrid.schwinger.prefactor import Linear, Prefactor
from ftgrid.sectors.subtraction import finite_pieces
from ftgrid.sweep.codegen.integrand import MAX_DIMENSION, Integrand, Subtraction
from ftgrid.sweep.codegen.kernel import kernel

# Terms of a series in ε that are kept: the orders that can be asked for, and room for any poles in front.
SERIES_TERMS = MAX_ORDER + 88


def analyse(form: Form, digest: str, name: str) -> Integrand:
    """`name` is that of the definition, for messages."""
    if len(form.variables) > MAX_DIMENSION + 1:
        raise InputError(
            f"{name} has too many lines and flow times for the sweep engine: "
            f"{len(form.variables)} Schwinger parameters, of at most {MAX_DIMENSION + 1}"
        )
    kernel_for = cache(lambda divergences: kernel(form, divergences))
    subtractions, cubes = [], []
    for number, (divergences, poles, members) in enumerate(finite_pieces(form, name)):
        factor = Prefactor.ratio(1, Linear(0, 1).rising(1) ** poles)
        for divergence in divergences:
            factor *= Prefactor.ratio(1, divergence.omega.rising(divergence.steps))
        series = np.array(factor.series(SERIES_TERMS))
        subtractions.append(Subtraction(kernel_for(divergences), -factor.leading_order, series))
        cubes += [(number, cube) for cube in members]
    dimensions = np.array([len(cube.axes) for _, cube in cubes], np.int64)
    axes = np.zeros((len(cubes), dimensions.max(initial=0), 3), np.int64)
    for row, (_, cube) in zip(axes, cubes, strict=True):
        row[: len(cube.axes)] = np.reshape(cube.axes, (-1, 3))
    variables = form.numerator.context().gens()[:-1]
    everything = range(len(variables))
    return Integrand(
        digest=digest,
        masses=np.array([float(form.damping.X[x.monomial(0)]) if form.damping else 0.0 for x in variables]),
        span=sum(degree(base, everything) * max(0, -power.const, -power.eps) for base, power in form.factors),
        subtractions=subtractions,
        subtraction=np.array([number for number, _ in cubes], np.int64),
        weight=np.array([cube.weight for _, cube in cubes]),
        dimension=dimensions,
        axes=axes,
    )
