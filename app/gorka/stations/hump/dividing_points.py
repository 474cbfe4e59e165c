"""The points of a descent at which cuts must be apart, by the same rules that the hump control keeps."""

from collections.abc import Iterator
from functools import lru_cache

from gorka.model.track.station import Station
from gorka.sim.desk import SECTION_M
from gorka.sim.movement.hump_routes import SPARE_S, HumpRoutes
from gorka.stations.hump.intervals import DividingPoint, Element


@lru_cache(maxsize=2)
def hump_routes(station: Station, hump: int) -> HumpRoutes:
    return HumpRoutes(station, station.humps[hump])


def dividing_points(
    station: Station, lanes: HumpRoutes, one: int, other: int
) -> tuple[DividingPoint, DividingPoint]:
    """Return the switch at which the ways to two different bowl tracks divide, and its fouling point."""
    divide_m, foul_m = lanes.parting_m(one, other, station.spec.fouling_clearance_m)
    node = station.graph.nodes[min(lanes[one].switches, key=lambda switch: abs(switch[2] - divide_m))[0]]
    return (
        DividingPoint(
            Element.SWITCH, node.name, divide_m - SECTION_M, divide_m + SECTION_M, SPARE_S, node.throw_s
        ),
        DividingPoint(Element.FOULING_POINT, node.name, foul_m, foul_m, SPARE_S),
    )


def points_on(station: Station, lanes: HumpRoutes, track: int) -> list[DividingPoint]:
    """Return every point that a cut for a track may share with a cut for another, in running order."""
    branches = {
        round(lanes.shared_m(track, other), 2): other for other in range(len(lanes)) if other != track
    }
    points = [point for other in branches.values() for point in dividing_points(station, lanes, track, other)]
    points += _retarders(station, lanes, track, max(branches, default=0.0))
    return sorted(points, key=lambda point: point.from_m)


def _retarders(station: Station, lanes: HumpRoutes, track: int, before_m: float) -> Iterator[DividingPoint]:
    for entry_m, exit_m, index in lanes[track].retarders:
        if entry_m < before_m:
            retarder = station.retarders[index]
            yield DividingPoint(Element.RETARDER, retarder.name, entry_m, exit_m, retarder.release_s)
