"""What the window remembers between sittings. Settings that are damaged count as absent."""

import json
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtCore import QSettings

_VERSION = 1
_T = TypeVar("_T")


def recall(key: str, default: _T) -> _T:
    """Return what was kept, if it is of the same type as the default."""
    try:
        value = json.loads(str(_settings().value(f"version-{_VERSION}/{key}")))
    except ValueError:
        return default
    return value if type(value) is type(default) else default


def keep(key: str, value: Any) -> None:
    _settings().setValue(f"version-{_VERSION}/{key}", json.dumps(value))


def settings_folder() -> Path:
    return Path(_settings().fileName()).parent


def forget_all() -> None:
    _settings().clear()


def _settings() -> QSettings:
    return QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "gorka", "window")
