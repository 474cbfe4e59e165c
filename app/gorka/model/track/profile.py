"""Heights along the track: straight gradients joined by vertical curves."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from gorka.arrays import Floats
from gorka.model.track.spec import GradeSpec

LINE_RADIUS_M = 3000.0  # vertical curves away from a hump


def rounded_heights(breaks_m: ArrayLike, heights_m: ArrayLike, radius_m: float, at_m: ArrayLike) -> Floats:
    """Return heights on straight gradients joined by parabolas, which are sharper where they must be."""
    breaks, heights, at = (np.asarray(values, dtype=float) for values in (breaks_m, heights_m, at_m))
    straight = np.interp(at, breaks, heights)
    if len(breaks) < 3:
        return straight
    spans = np.diff(breaks)
    change = np.concatenate([[0], np.diff(np.diff(heights) / spans), [0]])
    wanted = radius_m * np.abs(change) / 2
    room = np.minimum(spans / np.maximum(wanted[:-1] + wanted[1:], 1e-12), 1)
    tangent = np.maximum(wanted * np.minimum(np.append(1, room), np.append(room, 1)), 1e-9)
    before = breaks[1:-1].searchsorted(at, "right")
    for near in (before, before + 1):
        inside = np.maximum(tangent[near] - np.abs(at - breaks[near]), 0)
        straight = straight + change[near] * inside**2 / (4 * tangent[near])
    return straight


def drop_m(profile: Sequence[GradeSpec], radius_m: float, at_m: ArrayLike) -> Floats:
    """Return how far the rail lies below the summit at distances from it. The last gradient goes on."""
    lengths = np.array([grade.length_m for grade in profile])
    lengths[-1] += 1e5
    falls = lengths * [grade.gradient_permille / 1000 for grade in profile]
    return rounded_heights(np.r_[0, np.cumsum(lengths)], np.r_[0, np.cumsum(falls)], radius_m, at_m)
