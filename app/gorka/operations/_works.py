"""What all parts of a shift share."""

from dataclasses import dataclass

from gorka._arrays import Floats
from gorka.operations._clock import Clock
from gorka.operations._desk import Desk
from gorka.operations._interlocking import Interlocking
from gorka.operations._journal import Journal
from gorka.operations._layout import Layout
from gorka.operations._ledger import Ledger
from gorka.operations._places import Places
from gorka.operations._waiting import Queue, Task
from gorka.operations._ways import Ways
from gorka.physics._world import World
from gorka.record._scenario import Scenario
from gorka.record._shift import Cause, Nature


@dataclass(frozen=True, eq=False)
class Works:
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

    def delay(self, name: str, parent: int, seconds: float) -> Task[None]:
        if seconds > 0:
            with self.ledger.doing(name, parent, Nature.DELAY):
                yield self.clock.sleep(seconds)

    def wait_for_time(self, what: str, parent: int, time_s: float | None) -> Task[None]:
        if time_s is not None and time_s > self.world.time_s:
            with self.ledger.doing(f"Waits for {what}", parent, Nature.WAIT, cause=Cause.TIMETABLE):
                yield self.clock.at(time_s)

    def numbers(self, vehicles: list[int]) -> str:
        """Return some wagons in words."""
        first = self.world.stock[vehicles[0]].number
        return f"wagon {first}" if len(vehicles) == 1 else f"{len(vehicles)} wagons"
