"""Look-ups by time: many sorted lists that are searched at once, and values that change in steps."""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gorka.arrays import Floats, Ints

T = TypeVar("T")

_MANY = 500


def joined(parts: Sequence[NDArray], kind: type = float) -> NDArray:
    return np.concatenate([np.zeros(0, kind), *parts])


class SortedGroups:
    """Rising values in groups."""

    def __init__(self, values: Floats, counts: Sequence[int] | Ints) -> None:
        self.values, self.counts = values, np.array(counts, np.int64)
        self.last = np.cumsum(self.counts) - 1
        self.first = self.last + 1 - self.counts
        # NumPy sorts complex numbers by real part first, which makes exact keys.
        self._keys = np.repeat(np.arange(len(counts)), self.counts) + 1j * values

    def before(self, groups: Ints | int, values: Floats | float) -> Ints:
        """Return the last row of each group that is not above its value, or else the group's first."""
        keys = np.asarray(groups + 1j * values)
        if isinstance(values, float) and keys.size > _MANY:  # neighbours are often alike
            new = np.diff(keys, prepend=-1) != 0
            after = self._keys.searchsorted(keys[new], "right")[new.cumsum() - 1]
        else:
            after = self._keys.searchsorted(keys, "right")
        return np.maximum(after - 1, self.first[groups])


class Stepwise(Generic[T]):
    """A function of time that changes only at known times. Between two, it gives the very same object."""

    def __init__(self, find: Callable[[float], T], *changes_s: ArrayLike) -> None:
        self._find = find
        self._changes_s: list[float] = np.unique(joined([np.ravel(each) for each in changes_s])).tolist()
        self._from_s = self._until_s = math.inf  # between which the last value holds

    def __call__(self, time_s: float) -> T:
        if not self._from_s <= time_s < self._until_s:
            step, self._last = bisect_right(self._changes_s, time_s), self._find(time_s)
            self._from_s = self._changes_s[step - 1] if step else -math.inf
            self._until_s = self._changes_s[step] if step < len(self._changes_s) else math.inf
        return self._last


def under_way(spans_s: ArrayLike, find: Callable[[Ints], T]) -> Stepwise[T]:
    """Return what `find` makes of the indices of those spans (start, end) that hold a time."""
    from_s, to_s = np.reshape(spans_s, (-1, 2)).T.copy()
    return Stepwise(lambda time_s: find(np.flatnonzero((from_s <= time_s) & (time_s < to_s))), from_s, to_s)
