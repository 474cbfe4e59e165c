"""Writes down the activities of a shift as they begin and end."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from gorka.model.messages import Message
from gorka.physics.tables_kernel import QUANTUM_S
from gorka.physics.world import World
from gorka.recording.shift import Activity, Booking, Cause, Level, Nature

_BELOW = {Level.OPERATION: Level.STEP, Level.STEP: Level.HALF_RUN}


class Ledger:
    def __init__(self, world: World) -> None:
        self._world = world
        self.activities: list[Activity] = []
        self.bookings: list[Booking] = []
        self.awaited: dict[int, Message] = {}  # by the index of a wait
        self._unfinished: dict[int, Activity | Booking] = {}

    def __getitem__(self, index: int) -> Activity:
        return self.activities[index]

    def open(self, name: Message, parent: int | None, nature: Nature = Nature.WORK, **facts: Any) -> int:
        """Begin an activity. `facts` are its other fields, of which it inherits some from its parent."""
        level = Level.OPERATION
        if parent is not None:
            above = self[parent]
            level = _BELOW[above.level]
            inherited = {"train": above.train, "vehicles": above.vehicles, "track": above.track}
            facts = {**inherited, "executor": above.executor, **facts}
        now_s = self._world.time_s
        self.activities.append(activity := Activity(name, level, nature, now_s, now_s, parent, **facts))
        self._unfinished[id(activity)] = activity
        return len(self.activities) - 1

    def open_wait(self, what: Message, parent: int, cause: Cause, **facts: Any) -> int:
        index = self.open(Message("Waits for {}", what), parent, Nature.WAIT, cause=cause, **facts)
        self.awaited[index] = what
        return index

    def close(self, index: int) -> None:
        self.end(self[index])

    @contextmanager
    def doing(
        self, name: Message, parent: int | None, nature: Nature = Nature.WORK, **facts: Any
    ) -> Iterator[int]:
        index = self.open(name, parent, nature, **facts)
        yield index
        self.close(index)

    def rigid(self, name: Message, parent: int) -> None:
        """Note something that takes one quantum."""
        index = self.open(name, parent, physical=True, rigid=True)
        self.close(index)
        self[index].end_s += QUANTUM_S

    def book(self, executor: str, activity: int) -> Booking:
        self.bookings.append(booking := Booking(executor, self._world.time_s, self._world.time_s, activity))
        self._unfinished[id(booking)] = booking
        return booking

    def end(self, entry: Activity | Booking) -> None:
        self._unfinished.pop(id(entry)).end_s = self._world.time_s

    def finish(self) -> None:
        """End what is still going on, and class each activity by its elements."""
        for entry in list(self._unfinished.values()):
            self.end(entry)
        elements = [[0, 0] for _ in self.activities]  # non-physical, and physical
        for activity, counts in zip(reversed(self.activities), reversed(elements), strict=True):
            if any(counts):
                activity.physical, activity.pure = counts[1] >= counts[0], not all(counts)
            elif activity.nature is Nature.WORK:
                counts[activity.physical] = 1
            if activity.parent is not None:
                above = self[activity.parent]
                elements[activity.parent][0] += counts[0]
                elements[activity.parent][1] += counts[1]
                above.energy_j += activity.energy_j
                above.distance_m += activity.distance_m
                above.full &= activity.full
