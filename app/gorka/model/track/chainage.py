"""Every place of a station as the name of a track and the metres along it."""

import numpy as np
from numpy.typing import ArrayLike

from gorka.arrays import Floats
from gorka.model.track.graph import Graph
from gorka.model.track.station import Station


class Chainage:
    """An edge that belongs to no track is a track by itself, named by its id."""

    def __init__(self, station: Station) -> None:
        graph = self._graph = station.graph
        labelled: dict[str, list[int]] = {}
        for track in station.tracks:  # first, so that each is measured in its own direction
            labelled.setdefault(track.name, []).extend(track.darts)
        for index, edge in enumerate(graph.edges):
            labelled.setdefault(edge.track, []).append(2 * index)
        self.darts = {name: _in_order(graph, darts) for name, darts in labelled.items()}
        self._start_m, self._backward = np.zeros(len(graph.edges)), np.zeros(len(graph.edges), bool)
        for darts in map(np.array, self.darts.values()):
            lengths_m = graph.length_m[darts >> 1]
            self._start_m[darts >> 1], self._backward[darts >> 1] = lengths_m.cumsum() - lengths_m, darts & 1

    def length_m(self, track: str) -> float:
        return self._graph.length_of(self.darts[track])

    def metres(self, edges: ArrayLike, offsets_m: ArrayLike) -> Floats:
        """Return how far along their tracks some places on edges lie."""
        index, offsets = np.asarray(edges, np.int64), np.asarray(offsets_m, float)
        along_m = np.where(self._backward[index], self._graph.length_m[index] - offsets, offsets)
        return self._start_m[index] + along_m

    def place(self, track: str, metres: float) -> tuple[int, float]:
        """Return the edge and the distance from its start. Metres beyond the track give its end."""
        darts = self.darts[track]
        edge = next((d for d in reversed(darts) if self._start_m[d >> 1] <= metres), darts[0]) >> 1
        length_m = float(self._graph.length_m[edge])
        along_m = min(max(metres - float(self._start_m[edge]), 0.0), length_m)
        return edge, length_m - along_m if self._backward[edge] else along_m


def _in_order(graph: Graph, darts: list[int]) -> list[int]:
    """Join the edges of some darts into chains, each of which runs as the first of its darts does."""
    left, ordered = {dart >> 1 for dart in darts}, []

    def beyond(dart: int) -> list[int]:
        found = []
        while (dart := next((d for d in graph.onward[dart] if d >> 1 in left), -1)) >= 0:
            left.remove(dart >> 1)
            found.append(dart)
        return found

    for dart in darts:
        if dart >> 1 in left:
            left.remove(dart >> 1)
            ahead = beyond(dart)
            ordered += [*(behind ^ 1 for behind in reversed(beyond(dart ^ 1))), dart, *ahead]
    return ordered
