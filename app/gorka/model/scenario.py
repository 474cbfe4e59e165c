"""A shift as the engine takes it: whole, with no reference to a file, and in SI units.

A recording keeps it, so that the run can be repeated with other orders.
"""

from collections.abc import Container, Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import accumulate

from gorka.model.messages import Message, Term, capital
from gorka.model.orders import Instruction
from gorka.model.stock.cargo import Cargo
from gorka.model.stock.vehicle import Vehicle
from gorka.model.track.spec import StructureKeys
from gorka.units import DAY_S, HOUR_S, KMH_PER_MS


class Category(Term):
    BREAK_UP = "break_up"
    TRANSIT = "transit"
    PASSENGER = "passenger"
    OWN = "own"  # made up here
    LOCAL = "local"  # wagons for a loading front


FIRST_NUMBERS = {Category.OWN: 3001, Category.LOCAL: 3601}  # of the trains that the station numbers itself


def may_be_own(number: str) -> bool:
    return number.isdecimal() and len(number) == 4 and 0 <= int(number) - min(FIRST_NUMBERS.values()) < 999


def clock_time(clock_s: float, time_s: float) -> str:
    """Return a time of a run to the second, with its day once the clock has gone round."""
    days, of_day_s = divmod(round(clock_s + time_s), DAY_S)
    minutes, seconds = divmod(of_day_s, 60)
    clock = f"{minutes // 60:02}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")
    return Message("day {} {}", days + 1, clock) if round(time_s) >= DAY_S else clock


class Action(StrEnum):
    WORK = "work"  # takes its executor and its time, and moves nothing
    RECEIVE = "receive"
    SECURE = "secure"
    RELEASE_LOCOMOTIVE = "release_locomotive"
    HUMP = "hump"
    KICK = "kick"
    MAKE_UP = "make_up"
    TRANSFER = "transfer"
    COUPLE_LOCOMOTIVE = "couple_locomotive"
    UNSECURE = "unsecure"
    DEPART = "depart"
    SET_OUT = "set_out"
    HANDLE = "handle"  # unloading and loading
    COLLECT = "collect"
    BOARD = "board"  # passengers
    EXCHANGE = "exchange"  # a transit train drops wagons, or takes some


_A = Action
_LEAVING = _A.COUPLE_LOCOMOTIVE, _A.UNSECURE, _A.DEPART
EXCHANGING = "exchange"  # the process of a transit train that drops or takes wagons
BACKBONES: dict[Category, tuple[tuple[Action, ...], ...]] = {
    Category.BREAK_UP: (
        (_A.RECEIVE, _A.SECURE, _A.RELEASE_LOCOMOTIVE, _A.HUMP),
        (_A.RECEIVE, _A.SECURE, _A.RELEASE_LOCOMOTIVE, _A.KICK),
    ),
    Category.TRANSIT: (
        (_A.RECEIVE, _A.DEPART),
        (_A.RECEIVE, _A.SECURE, _A.RELEASE_LOCOMOTIVE, *_LEAVING),
        (_A.RECEIVE, _A.SECURE, _A.RELEASE_LOCOMOTIVE, _A.EXCHANGE, *_LEAVING),
    ),
    Category.PASSENGER: ((_A.RECEIVE, _A.BOARD, _A.DEPART), (_A.RECEIVE, _A.DEPART)),
    Category.OWN: ((_A.MAKE_UP, _A.TRANSFER, *_LEAVING),),
    Category.LOCAL: ((_A.MAKE_UP, _A.SET_OUT, _A.HANDLE, _A.COLLECT), (_A.MAKE_UP, _A.SET_OUT, _A.COLLECT)),
}
"""The actions other than work that a process may have. Each must come after the one before it, and all work
after the first and before the last."""


class Formula(StrEnum):
    """Mean durations fitted to the number of wagons."""

    SECURING = "securing"
    INSPECTION = "inspection"
    UNSECURING = "unsecuring"


