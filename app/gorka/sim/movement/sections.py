"""What two moves cannot share: edges, the circuits of switches, and places where tracks come too near."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import scipy

from gorka.arrays import Floats, Ints
from gorka.model.track.fouling import HEADROOM_M
from gorka.model.track.graph import reach
from gorka.model.track.station import Station
from gorka.sim.desk import SECTION_M
from gorka.sim.movement.hump_routes import BODY_WIDTH_M

_PARALLEL_M = 120.0  # tracks that keep nearer than the norm for longer than this were built so
_APART_M = 5.0  # between two places where the same two edges meet
_SAMPLING_M = 1.0


@dataclass(frozen=True, eq=False)
class Nearness:
    """Pairs of points on different edges that lie within the fouling clearance. Arrays are [pair, 2]."""

    edges: Ints
    offsets_m: Floats
    distance_m: Floats  # [pair]


def nearness(station: Station) -> Nearness:
    geometry = station.geometry
    counts = np.diff(geometry.first)
    edge_of = np.repeat(np.arange(len(counts)), counts)
    step_m = geometry.length_m / (counts - 1)
    offset_m = (np.arange(len(edge_of)) - geometry.first[edge_of]) * step_m[edge_of]
    tree = scipy.spatial.cKDTree(geometry.xyz_m[:, :2], balanced_tree=False, compact_nodes=False)
    pairs = tree.query_pairs(station.spec.fouling_clearance_m, output_type="ndarray")
    pairs = pairs[edge_of[pairs[:, 0]] != edge_of[pairs[:, 1]]]
    apart = geometry.xyz_m[pairs[:, 0]] - geometry.xyz_m[pairs[:, 1]]
    level = np.abs(apart[:, 2]) < HEADROOM_M
    return Nearness(edge_of[pairs[level]], offset_m[pairs[level]], np.hypot(*apart[level, :2].T))


class Sections:
    """A section is a number. The first are the edges themselves."""

    def __init__(self, station: Station, near: Nearness, lengths_m: Sequence[float]) -> None:
        """`lengths_m` has the station's edges, and after them those beyond its boundaries."""
        graph = station.graph
        self._length_m = lengths_m
        self._on_edge = [[(edge, 0.0, length_m)] for edge, length_m in enumerate(lengths_m)]
        self._first_switch = len(lengths_m)
        for index, node in enumerate(graph.nodes):
            zone = reach(graph, node.darts, SECTION_M + 1).distance_m if node.kind.is_switch else {}
            for dart, start_m in zone.items():
                within_m, length_m = SECTION_M + 1 - start_m, lengths_m[dart >> 1]
                span = (length_m - within_m, length_m) if dart & 1 else (0.0, within_m)
                self._on_edge[dart >> 1].append((self.of_switch(index), *span))
        self._add_meetings(near, self._first_switch + len(graph.nodes))
        self._on_dart: list[list[tuple[int, float, float, float]]] = []
        for forward, length_m in zip(self._on_edge, lengths_m, strict=True):
            back = [(section, length_m - high_m, length_m - low_m) for section, low_m, high_m in forward]
            for spans in (forward, back):
                self._on_dart.append([(*span, min(span[2], length_m)) for span in spans])
        self.from_start = lru_cache(512)(self._from_start)

    def _from_start(self, darts: tuple[int, ...], to_m: float) -> frozenset[int]:
        return frozenset(self.along(darts, 0, to_m))

    def of_switch(self, node: int) -> int:
        return self._first_switch + node

    def along(self, darts: Sequence[int], from_m: float, to_m: float) -> dict[int, float]:
        """Return the sections between two places of a path, each with the place where it is left behind."""
        found, start_m = {}, 0.0
        for dart in darts:
            length_m = self._length_m[dart >> 1]
            for section, low_m, high_m, left_m in self._on_dart[dart] if start_m + length_m > from_m else ():
                if start_m + high_m > from_m and start_m + low_m < to_m:
                    found[section] = start_m + left_m
            start_m += length_m
            if start_m >= to_m:
                break
        return found

    def _add_meetings(self, near: Nearness, first: int) -> None:
        order = np.lexsort((near.offsets_m[:, 0], near.edges[:, 1], near.edges[:, 0]))
        edges, offsets_m = near.edges[order], near.offsets_m[order]
        starts, low_m, high_m = _clusters(edges, offsets_m)
        parallel = np.repeat(high_m[:, 0] - low_m[:, 0] > _PARALLEL_M, np.diff(np.r_[starts, len(edges)]))
        kept = ~parallel | (near.distance_m[order] < BODY_WIDTH_M)
        starts, low_m, high_m = _clusters(edges[kept], offsets_m[kept])
        rows = zip(edges[kept][starts].tolist(), low_m.tolist(), high_m.tolist(), strict=True)
        for section, sides in enumerate(rows, first):
            for edge, low, high in zip(*sides, strict=True):
                self._on_edge[edge].append((section, low - _SAMPLING_M, high + _SAMPLING_M))


def _clusters(edges: Ints, offsets_m: Floats) -> tuple[Ints, Floats, Floats]:
    """Return the first row of each place where two edges meet, and its extent on both."""
    if not len(edges):
        return np.zeros(0, np.int64), offsets_m, offsets_m
    breaks = np.diff(edges, axis=0).any(axis=1) | (np.diff(offsets_m[:, 0]) > _APART_M)
    starts = np.flatnonzero(np.r_[True, breaks])
    return starts, np.minimum.reduceat(offsets_m, starts), np.maximum.reduceat(offsets_m, starts)
