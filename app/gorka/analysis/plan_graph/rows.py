"""All the rows of a shift's plan-graph."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from gorka.analysis.cargo.fronts import LORRY, front_executors, fronts_of
from gorka.analysis.plan_graph.bars import SAME_S, Bar, BarKind, PlanRow, RowKind, bar_of, row_of
from gorka.analysis.plan_graph.front_rows import front_rows
from gorka.analysis.shift.indicators import accumulation_curves
from gorka.analysis.shift_index import index_of, shift_of
from gorka.model.messages import Message
from gorka.model.scenario import Action, Fault
from gorka.model.track.spec import Role
from gorka.recording.recording import Recording
from gorka.recording.shift import HUMP, Activity, Shift, Stay
from gorka.recording.state.motion import Motion

_ROLES = (Role.PASSENGER, Role.TRANSIT, Role.RECEIVING, Role.DEPARTURE, Role.BOWL, Role.FRONT, Role.HOLDING)
"""Yards are listed in this order, and then the rest."""
_STRIDE_S = 60.0  # too short to draw a train off its track and set it back
_EXACT_S = 1.0


def plan_rows(recording: Recording) -> tuple[PlanRow, ...]:
    """Return the rows from top to bottom: tracks by yard, the hump, shunters, crews, accumulation, fronts."""
    shift = shift_of(recording)
    outages: dict[tuple[str, str], list[Bar]] = defaultdict(list)
    for fault, subject, start_s, end_s in shift.outages:
        label = {
            Fault.LATE_TRAIN: Message("Late train {}", subject),
            Fault.CLOSED_TRACK: Message("Closed track {}", subject),
            Fault.FAILED_SWITCH: Message("Failed switch {}", subject),
            Fault.FAILED_RETARDER: Message("Failed retarder {}", subject),
            Fault.FAILED_ENGINE: Message("Failed engine {}", subject),
        }[Fault(fault)]
        outages[fault, subject].append(Bar(start_s, min(end_s, recording.duration_s), BarKind.OUTAGE, label))
    rows, fronts, booked = list(_track_rows(recording, outages)), list[PlanRow](), defaultdict(list)
    for booking in shift.bookings:
        bar = bar_of(recording, booking.activity, (booking.start_s, booking.end_s))
        booked[booking.executor].append(bar)
    for work in fronts_of(recording).values():
        if work.front and (work.handlings or work.visits):
            track = rows.pop(next(place for place, row in enumerate(rows) if row.track == work.track))
            fronts += front_rows(recording, work, track, booked)
    machines = front_executors(recording)
    rows += (row for row in _executor_rows(shift, booked, outages) if row.name not in machines)
    if rest := [bar for bars in outages.values() for bar in bars]:
        rows.append(row_of(Message("Disturbances"), Message("Outages"), RowKind.OTHER, rest))
    group, norms = Message("Accumulation"), {plan.name: plan.wagons for plan in shift.scenario.formation}
    for name, curve in accumulation_curves(shift, recording.duration_s).items():
        rows.append(PlanRow(group, name, RowKind.ACCUMULATION, curve=tuple(curve), norm=norms.get(name, 0)))
    return (*rows, *fronts)


def _track_rows(recording: Recording, outages: dict[tuple[str, str], list[Bar]]) -> Iterator[PlanRow]:
    index, tracks, clearing = index_of(recording), recording.station.tracks, _Clearing(recording)
    bars: dict[int | None, list[Bar]] = defaultdict(list)
    for number, activity in enumerate(index.activities):
        has_row = activity.track is not None or activity.train
        if activity.parent is None and activity.action != LORRY and has_row:
            if activity.action == Action.RECEIVE:
                outside, bar = _split_at_entry(recording, number)
                bars[None] += outside
            else:
                bar = bar_of(recording, number, (activity.start_s, clearing.cleared_s(activity)))
            if bar.end_s > bar.start_s:
                bars[activity.track].append(bar)
    stays = defaultdict(list)
    for stay in shift_of(recording).stays:
        train = stay.label if stay.label in index.trains else ""
        bar = Bar(stay.start_s, stay.end_s, BarKind.STAY, stay.label, train, stay.vehicles)
        stays[stay.track].append(bar)
    if bars[None]:
        yield row_of(Message("Lines"), Message("Outside"), RowKind.OTHER, bars[None])
    leading = [track.yard for role in _ROLES for track in tracks if role in track.roles]
    yards = list(dict.fromkeys([*leading, *(track.yard for track in tracks)]))
    for number, track in sorted(enumerate(tracks), key=lambda pair: yards.index(pair[1].yard)):
        behind = stays[number] + outages.pop((Fault.CLOSED_TRACK, track.name), [])
        if bars[number] or behind or not track.roles <= {Role.LEAD, Role.RUNNING}:
            yield replace(row_of(track.yard, track.name, RowKind.TRACK, bars[number], behind), track=number)


def _split_at_entry(recording: Recording, reception: int) -> tuple[list[Bar], Bar]:
    """A train that waits to be received has no track yet, so that time belongs to a row of its own."""
    operation = shift_of(recording).activities[reception]
    start_s = operation.start_s
    for pause in index_of(recording).pauses(reception):
        if pause.start_s <= start_s + SAME_S:
            start_s = max(start_s, pause.end_s)
    waited = start_s > operation.start_s + SAME_S
    outside = [bar_of(recording, reception, (operation.start_s, start_s))] if waited else []
    return outside, bar_of(recording, reception, (start_s, operation.end_s))


def _executor_rows(
    shift: Shift, bars: dict[str, list[Bar]], outages: dict[tuple[str, str], list[Bar]]
) -> Iterator[PlanRow]:
    for name in shift.executors:
        if name in shift.engines:
            failures = outages.pop((Fault.FAILED_ENGINE, name), [])
            yield row_of(Message("Shunters"), name, RowKind.ENGINE, bars[name], failures)
        elif name == HUMP:
            yield row_of(HUMP, name, RowKind.HUMP, bars[name])
        else:
            yield row_of(Message("Crews"), name, RowKind.CREW, bars[name])


class _Clearing:
    """Finds when the vehicles of an operation have left its track."""

    def __init__(self, recording: Recording) -> None:
        self._tracks, self._motion = recording.station.tracks, Motion(recording)
        self._stays: dict[int, list[Stay]] = defaultdict(list)
        for stay in shift_of(recording).stays:
            self._stays[stay.track].append(stay)

    def cleared_s(self, operation: Activity) -> float:
        """Return the operation's end, unless its vehicles leave its track for good before that."""
        if operation.track is None or not operation.vehicles:
            return operation.end_s
        own = set(operation.vehicles)
        # A stay ends when its wagons start to leave, and the motion tells the rest.
        ends_s = [
            stay.end_s
            for stay in self._stays[operation.track]
            if stay.start_s <= operation.end_s and stay.end_s > operation.start_s and own & set(stay.vehicles)
        ]
        on_s = max(ends_s, default=operation.start_s)
        edges, vehicles = np.right_shift(self._tracks[operation.track].darts, 1), np.array(operation.vehicles)

        def is_on(time_s: float) -> bool:
            return bool(self._motion.occupied(time_s, vehicles)[edges].any())

        if on_s >= operation.end_s or not is_on(on_s) or is_on(operation.end_s):
            return operation.end_s
        while is_on(off_s := min(on_s + _STRIDE_S, operation.end_s)):
            on_s = off_s
        while off_s - on_s > _EXACT_S:
            middle_s = (on_s + off_s) / 2
            on_s, off_s = (middle_s, off_s) if is_on(middle_s) else (on_s, middle_s)
        return off_s
