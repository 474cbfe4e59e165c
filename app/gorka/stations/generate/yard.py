"""Generate a hump yard: line, receiving yard, hump, bowl and lead, from west to east.

The crest is the origin, and the ground lies at the level of the bowl's low end.
"""

import math

import numpy as np

from gorka.arrays import Floats
from gorka.model.messages import Message
from gorka.model.track.profile import drop_m
from gorka.model.track.spec import BowlTrackSpec, NodeKind, StationSpec
from gorka.stations.generate.fan import FanShape
from gorka.stations.generate.track_plan import (
    CLEARANCE_M,
    HUMP_TURNOUT,
    YARD_TURNOUT,
    Placement,
    Point,
    Port,
    TrackPlan,
    ladder,
    tangent_m,
)
from gorka.stations.generate.yard_spec import BowlSpec, YardSpec
from gorka.stations.hump.braking import USUAL_M
from gorka.stations.hump.design import equip_hump, level_hump
from gorka.stations.hump.profile import APPROACH_DESIGNED_M, approach_drop_m

CREST = "crest"
_FIRST_SWITCH_M = 35.0
_BRAKED_FIRST_SWITCH_M = 68.0  # with one or two groups, the upper position lies before it
APPROACH_M = 220.0
_LINE_M = 400.0
_RECEIVING_RISE = 0.001  # toward the hump

_HUMP_FOULING_M, _YARD_FOULING_M = 45.0, 55.0  # from the blades to the fouling point, about
APPROACH_BREAKS_M = np.array([150, 100, 87.5, 75, 62.5, 50, 10, 4.2, 3, 2, 1])


def generate_yard(yard: YardSpec) -> StationSpec:
    plan = TrackPlan()
    crest = plan.node(CREST, NodeKind.JOINT, (0, 0))
    approach = _add_receiving(plan, yard, crest)
    tracks, end_m, exit_m = _add_bowl(plan, yard, crest)
    note = Message("The yard is generated from a short description, and follows no real station.")
    level = StationSpec(name=yard.name, gauge_mm=yard.gauge_mm, nodes=plan.nodes(), edges=plan.edges())
    return _raised(with_hump(level, approach, tracks, note), plan, end_m, exit_m)


def with_hump(level: StationSpec, approach: list[str], bowl: list[BowlTrackSpec], note: str) -> StationSpec:
    """Give a generated station its hump, with a designed profile and retarders."""
    level.humps = [level_hump("1", [CREST], approach, bowl)]
    level.fouling_clearance_m, level.assumptions = CLEARANCE_M, [note]
    return equip_hump(level, 0)


def _add_receiving(plan: TrackPlan, yard: YardSpec, crest: Port) -> list[str]:
    """Add the line, the receiving yard and the approach. Return the edges that a train is pushed along.

    The two ladders are parallel, so that all tracks are about equally long.
    """
    count, spacing_m, angle = yard.receiving.tracks, yard.track_spacing_m, YARD_TURNOUT.angle_rad
    fouling_m = tangent_m(angle) + CLEARANCE_M / math.sin(angle) + 3
    ladder_m = (count - 1) * spacing_m / math.tan(angle)
    entry = (-APPROACH_M - ladder_m - yard.receiving.length_m - 2 * fouling_m, (count - 1) * spacing_m)
    west = ladder(plan, "W", Placement(*entry, north=-1), count, spacing_m)
    east = ladder(plan, "E", Placement(-APPROACH_M, 0, east=-1), count, spacing_m)
    boundary = plan.node("west", NodeKind.BOUNDARY, (entry[0] - _LINE_M, entry[1]))
    plan.join(boundary, west.trunk, "line", "Line")
    pairs = zip(west.tracks[::-1], east.tracks, strict=True)
    tracks = [plan.join(start, end, f"R{number}") for number, (start, end) in enumerate(pairs, 1)]
    return [tracks[0], plan.join(east.trunk, crest, "approach", "Approach")]


