"""This module holds, as plain data, the finite integrals that step 3 of docs/method.md leaves."""

from typing import NamedTuple


class Axis(NamedTuple):
    """One direction y of a cube."""

    ray: int  # a bit for each variable that is proportional to y
    power: int  # of y in the integrand at ε = 0, rounded down; before integration by parts, and with dy/y
    mass_power: int  # of y in X/T: 1, 0 or −1


class Cube(NamedTuple):
    """A sector, or a face y = 1 that integration by parts has left of it."""

    weight: float
    axes: tuple[Axis, ...]
    vertices: tuple[int, ...]  # of its cell
