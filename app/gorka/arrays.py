"""Array types shared by all packages."""

from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
Records = Any
"""A structured array or one row of it. Kernels read fields as attributes, which no stub describes."""

_Array = TypeVar("_Array", bound=np.ndarray)


def frozen(array: _Array) -> _Array:
    """Make an array read-only."""
    array.flags.writeable = False
    return array


def ranges(first: Ints, counts: Ints) -> tuple[Ints, Ints]:
    """Return the members of several runs of whole numbers, and the run that each belongs to."""
    run = np.repeat(np.arange(len(counts)), counts)
    return np.arange(len(run)) + (first - np.cumsum(counts) + counts)[run], run
