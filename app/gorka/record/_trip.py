"""A long train's case, and what came of running it."""

from dataclasses import dataclass
from enum import IntEnum, StrEnum

from gorka._arrays import Floats, Ints, Records
from gorka.stock._long_train import LongTrain
from gorka.track._line import OpenLine


@dataclass(frozen=True, eq=False)
class Controls:
    """A recorded trip: each row holds until the next."""

    marks: Floats  # [row] rising: times, or places of the head
    by_place: bool
    settings: Floats  # [row, locomotive, 2] notch and brake handle; NaN where it follows the leading one


@dataclass(frozen=True, eq=False)
class Speeds:
    """A recorded trip that the driver follows as well as he can."""

    marks: Floats
    by_place: bool
    speeds_ms: Floats


@dataclass(frozen=True)
class Timed:
    """From the start to a stop at the end: with the least energy in a running time, or else flat out."""

    running_s: float | None = None


@dataclass(frozen=True, eq=False)
class TrainCase:
    name: str
    train: LongTrain
    line: OpenLine
    start_m: float  # of the head
    end_m: float
    driving: Controls | Speeds | Timed
    start_ms: float = 0.0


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
class Plan:
    chosen: Trajectory
    flat_out: Trajectory
    steady: Trajectory  # in the same time, at one speed wherever it can
    corrections: int = 0  # made to keep the couplers within their limits


class Ending(StrEnum):
    ARRIVED = "arrived"
    STOPPED = "stopped"  # by its brakes, before the end
    STALLED = "stalled"
    ROLLED_BACK = "rolled_back"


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
    plan: Plan | None = None
