"""Soft shadows, as blended patches on the ground."""

import numpy as np
from numpy.typing import ArrayLike

from gorka._arrays import Floats
from gorka.scene._mesh import Mesh, split

_CORNERS = np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)], dtype=float)
_SLANT = 0.6  # shadows are shortened, since a patch cannot bend over what it falls on


def shadows(
    sun: Floats, feet: Floats, way: Floats, sizes: Floats, soft_m: ArrayLike, strength: float
) -> Mesh:
    """Return the shadows of boxes (length, width, height) that stand on `feet` and lie along `way`."""
    left = np.c_[-way[:, 1], way[:, 0], np.zeros(len(way))]
    axes = np.stack([way, left], axis=1)
    thrown = axes[..., :2] @ (-_SLANT * sun[:2] / sun[2]) * sizes[:, 2:]
    soft = np.reshape(soft_m, (-1, 1))
    half = (sizes[:, :2] + np.abs(thrown) + soft) / 2
    corners = feet[:, None] + (thrown[:, None] / 2 + half[:, None] * _CORNERS[:, :2]) @ axes
    tint = np.c_[np.maximum(half / soft, 1), np.zeros(len(way)), np.full(len(way), strength)]
    places = np.tile(_CORNERS, (len(way), 1))
    return Mesh(corners.reshape(-1, 3), places, np.repeat(tint, 4, axis=0), split(np.arange(len(places))))
