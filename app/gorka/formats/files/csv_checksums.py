"""A CSV file has no place for a seal, so the checksum of each one that is written is kept in the cache."""

import hashlib
from contextlib import suppress
from pathlib import Path

from gorka.cache import cache_root
from gorka.formats.files.inputs import place_checksum


def note_checksum(path: Path) -> None:
    with suppress(OSError):  # the file is written; without the note it is known by its headings alone
        (note := _note(path)).parent.mkdir(exist_ok=True)
        note.write_bytes(_checksum(path))


def was_changed(path: Path) -> bool:
    """Return whether a file differs from the one that Gorka last wrote in that place."""
    return (note := _note(path)).exists() and note.read_bytes() != _checksum(path)


def _note(path: Path) -> Path:
    return cache_root() / "written" / place_checksum(path)


def _checksum(path: Path) -> bytes:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").digest()
