"""Find the bundled files by name, and list them by what their first lines say."""

import re
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

import yaml

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.resources import LESSONS, SCENARIOS, STATION_MODELS, STUDIES, TOURS, TRAINS

_HEAD_LINES = 40
_MISSING = {
    STATION_MODELS: Message("there is no such file or bundled station"),
    SCENARIOS: Message("there is no such file or bundled scenario"),
    LESSONS: Message("there is no such file or bundled lesson"),
    TOURS: Message("there is no such file or bundled tour"),
    TRAINS: Message("there is no such file or bundled train"),
    STUDIES: Message("there is no such file or bundled study"),
}


class Bundled(NamedTuple):
    name: str  # by which it is opened
    head: dict[str, str]  # its first keys that have plain values


def names_in(folder: Path) -> list[str]:
    return sorted(file.stem for file in folder.glob("*.yaml"))


def find_file(name_or_path: str | Path, folder: Path) -> Path:
    """A user's own file goes before a bundled one of the same name."""
    path, name = Path(name_or_path), str(name_or_path)
    if not re.fullmatch(r"[\w-]{1,60}", name) or path.is_file():
        return path
    if name in names_in(folder):
        return folder / f"{name}.yaml"
    if path.exists():  # a folder, which its reader names as such
        return path
    raise InputError(
        _MISSING[folder],
        Message("Check the path, or name one of these: {}", ", ".join(names_in(folder))),
        path,
    )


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
