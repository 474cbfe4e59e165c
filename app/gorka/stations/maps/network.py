"""The plan while it is being worked on: runs of track between nodes, which can be cut and joined.

Darts are as in `gorka.model.track.graph`: `2 * run` leaves a run's start, and `2 * run + 1` its end.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import shapely
from scipy.cluster.hierarchy import DisjointSet

from gorka.arrays import Floats
from gorka.stations.maps.projection import Places, along_m, as_xy
from gorka.stations.maps.railway_map import Traits

SHORTEST_RUN_M = 1.5


@dataclass(frozen=True, eq=False)
class TrackRun:
    start: int
    end: int
    points: Places  # with both nodes
    traits: Traits

    @cached_property
    def along_m(self) -> Floats:
        return along_m(self.points)

    @property
    def length_m(self) -> float:
        return float(self.along_m[-1])

    def at(self, offset_m: float) -> complex:
        return complex(np.interp(offset_m, self.along_m, self.points))

    def direction_at(self, offset_m: float) -> complex:
        chord = self.at(offset_m + 3) - self.at(offset_m - 3)
        return chord / (abs(chord) or 1)


@dataclass
class Network:
    places: list[complex]  # [node]; one that no run touches any longer stays in the list
    runs: list[TrackRun]
    open_ends: set[int] = field(default_factory=set)  # nodes where the map, not the track, ends
    bounded: bool = False  # the map states its area, and the tracks reach its edge

    def add_node(self, place: complex) -> int:
        self.places.append(place)
        return len(self.places) - 1

    def leaving(self) -> dict[int, list[int]]:
        """Return the darts that leave each node."""
        darts = defaultdict(list)
        for index, run in enumerate(self.runs):
            darts[run.start].append(2 * index)
            darts[run.end].append(2 * index + 1)
        return dict(darts)

    def target(self, dart: int) -> int:
        run = self.runs[dart >> 1]
        return run.start if dart & 1 else run.end

    def directed(self, dart: int) -> TrackRun:
        run = self.runs[dart >> 1]
        return TrackRun(run.end, run.start, run.points[::-1], run.traits) if dart & 1 else run

    def bearing(self, dart: int, reach_m: float = 12.0) -> complex:
        """Return the direction in which a dart leaves its node, over a length that evens out small errors."""
        run = self.runs[dart >> 1]
        reach_m = min(reach_m, run.length_m)
        chord = run.at(run.length_m - reach_m if dart & 1 else reach_m) - run.points[-1 if dart & 1 else 0]
        return complex(chord / abs(chord)) if chord else 1 + 0j

    def shapes(self) -> np.ndarray:
        owners = np.repeat(np.arange(len(self.runs)), [len(run.points) for run in self.runs])
        xy = as_xy(np.concatenate([run.points for run in self.runs]))
        return np.asarray(shapely.linestrings(xy, indices=owners))

    def cut(self, cuts: Sequence[tuple[int, float]]) -> list[int]:
        """Return a node for each run and offset: a new one, or one that already lies very near."""
        nodes = [0] * len(cuts)
        # From the far end backward, so that the offsets still to come stay true.
        for order in sorted(range(len(cuts)), key=lambda order: (cuts[order][0], -cuts[order][1])):
            index, offset_m = cuts[order]
            run = self.runs[index]
            if min(offset_m, run.length_m - offset_m) < SHORTEST_RUN_M:
                nodes[order] = run.start if offset_m < run.length_m / 2 else run.end
                continue
            place = run.at(offset_m)
            nodes[order] = node = self.add_node(place)
            before = run.points[run.along_m < offset_m - 0.01]
            after = run.points[run.along_m > offset_m + 0.01]
            self.runs[index] = TrackRun(run.start, node, np.append(before, place), run.traits)
            self.runs.append(TrackRun(node, run.end, np.append(place, after), run.traits))
        return nodes

    def merge(self, pairs: Iterable[tuple[int, int]]) -> None:
        """Make one node of each pair, and drop the runs that this leaves without length."""
        groups = DisjointSet(range(len(self.places)))
        for one, other in pairs:
            groups.merge(one, other)
        self.open_ends = {groups[node] for node in self.open_ends}
        moved = [self.moved(run, groups[run.start], groups[run.end]) for run in self.runs]
        self.runs = [run for run in moved if run.start != run.end or run.length_m > 20 * SHORTEST_RUN_M]

    def moved(self, run: TrackRun, start: int, end: int) -> TrackRun:
        """Return a run with other nodes at its ends."""
        if (start, end) == (run.start, run.end):
            return run
        return TrackRun(start, end, np.r_[self.places[start], run.points[1:-1], self.places[end]], run.traits)

    def fuse(self) -> None:
        """Join the runs that follow one another with nothing between them that needs a node."""
        onward = {}
        for darts in self.leaving().values():
            if len(darts) == 2 and self._continues(*darts):
                onward[darts[0] ^ 1], onward[darts[1] ^ 1] = darts[1], darts[0]
        all_darts = range(2 * len(self.runs))
        fused, seen = [], set()
        for dart in [*(dart for dart in all_darts if dart ^ 1 not in onward), *all_darts]:  # rings last
            chain = []
            while dart >> 1 not in seen:
                seen.add(dart >> 1)
                chain.append(self.directed(dart))
                dart = onward.get(dart, dart)
            if chain:
                fused.append(_joined(chain))
        self.runs = fused

    def _continues(self, one: int, other: int) -> bool:
        a, b = self.runs[one >> 1], self.runs[other >> 1]
        alike = (a.traits.structure, a.traits.level) == (b.traits.structure, b.traits.level)
        ahead = (self.bearing(one) / self.bearing(other)).real < 0
        return ahead and alike


def _joined(chain: list[TrackRun]) -> TrackRun:
    if len(chain) == 1:
        return chain[0]
    by_length = sorted(chain, key=lambda run: -run.length_m)
    name = next((run.traits.name for run in by_length if run.traits.name), "")
    points = np.concatenate([chain[0].points[:1], *(run.points[1:] for run in chain)])
    return TrackRun(chain[0].start, chain[-1].end, points, replace(by_length[0].traits, name=name))