class Distribution(StrEnum):
    GAMMA = "gamma"
    NORMAL = "normal"
    LOGNORMAL = "lognormal"
    UNIFORM = "uniform"
    EXPONENTIAL = "exponential"
    CONSTANT = "constant"


@dataclass(frozen=True)
class Duration:
    """The mean is the sum of the parts."""

    fixed_s: float = 0.0
    per_wagon_s: float = 0.0
    per_cut_s: float = 0.0
    formula: Formula | None = None
    variation: float = 0.0  # deviation over mean
    distribution: Distribution = Distribution.GAMMA


@dataclass(frozen=True)
class Operation:
    name: str
    action: Action = Action.WORK
    after: tuple[str, ...] = ()  # operations listed before it
    executor: str = ""  # a crew, held for `duration`; moves take their own engine
    duration: Duration = Duration()  # a move adds the time that the physics takes
    delay_s: float = 0.0  # a prolonging delay before it
    physical: bool = False  # for work: whether it changes the state of track or rolling stock


def operation_title(name: str) -> Message:
    """Return what a run calls an `Operation`."""
    return capital(name.replace("_", " ") if "_" in name else name)


@dataclass(frozen=True)
class Delays:
    """Prolonging delays inside shunting operations."""

    coupling_s: float = 10.0
    uncoupling_s: float = 20.0
    reversing_s: float = 9.0
    skate_s: float = 15.0  # to lay or take away each


@dataclass(frozen=True)
class Limits:
    """Speeds. Sharp curves lower them."""

    train_ms: float = 40 / KMH_PER_MS
    light_ms: float = 40 / KMH_PER_MS
    pulling_ms: float = 30 / KMH_PER_MS
    pushing_ms: float = 25 / KMH_PER_MS
    kicking_ms: float = 20 / KMH_PER_MS
    coupling_ms: float = 3 / KMH_PER_MS


@dataclass(frozen=True)
class TrainTraction:
    model: str = "2TE116"  # of the catalogue
    units: int = 2


class Duty(StrEnum):
    HUMP = "hump"  # breaks trains up
    MAKE_UP = "make_up"  # all other shunting
    ANY = "any"


@dataclass(frozen=True)
class Engine:
    name: str
    track: str  # its own, where it stands between jobs
    duty: Duty = Duty.ANY
    traction: TrainTraction = TrainTraction("ChME3", 1)


@dataclass(frozen=True)
class Formation:
    """One line of the formation plan. Its wagons leave by a line, or go to a front, or else just stay."""

    name: str
    destinations: tuple[str, ...]
    wagons: int  # the norm; a shorter bowl or departure track lowers it
    mass_kg: float = 4.5e6  # the most
    line: str = ""
    front: str = ""  # its track
    onward: str = ""  # the formation, with a line, that takes the wagons after the front
    tracks: tuple[str, ...] = ()  # bowl tracks to prefer
    load: str = ""  # the cargo that its wagons are given at the front, once they are empty
    load_kg: float | None = None  # on each; otherwise as much as it takes
    direct: bool = False  # cargo goes between wagons and lorries, and not through the store


@dataclass(frozen=True)
class StoredCargo:
    """Cargo in a front's store at the start."""

    front: str
    cargo: str
    mass_kg: float


