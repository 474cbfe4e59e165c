"""Lorries at a front. They queue at its gate, and its lane takes one at a time."""

import math
from dataclasses import dataclass, replace

from gorka.model.catalogues import catalogue
from gorka.model.messages import Message
from gorka.model.scenario import Lorries
from gorka.model.stock.cargo import Cargo
from gorka.model.stock.stowage import lorry_room
from gorka.model.track.front import LANE_BEYOND_M
from gorka.model.track.spec import FrontKind
from gorka.physics.tables_kernel import QUANTUM_S
from gorka.recording.handling import OUTSIDE, CargoMover, MoverKind
from gorka.recording.recording import EventKind
from gorka.recording.shift import Cause
from gorka.sim.cargo.front import CargoJob, WorkingFront
from gorka.sim.cargo.holds import CargoSpace
from gorka.sim.cargo.log import ALONG, CargoLog, Drive
from gorka.sim.movement.state import ShiftState
from gorka.sim.queues import Obstacle, Task
from gorka.units import HOUR_S

PATIENCE_S = 2.0 * HOUR_S  # at the gate


@dataclass(eq=False)
class Lorry:
    name: str
    service: Lorries
    cargo: Cargo
    due_s: float
    hold: CargoSpace
    drive: Drive | None = None  # once it has been let in
    called: bool = False  # to a wagon


class Gate:
    def __init__(self, state: ShiftState, log: CargoLog, site: WorkingFront) -> None:
        self._state, self._log, self.site = state, log, site
        self.expected: list[Lorry] = []  # to come, or waiting
        self.inside: Lorry | None = None
        self._alarms: set[int] = set()
        self.brought_kg = self.taken_kg = 0.0

    def expect(self, number: int, service: Lorries, cargo: Cargo, due_s: float) -> None:
        hold = CargoSpace(OUTSIDE, (0.0, 0.0, 0.0), lorry_room(cargo), service.load_kg)
        if service.brings:
            hold.fill(cargo, service.load_kg, cargo.pieces_in(service.load_kg))
        self.expected.append(lorry := Lorry(Message("Lorry {}", number), service, cargo, due_s, hold))
        self._state.clock.env.process(self._visit(lorry))

    def may_help(self, job: CargoJob, direct: bool) -> list[Lorry]:
        """Return the lorries here and to come that bring a job its cargo, or take some away."""
        return [
            lorry
            for lorry in (*filter(None, [self.inside]), *self.expected)
            if lorry.service.direct == direct and lorry.service.brings == job.inward
            if lorry.cargo == job.cargo or not (direct or job.inward)
        ]

    def let_in(self, lorry: Lorry) -> None:
        self.expected.remove(lorry)
        self.inside, lorry.called = lorry, lorry.service.direct
        self._state.cargo.notify()

    def drive_in(self, lorry: Lorry, along_m: float, operation: int) -> Task[None]:
        state, front, figures = self._state, self.site.front, catalogue("fronts")["lorry"]
        now_s, hold, is_shed = state.world.time_s, lorry.hold, front.kind is FrontKind.SHED
        # A shed's floor is level with a lorry's.
        start_m = (-LANE_BEYOND_M, front.section.lane_m, 0.0 if is_shed else figures["floor_m"])
        mover = CargoMover(lorry.name, MoverKind.LORRY, self.site.index, start_m, hold.most_kg)
        mover = replace(mover, during_s=(now_s, 1e12), cargo=lorry.cargo, operation=operation)
        lorry.drive = Drive(self._log, mover, [figures["speed_ms"]], figures["start_s"])
        hold.holder = lorry.drive.holder
        hold.floor_m = (front.length_m / 2 if is_shed else along_m, *start_m[1:])
        self.brought_kg += self._log.flow_all((now_s, now_s), hold, inward=True)
        with state.ledger.doing(Message("{} drives in", lorry.name), operation, physical=True, vehicles=()):
            yield state.clock.at(lorry.drive.move(now_s, ALONG, hold.floor_m[ALONG]) + QUANTUM_S / 2)

    def drive_out(self, operation: int) -> Task[None]:
        state, log, lorry = self._state, self._log, self.inside
        assert lorry is not None
        assert lorry.drive is not None
        hold, far_m = lorry.hold, self.site.front.length_m + LANE_BEYOND_M
        with state.ledger.doing(Message("{} drives out", lorry.name), operation, physical=True, vehicles=()):
            yield state.clock.at(lorry.drive.move(state.world.time_s, ALONG, far_m) + QUANTUM_S / 2)
        now_s, mover = state.world.time_s, log.movers[hold.holder.which]
        log.movers[hold.holder.which] = replace(mover, during_s=(mover.during_s[0], now_s))
        self.taken_kg += log.flow_all((now_s, now_s), hold, inward=False)
        self.inside = None
        state.cargo.notify()

    def _visit(self, lorry: Lorry) -> Task[None]:
        state, site, front, brings = self._state, self.site, self.site.front, lorry.service.brings
        yield state.clock.at(lorry.due_s)
        name = Message("{} brings {}" if brings else "{} fetches {}", lorry.name, lorry.cargo.name)
        title = Message("Unload {}" if brings else "Load {}", lorry.name)
        job = CargoJob(lorry.hold, lorry.cargo, not brings, title, lorry.name)
        until_s = lorry.due_s + PATIENCE_S

        def admit() -> bool | Obstacle:
            if lorry.called or state.world.time_s >= until_s - QUANTUM_S:
                return False
            if lorry.service.direct:
                return Obstacle(Cause.LORRY, Message("a wagon at front {}", front.name))
            if shut_s := site.shut_for_s():
                self._wake_at(state.world.time_s + shut_s + 0.5)
                return site.shut
            if self.inside:
                return Obstacle(Cause.LORRY, Message("the lane of front {}", front.name), self.inside.name)
            if not site.bays_for(job):
                return site.lack(job)
            self.let_in(lorry)
            return True

        self._wake_at(until_s)
        with state.operation(name, "lorry", front.track, ()) as operation:
            if (yield from state.cargo.get(operation, admit)):
                yield state.clock.start(self._serve(lorry, job, operation))
            elif not lorry.called:
                self.expected.remove(lorry)
                state.cargo.notify()
                text = Message(
                    "{} has waited too long at front {}, and leaves unserved.", lorry.name, front.name
                )
                state.journal.add(EventKind.NOT_HANDLED, text)

    def _wake_at(self, time_s: float) -> None:
        """Have the waits tried again at a time when nothing else may happen."""
        if (second := math.ceil(time_s)) not in self._alarms:
            self._alarms.add(second)
            self._state.clock.at(second).callbacks.append(lambda _: self._state.cargo.notify())

    def _serve(self, lorry: Lorry, job: CargoJob, operation: int) -> Task[None]:
        site = self.site
        bays = site.bays_for(job)
        yield from self.drive_in(lorry, bays[0].floor_m[ALONG] if bays else 0.0, operation)

        def take() -> Drive | Obstacle | bool | None:
            if not (bays := site.bays_for(job)):
                return False
            if all(bay.busy for bay in bays):
                return site.bay_busy
            return site.engage(job)

        while not isinstance(machine := (yield from self._state.cargo.get(operation, take)), bool):
            yield from site.carry(job, machine, lambda: site.bays_for(job), operation)
        yield from self.drive_out(operation)
