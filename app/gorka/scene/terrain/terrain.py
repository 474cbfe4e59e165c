"""The height of the ground: banked up under raised track and cut away over sunken track.

Heights lie on a grid that is stored in square blocks, and only near the track.
"""

import numpy as np
from numpy.typing import ArrayLike

from gorka.arrays import Bools, Floats, Ints
from gorka.scene.drawing.lines import Lines, forward

BED_M = 0.65  # from rail level down to the ground beside it
TOE_M = -0.8  # the foot of the ballast, from rail level
BLOCK = 16  # cells along a block's side
FAR_M = 13.0  # distances from the track are known up to this
_CELL_M = 4.0
_PIECE_ROWS = 8
_BANK_TOP_M = 4.0  # half the level width of an embankment
_CUTTING_FLOOR_M = 5.0  # and of a cutting: so wide that no cell of its slope reaches the sleepers
_SLOPE_M = 15.0  # the widest slope; higher ones are steeper
_RUN = 1.9  # metres across for one up
_MOST_BLOCKS = 2000  # along a side; a larger station has larger cells
_SQUARE = (0, 0), (0, 1), (1, 0), (1, 1)
_LEVEL_M = 0.02
_NO_LEVELS = np.zeros((0, 6))
_OTHER_DATUM_M = 15.0  # a station that lies mostly this far from zero has heights above the sea


def toe_half_m(gauge_m: float) -> float:
    """Return half the width of the ballast at its foot."""
    return gauge_m / 2 + 1.75


