"""Copies of unsaved edits, which outlive a crash. A lock tells those of a running Gorka from the rest."""

import json
import uuid
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from PySide6.QtCore import QLockFile

from gorka._errors import InputError
from gorka.formats._output import whole_file
from gorka.window._settings import settings_folder

_HEAD = {"format": "gorka-recovery", "version": 1}


def folder() -> Path:
    return settings_folder() / "recovery"


class Copy:
    def __init__(self, path: Path | None = None) -> None:
        self.path = path or folder() / f"{uuid.uuid4().hex}.json"
        self._lock = QLockFile(f"{self.path}.lock")
        self._lock.setStaleLockTime(0)  # stale only when its process is gone

    def take(self) -> bool:
        return self._lock.isLocked() or self._lock.tryLock(0)

    def keep(self, kind: str, name: str, file: Path | None, content: Any) -> bool:
        """Return whether it could be written."""
        with suppress(OSError, InputError):
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.take()
            whole = _HEAD | {"kind": kind, "name": name, "file": str(file or ""), "content": content}
            with whole_file(self.path) as draft:
                draft.write_text(json.dumps(whole), encoding="utf-8")
            return True
        return False

    def leave(self) -> None:
        """Let the next start offer it."""
        self._lock.unlock()

    def drop(self) -> None:
        with suppress(OSError):
            self.path.unlink()
        self.leave()


def left_behind() -> Iterator[tuple[Copy, dict[str, Any]]]:
    """Yield each, locked. One that is damaged or newer stays where it is."""
    for path in sorted(folder().glob("*.json")):
        with suppress(OSError, ValueError, AttributeError, RecursionError):
            found = json.loads(path.read_text(encoding="utf-8"))
            is_whole = _HEAD.items() <= found.items() and {"kind", "name", "file", "content"} <= found.keys()
            if is_whole and (copy := Copy(path)).take():
                yield copy, found
