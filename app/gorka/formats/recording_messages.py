"""The table of a recording's distinct messages. Elsewhere in the file, "@7" stands for its row 7.

A row is a template, its sense and its arguments, which may refer to earlier rows. A plain text that begins
with "@" is a row by itself, so no user's text is ever taken for a reference.
"""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from pydantic import TypeAdapter
from pydantic_core import to_json

from gorka.model.messages import Message, Term, holes

_MARK = "@"
_SCALARS = (int, float, bool, type(None))
_TABLE: TypeAdapter[list[Any]] = TypeAdapter(list[str | list[str | int | float | bool | None]])
_FORMAT = re.compile(r"[<>^]?[-+ ]?z?0?\d{0,2}[,_]?(\.\d\d?)?[defgs%]?|[^|]*(\|[^|]*)+")
_HOLE_SIZE = 32  # what a figure is taken to add; none adds over 600
_MOST_SIZE, _MOST_DEPTH = 2**19, 50


class _Cost(NamedTuple):
    """Of putting a row into words, which fills a nested message again for each hole that takes it."""

    size: int
    depth: int


class MessageWriter:
    def __init__(self) -> None:
        self._references: dict[tuple[Any, str], str] = {}  # by row and by text, as 1 == 1.0
        self._seen: dict[int, tuple[str, str]] = {}  # by `id`, with the message to keep that in use
        self._costs: dict[str, _Cost] = {}

    def encode(self, text: str) -> str:
        if not isinstance(text, Message):
            return self._add(text, text, _Cost(len(text), 0)) if text.startswith(_MARK) else text
        if (seen := self._seen.get(id(text))) is None:
            seen = self._seen[id(text)] = self._encode_message(text), text
        return seen[0]

    def table(self) -> bytes:
        return to_json([row for row, _ in self._references])

    def _encode_message(self, message: Message) -> str:
        try:
            row = (message.id, message.sense, *map(self._argument, message.args))
            return self._references.get((row, message)) or self._add(row, message, _cost(row, self._costs))
        except (ValueError, RecursionError):  # a reader would refuse it, so it is kept in English
            return self.encode(str.__str__(message))

    def _argument(self, value: Any) -> Any:
        if type(value) in _SCALARS:
            return value
        if isinstance(value, np.generic):
            return self._argument(value.item())
        return self.encode(Message(value.value) if isinstance(value, Term) else str(value))

    def _add(self, row: Any, text: str, cost: _Cost) -> str:
        reference = self._references.setdefault((row, text), f"{_MARK}{len(self._references)}")
        self._costs[reference] = cost
        return reference


class MessageReader:
    """Raises `ValueError`, or another error of the standard library, if the table is damaged."""

    def __init__(self, table: bytes, most_size: int) -> None:
        """`most_size` limits the table and all that is decoded by it together, in characters."""
        self._texts: dict[str, str] = {}
        self._costs: dict[str, _Cost] = {}
        self._left = most_size
        for index, row in enumerate(_TABLE.validate_json(table)):
            if isinstance(row, str):
                text, cost = row, _Cost(len(row), 0)
            else:
                template, sense, *args = row
                if not isinstance(template, str) or not isinstance(sense, str):
                    raise ValueError("a message has no template")
                cost = _cost(row, self._costs)
                args = [self.decode(arg) if isinstance(arg, str) else arg for arg in args]
                text = Message(template, *args, sense=sense)
            reference = f"{_MARK}{index}"
            self._texts[reference], self._costs[reference] = (
                text,
                _Cost(max(cost.size, len(text)), cost.depth),
            )
            self.decode(reference)

    def decode(self, text: str) -> str:
        if not text.startswith(_MARK):
            return text
        self._left -= self._costs[text].size
        if self._left < 0:
            raise ValueError("its messages are longer than any recording's")
        return self._texts[text]


def _cost(row: Sequence[Any], known: dict[str, _Cost]) -> _Cost:
    """Refuse a row that could exhaust the memory or the stack, before it is filled."""
    template, _, *args = row
    size = len(template) + _HOLE_SIZE * template.count("{")
    costs = [known.get(arg) or _Cost(len(str(arg)), 0) for arg in args]
    if args and size <= _MOST_SIZE:
        for _, index, spec, _ in holes(template):
            if not _FORMAT.fullmatch(spec):
                raise ValueError("a hole has an unknown format")
            size += 0 if index is None else costs[index].size
    depth = 1 + max((cost.depth for cost in costs), default=0)
    if size > _MOST_SIZE or depth > _MOST_DEPTH:
        raise ValueError("a message is too long, or nested too deeply")
    return _Cost(size, depth)
