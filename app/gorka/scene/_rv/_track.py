"""Rails and sleepers under near vehicles, coloured and bent. They take the place of the ordinary ones."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gorka._arrays import Floats, Ints
from gorka.analysis._stress._bed import TrackBed
from gorka.analysis._stress._ground import SLEEPER_UNDERSIDE_M
from gorka.physics._bed_kernel import SPANS
from gorka.scene import _palette as palette
from gorka.scene import _shaders as ordinary
from gorka.scene._glsl import SLEEPER_HALF_M
from gorka.scene._mesh import EMPTY, Mesh, about, box, join, split, unit
from gorka.scene._permanent_way import BALLAST_TOP_M, RAIL_HALF_M, SLEEPER_TOP_M
from gorka.scene._rv import _shaders as shaders
from gorka.scene._rv._panels import Panels
from gorka.scene._stage import Layer, Order, Stage

_CLEAR_M = 0.03  # sleepers sink by so much before the ballast goes with them
_COVER_M = -0.11  # over the ordinary sleepers, and the marks that lie on them
_RAIL = 2.0  # as the shader tells one from a sleeper
_OVERLAP = 1.03  # of a piece of rail, so that none gapes in a curve


def bed_halves_m(gauge_m: float) -> tuple[float, float]:
    """Return half the length of a sleeper, and half the width of the ballast's top."""
    return gauge_m / 2 + 0.58, gauge_m / 2 + 0.88


def ballast_sunk_m(sunk_m: Floats) -> Floats:
    return np.maximum(sunk_m - _CLEAR_M, 0)


class _Pattern(NamedTuple):
    """The mesh of one sleeper's part of the track. x is in spans, y to the left and z from rail level."""

    mesh: Mesh
    reading: Ints  # [vertex] among a sleeper's [span, side]


