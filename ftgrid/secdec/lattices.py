"""Generating vectors of rank-1 lattices, from a few points to two billion."""

import numpy as np

DIMENSIONS = 24
_SMALL_SIZES = (31, 43, 61, 89, 127, 181, 251, 359, 509, 719)


def lattice_ladder() -> list[tuple[int, list[int]]]:
    """(size, generator) for prime sizes that grow by about √2: pySecDec's, and smaller ones below them."""
    from pySecDec.generating_vectors import generating_vector

    ladder = [(size, _component_by_component(size)) for size in _SMALL_SIZES]
    return ladder + [generating_vector(DIMENSIONS, int(950 * 2 ** (step / 2))) for step in range(43)]


def _component_by_component(size: int) -> list[int]:
    """Choose each component in turn to minimise the worst-case error for square-summable first derivatives."""
    points = np.outer(np.arange(1, size // 2 + 1), np.arange(size)) % size / size
    factors = 1 + 6 * (points**2 - points + 1 / 6)
    generator, product = [1], factors[0]
    for _ in range(DIMENSIONS - 1):
        best = int(np.argmin(np.round((factors * product).mean(axis=1) / product.mean(), 10)))
        generator.append(best + 1)
        product = product * factors[best]
    return generator
