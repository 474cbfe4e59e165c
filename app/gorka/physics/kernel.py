"""Compiles kernels with Numba, and caches them in the user's cache folder."""

import hashlib
import os
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core import event

from gorka.cache import cache_root
from gorka.progress import tell_compiling

_Function = TypeVar("_Function", bound=Callable[..., Any])

_VIEWS = ("quick", "recording", "scene")  # the packages whose kernels are cached apart
_setting = threading.Lock()  # of Numba's cache folder, for the views load their kernels on a thread


def cache_folder(views: bool = False) -> str:
    """Return a folder named after the source of all kernels: those of the engine, or those of the views.

    Numba notices a change only in a kernel's own file, and would go on using the old code of those it calls.
    So kernels, their constants and their tables are all in files that end in `_kernel.py`.
    """
    package = Path(__file__).parents[1]
    digest = hashlib.sha256((package / "units.py").read_bytes())
    for source in sorted(package.rglob("*_kernel.py")):
        if (source.relative_to(package).parts[0] in _VIEWS) == views:
            digest.update(source.read_bytes())
    root = Path(os.environ.get("NUMBA_CACHE_DIR") or cache_root() / "kernels")
    return str(root / digest.hexdigest()[:16])


_FOLDER = cache_folder()


class _Compiling(event.Listener):
    """Numba tells only of kernels that it does not find in the cache."""

    known = done = 0

    def on_start(self, happening: Any) -> None:
        if happening.data["dispatcher"].py_func.__module__.startswith("gorka."):
            self.done += 1
            tell_compiling(min(self.done / self.known, 0.99))

    def on_end(self, happening: Any) -> None:
        """Its start has told all."""


event.register("numba:compile", _compiling := _Compiling())


def kernel(function: _Function) -> _Function:
    """Compile on first use. Kernels allocate nothing, so they need no reference counts, which are slow."""
    return cached(function, _FOLDER, nogil=True, forceinline=True)


def routine(function: _Function) -> _Function:
    """A kernel that is too large to be copied into each of its callers."""
    return cached(function, _FOLDER, nogil=True)


def cached(function: _Function, folder: str, **options: Any) -> _Function:
    config: Any = numba.config
    options |= {"cache": True, "error_model": "numpy", "_nrt": False}
    with _setting:
        _compiling.known += 1
        before, config.CACHE_DIR = config.CACHE_DIR, folder
        try:
            compiled = numba.njit(**options)(function)
        finally:
            config.CACHE_DIR = before
    _load_quickly(getattr(compiled, "_cache", None))
    return cast(_Function, compiled)


def is_cached(compiled: Any, types: tuple) -> bool:
    """Tell whether a kernel's code for some types is known to be on disk. This too is private to Numba."""
    try:
        cache = compiled._cache
        return cache._index_key(types, compiled.targetctx.codegen()) in cache._cache_file._load_index()
    except (AttributeError, OSError):
        return False


def _load_quickly(cache: Any) -> None:
    """Load cached code without first setting up Numba's compiler, which takes half a second.

    This uses a private method of Numba. Should that go, kernels are loaded in the usual way.
    """
    if load := getattr(cache, "_load_overload", None):
        usual = cache.load_overload

        def load_overload(signature: Any, context: Any) -> Any:
            try:
                return load(signature, context) or usual(signature, context)
            except OSError:
                return usual(signature, context)

        cache.load_overload = load_overload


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
