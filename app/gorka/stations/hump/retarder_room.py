"""Where on a hump's routes there is room for retarders."""

from dataclasses import dataclass

import numpy as np

from gorka.arrays import Bools, Floats
from gorka.model.track.fouling import Fouling
from gorka.model.track.geometry import Path
from gorka.model.track.station import Hump, Station
from gorka.stations.hump.runners import STEP_M, bend_losses

BEFORE_BLADES_M = 6.0  # a switch's track section begins here
AFTER_BLADES_M = 6.0
_FROM_CREST_M = 35.0  # before this a cut of a few wagons has not yet left the train
_FROM_JOINT_M = 0.5
_BESIDE_M = 3.0  # between centres, for two retarders side by side
_SEARCHED_M = 400.0  # beyond the last fouling point: room for retarders and the design point


@dataclass(frozen=True, eq=False)
class PlainStretch:
    """One dart of the routes. All distances are from the crest."""

    dart: int
    start_m: float
    end_m: float
    routes: Bools  # [bowl track] those whose cuts roll over it
    free_m: tuple[float, float]  # outside the sections of its switches
    clear_m: tuple[float, float]  # and away from other tracks; empty if the second is not the greater

    def offset_m(self, place_m: float) -> float:
        """Return the distance of a place from the start of the edge."""
        return self.end_m - place_m if self.dart & 1 else place_m - self.start_m

    def place_m(self, offset_m: float) -> float:
        return self.end_m - offset_m if self.dart & 1 else self.start_m + offset_m


@dataclass(frozen=True, eq=False)
class RetarderRoom:
    descent: tuple[PlainStretch, ...]  # nearest to the crest first
    tracks: tuple[tuple[PlainStretch, ...], ...]  # [bowl track] its own darts, clear past its fouling point
    bends: Floats  # [step, bowl track] see `bend_losses`


def find_retarder_room(station: Station, hump: Hump) -> RetarderRoom:
    fouling = Fouling(station)
    routes = [station.route_path(track) for track in hump.bowl_tracks]
    descent: dict[int, PlainStretch] = {}
    tracks = []
    for track, route in zip(hump.bowl_tracks, routes, strict=True):
        head = len(track.route) - len(track.darts)
        fouling_m = route.bounds_m[head] + (fouling.clear_stretch_m(track.darts) or (0.0, 0.0))[0]
        own = []
        for index, dart in enumerate(track.route):
            free_m = _free_m(station, route, index)
            if index >= head:
                clear_m = max(free_m[0], fouling_m + 1), free_m[1]
                own.append(_stretch(hump, route, index, free_m, clear_m))
            elif dart not in descent:
                descent[dart] = _stretch(hump, route, index, free_m, _clear_m(fouling, route, free_m))
        tracks.append(tuple(own))
    farthest_m = max(track[0].clear_m[0] for track in tracks) + _SEARCHED_M
    bends = [bend_losses(station.graph, route, int(farthest_m / STEP_M)) for route in routes]
    from_crest = sorted(descent.values(), key=lambda stretch: stretch.start_m)
    return RetarderRoom(tuple(from_crest), tuple(tracks), np.array(bends).T)


def _stretch(
    hump: Hump, route: Path, index: int, free_m: tuple[float, float], clear_m: tuple[float, float]
) -> PlainStretch:
    dart = int(route.darts[index])
    routes = np.array([dart in track.route for track in hump.bowl_tracks])
    start_m, end_m = route.bounds_m[index : index + 2].tolist()
    return PlainStretch(dart, start_m, end_m, routes, free_m, (float(clear_m[0]), float(clear_m[1])))


def _free_m(station: Station, route: Path, index: int) -> tuple[float, float]:
    graph, dart = station.graph, int(route.darts[index])
    behind, ahead = (len(graph.nodes[graph.source[end]].darts) > 2 for end in (dart, dart ^ 1))
    return (
        float(route.bounds_m[index] + (AFTER_BLADES_M if behind else _FROM_JOINT_M)),
        float(route.bounds_m[index + 1] - (BEFORE_BLADES_M if ahead else _FROM_JOINT_M)),
    )


def _clear_m(fouling: Fouling, route: Path, free_m: tuple[float, float]) -> tuple[float, float]:
    """Return the longest part of a stretch where a retarder has room beside the next track."""
    places = np.arange(free_m[1], max(free_m[0], _FROM_CREST_M), -0.5)[::-1]
    if not len(places):
        return free_m[0], free_m[0]
    changes = np.flatnonzero(np.diff(np.r_[False, fouling.spacing_m(route, places) >= _BESIDE_M, False]))
    runs = [(places[first], places[after - 1]) for first, after in changes.reshape(-1, 2)]
    return max(runs, key=lambda run: run[1] - run[0], default=(free_m[0], free_m[0]))
