"""What every train and shunter is doing at a moment, in a few words each."""

from dataclasses import dataclass
from enum import Enum, auto

from gorka.analysis.shift_index import is_inbound
from gorka.gui.model.player import Player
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
class Status:
    kind: WorkStatus
    text: str


class ShiftStatus:
    def __init__(self, player: Player) -> None:
        self._player, self._now_s = player, player.clock.time_s
        index = player.index
        self._of_operation: dict[int, Status] = {}
        for number in index.during(self._now_s, player.clock.duration_s):
            activity, operation = index.activities[number], index.operation_of[number]
            if activity.nature is Nature.WAIT:
                self._of_operation[operation] = Status(WorkStatus.WAITING, localize(activity.name))
            elif number == operation:
                self._of_operation[operation] = Status(WorkStatus.WORKING, localize(activity.name))
        self._of_train: dict[str, Status] = {}
        for operation, status in self._of_operation.items():  # of several at once, work counts before a wait
            train = index.activities[operation].train
            if train not in self._of_train or status.kind is WorkStatus.WORKING:
                self._of_train[train] = status

    def of_train(self, train: TrainLog) -> Status:
        times = self._player.times
        if status := self._of_train.get(train.number):
            return status
        if self._now_s >= ended_s(train):
            at = times.text(ended_s(train), False)
            return Status(WorkStatus.OVER, tr("Broken up at {}" if train.break_up_s else "Left at {}", at))
        if exists(train, self._now_s):
            done = train.category == "local"  # its wagons are back, and go on in other trains
            return Status(WorkStatus.OVER, tr("Done")) if done else Status(WorkStatus.IDLE, tr("Stands"))
        if is_inbound(train) and train.due_s is not None:
            due, is_late = times.text(train.due_s, False), train.due_s <= self._now_s
            return Status(WorkStatus.TO_COME, tr("Late, was due at {}" if is_late else "Due at {}", due))
        return Status(WorkStatus.OVER, tr("Not made up yet"))

    def of_shunters(self) -> dict[str, Status]:
        player = self._player
        statuses = dict.fromkeys(player.shift.engines, Status(WorkStatus.IDLE, tr("Idle")))
        for fault, subject, *_ in player.state.outages:
            if fault == Fault.FAILED_ENGINE and subject in statuses:
                statuses[subject] = Status(WorkStatus.FAILED, tr("Out of order"))
        for booking in player.shift.bookings:
            if booking.start_s <= self._now_s < booking.end_s and booking.executor in statuses:
                operation = player.index.operation_of[booking.activity]
                statuses[booking.executor] = self._of_operation.get(operation, statuses[booking.executor])
        return statuses

    def outside(self) -> list[int]:
        """Return the trains that are held at the boundary, the first to come first."""
        trains = self._player.shift.trains
        held = [
            index
            for index, train in enumerate(trains)
            if train.due_s is not None
            and is_inbound(train)
            and (train.entered_s is None or self._now_s < train.entered_s)
            and self.of_train(train).kind is WorkStatus.WAITING
        ]
        return sorted(held, key=lambda index: trains[index].due_s or 0.0)
