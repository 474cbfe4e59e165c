"""The way of each passenger between a coach's door and the stairs of the platform."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats
from gorka.model.stock.cargo import CargoState
from gorka.recording.handling import OUTSIDE, Flow
from gorka.scene.cargo.work import CargoWork
from gorka.scene.drawing.lines import forward, leftward
from gorka.scene.drawing.mesh import unit
from gorka.scene.terrain.platforms import EDGE_M, STAIRS_HALF_M, TOP_M, Platform

_DOOR_M = 1.43  # from the end of a coach
_FLOOR_M, _GROUND_M = 1.2, -0.62  # above the rail
_STEP_S = 1.6  # through a door
_AWAY_M = 25.0  # where there are no stairs, people walk so far along the train
_BESIDE_M = 4.5  # a platform further from a coach's middle is another track's
_UP = np.array([0, 0, 1.0])


class Stop(NamedTuple):
    """All who alight from one train and board it."""

    times_s: Floats  # [person, waypoint]
    places_m: Floats  # [person, waypoint, 3]
    doors_m: Floats  # [door, 4] a place and a heading
    open_s: tuple[float, float]


def stops(work: CargoWork, platforms: Sequence[Platform]) -> list[Stop]:
    handling, groups = work.handling, list[list[Flow]]()
    for flow in handling.flows:
        if handling.cargoes[flow.cargo].state is CargoState.PASSENGERS:
            train = set(work.motion.coupled_to(_coach(flow), flow.start_s).tolist())
            own = (g for g in groups if _coach(g[0]) in train and flow.start_s <= max(f.end_s for f in g))
            if (group := next(own, None)) is None:
                groups.append(group := [])
            group.append(flow)
    return [_stop(work, group, platforms) for group in groups]


def _coach(flow: Flow) -> int:
    return (flow.target if flow.source == OUTSIDE else flow.source).which


def _stop(work: CargoWork, flows: list[Flow], platforms: Sequence[Platform]) -> Stop:
    random, walks, doors = np.random.default_rng(0), [], {}
    pivots_m = work.motion.poses(flows[0].start_s, np.array([_coach(flow) for flow in flows])).pivots_m
    for flow, (one, other) in zip(flows, pivots_m, strict=True):
        middle, way = (one + other) / 2, unit(one - other)
        heading = float(np.arctan2(way[1], way[0]))
        platform, side = _beside(middle, heading, platforms)
        ends = np.resize([1.0, -1.0], flow.pieces)[:, None]
        reach = way * (work.recording.vehicles[_coach(flow)].length_m / 2 - _DOOR_M)
        doors[_coach(flow)] = [(*(middle + end * reach), heading + np.pi * (side < 0)) for end in (1, -1)]
        walks.append(
            _walks(flow, middle + ends * reach, -ends * way, side * leftward(heading), platform, random)
        )
    times_s, places_m = (np.concatenate(each) for each in zip(*walks, strict=True))
    open_s = flows[0].start_s - 3, max(flow.end_s for flow in flows) + 3
    return Stop(times_s, places_m, np.concatenate(list(doors.values())), open_s)


def _beside(middle: Floats, heading: float, platforms: Sequence[Platform]) -> tuple[Platform | None, float]:
    """Return the platform at a coach, if there is one, and on which side people leave it."""
    for platform in platforms:
        offsets = platform.line(platform.width_m / 2) - middle
        nearest = offsets[np.square(offsets).sum(axis=1).argmin()]
        left_m = float(nearest @ leftward(heading))
        if abs(left_m) < platform.width_m / 2 + EDGE_M + 1 and abs(nearest @ forward(heading)) < _BESIDE_M:
            return platform, np.sign(left_m)
    return None, 1.0


def _walks(
    flow: Flow,
    door: Floats,
    inward: Floats,
    out: Floats,
    platform: Platform | None,
    random: np.random.Generator,
) -> tuple[Floats, Floats]:
    """Return the times and places of a flow's people. `inward` leads along the coach from each door."""
    count, turn = flow.pieces, np.arange(flow.pieces)
    boards, feet = flow.source == OUTSIDE, door + _UP * (TOP_M if platform else _GROUND_M)
    aside_m = 2.2 + random.uniform(0.2, min(platform.width_m / 2 - 0.6, 1.2) if platform else 1.2, (count, 1))
    clear = feet + aside_m * out + inward * (1.0 + 0.8 * boards * (turn // 2)[:, None])
    if platform and len(stairs := platform.stairs()[0]):
        goal = stairs[np.square(stairs - clear[:, None]).sum(axis=2).argmin(axis=1)] + TOP_M * _UP
        toward = inward * np.sign(((clear - goal) * inward).sum(axis=1, keepdims=True))
        mouth = goal + (STAIRS_HALF_M + 1.0) * toward + random.uniform(-0.5, 0.5, (count, 1)) * out
    else:
        mouth, goal = (clear + share * _AWAY_M * inward for share in (0.5, 1.0))
    places_m = np.stack(
        [door + 0.9 * out + _FLOOR_M * _UP, feet + 2.1 * out, clear, clear, mouth, goal], axis=1
    )
    took_s = np.linalg.norm(np.diff(places_m, axis=1), axis=2) / random.uniform(1.1, 1.5, (count, 1))
    passes_s = flow.start_s + (turn + 0.5) / count * (flow.end_s - flow.start_s)
    took_s[:, 0] = _STEP_S
    took_s[:, 2] = boards * (passes_s - flow.start_s + random.uniform(5, 70, count))  # in the queue
    since_s = np.c_[np.zeros(count), took_s.cumsum(axis=1)]
    if boards:
        return passes_s[:, None] - since_s[:, ::-1], places_m[:, ::-1]
    return passes_s[:, None] + since_s, places_m
