"""Find the yard that fans out on one side of a crest: the bowl, or the receiving yard."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np

from gorka.arrays import Floats
from gorka.model.track.geometry import Path
from gorka.model.track.graph import Graph, reach
from gorka.model.track.spec import NodeKind
from gorka.model.track.station import Station
from gorka.stations.maps.projection import as_places

_LONG_M = (200.0, 80.0)  # without a switch, a track of a yard; the second figure is for very small yards
_FARTHEST_HEAD_M = 900.0  # from the crest to where a yard's track begins
_THROAT_M = 450.0  # a long stretch that divides again within this distance is a lead
_BESIDE_M = 25.0
_LATE_M = 100.0
_LONGEST_M = 1400.0  # from the crest to the far end of a large bowl
_FAR_THROAT_M = 200.0


@dataclass(frozen=True)
class MappedFan:
    """The ways from a crest to the far end of each track, from left to right."""

    routes: list[list[int]]

    def tracks(self) -> list[list[int]]:
        """Return the part of each route that it shares with no other."""
        uses = Counter(dart for route in self.routes for dart in route)
        return [[dart for dart in route if uses[dart] == 1] for route in self.routes]


def find_fan(station: Station, first: int, barred: Sequence[bool]) -> MappedFan:
    """Return the tracks beyond the dart `first`. A barred edge is no part of a yard's track."""
    graph = station.graph
    tree = reach(graph, [first], 3000)
    children: dict[int, list[int]] = {}
    for dart, parent in tree.previous.items():
        children.setdefault(parent, []).append(dart)
    best: list[list[int]] = []
    for long_m in _LONG_M:
        ends = _long_stretches(graph, children, first, 0.0, long_m, barred)
        routes = _alike(station, [tree.path_to(end) for end in ends])
        if len(routes) > 2 * len(best):
            best = routes
    return MappedFan(_across(station, _extended(graph, best, barred)))


def _stretch(graph: Graph, dart: int) -> list[int]:
    """Return the darts from one to the next switch or end."""
    darts = [dart]
    while graph.onward[darts[-1]] and not graph.nodes[graph.target(darts[-1])].kind.is_switch:
        if graph.onward[darts[-1]][0] == dart:
            break
        darts.append(graph.onward[darts[-1]][0])
    return darts


def _long_stretches(
    graph: Graph,
    children: dict[int, list[int]],
    dart: int,
    begin_m: float,
    long_m: float,
    barred: Sequence[bool],
) -> list[int]:
    """Return the last dart of the first long stretch on each branch."""
    darts = _stretch(graph, dart)
    end_m = begin_m + graph.length_of(darts)
    if begin_m > _FARTHEST_HEAD_M or (darts[-1] != dart and darts[-1] not in children.get(darts[-2], ())):
        return []
    is_long = end_m - begin_m >= long_m
    beyond = []
    divides = (
        graph.nodes[graph.target(darts[-1])].kind is NodeKind.TURNOUT and len(graph.onward[darts[-1]]) > 1
    )
    if not is_long or not begin_m or (divides and end_m < _THROAT_M):
        for child in children.get(darts[-1], ()):
            beyond += _long_stretches(graph, children, child, end_m, long_m, barred)
    if not is_long or len(beyond) > 1:
        return beyond
    return [] if any(barred[dart >> 1] for dart in darts) else [darts[-1]]


def _alike(station: Station, routes: list[list[int]]) -> list[list[int]]:
    """Keep the tracks that lie together and begin together, and so leave out bypasses, spurs and stubs."""
    graph = station.graph
    routes = _without_clashes(graph, routes)
    if len(routes) < 2:
        return []
    heads = np.array([graph.length_of(way) - graph.length_of(_stretch(graph, way[-1] ^ 1)) for way in routes])
    ends = np.array([graph.length_of(way) for way in _extended(graph, routes, [False] * len(graph.edges))])
    head_m, end_m = float(np.median(heads)), float(np.median(ends))
    usual_m = end_m - head_m
    alike = (
        (heads < head_m + usual_m / 2) & (ends - heads > 0.35 * usual_m) & (ends < end_m + max(usual_m, 500))
    )
    # A through track at the side of a bowl can be reached too, but only beyond where other lines join it.
    through = (heads > head_m + _LATE_M) & (_joined_m(graph, routes) > head_m)
    return _together(station, list(compress(routes, alike & ~through)), head_m + 0.3 * usual_m)


