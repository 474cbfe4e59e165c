"""What a camera sees: projection, rays and culling for many points at once."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from gorka.arrays import Bools, Floats, Ints
from gorka.scene.drawing.view_kernel import Lens, measure
from gorka.scene.overlays.label_kernel import screen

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

    def pixel_m(
        self, centres: Floats, radii: Floats | float, inset_m: Floats | float = 0.0, slack_rad: float = 0.0
    ) -> Floats:
        """Return the size of a pixel at each sphere, or infinity for those out of sight.

        It is measured `inset_m` nearer than the centre. The view counts as wider by `slack_rad`.
        """
        count = len(centres)
        radii, inset_m = (
            own if isinstance(own, np.ndarray) else np.full(count, own) for own in (radii, inset_m)
        )
        measure(self.lens, centres, radii, inset_m, slack_rad, pixel_m := np.empty(count))
        return pixel_m

    def clear(
        self, points: Floats, corners: Floats, things: Ints, margin_px: float, only_beyond: bool
    ) -> Bools:
        """Tell which points are in the picture, and not in the upright outline of any of some things."""
        spots, outlines, clear = (
            np.empty((3, len(points))),
            np.empty((5, len(things))),
            np.empty(len(points), bool),
        )
        screen(self.lens, points, corners, things, margin_px, only_beyond, spots, outlines, clear)
        return clear

    @cached_property
    def _middle(self) -> Floats:
        return np.divide(self.size, 2)

    @cached_property
    def lens(self) -> Lens:
        (width, height), focal = self.size, self.focal_px
        wide, high = math.atan(width / 2 / focal), math.atan(height / 2 / focal)
        sides = math.cos(wide), math.sin(wide), math.cos(high), math.sin(high)
        eye, right, up, forward = map(tuple, [self.eye.tolist(), *self.axes.tolist()])
        return Lens(eye, right, up, forward, (float(width), float(height), focal), sides)
