"""Text that remembers where in a file it stands, and the messages that point there."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ftgrid.errors import InputError

FILE_BYTES = 5_000_000  # of a YAML file
_EXCERPT_WIDTH = 120


class Span(NamedTuple):
    """The characters start ≤ i < end of a passage."""

    start: int
    end: int


@dataclass(frozen=True)
class Source:
    """The text of a file, and what messages call it."""

    name: str
    text: str

    def error(self, cause: str, offset: int, width: int = 1) -> InputError:
        """A message with the file, the line, the cause, and a pointer under `width` characters."""
        start = self.text.rfind("\n", 0, offset) + 1
        number = self.text.count("\n", 0, start) + 1
        line, column = self.text[start:].partition("\n")[0], offset - start
        if column > _EXCERPT_WIDTH - 20:
            line, column = "…" + line[column - 59 :], 60
        if len(line) > _EXCERPT_WIDTH:
            line = line[:_EXCERPT_WIDTH] + "…"
        pointer = " " * column + "^" * max(1, min(width, len(line) - column))
        return InputError(f"{self.name}, line {number}: {cause}\n    {printable(line)}\n    {pointer}")


@dataclass(frozen=True)
class Passage:
    """A YAML value, read as text, and the offset in the source at which it begins."""

    text: str
    source: Source
    offset: int
    escaped: bool = False  # it stands in double quotes, where YAML gives backslashes a meaning

    @property
    def line(self) -> int:
        return self.source.text.count("\n", 0, self.offset) + 1

    def error(self, cause: str, span: Span | None = None) -> InputError:
        start, end = span or (0, len(self.text))
        first = self._locate(start)
        return self.source.error(cause, first, self._locate(max(start, end - 1)) - first + 1)

    def part(self, span: Span) -> "Passage":
        return Passage(self.text[span.start : span.end], self.source, self._locate(span.start))

    def _locate(self, index: int) -> int:
        """YAML folds lines and drops quotes, but keeps the order of all other characters."""
        offset = self.offset
        for character in "".join(self.text[: index + 1].split()):
            offset = self.source.text.find(character, offset) + 1
            if not offset:  # written as an escape sequence
                return self.offset
        return offset - 1 if self.text[index : index + 1].strip() else offset


def printable(text: str) -> str:
    """The text without characters that a terminal would act on."""
    return "".join(character if character.isprintable() else "?" for character in text)


def quoted(text: str) -> str:
    """A user's words, fit for a message."""
    words = printable(" ".join(text[:200].split()))
    return f"`{words}`" if len(words) <= 60 else f"`{words[:59]}…`"


def suggestion(word: str, known: Iterable[str]) -> str:
    """The end of a message, naming the known word that is nearest, if one is near.

    >>> suggestion("Momentum", ["name", "momenta"])
    '; did you mean `momenta`?'
    """
    import difflib

    by_case = {name.casefold(): name for name in known}
    near = difflib.get_close_matches(word[:100].casefold(), by_case, n=1)
    return f"; did you mean {quoted(by_case[near[0]])}?" if near else ""
