"""Composite operators at flow time t: from a file, by a shipped name, or as a current between quark legs."""

import json
import os
import re
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from ftgrid.definition.files.document import is_safe_name
from ftgrid.definition.files.folders import definition_files, matching
from ftgrid.diagrams import contractions, rules
from ftgrid.diagrams.amplitudes import colour_structures
from ftgrid.diagrams.graphs import Graph
from ftgrid.diagrams.notation import FieldMonomial, read_monomial
from ftgrid.diagrams.vertices import rule, vertices_of
from ftgrid.errors import InputError
from ftgrid.inputs.fields import Field
from ftgrid.inputs.markup import Composer, place_of, plain_blanks
from ftgrid.inputs.source import Passage, Source, quoted, suggestion
from ftgrid.system.files import hash_text
from ftgrid.system.resources import shipped
from ftgrid.system.text import read_text_file

VEVS = ("S", "R", "E")  # the shipped operators whose sums of diagrams ship too

_FILE_BYTES = 100_000
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,39}")  # its diagrams' names stand in formulas


@dataclass(frozen=True)
class Operator:
    """A sum of products of flowed fields, all of one mass dimension and with as many quark fields.

    Attributes:
        name: It begins the names of the sums and the diagrams.
        terms: The products of fields, with their coefficients.
        description: Free text from the file.
        external_legs: Whether it stands between two massless quarks without momentum, not in the vacuum.
    """

    name: str
    terms: tuple[FieldMonomial, ...] = field(repr=False)
    description: str = ""
    external_legs: bool = False

    @property
    def digest(self) -> str:
        """Of the terms alone, whatever their order, their spacing and the names of their indices."""
        return hash_text(sorted(map(_spelling, self.terms)), self.external_legs)

    @property
    def mass_dimension(self) -> int:
        """A quark field counts 3/2, and a gluon field or a derivative 1."""
        return self.terms[0].mass_dimension

    @property
    def quark_fields(self) -> int:
        """The number of χ and χ̄ together: the operator takes Z_χ to half this power."""
        return _quark_fields(self.terms[0])

    @property
    def quark_bilinear(self) -> bool:
        """Whether it has one pair of quark fields. If not, it has gluons alone."""
        return self.quark_fields == 2

    def even_part(self) -> "Operator":
        """Under charge conjugation. The rest has no VEV, but its diagrams cancel only after integration."""
        if not self.quark_bilinear:
            return self
        halves = [term._replace(coefficient=term.coefficient / 2) for term in self.terms]
        return replace(self, terms=(*halves, *(term.conjugate() for term in halves)))

    def graphs(self, loops: int) -> list[Graph]:
        return contractions.graphs(vertices_of("operator", self.terms), loops, self.external_legs)

    def structures(self, loops: int) -> tuple[str, ...]:
        """The colour structures at this number of `loops`. One whose traces vanish has no sum in `derive`.

        >>> [find_operator("chromomagnetic").structures(loops) for loops in (1, 2)]
        [(), ('CF',)]
        """
        return tuple(sorted({name for graph in self.graphs(loops) for name in colour_structures(graph)}))


def find_operator(operator: "str | os.PathLike[str] | Operator") -> Operator:
    """A shipped operator, named in any letter case, or the one in a YAML file.

    >>> found = find_operator("R")
    >>> found.name, found.mass_dimension, found.quark_fields
    ('R', 4, 2)

    Args:
        operator: "S", "R", "E", "chromomagnetic", or a file with the keys `name` and `terms`.
    """
    if isinstance(operator, Operator):
        return operator
    files, text = definition_files(shipped("integral_defs/operators")), str(operator)
    if isinstance(operator, str) and (names := matching(text, rules.OPERATORS)):
        listed = json.dumps({"terms": rules.OPERATORS[names[0]]}, ensure_ascii=False, indent=1)
        return _operator_in(Source("rules.OPERATORS", listed), names[0])
    if isinstance(operator, str) and (names := matching(text.strip(), files)):
        return _read_operator(files[names[0]])
    if isinstance(operator, os.PathLike) or re.search(r"[./\\]", text) or os.path.isfile(text):  # noqa: PTH113
        return _read_operator(Path.home() / text[2:] if text.startswith("~/") else Path(text))
    known = ", ".join(dict.fromkeys([*VEVS, *files, *rules.OPERATORS]))
    nearby = suggestion(f"{text}.yaml", [path.name for path in definition_files(Path()).values()])
    raise InputError(f"{quoted(text)} is no operator; there are {known}, or name a YAML file{nearby}")


