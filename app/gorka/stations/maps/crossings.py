"""Tracks that cross with no common node: a diamond if no ramp could part them, otherwise a flyover."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import dijkstra

from gorka.model.messages import Message
from gorka.model.track.spec import Structure
from gorka.stations.maps.network import Network
from gorka.stations.maps.projection import as_places
from gorka.stations.maps.railway_map import Notes
from gorka.stations.maps.weld import tidy

_RAMP_M = 500.0  # two tracks that are linked by less track than this cross on the level
_TAGGED_RAMP_M = 120.0  # the same, where the map says that one is above the other
_SAME_PLACE_M = 300.0
_MOST_STOREYS = 3
_NEAR_HUMP_M = 400.0


@dataclass(frozen=True)
class Crossing:
    place: complex
    lines: tuple[int, int]
    offsets_m: tuple[float, float]


def find_crossings(shapes: np.ndarray) -> list[Crossing]:
    """Return where lines cross, other than at an end of both."""
    pairs = shapely.STRtree(shapes).query(shapes, "intersects")
    pairs = pairs[:, pairs[0] < pairs[1]]
    pairs = pairs[:, shapely.crosses(*shapes[pairs])]
    pairs = pairs[:, np.lexsort(pairs[::-1])]
    xy, pair = shapely.get_coordinates(shapely.intersection(*shapes[pairs]), return_index=True)
    lines = pairs.T[pair]
    offsets = shapely.line_locate_point(shapes[lines], shapely.points(xy)[:, None])
    inner = (np.minimum(offsets, shapely.length(shapes[lines]) - offsets) > 0.01).any(axis=1)
    rows = zip(as_places(xy[inner]).tolist(), lines[inner].tolist(), offsets[inner].tolist(), strict=True)
    return [Crossing(place, tuple(two), tuple(at)) for place, two, at in rows]


def settle_crossings(network: Network, crests: Sequence[tuple[complex, complex]], notes: Notes) -> None:
    """Give each crossing a node or two levels. A crest is its place and the direction of its track."""
    crossings = find_crossings(network.shapes())
    level = [crossing for crossing in crossings if _is_level(network, crossing)]
    if level:
        nodes = network.cut([cut for one in level for cut in zip(one.lines, one.offsets_m, strict=True)])
        network.merge(zip(nodes[::2], nodes[1::2], strict=True))
        tidy(network)
        crossings = find_crossings(network.shapes())
        text = Message(
            "At {:place|places} tracks cross with no common point and no room for a ramp: they meet on the"
            " level.",
            len(level),
        )
        notes.assumptions.append(text)
    if unmarked := _unmarked(network, crossings):
        text = Message(
            "At {:place|places} tracks cross with no common point, bridge or tunnel: one passes over the"
            " other.",
            len(unmarked),
        )
        notes.assumptions.append(text)
    for _ in range(_MOST_STOREYS):  # in a tangle both tracks of a crossing may have been lifted
        if unmarked:
            _build_structures(network, unmarked, crests)
            unmarked = _unmarked(network, find_crossings(network.shapes()))


def _unmarked(network: Network, crossings: list[Crossing]) -> list[Crossing]:
    return [
        crossing
        for crossing in crossings
        if len({network.runs[run].traits.level for run in crossing.lines}) == 1
        and _linked_m(network, crossing) >= _RAMP_M
    ]


def _is_level(network: Network, crossing: Crossing) -> bool:
    one, other = (network.runs[run] for run in crossing.lines)
    shared = {one.start, one.end} & {other.start, other.end}
    if any(abs(network.places[node] - crossing.place) < 20 for node in shared):
        return False  # the legs of one turnout, drawn a little askew
    ramp_m = _RAMP_M if one.traits.level == other.traits.level else _TAGGED_RAMP_M
    return _linked_m(network, crossing) < ramp_m


def _linked_m(network: Network, crossing: Crossing) -> float:
    """Return the length of track between the two sides of a crossing, or infinity if it is long."""
    shortest: dict[tuple[int, int], float] = {}
    for run in network.runs:
        shortest[run.start, run.end] = min(run.length_m, shortest.get((run.start, run.end), np.inf))
    links = coo_array((list(shortest.values()), np.array(list(shortest)).T), (len(network.places),) * 2)
    one, other = (network.runs[run] for run in crossing.lines)
    between = dijkstra(links.tocsr(), False, [one.start, one.end], limit=_RAMP_M)[:, [other.start, other.end]]
    a, b = crossing.offsets_m
    return float((between + np.add.outer([a, one.length_m - a], [b, other.length_m - b])).min())


def _build_structures(
    network: Network, crossings: list[Crossing], crests: Sequence[tuple[complex, complex]]
) -> None:
    """At one place all tracks of one direction stay on the ground, and beside a hump those are its own."""
    places = [(place, direction, _NEAR_HUMP_M, Structure.TUNNEL) for place, direction in crests]
    spans: dict[int, list[tuple[float, float, Structure]]] = {}
    for crossing in crossings:
        runs = [network.runs[run] for run in crossing.lines]
        directions = [run.direction_at(at) for run, at in zip(runs, crossing.offsets_m, strict=True)]
        near = next((near for near in places if abs(near[0] - crossing.place) < near[2]), None)
        if near is None:
            near = crossing.place, directions[int(runs[0].traits.main)], _SAME_PLACE_M, Structure.BRIDGE
            places.append(near)
        moved = int(np.argmin(np.abs(np.real(np.divide(directions, near[1])))))
        half_m = min(6 / max(abs((directions[0] / directions[1]).imag), 1e-3), 60)
        at = crossing.offsets_m[moved]
        spans.setdefault(crossing.lines[moved], []).append((at - half_m, at + half_m, near[3]))
    for index, wanted in spans.items():
        _mark_spans(network, index, wanted)
    tidy(network)


def _mark_spans(network: Network, index: int, spans: list[tuple[float, float, Structure]]) -> None:
    count, level = len(network.runs), network.runs[index].traits.level
    network.cut([(index, at) for begin, end, _ in spans for at in (begin, end)])
    begin_m = 0.0
    for piece in (index, *range(len(network.runs) - 1, count - 1, -1)):
        run = network.runs[piece]
        middle_m, begin_m = begin_m + run.length_m / 2, begin_m + run.length_m
        structure = next((structure for begin, end, structure in spans if begin < middle_m < end), None)
        if structure:
            step = 1 if structure is Structure.BRIDGE else -1
            traits = replace(run.traits, structure=structure, level=level + step)
            network.runs[piece] = replace(run, traits=traits)
