"""The temporary folder for runs that are made in the window."""

import shutil
import tempfile
from itertools import count
from pathlib import Path


class Scratch:
    def __init__(self) -> None:
        self._folder: Path | None = None
        self._numbers = count(1)

    def new_file(self) -> Path:
        self._folder = self._folder or Path(tempfile.mkdtemp(prefix="gorka-"))
        return self._folder / f"{next(self._numbers)}.gorka"

    def holds(self, file: str | Path) -> bool:
        return Path(file).parent == self._folder

    def close(self) -> None:
        if self._folder:
            shutil.rmtree(self._folder, ignore_errors=True)
            self._folder = None
