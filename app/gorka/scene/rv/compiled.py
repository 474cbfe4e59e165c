"""Kernels that are compiled as they are imported, so that a job can do that for the window."""

from collections.abc import Callable
from typing import Any, TypeVar

from numba import types
from numba.core.sigutils import normalize_signature

from gorka.physics.kernel import routine

_Function = TypeVar("_Function", bound=Callable[..., Any])


def precompiled(signature: str) -> Callable[[_Function], _Function]:
    """Take a Numba signature. Its contiguous arrays are written to, and the others may be read-only."""
    arguments = tuple(
        kind.copy(readonly=True) if isinstance(kind, types.Array) and kind.layout == "A" else kind
        for kind in normalize_signature(signature)[0]
    )
    return lambda function: routine(function, signature_or_function=[arguments])
