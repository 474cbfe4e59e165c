"""The ground that the fronts take: what the terrain, the scenery and the track must allow for."""

from collections.abc import Sequence

import numpy as np
import shapely

from gorka.arrays import Bools, Floats
from gorka.model.track.front import LANE_BEYOND_M, Front
from gorka.model.track.spec import FrontKind
from gorka.scene.drawing.lines import Lines, forward
from gorka.scene.terrain.clearance import Clearance

LORRY_FLOOR_M = 1.25  # above the road
LANE_HALF_M = 2.0
LAMP_M, SHED_RIDGE_M = 10.0, 6.2  # high
_PAVING_M = 0.45  # above the terrain
_LAMPS_APART_M = 34.0
_PIECE_M, _LEVEL_M = 8.0, 2.0  # the terrain is level for at least so far beside a line


def road_m(front: Front) -> float:
    """Return the height of the lane above the floor. A shed's floor is level with a lorry's."""
    return -LORRY_FLOOR_M if front.kind is FrontKind.SHED else 0.0


def gatehouses_m(front: Front, clearance: Clearance | None = None) -> list[tuple[float, float]]:
    """Return the stretches of the lane that hide a lorry as it appears and vanishes, if no track is there."""
    behind_m, ahead_m = (6.7, 9.4) if front.kind in (FrontKind.SHED, FrontKind.GANTRY_CRANE) else (4.3, 7.0)
    spans = [(at_m - behind_m, at_m + ahead_m) for at_m in (-LANE_BEYOND_M, front.length_m + LANE_BEYOND_M)]
    middles = (front.locate(np.linspace(*span, 8), front.section.lane_m, 0)[0] for span in spans)
    return [
        span
        for span, xyz in zip(spans, middles, strict=True)
        if not clearance or clearance.free(xyz, 4.0).all()
    ]


def levels(fronts: Sequence[Front]) -> Floats:
    """Return pieces of line that the terrain must meet: x, y, z, direction and half length."""
    found = [np.zeros((0, 6))]
    for front in fronts:
        (near_m, far_m), (first, last) = front.section.reach_m, gatehouses_m(front)
        lines = [(m, 0.0, front.length_m) for m in np.linspace(near_m + _LEVEL_M, far_m - _LEVEL_M, 6)]
        up_m = min(road_m(front), -0.2 - front.section.floor_m)  # and it must not bury the track
        for across_m, from_m, to_m in (*lines, (front.section.lane_m, first[0], last[1])):
            along_m = np.linspace(from_m, to_m, int((to_m - from_m) / _PIECE_M) + 2)
            xyz, heading = front.locate(along_m, across_m, up_m - _PAVING_M)
            found.append(np.c_[xyz, forward(heading)[:, :2], np.full(len(xyz), _PIECE_M / 2)])
    return np.concatenate(found)


def outline(front: Front) -> shapely.Polygon:
    first, last = gatehouses_m(front)
    along_m = np.linspace(first[0], last[1], 12)
    near, far = (front.locate(along_m, across_m, 0)[0][:, :2] for across_m in front.section.reach_m)
    return shapely.Polygon(np.r_[near, far[::-1]]).buffer(0)


def lamps_m(front: Front) -> Floats:
    """Return the lamps, in the front's frame. They stand where they do not hide it from its camera."""
    count = int(front.length_m / _LAMPS_APART_M) + 1
    along_m = (np.arange(count) + 0.5) * front.length_m / count
    if front.kind is FrontKind.SHED:  # under its ridge
        return np.c_[along_m, np.full((count, 2), (sum(front.section.store_m) / 2 - 1.5, SHED_RIDGE_M - 0.5))]
    near_m, far_m = front.section.reach_m
    across_m = near_m + 0.2 if front.kind is FrontKind.RAISED_TRACK else far_m + 0.2
    return np.c_[along_m, np.full((count, 2), (across_m, LAMP_M))]


def on_trestle(lines: Lines, fronts: Sequence[Front]) -> Bools:
    """Tell which rows of track lie on a raised front, with neither ballast nor bank."""
    found = np.zeros(len(lines.edge), bool)
    for front in fronts:
        begin_m = -front.from_m
        for dart in front.path.darts if front.kind is FrontKind.RAISED_TRACK else ():
            rows, length_m = lines.geometry.rows(dart >> 1), lines.geometry.length_m[dart >> 1]
            along_m = begin_m + (length_m - lines.offset_m[rows] if dart & 1 else lines.offset_m[rows])
            found[rows] = (along_m > -1) & (along_m < front.length_m + 1)
            begin_m += length_m
    return found
