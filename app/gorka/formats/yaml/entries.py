"""Cut the text of a YAML list or mapping into its entries, each with the comments that belong to it."""

import re
from typing import Any, NamedTuple

import yaml

from gorka.formats.yaml.tree import events

_BETWEEN = re.compile(r"(?:(?:[ \t]*|%.*|---[ \t]*)(?:#.*)?\n)*")  # lines that hold no value
_COMMENT = re.compile(r"#.*")


class NodeSpan(NamedTuple):
    event: Any  # the parser's first
    end: int

    @property
    def start(self) -> int:
        return int(self.event.start_mark.index)

    @property
    def is_block(self) -> bool:
        return isinstance(self.event, yaml.CollectionStartEvent) and not self.event.flow_style

    @property
    def is_flow(self) -> bool:
        return isinstance(self.event, yaml.CollectionStartEvent) and not self.is_block


class YamlEntry(NamedTuple):
    above: str  # comments and empty lines
    text: str  # whole lines, with the comments in them and those indented below them
    key: str | None


def spans(text: str) -> tuple[NodeSpan, list[NodeSpan]]:
    """Return where a collection lies, and where its items do, or its keys and values by turns."""
    found, depth, end = list[NodeSpan](), 0, 0
    firsts: list[Any] = [None, None]
    for event in events(text):
        start, stop = event.start_mark.index, event.end_mark.index
        if isinstance(event, yaml.NodeEvent) and depth < 2:
            firsts[depth] = event
        if isinstance(event, yaml.CollectionStartEvent):
            depth += 1
            continue
        if isinstance(event, yaml.CollectionEndEvent):
            depth -= 1
            if stop > start:  # a bracket; a block has no end of its own
                end = stop
        elif isinstance(event, yaml.NodeEvent):
            end = stop
            while text[end - 1].isspace():  # a block of text runs on to the next value
                end -= 1
        else:
            continue
        if depth == 1:
            found.append(NodeSpan(firsts[1], end))
    return NodeSpan(firsts[0], end), found


def indent_of(text: str) -> int:
    """Return that of the first line with a value."""
    rest = text[first_value_line(text) :]
    return len(rest) - len(rest.lstrip(" "))


def first_value_line(text: str, start: int = 0) -> int:
    return found.end() if (found := _BETWEEN.match(text, start)) else start


def entries(text: str) -> tuple[list[YamlEntry], str]:
    """Return those of a collection in block style, and the lines after the last."""
    whole, parts = spans(text)
    is_mapping = isinstance(whole.event, yaml.MappingStartEvent)
    keys = [part.event.value for part in parts[::2]] if is_mapping else [None] * len(parts)
    below = re.compile(rf"(?:(?:[ \t]*\n)* {{{indent_of(text) + 1},}}#.*\n)*")
    found, at = [], 0
    for key, value in zip(keys, parts[1::2] if is_mapping else parts, strict=True):
        start, end = first_value_line(text, at), text.index("\n", value.end) + 1
        end = more.end() if (more := below.match(text, end)) else end
        found.append(YamlEntry(text[at:start], text[start:end], key))
        at = end
    return found, text[at:]


def in_block_style(text: str, flow: NodeSpan, indent: int) -> str:
    """Give each entry of a collection in brackets its own line, with the comments that stood by it."""
    bracket = flow.event.end_mark.index - 1
    inner, is_mapping = text[bracket : flow.end], text[bracket] == "{"
    parts, margin = spans(inner)[1], " " * indent
    bounds = zip(parts[::2], parts[1::2], strict=True) if is_mapping else zip(parts, parts, strict=True)
    lines, at = [text[:bracket].rstrip()], 0

    def take_comments(gap: str) -> None:
        first, _, rest = gap.partition("\n")
        lines[-1] += "".join(f"  {comment}" for comment in _COMMENT.findall(first))
        lines.extend(margin + comment for comment in _COMMENT.findall(rest))

    for first, last in bounds:
        take_comments(inner[at : first.start])
        lines.append(f"{margin}{'' if is_mapping else '- '}{inner[first.start : last.end]}")
        at = last.end
    take_comments(text[bracket + at :])
    return "\n".join(lines).lstrip("\n") + "\n"


def commented_out(text: str) -> str:
    return re.sub(rf"(?m)^( {{0,{indent_of(text)}}})(?=.*\S)", r"\1# ", text)
