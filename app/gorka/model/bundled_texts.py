"""The texts and names in the bundled files, which become messages. Those in a user's file never do.

A name stays the key that files and orders use, for a message equals its English text.
"""

import csv
import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import yaml

from gorka.model.messages import Message
from gorka.model.texts import replace_texts
from gorka.resources import ASSETS, LESSONS, SCENARIOS, STATION_MODELS, STUDIES, TOURS, TRAINS

T = TypeVar("T")

NAME = "name"
"""The sense of a name, so that the front "Grab" is not translated as the machine is."""

_WORD = re.compile(r"(?![IVX]+\b)[A-Za-z]{2}")  # "7", "P1" and "II" are the same in every language


class _Shown(NamedTuple):
    """Paths of keys. They pass through lists, and into CSV tables; * is any key."""

    texts: Sequence[str] = ()
    names: Sequence[str] = ()
    given: Sequence[str] = ()  # names that no file spells out


_CATALOGUES = ASSETS / "catalogues"
_SHOWN = {
    STATION_MODELS / "*.yaml": _Shown(
        ["name"],
        ["roads.name", "parts.yard.name", "fronts.name"],
        ["West", "East", "Line", "Lead", "Approach", "Descent"],
    ),
    SCENARIOS / "*.yaml": _Shown(
        ["name"],
        [
            *("engines.name", "formation.name", "sections.name", "roster.locomotive", "roster.crew"),
            *("wagons.destination", "wagons.cargo", "stores.cargo", "lorries.cargo"),
        ],
    ),
    SCENARIOS / "*.csv": _Shown(names=["destination", "cargo"], given=["hump-demo"]),
    LESSONS / "*.yaml": _Shown(["title", "description", "hints"]),
    TOURS / "*.yaml": _Shown(["title", "description", "shots.title", "shots.caption"]),
    TRAINS / "*.yaml": _Shown(["name", "description"], ["consist.vehicle"]),
    STUDIES / "*.yaml": _Shown(["name", "description", "variants.name"]),
    ASSETS / "processes.yaml": _Shown(names=["processes.*.name", "processes.*.crew"]),
    _CATALOGUES / "cargo.yaml": _Shown(names=["cargoes.name"]),
    _CATALOGUES / "couplers.yaml": _Shown(names=["gears.name"]),
    _CATALOGUES / "locomotives.yaml": _Shown(names=["models.model"]),
    _CATALOGUES / "wagons.yaml": _Shown(names=["models.model"]),
}


def marked(data: T, path: Path) -> T:
    """Return what was read from a file, with messages for its texts and names if the file is bundled."""
    if not (messages := messages_in(path)):
        return data
    return replace_texts(data, lambda text: messages.get(text, text))


def head_of(path: Path) -> dict[str, str]:
    """Return the keys of a bundled file that have plain values, without the work of reading its tables."""
    texts = files_with_texts()[path.resolve()].texts
    return {
        key: Message(value.strip()) if key in texts else str(value)
        for key, value in bundled_data(path).items()
        if not isinstance(value, list | dict)
    }


def messages_in(path: Path) -> dict[str, Message]:
    """They come from the file on disk, so what a user adds to it in an editor is not among them."""
    path = path.resolve()
    return _messages(path) if path in files_with_texts() else {}


@cache
def files_with_texts() -> dict[Path, _Shown]:
    return {
        path.resolve(): shown
        for pattern, shown in _SHOWN.items()
        for path in sorted(pattern.parent.glob(pattern.name))
    }


@cache
def bundled_data(path: Path) -> Any:
    text = path.read_text(encoding="utf-8-sig")
    return text if path.suffix == ".csv" else yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def _messages(path: Path) -> dict[str, Message]:
    data, shown = bundled_data(path), files_with_texts()[path]

    def found(paths: Sequence[str]) -> set[str]:
        texts = {text for keys in paths for text in _values(data, keys.split("."))}
        return {text.strip() for text in texts if isinstance(text, str) and _WORD.search(text)}

    names = {name: Message(name, sense=NAME) for name in sorted({*found(shown.names), *shown.given})}
    return names | {text: Message(text) for text in sorted(found(shown.texts))}


def _values(data: Any, keys: Sequence[str]) -> Iterator[Any]:
    if isinstance(data, list):
        for item in data:
            yield from _values(item, keys)
    elif not keys:
        yield data
    elif isinstance(data, str):
        header, *rows = csv.reader(data.strip().splitlines())
        if keys[0] in header:
            column = header.index(keys[0])
            yield from (row[column] for row in rows if column < len(row))
    elif isinstance(data, dict):
        yield from _values(list(data.values()) if keys[0] == "*" else data.get(keys[0]), keys[1:])
