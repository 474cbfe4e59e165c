"""A working front's group of rows on the plan-graph."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from gorka.analysis.cargo.fronts import FrontWork, shut_spans_s
from gorka.analysis.cargo.store import lack_text, store_curve
from gorka.analysis.plan_graph.bars import Bar, BarKind, PlanRow, RowKind, bar_of, row_of
from gorka.analysis.shift_index import shift_of
from gorka.model.messages import Message
from gorka.recording.recording import Recording
from gorka.recording.shift import Activity


def front_rows(
    recording: Recording, work: FrontWork, track: PlanRow, booked: Mapping[str, list[Bar]]
) -> Iterator[PlanRow]:
    """Yield its track, its wagons' waits, its machines, its lane, its gate and its store."""
    assert work.front
    group, end_s = Message("Front {}", work.name), recording.duration_s
    spans_s = shut_spans_s(work.front, shift_of(recording).scenario.clock_s, end_s)
    shut = [Bar(*span_s, BarKind.OUTAGE, Message("Front shut")) for span_s in spans_s]
    yield replace(track, group=group, name=Message("Track {}", track.name))
    if work.wagon_waits:
        yield row_of(group, Message("Wagons wait"), RowKind.FRONT, _waits(recording, work, work.wagon_waits))
    for name in work.executors:
        bars = (replace(bar, train="") for bar in booked.get(name, ()))  # the track's row names the train
        yield row_of(group, name, RowKind.FRONT, bars, shut)
    if work.lorries:
        yield row_of(group, Message("Lorries"), RowKind.FRONT, _lorries(recording, work), shut)
    if work.gate_waits:
        yield row_of(group, Message("At the gate"), RowKind.FRONT, _waits(recording, work, work.gate_waits))
    curve, limit_t = tuple(store_curve(recording, work)), round(work.front.store_kg / 1e3)
    yield PlanRow(group, Message("Store ({} t)", limit_t), RowKind.STORE, curve=curve, norm=limit_t)


def _lorries(recording: Recording, work: FrontWork) -> Iterator[Bar]:
    for number, operation in work.lorries.items():
        lorry = recording.handling.movers[number]
        span_s = lorry.during_s[0], min(lorry.during_s[1], recording.duration_s)
        yield replace(bar_of(recording, operation, span_s), label=lorry.name, train="", vehicles=())


def _waits(recording: Recording, work: FrontWork, waits: list[int]) -> Iterator[Bar]:
    """A queue takes one lane however long it is, and bears the cause of the first in it."""
    activities = shift_of(recording).activities
    for start_s, end_s, first, count in queue(activities, waits):
        label = lack_text(recording, work, activities[first])
        if count > 1:
            label = Message("{}, {} in the queue", label, count)
        yield Bar(start_s, end_s, BarKind.WAIT, label, activity=first)


def queue(activities: Sequence[Activity], waits: Sequence[int]) -> Iterator[tuple[float, float, int, int]]:
    """Yield the spans in which the same waits go on: start, end, the oldest of them, and their number."""
    times_s = sorted({time_s for n in waits for time_s in (activities[n].start_s, activities[n].end_s)})
    coming, waiting = sorted(waits, key=lambda n: -activities[n].start_s), list[int]()
    for start_s, end_s in pairwise(times_s):
        while coming and activities[coming[-1]].start_s <= start_s:
            waiting.append(coming.pop())
        if waiting := [number for number in waiting if activities[number].end_s > start_s]:
            yield start_s, end_s, min(waiting, key=lambda n: activities[n].parent or 0), len(waiting)
