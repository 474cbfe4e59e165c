"""Many sorted lists packed into one array, so that all of them are searched at once."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from gorka._arrays import Floats, Ints


def joined(parts: Sequence[NDArray], kind: type = float) -> NDArray:
    return np.concatenate([np.zeros(0, kind), *parts])


def ranges(first: Ints, counts: Ints) -> tuple[Ints, Ints]:
    """Return the members of several runs of whole numbers, and the run that each belongs to."""
    run = np.repeat(np.arange(len(counts)), counts)
    return np.arange(len(run)) + (first - np.cumsum(counts) + counts)[run], run


class Table:
    """Rising values in groups. NumPy sorts complex numbers by real part first, which makes exact keys."""

    def __init__(self, values: Floats, counts: Sequence[int] | Ints) -> None:
        self.values, self.counts = values, np.array(counts, np.int64)
        self.last = np.cumsum(self.counts) - 1
        self.first = self.last + 1 - self.counts
        self._keys = np.repeat(np.arange(len(counts)), self.counts) + 1j * values

    def before(self, groups: Ints, values: Floats | float) -> Ints:
        """Return the last row of each group that is not above its value, or else the group's first."""
        return np.maximum(np.searchsorted(self._keys, groups + 1j * values, "right") - 1, self.first[groups])
