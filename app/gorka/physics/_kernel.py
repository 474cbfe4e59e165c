"""Compiles kernels with Numba, and caches them in the user's cache folder."""

import hashlib
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from platformdirs import user_cache_path

_Function = TypeVar("_Function", bound=Callable[..., Any])


def _cache_folder() -> str:
    """Return a folder named after the source of all kernels.

    Numba notices a change only in a kernel's own file, and would go on using the old code of those it calls.
    So kernels, their constants and their tables are all in files that end in `_kernel.py`.
    """
    digest = hashlib.sha256()
    for source in sorted(Path(__file__).parents[1].glob("*/*_kernel.py")):
        digest.update(source.read_bytes())
    root = Path(os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("gorka") / "kernels")
    return str(root / digest.hexdigest()[:16])


_FOLDER = _cache_folder()


def kernel(function: _Function) -> _Function:
    """Compile on first use. Kernels allocate nothing, so they need no reference counts, which are slow."""
    return _compiled(function, inline=True)


def routine(function: _Function) -> _Function:
    """A kernel that is too large to be copied into each of its callers."""
    return _compiled(function, inline=False)


def _compiled(function: _Function, inline: bool) -> _Function:
    config: Any = numba.config
    before, config.CACHE_DIR = config.CACHE_DIR, _FOLDER
    options: Any = {
        "cache": True,
        "nogil": True,
        "error_model": "numpy",
        "_nrt": False,
        "forceinline": inline,
    }
    try:
        compiled = numba.njit(**options)(function)
    finally:
        config.CACHE_DIR = before
    _load_quickly(getattr(compiled, "_cache", None))
    return cast(_Function, compiled)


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
