"""From the crests of a level station, tell each hump's descent, bowl tracks and approach."""

import heapq
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from statistics import median

import numpy as np

from gorka.model.track.graph import Graph, Reach, reach, reverse
from gorka.model.track.spec import BowlTrackSpec, HumpSpec
from gorka.model.track.station import Station
from gorka.stations.hump.design import level_hump
from gorka.stations.maps.fans import MappedFan, find_fan
from gorka.stations.maps.projection import named_by_side

SHORTEST_APPROACH_M = 30.0
_SAME_DESCENT_M = 50.0
_LOOK_BACK_M = 150.0
_WIDER = 1.4
_COMPASS = ("east", "north", "west", "south")
_WANTED_APPROACH_M = 1600.0
_ENOUGH_APPROACH_M = 1200.0  # a long train, its engine and room to start
_LONGEST_APPROACH_M = 2400.0
_TURN_COST_M = 300.0  # for each radian


@dataclass(frozen=True)
class HumpLayout:
    """A hump in darts and nodes."""

    crests: list[int]
    backward: list[int]  # the dart that leaves each crest toward the receiving yard
    approach: list[int]
    bowl: MappedFan
    receiving: MappedFan

    @property
    def edges(self) -> set[int]:
        return {dart >> 1 for route in self.bowl.routes for dart in route}


def find_layout(
    station: Station, nodes: Sequence[int], main: Sequence[bool], braked: set[int], taken: set[int]
) -> HumpLayout | None:
    """Return the hump over some of `nodes`. `braked` edges have retarders; `taken` ones another hump."""
    graph = station.graph
    barred = [is_main or edge in taken for edge, is_main in enumerate(main)]
    sides = [graph.nodes[node].darts for node in nodes if len(graph.nodes[node].darts) == 2]
    fans = {dart: find_fan(station, dart, barred) for darts in sides for dart in darts}
    choices = [(down, back) for darts in sides for down, back in (darts, darts[::-1]) if fans[down].routes]
    for down, back in sorted(choices, key=lambda side: _merit(graph, fans[side[0]], braked), reverse=True):
        own = {dart >> 1 for route in fans[down].routes for dart in route}
        receiving = {dart >> 1 for track in fans[back].tracks() for dart in track}
        approach = _find_approach(station, back, receiving, main, own | taken)
        if graph.length_of(approach) >= SHORTEST_APPROACH_M and not own & taken:
            others = [
                b for d, b in choices if d != down and _shares_bowl(graph, d, fans[down], own, approach)
            ]
            crests = [int(graph.source[dart]) for dart in (back, *others)]
            return HumpLayout(crests, [back, *others], approach, fans[down], fans[back])
    return None


def wider_fan(station: Station, layout: HumpLayout, main: Sequence[bool]) -> tuple[int, int] | None:
    """Return a dart just before the crest from which far more tracks fan out, and their number."""
    graph = station.graph
    for index in reversed(range(len(layout.approach) - 1)):
        dart = layout.approach[index]
        if graph.length_of(layout.approach[index + 1 :]) > _LOOK_BACK_M:
            break
        if len(graph.onward[dart]) > 1:
            fans = (find_fan(station, leg, main) for leg in graph.onward[dart])
            count = len({route[-1] for fan in fans for route in fan.routes})
            if count >= _WIDER * len(layout.bowl.routes):
                return dart, count
    return None


def _merit(graph: Graph, fan: MappedFan, braked: set[int]) -> tuple[bool, float]:
    """A bowl has retarders. Failing those, it has more tracks than a receiving yard, and nearer."""
    braked_routes = sum(any(dart >> 1 in braked for dart in route) for route in fan.routes)
    has_retarders = braked_routes > len(fan.routes) / 4
    pairs = zip(fan.routes, fan.tracks(), strict=True)
    head_m = median(graph.length_of(route) - graph.length_of(track) for route, track in pairs)
    return has_retarders, len(fan.routes) / (1 + max(head_m - 300, 0) / 200) - head_m * 1e-5


def _shares_bowl(graph: Graph, down: int, bowl: MappedFan, own: set[int], approach: list[int]) -> bool:
    """Tell a second crest track from a bypass, which reaches only the outermost tracks."""
    if down >> 1 in own or any(dart >> 1 == down >> 1 for dart in approach):
        return False
    found = reach(graph, [down], 1500).distance_m
    near = sum(
        abs(found.get(track[0], np.inf) - graph.length_of(route) + graph.length_of(track)) < _SAME_DESCENT_M
        for route, track in zip(bowl.routes, bowl.tracks(), strict=True)
    )
    return near >= max(0.35 * len(bowl.routes), 2)


def hump_specs(station: Station, layouts: Sequence[HumpLayout]) -> list[HumpSpec]:
    """Describe humps, still level. Bowl tracks without a name on the map get numbers that no track has."""
    spec = station.spec
    used = {edge.track for edge in spec.edges}
    humps = []
    for index, (layout, name) in enumerate(zip(layouts, _names(station, layouts), strict=True)):
        tracks = layout.bowl.tracks()
        mapped = [
            next((spec.edges[d >> 1].track for d in t[::-1] if spec.edges[d >> 1].track), "") for t in tracks
        ]
        names = _track_names(mapped, used, 100 * (index + 1) if len(layouts) > 1 else 0)
        used.update(names)
        bowl = [
            BowlTrackSpec(name=name, edges=[spec.edges[dart >> 1].id for dart in track])
            for name, track in zip(names, tracks, strict=True)
        ]
        crests = [spec.nodes[node].id for node in layout.crests]
        humps.append(level_hump(name, crests, [spec.edges[dart >> 1].id for dart in layout.approach], bowl))
    return humps


def _track_names(mapped: list[str], used: set[str], base: int) -> list[str]:
    counts = Counter(mapped)
    lacking = [index for index, name in enumerate(mapped) if not name or counts[name] > 1]
    while any(str(base + index + 1) in used for index in lacking):
        base += 100
    return [str(base + index + 1) if index in lacking else name for index, name in enumerate(mapped)]


def _names(station: Station, layouts: Sequence[HumpLayout]) -> list[str]:
    """Name humps by the side of the station on which their crests lie."""
    if len(layouts) == 1:
        return ["main"]
    places = np.array([complex(*station.node_xyz_m[layout.crests[0], :2]) for layout in layouts])
    return named_by_side(places - places.mean(), _COMPASS)


def _find_approach(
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
        overlong = begin_m > _ENOUGH_APPROACH_M and begin_m + length_m > _LONGEST_APPROACH_M
        if dart in costs or edge in barred or overlong or (before >= 0 and dart ^ 1 in found.path_to(before)):
            continue
        if before >= 0:
            found.previous[dart] = before
        turned = float(np.abs(np.diff(geometry.heading_rad[geometry.rows(edge)])).sum())
        rate = 0.1 if edge in receiving else 3.0 if main[edge] else 1.0
        found.distance_m[dart] = end_m = begin_m + length_m
        costs[dart] = cost = cost + rate * length_m + _TURN_COST_M * turned
        for following in graph.onward[dart] if end_m < _WANTED_APPROACH_M else ():
            heapq.heappush(queue, (cost, end_m, following, dart))
    if not costs:
        return []
    enough_m = min(_WANTED_APPROACH_M, 0.9 * max(found.distance_m.values()))
    ends = [dart for dart, end_m in found.distance_m.items() if end_m >= enough_m]
    return reverse(found.path_to(min(ends, key=lambda dart: costs[dart] / found.distance_m[dart])))
