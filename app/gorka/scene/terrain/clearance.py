"""Answers whether a place beside the line is free of track."""

import numpy as np
import shapely
from numpy.typing import ArrayLike

from gorka.arrays import Bools, Floats
from gorka.scene.drawing.lines import Lines, forward, leftward


class Clearance:
    def __init__(self, lines: Lines) -> None:
        pieces = lines.pieces(lines.corners(0.1, 60))
        ends = np.stack([lines.xyz[pieces.start], lines.xyz[pieces.end]], axis=1)
        self._low_m, self._high_m = ends[..., 2].min(axis=1), ends[..., 2].max(axis=1)
        self._tree = shapely.STRtree(shapely.linestrings(ends[..., :2]))

    def free(
        self, xyz: Floats, reach_m: ArrayLike, heights_m: tuple[float, float] = (-np.inf, np.inf)
    ) -> Bools:
        """Tell which points have no track within reach, counting only rail levels so far above each."""
        point, piece = self._tree.query(shapely.points(xyz[:, :2]), "dwithin", reach_m)
        counts = self._high_m[piece] >= xyz[point, 2] + heights_m[0]
        counts &= self._low_m[piece] <= xyz[point, 2] + heights_m[1]
        return np.bincount(point[counts], minlength=len(xyz)) == 0

    def free_plots(self, plots: np.ndarray, reach_m: float) -> Bools:
        return np.bincount(self._tree.query(plots, "dwithin", reach_m)[0], minlength=len(plots)) == 0


def plot_corners(middles: Floats, heading: ArrayLike, size_m: tuple[float, ...]) -> Floats:
    """Return the corners [plot, 4, 2] of rectangles with a length and a width."""
    along, across = (axis(np.broadcast_to(heading, len(middles)))[:, :2] for axis in (forward, leftward))
    signs = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * size_m[:2] / 2
    return middles[:, None, :2] + signs @ np.stack([along, across], axis=1)
