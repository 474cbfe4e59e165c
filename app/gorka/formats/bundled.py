"""Find the bundled files by name, and list them with their titles."""

import re
from pathlib import Path
from typing import NamedTuple

from gorka.model.bundled_texts import head_of
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.resources import LESSONS, SCENARIOS, STATION_MODELS, STUDIES, TOURS, TRAINS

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
    head: dict[str, str]  # its keys that have plain values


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
    return [Bundled(file.stem, head_of(file)) for file in sorted(folder.glob("*.yaml"))]


def title_of(source: str) -> str:
    """Return the title of a bundled file, or the name of a user's."""
    for folder in _MISSING:
        if source in names_in(folder) and not Path(source).is_file():
            head = head_of(folder / f"{source}.yaml")
            return head.get("title") or head["name"]
    return Path(source).name
