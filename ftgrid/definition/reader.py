"""From the text of a definition, and the files that a sum names, to a `Definition`."""

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from pathlib import Path

from ftgrid.definition import limits
from ftgrid.definition.evaluation.meaning import Meaning, integral_meaning, sum_meaning
from ftgrid.definition.evaluation.terms import canonical_terms, digest
from ftgrid.definition.files.assignments import NONE, Assigned, check_declared, with_values
from ftgrid.definition.files.bundle import bundled
from ftgrid.definition.files.document import Document, is_safe_name, read_document
from ftgrid.definition.files.folders import definition_files, files_by_name_key, matching, shipped_files
from ftgrid.definition.files.markup import read_documents, tidy
from ftgrid.definition.limits import Budget, LimitError
from ftgrid.definition.model import Definition
from ftgrid.definition.parsing.hints import reason, symbol_suggestion
from ftgrid.definition.parsing.lexer import Token
from ftgrid.definition.parsing.parser import Vocabulary, parse
from ftgrid.definition.parsing.spelling import ALIASES, BUILT_IN, CONSTANTS, standard_tokens
from ftgrid.errors import InputError
from ftgrid.inputs.source import Source, quoted
from ftgrid.system.text import read_text_file


def read_text(text: str, source: str = "<text>", assigned: Assigned = NONE) -> Definition:
    """The definition in a YAML text. A sum may name later documents of the text, and shipped definitions."""
    reading = _Reading(assigned)
    return reading.definition(reading.add(Source(source, tidy(text)), None))


def read_file(path: str | Path) -> Definition:
    """The definition in a YAML file. A sum may also name the files beside it."""
    reading = _Reading()
    return reading.definition(reading.load(Path(path)))


def first_document(text: str) -> Document:
    """The keys of a `Definition.text`, with the user's names for momenta and flow times."""
    return _Reading().add(Source("<text>", tidy(text)), None).documents[0]


class _Index:
    """Definitions by name, which may be typed in another letter case."""

    def __init__(self, entries: Mapping[str, Document | Path]) -> None:
        self.entries = entries
        self.by_case = defaultdict(list)
        for name in entries:
            self.by_case[name.casefold()].append(name)

    def names(self, typed: str) -> list[str]:
        return matching(typed, self.by_case.get(typed.casefold(), ()))


@dataclass(frozen=True)
class _File:
    documents: list[Document]
    index: _Index
    folder: Path | None


