"""Gather boundaries into lines, and tell entries from exits."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np
from scipy.sparse.csgraph import connected_components

from gorka.model.track.geometry import Path
from gorka.model.track.graph import reach
from gorka.model.track.spec import NodeKind, Role
from gorka.model.track.station import Line, Station
from gorka.sim.movement.layout import Berth
from gorka.sim.movement.ways import Ways
from gorka.stations.maps.projection import named_by_side

_SAME_LINE_M = 150.0
_COMPASS = ("East", "North-east", "North", "North-west", "West", "South-west", "South", "South-east")


def find_lines(station: Station, yard: Collection[int]) -> list[Line]:
    """Return the boundaries from which a train reaches any of some edges. Those side by side are one line.

    They are still unnamed, and each is both entry and exit.
    """
    graph = station.graph
    ends = [
        index
        for index, node in enumerate(graph.nodes)
        if node.kind is NodeKind.BOUNDARY
        and len(node.darts) == 1
        and any(dart >> 1 in yard for dart in reach(graph, node.darts).distance_m)
    ]
    places = np.array([_place(station, node) for node in ends])
    count, labels = connected_components(np.abs(places[:, None] - places) < _SAME_LINE_M) if ends else (0, [])
    groups = [tuple(np.array(ends)[labels == label].tolist()) for label in range(count)]
    return [Line("", group, group) for group in groups]


def narrowed(ways: Ways, line: Line) -> Line:
    """Return a line with few entries and exits that serve its tracks. Trains keep right if they can."""
    station, berths = ways.layout.station, ways.layout.berths
    inward = np.exp(1j * Path(station.geometry, station.graph.nodes[line.entries[0]].darts).locate(0.0)[1])
    from_right = sorted(line.entries, key=lambda node: (_place(station, node) / inward).imag)
    last = Role.DEPARTURE if ways.layout.with_role(Role.DEPARTURE) else Role.BOWL

    def served(node: int, role: Role) -> set[tuple[Berth, int]]:
        alone = Line("", (node,), (node,))
        tracks = [berth for berth in berths if berth.roles & {role, Role.TRANSIT}]
        return {(berth, end) for berth in tracks for end in berth.ends if ways.arrival(alone, berth, end)}

    entries = _covering({node: served(node, Role.RECEIVING) for node in from_right})
    leftmost = [*(node for node in reversed(from_right) if node not in entries), *entries]
    return replace(line, entries=entries, exits=_covering({node: served(node, last) for node in leftmost}))


def named(station: Station, lines: Sequence[Line], middle: complex) -> list[Line]:
    """Name lines by the side of the station on which they end."""
    ends = (_place(station, (*line.entries, *line.exits)[0]) - middle for line in lines)
    return [replace(line, name=name) for line, name in zip(lines, named_by_side(ends, _COMPASS), strict=True)]


def _covering(served: dict[int, set[tuple[Berth, int]]]) -> tuple[int, ...]:
    """Return few boundaries that together serve all. Of equals, the first is taken."""
    chosen, lacking = [], set().union(*served.values())
    while lacking:
        chosen.append(max(served, key=lambda node: len(served[node] & lacking)))
        lacking -= served[chosen[-1]]
    return tuple(chosen)


def _place(station: Station, node: int) -> complex:
    return complex(*station.node_xyz_m[node, :2])
