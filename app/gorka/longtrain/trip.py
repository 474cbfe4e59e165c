"""A long train's case, and what came of running it."""

from dataclasses import dataclass
from enum import IntEnum, StrEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats, Ints, Records
from gorka.longtrain.dynamics.line import OpenLine
from gorka.longtrain.dynamics.long_train import SPEEDS_MS, LongTrain


@dataclass(frozen=True, eq=False)
class Controls:
    """A recorded trip: each row holds until the next."""

    marks: Floats  # [row] rising: times, or places of the head
    by_place: bool
    settings: Floats  # [row, locomotive, 2] notch and brake handle; NaN where it follows the leading one


@dataclass(frozen=True, eq=False)
class SpeedRecord:
    """A recorded trip that the driver follows as well as he can."""

    marks: Floats
    by_place: bool
    speeds_ms: Floats


@dataclass(frozen=True)
class Timed:
    """From the start to a stop at the end: with the least energy in a running time, or else flat out."""

    running_s: float | None = None


@dataclass(frozen=True, eq=False)
class Impact:
    """Two groups of vehicles at the moment when their couplers touch."""

    joint: int
    speeds_ms: Floats  # [vehicle]


@dataclass(frozen=True, eq=False)
class TrainCase:
    name: str
    train: LongTrain
    line: OpenLine
    start_m: float  # of the head
    end_m: float
    driving: Controls | SpeedRecord | Timed | Impact
    start_ms: float = 0.0
    gauge_m: float = 1.52  # for its picture
    warnings: tuple[str, ...] = ()  # about its files

    @property
    def asked_s(self) -> float:
        """Return the running time to keep, or 0."""
        return (isinstance(self.driving, Timed) and self.driving.running_s) or 0.0

    def limit_ms(self, heads_m: Floats, spare_m: float = 0.0) -> Floats:
        """Return the limit of line and vehicles at rising places. It holds `spare_m` past the tail."""
        top_ms = min(SPEEDS_MS[-1], *(car.top_ms for car in self.train.cars))
        return np.minimum(self.line.limit_ms(heads_m, self.train.length_m + spare_m), top_ms)


class Regime(IntEnum):
    POWER = 0
    HOLD = 1
    COAST = 2
    BRAKE = 3


@dataclass(frozen=True, eq=False)
class Trajectory:
    """A run of the train as an inextensible string."""

    place_m: Floats  # [node]
    speed_ms: Floats
    time_s: Floats
    regime: Ints  # [cell]
    work_j: Floats  # [cell] of traction, at the wheels

    @property
    def running_s(self) -> float:
        return float(self.time_s[-1])

    @property
    def energy_j(self) -> float:
        return float(self.work_j.sum())


@dataclass(frozen=True, eq=False)
class DrivingPlan:
    chosen: Trajectory
    followed: Trajectory  # the same, a few seconds quicker or slower, so that its driver is on time
    flat_out: Trajectory
    steady: Trajectory  # in the same time, at one speed wherever it can
    corrections: int = 0  # made to keep the couplers within their limits
    needed_s: float = 0.0  # if the train was late, a running time that it was found to keep


class Ending(StrEnum):
    ARRIVED = "arrived"
    STOPPED = "stopped"  # by its brakes, before the end
    STALLED = "stalled"
    ROLLED_BACK = "rolled_back"
    UNDER_WAY = "under_way"  # still moving when it was broken off


def km_of(place_m: float) -> float:
    """Round a place as the results do, so that every view shows the same figure for it."""
    return round(float(place_m), 1) / 1e3


class TripMoment(NamedTuple):
    time_s: float
    head_m: float
    speed_ms: float
    force_n: Floats  # [joint] positive in tension


@dataclass(frozen=True, eq=False)
class Trip:
    case: TrainCase
    samples: Records  # [sample] time, the head's place, speed, the summed forces and their work so far
    force_n: Floats  # [sample, joint] positive in tension
    tension_n: Floats  # [sample, joint] the most since the sample before
    compression_n: Floats  # the same, positive
    changes_s: Floats  # [change] of the controls
    settings: Floats  # [change, locomotive, 2] as they reached each locomotive
    ending: Ending
    plan: DrivingPlan | None = None

    @property
    def running_s(self) -> float:
        return float(self.samples["time_s"][-1])

    @cached_property
    def furthest_m(self) -> Floats:
        """Return [sample] the furthest that the head has come. It never falls, so it can be searched."""
        return np.maximum.accumulate(self.samples["head_m"])

    def settings_at(self, times_s: Floats) -> Floats:
        return self.settings[np.maximum(self.changes_s.searchsorted(times_s, "right") - 1, 0)]

    @cached_property
    def strongest_n(self) -> Floats:
        """Return [sample, joint] the greater of the two peaks, with its sign. It misses no jolt."""
        return np.where(self.tension_n >= self.compression_n, self.tension_n, -self.compression_n)

    def at(self, time_s: float) -> TripMoment:
        times_s = self.samples["time_s"]
        row = min(int(times_s.searchsorted(time_s - 1e-6)), len(times_s) - 1)
        near = self.samples[max(row - 1, 0) : row + 1]
        head_m = float(np.interp(time_s, near["time_s"], near["head_m"]))
        speed_ms = float(np.interp(time_s, near["time_s"], near["speed_ms"]))
        return TripMoment(time_s, head_m, speed_ms, self.strongest_n[row])
