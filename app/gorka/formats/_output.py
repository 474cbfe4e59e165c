"""Output files appear whole or not at all."""

import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from gorka._errors import InputError


def check_output(path: Path, *inputs: str | Path) -> None:
    """Refuse, before any long work, an output that cannot be written or would replace an input."""
    if path.is_dir():
        raise InputError("this is a folder", "Give the name of a file to write", path)
    if not path.parent.is_dir():
        raise InputError(f"the folder '{path.parent}' does not exist", "Create it, or write elsewhere", path)
    if path.exists() and any(Path(source).exists() and path.samefile(source) for source in inputs):
        raise InputError("the output would replace an input", "Give it another name", path)


@contextmanager
def whole_file(path: Path) -> Iterator[Path]:
    """Yield a path to write to, with the same suffix. It replaces `path` only if the block ends well."""
    check_output(path)
    path = path.resolve() if path.is_symlink() else path  # the link stays one
    draft = path.with_name(f".{uuid.uuid4().hex[:12]}.part{path.suffix}")
    try:
        draft.touch()
        yield draft
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(path, draft)
        draft.replace(path)
    except OSError as error:
        problem = f"it cannot be written ({error.strerror or error})"
        raise InputError(problem, "Choose another place, or make room", path) from error
    finally:
        with suppress(OSError):
            draft.unlink()
