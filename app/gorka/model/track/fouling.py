"""Fouling points, found from the geometry alone."""

from collections.abc import Sequence

import numpy as np

from gorka.arrays import Floats, Ints, ranges
from gorka.model.track.geometry import Path
from gorka.model.track.station import Station

NARROWEST_M = 3.4  # the widest body and a margin, for tracks that lie closer than the norm all along
HEADROOM_M = 4.0  # a track this far above or below is a flyover
_ABREAST_M = 0.75  # samples lie up to 1 m apart, so one of a neighbour's is always this near to abreast
_COLUMN = 1 << 32
_LONG_M = 120.0  # shorter stretches are parts of a throat, and may be foul throughout
_END_PLACES, _STRIDE = 100, 8  # every metre is measured near the ends, and at first only some between


class Fouling:
    """Answers where on a track a vehicle stands clear of those on all others."""

    def __init__(self, station: Station) -> None:
        self._station = station
        geometry = station.geometry
        self._edge_of = np.repeat(np.arange(len(geometry.length_m)), np.diff(geometry.first))
        # Samples sorted by square. SciPy's tree would take longer to load than a humping takes to run.
        self._within_m = station.spec.fouling_clearance_m + 1
        squares = self._squares(geometry.xyz_m)
        self._order = squares.argsort(kind="stable")
        self._sorted = squares[self._order]

    def clear_stretch_m(self, darts: Sequence[int]) -> tuple[float, float] | None:
        """Return the two fouling points of a track, from its start, or None if it is foul throughout.

        Between them lies its useful length. A connection in mid-track does not shorten it.
        """
        path = Path(self._station.geometry, darts)
        places = np.linspace(0, path.end_m, int(path.end_m) + 2)
        index = np.arange(len(places))
        from_end = np.minimum(index, index[::-1])
        measured = (from_end < _END_PLACES) | (index % _STRIDE == 0)
        spacing = np.zeros(len(places))
        spacing[measured] = self.spacing_m(path, places[measured])
        needed = self._station.spec.fouling_clearance_m
        if path.end_m > _LONG_M:
            usual = np.median(spacing[(from_end >= len(places) // 4) & (index % _STRIDE == 0)])
            needed = min(needed, max(usual - 0.2, NARROWEST_M))
        # A turnout's two legs part from one point, where neither is yet abreast of the other.
        inside = (places > 1.5) & (places < path.end_m - 1.5)
        clear = index[inside & (spacing >= needed)]
        if len(clear) and (skipped := ~measured & ((index < clear[0]) | (index > clear[-1]))).any():
            spacing[skipped] = self.spacing_m(path, places[skipped])
        inner = places[inside & (spacing >= needed)]
        if not len(inner):
            return None
        return (
            0.0 if inner[0] < 3 else float(inner[0]),
            path.end_m if inner[-1] > path.end_m - 3 else float(inner[-1]),
        )

    def spacing_m(self, path: Path, places: Floats) -> Floats:
        """Return the distance from each place to the nearest other track, square to either of the two."""
        geometry, (xyz, heading) = self._station.geometry, path.locate(places)
        columns = (self._squares(xyz)[:, None] + _COLUMN * np.arange(-1, 2)).ravel()
        first, end = self._sorted.searchsorted([columns - 1, columns + 2])
        rows, column = ranges(first, end - first)
        sample, foreign = self._order[rows], np.ones(len(geometry.length_m), bool)
        foreign[path.darts >> 1] = False
        other = foreign[self._edge_of[sample]]
        place, sample = column[other] // 3, sample[other]
        east, north, up = (geometry.xyz_m.take(sample, 0) - xyz.take(place, 0)).T
        apart_m = np.sqrt(east * east + north * north)
        near = np.flatnonzero((apart_m <= self._within_m) & (np.abs(up) < HEADROOM_M))
        place, sample, east, north, apart_m = (each[near] for each in (place, sample, east, north, apart_m))
        spacing = np.full(len(places), np.inf)
        # A track that crosses steeply is never abreast of the place, but the place is abreast of it.
        for axis in (heading[place], geometry.heading_rad[sample]):
            along = east * np.cos(axis) + north * np.sin(axis)
            beside = np.abs(along) < _ABREAST_M
            np.minimum.at(spacing, place[beside], np.sqrt(np.maximum(apart_m**2 - along**2, 0))[beside])
        return spacing

    def _squares(self, xyz: Floats) -> Ints:
        """Number the squares of a grid that hold some points. Neighbours to the north follow one another."""
        east, north = np.floor(xyz.T[:2] / self._within_m).astype(np.int64)
        return east * _COLUMN + north


def beyond(path: Path, divide_m: float) -> tuple[Floats, Floats]:
    """Return the points and headings of a path at every metre past a switch, as far as it may be foul."""
    return path.locate(np.arange(divide_m, min(path.end_m, divide_m + 400)))


def foul_for_m(one: tuple[Floats, Floats], other: tuple[Floats, Floats], clearance_m: float) -> float:
    """Return how far past their switch two paths have their fouling point. Each is as `beyond` gives it."""
    count = min(len(one[0]), len(other[0]))
    if not count:
        return 0.0
    across, heading = other[0][:count] - one[0][:count], one[1][:count]
    apart = np.abs(across[:, 1] * np.cos(heading) - across[:, 0] * np.sin(heading))
    rising = np.sort(apart)
    needed = min(clearance_m, max(float(rising[3 * count // 4]) - 0.2, NARROWEST_M), float(rising[-1]))
    return float(np.argmax(apart >= needed))
