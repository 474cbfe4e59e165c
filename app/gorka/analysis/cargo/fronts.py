"""Cross-references of the cargo work on each front track, made once and shared by all that ask about it."""

import math
from dataclasses import dataclass, field

from gorka.analysis.shift_index import index_of, shift_of, weakly_cached
from gorka.model.scenario import Action
from gorka.model.track.front import Front
from gorka.model.track.spec import Role
from gorka.model.track.station import Station
from gorka.recording.handling import MoverKind
from gorka.recording.recording import Recording
from gorka.recording.shift import Cause, Nature
from gorka.units import DAY_S

LORRY = "lorry"  # the action of a lorry's visit


@dataclass
class FrontWork:
    """Activities, movers and bays go by their indices in the recording."""

    track: int
    name: str
    front: Front | None  # a front track may have no equipment
    bays: list[int] = field(default_factory=list)
    machines: list[int] = field(default_factory=list)
    executors: list[str] = field(default_factory=list)  # its machines, and the crew of its hatches
    lorries: dict[int, int] = field(default_factory=dict)  # each that was let in, with its operation
    visits: list[int] = field(default_factory=list)  # an operation for each lorry that came to the gate
    handlings: list[int] = field(default_factory=list)  # operations on wagons
    wagon_waits: list[int] = field(default_factory=list)
    gate_waits: list[int] = field(default_factory=list)
    lane_waits: list[int] = field(default_factory=list)  # of a lorry that has been let in
    curve: list[tuple[float, int]] = field(default_factory=list)  # `store_curve` fills it in


def front_tracks(station: Station) -> list[int]:
    """Return the tracks of the equipped fronts, and then the other front tracks."""
    plain = (index for index, track in enumerate(station.tracks) if Role.FRONT in track.roles)
    return list(dict.fromkeys([*(front.track for front in station.fronts), *plain]))


def front_name(station: Station, track: int) -> str:
    front = station.front_on(track)
    return front.name if front else station.tracks[track].name


@weakly_cached
def fronts_of(recording: Recording) -> dict[int, FrontWork]:
    """Return the work of each front, by its track."""
    station = recording.station
    fronts = {t: FrontWork(t, front_name(station, t), station.front_on(t)) for t in front_tracks(station)}
    if recording.shift:
        _add_work(recording, fronts)
    return fronts


def front_executors(recording: Recording) -> set[str]:
    return {name for names in shift_of(recording).front_executors for name in names}


def shut_spans_s(front: Front, clock_s: float, duration_s: float) -> list[tuple[float, float]]:
    """Return when a front is shut, in a run that starts at a time of day."""
    if not front.hours_s:
        return []
    days = range(math.floor(clock_s / DAY_S), math.ceil((clock_s + duration_s) / DAY_S) + 1)
    spans_s, from_s = [], 0.0
    for day in days:
        for opens_s, shuts_s in sorted(front.hours_s):
            if from_s < (to_s := min(day * DAY_S + opens_s - clock_s, duration_s)):
                spans_s.append((from_s, to_s))
            from_s = max(from_s, day * DAY_S + shuts_s - clock_s)
    return spans_s


def _add_work(recording: Recording, fronts: dict[int, FrontWork]) -> None:
    index, handling = index_of(recording), recording.handling
    equipped = [fronts[front.track] for front in recording.station.fronts]

    for number, activity in enumerate(index.activities):
        operation = index.operation(number)
        if operation.action not in (LORRY, Action.HANDLE) or operation.track not in fronts:
            continue
        work, is_lorry = fronts[operation.track], operation.action == LORRY
        if activity.parent is None:
            (work.visits if is_lorry else work.handlings).append(number)
        elif activity.nature is Nature.WAIT:
            of_lorry = work.lane_waits if activity.cause is Cause.MACHINE else work.gate_waits
            (of_lorry if is_lorry else work.wagon_waits).append(number)

    for number, bay in enumerate(handling.bays):
        equipped[bay.front].bays.append(number)
    for number, mover in enumerate(handling.movers):
        if mover.operation is not None:
            equipped[mover.front].lorries[number] = mover.operation
        elif mover.kind is not MoverKind.LORRY:
            equipped[mover.front].machines.append(number)
    for work, executors in zip(equipped, shift_of(recording).front_executors, strict=False):
        work.executors = list(executors)
