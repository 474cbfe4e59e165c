"""What grains fall from: a chute, a grab, and the hatches of a wagon on a raised track."""

import math
from collections.abc import Callable, Iterator
from itertools import islice, pairwise

import numpy as np
import pymunk
from pymunk import Vec2d

from gorka.arrays import Floats
from gorka.sim.cargo.bulk.heap import FRAME_S, GRAIN_M, PourSource

Grain = tuple[float, float, float, float]  # x, z and their rates
AddSolid = Callable[[pymunk.Shape], None]

_PITCH_M = 1.3 * GRAIN_M  # between new grains, so that the largest do not overlap
_SCATTER_M = 0.1 * GRAIN_M
_STREAM_MS = 1.7
_CLEARANCE_M = 0.35  # over the heap. A longer fall would flatten its top
_LIFT_MS = 0.5
_MIRRORS = np.array([[-1, 1], [1, 1]])


class Feeder:
    load = 1200  # grains. More make a smoother heap, but the work grows as their square
    mouth_m = _CLEARANCE_M  # the height at which grains leave it

    def __init__(
        self, space: pymunk.Space, add_solid: AddSolid, grains: int, random: np.random.Generator
    ) -> None:
        self._left, self._random = grains, random
        self._frame, self._run_m = 0, 0.0
        self._build(space, add_solid)

    @property
    def busy(self) -> bool:
        return self._left > 0

    def feed(self, top_m: float) -> list[Grain]:
        """Work for one frame over a heap of this height, and return the new grains."""
        self._move(top_m)
        if not self.busy:
            return []
        new = list(islice(self._let_out(), self._left))
        self._left -= len(new)
        self._frame += 1
        return new

    def outline(self) -> tuple[Floats, ...]:
        raise NotImplementedError

    def _build(self, space: pymunk.Space, add_solid: AddSolid) -> None:
        """Add the parts that grains can touch."""

    def _move(self, top_m: float) -> None:
        self.mouth_m += min(max(top_m + _CLEARANCE_M - self.mouth_m, 0), _LIFT_MS * FRAME_S)

    def _let_out(self) -> Iterator[Grain]:
        raise NotImplementedError

    def _stream(self, mouths: list[tuple[Vec2d, Vec2d]], abreast: int, spacing_m: float) -> Iterator[Grain]:
        """Yield a row at each mouth, a place and a direction, when the last has gone far enough."""
        self._run_m += _STREAM_MS * FRAME_S
        if self._run_m < spacing_m:
            return
        self._run_m -= spacing_m
        for place, along in mouths:
            for column in range(abreast):
                aside_m = (column - (abreast - 1) / 2) * _PITCH_M + self._scatter_m()
                x_m, z_m = place + along * (self._run_m + self._scatter_m()) + along.perpendicular() * aside_m
                yield x_m, z_m, along.x * _STREAM_MS, along.y * _STREAM_MS

    def _scatter_m(self) -> float:
        return self._random.uniform(-_SCATTER_M, _SCATTER_M)


class Chute(Feeder):
    """A telescopic one, which is drawn up as the heap grows."""

    load = 1400
    _HALF_M, _HEAD_M = 0.19, 3.0

    def outline(self) -> tuple[Floats, ...]:
        tube = np.array([(self._HALF_M, self.mouth_m), (self._HALF_M, self._HEAD_M)])
        funnel = np.array([(0.23, self._HEAD_M - 0.15), (0.23, self._HEAD_M), (0.6, self._HEAD_M + 0.45)])
        return _whole(tube), _whole(funnel)

    def _let_out(self) -> Iterator[Grain]:
        return self._stream([(Vec2d(0, self.mouth_m), Vec2d(0, -1))], 4, _PITCH_M)


