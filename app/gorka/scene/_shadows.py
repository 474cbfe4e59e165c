"""Soft shadows, as blended patches on the ground."""

from functools import cache, lru_cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gorka._arrays import Floats, Ints, frozen
from gorka.scene._mesh import Mesh, split

_CORNERS = np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)], dtype=float)


def shadows(
    throw: Floats, feet: Floats, way: Floats, sizes: Floats, soft_m: ArrayLike, strength: float
) -> Mesh:
    """Return the shadows of boxes (length, width, height) that stand on `feet` and lie along `way`.

    `throw` is how far, east and north, the shadow of a point falls for each metre of its height.
    """
    corners, sharpness = outlines(throw, feet, way, sizes, soft_m)
    return patches(corners, tints(sharpness, strength))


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


def tints(sharpness: NDArray, strength: float) -> NDArray:
    """Return what the shader needs at each corner [box, 4, 4]."""
    tint = np.zeros((len(sharpness), 4, 4), np.float32)
    tint[..., :2], tint[..., 3] = sharpness[:, None], strength
    return tint


def patches(corners: NDArray, tint: NDArray) -> Mesh:
    places, triangles = squares(len(corners))
    return Mesh(corners.reshape(-1, 3), places, tint.reshape(-1, 4), triangles)


@lru_cache(maxsize=64)
def squares(count: int) -> tuple[Floats, Ints]:
    """Return the corners, from -1 to 1, and the triangles of so many squares."""
    places, triangles = _squares(1 << count.bit_length())
    return places[: 4 * count], triangles[: 2 * count]


@cache
def _squares(count: int) -> tuple[NDArray, NDArray]:
    places, corners = np.tile(_CORNERS, (count, 1)).astype(np.float32), np.arange(4 * count, dtype=np.int32)
    return frozen(places), frozen(split(corners))
