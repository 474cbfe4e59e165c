"""The words in which one function serves both NumPy and Numba.

A kernel loops with `each`, `span` or `only`, and its body has no branch on an item. Under NumPy such a loop
runs once, with all items at a time. Compiled, it takes them one by one, and `twins_kernel` stands in for
these words. Kernels fill the arrays that they are given, and allocate nothing.
"""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from numpy import arcsin, arctan2, cos, maximum, minimum, rint, sin, sqrt, where

from gorka.arrays import Floats, Ints

__all__ = ["arcsin", "arctan2", "cos", "maximum", "minimum", "rint", "sin", "sqrt", "where"]

Lane = Any
"""One number in a compiled kernel, and an array of them under NumPy."""

_MANY = 200


class Groups(NamedTuple):
    """Rising values in groups, as a kernel takes them."""

    values: Floats
    first: Ints  # [group]
    last: Ints  # [group]
    keys: Any  # NumPy sorts complex numbers by real part first, which makes exact keys


def each(items: Ints) -> Iterable[Lane]:
    return (items,)


def span(count: int) -> Iterable[Lane]:
    """Go through the first rows. They may only be used as indices."""
    return (slice(count),)


def only(rows: Lane, wanted: Lane) -> Iterable[Lane]:
    """Go on with those of the rows, from `each` or `span`, for which something holds."""
    found = wanted.nonzero()[0] if isinstance(rows, slice) else rows[wanted]
    return (found,) if len(found) else ()


def whole(value: Lane) -> Lane:
    """Round toward zero."""
    return np.asarray(value).astype(np.int64)


def most(value: Lane) -> Any:
    """Return the greatest of the items that are taken at a time."""
    return value.max()


def before(rising: Groups, groups: Lane, values: Lane) -> Lane:
    """Return the last row of each group that is not above its value, or else the group's first."""
    if np.size(groups) > _MANY and not np.ndim(values):  # neighbours are often alike, and a search is slow
        new = np.diff(groups, prepend=-1) != 0
        rows = (rising.keys.searchsorted(groups[new] + 1j * values, "right") - 1)[new.cumsum() - 1]
    else:
        rows = rising.keys.searchsorted(groups + 1j * values, "right") - 1
    return maximum(rows, rising.first[groups])
