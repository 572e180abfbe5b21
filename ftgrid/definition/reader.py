"""From the text of a definition, and the files that a sum names, to a `Definition`."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ftgrid.definition import limits
from ftgrid.definition.bundle import bundled
from ftgrid.definition.document import Document, is_safe_name, read_document
from ftgrid.definition.folders import definition_files, files_by_name_key, matching, shipped_files
from ftgrid.definition.lexer import Token, tokenize
from ftgrid.definition.limits import Budget, LimitError
from ftgrid.definition.markup import read_documents, tidy
from ftgrid.definition.meaning import Meaning, integral_meaning, sum_meaning
from ftgrid.definition.model import Definition
from ftgrid.definition.parser import CONSTANTS, RESERVED, symbol_suggestion
from ftgrid.definition.source import Passage, Source, quoted
from ftgrid.definition.terms import digest
from ftgrid.errors import InputError
from ftgrid.system.text import read_text_file


def read_text(text: str, source: str = "<text>") -> Definition:
    """The definition in a YAML text. A sum may name later documents of the text, and shipped definitions."""
    reading = _Reading()
    return reading.definition(reading.add(Source(source, tidy(text)), None))


def read_file(path: str | Path) -> Definition:
    """The definition in a YAML file. A sum may also name the files beside it."""
    reading = _Reading()
    return reading.definition(reading.load(Path(path)))


def first_document(text: str) -> Document:
    """The keys of a `Definition.text`, with the user's names for momenta and flow times."""
    return _Reading().add(Source("<text>", tidy(text)), None).documents[0]


@dataclass(frozen=True)
class _File:
    documents: list[Document]
    folder: Path | None


class _Reading:
    """Reads each file and works out each definition once, however often sums name it."""

    def __init__(self) -> None:
        self.budget = Budget()
        self.files: dict[Path, _File] = {}
        self.homes: dict[Document, _File] = {}
        self.meanings: dict[Document, Meaning] = {}
        self.uses: dict[Document, dict[str, Document]] = {}
        self.files_in, self.shipped = cache(definition_files), cache(shipped_files)
        self.declared_in = cache(files_by_name_key)

    def definition(self, file: _File) -> Definition:
        main = file.documents[0]
        loops, dimension, terms = self.meaning(main, ())
        for document in file.documents:
            if document not in self.meanings:
                raise document.formula.error(
                    f"`{document.name}` is not used by `{main.name}`: a file holds one definition, "
                    "and after it only what that one uses"
                )
        text = bundled(file.documents, self.uses)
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
        file = _File([], path.parent if path else None)
        for node in nodes:
            document = read_document(node, path.stem if path and not file.documents else None)
            if any(other.name == document.name for other in file.documents):
                raise document.formula.error(f"`{document.name}` is defined twice in this file")
            file.documents.append(document)
            self.homes[document] = file
        return file

    def meaning(self, document: Document, callers: tuple[Document, ...]) -> Meaning:
        if document not in self.meanings:
            try:
                if document.momenta:
                    self.meanings[document] = integral_meaning(document, self.budget)
                else:
                    integrals = self.integrals(document, (*callers, document))
                    self.meanings[document] = sum_meaning(document.formula, integrals, self.budget)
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
        for token in _integral_names(formula):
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

    def resolve(self, token: Token, user: Document) -> Document:
        """Look in the same file, at the files beside it, at the shipped ones, then inside those beside it."""
        home = self.homes[user]
        shelves: list[Mapping[str, Document | Path]] = [
            {document.name: document for document in home.documents},
            self.files_in(home.folder) if home.folder else {},
            self.shipped(),
        ]
        found = None
        for shelf in shelves if is_safe_name(token.text) else ():
            names = matching(token.text, shelf)
            if len(names) > 1:
                raise user.formula.error(f"ambiguous: this could be {' or '.join(names)}", token.span)
            for name in names:
                found = self.load(entry).documents[0] if isinstance(entry := shelf[name], Path) else entry
            # A sum called s2 may be made from the shipped S2.
            if found and not (found is user is home.documents[0] and token.text != user.name):
                break
        if found:
            return found
        declared = self.declared_in(home.folder).get(token.text, []) if home.folder else []
        if len(declared) > 1:
            raise user.formula.error(
                f"ambiguous: both {declared[0]} and {declared[1]} have this name", token.span
            )
        if declared and is_safe_name(token.text):
            return self.load(declared[0]).documents[0]
        known = [*CONSTANTS, *(name for shelf in shelves for name in shelf)]
        raise user.formula.error(
            f"unknown symbol {quoted(token.text)}: it is no shipped integral, and there is no "
            f"{quoted(token.text + '.yaml')} beside this file{symbol_suggestion(token.text, known)}",
            token.span,
        )


def _integral_names(formula: Passage) -> list[Token]:
    """Where each integral first stands in a sum."""
    first: dict[str, Token] = {}
    for token in tokenize(formula):
        if token.kind == "name" and token.text not in RESERVED:
            first.setdefault(token.text, token)
            if len(first) >= limits.DEFINITIONS:
                raise formula.error(f"more definitions than the limit of {limits.DEFINITIONS}", token.span)
    return list(first.values())
