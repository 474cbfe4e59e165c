"""The plan-graph as rows and bars, for the window and for print."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum

from gorka.analysis._clearing import Clearing
from gorka.analysis._indicators import accumulation_curves
from gorka.analysis._shift_index import ShiftIndex, index_of, shift_of
from gorka.record._recording import Recording
from gorka.record._scenario import Action, Fault
from gorka.record._shift import Nature, Shift
from gorka.track._spec import Role

_SAME_S = 0.5  # bars that overlap by less share a lane
_BREAK_UPS = (Action.HUMP, Action.KICK)
_TRAIN_MOVES = (Action.RECEIVE, Action.DEPART)
_AT_REST = (Action.WORK, Action.SECURE, Action.UNSECURE)
_ROLES = (Role.PASSENGER, Role.TRANSIT, Role.RECEIVING, Role.DEPARTURE, Role.BOWL, Role.FRONT, Role.HOLDING)
"""Yards are listed in this order, and then the rest."""


class RowKind(StrEnum):
    TRACK = "track"
    HUMP = "hump"
    ENGINE = "engine"
    CREW = "crew"
    ACCUMULATION = "accumulation"
    OTHER = "other"  # trains that have no track yet, and outages of what has no row


class BarKind(StrEnum):
    STAY = "stay"  # vehicles stand on the track
    TRAIN_MOVE = "train_move"
    BREAK_UP = "break_up"
    SHUNTING = "shunting"
    WORK = "work"  # it moves nothing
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
    opens: bool = False  # it has `children`


@dataclass(frozen=True)
class Row:
    group: str  # the yard, or a heading such as "Shunters"
    name: str
    kind: RowKind
    bars: tuple[Bar, ...] = ()  # operations, in order of their start
    lanes: int = 1
    behind: tuple[Bar, ...] = ()  # stays and then outages, which take the row's whole height
    track: int | None = None
    curve: tuple[tuple[float, int], ...] = ()  # of accumulation: time, and the wagons from then on
    norm: int = 0  # wagons


def plan_rows(recording: Recording) -> tuple[Row, ...]:
    """Return the rows from top to bottom: tracks by yard, the hump, shunters, crews and accumulation."""
    shift, index = shift_of(recording), index_of(recording)
    outages: dict[tuple[str, str], list[Bar]] = defaultdict(list)
    for fault, subject, start_s, end_s in shift.outages:
        label = {
            Fault.LATE_TRAIN: f"Late train {subject}",
            Fault.CLOSED_TRACK: f"Closed track {subject}",
            Fault.FAILED_SWITCH: f"Failed switch {subject}",
            Fault.FAILED_RETARDER: f"Failed retarder {subject}",
            Fault.FAILED_ENGINE: f"Failed engine {subject}",
        }[Fault(fault)]
        outages[fault, subject].append(Bar(start_s, min(end_s, recording.duration_s), BarKind.OUTAGE, label))
    rows = [*_track_rows(recording, index, outages), *_executor_rows(shift, index, outages)]
    if rest := [bar for bars in outages.values() for bar in bars]:
        rows.append(_row("Disturbances", "Outages", RowKind.OTHER, rest))
    norms = {plan.name: plan.wagons for plan in shift.scenario.formation}
    for name, curve in accumulation_curves(shift, recording.duration_s).items():
        rows.append(
            Row("Accumulation", name, RowKind.ACCUMULATION, curve=tuple(curve), norm=norms.get(name, 0))
        )
    return tuple(rows)


def children(recording: Recording, bar: Bar) -> tuple[Bar, ...]:
    """Return the steps of an operation's bar, or the half-runs of a step's, with its waits and delays."""
    index = index_of(recording)
    below = () if bar.activity is None else index.children[bar.activity]
    return _in_lanes(_bar(index, child) for child in below)


def bar_of(recording: Recording, activity: int) -> Bar:
    return _bar(index_of(recording), activity)


def _bar(index: ShiftIndex, number: int, span_s: tuple[float, float] | None = None) -> Bar:
    activity = index.activities[number]
    start_s, end_s = span_s or (activity.start_s, activity.end_s)
    pauses = tuple(
        (max(pause.start_s, start_s), min(pause.end_s, end_s), BarKind(pause.nature))
        for pause in map(index.activities.__getitem__, index.pauses(number))
        if pause.start_s < end_s and pause.end_s > start_s
    )
    facts = (activity.name, activity.train, activity.vehicles, number)
    return Bar(start_s, end_s, _kind(index, number), *facts, 0, pauses, bool(index.children[number]))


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
        free = (lane for lane, from_s in enumerate(free_from_s) if from_s <= bar.start_s + _SAME_S)
        lane = next(free, len(free_from_s))
        free_from_s[lane : lane + 1] = [bar.end_s]
        laid.append(replace(bar, lane=lane))
    return tuple(laid)


def _row(group: str, name: str, kind: RowKind, bars: Iterable[Bar], behind: Iterable[Bar] = ()) -> Row:
    laid = _in_lanes(bars)
    return Row(group, name, kind, laid, 1 + max((bar.lane for bar in laid), default=0), tuple(behind))


def _track_rows(
    recording: Recording, index: ShiftIndex, outages: dict[tuple[str, str], list[Bar]]
) -> Iterator[Row]:
    tracks, clearing = recording.station.tracks, Clearing(recording)
    bars: dict[int | None, list[Bar]] = defaultdict(list)
    for number, activity in enumerate(index.activities):
        if activity.parent is None and (activity.track is not None or activity.train):
            if activity.action == Action.RECEIVE:
                outside, bar = _parted_at_boundary(index, number)
                bars[None] += outside
            else:
                bar = _bar(index, number, (activity.start_s, clearing.cleared_s(activity)))
            if bar.end_s > bar.start_s:
                bars[activity.track].append(bar)
    stays = defaultdict(list)
    for stay in shift_of(recording).stays:
        train = stay.label if stay.label in index.trains else ""
        stays[stay.track].append(
            Bar(stay.start_s, stay.end_s, BarKind.STAY, stay.label, train, stay.vehicles)
        )
    if bars[None]:
        yield _row("Lines", "Outside", RowKind.OTHER, bars[None])
    leading = [track.yard for role in _ROLES for track in tracks if role in track.roles]
    yards = list(dict.fromkeys([*leading, *(track.yard for track in tracks)]))
    for number, track in sorted(enumerate(tracks), key=lambda pair: yards.index(pair[1].yard)):
        behind = stays[number] + outages.pop((Fault.CLOSED_TRACK, track.name), [])
        if bars[number] or behind or not track.roles <= {Role.LEAD, Role.RUNNING}:
            yield replace(_row(track.yard, track.name, RowKind.TRACK, bars[number], behind), track=number)


def _parted_at_boundary(index: ShiftIndex, reception: int) -> tuple[list[Bar], Bar]:
    """A train that waits to be received has no track yet, so that time belongs to a row of its own."""
    operation = index.activities[reception]
    start_s = operation.start_s
    for pause in map(index.activities.__getitem__, index.pauses(reception)):
        if pause.start_s <= start_s + _SAME_S:
            start_s = max(start_s, pause.end_s)
    waited = start_s > operation.start_s + _SAME_S
    outside = [_bar(index, reception, (operation.start_s, start_s))] if waited else []
    return outside, _bar(index, reception, (start_s, operation.end_s))


def _executor_rows(
    shift: Shift, index: ShiftIndex, outages: dict[tuple[str, str], list[Bar]]
) -> Iterator[Row]:
    bars = defaultdict(list)
    for booking in shift.bookings:
        bars[booking.executor].append(_bar(index, booking.activity, (booking.start_s, booking.end_s)))
    for name in shift.executors:
        if name in shift.engines:
            failures = outages.pop((Fault.FAILED_ENGINE, name), [])
            yield _row("Shunters", name, RowKind.ENGINE, bars[name], failures)
        elif name == "Hump":
            yield _row("Hump", name, RowKind.HUMP, bars[name])
        else:
            yield _row("Crews", name, RowKind.CREW, bars[name])
