"""Hump signals, which show the engine the speed that is ordered."""

from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats
from gorka.model.track.geometry import Path
from gorka.model.track.station import Hump, Station
from gorka.recording.state.playback import State
from gorka.scene.drawing import palette, shaders
from gorka.scene.drawing.layers import DrawOrder, Instances, Layer, Layers
from gorka.scene.drawing.lines import leftward
from gorka.scene.drawing.mesh import EMPTY, LIT, Colour, Mesh, about, box, join, placed, turned
from gorka.scene.drawing.shadows import halos
from gorka.scene.drawing.view import View
from gorka.scene.terrain.clearance import Clearance

_BESIDE_M = 3.2  # from the middle of its track
_CLEAR_M = 2.8  # and from that of any other
_HEAD_M, _BRACKET_HEAD_M = 5.6, 7.6  # above the rail; on a bracket, vehicles pass below
_LAMP_PITCH_M = 0.55
_GLOW_M = 3.0  # around the middle of a head: no lamp is drawn further out
LAMP_RADIUS_M, HALO_M = 0.25, 1.3
UNLIT = palette.colour("303336")


class HumpSignal(NamedTuple):
    hump: Hump
    crest: int
    foot: Floats  # of the mast, at rail level
    heading: float  # of the push
    arm_m: float  # from the mast leftward to the head; 0 where the mast stands beside its own track

    @property
    def head_m(self) -> float:
        return _BRACKET_HEAD_M if self.arm_m else _HEAD_M

    def lamp(self, index: int) -> Floats:
        """Return the place of a lamp, counted from the top."""
        up_m = self.head_m + _LAMP_PITCH_M * (1 - index)
        return self.foot + self.arm_m * leftward(self.heading) + [0, 0, up_m]


class HumpSignals:
    def __init__(self, layers: Layers, station: Station, clearance: Clearance, worked: Hump | None) -> None:
        self._worked = worked.crests[0] if worked else None  # trains are pushed over the first crest
        self.signals: list[HumpSignal] = []
        for hump in station.humps:
            for crest in hump.crests:
                self.signals.append(_on_shared_mast(_site(station, clearance, hump, crest), self.signals))
        Layer(layers, shaders.SOLID).set(join(placed(_mast(s), s.foot, s.heading) for s in self.signals))
        self._lamps = Instances(layers, shaders.LAMPS)
        self._lamp = self._lamps.add_model(lamp())
        self._pushing_ms = 0.0
        self._layers, self._halos = layers, Layer(layers, shaders.HALO, DrawOrder.HALOS)
        self._drawn: tuple[View, float, bool] | None = None
        self._places = np.reshape([[s.lamp(index) for index in range(3)] for s in self.signals], (-1, 3, 3))
        self._pixel_m = layers.visibility.add(self._places[:, 1], _GLOW_M)

    def show(self, state: State) -> None:
        self._pushing_ms = state.pushing_ms

    def update(self, view: View) -> None:
        dark = self._layers.light.lamps > 0
        if not self.signals or self._drawn == (drawn := (view, self._pushing_ms, dark)):
            return
        self._drawn = drawn
        if min(self._pixel_m(view).tolist()) == np.inf:
            self._lamps.show()
            self._halos.set_packed(EMPTY)
            return
        shown = [
            aspect(self._pushing_ms if s.crest == self._worked else 0.0, s.hump.speed_ms)
            for s in self.signals
        ]
        at = self._places[range(len(shown)), [which for which, _ in shown]]
        heading, paint = [signal.heading for signal in self.signals], [lit[:3] for _, lit in shown]
        self._lamps.show(self._lamps.copies(self._lamp, at, heading, paint=paint))
        self._halos.set(halos(at, HALO_M, paint) if dark else EMPTY)


def aspect(pushing_ms: float, usual_ms: float) -> tuple[int, Colour]:
    """Return which lamp of a hump signal is lit, from the top, and its colour."""
    if pushing_ms <= 0:
        return 2, palette.STOP if pushing_ms == 0 else palette.WHITE
    return (0, palette.GO) if pushing_ms >= 0.95 * usual_ms else (1, palette.SLOW)


def _site(station: Station, clearance: Clearance, hump: Hump, crest: int) -> HumpSignal:
    """Find the nearest free place beside the crest, on the right if there is room."""
    darts = station.graph.nodes[crest].darts
    down = next((dart for dart in darts if dart >> 1 in hump.edges), darts[0])
    xyz, heading = Path(station.geometry, [down]).locate(0.0)
    left_m = np.outer(np.arange(_BESIDE_M, 40, 0.8), [-1, 1]).ravel()
    spots = xyz + np.outer(left_m, leftward(heading))
    best = clearance.free(spots, _CLEAR_M).argmax()
    # A signal beyond another track would be taken for that track's, so a bracket brings its head back.
    arm_m = 0.0 if abs(left_m[best]) < _BESIDE_M + 2 else np.sign(left_m[best]) * 1.5 - left_m[best]
    return HumpSignal(hump, crest, spots[best], float(heading), float(arm_m))


def _on_shared_mast(signal: HumpSignal, others: list[HumpSignal]) -> HumpSignal:
    """Hang a head from a bracket that already stands in nearly the same place."""
    for other in others:
        if signal.arm_m and other.arm_m and np.linalg.norm(signal.foot - other.foot) < _BESIDE_M:
            arm_m = float((signal.lamp(1) - other.foot) @ leftward(other.heading))
            return signal._replace(foot=other.foot, heading=other.heading, arm_m=arm_m)
    return signal


def _mast(signal: HumpSignal) -> Mesh:
    arm_m, head_m = signal.arm_m, signal.head_m
    top_m, radius = (head_m + 1.2, 0.16) if arm_m else (head_m - 0.9, 0.1)
    parts = [
        box(about(0.3), about(0.3), (-12, -0.1), palette.CONCRETE),  # down to the foot of any bank
        turned(2, (0, 0, 0), [(-0.1, radius), (top_m, 0.8 * radius)], palette.WHITE, 6),
        box(about(0.08), about(0.42, arm_m), about(1.0, head_m), palette.BLACK),
    ]
    for up_m in (-_LAMP_PITCH_M, 0, _LAMP_PITCH_M):
        parts.append(turned(0, (0, arm_m, head_m + up_m), [(-0.13, 0.19), (0.13, 0.19)], UNLIT, 8))
    if arm_m:
        parts.append(
            box(about(0.1), about(abs(arm_m) / 2 + 0.2, arm_m / 2), (head_m + 1, top_m), palette.WHITE)
        )
    return join(parts)


def lamp() -> Mesh:
    return turned(0, (0, 0, 0), [(-0.26, 0.1), (-0.14, 0.25), (0.14, 0.25), (0.26, 0.1)], (1, 1, 1, LIT), 10)
