"""From a definition to finite integrals: sectors, their divergent rays, and the faces that these leave."""

from ftgrid.definition.model import Definition
from ftgrid.engine import MAX_ORDER
from ftgrid.errors import InputError
from ftgrid.schwinger.prefactor import Linear, Prefactor
from ftgrid.schwinger.reduce import reduced_forms
from ftgrid.sectors.subtraction import finite_pieces
from ftgrid.sweep.codegen.kernel import kernel
from ftgrid.sweep.problem import Kernel, Problem, SectorSum
from ftgrid.sweep.sampling.lattices import MAX_DIMENSION


def analyse(definition: Definition) -> Problem:
    """All symbolic work of the engine. The result serves every order in ε."""
    kernels: dict[Kernel, int] = {}
    parts = []
    for form in reduced_forms(definition):
        if len(form.variables) > MAX_DIMENSION + 1:
            raise InputError(
                f"{definition.name} has too many lines and flow times for the sweep engine: "
                f"{len(form.variables)} Schwinger parameters, of at most {MAX_DIMENSION + 1}"
            )
        masses = [
            float(form.damping.X[x.monomial(0)]) if form.damping else 0.0
            for x in form.numerator.context().gens()[:-1]
        ]
        for divergences, poles, cubes in finite_pieces(form, definition.name):
            prefactor = form.prefactor * Prefactor.ratio(1, Linear(0, 1).rising(1) ** poles)
            for divergence in divergences:
                prefactor *= Prefactor.ratio(1, divergence.omega.rising(divergence.steps))
            index = kernels.setdefault(kernel(form, divergences), len(kernels))
            leading = prefactor.leading_order
            series = prefactor.series(MAX_ORDER - leading + 1)
            parts.append(SectorSum(index, leading, series, float(form.z_power), form.z_eps, masses, cubes))
    return Problem(list(kernels), parts)
