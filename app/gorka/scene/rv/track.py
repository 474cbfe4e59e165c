"""Rails and sleepers under near vehicles, coloured and bent. They take the place of the ordinary ones."""

from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gorka.arrays import Floats, Ints, frozen
from gorka.scene.drawing import palette
from gorka.scene.drawing import shaders as ordinary
from gorka.scene.drawing.glsl import SLEEPER_HALF_M
from gorka.scene.drawing.layers import DrawOrder, Layer, Layers
from gorka.scene.drawing.mesh import EMPTY, Mesh, about, box, join, split, unit
from gorka.scene.rv import shaders
from gorka.scene.rv.panels import Panels
from gorka.scene.rv.track_kernel import READING, SINKS, stamp
from gorka.scene.track.permanent_way import BALLAST_TOP_M, RAIL_HALF_M, SLEEPER_TOP_M
from gorka.trackstress.bed import TrackBed
from gorka.trackstress.ground import SLEEPER_UNDERSIDE_M
from gorka.trackstress.mechanics.bed_kernel import SPANS

_CLEAR_M = 0.03  # sleepers sink by so much before the ballast goes with them
_COVER_M = -0.11  # over the ordinary sleepers, and the marks that lie on them
_RAIL = 2.0  # as the shader tells one from a sleeper
_OVERLAP = 1.03  # of a piece of rail, so that none gapes in a curve
_UNBENT, _UNDYED = np.zeros((0, 0)), np.zeros((0, 0, 0), np.float32)


def bed_halves_m(gauge_m: float) -> tuple[float, float]:
    """Return half the length of a sleeper, and half the width of the ballast's top."""
    return gauge_m / 2 + 0.58, gauge_m / 2 + 0.88


def ballast_sunk_m(sunk_m: Floats) -> Floats:
    return np.maximum(sunk_m - _CLEAR_M, 0)


class _Pattern:
    """The mesh of one sleeper's part of the track. x is in spans, y to the left and z from rail level."""

    def __init__(self, mesh: Mesh) -> None:
        span = np.rint((mesh.points[:, 0] + 0.5) * (SPANS - 1))
        reading = 2 * span + (mesh.points[:, 1] < 0)  # among a sleeper's [span, side]
        self.vertices = np.c_[mesh.points, mesh.normals, mesh.colours, reading, np.ones(len(span))]
        self.triangles = mesh.triangles


class BentTrack:
    def __init__(self, layers: Layers, bed: TrackBed, panels: Panels) -> None:
        self._origin, self._panels = layers.origin, panels
        gauge_m = bed.station.gauge_m
        self._patterns = _track(gauge_m, True), _track(gauge_m, False)
        (end_m, top_m), rail_m = bed_halves_m(gauge_m), gauge_m / 2 + RAIL_HALF_M
        across = np.c_[[-top_m, -end_m, end_m, top_m], np.full(4, BALLAST_TOP_M)]
        self._trough, self._lid = (
            _Pattern(_swept(own, palette.BALLAST, 2)) for own in (across, across[[0, 3]])
        )
        self._trough.vertices[:, SINKS] = np.abs(self._trough.vertices[:, 1]) < top_m - 0.01
        ridge = np.array([(-0.13, _COVER_M), (-0.08, 0.01), (0.08, 0.01), (0.13, _COVER_M)])
        slab = [(-top_m, BALLAST_TOP_M), (-end_m, _COVER_M), (end_m, _COVER_M), (top_m, BALLAST_TOP_M)]
        sections = [slab, *(ridge + np.array([side * rail_m, 0]) for side in (-1, 1))]
        self._cover = _Pattern(join(_swept(section, palette.BALLAST, 2) for section in sections))
        self._solids = Layer(layers, shaders.TRACK, DrawOrder.HOLLOWS)
        self._ballast = Layer(layers, ordinary.BALLAST, DrawOrder.HOLLOWS)
        self._lids = Layer(layers, shaders.UNSEEN, DrawOrder.LIDS)
        self._covers = Layer(layers, shaders.UNSEEN, DrawOrder.COVERS)
        self._covered = b""

    def show(self, panels: Ints, sleepers: Ints, close: int, sunk_m: Floats, colours: NDArray) -> None:
        """Draw some panels, which have these sleepers. The first `close` sleepers are in full detail.

        `sunk_m` is [sleeper, span, side], and so are `colours`, which are as opaque as they are strong.
        """
        if not len(panels):
            self.hide()
            return
        frames, (fine, plain) = self._panels.sleeper_frames, self._patterns
        sunk_m, colours = sunk_m.reshape(-1, 2 * SPANS), colours.reshape(-1, 2 * SPANS, 4)
        parts = (fine, close), (plain, len(sleepers) - close)
        self._solids.set_packed(self._copies(parts, frames, sleepers, sunk_m, colours))
        if self._covered != panels.tobytes():
            self._covered = panels.tobytes()
            self._covers.set_packed(self._copies(((self._cover, len(panels)),), self._panels.frames, panels))
        trough = lids = EMPTY
        if sunk_m.max() > _CLEAR_M:
            rows = np.flatnonzero((sunk_m := ballast_sunk_m(sunk_m)).any(axis=1))
            trough = self._copies(((self._trough, len(rows)),), frames, sleepers[rows], sunk_m[rows])
            lids = self._copies(((self._lid, len(rows)),), frames, sleepers[rows])
        self._ballast.set_packed(trough)
        self._lids.set_packed(lids)

    def hide(self) -> None:
        self._covered = b""
        for layer in (self._solids, self._ballast, self._lids, self._covers):
            layer.set_packed(EMPTY)

    def _copies(
        self,
        parts: tuple[tuple[_Pattern, int], ...],
        frames: Floats,
        chosen: Ints,
        sunk_m: Floats = _UNBENT,
        dyes: NDArray = _UNDYED,
    ) -> Mesh:
        """Return so many copies of each pattern, at the chosen frames in turn."""
        size = sum(count * len(pattern.vertices) for pattern, count in parts)
        columns, copy, vertex = [np.empty((size, width), np.float32) for width in (3, 3, 4)], 0, 0
        for pattern, count in parts:
            own, (points, normals, colours) = slice(copy, copy + count), (each[vertex:] for each in columns)
            given = pattern.vertices, frames, chosen[own], self._origin, sunk_m[own], dyes[own]
            stamp(*given, points, normals, colours)
            copy, vertex = copy + count, vertex + count * len(pattern.vertices)
        return Mesh(columns[0], columns[1], columns[2], _triangles(parts))


