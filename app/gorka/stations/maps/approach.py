"""Choose the way by which trains are pushed to a crest."""

import heapq
from collections.abc import Collection, Sequence

import numpy as np

from gorka.model.track.graph import Reach, reverse
from gorka.model.track.station import Station

_WANTED_M = 1600.0
_ENOUGH_M = 1200.0  # a long train, its engine and room to start
_MOST_M = 2400.0
_TURN_COST_M = 300.0  # for each radian


def find_approach(
    station: Station, first: int, receiving: Collection[int], main: Sequence[bool], barred: Collection[int]
) -> list[int]:
    """Return darts in pushing order. `first` leaves the crest backward; `receiving` and `barred` are edges.

    The way is straight, prefers a track of the receiving yard, and shuns running lines.
    """
    graph, geometry = station.graph, station.geometry
    found = Reach({}, {})
    costs: dict[int, float] = {}
    queue = [(0.0, 0.0, first, -1)]
    while queue:
        cost, begin_m, dart, before = heapq.heappop(queue)
        edge, length_m = dart >> 1, float(graph.length_m[dart >> 1])
        overlong = begin_m > _ENOUGH_M and begin_m + length_m > _MOST_M
        if dart in costs or edge in barred or overlong or (before >= 0 and dart ^ 1 in found.path_to(before)):
            continue
        if before >= 0:
            found.previous[dart] = before
        turned = float(np.abs(np.diff(geometry.heading_rad[geometry.rows(edge)])).sum())
        rate = 0.1 if edge in receiving else 3.0 if main[edge] else 1.0
        found.distance_m[dart] = end_m = begin_m + length_m
        costs[dart] = cost = cost + rate * length_m + _TURN_COST_M * turned
        for following in graph.onward[dart] if end_m < _WANTED_M else ():
            heapq.heappush(queue, (cost, end_m, following, dart))
    if not costs:
        return []
    enough_m = min(_WANTED_M, 0.9 * max(found.distance_m.values()))
    ends = [dart for dart, end_m in found.distance_m.items() if end_m >= enough_m]
    return reverse(found.path_to(min(ends, key=lambda dart: costs[dart] / found.distance_m[dart])))
