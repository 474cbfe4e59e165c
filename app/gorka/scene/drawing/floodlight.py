"""Where the light of the masts falls at night, as a map of the station from above."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageFilter

from gorka.arrays import Floats

_CELL_M, _MOST_CELLS = 4.0, 1024
_REACH_M = 220.0
_POOL_M, _THROW_M = 24.0, 95.0  # light falls round a mast, and is thrown further over the tracks
_SPILL_M = 10.0  # beside them


class Floodlight:
    def __init__(self, masts: Floats, track: Floats) -> None:
        """Take the feet of the masts, and close points on all tracks."""
        around = masts[:, :2] if len(masts) else track[:1, :2]
        self.corner = around.min(axis=0) - _REACH_M
        extent_m = around.max(axis=0) + _REACH_M - self.corner
        cell_m = max(_CELL_M, float(extent_m.max()) / _MOST_CELLS)
        shape = np.ceil(extent_m / cell_m).astype(int)
        self.size_m, self._shape, self._cell_m = shape * cell_m, shape, cell_m
        self._masts, self._track = masts, track

    @cached_property
    def levels(self) -> NDArray[np.uint8]:
        """The map [north, east]. It takes a while, so it is made only when it is first asked for."""
        masts, track, shape, cell_m = self._masts, self._track, self._shape, self._cell_m
        x, y = (
            (np.arange(count) + 0.5) * cell_m + low for count, low in zip(shape, self.corner, strict=True)
        )

        def spread(reach_m: float) -> Floats:
            """A bell round each mast is the product of one along each axis."""
            north, east = (np.exp(-(((at - masts[:, [k]]) / reach_m) ** 2)) for k, at in ((1, y), (0, x)))
            return north.T @ east

        cells = np.floor((track[:, :2] - self.corner) / cell_m).astype(int)
        laid = np.zeros(shape[::-1], np.uint8)
        laid[tuple(cells[((cells >= 0) & (cells < shape)).all(axis=1)].T[::-1])] = 255
        tracks = np.asarray(Image.fromarray(laid).filter(ImageFilter.GaussianBlur(_SPILL_M / cell_m))) / 255
        # Pools end near the track, since the plain beyond is drawn without lamplight.
        beside = np.tanh(5 * tracks * _SPILL_M / cell_m)
        thrown = (0.3 + 0.7 * np.tanh(1.3 * spread(_THROW_M))) * np.tanh(4 * tracks)
        levels = np.minimum(0.55 * spread(_POOL_M) * beside + 0.6 * thrown, 1)
        levels[[0, -1]] = levels[:, [0, -1]] = 0  # all beyond the map is lit as its edge is
        return np.round(255 * levels).astype(np.uint8)
