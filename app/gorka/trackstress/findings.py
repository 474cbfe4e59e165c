"""Limits that a run passes, and warnings of those that it comes near."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from gorka.arrays import Floats, Ints
from gorka.model.messages import Message
from gorka.recording.recording import Recording
from gorka.trackstress.assessment import Assessment
from gorka.trackstress.forecast import Forecast
from gorka.trackstress.measures import LASTING, READING_UNITS, STRESSES, TRACK_MEASURES

NEAR_STRESS, NEAR_LASTING = 0.95, 0.8  # of a limit
SOON_DAYS = 90.0


class Verdict(StrEnum):
    EXCEEDED = "exceeded"
    NEAR = "near"
    SOON = "soon"  # by the forecast


@dataclass(frozen=True)
class Finding:
    time_s: float
    verdict: Verdict
    key: str  # of the limit
    point: int
    value: float  # then, in the unit of the key
    limit: float
    vehicle: int  # over the point at that time, or the last to pass it
    others: int = 0  # points for which it also stands
    days: float | None = None  # until the limit is reached

    def text(self, recording: Recording, assessment: Assessment) -> str:
        measure, place = TRACK_MEASURES[self.key], assessment.bed.points.names[self.point]
        value, limit = measure.text(self.value), measure.text(self.limit, "g")
        if self.verdict is Verdict.SOON:
            days = max(self.days or 0, 1)
            return Message(
                "{} at {} will reach its limit of {} in about {:.0f} d.", measure.title, place, limit, days
            )
        if self.key not in LASTING:
            value = Message("{} under {}", value, recording.vehicles[self.vehicle].number)
        if self.verdict is Verdict.NEAR:
            return Message("{} at {} is {}, near its limit of {}.", measure.title, place, value, limit)
        return Message("{} at {} is {}, past its limit of {}.", measure.title, place, value, limit)


def findings_of(assessment: Assessment, forecast: Forecast) -> tuple[Finding, ...]:
    """Return them in time order. Like places are told of once, so that the list stays short."""
    found = [*_stresses(assessment), *_lasting(assessment, forecast)]
    return tuple(sorted(found, key=lambda finding: finding.time_s))


def _stresses(assessment: Assessment) -> Iterator[Finding]:
    """One for each move that passes a limit on a kind of track, and the first near it on each track."""
    passages, points = assessment.passages, assessment.bed.points
    point, track = passages["point"], np.unique(points.tracks, return_inverse=True)[1]
    for index, key in enumerate(STRESSES):
        value, limit = passages["peak"][:, index] / READING_UNITS[key], assessment.laws.limits[key][point]
        time_s, share = passages["start_s"] + passages["peak_after_s"][:, index], value / limit
        moves = passages["chain"].astype(np.int64) * len(assessment.bed.builds) + points.build[point]
        over = share > 1
        passed_s = np.full(track.max() + 1, np.inf)
        np.minimum.at(passed_s, track[point[over]], time_s[over])
        near = (share >= NEAR_STRESS) & (time_s < passed_s[track[point]]) & ~np.isin(moves, moves[over])
        for verdict, chosen in (
            (Verdict.EXCEEDED, _leaders(np.flatnonzero(over), moves, -share, point)),
            (Verdict.NEAR, _leaders(np.flatnonzero(near), track[point], time_s, point)),
        ):
            for row, others in chosen:
                at = int(point[row]), float(value[row]), float(limit[row])
                vehicle = int(passages["peak_vehicle"][row, index])
                yield Finding(float(time_s[row]), verdict, key, *at, vehicle, others)


def _lasting(assessment: Assessment, forecast: Forecast) -> Iterator[Finding]:
    """One of each verdict for a track and a limit."""
    passages, laws = assessment.passages, assessment.laws
    point, time_s = passages["point"].astype(np.int64), passages["end_s"]
    track = np.unique(assessment.bed.points.tracks, return_inverse=True)[1][point]
    values = laws.values(assessment.after, point)
    shares, is_first = laws.shares(values, point), np.diff(point, prepend=-1) != 0
    for key in (*STRESSES, *LASTING):
        days, share = forecast.days[key][point], shares[key] if key in LASTING else np.zeros(len(point))
        is_soon = is_first & (days > 0) & (days <= SOON_DAYS) & (forecast.first_days()[point] == days)
        for verdict, rows, rank in (
            (Verdict.EXCEEDED, share > 1, time_s),
            (Verdict.NEAR, (share >= NEAR_LASTING) & (share <= 1), time_s),
            (Verdict.SOON, is_soon, days),
        ):
            for row, others in _leaders(np.flatnonzero(rows), track, rank, point):
                at = int(point[row]), float(values[key][row]), float(laws.limits[key][point[row]])
                ahead = float(days[row]) if 0 < days[row] < np.inf else None
                vehicle = int(passages["last_vehicle"][row])
                yield Finding(float(time_s[row]), verdict, key, *at, vehicle, others, ahead)


def _leaders(rows: Ints, group: Ints, rank: Floats, point: Ints) -> Iterator[tuple[int, int]]:
    """Yield the row of least rank in each group, and the number of other points in that group."""
    rows = rows[np.lexsort((rank[rows], group[rows]))]
    for same in np.split(rows, np.flatnonzero(np.diff(group[rows])) + 1) if len(rows) else ():
        yield int(same[0]), len(np.unique(point[same])) - 1