def _joined_m(graph: Graph, routes: list[list[int]]) -> Floats:
    """Return how far along each route a track last trails into it that does not come from the fan."""
    nodes = {graph.target(dart) for route in routes for dart in route}
    joined_m = np.zeros(len(routes))
    for index, route in enumerate(routes):
        for count, dart in enumerate(route):
            others = [back for back in graph.onward[dart ^ 1] if count and back ^ 1 != route[count - 1]]
            if any(graph.target(_stretch(graph, back)[-1]) not in nodes for back in others):
                joined_m[index] = graph.length_of(route[:count])
    return joined_m


def _without_clashes(graph: Graph, routes: list[list[int]]) -> list[list[int]]:
    """Where a loop leads back, one track is reached from both ends: keep the shorter way."""
    kept: list[list[int]] = []
    used: set[int] = set()
    for route in sorted(routes, key=graph.length_of):
        if not any(dart ^ 1 in used for dart in route) and len({dart >> 1 for dart in route}) == len(route):
            kept.append(route)
            used.update(route)
    return kept


def _together(station: Station, routes: list[list[int]], at_m: float) -> list[list[int]]:
    """Keep the routes that have another beside them at some distance from the crest."""
    if len(routes) < 2:
        return []
    paths = [Path(station.geometry, route) for route in routes]
    lines = [as_places(path.locate(np.arange(0, path.end_m, 10))[0]) for path in paths]
    places = np.array([line[min(int(at_m / 10), len(line) - 1)] for line in lines])
    apart = np.array([np.abs(places[:, None] - line).min(axis=1) for line in lines])
    np.fill_diagonal(apart, np.inf)
    kept = [route for route, near_m in zip(routes, apart.min(axis=0), strict=True) if near_m < _BESIDE_M]
    return kept if len(kept) > 1 else []


def _extended(graph: Graph, routes: list[list[int]], barred: Sequence[bool]) -> list[list[int]]:
    """Carry each track on past the connections in its middle, but not into the throat at its far end."""
    taken = {dart >> 1 for route in routes for dart in route}
    ends = Counter(graph.target(route[-1]) for route in routes)
    ahead = [reach(graph, graph.onward[route[-1]], _FAR_THROAT_M).distance_m for route in routes]
    feeders = Counter(dart for darts in ahead for dart in darts)
    farthest_m = max((graph.length_of(route) for route in routes), default=0.0)
    extended = []
    for route in routes:
        while more := _onward_track(graph, route[-1], ends):
            used = any(dart >> 1 in taken or barred[dart >> 1] or feeders[dart] > 2 for dart in more)
            if used or graph.length_of(route + more) > max(1.1 * farthest_m, _LONGEST_M):
                break
            route = route + more
            taken.update(dart >> 1 for dart in more)
        extended.append(route)
    return extended


def _onward_track(graph: Graph, last: int, ends: Counter[int], depth: int = 2) -> list[int]:
    """Return the way straight on to the end of the next long stretch, if that is just ahead."""
    node = graph.nodes[graph.target(last)]
    # The import lists the straight passes of a switch first.
    straight = [pair for pair in node.passes[: 2 if len(node.darts) == 4 else 1] if last ^ 1 in pair]
    if ends[graph.target(last)] > 1 or not straight:
        return []
    darts = _stretch(graph, sum(straight[0]) - (last ^ 1))
    if graph.length_of(darts) >= _LONG_M[0]:
        return darts
    if not depth or ends[graph.target(darts[-1])]:
        return []
    beyond = _onward_track(graph, darts[-1], ends, depth - 1)
    return darts + beyond if beyond else []


def _across(station: Station, routes: list[list[int]]) -> list[list[int]]:
    """Order routes from left to right, as seen from the crest."""
    if not routes:
        return []
    paths = [Path(station.geometry, route) for route in routes]
    heads = [
        path.end_m - station.graph.length_of(own)
        for path, own in zip(paths, MappedFan(routes).tracks(), strict=True)
    ]
    at_m = max(heads) + 100
    xyz, heading = (np.array(part) for part in zip(*(path.locate(at_m) for path in paths), strict=True))
    left = (as_places(xyz) / np.exp(1j * heading).sum()).imag
    return [routes[index] for index in np.argsort(-left, kind="stable")]
