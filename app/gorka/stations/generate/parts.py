"""Draw links and yards. Each is drawn from a given x, and taps the roads that it hangs on."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from gorka.model.track.spec import NodeKind, Role
from gorka.stations.generate.roads import PLATFORM_M, Road
from gorka.stations.generate.scheme import GroupSpec
from gorka.stations.generate.track_plan import (
    CLEARANCE_M,
    MAIN_TURNOUT,
    YARD_TURNOUT,
    Placement,
    Point,
    Port,
    TrackPlan,
    Turnout,
    ahead,
    ladder_legs,
    tangent_m,
)

_LINK_RADIUS_M = 300.0
_PAST_FROG_M = 60.0  # from the corner of a turnout to that of the next curve
_STEEP_DEG = range(22, 8, -1)  # at which a link may cross open ground


@dataclass(frozen=True)
class Tap:
    """A node on a road, with a port toward each side where the road goes on."""

    road: Road
    x_m: float
    west: Port | None
    east: Port | None
    track: str = ""  # the edge that stands for the road east of here


@dataclass
class PartPlan:
    """One part on a plan."""

    plan: TrackPlan
    part: int
    taps: list[Tap] = field(default_factory=list)
    tracks: list[str] = field(default_factory=list)  # edges, from north to south
    numbers: dict[str, int] = field(default_factory=dict)  # of switches, where the scheme gives them
    kept_free: list[Point] = field(default_factory=list)

    def branch(self, road: Road, x_m: float, eastward: bool, goes_on: bool) -> Port:
        """Return the port of a track that leaves a road: at a turnout, or as the road's own end."""
        if goes_on:
            trunk, leg = self.plan.turnout("S", (x_m, road.y_m))
        else:
            trunk = leg = self.plan.joint((x_m, road.y_m))
        beyond = leg if goes_on else None
        self.taps.append(Tap(road, x_m, trunk, beyond) if eastward else Tap(road, x_m, beyond, trunk))
        return leg


def _turnout(*roads: Road) -> Turnout:
    return MAIN_TURNOUT if any(road.is_main for road in roads) else YARD_TURNOUT


def draw_link(drawing: PartPlan, x_m: float, west: Road, east: Road) -> None:
    start = drawing.branch(west, x_m, True, not west.stops_at(drawing.part, east=True))
    start, x_m = sidestep(start, (x_m, west.y_m), east.y_m, _turnout(west, east))
    drawing.plan.join(start, drawing.branch(east, x_m, False, not east.stops_at(drawing.part, east=False)))


def sidestep(port: Port, start: Point, y_m: float, turnout: Turnout) -> tuple[Port, float]:
    """Lead a track that heads east over to another y. Return it, and the x where it heads east again."""
    across_m, radius_m = abs(y_m - start[1]), turnout.radius_m
    if across_m < 1e-6:
        return port, start[0] + 1
    frame = Placement(*start, north=1 if y_m > start[1] else -1)
    angle = min(turnout.angle_rad, 0.95 * math.sqrt(across_m / radius_m))  # a small step needs less
    first = (tangent_m(angle, radius_m), 0.0)
    bend = ahead(first, angle, _PAST_FROG_M)
    middle = []
    last = ahead(first, angle, across_m / math.sin(angle))
    for steep in map(math.radians, _STEEP_DEG):
        straight_m = (across_m - 2 * bend[1]) / math.sin(steep)
        if straight_m >= 2 * tangent_m(steep - angle, _LINK_RADIUS_M) + 15:
            middle = [bend, ahead(bend, steep, straight_m)]
            last = ahead(middle[1], angle, _PAST_FROG_M)
            break
    port = port.through(frame.place(first), radius_m=radius_m)
    port = port.through(*map(frame.place, middle), radius_m=_LINK_RADIUS_M)
    return port.through(frame.place(last), radius_m=radius_m), start[0] + last[0] + first[0]


@dataclass(frozen=True)
class _Ladder:
    road: Road
    eastward: bool
    levels_m: Sequence[float]  # the y of its tracks, from the road outward

    def corners(self) -> list[Point]:
        """Return where each track leaves the ladder, from the blades on the road."""
        return _turnout(self.road).ladder_corners([abs(y_m - self.road.y_m) for y_m in self.levels_m])

    def fouling_m(self) -> dict[float, float]:
        """Return how far from the blades on the road each track is clear, by its y."""
        beyond_m = CLEARANCE_M / math.sin(_turnout(self.road).angle_rad) + 3
        *inner, (last_m, _) = self.corners()
        places_m = [*(x_m + beyond_m for x_m, _ in inner), last_m]  # no ladder goes on past the last
        return dict(zip(self.levels_m, places_m, strict=True))

    def draw(self, drawing: PartPlan, x_m: float, yard: GroupSpec) -> dict[float, Port]:
        """Return the port of each track, by its y."""
        road = self.road
        north = 1 if self.levels_m[-1] > road.y_m else -1
        frame = Placement(x_m, road.y_m, 1 if self.eastward else -1, north)
        goes_on = yard.west == yard.east or not road.stops_at(drawing.part, east=self.eastward)
        leg = drawing.branch(road, x_m, self.eastward, goes_on)
        legs = ladder_legs(drawing.plan, "S", frame, leg, self.corners()[yard.in_line :], _turnout(road))
        switches = [leg.node] * goes_on + [port.node for port in legs[:-1]]
        numbers = yard.west_switches if self.eastward else yard.east_switches
        drawing.numbers.update(zip(switches, numbers, strict=False))
        return dict(zip(self.levels_m, [leg] * yard.in_line + legs, strict=True))


def draw_yard(
    drawing: PartPlan, x_m: float, yard: GroupSpec, roads: dict[str, Road], spacing_m: float
) -> None:
    ends = {eastward: roads[name] for eastward, name in ((True, yard.west), (False, yard.east)) if name}
    near, far = ends.get(True) or ends[False], ends.get(False) or ends[True]
    north = 1 if (yard.side == "north" if near is far else far.y_m > near.y_m) else -1
    levels_m = [near.y_m + north * offset_m for offset_m in yard.offsets_m(spacing_m)]
    ladders = [_Ladder(road, end, levels_m[:: 1 if road is near else -1]) for end, road in ends.items()]
    fouling_m = [ladder.fouling_m() for ladder in ladders]
    end_m = x_m + yard.length_m + 2 + max(sum(each[y_m] for each in fouling_m) for y_m in levels_m)
    places_m = {True: x_m, False: end_m}
    ports = {each.eastward: each.draw(drawing, places_m[each.eastward], yard) for each in ladders}
    for number, y_m in enumerate(sorted(levels_m, reverse=True), 1):
        edge = f"T{drawing.part + 1}.{number}"
        spare_m = max(fouling_m[0].values()) - fouling_m[0][y_m] if yard.gaps_m else 0.0
        start, end = (
            ports[side][y_m] if side in ports else drawing.plan.node(edge, NodeKind.BUFFER_STOP, (at_m, y_m))
            for side, at_m in ((True, x_m + spare_m), (False, end_m - spare_m))
        )
        drawing.tracks.append(drawing.plan.join(start, end, edge))
    if yard.in_line:
        (west, east), nearest = drawing.taps, drawing.tracks[-1 if north > 0 else 0]
        drawing.taps = [Tap(near, x_m, west.west, None, nearest), Tap(near, end_m, None, east.east)]
    if Role.PASSENGER in yard.roles:
        drawing.kept_free += [(at_m, levels_m[-1] + north * PLATFORM_M) for at_m in (x_m, end_m)]
