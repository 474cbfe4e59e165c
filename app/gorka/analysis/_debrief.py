"""Judge an attempt at the hump desk against the automatic control on the same train."""

from dataclasses import dataclass
from statistics import fmean

import numpy as np

from gorka.record._actions import POSITIONS, Control, actions_of, by_hand
from gorka.record._brief import Brief, brief_of
from gorka.record._curves import cut_curve
from gorka.record._playback import Playback
from gorka.record._recording import CutStatus, Event, EventKind, Recording

FULL = 100.0
_KMH, _LIMIT_KMH = 3.6, 5.0
_FREE_GAP_M = 3.0
_FIXED_COSTS = {
    EventKind.MISROUTED: 100.0,
    EventKind.NOT_SEPARATED: 70.0,
    EventKind.STRUCK_STOP: 70.0,
    EventKind.ENTERED_TOO_FAST: 20.0,
    EventKind.ACCIDENT: 100.0,
    EventKind.STUCK: 0.0,  # the cuts that are left earn nothing
}
_SLOW_COST, _MOST_SLOW_COST = 40.0, 40.0  # for taking twice as long, and at most
_LEAD_S = 6.0  # from a retry to the moment when something must be done
_SWITCH_LEAD_S = 12.0


@dataclass(frozen=True)
class Mistake:
    event: Event
    cost: float  # points of its cut
    retry_s: float  # shortly before it could still have been avoided


@dataclass(frozen=True)
class Marks:
    score: float
    points: tuple[float, ...]  # [cut]
    hard_impacts: int
    hardest_kmh: float
    misrouted: int  # wagons
    catch_ups: int
    stopped_short: int
    gap_m_per_wagon: float
    humping_s: float
    slow_cost: float


@dataclass(frozen=True)
class Debrief:
    brief: Brief
    attempt: Recording
    reference: Recording
    own: Marks
    automatic: Marks
    mistakes: tuple[Mistake, ...]

    @property
    def pass_mark(self) -> float:
        return max(round(self.automatic.score - self.brief.margin), 0)

    @property
    def passed(self) -> bool:
        stuck = self.attempt.summary["stuck"] and not self.reference.summary["stuck"]
        return self.own.score >= self.pass_mark and not stuck


def debrief(attempt: Recording, reference: Recording) -> Debrief:
    playback, usual_s = Playback(attempt), reference.summary["humping_s"]
    mistakes = tuple(Mistake(each, cost_of(each), _retry_s(playback, each)) for each in faults(attempt))
    marks = _marks(attempt, usual_s), _marks(reference, usual_s)
    return Debrief(brief_of(attempt), attempt, reference, *marks, mistakes)


def cost_of(event: Event) -> float:
    value = event.value or 0.0
    if event.kind is EventKind.HARD_IMPACT:
        return min(30 + 15 * (value * _KMH - _LIMIT_KMH), FULL)
    if event.kind is EventKind.STOPPED_SHORT:
        return min(10 + value / 2, 60.0)
    return _FIXED_COSTS[event.kind]


def faults(recording: Recording) -> list[Event]:
    """Return the first event of each kind of mistake, for each cut."""
    first: dict[tuple[EventKind, int | None], Event] = {}
    for event in recording.events:
        is_gap = event.kind is EventKind.STOPPED_SHORT and (event.value or 0) > _FREE_GAP_M
        if is_gap or event.kind is EventKind.HARD_IMPACT or event.kind in _FIXED_COSTS:
            first.setdefault((event.kind, event.cut), event)
    return list(first.values())


def _marks(recording: Recording, usual_s: float) -> Marks:
    found, summary = faults(recording), recording.summary
    ended = {CutStatus.WAITING, CutStatus.ROLLING} if summary["stuck"] else {CutStatus.WAITING}
    points = [0.0 if cut.history[-1][1] in ended else FULL for cut in recording.cuts]
    for event in found:
        if event.cut is not None:
            points[event.cut] = max(points[event.cut] - cost_of(event), 0.0)
    slower = max(summary["humping_s"] / usual_s - 1, 0.0) if usual_s else 0.0
    slow_cost, kinds = min(_SLOW_COST * slower, _MOST_SLOW_COST), [event.kind for event in found]
    return Marks(
        round(max(fmean(points) - slow_cost, 0.0)),
        tuple(points),
        kinds.count(EventKind.HARD_IMPACT),
        max(summary["impacts_kmh"], default=0.0),
        summary["misrouted"],
        kinds.count(EventKind.NOT_SEPARATED),
        kinds.count(EventKind.STOPPED_SHORT),
        summary["gap_m_per_wagon"],
        summary["humping_s"],
        slow_cost,
    )


def _retry_s(playback: Playback, event: Event) -> float:
    """A mistake shows long after it is made: a hard impact, a minute after the retarder was opened."""
    recording = playback.recording
    if event.cut is None:
        earlier_s = [action.time_s for action in actions_of(recording) if action.time_s < event.time_s]
        return max(max(earlier_s, default=0.0) - _LEAD_S, 0.0)
    held, curve = by_hand(actions_of(recording), event.time_s), cut_curve(playback, event.cut)

    def reached_s(place_m: float) -> float:
        row = int(np.searchsorted(np.maximum.accumulate(curve.distance_m), place_m))
        return min(float(curve.time_s[min(row, len(curve.time_s) - 1)]), event.time_s)

    worked_m = [
        entry_m
        for entry_m, _, index in curve.retarders
        if recording.station.retarders[index].position.value in held.intersection(POSITIONS)
    ]
    aiming = (
        EventKind.HARD_IMPACT,
        EventKind.STOPPED_SHORT,
        EventKind.STRUCK_STOP,
        EventKind.ENTERED_TOO_FAST,
    )
    if event.kind in aiming and worked_m:
        return max(reached_s(min(worked_m)) - _LEAD_S, 0.0)
    if event.kind is EventKind.MISROUTED and Control.SWITCHES in held:
        return max(event.time_s - _SWITCH_LEAD_S, 0.0)
    # An interval is made at the crest, from when the cut ahead leaves it.
    history = recording.cuts[max(event.cut - 1, 0)].history
    return max(min(history[min(1, len(history) - 1)][0], event.time_s) - _LEAD_S, 0.0)
