"""List the bundled files by what their first lines say, without reading them whole."""

from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

import yaml

_HEAD_LINES = 40


class Bundled(NamedTuple):
    name: str  # by which it is opened
    head: dict[str, str]  # its first keys that have plain values


def bundled_in(folder: Path) -> list[Bundled]:
    return [Bundled(file.stem, _head(file)) for file in sorted(folder.glob("*.yaml"))]


def _head(file: Path) -> dict[str, str]:
    found: dict[str, str] = {}
    depth, key = 0, None
    with file.open(encoding="utf-8") as stream:
        events = yaml.parse(stream, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        for event in takewhile(lambda each: each.start_mark and each.start_mark.line < _HEAD_LINES, events):
            if isinstance(event, yaml.CollectionStartEvent | yaml.CollectionEndEvent):
                depth, key = depth + (1 if isinstance(event, yaml.CollectionStartEvent) else -1), None
            elif isinstance(event, yaml.ScalarEvent) and depth == 1:
                if key is not None:
                    found[key] = event.value.strip()
                key = event.value if key is None else None
    return found
