"""Import paths of released versions that have moved since. They keep working, and cost nothing until used."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

# Former place: present place, below `ftgrid`. A module is `a.b`, and a name in it is `a.b:name`.
# A module's line brings all names that its successor has.
MOVED = {
    "cli.physics_options:fit_from": "cli.fit_options:fit_from",
    "cli.physics_options:fit_options": "cli.fit_options:fit_options",
    "cluster.bundle:Header": "cluster.bundle:BundleHeader",
    "cluster.bundle:Label": "cluster.bundle:BundleHeader",
    "cluster.status:Status": "cluster.status:IntegralStatus",
    "cluster.survey": "cluster.inventory",
    "cluster.survey:Survey": "cluster.inventory:Inventory",
    "cluster.survey:survey": "cluster.inventory:inventory",
    "cluster.top_up": "cluster.waves",
    "definition.algebra": "definition.evaluation.algebra",
    "definition.bundle": "definition.files.bundle",
    "definition.denominators": "definition.evaluation.denominators",
    "definition.document": "definition.files.document",
    "definition.exponents": "definition.evaluation.exponents",
    "definition.folders": "definition.files.folders",
    "definition.hints": "definition.parsing.hints",
    "definition.latex": "definition.parsing.latex",
    "definition.lexer": "definition.parsing.lexer",
    "definition.markup": "definition.files.markup",
    "definition.meaning": "definition.evaluation.meaning",
    "definition.nesting": "definition.evaluation.nesting",
    "definition.nesting:Integrand": "definition.evaluation.nesting:FlowIntegrand",
    "definition.parser": "definition.parsing.parser",
    "definition.region": "definition.evaluation.region",
    "definition.region:Chart": "definition.evaluation.region:SimplexMap",
    "definition.ring": "definition.evaluation.ring",
    "definition.scope": "definition.evaluation.scope",
    "definition.source": "inputs.source",
    "definition.spelling": "definition.parsing.spelling",
    "definition.syntax": "definition.parsing.syntax",
    "definition.syntax:Number": "definition.parsing.syntax:Numeral",
    "definition.syntax:Sum": "definition.parsing.syntax:Addition",
    "definition.terms": "definition.evaluation.terms",
    "description.library": "description.api",
    "expansion.quadrature:Terms": "expansion.quadrature:Monomials",
    "expansion.renormalisation": "expansion.vev_series",
    "lattice.arrays": "inputs.samples.from_arrays",
    "lattice.containers": "inputs.containers",
    "lattice.dependence": "lattice.projection",
    "lattice.fields": "inputs.fields",
    "lattice.free": "lattice.synthetic",
    "lattice.interpolation": "lattice.curves",
    "lattice.means": "inputs.covariance",
    "lattice.rows": "inputs.tables.rows",
    "lattice.tabular": "inputs.samples.reading",
    "lattice.units": "inputs.titles",
    "lattice.valence": "lattice.curves",
    "matching.renormalisation": "matching.zeta",
    "operators.grids": "bare.cache",
    "physics.band": "theory.validity",
    "physics.bubbles": "vev.sea_term",
    "physics.budget": "mass.budget",
    "physics.budget:Mass": "mass.budget:ErrorBudget",
    "physics.budget:STEP": "theory.model:STEP",
    "physics.data": "mass.data",
    "physics.diagnostics": "mass.caveats",
    "physics.evolution": "theory.evolution",
    "physics.fit": "mass.fit",
    "physics.gluon_spectrum": "vev.gluon_spectrum",
    "physics.goodness": "mass.goodness",
    "physics.mass": "mass.extraction",
    "physics.mass:MASS_RANGES": "mass.fit:MASS_RANGES",
    "physics.mass:NoUniqueMassError": "mass.fit:NoUniqueMassError",
    "physics.massless": "vev.parts",
    "physics.measured": "mass.data",
    "physics.model": "theory.model",
    "physics.orders": "theory.orders",
    "physics.parts": "vev.parts",
    "physics.piecewise": "theory.orders",
    "physics.prediction": "theory.prediction",
    "physics.ratios": "theory.observables",
    "physics.renormalisation": "renormalisation.bare_sums",
    "physics.renormalisation:Coefficients": "vev.nlo:Coefficients",
    "physics.renormalisation:Part": "renormalisation.bare_sums:ValueWithError",
    "physics.renormalisation:leftover_pole": "vev.nlo:leftover_pole",
    "physics.renormalisation:log_coefficient": "vev.nlo:log_coefficient",
    "physics.renormalisation:renormalise": "vev.nlo:renormalise",
    "physics.renormalisation:vev_name": "vev.core:vev_name",
    "physics.roots": "mass.fit",
    "physics.running": "theory.running",
    "physics.sea": "theory.setup",
    "physics.sea_term": "vev.sea_term",
    "physics.setup": "theory.setup",
    "physics.setup:HBAR_C": "inputs.titles:HBAR_C",
    "physics.shipped": "vev.core",
    "physics.validity": "theory.validity",
    "physics.validity:doubts": "theory.validity:warnings_at",
    "physics.validity:pinched": "theory.validity:accidentally_small",
    "physics.vev": "vev.nlo",
    "physics.vev:MAX_LT": "vev.core:MAX_LT",
    "physics.vev:shipped_grids": "vev.core:shipped_grids",
    "physics.weights": "mass.fit",
    "runner.library": "runner.api",
    "runner.means": "runner.execution",
    "runner.means:Means": "runner.execution:Execution",
    "runner.shelf": "runner.output",
    "secdec.combination:Part": "secdec.combination:ChartSum",
    "secdec.combination:Summand": "secdec.combination:ChartSum",
    "secdec.combination:parts": "secdec.combination:summands",
    "secdec.fan": "sectors.decomposition",
    "secdec.fan:Fan": "sectors.decomposition:Sectors",
    "secdec.kernels:Kernel": "secdec.kernels:DistevalKernel",
    "secdec.sampler:Sampler": "secdec.sampler:PointSampler",
    "tables.conditions": "inputs.tables.conditions",
    "tables.covariance": "inputs.covariance",
    "tables.header": "inputs.tables.header",
    "tables.header:Header": "inputs.tables.means:MeansHeader",
    "tables.layout": "inputs.tables.means",
    "tables.lines": "inputs.tables.cells",
    "tables.lines:Line": "inputs.tables.cells:TextLine",
    "tables.measurements": "mass.table",
    "tables.numerals": "inputs.tables.cells",
    "verify.outcome:Outcome": "verify.outcome:CheckOutcome",
    "verify.partners:Cast": "verify.partners:RelationTest",
    "verify.partners:casts": "verify.partners:relation_tests",
    "vev.bare_sums": "renormalisation.bare_sums",
}
_MODULES = {f"ftgrid.{former.partition(':')[0]}" for former in MOVED}
_PACKAGES = {module.rpartition(".")[0] for module in _MODULES}


def resolve(place: str) -> Any:
    """The module or the object at a place such as `runner.api:load`."""
    module, _, name = place.partition(":")
    found = import_module(f"ftgrid.{module}")
    return getattr(found, name) if name else found


def _add_former_names(module: ModuleType, former_module: str) -> None:
    def lookup(name: str) -> Any:
        if place := MOVED.get(f"{former_module}:{name}"):
            return resolve(place)
        if earlier:
            return earlier(name)
        raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

    earlier = vars(module).get("__getattr__")
    vars(module)["__getattr__"] = lookup


class _Loader(SourceFileLoader):
    """Loads a module that is still there, or puts its successor in its place."""

    def exec_module(self, module: ModuleType) -> None:
        former = self.name.removeprefix("ftgrid.")
        if former in MOVED:
            sys.modules[self.name] = module = resolve(MOVED[former])
        else:
            super().exec_module(module)
        _add_former_names(module, former)


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name in _PACKAGES:  # one whose modules have all moved away is empty
            return PathFinder.find_spec(name, path) or ModuleSpec(name, None, is_package=True)
        if name not in _MODULES:
            return None
        spec = PathFinder.find_spec(name, path) or ModuleSpec(name, None)
        spec.loader = _Loader(name, spec.origin or "")
        return spec


def install() -> None:
    """Let `import` find the former places."""
    sys.meta_path.insert(0, _Finder())
