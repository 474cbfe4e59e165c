"""A piece load on Pymunk, seen from the side of its wagon. The wagon's acceleration tilts gravity."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pymunk

from gorka.arrays import Floats
from gorka.model.stock.loading import floor_of
from gorka.model.stock.piece_load import Mishap
from gorka.model.stock.vehicle import Vehicle
from gorka.units import GRAVITY_MS2

STEP_S = 0.001
_SAMPLE_STEPS = 20
_SLOP_M = 2e-5  # Pymunk sees a contact only in an overlap, and a rope only when it is a little too short
_STILL_M = 2e-6  # in one sample, of any corner
_SETTLING_S = 30.0  # the longest that it may rock on
_HARMLESS_MS = 0.5  # against the end of the wagon
_FAR_M, _WALL_M = 100.0, 0.1
_END = 1  # a collision type


class Spell(NamedTuple):
    """From a jolt until the load is at rest again."""

    samples: list[tuple[float, float, float, float]]  # the time, the centre along and up, and the tilt
    mishaps: list[tuple[float, Mishap]]


class ShiftingLoad:
    def __init__(self, wagon: Vehicle) -> None:
        assert wagon.load is not None
        self._load, self._from_m = wagon.load, wagon.cargo_along_m
        length_m, _, height_m = wagon.load.size_m
        self._space = space = pymunk.Space()
        space.iterations, space.collision_slop = 30, 2 * _SLOP_M
        self._body = body = pymunk.Body()
        body.position = self._from_m, height_m / 2 - _SLOP_M
        piece = pymunk.Poly.create_box(body, (length_m, height_m))
        piece.mass, piece.friction = wagon.cargo_kg, wagon.load.friction
        space.add(body, piece)
        self._build_floor(wagon)
        self._lashings = self._lash()
        self._balance_rad = math.atan2(length_m, height_m)  # its centre is then over its edge
        self._suffered: set[Mishap] = set()
        self._fresh: list[Mishap] = []
        self._pose = self._from_m, height_m / 2, 0.0

    def ride(self, time_s: Floats, speed_ms: Floats) -> Iterator[Spell]:
        """Follow a speed that changes evenly between corners, skipping all that friction alone would hold."""
        length_m, _, height_m = self._load.size_m
        # On whichever side it lies, it neither slides nor tips below this.
        held_ms2 = GRAVITY_MS2 * min(self._load.friction, length_m / height_m)
        on_side_ms2 = min(held_ms2, GRAVITY_MS2 * height_m / length_m)
        rates_ms2, rested_s = np.abs(np.diff(speed_ms)) / np.diff(time_s), -math.inf
        for at in np.flatnonzero(rates_ms2 > on_side_ms2).tolist():
            upright = abs(self._pose[2]) < 0.01
            if time_s[at + 1] > rested_s and (rates_ms2[at] > held_ms2 or not upright):
                yield (spell := self._spell(max(time_s[at], rested_s), time_s[at + 1], time_s, speed_ms))
                rested_s = spell.samples[-1][0]

    def _spell(self, from_s: float, pushed_s: float, time_s: Floats, speed_ms: Floats) -> Spell:
        spell, still, now_s = Spell([(float(from_s), *self._pose)], []), 0, float(from_s)
        steps_s, reach_m = STEP_S * np.arange(_SAMPLE_STEPS + 1), math.hypot(*self._load.size_m[::2]) / 2
        while now_s < pushed_s or (still < 2 and now_s < pushed_s + _SETTLING_S):
            # The mean over each step, so that the whole change of speed arrives wherever the corners fall.
            for change_ms in np.diff(np.interp(now_s + steps_s, time_s, speed_ms)).tolist():
                self._step(change_ms / STEP_S)
                now_s += STEP_S
                if self._fresh:
                    spell.mishaps.extend((round(now_s, 6), mishap) for mishap in self._fresh)
                    self._fresh.clear()
            before, self._pose = self._pose, (*self._body.position, self._body.angle)
            moved_m = math.dist(before[:2], self._pose[:2]) + reach_m * abs(before[2] - self._pose[2])
            still = still + 1 if moved_m < _STILL_M else 0
            spell.samples.append((round(now_s, 6), *self._pose))
        self._body.velocity, self._body.angular_velocity = (0, 0), 0
        return spell

    def _step(self, wagon_ms2: float) -> None:
        self._space.gravity = -wagon_ms2, -GRAVITY_MS2
        self._space.step(STEP_S)
        load, (along_m, up_m) = self._load, self._body.position
        for mishap, (rope, anchor_m) in list(self._lashings.items()):
            length_m = math.hypot(along_m - anchor_m, up_m)
            if length_m > load.lashing_m + load.stretch_m:
                self._space.remove(self._lashings.pop(mishap)[0])
                self._suffer(mishap)
            elif length_m - 2 * _SLOP_M > rope.max:  # what has yielded stays longer
                rope.max = length_m - _SLOP_M
        if abs(self._body.angle) > self._balance_rad:
            self._suffer(Mishap.TIPPED)
        if abs(along_m - self._from_m) > load.safe_shift_m:
            self._suffer(Mishap.TOO_FAR)

    def _suffer(self, mishap: Mishap) -> None:
        if mishap not in self._suffered:
            self._suffered.add(mishap)
            self._fresh.append(mishap)

    def _build_floor(self, wagon: Vehicle) -> None:
        half_m, end_m = floor_of(wagon)
        coupler_m = max(wagon.length_m / 2, half_m + _WALL_M)  # what topples over the end is held there
        for left, right, top in (
            (-_FAR_M, _FAR_M, 0.0),
            (-coupler_m, -half_m, end_m),
            (half_m, coupler_m, end_m),
            (-_FAR_M, -coupler_m, _FAR_M),
            (coupler_m, _FAR_M, _FAR_M),
        ):
            part = pymunk.Poly.create_box_bb(self._space.static_body, pymunk.BB(left, -1, right, top))
            part.friction, part.collision_type = 1.0, _END if top else 0  # Pymunk multiplies the frictions
            self._space.add(part)
        self._space.on_collision(_END, None, begin=self._meet_end)

    def _meet_end(self, *_: object) -> None:
        if self._body.velocity.length > _HARMLESS_MS:
            self._suffer(Mishap.STRUCK_END)

    def _lash(self) -> dict[Mishap, tuple[pymunk.SlideJoint, float]]:
        """All lashings against one way are one rope, which is rigid up to their force and then yields."""
        load, ropes = self._load, {}
        for mishap, way in ((Mishap.BROKE_FORWARD, 1), (Mishap.BROKE_BACK, -1)) if load.lashings else ():
            anchor_m, length_m = self._from_m - way * load.anchor_m, load.lashing_m - _SLOP_M
            rope = pymunk.SlideJoint(self._space.static_body, self._body, (anchor_m, 0), (0, 0), 0, length_m)
            rope.max_force, rope.max_bias = load.lashings * load.lashing_n, 0
            self._space.add(rope)
            ropes[mishap] = rope, anchor_m
        return ropes