class _Reading:
    """Reads each file and works out each definition once, however often sums name it."""

    def __init__(self, assigned: Assigned = NONE) -> None:
        self.assigned, self.budget = assigned, Budget()
        self.files: dict[Path, _File] = {}
        self.homes: dict[Document, _File] = {}
        self.meanings: dict[Document, Meaning] = {}
        self.uses: dict[Document, dict[str, Document]] = {}
        self.files_in = cache(lambda folder: _Index(definition_files(folder) if folder else {}))
        self.shipped = cache(lambda: _Index(shipped_files()))
        self.declared_in = cache(lambda folder: files_by_name_key(folder) if folder else {})

    def definition(self, file: _File) -> Definition:
        main = file.documents[0]
        check_declared(self.assigned, file.documents)
        loops, dimension, addends, substituted = self.meaning(main, ())
        try:
            terms = canonical_terms(addends, loops, self.budget)
        except LimitError as error:
            raise main.formula.error(str(error)) from None
        for document in file.documents:
            if document not in self.meanings:
                raise document.formula.error(
                    f"`{document.name}` is not used by `{main.name}`: a file holds one definition, "
                    "and after it only what that one uses"
                )
        text = bundled(file.documents, self.uses, as_typed=not self.assigned)
        if len(text) > limits.FILE_BYTES:
            raise main.formula.error(
                f"with all that it uses, this passes the limit of {limits.FILE_BYTES:,} characters"
            )
        return Definition(
            name=main.name,
            description=main.description,
            formula=main.formula.text,
            text=text,
            digest=digest(loops, dimension, terms),
            loops=loops,
            mass_dimension=dimension,
            terms=terms,
            substituted=substituted,
            assigned=tuple(self.assigned.items()),
        )

    def load(self, path: Path) -> _File:
        if path.absolute() not in self.files:
            text = tidy(read_text_file(path, limits.FILE_BYTES))
            self.files[path.absolute()] = self.add(Source(str(path), text), path)
        return self.files[path.absolute()]

    def add(self, source: Source, path: Path | None) -> _File:
        nodes = read_documents(source, self.budget)
        if not nodes:
            raise InputError(f"{source.name}: there is no definition in it")
        if len(self.homes) + len(nodes) > limits.DEFINITIONS:
            raise InputError(f"{source.name}: more definitions than the limit of {limits.DEFINITIONS}")
        documents: dict[str, Document] = {}
        for node in nodes:
            document = read_document(node, path.stem if path and not documents else None)
            if self.assigned and not self.homes:  # the first file
                document = with_values(document, self.assigned, rename=not documents)
            if documents.setdefault(document.name, document) is not document:
                raise document.formula.error(f"`{document.name}` is defined twice in this file")
        file = _File(list(documents.values()), _Index(documents), path.parent if path else None)
        self.homes |= dict.fromkeys(file.documents, file)
        return file

    def meaning(self, document: Document, callers: tuple[Document, ...]) -> Meaning:
        if document not in self.meanings:
            try:
                if document.momenta:
                    self.budget.refill()
                    self.meanings[document] = integral_meaning(document, self.budget)
                else:
                    integrals = self.integrals(document, (*callers, document))
                    self.budget.release()
                    self.meanings[document] = sum_meaning(document, integrals, self.budget)
            except LimitError as error:
                raise document.formula.error(str(error)) from None
        return self.meanings[document]

    def integrals(self, document: Document, chain: tuple[Document, ...]) -> dict[str, Meaning]:
        """What a sum names. `chain` holds the sums that are being worked out, ending with this one."""
        formula = document.formula
        if len(chain) > limits.SUM_DEPTH:
            raise LimitError(f"sums nested deeper than the limit of {limits.SUM_DEPTH}")
        found: dict[str, Meaning] = {}
        self.uses[document] = {}
        for token in self.integral_names(document):
            used = self.uses[document][token.text] = self.resolve(token, document)
            if used in chain:
                circle = " → ".join(link.name for link in (*chain[chain.index(used) :], used))
                raise formula.error(f"the sum refers to itself: {circle}", token.span)
            meaning = found[token.text] = self.meaning(used, chain)
            first, model = next(iter(found.items()))
            if meaning.loops != model.loops:
                raise formula.error(
                    f"the sum mixes loop numbers: `{token.text}` has {meaning.loops}, "
                    f"but `{first}` has {model.loops}",
                    token.span,
                )
        return found

    def integral_names(self, user: Document) -> list[Token]:
        """Where each integral first stands in a sum.

        A word such as `pi` or `ep` is an integral if there is one of that name and the sum can be read so.
        """
        names = self.names_in(user, ())
        if any(name in ALIASES for name in names):
            try:
                constants = dict.fromkeys(dict(user.constants), Fraction(1))
                parse(user.formula, Vocabulary(names, of_sum=True, constants=constants), Budget())
            except InputError:
                names = self.names_in(user, ALIASES)
        return list(names.values())

    def names_in(self, user: Document, excluded: Container[str]) -> dict[str, Token]:
        constants, folder = dict(user.constants), self.homes[user].folder

        def declared(name: str) -> bool:
            return name in constants or (
                name not in excluded
                and is_safe_name(name)
                and (
                    any(index.names(name) for index in self.indexes(user)) or name in self.declared_in(folder)
                )
            )

        first: dict[str, Token] = {}
        for token in standard_tokens(user.formula, declared):
            if token.kind == "name" and token.text not in BUILT_IN and token.text not in constants:
                first.setdefault(token.text, token)
                if len(first) >= limits.DEFINITIONS:
                    cause = f"more definitions than the limit of {limits.DEFINITIONS}"
                    raise user.formula.error(cause, token.span)
        return first

    def indexes(self, user: Document) -> Iterator[_Index]:
        yield self.homes[user].index
        yield self.files_in(self.homes[user].folder)
        yield self.shipped()

    def resolve(self, token: Token, user: Document) -> Document:
        """Look in the same file, at the files beside it, at the shipped ones, then inside those beside it."""
        home = self.homes[user]
        found = None
        for index in self.indexes(user) if is_safe_name(token.text) else ():
            names = index.names(token.text)
            if len(names) > 1:
                raise user.formula.error(f"ambiguous: this could be {' or '.join(names)}", token.span)
            for name in names:
                entry = index.entries[name]
                found = self.load(entry).documents[0] if isinstance(entry, Path) else entry
            # A sum called s2 may be made from the shipped S2.
            if found and not (found is user is home.documents[0] and token.text != user.name):
                break
        if found:
            return found
        declared = self.declared_in(home.folder).get(token.text, [])
        if len(declared) > 1:
            raise user.formula.error(
                f"ambiguous: both {declared[0]} and {declared[1]} have this name", token.span
            )
        if declared and is_safe_name(token.text):
            return self.load(declared[0]).documents[0]
        if reason(token.text):
            raise user.formula.error(
                f"{quoted(token.text)} cannot stand in a sum{reason(token.text)}", token.span
            )
        listed = (name for index in self.indexes(user) for name in index.entries if name != user.name)
        known = [*CONSTANTS, *dict(user.constants), *listed]
        raise user.formula.error(
            f"unknown symbol {quoted(token.text)}: it is not under `constants`, it is no shipped integral, "
            f"and there is no {quoted(token.text + '.yaml')} beside this file"
            + symbol_suggestion(token.text, known),
            token.span,
        )
