"""The plan of a cutaway: a pit that is dug beside and under a track, and opens toward the eye."""

import math

import numpy as np
from numpy.typing import ArrayLike

from gorka.arrays import Bools, Floats
from gorka.model.track.geometry import Path

HALF_M = 11.0  # along the track
_WIDE_M, _BEHIND_M = 10.0, 3.8  # from its axis: toward the eye, far enough to see the bottom, and away
_LOOKS_M = HALF_M * np.linspace(-1, 1, 9)


def boxes_of(cut: str, rail_m: float) -> Floats:
    """Return the two rectangles of a pit, each from its least (along, aside) to its greatest."""
    beside, under = (-HALF_M, rail_m, HALF_M, _WIDE_M), (0.0, -_BEHIND_M, HALF_M, _WIDE_M)
    return np.array({"along": [beside] * 2, "across": [under] * 2, "both": [beside, under]}[cut])


class Pit:
    """Places are `along` the track from the cut across it, and `aside`. Both grow toward the eye.

    The axis is a parabola, which a shader can follow at little cost.
    """

    def __init__(self, path: Path, centre_m: float, cut: str, rail_m: float, eye: Floats) -> None:
        self.path, self.centre_m, self.cut = path, centre_m, cut
        xyz_m = path.locate(centre_m + _LOOKS_M)[0]
        self.middle, (east, north, _) = xyz_m[4], (xyz_m[-1] - xyz_m[0]).tolist()
        chord_m, (x, y, _) = max(math.hypot(east, north), 1e-9), (eye - self.middle).tolist()
        east, north = east / chord_m, north / chord_m
        way, left = (1 if toward >= 0 else -1 for toward in (x * east + y * north, y * east - x * north))
        self.forward, self.leftward = way, left
        self.mirrored = way != left
        self._axes = np.array([(way * east, way * north), (-left * north, left * east)])
        along_m, aside_m = self._axes @ (xyz_m - self.middle)[:, :2].T
        self._bend = float(aside_m @ along_m**2 / max((along_m**4).sum(), 1.0))
        self._levels = along_m[:: self.forward], xyz_m[:: self.forward, 2]
        self.boxes = boxes_of(cut, rail_m)

    def local(self, xyz_m: Floats) -> tuple[Floats, Floats]:
        along_m, aside_m = self._axes @ (xyz_m[:, :2] - self.middle[:2]).T
        return along_m, aside_m - self._bend * along_m**2

    def placed(self, along_m: Floats, aside_m: Floats) -> Floats:
        """Return points at rail level."""
        points = np.empty((len(along_m), 3))
        points[:, :2] = self.turned(along_m, aside_m + self._bend * along_m**2) + self.middle[:2]
        points[:, 2] = np.interp(along_m, *self._levels)
        return points

    def turned(self, along: ArrayLike, aside: ArrayLike) -> Floats:
        return np.asarray(np.array([along, aside]).T @ self._axes)

    def holds(self, along_m: Floats, aside_m: Floats) -> Bools:
        start, near, end, wide = self.boxes.T[..., None]
        one, two = (start < along_m) & (along_m < end) & (near < aside_m) & (aside_m < wide)
        return np.asarray(one | two)

    def uniforms(self, origin: Floats) -> dict[str, list[float] | float]:
        """In a shader the pit runs from -1 to 1 along, and up to 1 aside: from the step, and then from 0."""
        (start, near, *_), (_, behind, *_) = self.boxes.tolist()
        ((east, north), (x, y)), wide_m = self._axes.tolist(), _WIDE_M - behind
        return {
            "pitAxis": [*(self.middle - origin).tolist()[:2], east / HALF_M, north / HALF_M],
            "pitSide": [x / wide_m, y / wide_m, -behind / wide_m, self._bend * HALF_M**2 / wide_m],
            "pitStep": (near - behind) / wide_m if start < 0 else 1.0,
        }
