"""Compiles kernels with Numba, and caches them in the user's cache folder."""

import hashlib
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core import config, event

from gorka.cache import cache_root
from gorka.progress import tell_compiling

_Function = TypeVar("_Function", bound=Callable[..., Any])


def _cache_folder() -> Path:
    """Return a folder named after the source of all kernels.

    Numba notices a change only in a kernel's own file, and would go on using the old code of those it calls.
    So kernels, their constants and their tables are all in files that end in `_kernel.py`.
    """
    package = Path(__file__).parents[1]
    sources = package / "units.py", *sorted(package.rglob("*kernel.py"))
    name = hashlib.sha256(b"".join(source.read_bytes() for source in sources)).hexdigest()[:16]
    root = Path(os.environ.get("NUMBA_CACHE_DIR") or cache_root() / "kernels")
    return root if root.name == name else root / name  # a child process inherits the whole path


os.environ["NUMBA_CACHE_DIR"] = str(_cache_folder())
config.reload_config()


class _Compiling(event.Listener):
    """Numba tells only of kernels that it does not find in the cache."""

    known = done = 0

    def on_start(self, event: Any) -> None:
        if event.data["dispatcher"].py_func.__module__.startswith("gorka."):
            self.done += 1
            tell_compiling(min(self.done / self.known, 0.99))

    def on_end(self, event: Any) -> None:
        """Its start has told all."""


event.register("numba:compile", _compiling := _Compiling())


def kernel(function: _Function) -> _Function:
    """Compile on first use, and copy the code into each caller."""
    return routine(function, forceinline=True)


def routine(function: _Function, **options: Any) -> _Function:
    """A kernel that is too large to be copied into each of its callers.

    Kernels allocate nothing, so they do without reference counts, which are slow.
    """
    _compiling.known += 1
    options |= {"cache": True, "nogil": True, "error_model": "numpy", "_nrt": False}
    return cast(_Function, numba.njit(**options)(function))


def direct(compiled: _Function) -> _Function:
    """Return a kernel for Python to call often, and always with the same types.

    Numba otherwise works out the type of every table at every call, which takes longer than most kernels.
    """
    entry: Any = None

    def call(*arguments: Any) -> Any:
        nonlocal entry
        if entry is None:
            entry = cast(Any, compiled).compile(tuple(map(numba.typeof, arguments)))
        return entry(*arguments)

    return cast(_Function, call)
