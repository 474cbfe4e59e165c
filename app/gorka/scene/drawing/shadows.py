"""Blended patches: soft shadows on the ground, and the glow round lamps at night."""

from functools import cache, lru_cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gorka.arrays import Floats, Ints, frozen
from gorka.scene.drawing.mesh import LEFT, Mesh, split

_ALONG_AND_LEFT = np.c_[np.eye(3), LEFT]
_CORNERS = np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)], dtype=float)


def shadows(
    throw: Floats, feet: Floats, way: Floats, sizes: Floats, soft_m: Floats | float, strength: float
) -> tuple[Floats, Floats]:
    """Return the corners [box, 4, 3] and the tints [box, 4, 4] of the shadows of boxes, for `patches`.

    Each has a length, a width and a height, stands on `feet` and lies along `way`.
    `throw` is how far, east and north, the shadow of a point falls for each metre of its height.
    """
    axes = (way @ _ALONG_AND_LEFT).reshape(-1, 2, 3)
    slant = axes[..., :2] @ throw * sizes[:, 2:]
    half_m = (sizes[:, :2] + np.abs(slant) + soft_m) / 2
    tints = np.zeros((len(feet), 4, 4))
    tints[..., :2], tints[..., 3] = np.maximum(half_m / soft_m, 1.0)[:, None], strength  # how sharp, how dark
    return (slant[:, None] / 2 + half_m[:, None] * _CORNERS[:, :2]) @ axes + feet[:, None], tints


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


def halos(xyz: Floats, radius_m: ArrayLike, colour: ArrayLike) -> Mesh:
    """Return a mesh for the `HALO` shader. Radius and colour, without a finish, broadcast to the lamps."""
    corners, triangles = squares(len(xyz))
    places, tint = corners.reshape(-1, 4, 3).copy(), np.ones((len(xyz), 4))
    places[..., 2], tint[:, :3] = np.reshape(radius_m, (-1, 1)), colour
    return Mesh(xyz.repeat(4, axis=0), places.reshape(-1, 3), tint.repeat(4, axis=0), triangles)
