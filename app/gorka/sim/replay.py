"""Compares a run with the record of what really happened."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from gorka.model.messages import Message
from gorka.model.scenario import Category
from gorka.recording.recording import Event, EventKind, Severity
from gorka.recording.shift import Activity, Deviation, TrainLog, holder_text
from gorka.sim.movement.state import ShiftState


def deviations(state: ShiftState, logs: Mapping[str, TrainLog]) -> Iterator[Deviation]:
    """Yield the facts that the run did not keep to, and add an event for each."""
    waits, tolerance_s = defaultdict(list), state.scenario.tolerance_s
    for index, what in state.ledger.awaited.items():
        waits[state.ledger[index].train].append((state.ledger[index], what))
    for fact in state.scenario.record:
        train, log = fact.train, logs.get(fact.train) or TrainLog(fact.train, Category.OWN, ())
        for what, recorded_s, run_s in (
            (Message("arrival"), fact.arrived_s, log.arrived_s),
            (Message("humping"), fact.humped_s, log.break_up_s[0] if log.break_up_s else None),
            (Message("departure", sense="of a train"), fact.departed_s, log.departed_s),
        ):
            if recorded_s is None or (run_s is not None and abs(run_s - recorded_s) <= tolerance_s):
                continue
            reason = _reason(waits[train], recorded_s, run_s)
            yield Deviation(train, what, recorded_s, run_s, reason)
            text = Message("The {} of train {} came not at all: {}.", what, train, reason)
            if run_s is not None:
                off = Message("{:+.0f} min from the record", (run_s - recorded_s) / 60)
                text = Message("The {} of train {} came {}: {}.", what, train, off, reason)
            _report(state, train, run_s or recorded_s, text)
        track = state.layout.station.tracks[log.track].name if log.track is not None else None
        if fact.track and track != fact.track:
            reason = Message("it was sent to another track" if track else "it never got a track")
            yield Deviation(train, Message("track"), fact.track, track, reason)
            text = Message("Train {} did not use track {}.", train, fact.track)
            _report(state, train, log.arrived_s or 0.0, text)


def _reason(waits: Sequence[tuple[Activity, Message]], recorded_s: float, run_s: float | None) -> Message:
    """`waits` are the train's, each with what it was for."""
    if run_s is None and waits:
        return Message("it still waits for {}", waits[-1][1])
    if run_s is None or run_s < recorded_s:
        return Message("the train did not get that far" if run_s is None else "the run was quicker")
    earlier = [(wait.end_s - wait.start_s, wait, what) for wait, what in waits if wait.start_s < run_s]
    longest = max(earlier, key=lambda each: each[0], default=None)
    if longest is None or longest[0] < (run_s - recorded_s) / 2:
        return Message("what comes before it takes longer than the record allows")
    waited_s, wait, what = longest
    return Message("it waited {:.0f} min for {}", waited_s / 60, what + holder_text(wait.cause, wait.holder))


def _report(state: ShiftState, train: str, time_s: float, text: Message) -> None:
    at_s = min(max(time_s, 0.0), state.world.time_s)
    state.journal.events.append(Event(at_s, EventKind.OFF_RECORD, Severity.WARNING, text, train=train))
