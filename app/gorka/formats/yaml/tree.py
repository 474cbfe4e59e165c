"""YAML text as plain lists, dicts and strings.

Every scalar stays text, and the model that receives it decides whether it is a number. So `010`, `NO` and
`08:30` mean what they say. The tree is built from the parser's events, which is several times faster than
PyYAML's constructors, runs no code, and lets limits apply before anything grows.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from gorka.formats.files.reasons import reason
from gorka.model.errors import InputError
from gorka.model.messages import Message

MOST_DEPTH = 32
MOST_VALUES = 3_000_000  # a large station has 50,000
MOST_REPEATED = 200_000  # by aliases

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
NOTHING = frozenset({"", "~", "null"})
_PLAIN_TAGS = frozenset(
    f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "seq", "map")
)


@dataclass(slots=True)
class _Open:
    """A list or mapping whose end is still to come. A mapping holds keys and values by turns."""

    items: list[Any]
    event: Any
    count: int  # of the values before it


class _Builder:
    def __init__(self, text: str, path: Path) -> None:
        self._text, self._path = text, path
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._repeated = 0
        self.aliased: list[Any] = []

    def build(self) -> Any:
        stack = [_Open([], None, 0)]
        items, count = stack[0].items, 0
        for event in events(self._text):
            kind = type(event)
            if kind is yaml.ScalarEvent:
                items.append(None if event.value in NOTHING and not event.style else event.value)
                count += 1
                if event.anchor or event.tag:
                    self._note(event, items[-1], 1)
            elif kind is yaml.SequenceStartEvent or kind is yaml.MappingStartEvent:
                stack.append(_Open(items := [], event, count))
                count += 1
                if len(stack) > MOST_DEPTH:
                    problem = Message("it is nested more than {} deep", MOST_DEPTH)
                    raise self._error(event, problem, Message("Flatten it"))
            elif kind is yaml.SequenceEndEvent or kind is yaml.MappingEndEvent:
                done = stack.pop()
                items = stack[-1].items
                items.append(done.items if kind is yaml.SequenceEndEvent else self._mapping(done))
                if done.event.anchor or done.event.tag:
                    self._note(done.event, items[-1], count - done.count)
            elif kind is yaml.AliasEvent:
                value, size = self._recall(event)
                items.append(value)
                self.aliased.append(value)
                count += size
            elif kind is yaml.DocumentStartEvent and items:
                problem = Message("a second document begins here")
                raise self._error(event, problem, Message("Keep one document in a file"))
            if count > MOST_VALUES:
                problem = Message("it holds more than {:,} values", MOST_VALUES)
                raise self._error(event, problem, Message("Split it"))
        return items[0] if items else None

    def _note(self, event: Any, value: Any, size: int) -> None:
        if event.tag and event.tag not in _PLAIN_TAGS:
            problem = Message("the tag '{}' is not allowed", event.tag)
            raise self._error(event, problem, Message("Remove it, or quote the text"))
        if event.anchor:
            self._anchors[event.anchor] = value, size

    def _recall(self, event: Any) -> tuple[Any, int]:
        if event.anchor not in self._anchors:
            problem = Message("the alias '*{}' names nothing that ends before it", event.anchor)
            raise self._error(event, problem, Message("Write the value out, or quote the text"))
        self._repeated += self._anchors[event.anchor][1]
        if self._repeated > MOST_REPEATED:
            problem = Message("aliases repeat more than {:,} values", MOST_REPEATED)
            raise self._error(event, problem, Message("Use fewer"))
        return self._anchors[event.anchor]

    def _mapping(self, done: _Open) -> dict[str, Any]:
        keys = done.items[::2]
        if not all(type(key) is str for key in keys):
            problem = Message("a key here is not a word")
            raise self._error(done.event, problem, Message("Write each entry as 'key: value'"))
        mapping = dict(zip(keys, done.items[1::2], strict=True))
        if len(mapping) < len(keys):
            first = {key: index for index, key in reversed(list(enumerate(keys)))}
            again = next(index for index, key in enumerate(keys) if first[key] != index)
            lines = _key_lines(self._text, done.event.start_mark.index)
            remedy = Message("Keep either this one or that in line {}", lines[first[keys[again]]])
            problem = Message("the key '{}' is given twice", keys[again])
            raise InputError(problem, remedy, self._path, lines[again])
        return mapping

    def _error(self, event: Any, problem: Message, remedy: Message) -> InputError:
        return InputError(problem, remedy, self._path, event.start_mark.line + 1)


def parse(text: str, path: Path) -> Any:
    """Return the one document in a text, or None if there is none."""
    try:
        return _Builder(text, path).build()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, path) from None
    except yaml.reader.ReaderError as error:
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, found.start()) + 1 if found else None
        problem = Message("the character {!r} is not allowed", error.character)
        raise InputError(problem, Message("Delete it"), path, line) from None


def aliased_values(text: str) -> list[Any]:
    """Return the value of each alias in turn."""
    (builder := _Builder(text, Path())).build()
    return builder.aliased


def events(text: str) -> Iterator[Any]:
    return iter(_Loader(text).get_event, None)


def _syntax_error(error: yaml.MarkedYAMLError, text: str, path: Path) -> InputError:
    lines = text.rstrip().split("\n")
    mark, begun = error.problem_mark, error.context_mark
    at_end = mark is None or mark.index >= len(text.rstrip())
    # An open bracket or quote, or a key without a colon, is noticed only in a later line.
    is_tab = "tab" in (error.problem or "")
    if begun and not is_tab and (at_end or "block" not in (error.context or "")):
        mark = begun
    line = min(mark.line + 1, len(lines)) if mark else len(lines)
    shown = shortened(lines[line - 1].strip())
    if at_end:
        remedy = Message(
            "If the file is cut off, copy it again; otherwise close the bracket or quote, or add the colon"
        )
        return InputError(Message("the file ends in the middle of '{}'", shown), remedy, path, line)
    remedy = Message("Check its indentation, brackets and colons, and put text with ': ' or '#' in quotes")
    if "\t" in lines[line - 1] or is_tab:
        remedy = Message("Indent with spaces, not tabs")
    elif "\xa0" in lines[line - 1]:
        remedy = Message("Replace its no-break spaces with ordinary ones")
    return InputError(
        Message("'{}' is not valid YAML ({})", shown, reason(error.problem)), remedy, path, line
    )


def shortened(text: str) -> str:
    return text if len(text) <= 60 else f"{text[:57]}..."


def _key_lines(text: str, start: int) -> list[int]:
    """Return the line of each key of the mapping that starts at a character."""
    lines: list[int] = []
    depth = 0
    for event in events(text):
        mark = event.start_mark
        if depth == 1 and isinstance(event, yaml.NodeEvent):
            lines.append(mark.line + 1)
        if depth or (isinstance(event, yaml.MappingStartEvent) and mark.index == start):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if not depth:
                break
    return lines[::2]


def located(text: str, where: Sequence[str | int]) -> tuple[int, Any]:
    """Return the line and the node at a path of keys and indices, or at as much of the path as exists.

    The text must have passed `parse`.
    """
    node: Any = yaml.compose(text, _Loader)
    line = node.start_mark.line if node else 0
    for step in where:
        if isinstance(node, yaml.MappingNode):
            found = [pair for pair in node.value if pair[0].value == step]
        elif isinstance(node, yaml.SequenceNode) and isinstance(step, int):
            found = [(item, item) for item in node.value[step : step + 1]]
        else:
            found = []
        if not found:
            break
        line, node = found[0][0].start_mark.line, found[0][1]
    return int(line) + 1, node
