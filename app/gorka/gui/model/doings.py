"""What every train and shunter is doing at a moment, in a few words each."""

from dataclasses import dataclass
from enum import Enum, auto

from gorka.analysis.shift_index import is_inbound
from gorka.gui.model.replay import Replay
from gorka.gui.model.subjects import ended_s, exists
from gorka.language import localize, tr
from gorka.model.scenario import Fault
from gorka.recording.shift import Nature, TrainLog


class WorkStatus(Enum):
    TO_COME = auto()
    WORKING = auto()
    WAITING = auto()
    IDLE = auto()
    FAILED = auto()
    OVER = auto()  # or a train that is not made up yet


@dataclass(frozen=True)
class Doing:
    standing: WorkStatus
    text: str


class Doings:
    def __init__(self, replay: Replay) -> None:
        self._replay, self._now_s = replay, replay.clock.time_s
        index = replay.index
        self._of_operation: dict[int, Doing] = {}
        for number in index.during(self._now_s, replay.clock.duration_s):
            activity, operation = index.activities[number], index.operation_of[number]
            if activity.nature is Nature.WAIT:
                self._of_operation[operation] = Doing(WorkStatus.WAITING, localize(activity.name))
            elif number == operation:
                self._of_operation[operation] = Doing(WorkStatus.WORKING, localize(activity.name))
        self._of_train: dict[str, Doing] = {}
        for operation, doing in self._of_operation.items():  # of several at once, work counts before a wait
            train = index.activities[operation].train
            if train not in self._of_train or doing.standing is WorkStatus.WORKING:
                self._of_train[train] = doing

    def of_train(self, train: TrainLog) -> Doing:
        dial = self._replay.dial
        if doing := self._of_train.get(train.number):
            return doing
        if self._now_s >= ended_s(train):
            at = dial.text(ended_s(train), False)
            return Doing(WorkStatus.OVER, tr("Broken up at {}" if train.break_up_s else "Left at {}", at))
        if exists(train, self._now_s):
            done = train.category == "local"  # its wagons are back, and go on in other trains
            return Doing(WorkStatus.OVER, tr("Done")) if done else Doing(WorkStatus.IDLE, tr("Stands"))
        if is_inbound(train) and train.due_s is not None:
            due, is_late = dial.text(train.due_s, False), train.due_s <= self._now_s
            return Doing(WorkStatus.TO_COME, tr("Late, was due at {}" if is_late else "Due at {}", due))
        return Doing(WorkStatus.OVER, tr("Not made up yet"))

    def of_shunters(self) -> dict[str, Doing]:
        replay = self._replay
        doings = dict.fromkeys(replay.shift.engines, Doing(WorkStatus.IDLE, tr("Idle")))
        for fault, subject, *_ in replay.state.outages:
            if fault == Fault.FAILED_ENGINE and subject in doings:
                doings[subject] = Doing(WorkStatus.FAILED, tr("Out of order"))
        for booking in replay.shift.bookings:
            if booking.start_s <= self._now_s < booking.end_s and booking.executor in doings:
                operation = replay.index.operation_of[booking.activity]
                doings[booking.executor] = self._of_operation.get(operation, doings[booking.executor])
        return doings

    def outside(self) -> list[int]:
        """Return the trains that are held at the boundary, the first to come first."""
        trains = self._replay.shift.trains
        held = [
            index
            for index, train in enumerate(trains)
            if train.due_s is not None
            and is_inbound(train)
            and (train.entered_s is None or self._now_s < train.entered_s)
            and self.of_train(train).standing is WorkStatus.WAITING
        ]
        return sorted(held, key=lambda index: trains[index].due_s or 0.0)
