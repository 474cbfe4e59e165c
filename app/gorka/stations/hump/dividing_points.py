"""The points of a descent at which cuts must be apart, by the same rules that the hump control keeps."""

from functools import lru_cache

from gorka.model.track.station import Station
from gorka.sim.desk import SECTION_M
from gorka.sim.movement.hump_routes import SPARE_S, HumpRoutes
from gorka.stations.hump.intervals import DividingPoint, Element


@lru_cache(maxsize=2)
def hump_routes(station: Station, hump: int) -> HumpRoutes:
    return HumpRoutes(station, station.humps[hump])


def dividing_points(
    station: Station, routes: HumpRoutes, one: int, other: int
) -> tuple[DividingPoint, DividingPoint]:
    """Return the switch at which the ways to two different bowl tracks divide, and its fouling point."""
    divide_m, foul_m = routes.parting_m(one, other, station.spec.fouling_clearance_m)
    node = station.graph.nodes[min(routes[one].switches, key=lambda switch: abs(switch[2] - divide_m))[0]]
    section_m = divide_m - SECTION_M, divide_m + SECTION_M
    switch = DividingPoint(Element.SWITCH, node.name, *section_m, SPARE_S, node.throw_s)
    return switch, DividingPoint(Element.FOULING_POINT, node.name, foul_m, foul_m, SPARE_S)


def points_on(station: Station, routes: HumpRoutes, track: int) -> list[DividingPoint]:
    """Return every point that a cut for a track may share with a cut for another, in running order."""
    others = (other for other in range(len(routes)) if other != track)
    branches = {round(routes.shared_m(track, other), 2): other for other in others}
    points = [
        point for other in branches.values() for point in dividing_points(station, routes, track, other)
    ]
    for entry_m, exit_m, index in routes[track].retarders:
        if entry_m < max(branches, default=0.0):
            retarder = station.retarders[index]
            points.append(DividingPoint(Element.RETARDER, retarder.name, entry_m, exit_m, retarder.release_s))
    return sorted(points, key=lambda point: point.from_m)
