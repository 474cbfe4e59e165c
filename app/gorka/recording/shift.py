"""What a recording of a shift holds beside the motion. Tracks are indices into `Station.tracks`."""

from dataclasses import dataclass, field
from enum import StrEnum

from gorka.model.messages import Message
from gorka.model.scenario import Category, Exchange, Scenario
from gorka.model.track.signals import Signal

HUMP = Message("Hump")  # among the executors


class Level(StrEnum):
    OPERATION = "operation"
    STEP = "step"
    HALF_RUN = "half_run"


class Nature(StrEnum):
    WORK = "work"
    DELAY = "delay"  # prolonging: an input
    WAIT = "wait"  # a result


class ActivityKind(StrEnum):
    """Tells apart activities that share their nature, action and cause."""

    OTHER = "other"
    DELAY_BEFORE = "delay_before"  # the delay that a process gives an operation
    LAYING_SKATES = "laying_skates"
    LIFTING_SKATES = "lifting_skates"
    WAIT_FOR_ROOM = "wait_for_room"  # in a store; other waits with `Cause.STORE` are for cargo


class Cause(StrEnum):
    NO_TRACK = "no_track"
    NO_ROOM = "no_room"  # in the bowl
    ROUTE = "route"
    HUMP = "hump"
    ENGINE = "engine"
    LOCOMOTIVE = "locomotive"
    CREW = "crew"
    TIMETABLE = "timetable"  # or the record that is replayed
    HELD = "held"
    DISTURBANCE = "disturbance"
    STORE = "store"  # it is full, or lacks the cargo
    LORRY = "lorry"
    MACHINE = "machine"  # of a front
    HOURS = "hours"  # the front is shut


def holder_text(cause: Cause | None, holder: str) -> str:
    if not holder:
        return ""
    return (
        Message(", as {} has failed", holder)
        if cause is Cause.DISTURBANCE
        else Message(", held by {}", holder)
    )


@dataclass(slots=True)
class Activity:
    """An operation, one of its steps, or a half-run of a step.

    An operation lasts from when its preconditions are met, so its waits and delays are among its children.
    """

    name: str
    level: Level
    nature: Nature
    start_s: float
    end_s: float
    parent: int | None = None  # index; it always comes before its children
    action: str = ""  # of an operation: an `Action`, an order's kind, or "return" for an engine going home
    train: str = ""
    vehicles: tuple[int, ...] = ()  # those worked on; in a half-run all that move, the driven one first
    executor: str = ""
    track: int | None = None
    physical: bool = False
    pure: bool = True
    rigid: bool = False  # one quantum; a physical move that is not rigid is soft
    full: bool = True  # not cut off at the boundary
    cause: Cause | None = None  # of a wait, whose name says it in words
    holder: str = ""  # the train or engine that it waits for, if there is one
    echo: bool = False  # of a wait: it is another operation's, which holds this one up
    pushing: bool = False  # of a half-run: (−), else the engine leads (+)
    switches: tuple[str, ...] = ()  # of a half-run, in running order
    distance_m: float = 0.0
    energy_j: float = 0.0  # at the wheels, with that of its children
    kind: ActivityKind = ActivityKind.OTHER
    key: str = ""  # of an operation in a train's process: its `Operation.name`


@dataclass(slots=True)
class Booking:
    """A bar of the plan-graph: an engine, a crew or the hump at work."""

    executor: str
    start_s: float
    end_s: float
    activity: int


@dataclass(slots=True)
class Stay:
    """Vehicles on a track, from their coming to rest there until they start to leave."""

    track: int
    start_s: float
    end_s: float
    vehicles: tuple[int, ...]
    label: str  # the train, the formation or the engine


@dataclass(slots=True)
class Route:
    """The locking for one half-run. It may be locked some half-runs ahead."""

    holder: str
    activity: int  # the step
    locked_s: float
    darts: tuple[int, ...]
    released_s: list[float]  # [dart]
    shunting: bool
    signals: list[tuple[int, float, float]]  # index, when it cleared, and when it fell back


@dataclass(slots=True)
class TrainLog:
    number: str
    category: Category
    wagons: tuple[int, ...]  # as it came, or as it was made up
    line: str = ""
    to_line: str = ""
    formation: str = ""
    track: int | None = None
    due_s: float | None = None
    entered_s: float | None = None  # over the boundary
    arrived_s: float | None = None
    break_up_s: tuple[float, float] | None = None  # from the first push to the last wagon's leaving the train
    method: str = ""  # hump or kick
    break_up_j: float = 0.0  # the engine's work for the whole operation
    made_up_s: float | None = None
    departed_s: float | None = None  # it started
    left_s: float | None = None  # its tail passed the boundary
    leaving: tuple[int, ...] | None = None  # its wagons after an exchange
    locomotive: str = ""  # that it leaves with
    crew: str = ""
    key: str = ""  # names it in other runs too, which may number their own trains otherwise
    turn_s: float = 0.0  # its place in the queues

    @property
    def wagons_out(self) -> tuple[int, ...]:
        return self.wagons if self.leaving is None else self.leaving


@dataclass(frozen=True)
class Choice:
    """The way that a two-group train was given, and the cost by item of each that was possible."""

    train: str
    time_s: float
    way: Exchange
    reason: str
    costs: dict[Exchange, dict[str, float]]


@dataclass(frozen=True)
class Answer:
    """What became of an order of the scenario."""

    order: int
    refusal: str = ""


@dataclass(frozen=True)
class Deviation:
    """A fact of the record that the run could not keep to."""

    train: str
    what: str  # arrival, track, humping or departure
    recorded: float | str
    modelled: float | str | None
    reason: str


@dataclass(frozen=True, eq=False)
class Shift:
    scenario: Scenario
    engines: dict[str, tuple[int, ...]]  # the vehicles of each shunter
    executors: tuple[str, ...]  # `HUMP`, the shunters, the crews, and those of the fronts
    activities: tuple[Activity, ...]  # in order of their start
    bookings: tuple[Booking, ...]
    stays: tuple[Stay, ...]
    signals: tuple[Signal, ...]
    routes: tuple[Route, ...]
    trains: tuple[TrainLog, ...]
    accumulation: tuple[tuple[float, str, int], ...]  # time, formation, and its wagons in the bowl from then
    outages: tuple[tuple[str, str, float, float], ...]  # a `Fault`, its subject, start and end; closures too
    answers: tuple[Answer, ...]
    deviations: tuple[Deviation, ...]
    choices: tuple[Choice, ...] = ()
    crews: dict[str, tuple[str, ...]] = field(default_factory=dict)  # the executors of each `Scenario.crews`
    front_executors: tuple[tuple[str, ...], ...] = ()  # [front] its hatch crew and its machines
