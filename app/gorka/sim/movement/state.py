"""What all parts of a shift share."""

from dataclasses import dataclass

from gorka.arrays import Floats
from gorka.model.messages import Message
from gorka.model.scenario import Scenario
from gorka.physics.world import World
from gorka.recording.shift import ActivityKind, Cause, Nature
from gorka.sim.clock import Clock
from gorka.sim.desk import Desk
from gorka.sim.journal import Journal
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

    def delay(
        self, name: str, parent: int, seconds: float, kind: ActivityKind = ActivityKind.OTHER
    ) -> Task[None]:
        if seconds > 0:
            with self.ledger.doing(name, parent, Nature.DELAY, kind=kind):
                yield self.clock.sleep(seconds)

    def wait_for_time(self, what: str, parent: int, time_s: float | None) -> Task[None]:
        if time_s is not None and time_s > self.world.time_s:
            with self.ledger.doing(Message("Waits for {}", what), parent, Nature.WAIT, cause=Cause.TIMETABLE):
                yield self.clock.at(time_s)

    def numbers(self, vehicles: list[int]) -> str:
        """Return some wagons in words."""
        first = self.world.stock[vehicles[0]].number
        return Message("wagon {}", first) if len(vehicles) == 1 else Message("{} wagons", len(vehicles))
