"""The points of a descent at which cuts must be apart, by the same rules that the hump control keeps."""

from collections.abc import Iterator
from functools import lru_cache

from gorka.analysis._intervals import Element, Point
from gorka.operations._desk import SECTION_M
from gorka.operations._lanes import SPARE_S, Lanes
from gorka.track._station import Station


@lru_cache(maxsize=2)
def lanes_of(station: Station, hump: int) -> Lanes:
    return Lanes(station, station.humps[hump])


def dividing_points(station: Station, lanes: Lanes, one: int, other: int) -> tuple[Point, Point]:
    """Return the switch at which the ways to two different bowl tracks divide, and its fouling point."""
    divide_m, foul_m = lanes.parting_m(one, other, station.spec.fouling_clearance_m)
    node = station.graph.nodes[min(lanes[one].switches, key=lambda switch: abs(switch[2] - divide_m))[0]]
    return (
        Point(Element.SWITCH, node.name, divide_m - SECTION_M, divide_m + SECTION_M, SPARE_S, node.throw_s),
        Point(Element.FOULING_POINT, node.name, foul_m, foul_m, SPARE_S),
    )


def points_on(station: Station, lanes: Lanes, track: int) -> list[Point]:
    """Return every point that a cut for a track may share with a cut for another, in running order."""
    branches = {
        round(lanes.shared_m(track, other), 2): other for other in range(len(lanes)) if other != track
    }
    points = [point for other in branches.values() for point in dividing_points(station, lanes, track, other)]
    points += _retarders(station, lanes, track, max(branches, default=0.0))
    return sorted(points, key=lambda point: point.from_m)


def _retarders(station: Station, lanes: Lanes, track: int, before_m: float) -> Iterator[Point]:
    for entry_m, exit_m, index in lanes[track].retarders:
        if entry_m < before_m:
            retarder = station.retarders[index]
            yield Point(Element.RETARDER, retarder.name, entry_m, exit_m, retarder.release_s)
