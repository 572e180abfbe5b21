"""From an operator to one definition for each colour structure."""

import os
import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from flint import fmpq_mpoly

from ftgrid.diagrams import form, formulas
from ftgrid.diagrams.amplitudes import amplitude, colour_structures
from ftgrid.diagrams.graphs import Graph
from ftgrid.diagrams.model import Derivation, Diagram, DiagramSum
from ftgrid.diagrams.operators import Operator, find_operator
from ftgrid.diagrams.routing import Routing, route
from ftgrid.diagrams.settings import Rational, Settings, checked_settings
from ftgrid.errors import InputError
from ftgrid.inputs.source import quoted

_LOOPS = {1: "one loop", 2: "two loops", 3: "three loops", 4: "four loops"}
_BATCH = 500  # graphs in one run of FORM, whose text takes memory


def derive(
    vev: str | os.PathLike[str] | Operator,
    loops: int,
    *,
    structure: str | None = None,
    sea_mass: Rational | None = None,
    sea_mass_squared: Rational | None = None,
    massless_valence: bool = False,
    gauge: Rational = 1,
    gauge_order: int | None = None,
) -> Derivation:
    """The Feynman diagrams of a bare VEV, as one definition for each colour structure.

    The flow equations are those of Takaura et al. (2025), eq. 2.5. At L loops, with N_A = Nc² − 1,

        S or R = Nc g0^(2L−2) Σ structure × definition,    E = N_A g0^(2L) Σ structure × definition.

    Any other quark bilinear has the factor of S, and any other operator of gluons that of E.

    >>> {structure: len(part.diagrams) for structure, part in derive("E", 2).items()}
    {'CA': 10, 'TF*nh': 1, 'TF*nl': 1}
    >>> derive("S", 1)["1"].diagrams[0].integrand
    '-4*m * exp(-2*t*p^2) / (p^2+m^2)'

    The traces are kept for the life of the process, so that further masses cost only milliseconds.

    Args:
        vev: "S", "R", "E", "chromomagnetic", an operator file, or what `find_operator` returns.
        loops: 1, 2 or 3.
        structure: Derive only this one, such as "CF*TF*nh". The structure at one loop is "1".
        sea_mass: The mass of the nh flavours over m, a rational number. The default is 1.
        sea_mass_squared: Its square instead, which need not be the square of a rational number.
        massless_valence: Give the operator's own quark no mass; m is then only the unit of the sea's.
            S would vanish, so it becomes m times the limit of S over the valence mass.
        gauge: ξ in the gluon propagator δ/q² − (1 − ξ) q q/q⁴. Feynman gauge is 1, and Landau gauge 0.
        gauge_order: Give instead the coefficient of this power of 1 − ξ.
    """
    operator = find_operator(vev)
    if isinstance(loops, bool) or not isinstance(loops, int) or loops not in (1, 2, 3):
        raise InputError(
            f"diagrams are derived at 1, 2 or 3 loops, not {loops!r}; `ftgrid derive` also counts them at 4"
        )
    settings = checked_settings(sea_mass, sea_mass_squared, massless_valence, gauge, gauge_order)
    wanted = None if structure is None else _structure(operator, loops, structure)
    diagrams = _diagrams(_all_traced(operator, loops, wanted, settings.gauge_power), operator, settings)
    present = sorted({name for diagram in diagrams for name in diagram.weights if wanted in (None, name)})
    return Derivation(
        operator.name, loops, {name: _sum(operator, name, diagrams, settings) for name in present}
    )


def coloured_graphs(operator: Operator, loops: int, structure: str | None = None) -> dict[str, list[Graph]]:
    """The graphs of each colour structure, or of this one alone. Some may have a Dirac trace of zero.

    >>> {name: len(graphs) for name, graphs in coloured_graphs(find_operator("S"), 2).items()}
    {'CF': 8}
    """
    if structure is not None:
        wanted = _structure(operator, loops, structure)
        return {wanted: [graph for graph in operator.graphs(loops) if _contributes(graph, wanted)]}
    return {
        name: [graph for graph in operator.graphs(loops) if name in colour_structures(graph)]
        for name in operator.structures(loops)
    }


def diagrams_of(operator: Operator, graphs: Sequence[Graph]) -> list[Diagram]:
    """Of these graphs alone, of up to four loops, with the default masses and gauge. Zeros are left out."""
    return _diagrams(_traced(operator, graphs, 0), operator, checked_settings(None, None, False, 1, None))


