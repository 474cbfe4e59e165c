"""Turns a function that is written in the words of `lanes` into a compiled one."""

import math
from collections.abc import Callable
from functools import cache
from types import FunctionType
from typing import Any

import numba

from gorka.physics.kernel import cache_folder, cached
from gorka.quick import lanes
from gorka.quick.loading import Kernel


def _same(value: Any) -> Any:
    return value


def _only(row: int, wanted: bool) -> range:
    return range(row, row + wanted)


def _where(wanted: bool, one: Any, other: Any) -> Any:
    return one if wanted else other


def _before(rising: lanes.Groups, group: int, value: float) -> int:
    low, high = rising.first[group], rising.last[group]
    while low < high:
        middle = (low + high + 1) >> 1
        if rising.values[middle] <= value:
            low = middle
        else:
            high = middle - 1
    return low


_TWINS: dict[Any, Any] = {
    lanes.each: _same,
    lanes.span: range,
    lanes.only: _only,
    lanes.whole: int,
    lanes.most: _same,
    lanes.before: _before,
    lanes.where: _where,
    lanes.minimum: min,
    lanes.maximum: max,
    lanes.sqrt: math.sqrt,
    lanes.sin: math.sin,
    lanes.cos: math.cos,
    lanes.arcsin: math.asin,
    lanes.arctan2: math.atan2,
}
_FOLDER = cache_folder(views=True)


@cache
def compiled(kernel: Kernel) -> Any:
    """Return Numba's dispatcher for a kernel. It has no code yet."""
    return cached(_twinned(kernel.plain), _FOLDER, nogil=False)  # to get the lock back can take 5 ms


def _twinned(function: Any) -> Callable[..., Any]:
    """Return a copy of a function that calls compiled ones."""
    names = dict(function.__globals__)
    for name in names.keys() & function.__code__.co_names:
        if callable(names[name]):
            twin = _TWINS.get(names[name], names[name])
            names[name] = _part(twin) if isinstance(twin, FunctionType) else twin
    return FunctionType(function.__code__, names)


@cache
def _part(function: FunctionType) -> Any:
    options: Any = {"_nrt": False, "no_cpython_wrapper": True, "no_cfunc_wrapper": True, "forceinline": True}
    return numba.njit(error_model="numpy", **options)(_twinned(function))