def bowl_groups(bowl: BowlSpec, spacing_m: float, between_groups_m: float) -> list[list[float]]:
    """Return the y of each track of each group, from the south."""
    pitch_m = (bowl.tracks_per_group - 1) * spacing_m + between_groups_m
    return [[g * pitch_m + t * spacing_m for t in range(bowl.tracks_per_group)] for g in range(bowl.groups)]


def head_fan(groups: list[list[float]]) -> FanShape:
    return FanShape(groups, HUMP_TURNOUT, USUAL_M + 0.5)


def first_switch_m(bowl: BowlSpec) -> float:
    return _FIRST_SWITCH_M if bowl.groups > 2 else _BRAKED_FIRST_SWITCH_M


def bowl_span_m(head: FanShape, tail: FanShape, useful_m: float, first_track: int = 0) -> float:
    """Return the distance between the trunks of two fans. The tail may gather only some of the tracks."""
    throats_m = max(a + b for a, b in zip(head.blades_x_m()[first_track:], tail.blades_x_m(), strict=False))
    return max(throats_m + _HUMP_FOULING_M + _YARD_FOULING_M + useful_m, head.length_m + tail.length_m + 20)


def _add_bowl(plan: TrackPlan, yard: YardSpec, crest: Port) -> tuple[list[BowlTrackSpec], float, float]:
    """Add the descent, the bowl and the lead. Return the tracks, and the x where they and the throat end."""
    groups = bowl_groups(yard.bowl, yard.track_spacing_m, yard.group_spacing_m)
    head, tail = head_fan(groups), FanShape(groups, YARD_TURNOUT)
    first_m, length_m = first_switch_m(yard.bowl), bowl_span_m(head, tail, yard.bowl.length_m)
    exit_at = (first_m + length_m, tail.trunk_y_m - head.trunk_y_m)
    near = head.add_to(plan, "H", Placement(first_m, 0))
    far = tail.add_to(plan, "F", Placement(*exit_at, east=-1))
    plan.join(crest, near.trunk, "descent", "Descent")
    stop = plan.node("lead-end", NodeKind.BUFFER_STOP, (exit_at[0] + yard.lead_m, exit_at[1]))
    plan.join(far.trunk, stop, "lead", "Lead")
    tracks = [
        BowlTrackSpec(name=str(number), edges=[plan.join(start, end, f"B{number}")])
        for number, (start, end) in enumerate(zip(near.tracks, far.tracks, strict=True), 1)
    ]
    return tracks, exit_at[0] - min(tail.blades_x_m()), exit_at[0]


def _raised(spec: StationSpec, plan: TrackPlan, end_m: float, exit_m: float) -> StationSpec:
    """Give the nodes their heights, now that the profile is known."""
    hump, rise = spec.humps[0], spec.humps[0].bowl_end
    fall = hump.profile[-1].gradient_permille / 1000
    summit_m = float(drop_m(hump.profile, hump.vertical_radius_m, [end_m - rise.length_m])[0])

    def height_m(point: Point) -> float:
        if point[0] <= 0:
            return max(summit_m - float(_below_summit_m(np.array(-point[0]))), 0.0)
        # The far throat falls like the bowl, so that short and long tracks both arrive at its level.
        # On the descent this value is not used.
        risen_m = -rise.length_m * rise.gradient_permille / 1000
        return max(risen_m + fall * (end_m - min(point[0], exit_m)), 0.0)

    levels = summit_m - _below_summit_m(APPROACH_BREAKS_M)
    breaks = list(zip((APPROACH_M - APPROACH_BREAKS_M).tolist(), levels.round(4).tolist(), strict=True))
    edges = [e.model_copy(update={"heights_m": breaks}) if e.id == "approach" else e for e in spec.edges]
    return spec.model_copy(update={"nodes": plan.nodes(height_m), "edges": edges})


def _below_summit_m(distance_m: Floats) -> Floats:
    eased_m = 1.5 * APPROACH_DESIGNED_M
    beyond_m = np.maximum(distance_m - eased_m, 0)
    return approach_drop_m(np.minimum(distance_m, eased_m)) + _RECEIVING_RISE * beyond_m