class Terrain:
    def __init__(self, lines: Lines, on_bridge: Bools, levels: Floats = _NO_LEVELS) -> None:
        """`on_bridge` tells for each edge that it needs no embankment.

        `levels` are more pieces of line that the ground must meet: x, y, z, direction and half length.
        """
        usual = float(np.median(lines.xyz[:, 2]))
        self.level_m = (usual if abs(usual) > _OTHER_DATUM_M else 0.0) - BED_M
        low, high = lines.xyz[:, :2].min(axis=0), lines.xyz[:, :2].max(axis=0)
        self.cell_m = max(_CELL_M, float((high - low).max()) / (BLOCK * _MOST_BLOCKS))
        self.corner = low - 3 * BLOCK * self.cell_m
        shape = ((high - self.corner) / (BLOCK * self.cell_m)).astype(int) + 4

        pieces = lines.pieces(lines.every(_PIECE_ROWS))
        middle = lines.middles(pieces)
        self.blocks = self._number_blocks(shape, np.r_[middle, levels[:, :3]])  # 0 is the far, level ground
        count = (int(self.blocks.max()) + 1) * BLOCK**2
        self.clearance_m = np.full(count, FAR_M, np.float32)
        floor, ceiling = np.zeros(count, np.float32), np.full(count, np.inf, np.float32)
        way = forward(lines.heading[(pieces.start + pieces.end) // 2])
        table = np.c_[middle[:, :2], way[:, :2], lines.lengths_m(pieces) / 2]
        rise = np.minimum(lines.xyz[pieces.start, 2], lines.xyz[pieces.end, 2]) - BED_M - self.level_m
        banked = ~on_bridge[lines.edge[pieces.start]]
        table, rise = np.r_[table, np.delete(levels, 2, 1)], np.r_[rise, levels[:, 2] - self.level_m]
        banked = np.r_[banked, np.ones(len(levels), bool)]
        uneven = np.abs(rise) > _LEVEL_M
        for chosen, reach_m in ((uneven, _CUTTING_FLOOR_M + _SLOPE_M), (~uneven, FAR_M)):
            # In batches, which stay in the processor's cache.
            for batch in np.array_split(np.flatnonzero(chosen), chosen.sum() // 1000 + 1):
                node, apart = self._around(table[batch], reach_m)
                up = rise[batch, None].astype(np.float32)
                slope = np.maximum(1 / _RUN, np.abs(up) / _SLOPE_M)
                np.minimum.at(self.clearance_m, node, apart.ravel())
                np.minimum.at(
                    ceiling, node, (up + 1.3 * slope * np.maximum(apart - _CUTTING_FLOOR_M, 0)).ravel()
                )
                if chosen is uneven:
                    bank = up * banked[batch, None] - slope * np.maximum(apart - _BANK_TOP_M, 0)
                    np.maximum.at(floor, node, bank.ravel())
        # Where the two disagree the lower track stays free, and the higher gets a wall or a bridge.
        self.rise_m = np.minimum(floor, ceiling)
        self._asked = (np.nan, np.nan), 0.0

    def node(self, i: Ints | int, j: Ints | int) -> Ints:
        """Return where the values of grid points are stored."""
        return self.blocks[i >> 4, j >> 4] * BLOCK**2 + (i & 15) * BLOCK + (j & 15)

    def height_m(self, xy: ArrayLike) -> Floats:
        at = (np.asarray(xy)[..., :2] - self.corner) / self.cell_m
        at = np.clip(at, 0, np.multiply(self.blocks.shape, BLOCK) - 2)
        (i, j), (u, v) = np.moveaxis(at.astype(np.int64), -1, 0), np.moveaxis(at % 1, -1, 0)
        near, far = (
            self.rise_m[self.node(k, j)] * (1 - v) + self.rise_m[self.node(k, j + 1)] * v for k in (i, i + 1)
        )
        return self.level_m + near * (1 - u) + far * u

    def height_under_m(self, xyz: Floats) -> float:
        """Return `height_m` of one point, in a tenth of the time: the camera asks in every frame."""
        x, y, _ = xyz.tolist()
        if (x, y) != self._asked[0]:
            (west, south), (wide, deep) = self.corner.tolist(), self.blocks.shape
            i, u = divmod(min(max((x - west) / self.cell_m, 0), wide * BLOCK - 2), 1)
            j, v = divmod(min(max((y - south) / self.cell_m, 0), deep * BLOCK - 2), 1)
            a, b, c, d = [self.rise_m.item(self.node(int(i) + di, int(j) + dj)) for di, dj in _SQUARE]
            self._asked = (x, y), self.level_m + (a * (1 - v) + b * v) * (1 - u) + (c * (1 - v) + d * v) * u
        return self._asked[1]

    def _number_blocks(self, shape: Ints, middle: Floats) -> Ints:
        used = np.zeros(shape, bool)
        margin = _CUTTING_FLOOR_M + _SLOPE_M + _PIECE_ROWS / 2 + 2 * self.cell_m
        for shift in ((-1, -1), (-1, 1), (1, -1), (1, 1)):
            at = (middle[:, :2] + np.multiply(shift, margin) - self.corner) / (BLOCK * self.cell_m)
            used[tuple(at.astype(np.int64).T)] = True
        return np.cumsum(used).reshape(shape) * used

    def _around(self, pieces: Floats, reach_m: float) -> tuple[Ints, Floats]:
        """Return the grid points near pieces (x, y, direction, half length), and how far off they are."""
        radius = (reach_m + 2) / self.cell_m
        di, dj = np.mgrid[-int(radius) : int(radius) + 1, -int(radius) : int(radius) + 1].reshape(2, -1)
        di, dj = (steps[np.hypot(di, dj) <= radius + 0.5] for steps in (di, dj))
        at = (pieces[:, :2] - self.corner) / self.cell_m
        nearest = np.round(at).astype(np.int64)
        x, y, east, north, half = (
            np.c_[(nearest - at) * self.cell_m, pieces[:, 2:]].astype(np.float32).T[..., None]
        )
        x, y = x + (di * self.cell_m).astype(np.float32), y + (dj * self.cell_m).astype(np.float32)
        beyond = np.maximum(np.abs(x * east + y * north) - half, 0)
        apart = np.sqrt(beyond**2 + (y * east - x * north) ** 2)
        return self.node(nearest[:, :1] + di, nearest[:, 1:] + dj).ravel(), apart
