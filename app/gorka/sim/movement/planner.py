"""Find the half-runs that take a consist of some length through the running network."""

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import scipy  # it loads its parts as they are used, and a humping uses none

from gorka.arrays import Floats, Ints
from gorka.model.track.graph import reverse
from gorka.model.track.spec import NodeKind, Role
from gorka.sim.movement.layout import Berth, Layout

PAST_SWITCH_M = 10.0  # a consist stops this far beyond the switch that it reverses over
_OVERRUN_M = 3.0  # kept before a buffer stop
_INSIDE_BOUNDARY_M = 15.0
_LONGEST_HEADSHUNT_M = 2500.0
_REVERSAL_M = 300.0  # the running that a reversal is worth
_STEEP, _STEEP_COST = 0.008, 4.0


@dataclass(frozen=True)
class Barred:
    """What disturbances and closures have taken out of the network."""

    edges: frozenset[int] = frozenset()
    passes: frozenset[tuple[int, int]] = frozenset()  # node and pass


@dataclass(frozen=True)
class HalfRun:
    darts: tuple[int, ...]
    pushing: bool
    stop_m: float | None  # of the leading end, before a reversal


@dataclass(frozen=True)
class BerthEnd:
    berth: Berth
    end: int


@dataclass(frozen=True)
class Way:
    """The first half-run begins with the dart that the search began on. The last ends with the goal."""

    half_runs: tuple[HalfRun, ...]
    goal: BerthEnd | int
    cost_m: float

    @property
    def pushing(self) -> bool:
        return self.half_runs[-1].pushing

    @property
    def entry(self) -> BerthEnd:
        """Return the goal of a way that is known to end on a berth."""
        assert isinstance(self.goal, BerthEnd)
        return self.goal


Goal = tuple[BerthEnd | int, bool | None]
"""A berth's end or a dart, and whether to get there pushing, if that matters."""


class _Network:
    """A vertex is twice a dart, or twice a berth's entry, plus 1 when pushing."""

    def __init__(self, layout: Layout, barred: Barred) -> None:
        graph = layout.station.graph
        self._length_m = graph.length_m.tolist()
        darts = len(graph.onward)
        self.entries = {
            (b.track, end): darts + 2 * i + end for i, b in enumerate(layout.berths) for end in b.ends
        }
        self._size = 2 * (darts + 2 * len(layout.berths))
        entered = {b.inward(end)[0]: self.entries[b.track, end] for b in layout.berths for end in b.ends}
        is_open = [not blocked and edge not in barred.edges for edge, blocked in enumerate(layout.blocked)]
        passable = [
            [f for f in onward if (graph.target(d), graph.pass_between(d, f)) not in barred.passes]
            if barred.passes
            else onward
            for d, onward in enumerate(graph.onward)
        ]
        self._onward = [[f for f in onward if is_open[f >> 1]] for onward in passable]
        following = [
            [*self._onward[dart], *(entered[f] for f in onward if f in entered)]
            for dart, onward in enumerate(passable)
        ]
        self._runs = _pairs((dart, f) for dart in range(darts) for f in following[dart])
        self._turns = _pairs(
            (dart, f)
            for dart in range(darts)
            if is_open[dart >> 1] and len(following[dart ^ 1]) > 1
            for f in following[dart ^ 1]
        )
        self._cost_m = _edge_costs(layout)
        self.headroom_m = self._headroom(layout)
        self._thresholds_m = sorted(set(self.headroom_m[self._turns[:, 0]].tolist()))
        self._matrix = lru_cache(64)(self._build)
        self.search = lru_cache(512)(self._search)

    def rank(self, length_m: float) -> int:
        """Return a number that is the same for all lengths that can reverse at the same places."""
        return bisect_left(self._thresholds_m, length_m + PAST_SWITCH_M)

    def headshunt(self, dart: int, needed_m: float) -> list[int]:
        darts = [dart]
        while (needed_m := needed_m - self._length_m[darts[-1] >> 1]) > 0:
            roomy = [f for f in self._onward[darts[-1]] if self.headroom_m[f] >= needed_m - 1e-6]
            darts.append(min(roomy, key=lambda f: self._cost_m[f >> 1] / self._length_m[f >> 1]))
        return darts

    def _headroom(self, layout: Layout) -> Floats:
        """Return how far a move can go on from the start of each dart."""
        graph = layout.station.graph
        length_m = np.repeat(graph.length_m, 2)
        kinds = [graph.nodes[graph.target(dart)].kind for dart in range(len(length_m))]
        at_boundary = [kind is NodeKind.BOUNDARY for kind in kinds]
        room_m = length_m - np.where(at_boundary, _INSIDE_BOUNDARY_M, _OVERRUN_M)
        before, after = self._runs[self._runs[:, 1] < len(length_m)].T
        while True:
            longer_m = room_m.copy()
            onward_m = np.minimum(length_m[before] + room_m[after], _LONGEST_HEADSHUNT_M)
            np.maximum.at(longer_m, before, onward_m)
            if (longer_m == room_m).all():
                return room_m
            room_m = longer_m

    def _build(self, rank: int) -> "scipy.sparse.csr_array":
        needed_m = self._thresholds_m[rank] if rank < len(self._thresholds_m) else math.inf
        runs, turns = self._runs, self._turns[self.headroom_m[self._turns[:, 0]] >= needed_m]
        costs = np.r_[self._cost_m[runs[:, 0] >> 1], np.full(len(turns), 2 * needed_m + _REVERSAL_M)]
        pulling = np.r_[2 * runs, 2 * turns + [0, 1]]
        arcs = np.r_[pulling, pulling ^ 1].astype(np.int32)
        return scipy.sparse.csr_array((np.tile(costs, 2), tuple(arcs.T)), (self._size, self._size))

    def _search(self, vertex: int, rank: int) -> tuple[Floats, Ints]:
        return scipy.sparse.csgraph.dijkstra(self._matrix(rank), indices=vertex, return_predecessors=True)


