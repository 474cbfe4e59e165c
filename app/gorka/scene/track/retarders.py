"""Retarders: a trough with cylinders, and beams that close on the wheels and turn amber as they press."""

import numpy as np

from gorka.arrays import Floats, frozen
from gorka.model.track.station import Station
from gorka.recording.state.playback import State
from gorka.scene.drawing import palette, shaders
from gorka.scene.drawing.layers import PAINT, DrawOrder, Instances, Layer, Layers
from gorka.scene.drawing.lines import leftward, strokes
from gorka.scene.drawing.mesh import Mesh, about, both, box, join, turned
from gorka.scene.drawing.view import View
from gorka.scene.track.permanent_way import RAIL_HALF_M

_SECTION_M = 2.1
_OPEN_M, _CLOSED_M = 0.33, 0.14  # from the middle of the rail to that of a beam
_RELEASED = palette.colour("aab3ba")
_PIT = palette.colour("39424b")
_GLOW = np.array([0.6, 0.4])  # of the amber, by shutting and by pressure
_PIT_COLOURS = np.r_[[(*_PIT[:3], 0.9)], np.outer(_GLOW, np.subtract(palette.BRAKING, _PIT) * [1, 1, 1, 0])]
_LARGEST_PIXEL_M, _CYLINDERS_PIXEL_M = 0.2, 0.1
_ALONG = np.linspace(0, 1, 5)
_BEAMS = np.array([(-1, -1, 1, 1), (-1, 1, -1, 1)])  # the rail, and the side of it, of the four in a section


class Retarders:
    def __init__(self, layers: Layers, station: Station) -> None:
        self._rail_m = station.gauge_m / 2 + RAIL_HALF_M
        table = np.array([(r.edge, r.start_m, r.end_m - r.start_m) for r in station.retarders]).reshape(-1, 3)
        edge, start_m, length_m = table[:, 0].astype(np.int64), table[:, 1], table[:, 2]
        self._line = station.geometry.locate(
            np.repeat(edge[:, None], len(_ALONG), axis=1), start_m[:, None] + length_m[:, None] * _ALONG
        )
        self.bars: Floats = self._line[0][:, [0, -1]]

        # Short sections, which follow a curve or a break of gradient.
        counts = np.ceil(length_m / _SECTION_M).astype(np.int64)
        self._owner = owner = np.repeat(np.arange(len(edge)), counts)
        each_m = (length_m / counts)[owner]
        begin_m = start_m[owner] + (np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]) * each_m
        self._xyz, self._heading = station.geometry.locate(edge[owner], begin_m + each_m / 2)
        self._pitch = 2 * (station.geometry.locate(edge[owner], begin_m)[0] - self._xyz)[:, 2] / each_m
        self._scale = np.c_[each_m / _SECTION_M, np.ones((len(owner), 2))]
        self._pressure = np.zeros(len(edge))
        self._parts, self._pits = Instances(layers), Layer(layers, shaders.RIBBON, DrawOrder.MARKS)
        self._drive, self._beam = self._parts.add_model(_drive(self._rail_m)), self._parts.add_model(_beam())
        self._drives = self._parts.copies(self._drive, self._xyz, self._heading, self._pitch, self._scale)
        # The beams of a section when released, and what shutting and what full pressure add to that.
        released, shut, pressed = (self._beams_at(*shares) for shares in ((0, 0), (1, 0), (1, 1)))
        self._beams = np.stack([released, shut - released, pressed - shut], axis=1)
        troughs = strokes(self._line[0] - [0, 0, 0.14], self._line[1], self._rail_m + 0.95, 0.0)
        self._troughs = Mesh._make(map(frozen, self._pits.packed(troughs)))  # so that VTK is given them once
        self._pixel_m = layers.visibility.add(self._line[0][:, 2], 55.0)
        self._view: View | None = None
        self._near = self._close = np.zeros(0, np.int64)
        self._drawn: tuple[bytes, ...] | None = None

    def show(self, state: State) -> None:
        self._pressure = state.retarder_pressure

    def update(self, view: View, detail: float) -> None:
        if view is not self._view:
            self._view, pixel_m = view, self._pixel_m(view)[self._owner] / detail
            self._near, self._close = (
                (pixel_m < most).nonzero()[0] for most in (_LARGEST_PIXEL_M, _CYLINDERS_PIXEL_M)
            )
        near, close = self._near, self._close
        if self._drawn == (drawn := (near.tobytes(), close.tobytes(), self._pressure.tobytes())):
            return
        self._drawn = drawn
        # The beams have touched the wheels by the lowest stage; more pressure only shows in the colour.
        shut = np.minimum(self._pressure * 4, 1)
        shares = np.array([shut, self._pressure])
        pits = (_PIT_COLOURS[0] + shares.T @ _PIT_COLOURS[1:]).repeat(2 * len(_ALONG), axis=0)
        self._pits.set_packed(self._troughs._replace(colours=pits))
        weights = np.array([np.ones(len(shut)), *shares], np.float32).T.take(self._owner[near], 0)
        beams = weights[:, None] @ self._beams.take(near, 0)
        self._parts.show(self._drives.take(close, 0), beams.reshape(-1, self._drives.shape[1]))

    def _beams_at(self, shut: float, pressure: float) -> Floats:
        """Return the four copies of each section, side by side."""
        count = len(self._owner)
        section, rail, side = np.arange(count).repeat(4), *np.tile(_BEAMS, count)
        left_m = rail * self._rail_m + side * (_OPEN_M + (_CLOSED_M - _OPEN_M) * shut)
        xyz = self._xyz[section] + leftward(self._heading[section]) * left_m[:, None] + [0, 0, 0.09 * shut]
        table = self._parts.copies(
            self._beam, xyz, self._heading[section], self._pitch[section], self._scale[section]
        )
        glow = _GLOW @ [shut, pressure]
        table[:, PAINT] = 255 * np.add(_RELEASED, glow * np.subtract(palette.BRAKING, _RELEASED))[:3]
        return table.reshape(count, 4 * table.shape[1])


def _beam() -> Mesh:
    return box(about(_SECTION_M / 2), about(0.08), (-0.2, 0.07), palette.paint())


def _drive(rail_m: float) -> Mesh:
    """Return the cylinders and levers of one section."""
    side = [
        turned(2, (0, rail_m + 0.85, 0), [(-0.5, 0.24), (0.08, 0.24)], palette.STEEL, 7),
        box(about(0.12), (rail_m + 0.2, rail_m + 0.7), (-0.2, -0.02), palette.IRON),
    ]
    return join([both(*side), box(about(0.16), about(rail_m + 0.6), (-0.3, -0.09), palette.IRON)])
