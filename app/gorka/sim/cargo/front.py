"""A front at work: its store, its machines, and who has them."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from gorka.model.messages import Message
from gorka.model.stock.cargo import Cargo
from gorka.model.track.spec import FrontKind
from gorka.physics.tables_kernel import QUANTUM_S
from gorka.recording.equipment import bays_of, machines_of
from gorka.recording.handling import HolderKind, MoverKind
from gorka.recording.shift import ActivityKind, Cause
from gorka.sim.cargo.cycles import Cycles
from gorka.sim.cargo.holds import CargoSpace, Store
from gorka.sim.cargo.log import CargoLog, Drive
from gorka.sim.movement.state import ShiftState
from gorka.sim.queues import Obstacle, Task

_UNDER_HATCHES_M = 3.0  # of a bay's length, for a wagon to drop into it
_NEW_BAY_M = 15.0  # a machine goes so much further to finish a bay before it begins another


@dataclass(frozen=True)
class CargoJob:
    """Cargo to be put into a wagon or a lorry, or taken out of it."""

    hold: CargoSpace
    cargo: Cargo
    inward: bool
    title: Message  # of its step
    user: str

    def suits(self, other: CargoSpace) -> bool:
        source, target = (other, self.hold) if self.inward else (self.hold, other)
        return source.has(self.cargo) and target.takes(self.cargo, source.top_kg)


class WorkingFront:
    def __init__(self, state: ShiftState, log: CargoLog, index: int) -> None:
        self._state, self.index = state, index
        self.front = front = state.layout.station.fronts[index]
        bays = bays_of(front, index)
        self.store = Store(front, enumerate(bays, len(log.bays)))
        log.bays += bays
        self._cycles, machine = Cycles(front, log), front.machine
        self.machines = [
            Drive(log, each, machine.speeds_ms, machine.start_s) for each in machines_of(front, index)
        ]
        self.hatches = Message("Hatch crew at {}", front.name) if front.kind is FrontKind.RAISED_TRACK else ""
        self.at_work = 0  # jobs under way, each of which may free a bay or fill one
        self.shut = Obstacle(Cause.HOURS, Message("front {} to open", front.name))
        self.bay_busy = Obstacle(Cause.MACHINE, Message("a bay of front {}", front.name))

    @property
    def executors(self) -> tuple[str, ...]:
        return *filter(None, [self.hatches]), *(machine.name for machine in self.machines)

    def shut_for_s(self) -> float:
        return self.front.shut_for_s(self._state.scenario.clock_s + self._state.world.time_s + QUANTUM_S)

    def wait_until_open(self, operation: int) -> Task[None]:
        """The shift may end meanwhile, and the wagons are then left to the next."""
        if shut_s := self.shut_for_s():
            wait = self._state.ledger.open_wait(self.shut.text, operation, Cause.HOURS)
            with self._state.clock.uncounted():
                yield self._state.clock.sleep(shut_s + 0.5)
            self._state.ledger.close(wait)

    def bays_for(self, job: CargoJob) -> list[CargoSpace]:
        """Return the bays that a job can go on with, the handiest first."""
        hold, store = job.hold, self.store
        if job.inward:
            bays = list(filter(job.suits, store.holding(job.cargo)))
        else:
            bays = store.with_room(job.cargo, hold.top_kg) if hold.cargo else []

        def apart_m(bay: CargoSpace) -> float:
            return math.dist(bay.floor_m[:2], hold.floor_m[:2])

        if self._drops(job):
            reach_m = hold.room.length_m / 2 - _UNDER_HATCHES_M
            return sorted((b for b in bays if apart_m(b) < reach_m + b.room.length_m / 2), key=apart_m)
        return sorted(bays, key=lambda bay: apart_m(bay) + _NEW_BAY_M * (not bay.cargo))

    def lack(self, job: CargoJob) -> Obstacle:
        name = self.front.name
        if job.inward:
            return Obstacle(Cause.STORE, Message("{} in the store of front {}", job.cargo.name, name))
        what = Message("room in the store of front {}", name)
        return Obstacle(Cause.STORE, what, kind=ActivityKind.WAIT_FOR_ROOM)

    def engage(self, job: CargoJob) -> Drive | Obstacle | None:
        """Take a machine, if the job needs one."""
        if self._drops(job) or self.is_tipped(job):
            return None
        for machine in self.machines:
            if not machine.user:
                machine.user = job.user
                return machine
        return Obstacle(Cause.MACHINE, Message("{}", self.machines[0].name), self.machines[0].user)

    def is_tipped(self, job: CargoJob) -> bool:
        return self.front.kind is FrontKind.CONVEYOR and job.hold.holder.kind is HolderKind.MOVER

    def carry(
        self, job: CargoJob, machine: Drive | None, others: Callable[[], list[CargoSpace]], operation: int
    ) -> Task[None]:
        """Work cycle after cycle while there is a hold to go on with, and then give the machine back."""
        state, ledger, clock = self._state, self._state.ledger, self._state.clock
        executor = machine.name if machine else self.hatches
        aisle, holder = self.machines.index(machine) if machine else 0, job.hold.holder
        vehicles = (holder.which,) if holder.kind is HolderKind.WAGON else ()
        self.at_work += 1
        with ledger.doing(job.title, operation, physical=True, executor=executor, vehicles=vehicles) as step:
            booking = ledger.book(executor, step) if executor else None
            # A lorry that has been let in is served, even as the front shuts.
            while not (vehicles and self.shut_for_s()):
                if not (other := next((each for each in others() if not each.busy), None)):
                    break
                other.busy, before_kg = True, other.mass_kg
                end_s = self._cycle(job, machine, aisle, other)
                leaving_kg = max(before_kg - other.mass_kg, 0) * (other.holder.kind is HolderKind.BAY)
                self.store.leaving_kg += leaving_kg
                yield clock.at(end_s + QUANTUM_S / 2)
                self.store.leaving_kg -= leaving_kg
                other.busy = False
                state.cargo.notify()
            if machine:
                yield clock.at(self._cycles.park(machine, aisle, state.world.time_s) + QUANTUM_S / 2)
                machine.user = ""
            if booking:
                ledger.end(booking)
        self.at_work -= 1
        state.cargo.notify()

    def _drops(self, job: CargoJob) -> bool:
        return bool(self.hatches) and job.hold.holder.kind is HolderKind.WAGON

    def _cycle(self, job: CargoJob, machine: Drive | None, aisle: int, other: CargoSpace) -> float:
        source, target = (other, job.hold) if job.inward else (job.hold, other)
        most_kg, now_s = math.inf, self._state.world.time_s
        if not job.cargo.piece_kg:
            is_stored = target.holder.kind is HolderKind.BAY
            most_kg = min(target.spare_kg(job.cargo), self.store.spare_kg if is_stored else math.inf)
        if machine and machine.kind is not MoverKind.CHUTE:
            return self._cycles.lift(machine, aisle, now_s, source, target, most_kg)
        return self._cycles.pour(machine, now_s, source, target, most_kg)
