"""The outcome of an analysis."""

from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from ftgrid.arrays import Floats
from ftgrid.lattice.curves import Curve
from ftgrid.lattice.projection import Artefacts, Projection, Stability, Unimproved, Window
from ftgrid.lattice.samples import replica_p_value
from ftgrid.lattice.study import Study
from ftgrid.mass.budget import MassResult
from ftgrid.version import __version__


@dataclass(frozen=True, eq=False)
class Analysis(MassResult):
    """A quark mass in the continuum, and the steps that led to it. Its `error` holds all known sources.

    Attributes:
        not_estimated: For each source of error that is incomplete or unknown, the reason.
        study: The study as it was read, with its `window` and `ensembles`.
        t: The common flow times, in 1/GeV².
        curves: For each ensemble, the observable's `value` and `error` at those times.
        projection: The mass on each ensemble as `values`, and their continuum `limit` with its `fits`.
        stability: The continuum `value` and `mass` at each flow time.
        windows: The `mass` from each half of the window.
        artefacts: The coefficients of a²/t and (am)² in the observable, with their errors.
        unimproved: With a `quark_action`, the `errors` with their mass, and the `projection`, without it.
    """

    not_estimated: dict[str, str]
    study: Study
    t: Floats
    curves: list[Curve]
    projection: Projection
    stability: Stability
    windows: list[Window]
    artefacts: Artefacts
    unimproved: Unimproved | None = None

    @property
    def lattice_error(self) -> float:
        """The part of `error` that better lattice data would reduce."""
        return self.projection.lattice_error

    def __repr__(self) -> str:
        return f"<Analysis: {self.headline()}>"

    def _details(self) -> dict[str, Any]:
        limit, action, plain = self.projection.limit, self.study.action, self.unimproved
        return {
            "not_estimated": self.not_estimated,
            "window": self.study.window,
            "ensembles": [self._ensemble(i) for i in range(len(self.curves))],
            "fits": [
                {"form": limit.form(fit), "mass": fit.value, "error": fit.errors[0], "weight": weight}
                | {"chi2": fit.chi2, "dof": fit.dof}
                for fit, weight in zip(limit.fits, limit.probabilities, strict=True)
            ],
            "leading_power": limit.power,
            "quark_action": action
            and {key: getattr(action, key) for key in ("name", "flow", "derivative", "c_fl", "height")},
            "unimproved": plain
            and {
                "mass": plain.errors.mass,
                "error": plain.errors.error,
                "lattice_error": plain.projection.lattice_error,
                "budget": plain.errors.budget,
                "ensembles": [
                    {"mass": mass, "statistics": found.error}
                    for mass, found in zip(plain.projection.values, plain.projection.statistics, strict=True)
                ],
            },
            "artefacts": self.artefacts._asdict(),
            "windows": [window._asdict() for window in self.windows],
            "stability": asdict(self.stability),
            "title": self.study.title,
            "study": self.study.file,
            "written_by": f"ftgrid {__version__}",
        }

    def _ensemble(self, i: int) -> dict[str, Any]:
        curve, spacing = self.curves[i], self.curves[i].ensemble.spacing
        return {
            "name": curve.ensemble.name,
            "spacing_fm": spacing.fm,
            "spacing_fm_error": spacing.fm * spacing.relative_error,
            "samples": curve.kind,
            "count": curve.sample_count,
            "tau_int": self.projection.statistics[i].tau_int,
            "replicas": max(len(curve.replicas), len(curve.observables[0].deltas)),
            "replica_p_value": replica_p_value(curve.summed(self.projection.gradient), curve.points.method),
            "mass": self.projection.values[i],
            "statistics": self.projection.statistics[i].error,
            "spacing": np.sqrt(self.projection.covariances["spacing"][i, i]),
            "am": curve.valence.am,
            "physical_am": curve.valence.physical_am,
            "reference_am": curve.ensemble.reference_am,
            "t_range": curve.measured,
            "sha256": curve.files,
        }
