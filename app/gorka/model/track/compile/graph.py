"""Check the nodes and edges of a description, and link them into a graph."""

import math
from collections.abc import Sequence
from difflib import get_close_matches
from itertools import pairwise

import numpy as np

from gorka.arrays import Floats, frozen
from gorka.model.messages import Message, all_of
from gorka.model.track.geometry import Geometry
from gorka.model.track.graph import Edge, Graph, Node
from gorka.model.track.spec import NodeKind, NodeSpec, SpecError, StationSpec, Where

THROW_S = 3.0  # an ordinary point machine
SHORTEST_EDGE_M = 0.05
_WIDEST_TURN_DEG = 120.0
MOST_TRACK_M = 5e6  # ten times the largest station; the samples of more would fill the memory


class NameIndex:
    """The indices of ids that must be unique."""

    def __init__(self, what: Message, names: Sequence[str], where: Where, key: str) -> None:
        self._what = what
        self._index: dict[str, int] = {}
        for index, name in enumerate(names):
            if self._index.setdefault(name, index) != index:
                problem = Message("a second {} is called '{}'", what, name)
                raise SpecError((*where, index, key), problem, Message("Rename it"))

    def find(self, name: str, where: Where) -> int:
        if name not in self._index:
            remedy = Message("Name one that it lists")
            if like := get_close_matches(name, self._index, 1):
                remedy = Message("Name one that the file lists, such as '{}'", like[0])
            raise SpecError(where, Message("the station has no {} '{}'", self._what, name), remedy)
        return self._index[name]


def edge_ends(spec: StationSpec, nodes: NameIndex) -> list[int]:
    """Return the node that each dart leaves."""
    source = []
    for index, edge in enumerate(spec.edges):
        source += [nodes.find(getattr(edge, key), ("edges", index, key)) for key in ("start", "end")]
        if edge.start == edge.end:
            problem = Message("edge '{}' starts and ends at '{}'", edge.id, edge.end)
            raise SpecError(("edges", index, "end"), problem, Message("Split the loop with a joint"))
    return source


def polygons(spec: StationSpec, source: Sequence[int]) -> list[list[Sequence[float]]]:
    """Return the corners of each edge, with its two nodes."""
    found = []
    total_m = 0.0
    for index, edge in enumerate(spec.edges):
        start, end = spec.nodes[source[2 * index]], spec.nodes[source[2 * index + 1]]
        points: list[Sequence[float]] = [(start.x_m, start.y_m), *edge.via_m, (end.x_m, end.y_m)]
        length = sum(math.dist(a[:2], b[:2]) for a, b in pairwise(points))
        total_m += length
        if length < SHORTEST_EDGE_M:
            raise SpecError(
                ("edges", index), Message("edge '{}' has no length", edge.id), Message("Move its nodes apart")
            )
        if total_m > MOST_TRACK_M:
            problem = Message("with edge '{}' the track is longer than {:g} km", edge.id, MOST_TRACK_M / 1000)
            raise SpecError(("edges", index), problem, Message("Check that coordinates are in metres"))
        for corner, point in enumerate(edge.via_m):
            if len(point) == 3 and point[2] <= 0:
                problem = Message("the radius {:g} m is not positive", point[2])
                raise SpecError(
                    ("edges", index, "via_m", corner), problem, Message("Correct it or leave it out")
                )
        found.append(points)
    return found


def link(spec: StationSpec, source: Sequence[int], length_m: Floats) -> Graph:
    leaving: list[dict[str, int]] = [{} for _ in spec.nodes]
    for dart, node in enumerate(source):
        leaving[node][spec.edges[dart >> 1].id] = dart
    nodes = tuple(_node(node, leaving[index], ("nodes", index)) for index, node in enumerate(spec.nodes))
    onward: list[list[int]] = [[] for _ in source]
    for one, other in (pair for node in nodes for pair in node.passes):
        onward[one ^ 1].append(other)
        onward[other ^ 1].append(one)
    edges = tuple(Edge(edge.id, edge.track or edge.id, edge.structure) for edge in spec.edges)
    return Graph(nodes, edges, length_m, frozen(np.array(source)), tuple(map(tuple, onward)))


def check_passes(graph: Graph, geometry: Geometry) -> None:
    """Refuse a pass that doubles back, as one between the two legs of a turnout would."""
    rows = np.c_[geometry.first[:-1], geometry.first[1:] - 1].ravel()
    leaving = (geometry.heading_rad[rows] + np.pi * (np.arange(len(rows)) & 1)).tolist()
    for index, node in enumerate(graph.nodes):
        for number, (one, other) in enumerate(node.passes):
            turn_deg = math.degrees(abs(math.remainder(leaving[one] - leaving[other] - math.pi, math.tau)))
            if turn_deg > _WIDEST_TURN_DEG:
                names = all_of(f"'{graph.edges[dart >> 1].id}'" for dart in (one, other))
                problem = Message(
                    "between {} a vehicle would turn by {:.0f}° at '{}'", names, turn_deg, node.id
                )
                remedy = Message(
                    "Pair edges that leave the node on opposite sides, or correct the coordinates"
                )
                raise SpecError(("nodes", index, "passes", number), problem, remedy)


def _node(node: NodeSpec, leaving: dict[str, int], where: Where) -> Node:
    passes = []
    for index, pair in enumerate(node.passes):
        if pair[0] == pair[1] or not all(edge in leaving for edge in pair):
            problem = Message("[{}] are not two edges that meet at '{}'", ", ".join(pair), node.id)
            remedy = Message("Choose from {}", ", ".join(leaving) or Message("its edges"))
            raise SpecError((*where, "passes", index), problem, remedy)
        passes.append((leaving[pair[0]], leaving[pair[1]]))
    darts = tuple(leaving.values())
    if node.kind is NodeKind.JOINT and not passes and len(darts) == 2:
        passes = [(darts[0], darts[1])]
    is_end = node.kind in (NodeKind.BUFFER_STOP, NodeKind.BOUNDARY)
    if len(darts) > 1 and not passes and not is_end:
        problem = Message("{} edges meet at '{}', but it has no passes", len(darts), node.id)
        raise SpecError(where, problem, Message("List the pairs of edges that a vehicle can run between"))
    used = [dart for pair in passes for dart in pair]
    if (len(set(used)) < len(used)) != node.kind.is_switch or (is_end and passes):
        problem = Message("the passes of '{}' do not suit a {}", node.id, node.kind)
        remedy = Message(
            "A turnout or slip has passes that share an edge, a track end has none; correct kind or passes"
        )
        raise SpecError((*where, "kind"), problem, remedy)
    return Node(node.id, node.name or node.id, node.kind, darts, tuple(passes), node.throw_s or THROW_S)
