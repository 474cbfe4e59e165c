"""What a camera sees: projection, rays and culling for many points at once."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from gorka.arrays import Floats
from gorka.scene.drawing.mesh import lengths

FIELD_OF_VIEW_DEG = 34.0  # from top to bottom


@dataclass(frozen=True, eq=False)
class View:
    """The camera gives the same object until it moves, so `is` tells whether work can be kept."""

    eye: Floats
    axes: Floats  # rows: right, up and forward
    size: tuple[int, int]  # pixels

    @classmethod
    def toward(
        cls, target: Floats, range_m: float, heading: float, dip: float, size: tuple[int, int]
    ) -> "View":
        """Return the view of a point from a distance, looking along a heading and down by an angle."""
        (east, north), (level, down) = ((math.cos(angle), math.sin(angle)) for angle in (heading, dip))
        axes = np.array(
            [(north, -east, 0), (east * down, north * down, level), (east * level, north * level, -down)]
        )
        return cls(target - range_m * axes[2], axes, size)

    @cached_property
    def focal_px(self) -> float:
        """Return the pixels that one metre takes at a distance of one metre."""
        return self.size[1] / 2 / math.tan(math.radians(FIELD_OF_VIEW_DEG / 2))

    def project(self, points: ArrayLike) -> tuple[Floats, Floats]:
        """Return display pixels, from the bottom left, and depths, which are negative behind the eye."""
        points = np.asarray(points)
        spots = self.spots(points.reshape(-1, 3)).T.reshape(points.shape)
        return spots[..., :2], spots[..., 2]

    def spots(self, points: Floats) -> Floats:
        """Return what `project` does as [x, y or depth, point], which is quicker to compare."""
        spots = self.axes @ (points - self.eye).T
        spots[:2] *= self.focal_px / np.maximum(spots[2], 1e-6)
        spots[0] += self.size[0] / 2
        spots[1] += self.size[1] / 2
        return spots

    def ray(self, pixel: ArrayLike) -> Floats:
        way = np.append(np.asarray(pixel) - np.divide(self.size, 2), self.focal_px) @ self.axes
        return way / np.linalg.norm(way)

    def outside_m(self, points: Floats) -> Floats:
        """Return how far each point is beyond the edge of the picture. It is negative for those in sight."""
        normals, offsets_m = self._edges
        beyond_m = normals @ points.T
        beyond_m -= offsets_m
        return np.maximum.reduce(beyond_m)

    def pixel_m(
        self, centres: Floats, radii: Floats | float, inset_m: Floats | float = 0.0, slack_rad: float = 0.0
    ) -> Floats:
        """Return the size of a pixel at each sphere, or infinity for those out of sight.

        It is measured `inset_m` nearer than the centre. The view counts as wider by `slack_rad`.
        """
        range_m = lengths(centres - self.eye)
        seen = self.outside_m(centres) < radii + slack_rad * range_m
        return np.where(seen, np.maximum(range_m - inset_m, 0.0) / self.focal_px, np.inf)

    @cached_property
    def _edges(self) -> tuple[Floats, Floats]:
        """Return the outward normals and the offsets of the planes through the eye and each edge."""
        wide, high = (math.atan(side / 2 / self.focal_px) for side in self.size)
        across, back, upward, behind = math.cos(wide), -math.sin(wide), math.cos(high), -math.sin(high)
        normals = [
            (across, 0, back),
            (-across, 0, back),
            (0, upward, behind),
            (0, -upward, behind),
        ] @ self.axes
        return normals, normals @ self.eye[:, None]
