"""A definition as a linear combination of charts, with all prefactors kept outside them."""

from collections import Counter
from dataclasses import dataclass
from math import factorial, log

import numpy as np

from ftgrid.definition.model import Definition
from ftgrid.grid.model import Floats
from ftgrid.schwinger.form import Form
from ftgrid.schwinger.reduce import is_scaleless, without_overall_scale
from ftgrid.schwinger.translate import schwinger_forms
from ftgrid.secdec.charts import Chart, charts


@dataclass(frozen=True, eq=False)
class Summand:
    """Forms that differ only in their prefactors, and the charts that add up to each of them."""

    forms: tuple[Form, ...]
    charts: Counter[Chart]

    @property
    def leading_order(self) -> int:
        """Of the prefactors."""
        return min(form.prefactor.leading_order for form in self.forms)

    @property
    def masses(self) -> list[float]:
        """The coefficients of X; none if the dependence on z is a pure power."""
        damping = self.forms[0].damping
        return [float(mass) for mass in damping.X.coeffs()] if damping else []

    def chart_order(self, order: int) -> int:
        """How far the charts must be expanded: each pole in a prefactor needs one order more."""
        return max(0, order - self.leading_order)

    def coefficients(self, z: float, terms: int) -> Floats:
        """The first Laurent coefficients, from `leading_order` on, of the sum of prefactor × power of z."""
        total = np.zeros(terms)
        for form in self.forms:
            power = [(form.z_eps * log(z)) ** n / factorial(n) for n in range(terms)]
            series = np.convolve(form.prefactor.series(terms), power) * np.power(z, float(form.z_power))
            total += np.pad(series, (form.prefactor.leading_order - self.leading_order, 0))[:terms]
        return total


def summands(definition: Definition) -> list[Summand]:
    """The summands of a definition, which is zero if there are none."""
    users: dict[tuple[Chart, ...], list[Form]] = {}
    scaled = (form for form in schwinger_forms(definition) if not is_scaleless(form))
    # Subtracting an overall power divergence under the exponential would take FORM very long.
    for form in map(without_overall_scale, scaled):
        users.setdefault(tuple(sorted(charts(form), key=lambda chart: chart.name)), []).append(form)
    return [Summand(tuple(forms), Counter(cubes)) for cubes, forms in users.items()]
