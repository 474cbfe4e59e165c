"""The plan of a cutaway: a pit that is dug beside and under a track, and opens toward the eye."""

import numpy as np
from numpy.typing import ArrayLike

from gorka._arrays import Bools, Floats
from gorka.track._geometry import Path

HALF_M = 11.0  # along the track
_WIDE_M, _BEHIND_M = 10.0, 3.8  # from its axis: toward the eye, far enough to see the bottom, and away
_OUTWARD = np.array([-1, -1, 1, 1])


class Pit:
    """Places are `along` the track from the cut across it, and `aside`. Both grow toward the eye.

    The axis is a parabola, which a shader can follow at little cost.
    """

    def __init__(self, path: Path, centre_m: float, cut: str, rail_m: float, eye: Floats) -> None:
        self.path, self.centre_m, self.cut = path, centre_m, cut
        places_m = np.clip(centre_m + HALF_M * np.linspace(-1, 1, 9), path.bounds_m[0], path.end_m)
        xyz_m = path.locate(places_m)[0]
        self.middle, chord = xyz_m[4], (xyz_m[-1] - xyz_m[0])[:2]
        way = chord / max(float(np.linalg.norm(chord)), 1e-9)
        left, to_eye = np.array([-way[1], way[0]]), (eye - self.middle)[:2]
        self.forward, self.leftward = (1 if to_eye @ axis >= 0 else -1 for axis in (way, left))
        self._axes = np.array([self.forward * way, self.leftward * left])
        along_m, aside_m = self._axes @ (xyz_m - self.middle)[:, :2].T
        self._bend = float(aside_m @ along_m**2 / max((along_m**4).sum(), 1.0))
        self._levels = along_m[:: self.forward], xyz_m[:: self.forward, 2]
        beside, under = (-HALF_M, rail_m, HALF_M, _WIDE_M), (0.0, -_BEHIND_M, HALF_M, _WIDE_M)
        self.boxes = np.array({"along": [beside] * 2, "across": [under] * 2, "both": [beside, under]}[cut])

    def outline(self) -> Floats:
        """Return its corners (along, aside), anticlockwise."""
        (start, near, end, wide), (across, behind, *_) = self.boxes.tolist()
        step = [(across, near), (across, behind)] if self.cut == "both" else []
        return np.array([(start, near), *step, (end, behind), (end, wide), (start, wide)])

    @property
    def mirrored(self) -> bool:
        return self.forward != self.leftward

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

    def holds(self, along_m: Floats, aside_m: Floats, margin_m: float = 0.0) -> Bools:
        start, near, end, wide = (self.boxes + margin_m * _OUTWARD).T[..., None]
        one, two = (start < along_m) & (along_m < end) & (near < aside_m) & (aside_m < wide)
        return np.asarray(one | two)

    def uniforms(self, origin: Floats) -> dict[str, Floats]:
        return {
            "pitAxis": np.r_[self.middle[:2] - origin[:2], self._axes[0]],
            "pitSide": np.r_[self._axes[1], self._bend],
            "pitOne": self.boxes[0],
            "pitTwo": self.boxes[1],
        }