class BentTrack:
    def __init__(self, stage: Stage, bed: TrackBed, panels: Panels) -> None:
        self._origin, self._bed, self._panels = stage.origin, bed, panels
        gauge_m = bed.station.gauge_m
        self._patterns = _track(gauge_m, True), _track(gauge_m, False)
        (end_m, top_m), rail_m = bed_halves_m(gauge_m), gauge_m / 2 + RAIL_HALF_M
        across = np.c_[[-top_m, -end_m, end_m, top_m], np.full(4, BALLAST_TOP_M)]
        self._trough = _pattern(_swept(across, palette.BALLAST, 2))
        self._sinks = np.abs(self._trough.mesh.points[:, 1]) < top_m - 0.01
        self._lid = _swept(across[[0, 3]], palette.BALLAST, 2)
        ridge = np.array([(-0.13, _COVER_M), (-0.08, 0.01), (0.08, 0.01), (0.13, _COVER_M)])
        slab = [(-top_m, BALLAST_TOP_M), (-end_m, _COVER_M), (end_m, _COVER_M), (top_m, BALLAST_TOP_M)]
        sections = [slab, *(ridge + np.array([side * rail_m, 0]) for side in (-1, 1))]
        self._cover = join(_swept(section, palette.BALLAST, 2) for section in sections)
        self._solids = Layer(stage, shaders.TRACK, Order.HOLLOWS)
        self._ballast = Layer(stage, ordinary.BALLAST, Order.HOLLOWS)
        self._lids = Layer(stage, shaders.UNSEEN, Order.LIDS)
        self._covers = Layer(stage, shaders.UNSEEN, Order.COVERS)
        self._laid: tuple[object, Mesh, Ints] | None = None

    def show(self, panels: Ints, close: int, sunk_m: Floats, colours: NDArray) -> None:
        """Draw the sleepers of some panels, the first `close` sleepers in full detail.

        `sunk_m` is [sleeper, span, side], and so are `colours`, which are as opaque as they are strong.
        """
        if not len(panels):
            self.hide()
            return
        key = panels.tobytes(), close
        if self._laid is None or self._laid[0] != key:
            self._laid = key, *self._lay(panels, close)
        _, mesh, reading = self._laid
        points, own = mesh.points.copy(), colours.reshape(-1, 4).take(reading, 0)
        points[:, 2] -= sunk_m.ravel().take(reading)
        strength = own[:, 3].copy()
        own -= mesh.colours
        own *= strength[:, None]
        own += mesh.colours
        own[:, 3] = strength + mesh.colours[:, 3]
        self._solids.set_packed(Mesh(points, mesh.normals, own, mesh.triangles))
        self._sink_ballast(self._panels.sleepers(panels), ballast_sunk_m(sunk_m).reshape(len(sunk_m), -1))

    def hide(self) -> None:
        self._laid = None
        for layer in (self._solids, self._ballast, self._lids, self._covers):
            layer.set_packed(EMPTY)

    def _lay(self, panels: Ints, close: int) -> tuple[Mesh, Ints]:
        own = self._panels
        frames = self._frames(sleepers := own.sleepers(panels))
        parts = list(zip(self._patterns, np.split(np.arange(len(sleepers)), [close]), strict=True))
        mesh = join(_copies(pattern.mesh, frames[rows]) for pattern, rows in parts)
        reading = [(2 * SPANS * rows[:, None] + pattern.reading).ravel() for pattern, rows in parts]
        for column in mesh:
            column.flags.writeable = False  # so it is handed to VTK only once
        frames = _frames(own.xyz_m[panels] - self._origin, own.way[panels], own.length_m[panels])
        self._covers.set_packed(_copies(self._cover, frames))
        return mesh, np.concatenate(reading)

    def _sink_ballast(self, sleepers: Ints, sunk_m: Floats) -> None:
        rows = np.flatnonzero(sunk_m.any(axis=1))
        trough = lids = EMPTY
        if len(rows):
            frames = self._frames(sleepers[rows])
            trough, lids = _copies(self._trough.mesh, frames), _copies(self._lid, frames)
            trough.points[:, 2] -= (sunk_m[rows][:, self._trough.reading] * self._sinks).ravel()
        self._ballast.set_packed(trough)
        self._lids.set_packed(lids)

    def _frames(self, sleepers: Ints) -> NDArray:
        xyz_m, way = self._panels.place(sleepers)
        return _frames(xyz_m - self._origin, way, self._bed.tables.sleepers["span_m"][sleepers])


def _frames(xyz_m: Floats, way: Floats, length_m: Floats) -> NDArray:
    """Return [copy, 4, 3]: where a pattern's three axes go, and its origin."""
    frames = np.zeros((len(way), 4, 3), np.float32)
    frames[:, 0], frames[:, 3] = way * length_m[:, None], xyz_m
    frames[:, 1, 0], frames[:, 1, 1], frames[:, 2, 2] = -way[:, 1], way[:, 0], 1
    return frames


def _copies(mesh: Mesh, frames: NDArray) -> Mesh:
    count, size = len(frames), len(mesh.points)
    points = np.c_[mesh.points, np.ones(size)].astype(np.float32) @ frames
    normals = mesh.normals.astype(np.float32) @ frames[:, :3]
    triangles = mesh.triangles.astype(np.int32) + size * np.arange(count, dtype=np.int32)[:, None, None]
    colours = np.tile(mesh.colours.astype(np.float32), (count, 1))
    return Mesh(points.reshape(-1, 3), normals.reshape(-1, 3), colours, triangles.reshape(-1, 3))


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
    mesh, reading = _pattern(join([sleeper, *rails]))
    reading[: len(sleeper.points)] = 2 * (SPANS // 2) + (sleeper.points[:, 1] < 0)
    return _Pattern(mesh, reading)


def _pattern(mesh: Mesh) -> _Pattern:
    span = np.rint((mesh.points[:, 0] + 0.5) * (SPANS - 1)).astype(np.int64)
    return _Pattern(mesh, 2 * span + (mesh.points[:, 1] < 0))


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
