"""Places a hump tower, a depot, stores, masts and trees where the track leaves room for them."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import shapely

from gorka._arrays import Bools, Floats
from gorka.scene import _buildings as models
from gorka.scene._lines import Lines, forward, leftward
from gorka.scene._mesh import Mesh
from gorka.scene._site import Site
from gorka.scene._survey import Survey, plot_corners
from gorka.scene._terrain import Terrain

_PLOT_CLEAR_M, _MAST_CLEAR_M, _TREE_CLEAR_M = 6.0, 3.2, 15.0  # from the middle of any track
_MAST_PITCH_M = 110.0
_GROVES, _TREES_IN_GROVE = 150, 13


class Building(NamedTuple):
    model: Callable[[], Mesh]
    size_m: tuple[float, float, float]
    xyz: Floats
    heading: float


class Layout:
    """Where everything stands. It follows from the track alone, so it is the same in every picture."""

    def __init__(self, lines: Lines, terrain: Terrain, survey: Survey, site: Site) -> None:
        self._terrain, self._survey, self._site = terrain, survey, site
        self._axes = np.array([forward(site.heading), leftward(site.heading)])
        self._taken: list[shapely.Polygon] = []
        self.buildings: list[Building] = []
        along = (site.points - site.crest) @ self._axes[0]
        begin, end = float(along.min()), float(along.max())
        if site.hump:  # on the left, where it does not stand in front of the named cameras
            self._build(models.hump_tower, (17, 10, 12), 42, 1)
        wanted = [
            (models.depot, (74, 26, 11), 0.5, 1),
            (models.office, (27, 12, 9), 0.3, 1),
            (models.store, (49, 20, 7), 0.66, 1),
            (models.store, (49, 20, 7), 0.74, 1),
            (models.store, (49, 20, 7), 0.56, -1),
            (models.office, (27, 12, 9), 0.85, -1),
        ]
        for model, size_m, share, side in wanted:
            self._build(model, size_m, begin + share * (end - begin), side)
        self.masts = self._masts(lines, begin, end)
        self.trees, self.tree_heights_m = self._trees(lines)

    def _build(
        self, model: Callable[[], Mesh], size_m: tuple[float, float, float], along_m: float, side: int
    ) -> None:
        """Take the free and fairly level plot that is nearest to the yard's axis at a place along it."""
        shift, out = np.mgrid[-60:61:20, 8:420:4].reshape(2, -1)
        order = np.argsort(out + 0.4 * np.abs(shift), kind="stable")
        middles = self._site.crest + np.c_[along_m + shift, side * out][order] @ self._axes
        for batch in np.array_split(middles, 6):
            corners = plot_corners(batch, self._site.heading, size_m)
            ground = self._terrain.height_m(corners)
            plots = shapely.polygons(corners)
            good = (np.ptp(ground, axis=1) < 2.0) & ~shapely.dwithin(plots, shapely.union_all(self._taken), 8)
            good[good] = self._survey.free_plots(plots[good], _PLOT_CLEAR_M)
            if good.any():
                first = good.argmax()
                self._taken.append(plots[first])
                xyz = np.append(batch[first, :2], ground[first].max())
                self.buildings.append(Building(model, size_m, xyz, self._site.heading))
                return

    def _masts(self, lines: Lines, begin_m: float, end_m: float) -> Floats:
        """Return rows of masts across the yard, in the gaps between tracks and along its edges."""
        across = (self._site.points - self._site.crest) @ self._axes[1]
        out = np.arange(across.min() - 40, across.max() + 40, 1.0)
        found = []
        for along_m in np.arange(begin_m + 0.9 * _MAST_PITCH_M, end_m, _MAST_PITCH_M):
            spots = self._site.crest + np.c_[np.full(len(out), along_m), out] @ self._axes
            good = self._survey.free(spots, _MAST_CLEAR_M + 0.6) & ~self._survey.free(
                spots, _MAST_CLEAR_M + 3
            )
            last = -np.inf
            for index in np.flatnonzero(good & self._unbuilt(spots)):
                if out[index] - last > 45:
                    found.append(spots[index])
                    last = out[index]
        return self._grounded(np.array(found).reshape(-1, 3))

    def _trees(self, lines: Lines) -> tuple[Floats, Floats]:
        """Return groves and belts: half of them around the yard, and the rest along all the lines."""
        random = np.random.default_rng(0)
        rows = random.integers(len(lines.xyz), size=_GROVES // 2)
        near = random.choice(self._site.points, _GROVES // 2)
        heading = np.r_[lines.heading[rows], np.full(len(near), self._site.heading)]
        out = random.choice([-1, 1], len(heading)) * (35 + random.exponential(130, len(heading)))
        middles = np.r_[lines.xyz[rows], near] + out[:, None] * leftward(heading)
        spread = random.normal(size=(len(heading), _TREES_IN_GROVE, 2)) * random.uniform(
            [10, 4], [45, 13], (len(heading), 1, 2)
        )
        spots = (middles[:, None] + spread @ np.stack([forward(heading), leftward(heading)], axis=1)).reshape(
            -1, 3
        )
        spots = spots[self._survey.free(spots, _TREE_CLEAR_M) & self._unbuilt(spots)]
        return self._grounded(spots), random.uniform(7, 14, len(spots))

    def _unbuilt(self, xyz: Floats) -> Bools:
        return ~shapely.contains_xy(shapely.union_all(self._taken).buffer(7), xyz[:, 0], xyz[:, 1])

    def _grounded(self, xyz: Floats) -> Floats:
        return np.c_[xyz[:, :2], self._terrain.height_m(xyz)]
