"""Why something stands, in words."""

from collections.abc import Iterable

import numpy as np

from gorka.analysis.shift.under_way import in_force, train_hauled_by
from gorka.analysis.shift_index import clock_text, index_of, is_half_run, is_inbound, shift_of, span_text
from gorka.model.messages import Message, joined
from gorka.model.scenario import Category, Fault, Formation
from gorka.model.track.spec import Role
from gorka.model.track.station import Track
from gorka.recording.recording import CutStatus, Recording
from gorka.recording.shift import ActivityKind, Nature, TrainLog, holder_text
from gorka.recording.state.playback import State
from gorka.units import KMH_PER_MS


def why_waiting(recording: Recording, state: State, subject: int | str) -> str:
    """Say why a vehicle (by index) or a train (by number) stands, with one line for each reason.

    There is always an answer: for what moves, has left or is still to come, it says that.
    """
    if isinstance(subject, int) and state.present[subject] and state.speed_ms[subject] != 0:
        speed_kmh = abs(state.speed_ms[subject]) * KMH_PER_MS
        return Message("It is not waiting: it moves at {:.1f} km/h.", speed_kmh)
    if recording.shift is None:
        return _without_shift(recording, state, subject)
    reasons = _Reasons(recording, state)
    return reasons.of_train(subject) if isinstance(subject, str) else reasons.of_vehicle(subject)


def _without_shift(recording: Recording, state: State, subject: int | str) -> str:
    for cut, status in zip(recording.cuts, state.cut_status, strict=True):
        if status is CutStatus.WAITING and (subject == cut.train or subject in cut.vehicles):
            return Message("It waits to be pushed over the hump.")
    return Message("No more work is planned for it in this run.")


def _lines(texts: Iterable[str]) -> str:
    return joined("\n", filter(None, texts))