class _Traced(NamedTuple):
    """A diagram whose masses and gauge parameter are still symbols."""

    name: str
    graph: Graph
    routing: Routing
    numerator: fmpq_mpoly
    weights: dict[str, Fraction]


@cache
def _all_traced(operator: Operator, loops: int, structure: str | None, gauge_power: int) -> list[_Traced]:
    graphs = [g for g in operator.graphs(loops) if structure is None or _contributes(g, structure)]
    return _traced(operator, graphs, gauge_power)


def _traced(operator: Operator, graphs: Sequence[Graph], gauge_power: int) -> list[_Traced]:
    traced = []
    for start in range(0, len(graphs), _BATCH):
        batch = [(g, a, route(g)) for g in graphs[start : start + _BATCH] if (a := amplitude(g)).weights]
        numerators = form.numerators([(a, routing.momenta) for _, a, routing in batch], gauge_power)
        traced += [
            _Traced(
                f"{operator.name}{graph.loops}_{graph.label()}{suffix}", graph, routing, numerator, weights
            )
            for (graph, _, routing), parts in zip(batch, numerators, strict=True)
            for suffix, numerator, weights in _factorised(parts)
        ]
    assert len({each.name for each in traced}) == len(traced), "two graphs have one label"
    return sorted(traced, key=lambda each: each.name)


def _diagrams(traced: list[_Traced], operator: Operator, settings: Settings) -> list[Diagram]:
    diagrams = []
    for name, graph, routing, numerator, weights in traced:
        if terms := formulas.terms_of(numerator, routing, settings, _tree(operator)):
            texts = tuple((str(part), rest) for part, rest in terms)
            diagrams.append(Diagram(name, formulas.integrand(terms), dict(weights), graph, routing, texts))
    return diagrams


@cache
def _tree(operator: Operator) -> fmpq_mpoly:
    """The projected tree diagram, by which those with external legs are divided. It is 1 in the vacuum."""
    if not operator.external_legs:
        return formulas.RING.constant(1)
    (graph,) = operator.graphs(0)
    return form.numerators([(amplitude(graph), [])], 0)[0]["1"]


def _factorised(parts: dict[str, fmpq_mpoly]) -> Iterator[tuple[str, fmpq_mpoly, dict[str, Fraction]]]:
    """Colour weights times one numerator; or several with a suffix, if a quartic vertex prevents that."""
    suffix = ""
    while parts:
        first = next(iter(parts.values()))
        ratios = {
            name: part.leading_coefficient() / first.leading_coefficient() for name, part in parts.items()
        }
        weights = {
            name: Fraction(str(ratio)) for name, ratio in ratios.items() if parts[name] == ratio * first
        }
        yield suffix, first, weights
        parts = {name: part for name, part in parts.items() if name not in weights}
        suffix += "x"


def _sum(operator: Operator, structure: str, diagrams: list[Diagram], settings: Settings) -> DiagramSum:
    own = tuple(diagram for diagram in diagrams if structure in diagram.weights)
    graph = own[0].graph
    closed_loop = graph.has_valence_quark and not graph.has_external_legs
    power = 2 * (graph.loops - closed_loop)
    factors = [f"g0^{power}"] * (power > 0) + ["Nc"] * closed_loop + ["NA"] * (not graph.has_valence_quark)
    factors += [structure] * (structure != "1")
    description = f"{operator.name} at {_LOOPS[graph.loops]}, bare, without the factor {' '.join(factors)}"
    name = f"{operator.name}{graph.loops}" + (f"_{structure.replace('*', '')}" if structure != "1" else "")
    return DiagramSum(name, structure, "; ".join([description, *settings.remarks()]), own)


def _contributes(graph: Graph, structure: str) -> bool:
    """The flavours come first, as they are much quicker to tell than the colour."""
    return graph.sea_flavours() == re.findall("n[hl]", structure) and structure in colour_structures(graph)


def _structure(operator: Operator, loops: int, typed: str) -> str:
    """Its factors may be in any order and letter case, with or without `*`."""
    spelling = {name.casefold(): name for name in ("CA", "CF", "NA", "TF", "nh", "nl", "1")}
    factors = re.findall("..?", re.sub(r"[*\s]", "", str(typed)).casefold())
    structure = "*".join(sorted(spelling.get(factor, "?") for factor in factors))
    if not any(_contributes(graph, structure) for graph in operator.graphs(loops)):
        raise InputError(
            f"{operator.name} at {_LOOPS[loops]} has no colour structure {quoted(str(typed))}; "
            f"it has {', '.join(operator.structures(loops)) or 'none'}"
        )
    return structure
