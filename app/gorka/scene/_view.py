"""What a camera sees: projection, rays and culling for many points at once."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gorka._arrays import Bools, Floats

FIELD_OF_VIEW_DEG = 34.0  # from top to bottom


@dataclass(frozen=True, eq=False)
class View:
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

    @property
    def focal_px(self) -> float:
        """Return the pixels that one metre takes at a distance of one metre."""
        return self.size[1] / 2 / math.tan(math.radians(FIELD_OF_VIEW_DEG / 2))

    def project(self, points: ArrayLike) -> tuple[Floats, Floats]:
        """Return display pixels, from the bottom left, and depths, which are negative behind the eye."""
        local = (np.asarray(points) - self.eye) @ self.axes.T
        pixels = local[..., :2] * self.focal_px / np.maximum(local[..., 2:], 1e-6) + np.divide(self.size, 2)
        return pixels, local[..., 2]

    def ray(self, pixel: ArrayLike) -> Floats:
        way = np.append(np.asarray(pixel) - np.divide(self.size, 2), self.focal_px) @ self.axes
        return way / np.linalg.norm(way)

    def pixel_m(self, centres: Floats, radii: ArrayLike, inset_m: ArrayLike = 0.0) -> Floats:
        """Return the size of a pixel at each sphere, or infinity for those out of sight.

        It is measured `inset_m` nearer than the centre.
        """
        local = (centres - self.eye) @ self.axes.T
        slope = np.divide(self.size, 2 * self.focal_px)
        outside = (np.abs(local[:, :2]) - local[:, 2:] * slope) / np.hypot(1, slope)
        seen: Bools = np.maximum(outside[:, 0], outside[:, 1]) < radii
        range_m = np.sqrt(np.einsum("ij,ij->i", local, local)) - inset_m
        return np.where(seen, np.maximum(range_m, 0) / self.focal_px, np.inf)

    def same_as(self, other: "View | None") -> bool:
        return (
            other is not None
            and self.size == other.size
            and np.array_equal(self.eye, other.eye)
            and np.array_equal(self.axes, other.axes)
        )
