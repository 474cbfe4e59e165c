"""Places a hump tower, platforms, a depot, stores, masts and trees where the track leaves room for them."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import shapely

from gorka.arrays import Bools, Floats
from gorka.model.track.geometry import Path
from gorka.model.track.spec import Role
from gorka.model.track.station import Station
from gorka.scene.drawing.lines import Lines, forward, leftward
from gorka.scene.drawing.mesh import Mesh
from gorka.scene.terrain import buildings as models
from gorka.scene.terrain.clearance import Clearance, plot_corners
from gorka.scene.terrain.extent import Extent
from gorka.scene.terrain.front_plots import lamps_m, outline
from gorka.scene.terrain.platforms import find_platforms
from gorka.scene.terrain.terrain import Terrain

_PLOT_CLEAR_M, _MAST_CLEAR_M, _TREE_CLEAR_M = 6.0, 3.2, 15.0  # from the middle of any track
_DOCK_CLEAR_M = 2.0
_VIEW_CLEAR_M = 40.0  # round a front, where trees would hide it from its camera
_MOST_FALL_M = 3.5  # over a plot; foundations reach a little further down
_MAST_PITCH_M, _FIRST_MASTS_M = 110.0, 12.0  # the first light the crest
_MAST_STEP_M = 36  # between the places that are tried along a track, whose samples are a metre apart
_GROVES, _TREES_IN_GROVE = 150, 13
_SIZES_M = {
    models.hump_tower: (17, 10, 15),
    models.depot: (74, 26, 11),
    models.office: (27, 12, 9),
    models.store: (49, 20, 7),
}
# Where no track calls for them: each with its share of the way along the yard, and its side.
_FOR_SCALE = (
    (models.depot, 0.5, 1),
    (models.office, 0.3, 1),
    (models.store, 0.66, 1),
    (models.store, 0.74, 1),
    (models.store, 0.56, -1),
    (models.office, 0.85, -1),
)


class Building(NamedTuple):
    model: Callable[[], Mesh]
    size_m: tuple[float, float, float]
    xyz: Floats
    heading: float


class SceneryLayout:
    """Where everything stands. It follows from the track alone, so it is the same in every picture."""

    def __init__(
        self, station: Station, lines: Lines, terrain: Terrain, clearance: Clearance, extent: Extent
    ) -> None:
        self._terrain, self._clearance, self._extent = terrain, clearance, extent
        self.heading = extent.heading
        self._axes = np.array([forward(extent.heading), leftward(extent.heading)])
        self.platforms = find_platforms(station, clearance)
        self._taken = [platform.outline for platform in self.platforms]
        self._fronts = [outline(front) for front in station.fronts]
        self._taken += self._fronts
        lamps = (front.locate(*lamps_m(front).T)[0] for front in station.fronts)
        self.lamps = np.concatenate([np.zeros((0, 3)), *lamps])
        self.buildings: list[Building] = []
        along = (extent.points - extent.crest) @ self._axes[0]
        begin, end = float(along.min()), float(along.max())
        if extent.hump:  # on the left, where it does not stand in front of the named cameras
            self._by_yard(models.hump_tower, 42, 1)
        self._serve(station)
        needed = {building.model for building in self.buildings}
        for model, share, side in _FOR_SCALE:
            if model not in needed:
                self._by_yard(model, begin + share * (end - begin), side)
        self.masts = self._grounded(self._masts_by_tracks(station, lines, self._masts(begin, end)))
        self.trees, self.tree_heights_m = self._trees(lines)

    def _serve(self, station: Station) -> None:
        """Build what the roles call for: a depot shed, a store at a bare front, a house at a platform."""
        tracks = [track for index, track in enumerate(station.tracks) if not station.front_on(index)]
        paths = {
            role: [Path(station.geometry, track.darts) for track in tracks if role in track.roles]
            for role in (Role.DEPOT, Role.FRONT)
        }
        if depot := paths[Role.DEPOT]:
            self._at_end(models.depot, depot[len(depot) // 2])
            if not any(building.model is models.depot for building in self.buildings):
                self._by_track(models.depot, depot[0], _PLOT_CLEAR_M)
        for path in paths[Role.FRONT]:
            self._by_track(models.store, path, _DOCK_CLEAR_M)
        for platform in self.platforms[:1]:
            middle = len(platform.heading) // 2
            behind = np.array([platform.line(in_m)[middle] for in_m in range(8, 60, 2)])
            self._build(models.office, behind, np.full(len(behind), platform.heading[middle]), _PLOT_CLEAR_M)

    def _at_end(self, model: Callable[[], Mesh], path: Path) -> None:
        """Take a plot in line with a track, behind its buffer stop if it has one."""
        out, end = np.mgrid[0:24:4, 0:2].reshape(2, -1)
        xyz, heading = path.locate(end * path.end_m)
        ahead_m = (2 * end - 1) * (out + _PLOT_CLEAR_M + _SIZES_M[model][0] / 2 + 0.1)
        self._build(model, xyz + ahead_m[:, None] * forward(heading), heading, _PLOT_CLEAR_M)

    def _by_track(self, model: Callable[[], Mesh], path: Path, clear_m: float) -> None:
        """Take the plot that is nearest to a track, on either side, and to its middle."""
        share, side, out = np.mgrid[-4:5, -1:2:2, 0:120:2].reshape(3, -1)
        order = np.argsort(out + 0.6 * np.abs(share), kind="stable")
        xyz, heading = path.locate((0.5 + share[order] / 10) * path.end_m)
        left_m = (side * (out + clear_m + _SIZES_M[model][1] / 2 + 0.1))[order]
        self._build(model, xyz + left_m[:, None] * leftward(heading), heading, clear_m)

    def _by_yard(self, model: Callable[[], Mesh], along_m: float, side: int) -> None:
        """Take the plot that is nearest to the yard's axis at a place along it."""
        shift, out = np.mgrid[-60:61:20, 8:420:4].reshape(2, -1)
        order = np.argsort(out + 0.4 * np.abs(shift), kind="stable")
        middles = self._extent.crest + np.c_[along_m + shift, side * out][order] @ self._axes
        self._build(model, middles, np.full(len(middles), self.heading), _PLOT_CLEAR_M)

    def _build(self, model: Callable[[], Mesh], middles: Floats, heading: Floats, clear_m: float) -> None:
        """Build on the first of some plots that is free and fairly level."""
        for batch in np.array_split(np.arange(len(middles)), 6):
            corners = plot_corners(middles[batch], heading[batch], _SIZES_M[model])
            ground = self._terrain.height_m(corners)
            plots = shapely.polygons(corners)
            good = (np.ptp(ground, axis=1) < _MOST_FALL_M) & ~shapely.dwithin(
                plots, shapely.union_all(self._taken), 8
            )
            good[good] = self._clearance.free_plots(plots[good], clear_m)
            if good.any():
                first = good.argmax()
                self._taken.append(plots[first])
                xyz = np.append(middles[batch[first], :2], ground[first].max())
                self.buildings.append(Building(model, _SIZES_M[model], xyz, float(heading[batch[first]])))
                return

    def _masts(self, begin_m: float, end_m: float) -> Floats:
        """Return rows of masts across the yard, in the gaps between tracks and along its edges."""
        across = (self._extent.points - self._extent.crest) @ self._axes[1]
        out = np.arange(across.min() - 40, across.max() + 40, 1.0)
        found = []
        for along_m in np.arange(begin_m + _FIRST_MASTS_M, end_m, _MAST_PITCH_M):
            spots = self._extent.crest + np.c_[np.full(len(out), along_m), out] @ self._axes
            good = self._clearance.free(spots, _MAST_CLEAR_M + 0.6) & ~self._clearance.free(
                spots, _MAST_CLEAR_M + 3
            )
            # None between the named cameras and the crest.
            good &= (along_m > 0) | (out > 0)
            last = -np.inf
            for index in np.flatnonzero(good & self._unbuilt(spots)):
                if out[index] - last > 45:
                    found.append(spots[index])
                    last = out[index]
        return np.array(found).reshape(-1, 3)

    def _masts_by_tracks(self, station: Station, lines: Lines, masts: Floats) -> Floats:
        """Add masts where none is near: by tracks on which vehicles stand, and wherever tracks are many."""
        paths = [Path(station.geometry, t.darts) for t in station.tracks if t.roles - {Role.RUNNING}]
        located = [path.locate(np.arange(0, path.end_m, _MAST_STEP_M)) for path in paths]
        xyz, heading = lines.xyz[::_MAST_STEP_M], lines.heading[::_MAST_STEP_M]
        many = np.any(
            [~self._clearance.free(xyz + out * leftward(heading), 2.5) for out in (-15, 15)], axis=0
        )
        xyz, heading = (
            np.concatenate(part) for part in zip(*located, (xyz[many], heading[many]), strict=True)
        )
        spots = np.concatenate([xyz + side * (_MAST_CLEAR_M + 2) * leftward(heading) for side in (1, -1)])
        spots = spots[self._clearance.free(spots, _MAST_CLEAR_M + 0.6) & self._unbuilt(spots)]
        found = list(masts)
        for mast in masts:
            spots = _beyond(spots, mast)
        while len(spots):
            found.append(spots[0])
            spots = _beyond(spots, spots[0])
        return np.array(found).reshape(-1, 3)

    def _trees(self, lines: Lines) -> tuple[Floats, Floats]:
        """Return groves and belts: half of them around the yard, and the rest along all the lines."""
        random = np.random.default_rng(0)
        rows = random.integers(len(lines.xyz), size=_GROVES // 2)
        near = random.choice(self._extent.points, _GROVES // 2)
        heading = np.r_[lines.heading[rows], np.full(len(near), self._extent.heading)]
        out = random.choice([-1, 1], len(heading)) * (35 + random.exponential(130, len(heading)))
        middles = np.r_[lines.xyz[rows], near] + out[:, None] * leftward(heading)
        spread = random.normal(size=(len(heading), _TREES_IN_GROVE, 2)) * random.uniform(
            [10, 4], [45, 13], (len(heading), 1, 2)
        )
        spots = (middles[:, None] + spread @ np.stack([forward(heading), leftward(heading)], axis=1)).reshape(
            -1, 3
        )
        spots = spots[self._clearance.free(spots, _TREE_CLEAR_M) & self._unbuilt(spots)]
        spots = spots[
            ~shapely.contains_xy(shapely.union_all(self._fronts).buffer(_VIEW_CLEAR_M), *spots.T[:2])
        ]
        return self._grounded(spots), random.uniform(7, 14, len(spots))

    def _unbuilt(self, xyz: Floats) -> Bools:
        return ~shapely.contains_xy(shapely.union_all(self._taken).buffer(7), xyz[:, 0], xyz[:, 1])

    def _grounded(self, xyz: Floats) -> Floats:
        return np.c_[xyz[:, :2], self._terrain.height_m(xyz)]


def _beyond(spots: Floats, mast: Floats) -> Floats:
    return spots[np.hypot(*(spots - mast)[:, :2].T) > 0.9 * _MAST_PITCH_M]
