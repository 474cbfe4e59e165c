"""Put changes into a user's YAML text, and leave all else in it as it is.

A round trip of the whole file through ruamel.yaml takes seconds for a large station, leaves the comment above
an item with the item before, and drops comments inside brackets. So the text is cut into entries, those that
have not changed are copied, and ruamel.yaml gets only the values that have.
"""

import io
import re
import textwrap
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import yaml
from ruamel.yaml import YAML, YAMLError
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import DoubleQuotedScalarString

from gorka.formats.yaml.documents import dump
from gorka.formats.yaml.entries import (
    YamlEntry,
    commented_out,
    entries,
    first_value_line,
    in_block_style,
    indent_of,
    spans,
)
from gorka.formats.yaml.pairing import paired, renamed
from gorka.formats.yaml.tree import NOTHING, aliased_values, events

_ABSENT = object()
_BARE_DASH = re.compile(r" *-[ \t]*(?:[&!]\S+[ \t]*)*(?:#.*)?\n")


@dataclass(frozen=True)
class TextBlock:
    """A new value that is written below `key: |`."""

    text: str
    is_revision: bool = False  # of the block that is there; otherwise what is there is commented out


def edits(text: str, old: dict[str, Any], new: dict[str, Any]) -> Iterator[str]:
    """Yield texts that should hold `new` in place of `old`, the least changed first. The caller checks them.

    `old` is what the text holds, and may leave out keys that are to stay as they are.
    """
    text = text if text.endswith("\n") else f"{text}\n"
    for prepare in (str, _without_aliases):  # a change to an anchor's value must not spread to its aliases
        with suppress(yaml.YAMLError, YAMLError):
            source = prepare(text)
            if source[first_value_line(source) :].lstrip().startswith("{"):
                source = in_block_style(source, spans(source)[0], 0)
            yield _mapping(source, old, new)


def _mapping(text: str, old: dict[str, Any], new: dict[str, Any]) -> str:
    (found, tail), names, indent = entries(text), renamed(old, new), indent_of(text)
    written = {names.get(each.key or "", each.key) for each in found}
    added, before = dict[str | None, str](), None
    for key, value in new.items():
        if key in written:
            before = key
        elif old.get(key, _ABSENT) != value:
            added[before] = added.get(before, "") + _fresh(key, value, indent)
    parts = [added.get(None, "")]
    for entry in found:
        key, own = entry.key or "", entry.text
        if (name := names.get(key, key)) != key:
            span = spans(own)[1][0]
            own = own[: span.start] + _edited_inline("", None, name) + own[span.end :]
        if name in new:
            parts += entry.above, _entry(own, name, old.get(key, _ABSENT), new[name]), added.get(name, "")
        else:
            parts += [_removed(entry)] if key in old else [entry.above, own]
    return "".join(parts) + tail


def _list(text: str, old: list[Any], new: list[Any]) -> str:
    (found, tail), places, indent = entries(text), paired(old, new), indent_of(text)
    kept, removed, before = set(places), dict[int, str](), -1
    for index, entry in enumerate(found):
        if index in kept:
            before = index
        else:
            removed[before] = removed.get(before, "") + _removed(entry)
    parts = [removed.get(-1, "")]
    for at, item in zip(places, new, strict=True):
        if at is None:
            parts.append(_fresh(None, item, indent))
        else:
            parts += found[at].above, _entry(found[at].text, None, old[at], item), removed.get(at, "")
    return "".join(parts) + tail


def _removed(entry: YamlEntry) -> str:
    """One with comments is commented out, so that they are neither lost nor taken for its neighbour's."""
    return entry.above + commented_out(entry.text) if "#" in entry.above + entry.text else ""


def _fresh(key: str | None, value: Any, indent: int) -> str:
    if isinstance(value, TextBlock):
        text = f"{key}: |\n{textwrap.indent(value.text, '  ')}"
    else:
        text = dump([value] if key is None else {key: value})
    return textwrap.indent(text, " " * indent)


