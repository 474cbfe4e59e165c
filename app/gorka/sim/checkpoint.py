"""Take an engine back to a moment that it has passed."""

from collections.abc import Iterable
from enum import Enum
from typing import Any

import numpy as np


class Checkpoint:
    """The contents of every array, container and object that a root reaches, but for some that are constant.

    They are put back in place. A deep copy would not do: the engine keeps views of the kernels' tables, and
    methods bound to them, which would go on pointing at the originals.
    """

    def __init__(self, root: object, constants: Iterable[object], constant_kinds: tuple[type, ...]) -> None:
        self._kept: list[tuple[Any, Any]] = []
        self._caches: list[Any] = []
        seen, waiting = {id(each) for each in constants}, [root]
        passed: Any = (int, float, str, type(None), np.generic, Enum, *constant_kinds)
        while waiting:
            found: Any = waiting.pop()
            if isinstance(found, passed) or id(found) in seen:
                continue
            seen.add(id(found))
            if isinstance(found, np.ndarray):
                if isinstance(found.base, np.ndarray):
                    waiting.append(found.base)
                elif found.flags.writeable:
                    plain = found.reshape(-1).view(np.uint8) if found.dtype.names else found  # quicker
                    self._kept.append((plain, plain.copy()))
            elif isinstance(found, tuple | frozenset):
                waiting += found
            elif isinstance(found, list | set | dict):
                self._kept.append((found, found.copy()))
                waiting += found.values() if isinstance(found, dict) else found
            elif hasattr(found, "cache_clear"):
                self._caches.append(found)
            elif not callable(found):
                waiting.append(vars(found))

    def restore(self) -> None:
        for live, kept in self._kept:
            if isinstance(live, np.ndarray):
                live[...] = kept
            elif isinstance(live, list):
                live[:] = kept
            else:
                live.clear()
                live.update(kept)
        for cache in self._caches:
            cache.cache_clear()
