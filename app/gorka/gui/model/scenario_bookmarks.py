"""Bookmarks of a run made from a scenario. It has no file of the user's, so the settings keep them."""

import hashlib
from collections.abc import Sequence
from math import isfinite
from typing import Any

from gorka.gui.model.player import Bookmark
from gorka.gui.storage.store import JsonStore
from gorka.model.errors import InputError
from gorka.model.messages import Message

BOOKMARKS = JsonStore("bookmarks")


def kept_bookmarks(scenario: str) -> tuple[Bookmark, ...]:
    """A file that is damaged must not stop a scenario from opening."""
    kept = BOOKMARKS.get(_key(scenario), _is_sound)
    return tuple(sorted((float(time_s), note) for time_s, note in kept["bookmarks"])) if kept else ()


def keep_bookmarks(scenario: str, bookmarks: Sequence[Bookmark], duration_s: float) -> None:
    """Those beyond the end of this run stay, for the scenario may be made longer again."""
    marks = [*bookmarks, *(mark for mark in kept_bookmarks(scenario) if mark[0] > duration_s)]
    value = {"scenario": scenario, "bookmarks": marks} if marks else None
    if not BOOKMARKS.set(_key(scenario), value):
        problem = Message("the bookmarks cannot be written")
        if BOOKMARKS.is_damaged:
            problem = Message("this file is damaged, so the bookmarks are not written to it")
        raise InputError(problem, Message("Save the recording to keep them"), BOOKMARKS.path)


def _is_sound(kept: Any) -> bool:
    try:
        return all(isfinite(time_s) and isinstance(note, str) for time_s, note in kept["bookmarks"])
    except (KeyError, TypeError, ValueError, OverflowError):
        return False


def _key(scenario: str) -> str:
    return hashlib.sha256(scenario.encode(errors="replace")).hexdigest()[:16]
