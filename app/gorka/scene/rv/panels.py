"""Where the calculation's sleepers lie. They are found by panels, which are runs of a few on one edge."""

import numpy as np

from gorka.arrays import Bools, Floats, Ints
from gorka.model.track.geometry import Geometry
from gorka.scene.drawing.lines import forward, runs
from gorka.scene.rv.track_kernel import MIDDLE, WAY, find_under
from gorka.trackstress.bed import TrackBed

_SLEEPERS = 4


class Panels:
    """A frame has the middle of a panel or a sleeper at rail level, the way of its edge, and its length."""

    def __init__(self, bed: TrackBed) -> None:
        sleepers, edge, geometry = bed.tables.sleepers, bed.sleeper_edge, bed.station.geometry
        in_edge = np.arange(len(edge)) - bed.tables.edges["first_sleeper"][edge]
        starts = in_edge % _SLEEPERS == 0
        self.of_sleeper, first = starts.cumsum() - 1, np.flatnonzero(starts)
        self._first, self._end = first, np.r_[first[1:], len(edge)]
        start_m, span_m = sleepers["offset_m"] - sleepers["span_m"] / 2, sleepers["span_m"]
        self.sleeper_frames = _frames(geometry, edge, start_m, span_m)
        self.frames = _frames(geometry, edge[first], start_m[first], np.add.reduceat(span_m, first))
        self.xyz_m = self.frames[:, MIDDLE:WAY].copy()
        self._by_x = self.xyz_m[:, 0].argsort()
        self._x_m, self._y_m = self.xyz_m[self._by_x, :2].T.copy()

    def sleepers(self, panels: Ints) -> Ints:
        return runs(self._first[panels], self._end[panels])

    def around(self, xyz_m: Floats, margin_m: float) -> Ints:
        """Return the panels in the upright box round some points."""
        (west, south, _), (east, north, _) = xyz_m.min(axis=0) - margin_m, xyz_m.max(axis=0) + margin_m
        own = slice(*self._x_m.searchsorted([west, east]))
        return np.asarray(self._by_x[own][(south < self._y_m[own]) & (self._y_m[own] < north)])

    def under(self, feet: Floats, way: Floats, half_m: Floats) -> Bools:
        """Tell which panels lie along the axes of some vehicles, so far from their centres."""
        found = np.zeros(len(self.frames), bool)
        if len(feet):
            find_under(self.frames, self.around(feet, float(half_m.max())), feet, way, half_m, found)
        return found


def _frames(geometry: Geometry, edges: Ints, start_m: Floats, length_m: Floats) -> Floats:
    (start, end), heading = geometry.locate([edges, edges], [start_m, start_m + length_m])
    chord_m = np.linalg.norm(end - start, axis=1)[:, None]
    way = np.where(chord_m > 0, (end - start) / np.maximum(chord_m, 1e-9), forward(heading[0]))
    return np.c_[(start + end) / 2, way, length_m]
