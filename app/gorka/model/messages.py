"""Messages as data: an id and its arguments, which a view puts into words in the user's language.

As in gettext, the id is the English template. Its holes are those of `str.format`, and also:

    {:wagon|wagons}   a number with its noun, in each of the language's plural forms
    {!c}  {!l}        with the first letter as a capital, or in lower case
    {!p}              closed by a full stop
"""

import re
from collections.abc import Callable, Iterable, Sequence
from enum import StrEnum
from functools import cache, reduce
from string import Formatter
from typing import Any, Self


class Message(str):
    """As a `str` it is the English text, which is what scripts, JSON and exported tables get.

    Only `+` keeps it a message. Slicing it, `join` and f-strings give plain text, which is never translated.
    A `sense` gives it a translation of its own, where the same English also means something else.
    """

    __slots__ = ("args", "id", "sense")
    id: str
    args: tuple[Any, ...]
    sense: str

    def __new__(cls, id: str, /, *args: Any, sense: str = "") -> Self:
        self = str.__new__(cls, id.format(*args) if args and _is_simple(id) else IN_ENGLISH.fill(id, args))
        self.id, self.args, self.sense = id, args, sense
        return self

    def __getnewargs_ex__(self) -> tuple[tuple[Any, ...], dict[str, str]]:
        return (self.id, *self.args), {"sense": self.sense}

    def __str__(self) -> Self:
        """So `str(error)` is still a message."""
        return self

    def __add__(self, other: str) -> "Message":
        return Message("{}{}", self, other)

    def __radd__(self, other: str) -> "Message":
        return Message("{}{}", other, self)


class Term(StrEnum):
    """Members whose values are keys in files, and are also shown as words in the user's language."""


class ColumnKey(str):
    """The key of a table's column, as an argument. The window shows the column's name in its place."""


class Language:
    """Fills templates in English. `gorka.language` has the other languages."""

    code = "en"

    def fill(self, template: str, args: Sequence[Any]) -> str:
        """A template with no arguments is taken as it stands, braces and all."""
        if not args:
            return template
        words = []
        for text, index, spec, conversion in holes(template):
            words.append(text)
            if index is None:
                continue
            value = self.say(args[index])
            if conversion:
                value = _CONVERSIONS[conversion](value)
            words.append(self._counted(value, spec) if "|" in spec else self.figure(value, spec))
        return "".join(words)

    def translate(self, id: str, sense: str) -> str:
        return id

    def say(self, value: Any) -> Any:
        """Put a message or a term into words. Anything else, such as a user's name, stays as it is."""
        return value

    def figure(self, value: Any, spec: str) -> str:
        return format(value, spec)

    def plural_form(self, count: int) -> int:
        return int(count != 1)

    def _counted(self, count: float, nouns: str) -> str:
        forms = nouns.split("|")
        # A recording may hold a template that the catalogue has lost, which has only the English forms.
        rule = IN_ENGLISH if len(forms) == 2 else self
        return f"{count:.0f} {forms[rule.plural_form(round(count))]}"


IN_ENGLISH = Language()

_CONVERSIONS: dict[str, Any] = {
    "r": repr,
    "c": lambda text: text[:1].upper() + text[1:],
    "l": lambda text: text[:1].lower() + text[1:],
    "p": lambda text: text if text.endswith("?") else f"{text.rstrip('.')}.",
}


@cache
def _is_simple(template: str) -> bool:
    """Return whether `str.format` can fill it. That is quicker, and a shift makes thousands of messages."""
    return not re.search(r"[{}]", re.sub(r"\{(:[^{}|]*)?\}", "", template)) and "{{" not in template


@cache
def holes(template: str) -> list[tuple[str, int | None, str, str | None]]:
    """Return each piece of text, with the argument, the format and the conversion of the hole after it."""
    found, following = [], 0
    for text, name, spec, conversion in Formatter().parse(template):
        found.append((text, None if name is None else int(name or following), spec or "", conversion))
        following += name == ""
    return found


def joined(separator: str, items: Iterable[Any]) -> Message:
    """Like `separator.join`, but each item can still be translated. The separator is punctuation."""
    items = tuple(items)
    return Message(separator.join(["{}"] * len(items)), *items)


def all_of(items: Iterable[str]) -> str:
    """Join one or more items with "and"."""
    return reduce(lambda before, item: Message("{} and {}", before, item), items)


def one_of(items: Iterable[str]) -> str:
    """Join one or more items with "or"."""
    return reduce(lambda before, item: Message("{} or {}", before, item), items)


def capital(text: str) -> Message:
    """Unlike `str.capitalize`, this leaves the names in a text alone."""
    return Message("{!c}", text)


def sentence(text: str) -> str:
    """Give a message a capital, unless it begins with plain text such as the name of a file."""
    first: Any = text
    while isinstance(first, Message) and first.args and first.id.startswith("{"):
        first = first.args[0]
    return capital(text) if isinstance(first, Message) else text


def lowered(text: str) -> Message:
    """Return a text with its first letter in lower case, for the middle of a sentence."""
    return Message("{!l}", text)


def replace_arguments(text: Any, change: Callable[[Any], Any]) -> Any:
    """Return a message with each of its arguments changed, and those of the messages within it."""
    if not isinstance(text, Message):
        return change(text)
    return Message(text.id, *(replace_arguments(each, change) for each in text.args), sense=text.sense)
