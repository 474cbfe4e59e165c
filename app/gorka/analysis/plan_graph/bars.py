"""The rows and bars of the plan-graph, and the bar of an activity."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum

from gorka.analysis.cargo.fronts import LORRY
from gorka.analysis.shift_index import ShiftIndex, index_of
from gorka.model.scenario import Action
from gorka.recording.recording import Recording
from gorka.recording.shift import Nature

SAME_S = 0.5  # bars that overlap by less share a lane
_BREAK_UPS = (Action.HUMP, Action.KICK)
_TRAIN_MOVES = (Action.RECEIVE, Action.DEPART)
_AT_REST = (Action.WORK, Action.SECURE, Action.UNSECURE, Action.HANDLE, Action.BOARD, LORRY)


class RowKind(StrEnum):
    TRACK = "track"
    HUMP = "hump"
    ENGINE = "engine"
    CREW = "crew"
    ACCUMULATION = "accumulation"
    FRONT = "front"  # its machines, its lorries, or what its wagons wait for
    STORE = "store"
    OTHER = "other"  # trains that have no track yet, and outages of what has no row


class BarKind(StrEnum):
    STAY = "stay"  # vehicles stand on the track
    TRAIN_MOVE = "train_move"
    BREAK_UP = "break_up"
    SHUNTING = "shunting"
    WORK = "work"  # it moves no vehicle
    DELAY = "delay"
    WAIT = "wait"
    OUTAGE = "outage"


@dataclass(frozen=True)
class Bar:
    start_s: float
    end_s: float
    kind: BarKind
    label: str
    train: str = ""
    vehicles: tuple[int, ...] = ()
    activity: int | None = None  # index in `shift.activities`; a stay or an outage has none
    lane: int = 0  # bars that overlap in time lie in different lanes
    pauses: tuple[tuple[float, float, BarKind], ...] = ()  # its waits and delays, to be drawn over it


@dataclass(frozen=True)
class PlanRow:
    group: str  # the yard, or a heading such as "Shunters"
    name: str
    kind: RowKind
    bars: tuple[Bar, ...] = ()  # operations, in order of their start
    lanes: int = 1
    behind: tuple[Bar, ...] = ()  # stays and then outages, which take the row's whole height
    track: int | None = None
    curve: tuple[tuple[float, int], ...] = ()  # time, and from then on the wagons gathered or tonnes stored
    norm: int = 0  # or the limit of a store


def children(recording: Recording, bar: Bar) -> tuple[Bar, ...]:
    """Return the steps of an operation's bar, or the half-runs of a step's, with its waits and delays."""
    below = () if bar.activity is None else index_of(recording).children[bar.activity]
    return _in_lanes(bar_of(recording, child) for child in below)


def bar_of(recording: Recording, number: int, span_s: tuple[float, float] | None = None) -> Bar:
    """Return the bar of an activity, or of a span of it."""
    index = index_of(recording)
    activity = index.activities[number]
    start_s, end_s = span_s or (activity.start_s, activity.end_s)
    pauses = tuple(
        (max(pause.start_s, start_s), min(pause.end_s, end_s), BarKind(pause.nature))
        for pause in index.pauses(number)
        if pause.start_s < end_s and pause.end_s > start_s
    )
    facts = (activity.name, activity.train, activity.vehicles, number)
    return Bar(start_s, end_s, _kind(index, number), *facts, 0, pauses)


def _kind(index: ShiftIndex, number: int) -> BarKind:
    nature, operation = index.activities[number].nature, index.operation(number)
    if nature is not Nature.WORK:
        return BarKind(nature)
    if operation.action in _TRAIN_MOVES:
        return BarKind.TRAIN_MOVE
    if operation.action in _BREAK_UPS:
        return BarKind.BREAK_UP
    return BarKind.WORK if operation.action in _AT_REST else BarKind.SHUNTING


def _in_lanes(bars: Iterable[Bar]) -> tuple[Bar, ...]:
    free_from_s: list[float] = []
    laid = []
    for bar in sorted(bars, key=lambda bar: (bar.start_s, bar.end_s)):
        free = (lane for lane, from_s in enumerate(free_from_s) if from_s <= bar.start_s + SAME_S)
        lane = next(free, len(free_from_s))
        free_from_s[lane : lane + 1] = [bar.end_s]
        laid.append(replace(bar, lane=lane))
    return tuple(laid)


def row_of(group: str, name: str, kind: RowKind, bars: Iterable[Bar], behind: Iterable[Bar] = ()) -> PlanRow:
    laid = _in_lanes(bars)
    return PlanRow(group, name, kind, laid, 1 + max((bar.lane for bar in laid), default=0), tuple(behind))
