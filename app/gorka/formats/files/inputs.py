"""The files that a piece of work has read. Readers note them here, so that no output replaces one."""

import hashlib
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import NamedTuple

_listeners: ContextVar[tuple[Callable[["Input"], object], ...]] = ContextVar("listeners", default=())


class Input(NamedTuple):
    """A recording keeps these of the files behind it. The checksums find one that has moved apart from it."""

    path: Path
    place: str = ""  # the checksum of its full path when it was read, which itself would name the user
    content: str = ""  # the checksum of its bytes
    size: int = -1

    def is_at(self, path: Path) -> bool:
        """Tell whether a file is this one, under any name or link."""
        if self.place == place_checksum(path):
            return True
        with suppress(OSError, ValueError):
            return path.samefile(self.path)
        with suppress(OSError):
            return self.size == path.stat().st_size and self.content == _checksum(path.read_bytes())
        return False


@contextmanager
def listening(listener: Callable[[Input], object]) -> Iterator[None]:
    """Tell the listener of each file that is read within the block."""
    token = _listeners.set((*_listeners.get(), listener))
    try:
        yield
    finally:
        _listeners.reset(token)


def note(*inputs: Input) -> None:
    for listener in _listeners.get():
        for each in inputs:
            listener(each)


def note_read(path: Path, data: bytes) -> None:
    if _listeners.get():
        note(Input(path.resolve(), place_checksum(path), _checksum(data), len(data)))


def place_checksum(path: Path) -> str:
    return _checksum(os.fsencode(os.path.realpath(path)))


def _checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]
