"""The names in the picture: of tracks, of yards from afar, and of trains and shunters."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import compress, pairwise

import numpy as np

from gorka.arrays import Bools, Floats, Ints
from gorka.language import localize
from gorka.model.messages import capital
from gorka.model.track.geometry import Path
from gorka.model.track.spec import Role
from gorka.model.track.station import Station
from gorka.recording.recording import Recording
from gorka.recording.shift import Level, Nature
from gorka.recording.state.lookup import joined, under_way
from gorka.scene.drawing.labels import Label
from gorka.scene.drawing.view import View
from gorka.scene.drawing.visibility import Visibility
from gorka.scene.terrain.clearance import plot_corners
from gorka.scene.terrain.placement import Building
from gorka.scene.vehicles.fleet import Fleet

_PLACES = np.array([0.12, 0.3, 0.5, 0.7, 0.9])  # shares of a track
_LARGEST_PIXEL_M = 2.2  # from further away the bowl is too small to have numbers on it
_OTHERS_PIXEL_M = 0.7  # other tracks are named only from nearer, and their yards from beyond that
_BUILDING_M = 40.0  # from its middle, at most
_MOST_TRACKS, _MOST_TRAINS = 40, 6
# Far trains that are seen at a flatter angle lie together under the horizon, where names would be a heap.
_LEAST_DIP_SINE, _NEAR_M = 0.055, 300.0


class TrackNames:
    def __init__(
        self, station: Station, hump: int | None, buildings: Sequence[Building], visibility: Visibility
    ) -> None:
        self._corners = np.array([_corners(building) for building in buildings]).reshape(-1, 8, 3)
        tracks = [track for track in station.tracks if track.roles != {Role.RUNNING}]
        bowl = [(t.name, t.darts) for t in (() if hump is None else station.humps[hump].bowl_tracks)]
        # The outermost two come first, to frame the rest.
        named = [*bowl[:1], *bowl[1:][-1:], *bowl[1:-1]]
        named += [(track.name, track.darts) for track in tracks if (track.name, track.darts) not in bowl]
        self._visibility, self._in_bowl = visibility, len(bowl)
        self._anchors = np.array([_along(station, darts) for _, darts in named]).reshape(-1, len(_PLACES), 3)
        self._labels = [
            Label(localize(name), [place], quiet=True)
            for (name, _), places in zip(named, self._anchors, strict=True)
            for place in places.tolist()
        ]
        self._anchor_pixel_m = visibility.add(self._anchors.reshape(-1, 3), 0.0)
        self._building_pixel_m = visibility.add(self._corners.mean(axis=1), _BUILDING_M)
        yards = defaultdict(list)
        for track in tracks:
            yards[track.yard].append(_along(station, track.darts)[len(_PLACES) // 2])
        self._yards = [
            Label(localize(capital(name)), [np.mean(middles, axis=0).tolist()], quiet=True)
            for name, middles in sorted(yards.items(), key=lambda entry: -len(entry[1]))
            if len(yards) > 1 and name and np.linalg.norm(np.ptp(middles, axis=0)) < 400
        ]
        self._yard_pixel_m = visibility.add(
            np.array([yard.anchors for yard in self._yards]).reshape(-1, 3), 0.0
        )
        self._view: View | None = None
        self._snapped: View | None = None
        self._rows: bytes | None = None  # those of `_places` that are in sight

    def labels(self, view: View, fleet: Fleet) -> list[Label]:
        """Give each name its first place in sight, unless it would seem to be on a near vehicle."""
        if view is not self._view:
            self._find_in_sight(view)
        names = self._in_sight
        if names and (sides := fleet.near_sides()).size:
            low, high = _outlines(view, sides)
            margin_px = view.size[1] / 40
            covered = _within(self._spots[:2], low[:2] - margin_px, high[:2] + margin_px)
            names = list(compress(names, (~covered).tolist()))
        return names[:_MOST_TRACKS] + self._far_yards

    def _narrow(self, snapped: View) -> None:
        """Keep what may be in sight from about here."""
        pixel_m = self._anchor_pixel_m(snapped).reshape(-1, len(_PLACES))
        wanted = pixel_m < _OTHERS_PIXEL_M
        if (
            self._in_bowl
            and np.linalg.norm(self._anchors[0, 0] - snapped.eye) < _LARGEST_PIXEL_M * snapped.focal_px
        ):
            wanted[: self._in_bowl] = pixel_m[: self._in_bowl] < np.inf
        self._snapped, self._wanted = snapped, wanted.ravel().nonzero()[0]
        self._places, self._rows = self._anchors.reshape(-1, 3).take(self._wanted, 0), None
        self._hiding = self._corners[self._building_pixel_m(snapped) < _OTHERS_PIXEL_M].swapaxes(0, 1).copy()
        far = zip(self._yards, self._yard_pixel_m(snapped).tolist(), strict=True)
        self._far_yards = [yard for yard, size_m in far if 2 * _OTHERS_PIXEL_M < size_m < np.inf]

    def _find_in_sight(self, view: View) -> None:
        if (snapped := self._visibility.snapped(view)) is not self._snapped:
            self._narrow(snapped)
        x, y, depth = spots = view.spots(self._places)
        seen = (np.minimum(np.minimum(x, y), depth) > 0) & (x < view.size[0]) & (y < view.size[1])
        if self._hiding.size:
            low, high = _outlines(view, self._hiding)
            # A building hides what lies beyond its nearest corner, and nothing once the eye is beside it.
            low[2, low[2] <= 0] = high[2] = np.inf
            seen &= ~_within(spots, low, high)
        rows = seen.nonzero()[0]
        if rows.tobytes() != self._rows:  # most moves of the camera change nothing
            firsts = rows[np.diff(self._wanted[rows] // len(_PLACES), prepend=-1) > 0]
            self._in_sight = [self._labels[place] for place in self._wanted[firsts].tolist()]
            self._rows, self._firsts = rows.tobytes(), firsts
        self._view, self._spots = view, spots.take(self._firsts, 1)


def _outlines(view: View, corners: Floats) -> tuple[Floats, Floats]:
    """Return the least and the greatest `View.spots` of each of some things [corner, thing, 3]."""
    spots = view.spots(corners.reshape(-1, 3)).reshape(3, *corners.shape[:2])
    return np.minimum.reduce(spots, 1), np.maximum.reduce(spots, 1)


def _within(spots: Floats, low: Floats, high: Floats) -> Bools:
    """Tell which spots lie within any of some outlines."""
    inside = (low[..., None] < spots[:, None]) & (spots[:, None] < high[..., None])
    return np.logical_or.reduce(np.logical_and.reduce(inside))


def _corners(building: Building) -> Floats:
    plan = plot_corners(building.xyz[None], building.heading, building.size_m)[0]
    return np.concatenate(
        [np.c_[plan, np.full(4, building.xyz[2] + up_m)] for up_m in (0, building.size_m[2])]
    )


def _along(station: Station, darts: tuple[int, ...]) -> Floats:
    path = Path(station.geometry, darts)
    return path.locate(_PLACES * path.end_m)[0]


class TrainNames:
    """A train is named over its driven vehicle while it moves, and where it is best seen while it stands."""

    def __init__(self, recording: Recording) -> None:
        rows: list[tuple[float, float, Sequence[int], str]] = []
        if shift := recording.shift:
            shunters = {vehicle: name for name, units in shift.engines.items() for vehicle in units}
            for run in shift.activities:
                if run.level is Level.HALF_RUN and run.nature is Nature.WORK and run.distance_m:
                    name = shunters.get(run.vehicles[0], run.train)
                    rows += [(run.start_s, run.end_s, run.vehicles[:1], name)] if name else []
            numbers = {train.number for train in shift.trains}
            stays = (stay for stay in shift.stays if stay.label in numbers and stay.vehicles)
            rows += [(stay.start_s, stay.end_s, stay.vehicles, stay.label) for stay in stays]
            rows += [(0.0, np.inf, units[:1], name) for name, units in shift.engines.items()]
        self._named = [(localize(name), np.array(vehicles)) for _, _, vehicles, name in rows]
        self._current = under_way([row[:2] for row in rows], self._lay_out)

    def nearest(self, view: View, fleet: Fleet, time_s: float) -> list[tuple[str, int]]:
        """Return some names in sight, each with its vehicle."""
        names, vehicles, bounds = self._current(time_s)
        if not names:
            return []
        range_m = fleet.centre_pixel_m(vehicles) * view.focal_px
        clear_m = np.maximum((view.eye.item(2) - fleet.feet[vehicles, 2]) / _LEAST_DIP_SINE, _NEAR_M)
        seen = (range_m < clear_m).nonzero()[0]
        found: dict[str, int] = {}
        for name, (first, end) in zip(names, pairwise(seen.searchsorted(bounds).tolist()), strict=True):
            if first < end:
                found.setdefault(name, seen.item((first + end) // 2))
        nearest = sorted(found, key=lambda name: range_m.item(found[name]))[:_MOST_TRAINS]
        return [(name, vehicles.item(found[name])) for name in nearest]

    def _lay_out(self, rows: Ints) -> tuple[list[str], Ints, Ints]:
        """Return the names that hold, all their vehicles in one array, and the bounds of each name in it."""
        named = [self._named[row] for row in rows]
        bounds = np.cumsum([0, *(len(vehicles) for _, vehicles in named)])
        return [name for name, _ in named], joined([vehicles for _, vehicles in named], np.int64), bounds