class _Reasons:
    def __init__(self, recording: Recording, state: State) -> None:
        self._recording, self._state, self._now_s = recording, state, state.time_s
        self._shift, self._index = shift_of(recording), index_of(recording)

    def of_train(self, number: str) -> str:
        train = self._index.trains.get(number)
        if train is None:
            return Message("There is no train {} in this run.", number)
        if self._past(train.left_s):
            return Message("Train {} left at {}.", number, self._clock(train.left_s))
        if train.break_up_s and self._past(train.break_up_s[1]):
            return Message("Train {} was broken up at {}.", number, self._clock(train.break_up_s[1]))
        doing = self._doing(number)
        if is_inbound(train) and train.due_s is not None and not self._past(train.entered_s):
            return _lines([self._outside(train), doing])
        begun = any(each.train == number and self._past(each.start_s) for each in self._shift.activities)
        return doing or Message(
            "The work on train {} is over." if begun else "Train {} is not made up yet.", number
        )

    def of_vehicle(self, vehicle: int) -> str:
        if engine := self._index.engine_of.get(vehicle):
            return self._of_shunter(vehicle, engine)
        if self._recording.vehicles[vehicle].traction:
            return self._of_locomotive(vehicle)
        trains = self._index.trains_of[vehicle]
        if not self._state.present[vehicle] and trains:
            gone = [train for train in trains if self._past(train.departed_s)]
            return self.of_train((gone or trains)[0].number)
        return self._doing(vehicle) or self._of_idle_wagon(vehicle)

    def _past(self, time_s: float | None) -> bool:
        return time_s is not None and time_s <= self._now_s

    def _clock(self, time_s: float | None) -> str:
        return clock_text(self._recording, time_s or 0.0)

    def _since(self, time_s: float) -> str:
        return Message("since {} ({})", self._clock(time_s), span_text(self._now_s - time_s))

    def _doing(self, subject: int | str) -> str:
        """Tell the lowest level of each operation in force, waits first."""
        lowest = self._lowest(subject)
        # A locomotive leaves its train in an operation of its own, and its waits there hold the train up.
        for executor in [self._index.activities[number].executor for number in lowest]:
            if (locomotive := self._locomotive(executor)) is not None:
                lowest += filter(self._is_wait, self._lowest(locomotive))
        return _lines(map(self._told, sorted(dict.fromkeys(lowest), key=self._is_wait, reverse=True)))

    def _locomotive(self, number: str) -> int | None:
        vehicles = enumerate(self._recording.vehicles) if number else ()
        return next((index for index, each in vehicles if each.traction and each.number == number), None)

    def _lowest(self, subject: int | str) -> list[int]:
        going_on = in_force(self._recording, self._now_s, subject)
        parents = {self._index.activities[number].parent for number in going_on}
        return [number for number in going_on if number not in parents]

    def _is_wait(self, number: int) -> bool:
        return self._index.activities[number].nature is Nature.WAIT

    def _told(self, number: int) -> str:
        activity, operation = self._index.activities[number], self._index.operation(number)
        about = (
            Message("{}, train {}", operation.name, operation.train) if operation.train else operation.name
        )
        if activity.nature is Nature.WAIT:
            held = holder_text(activity.cause, activity.holder) + "," if activity.holder else ""
            return Message("{}: {!l}{} {}.", about, activity.name, held, self._since(activity.start_s))
        if activity.nature is Nature.DELAY:
            what = "" if activity.kind is ActivityKind.DELAY_BEFORE else Message(" ({!l})", activity.name)
            return Message("{}: a prolonging delay{} until {}.", about, what, self._clock(activity.end_s))
        if is_half_run(activity) and activity.parent is not None:  # its step says where it goes
            activity = self._index.activities[activity.parent]
        step = "" if activity.name == operation.name else Message(" ({!l})", activity.name)
        by = Message(" by {}", activity.executor) if activity.executor else ""
        return Message("{}: work{} is under way{} until {}.", about, by, step, self._clock(activity.end_s))

    def _outside(self, train: TrainLog) -> str:
        late = ""
        for each in self._shift.scenario.disturbances:
            if (each.fault, each.subject) == (Fault.LATE_TRAIN, train.number):
                late = Message(", but is cancelled")
                if each.for_s is not None:
                    late = Message(", and runs {} late", span_text(each.for_s))
        due = train.line, self._clock(train.due_s), late
        return Message("Train {} is still outside the station.", train.number) + Message(
            " It was due from {} at {}{}." if self._past(train.due_s) else " It is due from {} at {}{}.", *due
        )

    def _track_under(self, vehicle: int) -> Track | None:
        edge = int(self._state.edge[vehicle])
        tracks = self._recording.station.tracks
        return next((t for t in tracks if 2 * edge in t.darts or 2 * edge + 1 in t.darts), None)

    def _of_shunter(self, vehicle: int, name: str) -> str:
        lines = [self._doing(vehicle)]
        for fault, subject, start_s, _ in self._state.outages:
            if (fault, subject) == (Fault.FAILED_ENGINE, name):
                lines.append(Message("{} has been out of order {}.", name, self._since(start_s)))
        if any(lines):
            return _lines(lines)
        ends_s = (each.end_s for each in self._shift.bookings if each.executor == name)
        since = self._since(max(filter(self._past, ends_s), default=0.0))
        return Message("{} is idle {}: there is no job that it can begin.", name, since)

    def _of_locomotive(self, vehicle: int) -> str:
        runs = [self._index.activities[run] for run in self._index.half_runs_of(vehicle)]
        ended_s = max((run.end_s for run in runs if self._past(run.end_s)), default=None)
        if doing := self._doing(vehicle):
            return doing
        if train := train_hauled_by(self._recording, self._now_s, vehicle):
            return self.of_train(train)
        if not self._state.present[vehicle]:
            if ended_s is None:
                return Message("It has not come yet.")
            return Message("It left at {}.", self._clock(ended_s))
        if ended_s is not None and not self._past(ready_s := ended_s + self._shift.scenario.servicing_s):
            return Message("It is being serviced until {}.", self._clock(ready_s))
        return Message("It is ready, and waits for a train to take.")

    def _of_idle_wagon(self, wagon: int) -> str:
        if not self._state.present[wagon]:
            return Message("It is not in the station.")
        track = self._track_under(wagon)
        roles = track.roles if track else frozenset()
        where = Message("track {}", track.name) if track else Message("the track")
        destination, plan = self._recording.vehicles[wagon].destination, self._formation(wagon)
        if track and Role.BOWL in roles and plan:
            return self._gathering(plan, track)
        if Role.FRONT in roles:
            return Message("It stands at the loading front, on {}, until a shunter collects it.", where)
        if plan is None:
            return Message("It stands on {}: the formation plan has no train for '{}'.", where, destination)
        return Message("It stands on {} with no operation ordered. It is bound for {}.", where, plan.name)

    def _formation(self, wagon: int) -> Formation | None:
        destination = self._recording.vehicles[wagon].destination
        plans = {plan.name: plan for plan in self._shift.scenario.formation}
        plan = next((plan for plan in plans.values() if destination in plan.destinations), None)
        served = any(
            train.category is Category.LOCAL and self._past(train.made_up_s)
            for train in self._index.trains_of[wagon]
        )
        return plans.get(plan.onward) if plan and plan.front and served else plan

    def _gathering(self, plan: Formation, track: Track) -> str:
        here = self._state.present & np.isin(self._state.edge, np.right_shift(track.darts, 1))
        count = sum(self._formation(wagon) is plan for wagon in np.flatnonzero(here).tolist())
        gathered = Message("{} of the norm of {:wagon|wagons}", count, plan.wagons)
        told = Message("It is accumulating for {} on track {}: {}.", plan.name, track.name, gathered)
        paths = (
            p for p in self._shift.scenario.departures if p.formation == plan.name and p.leave_s > self._now_s
        )
        if path := min(paths, key=lambda path: path.leave_s, default=None):
            told += Message(" Train {} has a path at {}.", path.number, self._clock(path.leave_s))
        return told