def _pairs(pairs: Iterable[tuple[int, int]]) -> Ints:
    return np.array(list(pairs), np.int64).reshape(-1, 2)


def _edge_costs(layout: Layout) -> Floats:
    """Return each edge's length, weighed to shun steep ones and to favour leads and running tracks."""
    geometry = layout.station.geometry
    heights_m, starts = geometry.xyz_m[:, 2], geometry.first[:-1]
    rise_m = np.maximum.reduceat(heights_m, starts) - np.minimum.reduceat(heights_m, starts)
    cost_m = geometry.length_m * np.where(rise_m / geometry.length_m > _STEEP, _STEEP_COST, 1)
    for track in layout.station.tracks:
        if track.roles & {Role.LEAD, Role.RUNNING}:
            cost_m[np.array(track.darts) >> 1] *= 0.9 if Role.LEAD in track.roles else 0.95
    return cost_m


class Planner:
    def __init__(self, layout: Layout) -> None:
        self._graph = layout.station.graph
        self._network = lru_cache(8)(lambda barred: _Network(layout, barred))
        self._found = lru_cache(16384)(self._find)
        self.barred = Barred()

    @contextmanager
    def undisturbed(self) -> Iterator[None]:
        """Plan for a while as if nothing were closed or out of order."""
        barred, self.barred = self.barred, Barred()
        try:
            yield
        finally:
            self.barred = barred

    def find(self, dart: int, pushing: bool, length_m: float, goals: Iterable[Goal]) -> Way | None:
        """Return the best way on from a dart to any goal. An endless length allows no reversal."""
        return self._found(self.barred, dart, pushing, length_m, tuple(goals))

    def _find(
        self, barred: Barred, dart: int, pushing: bool, length_m: float, goals: tuple[Goal, ...]
    ) -> Way | None:
        network = self._network(barred)
        costs, before = network.search(2 * dart + pushing, network.rank(length_m))
        best: tuple[float, int, BerthEnd | int] = math.inf, 0, 0
        for goal, wanted in goals:
            base = 2 * (network.entries[goal.berth.track, goal.end] if isinstance(goal, BerthEnd) else goal)
            for vertex in (base, base + 1) if wanted is None else (base + wanted,):
                if costs[vertex] < best[0]:
                    best = float(costs[vertex]), vertex, goal
        cost_m, vertex, goal = best
        if cost_m == math.inf:
            return None
        vertices = [vertex]
        while before[vertices[-1]] >= 0:
            vertices.append(int(before[vertices[-1]]))
        half_runs, darts = [], list[int]()
        for vertex in reversed(vertices):
            if vertex & 1 != pushing:
                stop_m = self._graph.length_of(darts[:-1]) + length_m + PAST_SWITCH_M
                headshunt = network.headshunt(darts[-1], length_m + PAST_SWITCH_M)
                half_runs.append(HalfRun((*darts[:-1], *headshunt), pushing, stop_m))
                darts, pushing = reverse(headshunt), not pushing
            darts.append(vertex >> 1)
        if isinstance(goal, BerthEnd):
            darts[-1:] = goal.berth.inward(goal.end)
        return Way((*half_runs, HalfRun(tuple(darts), pushing, None)), goal, cost_m)

    def headroom_m(self, dart: int) -> float:
        return float(self._network(self.barred).headroom_m[dart])

    def headshunt(self, dart: int, needed_m: float) -> list[int]:
        return self._network(self.barred).headshunt(dart, needed_m)