class Hatches(Feeder):
    """The wagon empties to both sides, so there is a heap against each wall of the raised track."""

    # The right half of each part.
    _WALL = np.array([(1.4, 0.0), (1.4, 2.05)])
    _BODY = np.array([(1.62, 2.7), (1.62, 4.6)])
    _WHEEL = np.array([(0.72, 2.05), (0.85, 2.05), (0.85, 2.7), (0.72, 2.7)])
    _DOOR = np.array([(1.34, 2.7), (1.39, 2.4), (1.42, 2.4), (1.37, 2.7)])
    _MOUTH, _ALONG = Vec2d(1.47, 2.76), Vec2d(0.05, -0.3).normalized()

    def outline(self) -> tuple[Floats, ...]:
        pairs = (part * mirror for part in (self._WHEEL, self._DOOR) for mirror in _MIRRORS)
        return _whole(self._WALL), _whole(self._BODY), *pairs

    def _build(self, space: pymunk.Space, add_solid: AddSolid) -> None:
        for corners in (_whole(self._WALL), *(self._DOOR * mirror for mirror in _MIRRORS)):
            add_solid(pymunk.Poly(space.static_body, corners.tolist()))

    def _move(self, top_m: float) -> None:
        """It stands still."""

    def _let_out(self) -> Iterator[Grain]:
        place, along = self._MOUTH, self._ALONG
        mouths = [(Vec2d(side * place.x, place.y), Vec2d(side * along.x, along.y)) for side in (-1, 1)]
        return self._stream(mouths, 2, 4 / 3 * _PITCH_M)


class Grab(Feeder):
    """Two jaws on one hinge. Its trips for more are left out: it is full again as soon as it shuts."""

    _DEPTH_M, _PLATE_M, _ROPE_M = 1.0, 0.025, 5.0
    _JAW = np.array([(0.0, -_DEPTH_M), (0.45, -0.7), (0.6, -0.1)])  # the right one, from the hinge
    _OPEN_RAD = math.radians(35)
    _OPENING, _CYCLE = 42, 50  # frames

    @property
    def busy(self) -> bool:
        return self._left > 0 or self._frame % self._CYCLE > 0

    def outline(self) -> tuple[Floats, ...]:
        shells = (
            np.array([jaw.local_to_world((x, z)) for x, z in (*self._JAW * mirror, (0, 0))])
            for jaw, mirror in zip(self._jaws, _MIRRORS, strict=True)
        )
        return *shells, _whole(np.array([(0.01, self._jaws[0].position.y), (0.01, self._ROPE_M)]))

    def _build(self, space: pymunk.Space, add_solid: AddSolid) -> None:
        self._jaws = [pymunk.Body(body_type=pymunk.Body.KINEMATIC) for _ in _MIRRORS]
        for jaw, mirror in zip(self._jaws, _MIRRORS, strict=True):
            jaw.position = 0, self.mouth_m + self._DEPTH_M
            space.add(jaw)
            for start, end in pairwise((self._JAW * mirror).tolist()):
                add_solid(pymunk.Segment(jaw, start, end, self._PLATE_M))

    def _move(self, top_m: float) -> None:
        """The jaws part slowly at first, so that most of a bite runs out as a stream."""
        super()._move(top_m)
        frame = self._frame % self._CYCLE + 1 if self.busy else 0
        opened = min((frame / self._OPENING) ** 2, (self._CYCLE - frame) / (self._CYCLE - self._OPENING))
        for jaw, side in zip(self._jaws, (-1, 1), strict=True):
            jaw.angular_velocity = (side * opened * self._OPEN_RAD - jaw.angle) / FRAME_S
            jaw.velocity = 0, (self.mouth_m + self._DEPTH_M - jaw.position.y) / FRAME_S

    def _let_out(self) -> Iterator[Grain]:
        if self._frame % self._CYCLE:
            return
        for below_m in np.arange(_PITCH_M - self._DEPTH_M, self._JAW[-1, 1], _PITCH_M):
            room_m = np.interp(below_m - GRAIN_M / 2, self._JAW[:, 1], self._JAW[:, 0]) - self._PLATE_M
            abreast = int(2 * room_m / _PITCH_M)
            for column in range(abreast):
                x_m = (column - (abreast - 1) / 2) * _PITCH_M + self._scatter_m()
                yield x_m, self._jaws[0].position.y + below_m, 0.0, 0.0


def _whole(right_m: Floats) -> Floats:
    return np.vstack([right_m, right_m[::-1] * _MIRRORS[0]])


FEEDERS = {PourSource.CHUTE: Chute, PourSource.GRAB: Grab, PourSource.HATCH: Hatches}
