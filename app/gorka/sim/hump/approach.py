"""Stand the trains on the approach, each with enough engines and clear of the others."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import dropwhile

import numpy as np
import scipy

from gorka.arrays import Bools, Floats
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.stock.catalogue import locomotive
from gorka.model.stock.vehicle import Consist, Vehicle
from gorka.model.track.fouling import NARROWEST_M
from gorka.model.track.geometry import Path
from gorka.model.track.graph import reverse
from gorka.model.track.station import Hump, Station
from gorka.physics.laws_kernel import most_braking_n, most_traction_n
from gorka.physics.resistance import Weather
from gorka.physics.tables import vehicle_table
from gorka.units import GRAVITY_MS2

ENGINE = "ChME3"
_HEAD_M = 25.0  # the first train's distance from the crest
_LEAST_HEAD_M = 2.0
_THROAT_M = 600.0  # how far from the crest a waiting train's head may have to stand
_STARTING = 0.005  # resistance, wind and some acceleration, N/N
_MOST_WAYS = 2000


@dataclass(frozen=True)
class ApproachPosition:
    """Distances are back from the crest."""

    darts: list[int]  # toward the crest
    head_m: float
    length_m: float  # with its engines
    engines: int
    park_m: float | None  # where its engines' leading end is out of the way of later trains


def stand_trains(station: Station, hump: Hump, consists: Sequence[Consist]) -> list[ApproachPosition]:
    engine_m = locomotive(ENGINE, "").length_m
    chosen: list[tuple[Path, float, float, int]] = []
    swept: list[Floats] = []
    for consist in consists:
        wagons_m = sum(wagon.length_m for wagon in consist.wagons)
        tree = scipy.spatial.cKDTree(np.concatenate(swept)) if swept else None
        longest_m, to_draw_back = 0.0, _engines_to_draw_back(station, hump, consist.wagons)
        for way in _ways_back(station, hump, wagons_m + _THROAT_M):
            engines = max(_engines_needed(way, consist.wagons), to_draw_back)
            length_m, longest_m = wagons_m + engines * engine_m, max(longest_m, way.end_m)
            head_m = _first_room_m(way, length_m, tree)
            if head_m is not None:
                chosen.append((way, head_m, length_m, engines))
                swept.append(way.locate(np.arange(way.end_m))[0])  # its engine withdraws along it
                break
        else:
            raise _no_room(hump, consist, length_m, longest_m, len(chosen))

    stands = []
    for index, (way, head_m, length_m, engines) in enumerate(chosen):
        park_m = None
        if swept[index + 1 :]:
            # The engines get some metres to stop in.
            later = scipy.spatial.cKDTree(np.concatenate(swept[index + 1 :]))
            park_m = _first_room_m(way, engines * engine_m + 20, later)
            if park_m is None:
                raise _no_room(hump, consists[index + 1], 0, 0, index + 1)
        stands.append(ApproachPosition(reverse(way.darts.tolist()), head_m, length_m, engines, park_m))
    return stands


def _no_room(hump: Hump, consist: Consist, length_m: float, longest_m: float, placed: int) -> InputError:
    if placed and length_m < longest_m + 1:
        problem = Message(
            "the tracks before hump '{}' hold {} trains, and not train {}", hump.name, placed, consist.name
        )
        return InputError(problem, Message("Hump the rest in another run"))
    facts = consist.name, length_m, hump.name, longest_m
    problem = Message(
        "train {} is {:.0f} m long with its engine, but the longest track before hump '{}' has {:.0f} m",
        *facts,
    )
    return InputError(problem, Message("Divide the train, or lengthen the approach"))


def _ways_back(station: Station, hump: Hump, length_m: float) -> Iterator[Path]:
    """Yield the ways back from the crest: the listed approach first, then its branches, the nearest first."""
    graph, listed = station.graph, set(reverse(hump.approach))
    pending = [[hump.approach[-1] ^ 1]]
    for _ in range(_MOST_WAYS):
        darts = pending.pop()
        while graph.length_of(darts) < length_m:
            used = {dart >> 1 for dart in darts} | hump.edges
            onward = [dart for dart in graph.onward[darts[-1]] if dart >> 1 not in used]
            if not onward:
                break
            onward.sort(key=lambda dart: dart in listed)
            pending[:0] = [[*darts, dart] for dart in onward[:-1]]
            darts = [*darts, onward[-1]]
        yield Path(station.geometry, darts)
        if not pending:
            return


def _first_room_m(way: Path, length_m: float, others: "scipy.spatial.cKDTree | None") -> float | None:
    """Return the nearest distance from the crest behind which a length stands clear of some points."""
    if others is None:
        head_m = min(_HEAD_M, way.end_m - length_m - 0.5)
        return head_m if head_m >= _LEAST_HEAD_M else None
    points = way.locate(np.arange(way.end_m - 0.5))[0]
    foul: Bools = np.isfinite(others.query(points, distance_upper_bound=NARROWEST_M + 0.2)[0])
    count, fouled = math.ceil(length_m) + 1, np.r_[0, np.cumsum(foul)]
    room = np.flatnonzero(fouled[count:] == fouled[:-count])
    return float(room[0]) if len(room) else None


def _engines_to_draw_back(station: Station, hump: Hump, wagons: Sequence[Vehicle]) -> int:
    """Return how many can pull up the descent what is behind the first wagon that they take down."""
    behind = list(dropwhile(lambda wagon: not wagon.no_hump, wagons))[:0:-1]
    if not behind:
        return 1
    return _engines_needed(station.route_path(hump.bowl_tracks[0]), behind, air_brakes=True)


def _engines_needed(way: Path, wagons: Sequence[Vehicle], air_brakes: bool = False) -> int:
    """Return how many engines can start a train toward the crest, and hold it, wherever it may stop."""
    lengths = np.array([wagon.length_m for wagon in wagons])
    weights = np.array([wagon.mass_kg * GRAVITY_MS2 for wagon in wagons])
    centres_m = np.arange(-lengths.sum(), _THROAT_M, 10)[:, None] + np.cumsum(lengths) - lengths / 2
    along_m = np.arange(0, centres_m.max() + 10, 10)
    rise = np.interp(centres_m, along_m[1:] - 5, -np.diff(way.locate(along_m)[0][:, 2]) / 10)
    pushed = weights * (centres_m > 0)
    gravity_n = (pushed * rise).sum(axis=1)
    engine = vehicle_table([locomotive(ENGINE, "")], Weather())[0]
    starting = (gravity_n + _STARTING * pushed.sum(axis=1)).max() / most_traction_n(engine, 1.0)
    holding = (np.abs(gravity_n) - 0.001 * pushed.sum(axis=1)).max() / (0.9 * most_braking_n(engine, 0.0))
    return max(math.ceil(max(starting, 0 if air_brakes else holding)), 1)
