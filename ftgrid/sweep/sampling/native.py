"""This module calls the runtime for step 4 of docs/method.md, and mirrors the structures of job.h."""

import ctypes
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ftgrid.arrays import Floats
from ftgrid.errors import FtgridError
from ftgrid.sweep.codegen.integrand import DENOMINATOR, LARGEST_VARIABLE, Integers, Integrand
from ftgrid.sweep.sampling.bins import Bins

VALUE, SLOPE, BIAS, MAGNITUDE = range(4)  # the quantities of a result: see `Sums`
_SUBTRACTION = np.dtype(
    [(name, "i8") for name in ("code", "instructions", "outputs", "z_terms", "eps_terms", "offset", "series")]
    + [("fraction_count", "i8"), ("fractions", "i8")]
)
_CUBE = np.dtype(
    [(name, "i8") for name in ("subtraction", "dimension", "lattice")]
    + [("seed", "u8"), ("weight", "f8"), ("closes", "i8")]
)
# The ways in which the runtime evaluates kernels, by its `lanes` and `machine_code`
CODE_PATHS = {
    (8, 1): "avx512-machine-code",
    (8, 0): "avx512-interpreted",
    (4, 1): "avx2-machine-code",
    (4, 0): "avx2-interpreted",
    (2, 0): "plain-interpreted",
}


class _Job(ctypes.Structure):
    """The structure `Job` of job.h."""

    _fields_ = (
        ("subtractions", ctypes.c_void_p),
        *((name, ctypes.c_int64) for name in ("subtraction_count", "variables", "z_terms", "orders")),
        *((name, ctypes.c_void_p) for name in ("vertices", "rates", "corners")),
        *((name, ctypes.c_int64) for name in ("cube_count", "width")),
        *((name, ctypes.c_void_p) for name in ("cubes", "axes", "generators")),
        *((name, ctypes.c_int64) for name in ("slice", "slices", "absolute", "moments", "bins", "points")),
        *((name, ctypes.c_int64) for name in ("scale_bits", "bin_bits")),
        *(
            (name, ctypes.c_void_p)
            for name in ("basis", "neglected", "importance", "centres", "units", "stop")
        ),
        *((name, ctypes.c_int64) for name in ("lanes", "machine_code")),
    )


class LatticeRules(NamedTuple):
    """Some cubes of an integrand, each with its lattice and its transforms."""

    integrand: Integrand
    orders: int  # in ε, from the integrand's deepest pole
    cubes: Integers
    points: Integers  # [cubes]
    generators: Integers  # [cubes, at least the axes]
    axes: NDArray[np.void]  # [cubes, axes]
    apex: Floats
    seeds: Integers  # [cubes]
    groups: list[int]  # how many cubes in turn share each result
    absolute: bool = False  # whether the absolute value of each weight is added up instead


class Sums(NamedTuple):
    """What the runtime has added up for each shift and each group of cubes.

    The quantities are the value, its z d/dz, what binning, underflow and roots may have cost, and the size
    of the terms. All that belongs to z^k is to be multiplied by 2^(unit − k `Bins.scale_bits`).
    """

    sums: Floats  # [shifts, groups, quantity, power of z, order, z]
    centres: Floats  # [shifts, groups, axes + 1]: see `Job` in job.h; only filled for an `importance`
    units: Integers  # [shifts, groups]
    code_path: str


def integrate(
    runtime: Callable[..., int],
    rules: LatticeRules,
    z: Floats,
    bins: Bins | None,
    shifts: range,
    stop: ctypes.c_int64,
    part: tuple[int, int] = (0, 1),
    importance: Floats | None = None,
) -> Sums:
    """Sample the lattices with these shifts, or one of several parts of their points."""
    integrand, count = rules.integrand, len(rules.cubes)
    subtractions, width = _subtractions(integrand), rules.axes.shape[1]
    cubes = np.zeros(count, _CUBE)
    cubes["subtraction"], cubes["weight"] = integrand.subtraction[rules.cubes], integrand.weight[rules.cubes]
    cubes["dimension"], cubes["lattice"] = integrand.dimension[rules.cubes], rules.points
    cubes["seed"] = rules.cubes + rules.seeds
    cubes["closes"][np.cumsum(rules.groups) - 1] = True
    generators = np.ascontiguousarray(rules.generators[:, :width])
    apex = np.log2(rules.apex) + min(LARGEST_VARIABLE, DENOMINATOR // max(1, integrand.span))
    centres = np.zeros((len(shifts), len(rules.groups), width + 1))
    units = np.zeros((len(shifts), len(rules.groups)), np.int64)
    job = _Job(
        subtractions=subtractions.ctypes.data,
        subtraction_count=len(subtractions),
        variables=len(apex),
        z_terms=integrand.z_terms,
        orders=rules.orders,
        vertices=apex.ctypes.data,
        cube_count=count,
        width=width,
        cubes=cubes.ctypes.data,
        axes=rules.axes.ctypes.data,
        generators=generators.ctypes.data,
        slice=part[0],
        slices=part[1],
        absolute=rules.absolute,
        moments=16,
        points=len(z),
        units=units.ctypes.data,
        stop=ctypes.addressof(stop),
    )
    if regions := integrand.regions:
        corners, rates = (
            np.ascontiguousarray(table[rules.cubes, :size])
            for table, size in ((regions.corners, 1 + width), (regions.rates, width))
        )
        job.vertices, job.corners, job.rates = (a.ctypes.data for a in (regions.vertices, corners, rates))
    if bins:
        job.bins, job.moments = bins.basis.shape[2:]
        job.scale_bits, job.bin_bits = bins.scale_bits, bins.bin_bits
        job.basis, job.neglected = bins.basis.ctypes.data, bins.neglected.ctypes.data
    if importance is not None:
        job.importance, job.centres = importance.ctypes.data, centres.ctypes.data
    sums = np.zeros((len(shifts), len(rules.groups), 4, integrand.z_terms, rules.orders, len(z)))
    if not runtime(ctypes.addressof(job), shifts.start, len(shifts), sums.ctypes.data):
        raise FtgridError("the integration was stopped, or ran out of memory")
    return Sums(sums, centres, units, CODE_PATHS[job.lanes, job.machine_code])


@lru_cache(maxsize=8)
def _subtractions(integrand: Integrand) -> NDArray[np.void]:
    """Give an integrand's kernels as the `Subtraction` of job.h, which points into their arrays."""
    table = np.zeros(len(integrand.subtractions), _SUBTRACTION)
    for number, (kernel, poles, series) in enumerate(integrand.subtractions):
        code = kernel.instructions.ctypes.data, len(kernel.instructions)
        outputs = kernel.outputs.ctypes.data, kernel.z_terms, kernel.eps_terms
        fractions = len(kernel.fractions), kernel.fractions.ctypes.data
        table[number] = *code, *outputs, integrand.poles - poles, series.ctypes.data, *fractions
    return table
