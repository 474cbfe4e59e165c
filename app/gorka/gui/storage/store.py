"""A file of small things that are remembered for the user. A damaged one is reported, and never written."""

import configparser
import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QSettings, Signal

_GROUP = "version-1"


class JsonStore(QObject):
    """Its values are JSON. Of a damaged file it gives those that can still be read."""

    damage_found = Signal()

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        self._checked: tuple[int, int] | None = None  # the time and size of the file, when it was checked
        self._is_damaged = self._is_reported = False
        self._unwritten: dict[str, Any] = {}  # what was set while the file was damaged

    @property
    def path(self) -> Path:
        return Path(self._settings().fileName())

    @property
    def is_damaged(self) -> bool:
        """It is checked again when it changes, so the user may mend or delete it at any time."""
        try:
            found = (status := self.path.stat()).st_mtime_ns, status.st_size
        except OSError:
            found = None
        if found != self._checked:
            self._checked, self._is_damaged, self._is_reported = found, False, False
            if found and not self._is_whole():
                self._note_damage()
        return self._is_damaged

    def get(self, key: str, is_sound: Callable[[Any], bool] | None = None) -> Any:
        """Return None for a value that is absent or damaged."""
        if self.is_damaged and key in self._unwritten:
            return self._unwritten[key]
        if (text := self._settings().value(f"{_GROUP}/{key}")) is None:
            return None
        try:
            value = json.loads(str(text))
            if is_sound is None or is_sound(value):
                return value
        except (ValueError, RecursionError):
            pass
        self._note_damage()
        return None

    def set(self, key: str, value: Any) -> bool:
        """None removes a value. Return whether it is in the file; if not, it lasts until Gorka ends."""
        if self.is_damaged:
            self._unwritten[key] = value
            return False
        settings, key = self._settings(), f"{_GROUP}/{key}"
        settings.remove(key) if value is None else settings.setValue(key, json.dumps(value))
        settings.sync()
        return settings.status() is not QSettings.Status.AccessError

    def clear(self) -> None:
        self.path.unlink(missing_ok=True)
        self._unwritten.clear()

    def needs_report(self) -> bool:
        """Return True once for each damage."""
        is_new = self.is_damaged and not self._is_reported
        self._is_reported = self._is_damaged
        return is_new

    def _is_whole(self) -> bool:
        """Qt skips the lines that it cannot read, and leaves them out when it next writes the file."""
        parser = configparser.RawConfigParser(delimiters="=", comment_prefixes=";")
        settings = self._settings()
        try:
            parser.read_string(self.path.read_text(encoding="utf-8-sig"))
            for key in settings.allKeys():
                if key.startswith(f"{_GROUP}/"):
                    json.loads(str(settings.value(key)))
        except (OSError, ValueError, RecursionError, configparser.Error):
            return False
        return len(settings.allKeys()) == sum(len(parser[section]) for section in parser.sections())

    def _note_damage(self) -> None:
        if not self._is_damaged:
            self._is_damaged = True
            self.damage_found.emit()

    def _settings(self) -> QSettings:
        settings = QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "gorka", self._name)
        settings.setFallbacksEnabled(False)
        return settings
