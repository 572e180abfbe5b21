"""What a derivation gives: diagrams, and their sums by colour structure, as the text of definitions."""

import textwrap
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from pathlib import Path

from ftgrid.definition.model import Definition
from ftgrid.definition.reader import read_text
from ftgrid.diagrams.formulas import LOOP_MOMENTA, linear_combination, shortest_integrand, time_name
from ftgrid.diagrams.graphs import Graph
from ftgrid.diagrams.routing import Routing
from ftgrid.errors import InputError
from ftgrid.system.files import require_writable, write_atomically

_MERGED_FROM = 3  # loops of a current


@dataclass(frozen=True)
class Diagram:
    """One diagram, with its sign, its symmetry factor and its colour in the first of its structures.

    Attributes:
        name, integrand: Those of the definition.
        weights: Its coefficient in the sum of each colour structure.
        graph, routing: Its lines and their momenta, for drawing.
        terms: The text of each numerator in the integrand, and that of its exponential and denominator.
        definition: The diagram, as `compute` takes it.
    """

    name: str
    integrand: str
    weights: dict[str, Fraction]  # its coefficient in the sum of each colour structure
    graph: Graph = field(repr=False)
    routing: Routing = field(repr=False)
    terms: tuple[tuple[str, str], ...] = field(default=(), repr=False)

    @property
    def text(self) -> str:
        """The diagram alone, as YAML."""
        return _integral(self.name, self.graph.loops, self.routing.limits, self.integrand)

    @cached_property
    def definition(self) -> Definition:
        return read_text(self.text, self.name)


@dataclass(frozen=True)
class DiagramSum:
    """The diagrams of one colour structure.

    Attributes:
        name, description: Those of the definition.
        structure: Such as "CA*CF".
        diagrams: Each `Diagram` of the sum.
        definition: The sum, as `compute` takes it.
    """

    name: str
    structure: str
    description: str
    diagrams: tuple[Diagram, ...] = field(repr=False)

    @property
    def text(self) -> str:
        """YAML that needs no other file.

        The diagrams of a current at three loops are too many to be read one by one. Those that have the same
        flow times, exponent and denominator make one integral.
        """
        many = any(
            each.graph.has_external_legs and each.graph.loops >= _MERGED_FROM for each in self.diagrams
        )
        integrals = (many and self._merged()) or self._single()  # if all cancel, a sum still needs terms
        formula = linear_combination(((weight, name) for weight, name, _ in integrals), " ")
        head = f"name: {self.name}\n" + _entry("description", self.description) + _entry("sum", formula)
        return "---\n".join([head, *(text for *_, text in integrals)])

    def _single(self) -> list[tuple[Fraction, str, str]]:
        """The weight, the name and the text of each integral."""
        return [(each.weights[self.structure], each.name, each.text) for each in self.diagrams]

    def _merged(self) -> list[tuple[Fraction, str, str]]:
        alike: dict[tuple[object, ...], list[Diagram]] = defaultdict(list)
        for each in self.diagrams:
            alike[each.routing.limits, each.routing.exponent, each.routing.lines].append(each)
        integrals: list[tuple[Fraction, str, str]] = []
        for group in alike.values():
            terms = [(each.weights[self.structure], *term) for each in group for term in each.terms]
            if integrand := shortest_integrand(terms):
                name = f"D{len(integrals) + 1}"
                text = _integral(name, group[0].graph.loops, group[0].routing.limits, integrand)
                integrals.append((Fraction(1), name, text))
        return integrals

    @cached_property
    def definition(self) -> Definition:
        return read_text(self.text, self.name)


@dataclass(frozen=True)
class Derivation(Mapping[str, DiagramSum]):
    """A VEV or a matching coefficient at one loop order: a mapping from each colour structure to its sum.

    Attributes:
        vev: The operator's name.
        loops: The number of loops.
        sums: The `DiagramSum` of each colour structure.
    """

    vev: str
    loops: int
    sums: dict[str, DiagramSum]

    def __getitem__(self, structure: str) -> DiagramSum:
        return self.sums[structure]

    def __iter__(self) -> Iterator[str]:
        return iter(self.sums)

    def __len__(self) -> int:
        return len(self.sums)

    @property
    def diagrams(self) -> dict[str, Diagram]:
        """By name, each once."""
        return {diagram.name: diagram for part in self.values() for diagram in part.diagrams}

    def write(self, folder: str | Path, *, force: bool = False) -> list[Path]:
        """Write NAME.yaml for each sum into `folder`. Only `force` replaces a file with other content."""
        require_writable(Path(folder))
        files = {Path(folder, f"{part.name}.yaml"): part.text.encode() for part in self.values()}
        for path, text in files.items():
            if not force and _holds_other(path, text):
                raise InputError(f"{path} holds something else; --force replaces it")
        for path, text in files.items():
            write_atomically(path, text)
        return list(files)


def _holds_other(path: Path, text: bytes) -> bool:
    try:
        return path.is_file() and path.read_bytes() not in (b"", text)
    except OSError:
        return True


def _integral(name: str, loops: int, limits: tuple[int, ...], integrand: str) -> str:
    times = [f"{time_name(i)}: [0, {time_name(upper)}]" for i, upper in enumerate(limits, 1)]
    return (
        f"name: {name}\n"
        f"momenta: [{', '.join(LOOP_MOMENTA[:loops])}]\n"
        + (f"flow_times: {{{', '.join(times)}}}\n" if times else "")
        + _entry("integrand", integrand)
    )


def _entry(key: str, value: str) -> str:
    """A long value goes on over indented lines, which YAML joins with a blank."""
    lines = textwrap.wrap(
        f"{key}: {value}", 110, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
    )
    return "\n".join(lines) + "\n"
