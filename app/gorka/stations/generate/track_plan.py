"""A track plan under construction: pieces offer ports, and edges join ports."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from gorka.model.track.spec import EdgeSpec, NodeKind, NodeSpec

RADIUS_M = 200.0
CLEARANCE_M = 4.1  # between the centres of two tracks at their fouling point
Point = tuple[float, float]


@dataclass(frozen=True)
class Turnout:
    """A kind of turnout. Its node is at the blades, where its curves begin."""

    angle_rad: float  # between the two legs
    length_m: float
    symmetrical: bool = False
    radius_m: float = RADIUS_M

    def deflections_rad(self, to_left: bool) -> tuple[float, float]:
        """Return how the left and the right leg turn."""
        left = self.angle_rad / 2 if self.symmetrical else self.angle_rad * to_left
        return left, left - self.angle_rad

    def ladder_corners(self, offsets_m: Sequence[float]) -> list[Point]:
        """Return where tracks so far aside leave a ladder, from its first blades."""
        tangent = tangent_m(self.angle_rad, self.radius_m)
        return [(tangent + offset_m / math.tan(self.angle_rad), offset_m) for offset_m in offsets_m]


HUMP_TURNOUT = Turnout(math.atan(1 / 6), 17.5, symmetrical=True)
YARD_TURNOUT = Turnout(math.atan(1 / 9), 31.0)
MAIN_TURNOUT = Turnout(math.atan(1 / 11), 33.4, radius_m=300.0)


def tangent_m(turn_rad: float, radius_m: float = RADIUS_M) -> float:
    """Return the distance from either end of a curve to its corner."""
    return radius_m * math.tan(abs(turn_rad) / 2)


def ahead(point: Point, heading_rad: float, distance_m: float) -> Point:
    return point[0] + distance_m * math.cos(heading_rad), point[1] + distance_m * math.sin(heading_rad)


@dataclass(frozen=True)
class Placement:
    """Where a piece is put. Pieces are drawn with their trunk at the origin, opening toward +x."""

    x_m: float = 0.0
    y_m: float = 0.0
    east: int = 1  # -1 mirrors x
    north: int = 1  # -1 mirrors y

    def place(self, point: Point) -> Point:
        return self.x_m + self.east * point[0], self.y_m + self.north * point[1]


@dataclass(frozen=True)
class Port:
    """A place at a node for one edge, and the corners that this edge begins with."""

    node: str
    corners: tuple[tuple[float, float, float], ...] = ()  # x, y and radius
    is_trunk: bool = False

    def through(self, *corners: Point, radius_m: float = RADIUS_M) -> "Port":
        return replace(self, corners=(*self.corners, *((x_m, y_m, radius_m) for x_m, y_m in corners)))


@dataclass(frozen=True)
class ThroatPorts:
    """Switches that divide one track into parallel ones."""

    trunk: Port
    tracks: tuple[Port, ...]


class TrackPlan:
    def __init__(self) -> None:
        self.points: dict[str, Point] = {}
        self._kinds: dict[str, NodeKind] = {}
        self._edges: list[tuple[str, Port, Port, str]] = []
        self._counts: Counter[str] = Counter()

    def node(self, node: str, kind: NodeKind, point: Point) -> Port:
        self.points[node], self._kinds[node] = point, kind
        return Port(node)

    def turnout(self, prefix: str, point: Point) -> tuple[Port, Port]:
        """Add a turnout, numbered within its prefix. Return its trunk, and a port for either leg."""
        leg = self.node(self._next(prefix), NodeKind.TURNOUT, point)
        return replace(leg, is_trunk=True), leg

    def joint(self, point: Point) -> Port:
        return self.node(self._next("J"), NodeKind.JOINT, point)

    def polygons(self) -> list[list[Point]]:
        """Return the ends and corners of every edge."""
        return [
            [self.points[a.node], *(corner[:2] for corner in _corners(a, b)), self.points[b.node]]
            for _, a, b, _ in self._edges
        ]

    def join(self, start: Port, end: Port, edge: str = "", track: str = "") -> str:
        """Add an edge and return its id."""
        self._edges.append((edge or f"{start.node}-{end.node}", start, end, track))
        return self._edges[-1][0]

    def nodes(self, height_m: Callable[[Point], float] = lambda _: 0.0) -> list[NodeSpec]:
        trunks: dict[str, str] = {}
        legs: dict[str, list[str]] = {node: [] for node in self.points}
        for edge, *ports, _ in self._edges:
            for port in ports:
                if port.is_trunk:
                    trunks[port.node] = edge
                else:
                    legs[port.node].append(edge)
        found = []
        for node, kind in self._kinds.items():
            passes = [(trunks[node], leg) for leg in legs[node]] if node in trunks else []
            x_m, y_m, z_m = _rounded((*self.points[node], height_m(self.points[node])))
            found.append(NodeSpec(id=node, kind=kind, x_m=x_m, y_m=y_m, z_m=z_m, passes=passes))
        return found

    def edges(self) -> list[EdgeSpec]:
        found = []
        for edge, start, end, track in self._edges:
            via_m = [_rounded(corner) for corner in _corners(start, end)]
            found.append(EdgeSpec(id=edge, start=start.node, end=end.node, track=track, via_m=via_m))
        return found

    def _next(self, prefix: str) -> str:
        self._counts[prefix] += 1
        return f"{prefix}{self._counts[prefix]}"


def _corners(start: Port, end: Port) -> tuple[tuple[float, float, float], ...]:
    return *start.corners, *end.corners[::-1]


def _rounded(values: Sequence[float]) -> list[float]:
    return [round(value, 3) + 0.0 for value in values]  # adding 0.0 clears the sign of -0.0


def ladder_legs(
    plan: TrackPlan, prefix: str, frame: Placement, first: Port, corners: Sequence[Point], turnout: Turnout
) -> list[Port]:
    """Lay a ladder from the leg of its first turnout. Return the port of the track at each corner."""
    angle, radius_m = turnout.angle_rad, turnout.radius_m
    tangent = tangent_m(angle, radius_m)
    tracks, onward = [], first.through(frame.place((tangent, 0)), radius_m=radius_m)
    for corner in corners[:-1]:
        blades, leg = plan.turnout(prefix, frame.place(ahead(corner, angle, -tangent)))
        plan.join(onward, blades)
        tracks.append(leg.through(frame.place(corner), radius_m=radius_m))
        onward = leg
    return [*tracks, onward.through(frame.place(corners[-1]), radius_m=radius_m)]


def ladder(plan: TrackPlan, prefix: str, frame: Placement, count: int, spacing_m: float) -> ThroatPorts:
    """Add a ladder of two or more tracks. The first runs straight on from the trunk, the rest to its left."""
    corners = YARD_TURNOUT.ladder_corners([i * spacing_m for i in range(1, count)])
    trunk, leg = plan.turnout(prefix, frame.place((0, 0)))
    return ThroatPorts(trunk, (leg, *ladder_legs(plan, prefix, frame, leg, corners, YARD_TURNOUT)))
