"""The points of a descent at which cuts must be apart, and the interval that one cut leaves to the next.

The rules are those that the hump control keeps.
"""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from gorka.arrays import Floats
from gorka.model.messages import Term
from gorka.model.track.station import Station
from gorka.sim.desk import SECTION_M
from gorka.sim.movement.hump_routes import SPARE_S, HumpRoutes


@dataclass(frozen=True, eq=False)
class Passage:
    """One roll, in samples close enough for straight lines between them."""

    time_s: Floats
    head_m: Floats  # its leading end, from the crest
    speed_ms: Floats
    length_m: float

    @cached_property
    def _reached_m(self) -> Floats:
        return np.maximum.accumulate(self.head_m)  # a cut may stand, or roll back

    @property
    def end_m(self) -> float:
        return float(self._reached_m[-1])

    def time_at(self, head_m: float) -> float | None:
        """Return when its head first got to a place, or None if it never did."""
        after = int(np.searchsorted(self._reached_m, head_m))
        if after == len(self.time_s):
            return None
        pair = slice(max(after - 1, 0), after + 1)
        return float(np.interp(head_m, self.head_m[pair], self.time_s[pair]))

    def speed_at(self, head_m: float) -> float:
        time_s = self.time_at(head_m)
        return 0.0 if time_s is None else float(np.interp(time_s, self.time_s, self.speed_ms))

    def later(self, by_s: float) -> "Passage":
        return replace(self, time_s=self.time_s + by_s)


class Element(Term):
    SWITCH = "switch"
    RETARDER = "retarder"
    FOULING_POINT = "fouling point"


@dataclass(frozen=True)
class DividingPoint:
    """A stretch that one cut must have left some time before the next enters it."""

    element: Element
    name: str  # a fouling point has that of its switch
    from_m: float
    to_m: float
    spare_s: float
    throw_s: float = 0.0  # of a switch, whose blades lie in the middle of the stretch


@dataclass(frozen=True)
class Interval:
    point: DividingPoint
    cleared_s: float | None  # when the leader's tail left it; None if it never did
    entered_s: float | None  # when the follower's head came to it
    needed_s: float

    @property
    def interval_s(self) -> float | None:
        return None if self.cleared_s is None or self.entered_s is None else self.entered_s - self.cleared_s

    @property
    def margin_s(self) -> float:
        """Return the time in hand. There is none to be had if either cut stopped short."""
        return -np.inf if self.interval_s is None else self.interval_s - self.needed_s


def interval_at(point: DividingPoint, leader: Passage, follower: Passage) -> Interval:
    entered_s, needed_s = follower.time_at(point.from_m), point.spare_s
    if point.throw_s and entered_s is not None:
        # A throw that has begun goes on while the follower runs up to the blades.
        at_blades_s = follower.time_at((point.from_m + point.to_m) / 2)
        needed_s += 0.0 if at_blades_s is None else max(point.throw_s - (at_blades_s - entered_s), 0.0)
    return Interval(point, leader.time_at(point.to_m + leader.length_m), entered_s, needed_s)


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
