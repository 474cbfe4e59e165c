"""The names in the picture: of tracks, of yards from afar, and of trains and shunters."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from gorka._arrays import Bools, Floats
from gorka.record._recording import Recording
from gorka.record._shift import Level, Nature
from gorka.scene._fleet import Fleet
from gorka.scene._labels import Label
from gorka.scene._layout import Building
from gorka.scene._survey import plot_corners
from gorka.scene._view import View
from gorka.track._geometry import Path
from gorka.track._spec import Role
from gorka.track._station import Station

_PLACES = np.array([0.12, 0.3, 0.5, 0.7, 0.9])  # shares of a track
_LARGEST_PIXEL_M = 2.2  # from further away the bowl is too small to have numbers on it
_OTHERS_PIXEL_M = 0.7  # other tracks are named only from nearer, and their yards from beyond that
_MOST_TRACKS, _MOST_TRAINS = 40, 6
# Far trains that are seen at a flatter angle lie together under the horizon, where names would be a heap.
_LEAST_DIP_SINE, _NEAR_M = 0.055, 300.0


class TrackNames:
    def __init__(self, station: Station, hump: int | None, buildings: Sequence[Building]) -> None:
        self._corners = np.array([_corners(building) for building in buildings]).reshape(-1, 8, 3)
        tracks = [track for track in station.tracks if track.roles != {Role.RUNNING}]
        bowl = [(t.name, t.darts) for t in (() if hump is None else station.humps[hump].bowl_tracks)]
        # The outermost two come first, to frame the rest.
        named = [*bowl[:1], *bowl[1:][-1:], *bowl[1:-1]]
        named += [(track.name, track.darts) for track in tracks if (track.name, track.darts) not in bowl]
        self._names, self._in_bowl = [name for name, _ in named], np.arange(len(named)) < len(bowl)
        self._anchors = np.array([_along(station, darts) for _, darts in named]).reshape(-1, len(_PLACES), 3)
        yards = defaultdict(list)
        for track in tracks:
            yards[track.yard].append(_along(station, track.darts)[len(_PLACES) // 2])
        self._yards = [
            Label(name[:1].upper() + name[1:], np.mean(middles, axis=0, keepdims=True), quiet=True)
            for name, middles in sorted(yards.items(), key=lambda entry: -len(entry[1]))
            if len(yards) > 1 and name and np.linalg.norm(np.ptp(middles, axis=0)) < 400
        ]

    def labels(self, view: View, fleet: Fleet) -> Iterator[Label]:
        """Give each name its first place in sight, unless it would seem to be on a near vehicle."""
        pixel_m = np.linalg.norm(self._anchors - view.eye, axis=2) / view.focal_px
        pixels, depth = view.project(self._anchors)
        seen = (depth > 0) & (pixels > 0).all(axis=2) & (pixels < view.size).all(axis=2)
        seen[self._in_bowl] &= bool((pixel_m[:1, 0] < _LARGEST_PIXEL_M).all())
        seen[~self._in_bowl] &= pixel_m[~self._in_bowl] < _OTHERS_PIXEL_M
        seen[seen] = ~self._hidden(view, pixels[seen], depth[seen])
        first = seen.argmax(axis=1)
        covered = fleet.covers(view, pixels[np.arange(len(first)), first])
        for index in np.flatnonzero(seen.any(axis=1) & ~covered)[:_MOST_TRACKS]:
            yield Label(self._names[index], self._anchors[index, [first[index]]], quiet=True)
        if self._yards:
            far = view.pixel_m(np.concatenate([yard.anchors for yard in self._yards]), 0.0)
            yield from (
                self._yards[i] for i in np.flatnonzero(np.isfinite(far) & (far > 2 * _OTHERS_PIXEL_M))
            )

    def _hidden(self, view: View, pixels: Floats, depth: Floats) -> Bools:
        """Tell which places lie within the upright outline of a building, and beyond it."""
        outline, away = view.project(self._corners)
        within = (outline.min(axis=1) < pixels[:, None]) & (pixels[:, None] < outline.max(axis=1))
        nearest = away.min(axis=1)
        return (within.all(axis=2) & (nearest > 0) & (nearest < depth[:, None])).any(axis=1)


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
        self._from_s, self._to_s = (np.array([row[column] for row in rows], float) for column in (0, 1))
        self._named = [(name, np.array(vehicles)) for _, _, vehicles, name in rows]

    def nearest(self, view: View, fleet: Fleet, time_s: float) -> list[tuple[str, int]]:
        """Return some names in sight, each with its vehicle."""
        pixel_m = view.pixel_m(fleet.feet, 0.0)
        dip_sine = (view.eye[2] - fleet.feet[:, 2]) / np.maximum(pixel_m * view.focal_px, 1e-6)
        seen = fleet.present & ((dip_sine > _LEAST_DIP_SINE) | (pixel_m * view.focal_px < _NEAR_M))
        found: dict[str, int] = {}
        for row in np.flatnonzero((self._from_s <= time_s) & (time_s < self._to_s)):
            name, vehicles = self._named[row]
            if len(vehicles := vehicles[seen[vehicles]]):
                found.setdefault(name, int(vehicles[len(vehicles) // 2]))
        return sorted(found.items(), key=lambda entry: pixel_m[entry[1]])[:_MOST_TRAINS]
