"""Bookmarks of a run made from a scenario. It has no file of the user's, so the settings keep them."""

import hashlib
import json
from collections.abc import Sequence
from math import isfinite

from PySide6.QtCore import QSettings

from gorka._errors import InputError
from gorka.window._replay import Bookmark
from gorka.window._text import tr

_VERSION = 1


def kept_bookmarks(scenario: str) -> tuple[Bookmark, ...]:
    """Settings that are damaged, or of a later version, must not stop a scenario from opening."""
    try:
        kept = json.loads(str(_settings().value(_key(scenario))))
        marks = [(float(time_s), str(note)) for time_s, note in kept["bookmarks"]]
    except (KeyError, TypeError, ValueError):
        return ()
    return tuple(sorted(mark for mark in marks if isfinite(mark[0])))


def keep_bookmarks(scenario: str, bookmarks: Sequence[Bookmark]) -> None:
    settings = _settings()
    if bookmarks:
        settings.setValue(_key(scenario), json.dumps({"scenario": scenario, "bookmarks": bookmarks}))
    else:
        settings.remove(_key(scenario))
    settings.sync()
    if settings.status() is QSettings.Status.AccessError:
        problem = tr("the bookmarks cannot be written")
        raise InputError(problem, tr("Save the recording to keep them"), settings.fileName())


def _settings() -> QSettings:
    return QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "gorka", "bookmarks")


def _key(scenario: str) -> str:
    return f"version-{_VERSION}/{hashlib.sha256(scenario.encode(errors='replace')).hexdigest()[:16]}"
