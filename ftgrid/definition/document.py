"""The keys of one definition, checked, with the formula still as text."""

import re
from dataclasses import dataclass

from ftgrid.definition import limits
from ftgrid.definition.lexer import is_name, plain_name
from ftgrid.definition.markup import Mapping, Node, Sequence, place_of
from ftgrid.definition.model import FlowTime
from ftgrid.definition.parser import RESERVED
from ftgrid.definition.source import Passage, Span, quoted, suggestion

KEYS = ("name", "description", "momenta", "flow_times", "integrand", "sum")

_DEVICES = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?")
_NULLS = ("", "~", "null", "none")


@dataclass(frozen=True, eq=False)
class Document:
    """An integral or, if it has no momenta, a sum. Names are the user's."""

    name: str
    has_name_key: bool
    description: str
    momenta: tuple[str, ...]
    flow_times: tuple[FlowTime, ...]
    formula: Passage


def read_document(node: Node, default_name: str | None) -> Document:
    if not isinstance(node, Mapping):
        raise place_of(node).error(
            "a definition consists of lines `key: value`, with a blank after the colon"
        )
    keys, values = _entries(node)
    if "sum" in keys:
        for key in ("integrand", "momenta", "flow_times"):
            if key in keys and not _is_empty(values[key]):
                raise keys[key].error(f"a definition with `sum` takes no `{key}`")
    else:
        for key in ("integrand", "momenta"):
            if key not in keys:
                raise node.place.error(
                    f"the key `{key}` is missing; an integral needs `momenta` and `integrand`"
                )
    momenta = () if "sum" in keys else _momenta(values["momenta"])
    kind = "sum" if "sum" in keys else "integrand"
    return Document(
        name=_name(values.get("name"), default_name, node.place),
        has_name_key="name" in keys,
        description=_text(values["description"], "description").text if "description" in keys else "",
        momenta=momenta,
        flow_times=_flow_times(values.get("flow_times"), momenta),
        formula=_formula(keys[kind], values[kind], kind),
    )


def _entries(node: Mapping) -> tuple[dict[str, Passage], dict[str, Node]]:
    keys: dict[str, Passage] = {}
    values = {}
    for typed, value in node.items:
        key = re.sub(r"[ -]", "_", typed.text.casefold()).replace("flowtimes", "flow_times")
        if key not in KEYS:
            advice = suggestion(key, KEYS) or f"; the keys are {', '.join(KEYS)}"
            if "flow_times" in keys and isinstance(value, Sequence) and len(key) < 4:
                advice = "; indent a flow time under `flow_times`"
            raise typed.error(f"unknown key {quoted(typed.text)}{advice}")
        if key in keys:
            raise typed.error(f"the key `{key}` is repeated; it first stands in line {keys[key].line}")
        keys[key], values[key] = typed, value
    return keys, values


def _is_empty(node: Node) -> bool:
    return node.text.casefold() in _NULLS if isinstance(node, Passage) else not node.items


def _text(node: Node, what: str) -> Passage:
    if not isinstance(node, Passage):
        raise node.place.error(
            f"the {what} must be text, but YAML reads this as a list or mapping; "
            "put it in double quotes, or indent it under a line that ends in `: >`"
        )
    return node


def _formula(key: Passage, value: Node, kind: str) -> Passage:
    formula = _text(value, kind)
    if not formula.text:
        raise key.error(f"the {kind} is empty")
    return formula


def _name(node: Node | None, default: str | None, start: Passage) -> str:
    if node is None:
        if default is None or not is_safe_name(default):
            raise start.error("the key `name` is missing")
        return default
    name = _text(node, "name")
    if not is_safe_name(name.text):
        raise name.error(
            f"the name {quoted(name.text)} is no safe file name: use up to {limits.NAME_BYTES} letters, "
            "digits and underscores, with single `-`, `+` or `.` between them"
        )
    return name.text


def is_safe_name(name: str) -> bool:
    """Whether NAME.h5 is an ordinary file name on all systems, and plain text to a shell."""
    return (
        len(name.encode(errors="replace")) <= limits.NAME_BYTES
        and re.fullmatch(r"\w+([-+.]\w+)*", name) is not None
        and not _DEVICES.fullmatch(name)
    )


def _words(node: Node, what: str, most: int) -> list[tuple[str, Passage, Span]]:
    """The items of `[p, k]`, `p, k`, `p k` or `(p, k)` with their places; stops at one more than `most`."""
    words = []
    for item in node.items if isinstance(node, Sequence) else [node]:
        if not isinstance(item, Passage):
            raise item.place.error(f"write {what}")
        for found in re.finditer(r"[^\s,;()\[\]]+", item.text):
            words.append((found[0], item, Span(*found.span())))
            if len(words) > most:
                return words
    return words


def _new_name(word: str, taken: list[str], place: Passage, span: Span | None = None) -> str:
    if not (is_name(word) and is_name(plain_name(word))) or len(word) > limits.NAME_BYTES:
        raise place.error(f"{quoted(word)} is no name: use a letter, then letters, digits or primes", span)
    name = plain_name(word)
    if name in RESERVED:
        raise place.error(f"{quoted(word)} has a fixed meaning in formulas; choose another name", span)
    if name in taken:
        raise place.error(f"the name {quoted(word)} is repeated", span)
    return name


def _momenta(node: Node) -> tuple[str, ...]:
    names: list[str] = []
    for word, place, span in _words(node, "the momenta as [p, k]", limits.LOOPS):
        if len(names) == limits.LOOPS:
            raise place.error(f"more loop momenta than the limit of {limits.LOOPS}", span)
        names.append(_new_name(word, names, place, span))
    if not names:
        raise place_of(node).error("an integral needs at least one loop momentum, as in `momenta: [p, k]`")
    return tuple(names)


def _flow_times(node: Node | None, momenta: tuple[str, ...]) -> tuple[FlowTime, ...]:
    if node is None or _is_empty(node):
        return ()
    times: list[FlowTime] = []
    for group in node.items if isinstance(node, Sequence) else [node]:
        if not isinstance(group, Mapping):
            raise place_of(group).error(
                "write each flow time with its limits on a line of its own: `s: [0, t]`"
            )
        for key, value in group.items:
            if len(times) == limits.FLOW_TIMES:
                raise key.error(f"more flow times than the limit of {limits.FLOW_TIMES}")
            outer = [time.name for time in times]
            times.append(FlowTime(_new_name(key.text, [*momenta, *outer], key), *_limits(value, outer)))
    return tuple(times)


def _limits(node: Node, outer: list[str]) -> list[str]:
    allowed, ends = ["0", "t", *outer], []
    if isinstance(node, Sequence) and len(node.items) == 2:
        items = [_text(item, "limit") for item in node.items]
        words = [(item.text, item, Span(0, len(item.text))) for item in items]
    else:
        words = _words(node, "the limits as [0, t]", 2)
    if len(words) != 2:
        raise place_of(node).error("a flow time needs two limits, as in `s: [0, t]`")
    for word, place, span in words:
        ends.append("0" if re.fullmatch(r"0+(\.0*)?", word) else plain_name(word))
        if ends[-1] not in allowed:
            raise place.error(
                f"a limit is 0, t or an outer flow time, listed further up; {quoted(word)} is none of them"
                + suggestion(word, allowed),
                span,
            )
    return ends
