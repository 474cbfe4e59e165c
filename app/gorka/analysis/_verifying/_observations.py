"""A recording against observed stopping points, speeds and times."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

import numpy as np

from gorka.physics._laws_kernel import KMH
from gorka.record._motion import Motion
from gorka.record._recording import Recording
from gorka.record._shift import Level
from gorka.track._geometry import Path


class Check(StrEnum):
    STOP = "stop"  # metres from the start of a track, of a vehicle's centre
    SPEED = "speed"  # km/h
    START = "start"  # of an operation, in seconds of the run
    END = "end"


USUAL_TOLERANCES = {Check.STOP: 15.0, Check.SPEED: 2.0, Check.START: 300.0, Check.END: 300.0}


@dataclass(frozen=True)
class Observation:
    check: Check
    subject: str  # a vehicle; for an operation, a train
    where: str  # the track or the operation
    time_s: float | None  # of a speed; a stop is the first from then on
    value: float
    tolerance: float


def connected(recording: Recording, train: str) -> set[str]:
    """Return a train, those that share wagons with it, and all their vehicles."""
    logs = recording.shift.trains if recording.shift else ()
    own = {wagon for log in logs if log.number == train for wagon in (*log.wagons, *log.wagons_out)}
    others = [log for log in logs if not own.isdisjoint((*log.wagons, *log.wagons_out))]
    return {log.number for log in others} | {
        recording.vehicles[wagon].number for log in others for wagon in log.wagons
    }


def judged(
    recording: Recording,
    observations: Sequence[Observation],
    span_s: tuple[float, float],
    subjects: set[str] | None,
) -> list[dict[str, Any]]:
    """Judge those within a window of time, and of some subjects."""
    motion, rows = Motion(recording), []
    for each in observations:
        modelled, at_s, remark = _modelled(recording, motion, each)
        when_s = (
            each.value
            if each.check in (Check.START, Check.END)
            else each.time_s
            if each.time_s is not None
            else at_s
        )
        if span_s[0] <= when_s <= span_s[1] and (subjects is None or each.subject in subjects):
            off = None if modelled is None else round(modelled - each.value, 2)
            rows.append(
                {
                    "check": each.check.value,
                    "subject": each.subject,
                    "where": each.where,
                    "time_s": round(when_s, 2),
                }
                | {"observed": each.value, "modelled": modelled and round(modelled, 2), "difference": off}
                | {
                    "tolerance": each.tolerance,
                    "agrees": off is not None and abs(off) <= each.tolerance,
                    "remark": remark,
                }
            )
    return rows


def _modelled(recording: Recording, motion: Motion, seen: Observation) -> tuple[float | None, float, str]:
    """Return the value, its moment, and why there is none."""
    if seen.check in (Check.START, Check.END):
        own = [
            each.start_s if seen.check is Check.START else each.end_s
            for each in (recording.shift.activities if recording.shift else ())
            if each.level is Level.OPERATION
            and each.train == seen.subject
            and seen.where.casefold() in (each.name.casefold(), each.action)
        ]
        time_s = min(own, key=lambda time_s: abs(time_s - seen.value), default=None)
        return time_s, time_s or 0.0, "" if own else "The train has no such operation in the run."
    vehicle = next((i for i, each in enumerate(recording.vehicles) if each.number == seen.subject), None)
    from_s = min(seen.time_s or 0.0, recording.duration_s)
    if vehicle is None:
        return None, from_s, "The run has no such vehicle."
    if seen.check is Check.SPEED:
        pose = motion.poses(from_s, np.array([vehicle]))
        return (
            (abs(float(pose.speed_ms[0])) * KMH, from_s, "")
            if pose.present[0]
            else (None, from_s, "It is not in the station then.")
        )
    track = next((each for each in recording.station.tracks if each.name == seen.where), None)
    times_s, _, speeds_ms = motion.journey(vehicle, from_s, recording.duration_s)
    stops = (speeds_ms == 0) & np.r_[seen.time_s is not None, speeds_ms[:-1] != 0]
    for time_s in times_s[stops].tolist() if track else ():
        place = motion.place_on(vehicle, 0.0, time_s)
        if (
            track
            and place
            and (along_m := Path(recording.station.geometry, track.darts).place_of(*place)) is not None
        ):
            return along_m, time_s, ""
    return None, from_s, "It never stops on that track in the run."
