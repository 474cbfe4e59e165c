"""Draws the people who alight and board, and the open doors of their coaches."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from gorka.recording.state.lookup import under_way
from gorka.scene.cargo.batch import Batch
from gorka.scene.cargo.grounds import DARK
from gorka.scene.cargo.walks import Stop
from gorka.scene.drawing.layers import Layers
from gorka.scene.drawing.mesh import Mesh, about, box, join, turned
from gorka.scene.drawing.palette import BLACK, SKIN, STEEL, colour, paint
from gorka.scene.drawing.view import View

_LARGEST_PIXEL_M = 0.22
_STRIDE_M, _SWING_RAD, _HIP_M = 1.3, 0.42, 0.86
_COATS = np.array(
    [colour(code)[:3] for code in ("4a6785", "9a5a4a", "d8d2c2", "5d7560", "3b3f4a", "c2a05a", "86698c")]
)
_HAIR, _CLOTH, _BAG = map(colour, ("4a392c", "343a48", "6b5240"))


class Passengers:
    def __init__(self, layers: Layers, stops: Sequence[Stop]) -> None:
        self._batch = Batch(layers)
        spans_s = [(stop.times_s.min(), max(stop.times_s.max(), stop.open_s[1])) for stop in stops]
        self._stops = stops
        self._current = under_way(spans_s, np.ndarray.tolist)
        # A train is long, so it is judged by its doors.
        self._pixel_m = [layers.visibility.add(stop.doors_m[:, :3], 40.0) for stop in stops]

    def update(self, snapped: View, detail: float, time_s: float) -> None:
        near = [
            i for i in self._current(time_s) if self._pixel_m[i](snapped).min() < _LARGEST_PIXEL_M * detail
        ]
        self._batch.instances.show(*(table for i in near for table in self.copies(self._stops[i], time_s)))

    def copies(self, stop: Stop, time_s: float) -> list[NDArray]:
        """Return the bodies, the legs and the doors."""
        batch, copies = self._batch, self._batch.instances.copies
        who = np.flatnonzero((stop.times_s[:, 0] <= time_s) & (time_s < stop.times_s[:, -1]))
        leg = (stop.times_s[who] <= time_s).sum(axis=1) - 1
        from_s, from_m = stop.times_s[who, leg], stop.places_m[who, leg]
        way = stop.places_m[who, leg + 1] - from_m
        gone = way * ((time_s - from_s) / (stop.times_s[who, leg + 1] - from_s))[:, None]
        facing = np.where(way.any(axis=1, keepdims=True), way, stop.places_m[who, -1] - from_m)
        heading, size = np.arctan2(facing[:, 1], facing[:, 0]), (0.9 + 0.015 * (who * 7 % 10))[:, None]
        swing = _SWING_RAD * np.sin(np.hypot(gone[:, 0], gone[:, 1]) * (2 * np.pi / _STRIDE_M))
        hips = from_m + gone + size * (0, 0, _HIP_M)
        doors_m = stop.doors_m if stop.open_s[0] <= time_s < stop.open_s[1] else stop.doors_m[:0]
        return [
            copies(batch.model(_body), hips, heading, 0.0, size, _COATS[who * 3 % len(_COATS)]),
            *(copies(batch.model(_leg, side), hips, heading, side * swing, size) for side in (1, -1)),
            copies(batch.model(_door), doors_m[:, :3], doors_m[:, 3]),
        ]


def _body() -> Mesh:
    return join(
        [
            box(about(0.12), about(0.2), (-0.08, 0.62), paint()),
            box(about(0.06), about(0.29), (0.0, 0.58), paint(0.85)),
            box(about(0.2), (-0.4, -0.24), (-0.42, -0.04), _BAG),
            turned(2, (0, 0, 0), [(0.62, 0.06), (0.7, 0.1), (0.82, 0.1)], SKIN, 5, False),
            box((-0.12, 0.08), about(0.1), (0.79, 0.89), _HAIR),
        ]
    )


def _leg(side: int) -> Mesh:
    shoe = box((-0.07, 0.16), about(0.06, 0.1 * side), (-_HIP_M, 0.08 - _HIP_M), BLACK)
    return join([box(about(0.075), about(0.08, 0.1 * side), (0.08 - _HIP_M, 0), _CLOTH), shoe])


def _door() -> Mesh:
    steps = (
        box(about(0.4), (1.3, out_m), about(0.025, up_m), STEEL)
        for out_m, up_m in ((1.62, 0.85), (1.72, 0.5))
    )
    return join([box(about(0.4), (1.4, 1.57), (1.15, 3.3), DARK), *steps])
