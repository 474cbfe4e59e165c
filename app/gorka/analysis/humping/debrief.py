"""Judge an attempt at the hump desk against the automatic control on the same train."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from statistics import fmean

import numpy as np

from gorka.analysis.humping.worked import Worked, Worker, length_m, reached_s, worked
from gorka.model.stock.vehicle import IMPACT_LIMIT_KMH
from gorka.recording.actions import POSITIONS, Control, actions_of, by_hand
from gorka.recording.brief import Brief, brief_of
from gorka.recording.recording import CutStatus, Event, EventKind, Recording, Severity
from gorka.recording.state.curves import CutCurve, cut_curve
from gorka.recording.state.playback import Playback
from gorka.sim.hump.outcomes import stop_in_retarder
from gorka.units import KMH_PER_MS

FULL = 100.0
_FREE_GAP_M = 3.0
_FIXED_COSTS = {
    EventKind.MISROUTED: 100.0,
    EventKind.NOT_SEPARATED: 70.0,
    EventKind.STRUCK_STOP: 70.0,
    EventKind.ENTERED_TOO_FAST: 20.0,
    EventKind.ACCIDENT: 100.0,
    EventKind.STUCK: 0.0,  # the cuts that are left earn nothing
}
_OF_AIMING = EventKind.HARD_IMPACT, EventKind.STOPPED_SHORT, EventKind.STRUCK_STOP, EventKind.ENTERED_TOO_FAST
_SLOW_COST = 40.0  # for taking twice as long, and at most
_LEAD_S = 6.0  # from a retry to the moment when something must be done
_SWITCH_LEAD_S = 12.0


class Lapse(StrEnum):
    """The kinds of mistake that the debrief finds by itself."""

    STOPPED_IN_RETARDER = "stopped_in_retarder"
    LEFT_TO_AUTOMATIC = "left_to_automatic"
    ABANDONED = "abandoned"


@dataclass(frozen=True)
class Mistake:
    kind: EventKind | Lapse
    event: Event
    cuts: tuple[int, ...]  # that it befell
    cost: float  # in points, to each of them
    retry_s: float  # shortly before it could still have been avoided
    control: Control | None = None  # that the trainee did not work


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
    stopped_in_retarders: int  # these are among the cuts that stopped short
    left_to_automatic: int  # cuts
    abandoned: int  # cuts that needed a control after the trainee had last touched it


@dataclass(frozen=True)
class Debrief:
    brief: Brief
    attempt: Recording
    reference: Recording
    own: Marks
    automatic: Marks
    mistakes: tuple[Mistake, ...]
    worked: Worked

    @property
    def pass_mark(self) -> float:
        return max(round(self.automatic.score - self.brief.margin), 0)

    @property
    def is_untouched(self) -> bool:
        """Tell whether the trainee worked none of the controls that the task is about."""
        return not _trainees(self.worked).intersection(self.brief.by_hand or Control)

    @property
    def passed(self) -> bool:
        stuck = self.attempt.summary["stuck"] and not self.reference.summary["stuck"]
        is_own_work = not (self.is_untouched or self.own.left_to_automatic or self.own.abandoned)
        return self.own.score >= self.pass_mark and is_own_work and not stuck


def debrief(attempt: Recording, reference: Recording) -> Debrief:
    brief, curves, usual_s = brief_of(attempt), _curves(attempt), reference.summary["humping_s"]
    work = worked(attempt, curves)
    found = (*_left_to_automatic(brief, work), *_abandoned(brief, work), *_mistakes(attempt, curves))
    mistakes = tuple(sorted(found, key=lambda mistake: mistake.event.time_s))
    own = _marks(attempt, mistakes, usual_s)
    automatic = _marks(reference, _mistakes(reference, _curves(reference)), usual_s)
    return Debrief(brief, attempt, reference, own, automatic, mistakes, work)


def cost_of(event: Event) -> float:
    value = event.value or 0.0
    if event.kind is EventKind.HARD_IMPACT:
        return min(30 + 15 * (value * KMH_PER_MS - IMPACT_LIMIT_KMH), FULL)
    if event.kind is EventKind.STOPPED_SHORT:
        return min(10 + value / 2, 60.0)
    return _FIXED_COSTS[event.kind]


def _curves(recording: Recording) -> list[CutCurve]:
    playback = Playback(recording)
    return [cut_curve(playback, cut) for cut in range(len(recording.cuts))]


def _trainees(work: Worked) -> set[Control]:
    return {control for control in work if any(w.worker is Worker.TRAINEE for w in work[control].values())}


def _owed_controls(brief: Brief, work: Worked) -> Sequence[Control]:
    return brief.by_hand or [control for control in Control if control in _trainees(work)]


def _left_to_automatic(brief: Brief, work: Worked) -> list[Mistake]:
    """Each control that a lesson names must be worked for every cut. If it names none, any one will do."""
    if brief.watch:
        return []
    left = {
        control: [cut for cut, each in cuts.items() if each.worker is Worker.AUTOMATIC]
        for control, cuts in work.items()
    }
    owed: dict[Control | None, list[int]] = {control: left[control] for control in brief.by_hand}
    controls = _owed_controls(brief, work)
    if not brief.by_hand:
        owed[None] = [cut for cut in work[Control.PUSHING] if all(cut in left[each] for each in controls)]
    found = []
    for control, cuts in owed.items():
        if cuts:
            left_alone = [control] if control else controls or [Control.PUSHING]
            first = min((work[each][cuts[0]] for each in left_alone), key=lambda each: each.time_s)
            event, retry_s = _note(first.time_s, cuts[0]), max(first.handed_s - _LEAD_S, 0.0)
            found.append(Mistake(Lapse.LEFT_TO_AUTOMATIC, event, tuple(cuts), FULL, retry_s, control))
    return found


def _abandoned(brief: Brief, work: Worked) -> list[Mistake]:
    """Find where the trainee left off. Those cuts keep the points that they came by."""
    found = []
    for control in _owed_controls(brief, work) if _trainees(work) else ():
        if cuts := [cut for cut, each in work[control].items() if each.is_abandoned]:
            time_s = work[control][cuts[0]].time_s
            event, retry_s = _note(time_s, cuts[0]), max(time_s - _LEAD_S, 0.0)
            found.append(Mistake(Lapse.ABANDONED, event, tuple(cuts), 0.0, retry_s, control))
    return found


def _note(time_s: float, cut: int) -> Event:
    """Return where a mistake is shown that has no event in the recording."""
    return Event(time_s, EventKind.NOTE, Severity.WARNING, "", cut)


def _mistakes(recording: Recording, curves: Sequence[CutCurve]) -> list[Mistake]:
    """Return the first of each kind of mistake, for each cut."""
    first: dict[tuple[EventKind | Lapse, int | None], tuple[Event, float]] = {}
    for event in recording.events:
        is_gap = event.kind is EventKind.STOPPED_SHORT and (event.value or 0) > _FREE_GAP_M
        if stop := _stop_in_retarder(recording, curves, event):
            first.setdefault((Lapse.STOPPED_IN_RETARDER, event.cut), (stop, FULL))
        elif is_gap or event.kind is EventKind.HARD_IMPACT or event.kind in _FIXED_COSTS:
            first.setdefault((event.kind, event.cut), (event, cost_of(event)))
    return [
        Mistake(kind, event, () if cut is None else (cut,), cost, _retry_s(recording, curves, event))
        for (kind, cut), (event, cost) in first.items()
    ]


def _stop_in_retarder(recording: Recording, curves: Sequence[CutCurve], event: Event) -> Event | None:
    """Judge by where the cut stands: a stored event may speak only of a gap."""
    if event.kind is not EventKind.STOPPED_SHORT or event.cut is None:
        return None
    curve, number = curves[event.cut], recording.cuts[event.cut].number
    front_m = float(np.interp(event.time_s, curve.time_s, curve.distance_m))
    tail_m = front_m - length_m(recording, event.cut)
    text = stop_in_retarder(recording.station, curve.retarders, number, tail_m, front_m)
    return replace(event, text=text) if text else None


def _marks(recording: Recording, mistakes: Sequence[Mistake], usual_s: float) -> Marks:
    summary = recording.summary
    ended = {CutStatus.WAITING, CutStatus.ROLLING} if summary["stuck"] else {CutStatus.WAITING}
    points = [0.0 if cut.history[-1][1] in ended else FULL for cut in recording.cuts]
    for mistake in mistakes:
        for cut in mistake.cuts:
            points[cut] = max(points[cut] - mistake.cost, 0.0)

    def cuts_with(*kinds: EventKind | Lapse) -> int:
        return len({cut for mistake in mistakes if mistake.kind in kinds for cut in mistake.cuts})

    slower = max(summary["humping_s"] / usual_s - 1, 0.0) if usual_s else 0.0
    slow_cost = _SLOW_COST * min(slower, 1)
    return Marks(
        round(max(fmean(points) - slow_cost, 0.0)),
        tuple(points),
        cuts_with(EventKind.HARD_IMPACT),
        max(summary["impacts_kmh"], default=0.0),
        summary["misrouted"],
        cuts_with(EventKind.NOT_SEPARATED),
        cuts_with(EventKind.STOPPED_SHORT, Lapse.STOPPED_IN_RETARDER),
        summary["gap_m_per_wagon"],
        summary["humping_s"],
        slow_cost,
        cuts_with(Lapse.STOPPED_IN_RETARDER),
        cuts_with(Lapse.LEFT_TO_AUTOMATIC),
        cuts_with(Lapse.ABANDONED),
    )


def _retry_s(recording: Recording, curves: Sequence[CutCurve], event: Event) -> float:
    """A mistake shows long after it is made: a hard impact, a minute after the retarder was opened."""
    if event.cut is None:
        earlier_s = [action.time_s for action in actions_of(recording) if action.time_s < event.time_s]
        return max(max(earlier_s, default=0.0) - _LEAD_S, 0.0)
    held, curve = by_hand(actions_of(recording), event.time_s), curves[event.cut]
    worked_m = [
        entry_m
        for entry_m, _, index in curve.retarders
        if recording.station.retarders[index].position.value in held.intersection(POSITIONS)
    ]
    if event.kind in _OF_AIMING and worked_m:
        return max(min(reached_s(curve, min(worked_m)), event.time_s) - _LEAD_S, 0.0)
    if event.kind is EventKind.MISROUTED and Control.SWITCHES in held:
        return max(event.time_s - _SWITCH_LEAD_S, 0.0)
    # An interval is made at the crest, from when the cut ahead leaves it.
    history = recording.cuts[max(event.cut - 1, 0)].history
    return max(min(history[min(1, len(history) - 1)][0], event.time_s) - _LEAD_S, 0.0)
