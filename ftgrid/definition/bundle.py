"""A sum and all that it uses as one text, which can be read again without any other file."""

from collections.abc import Mapping, Sequence
from itertools import count

import yaml

from ftgrid.definition.document import Document
from ftgrid.definition.lexer import tokenize

_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)

Uses = Mapping[Document, Mapping[str, Document]]


def bundled(own: Sequence[Document], uses: Uses) -> str:
    """The text of a file with the documents `own`, then what they use from other files.

    `uses` tells for each sum what its names stand for. A user's I1 and the I1 in a shipped sum are different
    definitions, so a name that is taken gets a suffix.
    """
    names: dict[Document, str] = {}
    appended: list[tuple[str, Document]] = []
    taken = {document.name.casefold() for document in own}
    for document in own:
        names[document] = document.name
    direct = {
        name: used for document in own for name, used in uses.get(document, {}).items() if used not in own
    }
    for name, used in direct.items():
        names.setdefault(used, name)
        appended.append((name, used))
    taken |= {name.casefold() for name in direct}
    for _, document in appended:  # grows on the way
        for name, used in uses.get(document, {}).items():
            if used not in names:
                candidates = (name if n == 1 else f"{name.rstrip(chr(39))}_{n}" for n in count(1))
                names[used] = next(free for free in candidates if free.casefold() not in taken)
                taken.add(names[used].casefold())
                appended.append((names[used], used))
    if own[0].has_name_key:
        texts = [own[0].formula.source.text.rstrip("\n") + "\n"]
    else:
        texts = [_written(document, document.name, document.formula.text) for document in own]
    for name, document in appended:
        renaming = {typed: names[used] for typed, used in uses.get(document, {}).items()}
        texts.append(_written(document, name, _renamed(document, renaming)))
    return "---\n".join(texts)


def _renamed(document: Document, renaming: Mapping[str, str]) -> str:
    text = document.formula.text
    if all(old == new for old, new in renaming.items()):
        return text
    for token in reversed(tokenize(document.formula)):
        if token.text in renaming:
            text = text[: token.span.start] + renaming[token.text] + text[token.span.end :]
    return text


def _written(document: Document, name: str, formula: str) -> str:
    entries = {
        "name": name,
        "description": document.description,
        "momenta": list(document.momenta),
        "flow_times": {
            time.name: [0 if end == "0" else end for end in (time.lower, time.upper)]
            for time in document.flow_times
        },
        "integrand" if document.momenta else "sum": " ".join(formula.split()),
    }
    present = {key: value for key, value in entries.items() if value}
    style = None if document.momenta else False  # lists on one line, but never the whole document
    return yaml.dump(
        present, Dumper=_DUMPER, sort_keys=False, allow_unicode=True, default_flow_style=style, width=110
    )
