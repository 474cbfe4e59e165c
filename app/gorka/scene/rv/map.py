"""The map: all track in the colours of its control points, and pins at some of those."""

import numpy as np
from numpy.typing import NDArray

from gorka.arrays import Floats, Ints
from gorka.scene.drawing import palette
from gorka.scene.drawing.layers import DrawOrder, Layer, Layers
from gorka.scene.drawing.lines import Lines, strokes
from gorka.scene.drawing.mesh import EMPTY, Mesh
from gorka.scene.drawing.shadows import squares
from gorka.scene.drawing.view import View
from gorka.scene.rv import shaders
from gorka.scene.rv.history import PointHistory
from gorka.scene.rv.scales import PAST
from gorka.trackstress.bed import TrackBed

_HALF_M = 1.35
_LEVEL = np.array([0, 0, -0.15])  # on the sleepers, so that near rails show
PIN_SHARE = 1 / 34  # of the height of the picture


class TrackMap:
    def __init__(self, layers: Layers, bed: TrackBed) -> None:
        lines = Lines(bed.station.geometry)
        self._layer, point = Layer(layers, shaders.STRIP, DrawOrder.STRESS), bed.tables.cells["point"]
        pieces = lines.pieces(lines.corners(0.25, 90) | (np.diff(point, prepend=-1) != 0))
        self._point, rows = point[pieces.start], np.array(pieces).T
        mesh = self._layer.packed(strokes(lines.xyz[rows] + _LEVEL, lines.heading[rows], _HALF_M, PAST))
        mesh.normals[:, 2] = 1  # over far vehicles
        self._points, self._normals = mesh.points.reshape(-1, 4, 3), mesh.normals.reshape(-1, 4, 3)
        self._pixel_m = layers.visibility.add(lines.middles(pieces), lines.lengths_m(pieces) / 2 + _HALF_M)
        self._drawn: tuple[Floats, Floats] | None = None
        self.colours: NDArray = np.zeros((len(bed.points), 4), np.float32)  # clear where nothing is shown

    def show(self, history: PointHistory, time_s: float, view: View) -> None:
        values, pixel_m = history.at(time_s), self._pixel_m(view)
        if self._drawn and self._drawn[0] is values and np.array_equal(self._drawn[1], pixel_m):
            return
        self._drawn, past, blank = (values, pixel_m), history.past(values), history.blank(values)
        self.colours = history.scale.colours(np.where(blank, 0, values), past)
        self.colours[blank, 3] = 0
        seen = np.flatnonzero((pixel_m < np.inf) & ~blank[self._point])
        seen = seen[past[self._point[seen]].argsort(kind="stable")]  # where strips overlap, the worst shows
        points, normals = (own.take(seen, 0).reshape(-1, 3) for own in (self._points, self._normals))
        colours = self.colours.take(self._point[seen].repeat(4), 0)
        triangles = (4 * np.arange(len(seen))[:, None] + [0, 2, 3, 0, 3, 1]).reshape(-1, 3)
        self._layer.set_packed(Mesh(points, normals, colours, triangles))

    def hide(self) -> None:
        self._drawn = None
        self._layer.set_packed(EMPTY)


class Pins:
    def __init__(self, layers: Layers) -> None:
        self._layer = Layer(layers, shaders.PIN, DrawOrder.HALOS)
        self._drawn: tuple | None = None

    def show(self, xyz_m: Floats, passed: Ints, chosen: int | None, height_px: int) -> None:
        """Stand a pin on each point that has passed a limit, and a larger one on the chosen."""
        if self._drawn == (key := (passed.tobytes(), chosen, height_px)):
            return
        self._drawn, own = key, [] if chosen is None else [chosen]
        points = np.r_[passed, own].astype(np.int64)
        corners, triangles = squares(len(points))
        places = corners * [1, 0.5, 0] + [0, 0.5, PIN_SHARE * height_px]
        colours = np.full((len(places), 4), PAST)
        colours[4 * len(passed) :], places[4 * len(passed) :, 2] = palette.CHOSEN, 1.5 * PIN_SHARE * height_px
        self._layer.set(Mesh(xyz_m[points].repeat(4, 0), places, colours, triangles))

    def hide(self) -> None:
        self._drawn = None
        self._layer.set(EMPTY)
