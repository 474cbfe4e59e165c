"""Where the calculation's sleepers lie. They are found by panels, which are runs of a few on one edge."""

import numpy as np

from gorka._arrays import Floats, Ints
from gorka.analysis._stress._bed import TrackBed
from gorka.scene._lines import forward, runs

_SLEEPERS = 4
_ABREAST_M = 1.6  # from the axis of a vehicle: enough for a curve, and too little for the next track


class Panels:
    def __init__(self, bed: TrackBed) -> None:
        self._bed, sleepers, edge = bed, bed.tables.sleepers, bed.sleeper_edge
        in_edge = np.arange(len(edge)) - bed.tables.edges["first_sleeper"][edge]
        starts = in_edge % _SLEEPERS == 0
        self.of_sleeper, self._first = starts.cumsum() - 1, np.flatnonzero(starts)
        self._end = np.r_[self._first[1:], len(edge)]
        self.length_m = np.add.reduceat(sleepers["span_m"], self._first)
        start_m = sleepers["offset_m"][self._first] - sleepers["span_m"][self._first] / 2
        self.xyz_m, self.way = self._chords(edge[self._first], start_m, start_m + self.length_m)
        self._by_x = self.xyz_m[:, 0].argsort()
        self._x_m, self._y_m = self.xyz_m[self._by_x, :2].T.copy()

    def sleepers(self, panels: Ints) -> Ints:
        return runs(self._first[panels], self._end[panels])

    def place(self, sleepers: Ints) -> tuple[Floats, Floats]:
        """Return the middle of each at rail level, and the direction of its edge."""
        rows = self._bed.tables.sleepers[sleepers]
        middle_m, half_m = rows["offset_m"], rows["span_m"] / 2
        return self._chords(self._bed.sleeper_edge[sleepers], middle_m - half_m, middle_m + half_m)

    def around(self, xyz_m: Floats, margin_m: float) -> Ints:
        """Return the panels in the upright box round some points."""
        (west, south, _), (east, north, _) = xyz_m.min(axis=0) - margin_m, xyz_m.max(axis=0) + margin_m
        own = slice(*self._x_m.searchsorted([west, east]))
        return np.asarray(self._by_x[own][(south < self._y_m[own]) & (self._y_m[own] < north)])

    def under(self, feet: Floats, way: Floats, half_m: Floats) -> Ints:
        """Return the panels along the axes of some vehicles, so far from their centres."""
        if not len(feet):
            return np.zeros(0, np.int64)
        near = self.around(feet, float(half_m.max()))
        along, aside = _offsets_m(self.xyz_m[near], feet, way)
        return np.asarray(near[((along < half_m) & (aside < _ABREAST_M)).any(axis=1)])

    def beside(self, xyz_m: Floats) -> tuple[Floats, Floats]:
        """Return [point, panel] how far points lie to the side of near panels, and the level of those.

        It is infinite beyond their ends.
        """
        near = self.around(xyz_m, 4.0)
        along, aside = _offsets_m(xyz_m, self.xyz_m[near], self.way[near])
        return np.where(along < self.length_m[near] / 2 + 0.1, aside, np.inf), self.xyz_m[near, 2]

    def _chords(self, edges: Ints, start_m: Floats, end_m: Floats) -> tuple[Floats, Floats]:
        (start, end), heading = self._bed.station.geometry.locate([edges, edges], [start_m, end_m])
        length_m = np.linalg.norm(end - start, axis=1)[:, None]
        way = np.where(length_m > 0, (end - start) / np.maximum(length_m, 1e-9), forward(heading[0]))
        return (start + end) / 2, way


def _offsets_m(points: Floats, centres: Floats, way: Floats) -> tuple[Floats, Floats]:
    """Return [point, centre] the distances along and across the axes through some centres."""
    axes = way[:, :2], way[:, 1::-1] * [-1, 1]
    along, aside = (np.abs(points[:, :2] @ axis.T - (centres[:, :2] * axis).sum(axis=1)) for axis in axes)
    return along, aside
