"""A recording against observed stopping points, speeds and times."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple

import numpy as np

from gorka.analysis.shift.same_trains import is_numbered_here
from gorka.model.messages import Message
from gorka.model.track.geometry import Path
from gorka.recording.recording import Recording
from gorka.recording.shift import Level, TrainLog
from gorka.recording.state.motion import Motion
from gorka.units import KMH_PER_MS


class Check(StrEnum):
    STOP = "stop"  # metres from the start of a track, of a vehicle's centre
    SPEED = "speed"  # km/h
    START = "start"  # of an operation, in seconds of the run
    END = "end"


USUAL_TOLERANCES = {Check.STOP: 15.0, Check.SPEED: 2.0, Check.START: 300.0, Check.END: 300.0}


@dataclass(frozen=True)
class Observation:
    check: Check
    subject: str  # a vehicle; for an operation, a train or one of its wagons
    where: str  # the track or the operation
    time_s: float | None  # of a speed; a stop is the first from then on
    value: float
    tolerance: float


def connected(recording: Recording, train: str) -> set[str]:
    """Return a train, those that share wagons with it, and all their vehicles."""
    logs = recording.shift.trains if recording.shift else ()
    own = {wagon for log in logs if log.number == train for wagon in (*log.wagons, *log.wagons_out)}
    others = [log for log in logs if not own.isdisjoint((*log.wagons, *log.wagons_out))]
    vehicles = {recording.vehicles[wagon].number for log in others for wagon in log.wagons}
    return {log.number for log in others} | vehicles


class _Modelled(NamedTuple):
    value: float | None
    time_s: float
    remark: str = ""  # why there is no value
    is_evidence: bool = True  # that it did not happen in the run; else the run cannot tell


def judged(
    recording: Recording,
    observations: Sequence[Observation],
    span_s: tuple[float, float],
    subjects: set[str] | None,
) -> list[dict[str, Any]]:
    """Judge those within a window of time, and of some subjects."""
    motion, rows = Motion(recording), []
    for each in observations:
        is_time = each.check in (Check.START, Check.END)
        seen_s = each.value if is_time else each.time_s
        found = _time(recording, each) if is_time else _of_vehicle(recording, motion, each)
        is_missed = found.value is None or not is_time
        if is_missed and found.is_evidence and (seen_s or 0.0) > recording.duration_s:
            found = _Modelled(None, found.time_s, Message("The run has ended by then."), False)
        when_s = found.time_s if seen_s is None else seen_s
        if span_s[0] <= when_s <= span_s[1] and (subjects is None or each.subject in subjects):
            off = None if found.value is None else round(found.value - each.value, 2)
            rows.append(
                {
                    "check": each.check.value,
                    "subject": each.subject,
                    "where": each.where,
                    "time_s": round(when_s, 2),
                    "observed": each.value,
                    "modelled": found.value and round(found.value, 2),
                    "difference": off,
                    "tolerance": each.tolerance,
                    "agrees": (off is not None and abs(off) <= each.tolerance) if found.is_evidence else None,
                    "remark": found.remark,
                }
            )
    return rows


def verdict(checks: Sequence[Mapping[str, Any]]) -> bool | None:
    """One check that differs decides. They agree only if every one of them was judged."""
    verdicts = {each["agrees"] for each in checks}
    return False if False in verdicts else True if verdicts == {True} else None


def _time(recording: Recording, seen: Observation) -> _Modelled:
    shift = recording.shift
    logs = shift.trains if shift else ()
    log = next((each for each in logs if each.number == seen.subject), None)
    wagons = {index for index, each in enumerate(recording.vehicles) if each.number == seen.subject}
    trains = {log.number} if log else {t.number for t in logs if wagons & {*t.wagons, *t.wagons_out}}
    if not shift or not (log or wagons):
        return _Modelled(None, 0.0, Message("The run has no such train."), False)
    named = [
        each
        for each in shift.activities
        if each.level is Level.OPERATION and seen.where.casefold() in (each.name.casefold(), each.action)
    ]
    if not named:
        return _Modelled(None, 0.0, Message("The run has no such operation."), False)
    own = [e.start_s if seen.check is Check.START else e.end_s for e in named if e.train in trains]
    time_s = min(own, key=lambda time_s: abs(time_s - seen.value), default=None)
    if log and (time_s is None or abs(time_s - seen.value) > seen.tolerance) and _may_be_another(log, logs):
        remark = Message(
            "The run numbers such trains itself, so this may be another. Name one of its wagons."
        )
        return _Modelled(None, 0.0, remark, False)
    if time_s is None:
        return _Modelled(None, 0.0, Message("The train has no such operation in the run."))
    if recording.summary.get("stuck") and time_s >= recording.duration_s:
        return _Modelled(None, time_s, Message("The run was stuck before that."), False)
    return _Modelled(time_s, time_s)


def _may_be_another(log: TrainLog, logs: Sequence[TrainLog]) -> bool:
    return is_numbered_here(log) and sum(is_numbered_here(t) and t.category is log.category for t in logs) > 1


def _of_vehicle(recording: Recording, motion: Motion, seen: Observation) -> _Modelled:
    vehicle = next((i for i, each in enumerate(recording.vehicles) if each.number == seen.subject), None)
    from_s = min(seen.time_s or 0.0, recording.duration_s)
    if vehicle is None:
        return _Modelled(None, from_s, Message("The run has no such vehicle."), False)
    if seen.check is Check.SPEED:
        pose = motion.poses(from_s, np.array([vehicle]))
        if not pose.present[0]:
            return _Modelled(None, from_s, Message("It is not in the station then."))
        return _Modelled(abs(float(pose.speed_ms[0])) * KMH_PER_MS, from_s)
    if not (track := next((each for each in recording.station.tracks if each.name == seen.where), None)):
        return _Modelled(None, from_s, Message("The station has no such track."), False)
    times_s, _, speeds_ms = motion.journey(vehicle, from_s, recording.duration_s)
    stops = (speeds_ms == 0) & np.r_[seen.time_s is not None, speeds_ms[:-1] != 0]
    path = Path(recording.station.geometry, track.darts)
    for time_s in times_s[stops].tolist():
        place = motion.place_on(vehicle, 0.0, time_s)
        if place and (along_m := path.place_of(*place)) is not None:
            return _Modelled(along_m, time_s)
    return _Modelled(None, from_s, Message("It never stops on that track in the run."))
