"""Soft shadows, as blended patches on the ground."""

from functools import cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gorka._arrays import Floats, Ints
from gorka.scene._mesh import Mesh, split

_CORNERS = np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)], dtype=float)


def shadows(
    throw: Floats, feet: Floats, way: Floats, sizes: Floats, soft_m: ArrayLike, strength: float
) -> Mesh:
    """Return the shadows of boxes (length, width, height) that stand on `feet` and lie along `way`.

    `throw` is how far, east and north, the shadow of a point falls for each metre of its height.
    """
    return patches(*outlines(throw, feet, way, sizes, soft_m), strength)


def outlines(
    throw: Floats, feet: Floats, way: Floats, sizes: Floats, soft_m: ArrayLike
) -> tuple[Floats, Floats]:
    """Return the corners [box, 4, 3] of such shadows, and how sharp their ends and sides are [box, 2]."""
    axes = np.zeros((len(way), 2, 3))
    axes[:, 0], axes[:, 1, 0], axes[:, 1, 1] = way, -way[:, 1], way[:, 0]
    thrown = (axes.reshape(-1, 3)[:, :2] @ throw).reshape(-1, 2) * sizes[:, 2:]
    soft = np.reshape(soft_m, (-1, 1))
    half = (sizes[:, :2] + np.abs(thrown) + soft) / 2
    corners = feet[:, None] + (thrown[:, None] / 2 + half[:, None] * _CORNERS[:, :2]) @ axes
    return corners, np.maximum(half / soft, 1)


def patches(corners: NDArray, sharpness: NDArray, strength: float) -> Mesh:
    count = len(corners)
    tint = np.zeros((count, 4), np.float32)
    tint[:, :2], tint[:, 3] = sharpness, strength
    places, triangles = squares(count)
    return Mesh(corners.reshape(-1, 3), places, tint.repeat(4, axis=0), triangles)


def squares(count: int) -> tuple[Floats, Ints]:
    """Return the corners, from -1 to 1, and the triangles of so many squares."""
    places, triangles = _squares(1 << count.bit_length())
    return places[: 4 * count], triangles[: 2 * count]


@cache
def _squares(count: int) -> tuple[Floats, Ints]:
    return np.tile(_CORNERS, (count, 1)).astype(np.float32), split(np.arange(4 * count, dtype=np.int32))
