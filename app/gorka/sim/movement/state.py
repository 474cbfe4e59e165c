"""What all parts of a shift share. Movement is the lowest of them, so it lives here."""

from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Any

import simpy

from gorka.arrays import Floats
from gorka.model.messages import Message
from gorka.model.scenario import Scenario
from gorka.physics.world import World
from gorka.recording.recording import EventKind
from gorka.recording.shift import Cause, Nature
from gorka.sim.clock import Clock
from gorka.sim.desk import Desk
from gorka.sim.journal import Journal, wagons_named
from gorka.sim.ledger import Ledger
from gorka.sim.movement.interlocking import Interlocking
from gorka.sim.movement.layout import Layout
from gorka.sim.movement.places import Places
from gorka.sim.movement.ways import Ways
from gorka.sim.queues import Queue, Task


@dataclass(frozen=True, eq=False)
class ShiftState:
    scenario: Scenario
    layout: Layout
    ways: Ways
    world: World  # on the station with its lines
    outside: dict[int, int]  # by boundary node, the edge beyond it
    limit_ms: Floats  # [edge] for its curves and its track, or less by an order
    desk: Desk
    clock: Clock
    journal: Journal
    ledger: Ledger
    places: Places
    interlocking: Interlocking
    jobs: Queue  # for tracks, engines and crews; routes have their own
    cargo: Queue  # for the fronts' machines, stores and lorries
    by_norms: bool  # moves take their time from norms, and not from the physics

    def operation(
        self, name: Message, action: str, track: int | None, vehicles: Iterable[int], **facts: Any
    ) -> AbstractContextManager[int]:
        return self.ledger.doing(name, None, action=action, track=track, vehicles=tuple(vehicles), **facts)

    def delay(self, name: Message, parent: int, seconds: float, **facts: Any) -> Task[None]:
        if seconds > 0:
            with self.ledger.doing(name, parent, Nature.DELAY, **facts):
                yield self.clock.sleep(seconds)

    def wait_for_time(self, what: Message, parent: int, time_s: float | None) -> Task[None]:
        if time_s is not None and time_s > self.world.time_s:
            wait = self.ledger.open_wait(what, parent, Cause.TIMETABLE)
            yield self.clock.at(time_s)
            self.ledger.close(wait)

    def get_stuck(self, why: Message, vehicle: int | None = None) -> simpy.Event:
        """End the run. Return an event that never comes."""
        self.journal.add(EventKind.STUCK, why, vehicle=vehicle)
        return self.clock.env.event()

    def report(self, kind: EventKind, text: Message, vehicle: int, operation: int) -> None:
        """Add an event about the train that an operation is for."""
        self.journal.add(kind, text, vehicle=vehicle, train=self.ledger[operation].train)

    def named(self, wagons: Sequence[int]) -> Message:
        return wagons_named(self.world.stock, wagons)
