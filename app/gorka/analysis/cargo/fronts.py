"""Cross-references of the cargo work on each front track, made once and shared by all that ask about it."""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import accumulate
from weakref import WeakKeyDictionary

from gorka.analysis.shift_index import index_of
from gorka.model.scenario import Action
from gorka.model.track.front import Front
from gorka.model.track.spec import Role
from gorka.model.track.station import Station
from gorka.recording.handling import Keeper, MoverKind
from gorka.recording.recording import Recording
from gorka.recording.shift import Cause, Nature
from gorka.units import DAY_S

LORRY = "lorry"  # the action of a lorry's visit
_STEP_S = 60.0  # of a store's level, in a long flow
_found: "WeakKeyDictionary[Recording, dict[int, FrontWork]]" = WeakKeyDictionary()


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


def fronts_of(recording: Recording) -> dict[int, FrontWork]:
    """Return the work of each front, by its track."""
    if recording not in _found:
        station = recording.station
        works = {t: FrontWork(t, front_name(station, t), station.front_on(t)) for t in front_tracks(station)}
        if recording.shift:
            _add_work(recording, works)
        _found[recording] = works
    return _found[recording]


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


def store_curve(recording: Recording, work: FrontWork) -> list[tuple[float, int]]:
    """Return the whole tonnes in a store as steps, from time 0 to the end of the run."""
    if work.curve:
        return work.curve
    bays, changes_kg = set(work.bays), defaultdict(float, {0.0: 0.0})
    for flow in recording.handling.flows:
        for sign, holder in ((-1, flow.source), (1, flow.target)):
            if holder.keeper is Keeper.BAY and holder.which in bays:
                span_s = flow.end_s - flow.start_s
                parts = math.ceil(span_s / _STEP_S) or 1
                for part in range(parts):
                    changes_kg[flow.start_s + span_s * (part + 1) / parts] += sign * flow.mass_kg / parts
    times_s, curve = sorted(changes_kg), work.curve
    for time_s, mass_kg in zip(times_s, accumulate(map(changes_kg.__getitem__, times_s)), strict=True):
        if time_s <= recording.duration_s and (not curve or round(mass_kg / 1e3) != curve[-1][1]):
            curve.append((time_s, round(mass_kg / 1e3)))
    curve.append((recording.duration_s, curve[-1][1]))
    return curve


def _add_work(recording: Recording, works: dict[int, FrontWork]) -> None:
    assert recording.shift
    index, handling = index_of(recording), recording.handling
    equipped = [works[front.track] for front in recording.station.fronts]
    operation_of: dict[str, int] = {}
    for number, activity in enumerate(index.activities):
        operation = index.operation(number)
        if operation.action not in (LORRY, Action.HANDLE) or operation.track not in works:
            continue
        work, is_lorry = works[operation.track], operation.action == LORRY
        if activity.parent is None:
            (work.visits if is_lorry else work.handlings).append(number)
        elif activity.nature is Nature.WAIT:
            of_lorry = work.lane_waits if activity.cause is Cause.MACHINE else work.gate_waits
            (of_lorry if is_lorry else work.wagon_waits).append(number)
        elif activity.name.endswith(" drives in"):  # one called to a wagon does so in that wagon's operation
            operation_of[activity.name.rsplit(maxsplit=2)[0]] = index.operation_of[number]
    for number, bay in enumerate(handling.bays):
        equipped[bay.front].bays.append(number)
    for number, mover in enumerate(handling.movers):
        if mover.kind is MoverKind.LORRY:
            equipped[mover.front].lorries[number] = operation_of[mover.name]
        else:
            equipped[mover.front].machines.append(number)
    for work in equipped:
        work.executors = [name for name in recording.shift.executors if name.endswith(f" at {work.name}")]
