"""The routes from a hump's crest to its bowl tracks, and where two of them conflict."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from gorka.arrays import Floats, Records
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.fouling import Fouling, beyond, foul_for_m
from gorka.model.track.geometry import Path
from gorka.model.track.station import BowlTrack, Hump, Station
from gorka.sim.desk import SECTION_M, switches_on

SKATE_RUN_M = 25.0  # from the skates to the stop block at the far fouling point
SPARE_S = 1.0  # between two cuts, at every point that they share
BODY_WIDTH_M = 3.2
_CHECK_STEP_M = 8.0
_HEADWAY_M = 2.0
BEHIND_CREST_M = 400.0

# The columns of a table of conflicts. The follower's front may pass AT only SPARE seconds after the leader's
# tail has passed CLEARED. Where PUSHED is 0 this does not hold for a cut that is still part of its train.
AT, CLEARED, SPARE, PUSHED = range(4)


@dataclass(frozen=True, eq=False)
class HumpRoute:
    """The way to one bowl track. Distances are from the crest."""

    name: str
    path: Path
    switches: list[tuple[int, int, float]]  # node, pass and distance
    retarders: list[tuple[float, float, int]]  # entry, exit and index
    head_m: float  # where the track itself begins
    clear_m: float  # beyond its fouling point and its last retarder: wagons may stand from here
    skate_m: float  # up to here
    stop_m: float

    @property
    def useful_m(self) -> float:
        return self.skate_m - self.clear_m


class HumpRoutes:
    def __init__(self, station: Station, hump: Hump, fouling: Fouling | None = None) -> None:
        self._station, self.hump = station, hump
        fouling = fouling or Fouling(station)
        self.all = [self._route(track, fouling) for track in hump.bowl_tracks]
        self.conflicts = cache(self._conflicts)
        self.parting_m = cache(self._parting_m)
        self.shared_m = cache(self._shared_m)
        self._locate = cache(self._locate_beyond)
        self._surveys: dict[int, Floats] = {}

    def __getitem__(self, track: int) -> HumpRoute:
        return self.all[track]

    def __len__(self) -> int:
        return len(self.all)

    def _shared_m(self, one: int, other: int) -> float:
        """Return how far two routes run together."""
        a, b = self[one].path, self[other].path
        count = min(len(a.darts), len(b.darts))
        return float(a.bounds_m[np.argmax(np.r_[a.darts[:count] != b.darts[:count], True])])

    def cleared_m(self, leading: int, following: int) -> float:
        """Return how far a cut's tail must go to be out of the way of one for another track."""
        return self.conflicts(leading, following)[:, CLEARED].max()

    def survey(self, track: int, rails: Records) -> Floats:
        """Return a route and the end of the approach, metre by metre. `survey_kernel` names the columns."""
        if track not in self._surveys:
            station, approach = self._station, self.hump.approach
            darts = (*approach, *self.hump.bowl_tracks[track].route)
            path = Path(station.geometry, darts, -station.graph.length_of(approach))
            distance_m = np.arange(-BEHIND_CREST_M, path.end_m + 1)
            xyz, heading = path.locate(distance_m)
            under, offsets_m = path.on_edges(distance_m[1:] - 0.5)
            cells = rails[station.geometry.cell(under >> 1, offsets_m)[0]]
            turning_m, frosty_m = (np.r_[0, np.cumsum(cells[field])] for field in ("turning", "frosty"))
            self._surveys[track] = np.column_stack([xyz[:, 2], np.unwrap(heading), turning_m, frosty_m])
        return self._surveys[track]

    def _route(self, track: BowlTrack, fouling: Fouling) -> HumpRoute:
        station = self._station
        path = station.route_path(track)
        head_m = path.end_m - station.graph.length_of(track.darts)
        stretch = fouling.clear_stretch_m(track.darts)
        if stretch is None:
            problem = Message(
                "bowl track {} of hump '{}' is foul of another track all along", track.name, self.hump.name
            )
            raise InputError(problem, Message("Take it out of bowl_tracks"))
        stop_m = head_m + stretch[1] - 1
        if station.graph.onward[track.darts[-1]]:
            stop_m = min(stop_m, path.end_m - SECTION_M - 2)
        # A brake at the far end of a track holds wagons there, and is no part of aiming.
        retarders = [found for found in station.retarders_on(path) if found[0] < (head_m + stop_m) / 2]
        clear_m = max(head_m + stretch[0], *(exit_m for _, exit_m, _ in retarders), 0) + 2
        last = self.hump.approach[-1]
        switches = switches_on(station.graph, (last, *track.route), station.graph.length_of([last]))
        return HumpRoute(track.name, path, switches, retarders, head_m, clear_m, stop_m - SKATE_RUN_M, stop_m)

    def _parting_m(self, one: int, other: int, clearance_m: float) -> tuple[float, float]:
        divide_m = self.shared_m(one, other)
        ways = self._locate(one, divide_m), self._locate(other, divide_m)
        return divide_m, divide_m + foul_for_m(*ways, clearance_m)

    def _locate_beyond(self, track: int, divide_m: float) -> tuple[Floats, Floats]:
        return beyond(self[track].path, divide_m)

    def _conflicts(self, leading: int, following: int) -> Floats:
        route = self[following]
        divide_m = foul_m = route.clear_m
        rows = []
        if leading != following:
            divide_m, foul_m = self.parting_m(leading, following, self._station.spec.fouling_clearance_m)
            node = min(route.switches, key=lambda switch: abs(switch[2] - divide_m))[0]
            throw_s = self._station.graph.nodes[node].throw_s
            rows.append((divide_m - SECTION_M, divide_m + SECTION_M, SPARE_S, 1))
            rows.append((divide_m, divide_m + SECTION_M, SPARE_S + throw_s, 1))
        for entry_m, exit_m, index in route.retarders:
            if entry_m < divide_m:  # one retarder cannot give two cuts their own stages
                rows.append((entry_m, exit_m, self._station.retarders[index].release_s, 0))
        for at_m in np.arange(foul_m, 0, -_CHECK_STEP_M):
            rows.append((at_m, min(at_m + _HEADWAY_M, foul_m), SPARE_S, at_m > divide_m))
        return np.array(rows, dtype=float).reshape(-1, 4)
