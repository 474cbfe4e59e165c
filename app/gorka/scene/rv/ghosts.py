"""The bodies of ghosts. Models are solids pushed into one another, and a ghost would show their insides."""

import numpy as np

from gorka.arrays import Bools, Floats
from gorka.scene.drawing.mesh import Mesh

_LARGE_M2 = 0.1  # smaller triangles cost too few pixels to be worth the search
_LOOKS = np.array([(0.31, 0.33), (0.07, 0.11), (0.79, 0.11), (0.07, 0.83)])  # along two sides of a triangle
_OFF_M = 1e-3


def skin(mesh: Mesh) -> Mesh:
    """Return a mesh without the large triangles that lie inside its solids."""
    corners = mesh.points[mesh.triangles]
    first, sides = corners[:, 0], corners[:, 1:] - corners[:, :1]
    outward = np.cross(sides[:, 0], sides[:, 1])
    twice_m2 = np.linalg.norm(outward, axis=1)
    large, kept = np.flatnonzero(twice_m2 > 2 * _LARGE_M2), np.ones(len(corners), bool)
    ways = (outward[large] / twice_m2[large, None])[:, None]
    starts = first[large, None] + _LOOKS @ sides[large] + _OFF_M * ways
    kept[large] = ~_inside(starts, ways, first[large], sides[large], outward[large]).all(axis=1)
    return mesh._replace(triangles=mesh.triangles[kept])


def _inside(starts: Floats, ways: Floats, first: Floats, sides: Floats, outward: Floats) -> Bools:
    """Tell which rays leave more solids than they enter, through some triangles."""
    slant = ways @ outward.T
    slant[np.abs(slant) < 1e-9] = np.nan
    reach_m = ((first * outward).sum(axis=1) - starts @ outward.T) / slant
    u, v = (
        starts @ dual.T + reach_m * (ways @ dual.T) - (first * dual).sum(axis=1)
        for dual in np.linalg.pinv(sides).transpose(2, 0, 1)
    )
    met = (reach_m > 0) & (u >= 0) & (v >= 0) & (u + v < 1)
    return np.asarray(np.where(met, np.sign(slant), 0).sum(axis=-1) > 0)
