"""All that happened in a run. Views read this, and never the engine."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from gorka.arrays import Floats, Ints
from gorka.model.messages import Term
from gorka.model.stock.piece_load import Mishap
from gorka.model.stock.vehicle import Vehicle
from gorka.model.track.station import Station
from gorka.recording.handling import Handling
from gorka.recording.shift import Shift


@dataclass(frozen=True, eq=False)
class Move:
    """One chain of vehicles on one path. It lasts until its vehicles appear in a later move.

    A vehicle whose centre lies off the path is beyond the boundary, and not in the station.
    """

    vehicles: Ints  # in path order
    offsets_m: Floats  # of each centre, ahead of the place
    facing: Ints  # +1 where pivot 1 is the one further along the path, else -1
    darts: Ints
    origin_m: float  # the place at the start of the first dart
    time_s: Floats  # [sample], rising
    place_m: Floats  # [sample]
    speed_ms: Floats  # [sample], along the path


class Severity(StrEnum):
    INFO = "info"
    WARNING = "warning"
    ALARM = "alarm"


class EventKind(StrEnum):
    NOTE = "note"  # about the plan, such as destinations that share a track
    PUSHING = "pushing"  # a train starts, or goes on at full speed
    SLOWED = "slowed"
    HELD = "held"
    TRAIN_HUMPED = "train_humped"
    PARTED = "parted"
    COUPLED = "coupled"
    HARD_IMPACT = "hard_impact"
    STOPPED = "stopped"
    STOPPED_SHORT = "stopped_short"
    ROLLED_BACK = "rolled_back"
    SECURED = "secured"
    SKATED = "skated"  # a cut that ran too fast was slowed on skates
    NOT_SEPARATED = "not_separated"
    MISROUTED = "misrouted"
    ENTERED_TOO_FAST = "entered_too_fast"
    TRACK_FULL = "track_full"
    STRUCK_STOP = "struck_stop"
    ACCIDENT = "accident"
    STUCK = "stuck"
    ARRIVED = "arrived"
    DEPARTED = "departed"
    WAITS_OUTSIDE = "waits_outside"
    MADE_UP = "made_up"
    SHUNTED = "shunted"  # wagons were trimmed, picked out, set out or collected
    KICKED = "kicked"
    DISTURBANCE = "disturbance"
    RESTORED = "restored"
    ORDERED = "ordered"
    REFUSED = "refused"
    CANCELLED = "cancelled"  # a firm path
    OFF_RECORD = "off_record"
    HANDLED = "handled"  # cargo or passengers
    NOT_HANDLED = "not_handled"
    OVERLOADED = "overloaded"
    OUT_OF_GAUGE = "out_of_gauge"
    LOAD_SHIFTED = "load_shifted"
    LASHING_BROKE = "lashing_broke"
    LOAD_TIPPED = "load_tipped"
    LOAD_DAMAGED = "load_damaged"


@dataclass(frozen=True)
class Event:
    time_s: float
    kind: EventKind
    severity: Severity
    text: str
    cut: int | None = None  # index
    vehicle: int | None = None
    value: float | None = None  # the speed or the gap that the text speaks of, in SI units
    train: str = ""


class CommandKind(StrEnum):
    THROW = "throw"  # subject: node; value: the index of the pass. The switch lies so after its throw time
    STAGE = "stage"  # subject: retarder; value: the pressure stage, 0 to release
    DRIVE = "drive"  # subject: hump engine; value: the speed to hold, toward the crest
    UNCOUPLE = "uncouple"  # subject: the last wagon of the cut
    SECURE = "secure"  # subject: wagon; value: skates against motion toward its pivot 1, or 2 if negative
    SKATES = "skates"  # subject: dart; value: how far along it a pair is laid, or -1 as it is lifted


@dataclass(frozen=True)
class Command:
    time_s: float
    order: CommandKind
    subject: int
    value: float


class CutStatus(Term):
    WAITING = "waiting"
    ROLLING = "rolling"
    COUPLED = "coupled"
    HARD_IMPACT = "struck hard"
    STOPPED = "stopped"
    STOPPED_SHORT = "stopped short"


@dataclass(frozen=True)
class Cut:
    number: int  # from 1, through all trains of the run
    train: str
    vehicles: tuple[int, ...]  # in rolling order
    destination: str
    track: int  # index among the hump's bowl tracks: where it was sent
    reached: int  # and where it went
    start_m: float  # its leading end from the crest at `during_s[0]`; negative
    history: tuple[tuple[float, CutStatus], ...]  # each status with the time at which it began
    resistance: float  # its true basic resistance, N/N
    estimate: float | None  # what the control made of it by the last retarder
    impact_ms: float | None
    during_s: tuple[float, float] = (0.0, 1e12)  # the humping that it was part of
    sense: int = 1  # -1 if its first wagon rolled with pivot 2 leading
    grips: tuple[tuple[int, float], ...] = ()  # each retarder on its way, with its true force over its rating
    temperature_c: float = 15.0
    wind_ms: tuple[float, float] = (0.0, 0.0)  # the velocity of the air, east and north
    needs: tuple[tuple[float, int, float], ...] = ()  # at the desk: from when, which retarder, the exit speed
    drawn_back_s: float = 0.0  # before this it may have been in the bowl, behind wagons that were taken down


@dataclass(frozen=True)
class Slip:
    """One spell of a load's motion. Until the next it stays as its last sample has it."""

    vehicle: int
    time_s: tuple[float, ...]  # [sample], rising
    along_m: tuple[float, ...]  # [sample] its centre of mass from the vehicle's centre, toward pivot 1
    up_m: tuple[float, ...] = ()  # [sample] and above the floor; none if it stays upright
    tilt_rad: tuple[float, ...] = ()  # [sample] positive lifts the end toward pivot 1; none likewise
    mishaps: tuple[tuple[float, Mishap], ...] = ()  # each with its time; none befalls a load twice
    impact_ms: float = 0.0  # the closing speed of the hardest impact in it; 0 if the wagon only braked


@dataclass(frozen=True, eq=False)
class Recording:
    station: Station
    title: str
    duration_s: float
    hump: int | None  # index of the hump that was worked
    vehicles: tuple[Vehicle, ...]
    moves: tuple[Move, ...]  # in order of their start
    switches: Ints  # [node] the pass that each was set for at the start
    commands: tuple[Command, ...]  # those carried out, in time order
    events: tuple[Event, ...]  # in time order
    cuts: tuple[Cut, ...]
    inputs: dict[str, Any]  # seed, weather and other options, with units in the names
    summary: dict[str, Any]  # as `--json` prints it
    shift: Shift | None = None
    bookmarks: tuple[tuple[float, str], ...] = ()  # time and note
    handling: Handling = field(default_factory=Handling)
    slips: tuple[Slip, ...] = ()  # in order of their start