@lru_cache(maxsize=32)
def _triangles(parts: tuple[tuple[_Pattern, int], ...]) -> NDArray:
    """The same array is not handed to VTK twice."""
    found, first = [], 0
    for pattern, count in parts:
        starts = first + len(pattern.vertices) * np.arange(count, dtype=np.int32)
        found.append((pattern.triangles.astype(np.int32).ravel() + starts[:, None]).reshape(-1, 3))
        first += count * len(pattern.vertices)
    return frozen(np.concatenate(found))


def _track(gauge_m: float, close: bool) -> _Pattern:
    half, end_m = RAIL_HALF_M + 0.005, bed_halves_m(gauge_m)[0]
    section = np.array([(-0.075, SLEEPER_TOP_M - 0.02), (-half, 0), (half, 0), (0.075, SLEEPER_TOP_M - 0.02)])
    colours = [
        (*own[:3], _RAIL) for own in (palette.RAIL_SIDE, palette.STEEL, palette.STEEL, palette.RAIL_SIDE)
    ]
    rails = [
        _swept(section + np.array([side * (gauge_m / 2 + RAIL_HALF_M), 0]), colours, SPANS if close else 2)
        for side in (-1, 1)
    ]
    height = -SLEEPER_UNDERSIDE_M, SLEEPER_TOP_M
    sleeper = box(about(2 * SLEEPER_HALF_M), about(end_m), height, palette.SLEEPER)
    if not close:
        top = np.flatnonzero(sleeper.normals[:, 2] > 0.5)
        sleeper = Mesh(sleeper.points[top], sleeper.normals[top], sleeper.colours[top], split(np.arange(4)))
    pattern = _Pattern(join([sleeper, *rails]))
    pattern.vertices[: len(sleeper.points), READING] = 2 * (SPANS // 2) + (sleeper.points[:, 1] < 0)
    return pattern


def _swept(section: ArrayLike, colours: ArrayLike, rings: int) -> Mesh:
    """Return a smooth skin over (left, up) corners that run from right to left, one span long."""
    corners = np.asarray(section, float)
    count = len(corners)
    along = _OVERLAP * np.linspace(-0.5, 0.5, rings).repeat(count)
    faces = np.pad(unit(np.diff(corners, axis=0))[:, ::-1] * [-1, 1], ((1, 1), (0, 0)), "edge")
    normals = np.c_[np.zeros(count), unit(faces[1:] + faces[:-1])]
    first = (count * np.arange(rings - 1)[:, None] + np.arange(count - 1)).reshape(-1, 1)
    return Mesh(
        np.c_[along, np.tile(corners, (rings, 1))],
        np.tile(normals, (rings, 1)),
        np.tile(np.broadcast_to(colours, (count, 4)), (rings, 1)),
        split(first + np.array([0, count, count + 1, 1])),
    )
