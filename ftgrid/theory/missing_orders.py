"""The size of the missing orders, from the chain of bubbles in the gluon: the limit of large β0."""

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.theory.evolution import BETA
from ftgrid.theory.leading_order import first_order, valence_m2t
from ftgrid.theory.observables import Ingredient
from ftgrid.theory.orders import CF
from ftgrid.theory.running import Point
from ftgrid.vev.large_beta0 import shipped_chain_table

HIGHEST_ORDER = 6  # in αs


def chain_terms(observable: str, point: Point, nf: int) -> Floats:
    """r(LO) (αs/π) CF c_n (β0 αs/4π)ⁿ from αs¹ to αs⁶, as [n, point], for `nf` flavours in the sea."""
    beta0 = np.polynomial.polynomial.polyval(nf, BETA[0])

    def change(ingredient: Ingredient, at: Point) -> Floats:
        table, a = shipped_chain_table(ingredient.vev), at.alpha_s / np.pi
        coefficients = table.at(valence_m2t(ingredient, at), at.Lt, ingredient.theta)[:HIGHEST_ORDER]
        return np.array([a * CF * c * (beta0 * a / 4) ** n for n, c in enumerate(coefficients)])

    return first_order(observable, point, change)


def remainder(observable: str, point: Point, nf: int, order: int) -> Floats:
    """The sum of the chain's terms beyond αs^order, up to and with the smallest of them."""
    terms = chain_terms(observable, point, nf)[order:]
    return np.take_along_axis(np.cumsum(terms, axis=0), abs(terms).argmin(axis=0)[None], axis=0)[0]
