"""YAML as a tree of located text. Nothing is converted, so `no`, `0.50` and `1e3` stay as typed."""

import re
from dataclasses import dataclass

import yaml

from ftgrid.errors import InputError
from ftgrid.inputs.source import FILE_BYTES, Passage, Source, quoted
from ftgrid.system.text import plain_lines

YAML_DEPTH = 8
YAML_ALIASES = 100
YAML_VALUES = 200_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_BLANKS = str.maketrans(
    dict.fromkeys("\xa0\u2002\u2003\u2009\u202f\u3000", " ")
    | dict.fromkeys("\u200b\u2060\ufeff", "")
    | dict.fromkeys("\x85\u2028\u2029", "\n")
)
_FORBIDDEN = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Sequence:
    place: Passage
    items: list["Node"]


@dataclass(frozen=True)
class Mapping:
    place: Passage
    items: list[tuple[Passage, "Node"]]


Node = Passage | Sequence | Mapping


def place_of(node: Node) -> Passage:
    return node if isinstance(node, Passage) else node.place


def plain_blanks(text: str) -> str:
    """The text with the blanks and line ends that YAML knows, in place of those of word processors."""
    return plain_lines(text).translate(_BLANKS).replace("\t", "    ")


class Composer:
    """Builds the tree from the parser's events, so that a limit stops the reading at once."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.events = yaml.parse(source.text, _LOADER)
        self.line_starts = [0, *(found.end() for found in re.finditer("\n", source.text)), len(source.text)]
        self.anchors: dict[str | None, Node] = {}
        self.aliases = self.values = 0

    def documents(self) -> list[Node]:
        """Those of the source, without the empty ones."""
        source = self.source
        if len(source.text) > FILE_BYTES:
            raise InputError(f"{source.name}: the text is longer than the limit of {FILE_BYTES:,} characters")
        if found := _FORBIDDEN.search(source.text):
            raise source.error(f"the control character U+{ord(found[0]):04X} is not allowed", found.start())
        try:
            nodes = [self.node(event, 0) for event in self.events if isinstance(event, yaml.NodeEvent)]
        except yaml.MarkedYAMLError as error:
            raise self.explain(error) from None
        except (yaml.YAMLError, UnicodeError) as error:
            raise InputError(f"{source.name}: this is not valid YAML: {error}") from None
        return [node for node in nodes if place_of(node).text]

    def node(self, event: yaml.Event, depth: int) -> Node:
        assert isinstance(event, yaml.NodeEvent)
        offset = self.offset(event.start_mark)
        self.admit(event, offset, depth)
        if isinstance(event, yaml.AliasEvent):
            return self.anchors[event.anchor]
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            if event.style in ("|", ">"):
                offset = self.source.text.find("\n", offset) + 1 or offset
            node = Passage(event.value.strip(), self.source, offset, event.style == '"')
        else:
            node = self.collection(
                event, Passage(self.source.text[offset : offset + 1], self.source, offset), depth
            )
        self.anchors[event.anchor] = node
        return node

    def collection(self, start: yaml.Event, place: Passage, depth: int) -> Node:
        items = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            items.append(self.node(event, depth + 1))
        if isinstance(start, yaml.SequenceStartEvent):
            return Sequence(place, items)
        pairs = []
        for key, value in zip(items[::2], items[1::2], strict=True):
            if not isinstance(key, Passage):
                raise key.place.error("a key must be a plain word")
            pairs.append((key, value))
        return Mapping(place, pairs)

    def admit(self, event: yaml.NodeEvent, offset: int, depth: int) -> None:
        self.values += 1
        if self.values > YAML_VALUES:
            raise self.source.error(f"more YAML values than the limit of {YAML_VALUES:,}", offset)
        if depth > YAML_DEPTH:
            raise self.source.error(f"YAML nested deeper than the limit of {YAML_DEPTH}", offset)
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            raise self.source.error(
                "YAML tags are not allowed; put text that begins with `!` in quotes", offset
            )
        if isinstance(event, yaml.AliasEvent):
            self.aliases += 1
            if self.aliases > YAML_ALIASES:
                raise self.source.error(f"more YAML aliases than the limit of {YAML_ALIASES}", offset)
            if event.anchor not in self.anchors:
                raise self.source.error(
                    f"the YAML alias {quoted(f'*{event.anchor}')} refers to nothing", offset
                )

    def offset(self, mark: "yaml.Mark | yaml._yaml.Mark | None") -> int:
        return min(self.line_starts[mark.line] + mark.column, len(self.source.text)) if mark else 0

    def explain(self, error: yaml.MarkedYAMLError) -> InputError:
        """YAML's complaint, with the likely slip."""
        context, text = error.context or "", self.source.text
        unclosed = any(words in context for words in ("flow", "quoted", "simple key", "alias"))
        offset = self.offset(error.context_mark if unclosed else error.problem_mark)
        line = text[text.rfind("\n", 0, offset) + 1 :].partition("\n")[0]
        advice = self.advice(error.problem or "", context, line, text[: offset + len(line)])
        advice = advice or "write `key: value`, and indent the items of a list alike"
        return self.source.error(f"not valid YAML ({error.problem}); {advice}", offset)

    def advice(self, problem: str, context: str, line: str, before: str) -> str | None:
        """How to mend `line`, if the slip is a known one. `before` is the text up to there."""
        if "escape" in problem or "hexdecimal" in problem:
            return "put text with backslashes in single quotes"
        if "flow" in context and re.search(r"\{(?:cfg|replica|source|slice|t|am|mu)\}", line):
            return "put a name that has braces in quotes, and close each bracket"
        if "flow" in context or "quoted" in context:
            return "a bracket or quote that opens here is not closed"
        if line.lstrip().startswith("```"):
            return "remove the lines that begin with ```"
        if problem == "did not find expected key" and re.match(r" +\w+: ", line):
            return "indent the keys of one block alike; a tab counts as four blanks"
        if line.count(": ") > 1:
            return "put text that contains `: ` in double quotes"
        return "a blank must follow the colon of each key" if re.search(r"(?m)^ *\w+:\S", before) else None
