"""Kernels that are compiled as they are imported, so that a job can do that for the window."""

from collections.abc import Callable
from typing import Any, TypeVar

import numba

from gorka.physics.kernel import routine

_Function = TypeVar("_Function", bound=Callable[..., Any])


def taking(kinds: str) -> Callable[[_Function], _Function]:
    """Name each argument by its NumPy type and a colon for each axis. One that is written to ends in `!`."""

    def compiled(function: _Function) -> _Function:
        made: Any = routine(function)
        made.compile(tuple(map(_type, kinds.split())))
        made.disable_compile()
        return made

    return compiled


def _type(kind: str) -> Any:
    element, axes = getattr(numba, kind.rstrip(":!")), kind.count(":")
    if not axes:
        return element
    written = kind.endswith("!")
    return numba.types.Array(element, axes, "C" if written else "A", readonly=not written)
