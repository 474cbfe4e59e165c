"""Retarders: a trough with cylinders, and beams that close on the wheels and turn amber as they press."""

import numpy as np

from gorka._arrays import Floats
from gorka.record._playback import State
from gorka.scene import _palette as palette
from gorka.scene import _shaders as shaders
from gorka.scene._lines import leftward, strokes
from gorka.scene._mesh import Mesh, about, both, box, join, turned
from gorka.scene._permanent_way import RAIL_HALF_M
from gorka.scene._stage import Instances, Layer, Order, Stage
from gorka.scene._view import View
from gorka.track._station import Station

_SECTION_M = 2.1
_OPEN_M, _CLOSED_M = 0.33, 0.14  # from the middle of the rail to that of a beam
_RELEASED = palette.colour("aab3ba")
_PIT = palette.colour("39424b")
_LARGEST_PIXEL_M, _CYLINDERS_PIXEL_M = 0.2, 0.1
_ALONG = np.linspace(0, 1, 5)


class Retarders:
    def __init__(self, stage: Stage, station: Station) -> None:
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
        self._parts, self._pits = Instances(stage), Layer(stage, shaders.RIBBON, Order.MARKS)
        self._drawn: bytes | None = None

    def show(self, state: State) -> None:
        self._pressure = state.retarder_pressure

    def look(self, view: View, detail: float) -> None:
        pixel_m = view.pixel_m(self._line[0][:, 2], 55.0)[self._owner] / detail
        near, close = np.flatnonzero(pixel_m < _LARGEST_PIXEL_M), np.flatnonzero(pixel_m < _CYLINDERS_PIXEL_M)
        if self._drawn == (drawn := near.tobytes() + close.tobytes() + self._pressure.tobytes()):
            return
        self._drawn = drawn
        # The beams have touched the wheels by the lowest stage; more pressure only shows in the colour.
        shut = np.minimum(self._pressure * 4, 1)
        glow = (0.6 * shut + 0.4 * self._pressure)[:, None]
        pits = np.add(_PIT, glow * np.subtract(palette.BRAKING, _PIT))
        pits[:, 3] = 0.9
        self._pits.set(
            strokes(self._line[0] - [0, 0, 0.14], self._line[1], self._rail_m + 0.95, pits[:, None])
        )

        pose = self._heading[close], self._pitch[close], self._scale[close]
        self._parts.put(self._parts.model(_drive, self._rail_m), self._xyz[close], *pose)
        owner, left = self._owner[near], leftward(self._heading[near])
        paint = np.add(_RELEASED, glow * np.subtract(palette.BRAKING, _RELEASED))[owner, :3]
        gap_m = (_OPEN_M + (_CLOSED_M - _OPEN_M) * shut)[owner, None]
        raised = self._xyz[near] + shut[owner, None] * [0, 0, 0.09]
        pose = self._heading[near], self._pitch[near], self._scale[near]
        for rail, side in ((-1, -1), (-1, 1), (1, -1), (1, 1)):
            self._parts.put(
                self._parts.model(_beam),
                raised + left * (rail * self._rail_m + side * gap_m),
                *pose,
                paint=paint,
            )
        self._parts.commit()


def _beam() -> Mesh:
    return box(about(_SECTION_M / 2), about(0.08), (-0.2, 0.07), palette.paint())


def _drive(rail_m: float) -> Mesh:
    """Return the cylinders and levers of one section."""
    side = [
        turned(2, (0, rail_m + 0.85, 0), [(-0.5, 0.24), (0.08, 0.24)], palette.STEEL, 7),
        box(about(0.12), (rail_m + 0.2, rail_m + 0.7), (-0.2, -0.02), palette.IRON),
    ]
    return join([both(*side), box(about(0.16), about(rail_m + 0.6), (-0.3, -0.09), palette.IRON)])
