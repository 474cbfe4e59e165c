"""Find what lies in a body's way, along the track as the switches lie."""

import math

from gorka.arrays import Floats, Ints
from gorka.physics.forces_kernel import find
from gorka.physics.kernel import kernel
from gorka.physics.tables_kernel import NONE, TOUCHED, Yard

_ROUNDING_M = 1e-6
_BEHIND_M = 0.05  # a stop block that rounding has put just behind a body's end is still in its way
_MOST_UNSEEN, _GAINED_M = 20, 0.2  # quanta, and the most by which a closing step can grow in them
_OVERLAP_M = 5.0  # when three bodies meet in one quantum, two overlap until the next


@kernel
def locate_ends(yard: Yard, index: int) -> None:
    body, path = yard.bodies[index], yard.paths[index]
    step, start = find(yard, index, body.place_m, 0, body.origin_m)
    body.end_dart[0] = path[step] ^ 1
    body.end_along_m[0] = start + yard.edges[path[step] >> 1].length_m - body.place_m
    step, start = find(yard, index, body.place_m + body.length_m, step, start)
    body.end_dart[1] = path[step]
    body.end_along_m[1] = body.place_m + body.length_m - start


@kernel
def look_ahead(yard: Yard, index: int, reach_m: float) -> None:
    """Note the nearest thing within reach of a moving body's leading end."""
    body = yard.bodies[index]
    if yard.clock[0].quanta < body.look_at:
        body.ahead, body.gap_m = NONE, math.inf
        return
    forward, overlap_m = body.moved_m > 0, min(_OVERLAP_M, body.length_m)
    end_m = body.place_m + body.length_m if forward else body.place_m
    step, start = find(yard, index, end_m - overlap_m if forward else end_m + overlap_m, 0, body.origin_m)
    dart, start = yard.paths[index, step], start - end_m
    if not forward:
        dart, start = dart ^ 1, -start - yard.edges[dart >> 1].length_m
    body.ahead, body.gap_m = NONE, math.inf
    while start < reach_m and body.gap_m == math.inf:
        edge = yard.edges[dart >> 1]
        if edge.skate_dart == dart and start + edge.stop_m > -_BEHIND_M:
            body.gap_m = start + edge.stop_m
        for other in range(yard.clock[0].bodies):
            for end in range(2):
                if yard.bodies[other].end_dart[end] == dart ^ 1 and other != index:
                    gap = start + edge.length_m - yard.bodies[other].end_along_m[end]
                    if -overlap_m < gap < body.gap_m:
                        body.ahead, body.ahead_end, body.gap_m = other, end, gap
        start += edge.length_m
        dart = yard.onward[dart]
        if dart == NONE:
            body.gap_m = min(body.gap_m, start)
    if body.ahead != body.parted or body.gap_m > yard.clock[0].coupling_m:
        body.parted = NONE
    unseen = (min(body.gap_m, start) - reach_m) / (reach_m + _GAINED_M)
    body.look_at = yard.clock[0].quanta + int(min(max(unseen, 0.0), _MOST_UNSEEN))


@kernel
def close_gap(yard: Yard, index: int) -> None:
    """Take a quantum's motion off the gap that was seen before it, so that no speed can skip a contact."""
    body = yard.bodies[index]
    closed, least = abs(body.moved_m), 0.0
    if body.ahead != NONE:
        closed += yard.bodies[body.ahead].moved_m * (1 if body.ahead_end else -1)
        least = -_ROUNDING_M if body.ahead == body.parted else yard.clock[0].coupling_m
    body.gap_m -= closed
    if closed > 0 and body.gap_m < least:
        body.events |= TOUCHED


@kernel
def occupied(yard: Yard, darts: Ints, along_m: Floats) -> bool:
    """Return whether any vehicle stands on the first `along_m` of any of some darts."""
    found = False
    for index in range(len(darts)):
        found |= _occupied(yard, darts[index], along_m[index])
    return found


@kernel
def _occupied(yard: Yard, dart: int, along_m: float) -> bool:
    length_m = yard.edges[dart >> 1].length_m
    for index in range(yard.clock[0].bodies):
        body, start = yard.bodies[index], yard.bodies[index].origin_m
        for step in range(body.darts if body.alive else 0):
            under = yard.paths[index, step]
            if under >> 1 == dart >> 1:
                begin = start if under == dart else start + length_m - along_m
                if body.place_m < begin + along_m and body.place_m + body.length_m > begin:
                    return True
            start += yard.edges[under >> 1].length_m
    return False