def _entry(text: str, key: str | None, old: Any, new: Any) -> str:
    """Return a key with its value, or with no key an item with its dash."""
    if old == new:
        return text
    value, indent = spans(text)[1][-1], indent_of(text)
    own, rest = text[value.start : value.end], text[value.end :]
    if value.is_flow and "\n" in own and own[1:-1].strip():
        return _entry(in_block_style(text, value, indent + 2), key, old, new)
    if isinstance(new, TextBlock):
        if not (new.is_revision and value.event.style == "|"):
            return commented_out(text) + _fresh(key, new, indent)
        head, _, body = text.partition("\n")
        margin = " " * (_leading(body) - _leading(old))
        return f"{head}\n{textwrap.indent(new.text.rstrip(), margin)}{rest}"
    kind = dict if isinstance(value.event, yaml.MappingStartEvent) else list
    if value.is_block and new and isinstance(new, kind):
        return _nested(text, key, old if isinstance(old, kind) else kind(), new)
    is_long = isinstance(new, dict | list) and any(isinstance(each, dict) for each in new)
    if value.is_block or (is_long and not (value.is_flow and own[1:-1].strip())):
        return _removed(YamlEntry("", text, key)) + _fresh(key, new, indent)
    if not value.is_flow:
        is_text_block = getattr(value.event, "style", "") in ("|", ">")
        beside = re.search(r"\s+#.*", own.partition("\n")[0]) if is_text_block else None
        own, rest = (
            own if own.endswith(("'", '"')) and "\n" not in own else "",
            (beside[0] if beside else "") + rest,
        )
    return f"{text[: value.start]}{' ' * (value.start == value.end)}{_edited_inline(own, old, new)}{rest}"


def _nested(text: str, key: str | None, old: Any, new: Any) -> str:
    edit = _mapping if isinstance(new, dict) else _list
    if key is not None or _BARE_DASH.match(text):
        head, _, body = text.partition("\n")
        return f"{head}\n{edit(body, old, new)}"
    indent = indent_of(text)
    body = edit(text.replace("-", " ", 1), old, new)
    dash = first_value_line(body) + indent
    return f"{body[:dash]}-{body[dash + 1 :]}"


def _leading(text: str) -> int:
    line = next((line for line in text.split("\n") if line.strip()), "")
    return len(line) - len(line.lstrip(" "))


def _without_aliases(text: str) -> str:
    aliases: Iterator[Any] = (event for event in events(text) if isinstance(event, yaml.AliasEvent))
    parts, at = list[str](), 0
    for event, value in zip(aliases, aliased_values(text), strict=True):
        parts += text[at : event.start_mark.index], _edited_inline("", _ABSENT, value)
        at = event.end_mark.index
    return "".join(parts) + text[at:]


class _AllText(VersionedResolver):
    """As in the reader, 010, NO and 08:30 are texts."""

    @property
    def versioned_resolver(self) -> Any:
        return {"": super().versioned_resolver[""]}


def _edited_inline(text: str, old: Any, new: Any) -> str:
    """Change a scalar or a collection in brackets, which may be empty. The rest keeps its spelling."""
    ruamel, out = YAML(), io.StringIO()
    ruamel.Resolver, ruamel.preserve_quotes, ruamel.width = _AllText, True, 2**30
    holder = ruamel.load(f"value: {text}")
    holder["value"] = _edited(holder["value"], old, new)
    ruamel.dump(holder, out)
    return out.getvalue().removeprefix("value:").strip(" \n")


def _edited(node: Any, old: Any, new: Any) -> Any:
    if old == new:
        return node
    if isinstance(new, dict):
        node, old = (node, old if isinstance(old, dict) else {}) if isinstance(node, dict) else ({}, {})
        names = renamed(old, new)
        made: Any = CommentedMap()
        for key, value in node.items():
            if (name := names.get(key, key)) in new:
                made[key if name == key else _scalar(name)] = _edited(value, old.get(key, _ABSENT), new[name])
            elif key not in old:  # a default that the user wrote out
                made[key] = value
        for key in (key for key in new if key not in made and old.get(key, _ABSENT) != new[key]):
            made[_scalar(key)] = _edited(None, _ABSENT, new[key])
    elif isinstance(new, list):
        old = old if isinstance(node, list) and isinstance(old, list) and len(old) == len(node) else []
        made = CommentedSeq(
            _edited(None, _ABSENT, item) if index is None else _edited(node[index], old[index], item)
            for index, item in zip(paired(old, new), new, strict=True)
        )
    else:
        return _scalar(new)
    made.fa.set_flow_style()
    return made


def _scalar(value: Any) -> str | None:
    if isinstance(value, str):
        return DoubleQuotedScalarString(value) if value in NOTHING or not value.isprintable() else value
    return None if value is None else str(value).lower().removesuffix(".0")