@cache
def current(name: str) -> Operator:
    """One of `rules.CURRENTS`, for its matching coefficient."""
    return Operator(f"zeta{name}", tuple(map(rule, rules.CURRENTS[name])), external_legs=True)


def _read_operator(path: Path) -> Operator:
    return _operator_in(Source(str(path), plain_blanks(read_text_file(path, _FILE_BYTES))), path.stem)


def _operator_in(source: Source, default_name: str) -> Operator:
    documents = Composer(source).documents()
    if not documents:
        raise InputError(f"{source.name}: there is no operator in it")
    if len(documents) > 1:
        raise place_of(documents[1]).error("a second YAML document begins; a file holds one operator")
    whole = Field(documents[0], "an operator file")
    entries = whole.entries(("name", "description", "terms"), required=("terms",))
    name = entries["name"].text() if "name" in entries else default_name
    if not (_NAME.fullmatch(name) and is_safe_name(name)):
        raise entries.get("name", whole).error(
            f"{quoted(name)} cannot be the `name`: use up to 40 of A–Z, a–z, 0–9 and `_`, a letter first"
        )
    items = entries["terms"].items()
    if not items:
        raise entries["terms"].error("`terms` is empty")
    terms: list[FieldMonomial] = []
    for item in items:
        if item.is_list:
            raise item.error(
                "YAML reads this as a list; write a minus sign as `-1`, with no blank in between"
            )
        item.text()
        terms.append(_scalar_term(item.content))
        (quarks, dimension), first = (
            (_quark_fields(each), each.mass_dimension) for each in (terms[-1], terms[0])
        )
        if quarks != first[0]:
            raise item.error(f"this term has {quarks} quark fields, but the first has {first[0]}")
        if dimension != first[1]:
            raise item.error(f"this term has the mass dimension {dimension}, but the first has {first[1]}")
    return Operator(name, tuple(terms), entries["description"].text() if "description" in entries else "")


def _scalar_term(line: Passage) -> FieldMonomial:
    """A term whose vacuum diagrams the generator can make."""
    term, places = read_monomial(line)
    names = [factor.name for factor in term.factors]
    for at, (factor, place) in enumerate(zip(term.factors, places, strict=True)):
        before, after = names[:at], names[at + 1 :]
        if factor.name in ("c", "cbar"):
            raise line.error("ghosts do not flow, so an operator cannot hold them", place)
        if factor.name == "gamma5":
            raise line.error("γ5 cannot stand in a vacuum diagram's trace in d dimensions", place)
        if factor.name in ("chi", "chibar") and factor.name in before:
            raise line.error("a second pair of quark fields: four-quark operators are out of reach", place)
        if factor.name == "chi" and "chibar" not in before:
            raise line.error("`chi` needs a `chibar` to its left", place)
        if factor.name == "chibar" and "chi" not in after:
            raise line.error("`chibar` needs a `chi` to its right", place)
        if factor.name in ("T", "gamma") and not ("chibar" in before and "chi" in after):
            raise line.error(f"the matrix `{factor.name}` must stand between `chibar` and `chi`", place)
        if loose := [index for index in factor.derivatives + factor.indices if index in term.open_indices]:
            cause = "each index must occur twice, as only a scalar and colour singlet has a VEV"
            raise line.error(f"the index {quoted(loose[0])} is open; {cause}", place)
    if not term.fields:
        raise line.error("a term needs fields: gluons alone, or one pair of quark fields and any gluons")
    # Then no diagram has more colour vertices than QCD's own at its order, and none has a higher Casimir.
    if (count := names.count("f") + names.count("T")) > len(term.fields) - 2:
        raise line.error(
            f"this term has {count} of `f` and `T`, but may have only one for each field beyond the second; "
            "leave out those that contract to a Casimir"
        )
    return term


def _quark_fields(term: FieldMonomial) -> int:
    return sum(factor.name in ("chi", "chibar") for factor in term.factors)


def _spelling(term: FieldMonomial) -> str:
    numbers: dict[str, int] = {}
    factors = [
        (name, [numbers.setdefault(index, len(numbers)) for index in derivatives + indices])
        for name, indices, derivatives in term.factors
    ]
    return f"{term.coefficient} {factors}"
