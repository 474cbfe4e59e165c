"""The track as a graph.

A *dart* is an edge with a direction: `2 * edge` runs from its start to its end, and `2 * edge + 1` back.
So `dart >> 1` is the edge, and `dart ^ 1` the opposite direction.
"""

import heapq
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from gorka.arrays import Floats, Ints
from gorka.model.track.spec import NodeKind, Structure


@dataclass(frozen=True)
class Node:
    id: str
    name: str  # what a person calls it; the id if it has no name
    kind: NodeKind
    darts: tuple[int, ...]  # those that leave it
    passes: tuple[tuple[int, int], ...]  # pairs of leaving darts; a switch is set for one pair at a time
    throw_s: float


@dataclass(frozen=True)
class Edge:
    id: str
    track: str  # the name of the track that it belongs to; the id if it has none
    structure: Structure


@dataclass(frozen=True, eq=False)
class Graph:
    nodes: tuple[Node, ...]
    edges: tuple[Edge, ...]
    length_m: Floats  # [edge], in plan
    source: Ints  # [dart] the node that it leaves
    onward: tuple[tuple[int, ...], ...]  # [dart] the darts that can follow it

    def target(self, dart: int) -> int:
        return int(self.source[dart ^ 1])

    def length_of(self, darts: Iterable[int]) -> float:
        return float(sum(self.length_m[dart >> 1] for dart in darts))

    def pass_between(self, arriving: int, leaving: int) -> int:
        """Return the index, among the passes of the node between two darts, of the one that joins them."""
        pair = {arriving ^ 1, leaving}
        return next(i for i, ends in enumerate(self.nodes[self.source[leaving]].passes) if set(ends) == pair)


@dataclass(frozen=True)
class Reach:
    """The shortest ways, without reversing, to every dart that a search reached."""

    distance_m: dict[int, float]  # to the start of the dart
    previous: dict[int, int]

    def path_to(self, dart: int) -> list[int]:
        path = [dart]
        while path[-1] in self.previous:
            path.append(self.previous[path[-1]])
        return path[::-1]


def reach(graph: Graph, starts: Iterable[int], limit_m: float = float("inf")) -> Reach:
    """Search onward from some darts, as far as a limit."""
    found = Reach({}, {})
    queue = sorted((0.0, dart, -1) for dart in starts)
    while queue:
        distance, dart, before = heapq.heappop(queue)
        if dart in found.distance_m or distance > limit_m:
            continue
        found.distance_m[dart] = distance
        if before >= 0:
            found.previous[dart] = before
        for following in graph.onward[dart]:
            heapq.heappush(queue, (distance + float(graph.length_m[dart >> 1]), following, dart))
    return found


def reverse(darts: Sequence[int]) -> list[int]:
    return [dart ^ 1 for dart in reversed(darts)]
