"""Compares a run with the record of what really happened."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from gorka.model.messages import Message
from gorka.model.scenario import Category
from gorka.recording.recording import Event, EventKind, Severity
from gorka.recording.shift import Activity, Deviation, Nature, TrainLog, holder_text
from gorka.sim.movement.state import ShiftState


def deviations(state: ShiftState, logs: Mapping[str, TrainLog]) -> list[Deviation]:
    """Return the facts that the run did not keep to, and add an event for each."""
    waits = defaultdict(list)
    for activity in state.ledger.activities:
        if activity.nature is Nature.WAIT:
            waits[activity.train].append(activity)
    found = []
    for fact in state.scenario.record:
        log = logs.get(fact.train) or TrainLog(fact.train, Category.OWN, ())
        times_s = {
            "arrival": (fact.arrived_s, log.arrived_s),
            "humping": (fact.humped_s, log.break_up_s[0] if log.break_up_s else None),
            "departure": (fact.departed_s, log.departed_s),
        }
        for what, (recorded_s, modelled_s) in times_s.items():
            if recorded_s is None or (
                modelled_s is not None and abs(modelled_s - recorded_s) <= state.scenario.tolerance_s
            ):
                continue
            reason = _reason(waits[fact.train], recorded_s, modelled_s)
            found.append(Deviation(fact.train, what, recorded_s, modelled_s, reason))
            off = (
                Message("not at all")
                if modelled_s is None
                else Message("{:+.0f} min from the record", (modelled_s - recorded_s) / 60)
            )
            _tell(
                state,
                fact.train,
                modelled_s or recorded_s,
                Message("The {} of train {} came {}: {}.", what, fact.train, off, reason),
            )
        track = state.layout.station.tracks[log.track].name if log.track is not None else None
        if fact.track and track != fact.track:
            reason = Message("it was sent to another track") if track else Message("it never got a track")
            found.append(Deviation(fact.train, "track", fact.track, track, reason))
            _tell(
                state,
                fact.train,
                log.arrived_s or 0.0,
                Message("Train {} did not use track {}.", fact.train, fact.track),
            )
    return found


def _reason(waits: Sequence[Activity], recorded_s: float, modelled_s: float | None) -> str:
    if modelled_s is None:
        return (
            waits[-1].name.replace(Message("Waits"), Message("it still waits"), 1)
            if waits
            else Message("the train did not get that far")
        )
    if modelled_s < recorded_s:
        return Message("the run was quicker")
    longest = max(
        (w for w in waits if w.start_s < modelled_s), key=lambda w: w.end_s - w.start_s, default=None
    )
    if longest is None or longest.end_s - longest.start_s < (modelled_s - recorded_s) / 2:
        return Message("what comes before it takes longer than the record allows")
    minutes, held = (longest.end_s - longest.start_s) / 60, holder_text(longest.cause, longest.holder)
    return longest.name.replace(Message("Waits"), Message("it waited {:.0f} min", minutes), 1) + held


def _tell(state: ShiftState, train: str, time_s: float, text: str) -> None:
    at_s = min(max(time_s, 0.0), state.world.time_s)
    state.journal.events.append(Event(at_s, EventKind.OFF_RECORD, Severity.WARNING, text, train=train))
