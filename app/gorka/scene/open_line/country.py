"""An open line laid out in space, and made-up country along a stretch of it."""

import numpy as np
from scipy.integrate import cumulative_trapezoid

from gorka.arrays import Floats
from gorka.longtrain.dynamics.line import OpenLine
from gorka.model.track.geometry import Geometry
from gorka.scene.drawing import palette, shaders
from gorka.scene.drawing.layers import DrawOrder, Layer, Layers
from gorka.scene.drawing.lines import Lines, forward, leftward
from gorka.scene.drawing.mesh import Mesh, join, placed, split
from gorka.scene.drawing.tiles import Tiled, Tiles
from gorka.scene.drawing.view import View
from gorka.scene.terrain import buildings as models
from gorka.scene.terrain.landscape import sky
from gorka.scene.terrain.terrain import FAR_M, TOE_M
from gorka.scene.track.permanent_way import PermanentWay

_STEP_M = 4.0
_CELL_M = 100.0  # of the ground
_BANK_M, _LEVEL_M = 1.6, 150.0  # the ground lies so far under the rails, and is level so far from them
_OUTSKIRTS_M = np.geomspace(_CELL_M, 2e5, 16)
_TREES_M = 14.0  # of line, for each


class LineInSpace:
    def __init__(self, line: OpenLine, from_m: float, to_m: float) -> None:
        self._places_m = places_m = np.arange(from_m, to_m + _STEP_M, _STEP_M)
        heading = cumulative_trapezoid(line.curvature(places_m), dx=_STEP_M, initial=0)
        east, north = cumulative_trapezoid([np.cos(heading), np.sin(heading)], dx=_STEP_M, initial=0)
        self._columns = east, north, line.height_m(places_m), heading

    def locate(self, places_m: Floats | float) -> tuple[Floats, Floats]:
        """Return points at rail level, and headings."""
        *xyz, heading = (np.interp(places_m, self._places_m, column) for column in self._columns)
        return np.stack(xyz, axis=-1), np.asarray(heading)


class Country:
    def __init__(
        self, layers: Layers, course: LineInSpace, from_m: float, to_m: float, gauge_m: float
    ) -> None:
        count = round(to_m - from_m) + 1
        xyz, heading = course.locate(np.linspace(from_m, to_m, count))
        lines = Lines(Geometry(np.array([to_m - from_m]), np.array([0, count]), xyz, heading))
        self._way = PermanentWay(layers, lines, gauge_m, np.zeros((count, 2), bool), np.zeros(count, bool))
        self._track = xyz[:: round(_CELL_M)]
        self._slope = max(0.02, 1.2 * float(np.abs(np.diff(self._track[:, 2])).max()) / _CELL_M)
        pieces, top_m = lines.pieces(lines.corners(0.1, 60)), gauge_m / 2 + 3.6
        formation = lines.sweep(pieces, [(-top_m, TOE_M), (top_m, TOE_M)], (3.5,) * 4)
        right = np.array([(-top_m - 30, TOE_M - 15), (-top_m, TOE_M)])
        banks = [lines.sweep(pieces, side, (11.0,) * 4) for side in (right, right[::-1] * [-1, 1])]
        Layer(layers, shaders.GROUND, DrawOrder.GROUND).set(join([formation, *banks, self._ground()]))
        Layer(layers, shaders.SKY, DrawOrder.SKY).set(sky(layers))

        # A tree depends on its place alone, so that it stays where it is when the next stretch is built.
        slots = np.arange(from_m // _TREES_M + 1, to_m // _TREES_M)
        luck = np.sin(slots[:, None] * [12.9898, 78.233, 37.719]) * 43758.5453 % 1
        feet, along = course.locate(slots * _TREES_M)
        aside_m = np.where(luck[:, 0] < 0.7, -30, 90) * (1 + 5 * luck[:, 1] ** 2)
        feet = feet + aside_m[:, None] * leftward(along)
        feet[:, 2], heights_m = self.ground_m(feet) - 0.4, 7 + 8 * luck[:, 2]
        kept = np.sin(slots / 19) + np.sin(slots / 47) > -0.3  # in groves
        feet, heights_m, slots = feet[kept], heights_m[kept], slots[kept].astype(int)
        tree, paint = models.tree(True), np.array(palette.FOLIAGE)[slots % len(palette.FOLIAGE)]
        levels = [(np.inf, lambda own: placed(tree, feet[own], slots[own], heights_m[own, None], paint[own]))]
        self._woods = Tiled(Layer(layers, shaders.SOLID), Tiles(feet, heights_m, 400), levels)

    def update(self, view: View, detail: float) -> None:
        self._way.update(view, detail)
        self._woods.update(view, detail)

    def ground_m(self, points: Floats) -> Floats:
        """The line runs along a shallow valley, so the ground never covers it."""
        away_m = np.linalg.norm(points[..., None, :2] - self._track[:, :2], axis=-1)
        heights_m = self._track[:, 2] + self._slope * np.maximum(away_m - _LEVEL_M, 0)
        return np.minimum(heights_m.min(axis=-1), self._track[:, 2].max()) - _BANK_M

    def _ground(self) -> Mesh:
        east, north, _ = self._track[-1] - self._track[0]
        axes = np.array([forward(chord := np.arctan2(north, east)), leftward(chord)])
        ticks = [
            np.r_[
                own.min() - _OUTSKIRTS_M[::-1],
                np.linspace(own.min(), own.max() + 1, int(np.ptp(own) / _CELL_M) + 2),
                own.max() + _OUTSKIRTS_M,
            ]
            for own in axes @ self._track.T
        ]
        points = np.stack(np.meshgrid(*ticks, indexing="ij"), axis=-1) @ axes
        points[..., 2] = [self.ground_m(row) for row in points]
        index = np.arange(points[..., 0].size).reshape(points.shape[:2])
        corners = np.stack([index[:-1, :-1], index[1:, :-1], index[1:, 1:], index[:-1, 1:]], axis=-1)
        up, far = np.tile([0.0, 0, 1], (index.size, 1)), np.full((index.size, 4), FAR_M)
        return Mesh(points.reshape(-1, 3), up, far, split(corners))
