"""The field of vertical stress in the ballast and the subgrade under a piece of track."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from gorka.arrays import Floats, Ints
from gorka.model.track.geometry import Path
from gorka.trackstress.bed import TrackBed
from gorka.trackstress.loading import Loading
from gorka.trackstress.mechanics.beam_kernel import press_ground
from gorka.trackstress.mechanics.bed_kernel import SEAT, SPANS
from gorka.trackstress.mechanics.half_space import under_seat

SLEEPER_UNDERSIDE_M = 0.37  # below rail level
ACROSS_M = np.linspace(-2.8, 2.8, 57)
_BESIDE_M = np.r_[np.arange(3, 6, 0.4), np.arange(6, 15.1, 1.0)]
_WHOLE_ACROSS_M = np.r_[-_BESIDE_M[::-1], ACROSS_M, _BESIDE_M]
DEPTHS_M = np.r_[np.linspace(0.1, 1, 10), np.linspace(1.2, 3, 10)]  # the grid is too coarse for less
_FELT_M = 12.0  # along the track: at a depth of 3 m, 0.6 % of a sleeper's load goes further


class Ground:
    """The grid is `along_m` by `across_m` (to the left) by `depth_m` (under the sleepers).

    It follows the track, and its stress is worked out as if that were straight and of one build.
    """

    def __init__(
        self,
        loading: Loading,
        path: Path,
        centre_m: float,
        half_m: float = 12.0,
        across_m: Floats = ACROSS_M,
        depth_m: Floats = DEPTHS_M,
        steps: int = 4,
    ) -> None:
        """`steps` are those of the grid along the track, for each sleeper."""
        self._loading = loading
        self.bed = bed = loading.bed
        self.path, self.across_m, self.depth_m = path, across_m, depth_m
        dart, offset_m = path.on_edges(centre_m)
        self.build = build = bed.build_at(int(dart) >> 1, float(offset_m))
        sleepers, places_m, backward = _sleepers_on(bed, path)
        near = _within(places_m, centre_m, half_m + _FELT_M)
        self.sleepers, self.sleepers_m, self._backward = sleepers[near], places_m[near], backward[near]
        shown = _within(self.sleepers_m, centre_m, max(half_m, 1.0))
        self._shown = np.arange(shown.start, shown.stop)
        counted = self._shown[:, None] + (np.arange(steps) - steps // 2) / steps
        self.along_m = np.interp(counted.ravel(), np.arange(len(self.sleepers)), self.sleepers_m)
        shape = build.spacing_m, build.width_m, build.bearing_m2, bed.rails_m
        self._influence = _influence(shape, tuple(across_m.tolist()), tuple(depth_m.tolist()), steps)

    def xyz_m(self) -> Floats:
        """Return [along, across, depth, 3]."""
        centre_m, heading = self.path.locate(self.along_m)
        left = np.c_[-np.sin(heading), np.cos(heading), np.zeros(len(heading))]
        flat_m = centre_m[:, None] + left[:, None] * self.across_m[:, None]
        return flat_m[:, :, None] - np.outer(SLEEPER_UNDERSIDE_M + self.depth_m, [0, 0, 1])

    def readings(self, time_s: float) -> Floats:
        return self.along_path(self._loading.sleepers(time_s, self.sleepers))

    def along_path(self, readings: Floats) -> Floats:
        """Turn round, in place, what `Loading` reads at `sleepers`: spans and sides go by the path."""
        readings[self._backward] = readings[self._backward, ::-1, ::-1]
        return readings

    def stress_pa(self, readings: Floats) -> NDArray[np.float32]:
        """Return [along, across, depth], positive in compression."""
        stress_pa = np.zeros((len(self._shown), self._influence.shape[1]), np.float32)
        seats_n = readings[:, SPANS // 2, :, SEAT].astype(np.float32)
        press_ground(seats_n, int(self._shown[0]), self._influence, stress_pa)
        return stress_pa.reshape(-1, len(self.across_m), len(self.depth_m))


def _within(places_m: Floats, centre_m: float, half_m: float) -> slice:
    return slice(*places_m.searchsorted([centre_m - half_m, centre_m + half_m]).tolist())


def ground_at(loading: Loading, edge: int, offset_m: float, time_s: float) -> Ground:
    """Return a block that is wide and long enough to hold all the load of a wagon, at any of its depths."""
    path = path_through(loading, 2 * edge, loading.axles(time_s).rows["dart"] >> 1)
    return Ground(loading, path, offset_m, 25.0, _WHOLE_ACROSS_M)


def path_through(loading: Loading, dart: int, busy_edges: Ints, reach_m: float = 60.0) -> Path:
    """Return a path that has `dart` at 0. At a switch it keeps to edges that have wheels on them."""
    graph, busy = loading.bed.station.graph, set(busy_edges.tolist())

    def beyond(last: int) -> list[int]:
        found = [last]
        while graph.length_of(found[1:]) < reach_m and graph.onward[found[-1]]:
            found.append(max(graph.onward[found[-1]], key=lambda each: each >> 1 in busy))
        return found[1:]

    behind = [each ^ 1 for each in reversed(beyond(dart ^ 1))]
    return Path(loading.bed.station.geometry, [*behind, dart, *beyond(dart)], -graph.length_of(behind))


@lru_cache(maxsize=2)
def _sleepers_on(bed: TrackBed, path: Path) -> tuple[Ints, Floats, Ints]:
    """Return the sleepers of a path in order, their places on it, and whether their edges run against it."""
    tables, parts = bed.tables, []
    for dart, start_m, end_m in zip(path.darts, path.bounds_m, path.bounds_m[1:], strict=False):
        edge = tables.edges[dart >> 1]
        rows = (edge["first_sleeper"] + np.arange(edge["sleepers"]))[:: -1 if dart & 1 else 1]
        offsets_m = tables.sleepers["offset_m"][rows]
        places_m = end_m - offsets_m if dart & 1 else start_m + offsets_m
        parts.append((rows, places_m, np.full(len(rows), dart & 1 > 0)))
    rows, places_m, backward = map(np.concatenate, zip(*parts, strict=True))
    return rows, places_m, backward


@lru_cache(maxsize=8)
def _influence(shape: tuple[float, ...], across_m: Floats, depth_m: Floats, steps: int) -> Floats:
    """Return the stress over one sleeper's part of the grid, for 1 N on each seat around it."""
    spacing_m, width_m, bearing_m2, rails_m = shape
    felt = int(_FELT_M / spacing_m)
    apart = (np.arange(steps) - steps // 2) / steps - np.arange(-felt, felt + 1)[:, None]
    along_m = spacing_m * apart[:, None, :, None, None]
    from_seat_m = np.subtract.outer(across_m, [rails_m / 2, -rails_m / 2]).T[:, None, :, None]
    shares = under_seat(along_m, from_seat_m, depth_m, width_m, bearing_m2)
    return shares.reshape(2 * (2 * felt + 1), -1).astype(np.float32)
