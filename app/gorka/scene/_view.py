"""What a camera sees: projection, rays and culling for many points at once."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from gorka._arrays import Floats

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
        local = (np.asarray(points) - self.eye) @ self.axes.T
        pixels = local[..., :2] * self.focal_px / np.maximum(local[..., 2:], 1e-6) + self._middle
        return pixels, local[..., 2]

    def ray(self, pixel: ArrayLike) -> Floats:
        way = np.append(np.asarray(pixel) - self._middle, self.focal_px) @ self.axes
        return way / np.linalg.norm(way)

    def pixel_m(self, centres: Floats, radii: ArrayLike, inset_m: ArrayLike = 0.0) -> Floats:
        """Return the size of a pixel at each sphere, or infinity for those out of sight.

        It is measured `inset_m` nearer than the centre.
        """
        planes, offsets = self._planes
        beyond = planes @ centres.T  # a row for each plane: NumPy is slow along short rows
        beyond -= offsets
        range_m = np.sqrt(np.einsum("ij,ij->j", beyond[4:], beyond[4:])) - inset_m
        return np.where(np.maximum.reduce(beyond[:4]) < radii, np.maximum(range_m, 0) / self.focal_px, np.inf)

    @cached_property
    def _middle(self) -> Floats:
        return np.divide(self.size, 2)

    @cached_property
    def _planes(self) -> tuple[Floats, Floats]:
        """Return the outward normals of the four sides of the view, then its axes, and their offsets."""
        wide, high = (math.atan(side / 2 / self.focal_px) for side in self.size)
        sides = [(sign * math.cos(wide), 0.0, -math.sin(wide)) for sign in (-1, 1)]
        sides += [(0.0, sign * math.cos(high), -math.sin(high)) for sign in (-1, 1)]
        planes = np.array([*sides, (1, 0, 0), (0, 1, 0), (0, 0, 1)]) @ self.axes
        return planes, (planes @ self.eye)[:, None]
