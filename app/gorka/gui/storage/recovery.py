"""Copies of unsaved work, which outlive a crash. A lock tells those of a running Gorka from the rest."""

import json
import uuid
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QLockFile

from gorka.formats.files.output import whole_file
from gorka.gui.storage.settings import settings_folder
from gorka.model.errors import InputError

_HEAD = {"format": "gorka-recovery", "version": 1}
PROGRESS_KEPT_S = 2.0  # how often a copy notes where the clock is; a user's action is written at once


def folder() -> Path:
    return settings_folder() / "recovery"


class RecoveredWork(NamedTuple):
    kind: str
    name: str
    file: Path | None  # the user's, if the work has one
    content: Any


class RecoveryCopy:
    def __init__(self, path: Path | None = None) -> None:
        self.path = path or folder() / f"{uuid.uuid4().hex}.json"
        self.attachment = self.path.with_suffix(".data")  # for what is large and never changes
        self._lock = QLockFile(f"{self.path}.lock")
        self._lock.setStaleLockTime(0)  # stale only when its process is gone

    def take(self) -> bool:
        return self._lock.isLocked() or self._lock.tryLock(0)

    def keep(
        self,
        kind: str,
        name: str,
        file: Path | None,
        content: Any,
        attach: Callable[[Path], object] | None = None,
    ) -> bool:
        """Return whether it could be written. `attach` writes the attachment, and is called only once."""
        with suppress(OSError, InputError):
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.take()
            if attach and not self.attachment.exists():
                with whole_file(self.attachment) as draft:
                    attach(draft)
            whole = _HEAD | {"kind": kind, "name": name, "file": str(file or ""), "content": content}
            with whole_file(self.path) as draft:
                draft.write_text(json.dumps(whole), encoding="utf-8")
            return True
        return False

    def read(self) -> RecoveredWork | None:
        """Return None if it is damaged, or from a newer Gorka."""
        with suppress(OSError, ValueError, AttributeError, KeyError, TypeError, RecursionError):
            found = json.loads(self.path.read_text(encoding="utf-8"))
            if _HEAD.items() <= found.items():
                file = Path(found["file"]) if found["file"] else None
                return RecoveredWork(str(found["kind"]), str(found["name"]), file, found["content"])
        return None

    def leave(self) -> None:
        """Let the next start offer it."""
        self._lock.unlock()

    def drop(self) -> None:
        for file in (self.path, self.attachment):
            with suppress(OSError):
                file.unlink()
        self.leave()


def left_behind() -> Iterator[RecoveryCopy]:
    """Yield each, locked."""
    for path in sorted(folder().glob("[!.]*.json")):  # a hidden one was being written
        if (copy := RecoveryCopy(path)).take() and path.exists():
            yield copy
