"""What the window remembers between sittings."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from gorka.gui.storage.store import JsonStore

_T = TypeVar("_T")

SETTINGS = JsonStore("window")


def recall(key: str, default: _T, is_sound: Callable[[Any], bool] | None = None) -> _T:
    """Return what was kept, if it is of the default's type. A value that fails `is_sound` is damage."""
    value = SETTINGS.get(key, is_sound)
    return value if type(value) is type(default) else default


def keep(key: str, value: Any) -> None:
    SETTINGS.set(key, value)


def settings_folder() -> Path:
    return SETTINGS.path.parent
