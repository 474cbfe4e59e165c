"""The folder for compiled kernels and all else that can be made again. It is never in the installation."""

import atexit
import os
import shutil
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path


@cache
def cache_root() -> Path:
    """Failing the user's own, it is a temporary one. Kernels are code, so it must be private."""
    from platformdirs import user_cache_path

    with suppress(OSError):
        (usual := user_cache_path("gorka")).mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=usual).close()
        return usual
    with suppress(OSError, AttributeError):
        (own := Path(tempfile.gettempdir()) / f"gorka-cache-{os.getuid()}").mkdir(0o700, exist_ok=True)
        if (found := own.lstat()).st_uid == os.getuid() and not found.st_mode & 0o077:
            return own
    atexit.register(shutil.rmtree, once := Path(tempfile.mkdtemp(prefix="gorka-")), ignore_errors=True)
    return once
