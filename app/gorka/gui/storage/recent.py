"""The files that the user has lately opened or saved."""

import os
from pathlib import Path

from gorka.gui.storage.settings import keep, recall

_MOST = 8


def remember(file: str | Path) -> None:
    """Put a file first. The name of something bundled is no file, and is left out."""
    if Path(file).is_file():
        name = str(Path(file).absolute())
        keep("recent", [name, *(other for other in _names() if other != name)][: 2 * _MOST])


def recent_files() -> list[Path]:
    """A file that is absent stays remembered: its drive may come back."""
    return [Path(name) for name in _names() if os.path.isfile(name)][:_MOST]  # noqa: PTH113 (never raises)


def _names() -> list[str]:
    return recall("recent", list[str](), _is_sound)


def _is_sound(names: object) -> bool:
    return isinstance(names, list) and all(isinstance(name, str) for name in names)
