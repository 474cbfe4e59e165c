"""The glow round lamps at night."""

import numpy as np
from numpy.typing import ArrayLike

from gorka.arrays import Floats
from gorka.scene.drawing.mesh import Mesh
from gorka.scene.drawing.shadows import squares


def halos(xyz: Floats, radius_m: ArrayLike, colour: ArrayLike) -> Mesh:
    """Return a mesh for the `HALO` shader. Radius and colour, without a finish, broadcast to the lamps."""
    corners, triangles = squares(len(xyz))
    places, tint = corners.reshape(-1, 4, 3).copy(), np.ones((len(xyz), 4))
    places[..., 2], tint[:, :3] = np.reshape(radius_m, (-1, 1)), colour
    return Mesh(xyz.repeat(4, axis=0), places.reshape(-1, 3), tint.repeat(4, axis=0), triangles)
