"""Where a camera stands, and its flight from one such place to another."""

import math
from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats

_ARC = 0.55  # of the length of a flight: how far the camera draws back in the middle of it
_CRUISING_DIP_RAD = math.radians(20)  # from there it looks over wagons and buildings
_SHORT_M = 60.0  # a shorter flight rises less


class Pose(NamedTuple):
    """Looking at `target` from `range_m` away, along a heading and down by a dip."""

    target: Floats
    range_m: float
    heading: float
    dip: float

    @classmethod
    def looking(cls, eye: Floats, target: Floats) -> "Pose":
        x, y, z = (target - eye).tolist()
        return cls(target, math.hypot(x, y, z), math.atan2(y, x), math.atan2(-z, math.hypot(x, y)))


class Aim(NamedTuple):
    """What to ask of the camera rig. What is None is left to the named camera."""

    camera: str | None  # None for a free view, which needs all four figures
    vehicle: int | None = None
    target: tuple[float, float, float] | None = None
    range_m: float | None = None
    turn: float | None = None  # to the left of the yard's axis
    dip: float | None = None
    passing_s: float | None = None  # the trackside camera stays where its vehicle is at this time


def turn_between(start: float, end: float, near: float = 0.0) -> float:
    """Return the turn from one heading to another that differs least from `near`."""
    return near + math.remainder(end - start - near, math.tau)


def between(start: Pose, end: Pose, share: float, turn: float) -> Pose:
    """Return the pose at a share of a flight, in which the heading changes by `turn`."""
    range_m = start.range_m * (end.range_m / start.range_m) ** share
    closing_m = end.range_m - start.range_m
    # The target keeps pace with the range, so the ground passes quickly only while it is far below.
    done = (range_m - start.range_m) / closing_m if abs(closing_m) > 1e-6 else share
    way = end.target - start.target
    length_m, arch = float(np.linalg.norm(way)), 4 * share * (1 - share)
    dip = start.dip + (end.dip - start.dip) * share
    swept_m = length_m + abs(closing_m) + abs(turn) * range_m
    return Pose(
        start.target + way * done,
        range_m + _ARC * max(length_m - abs(closing_m), 0) * arch,
        start.heading + turn * share,
        dip + max(_CRUISING_DIP_RAD - dip, 0) * arch * min(swept_m / _SHORT_M, 1),
    )
