"""Piece loads on their wagons, with their lashings, as the recording has them."""

import math
from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray

from gorka.arrays import Bools, Floats
from gorka.model.stock.piece_load import PieceLoad
from gorka.recording.recording import Recording
from gorka.recording.state.piece_loads import LoadPose, loads_of
from gorka.recording.state.playback import State
from gorka.scene.drawing.layers import HEADING, MODEL, PAINT, PITCH, PLACE, SCALE, Instances, Layers, levels
from gorka.scene.drawing.mesh import about, box
from gorka.scene.drawing.palette import ALARM, WHITE, colour, paint
from gorka.scene.vehicles.load_models import damage_mark, load_model
from gorka.scene.vehicles.shapes import floor_m

_LOAD_PIXEL_M, _LASHING_PIXEL_M = 0.9, 0.085  # the largest pixel at which each is drawn
_STRAP = colour("f2c230")
_STRAP_M, _APART_M, _MOST_DRAWN = 0.045, 0.22, 3

Sift = Callable[[NDArray], Bools]
Point = tuple[float, float]
"""Along the wagon, and up from its floor."""


class LoadLayer:
    def __init__(self, layers: Layers, recording: Recording) -> None:
        self._layers, self._copies = layers, Instances(layers)
        self.revise(recording)
        kinds = dict.fromkeys(
            (load.shape, load.size_m) for load in map(self._loads.load, self._loads.until_s)
        )
        add = self._copies.add_model
        self._models = {kind: (add(load_model(*kind)), add(damage_mark(kind[1]))) for kind in kinds}
        self._bar = add(box((0, 1), about(0.5), about(0.5), paint()))

    def revise(self, recording: Recording) -> None:
        self._loads, self._vehicles = loads_of(recording), recording.vehicles
        self._wagons = np.array(list(self._loads.until_s), np.int64)
        self._kept: dict[tuple[int, bool], tuple[LoadPose, NDArray]] = {}

    def update(self, detail: float, state: State, pixel_m: Floats, sift: Sift | None = None) -> None:
        """`pixel_m` is the size of a pixel at each vehicle, and `sift` tells which copies to keep."""
        wagons, tables = [], []
        for wagon in self._wagons[pixel_m[self._wagons] < _LOAD_PIXEL_M * detail].tolist():
            if stand := self._loads.at(wagon, state.time_s):
                key = wagon, bool(pixel_m[wagon] < _LASHING_PIXEL_M * detail)
                if key not in self._kept or self._kept[key][0] is not stand:
                    self._kept[key] = stand, self._on_wagon(*key, stand)
                wagons.append(wagon)
                tables.append(self._kept[key][1])
        if tables:
            pivots_m = state.pivots_m[wagons].repeat([len(table) for table in tables], axis=0)
            table = self._in_station(np.concatenate(tables), pivots_m)
            self._copies.show(table[sift(table)] if sift else table)
        else:
            self._copies.show()

    def _in_station(self, table: NDArray, pivots_m: Floats) -> NDArray:
        way = pivots_m[:, 0] - pivots_m[:, 1]
        heading, rise = np.arctan2(way[:, 1], way[:, 0]), np.arctan2(way[:, 2], np.hypot(*way[:, :2].T))
        along, left, up = table[:, PLACE].T
        ahead, above = along * np.cos(rise) - up * np.sin(rise), along * np.sin(rise) + up * np.cos(rise)
        level = (ahead + 1j * left) * np.exp(1j * heading)
        table[:, PLACE] = pivots_m.mean(axis=1) - self._layers.origin + np.c_[level.real, level.imag, above]
        table[:, PITCH] -= rise
        table[:, HEADING] = heading
        return table

    def _on_wagon(self, index: int, lashed: bool, stand: LoadPose) -> NDArray:
        """Return the copies that make up a load, in its wagon's own frame."""
        wagon, load = self._vehicles[index], self._loads.load(index)
        body, mark = self._models[load.shape, load.size_m]
        middle, white = (stand.along_m, 0.0, stand.up_m), (1.0, 1.0, 1.0)
        rows = [
            (model, middle, -stand.tilt_rad, white, white) for model in (body, mark)[: 1 + bool(stand.damage)]
        ]
        if lashed:
            for start, end, left_m, tint in _straps(load, wagon.cargo_along_m, stand):
                pitch = math.atan2(start[1] - end[1], end[0] - start[0])
                scale = math.dist(start, end), _STRAP_M, _STRAP_M
                rows.append((self._bar, (start[0], left_m, start[1]), pitch, scale, tint[:3]))
            for end_m in about(load.size_m[0] / 2 + 0.03, wagon.cargo_along_m):  # chalked on the floor
                rows.append((self._bar, (end_m - 0.03, 0.0, 0.0), 0.0, (0.06, 2.7, 0.02), WHITE[:3]))
        models, places, pitches, scales, tints = zip(*rows, strict=True)
        table = self._copies.copies(0, np.zeros((len(rows), 3)), 0.0, pitches)
        table[:, PLACE] = np.add(places, (0, wagon.cargo_across_m, floor_m(wagon.kind)))
        table[:, MODEL], table[:, SCALE], table[:, PAINT] = models, scales, levels(tints)
        return table


def _straps(load: PieceLoad, from_m: float, stand: LoadPose) -> Iterator[tuple[Point, Point, float, tuple]]:
    """Return straight pieces of lashing. Each is drawn on both sides, and a few stand for many."""
    count = min(load.lashings, _MOST_DRAWN)
    for way, stretch_m, broken in zip((1, -1), stand.stretch_m, stand.broken, strict=True):
        for apart_m in (np.arange(count) - (count - 1) / 2) * min(_APART_M, load.size_m[0] / 4):
            anchor = from_m - way * load.anchor_m + apart_m, _STRAP_M
            eye = (
                stand.along_m + apart_m * math.cos(stand.tilt_rad),
                stand.up_m + apart_m * math.sin(stand.tilt_rad),
            )
            if broken:  # one end lies on the floor, and the other hangs
                pieces = [
                    (anchor, (anchor[0] + way * 0.4 * load.lashing_m, anchor[1] + 0.3)),
                    (eye, (eye[0] - way * 0.1, max(eye[1] - 0.45 * load.lashing_m, 0))),
                ]
            else:
                span_m = math.hypot(stand.shift_m + way * load.anchor_m, stand.up_m)
                sag_m = math.sqrt(max((load.lashing_m + stretch_m) ** 2 - span_m**2, 0)) / 2
                middle = (anchor[0] + eye[0]) / 2, max((anchor[1] + eye[1]) / 2 - sag_m, _STRAP_M)
                pieces = [(anchor, middle), (middle, eye)]
            for start, end in pieces:
                for left_m in about(load.size_m[1] / 2 + _STRAP_M):
                    yield start, end, left_m, ALARM if broken else _STRAP