@dataclass(frozen=True)
class Lorries:
    """A service of lorries that bring one cargo to a front, or fetch it."""

    front: str
    cargo: str
    brings: bool
    load_kg: float
    first_s: float = 0.0
    every_s: float | None = None  # none for a single lorry
    until_s: float | None = None  # otherwise the end of the shift
    direct: bool = False  # they wait for a wagon, and do not use the store

    def times_s(self, duration_s: float) -> list[float]:
        last_s = duration_s if self.until_s is None else min(self.until_s, duration_s)
        count = int((last_s - self.first_s) // self.every_s) + 1 if self.every_s else 1
        return [self.first_s + index * (self.every_s or 0) for index in range(count)]


class Exchange(StrEnum):
    """Where a two-group train exchanges its group."""

    YARD = "yard"
    HUMP = "hump"
    CHOOSE = "choose"


@dataclass(frozen=True)
class Costs:
    """Of an hour, in any money."""

    wagon_h: float = 1.0
    shunter_h: float = 40.0
    locomotive_h: float = 60.0
    crew_h: float = 15.0


@dataclass(frozen=True)
class TractionSection:
    """Its locomotives and crews come with the trains from its lines, and take only trains to those."""

    name: str
    lines: tuple[str, ...]
    locomotive_s: float = 1800.0  # turnaround, from its coming into the depot
    crew_s: float = 7200.0
    reserve: bool = True  # more of both can be called


@dataclass(frozen=True)
class Rostered:
    """A locomotive that can come light from its line, or a crew that can be called."""

    name: str
    is_crew: bool
    section: str
    ready_s: float = 0.0


@dataclass(frozen=True)
class Inbound:
    number: str
    category: Category  # break_up, transit or passenger
    line: str
    due_s: float  # at the boundary
    wagons: tuple[Vehicle, ...]  # from the locomotive
    to_line: str = ""  # unless it is broken up
    track: str = ""  # if it must have this one
    leave_s: float | None = None  # it does not depart before this
    process: str = ""  # if not that of its category
    traction: TrainTraction = TrainTraction()
    alighting: int | None = None  # passengers; otherwise a usual share of those aboard
    boarding: int | None = None
    doors: int = 2  # that each coach opens
    drop: int = 0  # wagons at its tail, which make it a two-group train
    take: str = ""  # the formation that it takes wagons of
    mass_kg: float | None = None  # of wagons, the most that it leaves with
    exchange: Exchange | None = None  # if not the scenario's

    @property
    def changes(self) -> bool:
        return bool(self.drop or self.take or self.dropped)

    @property
    def dropped(self) -> int:
        """Return how many wagons it leaves here: its group, and any more that make it too heavy."""
        if self.mass_kg is None:
            return self.drop
        fitting = sum(kg <= self.mass_kg for kg in accumulate(wagon.mass_kg for wagon in self.wagons))
        return max(self.drop, len(self.wagons) - fitting)

    def to_break_up(self) -> "Inbound":
        kept = self.number, Category.BREAK_UP, self.line, self.due_s, self.wagons
        return Inbound(*kept, traction=self.traction)


@dataclass(frozen=True)
class Outbound:
    """A firm path: a train is made up for it from what has gathered, and waits for its time."""

    number: str
    formation: str
    leave_s: float
    track: str = ""


@dataclass(frozen=True)
class TrainProgress:
    """How far a train had come at the moment of another run that this one starts from."""

    category: Category
    process: str
    done: tuple[str, ...]  # operations
    worked_s: dict[str, float]  # on those that have begun
    since_s: float  # its turn; negative
    to_line: str = ""
    formation: str = ""
    leave_s: float | None = None


@dataclass(frozen=True)
class StandingWagons:
    """Wagons in the station at the start, coupled and secured."""

    track: str
    wagons: tuple[Vehicle, ...]  # from the start of the track; in the bowl, from the hump
    train: str = ""  # a number makes them a train that is ready to be broken up
    progress: TrainProgress | None = None  # unless it is some other way through its process


class Fault(StrEnum):
    LATE_TRAIN = "late_train"
    CLOSED_TRACK = "closed_track"
    FAILED_SWITCH = "failed_switch"
    FAILED_RETARDER = "failed_retarder"
    FAILED_ENGINE = "failed_engine"


@dataclass(frozen=True)
class Disturbance:
    fault: Fault
    subject: str  # the name of the train, track, switch, retarder or engine
    at_s: float = 0.0  # a late train needs none
    for_s: float | None = None  # how late, or how long; None is for good


@dataclass(frozen=True)
class Fact:
    """What really happened to an inbound train, or to one of `departures`. The run keeps to it if it can."""

    train: str
    arrived_s: float | None = None  # at rest on its track
    track: str = ""
    humped_s: float | None = None  # the break-up began
    departed_s: float | None = None  # it started


@dataclass(frozen=True)
class WornPoint:
    """The state of worn track, as it is saved and as a shift starts from it."""

    name: str
    xyz_m: tuple[float, ...]
    mass_kg: float  # that has passed
    cycles: int
    ballast_m: float  # settlement
    subgrade_m: float
    shift_m: float  # to the left of its edge
    creep_m: float  # along its edge
    peak: tuple[float, ...]  # the greatest of each reading


@dataclass(frozen=True)
class Scenario:
    name: str
    duration_s: float  # the run goes on beyond it while work is left
    processes: dict[str, tuple[Operation, ...]]  # one named after each category, and any others
    crews: dict[str, int]
    engines: tuple[Engine, ...]
    formation: tuple[Formation, ...] = ()
    trains: tuple[Inbound, ...] = ()
    departures: tuple[Outbound, ...] = ()
    standing: tuple[StandingWagons, ...] = ()
    depot: int = 0  # train locomotives there at the start; more come light from a line when needed
    locomotive: TrainTraction = TrainTraction()  # of those
    servicing_s: float = 1800.0  # in the depot, between two trains
    disturbances: tuple[Disturbance, ...] = ()
    record: tuple[Fact, ...] = ()
    tolerance_s: float = 300.0  # a fact missed by more is reported
    orders: tuple[Instruction, ...] = ()
    hump: str = ""  # that with the most bowl tracks, if none is named
    clock_s: float = 8.0 * HOUR_S  # the time of day at the start
    start_date: str = ""  # such as 2025-03-01, if it has one
    time_zone: str = ""  # of the start, if it has one: UTC+03:00 or Europe/Berlin
    temperature_c: float = 15.0
    wind_ms: float = 0.0  # head wind in the bowl
    seed: int = 0
    delays: Delays = field(default_factory=Delays)
    limits: Limits = field(default_factory=Limits)
    track: StructureKeys = field(default_factory=StructureKeys)  # over the station's; it moves nothing
    worn: tuple[WornPoint, ...] = ()  # nor does this
    cargoes: tuple[Cargo, ...] = ()  # before those of the catalogue
    stores: tuple[StoredCargo, ...] = ()
    lorries: tuple[Lorries, ...] = ()
    sections: tuple[TractionSection, ...] = ()  # without any, every locomotive takes every train
    roster: tuple[Rostered, ...] = ()
    exchange: Exchange = Exchange.CHOOSE
    costs: Costs = field(default_factory=Costs)
    ahead_s: dict[str, float] = field(default_factory=dict)  # a plan's head starts, by `TrainLog.key`
    numbers_taken: tuple[str, ...] = ()  # by trains of the run that this one goes on from

    def process_of(self, train: Inbound) -> tuple[Operation, ...]:
        return self.processes[train.process or (EXCHANGING if train.changes else train.category)]

    def sorted_here(self, bowl: Container[str]) -> Iterator[tuple[tuple[str, int], int, tuple[Vehicle, ...]]]:
        """Yield the wagons that will be in the bowl, with their list and their first place in it."""
        for index, train in enumerate(self.trains):
            first = 0 if train.category is Category.BREAK_UP else len(train.wagons) - train.dropped
            yield ("trains", index), first, train.wagons[first:]
        for index, group in enumerate(self.standing):
            if group.train or group.track in bowl:
                yield ("standing", index), 0, group.wagons

    def section_of(self, line: str) -> TractionSection:
        """A line that no section lists is a section by itself."""
        listed = (section for section in self.sections if line in section.lines)
        return next(listed, None) or TractionSection(line, (line,), self.servicing_s)
